//! The minimum shear, applied to the storey model's own shears.

use super::effects::{Analysis, StoreyEffects};
use super::{MinimumShear, MinimumShearRequest, ShearStorey, evenness, minimum_shear, wording};
use crate::codes::{Code, zhejiang};
use crate::working::Working;
use crate::{Check, Relation, Result};

/// `effects` are those of the frequent earthquake, acting one way.
pub(super) fn check(
    analysis: &Analysis,
    effects: Option<&[StoreyEffects]>,
    torsion: bool,
    working: &mut Working,
) -> Result<Option<MinimumShear>> {
    let (request, period) = (analysis.request, analysis.main_period);
    let usable =
        |effects: &&[StoreyEffects]| (0.001..=30.0).contains(&period) && effects.iter().all(|own| own.shear > 1e-9);
    let Some((site, effects)) = request.spectrum.site().zip(effects.filter(usable)) else {
        working.cannot_conclude(wording::no_minimum_shear());
        return Ok(None);
    };
    let weak = evenness::weak_storeys(&request.storeys, analysis.direction);
    if let Some(first) = request.storeys.iter().zip(&weak).position(|(storey, &weak)| weak && !storey.weak) {
        working.warn(wording::taken_as_weak(first + 1));
    }
    let storey =
        |i: usize| ShearStorey { weak: weak[i], ..ShearStorey::new(request.storeys[i].weight, effects[i].shear) };
    let result = minimum_shear(&MinimumShearRequest {
        code: site.code,
        group: Some(site.group),
        tg: site.own_frequent_tg()?,
        alpha_max: site.alpha_max,
        near_fault: site.near_fault,
        topography_factor: site.topography_factor,
        design_life_factor: site.design_life_factor,
        amplification: site.amplification,
        torsion,
        storeys: (0..effects.len()).map(storey).collect(),
        ..MinimumShearRequest::new(site.acceleration, site.site_class, period)
    })?;
    working.steps.extend(result.steps.iter().filter(|step| step.symbol.starts_with('λ')).cloned());
    if torsion {
        working.info(wording::marked_torsion());
    }
    if !result.ok {
        working.warn(wording::below_minimum_shear());
        result.notes.iter().for_each(|note| working.note(note.clone()));
    }
    if result.shortfall > 0.0 {
        judge_shortfall(result.shortfall, period, site.code, working);
    }
    Ok(Some(result))
}

/// A shortfall at the base may be made up by factors only so far.
fn judge_shortfall(shortfall: f64, period: f64, code: Code, working: &mut Working) {
    let allowed = zhejiang::adjustable_shortfall(period);
    let limit = allowed.unwrap_or(zhejiang::LEAST_ALLOWANCE);
    let (title, clause) = (wording::shortfall(), zhejiang::clause("5.2.4"));
    let check = Check::new("shear-shortfall", title, clause, shortfall, Relation::AtMost, limit).unit("%");
    if allowed.is_some() || !check.ok {
        working.judge(check.required().borrowed_unless(code == Code::Zhejiang));
    } else {
        working.not_checked(wording::no_allowance(crate::text::percent(shortfall)));
    }
}
