//! How one element's shapes follow from the unknowns of the whole.

use std::ops::Range;

use super::element::{ALONG_X, ALONG_Y, ALONG_Z, Motion, SIZE, TWIST};
use crate::mechanics::frame::vector::{Vector, composed, resolved};

/// For each of an element's two nodes: three movements, three rotations and the warping.
pub const SLOTS: usize = 14;

/// An element before its unknowns are numbered.
pub struct Draft {
    pub nodes: [usize; 2],
    pub axes: [Vector; 3],
    /// About x, y and z at each end.
    pub is_held: [[bool; 3]; 2],
}

pub struct Wiring {
    pub nodes: [usize; 2],
    pub axes: [Vector; 3],
    pub slots: [Option<u32>; SLOTS],
    /// First the shapes that are this element's alone, then those that follow its nodes.
    pub order: [u8; SIZE],
    /// Where the former lie among the unknowns.
    pub own: Range<usize>,
}

/// The shapes that can follow one end's slots, in the element's axes. The slope along z is the
/// negative of the rotation about y.
const fn shapes_at(end: usize) -> [usize; SLOTS / 2] {
    let (value, slope) = (2 * end, 2 * end + 1);
    [
        ALONG_X + end,
        ALONG_Y + value,
        ALONG_Z + value,
        TWIST + value,
        ALONG_Z + slope,
        ALONG_Y + slope,
        TWIST + slope,
    ]
}

impl Wiring {
    /// `warping` is `None` at an end that warps freely, and within that `None` where it cannot warp.
    pub fn of(
        draft: &Draft,
        warping: [Option<Option<u32>>; 2],
        unknowns: &[[Option<u32>; 6]],
        first_own: usize,
    ) -> Self {
        let Draft { nodes, axes, is_held } = *draft;
        let (mut slots, mut is_tied) = ([None; SLOTS], [false; SIZE]);
        for (end, slots) in slots.as_chunks_mut::<7>().0.iter_mut().enumerate() {
            slots[..6].copy_from_slice(&unknowns[nodes[end]]);
            slots[6] = warping[end].flatten();
            let [x, y, z] = is_held[end];
            let ties = [true, true, true, x, y, z, warping[end].is_some()];
            shapes_at(end).into_iter().zip(ties).for_each(|(shape, it)| is_tied[shape] = it);
        }
        let mut order: [u8; SIZE] = std::array::from_fn(|shape| shape as u8);
        order.sort_by_key(|&shape| is_tied[usize::from(shape)]);
        let own = is_tied.iter().filter(|&&it| !it).count();
        Self { nodes, axes, slots, order, own: first_own..first_own + own }
    }

    pub fn own_shapes(&self) -> impl Iterator<Item = usize> {
        self.order[..self.own.len()].iter().map(|&shape| usize::from(shape))
    }

    pub fn tied_shapes(&self) -> impl Iterator<Item = usize> {
        self.order[self.own.len()..].iter().map(|&shape| usize::from(shape))
    }

    /// Right only in the shapes that follow the nodes.
    pub fn gather_tied(&self, vector: &[f64]) -> Motion {
        let mut motion = [0.0; SIZE];
        let moved = |slot: usize| self.slots[slot].map_or(0.0, |it| vector[it as usize]);
        for (first, [u, v, w, twist, rise, swing, warp]) in [(0, shapes_at(0)), (7, shapes_at(1))] {
            let own = |at: usize| resolved(&self.axes, [moved(at), moved(at + 1), moved(at + 2)]);
            [motion[u], motion[v], motion[w]] = own(first);
            let [x, y, z] = own(first + 3);
            [motion[twist], motion[rise], motion[swing], motion[warp]] =
                [x, -y, z, moved(first + 6)];
        }
        motion
    }

    pub fn gather(&self, vector: &[f64]) -> Motion {
        let mut motion = self.gather_tied(vector);
        self.own_shapes()
            .zip(&vector[self.own.clone()])
            .for_each(|(shape, &it)| motion[shape] = it);
        motion
    }

    /// What forces on the shapes that follow the nodes come to, by slot. Those on the others must be zero.
    pub fn at_nodes(&self, tied: &Motion) -> [f64; SLOTS] {
        let mut at_nodes = [0.0; SLOTS];
        for (first, [u, v, w, twist, rise, swing, warp]) in [(0, shapes_at(0)), (7, shapes_at(1))] {
            let [fx, fy, fz] = composed(&self.axes, [tied[u], tied[v], tied[w]]);
            let [mx, my, mz] = composed(&self.axes, [tied[twist], -tied[rise], tied[swing]]);
            at_nodes[first..first + 7].copy_from_slice(&[fx, fy, fz, mx, my, mz, tied[warp]]);
        }
        at_nodes
    }

    pub fn scatter_tied(&self, tied: &Motion, vector: &mut [f64]) {
        super::add_at(vector, &self.slots, &self.at_nodes(tied));
    }

    /// Adds forces on the element's shapes to those on the unknowns.
    pub fn scatter(&self, mut forces: Motion, vector: &mut [f64]) {
        for (shape, sum) in self.own_shapes().zip(&mut vector[self.own.clone()]) {
            *sum += std::mem::take(&mut forces[shape]);
        }
        self.scatter_tied(&forces, vector);
    }
}
