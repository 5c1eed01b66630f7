//! A spreader on four sheaves that lifts two containers side by side, or one between its inner beams.

mod frame;
mod parts;
#[cfg(test)]
mod tests;

use super::spreader::drawing::Arrangement;
use super::spreader::{Own, Presets, Shape, Spreader};
use crate::analysis::{Analysis, Purpose};
use crate::calc::Role;
use crate::calc::prelude::*;
use crate::elements::crane_loads::STARTING;
use crate::elements::drives::bushing::Bushing;
use crate::elements::rigging::container::Pitches;
use crate::mechanics::frame::Direction;
use crate::structure::Structure;
use parts::Prices;

pub static KIND: Kind =
    Kind::machine::<Tandem>("tandem-spreader", "container.mass").starting_with(STARTING);

const PRESETS: Presets = Presets {
    clears: &["sheaves.pitch_long", "sheaves.pitch_across"],
    full_size: include_str!("full_size.json"),
};

/// The source gives no weld sizes, and only the total cost of labour.
const CHOSEN: &str = r#"{"post_weld.throat": 1.5, "plate_weld.throat": 1.5,
    "labour.welding_hours": 8.0, "labour.machining_hours": 16.0, "labour.assembly_hours": 6.0}"#;

struct Tandem {
    spreader: Spreader,
    suspension: Suspension,
    bushing: Bushing,
    prices: Prices,
}

struct Suspension {
    pitch_long: Option<Term>,
    pitch_across: Option<Term>,
    shows_both: bool,
}

/// The parts of the whole load that the heavy end, and the heavy side of it, take.
struct Shares {
    end: Term,
    side: Term,
}

impl Suspension {
    fn read(form: &mut Form) -> Self {
        Self {
            pitch_long: form
                .number("sheaves.pitch_long", "s", MM, 10.0, 20_000.0)
                .adjustable()
                .primary()
                .optional(Some(150.0)),
            pitch_across: form
                .number("sheaves.pitch_across", "s_y", MM, 10.0, 12_000.0)
                .adjustable()
                .optional(Some(160.0)),
            shows_both: *form
                .choice("container.shown", &["two", "one"])
                .role(Role::Pose)
                .default("two")
                == "two",
        }
    }
}

impl Model for Tandem {
    fn read(form: &mut Form) -> Self {
        let read_bushing = |form: &mut Form| {
            form.group("bushing");
            Bushing::read(form, "axle.diameter")
        };
        let (spreader, Own { balance: suspension, bearing: bushing }) =
            Spreader::read(form, PRESETS, Suspension::read, read_bushing);
        let prices = Prices::read(form);
        form.set_defaults(include_str!("published.json"));
        form.set_defaults(CHOSEN);
        Self { spreader, suspension, bushing, prices }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let spreader = &self.spreader;
        let shape = spreader.shape(c, self.bushing.length(), true)?;
        let sheaves = self.sheave_pitches(c, &shape)?;
        let arrangement = self.arrangement(&shape, sheaves);
        c.draw(|| arrangement.end_view());
        c.draw(|| arrangement.side_view());
        c.draw(|| arrangement.plan());
        self.list_parts(c, &shape, sheaves)?;

        let (own_mass, load_mass) = (spreader.hoist.own_mass(c), 2.0 * spreader.container.mass);
        let weight = c.step("loads.weight", "G", N, (own_mass + load_mass) * gravity());
        let shares = self.check_balance(c, &shape, sheaves);
        spreader.hoist.check_falls(c, 2.0);
        let (on_tackle, mut s) =
            (self.rope_loads(c, weight, &shares), Structure::new(spreader.frame.safety));
        let masses = [own_mass, load_mass];
        let lifting =
            spreader.hoist.lift(c, (&spreader.code, &mut s), &shape.service, on_tackle, masses)?;
        let (code, design, tilt) = (&lifting.code, lifting.design, lifting.tilt.map(|it| [it; 2]));
        let unfactored = c.step("loads.static_share", "ψ", ONE, weight / design);

        let eccentricities = spreader.container.leaning(c, shape.pitches, lifting.tilt);
        let locks = Spreader::lock_forces(c, design / 2.0, eccentricities);
        spreader.check_locks(c, &lifting, &shape, locks[0], tilt)?;
        let top = frame::hang(c, &arrangement, (&lifting, &mut s), own_mass, eccentricities);
        let analysis = Analysis::solve(c, code, &s, "sheaves.pitch_across")?;
        self.check_lower_beam(c, &shape, sheaves.long, locks, unfactored);
        let sag = analysis.deflection(&top, [0.0, 0.0, 1.0]);
        self.check_top_beam(
            c,
            &shape,
            sheaves.across,
            [design, shares.end * design / 2.0, unfactored],
            sag,
        )?;
        spreader.frame.check(c, (code, &analysis), &shape.members, frame::RELEASED)?;

        c.group("sheave");
        let share = shares.end * shares.side;
        let axles = s
            .frame
            .supports
            .iter()
            .map(|it| analysis.reaction(Purpose::Strength, it.node, Direction::Z)[1]);
        let in_frame = N.named("R_max", axles.fold(0.0, f64::max));
        let on_sheave = c.step("sheave.force", "F_k", N, (design * share).max(in_frame));
        spreader.block.check(c, code, shape.seat(), on_sheave, tilt, None)?;
        c.group("bushing");
        self.bushing.check(
            c,
            spreader.block.axle.diameter,
            weight * share,
            lifting.running * share,
        );
        spreader.check_drive(c, &shape, own_mass * gravity() / 8.0)?;
        spreader.finish(c, &shape, &analysis);
        Ok(())
    }
}

/// Checks that the centre of gravity lies between two sheaves.
fn check_taut(c: &mut Calc, key: &'static str, offset: Term, pitch: Term) {
    // A check passes at its limit, but there the light ropes are already slack.
    let is_at_limit = (2.0 * offset.si() / pitch.si() - 1.0).abs() < 1e-9;
    let limit = if is_at_limit { 0.999 * pitch / 2.0 } else { pitch / 2.0 };
    c.check(key, MM, offset, limit, Source::MECHANICS).service().fails_as("balance.slack");
}

impl Tandem {
    /// Left empty, the pitches keep the published proportions.
    fn sheave_pitches(&self, c: &mut Calc, shape: &Shape) -> Outcome<Pitches> {
        let (locks, frame) = (shape.pitches, &self.spreader.frame);
        c.group("balance");
        let long = c.step(
            "sheaves.pitch_long",
            "s",
            MM,
            self.suspension.pitch_long.unwrap_or(locks.long / 4.0),
        );
        let across = c.step(
            "sheaves.pitch_across",
            "s_y",
            MM,
            self.suspension.pitch_across.unwrap_or(16.0 * locks.across / 11.0),
        );
        c.require_below(long, locks.long, MM, "sheaves.pitch_long", "sheaves.beyond_locks")?;
        c.group("sheave");
        let plate = &self.spreader.block.plate;
        c.fits("sheave.clearance", shape.rim.outer_diameter.max(plate.width), across);
        c.group("top_beam");
        c.fits(
            "top_beam.clearance",
            frame.top.width.max(shape.cheeks.span + plate.thickness),
            long,
        );
        c.group("lower_beam");
        c.fits("lower_beam.clearance", frame.lower.width, locks.across);
        Ok(Pitches { long, across })
    }

    fn check_balance(&self, c: &mut Calc, shape: &Shape, sheaves: Pitches) -> Shares {
        c.group("balance");
        let [along, across] = self.spreader.container.offsets(c, shape.pitches);
        check_taut(c, "balance", along, sheaves.long);
        check_taut(c, "balance.across", across, sheaves.across);
        c.assume("balance.held_level");
        c.not_checked("balance.not_checked");
        Shares {
            end: c.step("balance.end_share", "κ", ONE, 0.5 + along / sheaves.long),
            side: c.step("balance.side_share", "κ_y", ONE, 0.5 + across / sheaves.across),
        }
    }

    /// The weight that the heavy end's tackle is sized for: as if both its sheaves were the heavier one.
    fn rope_loads(&self, c: &mut Calc, weight: Term, shares: &Shares) -> Term {
        c.group("rope");
        let heavy = c.step("rope.heavy_end_load", "F_l1", N, shares.end * weight);
        c.step("rope.light_end_load", "F_l2", N, weight - heavy);
        c.step("rope.tackle_load", "F_l", N, 2.0 * shares.side * heavy)
    }

    fn top_beam_length(&self, shape: &Shape, sheaves: Pitches) -> Term {
        (3.0 * shape.pitches.across + self.spreader.frame.lower.width)
            .max(sheaves.across + self.spreader.block.plate.width)
    }

    fn arrangement<'a>(&'a self, shape: &'a Shape, sheaves: Pitches) -> Arrangement<'a> {
        let pitch = shape.pitches.across.to(MM);
        let rows = frame::POSTS.map(|position| position * pitch).to_vec();
        let either_side = |distance: Term| vec![-distance.to(MM) / 2.0, distance.to(MM) / 2.0];
        Arrangement {
            spreader: &self.spreader,
            shape,
            lower_beams: rows.clone(),
            lock_rows: rows,
            motors: vec![-pitch, pitch],
            containers: if self.suspension.shows_both { vec![-pitch, pitch] } else { vec![0.0] },
            top_beams: either_side(sheaves.long),
            top_length: self.top_beam_length(shape, sheaves).to(MM),
            sheaves: either_side(sheaves.across),
            sheaves_face_end: true,
            bearing: "bushing",
            bearing_diameter: self
                .bushing
                .outside_diameter(self.spreader.block.axle.diameter)
                .to(MM),
        }
    }
}
