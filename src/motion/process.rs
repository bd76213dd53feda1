//! Scaling, trimming, resampling, filtering and baseline correction.

use super::constraints::{Constraints, dot};
use super::fourier::Fourier;
use super::{Motion, integrate, wording};
use crate::error::{in_range, positive};
use crate::working::Working;
use crate::{Error, Note, Result, Series, limits};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Baseline {
    /// Removes the mean acceleration.
    Mean,
    /// Removes the cubic acceleration whose displacement best fits the record's.
    Polynomial,
    /// The same, and then brings the end velocity and displacement to zero.
    AtRest,
}

/// Applied in the order of the fields. The record itself is not touched, so leaving an option out undoes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct Processing {
    /// The part that is kept, s.
    pub start: Option<f64>,
    pub end: Option<f64>,
    /// Corner frequencies of zero-phase Butterworth filters of order 4, Hz.
    pub high_pass: Option<f64>,
    pub low_pass: Option<f64>,
    /// A new step. For a longer one, what it cannot carry is filtered out first.
    pub dt: Option<f64>,
    /// `polynomial` after a high-pass filter, unless given.
    pub baseline: Option<Baseline>,
    pub scale: Option<f64>,
    /// Instead of `scale`: the peak to scale to, m/s².
    pub peak: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProcessedMotion {
    #[serde(flatten)]
    pub motion: Motion,
    /// What was done.
    pub notes: Vec<Note>,
}

pub fn process_motion(motion: &Motion, options: Processing) -> Result<ProcessedMotion> {
    motion.validate().map_err(|error| error.within("motion"))?;
    let mut working = Working::default();
    let mut motion = trim(motion, options, &mut working)?;
    filter(&mut motion, options, &mut working)?;
    if let Some(dt) = options.dt.filter(|&dt| dt != motion.dt) {
        resample(&mut motion, dt, &mut working)?;
    }
    // A zero-phase filter rings before the first sample. Cutting that off leaves a drift.
    if let Some(baseline) = options.baseline.or(options.high_pass.map(|_| Baseline::Polynomial)) {
        correct_baseline(&mut motion, baseline, &mut working);
    }
    let factor = match (options.scale, options.peak) {
        (Some(_), Some(_)) => return Err(Error::invalid("peak", wording::scale_and_peak())),
        (Some(scale), None) => Some(in_range("scale", wording::scale(), scale, -1e6..=1e6)?),
        (None, Some(_)) if motion.peak() < 1e-30 => return Err(Error::invalid("peak", wording::silent())),
        (None, Some(peak)) => {
            Some(in_range("peak", crate::spectrum::wording::peak_in_metres(), peak, 1e-6..=50.0)? / motion.peak())
        }
        (None, None) => None,
    };
    if let Some(factor) = factor {
        motion = motion.scaled(factor);
        working.info(wording::scaled(factor));
    }
    Ok(ProcessedMotion { motion, notes: working.notes })
}

fn trim(motion: &Motion, options: Processing, working: &mut Working) -> Result<Motion> {
    let (dt, duration) = (motion.dt, motion.duration());
    let start = in_range("start", wording::start(), options.start.unwrap_or(0.0), 0.0..=(duration - dt).max(0.0))?;
    let end = in_range(
        "end",
        wording::end(),
        options.end.map_or(duration, |end| if end > duration { duration } else { end }),
        (start + dt).min(duration)..=duration,
    )?;
    let first = ((start / dt).round() as usize).min(motion.acceleration.len() - 2);
    let last = ((end / dt).round() as usize).clamp(first + 1, motion.acceleration.len() - 1);
    let kept = Motion {
        acceleration: Series(motion.acceleration[first..=last].to_vec()),
        name: motion.name.clone(),
        ..*motion
    };
    if kept.acceleration.len() < motion.acceleration.len() {
        working.info(wording::trimmed(first as f64 * dt, last as f64 * dt));
        if motion.acceleration[first].abs().max(motion.acceleration[last].abs()) > 0.1 * kept.peak() {
            working.warn(wording::cut_in_strong_part());
        }
    }
    Ok(kept)
}

/// Multiplies each frequency by its gain. `padding` is the silence, s, into which the filter may ring.
fn shape(motion: &mut Motion, padding: f64, gain: impl Fn(f64) -> f64) {
    let count = motion.acceleration.len();
    let mut fourier =
        Fourier::holding(count + ((padding / motion.dt) as usize).clamp(64, 4 * count.clamp(64, 250_000)));
    let length = fourier.length() as f64;
    // The transform has no place for the mean, which passes as a frequency of zero would.
    let mean = motion.acceleration.iter().sum::<f64>() / length * gain(0.0);
    let bins = fourier.analyse(motion.acceleration.iter().copied()).to_vec();
    let filtered =
        bins.iter().zip(1..).map(|(bin, k): (_, u32)| bin * (2.0 / length * gain(f64::from(k) / (length * motion.dt))));
    motion.acceleration = fourier.sum(filtered)[..count].iter().map(|sample| sample + mean).collect();
}

fn filter(motion: &mut Motion, options: Processing, working: &mut Working) -> Result<()> {
    let nyquist = 0.5 / motion.dt;
    let high = options
        .high_pass
        .map(|corner| in_range("highPass", wording::high_pass(), corner, 0.001..=nyquist))
        .transpose()?;
    let low = options
        .low_pass
        .map(|corner| in_range("lowPass", wording::low_pass(), corner, high.map_or(0.01, |high| 1.2 * high)..=nyquist))
        .transpose()?;
    let Some(slowest) = high.or(low) else { return Ok(()) };
    let butterworth = |ratio: f64| 1.0 / (1.0 + ratio.powi(8)).sqrt();
    shape(motion, 6.0 / slowest, |frequency| {
        high.map_or(1.0, |high| butterworth(high / frequency)) * low.map_or(1.0, |low| butterworth(frequency / low))
    });
    for note in [high.map(wording::high_passed), low.map(wording::low_passed)].into_iter().flatten() {
        working.info(note);
    }
    Ok(())
}

fn resample(motion: &mut Motion, dt: f64, working: &mut Working) -> Result<()> {
    positive("dt", wording::step(), dt)?;
    in_range("dt", wording::step(), dt, 1e-6..=motion.duration().min(1.0))?;
    let count = (motion.duration() / dt + 1e-6).min(1e9) as usize + 1;
    limits::at_most("dt", limits::samples, count, limits::SAMPLES)?;
    working.info(wording::resampled(motion.dt, dt));
    if dt > motion.dt {
        shape(motion, 100.0 * dt, |frequency| crate::series::interpolate(frequency * dt, (0.45, 1.0), (0.5, 0.0)));
        working.info(wording::band_limited(0.45 / dt));
    }
    let old = &motion.acceleration;
    let at = |i: usize| {
        let place = i as f64 * dt / motion.dt;
        let left = (place as usize).min(old.len() - 2);
        old[left] + (old[left + 1] - old[left]) * (place - left as f64).min(1.0)
    };
    (motion.acceleration, motion.dt) = ((0..count).map(at).collect(), dt);
    Ok(())
}

fn correct_baseline(motion: &mut Motion, baseline: Baseline, working: &mut Working) {
    let samples = &mut motion.acceleration.0;
    let count = samples.len();
    if baseline == Baseline::Mean {
        let mean = samples.iter().sum::<f64>() / count as f64;
        samples.iter_mut().for_each(|sample| *sample -= mean);
        return working.info(wording::mean_removed(mean));
    }
    // Least squares by Gram-Schmidt, on a thousand or so instants of the displacement.
    let path = |samples: &[f64]| -> Vec<f64> {
        integrate(&integrate(samples, 1.0), 1.0).into_iter().step_by(count / 1000 + 1).collect()
    };
    let polynomial = |terms: [f64; 4]| {
        (0..count).map(move |i| terms.iter().rev().fold(0.0, |sum, term| sum * i as f64 / count as f64 + term))
    };
    let mut basis: Vec<([f64; 4], Vec<f64>)> = Vec::new();
    let project = |basis: &[([f64; 4], Vec<f64>)], terms: &mut [f64; 4], rest: &mut [f64]| {
        for (own_terms, own_path) in basis {
            let share = dot(own_path, rest) / dot(own_path, own_path);
            rest.iter_mut().zip(own_path).for_each(|(rest, own)| *rest -= share * own);
            terms.iter_mut().zip(own_terms).for_each(|(term, own)| *term -= share * own);
        }
    };
    for power in 0..4.min(count / 4) {
        let mut terms = std::array::from_fn(|i| f64::from(i == power));
        let mut rest = path(&polynomial(terms).collect::<Vec<_>>());
        project(&basis, &mut terms, &mut rest);
        basis.push((terms, rest));
    }
    let mut correction = [0.0; 4];
    project(&basis, &mut correction, &mut path(samples));
    samples.iter_mut().zip(polynomial(correction)).for_each(|(sample, correction)| *sample += correction);
    working.info(wording::drift_removed());
    if baseline == Baseline::AtRest {
        let window: Vec<f64> =
            (0..count).map(|i| (std::f64::consts::PI * i as f64 / (count - 1) as f64).sin().powi(2)).collect();
        Constraints::at_rest(&window).enforce(samples);
        working.info(wording::brought_to_rest());
    }
}
