//! The tube that the mast turns in, on two plastic bushes, which carry its moment as a couple.

use super::PIPES;
use crate::calc::prelude::*;
use crate::catalogue::sections::{self, Family, SectionHandle, SectionRow};
use crate::elements::crane::Standing;
use crate::elements::tube::RING;
use crate::elements::workshop::{Shop, rounded};
use crate::elements::{material, section};
use crate::structure::Member;
use crate::structure::stress::equivalent;

/// In mm: the thinnest bush, and the thickest that is tried.
const BUSHES: [f64; 2] = [4.0, 45.0];
/// Its diameter over its wall, at which no code reduces a tube's strength.
const STOCKY: f64 = 45.0;
/// Force over yield strength and the wall squared, for a collar that presses on half a tube.
const COLLAR: f64 = 26.0;

pub struct SocketInputs {
    section: Option<SectionHandle>,
    depth: Option<Term>,
    pressure: Term,
}

pub struct Socket {
    pub member: Member,
    pub depth: Term,
}

impl SocketInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("socket");
        Self {
            section: form.section("socket.section", &PIPES).optional(None),
            depth: form.number("socket.depth", "s", MM, 100.0, 3000.0).adjustable().optional(None),
            pressure: form
                .number("bush.allowed_pressure", "p_lim", MPA, 1.0, 200.0)
                .folded()
                .source(Source::assumed("source.nylon_bush"))
                .default(20.0),
        }
    }

    pub fn depth(&self, c: &mut Calc, mast: &Member, height: Term) -> Term {
        c.group("socket");
        let usual =
            MM.of(rounded((2.5 * mast.section.height).max(0.15 * height).min(0.35 * height)));
        c.step("socket.depth", "s", MM, self.depth.unwrap_or(usual))
    }

    /// The typed tube, or the lightest of the mast's own range that serves.
    pub fn make(
        &self,
        c: &mut Calc,
        shop: Shop,
        (row, mast): (&SectionRow, &Member),
        depth: Term,
        foot: &Standing,
    ) -> Outcome<Socket> {
        c.group("socket");
        let force = c.step("socket.force", "F_b", KN, foot.moment / (0.85 * depth) + foot.shear);
        let (outer, wall) = (mast.section.height, mast.section.thickness);
        let pressure = c.step("bush.pressure", "p", MPA, force / (outer * 0.15 * depth));
        c.check("bush.pressure", MPA, pressure, self.pressure, Source::MECHANICS);
        let stress =
            equivalent(foot.moment / mast.section.strong_modulus, force / mast.section.shear_area);
        let limit = shop.code.stress_limit(&mast.strength);
        c.check("socket.mast_shear", MPA, stress, limit, Source::MECHANICS);
        c.check("socket.mast_wall", MPA, force / (COLLAR * wall.squared()), limit, RING);

        let member_of = |row: &SectionRow| {
            let section = section::of(row, shop.material.metal);
            Member { section, strength: shop.strength(section.thickness) }
        };
        let family = if matches!(row.family, Family::RoundHss | Family::Pipe) {
            Family::RoundHss
        } else {
            Family::RoundTube
        };
        let bush =
            |it: &SectionRow| (it.shape.height() - outer.to(MM)) / 2.0 - it.shape.thickness();
        let mut stock: Vec<_> = sections::of_family(family)
            .filter(|it| (BUSHES[0]..BUSHES[1]).contains(&bush(it)))
            .collect();
        stock.sort_by(|one, other| one.mass_per_metre.total_cmp(&other.mass_per_metre));
        let serves = |it: &&SectionRow| {
            shop.workshop.accepts(|c| {
                check_tube(c, shop, &member_of(it), outer, force, foot);
                Ok(())
            })
        };
        let chosen = self
            .section
            .as_deref()
            .or_else(|| stock.iter().copied().find(serves).or(stock.last().copied()));
        let chosen = chosen.ok_or_else(|| c.refusal("socket.section", "socket.none_fits"))?;
        section::warn_of_form(c, chosen, shop.material);
        let section = section::describe(c, "socket", chosen, shop.material.metal);
        let strength = material::strength(
            c,
            "socket",
            shop.material,
            section.thickness,
            shop.code.safety_factor,
        );
        let member = Member { section, strength };
        check_tube(c, shop, &member, outer, force, foot);
        shop.workshop.list_pieces(c, "socket", 1.0, (chosen, shop.material), depth);
        let mass =
            KG_PER_M3.of(1150.0) * pi() * outer * MM.of(bush(chosen).max(0.0)) * 0.15 * depth;
        c.part("bush", Category::Bought, 2.0)
            .designated(format_args!("PA6, ⌀{:.0} × {:.0}", outer.to(MM), 0.15 * depth.to(MM)))
            .by_weight(mass, shop.workshop.rigging);
        Ok(Socket { member, depth })
    }
}

/// Its open mouth has half the strength of a tube's middle.
fn check_tube(
    c: &mut Calc,
    shop: Shop,
    Member { section, strength }: &Member,
    mast: Term,
    force: Term,
    foot: &Standing,
) {
    let (wall, limit) = (section.thickness, shop.code.stress_limit(strength));
    c.fits("socket.bore", mast + MM.of(2.0 * BUSHES[0]), section.height - 2.0 * wall);
    c.check("socket.stocky", MM, section.height / STOCKY, wall, Source::customary("")).fit();
    let shear = force / section.shear_area + foot.torque / section.torsion_modulus;
    let stress =
        c.step("socket.stress", "σ", MPA, equivalent(foot.moment / section.strong_modulus, shear));
    c.check("socket.strength", MPA, stress, limit, Source::MECHANICS);
    c.check("socket.mouth", MPA, 2.0 * force / (COLLAR * wall.squared()), limit, RING);
}
