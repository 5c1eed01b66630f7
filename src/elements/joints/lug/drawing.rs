//! The lug from its face, and beside it from its edge: in its fork, and as it is made.

use std::f64::consts::PI;

use super::plate::Outline;
use super::{Lug, Pull};
use crate::calc::drawing::{Pen, View, WeldSymbol, in_mm, polar};
use crate::calc::made::Profile;
use crate::calc::prelude::*;

pub(super) fn views(lug: &Lug, outline: &Outline, pull: &Pull) -> View {
    let [in_plate, in_pin, in_weld] = lug.groups;
    let Outline { thickness, radius, hole, height, base, .. } = *outline;
    let [t, r, hole, h, half] = in_mm([thickness, radius, hole, height, base / 2.0]);
    let filled = outline.at_hole().0;
    let [pin, cheek, gap] = match lug.shackle() {
        Some(shackle) => {
            [shackle.row.pin, shackle.row.body, (shackle.row.jaw - filled.to(MM)) / 2.0]
        }
        None => [lug.pin.diameter, lug.pin.cheek, lug.pin.gap].map(|size| size.to(MM)),
    };
    let gap = gap + (filled.to(MM) - t) / 2.0;
    let pin_length = t + 2.0 * (gap + cheek) + pin;
    let (leg, centre) = (lug.weld.throat.to(MM) * 2_f64.sqrt(), [0.0, h]);
    let x = half.max(2.0 * r) + r / 2.0 + pin_length / 2.0;
    let mut view = View::new("lug.view");
    view.rectangle(Pen::Context, [-half - r / 3.0, -r / 4.0], [x + pin_length / 2.0, 0.0]);

    profile(outline, &[0.0]).draw(view.group(in_plate), |it| it);
    draw_cheeks(&mut view, outline, x);
    view.rectangle(Pen::Solid, [x - t / 2.0, 0.0], [x + t / 2.0, h + r])
        .item("lug", [-0.6 * r, 0.6 * h]);
    view.group(in_weld)
        .rectangle(Pen::Solid, [-half, 0.0], [half, leg])
        .item("weld", [-half / 2.0, leg / 2.0]);
    for side in [-1.0, 1.0] {
        let at = |offset: f64| x + side * (t / 2.0 + offset);
        view.group(in_weld).polygon(Pen::Solid, &[[at(0.0), 0.0], [at(leg), 0.0], [at(0.0), leg]]);
        view.group(in_pin).rectangle(
            Pen::Context,
            [at(gap), h - pin.min(0.8 * h)],
            [at(gap + cheek), h + 1.4 * r],
        );
    }
    view.circle(Pen::Solid, centre, pin).block(Pen::Solid, [x, h], pin_length, pin);
    view.item(
        if lug.shackle().is_some() { "shackle" } else { "pin" },
        [x + pin_length / 2.0 - pin / 4.0, h],
    )
    .group("load");
    let direction = PI / 2.0 - pull.angle.si();
    view.line(Pen::Arrow, &[centre, polar(centre, 1.8 * r, direction)]);
    view.label(
        polar(centre, 2.05 * r, direction),
        Message::new("lug.force_label").term("force", pull.force, KN),
    );
    view.line(Pen::Centre, &[[0.0, 0.0], [0.0, h + 1.2 * r]])
        .line(Pen::Centre, &[[-1.2 * r, h], [1.2 * r, h]]);

    view.below("lug.base", [-half, 0.0], [half, 0.0]);
    view.below("lug.thickness", [x - t / 2.0, 0.0], [x + t / 2.0, 0.0]);
    view.left("lug.height", [-half, 0.0], centre);
    view.left("lug.radius", centre, [0.0, h + r]).prefixed("R");
    view.above("lug.hole", [-hole / 2.0, h], [hole / 2.0, h]).prefixed("⌀");
    if let Some(side) = outline.narrowed.map(|width| width.to(MM) / 2.0) {
        view.above("lug.width", [-side, h], [side, h]).tier(1);
    }
    let end = x + pin_length / 2.0;
    view.right("pin.diameter", [end, h - pin / 2.0], [end, h + pin / 2.0]).prefixed("⌀");
    view
}

/// Standing on the level zero, with holes at these `places`, which rise. Its flanks touch its head.
pub(super) fn profile(outline: &Outline, places: &[f64]) -> Profile {
    let [r, h, half, hole] =
        in_mm([outline.radius, outline.height, outline.base / 2.0, outline.hole]);
    let (first, last) = (places[0], places[places.len() - 1]);
    let (left, right) = (([first - half, 0.0], 0.0), ([last + half, 0.0], 0.0));
    let plate = match outline.narrowed.map(|width| width.to(MM) / 2.0) {
        None => Profile::around(&[left, right, ([last, h], r), ([first, h], r)]),
        Some(side) => {
            let (top, sweep) =
                (h + (r * r - side * side).max(0.0).sqrt(), 2.0 * (side / r).min(1.0).asin());
            let head =
                [([side, h], 0.0), ([side, top], sweep), ([-side, top], 0.0), ([-side, h], 0.0)];
            let head = &head[if top > h { 0..4 } else { 1..3 }];
            Profile { vertices: [&[left, right], head].concat(), holes: Vec::new() }
        }
    };
    places.iter().fold(plate, |plate, &x| plate.with_hole([x, h], hole))
}

pub(super) fn cheek(outline: &Outline) -> Profile {
    let diameter = outline.cheeks.map_or(0.0, |cheeks| 2.0 * cheeks.radius.to(MM));
    Profile::disc(diameter).with_hole([0.0; 2], outline.hole.to(MM))
}

pub(super) fn assembly(lug: &Lug, outline: &Outline) -> View {
    let mut view = View::assembly("shop.assembly");
    let [r, h, half] = in_mm([outline.radius, outline.height, outline.base / 2.0]);
    let end = half + 2.0 * (r + outline.thickness.to(MM));
    view.rectangle(Pen::Context, [-half - r / 3.0, -r / 4.0], [end, 0.0]);
    draw_made(&mut view, outline, lug.weld.throat, lug.groups[0]);
    view.item("lug", [-0.7 * half, 0.2 * h]);
    if let Some(cheeks) = outline.cheeks {
        view.item(
            "lug.cheek",
            polar([0.0, h], (cheeks.radius / 2.0 + outline.hole / 4.0).to(MM), 2.4),
        );
    }
    view
}

/// On the face, and on the edge at `x`.
fn draw_cheeks(view: &mut View, outline: &Outline, x: f64) {
    if let Some(cheeks) = outline.cheeks {
        let [h, diameter, whole] =
            in_mm([outline.height, 2.0 * cheeks.radius, outline.at_hole().0]);
        view.circle(Pen::Solid, [0.0, h], diameter).circle(
            Pen::Edge,
            [0.0, h],
            outline.hole.to(MM),
        );
        view.block(Pen::Solid, [x, h], whole, diameter);
    }
}

/// As a made part.
pub(super) fn detail(outline: &Outline, throat: Term, group: &'static str) -> View {
    let mut view = View::detail("lug.view");
    draw_made(&mut view, outline, throat, group);
    view
}

fn draw_made(view: &mut View, outline: &Outline, throat: Term, group: &'static str) {
    let Outline { thickness, radius, hole, height, base, .. } = *outline;
    let [t, r, hole, h, half] = in_mm([thickness, radius, hole, height, base / 2.0]);
    let (x, leg) = (half + r + t, throat.to(MM) * 2_f64.sqrt());
    profile(outline, &[0.0]).draw(view.group(group), |it| it);
    draw_cheeks(view, outline, x);
    view.rectangle(Pen::Solid, [x - t / 2.0, 0.0], [x + t / 2.0, h + r]);
    for edge in [-1.0, 1.0] {
        view.polygon(
            Pen::Edge,
            &[
                [x + edge * t / 2.0, 0.0],
                [x + edge * (t / 2.0 + leg), 0.0],
                [x + edge * t / 2.0, leg],
            ],
        );
    }
    view.line(Pen::Centre, &[[0.0, 0.0], [0.0, h + 1.2 * r]])
        .line(Pen::Centre, &[[-1.2 * r, h], [x + t, h]]);
    view.below("lug.base", [-half, 0.0], [half, 0.0]);
    view.below("lug.thickness", [x - t / 2.0, 0.0], [x + t / 2.0, 0.0]);
    view.left("lug.height", [-half, 0.0], [0.0, h]);
    view.left("lug.radius", [0.0, h], [0.0, h + r]).prefixed("R");
    view.above("", [-hole / 2.0, h], [hole / 2.0, h]).prefixed("⌀");
    view.weld([x + (t + leg) / 2.0, leg / 2.0], WeldSymbol::fillet(throat.to(MM)).on_both_sides());
    if let Some(cheeks) = outline.cheeks {
        let weld = WeldSymbol::fillet(cheeks.throat.to(MM)).all_round().in_places(2);
        view.weld(polar([0.0, h], cheeks.radius.to(MM), 0.6), weld);
    }
}
