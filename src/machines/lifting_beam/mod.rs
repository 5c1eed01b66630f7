//! A lifting beam: two hooks under a beam that hangs from one lug, or from two on a sling.

mod drawing;
mod frame;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::calc::Region;
use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::elements::gear::{Gear, Hoisting, PRACTICE};
use crate::elements::joints::lug::{Footing, Padeye, PadeyeInputs};
use crate::elements::rigging::tackle::{Fitting, Leg, LegInputs};
use crate::elements::workshop::{self, rounded};
use crate::structure::{Detail, Member};

pub static KIND: Kind =
    Kind::machine::<LiftingBeam>("lifting-beam", "load.mass").with_reach("span");

static SECTIONS: Sections =
    Sections(&[Profile::I, Profile::Channel, Profile::TwinChannels, Profile::Box]);
/// For sizing, beyond the rolled sections. Their walls are stocky enough to need no stiffeners.
const WELDED_BOXES: [(Region, &[&str]); 2] = [
    (
        Region::Europe,
        &[
            "BOX 800x400x12x20",
            "BOX 900x450x15x20",
            "BOX 1000x500x15x25",
            "BOX 1100x500x20x25",
            "BOX 1200x600x20x25",
            "BOX 1300x600x20x30",
            "BOX 1400x600x20x30",
            "BOX 1500x700x25x30",
            "BOX 1600x800x25x35",
            "BOX 1800x900x30x40",
        ],
    ),
    (
        Region::America,
        &[
            "BOX 32x16x0.5x0.75 in",
            "BOX 40x20x0.625x1 in",
            "BOX 48x24x0.75x1 in",
            "BOX 56x24x0.875x1.25 in",
            "BOX 64x32x1x1.5 in",
            "BOX 72x36x1.25x1.5 in",
        ],
    ),
];
const SLING: &[&str] = &["sling"];
/// In mm: between a channel and its twin, unless they are typed as a pair.
const CHANNEL_GAP: f64 = 20.0;
/// In mm: from the end of a lug to the end of the beam.
const MARGIN: f64 = 25.0;

struct LiftingBeam {
    gear: Gear,
    job: Job,
    parts: Parts,
}

struct Job {
    span: Term,
    /// Of the load's centre of gravity: along the beam from its middle, and above its lifting points.
    offset: Term,
    load_height: Term,
    tilt_limit: Term,
    settings: Term,
    pitch: Term,
    greatest_load: Option<Term>,
    section: SectionHandle,
    span_ratio: Term,
}

struct Parts {
    is_slung: bool,
    top_offset: Term,
    top_span: Option<Term>,
    angle: Term,
    top: PadeyeInputs,
    leg: LegInputs,
    lower: PadeyeInputs,
    hook: Option<Term>,
}

/// The beam with its parts chosen.
struct Built {
    row: SectionHandle,
    member: Member,
    length: Term,
    lower: Padeye,
    hook: Fitting,
    /// Of one lower lug with its shackle and hook, and of the top lugs.
    masses: [Term; 2],
    top: Padeye,
    /// Between two top lugs, with the leg of their sling.
    sling: Option<(Term, Leg)>,
}

fn read_job(form: &mut Form) -> Job {
    let span = form.number("span", "L", MM, 200.0, 40_000.0).primary().default(3000.0);
    let offset = form.number("load.offset", "e", MM, -20_000.0, 20_000.0).default(0.0);
    let load_height = form.number("load.height", "h_G", MM, 0.0, 20_000.0).default(0.0);
    let tilt_limit =
        form.number("tilt.limit", "θ_lim", DEG, 0.5, 30.0).folded().source(PRACTICE).default(6.0);
    form.group("settings");
    let settings = form.number("settings.count", "n", COUNT, 1.0, 12.0).default(1.0);
    let pitch = form.number("settings.pitch", "p", MM, 20.0, 5000.0).adjustable().default(250.0);
    let greatest_load =
        form.number("settings.greatest_load", "m_max", KG, 10.0, 1e6).optional(None);
    form.group("beam");
    let section =
        form.section("section", &SECTIONS).primary().sized_with(&WELDED_BOXES).default("IPE 330");
    let span_ratio = form
        .factor("deflection.span_ratio", "n_w", 50.0, 5000.0)
        .source(Source::customary(""))
        .default(300.0);
    Job {
        span,
        offset,
        load_height,
        tilt_limit,
        settings,
        pitch,
        greatest_load,
        section,
        span_ratio,
    }
}

fn read_parts(form: &mut Form) -> Parts {
    form.group("lower");
    let (lower, hook) = (
        form.within("lower", |form| PadeyeInputs::read(form, true)),
        form.named("hook", Fitting::read),
    );
    form.group("top");
    let is_slung =
        *form.choice("suspension", &["lug", "sling"]).primary().default("lug") == "sling";
    let top_offset =
        form.number("top.offset", "e_t", MM, -20_000.0, 20_000.0).adjustable().default(0.0);
    let top_span = form
        .number("top.span", "L_t", MM, 100.0, 40_000.0)
        .when("suspension", SLING)
        .optional(None);
    let angle =
        form.number("sling.angle", "β", DEG, 10.0, 75.0).when("suspension", SLING).default(30.0);
    let top = form.within("top", |form| PadeyeInputs::read(form, true));
    let leg = LegInputs::read(form);
    ["sling.size", "sling.type", "sling.rating"]
        .into_iter()
        .for_each(|id| form.set_condition(id, "suspension", SLING));
    Parts { is_slung, top_offset, top_span, angle, top, leg, lower, hook }
}

impl Model for LiftingBeam {
    fn read(form: &mut Form) -> Self {
        let (gear, job, parts) = Gear::read(form, 5000.0, read_job, read_parts);
        Self { gear, job, parts }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (gear, job) = (&self.gear, &self.job);
        let closest = self.span_at(job.settings.si() as usize - 1);
        c.require(closest.si() > 0.0, "settings.count", "settings.too_many")?;
        c.require_below(job.offset.abs(), closest / 2.0, MM, "load.offset", "load.outside")?;
        c.require(
            job.greatest_load.is_none_or(|it| it >= gear.load),
            "settings.greatest_load",
            "settings.below_rated",
        )?;
        let (mut structure, hoisting) = gear.begin(c);
        let row = job.section.twinned(CHANNEL_GAP).map_or_else(|| job.section.clone(), Arc::new);
        let (_, member) =
            workshop::add_part(c, &mut structure, &gear.code, "beam", &row, gear.material);
        if job.section.twinned(CHANNEL_GAP).is_some() {
            c.assume(Message::new("typed.twin_channels").text("text", row.name.clone()));
        }
        structure.parts[0].detail = Detail::ThickAttachment;
        let built = self.build(c, hoisting, row, member, closest)?;
        let link = gear.hang(c, self.rigged_load());
        let headroom = self.check_frame(c, &structure, &built, link)?;
        gear.finish(c, workshop::surface(&member, built.length));
        c.draw_first(|| self.assembly(&built));
        c.draw_first(|| self.elevation(&built, link, headroom));
        Ok(())
    }
}

impl LiftingBeam {
    /// Between the hooks, counting the settings from the outermost.
    fn span_at(&self, setting: usize) -> Term {
        if setting == 0 {
            self.job.span
        } else {
            self.job.span - 2.0 * setting as f64 * self.job.pitch
        }
    }

    /// What the lugs and the rigging have to carry.
    fn rigged_load(&self) -> Term {
        self.job.greatest_load.unwrap_or(self.gear.load)
    }

    /// Follows the load up from the hooks, choosing each part on its way.
    fn build(
        &self,
        c: &mut Calc,
        hoisting: Hoisting,
        row: SectionHandle,
        member: Member,
        closest: Term,
    ) -> Outcome<Built> {
        let (gear, job, parts) = (&self.gear, &self.job, &self.parts);
        let is_level = job.offset.si() == 0.0 && parts.top_offset.si() == 0.0;
        let tilt = if is_level { DEG.of(0.0) } else { job.tilt_limit };
        c.group("load");
        let weight = c.step("load.weight", "W", KN, self.rigged_load() * gravity());

        c.group("lower");
        let offset = match job.load_height.si() > 0.0 {
            true => job.offset.abs() + job.load_height * tilt.tan(),
            false => job.offset.abs(),
        };
        let force = c.step("hook.force", "F", KN, weight * (0.5 + offset / closest));
        let hook = c.named("hook", |c| Fitting::check(c, &gear.workshop, parts.hook, force, 2.0));
        let task = gear.job(hoisting, Footing::On(&member), force, tilt);
        let lower =
            c.within("lower", |c| parts.lower.make(c, &task, 2.0, (job.settings.si(), job.pitch)))?;
        let hung = c.listed_mass("hook.listed_mass", "m_h", &["lower"]) / 2.0;
        if job.settings.si() > 1.0 {
            c.group("settings");
            c.fits("settings.room", lower.outline.base, job.pitch.min(closest));
        }

        c.group("beam");
        let length = c.step(
            "beam.length",
            "l",
            MM,
            job.span + lower.footprint(&member) + MM.of(2.0 * MARGIN),
        );
        c.fits("beam.lug_room", lower.footprint(&member), job.span);
        gear.workshop.list_pieces(c, "beam", 1.0, (&row, gear.material), length);

        c.group("top");
        let carried = c.listed_mass("gear.carried_mass", "m_g", &[]);
        let whole = c.step("top.force", "F", KN, weight + carried * gravity());
        let mut task = gear.job(hoisting, Footing::On(&member), whole, tilt);
        let mut sling = None;
        if parts.is_slung {
            let apart = c.step(
                "top.span",
                "L_t",
                MM,
                parts.top_span.unwrap_or(MM.of(rounded(0.6 * job.span))),
            );
            c.check("sling.spread", DEG, parts.angle, DEG.of(60.0), PRACTICE).fit();
            let force = c.step(
                "sling.force",
                "F_s",
                KN,
                whole * (parts.angle + tilt).sin() / (2.0 * parts.angle).sin(),
            );
            let leg = parts.leg.make(c, &gear.workshop, force)?;
            (task, sling) =
                (gear.job(hoisting, task.footing, force, parts.angle), Some((apart, leg)));
            task.rope = Some(leg.diameter());
        }
        let apart = sling.map_or(MM.of(0.0), |(apart, _)| apart);
        let reach = parts.top_offset.abs() + apart / 2.0;
        c.require(
            reach <= job.span / 2.0,
            if parts.is_slung { "top.span" } else { "top.offset" },
            "top.beyond_hooks",
        )?;
        let top = c.within("top", |c| {
            parts.top.make(c, &task, 1.0 + f64::from(parts.is_slung), (1.0, job.pitch))
        })?;
        c.fits("top.room", reach + top.footprint(&member) / 2.0, length / 2.0);
        let lugs = c.listed_mass("top.listed_mass", "m_t", &["top"]);
        if let Some((_, leg)) = sling {
            let free = apart / (2.0 * parts.angle.sin()) - top.shackle.reach();
            c.fits("sling.room", top.outline.base + 2.0 * top.shackle.reach(), apart);
            let length = c.step("sling.length", "l_s", MM, free.max(MM.of(0.0)));
            leg.list(c, &gear.workshop, 2.0, length);
        }
        Ok(Built { row, member, length, lower, hook, masses: [hung, lugs], top, sling })
    }
}
