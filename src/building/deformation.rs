//! The drift checks of 5.5.

use super::analysis::{BuildingRequest, ElasticDrift, whip};
use super::effects::{Analysis, StoreyEffects};
use super::storey::{Storey, main_part, roof_height};
use super::{MinimumShear, scope, wording};
use crate::codes::gb50011;
use crate::codes::gb50011::deformation::{
    self as clauses, EVEN_SHARE, LateralSystem, SIMPLIFIED_STOREYS, WEAK_COEFFICIENT,
};
use crate::text::figure;
use crate::working::{Working, reaches};
use crate::{Check, Relation, Step, Text};
use serde::Serialize;

/// 5.5.4, under the rare earthquake, for one storey below any appendage.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PlasticDrift {
    pub elastic_shear: f64,
    pub elastic_drift: f64,
    /// ξy.
    pub coefficient: f64,
    pub weak: bool,
    /// These three are present for a weak storey whose ξy table 5.5.4 covers.
    pub eta_p: Option<f64>,
    pub drift_ratio: Option<f64>,
    pub ok: Option<bool>,
    pub limit: f64,
}

pub(super) fn drift_check(id: &str, title: Text, clause: Text, ratio: f64, limit: f64) -> Check {
    Check::new(id, title, clause, ratio, Relation::AtMost, limit).unit("drift")
}

/// The index of the largest.
pub(super) fn worst(values: impl Iterator<Item = f64>) -> usize {
    values.enumerate().fold((0, f64::MIN), |best, (i, value)| if value > best.1 { (i, value) } else { best }).0
}

pub(super) fn elastic(
    request: &BuildingRequest,
    effects: Option<&[StoreyEffects]>,
    shear: Option<&MinimumShear>,
    checks: &mut Vec<Check>,
    working: &mut Working,
) -> Option<Vec<ElasticDrift>> {
    let (Some(effects), Some(tabulated)) = (effects, clauses::elastic_limit(request.system)) else {
        working.info(if effects.is_none() { wording::frequent_unknown() } else { wording::no_elastic_limit() });
        return None;
    };
    if request.spectrum.site().is_none() {
        working.warn(wording::taken_as_frequent());
    }
    let limit = clauses::elastic_limit_at_height(tabulated, roof_height(&request.storeys));
    if limit > tabulated {
        working.info(wording::eased_limit(format!("{:.0}", 1.0 / tabulated), format!("{:.0}", 1.0 / limit)));
    }
    let storey = |(i, (storey, own)): (usize, (&Storey, &StoreyEffects))| {
        let drift_ratio =
            shear.map_or(1.0, |shear| shear.storeys[i].factor).max(whip(request, i)) * own.drift / storey.height;
        let limit = if storey.transfer { clauses::TRANSFER_ELASTIC_LIMIT } else { limit };
        ElasticDrift { drift_ratio, limit, ok: reaches(limit, drift_ratio) }
    };
    let storeys: Vec<ElasticDrift> = request.storeys.iter().zip(effects).enumerate().map(storey).collect();
    let at = worst(storeys.iter().map(|storey| storey.drift_ratio / storey.limit));
    let (ElasticDrift { drift_ratio, limit, .. }, height) = (storeys[at], request.storeys[at].height);
    let step = Step::new(wording::elastic_drift(at + 1), gb50011::formula("5.5.1"), "θe", drift_ratio);
    working.take(step.worked("Δue / h", format!("{} / {}", figure(drift_ratio * height), figure(height))));
    checks.push(drift_check(
        "elastic-drift",
        wording::elastic_drift(at + 1),
        gb50011::table("5.5.1"),
        drift_ratio,
        limit,
    ));
    Some(storeys)
}

/// A storey's coefficient over the mean of its neighbours'.
pub(super) fn share_of_neighbours(coefficients: &[f64], i: usize) -> f64 {
    let neighbours: Vec<f64> =
        [i.checked_sub(1), Some(i + 1)].into_iter().flatten().filter_map(|j| coefficients.get(j).copied()).collect();
    if neighbours.is_empty() { 1.0 } else { coefficients[i] * neighbours.len() as f64 / neighbours.iter().sum::<f64>() }
}

pub(super) fn plastic(
    request: &BuildingRequest,
    analysis: &Analysis,
    effects: Option<&[StoreyEffects]>,
    checks: &mut Vec<Check>,
    working: &mut Working,
) -> Option<Vec<PlasticDrift>> {
    let (system, main) = (request.system, main_part(&request.storeys));
    let strength: fn(&Storey) -> Option<f64> =
        if analysis.direction.0 == 0.0 { |storey| storey.strength_y } else { |storey| storey.strength };
    let strengths: Option<Vec<f64>> = main.iter().map(strength).collect();
    let skew = analysis.direction.0 * analysis.direction.1 != 0.0;
    let limit = clauses::plastic_limit(system, request.low_axial_ratio, request.extra_hoops);
    let (Some(strengths), Some(effects), Some(limit), false) = (&strengths, effects, limit, skew) else {
        working.info(if strengths.is_none() {
            wording::no_strengths()
        } else if effects.is_none() {
            wording::rare_unknown()
        } else {
            wording::no_plastic_check()
        });
        return None;
    };
    let framed = matches!(system, LateralSystem::Frame | LateralSystem::Bent);
    if !framed
        || main.len() > SIMPLIFIED_STOREYS
        || (main.len() == 1 && system != LateralSystem::Bent)
        || !scope::is_even(&request.storeys)
    {
        working.warn(wording::simplified_out_of_range(main.len()));
    }

    let coefficients: Vec<f64> =
        strengths.iter().zip(effects).map(|(strength, own)| strength / own.shear.max(1e-12)).collect();
    let shares: Vec<f64> = (0..main.len()).map(|i| share_of_neighbours(&coefficients, i)).collect();
    let even = shares.iter().all(|&share| reaches(share, EVEN_SHARE));
    let weakest = worst(coefficients.iter().map(|coefficient| -coefficient));
    working.info(wording::weak_storeys());
    let mut storeys = Vec::new();
    for (i, (&coefficient, own)) in coefficients.iter().zip(effects).enumerate() {
        let weak =
            i == weakest || (even && i == 0) || !reaches(shares[i], EVEN_SHARE) || coefficient < WEAK_COEFFICIENT;
        let mut storey = PlasticDrift {
            elastic_shear: own.shear,
            elastic_drift: own.drift,
            coefficient,
            weak,
            eta_p: None,
            drift_ratio: None,
            ok: None,
            limit,
        };
        if weak {
            let step = Step::new(wording::yield_coefficient(i + 1), gb50011::clause("5.5.2"), "ξy", coefficient);
            working.take(step.worked("Vy / Ve", format!("{} / {}", figure(strengths[i]), figure(own.shear))));
            storey.eta_p = eta_p(system, main.len(), i, (coefficient, shares[i]), working);
            storey.drift_ratio = storey.eta_p.map(|eta| {
                let step = Step::new(
                    wording::plastic_drift(i + 1),
                    gb50011::formula("5.5.4-1"),
                    "θp",
                    eta * own.drift / main[i].height,
                );
                working.take(step.worked(
                    "ηp·Δue / h",
                    format!("{} × {} / {}", figure(eta), figure(own.drift), figure(main[i].height)),
                ))
            });
            storey.ok = storey.drift_ratio.map(|ratio| reaches(limit, ratio));
        }
        storeys.push(storey);
    }
    if storeys[weakest].eta_p.is_none() {
        checks.push(Check::new(
            "yield-coefficient",
            wording::within_table(weakest + 1),
            gb50011::table("5.5.4"),
            coefficients[weakest],
            Relation::AtLeast,
            0.3,
        ));
    }
    let at = worst(storeys.iter().map(|storey| storey.drift_ratio.unwrap_or(0.0)));
    checks.extend(storeys[at].drift_ratio.map(|ratio| {
        drift_check("plastic-drift", wording::plastic_drift(at + 1), gb50011::table("5.5.5"), ratio, limit)
    }));
    Some(storeys)
}

fn eta_p(
    system: LateralSystem,
    count: usize,
    storey: usize,
    (coefficient, share): (f64, f64),
    working: &mut Working,
) -> Option<f64> {
    let step = |value| Step::new(wording::eta_p(storey + 1), gb50011::table("5.5.4"), "ηp", value);
    if coefficient >= 1.0 {
        return Some(working.take(step(1.0)));
    }
    let Some(tabulated) = clauses::eta_p(system, count, coefficient) else {
        working.warn(wording::below_table(storey + 1, coefficient, 0.3));
        return None;
    };
    if coefficient > WEAK_COEFFICIENT {
        working.info(wording::above_table());
    }
    let factor = clauses::unevenness_factor(share);
    Some(working.take(step(factor * tabulated).worked("", format!("{} × {}", figure(factor), figure(tabulated)))))
}
