//! The lifting carriage and the fork frame that tilts in it, estimated as one frame of beams.

mod frame;

use std::sync::{Arc, LazyLock};

use super::actions::{Actions, STARTING};
use super::{ASSUMED, AssumedMass, RATES, StackerCrane, THESIS};
use crate::analysis::{Analysis, Purpose, furthest};
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{Family, SectionRow};
use crate::elements::material::STRUCTURAL_STEELS;
use crate::elements::{section, workshop};
use crate::machines::published::framework;
use crate::mechanics::frame::Direction;
use crate::structure::{Demand, Structure};
use frame::{CARRIAGE, FORK_FRAME};

const RELEASED: ReleasedIds =
    &[("member.equivalent_stress", "weldment.stress"), ("member.combined", "weldment.stress")];
const MODEL: Source = Source::estimate("source.carriage_frame");
/// The groups whose parts are lifted.
const LIFTED: [&str; 6] =
    ["forks", "fork_frame", "gear", "tilt_motor", "carriage", "carriage_rollers"];

static TUBES: LazyLock<Vec<&SectionRow>> = LazyLock::new(|| {
    let mut tubes = section::of_families(&[Family::HotFinishedTube]);
    tubes.retain(|tube| (80.0..=300.0).contains(&tube.shape.height()));
    tubes
});

pub struct Carriage {
    mass: AssumedMass,
    pub height: Term,
    pub reach: Term,
    pub width: Term,
    pub section: &'static SectionRow,
    pub material: &'static Material,
    fittings: Term,
    pub safety: Term,
    pub fork_section: &'static SectionRow,
    pub fork_pitch: Term,
    pub plate_pitch: Term,
    fork_fittings: Term,
    deflection_limit: Term,
    pub forks_mass: Term,
    forks_down: Term,
    forks_up: Term,
    forks_price: Term,
}

/// The carriage, ready to be analysed.
pub struct Modelled {
    pub structure: Structure,
    /// About the aisle, with the forks out.
    pub moment: Term,
    rope: usize,
    rollers: [usize; 4],
}

impl Carriage {
    pub fn read(form: &mut Form) -> Self {
        let length = |form: &mut Form, key, symbol, default| {
            form.number(key, symbol, MM, 200.0, 5000.0).source(ASSUMED).default(default)
        };
        let allowance = |form: &mut Form, key, symbol, default| {
            form.number(key, symbol, KG, 0.0, 5000.0).folded().source(ASSUMED).default(default)
        };
        form.group("forks");
        let forks_mass = allowance(form, "forks.mass", "m_F", 215.0);
        let forks_down =
            form.number("forks.load_down", "F_d,0", N, 0.0, 1e6).source(THESIS).default(8500.0);
        let forks_up =
            form.number("forks.load_up", "F_u,0", N, 0.0, 1e6).source(THESIS).default(4000.0);
        form.group("fork_frame");
        let fork_section = form
            .choice("fork_frame.section", &TUBES)
            .source(ASSUMED)
            .sized()
            .default("SHS 140x140x8");
        let fork_pitch = length(form, "fork_frame.fork_pitch", "a_F", 400.0);
        let plate_pitch = length(form, "fork_frame.plate_pitch", "b_F", 950.0);
        let fork_fittings = allowance(form, "fork_frame.fittings", "m_fF", 110.0);
        let deflection_limit = form.number("carriage.deflection_limit", "w_lim", MM, 0.1, 100.0);
        let deflection_limit = deflection_limit.source(ASSUMED).default(7.5);
        form.group("carriage");
        Self {
            mass: AssumedMass::read(form, "carriage.mass", "m_C", 1040.2),
            section: form
                .choice("carriage.section", &TUBES)
                .source(ASSUMED)
                .sized()
                .default("RHS 160x80x6.3"),
            material: form.choice("carriage.material", &STRUCTURAL_STEELS).default("S355"),
            height: form
                .number("carriage.height", "h_C", MM, 300.0, 5000.0)
                .source(ASSUMED)
                .sizes(&[1250.0, 1600.0, 2000.0, 2400.0, 3200.0])
                .default(1600.0),
            reach: length(form, "carriage.reach", "l_C", 1500.0),
            width: length(form, "carriage.width", "b_C", 700.0),
            fittings: allowance(form, "carriage.fittings", "m_fC", 220.0),
            safety: form
                .factor("carriage.safety_factor", "k_C", 1.0, 10.0)
                .source(ASSUMED)
                .default(2.0),
            fork_section,
            fork_pitch,
            plate_pitch,
            fork_fittings,
            deflection_limit,
            forks_mass,
            forks_down,
            forks_up,
            forks_price: form.price("price.forks", CZK, RATES).default(260_000.0),
        }
    }
}

impl StackerCrane {
    pub(super) fn list_carriage(&self, c: &mut Calc) {
        let (carriage, price) = (&self.carriage, self.structure.steel_price);
        let Carriage { reach, height, width, plate_pitch, .. } = *carriage;
        c.group("forks");
        c.part("forks.unit", Category::Bought, 1.0)
            .weighing(carriage.forks_mass)
            .priced_each(carriage.forks_price);
        let mut weldment = |group,
                            row,
                            pieces: [(&'static str, f64, Term); 3],
                            (name, plates): (&'static str, Term)| {
            c.group(group);
            for (key, count, length) in pieces {
                section::list_pieces(c, key, count, (row, carriage.material), length, price);
            }
            c.part(name, Category::Material, 1.0).by_weight(plates, price);
        };
        let pieces = [
            ("fork_frame.spine", 1.0, reach),
            ("fork_frame.bearer", 2.0, plate_pitch),
            ("fork_frame.lever", 1.0, height),
        ];
        weldment(
            "fork_frame",
            carriage.fork_section,
            pieces,
            ("fork_frame.fittings", carriage.fork_fittings),
        );
        let pieces = [
            ("carriage.upright", 2.0, height),
            ("carriage.arm", 2.0, reach),
            ("carriage.cross_member", 3.0, width),
        ];
        weldment("carriage", carriage.section, pieces, ("carriage.fittings", carriage.fittings));
        c.group("carriage_rollers");
        self.rollers.carriage.list(c, self.rollers.price);
    }

    pub(super) fn carriage_mass(&self, c: &mut Calc) -> Term {
        c.group("carriage");
        let listed = c.listed_mass("carriage.listed_mass", "m_C,l", &LIFTED);
        self.carriage.mass.against(c, listed)
    }

    /// The forks' maker gives loads for one pallet; a heavier one raises them by statics.
    fn fork_loads(&self, c: &mut Calc, tilt_moment: Term) -> [Term; 2] {
        let Carriage { forks_down: down, forks_up: up, plate_pitch: b, forks_mass, .. } =
            self.carriage;
        c.group("forks");
        let weight = (2.0 * (down - up)).max((self.load + forks_mass) * gravity());
        let weight = c.step("forks.weight", "G_F", N, weight);
        let moment = c.step("forks.moment", "M_F", NM, ((down + up) * b).max(tilt_moment));
        c.step("forks.force_down", "F_d", N, moment / (2.0 * b) + weight / 4.0);
        c.step("forks.force_up", "F_u", N, moment / (2.0 * b) - weight / 4.0);
        c.not_checked("forks.left_out");
        [weight, moment]
    }

    pub(super) fn model_carriage(
        &self,
        c: &mut Calc,
        actions: &Actions,
        tilt_moment: Term,
    ) -> Outcome<Modelled> {
        let carriage = &self.carriage;
        let widest = frame::WIDEST_FORK_PITCH * carriage.reach;
        c.require_below(
            carriage.fork_pitch,
            widest,
            MM,
            "fork_frame.fork_pitch",
            "fork_frame.too_wide",
        )?;
        let (loads, code, mut s) =
            (self.fork_loads(c, tilt_moment), &actions.code, actions.structure.clone());
        for (name, row) in [("carriage", carriage.section), ("fork_frame", carriage.fork_section)] {
            let (_, member) = workshop::add_stock(
                c,
                &mut s,
                code,
                name,
                &Arc::new(row.clone()),
                carriage.material,
            );
            let walls =
                Demand { stocky_walls: Some(member.strength.yield_strength), ..Demand::default() };
            c.named(name, |c| code.member(c, &member, &walls));
        }
        // It feels no start, as the forks are in by then.
        s.combinations.retain(|it| it.factors[STARTING] >= 0.0);
        let (rope, rollers) = carriage.describe(&mut s, loads, self.tilt.motor_mass());
        Ok(Modelled { structure: s, moment: loads[1], rope, rollers })
    }

    /// Gives the largest working force on a roller.
    pub(super) fn check_carriage(
        &self,
        c: &mut Calc,
        analysis: &Analysis,
        model: &Modelled,
        dynamic: Term,
    ) -> Term {
        for part in [CARRIAGE, FORK_FRAME] {
            framework::check_in_full(c, analysis, part, RELEASED);
        }
        let working = |c: &mut Calc, key, symbol, unit, at_rest: f64| {
            c.solved(
                key,
                symbol,
                unit,
                dynamic.si() * at_rest.abs(),
                MODEL,
                &[model.moment, dynamic],
            )
        };
        let sag = analysis.deflection(&(0..model.structure.bars.len() - 1), [0.0, 0.0, 1.0]);
        let deflection = working(c, "carriage.deflection", "w", MM, sag);
        c.check("carriage.deflection", MM, deflection, self.carriage.deflection_limit, MODEL)
            .service();

        c.group("carriage");
        let reaction = |node, direction| analysis.reaction(Purpose::Deflection, node, direction)[0];
        let on_rollers = model
            .rollers
            .iter()
            .flat_map(|&it| [Direction::X, Direction::Y].map(|way| reaction(it, way)));
        let roller_force = working(c, "carriage.roller_force", "F_r", N, furthest(on_rollers));
        working(c, "carriage.rope_load", "F_z", N, reaction(model.rope, Direction::Z));
        c.warn("carriage.estimate");
        c.not_checked("carriage.left_out");
        roller_force
    }
}
