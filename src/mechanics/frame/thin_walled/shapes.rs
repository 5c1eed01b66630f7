//! The shapes that an element can bend or twist in: four cubics that its ends set, and four more,
//! up to the seventh degree, that vanish at both ends with their slopes.

use std::array::from_fn;
use std::sync::LazyLock;

use crate::mechanics::dense::Quad;

pub const SHAPES: usize = 8;
pub type Weights = [f64; SHAPES];

/// Gauss's rule on the stretch from 0 to 1: places and weights. It is exact for a cubic moment
/// times two shapes.
pub static EIGHT_POINTS: LazyLock<[[f64; 2]; 8]> = LazyLock::new(|| {
    const HALF: [[f64; 2]; 4] = [
        [0.183_434_642_495_649_8, 0.362_683_783_378_362],
        [0.525_532_409_916_329, 0.313_706_645_877_887_3],
        [0.796_666_477_413_626_7, 0.222_381_034_453_374_5],
        [0.960_289_856_497_536_3, 0.101_228_536_290_376_3],
    ];
    from_fn(|at| {
        let [place, weight] = HALF[at / 2];
        [0.5 + [-0.5, 0.5][at % 2] * place, weight / 2.0]
    })
});

/// Every shape at one place, and its derivatives along the element.
pub struct Shapes {
    pub value: Weights,
    pub slope: Weights,
    pub curvature: Weights,
    pub third: Weights,
}

impl Shapes {
    /// In the order: value and slope at the start, the same at the end, and the inner shapes. The
    /// curvatures of those are Legendre's polynomials, so that bending does not couple them.
    #[inline]
    pub fn at(x: f64, length: f64) -> Self {
        let (l, per) = (length, 1.0 / length);
        let (t, s) = (x / l, 2.0 * (x / l) - 1.0);
        let (u, q, step) = (1.0 - t, s * s, t * t * (3.0 - 2.0 * t));
        // Legendre's polynomials of the second to the fifth degree in s, and their two derivatives.
        let p = [
            1.5 * q - 0.5,
            s * (2.5 * q - 1.5),
            q * (4.375 * q - 3.75) + 0.375,
            s * (q * (7.875 * q - 8.75) + 1.875),
        ];
        let rise = [3.0 * s, 7.5 * q - 1.5, s * (17.5 * q - 7.5), q * (39.375 * q - 26.25) + 1.875];
        let bend = [3.0, 15.0 * s, 52.5 * q - 7.5, s * (157.5 * q - 52.5)];
        // Legendre's equation gives their integrals from those derivatives.
        let once = each(rise, [1.0 / 3.0, 1.0 / 6.0, 1.0 / 10.0, 1.0 / 15.0], -t * u);
        let twice = each(bend, [1.0 / 6.0, 1.0 / 30.0, 1.0 / 90.0, 1.0 / 210.0], t * u * t * u);
        let slopes = [-6.0 * t * u, l * u * (u - 2.0 * t), 6.0 * t * u, l * t * (t - 2.0 * u)];
        let curvatures = [6.0 * s, l * (3.0 * s - 1.0), -6.0 * s, l * (3.0 * s + 1.0)];
        Self {
            value: row([1.0 - step, l * t * u * u, step, -l * t * t * u], twice, 1.0),
            slope: row(slopes, once, per),
            curvature: row(curvatures, p, per * per),
            third: row([6.0, 3.0 * l, -6.0, 3.0 * l], rise, 2.0 * per * per * per),
        }
    }
}

fn each([a, b, c, d]: Quad, factors: Quad, by: f64) -> Quad {
    [a * factors[0] * by, b * factors[1] * by, c * factors[2] * by, d * factors[3] * by]
}

fn row([a, b, c, d]: Quad, [e, f, g, h]: Quad, by: f64) -> Weights {
    [a * by, b * by, c * by, d * by, e * by, f * by, g * by, h * by]
}

pub fn weighted([a, b, c, d, e, f, g, h]: &Weights, by: &Weights) -> f64 {
    ((a * by[0] + e * by[4]) + (c * by[2] + g * by[6]))
        + ((b * by[1] + f * by[5]) + (d * by[3] + h * by[7]))
}

/// Where two shapes resist each other in an element of unit length.
pub struct Coupling {
    pub shapes: [usize; 2],
    /// The integral of their slopes' product: what a tension or Saint-Venant's torsion resists with.
    pub slopes: f64,
    pub curvatures: f64,
}

pub static COUPLINGS: LazyLock<Vec<Coupling>> = LazyLock::new(|| {
    let points = EIGHT_POINTS.map(|[x, weight]| (Shapes::at(x, 1.0), weight));
    let coupling = |[i, j]: [usize; 2]| {
        let integral = |of: fn(&Shapes) -> &Weights| {
            let sum: f64 = points.iter().map(|(it, w)| w * of(it)[i] * of(it)[j]).sum();
            if sum.abs() < 1e-13 { 0.0 } else { sum }
        };
        let (slopes, curvatures) = (integral(|it| &it.slope), integral(|it| &it.curvature));
        (slopes != 0.0 || curvatures != 0.0).then_some(Coupling {
            shapes: [i, j],
            slopes,
            curvatures,
        })
    };
    (0..SHAPES).flat_map(|i| (0..=i).map(move |j| [i, j])).filter_map(coupling).collect()
});
