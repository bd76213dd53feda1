//! Control oscillators: their peaks under a trial motion, and the gradient of a cost of those peaks.
//!
//! This runs the kernel in `f32`, which is twice as fast and good to about 0.1 %. Results are judged in `f64`.

use crate::motion::kernel::{Bank, Lanes, VECTORS, spread, stiffness};
use crate::motion::oscillator::Oscillator;
use num_complex::Complex64 as Complex;
use wide::f32x4;

pub(super) const GROUP: usize = VECTORS * f32x4::COUNT;
const BLOCK: usize = 16;
/// Rows of zeros before the first sample, so that a peak's five taps always exist.
const LEAD: usize = 2;
/// Instants tried around a control point, a twelfth of a step apart: 48 a cycle at the shortest period.
const INSTANTS: usize = 16;
/// Fed where there is no force, to keep a decaying response away from slow subnormal numbers.
const TRICKLE: f32 = 1e-20;

type Row = [f32x4; VECTORS];

/// One oscillator with its target.
pub(super) struct Probe {
    oscillator: Oscillator,
    /// The spline weights that turn five control points into the response, over the target, at each instant.
    taps: [[f32x4; INSTANTS / 4]; 5],
    /// The response over the target is at most this times the largest control point.
    gain: f32,
}

impl Probe {
    /// `target` is the pseudo-acceleration, in the unit of the trial motions.
    pub fn new(period: f64, damping: f64, dt: f64, target: f64) -> Self {
        let oscillator = Oscillator::new(period, damping, dt);
        // The forces that the filter turns into a single control point, and the response to them.
        let forces = [0.0, 1.0, -2.0 * oscillator.lambda.re, oscillator.lambda.norm_sqr(), 0.0];
        let mut states = [Complex::ZERO; 4];
        for i in 1..4 {
            states[i] = oscillator.advance(states[i - 1], forces[i - 1], forces[i]);
        }
        let scale = oscillator.theta.powi(2) / oscillator.mu.im / target;
        let mut spline = [0.0; 48];
        for twelfth in 0..12 {
            let part = oscillator.partway((twelfth as f64 + 0.5) / 12.0);
            for step in 0..4 {
                spline[12 * step + twelfth] = scale * part(states[step], forces[step], forces[step + 1]).im;
            }
        }
        let weight =
            |tap: usize, instant: usize| spline.get((40 + instant).wrapping_sub(12 * tap)).copied().unwrap_or(0.0);
        let taps = std::array::from_fn(|tap| std::array::from_fn(|i| f32x4::from_fn(|lane| weight(tap, 4 * i + lane))));
        Self { oscillator, taps, gain: (stiffness(&oscillator) / target) as f32 }
    }
}

/// The top of one swing of an oscillator.
#[derive(Clone, Copy)]
pub(super) struct Peak {
    /// The response over the target.
    pub ratio: f32,
    /// The cost's derivative by `ratio`, for the caller to set.
    pub slope: f32,
    sign: f32,
    row: u32,
}

/// Buffers for running groups of probes on motions of one length.
pub(super) struct Bench {
    samples: usize,
    forces: Vec<f32>,
    levels: Vec<Row>,
    block_tops: Vec<Row>,
    kicks: Vec<Row>,
    gradient: Vec<f32x4>,
    pub peaks: [Vec<Peak>; GROUP],
}

impl Bench {
    pub fn new(samples: usize) -> Self {
        let padded = (samples + 2).next_multiple_of(BLOCK);
        Self {
            samples,
            forces: vec![0.0; padded],
            levels: vec![[f32x4::ZERO; VECTORS]; LEAD + padded + 2],
            block_tops: vec![[f32x4::ZERO; VECTORS]; padded / BLOCK],
            kicks: vec![[f32x4::splat(TRICKLE); VECTORS]; LEAD + padded + 2],
            gradient: vec![f32x4::ZERO; LEAD + padded + 2],
            peaks: Default::default(),
        }
    }

    /// The motion is divided by `unit`, which keeps any size of earthquake inside the range of `f32`.
    pub fn load(&mut self, motion: &[f64], unit: f64) {
        for (force, &sample) in self.forces.iter_mut().zip(motion) {
            *force = (sample / unit) as f32 + TRICKLE;
        }
        self.gradient.fill(f32x4::ZERO);
    }

    /// Runs the kernel, keeps its levels, and returns the largest of each probe.
    #[inline(never)]
    fn run(&mut self, group: &Group) -> Row {
        let mut bank = group.bank;
        let mut tops = [f32x4::ZERO; VECTORS];
        let blocks = self.forces.as_chunks::<BLOCK>().0.iter().zip(self.levels[LEAD..].as_chunks_mut::<BLOCK>().0);
        for ((forces, levels), block_top) in blocks.zip(&mut self.block_tops) {
            let mut top = [f32x4::ZERO; VECTORS];
            for (&force, level) in forces.iter().zip(levels) {
                bank.advance([f32x4::splat(force); VECTORS]);
                *level = bank.level;
                top = std::array::from_fn(|i| top[i].fast_max(bank.level[i].abs()));
            }
            *block_top = top;
            tops = std::array::from_fn(|i| tops[i].fast_max(top[i]));
        }
        tops
    }

    /// Fills `peaks` with each probe's swings that exceed `ceiling`, or that come within `share` of its highest.
    pub fn find_peaks(&mut self, group: &Group, ceiling: f32, share: f32) {
        let tops = self.run(group);
        self.peaks.iter_mut().for_each(Vec::clear);
        let last_row = LEAD + self.samples - 2;
        for (vector, top) in tops.into_iter().enumerate().take(group.probes.len().div_ceil(4)) {
            let floor = (ceiling / group.gain[vector]).fast_min(share * top) * group.slack[vector];
            for block in 0..self.block_tops.len() {
                if !self.block_tops[block][vector].simd_ge(floor).any() {
                    continue;
                }
                let first = LEAD + block * BLOCK;
                let rows = &self.levels[first - 1..first + BLOCK + 1];
                let mut turns = 0_u64;
                for i in 0..BLOCK {
                    let [before, level, after] = [rows[i][vector], rows[i + 1][vector], rows[i + 2][vector]];
                    let turning = ((level - before) * (after - level)).simd_le(f32x4::ZERO);
                    turns |= u64::from((turning & level.abs().simd_ge(floor)).to_bitmask()) << (4 * i);
                }
                while turns != 0 {
                    let bit = turns.trailing_zeros() as usize;
                    turns &= turns - 1;
                    if first + bit / 4 < last_row {
                        self.add_peak(group, 4 * vector + bit % 4, first + bit / 4);
                    }
                }
            }
            // A response that is still rising when the motion ends peaks there.
            for lane in 4 * vector..4 * vector + 4 {
                if self.peaks[lane].is_empty() || self.level(last_row, lane).abs() >= floor.as_array()[lane % 4] {
                    self.add_peak(group, lane, last_row);
                }
            }
        }
    }

    #[inline(always)]
    fn level(&self, row: usize, lane: usize) -> f32 {
        self.levels[row][lane / 4].as_array()[lane % 4]
    }

    /// The response around a control point, with the sign that makes it positive.
    #[inline(always)]
    fn around(&self, probe: &Probe, lane: usize, row: usize, sign: f32) -> [f32x4; INSTANTS / 4] {
        let rows = &self.levels[row - 2..row + 3];
        let mut values = [f32x4::ZERO; INSTANTS / 4];
        for (taps, row) in probe.taps.iter().zip(rows) {
            let level = f32x4::splat(sign * row[lane / 4 % VECTORS].as_array()[lane % 4]);
            values = std::array::from_fn(|i| values[i] + taps[i] * level);
        }
        values
    }

    #[inline(always)]
    fn add_peak(&mut self, group: &Group, lane: usize, row: usize) {
        let Some(probe) = group.probes.get(lane) else { return };
        let sign = 1.0_f32.copysign(self.level(row, lane));
        let ratio = highest(self.around(probe, lane, row, sign));
        let peak = Peak { ratio, slope: 0.0, sign, row: row as u32 };
        match self.peaks[lane].last_mut() {
            // Ripples on one swing count once.
            Some(last) if last.sign == sign && f64::from(peak.row - last.row) * probe.oscillator.theta < 2.0 => {
                if ratio > last.ratio {
                    *last = peak;
                }
            }
            _ => self.peaks[lane].push(peak),
        }
    }

    /// Adds the gradient that the peaks' slopes stand for: the same filter, run backwards and kicked at the peaks.
    #[inline(never)]
    pub fn pull_back(&mut self, group: &Group) {
        let (mut latest, mut earliest) = (0, usize::MAX);
        for (lane, probe) in group.probes.iter().enumerate() {
            for peak in self.peaks[lane].iter().filter(|peak| peak.slope != 0.0) {
                let row = peak.row as usize;
                let values = self.around(probe, lane, row, peak.sign);
                let found = (0..INSTANTS / 4)
                    .fold(0, |bits, i| bits | values[i].simd_eq(f32x4::splat(peak.ratio)).to_bitmask() << (4 * i));
                let instant = found.trailing_zeros() as usize % INSTANTS;
                for (taps, kicks) in probe.taps.iter().zip(&mut self.kicks[row - 2..row + 3]) {
                    kicks[lane / 4].as_mut_array()[lane % 4] +=
                        peak.slope * peak.sign * taps[instant / 4].as_array()[instant % 4];
                }
                (latest, earliest) = (latest.max(row + 3), earliest.min(row - 2));
            }
        }
        if latest == 0 {
            return;
        }
        let span = earliest.saturating_sub(group.memory)..latest;
        let mut bank = group.bank;
        for (kick, sum) in self.kicks[span.clone()].iter_mut().zip(&mut self.gradient[span]).rev() {
            bank.advance(std::mem::replace(kick, [f32x4::splat(TRICKLE); VECTORS]));
            *sum += (bank.level[0] + bank.level[1]) + (bank.level[2] + bank.level[3]);
        }
    }

    /// The gradient by each sample, gathered since `load`.
    pub fn write_gradient(&self, by_sample: &mut [f64], unit: f64) {
        for (slope, lanes) in by_sample.iter_mut().zip(&self.gradient[LEAD..]) {
            let [a, b, c, d] = lanes.to_array();
            *slope = f64::from((a + b) + (c + d)) / unit;
        }
    }
}

#[inline(always)]
pub(super) fn top_ratio(peaks: &[Peak]) -> f32 {
    peaks.iter().fold(0.0, |top, peak| if peak.ratio > top { peak.ratio } else { top })
}

#[inline(always)]
fn highest([a, b, c, d]: [f32x4; 4]) -> f32 {
    let [a, b, c, d] = a.fast_max(b).fast_max(c.fast_max(d)).to_array();
    f32x4::from_array([a, b, a, b])
        .fast_max(f32x4::from_array([c, d, c, d]))
        .fast_max(f32x4::from_array([b, a, b, a]).fast_max(f32x4::from_array([d, c, d, c])))
        .to_array()[0]
}

/// Up to [`GROUP`] probes that run side by side.
pub(super) struct Group<'a> {
    pub probes: Vec<&'a Probe>,
    bank: Bank<f32x4>,
    gain: Row,
    /// How far under the largest control point that of the highest swing may lie.
    slack: Row,
    /// The steps after which every probe has forgotten a kick.
    memory: usize,
}

impl<'a> Group<'a> {
    pub fn new(probes: Vec<&'a Probe>) -> Self {
        let oscillators: Vec<Oscillator> = probes.iter().map(|probe| probe.oscillator).collect();
        Self {
            bank: Bank::at_rest(&oscillators),
            gain: spread(&probes, |probe| f64::from(probe.gain)),
            slack: spread(&oscillators, |oscillator| 0.995 / (1.0 + 0.15 * oscillator.theta.powi(2))),
            memory: oscillators.iter().map(|oscillator| (-7.0 / oscillator.mu.re) as usize).max().unwrap_or(0),
            probes,
        }
    }
}
