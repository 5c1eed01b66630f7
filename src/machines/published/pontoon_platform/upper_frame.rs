//! The sliding frame: two side bars on four wheels, cross bars, and a pair of bars for the rack.

use super::{Cargo, PRICES, THESIS};
use crate::analysis::Analysis;
use crate::analysis::grillage::{self, Bent, snapped, sorted, stations};
use crate::calc::drawing::View;
use crate::calc::prelude::*;
use crate::catalogue::materials::{self, ALUMINIUM};
use crate::catalogue::sections::{self, Family, Process};
use crate::codes::Code;
use crate::elements::{section, typed};
use crate::machines::published::framework;
use crate::mechanics::frame::{Direction, Force, Load};
use crate::mechanics::section::Shape;
use crate::structure::{Member, Part, Section, Strength, Structure};

pub const GRATING_THICKNESS: f64 = 25.0;
const SLOT_PROFILE: Source = Source::second_hand("source.slot_profile");
const SAG_LIMIT: Source = Source::assumed("source.sag_limit");
const PUBLISHED_DEFLECTION: f64 = 12.7;
/// Key, symbol, unit, range, and the value of the published slotted profile.
const PROPERTIES: [(&str, &str, crate::calc::Unit, [f64; 2], f64); 6] = [
    ("upper_frame.profile_height", "h", MM, [10.0, 600.0], 50.0),
    ("upper_frame.profile_width", "b", MM, [10.0, 300.0], 50.0),
    ("upper_frame.area", "A", MM2, [20.0, 1e5], 847.0),
    ("upper_frame.inertia", "I", MM4, [1e3, 1e10], 203_400.0),
    ("upper_frame.shear_area", "A_v", MM2, [5.0, 1e5], 200.0),
    ("upper_frame.yield_strength", "f_y", MPA, [20.0, 600.0], 195.0),
];

pub struct UpperFrame {
    pub length: Term,
    pub width: Term,
    pub cross_members: Term,
    pub profile_height: Term,
    pub profile_width: Term,
    area: Term,
    inertia: Term,
    shear_area: Term,
    yield_strength: Term,
    mass: Option<Term>,
    grating_mass: Term,
    safety: Term,
    deflection_ratio: Term,
    profile_price: Term,
    grating_price: Term,
}

pub struct Sliding {
    /// Without wheels and cargo.
    pub mass: Term,
    pub listed_mass: Term,
    pub track: Term,
    /// The weight that would load both sides as the heavier side is loaded.
    pub load: Term,
    /// `None` in a search.
    pub view: Option<View>,
}

fn profiles() -> Vec<Pick> {
    let pick = |label: &str, values: [f64; 6]| {
        Pick::new(label).fill_all(&PROPERTIES.map(|row| row.0), values.map(f64::floor))
    };
    let tubes = sections::of_family(Family::AluminiumTube)
        .filter(|row| row.shape.height() >= 50.0)
        .filter_map(|row| {
            let (shape, strong) = (row.shape, row.properties.strong);
            let strength = materials::find("6060-T66")?.strength(shape.thickness())?.yield_strength;
            let values = [
                shape.height(),
                shape.width(),
                row.properties.area,
                strong.second_moment,
                strong.shear_area,
                strength,
            ];
            Some(pick(&row.name, values).source(row.source.into()))
        });
    [pick("item 10 50x50 E", PROPERTIES.map(|row| row.4)).source(SLOT_PROFILE)]
        .into_iter()
        .chain(tubes)
        .collect()
}

impl UpperFrame {
    pub fn read(form: &mut Form) -> Self {
        form.group("upper_frame");
        let length = form.number("upper_frame.length", "L_u", MM, 1000.0, 2e4).default(5000.0);
        let width = form.number("upper_frame.width", "B_u", MM, 700.0, 8000.0).default(2000.0);
        let cross_members = form
            .number("upper_frame.cross_members", "n_u", COUNT, 3.0, 41.0)
            .adjustable()
            .default(13.0);
        let mass = form
            .number("upper_frame.mass", "m_u", KG, 10.0, 5e4)
            .source(THESIS)
            .follows_parts()
            .optional(Some(500.0));
        form.picker("upper_frame.profile", profiles);
        let [profile_height, profile_width, area, inertia, shear_area, yield_strength] = PROPERTIES
            .map(|(key, symbol, unit, [min, max], default)| {
                form.number(key, symbol, unit, min, max)
                    .folded()
                    .source(SLOT_PROFILE)
                    .default(default)
            });
        Self {
            length,
            width,
            cross_members,
            profile_height,
            profile_width,
            area,
            inertia,
            shear_area,
            yield_strength,
            mass,
            grating_mass: form
                .number("upper_frame.grating_mass", "m_A", KG_PER_M2, 0.0, 200.0)
                .folded()
                .source(Source::estimate("source.part_mass"))
                .default(15.0),
            safety: form
                .factor("upper_frame.safety_factor", "k", 1.0, 10.0)
                .source(Source::customary("source.static_safety"))
                .default(1.5),
            deflection_ratio: form
                .factor("upper_frame.deflection_ratio", "n_δ", 20.0, 2000.0)
                .source(SAG_LIMIT)
                .default(50.0),
            profile_price: form.price("price.aluminium", CZK_PER_KG, PRICES).default(367.7),
            grating_price: form.price("price.grating", CZK_PER_M2, PRICES).default(1890.0),
        }
    }

    pub fn track(&self) -> Term {
        self.width - self.profile_width
    }

    /// In m from the middle.
    pub fn cross_positions(&self) -> Vec<f64> {
        stations(self.cross_members.si(), (self.length - self.profile_width).si())
    }

    /// The cross bars between the axles, which the rack's two bars join.
    pub fn rack_positions(&self, wheelbase: Term) -> Vec<f64> {
        self.cross_positions().into_iter().filter(|x| x.abs() <= wheelbase.si() / 2.0).collect()
    }

    pub fn check(
        &self,
        c: &mut Calc,
        cargo: Cargo,
        wheelbase: Term,
        modules: Term,
    ) -> Outcome<Sliding> {
        c.group("upper_frame");
        let (h, g) = (self.profile_height, gravity());
        c.require_below(
            self.inertia,
            self.area * h.squared() / 4.0,
            MM4,
            "upper_frame.inertia",
            "upper_frame.too_stiff",
        )?;
        c.require_below(
            self.shear_area,
            self.area,
            MM2,
            "upper_frame.shear_area",
            "upper_frame.too_much_web",
        )?;
        let listed =
            c.listed_mass("upper_frame.listed_mass", "m_u,list", &["upper_frame"]) / modules;
        let mass = typed::mass(c, "upper_frame.mass", "m_u", self.mass, listed);
        let track = c.step("upper_frame.track", "t", MM, self.track());
        let load = c.step(
            "upper_frame.load",
            "G",
            N,
            (cargo.mass * (1.0 + 2.0 * cargo.offset / track) + mass) * g,
        );
        let (code, mut s) = (Code::default(), Structure::new(self.safety));
        s.part(Part::new("upper_frame", self.member(c)?));
        self.describe(&mut s, load, wheelbase);
        let analysis = Analysis::solve(c, &code, &s, "upper_frame.inertia")?;
        c.group("upper_frame");
        analysis.write_peak(c, 0, (Force::MomentStrong, "upper_frame.moment", "M", NM));
        analysis.write_peak(c, 0, (Force::ShearStrong, "upper_frame.shear_force", "V", N));
        framework::check_part(c, &analysis, 0, &[("member.stress", "member.stress")]);

        let bent = Bent::of(&analysis, None);
        let (limit, given) = (wheelbase / self.deflection_ratio, [load, wheelbase, self.inertia]);
        let deflection = bent.check(c, "upper_frame.deflection", (limit, SAG_LIMIT), &given);
        let by_cargo =
            c.step("upper_frame.cargo_deflection", "δ_n", MM, deflection * cargo.mass * g / load);
        c.assume(Message::new("upper_frame.layout").term("own", by_cargo, MM).number(
            "published",
            PUBLISHED_DEFLECTION,
            MM,
        ));
        if deflection > wheelbase / 200.0 {
            c.warn(Message::new("upper_frame.sags").term("deflection", deflection, MM));
        }
        c.assume("upper_frame.model");
        c.not_checked("upper_frame.left_out");
        let view = c.wants_figures().then(|| bent.view("view.upper_frame", "upper_frame"));
        Ok(Sliding { mass, listed_mass: listed, track, load, view })
    }

    /// For buckling, the profile is the tube of its outline and its area. One that is less stiff than
    /// that tube is slotted, and keeps only a tenth of its stiffness in torsion.
    fn member(&self, c: &mut Calc) -> Outcome<Member> {
        let ([h, b], area) =
            ([self.profile_height, self.profile_width].map(|it| it.to(MM)), self.area.to(MM2));
        let wall =
            ((h + b - ((h + b).powi(2) - 4.0 * area).max(0.0).sqrt()) / 4.0).min(0.45 * h.min(b));
        let tube = section::of_shape(
            c,
            "upper_frame.area",
            Shape::sharp_tube(h, b, wall),
            Process::Extruded,
            ALUMINIUM,
        )?;
        let share = (self.inertia / tube.strong_inertia).si().min(1.0);
        let section = Section {
            area: self.area,
            strong_inertia: self.inertia,
            weak_inertia: MM4.named("I_z", share * tube.weak_inertia.to(MM4)),
            strong_modulus: c.step(
                "upper_frame.modulus",
                "W",
                MM3,
                2.0 * self.inertia / self.profile_height,
            ),
            shear_area: self.shear_area,
            torsion_constant: if share < 0.95 {
                0.1 * tube.torsion_constant
            } else {
                tube.torsion_constant
            },
            // The load holds its weight already.
            mass_per_length: KG_PER_M.of(0.0),
            ..tube
        };
        let (yield_strength, safety_factor) = (self.yield_strength, self.safety);
        Ok(Member {
            section,
            strength: Strength {
                metal: ALUMINIUM,
                yield_strength,
                tensile_strength: yield_strength,
                safety_factor,
            },
        })
    }

    fn describe(&self, s: &mut Structure, load: Term, wheelbase: Term) {
        let (side, crosses) = (self.track().si() / 2.0, self.cross_positions());
        let (pitch, axle) = (crosses[1] - crosses[0], snapped(wheelbase.si() / 2.0, &crosses));
        let per_cross_bar = load.si() / (2.0 * side * (self.cross_members.si() - 1.0));
        for (index, &x) in crosses.iter().enumerate() {
            let share = if index == 0 || index + 1 == crosses.len() { 0.5 } else { 1.0 };
            let member = grillage::bar(s, 0, [[x, 0.0], [x, side]], 2.0 * side).start;
            s.loads.push((
                Structure::OWN_WEIGHT,
                Load::even(member, [0.0, 0.0, -share * per_cross_bar], 0.0),
            ));
        }
        grillage::bar(
            s,
            0,
            sorted([crosses, vec![-axle, axle]].concat()).into_iter().map(|x| [x, side]),
            pitch,
        );
        grillage::bar(s, 0, self.rack_positions(wheelbase).into_iter().map(|x| [x, 0.0]), pitch);
        for x in [-axle, axle] {
            s.fix([x, side, 0.0], &[Direction::Z]);
        }
        // The bolted joints pass on next to no torque.
        s.frame.members.iter_mut().for_each(|it| it.properties.j = self.inertia.si() / 1e3);
        grillage::complete(s);
    }

    pub fn list(&self, c: &mut Calc, wheelbase: Term, modules: f64) -> Outcome {
        c.group("upper_frame");
        c.require_below(
            self.cross_members * self.profile_width,
            self.length,
            MM,
            "upper_frame.cross_members",
            "platform.bars_overlap",
        )?;
        let (h, b) = (self.profile_height.to(MM), self.profile_width);
        let bays = self.rack_positions(wheelbase).len().saturating_sub(1) as f64;
        let bars = [
            ("part.side_bar", 2.0, self.length),
            ("part.cross_bar", self.cross_members.si(), self.width - 2.0 * b),
            ("part.rack_bar", 2.0 * bays, (self.length - b) / (self.cross_members - 1.0) - b),
        ];
        for (key, count, length) in bars.into_iter().filter(|bar| bar.1 > 0.0) {
            let mass = self.area * length * KG_PER_M3.of(ALUMINIUM.density);
            c.part(key, Category::Material, count * modules)
                .cut_to(length)
                .by_weight(mass, self.profile_price)
                .designated(format_args!(
                    "AL {h:.0}x{:.0}, {:.0} mm²",
                    b.to(MM),
                    self.area.to(MM2)
                ));
        }
        let deck = self.length * self.width;
        let grating =
            c.part("part.grating", Category::Material, modules).designated("PREFAGRID 30x30/25");
        grating.weighing(deck * self.grating_mass).priced_by(deck, self.grating_price);
        Ok(())
    }
}
