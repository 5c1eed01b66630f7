//! A raft under one typed mass.

#[cfg(test)]
mod tests;

use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::elements::flotation::{Afloat, Floats, righting_figure};
use crate::mechanics::flotation::{Raft, Weight};

pub static KIND: Kind = Kind::calculator::<LoadedRaft>("flotation").with_load("load.mass");

struct LoadedRaft {
    mass: Term,
    height: Term,
    offset_across: Term,
    offset_along: Term,
    length: Term,
    width: Term,
    floats: Floats,
}

impl Model for LoadedRaft {
    fn read(form: &mut Form) -> Self {
        form.group("floats");
        Self {
            mass: form.number("load.mass", "m", KG, 1.0, 1e7).primary().default(2000.0),
            height: form.number("load.height", "KG", MM, 0.0, 5e4).primary().default(1100.0),
            offset_across: form.number("load.offset_across", "e_y", MM, 0.0, 2e4).default(100.0),
            offset_along: form.number("load.offset_along", "e_x", MM, 0.0, 5e4).default(200.0),
            length: form
                .number("raft.length", "L", MM, 100.0, 1e5)
                .adjustable()
                .primary()
                .default(5500.0),
            width: form
                .number("raft.width", "B", MM, 100.0, 5e4)
                .adjustable()
                .primary()
                .default(2500.0),
            floats: Floats::read(form),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let Self { mass, height, floats, .. } = *self;
        c.group("floats");
        let hull = floats.hull(c, [self.length, self.width], [1.0.into(); 2])?;
        let weight =
            |offset: Term| Weight { mass: mass.si(), offset: offset.si(), height: height.si() };
        let (across, along) = (weight(self.offset_across), weight(self.offset_along));
        c.draw(|| view("raft.end_view", "raft.width", &hull.across, across));
        c.draw(|| view("raft.side_view", "raft.length", &hull.along, along));
        let Some(level) =
            floats.check_upright(c, &hull, floats.along * floats.across, mass, height)
        else {
            return Ok(());
        };
        c.figure(|| righting_figure(&hull.across, across));
        let heel = floats.check_angle(
            c,
            "heel",
            &hull.across,
            &[across],
            &[mass, height, self.offset_across],
        );
        let trim = floats.check_angle(
            c,
            "trim",
            &hull.along,
            &[along],
            &[mass, height, self.offset_along],
        );
        if let (Some(heel), Some(trim)) = (heel, trim) {
            let corner = c.step(
                "corner.draught",
                "T_c",
                MM,
                heel.deepest_draught + trim.deepest_draught - level,
            );
            floats.check_freeboard(c, "corner", corner, floats.min_freeboard);
        }
        c.assume("raft.separate_axes");
        Ok(())
    }
}

fn view(title: &'static str, input: &'static str, raft: &Raft, weight: Weight) -> View {
    let (afloat, edge, top) =
        (Afloat::under(raft, weight), 1e3 * raft.half_breadth(), 1e3 * raft.height);
    let mut view = View::new(title);
    afloat.draw_floats(&mut view, raft, "floats");
    afloat.carry(&mut view, 0.0, |view| {
        _ = view.rectangle(Pen::Context, [-edge, top], [edge, 1.1 * top])
    });
    afloat.draw_centre(&mut view, raft, weight);
    view.below(input, [-edge, 0.0], [edge, 0.0]);
    view
}
