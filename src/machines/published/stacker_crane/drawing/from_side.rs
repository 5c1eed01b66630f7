//! The crane from the rack. The idle wheel touches the rail at the origin.

use super::*;
use crate::machines::published::stacker_crane::mast;

const BAY: f64 = 1300.0;

/// Where the mast's face and its back are.
fn mast_sides(crane: &StackerCrane) -> [f64; 2] {
    let (axis, depth) =
        (mast::PLACE * crane.travel.wheelbase().to(MM), crane.mast.sections[0].shape.height());
    [axis - depth / 2.0, axis + depth / 2.0]
}

pub fn side_view(crane: &StackerCrane) -> View {
    let (heights, wheelbase) = (Heights::of(crane), crane.travel.wheelbase().to(MM));
    let [mast, back] = mast_sides(crane);
    let mut view = View::new("view.side");
    aisle(&mut view, &heights, wheelbase);
    view.group("mast").rectangle(
        Pen::Solid,
        [mast, heights.base],
        [back, heights.top - HEAD_DEPTH - 120.0],
    );

    view.group("structure").rectangle(
        Pen::Solid,
        [back, heights.base],
        [back + 520.0, heights.base + 1400.0],
    );
    base(&mut view, crane, &heights);
    carriage(&mut view, crane, &heights, mast);
    hoist(&mut view, crane, &heights, [mast, back]);

    view.below("", [0.0; 2], [wheelbase, 0.0]);
    view.left("hoist.stroke", [0.0, LOWEST_LEVEL], [0.0, heights.highest]);
    view.right("", [wheelbase, 0.0], [wheelbase, heights.top]);
    view
}

/// The rail, the top guide, and a few bays of the rack on either side of the crane.
fn aisle(view: &mut View, heights: &Heights, wheelbase: f64) {
    let bays = [-900.0 - 2.0 * BAY, -900.0 - BAY, wheelbase + 900.0, wheelbase + 900.0 + BAY];
    let (left, right) = (bays[0], bays[3] + BAY);
    view.rectangle(Pen::Context, [left, -RAIL_DEPTH], [right, 0.0]);
    view.rectangle(Pen::Context, [left, heights.top - 40.0], [right, heights.top + 80.0]);
    for (index, bay) in bays.into_iter().enumerate() {
        for x in [bay, bay + BAY] {
            view.line(Pen::Context, &[[x, 0.0], [x, heights.top - 40.0]]);
        }
        for (tier, level) in heights.levels().enumerate() {
            view.line(Pen::Context, &[[bay, level], [bay + BAY, level]]);
            if (index + 2 * tier) % 3 != 0 {
                pallet(view, [bay + BAY / 2.0, level], PALLET[0], 0.0);
            }
        }
    }
}

pub fn base_view(crane: &StackerCrane) -> View {
    let travel = &crane.travel;
    let [wheelbase, diameter, to_centre] =
        [travel.wheelbase(), travel.wheel.diameter, travel.to_idle].map(|size| size.to(MM));
    let (heights, [mast, back], radius) = (Heights::of(crane), mast_sides(crane), diameter / 2.0);
    let mut view = View::new("view.base");
    view.rectangle(Pen::Context, [-radius - 400.0, -RAIL_DEPTH], [wheelbase + radius + 400.0, 0.0]);
    view.rectangle(Pen::Context, [mast, heights.base], [back, heights.base + 500.0]);
    let motor = base(&mut view, crane, &heights);
    view.line(Pen::Arrow, &[[to_centre, heights.base + 500.0], [to_centre, heights.base]]);
    view.item("structure.base", [0.3 * wheelbase, 0.6 * heights.base])
        .item("travel_motor.unit", motor);
    view.item("wheel.blank", [0.5 * radius, 1.3 * radius])
        .item("rail_roller.unit", [-radius - 100.0, 0.0]);
    view.left("wheel.diameter", [0.0; 2], [0.0, diameter]).prefixed("⌀");
    view.below("wheel.to_centre_idle", [0.0; 2], [to_centre, 0.0]);
    view.below("wheel.to_centre_driven", [to_centre, 0.0], [wheelbase, 0.0]);
    view
}

/// Returns a point on the gearmotor.
fn base(view: &mut View, crane: &StackerCrane, heights: &Heights) -> Point {
    let travel = &crane.travel;
    let [wheelbase, diameter] = [travel.wheelbase(), travel.wheel.diameter].map(|size| size.to(MM));
    let (radius, end) = (diameter / 2.0, diameter / 2.0 + 140.0);
    view.group("base").rectangle(
        Pen::Solid,
        [-end, 0.45 * radius],
        [wheelbase + end, heights.base],
    );

    view.group("travel_motor");
    let motor = gearmotor(view, [wheelbase, radius + 0.3 * diameter], travel.motor.mass);

    for (x, outward) in [(0.0, -1.0), (wheelbase, 1.0)] {
        view.group("wheel").circle(Pen::Solid, [x, radius], diameter);
        view.group("axle").circle(Pen::Solid, [x, radius], crane.axle.seat_diameter.to(MM));
        let roller = crane.rollers.rail.diameter.to(MM);
        view.group("guides").block(
            Pen::Solid,
            [x + outward * (end - roller / 2.0), 0.0],
            roller,
            0.9 * radius,
        );
    }
    motor
}

fn carriage(view: &mut View, crane: &StackerCrane, heights: &Heights, mast: f64) {
    let (carriage, pivot, top) = (&crane.carriage, heights.pivot, heights.carriage_top);
    let (tube, reach) = (carriage.section.shape.height(), carriage.reach.to(MM));
    let back = mast - tube / 2.0 - 20.0;
    let middle = back - reach / 2.0;
    pallet(view, [middle, heights.forks], PALLET[0], 0.0);
    view.group("carriage").bar(Pen::Solid, [back, pivot], [back, top], tube);
    view.bar(Pen::Solid, [back + tube / 2.0, pivot], [back - reach, pivot], tube);
    view.item("carriage.arm", [back - 0.95 * reach, pivot]);
    view.group("forks");
    for side in [-0.5, 0.5] {
        let x = middle + side * carriage.fork_pitch.to(MM);
        view.block(Pen::Solid, [x, heights.forks - FORK_DEPTH / 2.0], 170.0, FORK_DEPTH);
    }
    view.group("carriage_rollers");
    for level in [pivot, top - 100.0] {
        let diameter = crane.rollers.carriage.diameter.to(MM);
        view.circle(Pen::Solid, [mast + diameter, level], diameter);
    }
}

fn hoist(view: &mut View, crane: &StackerCrane, heights: &Heights, [mast, back]: [f64; 2]) {
    let [drum, sheave] =
        [crane.hoist.drum.diameter, crane.hoist.sheave.diameter].map(|size| size.to(MM));
    let (radius, level) = (sheave / 2.0, heights.top - 120.0 - HEAD_DEPTH / 2.0);
    let drum_centre = [back + drum / 2.0 + 60.0, heights.base + 1900.0];
    let (rising, falling) = (drum_centre[0] + drum / 2.0, mast - 40.0);
    let (anchor, block) = (falling - sheave, heights.carriage_top + radius - 60.0);
    view.group("head");
    view.rectangle(
        Pen::Solid,
        [anchor - 200.0, level - HEAD_DEPTH / 2.0],
        [rising + 120.0, level + HEAD_DEPTH / 2.0],
    );
    view.group("guides");
    for x in [anchor - 100.0, rising] {
        view.block(Pen::Solid, [x, heights.top - 40.0], crane.rollers.top.diameter.to(MM), 160.0);
    }
    view.group("hoist_motor");
    gearmotor(view, drum_centre, crane.hoist.motor.mass);
    view.group("drum").circle(Pen::Solid, drum_centre, drum).circle(
        Pen::Edge,
        drum_centre,
        drum / 5.0,
    );
    view.group("sheave");
    for centre in [[rising - radius, level], [falling + radius, level], [falling - radius, block]] {
        view.circle(Pen::Solid, centre, sheave).circle(Pen::Edge, centre, sheave / 5.0);
    }
    view.group("rope").line(Pen::Wire, &[[rising, drum_centre[1]], [rising, level]]);
    view.line(Pen::Wire, &[[rising - radius, level + radius], [falling + radius, level + radius]]);
    view.line(Pen::Wire, &[[falling, level], [falling, block]]);
    view.line(Pen::Wire, &[[anchor, block], [anchor, level - HEAD_DEPTH / 2.0]]);
    view.item("drum.shell", [drum_centre[0] + 0.35 * drum, drum_centre[1]]);
    view.item("sheave", [falling + radius, level + 0.5 * radius]);
}
