//! A padeye in its machine's views. It stands on the top or the bottom of a member that lies along
//! the origin, with its holes at some `places` and a `level`.

use super::drawing;
use super::padeye::Padeye;
use super::seat::Seat;
use crate::calc::drawing::{Pen, Point, View, WeldSymbol, in_mm, polar};
use crate::calc::prelude::*;
use crate::structure::Member;

impl Padeye {
    /// The shackle is in the first hole, and points towards `angle`.
    pub fn draw_on(
        &self,
        view: &mut View,
        member: &Member,
        places: &[f64],
        level: f64,
        angle: f64,
    ) {
        self.draw_plates(view, member, places, level);
        self.shackle.draw(view, [places[0], level], angle);
    }

    fn foot(&self, level: f64) -> f64 {
        level - self.outline.height.to(MM).copysign(level)
    }

    pub fn draw_plates(&self, view: &mut View, member: &Member, places: &[f64], level: f64) {
        let (lug, up, foot) = (&self.outline, level.signum(), self.foot(level));
        let mut places = places.to_vec();
        places.sort_by(f64::total_cmp);
        drawing::profile(lug, &places).draw(view, |[x, y]| [x, foot + up * y]);
        if let Some(thickness) = self.reinforcement.map(|it| it.to(MM)) {
            let seat = Seat { member, reinforcement: None };
            let length = seat.plates(lug).1[0].to(MM);
            if seat.takes_doubler() {
                let [from, to] =
                    [places[0] - length / 2.0, places[places.len() - 1] + length / 2.0];
                view.rectangle(Pen::Solid, [from, foot], [to, foot - up * thickness]);
            } else {
                places
                    .iter()
                    .for_each(|&x| _ = view.block(Pen::Solid, [x, 0.0], thickness, length));
            }
        }
        places.iter().for_each(|&x| self.draw_cheeks(view, [x, level]));
    }

    pub fn draw_cheeks(&self, view: &mut View, centre: Point) {
        if self.outline.cheeks.is_some() {
            drawing::cheek(&self.outline).draw(view, |[x, y]| [centre[0] + x, centre[1] + y]);
        }
    }

    /// From its edge, on the member's section whose middle is at `x`.
    pub fn draw_edge(&self, view: &mut View, member: &Member, [x, level]: Point) {
        let (lug, foot) = (&self.outline, self.foot(level));
        let [half, radius, whole] = in_mm([lug.thickness / 2.0, lug.radius, lug.at_hole().0]);
        if let Some(cheeks) = lug.cheeks {
            view.block(Pen::Solid, [x, level], whole, 2.0 * cheeks.radius.to(MM));
        }
        view.rectangle(Pen::Solid, [x - half, foot], [x + half, level + radius.copysign(level)]);
        view.line(Pen::Centre, &[[x - whole, level], [x + whole, level]]);
        let seat = Seat { member, reinforcement: None };
        if let Some(doubler) =
            self.reinforcement.filter(|_| seat.takes_doubler()).map(|it| it.to(MM))
        {
            let middle = foot - doubler.copysign(level) / 2.0;
            view.block(Pen::Solid, [x, middle], seat.plates(lug).1[1].to(MM), doubler);
        }
    }

    /// The item numbers and the welds of `lugs` alike with so many `holes` each, shown on the one
    /// whose hole is `at`. The ids are those of the lug, its cheeks, its doubler and its stiffeners.
    pub fn annotate(
        &self,
        view: &mut View,
        member: &Member,
        at: Point,
        [lugs, holes]: [u32; 2],
        [lug, cheek, doubler, stiffener]: [&'static str; 4],
    ) {
        let ([x, level], half) = (at, self.outline.base.to(MM) / 2.0);
        let (foot, up) = (self.foot(level), level.signum());
        view.item(lug, [x - 0.6 * half, foot + 0.25 * (level - foot)]);
        let weld = WeldSymbol::fillet(self.throat.to(MM)).on_both_sides();
        view.weld([x + 0.7 * half, foot], weld.in_places(lugs));
        self.annotate_cheeks(view, at, 2 * lugs * holes, cheek);
        let Some(thickness) = self.reinforcement.map(|it| it.to(MM)) else { return };
        let seat = Seat { member, reinforcement: None };
        let length = seat.plates(&self.outline).1[0].to(MM);
        if seat.takes_doubler() {
            let throat = (0.7 * thickness).floor().min(member.section.thickness.to(MM).ceil());
            let weld = WeldSymbol::fillet(throat).all_round().in_places(lugs);
            view.item(doubler, [x - 0.45 * length, foot - up * thickness / 2.0]);
            view.weld([x + length / 2.0, foot - up * thickness], weld);
        } else {
            view.item(stiffener, [x, -0.2 * up * length]);
            let weld = WeldSymbol::matching(thickness.min(member.section.thickness.to(MM)))
                .in_places(2 * lugs * holes);
            view.weld([x + thickness / 2.0, 0.2 * up * length], weld);
        }
    }

    /// The item number and the weld of any cheeks, of which there are `count`.
    pub fn annotate_cheeks(&self, view: &mut View, centre: Point, count: u32, id: &'static str) {
        if let Some(cheeks) = self.outline.cheeks {
            let [radius, hole] = in_mm([cheeks.radius, self.outline.hole / 2.0]);
            let up = centre[1].signum();
            view.item(id, polar(centre, (radius + hole) / 2.0, 2.4 * up));
            let weld = WeldSymbol::fillet(cheeks.throat.to(MM)).all_round().in_places(count);
            view.weld(polar(centre, radius, 0.7 * up), weld);
        }
    }
}
