//! A joint from its face, and beside it from its edge.

use std::f64::consts::FRAC_PI_3;

use super::grid::{Grid, Line};
use super::rows::Rows;
use super::{Backing, EndPlate, JointLoads};
use crate::calc::drawing::{Pen, Point, View, arc, polar};
use crate::calc::prelude::*;
use crate::structure::bolts::Bolt;

fn head(view: &mut View, bolt: &Bolt, centre: Point) {
    let corner =
        |at: u8| polar(centre, bolt.thread.across_flats / 3_f64.sqrt(), FRAC_PI_3 * f64::from(at));
    view.polygon(Pen::Edge, &[0, 1, 2, 3, 4, 5].map(corner)).circle(
        Pen::Hidden,
        centre,
        bolt.hole.to(MM),
    );
}

/// Through plates whose faces are at `from` and `to`, with its head at the first.
fn side(view: &mut View, bolt: &Bolt, from: Point, to: Point) {
    let (thread, grip) = (bolt.thread, (to[0] - from[0]).hypot(to[1] - from[1]));
    let at = |along: f64| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * along / grip);
    let (d, nut) = (thread.diameter, grip + thread.nut_height);
    view.bar(Pen::Edge, from, at(nut + 2.0 * thread.pitch), d);
    view.bar(Pen::Solid, at(-0.63 * d), from, thread.across_flats);
    view.bar(Pen::Solid, to, at(nut), thread.across_flats);
    view.line(Pen::Centre, &[at(-d), at(nut + 0.6 * d)]);
}

/// From the centre, in mm, rising.
fn places(line: &Line) -> Vec<f64> {
    let (count, pitch) = (line.count.si(), line.pitch.map_or(0.0, |it| it.to(MM)));
    (0..count as u8).map(|at| (f64::from(at) - (count - 1.0) / 2.0) * pitch).collect()
}

pub(super) fn holes(grid: &Grid) -> Vec<Point> {
    let [xs, ys] = grid.0.each_ref().map(places);
    xs.iter().flat_map(|&x| ys.iter().map(move |&y| [x, y])).collect()
}

pub(super) fn lap(
    group: &'static str,
    bolt: &Bolt,
    grid: &Grid,
    thicknesses: [Term; 2],
    loads: &JointLoads,
) -> View {
    let ([xs, ys], [x, y]) =
        (grid.0.each_ref().map(places), grid.0.map(|it| it.whole().to(MM) / 2.0));
    let ([own, other], d) = (thicknesses.map(|it| it.to(MM)), bolt.thread.diameter);
    let beyond = x + 3.0 * d;
    let mut view = View::new("bolts.view");
    view.rectangle(Pen::Context, [-beyond, -y], [x, y]);
    view.group(group)
        .rectangle(Pen::Solid, [-x, -y], [beyond, y])
        .item("bolted_plate", [x + d, -0.6 * y]);
    view.line(Pen::Hidden, &[[x, -y], [x, y]]);
    holes(grid).into_iter().for_each(|centre| head(&mut view, bolt, centre));
    let top = -y - 3.0 * d;
    let below = if bolt.planes > 1.0 { own } else { 0.0 };
    view.rectangle(Pen::Context, [-beyond, top - own - other], [x, top - own]);
    view.rectangle(Pen::Solid, [-x, top - own], [beyond, top]);
    if below > 0.0 {
        view.rectangle(Pen::Solid, [-x, top - 2.0 * own - other], [beyond, top - own - other]);
    }
    xs.iter().for_each(|&x| side(&mut view, bolt, [x, top], [x, top - own - other - below]));
    view.item("bolts", [xs[0], top + 0.3 * d]);

    let (first, last) = ([xs[0], ys[0]], [xs[xs.len() - 1], ys[ys.len() - 1]]);
    view.above("bolts.end", [-x, y], [first[0], last[1]]);
    view.left("bolts.edge", [-x, -y], first);
    if let [one, next, ..] = xs[..] {
        view.above("bolts.pitch", [one, last[1]], [next, last[1]]);
    }
    if let [one, next, ..] = ys[..] {
        view.left("bolts.gauge", [first[0], one], [first[0], next]);
    }
    view.left("", [-x, -y], [-x, y]).tier(1);
    view.right("bolted_plate.thickness", [beyond, top - own], [beyond, top]);

    view.group("");
    let (start, reach) = (x + 1.2 * d, 3.5 * d);
    if loads.normal.is_some() {
        view.line(Pen::Arrow, &[[start, 0.0], [start + reach, 0.0]]);
    }
    if loads.shear.is_some() {
        view.line(Pen::Arrow, &[[start, 0.0], [start, -reach.min(y + d)]]);
    }
    if loads.moment.is_some() {
        view.line(Pen::Arrow, &arc([start, 0.0], 0.65 * reach, 1.0, -1.0));
    }
    view
}

pub(super) fn end_plate(
    group: &'static str,
    bolt: &Bolt,
    plate: &EndPlate,
    rows: &Rows,
    thicknesses: [Term; 2],
) -> View {
    let [x, y, gauge] = [rows.width(), rows.length, rows.gauge].map(|it| it.to(MM) / 2.0);
    let levels: Vec<f64> = rows.levels.iter().map(|it| it / MM.factor).collect();
    let mut view = View::new("bolts.view");
    view.group(group)
        .rectangle(Pen::Solid, [-x, -y], [x, y])
        .item("bolted_plate", [-0.9 * x, -0.3 * y]);
    let depth = attached(&mut view, plate, y);
    for &level in &levels {
        [-gauge, gauge].into_iter().for_each(|x| head(&mut view, bolt, [x, level]));
    }

    // From its edge, with the member on the right.
    let ([own, behind], leg) = (thicknesses.map(|it| it.to(MM)), rows.leg.to(MM));
    let stub = 5.0 * bolt.thread.diameter;
    let face = x + 1.5 * stub + behind + own;
    let back = face - own - behind;
    let flange = plate.attached.flanges.map_or(0.0, |it| it.thickness.to(MM));
    let member = |view: &mut View, from: f64, way: f64| {
        view.rectangle(Pen::Context, [from, -depth], [from + way * stub, depth]);
        for up in [-1.0, 1.0].into_iter().filter(|_| flange > 0.0) {
            let (outer, inner) = (up * depth, up * (depth - flange));
            view.line(Pen::Edge, &[[from, inner], [from + way * stub, inner]]);
            view.polygon(
                Pen::Edge,
                &[[from, outer], [from + way * leg, outer], [from, outer + up * leg]],
            );
        }
    };
    member(&mut view, face, 1.0);
    if matches!(plate.backing, Backing::Alike) {
        member(&mut view, back, -1.0);
        view.rectangle(Pen::Solid, [back, -y], [face - own, y]);
    } else {
        view.rectangle(Pen::Context, [back - stub, -1.15 * y], [back, 1.15 * y]);
        view.rectangle(Pen::Context, [back, -1.15 * y], [face - own, 1.15 * y]);
    }
    view.rectangle(Pen::Solid, [face - own, -y], [face, y]);
    levels.iter().for_each(|&level| side(&mut view, bolt, [face, level], [back, level]));
    view.item("bolts", [face + 0.3 * bolt.thread.diameter, levels[0]]);

    let top = levels[0];
    view.above("bolts.edge", [-x, y], [-gauge, top]);
    view.above("bolts.gauge", [-gauge, top], [gauge, top]);
    view.below("", [-x, -y], [x, -y]);
    view.below("bolted_plate.thickness", [face - own, -y], [face, -y]);
    let is_by_bolts = rows.offset.is_some() || flange == 0.0;
    view.left(if is_by_bolts { "bolts.end" } else { "" }, [-gauge, top], [-x, y]);
    if let Some(row) = rows.beside_web().filter(|_| rows.pitch.is_some()) {
        view.left("bolts.pitch", [-gauge, levels[row + 1]], [-gauge, levels[row]]);
    }
    if rows.offset.is_some() {
        view.right("bolts.offset", [face + stub, depth], [face, top]);
    }
    view.left("", [-x, -y], [-x, y]).tier(1);
    view
}

/// End-on, over a plate that reaches `y` from the centre. Gives half its height.
fn attached(view: &mut View, plate: &EndPlate, y: f64) -> f64 {
    let web = plate.attached.web.map(|it| it.to(MM) / 2.0);
    let Some(it) = plate.attached.flanges else {
        view.block(Pen::Edge, [0.0; 2], 2.0 * web.unwrap_or_default(), 2.0 * y);
        return y;
    };
    let (h, b, t) = (it.height.to(MM) / 2.0, it.width.to(MM) / 2.0, it.thickness.to(MM));
    match web {
        Some(web) => {
            let half = [[b, -h], [b, t - h], [web, t - h], [web, h - t], [b, h - t], [b, h]];
            view.polygon(Pen::Edge, &[half, half.map(|[x, y]| [-x, -y])].concat())
        }
        None => view.rectangle(Pen::Edge, [-b, -h], [b, h]).rectangle(
            Pen::Edge,
            [t - b, t - h],
            [b - t, h - t],
        ),
    };
    h
}
