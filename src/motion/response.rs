//! Response spectra, exact between samples too.
//!
//! A SIMD pass bounds each oscillator's response in each block of samples. Only the blocks whose bound beats the
//! peak found so far are then solved exactly, and for most oscillators that is one or two.

use super::kernel::{self, Bank, Lanes, VECTORS, spread};
use super::oscillator::{Gauge, Oscillator, larger};
use super::{Motion, wording};
use crate::error::in_range;
use crate::series::peak;
use crate::spectrum::valid_damping;
use crate::{Result, limits};
use num_complex::Complex64 as Complex;
use serde::Deserialize;
use wide::f64x2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ResponseKind {
    /// Pseudo-acceleration ω²·Sd, m/s².
    #[default]
    Psa,
    /// Absolute acceleration, m/s².
    Sa,
    /// Relative velocity, m/s.
    Sv,
    /// Relative displacement, m.
    Sd,
}

impl ResponseKind {
    /// The power of ω by which this is smaller than an acceleration.
    pub(super) fn order(self) -> i32 {
        match self {
            Self::Psa | Self::Sa => 0,
            Self::Sv => 1,
            Self::Sd => 2,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub struct ResponseOptions {
    pub damping: f64,
    pub kind: ResponseKind,
}

impl Default for ResponseOptions {
    fn default() -> Self {
        Self { damping: 0.05, kind: ResponseKind::Psa }
    }
}

/// The peak response at each period of an oscillator that starts at rest, over the record's length.
///
/// ```
/// use zhenpu::motion::{Motion, ResponseOptions, response_spectrum};
///
/// // A suddenly applied, steady acceleration doubles in an undamped oscillator.
/// let step = Motion::new(0.01, vec![1.0; 200])?;
/// let psa = response_spectrum(&step, &[0.333], ResponseOptions { damping: 0.0, ..Default::default() })?;
/// assert!((psa[0] - 2.0).abs() < 1e-9);
/// # Ok::<(), zhenpu::Error>(())
/// ```
pub fn response_spectrum(motion: &Motion, periods: &[f64], options: ResponseOptions) -> Result<Vec<f64>> {
    limits::at_most("periods", limits::periods, periods.len(), limits::PERIODS)?;
    motion.validate().map_err(|error| error.within("motion"))?;
    valid_damping("damping", options.damping)?;
    for (i, &period) in periods.iter().enumerate().filter(|(_, period)| !(0.0..=LONGEST_PERIOD).contains(*period)) {
        in_range(&format!("periods[{i}]"), wording::period(), period, 0.0..=LONGEST_PERIOD)?;
    }
    let top = motion.peak();
    if top == 0.0 {
        return Ok(vec![0.0; periods.len()]);
    }
    let record = Record::new(&motion.acceleration, top);
    let rigid = if options.kind.order() == 0 { top } else { 0.0 };
    let mut spectrum = vec![rigid; periods.len()];

    let oscillator = |i: usize| Oscillator::new(periods[i], options.damping, motion.dt);
    let (stiff, soft): (Vec<usize>, Vec<usize>) =
        (0..periods.len()).filter(|&i| periods[i] > 0.0).partition(|&i| periods[i] < STIFF_BELOW * motion.dt);
    let mut blocks = Vec::with_capacity(record.block_peaks.len());
    for (indices, is_stiff) in [(stiff, true), (soft, false)] {
        for group in indices.chunks(VECTORS * f64x2::COUNT) {
            let oscillators: Vec<Oscillator> = group.iter().map(|&i| oscillator(i)).collect();
            blocks.clear();
            match options.kind {
                _ if is_stiff => record.bound_stiff(&oscillators, options.kind, &mut blocks),
                ResponseKind::Psa | ResponseKind::Sd => {
                    record.bound_soft::<false>(&oscillators, options.kind, &mut blocks)
                }
                ResponseKind::Sa | ResponseKind::Sv => {
                    record.bound_soft::<true>(&oscillators, options.kind, &mut blocks)
                }
            }
            let gauges: Vec<Gauge> = oscillators.iter().map(|&oscillator| gauge(oscillator, options.kind)).collect();
            for (&i, peak) in group.iter().zip(record.peaks(&gauges, &blocks, is_stiff)) {
                spectrum[i] = top * peak * (periods[i] / std::f64::consts::TAU).powi(options.kind.order());
            }
        }
    }
    Ok(spectrum)
}

const LONGEST_PERIOD: f64 = 1000.0;
/// In steps. Under this period the spline's control points bound the response too loosely.
const STIFF_BELOW: f64 = 3.5;
const BLOCK: usize = 32;

/// How much of θ²·u and of θ·u̇ a kind of response is. Both have the size of the force.
fn mix(kind: ResponseKind, damping: f64) -> (f64, f64) {
    match kind {
        ResponseKind::Psa | ResponseKind::Sd => (1.0, 0.0),
        ResponseKind::Sa => (1.0, 2.0 * damping),
        ResponseKind::Sv => (0.0, 1.0),
    }
}

fn gauge(oscillator: Oscillator, kind: ResponseKind) -> Gauge {
    let Oscillator { theta, mu, damping, .. } = oscillator;
    let (of_displacement, of_velocity) = mix(kind, damping);
    Gauge { oscillator, weight: (of_displacement * theta + of_velocity * mu) * (theta / mu.im) }
}

/// A group of oscillators in one block: two numbers that fix each one's state at its start, and each one's bound.
struct Block {
    state: [[f64x2; VECTORS]; 2],
    bound: [f64x2; VECTORS],
}

#[inline(always)]
fn lane_of(vectors: &[f64x2; VECTORS], lane: usize) -> f64 {
    vectors[lane / 2].as_array()[lane % 2]
}

/// A record scaled to a peak of 1.
struct Record {
    forces: Vec<f64>,
    /// The largest force and the largest change of force in the steps that start in each block.
    block_peaks: Vec<(f64, f64)>,
}

impl Record {
    fn new(samples: &[f64], top: f64) -> Self {
        // The offset keeps a response that decays through a run of zeros away from slow subnormal numbers.
        let forces: Vec<f64> = samples.iter().map(|sample| sample / top + 1e-60).collect();
        let block_peaks = (0..forces.len()).step_by(BLOCK).map(|start| {
            let block = &forces[start..forces.len().min(start + BLOCK + 1)];
            (peak(block), block.windows(2).fold(0.0, |top, pair| larger(top, (pair[1] - pair[0]).abs())))
        });
        Self { block_peaks: block_peaks.collect(), forces }
    }

    /// Bounds from the kernel: the displacement is a spline of its levels, and the velocity one of its differences.
    fn bound_soft<const VELOCITY: bool>(
        &self,
        oscillators: &[Oscillator],
        kind: ResponseKind,
        blocks: &mut Vec<Block>,
    ) {
        let mut bank = Bank::<f64x2>::at_rest(oscillators);
        // The filter takes the force to have risen from zero over the step before the record. This undoes that.
        let start = |o: &Oscillator| {
            let filtered = -self.forces[0] * o.phi2 / (o.phi1 * o.phi1);
            let earlier = filtered.im / o.lambda.im;
            let difference = filtered.re + (o.mu * o.phi1).re * earlier;
            (earlier + difference, difference)
        };
        bank.level = spread(oscillators, |o| start(o).0);
        bank.difference = spread(oscillators, |o| start(o).1);
        let per_level: [f64x2; VECTORS] = spread(oscillators, |o| mix(kind, o.damping).0 * kernel::stiffness(o));
        let per_difference: [f64x2; VECTORS] =
            spread(oscillators, |o| mix(kind, o.damping).1 * kernel::stiffness(o) / o.theta);
        for forces in self.forces.chunks(BLOCK) {
            let state = [bank.level, bank.difference];
            let (mut level, mut difference) = ([f64x2::ZERO; VECTORS], [f64x2::ZERO; VECTORS]);
            for &force in forces {
                bank.advance([f64x2::splat(force); VECTORS]);
                for i in 0..VECTORS {
                    level[i] = level[i].fast_max(bank.level[i].abs());
                    if VELOCITY {
                        difference[i] = difference[i].fast_max(bank.difference[i].abs());
                    }
                }
            }
            let bound = std::array::from_fn(|i| per_level[i] * level[i] + per_difference[i] * difference[i]);
            blocks.push(Block { state, bound });
        }
    }

    /// Bounds for oscillators that mostly follow the ground: that part, plus the ringing that each kink in the force
    /// sets off. The ringing is carried as the state's second derivative.
    fn bound_stiff(&self, oscillators: &[Oscillator], kind: ResponseKind, blocks: &mut Vec<Block>) {
        let lanes = |value: &dyn Fn(&Oscillator) -> f64| -> [f64x2; VECTORS] { spread(oscillators, value) };
        let (turn_re, turn_im) = (lanes(&|o| o.lambda.re), lanes(&|o| o.lambda.im));
        let per_force = lanes(&|o| mix(kind, o.damping).0);
        let per_slope = lanes(&|o| {
            let (of_displacement, of_velocity) = mix(kind, o.damping);
            (of_velocity - 2.0 * o.damping * of_displacement).abs() / o.theta
        });
        let per_ringing = lanes(&|o| gauge(*o, kind).weight.norm() / (o.theta * o.theta));
        let mut slope = self.forces[1] - self.forces[0];
        let (mut re, mut im) = (lanes(&|o| o.mu.re * self.forces[0] + slope), lanes(&|o| o.mu.im * self.forces[0]));
        for (index, &(force, change)) in self.block_peaks.iter().enumerate() {
            let state = [re, im];
            let mut ringing: [f64x2; VECTORS] = std::array::from_fn(|i| re[i] * re[i] + im[i] * im[i]);
            for pair in self.forces[(index * BLOCK + 1).min(self.forces.len())..].windows(2).take(BLOCK) {
                let kink = f64x2::splat(pair[1] - pair[0] - slope + 1e-60);
                slope = pair[1] - pair[0];
                for i in 0..VECTORS {
                    (re[i], im[i]) =
                        (turn_re[i] * re[i] + kink - turn_im[i] * im[i], turn_re[i] * im[i] + turn_im[i] * re[i]);
                    ringing[i] = ringing[i].fast_max(re[i] * re[i] + im[i] * im[i]);
                }
            }
            let bound = std::array::from_fn(|i| {
                per_force[i] * force + per_slope[i] * change + per_ringing[i] * ringing[i].sqrt()
            });
            blocks.push(Block { state, bound });
        }
    }

    /// Solves each oscillator's most promising block, and then any other whose bound is above what it has found.
    fn peaks(&self, gauges: &[Gauge], blocks: &[Block], stiff: bool) -> Vec<f64> {
        let (mut highest, mut first) = ([f64x2::ZERO; VECTORS], [f64x2::ZERO; VECTORS]);
        for (index, block) in blocks.iter().enumerate() {
            for i in 0..VECTORS {
                first[i] = block.bound[i].simd_gt(highest[i]).select(f64x2::splat(index as f64), first[i]);
                highest[i] = highest[i].fast_max(block.bound[i]);
            }
        }
        let solve = |lane: usize, index: usize, floor: f64| {
            let saved = blocks[index].state.each_ref().map(|vectors| lane_of(vectors, lane));
            self.solve(&gauges[lane], index, saved, stiff, floor)
        };
        let mut tops = [f64x2::splat(f64::INFINITY); VECTORS];
        for (lane, gauge) in gauges.iter().enumerate() {
            let top = solve(lane, lane_of(&first, lane) as usize, 0.0);
            // The control points before the first sample belong to no block.
            let unbounded_start = !stiff && 4.0 * gauge.oscillator.theta * self.forces[0].abs() > top;
            tops[lane / 2].as_mut_array()[lane % 2] = if unbounded_start { solve(lane, 0, top) } else { top };
        }
        for (index, block) in blocks.iter().enumerate() {
            let mut above =
                (0..VECTORS).fold(0, |bits, i| bits | block.bound[i].simd_gt(tops[i]).to_bitmask() << (2 * i));
            while above != 0 {
                let lane = above.trailing_zeros() as usize;
                above &= above - 1;
                if index != lane_of(&first, lane) as usize {
                    tops[lane / 2].as_mut_array()[lane % 2] = solve(lane, index, lane_of(&tops, lane));
                }
            }
        }
        (0..gauges.len()).map(|lane| lane_of(&tops, lane)).collect()
    }

    /// The exact peak in one block, from the state that was saved at its start, or `floor` if that is larger.
    fn solve(&self, gauge: &Gauge, index: usize, saved: [f64; 2], stiff: bool, floor: f64) -> f64 {
        // A control point shapes the response from one step before its sample to three after.
        let (first, last) = if stiff {
            (index * BLOCK, (index + 1) * BLOCK)
        } else {
            ((index * BLOCK).saturating_sub(1), (index + 1) * BLOCK + 2)
        };
        let forces = &self.forces[first..self.forces.len().min(last + 1)];
        let Oscillator { mu, lambda, phi1, phi2, .. } = gauge.oscillator;
        let state = match saved {
            _ if index == 0 || forces.len() < 2 => Complex::ZERO,
            [re, im] if stiff => ((Complex::new(re, im) - (forces[1] - forces[0])) / mu - forces[0]) / mu,
            [level, difference] => {
                let filtered = difference - (mu * phi1).conj() * (level - difference);
                phi2 * forces[0] + phi1 * phi1 * (filtered - forces[0]) / lambda
            }
        };
        gauge.peak(state, forces, floor)
    }
}
