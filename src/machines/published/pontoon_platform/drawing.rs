//! The general arrangement: from the side, from the end, from above, and while loading.

use std::f64::consts::FRAC_PI_2;

use super::Platform;
use super::afloat::Raft;
use super::drive::Output;
use super::modules::middles;
use super::shafts::GUIDE_SHAFTS;
use super::upper_frame::GRATING_THICKNESS;
use crate::analysis::grillage::stations;
use crate::calc::drawing::{Pen, View, arc, in_mm};
use crate::calc::prelude::*;
use crate::elements::flotation::Afloat;

/// The platform's sizes in mm. Heights are above the floats' bottom, and lengths are halves.
struct Sketch<'a> {
    platform: &'a Platform,
    raft: &'a Raft,
    lower: [f64; 2],
    upper: [f64; 2],
    axle: f64,
    sprocket: f64,
    float_top: f64,
    rail: f64,
    underside: f64,
    deck: f64,
}

impl Platform {
    pub(super) fn draw(&self, c: &mut Calc, raft: &Raft, output: &Output) {
        let half = |size: Term| size.to(MM) / 2.0;
        let float_top = self.buoyancy.floats.height.to(MM);
        let rail = float_top + self.lower.profiles[0].height.to(MM);
        let underside = rail + self.wheels.overall_height().to(MM);
        let sketch = Sketch {
            platform: self,
            raft,
            lower: [self.lower.length, self.lower.width].map(half),
            upper: [self.upper.length, self.upper.width].map(half),
            axle: half(self.wheels.wheelbase),
            sprocket: half(output.sprocket_diameter),
            float_top,
            rail,
            underside,
            deck: underside + self.upper.profile_height.to(MM) + GRATING_THICKNESS,
        };
        c.draw(|| sketch.side());
        c.draw(|| sketch.loading());
        c.draw(|| sketch.end());
        c.draw(|| sketch.plan());
    }
}

impl Sketch<'_> {
    fn along(&self) -> impl Iterator<Item = f64> {
        middles(self.platform.buoyancy.modules_along, 2.0 * self.lower[0])
    }

    fn across(&self) -> impl Iterator<Item = f64> {
        middles(self.platform.buoyancy.modules_across, 2.0 * self.lower[1])
    }

    fn side(&self) -> View {
        let Self { platform, raft, lower: [lower, _], upper: [upper, _], axle, .. } = *self;
        let afloat = Afloat::level(&raft.hull.along, platform.fully_laden(raft).mass);
        let mut view = View::new("view.side");
        afloat.draw_floats(&mut view, &raft.hull.along, "floats");
        for middle in self.along() {
            afloat.carry(&mut view, middle, |view| {
                self.module_from_side(view);
                self.posts(view);
                self.sliding_frame(view);
            });
        }
        let [float, diameter] = in_mm([platform.buoyancy.floats.length, platform.wheels.diameter]);
        let (first, wheel) = (self.along().next().unwrap_or_default(), self.rail + diameter / 2.0);
        let (top, deck) = (self.float_top, self.deck);
        view.right("", afloat.place([lower - first, 0.0]), [lower - first, 0.0]);
        afloat.carry(&mut view, first, |view| {
            view.below("float.length", [-lower, 0.0], [float - lower, 0.0]);
            view.below("lower_frame.length", [-lower, top], [lower, top]).tier(1);
            view.above("wheel.base", [-axle, wheel], [axle, wheel]);
            view.above("upper_frame.length", [-upper, deck], [upper, deck]).tier(1);
            view.left("float.height", [-lower, 0.0], [-lower, top]);
            view.item("part.float", [lower - float / 2.0, top / 4.0]);
            view.item("part.side_beam", [0.15 * lower, (top + self.rail) / 2.0]);
            view.item("part.side_bar", [0.96 * upper, self.underside]);
            view.item("part.wheel", [axle, wheel]);
        });
        view
    }

    /// The second axle is crossing the stern, which is level with the quay.
    fn loading(&self) -> View {
        let Self { platform, raft, lower: [lower, _], upper: [upper, _], .. } = *self;
        let weight = platform.boarding(raft, platform.wheels.wheelbase.si());
        let afloat = Afloat::under(&raft.hull.along, weight);
        let stern = lower * platform.buoyancy.modules_along.si();
        let mut view = View::new("view.loading");
        afloat.draw_floats(&mut view, &raft.hull.along, "loading");
        let [[edge, top], [_, bottom]] = [self.rail, 0.0].map(|z| afloat.place([stern, z]));
        let foot = [edge + 30.0, bottom - 0.3 * self.float_top];
        view.rectangle(Pen::Context, foot, [edge + 0.45 * lower, top]);
        self.along().for_each(|x| afloat.carry(&mut view, x, |view| self.module_from_side(view)));
        afloat.carry(&mut view, stern - self.axle, |view| {
            self.sliding_frame(view);
            let pull = [-upper - 60.0, -1.25 * upper].map(|x| [x, self.deck]);
            view.group("motor").line(Pen::Arrow, &pull);
        });
        view
    }

    fn module_from_side(&self, view: &mut View) {
        let Self { platform, lower: [half, _], float_top, rail, sprocket: radius, .. } = *self;
        let flange = rail + platform.lower.rail.shape.width();
        view.group("lower_frame").rectangle(Pen::Solid, [-half, float_top], [half, rail]);
        view.group("rails").rectangle(Pen::Solid, [-half, rail], [half, flange]);
        let reach = platform.drive.chain.centre_distance.to(MM) / 2.0;
        let height = self.underside - platform.wheels.pull_depth.to(MM) - radius;
        let (drive, tension) = ([-reach, height], [reach, height]);
        let mut path = arc(drive, radius, FRAC_PI_2, 3.0 * FRAC_PI_2);
        path.extend(arc(tension, radius, -FRAC_PI_2, FRAC_PI_2));
        path.push([-reach, height + radius]);
        view.group("chain").line(Pen::Wire, &path);
        view.group("return_shaft").circle(Pen::Solid, tension, 2.0 * radius);
        view.circle(Pen::Edge, tension, 0.7 * radius);
        view.group("drive_shaft").circle(Pen::Solid, drive, 2.0 * radius);
        view.group("gearbox_key").circle(Pen::Solid, drive, 1.2 * radius);
    }

    fn posts(&self, view: &mut View) {
        let Self { lower: [lower, _], upper: [upper, _], rail, deck, .. } = *self;
        let (post, foot) = (upper + 30.0, lower.max(upper + 90.0));
        let outline = [[post, rail], [post, deck], [post + 50.0, deck], [foot, rail]];
        for side in [-1.0, 1.0] {
            view.group("locks").polygon(Pen::Context, &outline.map(|[x, z]| [side * x, z]));
        }
    }

    fn sliding_frame(&self, view: &mut View) {
        let (half, diameter) = (self.upper[0], self.platform.wheels.diameter.to(MM));
        let (hub, top) = (self.rail + diameter / 2.0, self.underside);
        let tip = hub - 0.08 * diameter;
        let fork = [[-0.35, top], [-0.08, tip], [0.08, tip], [0.35, top]];
        for x in [-self.axle, self.axle] {
            view.group("wheels").circle(Pen::Solid, [x, hub], diameter);
            view.polygon(Pen::Solid, &fork.map(|[share, z]| [x + share * diameter, z]));
        }
        self.deck_and_cargo(view, half, [0.0, 0.55 * half]);
    }

    /// The cargo is given by its middle and half its size.
    fn deck_and_cargo(&self, view: &mut View, half: f64, [cargo, reach]: [f64; 2]) {
        let Self { platform, underside, deck, .. } = *self;
        view.group("upper_frame").rectangle(Pen::Solid, [-half, underside], [half, deck]);
        let height = platform.cargo.height.to(MM);
        let centre = [cargo, deck + height];
        view.group("load").block(Pen::Context, centre, 2.0 * reach, 2.0 * height);
        view.label(centre, Message::new("view.cargo").term("mass", platform.cargo.mass, KG));
    }

    fn end(&self) -> View {
        let weight = self.platform.fully_laden(self.raft);
        let hull = &self.raft.hull.across;
        let (afloat, mut view) = (Afloat::under(hull, weight), View::new("view.end"));
        afloat.draw_floats(&mut view, hull, "floats");
        self.across().for_each(|y| afloat.carry(&mut view, y, |view| self.module_from_end(view)));
        afloat.draw_centre(&mut view, hull, weight);
        view
    }

    fn module_from_end(&self, view: &mut View) {
        let Self { platform, lower: [_, lower], upper: [_, upper], rail, underside, .. } = *self;
        let [track, wheel] =
            in_mm([platform.upper.track(), platform.wheels.width]).map(|it| it / 2.0);
        let (channel, offset) = (platform.lower.rail.shape, platform.cargo.offset.to(MM));
        let (back, flange) = (channel.height() / 2.0, rail + channel.width());
        view.group("lower_frame").rectangle(Pen::Solid, [-lower, self.float_top], [lower, rail]);
        for y in [-track, track] {
            view.group("rails").rectangle(Pen::Solid, [y - back, rail], [y + back, flange]);
            view.group("wheels").rectangle(Pen::Solid, [y - wheel, rail], [y + wheel, underside]);
        }
        self.deck_and_cargo(view, upper, [offset, (upper - offset).min(0.75 * upper)]);
    }

    /// The fixed frame of every module, with the drive. The sliding frame is only outlined.
    fn plan(&self) -> View {
        let Self { platform, raft, lower: [length, width], upper, .. } = *self;
        let float = in_mm([platform.buoyancy.floats.length, platform.buoyancy.floats.width]);
        let mut view = View::new("view.plan");
        view.group("floats");
        for x in &raft.hull.along.row_centres {
            for y in &raft.hull.across.row_centres {
                view.block(Pen::Context, [1e3 * x, 1e3 * y], float[0], float[1]);
            }
        }
        for x in self.along() {
            self.across().for_each(|y| self.module_from_above(&mut view, [x, y]));
        }
        let [x, y] = [self.along().next(), self.across().next()].map(Option::unwrap_or_default);
        let reach = platform.drive.chain.centre_distance.to(MM) / 2.0;
        view.below("chain.centre_distance", [x - reach, y], [x + reach, y]);
        view.left("upper_frame.width", [x - upper[0], y - upper[1]], [x - upper[0], y + upper[1]]);
        view.left("lower_frame.width", [x - length, y - width], [x - length, y + width]).tier(1);
        view.item("part.rail", [x + 0.45 * length, y + platform.upper.track().to(MM) / 2.0]);
        view.item(
            "part.inner_beam",
            [x + 0.12 * length, y - 1e3 * platform.lower.beam_positions()[1]],
        );
        view.item("chain", [x - 0.25 * reach, y]).item("return_shaft", [x + reach, y + 150.0]);
        view.item("part.gearbox", [x - reach, y + 480.0])
            .item("part.motor", [x - reach + 350.0, y + 480.0]);
        view
    }

    fn module_from_above(&self, view: &mut View, [x, y]: [f64; 2]) {
        let Self { platform, lower: [length, width], upper, .. } = *self;
        let [outer, inner, tube] =
            platform.lower.profiles.each_ref().map(|profile| profile.width.to(MM));
        view.group("lower_frame");
        for (beam, breadth) in
            platform.lower.beam_positions().into_iter().zip([inner, inner, outer])
        {
            for side in [-1e3, 1e3] {
                view.block(Pen::Solid, [x, y + side * beam], 2.0 * length, breadth);
            }
        }
        let crosses = platform.lower.cross_positions();
        for (index, cross) in crosses.iter().enumerate() {
            let is_end = index == 0 || index + 1 == crosses.len();
            view.block(
                Pen::Solid,
                [x + 1e3 * cross, y],
                if is_end { outer } else { tube },
                2.0 * (width - outer),
            );
        }
        for side in [-0.5, 0.5] {
            let rail = [x, y + side * platform.upper.track().to(MM)];
            view.group("rails").block(
                Pen::Solid,
                rail,
                2.0 * length,
                platform.lower.rail.shape.height(),
            );
        }
        view.group("upper_frame").block(Pen::Hidden, [x, y], 2.0 * upper[0], 2.0 * upper[1]);
        self.drive_from_above(view, [x, y]);
    }

    /// The motor, the gearbox and the coupling are only sketched, at the published design's size.
    fn drive_from_above(&self, view: &mut View, [x, y]: [f64; 2]) {
        let reach = self.platform.drive.chain.centre_distance.to(MM) / 2.0;
        let [drive, tension, guide] = self.platform.shafts.outlines();
        view.group("drive_shaft").block(Pen::Solid, [x - reach, y], drive[0], drive[1]);
        view.group("return_shaft").block(Pen::Solid, [x + reach, y], tension[0], tension[1]);
        for along in stations(GUIDE_SHAFTS, reach) {
            view.group("guide_shaft").block(Pen::Solid, [x + along, y], guide[0], guide[1]);
        }
        view.group("chain").block(Pen::Solid, [x, y], 2.0 * (reach + self.sprocket), 60.0);
        view.group("coupling_key").block(Pen::Solid, [x - reach, y + 225.0], 80.0, 120.0);
        view.group("gearbox_key").block(Pen::Solid, [x - reach, y + 345.0], 80.0, 120.0);
        view.group("gearbox").block(Pen::Solid, [x - reach + 60.0, y + 480.0], 260.0, 150.0);
        view.group("motor").block(Pen::Solid, [x - reach + 320.0, y + 480.0], 260.0, 110.0);
    }
}
