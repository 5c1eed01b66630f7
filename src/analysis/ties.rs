//! Which ties a structure can count on as it leans and buckles. Each holds it one way only.

use super::Fault;
use super::first_order::{Solved, Solver};
use super::lean::Pushes;
use super::loaded::load_case;
use super::stability::{HARMLESS, Studied};
use crate::mechanics::frame::thin_walled::Walls;
use crate::mechanics::frame::vector::{dot, norm, plus, scaled};
use crate::mechanics::frame::{Force, LoadCase, Vector};
use crate::structure::{Margin, Role};

/// A lean that is square to no usual plane of bracing.
const ASKEW: Vector = [1.0, 0.73, 0.0];
/// As a share of the force that it braces: a tension that the least crookedness takes away.
const BARELY_TAUT: f64 = 0.004;
/// As a share of a mode's greatest movement: a stretch that is only rounding.
const UNSTRETCHED: f64 = 1e-3;
/// Rounds in which slack ties may be drawn taut by the lowest mode.
const MOST_TIGHTENINGS: usize = 12;

pub struct Ties<'a, 's> {
    pub solver: &'a Solver<'s>,
    pub walls: &'a [Walls],
    pub solved: &'a Solved,
    pub margin: &'a Margin,
}

impl Ties<'_, '_> {
    /// One study, or one for each way of leaning where that decides which ties are taut.
    pub fn studies(&self) -> Result<Vec<Studied>, Fault> {
        let response = &self.solved.response;
        if response.slack.is_empty() || self.solved.hung.is_some() {
            return Ok(vec![self.tightened(&response.slack, None)?]);
        }
        let pushes = Pushes::of(&self.solver.frame, response);
        let [one, other] = [1.0, -1.0].map(|sense| {
            let mut case = load_case(self.solver.structure, self.solved.situation);
            case.loads.extend(pushes.loads(scaled(ASKEW, sense * self.margin.lean)));
            self.slack_under(&case)
        });
        let (one, other) = (one?, other?);
        if one == other {
            return Ok(vec![self.tightened(&one, None)?]);
        }
        Ok(vec![self.tightened(&one, Some(1.0))?, self.tightened(&other, Some(-1.0))?])
    }

    /// By member. A tie that only braces counts as slack, unless it is well taut.
    fn slack_under(&self, case: &LoadCase) -> Result<Vec<bool>, Fault> {
        let (structure, frame) = (self.solver.structure, &self.solver.frame);
        let response = match self.solver.respond_to(case) {
            Err(Fault::Pushed { member }) => {
                let mut slack = self.solved.response.slack.clone();
                slack[member] = true;
                return Ok(slack);
            }
            other => other?.0,
        };
        // By node: the greatest compression there, in a member or in one of its flanges.
        let mut braced = vec![0.0_f64; frame.nodes.len()];
        for (index, member) in frame.members.iter().enumerate() {
            let [axial, .., moment, _] = response.peaks(index);
            let section = structure.part_of(index).map(|part| &part.member.section);
            let flange = section.filter(|it| it.can_tip()).map(|it| moment.abs() / it.height.si());
            for node in [member.from, member.to] {
                braced[node] = braced[node].max(flange.unwrap_or(0.0) - axial);
            }
        }
        let tension = |tie: usize| response.peak(tie, Force::Axial);
        let is_barely_taut = |&tie: &usize| {
            let braced = braced[frame.members[tie].from].max(braced[frame.members[tie].to]);
            let is_taut = structure.bars[tie].role == Role::Tie && !response.slack[tie];
            is_taut && tension(tie) < BARELY_TAUT * braced
        };
        let barely: Vec<usize> = (0..frame.members.len()).filter(is_barely_taut).collect();
        let mut slack = response.slack.clone();
        if barely.is_empty() {
            return Ok(slack);
        }
        barely.iter().for_each(|&tie| slack[tie] = true);
        // One that keeps its force when it is weakened holds up a load, which keeps it taut.
        let weakened = self.solver.respond(None, &slack, case);
        let least = 1e-6 * BARELY_TAUT * braced.iter().fold(0.0, |most, it| it.max(most));
        for tie in barely {
            let kept = weakened.as_ref().map_or(f64::MAX, |it| it.peak(tie, Force::Axial));
            slack[tie] = kept < least.max(tension(tie) / 2.0);
        }
        Ok(slack)
    }

    /// Of two opposed ties that are both slack, one is taut as soon as the structure moves. The
    /// first mode is followed both ways, and each later one the way that fewer ties resist.
    fn tightened(&self, slack: &[bool], sense: Option<f64>) -> Result<Studied, Fault> {
        let study = |slack: &[bool], tightened: &[usize]| {
            let mut slack = slack.to_vec();
            tightened.iter().for_each(|&tie| slack[tie] = false);
            Studied::of(self.solver, self.walls, self.solved, self.margin, (slack, sense))
        };
        let mut loose = study(slack, &[])?;
        let Some(ways) = self.opposed(&mut loose) else { return Ok(loose) };
        let [one, other] = ways.map(|ties| {
            let mut latest = study(slack, &ties)?;
            for _ in 0..MOST_TIGHTENINGS {
                let Some([weaker, _]) = self.opposed(&mut latest) else { break };
                latest = study(&latest.slack, &weaker)?;
            }
            Ok::<_, Fault>(latest)
        });
        let (one, other) = (one?, other?);
        Ok(if one.buckling.factor < other.buckling.factor { one } else { other })
    }

    /// The slack ties that the lowest mode stretches as it goes each way, the weaker set first.
    /// `None` if it is harmless or can go one way freely; a tie that then fails to hold it is noted.
    fn opposed(&self, studied: &mut Studied) -> Option<[Vec<usize>; 2]> {
        let Studied { frame, model, buckling, slack, .. } = &*studied;
        if !slack.contains(&true) || buckling.factor >= HARMLESS * self.margin.load_factor.si() {
            return None;
        }
        let mode = model.softest_mode(buckling)?;
        let moved: Vec<_> =
            (0..slack.len()).map(|member| model.buckled(&mode, member, 2)).collect();
        let least = UNSTRETCHED * moved.iter().flatten().map(|it| norm(it.0)).fold(0.0, f64::max);
        let (mut ways, mut stiffnesses) = ([Vec::new(), Vec::new()], [0.0; 2]);
        for tie in (0..slack.len()).filter(|&it| slack[it]) {
            let stretch = dot(plus(moved[tie][2].0, -1.0, moved[tie][0].0), frame.axes(tie)[0]);
            if stretch.abs() > least {
                let (way, it) = (usize::from(stretch < 0.0), frame.members[tie].properties);
                ways[way].push(tie);
                stiffnesses[way] += it.e * it.area * stretch * stretch / frame.length(tie);
            }
        }
        if (ways[1].len(), stiffnesses[1]) < (ways[0].len(), stiffnesses[0]) {
            ways.reverse();
        }
        if ways[0].is_empty() {
            studied.unopposed_tie = ways[1].first().copied();
            return None;
        }
        Some(ways)
    }
}
