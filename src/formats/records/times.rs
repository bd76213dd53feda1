//! A column of times: its step, however it was rounded in print, or even samples where it has none.

use super::scan::unreadable;
use super::wording;
use crate::motion::oscillator::larger;
use crate::series::look_up;
use crate::{Result, Text, limits};

/// The step of evenly spaced times, allowing for how they were rounded in print.
pub(super) fn even_step(times: &[f64]) -> Option<f64> {
    let mean = (times.last()? - times[0]) / (times.len() - 1) as f64;
    if !(mean > 0.0 && mean.is_finite()) {
        return None;
    }
    step_in_coarse_print(times, mean).or_else(|| step_in_fine_print(times, mean))
}

fn off_whole(value: f64) -> f64 {
    (value - value.round()).abs()
}

fn rounded(step: f64, digits: usize) -> f64 {
    format!("{step:.*e}", digits - 1).parse().unwrap_or(step)
}

/// The steps that people and recorders choose, the roundest first.
fn round_steps(step: f64) -> [f64; 3] {
    [rounded(step, 1), rounded(step, 2), 1.0 / (1.0 / step).round()]
}

fn step_in_fine_print(times: &[f64], step: f64) -> Option<f64> {
    let printed =
        [0.01, 0.001, 0.0001].into_iter().find(|grain| times.iter().all(|time| off_whole(time / grain) < 1e-4));
    // Times that are exact in print leave no excuse for a missing row.
    let slack = printed.filter(|grain| off_whole(step / grain) > 0.05 && times.len() >= 20).unwrap_or(0.0);
    let miss = |step: f64| {
        times.iter().enumerate().map(|(i, time)| (time - times[0] - i as f64 * step).abs()).fold(0.0, larger)
    };
    let own_miss = miss(step);
    if own_miss > slack + 0.05 * step {
        return None;
    }
    // The roundest step that explains the times about as well.
    let fits = |candidate: &f64| {
        miss(*candidate) <= 2.0 * own_miss + 1e-9 * step * times.len() as f64 && candidate.is_finite()
    };
    Some(round_steps(step).into_iter().chain([rounded(step, 4), rounded(step, 10)]).find(fits).unwrap_or(step))
}

/// Times with so many significant digits, which grow coarser as they grow, or with fewer decimals than the step.
/// Every one must be a multiple of a round step, rightly rounded.
fn step_in_coarse_print(times: &[f64], mean: f64) -> Option<f64> {
    let decade = |time: f64| 10_f64.powf((time.abs().max(1e-9).log10() + 1e-12).floor());
    let finest = grain(times, &|_| 1.0)?;
    let share = grain(times, &decade)?.min(0.01);
    let grain_at = |time: f64| finest.max(share * decade(time));
    let coarsest = grain_at(times[times.len() - 1]);
    if times.len() < 20 || coarsest < 1.5 * finest.min(mean) {
        return None;
    }
    let (mut least, mut most) = (0.0_f64, f64::INFINITY);
    for (i, &time) in times.iter().enumerate().skip(1) {
        let slack = 0.5001 * grain_at(time);
        least = least.max((time - times[0] - slack) / i as f64);
        most = most.min((time - times[0] + slack) / i as f64);
    }
    let is_narrow = most - least < 0.1 * mean;
    round_steps((least + most) / 2.0).into_iter().find(|step| is_narrow && (least..=most).contains(step))
}

/// The largest power of ten, up to 1, such that every time is a whole multiple of that share of its `scale`.
fn grain(times: &[f64], scale: &dyn Fn(f64) -> f64) -> Option<f64> {
    let mut grain = 1.0;
    for &time in times {
        while off_whole(time / scale(time) / grain) > 1e-6 {
            grain = Some(grain / 10.0).filter(|grain| *grain > 5e-8)?;
        }
    }
    Some(grain)
}

/// Whether times that are too coarse to give a step are what this step gives.
pub(super) fn agree_with(times: &[f64], step: f64) -> bool {
    let repeat = times.windows(2).filter(|pair| pair[0] == pair[1]).count() > times.len() / 3;
    let grain = times.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, larger);
    repeat && times.iter().enumerate().all(|(i, time)| (time - times[0] - i as f64 * step).abs() <= 0.5001 * grain)
}

/// Past this many samples for each that the file has, a record would be mostly our invention.
const MOST_INTERPOLATED: usize = 50;

/// The values at an even step, that step, and the warning to give.
pub(super) fn resample(times: &[f64], values: &[f64]) -> Result<(Vec<f64>, f64, Text)> {
    let mut gaps: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    if let Some(at) = gaps.iter().position(|gap| gap.is_nan() || *gap < 0.0) {
        return Err(unreadable(wording::time_runs_back(times[at], times[at + 1])));
    }
    gaps.sort_by(f64::total_cmp);
    if gaps[gaps.len() / 20] == 0.0 {
        return Err(unreadable(wording::times_repeat()));
    }
    let (usual, widest) = (gaps[gaps.len() / 2], gaps[gaps.len() - 1]);
    let step = [0.02, 0.01, 0.005, 0.004, 0.002].into_iter().find(|step| *step <= usual * 1.001).unwrap_or(0.001);
    let count = ((times[times.len() - 1] - times[0]) / step + 1e-6).min(1e9) as usize + 1;
    limits::at_most("", limits::samples, count, limits::SAMPLES)?;
    if count > MOST_INTERPOLATED * times.len() {
        return Err(unreadable(wording::times_far_apart(widest)));
    }
    let even = (0..count).map(|i| look_up(times, values, times[0] + i as f64 * step)).collect();
    Ok((even, step, wording::resampled(gaps[0], widest, step)))
}
