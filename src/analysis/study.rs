//! The full analysis: every situation is solved, and those that govern are studied for buckling.

use std::cell::OnceCell;
use std::rc::Rc;

use super::first_order::Solver;
use super::lengths::Blame;
use super::loaded::walls_of;
use super::results::Lowest;
use super::second_order::Shown;
use super::stability::Studied;
use super::survey::Survey;
use super::ties::Ties;
use super::topology::Topology;
use super::{Analysis, Display, Fault, MOST_STUDIED, Purpose};
use crate::calc::Refusal;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::mechanics::frame::thin_walled::Walls;
use crate::structure::Structure;

/// Like `MOST_STUDIED`, for a structure with no checked member, whose linear solution is to stay quick.
const MOST_STUDIED_UNASKED: usize = 600;

impl<'a> Analysis<'a> {
    /// As it may be remembered, it does nothing to `c` but book its effort and raise doubts.
    pub(super) fn in_full(
        c: &mut Calc,
        code: &'a Code,
        structure: &'a Structure,
        display: Display,
        explain: &dyn Fn(Fault) -> Refusal,
    ) -> Outcome<Self> {
        let (topology, walls) = (OnceCell::new(), OnceCell::new());
        let get_topology = || topology.get_or_init(|| Rc::new(Topology::of(structure)));
        let get_walls = || &walls.get_or_init(|| walls_of(structure))[..];
        let solver = Solver::new(structure, &get_walls).map_err(explain)?;
        let solved = Rc::new(solver.solve_all().map_err(explain)?);
        let mut analysis = Self::unrated(code, structure, solved);

        let is_asked =
            !structure.parts.is_empty() || display == Display::SecondOrder || analysis.hangs();
        let strength_combinations =
            structure.combinations.iter().filter(|it| it.for_strength).count();
        if is_asked || structure.bars.len() * strength_combinations <= MOST_STUDIED_UNASKED {
            let shown = analysis.study(c, &solver, get_topology(), get_walls(), display)?;
            if display == Display::SecondOrder && !analysis.hangs() {
                analysis.show_second_order(c, &solver, get_walls(), shown, explain)?;
            }
        }
        analysis.topology = topology.get().cloned();
        if code.needs_ranges() && !structure.parts.is_empty() {
            analysis.ranges = Some(analysis.follow_ranges(&solver).map_err(explain)?);
        }
        Ok(analysis)
    }

    /// Gives the responses of second order, where those are to be shown.
    fn study(
        &mut self,
        c: &mut Calc,
        solver: &Solver,
        topology: &Topology,
        walls: &[Walls],
        display: Display,
    ) -> Outcome<Shown> {
        let mut survey = Survey::new(self, &solver.frame, topology, walls);
        let chosen = survey.governing_situations();
        if self.structure.is_first_order {
            for &index in &chosen {
                survey.take_bays(c, index, None, &Blame::none(topology));
            }
            self.indices(Purpose::Strength).for_each(|it| survey.take_cross_sections(c, it, None));
            self.ratings = survey.finish(c);
            return Ok(Shown::default());
        }
        let work = chosen.len() * self.structure.bars.len();
        let is_affordable = work <= MOST_STUDIED;
        c.spend(f64::from(is_affordable) * work as f64 / MOST_STUDIED as f64)?;
        let (mut lowest, mut shown, mut is_whole) =
            (None::<Lowest>, Shown::default(), is_affordable);
        for index in self.indices(Purpose::Strength) {
            let solved = &self.solved[index];
            let is_chosen = chosen.contains(&index);
            let ties = Ties { solver, walls, solved, margin: &self.margin };
            let Some(studies) = (is_chosen && is_whole).then(|| ties.studies().ok()).flatten()
            else {
                survey.take_cross_sections(c, index, None);
                if is_chosen {
                    is_whole = false;
                    survey.take_bays(c, index, None, &Blame::none(topology));
                }
                continue;
            };
            for studied in &studies {
                survey.take_cross_sections(c, index, Some(studied));
                let (blame, mode) =
                    studied.blame(topology, &self.margin, !self.structure.parts.is_empty());
                survey.take_bays(c, index, Some(studied), &blame);
                let spinner = survey.spinner(index, studied, &solver.spinning);
                let found = self.lowest_of(index, studied, spinner, blame.driver);
                if lowest.as_ref().is_none_or(|it| found.factor < it.factor) {
                    let mode = mode.filter(|_| c.wants_figures() && found.factor > 0.0);
                    lowest = Some(Lowest { shape: mode.map(|it| studied.buckled(&it)), ..found });
                }
            }
            if display == Display::SecondOrder && solved.hung.is_none() {
                shown.take(index, solved, &studies, &self.margin);
            }
        }
        if !is_whole {
            let limit = MOST_STUDIED as f64;
            c.warn_unchecked(Message::new("buckling.not_analysed").number("limit", limit, COUNT));
        }
        (self.ratings, self.lowest, self.is_whole) = (survey.finish(c), lowest, is_whole);
        self.blame_driver(c, topology);
        Ok(shown)
    }

    /// Without its shape.
    fn lowest_of(
        &self,
        solved: usize,
        studied: &Studied,
        spinner: Option<usize>,
        driver: Option<usize>,
    ) -> Lowest {
        let (factor, needed) = (studied.buckling.factor, self.margin.load_factor.si());
        let (factor, driver, cause) = match (spinner, &self.solved[solved].hung) {
            (Some(member), _) => (0.0, Some(member), "buckling.spins"),
            (_, Some(hung)) if hung.is_top_heavy || factor == 0.0 => {
                (0.0, None, "buckling.rolls_over")
            }
            _ if studied.unopposed_tie.is_some() && factor < needed => {
                (factor, studied.unopposed_tie, "buckling.slack_tie")
            }
            _ if factor < 1.0 => (factor, driver, "buckling.past_critical"),
            _ => (factor, driver, "buckling.near_critical"),
        };
        // Forces that do not settle are as good as buckling.
        let factor =
            if studied.second_order.is_empty() { factor.min(0.999 * needed) } else { factor };
        Lowest { factor, solved, driver, cause, shape: None }
    }

    /// Where the whole buckles, the bay that drives it must not look sound.
    fn blame_driver(&mut self, c: &mut Calc, topology: &Topology) {
        let Some(Lowest { factor, solved, driver: Some(driver), .. }) = self.lowest else { return };
        let checks = c.trial(|c| _ = self.code.stability(c, &self.margin, ONE.of(factor)));
        let bays = topology.bays.iter().filter(|bay| bay.members().any(|it| it == driver));
        for member in bays.flat_map(|bay| bay.members()) {
            let rating = &mut self.ratings[member];
            if rating.governing.size() <= 1.0 && checks.iter().any(|check| !check.passes()) {
                rating.note(&checks, solved);
            }
        }
    }
}
