//! The beam from its side with all its rigging, and as it is welded.

use std::f64::consts::FRAC_PI_2;

use super::{Built, LiftingBeam};
use crate::calc::drawing::{Pen, Side, View, in_mm, polar};
use crate::calc::prelude::*;
use crate::elements::gear::draw_suspension;
use crate::elements::rigging::tackle::{Fitting, draw_load};
use crate::elements::section;

const LOWER: [&str; 4] =
    ["lower.lug", "lower.lug.cheek", "lower.seat.doubler", "lower.seat.stiffener"];
const TOP: [&str; 4] = ["top.lug", "top.lug.cheek", "top.seat.doubler", "top.seat.stiffener"];

impl LiftingBeam {
    /// Of the holes of the lower lug on one `side`, the outermost first.
    fn settings(&self, side: f64) -> Vec<f64> {
        let count = self.job.settings.si() as usize;
        (0..count).map(|setting| side * self.span_at(setting).to(MM) / 2.0).collect()
    }

    pub(super) fn assembly(&self, built: &Built) -> View {
        let (member, [low, high]) = (&built.member, built.pin_levels().map(|it| it.to(MM)));
        let [below, above] = member.section.properties.strong.fibres;
        let [end, middle, width] =
            in_mm([built.length / 2.0, self.parts.top_offset, member.section.width]);
        let tops = built.sling.map_or(vec![middle], |(apart, _)| {
            vec![middle - apart.to(MM) / 2.0, middle + apart.to(MM) / 2.0]
        });
        let (lowers, beside) = ([-1.0, 1.0].map(|side| self.settings(side)), end + 1.5 * width);
        let mut view = View::assembly("shop.assembly");
        section::draw_side(view.group("beam"), &built.row, [-end, end]);
        section::draw_outline(&mut view, &built.row.shape, [beside, (above - below) / 2.0]);
        view.item(
            "beam",
            [built.lower.outline.base.to(MM) / 2.0 - self.job.span.to(MM) / 2.0, 0.0],
        );

        view.group("lower");
        lowers.iter().for_each(|places| built.lower.draw_plates(&mut view, member, places, low));
        built.lower.draw_edge(&mut view, member, [beside, low]);
        built.lower.annotate(
            &mut view,
            member,
            [lowers[1][0], low],
            [2, lowers[1].len() as u32],
            LOWER,
        );
        view.group("top");
        tops.iter().for_each(|&x| built.top.draw_plates(&mut view, member, &[x], high));
        built.top.draw_edge(&mut view, member, [beside, high]);
        built.top.annotate(&mut view, member, [tops[0], high], [tops.len() as u32, 1], TOP);

        for (places, level, face, side) in
            [(lowers.concat(), low, -below, Side::Below), (tops, high, above, Side::Above)]
        {
            let holes = places.iter().map(|&x| [x, level]);
            view.chain(&holes.chain([[-end, face]]).collect::<Vec<_>>(), side, 0);
        }
        view.below("", [-end, -below], [end, -below]).tier(1);
        let right = beside + width / 2.0;
        view.chain(
            &[[beside, low], [right, -below], [right, above], [beside, high]],
            Side::Right,
            0,
        );
        view
    }

    pub(super) fn elevation(&self, built: &Built, link: Fitting, headroom: Term) -> View {
        let [low, high] = built.pin_levels().map(|it| it.to(MM));
        let [half, end, middle] =
            in_mm([self.job.span / 2.0, built.length / 2.0, self.parts.top_offset]);
        let mut view = View::new("gear.elevation");
        view.group("beam").also_checked_in(&["stability"]);
        section::draw_side(&mut view, &built.row, [-end, end]);
        section::draw_outline(
            &mut view,
            &built.row.shape,
            [end + 0.08 * end + built.row.shape.width(), 0.0],
        );
        view.item("beam", [-0.55 * half, 0.0]);

        let eye = low - built.lower.shackle.reach().to(MM);
        let saddle = eye - built.hook.length().to(MM);
        for side in [-1.0, 1.0] {
            let places = self.settings(side);
            built.lower.draw_on(view.group("lower"), &built.member, &places, low, -FRAC_PI_2);
            built.hook.draw_hook(&mut view, [side * half, eye]);
            let share = self.gear.load * (0.5 + side * self.job.offset / self.job.span);
            draw_load(&mut view, [side * half, saddle], 0.12 * half, share);
        }
        view.item("lower.lug", [half - built.lower.outline.radius.to(MM), low]);
        view.item("lower.shackle", [-half, (low + eye) / 2.0])
            .item("hook", [half, (eye + saddle) / 2.0]);

        let reach = built.top.shackle.reach().to(MM);
        let mut top = [middle, high + reach];
        view.group("top");
        if let Some((apart, _)) = built.sling {
            top[1] = self.pivot(built).to(MM);
            let lugs = [-1.0, 1.0].map(|side| [middle + side * apart.to(MM) / 2.0, high]);
            for (lug, side) in lugs.into_iter().zip([-1.0, 1.0]) {
                let angle = FRAC_PI_2 + side * self.parts.angle.si();
                view.line(Pen::Wire, &[polar(lug, reach, angle), top]);
                built.top.draw_on(&mut view, &built.member, &[lug[0]], high, angle);
            }
            view.item("sling", [(lugs[1][0] + top[0]) / 2.0, (high + top[1]) / 2.0]);
            view.item("top.lug", [lugs[0][0] - built.top.outline.radius.to(MM), high]);
            view.above("top.span", lugs[0], lugs[1]);
        } else {
            built.top.draw_on(&mut view, &built.member, &[middle], high, FRAC_PI_2);
            view.item("top.lug", [middle - built.top.outline.radius.to(MM), high]);
            view.item("top.shackle", [middle, high + 0.6 * reach]);
        }
        draw_suspension(&mut view, link, top);
        view.below("span", [-half, low], [half, low]);
        view.below("", [-end, 0.0], [end, 0.0]).tier(1);
        view.left("", [-half, saddle], [middle, saddle + headroom.to(MM)]);
        view
    }
}
