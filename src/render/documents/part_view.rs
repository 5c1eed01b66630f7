//! A made part, with every dimension that it is cut and drilled to.

use crate::calc::Part;
use crate::calc::drawing::{Callout, Pen, Point, SAME_PLACE, Side, View};
use crate::calc::made::{Blank, Cuts, Hole, Profile, Sawn};
use crate::calc::unit::named::MM;
use crate::render::drawing::bounds;

pub fn part_view(part: &Part) -> View {
    let mut view = View::detail(part.name.clone());
    view.group(part.group);
    match part.made.as_deref().map(|made| &made.blank) {
        Some(Blank::Plate { thickness, profile }) => plate(&mut view, *thickness, profile),
        Some(Blank::Sawn(piece)) => {
            sawn(&mut view, piece, (part.cut_length.unwrap_or(0.0) / MM.factor).round())
        }
        None => {}
    }
    view
}

/// The first of each size, and how many have it.
fn by_size<T: Copy>(all: impl Iterator<Item = T>, size: impl Fn(T) -> f64) -> Vec<(T, usize)> {
    let mut sizes: Vec<(T, usize)> = Vec::new();
    for next in all {
        match sizes.iter_mut().find(|(it, _)| (size(*it) - size(next)).abs() < SAME_PLACE) {
            Some((_, count)) => *count += 1,
            None => sizes.push((next, 1)),
        }
    }
    sizes
}

fn mark_holes(view: &mut View, holes: &[Hole]) {
    for &Hole { centre: [x, y], diameter } in holes {
        let reach = 0.7 * diameter;
        view.line(Pen::Centre, &[[x - reach, y], [x + reach, y]])
            .line(Pen::Centre, &[[x, y - reach], [x, y + reach]]);
    }
    for (hole, count) in by_size(holes.iter().copied(), |it| it.diameter) {
        view.callouts.push((hole.centre, Callout::Holes(hole.diameter, count)));
    }
}

/// How far a point lies from a side, give or take a constant.
fn depth(point: &Point, side: Side) -> f64 {
    point[1 - side.axis()] * if matches!(side, Side::Above | Side::Right) { -1.0 } else { 1.0 }
}

/// A chain from `start` through these points, each level measured to its point nearest the `side`.
fn place(view: &mut View, start: Point, mut points: Vec<Point>, side: Side) {
    points.sort_by(|one, other| depth(one, side).total_cmp(&depth(other, side)));
    let levels = by_size([start].into_iter().chain(points), |it| it[side.axis()]);
    view.chain(&levels.into_iter().map(|(point, _)| point).collect::<Vec<_>>(), side, 0);
}

fn next_tier(view: &View, side: Side) -> u8 {
    view.dimensions
        .iter()
        .filter(|line| line.side == side)
        .map(|line| line.tier + 1)
        .max()
        .unwrap_or(0)
}

/// From its face, and beside it from its edge.
fn plate(view: &mut View, thickness: f64, profile: &Profile) {
    let ([low, high], points, corners) = (profile.bounds(), profile.points(), profile.corners());
    profile.draw(view, |it| it);
    let x = high[0] + 0.3 * (high[0] - low[0]).max(high[1] - low[1]).min(4.0 * (high[1] - low[1]));
    view.rectangle(Pen::Solid, [x, low[1]], [x + thickness, high[1]]);
    view.below("", [x, low[1]], [x + thickness, low[1]]);
    mark_holes(view, &profile.holes);
    let arcs = by_size(profile.arcs(), |it| it.radius);
    if let ([(disc, _)], true) = (&arcs[..], profile.edges().all(|(.., sweep)| sweep != 0.0)) {
        view.callouts.push((disc.centre, Callout::Holes(2.0 * disc.radius, 1)));
        let [x, y] = disc.centre;
        let radii = profile.holes.iter().map(|it| (it.centre[0] - x).hypot(it.centre[1] - y));
        for (radius, _) in by_size(radii.filter(|&it| it > SAME_PLACE), |it| it) {
            let tier = next_tier(view, Side::Left);
            view.circle(Pen::Centre, disc.centre, 2.0 * radius);
            view.dimension("", [x, y - radius], [x, y + radius], Side::Left, tier).prefixed("⌀");
        }
        return;
    }
    for (it, count) in arcs {
        view.callouts
            .push((it.centre, Callout::Arcs(it.radius, count, [it.start, it.start + it.sweep])));
    }
    // The point of the outline at one `end` of the axis that is nearest the side.
    let extreme = |end: Point, side: Side| {
        let remoteness =
            |it: &&Point| 1e3 * (it[side.axis()] - end[side.axis()]).abs() + depth(it, side);
        let mut point = *points
            .iter()
            .min_by(|one, other| remoteness(one).total_cmp(&remoteness(other)))
            .unwrap_or(&end);
        point[side.axis()] = end[side.axis()];
        point
    };
    let centres =
        profile.holes.iter().map(|it| it.centre).chain(profile.arcs().map(|it| it.centre));
    let centres: Vec<Point> = centres.collect();
    for (side, opposite) in [(Side::Below, Side::Above), (Side::Left, Side::Right)] {
        let inner: Vec<Point> = corners
            .iter()
            .copied()
            .filter(|it| it[side.axis()] < high[side.axis()] - SAME_PLACE)
            .collect();
        let is_chained = inner.iter().any(|it| it[side.axis()] > low[side.axis()] + SAME_PLACE);
        place(view, extreme(low, side), inner, side);
        view.dimension("", extreme(low, side), extreme(high, side), side, u8::from(is_chained));
        // Where the left is free, the holes need not be measured across the view from the edge.
        let side = if side == Side::Left && !is_chained { side } else { opposite };
        if side == Side::Left && !centres.is_empty() {
            view.dimensions.last_mut().into_iter().for_each(|overall| overall.tier = 1);
        }
        place(view, extreme(low, side), centres.clone(), side);
    }
}

/// From its side and its end, and from above if it is cut that way too.
fn sawn(view: &mut View, piece: &Sawn, length: f64) {
    let mut end = View::default();
    piece.section.iter().for_each(|ring| _ = end.polygon(Pen::Solid, ring));
    let [width, height] = bounds(end.shapes.iter())[1].map(|half| 2.0 * half);
    let (gap, has_top) = (0.6 * width.max(height), piece.top != Cuts::default());
    let side = Face { cuts: &piece.side, length, half: height / 2.0, level: 0.0 };
    side.draw(view, Side::Above);
    side.draw_walls(view, piece.wall, if piece.is_hollow { Pen::Hidden } else { Pen::Edge });

    let x = length + gap + width / 2.0;
    for (index, ring) in piece.section.iter().enumerate() {
        let ring: Vec<Point> = ring.iter().map(|it| [x + it[0], it[1]]).collect();
        view.polygon(if index > 0 && piece.is_hollow { Pen::Edge } else { Pen::Solid }, &ring);
    }
    let is_round = piece.section.first().is_some_and(|ring| {
        ring.iter().all(|it| (it[0].hypot(it[1]) - width / 2.0).abs() < 0.01 * width)
    });
    let [left, right, top] = [x - width / 2.0, x + width / 2.0, height / 2.0];
    view.line(Pen::Centre, &[[x, -1.1 * top], [x, 1.1 * top]]);
    if is_round {
        view.right("", [x, -top], [x, top]).prefixed("⌀");
    } else {
        view.right("", [right, -top], [right, top]);
        view.above("", [left, top], [right, top]);
    }

    let mut lowest = side;
    if has_top {
        lowest =
            Face { cuts: &piece.top, half: width / 2.0, level: -top - gap - width / 2.0, ..side };
        lowest.draw(view, Side::Below);
        lowest.draw_walls(view, if piece.is_hollow { piece.wall } else { 0.0 }, Pen::Hidden);
        let caption = match piece.drilled_flange {
            None => "part.from_above",
            Some(Side::Above) => "part.top_flange",
            Some(_) => "part.bottom_flange",
        };
        view.label([length / 2.0, -top - 0.6 * gap], caption);
        let [from, to] = match piece.drilled_flange {
            None => [-top, top],
            Some(Side::Above) => [top - piece.wall, top],
            Some(_) => [-top, piece.wall - top],
        };
        for (hole, _) in by_size(piece.top.holes.iter(), |it| it.centre[0]) {
            view.line(
                Pen::Centre,
                &[[hole.centre[0], from - hole.diameter], [hole.centre[0], to + hole.diameter]],
            );
        }
    }
    let (bottom, tier) = (lowest.level - lowest.half, next_tier(view, Side::Below));
    view.dimension("", [0.0, bottom], [length, bottom], Side::Below, tier);
}

/// One long view of a sawn piece, whose middle lies at a `level`.
#[derive(Clone, Copy)]
struct Face<'a> {
    cuts: &'a Cuts,
    length: f64,
    half: f64,
    level: f64,
}

impl Face<'_> {
    /// On the left `end` or the right, this far up from the middle and this far into the piece.
    fn on_end(&self, end: usize, up: f64, inward: f64) -> Point {
        let slope = self.cuts.mitres[end].to_radians().tan();
        let setback = slope.abs() * self.half + slope * up + inward;
        [if end == 0 { setback } else { self.length - setback }, self.level + up]
    }

    fn draw_walls(&self, view: &mut View, wall: f64, pen: Pen) {
        for up in [wall - self.half, self.half - wall].into_iter().filter(|_| wall > 0.0) {
            view.line(pen, &[0, 1].map(|end| self.on_end(end, up, 0.0)));
        }
    }

    /// With the dimensions of its cuts on one `side`.
    fn draw(&self, view: &mut View, side: Side) {
        let (Self { cuts, length, half, level }, mut outline) = (*self, Vec::new());
        for (end, way) in [(0, -1.0), (1, 1.0)] {
            outline.push(self.on_end(end, -way * half, 0.0));
            if let Some(slot) = cuts.slots[end] {
                let corners = [(-0.5, 0.0), (-0.5, slot.length), (0.5, slot.length), (0.5, 0.0)];
                outline.extend(
                    corners.map(|(up, inward)| self.on_end(end, way * up * slot.width, inward)),
                );
            }
            outline.push(self.on_end(end, way * half, 0.0));
        }
        view.polygon(Pen::Solid, &outline)
            .line(Pen::Centre, &[[-0.1 * half, level], [length + 0.1 * half, level]]);
        for end in 0..2 {
            if cuts.mitres[end] != 0.0 {
                view.callouts.push((
                    self.on_end(end, 0.3 * half, 0.0),
                    Callout::Mitre(cuts.mitres[end].abs()),
                ));
                view.dimension(
                    "",
                    self.on_end(end, -half, 0.0),
                    self.on_end(end, half, 0.0),
                    side,
                    0,
                );
            }
            if let Some(slot) = cuts.slots[end] {
                let [lower, upper] = [-0.5, 0.5].map(|up| self.on_end(end, up * slot.width, 0.0));
                view.dimension(
                    "",
                    lower,
                    self.on_end(end, -slot.width / 2.0, slot.length),
                    side,
                    0,
                );
                if end == 0 || cuts.slots[0] != Some(slot) {
                    view.dimension("", lower, upper, [Side::Left, Side::Right][end], 0);
                }
            }
        }
        let holes: Vec<Hole> = cuts
            .holes
            .iter()
            .map(|it| Hole { centre: [it.centre[0], level + it.centre[1]], ..*it })
            .collect();
        holes.iter().for_each(|it| _ = view.circle(Pen::Edge, it.centre, it.diameter));
        mark_holes(view, &holes);
        let centres: Vec<Point> = holes.iter().map(|it| it.centre).collect();
        place(view, [0.0, level - half], centres.clone(), side);
        place(view, [0.0, level - half], centres, Side::Left);
    }
}
