//! Fits a view into its picture.

use super::Dress;
use crate::calc::Calculation;
use crate::calc::drawing::{DimensionLine, Outline, Point, Shape, Side, View};

const MARGIN: f64 = 16.0;
const TIER: f64 = 21.0;
pub(in crate::render) const ITEM_RADIUS: f64 = 9.0;

/// The share of a live picture's width that is left free on each side, for its shapes to grow into.
const SPARE: f64 = 0.02;
/// The share by which each side may shrink back before the picture looks too empty.
const MOST_RETREAT: f64 = 0.06;

/// Where a view lies in its picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// Pixels per mm.
    pub scale: f64,
    origin: Point,
    /// The pixel box around the shapes, as top left and bottom right.
    extent: [Point; 2],
    pub(in crate::render) size: Point,
    /// The extent as it was when the view was fitted.
    fitted_extent: [Point; 2],
    /// The room that the dimensions take: left, right, above and below.
    margins: [f64; 4],
}

impl Placement {
    /// Fills the width, or else the greatest height.
    pub fn new(view: &View, dress: Dress, room: Point) -> Self {
        Self::fitted(view, dress, room, |scale| scale)
    }

    /// `choose` gets the largest scale that fits, and may give a smaller one.
    pub(in crate::render) fn fitted(
        view: &View,
        dress: Dress,
        [width, greatest_height]: Point,
        choose: fn(f64) -> f64,
    ) -> Self {
        let [[left, bottom], [right, top]] = bounds(view.shapes.iter());
        let margins = margins(view, dress);
        let spare = if dress == Dress::Live { SPARE * width } else { 0.0 };
        let [before, after, above, below] = margins.map(|margin| margin + spare);
        let items =
            if dress == Dress::Print && !view.items.is_empty() { 3.0 * ITEM_RADIUS } else { 0.0 };
        let y = above + items;
        let free_width = (width - before - after).max(40.0);
        let free_height = (greatest_height - y - below).max(40.0);
        let scale = choose(
            (free_width / (right - left).max(1e-6)).min(free_height / (top - bottom).max(1e-6)),
        );
        let (drawn_width, drawn_height) = ((right - left) * scale, (top - bottom) * scale);
        let x = before + (free_width - drawn_width) / 2.0;
        let extent = [[x, y], [x + drawn_width, y + drawn_height]];
        Self {
            scale,
            origin: [x - left * scale, y + top * scale],
            extent,
            size: [width, y + drawn_height + below],
            fitted_extent: extent,
            margins,
        }
    }

    /// The same scale, origin and size for an edited live view, if they still suit it. A small edit
    /// then moves only what it changes.
    pub fn kept_for(self, view: &View, width: f64) -> Option<Self> {
        let [[left, bottom], [right, top]] = bounds(view.shapes.iter());
        let extent = [self.to_screen([left, top]), self.to_screen([right, bottom])];
        let ([low, high], [first_low, first_high]) = (extent, self.fitted_extent);
        let growth =
            [0, 1].map(|axis| [first_low[axis] - low[axis], high[axis] - first_high[axis]]);
        let allowed = -MOST_RETREAT * width..=SPARE * width;
        let suits = width == self.size[0]
            && margins(view, Dress::Live) == self.margins
            && growth.as_flattened().iter().all(|side| allowed.contains(side));
        suits.then_some(Self { extent, ..self })
    }

    /// Whether it was fitted to shapes of another extent.
    pub fn is_kept(self) -> bool {
        let (now, fitted) = (self.extent.as_flattened(), self.fitted_extent.as_flattened());
        now.iter().zip(fitted).any(|(now, fitted)| (now - fitted).abs() > 1e-6)
    }

    pub fn to_screen(self, [x, y]: Point) -> Point {
        [self.origin[0] + x * self.scale, self.origin[1] - y * self.scale]
    }

    pub fn to_model(self, [x, y]: Point) -> Point {
        [(x - self.origin[0]) / self.scale, (self.origin[1] - y) / self.scale]
    }

    /// Where a dimension line lies across its own direction, in pixels.
    pub(in crate::render) fn level_of(self, line: &DimensionLine) -> f64 {
        let outward = outward_of(line);
        // A figure stands above or left of its line, so those sides need less distance.
        let distance = (f64::from(line.tier) + 1.0) * TIER + 4.0 * outward;
        self.extent[usize::from(outward > 0.0)][1 - axis_of(line)] + outward * distance
    }

    /// Numbers as in the part list, in a row above the view.
    pub(in crate::render) fn balloons(
        self,
        view: &View,
        calculation: &Calculation,
    ) -> Vec<Balloon> {
        let [_, _, headroom, _] = self.margins;
        let y = self.extent[0][1] - headroom - ITEM_RADIUS;
        let balloon = |(at, id): &(Point, &'static str)| {
            let index =
                calculation.parts.iter().position(|part| part.name.id() == view.part_id(id))?;
            Some(Balloon { number: index + 1, target: self.to_screen(*at), centre: [0.0, y] })
        };
        let mut balloons: Vec<Balloon> = view.items.iter().filter_map(balloon).collect();
        balloons.sort_by(|left, right| left.target[0].total_cmp(&right.target[0]));
        let (pitch, count) = (2.0 * ITEM_RADIUS + 5.0, balloons.len());
        let mut previous = -ITEM_RADIUS;
        for (index, balloon) in balloons.iter_mut().enumerate() {
            let last_place = self.size[0] - pitch * (count - index) as f64 + ITEM_RADIUS;
            previous = (balloon.target[0] + 12.0).max(previous + pitch).min(last_place);
            balloon.centre[0] = previous;
        }
        balloons
    }
}

fn margins(view: &View, dress: Dress) -> [f64; 4] {
    [Side::Left, Side::Right, Side::Above, Side::Below].map(|side| {
        let lines =
            view.dimensions.iter().filter(|line| line.side == side && dress != Dress::Picture);
        MARGIN + lines.map(|line| f64::from(line.tier) + 1.0).fold(0.0, f64::max) * TIER
    })
}

/// An item number, placed in pixels.
pub(in crate::render) struct Balloon {
    pub number: usize,
    pub target: Point,
    pub centre: Point,
}

/// The axis that a dimension measures along: 0 for x, 1 for y.
pub(in crate::render) fn axis_of(line: &DimensionLine) -> usize {
    usize::from(matches!(line.side, Side::Left | Side::Right))
}

pub(super) fn outward_of(line: &DimensionLine) -> f64 {
    if matches!(line.side, Side::Above | Side::Left) { -1.0 } else { 1.0 }
}

/// The lowest and highest corner, in mm.
pub fn bounds<'a>(shapes: impl Iterator<Item = &'a Shape>) -> [Point; 2] {
    let mut corners: Option<[Point; 2]> = None;
    let mut include = |&[x, y]: &Point| {
        let [low, high] = corners.unwrap_or([[x, y]; 2]);
        corners = Some([[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]);
    };
    for shape in shapes {
        match &shape.outline {
            Outline::Polygon(points) | Outline::Line(points) => {
                points.iter().for_each(&mut include)
            }
            &Outline::Circle { centre: [x, y], radius } => {
                [[x - radius, y - radius], [x + radius, y + radius]].iter().for_each(&mut include);
            }
        }
    }
    corners.unwrap_or([[0.0; 2], [1.0; 2]])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::drawing::Pen;

    const ROOM: Point = [600.0, 470.0];

    fn bar(length: f64) -> View {
        let mut view = View::default();
        view.group("").bar(Pen::Solid, [0.0, 0.0], [length, 0.0], 100.0);
        view
    }

    /// The placements of a bar that is edited to each length in turn.
    fn edited(lengths: impl Iterator<Item = i32>) -> Vec<(f64, Placement)> {
        let mut last: Option<Placement> = None;
        let place = |length: f64| {
            let kept = last.and_then(|last| last.kept_for(&bar(length), ROOM[0]));
            let fresh = Placement::new(&bar(length), Dress::Live, ROOM);
            (length, *last.insert(kept.unwrap_or(fresh)))
        };
        lengths.map(f64::from).map(place).collect()
    }

    #[test]
    fn a_live_view_stays_in_its_picture_and_nearly_fills_it() {
        let lengths = (200..4000).step_by(7);
        for (length, placement) in edited(lengths.clone().chain(lengths.rev())) {
            let corners = [[0.0, 50.0], [length, -50.0]].map(|at| placement.to_screen(at));
            let [[left, top], [right, bottom]] = corners;
            assert!(left.min(top) >= MARGIN, "{length}");
            assert!(right <= ROOM[0] - MARGIN && bottom <= placement.size[1] - MARGIN, "{length}");
            assert!(right - left > 0.84 * ROOM[0], "{length}");
            let is_full = right - left > 0.94 * (ROOM[0] - 2.0 * MARGIN);
            assert!(is_full || placement.is_kept(), "{length}");
            assert!((placement.extent[1][0] - right).abs() < 1e-9, "{length}");
        }
    }

    #[test]
    fn small_edits_leave_the_rest_of_a_live_view_where_it_is() {
        let placements = edited([1000, 1020, 950, 1001].into_iter());
        let (_, first) = placements[0];
        for (length, next) in placements {
            assert_eq!(next.is_kept(), length != 1000.0);
            assert_eq!(
                (next.scale, next.origin, next.size),
                (first.scale, first.origin, first.size)
            );
        }
    }

    #[test]
    fn another_width_or_another_dimension_needs_a_new_placement() {
        let mut view = bar(1000.0);
        let placement = Placement::new(&view, Dress::Live, ROOM);
        assert_eq!(placement.kept_for(&view, ROOM[0] - 1.0), None);
        view.dimensions.push(DimensionLine {
            from: [0.0, 0.0],
            to: [1000.0, 0.0],
            side: Side::Below,
            tier: 0,
            input: "",
            prefix: "",
        });
        assert_eq!(placement.kept_for(&view, ROOM[0]), None);
    }
}
