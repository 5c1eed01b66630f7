//! The jib as a frame, with its boom along X, straight out from its brackets.

use std::ops::Range;

use super::pivot::{Pivot, Reactions};
use super::{Jib, Shape};
use crate::analysis::{Analysis, Purpose, SOLVER};
use crate::calc::prelude::*;
use crate::elements::crane::{self, Base, PINNED, Runway, Standing};
use crate::mechanics::frame::{Direction, Force, Release, Vector};
use crate::structure::stress::equivalent;
use crate::structure::{Girder, Member, Structure};

/// The lower bearing also stands for the stop or the drive that keeps the boom from slewing.
const LOWER: [Release; 2] = [Release::RIGID, Release { weak: false, ..Release::BALL }];
/// The upper one takes no weight.
const UPPER: [Release; 2] = [Release::HINGE, Release::BALL];

struct Members {
    boom: Range<usize>,
    brace: usize,
    /// The links that stand for the brackets, the lower first.
    brackets: Vec<usize>,
    /// The nodes on the floor or the wall.
    supports: Vec<usize>,
}

/// What was chosen on the way to the ground.
pub struct Built {
    pub runway: Runway,
    /// Of the welds at the boom's root and the brace's ends.
    pub throats: [Term; 2],
    pub pivot: Pivot,
    pub base: Option<Base>,
}

fn point(x: f64, z: f64) -> Vector {
    [x * MM.factor, 0.0, z * MM.factor]
}

impl Jib {
    fn describe(&self, s: &mut Structure, shape: &Shape) -> Members {
        let Shape { pivot, axis, spine_ends, brace_ends: [[_, foot], [held, flange]], .. } = *shape;
        let boom = s.piece(0, &[pivot, shape.root(), held, shape.tip].map(|x| point(x, axis)));
        s.link(point(held, axis), point(held, flange));
        let brace = s.piece(1, &[point(pivot, foot), point(held, flange)]);
        s.release(&brace, PINNED);
        let levels = [spine_ends[0], foot.min(axis), foot.max(axis), spine_ends[1]];
        s.piece(2, &levels.map(|z| point(pivot, z)));
        let (bearings, mut brackets) = (shape.bearings(), Vec::new());
        for ((end, level), releases) in spine_ends.into_iter().zip(bearings).zip([LOWER, UPPER]) {
            s.link(point(pivot, end), point(pivot, level));
            if let Some(bracket) = s.link(point(0.0, level), point(pivot, level)) {
                s.release(&(bracket..bracket + 1), releases);
                brackets.push(bracket);
            }
        }
        let held = match shape.pillar {
            Some(_) => {
                s.piece(3, &[0.0, bearings[0], bearings[1], shape.top()].map(|z| point(0.0, z)));
                &[0.0][..]
            }
            None => &bearings,
        };
        let supports = held.iter().map(|&z| s.fix(point(0.0, z), &Direction::ALL)).collect();
        Members { boom, brace: brace.start, brackets, supports }
    }

    pub(super) fn check_frame(
        &self,
        c: &mut Calc,
        mut s: Structure,
        shape: &Shape,
    ) -> Outcome<Built> {
        let (crane, job, parts, code) = (&self.crane, &self.job, &self.parts, &self.crane.code);
        let Members { boom, brace, brackets, supports } = self.describe(&mut s, shape);
        let [near, held, far] = [shape.nearest, shape.brace_ends[1][0], job.reach.to(MM)]
            .map(|x| (x - shape.pivot) * MM.factor);
        let (track, stops) = ((boom.clone(), shape.boom), [near, held / 2.0, held, far]);
        let runway = Runway::load(c, crane, &mut s, track, shape.hoist, [near, far], &stops)?;
        if job.is_slewed_by_hand {
            runway.yield_sideways(&mut s);
            c.assume("jib.slewed_by_hand");
        }
        runway.strike(c, crane, &mut s, job.slewing_speed, &[[0.0, 1.0, 0.0]]);
        s.combinations = code.combinations(c, &s.actions);
        let analysis = Analysis::check(c, code, &s, "reach")?;
        let welded = crane::with_rigid_ends(&s, &[1]);
        let welded = crane::check_rigid(c, code, &welded)?;

        c.group("beam");
        runway.check_flange(c, crane, &analysis)?;
        let span = if job.is_on_pillar { job.reach + job.height } else { job.reach };
        let droop = analysis.deflection(&boom, [0.0, 0.0, 1.0]);
        crane::check_deflection(c, code, (Girder::Monorail, span), droop, Some(job.span_ratio));
        c.figure(|| analysis.cantilever_diagrams("beam", &boom));
        runway.check_stops(c, crane, &analysis, 2.0)?;
        c.group("root");
        // At the spine's face, where a strut makes the moment larger than on its axis.
        let root = [(boom.start + 1, 0)];
        let root = c.within("root", |c| {
            parts.root.check(c, crane.ends(&analysis, &shape.boom, &root), &shape.spine)
        })?;
        c.group("brace");
        let ends = [(brace, 0), (brace, 1)];
        let ends = crane.ends(&welded, &shape.brace, &ends);
        let brace = c.within("brace", |c| parts.brace_end.check(c, ends, &shape.spine))?;
        c.fits("brace.on_flange", shape.brace.section.width, shape.boom.section.width);

        c.not_checked("jib.slewing_gear");
        c.group("reactions");
        let foot = Standing::of(c, &analysis, &supports);
        let swing = crane.swing(job.slewing, job.reach, &foot);
        let reactions = bearing_forces(c, &analysis, &brackets);
        let pivot = parts.pivot.make(c, crane.shop(), shape, reactions, swing)?;
        let base = match &shape.pillar {
            Some(pillar) => {
                check_turned(c, self, pillar, &foot, reactions.radial, shape.pivot);
                Some(parts.base.make(c, crane.shop(), pillar, &foot, swing)?)
            }
            None => {
                crane::write_reactions(c, &analysis, &supports, false);
                let offset = MM.named("e", shape.pivot);
                c.step("jib.slewed_yaw", "M_z", KNM, reactions.radial * offset);
                c.not_checked("jib.wall");
                None
            }
        };
        analysis.buckled(crane.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        Ok(Built { runway, throats: [root, brace], pivot, base })
    }
}

fn bearing_forces(c: &mut Calc, analysis: &Analysis, brackets: &[usize]) -> Reactions {
    let greatest = |force| {
        let of = |&link: &usize| analysis.force(Purpose::Strength, &(link..link + 1), force).abs();
        brackets.iter().map(of).fold(0.0, f64::max)
    };
    c.group("pivot");
    let radial = greatest(Force::Axial).hypot(greatest(Force::ShearWeak));
    Reactions {
        radial: c.solved("pivot.radial_force", "F_r", KN, radial, SOLVER, &[]),
        thrust: c.solved("pivot.thrust", "F_a", KN, greatest(Force::ShearStrong), SOLVER, &[]),
    }
}

/// With the boom slewed across its brackets, they twist the pillar between them.
fn check_turned(
    c: &mut Calc,
    jib: &Jib,
    pillar: &Member,
    foot: &Standing,
    force: Term,
    offset: f64,
) {
    c.group("pillar");
    let section = &pillar.section;
    let torque =
        c.step("pillar.slewed_torque", "T", KNM, force * MM.named("e", offset) + foot.torque);
    let normal = foot.moment / section.strong_modulus + foot.weight / section.area;
    let stress = equivalent(normal, torque / section.torsion_modulus + force / section.shear_area);
    let stress = c.step("pillar.slewed_stress", "σ", MPA, stress);
    let limit = jib.crane.code.stress_limit(&pillar.strength);
    c.check("pillar.slewed", MPA, stress, limit, Source::MECHANICS);
}
