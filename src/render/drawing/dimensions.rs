//! Draws a view's dimension lines.

use super::placement::{axis_of, outward_of};
use super::{Artist, Dress};
use crate::calc::drawing::{DimensionLine, Point, View};
use crate::calc::unit::named::MM;
use crate::render::escape;
use crate::text::rounded_number;

/// From the picture's pixels to those of the group being written.
type Turn = fn(Point) -> Point;

pub(super) fn upright(point: Point) -> Point {
    point
}

fn sideways([x, y]: Point) -> Point {
    [-y, x]
}

impl Artist<'_> {
    /// An unseen outline of the whole picture. While the extent of what a browser paints between
    /// two transforms stays the same, it need not sort the page into layers again.
    pub(super) fn extent(&mut self, turn: Turn) {
        if self.dress == Dress::Live {
            self.svg.rectangle("extent", [0.0; 2], turn(self.placement.size));
        }
    }

    /// The vertical ones share one turned group, so that their figures read from the right.
    pub(super) fn dimensions(&mut self, view: &View) {
        let along = |axis: usize| view.dimensions.iter().filter(move |line| axis_of(line) == axis);
        along(0).for_each(|line| self.dimension(line, upright));
        if along(1).next().is_some() {
            self.svg.0 += "<g transform=\"rotate(-90)\">";
            self.extent(sideways);
            along(1).for_each(|line| self.dimension(line, sideways));
            self.svg.0 += "</g>";
            self.extent(upright);
        }
    }

    fn dimension(&mut self, line: &DimensionLine, turn: Turn) {
        let (along, outward) = (axis_of(line), outward_of(line));
        let level = self.placement.level_of(line);
        let point = |position: f64, level: f64| {
            turn(if along == 0 { [position, level] } else { [level, position] })
        };
        let [from, to] = [line.from, line.to].map(|end| self.placement.to_screen(end));

        self.svg.raw(format_args!("<g class=\"dimension\" data-input=\"{}\">", escape(line.input)));
        let beyond = |end: Point| point(end[along], level + 3.0 * outward);
        let foot = |end: Point| point(end[along], level);
        // An end of the tick, shifted sideways.
        let tick = |end: Point, reach: f64, shift: f64| {
            point(end[along] + reach + shift, level - reach + shift)
        };
        if self.dress == Dress::Live {
            // Two elements are repainted sooner than five. A tick is drawn there and back, to be bold.
            let bold = |end| {
                let [a, b] =
                    [-0.2, 0.2].map(|shift| [tick(end, -3.0, shift), tick(end, 3.0, shift)]);
                [foot(end), a[0], a[1], b[1], b[0], foot(end)]
            };
            let extension = [turn(from), beyond(from), foot(from), foot(to), beyond(to), turn(to)];
            self.svg.path("extension", extension, false);
            self.svg.path("measure", bold(from).into_iter().chain(bold(to)), false);
        } else {
            for end in [from, to] {
                self.svg.line("extension", turn(end), beyond(end));
                self.svg.line("tick", tick(end, -3.0, 0.0), tick(end, 3.0, 0.0));
            }
            self.svg.line("measure", foot(from), foot(to));
        }

        let length =
            (line.to[along] - line.from[along]).abs() * MM.factor / self.presenter.unit(MM).factor;
        let text = format!("{}{}", line.prefix, rounded_number(length, self.presenter.language));
        let [x, y] = point((from[along] + to[along]) / 2.0, level - 4.0);
        self.svg.label("", [x, y], &text);
        self.svg.0 += "</g>";
    }
}
