//! Drawings as data: true size in mm, with y up. Text and dimension offsets keep their size on screen.

use serde::{Deserialize, Serialize};

use super::unit::named::MM;
use super::{Message, Name, Term};

pub type Point = [f64; 2];

/// In mm: a workshop cannot tell closer places apart.
pub const SAME_PLACE: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pen {
    /// A part, filled with the colour of its group's utilisation.
    Solid,
    /// A line in that colour: a rope, a chain, a bar of a frame.
    Wire,
    /// What is not part of the design: the load, a rack, the ground, another pose.
    Context,
    /// An opening, or an edge on top of a solid.
    Edge,
    Hidden,
    Centre,
    /// A tinted region: water, a reachable area.
    Region,
    /// A line that ends in an arrowhead: a force or a motion.
    Arrow,
    /// A result over the geometry: a deformed shape or a force diagram.
    Result,
    /// A tinted face of a buckled shape.
    Mode,
    /// A mark where something holds a member against buckling.
    Brace,
    /// Where fatigue would crack it.
    Crack,
    /// Blank paper, where the middle of a long part is left out.
    Gap,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outline {
    Polygon(Vec<Point>),
    Line(Vec<Point>),
    Circle { centre: Point, radius: f64 },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub outline: Outline,
    pub pen: Pen,
    pub group: &'static str,
    /// Colours the shape by a utilisation of its own instead of its group's.
    pub utilisation: Option<f64>,
}

/// The side of the measured points on which a dimension line lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Above,
    Below,
    Left,
    Right,
}

/// A horizontal or vertical dimension. Its figure is measured from the drawing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DimensionLine {
    pub from: Point,
    pub to: Point,
    pub side: Side,
    /// Its row, counted outward from the edge of the view, from 0.
    pub tier: u8,
    /// Such as `⌀` or `M`.
    pub prefix: &'static str,
    /// The id of the input that lights it.
    pub input: &'static str,
    /// How much of its length a shortened view leaves out.
    pub omitted: f64,
}

impl Side {
    /// The axis that a dimension on this side measures along: 0 for x, 1 for y.
    pub fn axis(self) -> usize {
        usize::from(matches!(self, Self::Left | Self::Right))
    }
}

impl DimensionLine {
    pub fn length(&self) -> f64 {
        (self.to[self.side.axis()] - self.from[self.side.axis()]).abs() + self.omitted
    }
}

/// A weld as its symbol gives it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeldSymbol {
    /// Of a fillet weld; `None` for a bevel butt weld through the whole thickness.
    pub throat: Option<f64>,
    pub is_on_both_sides: bool,
    pub is_all_round: bool,
    /// How many joints it stands for.
    pub places: u32,
}

impl WeldSymbol {
    pub const BUTT: Self =
        Self { throat: None, is_on_both_sides: false, is_all_round: false, places: 1 };

    pub fn fillet(throat: f64) -> Self {
        Self { throat: Some(throat), ..Self::BUTT }
    }

    /// On both sides of a plate, and about as strong as it is.
    pub fn matching(thickness: f64) -> Self {
        Self::fillet((0.6 * thickness).ceil().max(3.0)).on_both_sides()
    }

    pub fn on_both_sides(self) -> Self {
        Self { is_on_both_sides: true, ..self }
    }

    pub fn all_round(self) -> Self {
        Self { is_all_round: true, ..self }
    }

    pub fn in_places(self, places: u32) -> Self {
        Self { places, ..self }
    }
}

/// What stands at the end of a leader. The renderer finds it a free place.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Callout {
    Weld(WeldSymbol),
    /// This many holes of a diameter. The leader's point is the centre of one.
    Holes(f64, usize),
    /// The same, for arcs of a radius, with the angles in radians between which that one runs.
    Arcs(f64, usize, [f64; 2]),
    /// An end cut, in degrees from square.
    Mitre(f64),
}

/// What dragging does. An input is named by its id, or as a table cell: `supports.2.x`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Drag {
    /// One unit of the input moves the handle by `per_unit`. Values snap to multiples of `snap`.
    Slide { input: String, per_unit: Point, snap: f64 },
    /// The input is an angle in degrees, anticlockwise about `centre`.
    Turn { input: String, centre: Point },
    /// Dragging anywhere in the view changes two angles in degrees.
    Orbit { azimuth: &'static str, elevation: &'static str },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Handle {
    pub at: Point,
    pub drag: Drag,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct View {
    /// The key of its title.
    pub name: Name,
    /// Whether it shows one made part rather than the general arrangement.
    pub is_detail: bool,
    /// Whether it shows how the made parts are put together.
    pub is_assembly: bool,
    pub shapes: Vec<Shape>,
    pub dimensions: Vec<DimensionLine>,
    pub labels: Vec<(Point, Message)>,
    pub callouts: Vec<(Point, Callout)>,
    /// Where the item number of a part, named by its id, points.
    pub items: Vec<(Point, &'static str)>,
    pub handles: Vec<Handle>,
    /// Where each row of the table of members lies, by its name.
    pub members: Vec<(String, [Point; 2])>,
    /// A drawn group, and another group that holds checks of the same part.
    pub(super) checked_in: Vec<[&'static str; 2]>,
    group: &'static str,
}

impl View {
    pub fn new(title: impl Into<Name>) -> Self {
        Self { name: title.into(), ..Self::default() }
    }

    pub fn detail(title: impl Into<Name>) -> Self {
        Self { is_detail: true, ..Self::new(title) }
    }

    /// The made parts alone, with their item numbers, their welds, and the dimensions that place them.
    pub fn assembly(title: impl Into<Name>) -> Self {
        Self { is_assembly: true, ..Self::new(title) }
    }

    /// The following shapes show this group's utilisation, and lead to its inputs and checks.
    pub fn group(&mut self, id: &'static str) -> &mut Self {
        self.group = id;
        self
    }

    /// Names other groups that check the part being drawn, such as its buckling or its deflection.
    pub fn also_checked_in(&mut self, groups: &[&'static str]) -> &mut Self {
        self.checked_in.extend(groups.iter().map(|&other| [self.group, other]));
        self
    }

    /// Every group that checks the part drawn as `part`.
    pub fn groups_checking<'a>(&'a self, part: &'a str) -> impl Iterator<Item = &'a str> {
        let others = self.checked_in.iter().filter(move |[drawn, _]| *drawn == part);
        [part].into_iter().chain(others.map(|[_, other]| *other))
    }

    fn add(&mut self, pen: Pen, outline: Outline) -> &mut Self {
        self.shapes.push(Shape { outline, pen, group: self.group, utilisation: None });
        self
    }

    pub fn polygon(&mut self, pen: Pen, points: &[Point]) -> &mut Self {
        self.add(pen, Outline::Polygon(points.to_vec()))
    }

    pub fn line(&mut self, pen: Pen, points: &[Point]) -> &mut Self {
        self.add(pen, Outline::Line(points.to_vec()))
    }

    pub fn circle(&mut self, pen: Pen, centre: Point, diameter: f64) -> &mut Self {
        self.add(pen, Outline::Circle { centre, radius: diameter / 2.0 })
    }

    /// A rectangle between two opposite corners.
    pub fn rectangle(&mut self, pen: Pen, [left, bottom]: Point, [right, top]: Point) -> &mut Self {
        self.polygon(pen, &[[left, bottom], [right, bottom], [right, top], [left, top]])
    }

    /// A rectangle about its centre.
    pub fn block(&mut self, pen: Pen, [x, y]: Point, width: f64, height: f64) -> &mut Self {
        self.rectangle(
            pen,
            [x - width / 2.0, y - height / 2.0],
            [x + width / 2.0, y + height / 2.0],
        )
    }

    /// A rectangle along any axis.
    pub fn bar(&mut self, pen: Pen, from: Point, to: Point, width: f64) -> &mut Self {
        let angle = (to[1] - from[1]).atan2(to[0] - from[0]) + std::f64::consts::FRAC_PI_2;
        let corner = |end: Point, side: f64| polar(end, side * width / 2.0, angle);
        self.polygon(
            pen,
            &[corner(from, 1.0), corner(to, 1.0), corner(to, -1.0), corner(from, -1.0)],
        )
    }

    /// The mark of a brace.
    pub fn cross(&mut self, [x, y]: Point, size: f64) -> &mut Self {
        for rise in [-size / 2.0, size / 2.0] {
            self.line(Pen::Brace, &[[x - size / 2.0, y - rise], [x + size / 2.0, y + rise]]);
        }
        self
    }

    /// Colours the latest shape by a utilisation of its own.
    pub fn utilised(&mut self, utilisation: f64) -> &mut Self {
        if let Some(shape) = self.shapes.last_mut() {
            shape.utilisation = Some(utilisation);
        }
        self
    }

    /// `input` is empty for a dimension that is not an input.
    pub fn dimension(
        &mut self,
        input: &'static str,
        from: Point,
        to: Point,
        side: Side,
        tier: u8,
    ) -> &mut Self {
        self.dimensions.push(DimensionLine {
            from,
            to,
            side,
            tier,
            prefix: "",
            input,
            omitted: 0.0,
        });
        self
    }

    /// A dimension on that side of the two points, in the nearest tier.
    pub fn above(&mut self, input: &'static str, from: Point, to: Point) -> &mut Self {
        self.dimension(input, from, to, Side::Above, 0)
    }

    pub fn below(&mut self, input: &'static str, from: Point, to: Point) -> &mut Self {
        self.dimension(input, from, to, Side::Below, 0)
    }

    pub fn left(&mut self, input: &'static str, from: Point, to: Point) -> &mut Self {
        self.dimension(input, from, to, Side::Left, 0)
    }

    pub fn right(&mut self, input: &'static str, from: Point, to: Point) -> &mut Self {
        self.dimension(input, from, to, Side::Right, 0)
    }

    /// Moves the latest dimension further out.
    pub fn tier(&mut self, tier: u8) -> &mut Self {
        self.dimensions.last_mut().into_iter().for_each(|dimension| dimension.tier = tier);
        self
    }

    /// Has a body drawn in its own coordinates, and then moves each of its points to its `place`.
    pub fn placed(&mut self, place: impl Fn(Point) -> Point, draw: impl FnOnce(&mut Self)) {
        let first = [self.shapes.len(), self.dimensions.len(), self.labels.len(), self.items.len()];
        draw(self);
        let shapes =
            self.shapes[first[0]..].iter_mut().flat_map(|shape| match &mut shape.outline {
                Outline::Polygon(points) | Outline::Line(points) => &mut points[..],
                Outline::Circle { centre, .. } => std::slice::from_mut(centre),
            });
        let dimensions =
            self.dimensions[first[1]..].iter_mut().flat_map(|it| [&mut it.from, &mut it.to]);
        let labels = self.labels[first[2]..].iter_mut().map(|it| &mut it.0);
        let items = self.items[first[3]..].iter_mut().map(|it| &mut it.0);
        shapes
            .chain(dimensions)
            .chain(labels)
            .chain(items)
            .for_each(|point| *point = place(*point));
    }

    /// A dimension from each point to the next, where they differ.
    pub fn chain(&mut self, points: &[Point], side: Side, tier: u8) -> &mut Self {
        let (mut points, axis) = (points.to_vec(), side.axis());
        points.sort_by(|one, other| one[axis].total_cmp(&other[axis]));
        points.dedup_by(|next, kept| next[axis] - kept[axis] < SAME_PLACE);
        points.windows(2).for_each(|it| _ = self.dimension("", it[0], it[1], side, tier));
        self
    }

    /// Writes `prefix` before the figure of the latest dimension.
    pub fn prefixed(&mut self, prefix: &'static str) -> &mut Self {
        if let Some(dimension) = self.dimensions.last_mut() {
            dimension.prefix = prefix;
        }
        self
    }

    pub fn label(&mut self, at: Point, text: impl Into<Message>) -> &mut Self {
        self.labels.push((at, text.into()));
        self
    }

    /// A weld symbol whose arrow points at the joint.
    pub fn weld(&mut self, at: Point, symbol: WeldSymbol) -> &mut Self {
        self.callouts.push((at, Callout::Weld(symbol)));
        self
    }

    /// The whole id of a part or an input that the view names.
    pub fn part_id(&self, item: &'static str) -> String {
        Name { scope: self.name.scope.clone(), ..item.into() }.id()
    }

    pub fn item(&mut self, part: &'static str, at: Point) -> &mut Self {
        self.items.push((at, part));
        self
    }

    pub fn member(&mut self, name: &str, ends: [Point; 2]) -> &mut Self {
        self.members.push((name.into(), ends));
        self
    }

    pub fn handle(&mut self, at: Point, drag: Drag) -> &mut Self {
        self.handles.push(Handle { at, drag });
        self
    }
}

/// Lengths as a drawing takes them.
pub fn in_mm<const N: usize>(lengths: [Term; N]) -> [f64; N] {
    lengths.map(|length| length.to(MM))
}

/// The point at `radius` from `centre`, `angle` radians anticlockwise from the x axis.
pub fn polar(centre: Point, radius: f64, angle: f64) -> Point {
    [centre[0] + radius * angle.cos(), centre[1] + radius * angle.sin()]
}

/// Points along an arc between two angles in radians, at most 5° apart.
pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    let pieces = ((to - from).abs().to_degrees() / 5.0).ceil().clamp(1.0, 72.0);
    let point = |piece: u8| polar(centre, radius, from + (to - from) * f64::from(piece) / pieces);
    (0..=pieces as u8).map(point).collect()
}
