//! The little vector algebra that a frame needs.

pub type Vector = [f64; 3];

pub const AXES: [Vector; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

pub fn scaled(a: Vector, factor: f64) -> Vector {
    [a[0] * factor, a[1] * factor, a[2] * factor]
}

/// `a + factor * b`
pub fn plus(a: Vector, factor: f64, b: Vector) -> Vector {
    [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]]
}

/// Its parts along three axes that are square to each other.
pub fn resolved(axes: &[Vector; 3], global: Vector) -> Vector {
    [dot(axes[0], global), dot(axes[1], global), dot(axes[2], global)]
}

/// The vector that has these parts along the axes.
pub fn composed(axes: &[Vector; 3], [x, y, z]: Vector) -> Vector {
    plus(plus(scaled(axes[0], x), y, axes[1]), z, axes[2])
}

pub fn norm(a: Vector) -> f64 {
    dot(a, a).sqrt()
}

pub fn unit(a: Vector) -> Vector {
    let length = norm(a);
    [a[0] / length, a[1] / length, a[2] / length]
}
