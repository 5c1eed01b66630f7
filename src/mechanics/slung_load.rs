//! A rigid load on one to four legs from one hook. All is in the load's own axes, so it is the hook that
//! moves: to the place, within every leg's reach, that is farthest from the centre of gravity.

use super::frame::Vector;
use super::frame::vector::{AXES, cross, dot, norm, plus, scaled, unit};

/// As a share of a length or of the weight.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Copy)]
pub struct Leg {
    pub point: Vector,
    pub length: f64,
}

pub struct Pose {
    pub hook: Vector,
    /// The unit vector against gravity.
    pub up: Vector,
    /// By leg: the unit vector towards the hook, its tension over the weight, and its spare length over its own.
    pub directions: Vec<Vector>,
    pub tensions: Vec<f64>,
    pub slack: Vec<f64>,
}

/// Of the poses in which it can rest, the one nearest to upright. `None` if the legs cannot meet.
pub fn hang(legs: &[Leg], centre: Vector) -> Option<Pose> {
    let sets = (1_u8..1 << legs.len())
        .map(|set| (0..legs.len()).filter(|at| set >> at & 1 == 1).collect::<Vec<_>>());
    let poses = sets.flat_map(|taut| {
        let hooks = hooks(&taut.iter().map(|&at| legs[at]).collect::<Vec<_>>(), centre);
        hooks.into_iter().filter_map(move |hook| Pose::at(legs, &taut, hook, centre))
    });
    poses.max_by(|one, other| one.up[2].total_cmp(&other.up[2]))
}

/// Where the hook can be while these legs are taut.
fn hooks(taut: &[Leg], centre: Vector) -> Vec<Vector> {
    let (first, second, third) = match *taut {
        [only] => return vec![plus(only.point, only.length, unit(plus(only.point, -1.0, centre)))],
        [first, second] => (first, second, None),
        [first, second, third] => (first, second, Some(third)),
        _ => return Vec::new(),
    };
    // Two legs leave it a circle.
    let chord = plus(second.point, -1.0, first.point);
    let (apart, axis) = (norm(chord), unit(chord));
    let along = (first.length.powi(2) - second.length.powi(2) + apart * apart) / (2.0 * apart);
    let (middle, radius) =
        (plus(first.point, along, axis), (first.length.powi(2) - along * along).sqrt());
    let across = |to: Vector| {
        let offset = plus(to, -1.0, middle);
        plus(offset, -dot(offset, axis), axis)
    };
    let Some(third) = third else { return vec![plus(middle, -radius, unit(across(centre)))] };
    let (out, far) = (across(third.point), norm(plus(third.point, -1.0, middle)));
    let towards = (radius * radius + far * far - third.length.powi(2)) / (2.0 * norm(out));
    let (foot, height) =
        (plus(middle, towards, unit(out)), (radius * radius - towards * towards).sqrt());
    [height, -height].map(|it| plus(foot, it, cross(axis, unit(out)))).into()
}

impl Pose {
    /// `None` unless the `taut` legs pull and every other one reaches. Geometry that has no answer gives
    /// numbers that are none, and they fail both.
    fn at(legs: &[Leg], taut: &[usize], hook: Vector, centre: Vector) -> Option<Self> {
        let reaches = legs.iter().map(|leg| plus(hook, -1.0, leg.point));
        let slack: Vec<f64> =
            reaches.clone().zip(legs).map(|(it, leg)| 1.0 - norm(it) / leg.length).collect();
        let (up, directions) =
            (unit(plus(hook, -1.0, centre)), reaches.map(unit).collect::<Vec<_>>());
        let first = directions[taut[0]];
        let second = taut.get(1).map(|&at| directions[at]);
        let mut tensions = vec![0.0; legs.len()];
        match second {
            None => tensions[taut[0]] = 1.0,
            Some(second) => {
                let third = taut.get(2).map_or(cross(first, second), |&at| directions[at]);
                let normals = [cross(second, third), cross(third, first), cross(first, second)];
                for (&at, normal) in taut.iter().zip(normals) {
                    tensions[at] = dot(up, normal) / dot(first, normals[0]);
                }
            }
        }
        let holds = slack.iter().chain(&tensions).all(|&it| it.is_finite() && it >= -ROUNDING);
        tensions.iter_mut().for_each(|it| *it = it.max(0.0));
        holds.then_some(Self { hook, up, directions, tensions, slack })
    }

    /// In radians.
    pub fn tilt(&self) -> f64 {
        self.up[0].hypot(self.up[1]).atan2(self.up[2])
    }

    /// In radians: how far gravity, if it acted against `up`, lies inside the pyramid of three or four legs.
    pub fn margin(&self, up: Vector) -> f64 {
        let (legs, mut least) = (&self.directions, f64::INFINITY);
        for (one, other) in
            (0..legs.len()).flat_map(|one| (0..legs.len()).map(move |other| (one, other)))
        {
            let inward = unit(cross(legs[one], legs[other]));
            if one != other && legs.iter().all(|&it| dot(it, inward) >= -ROUNDING) {
                least = least.min(dot(up, inward).clamp(-1.0, 1.0).asin());
            }
        }
        least
    }

    /// The places within `reach` of `centre`, along each axis, where a leg's force can peak: the corners
    /// of that box, and where it meets the planes in which two of four legs take all the weight.
    pub fn critical_centres(&self, centre: Vector, reach: f64) -> Vec<Vector> {
        let corner = |at: u8| {
            plus(centre, reach, [1, 2, 4].map(|bit| if at & bit == 0 { -1.0 } else { 1.0 }))
        };
        let mut places: Vec<Vector> = (0..8).map(corner).collect();
        let &[a, b, c, d] = self.directions.as_slice() else { return places };
        let meeting = |from: Vector, along: Vector, on_plane: Vector, normal: Vector| {
            plus(from, dot(plus(on_plane, -1.0, from), normal) / dot(along, normal), along)
        };
        for planes in
            [[cross(a, b), cross(c, d)], [cross(a, c), cross(b, d)], [cross(a, d), cross(b, c)]]
        {
            for (at, axis) in (0..8).flat_map(|at| (0..3).map(move |axis| (at, axis))) {
                // Each edge is taken from its lower corner.
                if at >> axis & 1 == 0 {
                    places.extend(planes.map(|it| meeting(corner(at), AXES[axis], self.hook, it)));
                }
                // The line that both planes share meets the six faces, three at each of two far corners.
                if at == 0 || at == 7 {
                    places.push(meeting(
                        self.hook,
                        cross(planes[0], planes[1]),
                        corner(at),
                        AXES[axis],
                    ));
                }
            }
        }
        places.retain(|&it| plus(it, -1.0, centre).iter().all(|off| off.abs() <= reach + ROUNDING));
        places
    }

    /// Of four legs: the tensions that balance one another, and the least and the most of them that can be
    /// added before a leg goes slack.
    fn self_stress(&self) -> Option<([f64; 4], [f64; 2])> {
        let &[a, b, c, d] = self.directions.as_slice() else { return None };
        let volume = |x, y, z| dot(x, cross(y, z));
        let stress = [volume(b, c, d), -volume(a, c, d), volume(a, b, d), -volume(a, b, c)];
        let limits = || stress.iter().zip(&self.tensions).map(|(&it, tension)| (it, -tension / it));
        let least = limits().filter(|it| it.0 > ROUNDING).map(|it| it.1).reduce(f64::max)?;
        let most = limits().filter(|it| it.0 < -ROUNDING).map(|it| it.1).reduce(f64::min)?;
        Some((stress, [least, most]))
    }

    /// By leg: the most that it can take, whichever of four is a little too long.
    pub fn worst_tensions(&self) -> Vec<f64> {
        let Some((stress, [least, most])) = self.self_stress() else {
            return self.tensions.clone();
        };
        self.tensions
            .iter()
            .zip(stress)
            .map(|(it, stress)| it + (least * stress).max(most * stress))
            .collect()
    }

    /// By leg, where each has this `rigidity`, E A over the weight.
    pub fn elastic_tensions(&self, legs: &[Leg], rigidity: f64) -> Vec<f64> {
        let Some((stress, [least, most])) = self.self_stress() else {
            return self.tensions.clone();
        };
        let weighted = |of: &dyn Fn(usize) -> f64| {
            (0..4).map(|at| stress[at] * legs[at].length * of(at)).sum::<f64>()
        };
        let gap = weighted(&|at| self.tensions[at] / rigidity + self.slack[at]);
        let added = (-gap / weighted(&|at| stress[at] / rigidity)).min(most).max(least);
        self.tensions.iter().zip(stress).map(|(it, stress)| it + added * stress).collect()
    }
}

/// Legs that meet at `hook`.
pub fn legs_to(hook: Vector, points: impl Iterator<Item = Vector>) -> Vec<Leg> {
    points.map(|point| Leg { point, length: norm(plus(hook, -1.0, point)) }).collect()
}

/// From the centre of gravity up to the only point, or to the line through two.
pub fn depth_below(legs: &[Leg], centre: Vector) -> f64 {
    let offset = plus(legs[0].point, -1.0, centre);
    let axis = legs.get(1).map_or([0.0; 3], |it| unit(plus(it.point, -1.0, legs[0].point)));
    plus(offset, -1.0, scaled(axis, dot(offset, axis)))[2]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{assert_close, seeded};

    const CORNERS: [Vector; 4] =
        [[-2.0, -1.0, 0.0], [2.0, -1.0, 0.0], [2.0, 1.0, 0.0], [-2.0, 1.0, 0.0]];

    #[test]
    fn two_legs_to_uneven_points_share_by_the_riggers_formula() {
        let legs = legs_to([1.0, 0.0, 3.0], [[0.0; 3], [4.0, 0.0, 1.0]].into_iter());
        let pose = hang(&legs, [1.0, 0.0, -1.0]).unwrap();
        assert_close(pose.tensions[0], 3.0 * 10_f64.sqrt() / (3.0 * 3.0 + 1.0 * 2.0), 1e-12);
        assert!(pose.tilt() < 1e-12);
    }

    #[test]
    fn a_load_turns_until_its_centre_is_under_the_hook() {
        let pose = hang(&legs_to([0.0, 0.0, 3.0], CORNERS.into_iter()), [0.4, 0.0, -1.0]).unwrap();
        assert_close(pose.tilt().tan(), 0.1, 1e-9);
    }

    #[test]
    fn four_equal_legs_share_evenly_if_they_stretch_and_by_halves_if_one_is_long() {
        let mut legs = legs_to([0.0, 0.0, 2.0], CORNERS.into_iter());
        let (pose, each) = (hang(&legs, [0.0, 0.0, -1.0]).unwrap(), 3.0 / 2.0 / 4.0);
        pose.elastic_tensions(&legs, 100.0).into_iter().for_each(|it| assert_close(it, each, 1e-9));
        pose.worst_tensions().into_iter().for_each(|it| assert_close(it, 2.0 * each, 1e-9));
        assert_close(pose.margin(pose.up).tan(), 0.5, 1e-9);
        legs[0].length += 0.003;
        let shared = hang(&legs, [0.0, 0.0, -1.0]).unwrap().elastic_tensions(&legs, 100.0);
        assert_close(shared[1] - shared[0], 2.0 * 100.0 * 0.001 / 4.0, 0.02);
    }

    #[test]
    fn a_centre_above_two_points_turns_over_and_short_legs_do_not_meet() {
        let mut legs = legs_to([0.0, 0.0, 3.0], [[-1.0, 0.0, 0.0], [1.0, 0.0, 0.0]].into_iter());
        assert!(hang(&legs, [0.0, 0.01, 0.5]).unwrap().up[2] < 0.0);
        legs.iter_mut().for_each(|it| it.length = 0.9);
        assert!(hang(&legs, [0.0, 0.0, -0.5]).is_none());
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn no_centre_within_reach_pulls_a_leg_harder_than_the_critical_ones(
            moved in prop::array::uniform12(-0.5..0.5), near in prop::array::uniform3(-0.2..0.2),
        ) {
            let points = (0..4).map(|at| plus(CORNERS[at], 1.0, [0, 1, 2].map(|axis| moved[3 * at + axis])));
            let (legs, centre) = (legs_to([near[0], near[1], 3.0], points), plus(near, -1.0, AXES[2]));
            let worst = |centres: Vec<Vector>| {
                centres.into_iter().map(|it| hang(&legs, it).unwrap().worst_tensions()[0]).fold(0.0, f64::max)
            };
            let grid = (0..75).map(|at| plus(centre, 0.05, [at % 5 - 2, at / 5 % 5 - 2, 2 * (at / 25) - 2].map(f64::from)));
            let critical = hang(&legs, centre).unwrap().critical_centres(centre, 0.1);
            prop_assert!(worst(grid.collect()) <= 1.001 * worst(critical));
        }

        #[test]
        fn every_pose_is_in_equilibrium(
            count in 1_usize..=4, moved in prop::array::uniform12(-0.5..0.5), longer in prop::array::uniform4(0.0..0.6),
            centre in prop::array::uniform3(-1.0..0.3),
        ) {
            let points = (0..count).map(|at| plus(CORNERS[at], 1.0, [0, 1, 2].map(|axis| moved[3 * at + axis])));
            let mut legs = legs_to([0.0, 0.0, 3.0], points);
            legs.iter_mut().zip(longer).for_each(|(leg, more): (_, f64)| leg.length += more);
            let pose = hang(&legs, centre).unwrap();
            for tensions in [pose.tensions.clone(), pose.elastic_tensions(&legs, 100.0)] {
                let lifted = pose.directions.iter().zip(&tensions).fold([0.0; 3], |sum, (&it, &by)| plus(sum, by, it));
                prop_assert!(norm(plus(lifted, -1.0, pose.up)) < 1e-7 && tensions.iter().all(|&it| it > -1e-9));
            }
            prop_assert!(pose.tensions.iter().zip(&pose.slack).all(|(tension, slack)| tension * slack < 1e-7));
        }
    }
}
