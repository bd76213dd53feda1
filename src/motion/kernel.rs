//! The SIMD oscillator kernel, on which nearly all of the product's time is spent.
//!
//! The exact response to a piecewise-linear force is a two-pole filter followed by a short smoothing, and the two
//! commute. The kernel runs the poles alone, at two multiplications a step. Its output w is then the list of control
//! points of a spline, of positive weights, that is the exact displacement. So w bounds the response between samples
//! too, and the smoothing is only needed near a peak.
//!
//! The filter carries w and its difference, not two past values, which keeps long periods accurate even in `f32`.

use super::oscillator::Oscillator;
use std::ops::{Add, Mul, Sub};
use wide::{f32x4, f64x2};

/// Vectors run side by side, to hide the latency of each one's recurrence.
pub(crate) const VECTORS: usize = 4;

pub(crate) trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    const COUNT: usize;

    fn from_fn(lane: impl Fn(usize) -> f64) -> Self;
}

impl Lanes for f64x2 {
    const COUNT: usize = 2;

    fn from_fn(lane: impl Fn(usize) -> f64) -> Self {
        Self::from_array(std::array::from_fn(lane))
    }
}

impl Lanes for f32x4 {
    const COUNT: usize = 4;

    fn from_fn(lane: impl Fn(usize) -> f64) -> Self {
        Self::from_array(std::array::from_fn(|i| lane(i) as f32))
    }
}

/// One value for each of `items`, spread over the lanes. Spare lanes repeat the last item.
pub(crate) fn spread<L: Lanes, T>(items: &[T], value: impl Fn(&T) -> f64) -> [L; VECTORS] {
    std::array::from_fn(|vector| L::from_fn(|lane| value(&items[(vector * L::COUNT + lane).min(items.len() - 1)])))
}

/// The two-pole filters of `VECTORS × L::COUNT` oscillators.
#[derive(Clone, Copy)]
pub(crate) struct Bank<L> {
    stiffness: [L; VECTORS],
    retention: [L; VECTORS],
    pub level: [L; VECTORS],
    pub difference: [L; VECTORS],
}

/// |1 − λ|², the filter's counterpart of θ².
pub(crate) fn stiffness(oscillator: &Oscillator) -> f64 {
    (oscillator.mu * oscillator.phi1).norm_sqr()
}

impl<L: Lanes> Bank<L> {
    pub fn at_rest(oscillators: &[Oscillator]) -> Self {
        let zero = [L::from_fn(|_| 0.0); VECTORS];
        let retention = spread(oscillators, |oscillator| oscillator.lambda.norm_sqr());
        Self { stiffness: spread(oscillators, stiffness), retention, level: zero, difference: zero }
    }

    #[inline(always)]
    pub fn advance(&mut self, force: [L; VECTORS]) {
        for (i, force) in force.into_iter().enumerate() {
            self.difference[i] = (self.retention[i] * self.difference[i] + force) - self.stiffness[i] * self.level[i];
            self.level[i] = self.level[i] + self.difference[i];
        }
    }
}
