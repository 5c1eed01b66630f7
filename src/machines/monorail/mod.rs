//! A monorail: a trolley under a beam that hangs from the building, over one span or several.

mod drawing;
#[cfg(test)]
mod tests;

use std::ops::Range;

use crate::analysis::{Analysis, SOLVER};
use crate::calc::drawing::Side;
use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::crane::{self, Crane, Runway};
use crate::elements::joints::bolted::Backing;
use crate::elements::joints::member_end::BoltedEnd;
use crate::elements::workshop::{self, rounded};
use crate::mechanics::frame::{Direction, Release};
use crate::structure::{Detail, Girder, Member, Structure};

pub static KIND: Kind = Kind::machine::<Monorail>("monorail", "load.mass").with_reach("span");

/// In m: a longer beam is spliced.
const STOCK_BAR: f64 = 12.0;

struct Monorail {
    crane: Crane,
    job: Job,
    hanger: Hanger,
}

struct Job {
    span: Term,
    spans: Term,
    overhang: Term,
    section: SectionHandle,
    span_ratio: Option<Term>,
}

struct Hanger {
    length: Term,
    section: SectionHandle,
    /// To the building, along the beam. Across it, all are.
    is_clamped: bool,
    joint: BoltedEnd,
}

/// Along the beam, in m from its first hanger.
struct Layout {
    hangers: Vec<f64>,
    /// Of the beam, and of the travel of the trolley's middle.
    ends: [f64; 2],
    travel: [f64; 2],
}

fn read_job(form: &mut Form) -> Job {
    let span = form.number("span", "L", MM, 500.0, 20_000.0).primary().default(5000.0);
    let spans = form.number("spans", "n", COUNT, 1.0, 8.0).default(1.0);
    let overhang = form.number("overhang", "c", MM, 0.0, 5000.0).default(0.0);
    form.group("beam");
    let section =
        form.section("section", &Sections(&[Profile::I])).primary().sized().default("IPE 220");
    let span_ratio = form.factor("deflection.span_ratio", "n_w", 50.0, 5000.0).optional(None);
    Job { span, spans, overhang, section, span_ratio }
}

fn read_hanger(form: &mut Form, code: &Code) -> Hanger {
    form.group("hanger");
    let length = form.number("hanger.length", "l_h", MM, 100.0, 5000.0).default(300.0);
    let section =
        form.section("hanger.section", &Sections(&[Profile::Box])).sized().default("SHS 70x70x4");
    let is_clamped =
        *form.choice("hanger.top", &["pinned", "clamped"]).default("pinned") == "clamped";
    form.group("joint");
    Hanger {
        length,
        section,
        is_clamped,
        joint: form.within("joint", |form| BoltedEnd::read(form, code)),
    }
}

impl Model for Monorail {
    fn read(form: &mut Form) -> Self {
        let (crane, job, hanger) = Crane::read(form, 1000.0, read_job, read_hanger);
        Self { crane, job, hanger }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (crane, job, code) = (&self.crane, &self.job, &self.crane.code);
        let hoist = crane.hoist.choose(c, crane.load);
        let mut s = Structure::new(code.safety_factor);
        let (beam_part, beam) =
            workshop::add_part(c, &mut s, code, "beam", &job.section, crane.material);
        let (hanger_part, hanger) =
            workshop::add_part(c, &mut s, code, "hanger", &self.hanger.section, crane.material);
        s.parts[beam_part].detail = Detail::Stiffener;
        let layout = self.lay_out(hoist.half_length(), &hanger);
        let places = [&[layout.ends[0]], &layout.hangers[..], &[layout.ends[1]]].concat();
        let members =
            s.piece(beam_part, &places.iter().map(|&x| [x, 0.0, 0.0]).collect::<Vec<_>>());
        let (hangers, tops) = self.hang(&mut s, hanger_part, &beam, &layout);
        let along = layout.travel.map(|x| x - layout.ends[0]);
        let stops = self.governing_places(&layout, hoist.wheels.wheelbase.si());
        let mut runway =
            Runway::load(c, crane, &mut s, (members.clone(), beam), hoist, along, &stops)?;
        runway.is_spliced = layout.ends[1] - layout.ends[0] > STOCK_BAR;
        let can_lift = job.overhang.si() > 0.0 || job.spans.si() > 1.0;
        crane.combine(c, &mut s, &runway, can_lift);
        // The joints give a little, so the beam takes no credit for being clamped.
        let analysis = Analysis::solve(c, code, &s, "span")?;
        analysis.check_parts(c);
        let clamped = self.hanger.is_clamped.then(|| clamped(&s, &tops));
        let clamped = clamped.as_ref().map(|s| crane::check_rigid(c, code, s)).transpose()?;
        let as_built = clamped.as_ref().unwrap_or(&analysis);
        Analysis::check_least_stable(c, &[&analysis]);
        Analysis::offer_frames(c, &[as_built]);

        c.group("beam");
        runway.write_moment(c, crane, &analysis);
        runway.check_flange(c, crane, &analysis)?;
        let reach = job.span.max(2.0 * job.overhang);
        let deflection = analysis.deflection(&members, [0.0, 0.0, 1.0]);
        crane::check_deflection(c, code, (Girder::Monorail, reach), deflection, job.span_ratio);
        c.figure(|| analysis.cantilever_diagrams("beam", &members));
        runway.check_stops(c, crane, &analysis, 2.0)?;
        c.group("joint");
        let ends: Vec<_> = hangers.clone().map(|member| (member, 0)).collect();
        let ends = crane.ends(as_built, &hanger, &ends);
        c.within("joint", |c| {
            self.hanger.joint.check(c, ends, Backing::flange_of(&beam).unwrap_or(Backing::Rigid))
        })?;
        crane::write_reactions(c, as_built, &tops, can_lift);
        if !self.hanger.is_clamped {
            c.group("hanger");
            let slide = analysis.deflection(&hangers, [1.0, 0.0, 0.0]);
            let slide = c.solved("hanger.slide", "u", MM, slide, SOLVER, &[]);
            c.warn(Message::new("monorail.pinned").number("slide", slide.to(MM).ceil(), MM));
        }
        c.assume("monorail.hangers");
        c.not_checked("monorail.building");

        let length = self.list(c, &layout, &beam);
        crane.finish(
            c,
            workshop::surface(&beam, length)
                + workshop::surface(&hanger, self.hanger.length * tops.len() as f64),
        );
        c.draw_assembly(|calculation| self.assembly(&layout, &runway, &hanger, calculation));
        c.draw_first(|| self.elevation(&layout, &runway, &hanger));
        analysis.buckled(crane.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        Ok(())
    }
}

/// Clamped hangers hold the beam's ends from turning, and bend with every lift.
fn clamped(pinned: &Structure, tops: &[usize]) -> Structure {
    let mut s = crane::with_rigid_ends(pinned, &[0, 1]);
    tops[1..].iter().for_each(|&top| s.frame.fix(top, &[Direction::X]));
    // A long hanger sways, which bends its joint further.
    Structure { is_first_order: false, ..s }
}

impl Monorail {
    /// The hook reaches the end hangers, or the end of the overhang, so the beam runs on to its stops.
    fn lay_out(&self, half_trolley: Term, hanger: &Member) -> Layout {
        let Job { span, spans, overhang, .. } = self.job;
        let beyond = rounded(
            (overhang + half_trolley + MM.of(25.0)).max(hanger.section.height + MM.of(100.0)),
        ) * MM.factor;
        let last = (spans * span).si();
        Layout {
            hangers: (0..=spans.si() as u8).map(|it| f64::from(it) * span.si()).collect(),
            ends: [-beyond, last + beyond],
            travel: [-overhang.si(), last + overhang.si()],
        }
    }

    /// Over one span they are known: the ends, each hanger, and an axle a quarter of the wheelbase from the middle.
    fn governing_places(&self, layout: &Layout, wheelbase: f64) -> Vec<f64> {
        let (span, inside) = (self.job.span.si(), 0.501 * wheelbase);
        let places =
            [layout.travel[0], inside, span / 2.0, span / 2.0 + wheelbase / 4.0, layout.travel[1]];
        places
            .into_iter()
            .filter(|_| layout.hangers.len() == 2)
            .map(|x| x - layout.ends[0])
            .collect()
    }

    /// A hanger's bolted foot is stiff. Its top rocks along the beam, and all but the first slide too.
    /// Gives their members and their top nodes.
    fn hang(
        &self,
        s: &mut Structure,
        part: usize,
        beam: &Member,
        layout: &Layout,
    ) -> (Range<usize>, Vec<usize>) {
        let flange = beam.section.properties.strong.fibres[1] * MM.factor;
        layout.hangers.iter().for_each(|&x| _ = s.link([x, 0.0, 0.0], [x, 0.0, flange]));
        let first = s.bars.len();
        let hang = |(index, &x): (usize, &f64)| {
            let top = [x, 0.0, flange + self.hanger.length.si()];
            let hanger = s.piece(part, &[[x, 0.0, flange], top]);
            s.release(&hanger, [Release::RIGID, Release::HINGE]);
            s.fix(top, &Direction::ALL[usize::from(index > 0)..])
        };
        let tops = layout.hangers.iter().enumerate().map(hang).collect();
        (first..s.bars.len(), tops)
    }

    /// Gives the beam's length.
    fn list(&self, c: &mut Calc, layout: &Layout, beam: &Member) -> Term {
        let (crane, count) = (&self.crane, layout.hangers.len() as f64);
        c.group("beam");
        let length = c.solved(
            "beam.length",
            "l",
            MM,
            layout.ends[1] - layout.ends[0],
            Source::GEOMETRY,
            &[],
        );
        let pieces = (length / M.of(STOCK_BAR)).ceil();
        if pieces.si() > 1.0 {
            c.assume("monorail.spliced");
        }
        crane.workshop.list_pieces(
            c,
            "beam",
            pieces.si(),
            (&self.job.section, crane.material),
            length / pieces,
        );
        if pieces.si() == 1.0 {
            let places: Vec<f64> =
                layout.hangers.iter().map(|x| (x - layout.ends[0]) / MM.factor).collect();
            c.drill("beam", Side::Above, "joint.bolted_plate", &places);
        }
        c.group("hanger");
        crane.workshop.list_pieces(
            c,
            "hanger",
            count,
            (&self.hanger.section, crane.material),
            (self.hanger.length - self.hanger.joint.thickness()).max(MM.of(1.0)),
        );
        crane.workshop.list_stiffeners(
            c,
            "hanger.stiffener",
            2.0 * count,
            crane.material,
            beam,
            0.5,
        );
        length
    }
}
