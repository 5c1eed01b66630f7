//! A spreader for one container. It hangs on a single sheave, and tilts under an eccentric load.

mod frame;
mod parts;
#[cfg(test)]
mod tests;

use super::spreader::drawing::Arrangement;
use super::spreader::{Loading, Own, Presets, Shape, Spreader};
use crate::analysis::Analysis;
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, BearingKind};
use crate::elements::crane_loads::STARTING;
use crate::elements::drives::bearing::{self, Bearing};
use crate::elements::joints::axle::Shoulder;
use crate::structure::Structure;
use parts::Prices;

pub static KIND: Kind =
    Kind::machine::<Single>("single-spreader", "container.mass").starting_with(STARTING);

const TILT_LIMIT: Source = Source::assumed("source.tilt_limit");

const PRESETS: Presets =
    Presets { clears: &["top_beam.span"], full_size: include_str!("full_size.json") };

/// The source checks neither posts nor welds. Its 15x15x1.8 posts are too weak for the tilt.
const CHOSEN: &str = r#"{"post.height": 25.0, "post.width": 25.0, "post.wall": 3.0,
    "post_weld.throat": 2.0, "plate_weld.throat": 2.0}"#;

struct Single {
    spreader: Spreader,
    balance: Balance,
    mounting: Mounting,
    post_span: Option<Term>,
    capacity: Term,
    prices: Prices,
}

struct Balance {
    depth: Option<Term>,
    tilt_limit: Term,
}

/// How the sheave sits on its axle.
struct Mounting {
    shoulder: Shoulder,
    bearing: Bearing,
    safety: Term,
}

impl Balance {
    fn read(form: &mut Form) -> Self {
        Self {
            depth: form.number("container.gravity_depth", "h_c", MM, 0.0, 4000.0).optional(None),
            tilt_limit: form
                .number("balance.tilt_limit", "θ_max", DEG, 0.1, 30.0)
                .primary()
                .source(TILT_LIMIT)
                .default(15.0),
        }
    }
}

impl Mounting {
    fn read(form: &mut Form) -> Self {
        let shoulder = Shoulder::read(form);
        form.group("bearing");
        form.picker("bearing.size", || {
            let with_axle = |row| {
                let pick = bearing::pick("bearing", row).fill("axle.diameter", row.bore);
                pick.fill("axle.shoulder_diameter", ()).fill("axle.fillet", ())
            };
            [BearingKind::DeepGrooveBall, BearingKind::SphericalRoller]
                .into_iter()
                .flat_map(bearings::of_kind)
                .map(with_axle)
                .collect()
        });
        Self {
            shoulder,
            bearing: Bearing::read_inputs(form, "bearing", "W 6000-2Z"),
            safety: form.factor("bearing.safety_factor", "k", 1.0, 20.0).default(1.8),
        }
    }
}

impl Model for Single {
    fn read(form: &mut Form) -> Self {
        let (spreader, Own { balance, bearing: mounting }) =
            Spreader::read(form, PRESETS, Balance::read, Mounting::read);
        form.group("top_beam");
        let post_span = form
            .number("top_beam.span", "l_t", MM, 10.0, 4000.0)
            .follows_parts()
            .optional(Some(101.9));
        form.group("rope");
        let capacity = form.number("hoist.capacity", "m_h", KG, 1.0, 1e6).default(200.0);
        let prices = Prices::read(form);
        form.set_defaults(include_str!("published.json"));
        form.set_defaults(CHOSEN);
        Self { spreader, balance, mounting, post_span, capacity, prices }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (spreader, Mounting { shoulder, bearing, safety }) = (&self.spreader, &self.mounting);
        let shape = spreader.shape(c, bearing.width, false)?;
        let span = self.place_posts(c, &shape);
        let arrangement = self.arrangement(&shape, span);
        c.draw(|| arrangement.side_view());
        c.draw(|| arrangement.end_view());
        c.draw(|| arrangement.plan());
        self.list_parts(c, &shape, span)?;

        let masses = [spreader.hoist.own_mass(c), spreader.container.mass];
        let lifted = masses[0] + masses[1];
        let weight = c.step("loads.weight", "G", N, lifted * gravity());
        let tilt = self.check_tilt(c, &shape);
        spreader.hoist.check_falls(c, 1.0);
        let (on_tackle, mut s) = (self.rope_load(c, lifted), Structure::new(spreader.frame.safety));
        let lifting =
            spreader.hoist.lift(c, (&spreader.code, &mut s), &shape.service, on_tackle, masses)?;
        let (code, design) = (&lifting.code, lifting.design);
        let unfactored = c.step("loads.static_share", "ψ", ONE, weight / design);

        // The line of the container's weight crosses its roof this far from the middle, in pitches.
        let tilt = tilt.map(|own| lifting.tilt.map_or(own, |more| (own + more).min(DEG.of(85.0))));
        let pitches = [shape.pitches.long, shape.pitches.across];
        let hung =
            [0, 1].map(|at| (spreader.axle_level(&shape) * tilt[at].tan() / pitches[at]).si());
        let level = [spreader.container.eccentricity, spreader.container.eccentricity_across];
        let worst = [0, 1].map(|at| {
            if hung[at] > level[at].si() { ONE.named("e_θ", hung[at]) } else { level[at] }
        });
        let locks = Spreader::lock_forces(c, design, worst);
        spreader.check_locks(c, &lifting, &shape, locks[0], Some(tilt))?;
        // Moved further out, the container makes up for the own weight that would right the frame.
        let hung = hung.map(|it| it * (lifted / masses[1]).si());
        let loading = Loading { cases: &[&[(0, hung)]], own_mass: masses[0], slant: 0.0 };
        arrangement.hang(c, code, &mut s, &loading);
        let analysis = Analysis::solve(c, code, &s, "load.eccentricity")?;
        self.check_level(c, &shape, span, locks, unfactored);
        frame::check_hanging(c, (code, &analysis), spreader, &shape)?;

        spreader.block.check(c, code, shape.seat(), design, Some(tilt), Some(shoulder))?;
        c.group("bearing");
        bearing.check_seat(c, spreader.block.axle.diameter)?;
        bearing.check_static(c, weight, *safety);
        bearing.check_dynamic(c, lifting.running, *safety);
        c.not_checked("bearing.not_checked");
        spreader.check_drive(c, &shape, masses[0] * gravity() / 4.0)?;
        spreader.finish(c, &shape, &analysis);
        Ok(())
    }
}

impl Single {
    /// The spreader turns about its axle until the centre of gravity hangs below it. Gives the angles
    /// along and across.
    fn check_tilt(&self, c: &mut Calc, shape: &Shape) -> [Term; 2] {
        let container = &self.spreader.container;
        c.group("balance");
        let [x, y] = container.offsets(c, shape.pitches);
        let [_, _, height] = container.outside(shape.pitches);
        let depth = c.step(
            "container.gravity_depth",
            "h_c",
            MM,
            self.balance.depth.unwrap_or(MM.named("H", height) / 2.0),
        );
        let h = c.step("balance.pendulum", "h_G", MM, self.spreader.axle_level(shape) + depth);
        let tilt = [
            c.step("balance.tilt_along", "θ_x", DEG, (x / h).atan()),
            c.step("balance.tilt_across", "θ_y", DEG, (y / h).atan()),
        ];
        let total =
            c.step("balance.tilt", "θ", DEG, ((x.squared() + y.squared()).sqrt() / h).atan());
        c.check("balance", DEG, total, self.balance.tilt_limit, TILT_LIMIT)
            .service()
            .fails_as("balance.tilts");
        c.assume("balance.free_pivot");
        tilt
    }

    fn rope_load(&self, c: &mut Calc, lifted: Term) -> Term {
        c.group("rope");
        if lifted > self.capacity {
            c.warn(Message::new("hoist.overloaded").term("lifted", lifted, KG).term(
                "capacity",
                self.capacity,
                KG,
            ));
        }
        c.step("rope.tackle_load", "F_l", N, self.capacity.max(lifted) * gravity())
    }

    fn top_beam_length(&self, post_span: Term) -> Term {
        post_span + self.spreader.frame.post.width
    }

    fn arrangement<'a>(&'a self, shape: &'a Shape, post_span: Term) -> Arrangement<'a> {
        let either_side = |distance: Term| vec![-distance.to(MM) / 2.0, distance.to(MM) / 2.0];
        Arrangement {
            spreader: &self.spreader,
            shape,
            lower_beams: either_side(post_span),
            lock_rows: either_side(shape.pitches.across),
            motors: vec![0.0],
            containers: vec![0.0],
            top_beams: vec![0.0],
            top_length: self.top_beam_length(post_span).to(MM),
            sheaves: vec![0.0],
            sheaves_face_end: false,
            bearing: "bearing",
            bearing_diameter: self.mounting.bearing.outside_diameter.to(MM),
        }
    }
}
