//! The drift limit of each performance level (Zhejiang 5.6.4, 5.6.37, 6.2.9 and 6.4.1).

use super::objective::PerformanceRequest;
use super::wording;
use crate::codes::gb50011::deformation::{self, LateralSystem};
use crate::codes::zhejiang::special::{self, SpecialSystem, TransferZone};
use crate::codes::{gb50011, zhejiang};
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Result, Step, Text};

/// 6.2.9: the elastic limit's multiples, for levels 1 to 4.
const MULTIPLES: [f64; 4] = [1.0, 1.5, 2.0, 4.0];

/// For levels 1 to 5.
pub(super) fn of_levels(elastic: f64, plastic: f64) -> Vec<f64> {
    MULTIPLES.iter().map(|multiple| (multiple * elastic).min(plastic)).chain([plastic]).collect()
}

/// For levels 1 to 5, with their working. Fully transferred walls take those of their strictest zone.
pub(super) fn of_building(
    request: &PerformanceRequest,
    systems: &[SpecialSystem],
    frame_share: f64,
    working: &mut Working,
) -> Result<Vec<f64>> {
    let [elastic, plastic] = if systems.contains(&SpecialSystem::FullyTransferred) {
        working.info(wording::zones());
        [TransferZone::Below.elastic_limit(), TransferZone::Below.plastic_limit()]
            .map(|limit| (limit, zhejiang::table("5.6.4")))
    } else {
        working.info(wording::transfer_limit());
        tabulated(request, systems, frame_share)?
    };
    let fraction = |limit: f64| format!("1 / {}", figure(1.0 / limit));
    let mut show = |title, symbol, (limit, source): (f64, Text)| {
        working.take(Step::new(title, source, symbol, limit).worked("", fraction(limit)))
    };
    let limits =
        of_levels(show(wording::elastic_limit(), "[θe]", elastic), show(wording::plastic_limit(), "[θp]", plastic));
    for (i, (multiple, &limit)) in MULTIPLES.iter().zip(&limits).enumerate() {
        let step = Step::new(wording::level_limit(i + 1), zhejiang::clause("6.2.9"), "[θ]", limit);
        working.take(step.worked(&format!("min({multiple}[θe], [θp])"), fraction(limit)));
    }
    Ok(limits)
}

/// The elastic and the elastoplastic limit, each with its source.
fn tabulated(request: &PerformanceRequest, systems: &[SpecialSystem], frame_share: f64) -> Result<[(f64, Text); 2]> {
    let gravity_frame = systems.contains(&SpecialSystem::GravitySteelFrame);
    // The walls of a gravity frame take all the shear (5.6.41), and a diagrid is a tube in tube (5.6.44).
    let diagrid = systems.contains(&SpecialSystem::Diagrid) && request.system != LateralSystem::Steel;
    let system = if gravity_frame || diagrid { LateralSystem::Wall } else { request.system };
    let plastic = deformation::plastic_limit(system, request.low_axial_ratio, request.extra_hoops);
    let limits = deformation::elastic_limit(system).zip(plastic);
    let (elastic, plastic) = limits.ok_or_else(|| Error::out_of_scope("system", wording::not_a_tall_system()))?;
    let elastic = match gravity_frame {
        true => (special::gravity_frame_elastic_limit(frame_share), zhejiang::clause("5.6.37")),
        false => (deformation::elastic_limit_at_height(elastic, request.height), wording::elastic_source()),
    };
    let source = if system == LateralSystem::Steel { gb50011::table("5.5.5") } else { zhejiang::table("6.4.1") };
    Ok([elastic, (plastic, source)])
}
