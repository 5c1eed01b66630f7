//! The worst case as a joint turns, where an effect is known in closed form.

use crate::calc::chart::{Axis, Figure, Panel, Plot};
use crate::calc::prelude::*;

pub const SEARCH: Source = Source::derived("source.angle_search");
const INTERVALS: u8 = 4;
const MOST_CLIMBS: u8 = 12;
/// In radians. A peak is flat, so missing it by this much changes little.
const RESOLUTION: f64 = 5e-4;

/// The angle in radians, from zero to `limit`, at which a smooth `effect` is greatest: the worst of a
/// few samples, improved by Newton's method.
pub fn worst_angle(limit: Term, effect: impl Fn(Term) -> Term) -> f64 {
    let (limit, at) = (limit.si(), |angle: f64| effect(RAD.of(angle)).si());
    let mut stride = limit / f64::from(INTERVALS);
    let samples = (0..=INTERVALS).map(|index| stride * f64::from(index));
    let worst =
        samples.map(|angle| (angle, at(angle))).max_by(|one, other| one.1.total_cmp(&other.1));
    let (mut angle, mut peak) = worst.unwrap_or_default();
    for _ in 0..MOST_CLIMBS {
        let (before, after) = (at(angle - RESOLUTION), at(angle + RESOLUTION));
        let (rise, bend) = ((after - before) / 2.0, 2.0 * peak - before - after);
        let step = if bend > 0.0 { RESOLUTION * rise / bend } else { stride.copysign(rise) };
        let next = (angle + step.max(-stride).min(stride)).max(0.0).min(limit);
        if (next - angle).abs() < RESOLUTION {
            break;
        }
        match at(next) {
            higher if higher > peak => (angle, peak) = (next, higher),
            _ => stride = (next - angle).abs() / 2.0,
        }
    }
    angle
}

/// A diagram of an effect from one stop to the other. `angle` is the id of what turns through `range`.
pub fn figure(
    title: &'static str,
    (angle, range): (&'static str, Term),
    (axis, limit): (Axis, Option<f64>),
    effect: impl Fn(Term) -> Term,
) -> Figure {
    let point = |index: i8| {
        let angle = range.si() / 2.0 * f64::from(index) / 60.0;
        [angle, effect(RAD.of(angle.abs())).si()]
    };
    let plot = Plot { limit, ..Plot::new(axis, (-60..=60).map(point).collect()) };
    Figure::new(title, Axis::new(angle, DEG), vec![Panel::Plot(plot)])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_narrow_peak_between_the_samples_is_climbed() {
        for top in (1..30).map(|step| 0.05 * f64::from(step)) {
            let bell = |angle: Term| (1.0 / (1.0 + ((angle.si() - top) / 0.1).powi(2))).into();
            assert!((worst_angle(DEG.of(90.0), bell) - top).abs() < 1e-3, "{top}");
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn the_search_is_as_good_as_trying_every_angle(
            limit in 0.0..90.0_f64,
            [bending, warping, shear, offset] in [0.0..1.0_f64, -6.0..1.5, -3.0..1.0, 0.0..0.3],
        ) {
            let of = |angle: f64| {
                let normal = 1.0 + bending * angle.cos() + warping.exp() * angle.sin();
                normal.hypot(shear.exp() * angle.sin() + offset)
            };
            let found = of(worst_angle(DEG.of(limit), |angle| of(angle.si()).into()));
            let tried = (0..=900).map(|index| of(limit.to_radians() * f64::from(index) / 900.0));
            prop_assert!(tried.fold(0.0, f64::max) <= found * (1.0 + 1e-4));
        }
    }
}
