//! Draws a view as SVG, to scale, with its parts coloured by utilisation.

use super::markup::{Svg, label_width, px};
use super::{Level, Presenter, escape};
use crate::calc::Calculation;
use crate::calc::drawing::{DimensionLine, Outline, Pen, Point, Shape, Side, View};
use crate::calc::unit::named::MM;
use crate::text::rounded_number;

const MARGIN: f64 = 16.0;
const TIER: f64 = 21.0;
/// A live picture's height is a multiple of this, so that a small edit does not shift the page.
const HEIGHT_STEP: f64 = 24.0;
const FEWEST_JOINED_LINES: usize = 4;
pub(super) const ITEM_RADIUS: f64 = 9.0;

/// What is drawn besides the shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dress {
    /// Nothing, and in one colour.
    Picture,
    /// Dimensions, labels, marks and drag handles.
    Live,
    /// Dimensions, labels, marks and item numbers.
    Print,
}

/// Where a view lies in its picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// Pixels per mm.
    pub scale: f64,
    origin: Point,
    /// The pixel box around the shapes, as top left and bottom right.
    extent: [Point; 2],
    pub(super) size: Point,
    /// The room that the dimensions above take.
    headroom: f64,
}

impl Placement {
    /// Fills the width, or else the greatest height.
    pub fn new(view: &View, dress: Dress, room: Point) -> Self {
        Self::fitted(view, dress, room, |scale| scale)
    }

    /// `choose` gets the largest scale that fits, and may give a smaller one.
    pub(super) fn fitted(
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
        Self {
            scale,
            origin: [x - left * scale, y + top * scale],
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
    pub(super) fn level_of(self, line: &DimensionLine) -> f64 {
        let outward = outward_of(line);
        // A figure stands above or left of its line, so those sides need less distance.
        let distance = (f64::from(line.tier) + 1.0) * TIER + 4.0 * outward;
        self.extent[usize::from(outward > 0.0)][1 - axis_of(line)] + outward * distance
    }

    /// Numbers as in the part list, in a row above the view.
    pub(super) fn balloons(self, view: &View, calculation: &Calculation) -> Vec<Balloon> {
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
pub(super) struct Balloon {
    pub number: usize,
    pub target: Point,
    pub centre: Point,
}

/// The axis that a dimension measures along: 0 for x, 1 for y.
pub(super) fn axis_of(line: &DimensionLine) -> usize {
    usize::from(matches!(line.side, Side::Left | Side::Right))
}

fn outward_of(line: &DimensionLine) -> f64 {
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

pub fn view_svg(
    view: &View,
    calculation: &Calculation,
    presenter: &Presenter,
    dress: Dress,
    placement: Placement,
) -> String {
    let mut artist = Artist { svg: Svg::default(), calculation, presenter, placement, dress };
    artist.extent(upright);
    for shapes in view.shapes.chunk_by(|first, next| first.group == next.group) {
        artist.group(shapes);
    }
    if dress != Dress::Picture {
        artist.dimensions(view);
        for (at, message) in &view.labels {
            artist.label(*at, &presenter.message(message));
        }
        artist.marks(view);
    }
    match dress {
        Dress::Live => artist.handles(view),
        Dress::Print => artist.item_numbers(view),
        Dress::Picture => {}
    }
    artist.svg.finish("drawing", &presenter.label(&view.name), placement.size[0], placement.size[1])
}

fn class_of(shape: &Shape, tint: &str) -> String {
    let is_open = matches!(shape.outline, Outline::Line(_));
    let words = match shape.pen {
        Pen::Solid => ["solid ", tint],
        Pen::Wire => ["wire ", tint],
        Pen::Context => ["context", if is_open { " open" } else { "" }],
        Pen::Edge => ["edge", if is_open { " open" } else { "" }],
        Pen::Hidden => ["hidden", ""],
        Pen::Centre => ["centre", ""],
        Pen::Region => ["region", ""],
        Pen::Arrow => ["arrow", ""],
        Pen::Result => ["result", ""],
    };
    words.concat()
}

/// The points of a line without an arrowhead.
fn plain_line(shape: &Shape) -> Option<&[Point]> {
    match &shape.outline {
        Outline::Line(points) if shape.pen != Pen::Arrow && !points.is_empty() => Some(points),
        _ => None,
    }
}

/// From the picture's pixels to those of the group being written.
type Turn = fn(Point) -> Point;

fn upright(point: Point) -> Point {
    point
}

fn sideways([x, y]: Point) -> Point {
    [-y, x]
}

struct Artist<'a> {
    svg: Svg,
    calculation: &'a Calculation,
    presenter: &'a Presenter,
    placement: Placement,
    dress: Dress,
}

impl Artist<'_> {
    fn level(&self, group: &str) -> Option<Level> {
        self.calculation.governing_in(group).map(Level::of_check)
    }

    fn group(&mut self, shapes: &[Shape]) {
        let group = shapes.first().map_or("", |shape| shape.group);
        let group_level = self.level(group);
        self.svg.raw(format_args!("<g data-group=\"{}\">", escape(group)));
        let are_alike = |first: &Shape, next: &Shape| {
            (first.pen, first.utilisation) == (next.pen, next.utilisation)
                && plain_line(first).and(plain_line(next)).is_some()
        };
        for run in shapes.chunk_by(are_alike) {
            let level = run[0].utilisation.map(Level::of).or(group_level);
            let tint = if self.dress == Dress::Picture {
                "low"
            } else {
                level.map_or("unchecked", Level::class)
            };
            let class = class_of(&run[0], tint);
            if run.len() < FEWEST_JOINED_LINES {
                run.iter().for_each(|shape| self.shape(shape, &class));
            } else {
                let lines: Vec<&[Point]> = run.iter().filter_map(plain_line).collect();
                self.svg.lines(&class, &lines, &|point| self.placement.to_screen(point));
            }
        }
        self.svg.0 += "</g>";
    }

    fn shape(&mut self, shape: &Shape, class: &str) {
        let place = |point: &Point| self.placement.to_screen(*point);
        match &shape.outline {
            Outline::Polygon(points) => self.svg.path(class, points.iter().map(place), true),
            Outline::Circle { centre, radius } => {
                self.svg.circle(class, place(centre), radius * self.placement.scale)
            }
            Outline::Line(points) => {
                self.svg.path(class, points.iter().map(place), false);
                if let (Pen::Arrow, [.., from, tip]) = (shape.pen, points.as_slice()) {
                    self.svg.arrowhead("arrowhead", place(from), place(tip), 8.0);
                }
            }
        }
    }

    fn label(&mut self, at: Point, text: &str) {
        let [x, y] = self.placement.to_screen(at);
        let half = label_width(text) / 2.0;
        let x = x.min(self.placement.size[0] - half).max(half);
        self.svg.label("note", [x, y.min(self.placement.size[1] - 8.0).max(8.0) + 4.0], text);
    }

    /// An unseen outline of the whole picture. While the extent of what a browser paints between
    /// two transforms stays the same, it need not sort the page into layers again.
    fn extent(&mut self, turn: Turn) {
        if self.dress == Dress::Live {
            self.svg.rectangle("extent", [0.0; 2], turn(self.placement.size));
        }
    }

    /// The vertical ones share one turned group, so that their figures read from the right.
    fn dimensions(&mut self, view: &View) {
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

    /// Marks each part that fails or nearly does, on its largest shape.
    fn marks(&mut self, view: &View) {
        let parts = view.shapes.iter().filter(|shape| matches!(shape.pen, Pen::Solid | Pen::Wire));
        let mut taken: Vec<Point> = Vec::new();
        for (group, shapes) in super::working::by_group(parts, |shape| shape.group) {
            let Some(level) = self.level(group).filter(|level| *level >= Level::High) else {
                continue;
            };
            let boxes =
                shapes.into_iter().map(|shape| (shape.utilisation, bounds(std::iter::once(shape))));
            let rank = |(utilisation, [low, high]): (Option<f64>, [Point; 2])| {
                (utilisation, high[0] - low[0] + high[1] - low[1])
            };
            let Some((_, [low, high])) =
                boxes.reduce(|best, next| if rank(next) > rank(best) { next } else { best })
            else {
                continue;
            };
            let mut at =
                self.placement.to_screen([(low[0] + high[0]) / 2.0, (low[1] + high[1]) / 2.0]);
            // A small part would vanish behind its own mark.
            if (high[0] - low[0]).max(high[1] - low[1]) * self.placement.scale < 40.0 {
                at = [at[0] + 12.0, at[1] - 12.0];
            }
            while taken.iter().any(|other| (other[0] - at[0]).hypot(other[1] - at[1]) < 15.0) {
                at[0] += 16.0;
            }
            taken.push(at);
            self.svg.raw(format_args!(
                "<g class=\"badge {}\" data-group=\"{}\">",
                level.class(),
                escape(group)
            ));
            self.svg.circle("", at, 7.5);
            self.svg.label("", [at[0], at[1] + 3.6], level.mark());
            self.svg.0 += "</g>";
        }
    }

    fn handles(&mut self, view: &View) {
        for (index, handle) in view.handles.iter().enumerate() {
            if matches!(handle.drag, crate::calc::drawing::Drag::Orbit { .. }) {
                continue;
            }
            let at = self.placement.to_screen(handle.at);
            self.svg.raw(format_args!("<g class=\"handle\" data-handle=\"{index}\">"));
            self.svg.circle("reach", at, 22.0);
            self.svg.circle("knob", at, 6.5);
            self.svg.0 += "</g>";
        }
    }

    fn item_numbers(&mut self, view: &View) {
        for Balloon { number, target, centre } in self.placement.balloons(view, self.calculation) {
            self.svg.line("leader", target, centre);
            self.svg.circle("leader-end", target, 1.6);
            self.svg.circle("item", centre, ITEM_RADIUS);
            self.svg.label("", [centre[0], centre[1] + 4.0], &number.to_string());
        }
    }
}
