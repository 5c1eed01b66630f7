//! A pair of unshifted external spur gears: pitting and root fatigue after ISO 6336.

pub mod tooth;

use crate::calc::drawing::{Point, polar};
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;

const STANDARD: Source = Source::recalled("ISO 6336");
const FACTORS: Source = Source::assumed("source.gear_factors");
const STRENGTHS: Source = Source::second_hand("ČSN 13 242; Čechmánek 2021");
const MODULES: [f64; 12] = [1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0];
const WIDTHS: [f64; 9] = [20.0, 30.0, 40.0, 50.0, 60.0, 75.0, 100.0, 125.0, 160.0];
/// In modules: the depth of a rim, teeth included.
const RIM: f64 = 8.0;

pub struct SpurGear {
    pub module: Term,
    pub teeth: Term,
    pub width: Term,
    /// Of the pinion, then of the wheel.
    contact_limits: [Term; 2],
    root_limits: [Term; 2],
    application: Term,
    distribution: Term,
    lubrication: Term,
    reversal: Term,
    contact_safety: Term,
    root_safety: Term,
    price: Term,
}

pub struct Mesh {
    pub pinion_diameter: Term,
    pub centre_distance: Term,
    /// Along the line of action.
    pub force: Term,
}

/// What the two gears share.
#[derive(Clone, Copy)]
struct Loading {
    contact_ratio: Term,
    contact_stress: Term,
    root_stress: Term,
}

/// One of the two gears: its teeth, and the tangent of the pressure angle at their tips.
#[derive(Clone, Copy)]
struct Flank {
    teeth: Term,
    tip: Term,
}

fn pressure_angle() -> Term {
    DEG.named("α", tooth::PRESSURE_ANGLE)
}

impl SpurGear {
    pub fn read(form: &mut Form) -> Self {
        let module = form.number("gear.module", "m_n", MM, 0.5, 50.0).sizes(&MODULES).default(8.0);
        let teeth =
            form.number("gear.pinion_teeth", "z_1", COUNT, 14.0, 150.0).adjustable().default(19.0);
        let width = form.number("gear.width", "b", MM, 3.0, 600.0).sizes(&WIDTHS).default(75.0);
        let mut limit = |key, symbol, default| {
            form.number(key, symbol, MPA, 50.0, 1700.0).folded().source(STRENGTHS).default(default)
        };
        let contact_limits = [
            limit("gear.pinion_contact_limit", "σ_Hlim1", 930.0),
            limit("gear.wheel_contact_limit", "σ_Hlim2", 690.0),
        ];
        let root_limits = [
            limit("gear.pinion_root_limit", "σ_FE1", 580.0),
            limit("gear.wheel_root_limit", "σ_FE2", 512.0),
        ];
        let mut factor = |key, symbol, min, max, default| {
            form.factor(key, symbol, min, max).source(FACTORS).default(default)
        };
        Self {
            module,
            teeth,
            width,
            contact_limits,
            root_limits,
            application: factor("gear.application_factor", "K_A", 1.0, 3.0, 1.25),
            distribution: factor("gear.load_factor", "K_vβα", 1.0, 5.0, 1.5),
            lubrication: factor("gear.lubrication_factor", "Z_LvR", 0.5, 1.0, 0.85),
            reversal: factor("gear.reversal_factor", "Y_M", 0.5, 1.0, 0.7),
            contact_safety: factor("gear.contact_safety", "S_Hmin", 1.0, 3.0, 1.1),
            root_safety: factor("gear.root_safety", "S_Fmin", 1.0, 5.0, 1.5),
            price: form
                .price("price.gear", CZK_PER_KG, Source::estimate("source.gear_price"))
                .default(650.0),
        }
    }

    /// `torque` acts on the pinion, and the wheel has `ratio` times its teeth.
    pub fn check(&self, c: &mut Calc, torque: Term, ratio: Term) -> Mesh {
        let (m, z, b, alpha) = (self.module, self.teeth, self.width, pressure_angle());
        let d = c.step("gear.pinion_diameter", "d_1", MM, m * z);
        let wheel_teeth = c.step("gear.wheel_teeth", "z_2", ONE, ratio * z);
        let centre_distance =
            c.step("gear.centre_distance", "a_w", MM, m * (z + wheel_teeth) / 2.0);
        c.check("gear.undercut", ONE, 17.0.into(), z, Source::GEOMETRY).fit();
        c.check("gear.width", MM, b, d, FACTORS).fit();
        let mut flank = |key: &'static str, symbol, teeth: Term| {
            let tip = (((teeth + 2.0) / (teeth * alpha.cos())).squared() - 1.0).sqrt();
            Flank { teeth, tip: c.step(key, symbol, ONE, tip) }
        };
        let pinion = flank("gear.pinion_tip", "τ_1", z);
        let wheel = flank("gear.wheel_tip", "τ_2", wheel_teeth);
        let path = |flank: Flank| flank.teeth * (flank.tip - alpha.tan());
        let contact_ratio =
            c.step("gear.contact_ratio", "ε_α", ONE, (path(pinion) + path(wheel)) / (2.0 * pi()));

        let tangential = c.step("gear.tangential_force", "F_t", N, 2.0 * torque / d);
        let force = c.step("gear.tooth_force", "F_n", N, tangential / alpha.cos());
        let factored = self.application * self.distribution * tangential;
        let loading = self.loading(c, factored, [d, ratio, contact_ratio]);
        c.named("pinion", |c| self.check_teeth(c, 0, loading, pinion, wheel));
        c.named("gear_wheel", |c| self.check_teeth(c, 1, loading, wheel, pinion));
        c.not_checked("gear.left_out");
        Mesh { pinion_diameter: d, centre_distance, force }
    }

    fn loading(&self, c: &mut Calc, force: Term, [d, u, contact_ratio]: [Term; 3]) -> Loading {
        let (b, alpha) = (self.width, pressure_angle());
        let force = c.step("gear.factored_force", "F_d", N, force);
        let zone =
            c.step("gear.zone_factor", "Z_H", ONE, (2.0 / (alpha.sin() * alpha.cos())).sqrt());
        let overlap =
            c.step("gear.overlap_factor", "Z_ε", ONE, ((4.0 - contact_ratio) / 3.0).sqrt());
        let elasticity = MPA.named("E", STEEL.elastic_modulus)
            / (2.0 * pi() * (1.0 - ONE.named("ν", 0.3).squared()));
        let contact = zone * overlap * (elasticity * force / (b * d) * (u + 1.0) / u).sqrt();
        let contact_stress = c.step("gear.pitch_stress", "σ_H0", MPA, contact);
        c.cite(STANDARD);
        let root = force / (b * self.module) * (0.25 + 0.75 / contact_ratio);
        let root_stress = c.step("gear.nominal_root_stress", "σ_F0", MPA, root);
        c.cite(STANDARD);
        Loading { contact_ratio, contact_stress, root_stress }
    }

    fn check_teeth(&self, c: &mut Calc, gear: usize, loading: Loading, own: Flank, mate: Flank) {
        let own_curve = own.tip - 2.0 * pi() / own.teeth;
        let mate_curve = mate.tip - (loading.contact_ratio - 1.0) * 2.0 * pi() / mate.teeth;
        let single_pair = (pressure_angle().tan() / (own_curve * mate_curve).sqrt()).max(1.0);
        let single_pair = c.step("teeth.single_pair_factor", "Z_B", ONE, single_pair);
        let contact =
            c.step("teeth.contact_stress", "σ_H", MPA, single_pair * loading.contact_stress);
        let contact_limit = self.lubrication * self.contact_limits[gear];
        c.check("teeth.pitting", MPA, contact, contact_limit / self.contact_safety, STANDARD);

        let factor = tooth::root_factor(own.teeth.si());
        let factor = c.solved("teeth.root_factor", "Y_FS", ONE, factor, STANDARD, &[own.teeth]);
        let root = c.step("teeth.root_stress", "σ_F", MPA, factor * loading.root_stress);
        let root_limit = self.reversal * self.root_limits[gear];
        c.check("teeth.root", MPA, root, root_limit / self.root_safety, STANDARD);
        if root.si() > 0.0 {
            c.step("teeth.contact_safety", "S_H", ONE, contact_limit / contact);
            c.step("teeth.root_safety", "S_F", ONE, root_limit / root);
        }
    }

    /// Lists a solid pinion, and a rim of the wheel that has `rim_teeth` teeth.
    pub fn list(&self, c: &mut Calc, rim_teeth: Term) {
        let (m, steel) = (self.module, self.width * KG_PER_M3.of(STEEL.density));
        let rows = [
            ("gear.pinion", self.teeth, pi() / 4.0 * (m * self.teeth).squared() * steel),
            ("gear.rim", rim_teeth, pi() * m * rim_teeth * RIM * m * steel),
        ];
        for (key, teeth, mass) in rows {
            let (module, width) = (m.to(MM), self.width.to(MM));
            c.part(key, Category::Material, 1.0)
                .designated(format_args!("m = {module:.1}, z = {:.0}, b = {width:.0}", teeth.si()))
                .by_weight(mass, self.price);
        }
    }
}

/// The outline of some teeth in mm. Tooth 0 points along `direction`, in radians.
pub fn outline(
    centre: Point,
    module: f64,
    teeth: f64,
    direction: f64,
    shown: std::ops::Range<i16>,
) -> Vec<Point> {
    // Height above the pitch circle in modules, and the angle in pitches.
    const HALF_TOOTH: [[f64; 2]; 3] = [[-1.25, 0.33], [0.0, 0.25], [1.0, 0.11]];
    let rising = HALF_TOOTH.into_iter().map(|[height, turn]| [height, -turn]);
    let corners = rising.chain(HALF_TOOTH.into_iter().rev());
    let tooth = |index: i16| {
        corners.clone().map(move |[height, turn]| {
            let angle = direction + (f64::from(index) + turn) * std::f64::consts::TAU / teeth;
            polar(centre, module * (teeth / 2.0 + height), angle)
        })
    };
    shown.flat_map(tooth).collect()
}
