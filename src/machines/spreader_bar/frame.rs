//! The spreader as it hangs, about its middle, and the welds that join its plates to it.

use std::ops::Range;

use super::{Built, SLOT_PLAY, Spreader};
use crate::analysis::{Analysis, Purpose, SOLVER, furthest};
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::gear::Hoisting;
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material;
use crate::mechanics::frame::{Force, Vector};
use crate::structure::{Combination, Member, Nature, Structure};

impl Spreader {
    /// In m, in turn round a frame.
    fn corners(&self) -> Vec<[f64; 2]> {
        let x = self.job.span.si() / 2.0;
        match self.job.width.map(|width| width.si() / 2.0) {
            None => vec![[-x, 0.0], [x, 0.0]],
            Some(y) => vec![[-x, -y], [x, -y], [x, y], [-x, y]],
        }
    }

    /// Gives the members of the bars, the first of which lies along the span.
    fn describe(&self, s: &mut Structure, built: &Built) -> Range<usize> {
        let corners = self.corners();
        let on_axis = |&[x, y]: &[f64; 2]| [x, y, 0.0];
        let round: Vec<Vector> =
            corners.iter().chain(self.job.width.and(corners.first())).map(on_axis).collect();
        let bars = s.piece(0, &round);
        let (apex, inward) =
            ([0.0, 0.0, built.apex.si()], 1.0 - (built.inset / self.radius()).si());
        s.hang(apex);
        for &[x, y] in &corners {
            let (lower, upper) =
                ([x, y, built.levels[0].si()], [inward * x, inward * y, built.levels[1].si()]);
            s.link([x, y, 0.0], lower);
            s.link([x, y, 0.0], upper);
            s.rope(upper, apex, built.leg.rigidity());
            s.weigh(1, lower, self.point_load());
            s.weigh(Structure::OWN_WEIGHT, [x, y, 0.0], built.end_mass);
        }
        if self.job.width.is_some() {
            self.rack(s, built);
        }
        bars
    }

    /// What skew adds to one diagonal it takes from the other, and that bends the frame in plan. Each
    /// combination for strength is made again so.
    fn rack(&self, s: &mut Structure, built: &Built) {
        let (relief, mass) =
            (s.action(Nature::Hoisted), (1.0 - self.job.skew) * self.gear.load / 2.0);
        for [x, y] in self.corners().into_iter().step_by(2) {
            s.weigh(relief, [x, y, built.levels[0].si()], mass);
        }
        let racked = |even: &Combination| Combination {
            name: Some(
                Message::new("spreader.racked")
                    .message("name", even.name.clone().unwrap_or("spreader.lifting".into())),
            ),
            factors: [&even.factors[..], &[even.factors[1]]].concat(),
            for_strength: true,
            for_deflection: false,
        };
        let racked: Vec<_> =
            s.combinations.iter().filter(|it| it.for_strength).map(racked).collect();
        s.combinations.iter_mut().for_each(|even| even.factors.push(0.0));
        s.combinations.extend(racked);
    }

    pub(super) fn check_frame(
        &self,
        c: &mut Calc,
        mut structure: Structure,
        built: &Built,
        hoisting: Hoisting,
    ) -> Outcome {
        let bars = self.describe(&mut structure, built);
        let analysis = Analysis::check(c, &self.gear.code, &structure, "sling.angle")?;
        c.group("bar");
        let at_rest = |force| analysis.force(Purpose::Deflection, &bars, force).abs();
        c.solved(
            "static.compression",
            "N_0",
            KN,
            at_rest(Force::Axial),
            SOLVER,
            &[self.gear.load, self.job.angle],
        );
        c.solved(
            "static.moment",
            "M_0",
            KNM,
            at_rest(Force::MomentStrong),
            SOLVER,
            &[built.levels[1]],
        );
        c.figure(|| analysis.diagrams("bar", &(bars.start..bars.start + 1)));
        analysis.buckled(self.gear.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        c.assume(if self.job.width.is_some() { "spreader.skewed" } else { "spreader.centred" });

        c.group("plate");
        let at_ends = |force: Force| {
            let ends = analysis
                .responses(Purpose::Strength)
                .flat_map(|it| bars.clone().map(move |bar| it.stations(bar)[0].force(force)));
            furthest(ends).abs()
        };
        let forces = [
            c.solved("plate.compression", "N", KN, at_ends(Force::Axial), SOLVER, &[]),
            c.solved("plate.shear", "V", KN, at_ends(Force::ShearStrong), SOLVER, &[]),
            c.solved("plate.moment", "M", KNM, at_ends(Force::MomentStrong), SOLVER, &[]),
        ];
        let in_plan = self.job.width.map(|_| {
            let moment = analysis.force(Purpose::Strength, &bars, Force::MomentWeak).abs();
            c.solved("plate.racking_moment", "M_z", KNM, moment, SOLVER, &[])
        });
        self.check_joint(c, built, forces, in_plan, hoisting)
    }

    /// A bar is slotted for its plate, and welded along both sides of both slots. The bars of a frame
    /// are mitred against it, and welded all round.
    fn check_joint(
        &self,
        c: &mut Calc,
        built: &Built,
        [normal, shear, moment]: [Term; 3],
        cross_moment: Option<Term>,
        hoisting: Hoisting,
    ) -> Outcome {
        let (gear, section, plate) =
            (&self.gear, &built.member.section, built.upper.outline.thickness);
        let (pattern, loads, count) = if self.job.width.is_none() {
            c.fits("plate.slot_room", plate, 0.5 * section.width);
            check_slot(c, &gear.code, &built.member, plate, [normal, moment]);
            // A wall takes nothing across itself, so the moment is a couple along the two slots.
            let along = normal + 2.0 * moment / section.height;
            // Each side of the plate takes half. A side pull on both holes twists nothing, but shears the slots.
            let side = hoisting.factor * self.point_load() * gravity() * hoisting.tilt.sin();
            let [along, shear, side] = [along, shear, side].map(|it| Some(it / 2.0));
            let loads = WeldLoads {
                shear: along,
                cross_shear: shear,
                normal: side,
                ..WeldLoads::default()
            };
            (
                Pattern::TwoLines {
                    height: built.inner_edge + built.outer_edge(),
                    width: section.height,
                },
                loads,
                4.0,
            )
        } else {
            let pattern = Pattern::round(section);
            (
                pattern,
                WeldLoads {
                    normal: Some(normal),
                    shear: Some(shear),
                    cross_shear: Some(normal),
                    moment: Some(moment),
                    cross_moment,
                    ..WeldLoads::default()
                },
                8.0,
            )
        };
        let strength = material::unnamed(gear.material, plate, gear.code.safety_factor)
            .weaker(built.member.strength);
        let joint = Joint {
            pattern,
            thickness: section.thickness.min(plate),
            strength,
            is_lap: self.job.width.is_none(),
        };
        let weld = |throat| Weld::of(throat, &gear.code);
        let check = |c: &mut Calc, throat: Term| weld(throat).check(c, &gear.code, &joint, &loads);
        let throat = gear.workshop.choose(self.parts.throat, Weld::throats(joint.thickness), check);
        let throat = c.step("weld.throat", "a_w", MM, throat);
        weld(throat).list(c, count, pattern, gear.material, gear.workshop.weld);
        check(c, throat)
    }
}

/// At the root of the slots the bar has its whole load, but has lost a strip of both faces, and any web.
fn check_slot(c: &mut Calc, code: &Code, bar: &Member, plate: Term, [normal, moment]: [Term; 2]) {
    let (section, web) = (&bar.section, bar.section.shape.and_then(|it| it.web()));
    let (h, t) =
        (section.height, web.map_or(section.thickness, |it| MM.named("t_f", it.flange_thickness)));
    let faces = 2.0 * (plate + MM.of(SLOT_PLAY)) * t;
    let is_open = section.shape.is_some_and(|it| !it.is_hollow());
    let web = web
        .filter(|_| is_open)
        .map_or(MM2.of(0.0), |it| MM.named("t_w", it.thickness) * (h - 2.0 * t));
    let area = c.step("slot.area", "A_net", MM2, section.area - faces - web);
    let lost = (faces * (h - t).squared() / 2.0 + web * (h - 2.0 * t).squared() / 6.0) / h;
    let modulus = c.step("slot.modulus", "W_net", MM3, section.strong_modulus - lost);
    let stress = c.step("slot.stress", "σ", MPA, normal / area + moment / modulus);
    c.check("slot.strength", MPA, stress, code.stress_limit(&bar.strength), Source::MECHANICS);
}
