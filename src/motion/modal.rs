//! Modes of vibration: their histories under a record.

use super::Motion;
use super::oscillator::Oscillator;
use num_complex::Complex64 as Complex;

/// The record with each step cut into `cuts`, which is the same piecewise-linear motion.
pub(crate) fn subdivided(motion: &Motion, cuts: usize) -> Vec<f64> {
    let inside = motion
        .acceleration
        .windows(2)
        .flat_map(|pair| (0..cuts).map(|cut| pair[0] + (pair[1] - pair[0]) * cut as f64 / cuts as f64));
    inside.chain(motion.acceleration.last().copied()).collect()
}

/// A mode's displacement relative to the ground at each sample, m, for a participation factor of 1.
pub(crate) fn displacements(ground: &[f64], dt: f64, period: f64, damping: f64) -> impl Iterator<Item = f64> {
    let oscillator = Oscillator::new(period, damping, dt);
    let scale = -dt * dt / oscillator.mu.im;
    let mut state = Complex::ZERO;
    std::iter::once(0.0).chain(ground.windows(2).map(move |pair| {
        // The offset keeps a response that decays through a run of zeros away from slow subnormal numbers.
        state = oscillator.advance(state, pair[0] + 1e-100, pair[1]);
        scale * state.im
    }))
}
