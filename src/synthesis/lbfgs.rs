//! Limited-memory BFGS with a backtracking line search.
//!
//! The fit changes its cost a little between stages and keeps the curvature that it has learnt, and it must take a
//! step in about one evaluation on a cost with kinks. A general solver offers neither.

use std::collections::VecDeque;
use wide::f32x4;

pub(super) type Vector = Vec<f32x4>;

const MEMORY: usize = 30;
/// A step across a kink says little about curvature, and is not remembered.
const LEAST_COSINE: f32 = 0.05;
/// The usual first guess at the inverse Hessian is too timid on this cost.
const BOLDNESS: f32 = 1.5;

fn dot(a: &[f32x4], b: &[f32x4]) -> f32 {
    let mut sums = [f32x4::ZERO; 4];
    for (a, b) in a.as_chunks::<4>().0.iter().zip(b.as_chunks::<4>().0) {
        sums = std::array::from_fn(|i| sums[i] + a[i] * b[i]);
    }
    ((sums[0] + sums[1]) + (sums[2] + sums[3])).to_array().iter().sum()
}

fn add_scaled(sum: &mut [f32x4], factor: f32, other: &[f32x4]) {
    sum.iter_mut().zip(other).for_each(|(sum, &other)| *sum += other * factor);
}

/// A vector of zeros with room for `count` numbers.
pub(super) fn zeros(count: usize) -> Vector {
    vec![f32x4::ZERO; count.next_multiple_of(16) / 4]
}

/// A step, the change of gradient over it, and their dot product.
struct Pair(Vector, Vector, f32);

pub(super) struct Lbfgs {
    pub point: Vector,
    history: VecDeque<Pair>,
}

impl Lbfgs {
    pub fn new(point: Vector) -> Self {
        Self { point, history: VecDeque::new() }
    }

    /// Descends for at most `evaluations` calls of `cost`, which fills in the gradient and says whether the point is
    /// good enough.
    pub fn descend(&mut self, evaluations: usize, mut cost: impl FnMut(&Vector, &mut Vector) -> (f64, bool)) {
        let mut gradient = self.point.clone();
        let mut trial_gradient = self.point.clone();
        let (mut value, mut done) = cost(&self.point, &mut gradient);
        let mut used = 1;
        while used < evaluations && !done {
            let direction = self.direction(&gradient, value);
            let slope = f64::from(dot(&direction, &gradient));
            if slope.is_nan() || slope >= 0.0 {
                break;
            }
            let mut length = 1.0;
            for attempt in 0.. {
                let mut trial = self.point.clone();
                add_scaled(&mut trial, length as f32, &direction);
                let (trial_value, good) = cost(&trial, &mut trial_gradient);
                used += 1;
                if trial_value <= value + 1e-4 * length * slope || good {
                    let mut step = std::mem::replace(&mut self.point, trial);
                    step.iter_mut().zip(&self.point).for_each(|(old, &new)| *old = new - *old);
                    let change: Vector = trial_gradient.iter().zip(&gradient).map(|(&new, &old)| new - old).collect();
                    self.remember(step, change);
                    std::mem::swap(&mut gradient, &mut trial_gradient);
                    (value, done) = (trial_value, good);
                    break;
                }
                if attempt == 4 {
                    self.history.clear();
                    return;
                }
                // The lowest point of the parabola through what is known. NaN falls to the lower bound.
                let best = -slope * length / (2.0 * (trial_value - value - slope * length));
                length *= if best > 0.1 { best.min(0.5) } else { 0.1 };
            }
        }
    }

    fn remember(&mut self, step: Vector, change: Vector) {
        let curvature = dot(&step, &change);
        if curvature > LEAST_COSINE * (dot(&step, &step) * dot(&change, &change)).sqrt() {
            if self.history.len() >= MEMORY {
                self.history.pop_front();
            }
            self.history.push_back(Pair(step, change, curvature));
        }
    }

    fn direction(&self, gradient: &[f32x4], value: f64) -> Vector {
        let mut direction: Vector = gradient.iter().map(|&slope| -slope).collect();
        let mut shares = Vec::with_capacity(self.history.len());
        for Pair(step, change, curvature) in self.history.iter().rev() {
            let share = dot(step, &direction) / curvature;
            add_scaled(&mut direction, -share, change);
            shares.push(share);
        }
        let scale = match self.history.back() {
            Some(Pair(_, change, curvature)) => BOLDNESS * curvature / dot(change, change),
            // The cost cannot fall below zero, which gives the first step its size.
            None => value as f32 / dot(gradient, gradient),
        };
        direction.iter_mut().for_each(|part| *part *= f32x4::splat(scale));
        for (Pair(step, change, curvature), share) in self.history.iter().zip(shares.into_iter().rev()) {
            let correction = share - dot(change, &direction) / curvature;
            add_scaled(&mut direction, correction, step);
        }
        direction
    }
}
