//! Pultruded glass-fibre profiles, as parts of a frame.

use crate::analysis::{Analysis, Peak, Writing};
use crate::calc::prelude::*;
use crate::catalogue::materials::{ALUMINIUM, Metal};
use crate::catalogue::sections::Process;
use crate::mechanics::frame::Force;
use crate::mechanics::section::{Flanged, SectionProperties, Shape};
use crate::structure::{Member, Part, Section, Strength};

const GRADE: Source = Source::second_hand("source.composite");
const DENSITY: f64 = 1800.0;
/// In MPa.
const SHEAR_MODULUS: f64 = 3000.0;
/// The modulus across the fibres, over that along them.
const ACROSS: f64 = 7.0 / 23.0;
const FORCES: [Peak; 3] = [
    (Force::MomentStrong, "profile.moment", "M", NM),
    (Force::ShearStrong, "profile.shear_force", "V", N),
    (Force::Torsion, "profile.torque", "T", NM),
];

/// Height, width and thickness in mm.
type Size = [f64; 3];

/// The id, the symbol and the range of each.
const SIZES: [(&str, &str, [f64; 2]); 3] = [
    ("profile.height", "h", [20.0, 1000.0]),
    ("profile.width", "b", [20.0, 400.0]),
    ("profile.thickness", "t", [2.0, 50.0]),
];
const BEAMS: &[Size] = &[
    [120.0, 60.0, 6.0],
    [152.0, 80.0, 10.0],
    [200.0, 100.0, 10.0],
    [240.0, 120.0, 12.0],
    [300.0, 150.0, 15.0],
    [360.0, 180.0, 18.0],
];
const TUBES: &[Size] = &[
    [50.0, 50.0, 3.5],
    [50.0, 50.0, 5.0],
    [60.0, 60.0, 5.0],
    [80.0, 80.0, 6.0],
    [100.0, 100.0, 8.0],
    [120.0, 120.0, 10.0],
];

/// The sizes that a supplier is known to have sold.
const SOLD: [Size; 3] = [[200.0, 100.0, 10.0], [152.0, 80.0, 10.0], [50.0, 50.0, 3.5]];

/// One use of a profile in a frame, with its default size, and the id and default of its price per kg.
pub struct Use {
    pub name: &'static str,
    pub is_tube: bool,
    pub size: Size,
    pub price: (&'static str, f64),
}

pub struct Laminate {
    modulus: Term,
    strength: Term,
    shear_strength: Term,
    pub safety: Term,
}

/// How a profile is bent, and what it may take.
pub struct Bending {
    pub moment: Term,
    pub modulus: Term,
    pub allowable: Term,
    /// The moment that buckling allows.
    pub stable: Term,
}

pub struct Pultrusion {
    used: &'static Use,
    pub height: Term,
    pub width: Term,
    thickness: Term,
    price: Term,
}

impl Laminate {
    pub fn read(form: &mut Form) -> Self {
        let mut property = |key, symbol, max, default| {
            form.number(key, symbol, MPA, max / 100.0, max).folded().source(GRADE).default(default)
        };
        Self {
            modulus: property("composite.modulus", "E", 2e5, 23_000.0),
            strength: property("composite.strength", "f", 1000.0, 240.0),
            shear_strength: property("composite.shear_strength", "f_v", 200.0, 25.0),
            safety: form
                .factor("composite.safety_factor", "k", 1.0, 10.0)
                .source(Source::customary("source.composite_safety"))
                .default(3.0),
        }
    }

    /// Its strengths are its own, as it neither yields nor shears as a metal does. Buckling is a member's.
    pub fn check(&self, c: &mut Calc, analysis: &Analysis, index: usize) -> Bending {
        let Part { name, member, .. } = analysis.structure.parts[index];
        let (modulus, allowable) = (member.section.strong_modulus, self.strength / self.safety);
        c.named(name, |c| {
            let [moment, shear, torque] = FORCES.map(|it| analysis.write_peak(c, index, it));
            let stress = c.step("profile.stress", "σ", MPA, moment / modulus);
            c.check("profile.bending", MPA, stress, allowable, Source::MECHANICS);
            let stress =
                shear / member.section.shear_area + torque / member.section.torsion_modulus;
            let stress = c.step("profile.shear_stress", "τ", MPA, stress);
            c.check(
                "profile.shear",
                MPA,
                stress,
                self.shear_strength / self.safety,
                Source::MECHANICS,
            );
            analysis.check_part(c, index, &member, Writing::STABILITY);
            let stable =
                c.made_check("member.lateral_buckling").map_or(0.0, |it| it.resistance.value);
            Bending { moment, modulus, allowable, stable: NM.named("M_b", stable) }
        })
    }
}

impl Use {
    fn designation(&self, [height, width, thickness]: Size) -> impl std::fmt::Display {
        let prefix = if self.is_tube { "ST" } else { "I" };
        std::fmt::from_fn(move |f| {
            write!(f, "{prefix} {height:.0}x{width:.0}/{}", (thickness * 100.0).round() / 100.0)
        })
    }

    fn pick(&self, size: Size, sold: Source) -> Pick {
        let source = if SOLD.contains(&size) { sold } else { Source::assumed("source.usual_size") };
        let pick = Pick::new(self.designation(size).to_string()).source(source);
        pick.fill_all(&SIZES.map(|it| it.0), size)
    }
}

impl Pultrusion {
    /// With the sources of the sizes that were sold, and of the price.
    pub fn read(form: &mut Form, used: &'static Use, [sold, priced]: [Source; 2]) -> Self {
        let price = form.price(used.price.0, CZK_PER_KG, priced).default(used.price.1);
        form.named(used.name, |form| {
            let sizes = if used.is_tube { TUBES } else { BEAMS };
            form.picker("profile.size", || sizes.iter().map(|&it| used.pick(it, sold)).collect());
            let [height, width, thickness] = std::array::from_fn(|at| {
                let (key, symbol, [least, most]) = SIZES[at];
                form.number(key, symbol, MM, least, most).folded().default(used.size[at])
            });
            Self { used, height, width, thickness, price }
        })
    }

    fn size(&self) -> Size {
        [self.height, self.width, self.thickness].map(|size| size.to(MM))
    }

    fn section(&self, c: &mut Calc) -> Outcome<(Shape, SectionProperties)> {
        let [height, width, wall] = self.size();
        let beam = Flanged {
            height,
            width,
            web_thickness: wall,
            flange_thickness: wall,
            root_radius: 0.0,
            taper: None,
        };
        let shape =
            if self.used.is_tube { Shape::sharp_tube(height, width, wall) } else { Shape::I(beam) };
        shape.properties().map(|properties| (shape, properties)).map_err(|_| {
            c.named(self.used.name, |c| c.refusal("profile.thickness", "profile.too_thick"))
        })
    }

    pub fn list(&self, c: &mut Calc, key: &'static str, count: f64, length: Term) -> Outcome {
        let mass = MM2.of(self.section(c)?.1.area) * length * KG_PER_M3.of(DENSITY);
        let part = c.part(key, Category::Material, count).cut_to(length).weighing(mass);
        part.priced_by(mass, self.price)
            .designated(format_args!("{}, GFRP", self.used.designation(self.size())));
        Ok(())
    }

    /// For buckling, it is as strong as its walls are stable. They count as long plates with hinged edges.
    pub fn part(&self, c: &mut Calc, laminate: &Laminate) -> Outcome<Part> {
        let ((shape, properties), t) = (self.section(c)?, self.thickness);
        let (mean, g) =
            (laminate.modulus * Term::from(ACROSS).sqrt(), MPA.named("G", SHEAR_MODULUS));
        let plate = |stiffness: Term, width: Term| {
            pi().squared() / 12.0 * stiffness * (t / (width - t)).squared()
        };
        let flange = match self.used.is_tube {
            true => plate(2.0 * mean + 4.0 * g, self.width),
            false => g * (2.0 * t / self.width).squared(),
        };
        let stable = flange.min(plate(13.9 * mean + 22.2 * g, self.height));
        let stable =
            c.named(self.used.name, |c| c.step("profile.wall_buckling", "σ_cr", MPA, stable));
        c.cite(Source::recalled("source.orthotropic_walls"));
        // As aluminium, it takes the more careful of the curves for buckling. Its weight is left to the machine.
        let metal = Metal {
            elastic_modulus: laminate.modulus.to(MPA),
            shear_modulus: SHEAR_MODULUS,
            density: 0.0,
            ..ALUMINIUM
        };
        let limit = laminate.strength.min(stable);
        let strength = Strength {
            metal,
            yield_strength: limit,
            tensile_strength: limit,
            safety_factor: laminate.safety,
        };
        Ok(Part::new(
            self.used.name,
            Member { section: Section::of(shape, Process::Extruded, properties, metal), strength },
        ))
    }
}
