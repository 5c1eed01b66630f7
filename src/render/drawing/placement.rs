//! Fits a view into its picture.

use super::Dress;
use crate::calc::Calculation;
use crate::calc::drawing::{DimensionLine, Outline, Point, Shape, Side, View};

const MARGIN: f64 = 16.0;
const TIER: f64 = 21.0;
pub(in crate::render) const ITEM_RADIUS: f64 = 9.0;

// A live picture's height, origin and scale go in steps, so that a small edit moves only what it changes.
const HEIGHT_STEP: f64 = 24.0;
const ORIGIN_STEP: f64 = 8.0;
/// From one scale to its double.
const SCALE_STEPS: f64 = 12.0;

/// Where a view lies in its picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// Pixels per mm.
    pub scale: f64,
    origin: Point,
    /// The pixel box around the shapes, as top left and bottom right.
    extent: [Point; 2],
    pub(in crate::render) size: Point,
    /// The room that the dimensions above take.
    headroom: f64,
}

impl Placement {
    /// Fills the width, or else the greatest height.
    pub fn new(view: &View, dress: Dress, room: Point) -> Self {
        let stepped = |scale: f64| ((scale.log2() * SCALE_STEPS).floor() / SCALE_STEPS).exp2();
        Self::fitted(view, dress, room, if dress == Dress::Live { stepped } else { |scale| scale })
    }

    /// `choose` gets the largest scale that fits, and may give a smaller one.
    pub(in crate::render) fn fitted(
        view: &View,
        dress: Dress,
        [width, greatest_height]: Point,
        choose: fn(f64) -> f64,
    ) -> Self {
        let [[left, bottom], [right, top]] = bounds(view.shapes.iter());
        let room = |side: Side| {
            let lines =
                view.dimensions.iter().filter(|line| line.side == side && dress != Dress::Picture);
            MARGIN + lines.map(|line| f64::from(line.tier) + 1.0).fold(0.0, f64::max) * TIER
        };
        let items =
            if dress == Dress::Print && !view.items.is_empty() { 3.0 * ITEM_RADIUS } else { 0.0 };
        let (above, below) = (room(Side::Above) + items, room(Side::Below));
        let free_width = (width - room(Side::Left) - room(Side::Right)).max(40.0);
        let free_height = (greatest_height - above - below).max(40.0);
        let scale = choose(
            (free_width / (right - left).max(1e-6)).min(free_height / (top - bottom).max(1e-6)),
        );
        let (drawn_width, drawn_height) = ((right - left) * scale, (top - bottom) * scale);
        let x = room(Side::Left) + (free_width - drawn_width) / 2.0;
        let needed = above + drawn_height + below;
        let height = match dress {
            Dress::Live => (needed.round() / HEIGHT_STEP).ceil() * HEIGHT_STEP,
            Dress::Picture | Dress::Print => needed,
        };
        let y = above + (height - needed) / 2.0;
        let exact = [x - left * scale, y + top * scale];
        let origin = match dress {
            Dress::Live => exact.map(|pixel| (pixel / ORIGIN_STEP).round() * ORIGIN_STEP),
            Dress::Picture | Dress::Print => exact,
        };
        let (x, y) = (x + (origin[0] - exact[0]), y + (origin[1] - exact[1]));
        Self {
            scale,
            origin,
            extent: [[x, y], [x + drawn_width, y + drawn_height]],
            size: [width, height],
            headroom: room(Side::Above),
        }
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
        let y = self.extent[0][1] - self.headroom - ITEM_RADIUS;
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

    fn placed(length: f64) -> Placement {
        let mut view = View::default();
        view.group("").bar(Pen::Solid, [0.0, 0.0], [length, 0.0], 100.0);
        Placement::new(&view, Dress::Live, ROOM)
    }

    #[test]
    fn a_live_view_stays_in_its_picture_and_nearly_fills_it() {
        for length in (200..4000).step_by(7).map(f64::from) {
            let placement = placed(length);
            let [left, top] = placement.to_screen([0.0, 50.0]);
            let [right, bottom] = placement.to_screen([length, -50.0]);
            assert!(left.min(top) >= 12.0, "{length}");
            assert!(right <= ROOM[0] - 12.0 && bottom <= placement.size[1] - 12.0, "{length}");
            assert!(right - left > 0.94 * (ROOM[0] - 2.0 * MARGIN), "{length}");
        }
    }

    #[test]
    fn most_small_edits_leave_the_rest_of_a_live_view_where_it_is() {
        let corners: Vec<Point> =
            (1000..1100).map(|length| placed(f64::from(length)).to_screen([500.0, 50.0])).collect();
        assert!(corners.windows(2).filter(|pair| pair[0] != pair[1]).count() < 10);
    }
}
