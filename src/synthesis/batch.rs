//! Batches of motions that are uncorrelated with each other, yet can be made side by side.
//!
//! Every member can work out every other's first motion from the seed. These are made mutually orthogonal, and each
//! member stays orthogonal to the others' while it is fitted. What correlation is left comes from the changes alone,
//! and a last pass in order nudges the few motions that have too much.

use super::plan::{Plan, SynthesisMethod, SynthesisRequest};
use super::progress::{OnProgress, Reporter};
use super::refine::Start;
use super::{Synthesis, conclude, largest_correlations, verdict, wording};
use crate::motion::constraints::dot;
use crate::motion::{Motion, correlation};
use crate::series::peak;
use crate::{Check, Error, Result, Verdict, limits};
use serde::Serialize;

/// The last pass nudges a motion whose correlation is above the first figure, down to the second.
const NUDGE: (f64, f64) = (0.05, 0.045);
/// Above this a motion is drawn afresh instead.
const TOO_ALIKE: f64 = 0.3;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Batch {
    pub seed: u64,
    /// Whether every member passes, and the batch passes its own checks.
    pub ok: bool,
    pub members: Vec<Synthesis>,
    /// Those on all the components of all the members together.
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
}

fn plan_batch(request: &SynthesisRequest, count: usize) -> Result<Plan> {
    limits::at_most("count", limits::motions, count, limits::BATCH)?;
    if count == 0 {
        return Err(Error::invalid("count", wording::empty_batch()));
    }
    let plan = Plan::new(request)?;
    limits::at_most(
        "count",
        wording::batch_samples,
        count * plan.targets.len() * plan.timing.samples,
        limits::SAMPLES,
    )?;
    Ok(plan)
}

/// `count` motions. The seed and the count together fix them.
pub fn synthesize_batch(request: &SynthesisRequest, count: usize, on_progress: OnProgress) -> Result<Batch> {
    let plan = plan_batch(request, count)?;
    let mut reporter = Reporter::new(on_progress, count * plan.targets.len());
    let anchors = anchors(&plan, count)?;
    let mut motions = Vec::new();
    for member in 0..count {
        motions.extend(draft(&plan, &anchors, member, &mut reporter)?);
    }
    finish(&plan, motions, &mut reporter)
}

/// The components of one member, for [`finish_batch`].
pub fn draft_batch_member(
    request: &SynthesisRequest,
    count: usize,
    index: usize,
    on_progress: OnProgress,
) -> Result<Vec<Motion>> {
    let plan = plan_batch(request, count)?;
    if index >= count {
        return Err(Error::invalid("index", wording::no_such_member(index, count)));
    }
    let components = draft(&plan, &anchors(&plan, count)?, index, &mut Reporter::new(on_progress, plan.targets.len()))?;
    Ok(components.into_iter().map(|samples| plan.motion(samples)).collect())
}

/// The batch that [`synthesize_batch`] gives, from all its drafted members in order.
pub fn finish_batch(request: &SynthesisRequest, members: Vec<Vec<Motion>>, on_progress: OnProgress) -> Result<Batch> {
    let plan = plan_batch(request, members.len())?;
    let belongs = |motion: &Motion| {
        motion.validate().is_ok()
            && motion.dt == plan.dt
            && motion.acceleration.len() == plan.timing.samples
            && motion.peak() > 0.0
    };
    if let Some(index) =
        members.iter().position(|member| member.len() != plan.targets.len() || !member.iter().all(belongs))
    {
        return Err(Error::invalid(&format!("members[{index}]"), wording::foreign_member()));
    }
    let mut reporter = Reporter::new(on_progress, members.len() * plan.targets.len());
    finish(&plan, members.into_iter().flatten().map(|motion| motion.acceleration.0).collect(), &mut reporter)
}

/// Every component's first motion, member by member, each orthogonal to all before it.
fn anchors(plan: &Plan, count: usize) -> Result<Vec<Vec<f64>>> {
    let mut fitters = (0..plan.targets.len()).map(|component| plan.fitter(component)).collect::<Result<Vec<_>>>()?;
    let mut constraints = plan.at_rest.clone();
    let mut anchors = Vec::new();
    for member in 0..count {
        for (component, fitter) in fitters.iter_mut().enumerate() {
            let mut anchor = plan.first_motion(fitter, plan.draw(member, component));
            constraints.enforce(&mut anchor);
            constraints.hold(&anchor, 0.0);
            anchors.push(anchor);
        }
    }
    Ok(anchors)
}

fn draft(plan: &Plan, anchors: &[Vec<f64>], member: usize, reporter: &mut Reporter) -> Result<Vec<Vec<f64>>> {
    let components = plan.targets.len();
    let mut constraints = plan.at_rest.clone();
    anchors
        .iter()
        .enumerate()
        .filter(|(i, _)| i / components != member)
        .for_each(|(_, anchor)| constraints.hold(anchor, 0.0));
    let mut motions = Vec::new();
    for component in 0..components {
        let first = Start { motion: anchors[member * components + component].clone(), close: false };
        let motion = plan.make(plan.draw(member, component), &constraints, Some(first), reporter)?;
        constraints.hold(&motion, 0.0);
        motions.push(motion);
    }
    Ok(motions)
}

fn finish(plan: &Plan, mut motions: Vec<Vec<f64>>, reporter: &mut Reporter) -> Result<Batch> {
    let components = plan.targets.len();
    for index in (1..motions.len()).filter(|_| plan.method == SynthesisMethod::Refined) {
        let own = &motions[index];
        let worst = motions[..index].iter().map(|other| correlation(own, other).abs()).fold(0.0, f64::max);
        if worst <= NUDGE.0 {
            continue;
        }
        let mut constraints = plan.at_rest.clone();
        for other in &motions[..index] {
            let most = NUDGE.1 * (dot(own, own) * dot(other, other)).sqrt();
            constraints.hold(other, dot(own, other).clamp(-most, most));
        }
        let first = (worst < TOO_ALIKE).then(|| Start { motion: own.clone(), close: true });
        motions[index] = plan.make(plan.draw(index / components, index % components), &constraints, first, reporter)?;
    }

    let correlations = largest_correlations(&motions);
    let mut members = Vec::new();
    for (index, (samples, correlations)) in motions.chunks(components).zip(correlations.chunks(components)).enumerate()
    {
        let mut member = conclude(plan, format!("AW{}-{:02}", plan.seed, index + 1), samples.to_vec())?;
        member
            .components
            .iter_mut()
            .zip(correlations)
            .for_each(|(component, &largest)| component.correlation = largest);
        members.push(member);
    }
    let mut verdict = Verdict::from_iter([verdict::correlation_check(peak(&correlations))]);
    members.iter().for_each(|member| verdict.include(member.verdict.outcome));
    let ok = verdict.holds() && members.iter().all(|member| member.ok);
    Ok(Batch { seed: plan.seed, ok, members, checks: verdict.checks(), verdict })
}
