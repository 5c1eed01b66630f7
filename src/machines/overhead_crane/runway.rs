//! One bay of the runway: a beam between two columns, under the two wheels of a carriage.

use super::travel::Loads;
use super::{Overhead, Shape};
use crate::analysis::{Analysis, Purpose, SOLVER};
use crate::calc::Place;
use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::elements::crane::{self, Runway};
use crate::mechanics::frame::vector::cross;
use crate::mechanics::frame::{Direction, Force, Load};
use crate::structure::fatigue::Cycle;
use crate::structure::{
    Detail, Girder, LoadLevel, Member, Nature, OnRail, PatchLoad, Structure, Track, Travel, Wheel,
};

/// The drive force on the farther rail stands in for skewing where it is the greater. This makes up for
/// the lower factor on skewing.
const AS_SKEWING: f64 = 1.2;

pub struct RunwayInputs {
    pub section: SectionHandle,
    bays: Term,
    span_ratio: Option<Term>,
}

impl RunwayInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("beam");
        Self {
            section: form
                .section("runway.section", &Sections(&[Profile::I]))
                .sized()
                .default("HEA 300"),
            bays: form.number("runway.bays", "n", COUNT, 1.0, 50.0).default(1.0),
            span_ratio: form.factor("runway.span_ratio", "n_w", 100.0, 5000.0).optional(None),
        }
    }
}

impl Overhead {
    /// It has the `bridge`'s actions and combinations.
    pub(super) fn check_runway(
        &self,
        c: &mut Calc,
        (bridge, girder): (&Structure, &Runway),
        shape: &Shape,
        loads: &Loads,
    ) -> Outcome {
        let (crane, inputs, span) = (&self.crane, &self.parts.runway, self.job.runway_span);
        let (actions, combinations) = (bridge.actions.clone(), bridge.combinations.clone());
        let mut s = Structure { actions, combinations, ..Structure::new(crane.code.safety_factor) };
        let beam = c.within("runway", |c| crane.add(c, &mut s, "beam", &inputs.section));
        let supports = self.describe_runway(c, &mut s, &beam, shape, (loads, girder))?;
        // Two wheels that are far apart each cause a peak of their own.
        let mut code = crane.code.clone();
        if shape.wheelbase > span / 2.0 {
            code.life = code.life.map(|life| life.lasting(2.0 * life.duty.cycles.si()));
        }
        let analysis = c.within("runway", |c| Analysis::solve(c, &code, &s, "span"))?;
        let (members, ratio) = (0..1, inputs.span_ratio);
        c.within("runway", |c| {
            analysis.check_parts(c);
            analysis.check_whole(c);
            let foot = MM.named("b_fr", self.parts.travel.rail.foot_width);
            c.fits("beam.rail_room", foot, beam.section.width);
            crane::check_deflection(
                c,
                &code,
                (Girder::Runway, span),
                analysis.sag(&members, [0.0, 0.0, 1.0]),
                ratio,
            );
            let sideways = self.rail_sway(&beam, loads.skewing.across[1]);
            crane::check_deflection(c, &code, (Girder::RunwaySideways, span), sideways, ratio);
            self.check_web(c, &analysis, &beam, loads);
        });
        c.figure(|| analysis.diagrams("beam", &members));
        // The crane is followed over the first half only, as the other mirrors it.
        crane::write_reactions(c, &analysis, &supports[..1], false);
        c.assume("runway.supported");
        c.not_checked("runway.not_checked");

        let (count, rail) = (2.0 * inputs.bays.si(), self.parts.travel.rail);
        crane.cut(c, "beam", (&inputs.section, &beam), count, span);
        crane.workshop.list_stiffeners(
            c,
            "beam.stiffener",
            4.0 * count,
            crane.material,
            &beam,
            1.0,
        );
        let mass = KG_PER_M.of(rail.mass_per_metre) * span;
        c.part("rail", Category::Material, count)
            .designated(rail.name)
            .cut_to(span)
            .by_weight(mass, crane.workshop.plate_price());
        Ok(())
    }

    /// In m: from the beam's shear centre up to the top of its rail.
    fn rail_level(&self, beam: &Member) -> f64 {
        LoadLevel::Top.height(&beam.section) + self.parts.travel.rail.height * MM.factor
    }

    /// The wheels run on and off it, a quarter of the rail's head off its web. Gives its supports.
    fn describe_runway(
        &self,
        c: &Calc,
        s: &mut Structure,
        beam: &Member,
        shape: &Shape,
        (loads, girder): (&Loads, &Runway),
    ) -> Outcome<[usize; 2]> {
        use Direction::*;
        let (l, a, rail) =
            (self.job.runway_span.si(), shape.wheelbase.si(), self.parts.travel.rail);
        s.parts[0].detail = Detail::Stiffener;
        s.piece(0, &[[0.0; 3], [l, 0.0, 0.0]]);
        let supports = [s.fix([0.0; 3], &[X, Y, Z, AboutX]), s.fix([l, 0.0, 0.0], &[Y, Z, AboutX])];
        let rail_weight = [0.0, 0.0, -rail.mass_per_metre * gravity().si()];
        let height = self.rail_level(beam);
        s.loads.push((Structure::OWN_WEIGHT, Load::even(0, rail_weight, height)));

        let Loads { wheels, drive, skewing, braking, .. } = loads;
        let (empty, loaded) = (wheels.empty[0].si(), wheels.loaded[0].si());
        let (along, across, braking) = (drive.along.si(), drive.across[0].si(), braking.si() / 4.0);
        let askew = skewing.across[1].si().max(AS_SKEWING * drive.across[1].si());
        let struck = loads.striking * (loads.mass - self.crane.load).si() * gravity().si() / 2.0;
        let arm = [0.0, rail.head_width / 4.0 * MM.factor, height];
        let mut all = Vec::new();
        for (action, nature) in s.actions.iter().map(|it| it.nature).enumerate() {
            let forces = match nature {
                Nature::OwnWeight => [[0.0, 0.0, -empty]; 2],
                Nature::Hoisted => [[0.0, 0.0, empty - loaded]; 2],
                Nature::Inertia => [[along, braking + across, 0.0], [0.0, braking - across, 0.0]],
                Nature::Skewing => [[0.0, askew, 0.0], [0.0; 3]],
                _ if girder.blow == Some(action) => [[0.0, girder.stopping.si() / 4.0, 0.0]; 2],
                _ => [[struck, 0.0, 0.0], [0.0; 3]],
            };
            let wheel = |(offset, force)| Wheel {
                action,
                track: 0,
                offset,
                force,
                moment: cross(arm, force),
                height,
            };
            all.extend(
                [0.0, a].into_iter().zip(forces).filter(|(_, force)| *force != [0.0; 3]).map(wheel),
            );
        }
        let tracks = vec![
            Track::along(&s.frame, &[0])
                .map_err(|_| c.refusal("runway.span", "analysis.cannot_stand"))?,
        ];
        let stops = vec![1e-4, (l - a) / 2.0, l / 2.0 - a / 4.0, l / 2.0];
        s.travel = Some(Travel { tracks, wheels: all, range: [-a - 0.01, l + 0.01], stops });
        Ok(supports)
    }

    /// In m: how far a side `force` at mid-span moves the rail's head, by bending and by twist.
    fn rail_sway(&self, beam: &Member, force: Term) -> f64 {
        let Member { section, strength } = beam;
        let (span, level) = (self.job.runway_span, M.of(self.rail_level(beam)));
        let (e, torsion) =
            (strength.elastic_modulus(), strength.shear_modulus() * section.torsion_constant);
        let half = span / 2.0 / (e * section.warping_constant / torsion).sqrt();
        let twist = force * level * span / (4.0 * torsion) * (1.0 - half.tanh() / half);
        (force * span.pow(3.0) / (48.0 * e * section.weak_inertia) + twist * level).si()
    }

    fn check_web(&self, c: &mut Calc, analysis: &Analysis, beam: &Member, loads: &Loads) {
        let (code, rail) = (&self.crane.code, self.parts.travel.rail);
        let [moment, shear] = [Force::MomentStrong, Force::ShearStrong]
            .map(|it| analysis.force(Purpose::Strength, &(0..1), it).abs());
        let force = c.step("web.force", "F", KN, loads.design_wheel_load(analysis.structure));
        let load = PatchLoad {
            force,
            bearing_length: MM.named("s_s", 2.0 * rail.height),
            end_distance: None,
            unbraced_length: Some(self.job.runway_span),
            on_rail: Some(OnRail { rail, shear: KN.named("V", shear / KN.factor) }),
            moment: c.solved("web.moment", "M", KNM, moment, SOLVER, &[]),
            place: Place::default(),
        };
        let (empty, loaded) = (loads.wheels.empty[0], loads.wheels.loaded[0]);
        let of_design = code.fatigue_factor(Nature::Hoisted) * (loaded / force).si();
        code.cycling(Cycle::Range { of_design, loads: None, steady: (empty / loaded).si() })
            .web(c, beam, &load);
    }
}
