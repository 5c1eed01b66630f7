//! The davit as a frame, with its boom along X, and the pins that join it.

use std::ops::Range;

use super::socket::Socket;
use super::{CLEVISES, Davit, Shape, prop_end};
use crate::analysis::{Analysis, Purpose, SOLVER};
use crate::calc::made::{Hole, Slot};
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::codes::crane_actions::{wind_on_load, wind_pressure};
use crate::elements::crane::{self, Base, PINNED, Standing};
use crate::elements::joints::lug::{Clevis, Tongue};
use crate::elements::workshop::rounded;
use crate::mechanics::frame::{Direction, Force, Load, Release, Vector};
use crate::structure::stress::equivalent;
use crate::structure::{Girder, Member, Nature, Structure};

/// In m: about where the winch stands on the boom, from its heel.
const WINCH_PLACE: f64 = 0.15;
/// On the members, which is above that of a square tube.
const DRAG: f64 = 2.0;
/// In kN.
const RAMS: [f64; 10] = [30.0, 50.0, 80.0, 120.0, 160.0, 200.0, 300.0, 500.0, 750.0, 1000.0];
const RAM_RANGE: Source = Source::estimate("source.generic_ram");

pub struct Built {
    pub clevises: Vec<Clevis>,
    pub socket: Socket,
    pub base: Option<Base>,
}

fn point([x, z]: [f64; 2]) -> Vector {
    [x * MM.factor, 0.0, z * MM.factor]
}

/// For the sheave: its width, and how far it reaches back from the axle.
fn slot(shape: &Shape) -> [Term; 2] {
    let rim = shape.winch.rim;
    [rim.width + MM.of(4.0), rim.outer_diameter / 2.0 + MM.of(10.0)]
}

impl Davit {
    /// The mast is clamped at the socket's foot, which makes it no stiffer than it is in its bushes.
    /// Gives the boom's members, the prop's, and the node at the foot.
    fn describe(&self, s: &mut Structure, shape: &Shape) -> (Range<usize>, Range<usize>, usize) {
        let ([heel, foot, head], reach) = (shape.pins, self.job.reach.to(MM));
        let boom = s.piece(0, &[heel[0], head[0], reach].map(|x| point([x, heel[1]])));
        s.release(&boom, [Release::HINGE, Release::RIGID]);
        s.piece(1, &[0.0, foot[1], heel[1], shape.top].map(|z| point([0.0, z])));
        for (from, to) in
            [([0.0, heel[1]], heel), ([0.0, foot[1]], foot), ([head[0], heel[1]], head)]
        {
            s.link(point(from), point(to));
        }
        let first = s.bars.len();
        match shape.strut {
            Some(_) => _ = s.piece(2, &[foot, head].map(point)),
            None => _ = s.link(point(foot), point(head)),
        }
        s.release(&(first..first + 1), PINNED);
        (boom, first..first + 1, s.fix([0.0; 3], &Direction::ALL))
    }

    /// The rope pulls the tip towards the winch, which is on the boom too. Side pull and wind act at the tip.
    fn load(&self, c: &mut Calc, s: &mut Structure, shape: &Shape, member: usize) {
        let (crane, job) = (&self.crane, &self.job);
        let (heel, tip) = (point(shape.pins[0]), point([job.reach.to(MM), shape.pins[0][1]]));
        s.weigh(Structure::OWN_WEIGHT, heel, shape.winch.mass);
        c.group("sheave");
        let at_tip = c.listed_mass("davit.tip_mass", "m_t", &["hook", "rope"]);
        s.weigh(Structure::OWN_WEIGHT, tip, at_tip);
        let (hoisted, pull) = (s.action(Nature::Hoisted), shape.winch.pull.si());
        s.weigh(hoisted, tip, crane.load);
        s.act(hoisted, tip, [-pull, 0.0, 0.0]);
        let (at, force) = (WINCH_PLACE.min(s.frame.length(member) / 2.0), [pull, 0.0, 0.0]);
        s.loads.push((hoisted, Load::Point { member, at, force, moment: [0.0; 3], height: 0.0 }));
        c.group("load");
        let tilt = crane.code.least_tilt(c);
        let side = c.step("davit.side_force", "H_T", KN, crane.load * gravity() * tilt.tan()).si();
        let pulled = s.action(Nature::Inertia);
        s.act(pulled, tip, [side, side, 0.0]);
        if job.is_outdoors {
            let pressure = wind_pressure(c);
            let area = shape.boom.section.height * job.reach
                + shape.mast.section.height * job.height / 2.0;
            let wind =
                wind_on_load(c, pressure, crane.load) + ONE.named("c_f", DRAG) * pressure * area;
            let wind = c.step("davit.wind", "F_w", KN, wind).si();
            let blown = s.action(Nature::Wind);
            s.act(blown, tip, [wind, wind, 0.0]);
            c.assume("davit.winds");
        }
    }

    pub(super) fn check_frame(
        &self,
        c: &mut Calc,
        mut s: Structure,
        shape: &Shape,
    ) -> Outcome<Built> {
        let (crane, job, parts, code) = (&self.crane, &self.job, &self.parts, &self.crane.code);
        let (boom, prop, support) = self.describe(&mut s, shape);
        self.load(c, &mut s, shape, boom.start);
        s.combinations = code.combinations(c, &s.actions);
        let factor = Code::greatest_factor(c, &s.combinations);
        let analysis = Analysis::check(c, code, &s, "reach")?;

        c.group("beam");
        let droop = analysis.deflection(&boom, [0.0, 0.0, 1.0]);
        crane::check_deflection(
            c,
            code,
            (Girder::Monorail, job.reach + job.height),
            droop,
            Some(job.span_ratio),
        );
        c.figure(|| analysis.cantilever_diagrams("beam", &boom));
        let bore = self.check_sheave(c, shape, factor)?;
        let clevises = self.make_clevises(c, &analysis, shape, boom.start, &prop)?;
        self.drill(c, shape, &clevises, bore);

        c.group("reactions");
        let foot = Standing::of(c, &analysis, &[support]);
        let socket = parts.socket.make(
            c,
            crane.shop(),
            (&parts.mast, &shape.mast),
            shape.socket_depth,
            &foot,
        )?;
        let swing = crane.swing(job.slewing, job.reach, &foot);
        let base =
            job.is_on_pad.then(|| parts.base.make(c, crane.shop(), &socket.member, &foot, swing));
        if base.is_none() {
            c.not_checked("davit.structure");
        }
        analysis.buckled(crane.viewpoint).into_iter().for_each(|view| c.draw(|| view));
        Ok(Built { clevises, socket, base: base.transpose()? })
    }

    /// Each hole is half its tube's height from the end.
    fn drill(&self, c: &mut Calc, shape: &Shape, clevises: &[Clevis], axle: Term) {
        let holes = |tube: &Member, apart: f64, diameters: [Term; 2]| {
            let first = tube.section.height.to(MM) / 2.0;
            let hole =
                |(x, diameter): (f64, Term)| Hole { centre: [x, 0.0], diameter: diameter.to(MM) };
            [first, first + apart].into_iter().zip(diameters).map(hole).collect()
        };
        c.machine("beam", |it| {
            let apart = self.axle(shape) - shape.pins[0][0];
            it.side.holes = holes(&shape.boom, apart, [clevises[0].hole(), axle + MM.of(0.5)]);
            let [width, behind] = slot(shape);
            let length = rounded(behind + shape.boom.section.height / 2.0);
            it.top.slots[1] = Some(Slot { width: width.to(MM).ceil(), length });
        });
        if let Some(strut) = &shape.strut {
            let ([out, up], diameters) = (shape.prop(), [1, 2].map(|at| clevises[at].hole()));
            c.machine("strut", |it| it.side.holes = holes(strut, out.hypot(up), diameters));
        }
    }

    /// It turns in a slot in the boom's tip, where only the side walls count. Gives its axle's diameter.
    fn check_sheave(&self, c: &mut Calc, shape: &Shape, factor: Term) -> Outcome<Term> {
        c.group("sheave");
        let (crane, rim, section) = (&self.crane, shape.winch.rim, &shape.boom.section);
        let force =
            factor * (shape.winch.pull.squared() + (crane.load * gravity()).squared()).sqrt();
        let force = c.step("sheave.force", "F", KN, force);
        let [width, behind] = slot(shape);
        let walls = 2.0 * section.thickness * section.height;
        let stress =
            equivalent(force / walls * (1.0 + 6.0 * behind / section.height), 1.5 * force / walls);
        let stress = c.step("sheave.slot_stress", "σ", MPA, stress);
        c.check(
            "sheave.slot",
            MPA,
            stress,
            crane.code.stress_limit(&shape.boom.strength),
            Source::MECHANICS,
        );
        c.fits("sheave.room", width, section.width - 2.0 * section.thickness);
        let tongue = Tongue::of(&shape.boom);
        let bore =
            c.within("axle", |c| self.parts.axle.make_axle(c, crane.shop(), tongue, force))?;
        let (least, own) = (MM.of(6.0) + bore, 0.7 * rim.diameter);
        c.fits("sheave.hub", least, own);
        rim.list(c, 1.0, least.min(own), crane.workshop.rigging).map(|()| bore)
    }

    fn make_clevises(
        &self,
        c: &mut Calc,
        analysis: &Analysis,
        shape: &Shape,
        heel: usize,
        prop: &Range<usize>,
    ) -> Outcome<Vec<Clevis>> {
        c.group(if shape.strut.is_some() { "strut" } else { "ram" });
        let level = analysis.force(Purpose::Strength, prop, Force::Axial).abs();
        let level = c.solved("prop.force", "F_p", KN, level, SOLVER, &[]);
        let ([out, up], zero) = (shape.prop(), KN.of(0.0));
        let [mut flat, mut steep] = [out, up].map(|it| level * (it / out.hypot(up) / 2.0));
        let [normal, upright] = [flat, steep];
        let mut least_along = zero;
        if shape.strut.is_none() {
            least_along = self.check_ram(c, analysis, shape, level, prop) / 2.0;
            (flat, steep) = (least_along, least_along);
        }
        c.group("heel");
        let at_heel = c.within("heel", |c| analysis.end_forces(c, &[(heel, 0)])).loads;
        let [axial, shear, side] =
            [at_heel.normal, at_heel.shear, at_heel.cross_shear].map(|it| it.unwrap_or(zero));
        let [swung, twisted] = [at_heel.cross_moment, at_heel.torque]
            .map(|it| it.map_or(zero, |it| it / shape.boom.section.width));
        let end = prop_end(&shape.strut, shape.eye);
        let jobs = [
            (
                Tongue::of(&shape.boom),
                &shape.mast,
                [axial / 2.0 + swung, (shear / 2.0).max(least_along) + twisted, side],
            ),
            (end, &shape.mast, [normal, steep, zero]),
            (end, &shape.boom, [upright, flat, zero]),
        ];
        let inputs = CLEVISES.into_iter().zip(&self.parts.clevises);
        let made = inputs.zip(jobs).map(|((name, inputs), (tongue, host, forces))| {
            c.group(name);
            c.within(name, |c| inputs.make(c, self.crane.shop(), tongue, host, forces))
        });
        made.collect()
    }

    /// A ram pushes hardest with the boom raised, in proportion to its length. Gives that design force.
    fn check_ram(
        &self,
        c: &mut Calc,
        analysis: &Analysis,
        shape: &Shape,
        level: Term,
        ram: &Range<usize>,
    ) -> Term {
        let ([heel, foot, head], [out, up]) = (shape.pins, shape.prop());
        // Its moment about the heel, over that of a load at the tip, as the boom turns up.
        let push = |angle: f64| {
            let ((sin, cos), [x, z]) = (angle.sin_cos(), [head[0] - heel[0], head[1] - heel[1]]);
            let (head, foot) =
                ([x * cos - z * sin, x * sin + z * cos], [foot[0] - heel[0], foot[1] - heel[1]]);
            cos * (head[0] - foot[0]).hypot(head[1] - foot[1])
                / (foot[0] * head[1] - foot[1] * head[0]).abs()
        };
        let angles = (0..=10).map(|step| self.parts.luffing.si() * f64::from(step) / 10.0);
        let raised = angles.map(push).fold(0.0, f64::max) / push(0.0);
        let raised = c.solved(
            "ram.raised_factor",
            "k_θ",
            ONE,
            raised,
            Source::GEOMETRY,
            &[self.parts.luffing],
        );
        let at_rest = analysis.force(Purpose::Deflection, ram, Force::Axial).abs();
        let working = c.step("ram.force", "F_0", KN, raised * KN.named("F_r", at_rest / KN.factor));
        let rating = match self.parts.ram {
            Some(typed) => c.step("ram.rating", "F_R", KN, typed),
            None => {
                let least = RAMS
                    .into_iter()
                    .find(|&it| it * self.crane.workshop.target >= 1.25 * working.to(KN));
                c.solved(
                    "ram.rating",
                    "F_R",
                    KN,
                    least.unwrap_or(RAMS[RAMS.len() - 1]) * KN.factor,
                    RAM_RANGE,
                    &[],
                )
            }
        };
        c.check("ram.load", KN, ONE.named("k_t", 1.25) * working, rating, RAM_RANGE);
        let mass = KG.of(3.0 + 0.12 * rating.to(KN) * out.hypot(up) / 1e3);
        c.part("ram", Category::Bought, 1.0)
            .designated(format_args!("{:.0} kN, L {:.0} mm", rating.to(KN), out.hypot(up)))
            .by_weight(mass, self.parts.ram_price);
        c.assume("ram.held");
        raised * level
    }
}
