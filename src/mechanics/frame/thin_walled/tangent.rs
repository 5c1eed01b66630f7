//! The elastic stiffness plus a multiple of the geometric one, factorised. That it can be factorised
//! proves that the frame does not buckle below that multiple.

use super::element::{ALONG_X, Element, Matrix, SIZE};
use super::mesh::Mesh;
use super::wiring::{SLOTS, Wiring};
use crate::mechanics::dense::{self, Quad};
use crate::mechanics::sparse::{Cholesky, Entry};

/// A pivot below this share of its elastic stiffness cannot be told from rounding.
const LEAST_PIVOT: f64 = 1e-12;

/// A value for each of an element's shapes, in the order of its wiring.
type Column = [Quad; HEIGHT];
const HEIGHT: usize = SIZE.div_ceil(4);

pub struct Tangent {
    /// The factor on the loads.
    pub factor: f64,
    /// For each element's own unknowns in turn, a column of its factorised panel, and a pivot.
    columns: Vec<Column>,
    pivots: Vec<f64>,
    nodes: Cholesky,
}

impl Tangent {
    /// `None` unless the frame is stable. `geometric` is by element, and may be empty.
    pub(super) fn new(
        mesh: &Mesh,
        geometric: &[Matrix],
        factor: f64,
        mut entries: Vec<Entry>,
    ) -> Option<Self> {
        let mut columns = Vec::with_capacity(mesh.size - mesh.shared);
        let mut pivots = vec![0.0; mesh.size - mesh.shared];
        entries.reserve(80 * mesh.elements.len());
        for (index, (element, wiring)) in mesh.elements.iter().zip(&mesh.wirings).enumerate() {
            let mut matrix = [Column::default(); SIZE];
            let pivots = &mut pivots[columns.len()..][..wiring.own.len()];
            add_elastic(element, wiring, &mut matrix);
            for (at, least) in pivots.iter_mut().enumerate() {
                *least = LEAST_PIVOT * matrix[at].as_flattened()[at];
            }
            if let Some(geometric) = geometric.get(index) {
                add_geometric(geometric, factor, wiring, &mut matrix);
            }
            dense::factorise(matrix.as_flattened_mut(), HEIGHT, pivots).ok()?;
            columns.extend_from_slice(&matrix[..wiring.own.len()]);
            list(&matrix, wiring, &mut entries);
        }
        Some(Self { factor, columns, pivots, nodes: Cholesky::new(mesh.shared, entries).ok()? })
    }

    /// Replaces forces with the motion that they cause.
    pub(super) fn solve(&self, mesh: &Mesh, vector: &mut [f64]) {
        let own = |it: &Wiring| it.own.start - mesh.shared..it.own.end - mesh.shared;
        for wiring in &mesh.wirings {
            let (mut forces, mut tied) = (Column::default(), [0.0; SIZE]);
            let panel = self.columns[own(wiring)].as_flattened();
            forces.as_flattened_mut()[..wiring.own.len()]
                .copy_from_slice(&vector[wiring.own.clone()]);
            dense::substitute_forward(panel, &self.pivots[own(wiring)], &mut forces);
            let (kept, passed) = forces.as_flattened().split_at(wiring.own.len());
            vector[wiring.own.clone()].copy_from_slice(kept);
            wiring.tied_shapes().zip(passed).for_each(|(shape, &force)| tied[shape] = force);
            wiring.scatter_tied(&tied, vector);
        }
        self.nodes.solve(&mut vector[..mesh.shared]);
        for wiring in &mesh.wirings {
            let (mut motion, tied) = (Column::default(), wiring.gather_tied(vector));
            let (kept, known) = motion.as_flattened_mut().split_at_mut(wiring.own.len());
            kept.copy_from_slice(&vector[wiring.own.clone()]);
            wiring.tied_shapes().zip(known).for_each(|(shape, moved)| *moved = tied[shape]);
            dense::substitute_back(self.columns[own(wiring)].as_flattened(), &mut motion);
            vector[wiring.own.clone()].copy_from_slice(&motion.as_flattened()[..wiring.own.len()]);
        }
    }
}

/// To the lower triangle, as does the next.
fn add_elastic(element: &Element, wiring: &Wiring, matrix: &mut [Column; SIZE]) {
    let mut places = [0; SIZE];
    wiring.order.iter().enumerate().for_each(|(at, &shape)| places[usize::from(shape)] = at);
    element.for_each_stiffness(0.0, |i, j, stiffness| {
        matrix[places[i].min(places[j])].as_flattened_mut()[places[i].max(places[j])] += stiffness;
    });
}

fn add_geometric(geometric: &Matrix, factor: f64, wiring: &Wiring, matrix: &mut [Column; SIZE]) {
    for (at, (column, &shape)) in matrix.iter_mut().zip(&wiring.order).enumerate() {
        let Some(source) = geometric.get(usize::from(shape)) else { continue };
        for (entry, &other) in column.as_flattened_mut()[at..].iter_mut().zip(&wiring.order[at..]) {
            if usize::from(other) < ALONG_X {
                *entry += factor * source.as_flattened()[usize::from(other)];
            }
        }
    }
}

/// What is left of a condensed element, on the unknowns of its nodes. Zeros are left out, which
/// lets uncoupled directions be solved apart.
fn list(matrix: &[Column; SIZE], wiring: &Wiring, entries: &mut Vec<Entry>) {
    let own = wiring.own.len();
    let mut by_slot = [[0.0; SIZE]; SLOTS];
    for (at, shape) in (own..).zip(wiring.tied_shapes()) {
        let mut tied = [0.0; SIZE];
        for (other, other_shape) in (own..).zip(wiring.tied_shapes()) {
            tied[other_shape] = matrix[at.min(other)].as_flattened()[at.max(other)];
        }
        by_slot.iter_mut().zip(wiring.at_nodes(&tied)).for_each(|(row, it)| row[shape] = it);
    }
    for (at, (tied, &row)) in by_slot.iter().zip(&wiring.slots).enumerate() {
        let Some(row) = row else { continue };
        for (value, &column) in wiring.at_nodes(tied).into_iter().zip(&wiring.slots[..=at]) {
            if let (true, Some(column)) = (value != 0.0, column) {
                entries.push(Entry { row, column, value });
            }
        }
    }
}
