//! The displacement ratio and the period ratio of the storey model, against the chosen standard's limits.

use super::effects::{Analysis, StoreyEffects};
use super::model::ModelKind;
use super::request::BuildingRequest;
use super::{height_limits, wording};
use crate::codes::zhejiang::regularity::DISPLACEMENT_RATIOS;
use crate::codes::{Code, gb55002_draft, jgj3};
use crate::error::in_range;
use crate::series::peak;
use crate::working::{Working, reaches};
use crate::{Check, Criterion, Relation, Result};

/// That of the Zhejiang guideline's review form.
const USUAL_ECCENTRICITY: f64 = 0.05;

/// Under the forces that give the combined storey shears (规定水平力), moved each way by the accidental eccentricity.
pub(super) fn displacement_ratios(
    analysis: &Analysis,
    effects: &[StoreyEffects],
    working: &mut Working,
) -> Result<Option<Vec<f64>>> {
    let (model, direction) = (&analysis.model, analysis.direction);
    let given = analysis.request.accidental_eccentricity.unwrap_or(0.0);
    let eccentricity = in_range("accidentalEccentricity", wording::accidental_eccentricity(), given, 0.0..=0.25)?;
    if model.kind != ModelKind::Torsion {
        working.not_given(wording::planar_model());
        return Ok(None);
    }
    if !analysis.has_plan() {
        working.cannot_conclude(wording::no_plan());
        return Ok(None);
    }
    if !reaches(eccentricity, USUAL_ECCENTRICITY) {
        working.cannot_conclude(wording::no_accidental_eccentricity());
    }
    let forces: Vec<f64> = (0..effects.len())
        .map(|i| (effects[i].shear - effects.get(i + 1).map_or(0.0, |above| above.shear)).abs())
        .collect();
    let shapes = [eccentricity, -eccentricity].map(|share| model.push(&forces, direction, share));
    let ratio = |i: usize| {
        let sways = [0.5, -0.5].map(|side| model.sway(i, direction, side * model.breadth(i, direction)));
        let pairs = [sways, model.edge_drifts(i, direction)];
        let edges =
            shapes.iter().flat_map(|shape| pairs.iter().map(move |[left, right]| (left.of(shape), right.of(shape))));
        edges
            .map(|(left, right)| 2.0 * left.abs().max(right.abs()) / (left + right).abs())
            .fold(1.0, f64::max)
            .min(99.0)
    };
    Ok(Some((0..effects.len()).map(ratio).collect()))
}

/// Whether the building is irregular in torsion, which keeps λ at its base value.
pub(super) fn is_marked(displacement_ratios: Option<&[f64]>) -> bool {
    displacement_ratios.is_some_and(|ratios| peak(ratios) > DISPLACEMENT_RATIOS.0)
}

pub(super) fn judge_displacement_ratio(request: &BuildingRequest, ratios: &[f64], working: &mut Working) {
    if request.spectrum.code() == Some(Code::Gb55002Draft) {
        return working.judge(draft_displacement_ratio(peak(ratios)));
    }
    let criteria = jgj3_displacement_ratio(peak(ratios), is_demanding(request, working));
    working.verdict.extend(criteria.map(|criterion| criterion.borrowed_unless(is_under_jgj3(request))));
}

/// Returns the ratio.
pub(super) fn judge_period_ratio(analysis: &Analysis, working: &mut Working) -> Option<f64> {
    if analysis.model.kind != ModelKind::Torsion {
        return None;
    }
    let Some(ratio) = analysis.period_ratio() else {
        working.not_checked(wording::no_period_ratio());
        return None;
    };
    let criterion = jgj3_period_ratio("period-ratio", ratio, is_demanding(analysis.request, working));
    working.judge(criterion.borrowed_unless(is_under_jgj3(analysis.request)));
    Some(ratio)
}

/// JGJ 3 is for tall concrete buildings.
fn is_under_jgj3(request: &BuildingRequest) -> bool {
    let in_force = request.spectrum.is_for_chinese_buildings() && request.spectrum.code() != Some(Code::Gb55002Draft);
    in_force && request.is_tall_concrete()
}

/// Whether JGJ 3's stricter limits apply, as far as the storeys tell.
fn is_demanding(request: &BuildingRequest, working: &mut Working) -> bool {
    if !request.system.is_concrete_building() {
        return false;
    }
    let demanding =
        height_limits::class_a_exceeded(request).is_some() || request.storeys.iter().any(|storey| storey.transfer);
    working.info(if demanding { wording::demanding_torsion() } else { wording::ordinary_torsion() });
    demanding
}

/// JGJ 3 3.4.5: the limit, and the recommendation.
pub(crate) fn jgj3_displacement_ratio(ratio: f64, demanding: bool) -> [Criterion; 2] {
    let check = |id, title, limit| Check::new(id, title, jgj3::clause("3.4.5"), ratio, Relation::AtMost, limit);
    [
        check("displacement-ratio", wording::displacement_ratio(), jgj3::largest_displacement_ratio(demanding))
            .required(),
        check("regular-torsion", wording::regular_torsion(), jgj3::RECOMMENDED_DISPLACEMENT_RATIO).recommended(),
    ]
}

pub(crate) fn jgj3_period_ratio(id: &str, ratio: f64, demanding: bool) -> Criterion {
    let limit = jgj3::largest_period_ratio(demanding);
    Check::new(id, wording::period_ratio(), jgj3::clause("3.4.5"), ratio, Relation::AtMost, limit).required()
}

pub(crate) fn draft_displacement_ratio(ratio: f64) -> Criterion {
    let (clause, limit) = (gb55002_draft::clause("5.1.3"), gb55002_draft::LARGEST_DISPLACEMENT_RATIO);
    Check::new("displacement-ratio", wording::displacement_ratio(), clause, ratio, Relation::AtMost, limit).required()
}
