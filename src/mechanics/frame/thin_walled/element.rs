//! One stretch of a member: its elastic and geometric stiffness, and its loads, in its own axes.

use super::Walls;
use super::shapes::{COUPLINGS, Coupling, EIGHT_POINTS, SHAPES, Shapes, Weights};
use crate::mechanics::dense::{self, Quad};
use crate::mechanics::frame::span::{Change, Pieces};
use crate::mechanics::frame::{Properties, Vector};

/// The shapes' weights for the shear centre's movement along y and z and for the twist, and then
/// the two ends' movements along x.
pub const SIZE: usize = 3 * SHAPES + 2;
pub const ALONG_Y: usize = 0;
pub const ALONG_Z: usize = SHAPES;
pub const TWIST: usize = 2 * SHAPES;
pub const ALONG_X: usize = 3 * SHAPES;

pub type Motion = [f64; SIZE];
/// A symmetric matrix by columns, without the movements along x, which have no geometric stiffness.
pub type Matrix = [[Quad; ALONG_X / 4]; ALONG_X];

/// How much stiffer than the element a brace against its twist is.
const BRACE: f64 = 1e6;

pub fn field(motion: &[f64], first: usize) -> &Weights {
    &motion[first..].as_chunks().0[0]
}

pub struct Element {
    /// From the member's first node.
    pub start: f64,
    pub length: f64,
    pub properties: Properties,
    pub walls: Walls,
    pub is_braced: [bool; 2],
    pub changes: Vec<Change>,
    /// Forces on its end nodes that act above or below the shear centre: each along z, times its height.
    pub raised_ends: [f64; 2],
    /// What its first node does to it, to first order.
    pub first: Change,
}

impl Element {
    /// E I against bending along y and along z, and E I_w.
    pub fn rigidities(&self) -> [f64; 3] {
        let Properties { e, i_weak, i_strong, .. } = self.properties;
        [e * i_weak, e * i_strong, e * self.walls.warping_constant]
    }

    pub fn torsional_rigidity(&self) -> f64 {
        self.properties.g * self.properties.j
    }

    pub fn axial_force(&self, motion: &Motion) -> f64 {
        self.axial_stiffness() * (motion[ALONG_X + 1] - motion[ALONG_X])
    }

    fn axial_stiffness(&self) -> f64 {
        self.properties.e * self.properties.area / self.length
    }

    fn brace_stiffness(&self, end: usize) -> f64 {
        let own = self.torsional_rigidity() + 12.0 * self.rigidities()[2] / self.length.powi(2);
        if self.is_braced[end] { BRACE * own / self.length } else { 0.0 }
    }

    /// Visits each entry in one triangle of the elastic stiffness, with a further `tension` that
    /// stiffens its bending.
    pub fn for_each_stiffness(&self, tension: f64, mut visit: impl FnMut(usize, usize, f64)) {
        let ([weak, strong, warping], torsion) = (self.rigidities(), self.torsional_rigidity());
        let (size, per) =
            ([1.0, self.length, 1.0, self.length, 1.0, 1.0, 1.0, 1.0], 1.0 / self.length);
        for &Coupling { shapes: [i, j], slopes, curvatures } in COUPLINGS.iter() {
            let scale = size[i] * size[j] * per;
            let (slopes, curvatures) = (scale * slopes, scale * per * per * curvatures);
            visit(ALONG_Y + i, ALONG_Y + j, weak * curvatures + tension * slopes);
            visit(ALONG_Z + i, ALONG_Z + j, strong * curvatures + tension * slopes);
            visit(TWIST + i, TWIST + j, warping * curvatures + torsion * slopes);
        }
        visit(ALONG_X + 1, ALONG_X, -self.axial_stiffness());
        for end in 0..2 {
            visit(ALONG_X + end, ALONG_X + end, self.axial_stiffness());
            visit(TWIST + 2 * end, TWIST + 2 * end, self.brace_stiffness(end));
        }
    }

    /// What holds it in this shape, with such a `tension`.
    pub fn resistance(&self, motion: &Motion, tension: f64) -> Motion {
        let mut forces = [0.0; SIZE];
        self.for_each_stiffness(tension, |i, j, stiffness| {
            forces[i] += stiffness * motion[j];
            if i != j {
                forces[j] += stiffness * motion[i];
            }
        });
        forces
    }

    /// The work that its loads do on each shape.
    pub fn loads(&self) -> Motion {
        let mut work = [0.0; SIZE];
        let mut apply = |x: f64, force: Vector, moment: Vector| {
            if force == [0.0; 3] && moment == [0.0; 3] {
                return;
            }
            let Shapes { value, slope, .. } = Shapes::at(x, self.length);
            for shape in 0..SHAPES {
                work[ALONG_Y + shape] += force[1] * value[shape] + moment[2] * slope[shape];
                work[ALONG_Z + shape] += force[2] * value[shape] - moment[1] * slope[shape];
                work[TWIST + shape] += moment[0] * value[shape];
            }
            work[ALONG_X] += force[0] * (1.0 - x / self.length);
            work[ALONG_X + 1] += force[0] * x / self.length;
        };
        self.changes.iter().for_each(|load| apply(load.x, load.force, load.moment));
        for piece in Pieces::new(self.length, Change::default(), &self.changes) {
            for &[place, weight] in EIGHT_POINTS.iter().filter(|_| piece.is_loaded()) {
                let x = place * piece.length;
                let force = piece.intensity_at(x).map(|it| it * weight * piece.length);
                apply(piece.start + x, force, [0.0; 3]);
            }
        }
        work
    }

    /// Takes its first-order forces from how it moves under its `loads`.
    pub fn settle(&mut self, motion: &Motion, loads: &Motion) {
        let resistance = self.resistance(motion, 0.0);
        let held = |at: usize| resistance[at] - loads[at];
        let torque = held(TWIST) - self.brace_stiffness(0) * motion[TWIST];
        self.first = Change {
            force: [held(ALONG_X), held(ALONG_Y), held(ALONG_Z)],
            moment: [torque, -held(ALONG_Z + 1), held(ALONG_Y + 1)],
            ..Change::default()
        };
    }

    pub fn pieces(&self) -> Pieces<'_> {
        Pieces::new(self.length, self.first, &self.changes)
    }

    /// The second-order work of its first-order forces. Rotations are taken as vectors, so that it
    /// also holds where members meet at an angle:
    ///
    /// `N (v'² + w'²)/2 + K φ'²/2 + N φ' (z₀ v' − y₀ w') + T (w' v'' − v' w'')/2`
    /// `+ (M φ)' v'/2 − M φ v''/2` for the strong moment, the negative of that with `w` for the weak
    /// one, and `F a φ²/2` for each load at a height `a`. `K` is Wagner's term.
    pub fn geometric_stiffness(&self) -> Matrix {
        let Properties { area, i_strong, i_weak, .. } = self.properties;
        let Walls { shear_centre: [y0, z0], monosymmetry, .. } = self.walls;
        let polar = (i_strong + i_weak) / area + y0 * y0 + z0 * z0;
        // Half of the matrix: its transpose is added at the end.
        let mut half = [[0.0; ALONG_X]; ALONG_X];
        let mut add =
            |rows: usize, columns: usize, left: &Weights, factor: f64, right: &Weights| {
                for (row, left) in half[rows..].iter_mut().zip(left).filter(|_| factor != 0.0) {
                    for (entry, right) in row[columns..].iter_mut().zip(right) {
                        *entry += factor * left * right;
                    }
                }
            };
        for piece in self.pieces() {
            for &[place, weight] in EIGHT_POINTS.iter() {
                let (x, dx) = (place * piece.length, weight * piece.length);
                let [n, v_strong, v_weak, t, m_strong, m_weak] =
                    piece.forces_at(x).map(|it| it * dx);
                let Shapes { value, slope, curvature, .. } =
                    Shapes::at(piece.start + x, self.length);
                let wagner = n * polar - m_strong * monosymmetry[0] - m_weak * monosymmetry[1];
                add(ALONG_Y, ALONG_Y, &slope, n / 2.0, &slope);
                add(ALONG_Z, ALONG_Z, &slope, n / 2.0, &slope);
                add(TWIST, TWIST, &slope, wagner / 2.0, &slope);
                add(
                    TWIST,
                    TWIST,
                    &value,
                    (piece.raised[0] + piece.raised[1] * x) * dx / 2.0,
                    &value,
                );
                add(ALONG_Y, ALONG_Z, &curvature, t / 2.0, &slope);
                add(ALONG_Y, ALONG_Z, &slope, -t / 2.0, &curvature);
                for (across, moment, shear, offset) in
                    [(ALONG_Y, m_strong, v_strong, z0), (ALONG_Z, -m_weak, -v_weak, -y0)]
                {
                    let bowed =
                        std::array::from_fn(|it| shear * slope[it] - moment * curvature[it]);
                    add(TWIST, across, &slope, moment / 2.0 + n * offset, &slope);
                    add(TWIST, across, &value, 0.5, &bowed);
                }
            }
        }
        let on_ends = [(0.0, self.raised_ends[0]), (self.length, self.raised_ends[1])];
        let between = self.changes.iter().map(|load| (load.x, load.force[2] * load.height));
        for (x, raised) in between.chain(on_ends).filter(|&(_, raised)| raised != 0.0) {
            let value = Shapes::at(x, self.length).value;
            add(TWIST, TWIST, &value, raised / 2.0, &value);
        }
        let mut matrix = Matrix::default();
        for (i, column) in matrix.iter_mut().enumerate() {
            for (j, entry) in column.as_flattened_mut().iter_mut().enumerate() {
                *entry = half[i][j] + half[j][i];
            }
        }
        matrix
    }
}

pub fn times(matrix: &Matrix, motion: &Motion) -> Motion {
    let mut product = [0.0; SIZE];
    product[..ALONG_X].copy_from_slice(dense::times(matrix, motion).as_flattened());
    product
}
