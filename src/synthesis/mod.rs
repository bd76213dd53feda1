//! Artificial motions and spectral matching. `docs/method.md` explains the method.

mod basis;
mod batch;
mod cost;
mod draft;
mod grid;
mod guideline;
mod lbfgs;
mod matching;
mod plan;
mod probes;
mod progress;
mod refine;
mod target;
mod timing;
mod verdict;
mod wording;

pub use batch::{Batch, draft_batch_member, finish_batch, synthesize_batch};
pub use matching::{MatchRequest, MatchedMotion, match_motion};
pub use plan::{SynthesisMethod, SynthesisRequest};
pub use progress::{FitProgress, OnProgress};
pub use timing::EnvelopeOptions;
pub use verdict::{Fit, FitCurve, FittedMotion};

use crate::codes::zhejiang::artificial::Envelope;
use crate::motion::correlation;
use crate::text::percent;
use crate::working::Working;
use crate::{Check, Note, Result, Step, Text, Verdict};
use plan::Plan;
use progress::Reporter;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Synthesis {
    pub name: String,
    pub seed: u64,
    /// Whether every component passes all of its checks, and the set passes its own.
    pub ok: bool,
    /// The name of the main component's spectrum.
    pub target: Text,
    pub envelope: Envelope,
    /// Main, second horizontal, vertical.
    pub components: Vec<FittedMotion>,
    /// Those on the components together.
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// An artificial motion of one to three components. When it cannot meet a criterion it still returns its best,
/// with `ok` false.
///
/// ```
/// use zhenpu::codes::{Group, Intensity, SiteClass};
/// use zhenpu::spectrum::StandardSpectrum;
/// use zhenpu::synthesis::{SynthesisRequest, synthesize};
///
/// let site = StandardSpectrum::new(Intensity::G020, SiteClass::II, Group::Second);
/// let result = synthesize(&SynthesisRequest::new(site, 1), &mut |_| Ok(()))?;
/// assert!(result.ok && result.components[0].fit.max_error <= 0.03);
/// # Ok::<(), zhenpu::Error>(())
/// ```
pub fn synthesize(request: &SynthesisRequest, on_progress: OnProgress) -> Result<Synthesis> {
    let plan = Plan::new(request)?;
    let mut reporter = Reporter::new(on_progress, plan.targets.len());
    let mut constraints = plan.at_rest.clone();
    let mut components = Vec::new();
    for component in 0..plan.targets.len() {
        let motion = plan.make(plan.draw(0, component), &constraints, None, &mut reporter)?;
        constraints.hold(&motion, 0.0);
        components.push(motion);
    }
    conclude(&plan, format!("AW{}", plan.seed), components)
}

fn conclude(plan: &Plan, name: String, samples: Vec<Vec<f64>>) -> Result<Synthesis> {
    let mut working = plan.working.clone();
    let correlations = largest_correlations(&samples);
    let several = samples.len() > 1;
    let mut components = Vec::new();
    for (index, (samples, target)) in samples.into_iter().zip(&plan.targets).enumerate() {
        let mut motion = plan.motion(samples);
        motion.name = Some(if several { format!("{name}_{}", ["x", "y", "z"][index]) } else { name.clone() });
        let criteria = plan.criteria(&motion, index);
        let fitted =
            FittedMotion { correlation: correlations[index], ..FittedMotion::judge(motion, target, criteria)? };
        let advice = match plan.method {
            SynthesisMethod::Refined => wording::try_other_settings(),
            SynthesisMethod::Guideline => wording::guideline_falls_short(),
        };
        explain_failures(&fitted, advice, &mut working);
        components.push(fitted);
    }
    let mut verdict = working.verdict;
    verdict.extend(several.then(|| verdict::correlation_check(crate::series::peak(&correlations))));
    components.iter().for_each(|component| verdict.include(component.verdict.outcome));
    let ok = components.iter().all(|component| component.ok) && verdict.holds();
    let (target, envelope) = (plan.targets[0].spectra[0].name.clone(), plan.timing.envelope);
    Ok(Synthesis {
        name,
        seed: plan.seed,
        ok,
        target,
        envelope,
        components,
        checks: verdict.checks(),
        verdict,
        steps: working.steps,
        notes: working.notes,
    })
}

/// For each motion, its largest correlation with another.
fn largest_correlations(motions: &[Vec<f64>]) -> Vec<f64> {
    let mut largest = vec![0.0_f64; motions.len()];
    for i in 0..motions.len() {
        for j in 0..i {
            let size = correlation(&motions[i], &motions[j]).abs();
            (largest[i], largest[j]) = (largest[i].max(size), largest[j].max(size));
        }
    }
    largest
}

/// Names each criterion that a motion misses, and what to change.
fn explain_failures(fitted: &FittedMotion, advice: Text, working: &mut Working) {
    if fitted.ok {
        return;
    }
    let name = fitted.motion.name.as_deref().unwrap_or("");
    for check in fitted.checks.iter().filter(|check| !check.ok) {
        working.warn(match check.id.as_str() {
            "misfit" => wording::missed_tolerance(name, percent(check.value), percent(check.limit)),
            _ => wording::missed_criterion(name, check.title.clone()),
        });
    }
    working.warn(advice);
}
