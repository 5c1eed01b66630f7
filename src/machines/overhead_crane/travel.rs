//! How the crane travels: its wheels on their rails, its drives, and the forces that those cause.

use std::sync::LazyLock;

use super::{ESTIMATE, Overhead, Shape};
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::catalogue::rails::{self, Rail};
use crate::codes::crane_actions::{self, Bridge, Drive, DriveForces, SkewingForces, WheelLoads};
use crate::codes::{RailWheel, Running};
use crate::elements::crane::Crane;
use crate::elements::material::rod_mass;
use crate::structure::{Nature, Structure};

static RAILS: LazyLock<Vec<&Rail>> = LazyLock::new(|| rails::all().iter().collect());
const DRIVES: Source = Source::customary("source.travel_drive");
const RANGE: Source = Source::estimate("source.generic_drive");
/// In mm, and in kW.
const DIAMETERS: [f64; 9] = [100.0, 125.0, 160.0, 200.0, 250.0, 315.0, 400.0, 500.0, 630.0];
const MOTORS: [f64; 13] = [0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5, 11.0];
/// In mm: between the rail's head and a wheel's two flanges together.
const CLEARANCE: f64 = 12.0;
/// Of wheels on rolling bearings, with their flanges, over the weight.
const RESISTANCE: f64 = 0.007;
const EFFICIENCY: f64 = 0.85;
const GRIP: f64 = 0.14;
/// The lifts of a life, where the code asks for no duty.
const USUAL_LIFTS: f64 = 200_000.0;

pub struct TravelInputs {
    speed: Term,
    acceleration: Term,
    drive: Drive,
    stroke: Term,
    distance: Term,
    power: Option<Term>,
    diameter: Option<Term>,
    pub rail: &'static Rail,
    running: Running,
    price: Term,
}

/// What the crane does to its rails.
#[derive(Clone, Copy)]
pub struct Loads {
    /// With its hoist and its load.
    pub mass: Term,
    pub wheels: WheelLoads,
    pub drive: DriveForces,
    pub skewing: SkewingForces,
    pub braking: Term,
    /// In g, with their dynamic factors: as it starts, and as it strikes its buffers.
    pub starting: f64,
    pub striking: f64,
}

/// What is chosen to suit.
#[derive(Clone, Copy)]
pub struct Gear {
    pub diameter: Term,
    power: Term,
}

impl Overhead {
    /// For a bridge of this `mass`.
    pub(super) fn loads(&self, c: &mut Calc, shape: &Shape, mass: Term) -> Loads {
        let (travel, load) = (&self.parts.travel, self.crane.load);
        let [bridge, trolley, hoisted] = [mass, shape.hoist.mass, load].map(|it| it * gravity());
        let (span, wheelbase, hook_approach) = (self.job.span, shape.wheelbase, shape.approach);
        let crane = Bridge { span, wheelbase, hook_approach, bridge, trolley, load: hoisted };
        let wheels = crane.wheel_loads(c);
        let (head, clearance) = (MM.named("b_r", travel.rail.head_width), MM.named("x", CLEARANCE));
        let (moving, phi) = (mass + shape.hoist.mass, c.aside(|c| travel.drive.dynamic_factor(c)));
        let stiffness = moving * (0.7 * travel.speed / travel.stroke).squared();
        Loads {
            mass: moving + load,
            drive: crane.drive_forces(c, &wheels, travel.drive),
            skewing: crane.skewing_forces(c, &wheels, head, clearance),
            braking: crane_actions::trolley_braking(c, trolley + hoisted),
            starting: (phi * travel.acceleration / gravity()).si(),
            striking: {
                let force = c.within("bridge", |c| {
                    crane_actions::buffer_force(c, moving, travel.speed, stiffness)
                });
                (force / (moving * gravity())).si()
            },
            wheels,
        }
    }
}

impl Loads {
    /// The greatest on one wheel, in any combination of the `bridge`.
    pub fn design_wheel_load(&self, bridge: &Structure) -> Term {
        let (empty, loaded) = (self.wheels.empty[0].si(), self.wheels.loaded[0].si());
        let weigh = |(factor, nature): (&f64, Nature)| match nature {
            Nature::OwnWeight => factor * empty,
            Nature::Hoisted => factor * (loaded - empty),
            _ => 0.0,
        };
        let natures = bridge.actions.iter().map(|it| it.nature);
        let all = bridge
            .combinations
            .iter()
            .map(|it| it.factors.iter().zip(natures.clone()).map(weigh).sum());
        KN.named("Q_d", all.fold(0.0, f64::max) / KN.factor)
    }
}

impl TravelInputs {
    pub fn read(form: &mut Form) -> Self {
        let assumed = Source::assumed("");
        form.group("travel");
        let speed = form.number("travel.speed", "v", M_MIN, 2.0, 120.0).default(32.0);
        let acceleration =
            form.number("travel.acceleration", "a", M_S2, 0.02, 2.0).source(assumed).default(0.2);
        let drive = Drive::read(form);
        let stroke = form
            .number("travel.stroke", "s", MM, 10.0, 1000.0)
            .folded()
            .source(assumed)
            .default(80.0);
        let distance = form
            .number("travel.distance", "x", M, 1.0, 500.0)
            .folded()
            .source(assumed)
            .default(15.0);
        let power = form
            .number("travel.power", "P", KW, 0.05, 100.0)
            .folded()
            .follows_parts()
            .optional(None);
        form.group("wheel");
        let diameter =
            form.number("wheel.diameter", "D", MM, 50.0, 1500.0).follows_parts().optional(None);
        let rail = *form.choice("rail", &RAILS).sized().default("FL 50x30");
        let (running, price) =
            (Running::read(form), form.price("price.travel", CZK_PER_KG, ESTIMATE).default(450.0));
        Self { speed, acceleration, drive, stroke, distance, power, diameter, rail, running, price }
    }

    /// Chooses the wheels and the motors, and lists them.
    pub fn choose(&self, c: &mut Calc, crane: &Crane, bridge: &Structure, loads: &Loads) -> Gear {
        c.group("wheel");
        let diameter = crane.workshop.choose(self.diameter, DIAMETERS, |c, it| {
            self.check_wheel(c, crane, bridge, loads, it);
            Ok(())
        });
        let diameter = c.step("wheel.diameter", "D", MM, diameter);
        let block = 1.6 * rod_mass(STEEL, diameter, self.tread() + MM.of(30.0));
        c.part("wheel", Category::Bought, 4.0)
            .designated(format_args!("⌀{:.0} × {:.0}", diameter.to(MM), self.tread().to(MM)))
            .by_weight(block, self.price);
        c.group("travel");
        let needed = (self.pull(loads) * self.speed).to(KW) / EFFICIENCY / crane.workshop.target;
        let power = match self.power {
            Some(typed) => c.step("travel.power", "P", KW, typed),
            None => {
                let least =
                    MOTORS.into_iter().find(|&it| it >= needed).unwrap_or(MOTORS[MOTORS.len() - 1]);
                c.solved("travel.power", "P", KW, least * KW.factor, RANGE, &[])
            }
        };
        let motor = KG.of(12.0 + 25.0 * power.to(KW));
        c.part("travel.drive", Category::Drive, 2.0)
            .designated(format_args!("{} kW", power.to(KW) as f32))
            .by_weight(motor, self.price);
        let buffer = KG.of(1.0) + 2e-4 * loads.mass;
        c.part("travel.buffer", Category::Bought, 4.0).by_weight(buffer, self.price);
        Gear { diameter, power }
    }

    pub fn check(
        &self,
        c: &mut Calc,
        crane: &Crane,
        bridge: &Structure,
        loads: &Loads,
        gear: Gear,
    ) {
        c.group("wheel");
        self.check_wheel(c, crane, bridge, loads, gear.diameter);
        c.group("travel");
        let pull = c.step("travel.pull", "F", KN, self.pull(loads));
        c.check(
            "travel.motor",
            KW,
            pull * self.speed / ONE.named("η", EFFICIENCY),
            gear.power,
            DRIVES,
        )
        .service();
        c.check("travel.grip", KN, pull, ONE.named("μ", GRIP) * loads.wheels.loaded[0], DRIVES)
            .service()
            .fails_as("wheel.slips");
    }

    /// Of the drive on the rail that is nearer the hook, as the loaded crane starts.
    fn pull(&self, loads: &Loads) -> Term {
        2.0 * loads.wheels.loaded[0] * (self.acceleration / gravity() + ONE.named("w", RESISTANCE))
    }

    fn tread(&self) -> Term {
        MM.named("b_w", self.rail.head_width + CLEARANCE)
    }

    /// In each lift the crane runs out loaded and back empty, with its hook beside this wheel's rail.
    fn check_wheel(
        &self,
        c: &mut Calc,
        crane: &Crane,
        bridge: &Structure,
        loads: &Loads,
        diameter: Term,
    ) {
        let (duty, working_force) = (crane.code.life.map(|life| life.duty), loads.wheels.loaded[0]);
        let lifts = duty.map_or(COUNT.named("N", USUAL_LIFTS), |it| it.cycles);
        let empty = (loads.wheels.empty[0] / working_force).si();
        let damage = |load: f64| (empty + load * (1.0 - empty)).powf(10.0 / 3.0);
        let (full, typical) = duty.map_or((1.0, 1.0), |it| (it.full_share.si(), it.typical.si()));
        let spectrum = (full + (1.0 - full) * damage(typical) + damage(0.0)) / 2.0;
        let wheel = RailWheel {
            diameter,
            width: self.tread(),
            rail: self.rail,
            design_force: loads.design_wheel_load(bridge),
            working_force,
            spectrum: c.solved(
                "wheel.spectrum",
                "k_c",
                ONE,
                spectrum,
                Source::derived("source.wheel_spectrum"),
                &[],
            ),
            distance: 2.0 * lifts * self.distance,
            passages: 4.0 * lifts,
            skew: loads.skewing.angle,
        };
        crane.code.wheel(c, &self.running, &wheel);
    }
}
