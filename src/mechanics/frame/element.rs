//! One member, as up to six independent ways of deforming. A release simply leaves one out.

use super::AtNode;
use super::span::{Change, as_point_loads};
use super::vector::{self, AXES, Vector, cross, dot, norm, plus, scaled, unit};
use super::{Frame, FrameError, Load, Member, Properties};

/// Along and about the global axes at the first node, then the same at the second.
pub(super) type Ends = [Vector; 4];

const ZERO: Vector = [0.0; 3];
/// A member that leans less than this counts as vertical, so that a post which is a little out of
/// plumb keeps its section's direction.
pub const PLUMB: f64 = 0.02;

/// The member's stiffness matrix is the sum of `stiffness * shape * shape'` over its modes.
pub(super) struct Mode {
    pub stiffness: f64,
    pub shape: Ends,
}

impl Mode {
    pub fn add_forces(&self, motion: Ends, forces: &mut Ends) {
        let strain: f64 = self.shape.iter().zip(motion).map(|(&it, moved)| dot(it, moved)).sum();
        *forces = combined(*forces, self.stiffness * strain, self.shape);
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Element {
    pub member: Member,
    pub length: f64,
    /// The member's own x, y and z.
    pub axes: [Vector; 3],
}

/// Bending about one of the member's own axes.
struct Bending {
    rigidity: f64,
    is_held: [bool; 2],
    axis: Vector,
    /// The direction of a load that turns the first end positively.
    across: Vector,
    /// The rotation of each end against the chord.
    rotations: [Ends; 2],
}

impl Element {
    pub fn of(frame: &Frame, index: usize, member: Member) -> Result<Self, FrameError> {
        let (Some(&from), Some(&to)) = (frame.nodes.get(member.from), frame.nodes.get(member.to))
        else {
            return Err(FrameError::MemberWithoutNode { member: index });
        };
        let chord = plus(to, -1.0, from);
        let length = norm(chord);
        if !length.is_normal() || length <= 1e-12 * norm(from) {
            return Err(FrameError::MemberWithoutLength { member: index });
        }
        let Properties { e, g, area, i_strong, i_weak, j, weight } = member.properties;
        let is_stiff =
            [e, g, area, i_strong, i_weak, j].iter().all(|&it| it.is_normal() && it > 0.0);
        if !(is_stiff && weight >= 0.0 && (weight + member.roll).is_finite()) {
            return Err(FrameError::MemberProperties { member: index });
        }
        Ok(Self { member, length, axes: own_axes(unit(chord), member.roll) })
    }

    pub fn nodes(&self) -> [usize; 2] {
        [self.member.from, self.member.to]
    }

    pub fn at_ends(&self, by_node: &[AtNode]) -> Ends {
        let [from, to] = self.nodes().map(|node| by_node[node]);
        [from[0], from[1], to[0], to[1]]
    }

    pub fn add_to_nodes(&self, by_node: &mut [AtNode], factor: f64, ends: Ends) {
        let sum = combined(self.at_ends(by_node), factor, ends);
        by_node[self.member.from] = [sum[0], sum[1]];
        by_node[self.member.to] = [sum[2], sum[3]];
    }

    pub fn in_own_axes(&self, global: Vector) -> Vector {
        vector::resolved(&self.axes, global)
    }

    pub fn in_global_axes(&self, own: Vector) -> Vector {
        vector::composed(&self.axes, own)
    }

    /// The load, with a point that rounding put past an end brought back. `None` if it is not
    /// finite, or not on this member.
    pub fn on_itself(&self, mut load: Load) -> Option<Load> {
        let slack = 1e-9 * self.length;
        let is_sound = match &mut load {
            Load::Node { .. } => false,
            Load::Point { at, force, moment, height, .. } => {
                let is_on = (-slack..=self.length + slack).contains(at);
                *at = at.clamp(0.0, self.length);
                is_on && (norm(*force) + norm(*moment) + *height).is_finite()
            }
            Load::Line { stretch: [from, to], intensities: [first, last], height, .. } => {
                let is_on = (-slack..self.length).contains(from) && from < to;
                is_on && (norm(*first) + norm(*last) + *height).is_finite()
            }
        };
        is_sound.then_some(load)
    }

    /// Whether an end is held about the member's own x, y and z.
    pub fn held_rotations(&self, end: usize) -> [bool; 3] {
        let releases = self.member.releases;
        [!releases[0].torsion && !releases[1].torsion, !releases[end].strong, !releases[end].weak]
    }

    pub fn for_each_mode(&self, mut visit: impl FnMut(Mode)) {
        let Properties { e, g, area, j, .. } = self.member.properties;
        let (along, back) = (self.axes[0], scaled(self.axes[0], -1.0));
        let mut mode =
            |rigidity: f64, shape| visit(Mode { stiffness: rigidity / self.length, shape });
        mode(e * area, [back, ZERO, along, ZERO]);
        if self.held_rotations(0)[0] {
            mode(g * j, [ZERO, back, ZERO, along]);
        }
        for Bending { rigidity, is_held, rotations: [first, second], .. } in self.bendings() {
            match is_held {
                [true, true] => {
                    mode(3.0 * rigidity, combined(first, 1.0, second));
                    mode(rigidity, combined(first, -1.0, second));
                }
                [true, false] => mode(3.0 * rigidity, first),
                [false, true] => mode(3.0 * rigidity, second),
                [false, false] => {}
            }
        }
    }

    /// What the nodes do to the member when its ends move.
    pub fn forces_from_motion(&self, motion: Ends) -> Ends {
        let mut forces = [ZERO; 4];
        self.for_each_mode(|mode| mode.add_forces(motion, &mut forces));
        forces
    }

    /// What nodes that stay put do to the member under an even load and any others.
    pub fn forces_from_loads(&self, even_load: Vector, changes: &[Change]) -> Ends {
        if even_load == ZERO && changes.is_empty() {
            return [ZERO; 4];
        }
        let l = self.length;
        let half = scaled(even_load, -l / 2.0);
        let (mut forces, bendings) = ([half, ZERO, half, ZERO], self.bendings());
        // What clamps would take at each end, in each plane.
        let mut clamping = bendings.each_ref().map(|bending| {
            let moment = dot(even_load, bending.across) * l * l / 12.0;
            [-moment, moment]
        });
        for load in as_point_loads(l, changes) {
            let (far, near) = (load.x / l, 1.0 - load.x / l);
            let [force, moment] = [load.force, load.moment].map(|it| self.in_global_axes(it));
            let couple = scaled(cross(moment, self.axes[0]), 1.0 / l);
            let to_second = match self.member.releases.map(|release| release.torsion) {
                [true, false] => 1.0,
                [false, true] => 0.0,
                _ => far,
            };
            let torque = scaled(self.axes[0], load.moment[0]);
            let shares = [
                plus(scaled(force, near), -1.0, couple),
                scaled(torque, 1.0 - to_second),
                plus(scaled(force, far), 1.0, couple),
                scaled(torque, to_second),
            ];
            forces = combined(forces, -1.0, shares);
            for (ends, bending) in clamping.iter_mut().zip(&bendings) {
                let (push, turn) = (dot(force, bending.across) * l, dot(moment, bending.axis));
                ends[0] -= push * far * near * near + turn * near * (near - 2.0 * far);
                ends[1] += push * far * far * near - turn * far * (far - 2.0 * near);
            }
        }
        for ([first, second], Bending { is_held, rotations, .. }) in
            clamping.into_iter().zip(bendings)
        {
            let moments = match is_held {
                [true, true] => [first, second],
                [true, false] => [first - second / 2.0, 0.0],
                [false, true] => [0.0, second - first / 2.0],
                [false, false] => [0.0; 2],
            };
            forces = combined(combined(forces, moments[0], rotations[0]), moments[1], rotations[1]);
        }
        forces
    }

    fn bendings(&self) -> [Bending; 2] {
        let Properties { e, i_strong, i_weak, .. } = self.member.properties;
        let about = |own_axis: usize, inertia: f64| {
            let axis = self.axes[own_axis];
            let across = cross(axis, self.axes[0]);
            let (near, far) =
                (scaled(across, 1.0 / self.length), scaled(across, -1.0 / self.length));
            Bending {
                rigidity: e * inertia,
                is_held: [self.held_rotations(0)[own_axis], self.held_rotations(1)[own_axis]],
                axis,
                across,
                rotations: [[near, axis, far, ZERO], [near, ZERO, far, axis]],
            }
        };
        [about(1, i_strong), about(2, i_weak)]
    }
}

/// `a + factor * b`
pub(super) fn combined(a: Ends, factor: f64, b: Ends) -> Ends {
    let part = |at: usize| plus(a[at], factor, b[at]);
    [part(0), part(1), part(2), part(3)]
}

pub(super) fn own_axes(x: Vector, roll: f64) -> [Vector; 3] {
    let is_vertical = norm([x[0], x[1], 0.0]) <= PLUMB;
    let y = unit(cross(if is_vertical { AXES[0] } else { AXES[2] }, x));
    let z = cross(x, y);
    let (sine, cosine) = roll.sin_cos();
    [x, plus(scaled(y, cosine), sine, z), plus(scaled(z, cosine), -sine, y)]
}
