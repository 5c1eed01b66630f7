//! The beam from the side, with a handle on everything that has a position.

use super::checks::Shown;
use super::envelope::{Envelope, Study};
use super::inputs::Inputs;
use crate::calc::drawing::{Drag, Pen, Point, View, arc};
use crate::calc::prelude::*;
use crate::calculators::structure::Trolley;
use crate::calculators::structure::cell;
use crate::elements::section;
use crate::mechanics::beam::{Load, Restraint, Support};

/// Beyond this many rows, handles and labels would only cover each other.
const MOST_HANDLES: usize = 60;

/// In mm, with the beam's axis along y = 0.
struct Sketch {
    view: View,
    /// The size of a symbol.
    size: f64,
    half_depth: f64,
    snap: f64,
    is_crowded: bool,
}

fn mm(metres: f64) -> f64 {
    metres / MM.factor
}

pub fn elevation(inputs: &Inputs, study: &Study, envelope: &Envelope, shown: &Shown) -> View {
    let length = inputs.length.to(MM);
    let mut sketch = Sketch {
        view: View::new("beam.elevation"),
        size: length / 30.0,
        half_depth: inputs.section.as_ref().map_or(length / 80.0, |row| row.shape.height()) / 2.0,
        snap: 10f64.powf((length / 100.0).log10().floor()),
        is_crowded: inputs.supports.len() + inputs.hinges.len() + inputs.loads.len() > MOST_HANDLES,
    };
    let (size, half_depth) = (sketch.size, sketch.half_depth);
    sketch.view.group("beam").also_checked_in(&["stability", "deflection"]);
    sketch.view.rectangle(Pen::Solid, [0.0, -half_depth], [length, half_depth]);
    sketch.view.below("length", [0.0, -half_depth], [length, -half_depth]).tier(1);
    if let Some(row) = &inputs.section {
        let centre = [length + 2.0 * size + row.shape.width() / 2.0, 0.0];
        section::draw_outline(&mut sketch.view, &row.shape, centre);
        sketch.view.item("beam.piece", [0.9 * length, 0.0]);
    }
    sketch.view.group("reactions");
    inputs.supports.iter().enumerate().for_each(|(index, support)| sketch.support(index, support));
    for (index, &x) in inputs.hinges.iter().enumerate() {
        sketch.view.circle(Pen::Edge, [mm(x), 0.0], 0.5 * size);
        sketch.slider([mm(x), 0.0], cell("hinges", index, "x"));
    }
    if study.bay_ends.len() > 2 && !sketch.is_crowded {
        for ends in study.bay_ends.windows(2) {
            let [from, to] = [ends[0], ends[1]].map(|x| [mm(x), -half_depth]);
            sketch.view.below("supports", from, to);
        }
    }
    sketch.loads(inputs);
    let position = envelope.situation_of_largest_moment().position;
    if let Some(patch) = shown.web {
        sketch.web(mm(patch.x.unwrap_or(position)), length);
    }
    if let Some(trolley) = &study.trolley {
        sketch.trolley(trolley, position, inputs.wheel_inset.is_some() && inputs.section.is_some());
    }
    sketch.braces(inputs, &shown.declared_braces);
    sketch.view
}

impl Sketch {
    fn slider(&mut self, at: Point, input: String) {
        if !self.is_crowded {
            self.view.handle(at, Drag::Slide { input, per_unit: [1.0, 0.0], snap: self.snap });
        }
    }

    fn caption(&mut self, at: Point, value: Message) {
        if !self.is_crowded {
            self.view.label([at[0], at[1] + 0.6 * self.size], value);
        }
    }

    fn support(&mut self, index: usize, support: &Support) {
        let (x, size, top) = (mm(support.x), self.size, -self.half_depth);
        let place = |[across, down]: Point| [x + across * size, top - down * size];
        match support.restraint {
            Restraint::Pin => {
                self.view.polygon(Pen::Context, &[[0.0, 0.0], [-0.6, 1.0], [0.6, 1.0]].map(place))
            }
            Restraint::Clamp => {
                self.view.block(Pen::Context, [x, 0.0], 0.4 * size, 2.0 * (size - top))
            }
            Restraint::Spring { .. } => {
                let coil =
                    [[0.0, 0.0], [0.4, 0.2], [-0.4, 0.4], [0.4, 0.6], [-0.4, 0.8], [0.0, 1.0]];
                self.view.line(Pen::Context, &coil.map(place))
            }
        };
        self.view.line(Pen::Context, &[[-0.8, 1.0], [0.8, 1.0]].map(place));
        self.slider(place([0.0, 0.7]), cell("supports", index, "x"));
    }

    fn loads(&mut self, inputs: &Inputs) {
        self.view.group("loads");
        let heaviest = inputs.loads.iter().fold(f64::MIN_POSITIVE, |most, (load, _)| match load {
            Load::Line { start, end, .. } => most.max(start.abs()).max(end.abs()),
            _ => most,
        });
        for (index, &(load, _)) in inputs.loads.iter().enumerate() {
            match load {
                Load::Point { x, force } => {
                    let top = self.arrow(mm(x), 3.5 * self.size, force);
                    self.caption(top, amount(N.of(force.abs()), KN));
                    self.slider([top[0], 0.75 * top[1]], cell("loads", index, "x"));
                }
                Load::Moment { x, moment } => {
                    let (radius, turn) = (self.half_depth + self.size, 2.2 * moment.signum());
                    let up = std::f64::consts::FRAC_PI_2;
                    self.view.line(Pen::Arrow, &arc([mm(x), 0.0], radius, up + turn, up - turn));
                    self.caption([mm(x), radius], amount(NM.of(moment.abs()), KNM));
                    self.slider([mm(x), radius], cell("loads", index, "x"));
                }
                Load::Line { from, to, start, end } => {
                    self.line_load(index, [mm(from), mm(to)], [start, end], heaviest);
                }
            }
        }
    }

    /// Stands on the beam, and points down for a positive load. Returns its top.
    fn arrow(&mut self, x: f64, height: f64, load: f64) -> Point {
        let (foot, top) = ([x, self.half_depth], [x, self.half_depth + height]);
        if height > 0.3 * self.size {
            self.view.line(Pen::Arrow, &if load < 0.0 { [foot, top] } else { [top, foot] });
        }
        top
    }

    fn line_load(
        &mut self,
        index: usize,
        [from, to]: [f64; 2],
        [start, end]: [f64; 2],
        heaviest: f64,
    ) {
        let pieces = ((to - from) / (2.0 * self.size)).ceil().clamp(1.0, 16.0);
        let mut outline = vec![[from, self.half_depth]];
        for share in (0..=pieces as u8).map(|piece| f64::from(piece) / pieces) {
            let intensity = start + (end - start) * share;
            let height = 1.6 * self.size * (intensity.abs() / heaviest);
            outline.push(self.arrow(from + (to - from) * share, height, intensity));
        }
        let (first, last) = (outline[1], outline[outline.len() - 1]);
        outline.push([to, self.half_depth]);
        self.view.polygon(Pen::Region, &outline);
        self.slider(first, cell("loads", index, "from"));
        self.slider(last, cell("loads", index, "to"));
        if start == end {
            self.caption(
                [(from + 3.0 * to) / 4.0, first[1]],
                amount(N_PER_M.of(start.abs()), KN_PER_M),
            );
        } else {
            self.caption(first, amount(N_PER_M.of(start.abs()), KN_PER_M));
            self.caption(last, amount(N_PER_M.of(end.abs()), KN_PER_M));
        }
    }

    /// A cross for each. One that is only declared cannot be dragged.
    fn braces(&mut self, inputs: &Inputs, declared: &[f64]) {
        self.view.group("stability");
        for &x in inputs.braces.iter().map(|brace| &brace.x).chain(declared) {
            self.view.cross([mm(x), 0.0], self.size);
        }
        for (index, brace) in inputs.braces.iter().enumerate() {
            self.slider([mm(brace.x), 0.0], cell("braces", index, "x"));
        }
    }

    /// The stretch of web that a force at `x` spreads into.
    fn web(&mut self, x: f64, length: f64) {
        let (reach, top) = (self.half_depth.max(0.5 * self.size), self.half_depth);
        let [left, right] = [(x - reach).max(0.0), (x + reach).min(length)];
        self.view.group("web").rectangle(Pen::Solid, [left, -top], [right, top]);
    }

    /// Drawn where it gives the largest moment, under a line that shows its travel. One that hangs
    /// also shows the stretch of flange that it runs on.
    fn trolley(&mut self, trolley: &Trolley, position: f64, hangs: bool) {
        let (size, depth) = (self.size, self.half_depth);
        let travel = [trolley.first, trolley.last + trolley.wheelbase].map(mm);
        let (flange, wheel) = (-depth + 0.3 * depth.min(size), (0.8 * size).min(1.4 * depth));
        let [left, right] = [position, position + trolley.wheelbase].map(mm);
        self.view.group("trolley");
        let (axle, diameter, body) = if hangs {
            self.view.rectangle(Pen::Solid, [travel[0], -depth], [travel[1], flange]);
            (flange + wheel / 2.0, wheel, -depth - 0.8 * size)
        } else {
            (depth + 0.4 * size, 0.8 * size, depth + 1.2 * size)
        };
        self.view.rectangle(Pen::Context, [left - 0.6 * size, axle], [right + 0.6 * size, body]);
        for x in trolley.wheels_at(position) {
            self.view.circle(Pen::Context, [mm(x), axle], diameter);
        }
        let [from, to] = travel.map(|x| [x, depth + 5.2 * size]);
        self.view.line(Pen::Centre, &[from, to]);
        self.slider(from, "trolley.from".into());
        self.slider(to, "trolley.to".into());
    }
}

fn amount(value: Term, unit: crate::calc::Unit) -> Message {
    Message::new("structure.label").term("text", value, unit)
}
