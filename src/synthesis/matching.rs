//! Fitting a real record to a target, with as little change as that takes.

use super::progress::{OnProgress, Reporter};
use super::refine::{Fitter, Room, Start};
use super::target::{Target, Wish};
use super::timing::taper;
use super::verdict::{self, FittedMotion};
use super::{explain_failures, wording};
use crate::building::motion_rules::{self, MotionRules};
use crate::limits::{self, ARTIFICIAL_DURATION, ARTIFICIAL_STEP};
use crate::motion::constraints::Constraints;
use crate::motion::{Motion, ResponseOptions, correlation, histories, response_spectrum};
use crate::series::peak;
use crate::spectrum::DesignSpectrum;
use crate::working::Working;
use crate::{Error, Note, Result, Series, Step};
use num_complex::Complex64 as Complex;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct MatchRequest {
    pub spectrum: DesignSpectrum,
    pub motion: Motion,
    /// The worst misfit that passes, as for an artificial motion unless given. A looser one changes the record less.
    #[serde(default)]
    pub tolerance: Option<f64>,
    #[serde(default)]
    pub fundamental_period: Option<f64>,
    #[serde(default)]
    pub period_range: Option<(f64, f64)>,
}

impl MatchRequest {
    pub fn new(spectrum: impl Into<DesignSpectrum>, motion: Motion) -> Self {
        Self { spectrum: spectrum.into(), motion, tolerance: None, fundamental_period: None, period_range: None }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MatchedMotion {
    #[serde(flatten)]
    pub matched: FittedMotion,
    /// The record times `scale`, before any other change.
    pub before: FittedMotion,
    pub scale: f64,
    /// The correlation of the matched motion with the record.
    pub similarity: f64,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// The record keeps its step, its length and its timing. One that already fits is at most scaled.
pub fn match_motion(request: &MatchRequest, on_progress: OnProgress) -> Result<MatchedMotion> {
    let MatchRequest { motion: record, tolerance, fundamental_period, period_range, .. } = request;
    validate(record).map_err(|error| error.within("motion"))?;
    let wish = Wish {
        dt: record.dt,
        dampings: &[],
        fundamental_period: *fundamental_period,
        period_range: *period_range,
        tolerance: *tolerance,
    };
    let mut target = Target::new(&request.spectrum, 1.0, wish)?;
    target.aim_for(target.tolerance);
    let mut working = target.spectra[0].working.clone();
    if record.dt > *ARTIFICIAL_STEP.end() {
        working.warn(wording::coarse_record(record.dt, target.range.0));
    }

    let to_peak =
        target.peak().map(|wanted| wanted / record.peak()).filter(|scale| (scale - 1.0).abs() > 1e-7).unwrap_or(1.0);
    let plain = FittedMotion::judge(record.scaled(to_peak), &target, Vec::new())?;
    let (scale, before, matched) = if plain.ok || is_own_spectrum(&plain.motion, &target)? {
        working.info(if plain.ok { wording::already_fits() } else { wording::own_spectrum() });
        (to_peak, plain.clone(), plain)
    } else {
        target.check_peak(&mut working)?;
        // The factor with the least squared misfit in the logarithm.
        let errors = &plain.fit.curves[0].error;
        let scale = to_peak
            * (-errors.iter().map(|error| error.max(-0.999_999).ln_1p()).sum::<f64>() / errors.len() as f64).exp();
        let before = FittedMotion::judge(record.scaled(scale), &target, Vec::new())?;
        if target.band.1 < 6.0 {
            // A short table says nothing of the periods that make up the ground displacement.
            target.displacement = target.displacement.max(histories(&before.motion)?.peak_displacement);
        }
        let samples = reshape(&before.motion, &target, &mut Reporter::new(on_progress, 1))?;
        let criteria = verdict::rest_checks(&samples, &target);
        let name = record.name.as_ref().map(|name| format!("{name}-matched"));
        let motion = Motion { name, dt: record.dt, acceleration: Series(samples), artificial: Some(true) };
        working.info(wording::matching_method());
        (scale, before, FittedMotion::judge(motion, &target, criteria)?)
    };

    working.take(Step::new(wording::record_scale(), wording::our_choice(), "k", scale));
    let similarity = correlation(&record.acceleration, &matched.motion.acceleration);
    if similarity < 0.7 {
        working.warn(wording::much_changed(format!("{similarity:.2}")));
    }
    explain_failures(&matched, wording::try_other_record(), &mut working);
    verdict::name_weak_target(&request.spectrum, &target, &mut working)?;
    judge_length(&matched.motion, *fundamental_period, &mut working);
    let matched = matched.with(working.verdict);
    Ok(MatchedMotion { matched, before, scale, similarity, steps: working.steps, notes: working.notes })
}

/// Zhejiang 4.3.8. Matching neither lengthens a record nor mends a cut.
fn judge_length(motion: &Motion, fundamental_period: Option<f64>, working: &mut Working) {
    let rules = MotionRules::Zhejiang;
    let duration = rules.duration(motion.effective_duration(), fundamental_period.unwrap_or(0.0));
    let too_brief = wording::record_too_brief(duration.value, duration.limit);
    match fundamental_period {
        None if !duration.ok => working.not_checked(too_brief),
        Some(_) if !duration.ok => working.warn(too_brief),
        _ => {}
    }
    working.verdict.extend(fundamental_period.map(|_| duration));
    let ending = rules.ending(motion.ending_strength());
    if !ending.ok {
        working.warn(wording::record_cut());
    }
    working.judge(ending);
    motion_rules::remark_on_ending(motion, working);
}

fn validate(record: &Motion) -> Result<()> {
    record.validate()?;
    let most = (ARTIFICIAL_DURATION / ARTIFICIAL_STEP.start()).round() as usize + 1;
    limits::at_most("acceleration", limits::samples, record.acceleration.len(), most)?;
    if record.duration() > ARTIFICIAL_DURATION * (1.0 + 1e-9) {
        return Err(Error::too_large("acceleration", wording::too_long(record.duration(), ARTIFICIAL_DURATION)));
    }
    if record.peak() < 1e-30 || record.duration() < 2.0 || record.acceleration.len() < 64 {
        return Err(Error::invalid("acceleration", wording::nothing_to_match()));
    }
    Ok(())
}

/// Whether the target is a table of this record's own spectrum. Its straight lines between rows may still miss.
fn is_own_spectrum(record: &Motion, target: &Target) -> Result<bool> {
    let spectrum = &target.spectra[0];
    let mut rows = spectrum.corners();
    rows.retain(|period| (target.range.0..=target.range.1).contains(period));
    let reached = response_spectrum(
        record,
        &rows,
        ResponseOptions { damping: spectrum.parameters.damping, ..Default::default() },
    )?;
    let meets = |(&period, reached): (&f64, f64)| {
        target.sa(spectrum, period).is_ok_and(|sa| (reached / sa - 1.0).abs() <= target.tolerance.min(0.02))
    };
    Ok(rows.len() >= 15 && rows.iter().zip(reached).all(meets))
}

fn reshape(record: &Motion, target: &Target, reporter: &mut Reporter) -> Result<Vec<f64>> {
    let (dt, count) = (record.dt, record.acceleration.len());
    let ends = |length: f64| (0..count).map(move |i| taper(i.min(count - 1 - i) as f64 * dt, length));
    let envelope: Vec<f64> =
        strength(record).into_iter().zip(ends(0.5)).map(|(strength, end)| strength.sqrt() * end).collect();
    let constraints = Constraints::at_rest(&envelope);
    let sound = |samples: &[f64]| verdict::rest_checks(samples, target).iter().all(|check| check.ok);
    let room = Room {
        envelope: &envelope,
        ceiling: &vec![1.0; count],
        runner_up: 0.0,
        constraints: &constraints,
        sound: &sound,
    };
    let tapered: Vec<f64> = record.acceleration.iter().zip(ends(0.1)).map(|(sample, end)| sample * end).collect();

    // Each later start first filters the record more towards the target. The filter keeps the phases, and so the timing.
    let mut start = |fitter: &mut Fitter, attempt: usize| {
        let &(rounds, smoothing) = [(0, 0), (1, 20), (2, 10), (3, 4), (4, 1), (1, 0), (6, 0)].get(attempt)?;
        let size = 2.0 / fitter.fourier.length() as f64;
        let original: Vec<Complex> =
            fitter.fourier.analyse(tapered.iter().copied()).iter().map(|bin| bin * size).collect();
        let (mut filtered, mut motion) = (original.clone(), tapered.clone());
        for _ in 0..rounds {
            fitter.correct(&motion, &mut filtered, smoothing);
            let change = fitter.fourier.sum(filtered.iter().zip(&original).map(|(new, old)| new - old));
            motion = tapered
                .iter()
                .zip(change)
                .zip(ends(1.0))
                .map(|((sample, change), end)| sample + change * end)
                .collect();
            constraints.enforce(&mut motion);
        }
        Some(Start { motion, close: false })
    };
    let padding = ((2.0 * target.band.1 / dt) as usize).min(2 * count);
    Fitter::new(target, count, padding)?.fit(&room, &mut start, reporter)
}

/// The record's running root mean square over its largest, so that changes go where the record is strong.
fn strength(record: &Motion) -> Vec<f64> {
    let reach = (1.0 / record.dt) as usize;
    let mut power: Vec<f64> = record.acceleration.iter().map(|sample| sample * sample).collect();
    for _ in 0..2 {
        let sums = crate::motion::integrate(&power, 1.0);
        power = (0..sums.len())
            .map(|i| (sums[(i + reach).min(sums.len() - 1)] - sums[i.saturating_sub(reach)]).max(0.0))
            .collect();
    }
    let most = peak(&power);
    power.into_iter().map(|power| (power / most).sqrt()).collect()
}
