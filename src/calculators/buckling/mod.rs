//! The stand-alone calculators for a column and for a beam.

#[cfg(test)]
mod tests;

use crate::analysis::{Analysis, Display, Writing};
use crate::calc::Role;
use crate::calc::drawing::{Pen, Side, View};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{self, SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::material::{self, METALS};
use crate::elements::section;
use crate::mechanics::frame::{Direction, Load, Properties};
use crate::structure::{
    self, Bar, BracingRules, Combination, Demand, Forces, Nature, Part, Structure,
};

pub static COLUMN: Kind = Kind::calculator::<Column>("column-buckling").with_load("member.force");
pub static LATERAL: Kind =
    Kind::calculator::<Lateral>("lateral-buckling").with_load("member.moment");

/// The moment factor of a cantilever that is loaded at the centre of its tip.
const CANTILEVER: f64 = 1.28;
static WELDING: [&str; 2] = ["welded", "unwelded"];

struct Member {
    length: Term,
    row: SectionHandle,
    material: &'static Material,
    is_welded: bool,
    safety_factor: Term,
    price: Term,
}

impl Member {
    fn read(form: &mut Form, section: &'static str) -> Self {
        Self {
            length: form.number("member.length", "L", MM, 10.0, 50_000.0).primary().default(3000.0),
            row: form.section("member.section", &Sections::ALL).primary().sized().default(section),
            material: form.choice("member.material", &METALS).default("S235"),
            is_welded: *form.choice("member.welding", &WELDING).folded().default("welded")
                == "welded",
            safety_factor: form.number("member.safety_factor", "k", ONE, 1.0, 10.0).default(2.0),
            price: form
                .price("price.stock", CZK_PER_KG, Source::estimate("source.stock_price"))
                .default(40.0),
        }
    }

    fn prepare(&self, c: &mut Calc) -> Outcome<structure::Member> {
        c.group("member");
        let is_aluminium = self.material.heat_affected_yield.is_some();
        let is_extruded = self.row.family == sections::Family::AluminiumTube;
        let is_bar =
            matches!(self.row.family, sections::Family::RoundBar | sections::Family::FlatBar);
        c.require(is_bar || is_aluminium == is_extruded, "member.material", "member.wrong_metal")?;
        let section = section::describe(c, "member", &self.row, self.material.metal);
        section::warn_of_form(c, &self.row, self.material);
        let find =
            if self.is_welded && is_aluminium { material::welded } else { material::strength };
        let strength = find(c, "member", self.material, section.thickness, self.safety_factor);
        let mass = section.area * self.length * material::density(self.material);
        section::list_pieces(c, "member", 1.0, (&self.row, self.material), self.length, self.price)
            .by_weight(mass, self.price);
        c.expect(&[LimitState::Joints]);
        Ok(structure::Member { section, strength })
    }

    /// The member, its buckled shape and its section. `place` turns (along, across) into the view.
    fn view(&self, place: fn(f64, f64) -> [f64; 2], side: Side) -> View {
        let (length, depth) = (self.length.to(MM), self.row.shape.height());
        let bow = |piece: u8| {
            let share = f64::from(piece) / 24.0;
            place(length * share, (depth + length / 20.0) * (std::f64::consts::PI * share).sin())
        };
        let mut view = View::new("member.view");
        view.group("member").bar(Pen::Solid, place(0.0, 0.0), place(length, 0.0), depth);
        view.line(Pen::Result, &(0..=24).map(bow).collect::<Vec<_>>());
        section::draw_outline(
            &mut view,
            &self.row.shape,
            place(length / 2.0, 3.0 * depth + length / 8.0),
        );
        view.dimension("member.length", place(0.0, 0.0), place(length, 0.0), side, 0);
        view
    }
}

struct Column {
    force: Term,
    moment: Term,
    member: Member,
    buckling: BracingRules,
}

impl Model for Column {
    fn read(form: &mut Form) -> Self {
        form.group("member");
        let column = Self {
            force: form.number("member.force", "N", KN, 0.001, 1e5).primary().default(100.0),
            moment: form.number("member.moment", "M", KNM, 0.0, 1e5).default(0.0),
            member: Member::read(form, "SHS 100x100x5"),
            buckling: form.named("member", |form| BracingRules::default().read_strut(form, 1.0)),
        };
        form.set_role("member.length_factor", Role::Primary);
        column
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let member = self.member.prepare(c)?;
        let moment = Some(self.moment).filter(|moment| moment.si() > 0.0);
        let peaks = Forces { compression: Some(self.force), moment, ..Forces::default() };
        let lateral_length_factor = self.buckling.length_factor.map(|factor| factor.max(1.0));
        let bracing =
            BracingRules { lateral_length_factor, ..self.buckling }.over(self.member.length);
        Code::default().member(c, &member, &Demand::default().with_stability(peaks, bracing));
        c.not_checked("member.other_modes");
        c.draw(|| {
            let mut view = self.member.view(|along, across| [across, along], Side::Left);
            let top = self.member.length.to(MM);
            view.line(Pen::Arrow, &[[0.0, 1.15 * top], [0.0, top]]);
            view
        });
        Ok(())
    }
}

struct Lateral {
    moment: Term,
    member: Member,
    buckling: BracingRules,
    ends: Option<&'static str>,
}

impl Model for Lateral {
    fn read(form: &mut Form) -> Self {
        form.group("member");
        let lateral = Self {
            moment: form.number("member.moment", "M", KNM, 0.001, 1e5).primary().default(25.0),
            member: Member::read(form, "IPE 300"),
            buckling: form
                .named("member", |form| BracingRules::default().read_beam(form, 1.0, 1.0, "top")),
            ends: form.choice("member.ends", &["forks", "cantilever"]).optional(None).copied(),
        };
        form.set_role("member.lateral_length_factor", Role::Normal);
        form.set_role("member.load_level", Role::Normal);
        lateral
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (member, code) = (self.member.prepare(c)?, Code::default());
        let has_its_factor = self.buckling.moment_factor.si() == CANTILEVER;
        if self.ends.map_or(has_its_factor, |ends| ends == "cantilever") {
            self.check_cantilever(c, &code, member)?;
        } else {
            let peaks = Forces { moment: Some(self.moment), ..Forces::default() };
            let bracing = self.buckling.over(self.member.length);
            code.member(c, &member, &Demand::default().with_stability(peaks, bracing));
        }
        c.not_checked("member.other_modes");
        c.draw(|| self.member.view(|along, across| [along, across], Side::Below));
        Ok(())
    }
}

impl Lateral {
    /// No formula holds for a cantilever that is loaded off its centre, so it is analysed.
    fn check_cantilever(&self, c: &mut Calc, code: &Code, member: structure::Member) -> Outcome {
        let (length, mut s) = (self.member.length.si(), Structure::new(self.member.safety_factor));
        let part = Some(s.part(Part { rules: self.buckling, ..Part::new("member", member) }));
        let ends = [s.fix([0.0; 3], &Direction::ALL), s.node([length, 0.0, 0.0])];
        s.bar(
            ends,
            Bar { part, unbraced_length: Some(length), ..Bar::default() },
            Properties::default(),
        );
        let (force, height) = (
            [0.0, 0.0, -self.moment.si() / length],
            self.buckling.load_level.height(&member.section),
        );
        let load = s.action(Nature::Hoisted);
        s.loads
            .push((load, Load::Point { member: 0, at: length, force, moment: [0.0; 3], height }));
        s.combinations.push(Combination {
            name: None,
            factors: vec![0.0, 1.0],
            for_strength: true,
            for_deflection: false,
        });
        let refusal = c.refusal("member.length", "analysis.cannot_stand");
        let analysis = Analysis::of(c, code, &s, Display::Linear, &|_| refusal.clone())?;
        analysis.check_part(c, 0, &member, Writing::STABILITY);
        c.assume("member.as_cantilever");
        Ok(())
    }
}
