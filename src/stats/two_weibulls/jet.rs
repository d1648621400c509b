//! A function of four parameters at one point, with its first and second derivatives.

use std::array::from_fn;

pub type Vector = [f64; 4];

#[derive(Clone, Copy, Debug, Default)]
pub struct Jet {
    pub value: f64,
    pub gradient: Vector,
    pub hessian: [Vector; 4],
}

/// A lower triangle L, where L·Lᵀ is the information: minus the Hessian.
#[derive(Clone, Copy, Debug)]
pub struct Factor([Vector; 4]);

pub fn dot(a: Vector, b: Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn moved(from: Vector, step: Vector, length: f64) -> Vector {
    from_fn(|i| from[i] + length * step[i])
}

impl Jet {
    pub fn add(&mut self, times: f64, other: &Self) {
        self.value += times * other.value;
        self.gradient = moved(self.gradient, other.gradient, times);
        self.hessian = from_fn(|i| moved(self.hessian[i], other.hessian[i], times));
    }

    /// By the chain rule, given an outer function's value and derivatives at this one's value.
    pub fn through(&self, value: f64, first: f64, second: f64) -> Self {
        let Self { gradient, hessian, .. } = self;
        Self {
            value,
            gradient: gradient.map(|slope| first * slope),
            hessian: from_fn(|i| from_fn(|j| first * hessian[i][j] + second * gradient[i] * gradient[j])),
        }
    }

    /// Cholesky's factor, with `damping` added to the diagonal. `None` unless the surface then bends down every way.
    pub fn factor(&self, damping: f64) -> Option<Factor> {
        let mut lower = [[0.0; 4]; 4];
        for i in 0..4 {
            for j in 0..i {
                lower[i][j] = (-self.hessian[i][j] - dot(lower[i], lower[j])) / lower[j][j];
            }
            let left = damping - self.hessian[i][i] - dot(lower[i], lower[i]);
            lower[i][i] = Some(left).filter(|left| *left > 1e-6)?.sqrt();
        }
        Some(Factor(lower))
    }
}

impl Factor {
    /// The Newton step for a gradient.
    pub fn solve(&self, gradient: Vector) -> Vector {
        let mut standard = [0.0; 4];
        for i in 0..4 {
            standard[i] = (gradient[i] - dot(self.0[i], standard)) / self.0[i][i];
        }
        self.step(standard)
    }

    /// The step that goes so many standard errors along each of four independent directions.
    pub fn step(&self, errors: Vector) -> Vector {
        let mut step = [0.0; 4];
        for i in (0..4).rev() {
            step[i] = (errors[i] - dot(self.0.map(|row| row[i]), step)) / self.0[i][i];
        }
        step
    }
}
