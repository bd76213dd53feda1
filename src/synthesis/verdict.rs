//! Judges a finished motion, in `f64` and apart from the fit that made it.

use super::target::Target;
use super::wording;
use crate::codes::zhejiang;
use crate::motion::{Motion, ResponseOptions, integrate, response_spectrum};
use crate::series::peak;
use crate::spectrum::DesignSpectrum;
use crate::working::Working;
use crate::{Check, Criterion, G, Relation, Result, Series, Verdict};
use serde::Serialize;

/// The misfit is judged at this many log-spaced periods.
pub(super) const JUDGED_PERIODS: usize = 1000;
/// The largest correlation that passes between two components or two motions.
pub(super) const CORRELATION: f64 = 0.1;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Fit {
    /// The worst relative misfit over 1,000 log-spaced periods, and over all the damping ratios.
    pub max_error: f64,
    pub mean_error: f64,
    pub tolerance: f64,
    pub period_range: (f64, f64),
    /// One for each damping ratio.
    pub curves: Vec<FitCurve>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FitCurve {
    pub damping: f64,
    pub periods: Series,
    /// The motion's pseudo-acceleration over g.
    pub alpha: Series,
    pub target: Series,
    /// `alpha / target − 1`.
    pub error: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FittedMotion {
    #[serde(flatten)]
    pub motion: Motion,
    pub fit: Fit,
    /// The largest with any other component or motion that was made with it.
    pub correlation: f64,
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// Whether it passes all of its `checks`.
    pub ok: bool,
}

impl FittedMotion {
    /// The misfit and the peak are always judged; `others` are the further criteria.
    pub(super) fn judge(motion: Motion, target: &Target, others: Vec<Criterion>) -> Result<Self> {
        let fit = measure_fit(&motion, target)?;
        let title = wording::misfit(fit.period_range.0, fit.period_range.1);
        let mut verdict = Verdict::default();
        let misfit = Check::new("misfit", title, wording::tolerance(), fit.max_error, Relation::AtMost, fit.tolerance);
        verdict.add(misfit.unit("%").required());
        let source =
            target.spectra[0].working.steps.iter().rfind(|step| step.symbol == "amax").map(|step| step.clause.clone());
        if let (Some(wanted), Some(clause)) = (target.peak(), source) {
            let title = crate::spectrum::wording::peak();
            let peak = Check::new("peak", title, clause, motion.peak(), Relation::Equal, wanted);
            verdict.add(peak.unit("m/s²").required());
        }
        verdict.extend(others);
        Ok(Self { ok: verdict.holds(), motion, fit, correlation: 0.0, checks: verdict.checks(), verdict })
    }

    /// With further checks and gaps.
    pub(super) fn with(mut self, further: Verdict) -> Self {
        self.verdict.extend(further.criteria);
        further.not_checked.into_iter().for_each(|gap| self.verdict.leave_out(gap.text, gap.essential));
        Self { ok: self.verdict.holds(), checks: self.verdict.checks(), ..self }
    }
}

fn measure_fit(motion: &Motion, target: &Target) -> Result<Fit> {
    let periods = Series(target.periods(JUDGED_PERIODS));
    let mut curves = Vec::new();
    for spectrum in &target.spectra {
        let damping = spectrum.parameters.damping;
        let reached = response_spectrum(motion, &periods, ResponseOptions { damping, ..Default::default() })?;
        let alpha: Series = reached.iter().map(|psa| psa / G).collect();
        let wanted = periods.iter().map(|&period| Ok(target.sa(spectrum, period)? / G)).collect::<Result<Series>>()?;
        let error = alpha.iter().zip(wanted.iter()).map(|(alpha, wanted)| alpha / wanted - 1.0).collect();
        curves.push(FitCurve { damping, periods: periods.clone(), alpha, target: wanted, error });
    }
    let errors: Vec<f64> = curves.iter().flat_map(|curve| curve.error.iter().map(|error| error.abs())).collect();
    let mean_error = errors.iter().sum::<f64>() / errors.len() as f64;
    Ok(Fit { max_error: peak(&errors), mean_error, tolerance: target.tolerance, period_range: target.range, curves })
}

/// At rest at both ends, with no drift between.
pub(super) fn rest_checks(samples: &[f64], target: &Target) -> Vec<Criterion> {
    let velocity = integrate(samples, target.dt);
    let displacement = integrate(&velocity, target.dt);
    let share = |value: f64, all: &[f64]| value.abs() / peak(all).max(f64::MIN_POSITIVE);
    let last = samples.len() - 1;
    let at_most =
        |id, title, value, limit| Check::new(id, title, wording::our_criterion(), value, Relation::AtMost, limit);
    let checks = [
        at_most("first-sample", wording::first_sample(), share(samples[0], samples), 0.001).unit("%"),
        at_most("end-velocity", wording::end_velocity(), share(velocity[last], &velocity), 0.001).unit("%"),
        at_most("end-displacement", wording::end_displacement(), share(displacement[last], &displacement), 0.005)
            .unit("%"),
        at_most("displacement", wording::displacement(target.band.1), peak(&displacement), 1.1 * target.displacement)
            .unit("m"),
    ];
    checks.map(Check::required).into()
}

/// Long enough, and died away by the end.
pub(super) fn duration_checks(motion: &Motion, needed: f64) -> Vec<Criterion> {
    let samples = &motion.acceleration;
    let tail = peak(&samples[samples.len().saturating_sub((1.0 / motion.dt).round() as usize)..]) / motion.peak();
    let clause = || zhejiang::clause("4.3.8");
    vec![
        Check::new(
            "effective-duration",
            wording::effective_duration(),
            clause(),
            motion.effective_duration(),
            Relation::AtLeast,
            needed,
        )
        .unit("s")
        .recommended(),
        Check::new(
            "last-second",
            wording::last_second(),
            wording::our_limit_for(clause()),
            tail,
            Relation::AtMost,
            0.05,
        )
        .unit("%")
        .required(),
    ]
}

/// The index of the largest sample that is more than 0.2 s from the largest of all.
pub(super) fn runner_up(samples: &[f64], dt: f64) -> usize {
    let largest = |within: std::ops::Range<usize>| {
        let top = peak(&samples[within.clone()]);
        samples[within.clone()].iter().position(|sample| sample.abs() == top).map(|offset| within.start + offset)
    };
    let (at, near) = (largest(0..samples.len()).unwrap_or(0), (0.2 / dt).ceil() as usize);
    let sides = [0..at.saturating_sub(near), samples.len().min(at + near + 1)..samples.len()];
    sides.into_iter().filter_map(largest).max_by(|&a, &b| samples[a].abs().total_cmp(&samples[b].abs())).unwrap_or(at)
}

/// The peak is neither a lone spike nor a clipped run.
pub(super) fn peak_shape_checks(motion: &Motion) -> Vec<Criterion> {
    let (samples, top) = (&motion.acceleration, motion.peak());
    let runner_up = samples[runner_up(samples, motion.dt)].abs();
    let run = samples.split(|sample| sample.abs() < top * (1.0 - 1e-5)).map(<[f64]>::len).max().unwrap_or(0);
    vec![
        Check::new(
            "runner-up",
            wording::runner_up(),
            wording::our_criterion(),
            runner_up / top,
            Relation::AtLeast,
            0.7,
        )
        .unit("%")
        .required(),
        Check::new("clipping", wording::clipping(), wording::our_criterion(), run as f64, Relation::AtMost, 2.0)
            .unit("count")
            .required(),
    ]
}

pub(super) fn correlation_check(largest: f64) -> Criterion {
    Check::new("correlation", wording::correlation(), wording::our_criterion(), largest, Relation::AtMost, CORRELATION)
        .required()
}

/// A motion can meet a target that is itself too weak for the standard.
pub(super) fn name_weak_target(design: &DesignSpectrum, target: &Target, working: &mut Working) -> Result<()> {
    let mut own = Working::default();
    design.judge_curve_and_peak(&target.spectra[0], target.range.1, &mut own)?;
    for missed in own.verdict.criteria.into_iter().filter(|criterion| !criterion.ok) {
        working.not_checked(wording::weak_target(missed.check.title));
    }
    if target.tolerance > zhejiang::DEVIATION {
        working.not_checked(wording::loose_tolerance());
    }
    Ok(())
}
