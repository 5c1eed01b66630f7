//! A single-girder overhead crane on two end carriages, and the beams that it runs on.

mod bridge;
mod drawing;
mod runway;
#[cfg(test)]
mod tests;
mod travel;

use crate::calc::prelude::*;
use crate::catalogue::sections::{Profile, SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::crane::{Crane, Hoist};
use crate::elements::joints::bolted::BoltedJoint;
use crate::elements::joints::member_end::WeldedEnd;
use crate::elements::workshop::{self, rounded};
use crate::mechanics::section::Shape as Outline;
use crate::structure::{Detail, Member, Structure};
use runway::RunwayInputs;
use travel::TravelInputs;

pub static KIND: Kind = Kind::machine::<Overhead>("overhead-crane", "load.mass").with_reach("span");

const ESTIMATE: Source = Source::estimate("source.no_quotation");
/// In kg/m: the festoon and the cables along the girder.
const ELECTRICS: f64 = 8.0;
/// In m, between the diaphragms of a box.
const DIAPHRAGMS: f64 = 2.0;

struct Overhead {
    crane: Crane,
    job: Job,
    parts: Parts,
}

struct Job {
    span: Term,
    runway_span: Term,
    section: SectionHandle,
    span_ratio: Option<Term>,
    least_frequency: Term,
}

struct Parts {
    carriage: SectionHandle,
    wheelbase: Option<Term>,
    seat: BoltedJoint,
    /// Of the seat's plates: to the girder, and to the carriage.
    seat_welds: [WeldedEnd; 2],
    travel: TravelInputs,
    electrics_price: Term,
    runway: RunwayInputs,
}

const SEAT_WELDS: [&str; 2] = ["upper_seat", "lower_seat"];

/// The crane's sizes, with heights from the top of the rails.
struct Shape {
    hoist: Hoist,
    girder: Member,
    carriage: Member,
    wheelbase: Term,
    /// Of a carriage's axis, of its top, and of the girder's axis.
    levels: [Term; 3],
    /// From a rail: in to the nearest place of the hook, and out to the girder's end.
    approach: Term,
    overhang: Term,
}

fn read_job(form: &mut Form) -> Job {
    let span = form.number("span", "L", MM, 3000.0, 35_000.0).primary().default(12_000.0);
    let runway_span =
        form.number("runway.span", "l", MM, 2000.0, 20_000.0).primary().default(6000.0);
    form.group("girder");
    Job {
        span,
        runway_span,
        section: form.girder("section").sized().default("HEA 500"),
        span_ratio: form.factor("deflection.span_ratio", "n_w", 100.0, 5000.0).optional(None),
        least_frequency: form
            .number("girder.least_frequency", "f_min", PER_S, 0.5, 20.0)
            .folded()
            .source(Source::customary(""))
            .default(2.4),
    }
}

fn read_parts(form: &mut Form, code: &Code) -> Parts {
    form.group("carriage");
    let carriage = form
        .section("carriage.section", &Sections(&[Profile::Box]))
        .sized()
        .default("RHS 300x200x8");
    let wheelbase =
        form.number("carriage.wheelbase", "a", MM, 800.0, 8000.0).adjustable().optional(None);
    form.group("seat");
    let seat = form.within("seat", |form| BoltedJoint::read_seat(form, code.safety_factor));
    form.set_default("seat.bolts.thread", "M20");
    form.set_default("seat.bolted_plate.thickness", 20.0);
    let seat_welds = SEAT_WELDS.map(|name| {
        form.group(name);
        form.within(name, WeldedEnd::read)
    });
    let travel = TravelInputs::read(form);
    let electrics_price = form.price("price.electrics", CZK_PER_KG, ESTIMATE).default(500.0);
    Parts {
        carriage,
        wheelbase,
        seat,
        seat_welds,
        travel,
        electrics_price,
        runway: RunwayInputs::read(form),
    }
}

impl Model for Overhead {
    fn read(form: &mut Form) -> Self {
        let (crane, job, parts) = Crane::read(form, 5000.0, read_job, read_parts);
        Self { crane, job, parts }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (crane, travel) = (&self.crane, &self.parts.travel);
        let mut bridge = Structure::new(crane.code.safety_factor);
        let shape = self.shape(c, &mut bridge)?;
        let area = self.list(c, &shape);
        // The joints and the wheels are chosen by forces that depend on their own mass, so that is allowed for.
        c.group("girder");
        let members = c.listed_mass("bridge.members_mass", "m_m", &["girder", "carriage"]);
        let allowed = 1.1 * members + 0.04 * crane.load + KG.of(300.0);
        let rough = c.aside(|c| self.loads(c, &shape, allowed));
        let track = self.load_bridge(c, &mut bridge, &shape, &rough)?;
        let seat = self.check_bridge(c, &bridge, &shape, &track)?;
        let wheel = travel.choose(c, crane, &bridge, &rough);

        c.group("wheel_loads");
        let mass = c.listed_mass("bridge.with_hoist", "m_c", &[]) - shape.hoist.mass;
        let mass = c.step("bridge.mass", "m_b", KG, mass);
        let loads = self.loads(c, &shape, mass);
        c.step("static.wheel_load", "Q", KN, loads.wheels.loaded[0]);
        travel.check(c, crane, &bridge, &loads, wheel);
        crane.finish(c, area);
        c.cover(LimitState::Vibration);
        self.check_runway(c, (&bridge, &track.runway), &shape, &loads)?;
        c.draw(|| self.assembly(&shape, &seat));
        c.draw_assembly(|calculation| self.girder_assembly(&shape, &track.runway, calculation));
        c.draw_first(|| self.end_view(&shape, &seat, wheel.diameter));
        c.draw_first(|| self.elevation(&shape, &track.runway, wheel.diameter));
        Ok(())
    }
}

impl Overhead {
    /// Adds the girder and the carriages to the structure, in that order.
    fn shape(&self, c: &mut Calc, s: &mut Structure) -> Outcome<Shape> {
        let (crane, job, parts) = (&self.crane, &self.job, &self.parts);
        let hoist = crane.hoist.choose(c, crane.load);
        let girder = crane.add(c, s, "girder", &job.section);
        let carriage = crane.add(c, s, "carriage", &parts.carriage);
        (s.parts[0].detail, s.parts[1].detail) = (Detail::Stiffener, Detail::Attachment);
        let usual = (job.span / 7.0).max(girder.section.width + MM.of(1100.0));
        let usual = (usual / MM.of(100.0)).ceil() * MM.of(100.0);
        let wheelbase = c.step("carriage.wheelbase", "a", MM, parts.wheelbase.unwrap_or(usual));
        c.check("carriage.against_skewing", MM, job.span / 8.0, wheelbase, Source::customary(""))
            .fit();
        let seat = girder.section.width + MM.of(300.0);
        c.require_below(seat, wheelbase, MM, "carriage.wheelbase", "carriage.too_short")?;
        let (height, width) = (carriage.section.height, carriage.section.width);
        let top = height + MM.of(30.0) + parts.seat.thickness;
        let axis = top + parts.seat.thickness + MM.of(job.section.properties.strong.fibres[0]);
        c.group("girder");
        let approach = MM.of(rounded(width / 2.0 + MM.of(250.0) + hoist.half_length()));
        let approach = c.step("trolley.approach", "e", MM, approach);
        c.require_below(2.0 * approach, job.span, MM, "span", "bridge.too_short")?;
        let (levels, overhang) =
            ([height / 2.0 + MM.of(30.0), top, axis], MM.of(rounded(width / 2.0 + MM.of(120.0))));
        Ok(Shape { hoist, girder, carriage, wheelbase, levels, approach, overhang })
    }

    /// Gives the area to be painted.
    fn list(&self, c: &mut Calc, shape: &Shape) -> Term {
        let (crane, job, workshop) = (&self.crane, &self.job, &self.crane.workshop);
        let length = job.span + 2.0 * shape.overhang;
        c.group("girder");
        if let Outline::Box(it) = job.section.shape {
            let depth = it.height - 2.0 * it.flange_thickness;
            let inside = it.width - 2.0 * (it.overhang + it.web_thickness);
            let diaphragms = (job.span.si() / DIAPHRAGMS).ceil() + 1.0;
            for (name, count, [thickness, long, wide]) in [
                ("girder.flange", 2.0, [it.flange_thickness, length.to(MM), it.width]),
                ("girder.web", 2.0, [it.web_thickness, length.to(MM), depth]),
                ("girder.diaphragm", diaphragms, [it.web_thickness, depth, inside]),
            ] {
                workshop.list_plates(
                    c,
                    name,
                    count,
                    crane.material,
                    [thickness, long, wide].map(|it| MM.of(it)),
                );
            }
            c.assume(Message::new("girder.box").number("spacing", DIAPHRAGMS, M));
        } else {
            workshop.list_pieces(c, "girder", 1.0, (&job.section, crane.material), length);
            workshop.list_stiffeners(
                c,
                "girder.stiffener",
                4.0,
                crane.material,
                &shape.girder,
                1.0,
            );
        }
        let electrics = KG_PER_M.of(ELECTRICS) * job.span;
        c.part("electrics", Category::Drive, 1.0).by_weight(electrics, self.parts.electrics_price);
        let stock = (&*self.parts.carriage, &shape.carriage);
        crane.cut(c, "carriage", stock, 2.0, shape.carriage_length())
            + workshop::surface(&shape.girder, length)
    }
}

impl Shape {
    fn carriage_length(&self) -> Term {
        self.wheelbase + MM.of(rounded(self.carriage.section.height + MM.of(200.0)))
    }
}
