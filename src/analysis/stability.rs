//! One situation in the thin-walled solver: its second-order forces, and how it buckles.

use super::first_order::{Solved, Solver};
use super::lean::{Leaning, Pushes};
use super::lengths::Blame;
use super::loaded::{load_case, slackened};
use super::topology::Topology;
use super::{Fault, Response};
use crate::mechanics::frame::thin_walled::{
    Buckling, Deformation, Held, Mode, Model, Tangent, Walls,
};
use crate::mechanics::frame::{Frame, LoadCase, Vector};
use crate::structure::Margin;

/// Times the design load, above which a mode no longer matters, as in EN 1993-1-1.
pub const HARMLESS: f64 = 10.0;
const MOST_MODES: usize = 16;
/// A mode sways if a plain lean of the same shape would do this share of the work that drives it.
/// A cantilever's has 0.81, and that of a braced or twisting frame none.
const SWAYING: f64 = 0.7;
/// Along all the members together, for the drawing of a mode.
const DRAWN_POINTS: usize = 960;

/// The lowest mode: for each member, how evenly spaced points move and twist, to no particular scale.
#[derive(Clone)]
pub struct Buckled(pub Vec<Vec<(Vector, f64)>>);

pub struct Studied {
    /// As it hangs, and with its slack ties weakened.
    pub frame: Frame,
    /// By member; empty without ties.
    pub slack: Vec<bool>,
    /// A slack tie that would stop the lowest mode, if that went the other way.
    pub unopposed_tie: Option<usize>,
    pub case: LoadCase,
    pub model: Model,
    pub buckling: Buckling,
    /// At the design load, with each lean. Empty if it buckles first.
    pub second_order: Vec<Deformation>,
    pushes: Pushes,
}

impl Studied {
    /// With these ties slack, and leaning in the sense given, if one is.
    pub fn of(
        solver: &Solver,
        walls: &[Walls],
        solved: &Solved,
        margin: &Margin,
        (slack, sense): (Vec<bool>, Option<f64>),
    ) -> Result<Self, Fault> {
        let (case, response) = (load_case(solver.structure, solved.situation), &solved.response);
        let (frame, case, held, pushes) = match &solved.hung {
            Some(hung) => (&hung.frame, hung.loaded(&case), Held::ByGravity, Pushes::default()),
            None => (&solver.frame, case, Held::BySupports, Pushes::of(&solver.frame, response)),
        };
        let frame = slackened(frame, &slack).into_owned();
        let model = Model::new(&frame, walls, &case, held)?;
        let tangent = model.tangent(margin.load_factor.si());
        let leaning =
            Leaning { solver, case: &case, response, margin, pushes: &pushes, slack: &slack };
        let second_order =
            tangent.as_ref().and_then(|it| under_leans(&model, it, leaning.forces(sense)));
        let (second_order, buckling) =
            (second_order.unwrap_or_default(), model.buckling(margin.load_factor.si(), tangent));
        Ok(Self { frame, slack, unopposed_tie: None, case, model, buckling, second_order, pushes })
    }

    /// What one of its states shows.
    pub fn response(&self, state: &Deformation) -> Response {
        Response::sampled(&self.frame, &self.model, state).with_slack(&self.slack)
    }

    /// With the lowest mode. Where no member is checked, no other is looked for.
    pub fn blame(
        &self,
        topology: &Topology,
        margin: &Margin,
        is_checked: bool,
    ) -> (Blame, Option<Mode>) {
        let enough = (HARMLESS * margin.load_factor.si()).max(2.0 * self.buckling.factor);
        let (modes, seen_up_to) =
            self.model.modes(&self.buckling, enough, if is_checked { MOST_MODES } else { 1 });
        let blame = match self.buckling.factor {
            0.0 => Blame::none(topology),
            _ => Blame::of(
                &self.model,
                topology,
                &modes,
                |mode| !(margin.lean_covers_sway && self.sways(mode)),
                seen_up_to,
                enough.min(HARMLESS * margin.load_factor.si()),
            ),
        };
        (blame, modes.into_iter().next())
    }

    /// Whether the leans set this mode off, so that the second-order forces have allowed for it.
    fn sways(&self, mode: &Mode) -> bool {
        let work = |of: &dyn Fn(usize) -> f64| -> f64 {
            self.pushes.0.iter().map(|&(node, push)| push * of(node)).sum()
        };
        let [x, y] = [0, 1].map(|axis| work(&|node| self.model.moved_in(mode, node)[axis]));
        let of_lean = work(&|node| self.frame.nodes[node][2]);
        !self.second_order.is_empty() && x * x + y * y > SWAYING * of_lean * self.model.work(mode)
    }

    pub fn buckled(&self, mode: &Mode) -> Buckled {
        let count = self.frame.members.len();
        let fits = |&steps: &u8| usize::from(steps) * count <= DRAWN_POINTS;
        let steps = [48, 24, 12].into_iter().find(fits).unwrap_or(4);
        Buckled((0..count).map(|member| self.model.buckled(mode, member, steps)).collect())
    }
}

fn under_leans(
    model: &Model,
    tangent: &Tangent,
    mut leans: Vec<Vec<(usize, Vector)>>,
) -> Option<Vec<Deformation>> {
    if leans.len() < 2 {
        leans.push(Vec::new());
    }
    leans.into_iter().map(|forces| model.second_order(tangent, forces)).collect()
}
