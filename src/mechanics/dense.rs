//! Dense arithmetic, on four numbers at a time where the processor can. No product is fused with a
//! sum, so every processor gives the same result.
//!
//! A panel is the first columns of a symmetric matrix, one after the other, each padded to whole
//! quads. Factorised as L D Lᵀ, it holds what lies below the diagonal of L, and zeros.

use fearless_simd::{Level, dispatch, f64x4, prelude::*};

/// Four rows of one column.
pub type Quad = [f64; 4];

/// The most columns of a panel. Wider ones would leave less of the work to `multiply`, which is quicker.
pub const WIDEST_PANEL: usize = 48;

pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    let [(left, left_rest), (right, right_rest)] = [left, right].map(<[f64]>::as_chunks::<4>);
    let rest: f64 = left_rest.iter().zip(right_rest).map(|(a, b)| a * b).sum();
    rest + dispatch!(Level::new(), simd => dot_quads(simd, left, right))
}

/// Adds `factor` times `source`.
pub fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    let ((target, target_rest), (source, source_rest)) =
        (target.as_chunks_mut(), source.as_chunks());
    target_rest.iter_mut().zip(source_rest).for_each(|(sum, it)| *sum += factor * it);
    dispatch!(Level::new(), simd => add_quads(simd, target, factor, source));
}

/// A matrix, given by its columns, times a vector.
pub fn times<const QUADS: usize>(columns: &[[Quad; QUADS]], weights: &[f64]) -> [Quad; QUADS] {
    let mut product = [Quad::default(); QUADS];
    let terms = weights.iter().zip(columns).map(|(&weight, column)| (weight, &column[..]));
    dispatch!(Level::new(), simd => add_columns::<_, QUADS>(simd, &mut product, 0, terms));
    product
}

/// Factorises as many columns as there are `pivots`, and takes them off any further columns.
/// A pivot must exceed what its place in `pivots` holds beforehand; otherwise its column is the error.
pub fn factorise(panel: &mut [Quad], height: usize, pivots: &mut [f64]) -> Result<(), usize> {
    dispatch!(Level::new(), simd => factorise_columns(simd, panel, height, pivots))
}

#[inline(always)]
fn factorise_columns(
    simd: impl Simd,
    panel: &mut [Quad],
    height: usize,
    pivots: &mut [f64],
) -> Result<(), usize> {
    // The earlier columns that reach this one: each one's factor, and where it starts.
    let mut reaching = [(0.0, 0); WIDEST_PANEL];
    for at in 0..panel.len() / height {
        let (done, later) = panel.split_at_mut(at * height);
        let (column, band, mut count) = (&mut later[..height], at / 4, 0);
        for (earlier, pivot) in pivots.iter().enumerate().take(at) {
            let factor = -done[earlier * height + band][at % 4] * pivot;
            reaching[count] = (factor, earlier * height);
            count += usize::from(factor != 0.0);
        }
        let terms = reaching[..count].iter().map(|&(factor, start)| (factor, &done[start..]));
        let fours = band + (height - band) / 4 * 4;
        for first in (band..fours).step_by(4) {
            add_columns::<_, 4>(simd, column, first, terms.clone());
        }
        for first in fours..height {
            add_columns::<_, 1>(simd, column, first, terms.clone());
        }
        let Some(pivot) = pivots.get_mut(at) else { continue };
        let found = column[band][at % 4];
        if !found.is_finite() || found <= *pivot {
            return Err(at);
        }
        *pivot = found;
        for quad in &mut column[band..] {
            (load(simd, quad) * (1.0 / found)).store_array(quad);
        }
        column[band] =
            std::array::from_fn(|row| if row > at % 4 { column[band][row] } else { 0.0 });
    }
    Ok(())
}

/// Solves with L and then D. The rows below the pivots are left with what passes on to them.
pub fn substitute_forward(panel: &[Quad], pivots: &[f64], vector: &mut [Quad]) {
    dispatch!(Level::new(), simd => {
        let height = vector.len();
        for (band, columns) in panel.chunks(4 * height).enumerate() {
            let below = |column: usize| columns.get(column * height + band).unwrap_or(&[0.0; 4]);
            let [first, second, third, fourth] = vector[band];
            let second = second - below(0)[1] * first;
            let third = third - below(0)[2] * first - below(1)[2] * second;
            let fourth = fourth - below(0)[3] * first - below(1)[3] * second - below(2)[3] * third;
            vector[band] = [first, second, third, fourth];
            for (column, solved) in columns.chunks_exact(height).zip(vector[band]) {
                add_quads(simd, &mut vector[band + 1..], -solved, &column[band + 1..]);
            }
        }
    });
    vector.as_flattened_mut().iter_mut().zip(pivots).for_each(|(value, pivot)| *value /= pivot);
}

/// Solves with Lᵀ, once the rows below the pivots are known.
pub fn substitute_back(panel: &[Quad], vector: &mut [Quad]) {
    dispatch!(Level::new(), simd => {
        let height = vector.len();
        for (band, columns) in panel.chunks(4 * height).enumerate().rev() {
            // No long sum waits for another, and the four rows stay in registers until they are solved.
            let mut rest = vector[band];
            for (rest, column) in rest.iter_mut().zip(columns.chunks_exact(height)) {
                *rest -= dot_quads(simd, &column[band + 1..], &vector[band + 1..]);
            }
            let above = |column: usize| columns.get(column * height + band).unwrap_or(&[0.0; 4]);
            let fourth = rest[3];
            let third = rest[2] - above(2)[3] * fourth;
            let second = rest[1] - above(1)[3] * fourth - above(1)[2] * third;
            let first = rest[0] - above(0)[3] * fourth - above(0)[2] * third - above(0)[1] * second;
            load(simd, &[first, second, third, fourth]).store_array(&mut vector[band]);
        }
    });
}

/// `bands` holds four rows at a time, column after column. Writes each of them times the transpose
/// of the four rows of `upper`, as four columns.
pub fn multiply(bands: &[Quad], upper: &[Quad], product: &mut [Vec<Quad>; 4]) {
    dispatch!(Level::new(), simd => {
        for (band, lower) in bands.chunks_exact(upper.len()).enumerate() {
            let [mut a, mut b, mut c, mut d] = [f64x4::splat(simd, 0.0); 4];
            for (rows, factors) in lower.iter().zip(upper) {
                let rows = load(simd, rows);
                a += rows * factors[0];
                b += rows * factors[1];
                c += rows * factors[2];
                d += rows * factors[3];
            }
            for (column, sums) in product.iter_mut().zip([a, b, c, d]) {
                sums.store_array(&mut column[band]);
            }
        }
    });
}

#[inline(always)]
fn load<S: Simd>(simd: S, quad: &Quad) -> f64x4<S> {
    f64x4::load_array_ref(simd, quad)
}

#[inline(always)]
fn dot_quads(simd: impl Simd, left: &[Quad], right: &[Quad]) -> f64 {
    let mut sums = f64x4::splat(simd, 0.0);
    for (left, right) in left.iter().zip(right) {
        sums += load(simd, left) * load(simd, right);
    }
    let [a, b, c, d] = sums.to_array();
    (a + c) + (b + d)
}

#[inline(always)]
fn add_quads(simd: impl Simd, target: &mut [Quad], factor: f64, source: &[Quad]) {
    for (target, source) in target.iter_mut().zip(source) {
        (load(simd, target) + load(simd, source) * factor).store_array(target);
    }
}

/// Adds multiples of columns to the `QUADS` from `first` on, which stay in registers meanwhile.
#[inline(always)]
fn add_columns<'a, S: Simd, const QUADS: usize>(
    simd: S,
    target: &mut [Quad],
    first: usize,
    terms: impl Iterator<Item = (f64, &'a [Quad])>,
) {
    let (target, mut sums) = (&mut target[first..first + QUADS], [f64x4::splat(simd, 0.0); QUADS]);
    for (factor, column) in terms {
        for (sum, quad) in sums.iter_mut().zip(&column[first..first + QUADS]) {
            *sum += load(simd, quad) * factor;
        }
    }
    for (quad, sum) in target.iter_mut().zip(sums) {
        (load(simd, quad) + sum).store_array(quad);
    }
}
