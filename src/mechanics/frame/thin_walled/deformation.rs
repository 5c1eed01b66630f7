//! A solved frame: its forces, reactions and displacements, to first or second order.

use super::element::{ALONG_X, ALONG_Y, ALONG_Z, Motion, TWIST, field, times};
use super::shapes::{Shapes, weighted};
use super::wiring::SLOTS;
use super::{Mode, Model, Tangent, add_multiple, dot};
use crate::mechanics::frame::member_result::places_in;
use crate::mechanics::frame::vector::composed;
use crate::mechanics::frame::{Force, Station, Vector};

/// As shares of the loads' work: what the unbalanced forces may do, and what is not worth a new pass.
const BALANCE_TOLERANCE: f64 = 1e-7;
const SETTLED: f64 = 1e-13;
const MOST_PASSES: usize = 30;
/// Stations along an element. A smooth peak between two is missed by under half a per cent.
const INTERVALS: f64 = 16.0;

#[derive(Clone)]
pub struct Deformation {
    pub(super) motion: Vec<f64>,
    /// The factor on the geometric stiffness.
    factor: f64,
    /// Further forces on the nodes.
    added: Vec<(usize, Vector)>,
}

impl Deformation {
    pub(super) fn at_rest(size: usize) -> Self {
        Self { motion: vec![0.0; size], factor: 0.0, added: Vec::new() }
    }
}

impl Model {
    pub fn first_order(&self) -> &Deformation {
        &self.first_order
    }

    /// Under the loads and `added` forces on nodes, both times the tangent's factor, and with the
    /// results divided by it again. `None` if the axial forces do not settle, as near buckling.
    pub fn second_order(
        &self,
        tangent: &Tangent,
        added: Vec<(usize, Vector)>,
    ) -> Option<Deformation> {
        self.balance(tangent, &[], added)
    }

    /// Later passes take up rounding, and the change in the axial forces that the sway brings.
    pub(super) fn balance(
        &self,
        tangent: &Tangent,
        soft_springs: &[super::Entry],
        added: Vec<(usize, Vector)>,
    ) -> Option<Deformation> {
        let mesh = &self.mesh;
        let mut loads = self.loads.clone();
        for &(node, force) in &added {
            super::add_at(&mut loads, &mesh.unknowns[node], &force);
        }
        let mut state = Deformation { motion: loads.clone(), factor: tangent.factor, added };
        tangent.solve(mesh, &mut state.motion);
        let work = dot(&state.motion, &loads);
        let mut misfit = f64::INFINITY;
        for _ in 0..MOST_PASSES {
            let mut unbalanced = loads.clone();
            for (index, wiring) in mesh.wirings.iter().enumerate() {
                wiring.scatter(self.resistance(index, &state).map(|it| -it), &mut unbalanced);
            }
            for spring in mesh.springs.iter().chain(soft_springs) {
                let (row, column) = (spring.row as usize, spring.column as usize);
                unbalanced[row] -= spring.value * state.motion[column];
                unbalanced[column] -= f64::from(row != column) * spring.value * state.motion[row];
            }
            let mut step = unbalanced.clone();
            tangent.solve(mesh, &mut step);
            let before = std::mem::replace(&mut misfit, dot(&step, &unbalanced).abs());
            state.motion.iter_mut().zip(step).for_each(|(moved, step)| *moved += step);
            if misfit <= SETTLED * work || (misfit >= before && misfit <= BALANCE_TOLERANCE * work)
            {
                break;
            }
        }
        (misfit <= BALANCE_TOLERANCE * work && work.is_finite()).then_some(state)
    }

    /// What holds one element in its shape.
    fn resistance(&self, index: usize, state: &Deformation) -> Motion {
        let (element, wiring) = (&self.mesh.elements[index], &self.mesh.wirings[index]);
        let motion = wiring.gather(&state.motion);
        if state.factor == 0.0 {
            return element.resistance(&motion, 0.0);
        }
        let gained = element.axial_force(&motion)
            - element.axial_force(&wiring.gather_tied(&self.first_order.motion));
        let mut forces = element.resistance(&motion, state.factor * gained);
        let geometric = times(&self.geometric[index], &motion);
        forces.iter_mut().zip(geometric).for_each(|(sum, it)| *sum += state.factor * it);
        forces
    }

    /// Along and about X, Y and Z.
    pub fn displacement(&self, state: &Deformation, node: usize) -> [f64; 6] {
        self.mesh.unknowns[node].map(|it| it.map_or(0.0, |it| state.motion[it as usize]))
    }

    /// By node: what the supports do to it, along and about X, Y and Z.
    pub fn reactions(&self, state: &Deformation) -> Vec<[f64; 6]> {
        let mut reactions: Vec<[f64; 6]> =
            self.at_nodes.iter().map(|it| it.map(|load| -load)).collect();
        for (node, force) in &state.added {
            reactions[*node].iter_mut().zip(force).for_each(|(sum, force)| *sum -= force);
        }
        let is_supported = |node: &usize| (0..6).any(|it| self.mesh.joints[*node].is_supported(it));
        for (index, wiring) in self.mesh.wirings.iter().enumerate() {
            for end in (0..2).filter(|&end| is_supported(&wiring.nodes[end])) {
                let mut held = self.resistance(index, state);
                add_multiple(&mut held, -1.0, &self.mesh.elements[index].loads());
                wiring.own_shapes().for_each(|shape| held[shape] = 0.0);
                let forces = wiring.at_nodes(&held);
                let sums = reactions[wiring.nodes[end]].iter_mut();
                sums.zip(&forces[SLOTS / 2 * end..]).for_each(|(sum, force)| *sum += force);
            }
        }
        for (reaction, joint) in reactions.iter_mut().zip(&self.mesh.joints) {
            (0..6).filter(|&it| !joint.is_supported(it)).for_each(|it| reaction[it] = 0.0);
        }
        reactions
    }

    /// The forces along a member, about its deformed axes: statics gives those of first order
    /// exactly, and the change in the strains gives the smooth rest.
    pub fn stations(&self, state: &Deformation, member: usize) -> Vec<Station> {
        let mut stations = Vec::new();
        for index in self.mesh.ranges[member].clone() {
            let (element, wiring) = (&self.mesh.elements[index], &self.mesh.wirings[index]);
            let [motion, first] = [state, &self.first_order].map(|it| wiring.gather(&it.motion));
            let gain: Motion = std::array::from_fn(|shape| motion[shape] - first[shape]);
            let [weak, strong, warping] = element.rigidities();
            for piece in element.pieces() {
                for x in places_in(&piece, (INTERVALS * piece.length / element.length).ceil() as u8)
                {
                    let Shapes { slope, curvature, third, .. } =
                        Shapes::at(piece.start + x, element.length);
                    let gained = |shapes, first| weighted(shapes, field(&gain, first));
                    let gains = [
                        element.axial_force(&gain),
                        strong * gained(&third, ALONG_Z),
                        weak * gained(&third, ALONG_Y),
                        element.torsional_rigidity() * gained(&slope, TWIST)
                            - warping * gained(&third, TWIST),
                        strong * gained(&curvature, ALONG_Z),
                        weak * gained(&curvature, ALONG_Y),
                    ];
                    let mut forces = piece.forces_at(x);
                    forces.iter_mut().zip(gains).for_each(|(force, gain)| *force += gain);
                    let twist = field(&motion, TWIST);
                    let free = element.torsional_rigidity() * weighted(&slope, twist);
                    stations.push(Station {
                        x: element.start + piece.start + x,
                        forces,
                        warping_torque: if warping > 0.0 {
                            forces[Force::Torsion as usize] - free
                        } else {
                            0.0
                        },
                        bimoment: -warping * weighted(&curvature, twist),
                    });
                }
            }
        }
        stations
    }

    /// How far evenly spaced points of a member move along X, Y and Z, from end to end, and their twist.
    pub fn movements(&self, state: &Deformation, member: usize, steps: u8) -> Vec<(Vector, f64)> {
        self.moved(&state.motion, member, steps)
    }

    /// The same in a mode, to no particular scale.
    pub fn buckled(&self, mode: &Mode, member: usize, steps: u8) -> Vec<(Vector, f64)> {
        self.moved(&mode.motion, member, steps)
    }

    fn moved(&self, vector: &[f64], member: usize, steps: u8) -> Vec<(Vector, f64)> {
        let (range, steps) = (self.mesh.ranges[member].clone(), usize::from(steps));
        let last = &self.mesh.elements[range.end - 1];
        let step = (last.start + last.length) / steps as f64;
        let mut points = Vec::with_capacity(steps + 1);
        for index in range.clone() {
            let (element, wiring) = (&self.mesh.elements[index], &self.mesh.wirings[index]);
            let motion = wiring.gather(vector);
            let strain = (motion[ALONG_X + 1] - motion[ALONG_X]) / element.length;
            while points.len() <= steps {
                let x = step * points.len() as f64 - element.start;
                if x >= element.length && index + 1 < range.end {
                    break;
                }
                let shapes = Shapes::at(x, element.length).value;
                let of = |first: usize| weighted(&shapes, field(&motion, first));
                let own = [motion[ALONG_X] + strain * x, of(ALONG_Y), of(ALONG_Z)];
                points.push((composed(&wiring.axes, own), of(TWIST)));
            }
        }
        points
    }
}
