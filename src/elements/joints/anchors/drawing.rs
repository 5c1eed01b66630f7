//! The base plate, its bolts and the block that they are set in.

use super::{Anchors, Layout, ring};
use crate::calc::drawing::{Pen, Side, View, in_mm};
use crate::calc::prelude::*;
use crate::codes::en_1992_4::Hold;

/// In bolt diameters.
pub(super) const HOLE: f64 = 1.1;

impl Anchors {
    /// Draws the bolts from the side, standing through a plate whose underside is at zero.
    pub fn draw_bolts(&self, view: &mut View, layout: &Layout) {
        let (d, top) = (self.thread.diameter, self.plate_thickness.to(MM));
        let foot = 2.0 * d - self.free_length().to(MM);
        view.also_checked_in(&["concrete"]);
        for x in [-0.5, 0.5].map(|side| side * layout.circle.to(MM)) {
            view.rectangle(Pen::Solid, [x - d / 2.0, foot], [x + d / 2.0, top + 2.0 * d]);
            view.block(
                Pen::Solid,
                [x, top + self.thread.nut_height / 2.0],
                self.thread.across_flats,
                self.thread.nut_height,
            );
            if let Some(Hold::Head(head)) = self.concrete.map(|it| it.hold(self.thread)) {
                view.block(Pen::Solid, [x, foot + d / 2.0], head.to(MM), d);
            }
        }
    }

    /// Draws the block under the plate, if it is given.
    pub fn draw_block(&self, view: &mut View) -> bool {
        let Some(concrete) = self.concrete else { return false };
        let [half, top] = in_mm([concrete.block.width / 2.0, -concrete.grout]);
        view.rectangle(Pen::Context, [-half, top - concrete.block.thickness.to(MM)], [half, top]);
        true
    }

    /// Adds a section through the block, with the cone of the lifted anchor.
    pub fn draw_section(&self, c: &mut Calc, layout: &Layout) {
        let Some(concrete) = self.concrete else { return };
        c.draw(|| {
            let [half, thickness, depth, top] = in_mm([
                concrete.block.width / 2.0,
                concrete.block.thickness,
                concrete.depth,
                -concrete.grout,
            ]);
            let [bolt, plate] = [layout.circle, layout.plate].map(|size| size.to(MM) / 2.0);
            let (tip, bottom) = (top - depth, top - thickness);
            let mut view = View::new("concrete.view");
            self.draw_block(&mut view);
            let [left, right] = [bolt + half, half - bolt].map(|room| room.min(1.5 * depth));
            let cone = [
                [-left, top],
                [-left, tip + left / 1.5],
                [0.0, tip],
                [right, tip + right / 1.5],
                [right, top],
            ];
            view.group("concrete").polygon(Pen::Solid, &cone.map(|[x, y]| [bolt + x, y]));
            self.draw_bolts(view.group("anchors"), layout);
            view.rectangle(Pen::Solid, [-plate, 0.0], [plate, self.plate_thickness.to(MM)]);
            view.below("concrete.width", [-half, bottom], [half, bottom]);
            view.left("concrete.thickness", [-half, bottom], [-half, top]);
            view.right("anchors.depth", [bolt, tip], [half, top]);
            view
        });
    }

    /// The plate as a made part.
    pub fn view(&self, layout: &Layout, tube: Term) -> View {
        let (plate, circle, tube) = (layout.plate.to(MM), layout.circle.to(MM), tube.to(MM));
        let hole = HOLE * self.thread.diameter;
        let mut view = View::detail("anchors.view");
        view.group("anchors").circle(Pen::Solid, [0.0; 2], plate);
        view.circle(Pen::Hidden, [0.0; 2], tube).circle(Pen::Centre, [0.0; 2], circle);
        for bolt in ring(self.count, layout.circle, 0.0) {
            view.circle(Pen::Edge, bolt, hole);
        }
        for (input, diameter, tier) in
            [("anchors.circle_diameter", circle, 0), ("anchors.plate_diameter", plate, 1)]
        {
            view.dimension(input, [-diameter / 2.0, 0.0], [diameter / 2.0, 0.0], Side::Below, tier)
                .prefixed("⌀");
        }
        view.above("", [(circle - hole) / 2.0, 0.0], [(circle + hole) / 2.0, 0.0]).prefixed("⌀");
        let (near, far) = (0.6 * plate, 0.6 * plate + self.plate_thickness.to(MM));
        view.rectangle(Pen::Solid, [near, -plate / 2.0], [far, plate / 2.0]);
        view.above("anchors.plate_thickness", [near, plate / 2.0], [far, plate / 2.0]);
        view
    }
}
