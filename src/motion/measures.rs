//! What follows from a record by integration.

use super::Motion;
use crate::series::peak;
use crate::{G, Result, Series};
use serde::Serialize;
use std::f64::consts::PI;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Histories {
    pub time: Series,
    pub velocity: Series,
    pub displacement: Series,
    /// The share of the Arias intensity that has built up by each sample.
    pub arias_build_up: Series,
    /// m/s.
    pub arias_intensity: f64,
    pub peak_acceleration: f64,
    pub peak_velocity: f64,
    pub peak_displacement: f64,
    pub effective_duration: f64,
    /// From 5 % to 95 % of the Arias intensity, s.
    pub significant_duration: f64,
}

/// Velocity, displacement and intensity, starting from rest.
pub fn histories(motion: &Motion) -> Result<Histories> {
    motion.validate()?;
    let dt = motion.dt;
    let velocity = integrate(&motion.acceleration, dt);
    let displacement = integrate(&velocity, dt);
    let energy = integrate(&motion.acceleration.iter().map(|sample| sample * sample).collect::<Vec<_>>(), dt);
    let total = energy[energy.len() - 1];
    let reached = |share: f64| energy.partition_point(|&so_far| so_far < share * total) as f64 * dt;
    Ok(Histories {
        time: (0..energy.len()).map(|i| i as f64 * dt).collect(),
        arias_build_up: energy.iter().map(|so_far| if total > 0.0 { so_far / total } else { 0.0 }).collect(),
        arias_intensity: PI / (2.0 * G) * total,
        peak_acceleration: motion.peak(),
        peak_velocity: peak(&velocity),
        peak_displacement: peak(&displacement),
        effective_duration: motion.effective_duration(),
        significant_duration: reached(0.95) - reached(0.05),
        velocity: Series(velocity),
        displacement: Series(displacement),
    })
}

/// The running integral from zero, by the trapezoidal rule, as analysis programs take it.
pub fn integrate(values: &[f64], dt: f64) -> Vec<f64> {
    let mut sum = 0.0;
    let rest = values.windows(2).map(|pair| {
        sum += (pair[0] + pair[1]) * dt / 2.0;
        sum
    });
    std::iter::once(0.0).chain(rest).collect()
}

/// Pearson's coefficient over the samples that both have; 0 if either is constant.
pub fn correlation(a: &[f64], b: &[f64]) -> f64 {
    let count = a.len().min(b.len());
    let mean = |values: &[f64]| values[..count].iter().sum::<f64>() / count as f64;
    let (mean_a, mean_b) = (mean(a), mean(b));
    let (mut ab, mut aa, mut bb) = (0.0, 0.0, 0.0);
    for (x, y) in a.iter().zip(b) {
        let (x, y) = (x - mean_a, y - mean_b);
        (ab, aa, bb) = (ab + x * y, aa + x * x, bb + y * y);
    }
    if aa > 0.0 && bb > 0.0 { ab / (aa.sqrt() * bb.sqrt()) } else { 0.0 }
}
