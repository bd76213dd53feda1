//! What the fit minimises: how far a motion is from meeting its target, and the gradient of that by its samples.
//!
//! No swing of an oscillator may exceed the target, and one must reach it. The first is a convex demand, and is put
//! on every swing as it stands. The second is put on a soft maximum, so that early on several swings can compete.

use super::probes::{Bench, GROUP, Group, Peak, top_ratio};
use super::refine::Room;
use super::target::Target;
use super::verdict::runner_up;
use crate::motion::constraints::integrate_backwards;
use crate::motion::integrate;
use crate::series::peak;

/// The ground displacement is held under this share of what the target allows.
const DISPLACEMENT_SHARE: f64 = 0.95;

/// How one stage of the fit weighs misfits.
#[derive(Clone, Copy)]
pub(super) struct Stage {
    /// The exponent of the soft maximum.
    pub sharpness: f32,
    /// A misfit smaller than this costs nothing, which leaves the motion free where it is good enough.
    pub dead_band: f32,
    /// Above this misfit the cost grows with its fourth power.
    pub knee: f32,
    /// The weight of the peak acceleration and the ground displacement against one oscillator.
    pub firmness: f64,
}

impl Stage {
    /// A misfit's cost and its derivative.
    #[inline(always)]
    fn penalty(self, excess: f32) -> (f32, f32) {
        let steep = (excess / self.knee).powi(2);
        (excess * excess * (1.0 + steep), excess * (2.0 + 4.0 * steep))
    }

    /// One oscillator's cost. Sets the slope of each of its peaks.
    fn weigh(self, peaks: &mut [Peak], top: f32, weight: f32) -> f32 {
        let mut total = 0.0;
        for peak in peaks.iter_mut().filter(|peak| peak.ratio > 1.0 + self.dead_band) {
            let (cost, slope) = self.penalty(peak.ratio - 1.0 - self.dead_band);
            total += cost;
            peak.slope = weight * slope;
        }
        if top < 1.0 - self.dead_band {
            peaks.iter_mut().for_each(|peak| peak.slope = ((peak.ratio - top) * self.sharpness).exp());
            let sum: f32 = peaks.iter().map(|peak| peak.slope).sum();
            let (cost, slope) = self.penalty((top + sum.ln() / self.sharpness - 1.0 + self.dead_band).min(0.0));
            total += cost;
            peaks.iter_mut().for_each(|peak| peak.slope *= weight * slope / sum);
        }
        weight * total
    }
}

pub(super) struct Cost<'a> {
    pub target: &'a Target,
    pub stage: Stage,
    pub groups: Vec<Group<'a>>,
    /// One for each probe of the groups.
    pub weights: Vec<f32>,
    pub room: &'a Room<'a>,
}

impl Cost<'_> {
    /// The cost, and the worst misfit at the control periods once the motion is scaled to its peak.
    pub fn evaluate(&self, bench: &mut Bench, motion: &[f64], gradient: &mut [f64]) -> (f64, f64) {
        let unit = self.target.unit();
        bench.load(motion, unit);
        let (mut total, mut lowest, mut highest) = (0.0, f32::MAX, 0.0);
        // Swings further down than this weigh under 3 % in the soft maximum.
        let share = (-3.5 / self.stage.sharpness).exp();
        for (group, weights) in self.groups.iter().zip(self.weights.chunks(GROUP)) {
            bench.find_peaks(group, 1.0 + self.stage.dead_band, share);
            for (peaks, &weight) in bench.peaks.iter_mut().zip(weights) {
                let top = top_ratio(peaks);
                total += f64::from(self.stage.weigh(peaks, top, weight));
                (lowest, highest) = (top.min(lowest), top.max(highest));
            }
            bench.pull_back(group);
        }
        bench.write_gradient(gradient, unit);
        let mut scale = 1.0;
        if let Some(wanted) = self.target.peak() {
            let top = peak(motion);
            total += self.peak_cost(motion, top, wanted, gradient);
            scale = wanted / top;
        }
        total += self.displacement_cost(motion, gradient);
        (total, (1.0 - scale * f64::from(lowest)).max(scale * f64::from(highest) - 1.0))
    }

    /// Samples above their ceiling, and what the highest two swings lack.
    fn peak_cost(&self, motion: &[f64], top: f64, wanted: f64, gradient: &mut [f64]) -> f64 {
        let weight = 2.0 * self.stage.firmness;
        let mut total = 0.0;
        for ((&sample, ceiling), slope) in motion.iter().zip(self.room.ceiling).zip(&mut *gradient) {
            if sample.abs() > ceiling * wanted || sample.abs() == top {
                let excess = sample.abs() / wanted - ceiling;
                total += weight * excess * excess;
                *slope += 2.0 * weight * excess * sample.signum() / wanted;
            }
        }
        let second = runner_up(motion, self.target.dt);
        let shortfall = (motion[second].abs() / wanted - self.room.runner_up).min(0.0);
        gradient[second] += 2.0 * weight * shortfall * motion[second].signum() / wanted;
        total + weight * shortfall * shortfall
    }

    fn displacement_cost(&self, motion: &[f64], gradient: &mut [f64]) -> f64 {
        let dt = self.target.dt;
        let limit = DISPLACEMENT_SHARE * self.target.displacement;
        let mut values = integrate(&integrate(motion, dt), dt);
        if peak(&values) <= limit {
            return 0.0;
        }
        let weight = 3.0 * self.stage.firmness * dt;
        let mut total = 0.0;
        for value in &mut values {
            let excess = if value.abs() > limit { value.abs() / limit - 1.0 } else { 0.0 };
            total += weight * excess * excess;
            *value = 2.0 * weight * excess * value.signum() / limit;
        }
        integrate_backwards(&mut values, dt);
        integrate_backwards(&mut values, dt);
        gradient.iter_mut().zip(values).for_each(|(slope, added)| *slope += added);
        total
    }
}
