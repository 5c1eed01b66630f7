//! A frame of thin-walled members under one load case: second-order forces, and buckling in
//! flexure, in torsion and in both together.
//!
//! Each element bends and twists in polynomials of the seventh degree, so one is as good as some
//! eight cubic ones. Nodes lie on the shear centres, and axial forces act at the centroids. Warping
//! passes between members in line, is held by a support that fixes all three rotations, and is free
//! elsewhere. What the frame deflects before it buckles is left out.

mod buckling;
mod deformation;
mod element;
mod lanczos;
mod mesh;
mod shapes;
mod tangent;
#[cfg(test)]
mod tests;
mod wiring;

pub use buckling::{Buckling, HIGHEST_FACTOR, Mode, Share};
pub use deformation::Deformation;
pub use tangent::Tangent;

use super::vector::{self, norm, plus};
use super::{Frame, FrameError, Load, LoadCase};
use crate::mechanics::dense::{add_multiple, dot};
use crate::mechanics::sparse::Entry;
use element::{Matrix, times};
use mesh::Mesh;

/// More would take over 200 MB.
const MOST_ELEMENTS: usize = 16_000;
/// As a share of the loads over the frame's size: the springs that stand in for gravity until a
/// hanging frame's forces are known. Beside a very stiff member, the softer ones are lost in rounding.
const SOFT_SPRINGS: [f64; 3] = [1e-4, 1e-2, 1.0];

/// What a member needs beyond its [`super::Properties`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Walls {
    pub warping_constant: f64,
    /// Along y and z from the centroid.
    pub shear_centre: [f64; 2],
    /// Wagner's lengths, for the strong and the weak moment.
    pub monosymmetry: [f64; 2],
    /// Where something that is not in the frame holds it against twist, from its first node.
    pub twist_braces: Vec<f64>,
}

/// What keeps the frame in place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Held {
    BySupports,
    /// It is a mechanism that only its loads steady. Its first-order displacements mean nothing.
    ByGravity,
}

pub struct Model {
    mesh: Mesh,
    /// On the unknowns.
    loads: Vec<f64>,
    /// The loads that act on the frame's nodes themselves.
    at_nodes: Vec<[f64; 6]>,
    first_order: Deformation,
    /// By element.
    geometric: Vec<Matrix>,
}

impl Model {
    /// Solves to first order. `walls` is by member.
    pub fn new(
        frame: &Frame,
        walls: &[Walls],
        case: &LoadCase,
        held: Held,
    ) -> Result<Self, FrameError> {
        let mesh = Mesh::of(frame, walls, case)?;
        if mesh.elements.len() > MOST_ELEMENTS {
            return Err(FrameError::TooLarge);
        }
        let mut model = Self {
            loads: vec![0.0; mesh.size],
            at_nodes: vec![[0.0; 6]; frame.nodes.len()],
            first_order: Deformation::at_rest(mesh.size),
            geometric: Vec::new(),
            mesh,
        };
        for (index, load) in case.loads.iter().enumerate() {
            model.load_node(frame, load).ok_or(FrameError::Load { load: index })?;
        }
        let on_elements: Vec<_> = model.mesh.elements.iter().map(|it| it.loads()).collect();
        for (wiring, loads) in model.mesh.wirings.iter().zip(&on_elements) {
            wiring.scatter(*loads, &mut model.loads);
        }
        let shares = if held == Held::ByGravity { &SOFT_SPRINGS[..] } else { &[0.0] };
        let solved = shares.iter().find_map(|&share| {
            let soft =
                if share > 0.0 { model.soft_springs(frame, case, share) } else { Vec::new() };
            let springs = [&model.mesh.springs[..], &soft].concat();
            model.balance(&Tangent::new(&model.mesh, &[], 0.0, springs)?, &soft, Vec::new())
        });
        model.first_order = solved.ok_or(FrameError::OutOfBalance)?;
        let Mesh { elements, wirings, .. } = &mut model.mesh;
        for ((element, wiring), loads) in elements.iter_mut().zip(wirings).zip(&on_elements) {
            element.settle(&wiring.gather(&model.first_order.motion), loads);
        }
        model.geometric = elements.iter().map(|element| element.geometric_stiffness()).collect();
        Ok(model)
    }

    /// `None` unless the frame is stable under `factor` times its loads.
    pub fn tangent(&self, factor: f64) -> Option<Tangent> {
        Tangent::new(&self.mesh, &self.geometric, factor, self.mesh.springs.clone())
    }

    fn load_node(&mut self, frame: &Frame, load: &Load) -> Option<()> {
        let Load::Node { node, force, moment, height } = *load else { return Some(()) };
        let both = [force, moment];
        let sums = self.at_nodes.get_mut(node)?.iter_mut();
        sums.zip(both.as_flattened()).for_each(|(sum, load)| *sum += load);
        add_at(&mut self.loads, &self.mesh.unknowns[node], both.as_flattened());
        if let Some((member, height)) = height {
            let range = self.mesh.ranges.get(member)?;
            let end = usize::from(frame.members[member].to == node);
            let index = [range.start, range.end - 1][end];
            let along_z = vector::dot(force, self.mesh.wirings[index].axes[2]);
            self.mesh.elements[index].raised_ends[end] += along_z * height;
        }
        Some(())
    }

    fn soft_springs(&self, frame: &Frame, case: &LoadCase, share: f64) -> Vec<Entry> {
        let load: f64 = frame.applied(case).iter().map(|(force, ..)| norm(*force)).sum();
        let reaches = frame.nodes.iter().map(|&node| norm(plus(node, -1.0, frame.nodes[0])));
        let size = reaches.fold(0.0, f64::max);
        let each = share * load / frame.nodes.len() as f64;
        let springs = self.mesh.unknowns[..frame.nodes.len()].iter().flat_map(|unknowns| {
            let stiffnesses = [[each / size; 3], [each * size / 100.0; 3]].into_iter().flatten();
            let spring =
                |(at, value): (&Option<u32>, f64)| at.map(|row| Entry { row, column: row, value });
            unknowns.iter().zip(stiffnesses).filter_map(spring)
        });
        springs.collect()
    }

    /// The forces with which the loads push a motion further.
    fn driving_forces(&self, motion: &[f64]) -> Vec<f64> {
        let mut forces = vec![0.0; motion.len()];
        for (wiring, geometric) in self.mesh.wirings.iter().zip(&self.geometric) {
            wiring.scatter(times(geometric, &wiring.gather(motion)), &mut forces);
        }
        forces.iter_mut().for_each(|force| *force = -*force);
        forces
    }
}

fn add_at(vector: &mut [f64], unknowns: &[Option<u32>], values: &[f64]) {
    for (unknown, value) in unknowns.iter().zip(values) {
        if let Some(unknown) = unknown {
            vector[*unknown as usize] += value;
        }
    }
}
