//! The vertical action on the whole building (5.3.1).

use super::request::BuildingRequest;
use super::storey::elevations;
use super::wording;
use crate::codes::gb50011::{self, actions};
use crate::spectrum::Spectrum;
use crate::text::figure;
use crate::working::Working;
use crate::{Result, Step};

/// On each floor, kN.
pub(super) fn forces(request: &BuildingRequest, horizontal: &Spectrum, working: &mut Working) -> Result<Vec<f64>> {
    let storeys = &request.storeys;
    let total: f64 = storeys.iter().map(|storey| storey.weight).sum();
    // A standard's vertical curve leaves out the topographic factor.
    let alpha_max = match request.spectrum.site() {
        Some(_) => request.spectrum.vertical()?.resolve()?.parameters.alpha_max / gb50011::VERTICAL_SHARE,
        None => horizontal.parameters.alpha_max,
    };
    let step = Step::new(
        wording::vertical_action(),
        gb50011::formula("5.3.1-1"),
        "FEvk",
        gb50011::VERTICAL_SHARE * alpha_max * actions::VERTICAL_EQUIVALENT_SHARE * total,
    );
    let action = working.take(
        step.worked("0.65αmax × 0.75ΣG", format!("0.65 × {} × 0.75 × {}", figure(alpha_max), figure(total))).unit("kN"),
    );
    let moments: Vec<f64> =
        storeys.iter().zip(elevations(storeys)).map(|(storey, elevation)| storey.weight * elevation).collect();
    let sum: f64 = moments.iter().sum();
    Ok(moments.into_iter().map(|moment| action * moment / sum).collect())
}
