//! A slewing jib on a pillar or a wall. Its boom and brace are welded to a spine, which turns in two brackets.

mod drawing;
mod frame;
mod pivot;
#[cfg(test)]
mod tests;

use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::crane::{self, BaseInputs, Crane, Hoist};
use crate::elements::joints::member_end::WeldedEnd;
use crate::elements::workshop::rounded;
use crate::structure::{Detail, Member, Structure};
use pivot::PivotInputs;

pub static KIND: Kind = Kind::machine::<Jib>("pillar-jib", "load.mass").with_reach("reach");

static TUBES: Sections = Sections(&[Profile::Box]);
const PILLAR: &[&str] = &["pillar"];
/// The share of the boom at which a tie holds it.
const TIE_REACH: f64 = 0.7;
/// In mm: from an end of the spine to the middle of its bearing. A large bearing stands further off,
/// which only lessens its force.
const JOURNAL: f64 = 80.0;
/// In mm: how far the pillar runs on beyond that.
const HEAD: f64 = 110.0;

struct Jib {
    crane: Crane,
    job: Job,
    parts: Parts,
}

struct Job {
    reach: Term,
    height: Term,
    is_on_pillar: bool,
    is_over_braced: bool,
    slewing: Term,
    is_slewed_by_hand: bool,
    /// Of the hook at its farthest.
    slewing_speed: Term,
    section: SectionHandle,
    span_ratio: Term,
}

struct Parts {
    root: WeldedEnd,
    brace: SectionHandle,
    depth: Option<Term>,
    brace_end: WeldedEnd,
    spine: SectionHandle,
    pivot: PivotInputs,
    pillar: SectionHandle,
    base: BaseInputs,
}

/// The jib's sizes in mm: out from the pillar's axis or the wall, and up from the floor.
struct Shape {
    hoist: Hoist,
    boom: Member,
    brace: Member,
    spine: Member,
    pillar: Option<Member>,
    /// Of the spine's axis, and of the boom's tip.
    pivot: f64,
    tip: f64,
    /// Of the boom's axis, and of the spine's ends.
    axis: f64,
    spine_ends: [f64; 2],
    /// On the spine's axis, and on the boom's flange.
    brace_ends: [[f64; 2]; 2],
    nearest: f64,
}

fn read_job(form: &mut Form) -> Job {
    let reach = form.number("reach", "R", MM, 1000.0, 12_000.0).primary().default(4000.0);
    let height = form.number("height", "H", MM, 1500.0, 12_000.0).primary().default(3000.0);
    let mount = *form.choice("mount", &["pillar", "wall"]).primary().default("pillar");
    let bracing = *form.choice("bracing", &["over", "under"]).primary().default("over");
    let slewing = crane::read_slewing(form);
    let drive = *form.choice("slewing.drive", &["hand", "motor"]).default("hand");
    let speed = form.number("slewing.speed", "v_s", M_MIN, 1.0, 90.0).folded();
    let slewing_speed = speed.source(Source::assumed("")).default(20.0);
    form.group("beam");
    let section = form.section("section", &Sections(&[Profile::I])).sized().default("IPE 240");
    let ratio = form.factor("deflection.span_ratio", "n_w", 50.0, 5000.0);
    Job {
        reach,
        height,
        is_on_pillar: mount == "pillar",
        is_over_braced: bracing == "over",
        slewing,
        is_slewed_by_hand: drive == "hand",
        slewing_speed,
        section,
        span_ratio: ratio.source(Source::customary("")).default(250.0),
    }
}

fn read_parts(form: &mut Form, _: &Code) -> Parts {
    let tube = |form: &mut Form, name, sections, default| {
        form.group(name);
        form.named(name, |form| form.section("tube.section", sections).sized().default(default))
    };
    form.group("root");
    let root = form.within("root", WeldedEnd::read);
    let brace = tube(form, "brace", &TUBES, "SHS 60x60x5");
    let depth = form.number("brace.depth", "d", MM, 200.0, 5000.0).adjustable().optional(None);
    let brace_end = form.within("brace", WeldedEnd::read);
    let spine = tube(form, "spine", &TUBES, "SHS 120x120x8");
    let pivot = PivotInputs::read(form);
    let (pillar, base) = form.only_when("mount", PILLAR, |form| {
        (
            tube(form, "pillar", &Sections(&[Profile::RoundTube]), "CHS 406.4x10"),
            BaseInputs::read(form),
        )
    });
    form.set_default("anchors.thread", "M27");
    form.set_default("anchors.depth", 500.0);
    form.set_default("anchors.plate_thickness", 30.0);
    Parts { root, brace, depth, brace_end, spine, pivot, pillar, base }
}

impl Model for Jib {
    fn read(form: &mut Form) -> Self {
        let (crane, job, parts) = Crane::read(form, 1000.0, read_job, read_parts);
        Self { crane, job, parts }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let mut structure = Structure::new(self.crane.code.safety_factor);
        let shape = self.shape(c, &mut structure)?;
        let area = self.list(c, &shape);
        let built = self.check_frame(c, structure, &shape)?;
        self.crane.finish(c, area);
        c.draw_assembly(|calculation| self.bracket_assembly(&shape, &built, calculation));
        c.draw_assembly(|calculation| self.assembly(&shape, &built, calculation));
        built.base.iter().for_each(|base| c.draw(|| base.assembly("pillar")));
        c.draw_first(|| self.elevation(&shape, &built));
        Ok(())
    }
}

impl Shape {
    /// The levels of the two bearings.
    fn bearings(&self) -> [f64; 2] {
        [self.spine_ends[0] - JOURNAL, self.spine_ends[1] + JOURNAL]
    }

    /// From the pillar's axis to its wall.
    fn radius(&self) -> f64 {
        self.pillar.map_or(0.0, |it| it.section.height.to(MM) / 2.0)
    }

    fn top(&self) -> f64 {
        self.bearings()[1] + HEAD
    }

    /// Where the boom meets the spine.
    fn root(&self) -> f64 {
        self.pivot + self.spine.section.height.to(MM) / 2.0
    }
}

impl Jib {
    /// Adds the boom, the brace, the spine and any pillar to the structure, in that order.
    fn shape(&self, c: &mut Calc, s: &mut Structure) -> Outcome<Shape> {
        let (crane, job, parts) = (&self.crane, &self.job, &self.parts);
        let hoist = crane.hoist.choose(c, crane.load);
        hoist.require_room(c, job.height)?;
        let boom = crane.add(c, s, "beam", &job.section);
        let brace = crane.add(c, s, "brace", &parts.brace);
        let spine = crane.add(c, s, "spine", &parts.spine);
        let pillar = job.is_on_pillar.then(|| crane.add(c, s, "pillar", &parts.pillar));
        s.parts.iter_mut().for_each(|part| part.detail = Detail::Attachment);

        c.group("brace");
        let usual = (0.2 * job.reach).max(MM.of(400.0));
        let usual = if job.is_over_braced { usual } else { usual.min(0.4 * job.height) };
        let depth = c.step("brace.depth", "d", MM, parts.depth.unwrap_or(MM.of(rounded(usual))));
        let sweep = (spine.section.height.squared() + spine.section.width.squared()).sqrt() / 2.0;
        let pivot =
            rounded(pillar.map_or(sweep, |it| sweep + it.section.height / 2.0) + MM.of(60.0));
        let [reach, under, d, h, room] =
            [job.reach, job.height, depth, boom.section.height, brace.section.height]
                .map(|it| it.to(MM));
        let (spine_ends, brace_ends, clear) = match job.is_over_braced {
            true => {
                let held = [pivot + TIE_REACH * (reach - pivot), under + h];
                ([under - 30.0, under + h + d + room], [[pivot, under + h + d], held], sweep.to(MM))
            }
            false => {
                let ends = [[pivot, under - d], [pivot + d, under]];
                ([under - d - room, under + h + 30.0], ends, d + room)
            }
        };
        c.require_below(
            MM.of(under - spine_ends[0] + 400.0),
            job.height,
            MM,
            "height",
            "jib.too_low",
        )?;

        c.group("beam");
        let nearest = MM.of(rounded(MM.of(pivot + clear + 50.0) + hoist.half_length()));
        let nearest = c.step("trolley.approach", "e", MM, nearest);
        c.require_below(nearest, job.reach, MM, "reach", "jib.too_short")?;
        Ok(Shape {
            tip: rounded(job.reach + hoist.half_length() + MM.of(25.0)),
            axis: under + job.section.properties.strong.fibres[0],
            nearest: nearest.to(MM),
            hoist,
            boom,
            brace,
            spine,
            pillar,
            pivot,
            spine_ends,
            brace_ends,
        })
    }

    /// Gives the area to be painted.
    fn list(&self, c: &mut Calc, shape: &Shape) -> Term {
        let (crane, parts, [from, to]) = (&self.crane, &self.parts, shape.brace_ends);
        // The brace is cut to fit between the spine's face and the boom's flange.
        let slope = (to[1] - from[1]).abs().atan2(to[0] - from[0]);
        let ends = shape.brace.section.height.to(MM) / (2.0 * slope).sin();
        let pieces = [
            ("beam", &self.job.section, Some(shape.boom), shape.tip - shape.root()),
            ("brace", &parts.brace, Some(shape.brace), (to[0] - shape.root()) / slope.cos() + ends),
            ("spine", &parts.spine, Some(shape.spine), shape.spine_ends[1] - shape.spine_ends[0]),
            (
                "pillar",
                &parts.pillar,
                shape.pillar,
                shape.top() - parts.base.plate_thickness().to(MM),
            ),
        ];
        let area = pieces.into_iter().fold(M2.of(0.0), |area, (name, row, member, length)| {
            member.map_or(area, |it| area + crane.cut(c, name, (row, &it), 1.0, MM.of(length)))
        });
        c.machine("brace", |it| it.side.mitres = [slope.to_degrees(), 90.0 - slope.to_degrees()]);
        c.group("beam");
        crane.workshop.list_stiffeners(c, "beam.stiffener", 2.0, crane.material, &shape.boom, 0.5);
        area
    }
}
