//! What all cranes share: the rated load, the hoist, the code's test loads, and the reactions.

mod footing;
mod hoist;
mod pad;
mod stiff_joints;
mod track;
mod winch;

pub use footing::{Base, BaseInputs};
pub use hoist::{Hoist, HoistInputs};
pub use pad::Standing;
pub use stiff_joints::{check_rigid, with_rigid_ends};
pub use track::{Runway, check_deflection};
pub use winch::{Winch, WinchInputs};

use crate::analysis::{Analysis, Purpose, SOLVER, Viewpoint, furthest};
use crate::calc::prelude::*;
use crate::calc::{Name, Unit};
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{SectionHandle, SectionRow};
use crate::codes::{Code, Scope};
use crate::elements::joints::member_end::Ends;
use crate::elements::material::STRUCTURAL_STEELS;
use crate::elements::workshop::{self, Shop, Workshop};
use crate::mechanics::frame::{Direction, Release};
use crate::structure::fatigue::Cycle;
use crate::structure::{Member, Structure};

/// The ends of a truss's member. Welded ones are also checked [`with_rigid_ends`].
pub const PINNED: [Release; 2] = [Release { torsion: false, ..Release::BALL }, Release::BALL];

pub struct Crane<Hoisting = HoistInputs> {
    pub code: Code,
    pub load: Term,
    pub material: &'static Material,
    pub hoist: Hoisting,
    pub workshop: Workshop,
    /// For the views of its model.
    pub viewpoint: Viewpoint,
}

impl Crane {
    /// The inputs of `read_job` follow the rated load, and those of `read_parts` the hoist.
    pub fn read<Job, Parts>(
        form: &mut Form,
        mass: f64,
        read_job: fn(&mut Form) -> Job,
        read_parts: fn(&mut Form, &Code) -> Parts,
    ) -> (Self, Job, Parts) {
        Self::read_with(form, mass, read_job, HoistInputs::read, read_parts)
    }
}

impl<Hoisting> Crane<Hoisting> {
    /// The same, for a crane that lifts with something else than a hoist on a trolley.
    pub fn read_with<Job, Parts>(
        form: &mut Form,
        mass: f64,
        read_job: fn(&mut Form) -> Job,
        read_hoist: fn(&mut Form) -> Hoisting,
        read_parts: fn(&mut Form, &Code) -> Parts,
    ) -> (Self, Job, Parts) {
        form.group("load");
        let load = form.number("load.mass", "m", KG, 10.0, 1e5).primary().default(mass);
        let job = read_job(form);
        let material = form.choice("material", &STRUCTURAL_STEELS).default("S355");
        let code = Code::read(form, Scope::Crane);
        let hoist = read_hoist(form);
        let parts = read_parts(form, &code);
        let (workshop, viewpoint) = (Workshop::read(form), Viewpoint::read(form, [35.0, 20.0]));
        (Self { code, load, material, hoist, workshop, viewpoint }, job, parts)
    }

    pub fn shop(&self) -> Shop<'_> {
        Shop { code: &self.code, workshop: &self.workshop, material: self.material }
    }

    /// Like `ends` of a `member`.
    pub fn ends<'a>(
        &'a self,
        analysis: &'a Analysis<'a>,
        member: &'a Member,
        ends: &'a [(usize, usize)],
    ) -> Ends<'a> {
        let Shop { code, workshop, material } = self.shop();
        Ends { analysis, code, workshop, material, member, ends }
    }

    /// Gives the structure its combinations. If a support `can_lift`, own weight relieves it the least.
    pub fn combine(&self, c: &mut Calc, s: &mut Structure, runway: &Runway, can_lift: bool) {
        s.combinations = self.code.combinations(c, &s.actions);
        if !can_lift {
            return;
        }
        let mut relieved = self.code.relieved(&s.actions, &s.combinations);
        // The hoist levers on a support as its load does, so the load makes up what is taken off it.
        let (own, share) = (Structure::OWN_WEIGHT, (runway.hoist.mass / self.load).si());
        for (light, heavy) in
            relieved.iter_mut().zip(s.combinations.iter().filter(|it| it.for_strength))
        {
            light.factors[runway.actions[0]] += share * (heavy.factors[own] - light.factors[own]);
            c.assume("crane.hoist_stays_heavy");
        }
        s.combinations.extend(relieved);
    }

    /// Makes a stock section the structure's next part.
    pub fn add(
        &self,
        c: &mut Calc,
        s: &mut Structure,
        name: &'static str,
        row: &SectionHandle,
    ) -> Member {
        workshop::add_part(c, s, &self.code, name, row, self.material).1
    }

    /// Lists `count` pieces of a part in its own group, and gives their surface.
    pub fn cut(
        &self,
        c: &mut Calc,
        name: &'static str,
        (row, member): (&SectionRow, &Member),
        count: f64,
        length: Term,
    ) -> Term {
        c.group(name);
        self.workshop.list_pieces(c, name, count, (row, self.material), length);
        count * workshop::surface(member, length)
    }

    /// How much of the foot's moment comes and goes when the loaded crane slews through an `angle`.
    pub fn swing(&self, angle: Term, reach: Term, foot: &Standing) -> Cycle {
        let chord = (2.0 * (angle / 2.0).sin().si()).max(1.0);
        let steady = 1.0 - (self.load * gravity() * reach / foot.moment_at_rest).si();
        Cycle::Range {
            of_design: chord * self.code.working_share(),
            loads: None,
            steady: steady.max(0.0),
        }
    }

    /// Lists the finish on this `area`, and writes the test loads and what the plate has to say.
    pub fn finish(&self, c: &mut Calc, area: Term) {
        self.workshop.finish(c, area);
        c.group("marking");
        let own = c.listed_mass("marking.own_mass", "m_0", &[]);
        let rated = c.step("marking.rated_load", "m_WLL", KG, self.load);
        self.code.proof_load(c, rated);
        self.code.marking(c, rated, own);
        c.expect(&[LimitState::Vibration]);
        c.not_checked("crane.not_checked");
    }
}

/// The input `slewing.angle`.
pub fn read_slewing(form: &mut Form) -> Term {
    let angle = form.number("slewing.angle", "ψ", DEG, 0.0, 180.0);
    angle.folded().source(Source::assumed("source.usual_duty")).default(90.0)
}

/// What the crane does to the building at each of these nodes, numbered from one: at rest, and the
/// design values. Forces are positive downward. The least is given where a support `can_lift`.
pub fn write_reactions(c: &mut Calc, analysis: &Analysis, nodes: &[usize], can_lift: bool) {
    use Direction::*;
    const SIZES: [(&str, &str, Direction, Unit); 5] = [
        ("reaction.#.along", "H_x", X, KN),
        ("reaction.#.across", "H_y", Y, KN),
        ("reaction.#.roll", "M_x", AboutX, KNM),
        ("reaction.#.pitch", "M_y", AboutY, KNM),
        ("reaction.#.yaw", "M_z", AboutZ, KNM),
    ];
    c.group("reactions");
    for (number, &node) in (1..).zip(nodes).filter(|_| c.wants_values()).collect::<Vec<_>>() {
        let mut write = |key, symbol, unit, value: f64| {
            c.solved(Name::with_item(key, number), symbol, unit, value, SOLVER, &[])
        };
        let [least, greatest] = analysis.reaction(Purpose::Strength, node, Z);
        write("reaction.#.at_rest", "R_0", KN, analysis.reaction(Purpose::Deflection, node, Z)[1]);
        write("reaction.#.max", "R_max", KN, greatest);
        if can_lift {
            write("reaction.#.min", "R_min", KN, least);
        }
        for (key, symbol, direction, unit) in SIZES {
            let size =
                furthest(analysis.reaction(Purpose::Strength, node, direction).into_iter()).abs();
            if size > 1e-6 * greatest.abs() {
                write(key, symbol, unit, size);
            }
        }
    }
}
