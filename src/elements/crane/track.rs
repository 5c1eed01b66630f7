//! A beam that a trolley hangs from: its wheels as loads, its flange, its stops and its deflection.

use std::ops::Range;

use super::{Crane, Hoist};
use crate::analysis::{Analysis, Purpose, SOLVER, furthest};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::codes::crane_actions::{buffer_force, monorail_traction};
use crate::elements::assembly;
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material;
use crate::elements::workshop::{plates_of, stiffener};
use crate::mechanics::frame::vector::{AXES, cross, plus, scaled};
use crate::mechanics::frame::{Force, Vector};
use crate::mechanics::section::Shape;
use crate::structure::fatigue::Cycle;
use crate::structure::{Girder, LoadLevel, Member, Nature, Structure, Track, Travel, Wheel};

/// In mm: how far a trolley's rubber buffers give.
const BUFFER_STROKE: f64 = 15.0;
/// In m: the shortest pendulum that a load is taken to swing as.
const PENDULUM: f64 = 1.0;

/// At rest, against a typed `ratio` of this `span`, or else the code's limit, or else the usual one.
pub fn check_deflection(
    c: &mut Calc,
    code: &Code,
    (girder, span): (Girder, Term),
    deflection: f64,
    ratio: Option<Term>,
) {
    let usual = |ratio: Term| (span / ratio, Source::customary(""));
    let customary = if girder == Girder::Monorail { 500.0 } else { 600.0 };
    let (limit, source) = ratio
        .map(usual)
        .or_else(|| code.deflection_limit(girder, span))
        .unwrap_or_else(|| usual(customary.into()));
    let key = if girder == Girder::RunwaySideways { "beam.sideways" } else { "beam.deflection" };
    let deflection = c.solved(key, "w", MM, deflection, SOLVER, &[]);
    c.check(key, MM, deflection, limit, source).service().limit_state(LimitState::Deflection);
}

/// A level, straight beam with its trolley.
#[derive(Clone)]
pub struct Runway {
    pub members: Range<usize>,
    pub member: Member,
    pub hoist: Hoist,
    /// The actions of the load, and of the drives.
    pub actions: [usize; 2],
    pub is_spliced: bool,
    /// On an end stop, as the hoist runs into it or as it is driven against it.
    pub stopping: Term,
    /// The action of that blow, where it is more than the drive's.
    pub blow: Option<usize>,
}

impl Runway {
    /// Puts the trolley on it, between two places of its middle along the beam. It is pushed along the
    /// beam, pulled to the side and run into its stops. `stops` are the places that govern, if they are known.
    pub fn load(
        c: &mut Calc,
        crane: &Crane,
        s: &mut Structure,
        (members, member): (Range<usize>, Member),
        hoist: Hoist,
        [first, last]: [f64; 2],
        stops: &[f64],
    ) -> Outcome<Self> {
        c.group("hoist");
        let [own, hoisted] = [hoist.mass, crane.load].map(|mass| mass * gravity());
        let along = monorail_traction(c, own + hoisted);
        let tilt = crane.code.least_tilt(c);
        let across = c.step("trolley.side_force", "H_T", KN, (own + hoisted) * tilt.tan());
        let track = Track::along(&s.frame, &members.clone().collect::<Vec<_>>());
        let tracks = vec![track.map_err(|_| c.refusal("load.mass", "analysis.cannot_stand"))?];
        let stops = stops.iter().map(|it| it.clamp(first, last)).collect();
        s.travel = Some(Travel { tracks, wheels: Vec::new(), range: [first, last], stops });
        c.group("stop");
        // The load swings on, so only the hoist is stopped.
        let (speed, mass) = (crane.hoist.speed, hoist.mass.max(KG.of(1.0)));
        let stiffness = mass * (0.7 * speed / MM.named("s", BUFFER_STROKE)).squared();
        let struck = buffer_force(c, mass, speed, stiffness);
        c.group("hoist");
        let mut runway = Self {
            is_spliced: false,
            blow: None,
            stopping: struck.max(along),
            members,
            member,
            hoist,
            actions: [s.action(Nature::Hoisted), s.action(Nature::Inertia)],
        };
        let [x, y, _] = s.frame.axes(runway.members.start);
        runway.push(s, Structure::OWN_WEIGHT, scaled(AXES[2], -own.si()));
        runway.push(s, runway.actions[0], scaled(AXES[2], -hoisted.si()));
        runway.push(s, runway.actions[1], plus(scaled(x, along.si()), across.si(), y));
        // A lesser blow is within the drive's force, whose combinations have the higher factors.
        if struck > along {
            let blow = *runway.blow.insert(s.action(Nature::Buffer));
            runway.push(s, blow, scaled(x, struck.si()));
        }
        Ok(runway)
    }

    /// For a beam along X that gives way to a side pull, as a boom that is slewed by hand does.
    pub fn yield_sideways(&self, s: &mut Structure) {
        let wheels = s.travel.iter_mut().flat_map(|travel| &mut travel.wheels);
        for wheel in wheels.filter(|it| it.action == self.actions[1]) {
            (wheel.force[1], wheel.moment[0]) = (0.0, 0.0);
        }
    }

    /// On a floor of this `slope`, which can fall any way, the load pulls both along and across.
    pub fn lean(&self, c: &mut Calc, crane: &Crane, s: &mut Structure, slope: Term) {
        let hung = (crane.load + self.hoist.mass) * gravity();
        let force = (hung + KN.named("G", s.weight() / KN.factor)) * slope.tan();
        let force = c.step("slope.force", "H_α", KN, force).si();
        self.push(s, self.actions[1], [force, force, 0.0]);
    }

    /// Along each of these `axes` in turn: the swing of the load when the beam is stopped dead from this `speed`.
    pub fn strike(
        &self,
        c: &mut Calc,
        crane: &Crane,
        s: &mut Structure,
        speed: Term,
        axes: &[Vector],
    ) {
        let swing = speed / (gravity() * M.named("l", PENDULUM)).sqrt();
        let weight = (crane.load + self.hoist.mass) * gravity();
        let force = c.step("obstacle.force", "H_B", KN, swing * weight);
        for &axis in axes {
            let struck = s.action(Nature::Buffer);
            self.push(s, struck, scaled(axis, force.si()));
        }
    }

    /// Shares a force between the two axles, which bear on the bottom flange.
    pub fn push(&self, s: &mut Structure, action: usize, force: Vector) {
        let (height, force) = (LoadLevel::Bottom.height(&self.member.section), scaled(force, 0.5));
        let moment = cross(scaled(AXES[2], height), force);
        let axle = |side: f64| Wheel {
            action,
            track: 0,
            offset: side * self.hoist.wheels.wheelbase.si(),
            force,
            moment,
            height,
        };
        s.travel.iter_mut().for_each(|travel| travel.wheels.extend([-0.5, 0.5].map(axle)));
    }

    /// The value `static.moment`.
    pub fn write_moment(&self, c: &mut Calc, crane: &Crane, analysis: &Analysis) {
        let moment = analysis.force(Purpose::Deflection, &self.members, Force::MomentStrong).abs();
        c.solved("static.moment", "M_0", KNM, moment, SOLVER, &[crane.load, self.hoist.mass]);
    }

    /// The flange under the wheels. The beam's own stress there is its greatest.
    pub fn check_flange(&self, c: &mut Calc, crane: &Crane, analysis: &Analysis) -> Outcome {
        let (members, section) = (&self.members, &self.member.section);
        let weigh = |factors: &[f64]| {
            factors[Structure::OWN_WEIGHT] * self.hoist.mass.si()
                + factors[self.actions[0]] * crane.load.si()
        };
        let heaviest =
            furthest(analysis.structure.combinations.iter().map(|it| weigh(&it.factors)));
        let load = c.solved(
            "trolley.load",
            "F",
            KN,
            heaviest * gravity().si(),
            Source::derived("source.combinations"),
            &[],
        );
        let (mut sagging, mut hogging) = (0.0_f64, 0.0_f64);
        for (response, member) in analysis
            .responses(Purpose::Strength)
            .flat_map(|it| members.clone().map(move |member| (it, member)))
        {
            for station in response.stations(member).iter() {
                let sideways = station.force(Force::MomentWeak).abs()
                    * (section.strong_modulus / section.weak_modulus).si();
                let strong = station.force(Force::MomentStrong);
                (sagging, hogging) = (sagging.max(strong + sideways), hogging.max(-strong));
            }
        }
        let moments =
            [sagging, hogging].map(|it| (it > 0.0).then(|| KNM.named("M", it / KNM.factor)));
        let mut trolley = self.hoist.wheels.carrying(load, moments);
        trolley.is_spliced = self.is_spliced;
        crane.code.flange(c, &self.member, &trolley)
    }

    /// At each end, a plate on each side of the web, welded to it and to both flanges.
    pub fn check_stops(
        &self,
        c: &mut Calc,
        crane: &Crane,
        analysis: &Analysis,
        ends: f64,
    ) -> Outcome {
        c.group("stop");
        let Some(web) = self.member.section.shape.and_then(|shape| shape.web()) else {
            return Ok(());
        };
        let code = crane.code.cycling(Cycle::Share(0.0));
        let factor = ONE.named(
            "γ",
            furthest(
                analysis.structure.combinations.iter().map(|it| it.factors[self.actions[1]].abs()),
            )
            .max(1.1),
        );
        let force = c.step("stop.force", "F", KN, factor * self.stopping / 2.0);
        let outstand = match self.member.section.shape {
            Some(Shape::Box(it)) => it.overhang.max(30.0),
            _ => (web.flange_width - web.thickness) / 2.0,
        };
        let [depth, width] = [web.depth, outstand].map(|it| MM.of(it.floor()));
        // Only a square of it, next to the bottom flange, is counted on.
        let moment = force * width / 2.0;
        let check = |c: &mut Calc, thickness: Term| {
            let strength = material::unnamed(crane.material, thickness, code.safety_factor);
            let stress =
                c.step("stop.stress", "σ", MPA, 6.0 * moment / (2.0 * width * thickness.squared()));
            c.check("stop.bending", MPA, stress, code.stress_limit(&strength), Source::MECHANICS);
            let pattern = Pattern::TwoLines { height: (2.0 * width).min(depth), width: thickness };
            let joint = Joint {
                pattern,
                thickness: thickness.min(MM.of(web.thickness)),
                strength: strength.weaker(self.member.strength),
                is_lap: false,
            };
            let loads = WeldLoads {
                cross_shear: Some(force),
                cross_moment: Some(moment),
                ..WeldLoads::default()
            };
            let weld =
                |c: &mut Calc, throat| Weld::of(throat, &code).check(c, &code, &joint, &loads);
            let throat = crane.workshop.choose(None, Weld::throats(joint.thickness), weld);
            c.within("stop", |c| {
                let throat = c.step("weld.throat", "a_w", MM, throat);
                weld(c, throat)
            })
        };
        let thickness = crane.workshop.choose(None, plates_of(crane.material), check);
        let thickness = c.step("stop.thickness", "t", MM, thickness);
        crane
            .workshop
            .list_plates(c, "stop", 2.0 * ends, crane.material, [thickness, depth, width])
            .profiled(|| stiffener(&self.member, [depth, width].map(|it| it.to(MM))));
        check(c, thickness)
    }

    /// For an assembly drawing: the stops as they are made, with their welds. Gives their thickness.
    pub fn assemble_stops(
        &self,
        view: &mut View,
        calculation: &Calculation,
        places: &[f64],
    ) -> f64 {
        assembly::draw_stiffeners(
            view,
            calculation,
            "stop",
            (places, self.web_top()),
            calculation.result("stop.weld.throat").map(|it| it.number()),
        )
    }

    /// In mm above the beam's axis: the underside of its top flange.
    pub fn web_top(&self) -> f64 {
        let web = self.member.section.shape.and_then(|shape| shape.web());
        self.member.section.properties.strong.fibres[1] - web.map_or(0.0, |it| it.flange_thickness)
    }

    /// Across the web of a beam that lies along the origin.
    pub fn draw_stop(&self, view: &mut View, x: f64) {
        self.draw_stop_at(view, [x, 0.0]);
    }

    pub fn draw_stop_at(&self, view: &mut View, centre: Point) {
        let height = self.member.section.height.to(MM);
        view.group("stop").block(Pen::Solid, centre, 0.06 * height, 0.88 * height);
    }
}
