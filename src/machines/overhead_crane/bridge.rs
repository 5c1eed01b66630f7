//! The bridge as a frame, with its girder along X from the first rail, and the seats that join it.

use std::ops::Range;

use super::travel::Loads;
use super::{Overhead, SEAT_WELDS, Shape};
use crate::analysis::{Analysis, Purpose, SOLVER};
use crate::calc::Place;
use crate::calc::prelude::*;
use crate::elements::crane::{self, Runway};
use crate::elements::joints::bolted::Seating;
use crate::elements::joints::weld::{Joint, Pattern, WeldLoads};
use crate::elements::workshop::Shop;
use crate::mechanics::frame::{Direction, Force, Load};
use crate::mechanics::section::Shape as Outline;
use crate::structure::{Girder, Nature, PatchLoad, Structure};

pub struct Track {
    pub runway: Runway,
    carriages: Range<usize>,
    /// The links from each seat up to the girder.
    seats: Vec<(usize, usize)>,
    /// On the girder, with all that is fixed along it.
    mass_per_length: Term,
}

/// As it is built.
pub struct Seat {
    /// Along the carriage, and across it.
    pub plate: [Term; 2],
    pub throats: Vec<Term>,
}

impl Overhead {
    /// The first wheel of each carriage is driven. Only one wheel is held across the rails, as the
    /// forces that the flanges take are put on as loads.
    pub(super) fn load_bridge(
        &self,
        c: &mut Calc,
        s: &mut Structure,
        shape: &Shape,
        loads: &Loads,
    ) -> Outcome<Track> {
        use Direction::*;
        let ([span, half, near], [axle, top, axis]) = (
            [self.job.span, shape.wheelbase / 2.0, shape.approach].map(Term::si),
            shape.levels.map(Term::si),
        );
        let girder = s.piece(0, &[0.0, span].map(|x| [x, 0.0, axis]));
        let carriages = [0.0, span].map(|x| s.piece(1, &[-half, 0.0, half].map(|y| [x, y, axle])));
        let mut seats = Vec::new();
        for (x, driven) in [(0.0, &[X, Y, Z][..]), (span, &[Y, Z])] {
            s.link([x, 0.0, axle], [x, 0.0, top]);
            seats.extend(s.link([x, 0.0, top], [x, 0.0, axis]).map(|link| (link, 0)));
            for (y, held) in [(-half, driven), (half, &[Z])] {
                s.link([x, y, axle], [x, y, 0.0]);
                s.fix([x, y, 0.0], held);
            }
        }
        c.group("girder");
        let listed = c.listed_mass("girder.mass", "m_g", &["girder"])
            / (self.job.span + 2.0 * shape.overhang);
        let mass_per_length = c.step(
            "girder.line_mass",
            "m_l",
            KG_PER_M,
            listed.max(shape.girder.section.mass_per_length),
        );
        let weight = (mass_per_length * gravity()).si();
        let fittings = weight - (shape.girder.section.mass_per_length * gravity()).si();
        let along_girder = |s: &mut Structure, action, force| {
            s.loads.push((action, Load::even(girder.start, force, 0.0)))
        };
        along_girder(s, Structure::OWN_WEIGHT, [0.0, 0.0, -fittings]);

        let stops =
            [near, span / 2.0, span / 2.0 + shape.hoist.wheels.wheelbase.si() / 4.0, span - near];
        let runway = Runway::load(
            c,
            &self.crane,
            s,
            (girder.clone(), shape.girder),
            shape.hoist,
            [near, span - near],
            &stops,
        )?;
        let [hoist, hung] =
            [shape.hoist.mass, shape.hoist.mass + self.crane.load].map(|it| (it * gravity()).si());
        let (driven, pulled) =
            (runway.actions[1], c.aside(|c| self.crane.code.least_tilt(c)).tan().si());
        along_girder(s, driven, [0.0, loads.starting * weight, 0.0]);
        runway.push(s, driven, [0.0, (loads.starting - pulled).max(0.0) * hung, 0.0]);
        for (x, force) in [0.0, span].into_iter().zip(loads.drive.across) {
            [-1.0, 1.0].into_iter().for_each(|side| {
                s.act(driven, [x, side * half, 0.0], [-side * force.si(), 0.0, 0.0])
            });
        }
        let (askew, pinch) = (s.action(Nature::Skewing), loads.skewing.across[1].si());
        s.act(askew, [0.0, half, 0.0], [pinch, 0.0, 0.0]);
        s.act(askew, [span, half, 0.0], [-pinch, 0.0, 0.0]);
        let struck = s.action(Nature::Buffer);
        along_girder(s, struck, [0.0, loads.striking * weight, 0.0]);
        runway.push(s, struck, [0.0, loads.striking * hoist, 0.0]);
        s.combinations = self.crane.code.combinations(c, &s.actions);
        c.assume("bridge.forces");
        Ok(Track {
            runway,
            carriages: carriages[0].start..carriages[1].end,
            seats,
            mass_per_length,
        })
    }

    pub(super) fn check_bridge(
        &self,
        c: &mut Calc,
        s: &Structure,
        shape: &Shape,
        track: &Track,
    ) -> Outcome<Seat> {
        let (crane, runway) = (&self.crane, &track.runway);
        let analysis = Analysis::check(c, &crane.code, s, "span")?;
        c.group("girder");
        runway.write_moment(c, crane, &analysis);
        runway.check_flange(c, crane, &analysis)?;
        self.check_stiffness(c, shape, track, analysis.sag(&runway.members, [0.0, 0.0, 1.0]));
        c.figure(|| analysis.diagrams("girder", &runway.members));
        runway.check_stops(c, crane, &analysis, 2.0)?;
        let seat = self.check_seats(c, &analysis, shape, track)?;
        analysis.buckled(crane.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        Ok(seat)
    }

    /// A welded box is cambered for its own weight and half its load, so only the load's deflection counts.
    fn check_stiffness(&self, c: &mut Calc, shape: &Shape, track: &Track, sag: f64) {
        let (span, rigidity, mut counted) = (self.job.span, shape.girder.rigidity(), sag);
        let own = 5.0 * track.mass_per_length * gravity() * span.pow(4.0) / (384.0 * rigidity);
        let own = c.step("girder.own_deflection", "w_0", MM, own);
        if matches!(self.job.section.shape, Outline::Box(_)) {
            counted = (sag - own.si()).max(0.0);
            c.step("girder.camber", "w_c", MM, own + MM.named("w", counted / MM.factor) / 2.0);
            c.cite(Source::customary(""));
        }
        c.named("girder", |c| {
            crane::check_deflection(
                c,
                &self.crane.code,
                (Girder::Bridge, span),
                counted,
                self.job.span_ratio,
            )
        });
        let mass = shape.hoist.mass + self.crane.load + 17.0 / 35.0 * track.mass_per_length * span;
        let frequency = (48.0 * rigidity / (span.pow(3.0) * mass)).sqrt() / (2.0 * pi());
        let frequency = c.step("girder.frequency", "f", PER_S, frequency);
        c.check(
            "girder.frequency",
            PER_S,
            self.job.least_frequency,
            frequency,
            Source::customary(""),
        )
        .service()
        .limit_state(LimitState::Vibration);
    }

    fn check_seats(
        &self,
        c: &mut Calc,
        analysis: &Analysis,
        shape: &Shape,
        track: &Track,
    ) -> Outcome<Seat> {
        let (crane, parts, members) = (&self.crane, &self.parts, [&shape.girder, &shape.carriage]);
        c.group("seat");
        let all = c.within("seat", |c| analysis.end_forces(c, &track.seats)).loads;
        // The plates pass the weight on by bearing.
        let unweighted = |loads: WeldLoads| WeldLoads { normal: None, ..loads };
        let cycles = track.seats.iter().map(|&seat| analysis.cycle_at(&[seat]).recast(unweighted));
        let cycles: Vec<_> = cycles.collect();
        let seating =
            Seating { widths: members.map(|it| it.section.width), reach: shape.wheelbase / 4.0 };
        let bolts = |c: &mut Calc, at: usize| {
            parts.seat.check_seat(c, &crane.code.cycling(cycles[at]), &seating, &all, 2.0)
        };
        let mut harder = |at: usize| {
            c.trial(|c| _ = bolts(c, at)).iter().map(|it| it.utilisation()).sum::<f64>()
        };
        let worse = usize::from(harder(1) > harder(0));
        let plate = c.within("seat", |c| bolts(c, worse))?;

        let turned = |it: WeldLoads| WeldLoads {
            shear: it.cross_shear,
            cross_shear: it.shear,
            moment: it.cross_moment,
            cross_moment: it.moment,
            ..it
        };
        let sides = [
            (plate[1], unweighted(all), cycles[worse]),
            (plate[0], turned(unweighted(all)), cycles[worse].recast(turned)),
        ];
        let (thickness, mut throats) = (parts.seat.thickness, Vec::new());
        for (at, (height, loads, cycle)) in sides.into_iter().enumerate() {
            c.group(SEAT_WELDS[at]);
            let (code, member) = (crane.code.cycling(cycle), members[at]);
            let joint = Joint {
                pattern: Pattern::TwoLines { height, width: member.section.width },
                thickness: thickness.min(member.section.thickness),
                strength: member.strength.weaker(crane.shop().strength(thickness)),
                is_lap: false,
            };
            let shop = Shop { code: &code, ..crane.shop() };
            throats.push(c.within(SEAT_WELDS[at], |c| {
                parts.seat_welds[at].join(c, shop, &joint, &loads, 2.0)
            })?);
        }

        c.group("carriage");
        let moment = analysis.force(Purpose::Strength, &track.carriages, Force::MomentStrong).abs();
        let load = PatchLoad {
            force: all.normal.unwrap_or(KN.of(0.0)),
            bearing_length: shape.girder.section.width.min(shape.carriage.section.height),
            end_distance: None,
            unbraced_length: None,
            on_rail: None,
            moment: c.solved("carriage.seat_moment", "M", KNM, moment, SOLVER, &[]),
            place: Place::default(),
        };
        c.within("carriage", |c| crane.code.web(c, &shape.carriage, &load));
        Ok(Seat { plate, throats })
    }
}
