//! The carriage seen along the aisle, with its forks tilted and out over the gravity rack.

use std::f64::consts::FRAC_PI_2;

use super::*;
use crate::calc::drawing::{arc, in_mm, polar};
use crate::elements::drives::spur_gear::outline;

/// Over the guides that the rollers run on.
const MAST_WIDTH: f64 = 420.0;

pub fn end_view(crane: &StackerCrane) -> View {
    let carriage = &crane.carriage;
    let [height, width, stroke] =
        in_mm([carriage.height, carriage.width, crane.cycle.forks.stroke]);
    let (slope, spine) = (-crane.cycle.tilt.stroke.si(), carriage.fork_section.shape.height());
    // Along the forks and square to them, from the pivot.
    let tilted =
        |along: f64, above: f64| polar(polar([0.0; 2], along, slope), above, slope + FRAC_PI_2);
    let (fork_top, half) = (spine / 2.0 + FORK_DEPTH, PALLET[1] / 2.0);

    let mut view = View::new("view.end");
    view.rectangle(Pen::Context, [-MAST_WIDTH / 2.0, -450.0], [MAST_WIDTH / 2.0, height + 450.0]);
    let roller = 0.9 * FORK_DEPTH;
    for place in 0..9 {
        view.circle(
            Pen::Context,
            tilted(stroke + (f64::from(place) / 3.0 - 0.8) * half, fork_top - roller),
            roller,
        );
    }
    view.bar(Pen::Context, tilted(stroke - half, -20.0), tilted(stroke + 2.0 * half, -20.0), 80.0);
    pallet(&mut view, tilted(stroke, fork_top), PALLET[1], slope);
    upright_frame(&mut view, crane, [width / 2.0, height]);

    let plate = carriage.plate_pitch.to(MM) / 2.0;
    view.group("fork_frame").bar(Pen::Solid, tilted(-plate, 0.0), tilted(plate, 0.0), spine);
    gear(&mut view, crane, slope + FRAC_PI_2);
    view.group("fork_frame").circle(Pen::Edge, [0.0; 2], spine / 2.0);
    view.group("forks");
    for stage in [0.0, 1.0, 2.0] {
        let (middle, level) =
            (stage * stroke / 2.0, spine / 2.0 + (stage + 0.5) * FORK_DEPTH / 3.0);
        view.bar(
            Pen::Solid,
            tilted(middle - half, level),
            tilted(middle + half, level),
            FORK_DEPTH / 3.0,
        );
    }
    let centre = tilted(crane.tilt.centre_x.to(MM), crane.tilt.centre_z.to(MM));
    view.group("tilt")
        .circle(Pen::Solid, centre, 60.0)
        .line(Pen::Arrow, &[centre, [centre[0], centre[1] - 330.0]]);

    view.item("forks.unit", tilted(0.6 * stroke, fork_top - FORK_DEPTH / 2.0));
    view.item("fork_frame.bearer", tilted(-0.9 * plate, 0.0));
    view.below("forks.stroke", [0.0; 2], [stroke, 0.0]).tier(1);
    view.below("fork_frame.plate_pitch", [-plate, 0.0], [plate, 0.0]);
    view.above("carriage.width", [-width / 2.0, height], [width / 2.0, height]);
    view.left("carriage.height", [-width / 2.0, 0.0], [-width / 2.0, height]);
    view
}

fn upright_frame(view: &mut View, crane: &StackerCrane, [half, height]: Point) {
    let (tube, roller) = (crane.carriage.section.shape, crane.rollers.carriage.diameter.to(MM));
    view.group("carriage");
    for level in [0.0, height] {
        view.block(Pen::Solid, [0.0, level], 2.0 * half, tube.height());
    }
    for side in [-1.0, 1.0] {
        view.group("carriage").block(
            Pen::Solid,
            [side * half, height / 2.0],
            tube.width(),
            height + tube.height(),
        );
        for level in [tube.height() + roller, height - tube.height() - roller] {
            view.group("carriage_rollers").circle(
                Pen::Solid,
                [side * (MAST_WIDTH + roller) / 2.0, level],
                roller,
            );
        }
    }
    view.item("carriage.upright", [-half, 0.5 * height]);
}

/// The lever points along `direction`, and the pinion stands above the pivot.
fn gear(view: &mut View, crane: &StackerCrane, direction: f64) {
    let (module, teeth) = (crane.tilt.gear.module.to(MM), crane.tilt.gear.teeth.si());
    let (wheel_teeth, half) =
        (teeth * crane.tilt.ratio.si(), (crane.segment_teeth().si() / 2.0).ceil());
    let (pinion, inner) =
        ([0.0, module * (teeth + wheel_teeth) / 2.0], module * (wheel_teeth / 2.0 - 7.0));
    view.bar(
        Pen::Solid,
        [0.0; 2],
        polar([0.0; 2], inner, direction),
        crane.carriage.fork_section.shape.width(),
    );
    view.group("tilt_motor");
    let motor = gearmotor(view, pinion, crane.tilt.motor_mass());
    let spread = (half + 0.33) * std::f64::consts::TAU / wheel_teeth;
    let mut segment =
        outline([0.0; 2], module, wheel_teeth, direction, -half as i16..half as i16 + 1);
    segment.extend(arc([0.0; 2], inner, direction + spread, direction - spread));
    view.group("gear").polygon(Pen::Solid, &segment);
    let rolled = (FRAC_PI_2 - direction) * wheel_teeth / teeth + std::f64::consts::PI / teeth;
    view.polygon(Pen::Solid, &outline(pinion, module, teeth, rolled - FRAC_PI_2, 0..teeth as i16));
    view.item("tilt_motor.unit", motor).item("gear.pinion", pinion);
}
