//! From a slewing crane's foot to the ground: a base plate with gussets, its anchors, and a pad.

use super::pad::{Pad, Standing};
use crate::calc::Place;
use crate::calc::drawing::{Pen, View, WeldSymbol, in_mm};
use crate::calc::prelude::*;
use crate::codes::en_1992_4;
use crate::elements::joints::anchors::{Anchors, CONCRETE_CLASSES, Footing, Gusseted, Layout};
use crate::elements::joints::bolted::require_structural;
use crate::elements::joints::gusset::{Gusset, GussetInputs, Propping};
use crate::elements::joints::member_end::WeldedEnd;
use crate::elements::joints::weld::{Joint, Pattern, WeldLoads};
use crate::elements::material;
use crate::elements::workshop::Shop;
use crate::structure::fatigue::{Cycle, Spot};
use crate::structure::{Detail, Member};

pub struct BaseInputs {
    anchors: Anchors,
    gusset: GussetInputs,
    sole: WeldedEnd,
    pad: Pad,
    sizes: [Option<Term>; 2],
}

/// As it is built.
pub struct Base {
    anchors: Anchors,
    plate: Gusseted,
    gusset: Gusset,
    tube: Term,
    pad: [Term; 2],
}

impl BaseInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("anchors");
        let anchors = Anchors::read_on_pad(form);
        Self::read_round(form, anchors)
    }

    /// The anchors alone, and the whole base once a class of concrete is chosen.
    pub fn read_optional(form: &mut Form) -> (Anchors, Option<Self>) {
        form.group("anchors");
        let anchors = Anchors::read_on_optional_pad(form);
        let base = form
            .only_when("concrete.class", CONCRETE_CLASSES, |form| Self::read_round(form, anchors));
        (anchors, anchors.is_in_concrete().then_some(base))
    }

    pub fn plate_thickness(&self) -> Term {
        self.anchors.plate_thickness
    }

    fn read_round(form: &mut Form, anchors: Anchors) -> Self {
        form.group("gusset");
        let gusset = form.within("base", GussetInputs::read);
        form.group("sole");
        let sole = form.within("sole", WeldedEnd::read);
        form.group("pad");
        let sizes = [("concrete.width", "B"), ("concrete.thickness", "h")].map(|(key, symbol)| {
            form.number(key, symbol, MM, 100.0, 5e4).follows_parts().optional(None)
        });
        Self { anchors, gusset, sole, pad: Pad::read(form), sizes }
    }

    /// Under a round `tube`. `swing` is the share of its moment that comes and goes as the crane slews.
    pub fn make(
        &self,
        c: &mut Calc,
        shop: Shop,
        tube: &Member,
        loads: &Standing,
        swing: Cycle,
    ) -> Outcome<Base> {
        let (diameter, t) = (tube.section.height, self.anchors.plate_thickness);
        c.group("pad");
        let depth = self.anchors.depth();
        let least = [diameter + MM.of(400.0) + 2.0 * depth, depth + MM.of(200.0)];
        let pad = self.pad.make(c, shop.workshop, loads, self.sizes, least);

        c.group("anchors");
        let anchors = self.anchors.in_pad(pad, loads.lacking_factor);
        let strength = material::strength(c, "plate", shop.material, t, shop.code.safety_factor);
        let footing = Footing {
            tube_diameter: diameter,
            moment: loads.moment,
            uplift: None,
            compression: Some(loads.weight),
            shear: Some(loads.shear + 2.0 * loads.torque / diameter),
            plate_yield: strength.yield_strength,
            safety_factor: shop.strength(MM.of(1.0)).yield_strength / shop.limit(MM.of(1.0)),
            is_on_concrete: true,
        };
        let stock = (shop.material.id, shop.workshop.plate_price());
        let plate = anchors.check_gusseted(c, &footing, stock)?;
        require_structural(
            c,
            ["anchors.least_size", "anchors.least_plate"],
            plate.bolt_diameter,
            t,
        );
        check_fatigue(c, shop, &plate, loads.lacking_factor, swing);
        anchors.draw_section(c, &plate.layout);

        let code = shop.code.cycling(swing);
        let gusset = self.make_gussets(c, Shop { code: &code, ..shop }, tube, &plate)?;
        c.group("gusset");
        let range = code.ranges(&WeldLoads { moment: Some(loads.moment), ..WeldLoads::default() });
        let spot = Spot {
            normal: range.0.moment.map(|it| it / tube.section.strong_modulus),
            steady: range.1,
            ..Spot::new(Detail::Attachment, tube.section.thickness, tube.strength)
        };
        code.fatigue(c, ("base.tube", "gusset_tip"), &spot, &Place::default());
        c.assume("base.butt_welded");
        Ok(Base { anchors, plate, gusset, tube: diameter, pad })
    }

    fn make_gussets(
        &self,
        c: &mut Calc,
        shop: Shop,
        tube: &Member,
        plate: &Gusseted,
    ) -> Outcome<Gusset> {
        let Gusseted { outstand, force, lever, count, .. } = *plate;
        c.group("gusset");
        let job = Propping { tube: Some(tube), outstand, force, lever, count: count.si() };
        let gusset = c.within("base", |c| self.gusset.make(c, shop, &job))?;
        c.group("sole");
        let Gusset { thickness, height, .. } = gusset;
        let joint = Joint {
            pattern: Pattern::TwoLines { height: outstand, width: thickness },
            thickness: thickness.min(self.anchors.plate_thickness),
            strength: shop.strength(thickness.max(self.anchors.plate_thickness)),
            is_lap: false,
        };
        let shear = Some(1.5 * force * lever / height);
        let loads = WeldLoads { normal: Some(force), shear, ..WeldLoads::default() };
        let throat = c.within("sole", |c| self.sole.join(c, shop, &joint, &loads, count.si()))?;
        Ok(Gusset { throat: throat.max(gusset.throat), ..gusset })
    }
}

/// An anchor is slack while the boom points at it, so all its working tension comes and goes.
fn check_fatigue(c: &mut Calc, shop: Shop, plate: &Gusseted, lacking_factor: Term, swing: Cycle) {
    let share = ONE.named("r_f", shop.code.working_share());
    let steady = if let Cycle::Range { steady, .. } = swing { steady } else { 0.0 };
    let spot = Spot {
        normal: Some(share * plate.bolt_stress),
        steady,
        ..Spot::new(Detail::Bolt, plate.bolt_diameter, shop.strength(MM.of(1.0)))
    };
    shop.code.fatigue(c, ("anchors", "bolt_fatigue"), &spot, &Place::default());
    if shop.code.needs_ranges() {
        c.group("concrete");
        en_1992_4::check_cone_fatigue(c, share / lacking_factor);
    }
    c.not_checked("base.not_checked");
}

impl Base {
    pub fn layout(&self) -> Layout {
        self.plate.layout
    }

    /// From the side, about the origin, which is in the middle of the plate's underside.
    pub fn draw(&self, view: &mut View) {
        let [half, bottom] = in_mm([self.pad[0] / 2.0, -self.pad[1]]);
        view.group("pad").rectangle(Pen::Solid, [-half, bottom], [half, 0.0]);
        self.draw_plate(view);
        self.anchors.draw_bolts(view, &self.plate.layout);
        view.item("pad", [0.7 * half, 0.6 * bottom]);
        view.below("concrete.width", [-half, bottom], [half, bottom]);
        view.left("concrete.thickness", [-half, bottom], [-half, 0.0]);
    }

    /// In mm: the radii of the plate and the tube, the plate's thickness and a gusset's height.
    fn sizes(&self) -> [f64; 4] {
        let (plate, t) = (self.plate.layout.plate, self.anchors.plate_thickness);
        [plate / 2.0, self.tube / 2.0, t, self.gusset.height].map(|it| it.to(MM))
    }

    fn draw_plate(&self, view: &mut View) {
        let [rim, wall, t, h] = self.sizes();
        view.group("gusset").also_checked_in(&["sole"]);
        for side in [-1.0, 1.0] {
            let outline =
                [[wall, t], [rim, t], [rim, t + 15.0], [wall + 15.0, t + h], [wall, t + h]];
            view.polygon(Pen::Solid, &outline.map(|[x, y]| [side * x, y]));
        }
        view.group("anchors").rectangle(Pen::Solid, [-rim, 0.0], [rim, t]);
        view.item("anchors.plate", [-rim, t / 2.0]);
        view.item("base.gusset", [-wall - 0.3 * (rim - wall), t + 0.3 * h]);
    }

    /// The foot of the part `tube` with its plate and gussets, as they are welded.
    pub fn assembly(&self, tube: &'static str) -> View {
        let [rim, wall, t, h] = self.sizes();
        let mut view = View::assembly("base.assembly");
        view.group(tube)
            .rectangle(Pen::Solid, [-wall, t], [wall, t + 1.4 * h])
            .item(tube, [0.0, t + h]);
        self.draw_plate(&mut view);
        let fillet = WeldSymbol::fillet(self.gusset.throat.to(MM)).on_both_sides();
        view.weld([wall, t + 0.6 * h], fillet.in_places(2 * self.plate.count.si() as u32));
        view.weld([0.3 * wall, t], WeldSymbol::BUTT.all_round());
        view.below("anchors.plate_diameter", [-rim, 0.0], [rim, 0.0]).prefixed("⌀");
        view.right("base.gusset.height", [rim, t], [wall, t + h]);
        view
    }
}
