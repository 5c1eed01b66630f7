//! The gantry as a frame, with its beam along X from the first post, and the joints of its members.

use std::ops::Range;

use super::{Gantry, STAY_LEVEL, Shape};
use crate::analysis::{Analysis, Purpose, SOLVER};
use crate::calc::prelude::*;
use crate::elements::crane::{self, PINNED, Runway};
use crate::elements::joints::bolted::Backing;
use crate::mechanics::frame::vector::AXES;
use crate::mechanics::frame::{Direction, Load};
use crate::structure::{Girder, Structure};

/// The sway that a push along the beam may cause, over the height.
const SWAY_RATIO: f64 = 100.0;

/// By joint: the members that end there.
#[derive(Default)]
struct Joints {
    knees: Vec<(usize, usize)>,
    post_feet: Vec<(usize, usize)>,
    stays: Vec<(usize, usize)>,
    braces: Vec<(usize, usize)>,
    /// The nodes on the floor.
    feet: Vec<usize>,
}

impl Gantry {
    /// Gives the beam's members. Castors let the two frames spread, so only one is held along the beam.
    fn describe(&self, s: &mut Structure, shape: &Shape, joints: &mut Joints) -> Range<usize> {
        let [span, height, half, reach] =
            [self.job.span, self.job.height, shape.base / 2.0, shape.brace_reach].map(Term::si);
        let [low, high] = shape.levels.map(Term::si);
        let beam = s.piece(0, &[0.0, reach, span - reach, span].map(|x| [x, 0.0, high]));
        for (x, inward) in [(0.0, 1.0), (span, -1.0)] {
            let (fork, elbow) = ([x, 0.0, STAY_LEVEL * height], [x, 0.0, height - reach]);
            let post = s.piece(1, &[[x, 0.0, low], fork, elbow, [x, 0.0, height]]);
            s.link([x, 0.0, height], [x, 0.0, high]);
            s.weigh(
                Structure::OWN_WEIGHT,
                [x, 0.0, high],
                shape.members[0].section.mass_per_length * shape.overhang,
            );
            joints.knees.push((post.end - 1, 1));
            joints.post_feet.push((post.start, 0));
            s.piece(3, &[-half, 0.0, half].map(|y| [x, y, low]));
            for y in [-half, half] {
                let stay = s.piece(2, &[fork, [x, y, low]]);
                s.release(&stay, PINNED);
                joints.stays.extend([(stay.start, 0), (stay.start, 1)]);
                s.link([x, y, low], [x, y, 0.0]);
                let is_held = [x == 0.0 || !self.job.is_on_castors, y < 0.0, true];
                let held: Vec<Direction> = Direction::TRANSLATIONS
                    .into_iter()
                    .filter(|&it| is_held[it as usize])
                    .collect();
                joints.feet.push(s.fix([x, y, 0.0], &held));
            }
            if shape.brace.is_some() {
                let top = [x + inward * reach, 0.0, height];
                s.link(top, [top[0], 0.0, high]);
                let brace = s.piece(4, &[elbow, top]);
                s.release(&brace, PINNED);
                joints.braces.extend([(brace.start, 0), (brace.start, 1)]);
            }
        }
        beam
    }

    /// Swivel castors trail behind a push, so the floor bears beside each post. Either frame is
    /// taken to carry the whole load.
    fn trail_castors(&self, c: &mut Calc, s: &mut Structure, runway: &Runway, feet: &[usize]) {
        let hung = (self.crane.load + runway.hoist.mass) * gravity();
        let on_frame = hung + KN.named("G", s.weight() / KN.factor) / 2.0;
        let moment = c.step("castor.moment", "M_t", KNM, on_frame * self.trail()).si();
        for &node in feet {
            let (force, moment) = ([0.0; 3], [0.0, moment / 2.0, 0.0]);
            s.loads.push((runway.actions[1], Load::Node { node, force, moment, height: None }));
        }
    }

    pub(super) fn check_frame(
        &self,
        c: &mut Calc,
        mut s: Structure,
        shape: &Shape,
    ) -> Outcome<Runway> {
        let (crane, job, code, mut joints) =
            (&self.crane, &self.job, &self.crane.code, Joints::default());
        let beam = self.describe(&mut s, shape, &mut joints);
        let (span, near) = (job.span.si(), shape.approach.si());
        let stops =
            [near, span / 2.0, span / 2.0 + shape.hoist.wheels.wheelbase.si() / 4.0, span - near];
        let runway = Runway::load(
            c,
            crane,
            &mut s,
            (beam.clone(), shape.members[0]),
            shape.hoist,
            [near, span - near],
            &stops,
        )?;
        if job.is_on_castors {
            c.group("tipping");
            runway.lean(c, crane, &mut s, job.slope);
            runway.strike(c, crane, &mut s, job.speed, &AXES[..2]);
            self.trail_castors(c, &mut s, &runway, &joints.feet);
        }
        crane.combine(c, &mut s, &runway, !job.is_on_castors);
        let pushed = s.alone(runway.actions[1]);
        let analysis = Analysis::check(c, code, &s, "height")?;
        let welded = crane::with_rigid_ends(&s, &[2, 4]);
        let welded = crane::check_rigid(c, code, &welded)?;

        c.group("beam");
        runway.write_moment(c, crane, &analysis);
        runway.check_flange(c, crane, &analysis)?;
        let sag = analysis.sag(&beam, [0.0, 0.0, 1.0]);
        crane::check_deflection(c, code, (Girder::Monorail, job.span), sag, job.span_ratio);
        c.figure(|| analysis.diagrams("beam", &beam));
        c.group("post");
        let sway = c.solved(
            "gantry.sway",
            "u",
            MM,
            analysis.movement(pushed, &beam, [1.0, 0.0, 0.0]),
            SOLVER,
            &[],
        );
        c.check("gantry.sway", MM, sway, job.height / SWAY_RATIO, Source::customary("")).service();
        runway.check_stops(c, crane, &analysis, 2.0)?;
        self.check_joints(c, [&analysis, &welded], shape, &joints)?;
        if job.is_on_castors {
            let greatest = joints
                .feet
                .iter()
                .map(|&foot| analysis.reaction(Purpose::Deflection, foot, Direction::Z)[1]);
            self.check_castors(c, shape, greatest.fold(0.0, f64::max));
        }
        crane::write_reactions(c, &analysis, &joints.feet, !job.is_on_castors);
        analysis.buckled(crane.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        Ok(runway)
    }

    fn check_joints(
        &self,
        c: &mut Calc,
        [analysis, welded]: [&Analysis; 2],
        shape: &Shape,
        joints: &Joints,
    ) -> Outcome {
        let (crane, parts, [beam, post, stay, foot]) = (&self.crane, &self.parts, &shape.members);
        let of = |member, ends| crane.ends(analysis, member, ends);
        c.group("knee");
        c.within("knee", |c| {
            parts.knee.check(
                c,
                of(post, &joints.knees),
                Backing::flange_of(beam).unwrap_or(Backing::Rigid),
            )
        })?;
        crane.workshop.list_stiffeners(c, "knee.stiffener", 8.0, crane.material, beam, 1.0);
        c.assume("gantry.knee_stiffened");
        // A stay ends on both the post and the foot, of which the thinner wall is the weaker.
        let thinner = if foot.section.thickness < post.section.thickness { foot } else { post };
        let braces = parts
            .brace
            .iter()
            .zip(&shape.brace)
            .map(|(tube, member)| (tube, member, &joints.braces, post));
        // A post is deep along the beam, and so across its foot.
        c.group("post");
        c.within("post", |c| parts.post.end.check_turned(c, of(post, &joints.post_feet), foot))?;
        for (tube, member, ends, host) in
            [(&parts.stay, stay, &joints.stays, thinner)].into_iter().chain(braces)
        {
            c.group(tube.name);
            c.within(tube.name, |c| tube.end.check(c, crane.ends(welded, member, ends), host))?;
        }
        Ok(())
    }
}
