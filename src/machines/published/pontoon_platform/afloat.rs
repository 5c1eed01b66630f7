//! The floats and the modules: masses, heel under way, and trim while the frame comes aboard.

use super::upper_frame::{GRATING_THICKNESS, Sliding};
use super::{PRICES, Platform, THESIS};
use crate::calc::chart::{Axis, Figure, Panel, Plot};
use crate::calc::prelude::*;
use crate::elements::flotation::{Floats, Hull, righting_figure};
use crate::elements::typed;
use crate::mechanics::flotation::Weight;

/// The default float's size in mm, the load that its maker allows, and an estimate of its mass.
const DEFAULT_FLOAT: [f64; 3] = [1200.0, 600.0, 600.0];
const DEFAULT_CAPACITY: f64 = 241.0;
const DEFAULT_MASS: f64 = 22.0;

pub struct Buoyancy {
    pub floats: Floats,
    capacity: Term,
    structure_mass: Option<Term>,
    pub heeling_moment: Term,
    loading_freeboard: Term,
    pub modules_along: Term,
    pub modules_across: Term,
    price: Term,
}

/// All the modules together.
pub struct Raft {
    pub hull: Hull,
    /// The floats of one module.
    pub module: Hull,
    /// Of one module, without its sliding frame.
    pub hull_mass: Term,
    structure_mass: Term,
    pub sliding_mass: Term,
    pub hull_height: Term,
    pub deck_height: Term,
}

/// The volume of a float over that of the default one.
fn relative_volume(size: [f64; 3]) -> f64 {
    size.iter().product::<f64>() / DEFAULT_FLOAT.iter().product::<f64>()
}

fn float_sizes() -> Vec<Pick> {
    let pick = |size @ [length, width, height]: [f64; 3]| {
        let pick = Pick::new(format!("{length}x{width}x{height}"))
            .source(Source::assumed("source.usual_size"));
        let pick = pick.fill_all(&["float.length", "float.width", "float.height"], size);
        pick.fill("float.capacity", (DEFAULT_CAPACITY * relative_volume(size)).floor())
    };
    [
        [1200.0, 600.0, 400.0],
        DEFAULT_FLOAT,
        [1200.0, 600.0, 800.0],
        [1200.0, 800.0, 600.0],
        [1200.0, 800.0, 800.0],
        [1350.0, 1200.0, 800.0],
        [1350.0, 1200.0, 1000.0],
    ]
    .map(pick)
    .into()
}

impl Buoyancy {
    pub fn read(form: &mut Form) -> Self {
        form.group("modules");
        let modules_along = form.number("modules.along", "N_x", COUNT, 1.0, 6.0).default(1.0);
        let modules_across = form.number("modules.across", "N_y", COUNT, 1.0, 6.0).default(1.0);
        form.group("floats");
        let structure_mass = form
            .number("structure.mass", "m_k", KG, 50.0, 1e5)
            .source(THESIS)
            .follows_parts()
            .optional(Some(1500.0));
        form.picker("float.size", float_sizes);
        Self {
            modules_along,
            modules_across,
            structure_mass,
            capacity: form
                .number("float.capacity", "m_f", KG, 5.0, 1e5)
                .source(Source::second_hand("source.maker"))
                .default(DEFAULT_CAPACITY),
            floats: Floats::read(form),
            heeling_moment: form
                .number("flotation.heeling_moment", "M_h", NM, 0.0, 1e6)
                .default(0.0),
            price: form.price("price.float", CZK, PRICES).default(5372.0),
            loading_freeboard: {
                form.group("loading");
                form.number("loading.min_freeboard", "f_min", MM, 0.0, 2000.0)
                    .source(Source::assumed("source.calm_water"))
                    .default(0.0)
            },
        }
    }

    pub fn modules(&self) -> Term {
        self.modules_along * self.modules_across
    }

    /// How many edges two modules share.
    pub fn joints(&self) -> f64 {
        2.0 * self.modules().si() - self.modules_along.si() - self.modules_across.si()
    }

    pub fn list(&self, c: &mut Calc, modules: f64) {
        let floats = &self.floats;
        let size @ [length, width, height] =
            [floats.length, floats.width, floats.height].map(|size| size.to(MM));
        c.group("floats");
        let part =
            c.part("part.float", Category::Bought, (floats.along * floats.across).si() * modules);
        part.weighing(KG.of(DEFAULT_MASS * relative_volume(size)))
            .priced_by(relative_volume(size).into(), self.price);
        part.designated(format_args!(
            "{length:.0}x{width:.0}x{height:.0}, {:.0} kg",
            self.capacity.to(KG)
        ));
    }
}

impl Platform {
    /// The masses and their heights above the floats' bottom, once every part is listed.
    pub(super) fn weigh(&self, c: &mut Calc, upper: &Sliding) -> Outcome<Raft> {
        let Self { buoyancy, lower, wheels, .. } = self;
        let (floats, frame, depth) =
            (&buoyancy.floats, [lower.length, lower.width], lower.profiles[0].height);
        c.group("floats");
        let hull = floats.hull(c, frame, [buoyancy.modules_along, buoyancy.modules_across])?;
        let module = floats.hull(c, frame, [1.0.into(); 2])?;
        let listed = c.listed_mass("structure.listed_mass", "m_list", &[]) / buoyancy.modules();
        let sliding_mass =
            c.step("structure.sliding_mass", "m_s", KG, upper.mass + 4.0 * wheels.mass);
        let least =
            c.step("structure.least_mass", "m_k,min", KG, listed + upper.mass - upper.listed_mass);
        let structure_mass =
            typed::mass(c, "structure.mass", "m_k", buoyancy.structure_mass, least);
        let hull_mass =
            c.step("structure.hull_mass", "m_h", KG, structure_mass.max(least) - sliding_mass);
        let hull_height = c.step("structure.hull_height", "z_h", MM, floats.height + depth / 2.0);
        let deck = floats.height
            + depth
            + wheels.overall_height()
            + self.upper.profile_height
            + MM.of(GRATING_THICKNESS);
        let deck_height = c.step("structure.deck_height", "z_d", MM, deck);
        Ok(Raft { hull, module, hull_mass, structure_mass, sliding_mass, hull_height, deck_height })
    }

    /// Gives the steepest trim while loading, unless the platform is lost before.
    pub(super) fn check_afloat(&self, c: &mut Calc, raft: &Raft) -> Option<Term> {
        let Self { buoyancy, cargo, .. } = self;
        let (floats, modules) = (&buoyancy.floats, buoyancy.modules());
        c.group("floats");
        self.check_capacity(c, raft);
        let one = raft.hull_mass + raft.sliding_mass + cargo.mass;
        let mass = c.step("flotation.mass", "m", KG, modules * one);
        let moment = raft.hull_mass * raft.hull_height
            + raft.sliding_mass * raft.deck_height
            + cargo.mass * (raft.deck_height + cargo.height);
        let height = c.step("flotation.gravity_height", "KG", MM, moment / one);
        floats.check_upright(
            c,
            &raft.hull,
            modules * floats.along * floats.across,
            mass,
            height,
        )?;

        let cases: Vec<Weight> = self.heel_cases(raft).map(|files| Weight::total(&files)).collect();
        c.figure(|| righting_figure(&raft.hull.across, self.fully_laden(raft)));
        let heel = floats.check_angle(
            c,
            "heel",
            &raft.hull.across,
            &cases,
            &[mass, height, cargo.offset, buoyancy.heeling_moment],
        )?;
        floats.check_freeboard(c, "heel", heel.deepest_draught, floats.min_freeboard);
        self.check_loading(c, raft, heel.angle)
    }

    fn check_capacity(&self, c: &mut Calc, raft: &Raft) {
        let Buoyancy { floats, capacity, .. } = &self.buoyancy;
        let required = c.step(
            "floats.required",
            "n_min",
            ONE,
            (self.cargo.mass + raft.structure_mass) / *capacity,
        );
        c.check(
            "floats.capacity",
            ONE,
            required,
            floats.along * floats.across,
            Source::second_hand("source.maker"),
        );
        let displaced = floats.water_density * floats.length * floats.width * floats.height;
        c.check("float.capacity", KG, *capacity, displaced, Source::MECHANICS).fit();
        c.assume("floats.assumed");
    }

    fn check_loading(&self, c: &mut Calc, raft: &Raft, heel: Term) -> Option<Term> {
        let Self { buoyancy, wheels, .. } = self;
        c.group("loading");
        c.assume("loading.model");
        c.figure(|| self.loading_figure(raft));
        let cases: Vec<Weight> = self.trim_cases(raft).map(|rows| Weight::total(&rows)).collect();
        let given = [
            raft.hull_mass,
            raft.sliding_mass,
            self.cargo.mass,
            self.lower.length,
            wheels.wheelbase,
        ];
        let trim = buoyancy.floats.check_angle(c, "loading", &raft.hull.along, &cases, &given)?;
        let corner =
            trim.deepest_draught + buoyancy.modules_across * self.lower.width / 2.0 * heel.tan();
        let corner = c.step("loading.corner_draught", "T_c", MM, corner);
        buoyancy.floats.check_freeboard(c, "loading", corner, buoyancy.loading_freeboard);
        Some(trim.angle)
    }

    fn loading_figure(&self, raft: &Raft) -> Figure {
        let (wheelbase, floats) = (self.wheels.wheelbase.si(), &raft.hull.along);
        let stretch = |from: f64, to: f64| {
            (0..=20).map(move |step| from + (to - from) * f64::from(step) / 20.0)
        };
        let travels = stretch(0.0, wheelbase - 1e-9)
            .chain(stretch(wheelbase, (self.lower.length.si() + wheelbase) / 2.0));
        let attitudes: Vec<_> = travels
            .filter_map(|travel| Some((travel, floats.attitude(self.boarding(raft, travel))?)))
            .collect();
        let angles = attitudes.iter().map(|(travel, found)| [*travel, found.angle]).collect();
        let freeboards = attitudes
            .iter()
            .map(|(travel, found)| [*travel, floats.height - found.deepest_draught])
            .collect();
        let panels = [
            Plot::new(Axis::new("axis.trim", DEG), angles),
            Plot::new(Axis::new("axis.freeboard", MM), freeboards),
        ];
        Figure::new("loading.course", Axis::new("axis.travel", MM), panels.map(Panel::Plot).into())
    }
}
