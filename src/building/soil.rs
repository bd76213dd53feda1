//! The reduction for soil-structure interaction (5.2.7).

use super::effects::{Analysis, StoreyEffects};
use super::storey::{elevations, main_part, roof_height};
use super::wording;
use crate::Result;
use crate::codes::gb50011::actions;
use crate::error::in_range;
use crate::series::interpolate;
use crate::spectrum::Spectrum;
use crate::working::Working;

/// Reduces the shears and drifts, if the request claims it and the clause allows it.
pub(super) fn reduce(
    analysis: &Analysis,
    spectrum: &Spectrum,
    effects: &mut [StoreyEffects],
    working: &mut Working,
) -> Result<()> {
    let (request, period) = (analysis.request, analysis.reduction * analysis.main_period);
    let Some(aspect) = request.soil_aspect_ratio else { return Ok(()) };
    in_range("soilAspectRatio", wording::aspect_ratio(), aspect, 0.01..=100.0)?;
    let site = request.spectrum.site().zip(spectrum.parameters.tg).filter(|_| request.is_tall_concrete());
    let Some(step) =
        site.and_then(|(site, tg)| actions::soil_reduction(site.acceleration, site.site_class, period, tg))
    else {
        working.warn(wording::no_soil_reduction());
        return Ok(());
    };
    let at_base = working.take(step);
    // The plan, where the table has one, may show the building to be more slender than is claimed.
    let width = main_part(&request.storeys).iter().filter_map(|storey| Some(storey.width_x?.min(storey.width_y?)));
    let aspect = width.reduce(f64::max).map_or(aspect, |width| aspect.max(roof_height(&request.storeys) / width));
    working.info(if aspect < actions::SLENDER { wording::soil_uniform() } else { wording::soil_fading() });
    let elevations = elevations(&request.storeys);
    for (own, &elevation) in effects.iter_mut().zip(&elevations) {
        let factor = if aspect < actions::SLENDER {
            at_base
        } else {
            interpolate(elevation, (elevations[0], at_base), (roof_height(&request.storeys), 1.0))
        };
        for effect in [&mut own.shear, &mut own.shear_across, &mut own.drift, &mut own.centre_drift, &mut own.net_drift]
        {
            *effect *= factor;
        }
    }
    Ok(())
}
