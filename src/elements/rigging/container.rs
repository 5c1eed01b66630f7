//! An ISO container or a model of one: its mass, where its centre of gravity lies, and the pitch of its corner fittings.

use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;
use crate::catalogue::containers::{self, Container as Row};

/// A model may round its pitches by up to this share.
const ROUNDING: f64 = 0.03;

/// A corner fitting's size over the container's width.
const FITTING: f64 = 0.073;
const MOST_RIBS: f64 = 60.0;

impl Choice for Row {
    fn id(&self) -> &str {
        self.name
    }
}

pub struct Container {
    pub mass: Term,
    size: &'static Row,
    scale: Term,
    pitch_long: Option<Term>,
    pitch_across: Option<Term>,
    pub eccentricity: Term,
    pub eccentricity_across: Term,
}

#[derive(Clone, Copy)]
pub struct Pitches {
    pub long: Term,
    pub across: Term,
}

impl Container {
    pub fn read(form: &mut Form, presets: impl FnOnce() -> Vec<Pick>) -> Self {
        form.group("container");
        let mass = form.number("container.mass", "m_c", KG, 0.1, 1e5).primary().default(30.0);
        form.preset("container.preset", presets);
        let size = form.choice("container.size", containers::all()).default("40 ft");
        let scale = form.number("container.scale", "n_s", ONE, 1.0, 50.0).default(20.0);
        let pitch_long = form
            .number("locks.pitch_long", "L", MM, 50.0, 20_000.0)
            .primary()
            .optional(Some(600.0));
        let pitch_across = form
            .number("locks.pitch_across", "B", MM, 20.0, 4000.0)
            .primary()
            .optional(Some(110.0));
        form.group("balance");
        let sixty_forty = Source::second_hand("ISO 3874");
        Self {
            mass,
            size,
            scale,
            pitch_long,
            pitch_across,
            eccentricity: form
                .number("load.eccentricity", "e", ONE, 0.0, 0.5)
                .primary()
                .source(sixty_forty)
                .default(0.1),
            eccentricity_across: form
                .number("load.eccentricity_across", "e_y", ONE, 0.0, 0.5)
                .default(0.0),
        }
    }

    pub fn pitches(&self, c: &mut Calc) -> Pitches {
        c.group("container");
        let mut pitch = |key, symbol, typed: Option<Term>, full_size: f64| {
            let scaled = MM.of(full_size) / self.scale;
            let pitch = c.step(key, symbol, MM, typed.unwrap_or(scaled));
            if typed.is_none() {
                c.cite(self.size.source.into());
            } else if (pitch.si() / scaled.si() - 1.0).abs() > ROUNDING {
                let message = Message::new("container.other_pitch").word("name", key);
                c.warn(message.term("typed", pitch, MM).term("derived", scaled, MM));
            }
            pitch
        };
        Pitches {
            long: pitch("locks.pitch_long", "L", self.pitch_long, self.size.pitch_long),
            across: pitch("locks.pitch_across", "B", self.pitch_across, self.size.pitch_across),
        }
    }

    /// Length, width and height in mm, in the standard's proportions to the pitches.
    pub fn outside(&self, pitches: Pitches) -> [f64; 3] {
        let scale = pitches.across.to(MM) / self.size.pitch_across;
        let ends = self.size.length - self.size.pitch_long;
        [pitches.long.to(MM) + scale * ends, scale * self.size.width, scale * self.size.height]
    }

    /// The eccentricities at the roof, where any `tilt` moves the line of the weight further out.
    pub fn leaning(&self, c: &mut Calc, pitches: Pitches, tilt: Option<Term>) -> [Term; 2] {
        let Some(tilt) = tilt else { return [self.eccentricity, self.eccentricity_across] };
        c.group("balance");
        let shift = MM.named("H", self.outside(pitches)[2]) / 2.0 * tilt.tan();
        [
            c.step("balance.leaning", "e_θ", ONE, self.eccentricity + shift / pitches.long),
            c.step(
                "balance.leaning_across",
                "e_θ,y",
                ONE,
                self.eccentricity_across + shift / pitches.across,
            ),
        ]
    }

    /// How far the centre of gravity lies from the middle, along and across.
    pub fn offsets(&self, c: &mut Calc, pitches: Pitches) -> [Term; 2] {
        [
            c.step("balance.offset", "x_G", MM, self.eccentricity * pitches.long),
            c.step("balance.offset_across", "y_G", MM, self.eccentricity_across * pitches.across),
        ]
    }
}

/// A container as context in a drawing, in mm.
pub struct Sketch {
    pub size: [f64; 3],
    roof: f64,
    /// Of the centre of gravity, along and across.
    offsets: [f64; 2],
}

impl Sketch {
    /// `roof` is the level of its top.
    pub fn of(container: &Container, pitches: Pitches, roof: f64) -> Self {
        let along = container.eccentricity.si() * pitches.long.to(MM);
        let across = container.eccentricity_across.si() * pitches.across.to(MM);
        Self { size: container.outside(pitches), roof, offsets: [along, across] }
    }

    pub fn draw_side(&self, view: &mut View) {
        let [length, width, _] = self.size;
        let [[left, bottom], [right, top]] = self.draw_frame(view, 0.0, length);
        let ribs = (6.0 * length / width).round().clamp(2.0, MOST_RIBS);
        for rib in 1..ribs as u8 {
            let x = left + (right - left) * f64::from(rib) / ribs;
            view.line(Pen::Context, &[[x, bottom], [x, top]]);
        }
        self.draw_weight(view, -self.offsets[0]);
    }

    /// The doors, with their locking bars.
    pub fn draw_end(&self, view: &mut View, middle: f64) {
        let width = self.size[1];
        let [[_, bottom], [_, top]] = self.draw_frame(view, middle, width);
        view.line(Pen::Context, &[[middle, bottom], [middle, top]]);
        for x in [-0.3, -0.12, 0.12, 0.3].map(|share| middle + share * width) {
            view.block(Pen::Context, [x, (bottom + top) / 2.0], width / 60.0, top - bottom);
        }
        self.draw_weight(view, middle - self.offsets[1]);
    }

    /// Draws the outline and the corner fittings, and gives the corners of the panel between them.
    fn draw_frame(&self, view: &mut View, middle: f64, breadth: f64) -> [Point; 2] {
        let [_, width, height] = self.size;
        let (fitting, top) = (FITTING * width, self.roof);
        view.group("container").block(Pen::Context, [middle, top - height / 2.0], breadth, height);
        let reach = breadth / 2.0 - fitting / 2.0;
        for x in [middle - reach, middle + reach] {
            for z in [top - fitting / 2.0, top - height + fitting / 2.0] {
                view.block(Pen::Context, [x, z], fitting, fitting);
            }
        }
        let inset = breadth / 2.0 - fitting;
        let panel = [[middle - inset, top - height + fitting], [middle + inset, top - fitting]];
        view.rectangle(Pen::Context, panel[0], panel[1]);
        panel
    }

    /// The centre of gravity, with the weight that acts there.
    fn draw_weight(&self, view: &mut View, x: f64) {
        let height = self.size[2];
        let centre = self.roof - height / 2.0;
        view.group("balance").circle(Pen::Solid, [x, centre], height / 10.0);
        view.line(Pen::Arrow, &[[x, centre], [x, centre - 0.38 * height]]);
    }
}
