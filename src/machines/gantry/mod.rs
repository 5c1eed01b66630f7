//! A workshop gantry: a beam on two A-frames, each a post with two stays on a foot.

mod assembly;
mod drawing;
mod frame;
#[cfg(test)]
mod tests;
mod tipping;

use crate::calc::drawing::{Point, Side, in_mm};
use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::crane::{Crane, Hoist};
use crate::elements::joints::member_end::{BoltedEnd, WeldedEnd};
use crate::elements::workshop::{self, rounded};
use crate::structure::{Detail, Member, Structure};

pub static KIND: Kind = Kind::machine::<Gantry>("gantry", "load.mass").with_reach("span");

static TUBES: Sections = Sections(&[Profile::Box]);
const CASTORS: &[&str] = &["castors"];
const BRACED: &[&str] = &["braced"];
/// The share of the height at which the stays meet the post, and of the span that a brace takes at most.
const STAY_LEVEL: f64 = 0.6;
const BRACE_REACH: f64 = 0.15;

struct Gantry {
    crane: Crane,
    job: Job,
    parts: Parts,
}

struct Job {
    span: Term,
    height: Term,
    is_on_castors: bool,
    base: Option<Term>,
    slope: Term,
    speed: Term,
    section: SectionHandle,
    span_ratio: Option<Term>,
}

/// A member of the A-frames, with its welded ends.
struct Tube {
    name: &'static str,
    section: SectionHandle,
    end: WeldedEnd,
}

struct Parts {
    post: Tube,
    stay: Tube,
    foot: SectionHandle,
    brace: Option<Tube>,
    knee: BoltedEnd,
    castor: Option<Term>,
    castor_price: Term,
}

/// The gantry's sizes, with heights from the floor.
struct Shape {
    hoist: Hoist,
    /// The beam, a post, a stay, a foot, and any brace.
    members: [Member; 4],
    brace: Option<Member>,
    /// Between the two castors of a foot.
    base: Term,
    /// Of the foot's axis, and of the beam's.
    levels: [Term; 2],
    /// Along the beam from a post: to where a brace meets it, to the nearest place of the hook, and to its end.
    brace_reach: Term,
    approach: Term,
    overhang: Term,
}

fn read_job(form: &mut Form) -> Job {
    let span = form.number("span", "L", MM, 1000.0, 15_000.0).primary().default(3000.0);
    let height = form.number("height", "H", MM, 1000.0, 10_000.0).primary().default(2500.0);
    let is_on_castors =
        *form.choice("stands_on", &["castors", "anchors"]).primary().default("castors")
            == "castors";
    form.group("tipping");
    let base = form.number("base", "B", MM, 300.0, 10_000.0).adjustable().optional(None);
    let assumed = Source::assumed("source.workshop_floor");
    let slope = form
        .number("floor.slope", "α", DEG, 0.0, 10.0)
        .when("stands_on", CASTORS)
        .folded()
        .source(assumed)
        .default(2.0);
    let speed = form
        .number("floor.speed", "v", M_MIN, 1.0, 90.0)
        .when("stands_on", CASTORS)
        .folded()
        .source(assumed)
        .default(20.0);
    form.group("beam");
    let section = form.section("section", &Sections(&[Profile::I])).sized().default("IPE 220");
    let span_ratio = form.factor("deflection.span_ratio", "n_w", 50.0, 5000.0).optional(None);
    Job { span, height, is_on_castors, base, slope, speed, section, span_ratio }
}

fn read_tube(form: &mut Form, name: &'static str, default: &'static str) -> Tube {
    form.group(name);
    let section =
        form.named(name, |form| form.section("tube.section", &TUBES).sized().default(default));
    Tube { name, section, end: form.within(name, WeldedEnd::read) }
}

fn read_parts(form: &mut Form, code: &Code) -> Parts {
    let (post, stay) =
        (read_tube(form, "post", "RHS 160x80x8"), read_tube(form, "stay", "SHS 40x40x3.2"));
    form.group("foot");
    let foot = form.named("foot", |form| {
        form.section("tube.section", &TUBES).sized().default("SHS 160x160x5")
    });
    let castor = form
        .number("castor.rating", "m_c", KG, 10.0, 1e5)
        .when("stands_on", CASTORS)
        .optional(None);
    let castor_price = form
        .price("price.castor", CZK_PER_KG, Source::estimate("source.no_quotation"))
        .default(400.0);
    form.group("knee");
    let is_braced = *form.choice("knees", &["plain", "braced"]).default("plain") == "braced";
    let knee = form.within("knee", |form| BoltedEnd::read(form, code));
    let brace = read_tube(form, "brace", "SHS 60x60x5");
    ["brace.section", "brace.weld.throat"]
        .into_iter()
        .for_each(|id| form.set_condition(id, "knees", BRACED));
    Parts { post, stay, foot, brace: is_braced.then_some(brace), knee, castor, castor_price }
}

impl Model for Gantry {
    fn read(form: &mut Form) -> Self {
        let (crane, job, parts) = Crane::read(form, 1000.0, read_job, read_parts);
        Self { crane, job, parts }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let mut structure = Structure::new(self.crane.code.safety_factor);
        let shape = self.shape(c, &mut structure)?;
        let area = self.list(c, &shape);
        let runway = self.check_frame(c, structure, &shape)?;
        if self.job.is_on_castors {
            self.check_tipping(c, &shape);
            c.assume("gantry.use");
        } else {
            c.not_checked("gantry.anchors");
        }
        self.crane.finish(c, area);
        let posts = in_mm([shape.overhang, shape.overhang + self.job.span]);
        c.drill("beam", Side::Below, "knee.bolted_plate", &posts);
        c.draw_assembly(|calculation| self.frame_assembly(&shape, calculation));
        c.draw_assembly(|calculation| self.beam_assembly(&shape, &runway, calculation));
        c.draw_first(|| self.end_view(&shape));
        c.draw_first(|| self.elevation(&shape, &runway));
        Ok(())
    }
}

impl Gantry {
    /// Adds the parts to the structure, in the order of `Shape::members`.
    fn shape(&self, c: &mut Calc, s: &mut Structure) -> Outcome<Shape> {
        let (crane, job, parts) = (&self.crane, &self.job, &self.parts);
        let hoist = crane.hoist.choose(c, crane.load);
        hoist.require_room(c, job.height)?;
        let mut add =
            |name, row| workshop::add_part(c, s, &crane.code, name, row, crane.material).1;
        let members = [
            add("beam", &job.section),
            add("post", &parts.post.section),
            add("stay", &parts.stay.section),
            add("foot", &parts.foot),
        ];
        let brace = parts.brace.as_ref().map(|tube| add(tube.name, &tube.section));
        s.parts[0].detail = Detail::Stiffener;
        let [beam, post, stay, foot] = members.map(|it| it.section);

        c.group("tipping");
        let castor =
            if job.is_on_castors { tipping::castor_height(crane.load) } else { MM.of(20.0) };
        let levels = [castor + foot.height / 2.0, job.height + beam.height / 2.0];
        c.require_below(
            levels[0] + foot.height,
            STAY_LEVEL * job.height,
            MM,
            "height",
            "gantry.too_low",
        )?;
        let usual = (0.5 * levels[1]).max(MM.of(900.0));
        // About what it weighs empty, but no more.
        let empty = hoist.mass
            + beam.mass_per_length * job.span
            + (1.5 * post.mass_per_length + 2.0 * stay.mass_per_length) * job.height
            + 2.0 * foot.mass_per_length * usual;
        let least =
            if job.is_on_castors { usual.max(self.steady_base(levels[1], empty)) } else { usual };
        let base = c.step("base", "B", MM, job.base.unwrap_or(MM.of(10.0 * rounded(least / 10.0))));
        let brace_reach = brace
            .map_or(MM.of(0.0), |_| MM.of(rounded((BRACE_REACH * job.span).min(0.3 * job.height))));
        let clear =
            (post.height + MM.of(50.0)).max(brace_reach + post.height / 2.0) + hoist.half_length();
        let steady = if job.is_on_castors { self.steady_approach(c, levels[1]) } else { clear };
        let approach = c.step(
            "trolley.approach",
            "e",
            MM,
            MM.of(rounded(clear.max(steady))).min(job.span / 2.0),
        );
        c.fits("trolley.room", clear, job.span / 2.0);
        let overhang = MM.of(rounded(post.height / 2.0 + MM.of(100.0)));
        Ok(Shape { hoist, members, brace, base, levels, brace_reach, approach, overhang })
    }

    /// A stay as it is cut, in mm from the post's axis and the floor: the two ends of its long edge,
    /// on the post and on the foot, and then those of its short edge, the other way.
    fn stay_corners(&self, shape: &Shape) -> [Point; 4] {
        let [_, post, stay, foot] = shape.members.map(|it| it.section);
        let [half, fork, low, face, top, edge] = [
            shape.base,
            2.0 * STAY_LEVEL * self.job.height,
            2.0 * shape.levels[0],
            post.width,
            foot.height,
            stay.height,
        ]
        .map(|it| it.to(MM) / 2.0);
        let lean = half.atan2(fork - low);
        let on_post = |side: f64| [face, fork - face / lean.tan() + side * edge / lean.sin()];
        let on_foot = |side: f64| [half - top * lean.tan() + side * edge / lean.cos(), low + top];
        [on_post(1.0), on_foot(1.0), on_foot(-1.0), on_post(-1.0)]
    }

    /// Each piece is cut to fit between the faces of the others. Gives the area to be painted.
    fn list(&self, c: &mut Calc, shape: &Shape) -> Term {
        let (crane, job, parts, [beam, post, stay, foot]) =
            (&self.crane, &self.job, &self.parts, &shape.members);
        let mut area = M2.of(0.0);
        let mut list =
            |name, count: f64, (row, member): (&SectionHandle, &Member), length: Term, mitres| {
                let length = length.max(member.section.height);
                c.group(name);
                let pieces =
                    crane.workshop.list_pieces(c, name, count, (row, crane.material), length);
                pieces.machined(|piece| piece.side.mitres = mitres);
                area = area + count * workshop::surface(member, length);
            };
        list("beam", 1.0, (&job.section, beam), job.span + 2.0 * shape.overhang, [0.0; 2]);
        let clear = job.height - shape.levels[0] - foot.section.height / 2.0;
        list("post", 2.0, (&parts.post.section, post), clear - parts.knee.thickness(), [0.0; 2]);
        let [upper, lower, ..] = self.stay_corners(shape);
        let [run, rise] = [lower[0] - upper[0], upper[1] - lower[1]];
        let lean = run.atan2(rise).to_degrees();
        list("stay", 4.0, (&parts.stay.section, stay), MM.of(run.hypot(rise)), [90.0 - lean, lean]);
        list("foot", 2.0, (&parts.foot, foot), shape.base + MM.of(200.0), [0.0; 2]);
        if let Some((tube, member)) = parts.brace.as_ref().zip(shape.brace.as_ref()) {
            let axis = 2_f64.sqrt() * (shape.brace_reach - post.section.height / 2.0);
            list("brace", 2.0, (&tube.section, member), axis + member.section.height, [45.0; 2]);
        }
        area
    }
}
