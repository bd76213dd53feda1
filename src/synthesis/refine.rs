//! Brings a motion onto its target, in stages of L-BFGS on an ever sharper cost.
//!
//! The first stages use a coarse set of control periods. After each later one the whole fine grid is read, and
//! control periods are added at the notches and humps that remain. No rule here looks at a clock.

use super::basis::Basis;
use super::cost::{Cost, Stage};
use super::draft;
use super::grid::{FINE, Grid};
use super::lbfgs::Lbfgs;
use super::probes::Bench;
use super::progress::Reporter;
use super::target::Target;
use crate::Result;
use crate::motion::constraints::Constraints;
use crate::motion::fourier::Fourier;
use crate::series::{look_up, peak};
use num_complex::Complex64 as Complex;

const EVALUATIONS_A_STAGE: usize = 25;
const COARSE_STAGES: usize = 4;
/// A start is given up when this many stages have not lowered its misfit by a twentieth.
const PATIENCE: usize = 5;
/// The stages that one component may take over all its starts: while it passes, and while it does not.
const STAGES: (usize, usize) = (45, 90);

/// Where a motion may be changed, and how large it may be, sample by sample.
pub(super) struct Room<'a> {
    pub envelope: &'a [f64],
    pub ceiling: &'a [f64],
    /// The share of the peak that some other swing should reach.
    pub runner_up: f64,
    pub constraints: &'a Constraints,
    /// Whether a motion meets its criteria other than the misfit.
    pub sound: &'a dyn Fn(&[f64]) -> bool,
}

pub(super) struct Start {
    pub motion: Vec<f64>,
    /// It was fitted before and has only been nudged, so the coarse stages are skipped.
    pub close: bool,
}

/// A motion scaled to its peak.
struct Candidate {
    motion: Vec<f64>,
    misfit: f64,
    sound: bool,
}

impl Candidate {
    fn score(&self) -> f64 {
        self.misfit * if self.sound { 1.0 } else { 3.0 } + if self.sound { 0.0 } else { 0.1 }
    }
}

pub(super) struct Fitter<'a> {
    target: &'a Target,
    grid: Grid,
    bench: Bench,
    pub fourier: Fourier,
    /// The target's own amplitude at each frequency of `fourier`.
    pub amplitudes: Vec<f64>,
}

impl<'a> Fitter<'a> {
    /// `padding` is the silence, in samples, that keeps the end of the motion from wrapping round to its start.
    pub fn new(target: &'a Target, samples: usize, padding: usize) -> Result<Self> {
        let fourier = Fourier::holding(samples + padding);
        let amplitudes = draft::amplitudes(target, fourier.length())?;
        Ok(Self { target, grid: Grid::new(target)?, bench: Bench::new(samples), fourier, amplitudes })
    }

    /// The time after which the series of `fourier` repeats, s.
    pub fn series_duration(&self) -> f64 {
        self.fourier.length() as f64 * self.target.dt
    }

    /// B.0.8's correction: each coefficient times the target over the motion's spectrum at its period. The ratio is
    /// averaged over `smoothing` control periods on each side.
    pub fn correct(&mut self, motion: &[f64], coefficients: &mut [Complex], smoothing: usize) {
        let indices: Vec<usize> = (0..FINE).step_by(9).collect();
        self.bench.load(motion, self.target.unit());
        let logs: Vec<f64> =
            self.grid.ratios(&mut self.bench, &indices).iter().map(|ratio| ratio.max(1e-3).ln()).collect();
        let mean = |near: &[f64]| (near.iter().sum::<f64>() / near.len() as f64).exp();
        let ratios: Vec<f64> = (0..logs.len())
            .map(|i| mean(&logs[i.saturating_sub(smoothing)..logs.len().min(i + smoothing + 1)]))
            .collect();
        let periods: Vec<f64> = indices.iter().map(|&index| self.grid.periods[index]).collect();
        for (index, coefficient) in coefficients.iter_mut().enumerate() {
            let period = self.series_duration() / (index + 1) as f64;
            // Outside the range the correction fades, so that it does not raise a record's noise.
            let inside = (period / self.target.range.0).min(self.target.range.1 / period).min(1.0);
            *coefficient /= look_up(&periods, &ratios, period).powf(inside * inside);
        }
    }

    /// The best motion that the starts lead to. `start` is asked for one after the other while the aim is missed.
    pub fn fit(
        &mut self,
        room: &Room,
        start: &mut dyn FnMut(&mut Self, usize) -> Option<Start>,
        reporter: &mut Reporter,
    ) -> Result<Vec<f64>> {
        let mut best = Candidate { motion: Vec::new(), misfit: f64::INFINITY, sound: false };
        let mut stages = 0;
        for attempt in 0.. {
            let allowed = if best.sound && best.misfit < self.target.tolerance - 0.002 { STAGES.0 } else { STAGES.1 };
            let done = best.sound && best.misfit <= self.target.aim;
            let Some(start) = (!done && stages + 2 * COARSE_STAGES < allowed).then(|| start(self, attempt)).flatten()
            else {
                break;
            };
            stages += self.descend(room, start, allowed - stages, &mut best, reporter)?;
        }
        reporter.next_fit();
        Ok(best.motion)
    }

    /// Works on one start until it meets the aim or stalls. Returns the stages taken.
    fn descend(
        &mut self,
        room: &Room,
        start: Start,
        stages: usize,
        best: &mut Candidate,
        reporter: &mut Reporter,
    ) -> Result<usize> {
        let Self { target, grid, bench, fourier, amplitudes } = self;
        let aim = target.aim;
        // Slightly larger steps at high frequencies even out how fast the periods converge.
        let tilt = |index: usize| ((index + 1) as f64 / (fourier.length() as f64 * target.dt)).max(0.16).powf(0.15);
        let amplitudes = amplitudes.iter().enumerate().map(|(index, size)| size * tilt(index)).collect();
        let mut basis =
            Basis { start: start.motion, envelope: room.envelope, amplitudes, constraints: room.constraints, fourier };
        let mut solver = Lbfgs::new(basis.origin());
        let mut controls = Controls { added: Vec::new(), weights: vec![1.0; grid.size()] };
        let mut by_sample = vec![0.0; room.envelope.len()];
        let everything: Vec<usize> = (0..grid.size()).collect();
        let shown: Vec<usize> = (0..FINE).step_by(9).collect();
        let mut scores: Vec<f64> = Vec::new();
        let (mut knee, mut firmness) = (0.1, 1.0);

        let first = if start.close { 2 * COARSE_STAGES } else { 0 };
        for (taken, number) in (first..first + stages).enumerate() {
            let coarse = number < COARSE_STAGES;
            let mut motion = basis.motion(&solver.point);
            let scale = target.peak().filter(|_| !coarse).map_or(1.0, |wanted| wanted / peak(&motion));
            bench.load(&motion, target.unit());
            let ratios = grid.ratios(bench, if coarse { &shown } else { &everything });
            let misfit = ratios.iter().fold(0.0, |worst: f64, ratio| worst.max((scale * ratio - 1.0).abs()));

            let [periods, wanted] =
                [&grid.periods, &grid.wanted].map(|all| shown.iter().map(|&index| all[index]).collect::<Vec<_>>());
            let reached: Vec<f64> =
                ratios.iter().step_by(if coarse { 1 } else { 9 }).zip(&wanted).map(|(ratio, sa)| ratio * sa).collect();
            let share = if coarse { 0.12 * number as f64 } else { 0.5 + 0.5 * (aim / misfit).min(1.0).powi(2) };
            reporter.report(share, misfit, &periods, &reached, &wanted)?;

            if !coarse {
                motion.iter_mut().for_each(|sample| *sample *= scale);
                let candidate = Candidate { sound: (room.sound)(&motion), motion, misfit };
                let done = candidate.sound && misfit <= aim;
                if !candidate.sound || (scale - 1.0).abs() > 0.15 * aim {
                    firmness = f64::min(2.0 * firmness, 30.0);
                }
                scores.push(candidate.score().min(scores.last().copied().unwrap_or(f64::INFINITY)));
                if candidate.score() < best.score() || best.motion.is_empty() {
                    *best = candidate;
                }
                let stalled =
                    scores.len() > PATIENCE && scores[scores.len() - 1] > 0.95 * scores[scores.len() - 1 - PATIENCE];
                if done || stalled || taken + 1 == stages {
                    return Ok(taken + 1);
                }
                controls.adapt(&ratios, aim);
                knee = 0.5 * misfit.max(aim) as f32;
            }

            let mut indices = [grid.spread(if coarse { 10.0 } else { 8.0 }), controls.added.clone()].concat();
            indices.sort_unstable();
            indices.dedup();
            let stage = Stage {
                sharpness: (14.0 * 1.7_f64.powi(number.min(20) as i32)).min(8.0 / aim) as f32,
                dead_band: if coarse { 0.0 } else { 0.5 * aim as f32 },
                knee: if number == 0 { f32::INFINITY } else { knee },
                firmness,
            };
            let weights = indices.iter().map(|&index| controls.weights[index]).collect();
            let cost = Cost { target, stage, groups: grid.groups(&indices), weights, room };
            let enough = if coarse || misfit <= aim { 0.0 } else { 0.95 * aim };
            solver.descend(EVALUATIONS_A_STAGE, |unknowns, gradient| {
                let (value, misfit) = cost.evaluate(bench, &basis.motion(unknowns), &mut by_sample);
                basis.pull_back(&mut by_sample, gradient);
                (value, misfit < enough)
            });
        }
        Ok(stages)
    }
}

/// The control periods beyond the even spread, and the weight of every period.
struct Controls {
    added: Vec<usize>,
    weights: Vec<f32>,
}

impl Controls {
    fn adapt(&mut self, ratios: &[f64], aim: f64) {
        let misfits: Vec<f64> = ratios.iter().map(|ratio| (ratio - 1.0).abs() / aim).collect();
        self.added.retain(|&index| misfits[index] > 0.3);
        let crests =
            misfits.windows(3).zip(1..).filter(|(near, _)| near[1] > 0.9 && near[1] >= near[0] && near[1] >= near[2]);
        self.added.extend(crests.map(|(_, index): (_, usize)| index));
        for (weight, misfit) in self.weights.iter_mut().zip(misfits) {
            *weight = (*weight * (misfit / 0.8).clamp(1.0, 3.0).sqrt() as f32).min(30.0);
        }
    }
}
