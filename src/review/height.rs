//! The height limit (Zhejiang 3.2; draft 5.2.2).

use super::regularity::{RegularityRequest, ReviewCode};
use super::wording;
use crate::building::{BuildingCategory, Storey, roof_height};
use crate::codes::heights::{self, TallSystem};
use crate::codes::{Intensity, gb55002_draft, zhejiang};
use crate::error::in_range;
use crate::series::interpolate;
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Result, Step};

/// 3.2.3: the share of the limit that is left to a building irregular in both plan and elevation.
pub(super) const BOTH_WAYS: f64 = 0.9;
/// 3.2.5: the frame's share of the moment from which a frame with walls has few walls, and from which it is a frame.
const FEW_WALLS: (f64, f64) = (0.5, 0.8);

pub(super) fn of(request: &RegularityRequest, working: &mut Working) -> Result<f64> {
    if !request.storeys.is_empty() {
        Storey::validate_all(&request.storeys)?;
    }
    match request.height {
        Some(height) => in_range("height", wording::height(), height, 1.0..=1000.0),
        None if request.storeys.is_empty() => Err(Error::invalid("height", wording::no_height())),
        None => {
            working.info(wording::height_from_storeys());
            Ok(roof_height(&request.storeys))
        }
    }
}

/// Before the reduction of 3.2.3.
pub(super) fn limit(request: &RegularityRequest, working: &mut Working) -> Result<f64> {
    use TallSystem::*;
    let RegularityRequest { system, acceleration, .. } = *request;
    let share = request
        .frame_moment_share
        .map(|share| in_range("frameMomentShare", wording::frame_share(), share, 0.0..=1.0))
        .transpose()?;
    let allowed = |limit: Option<f64>| match limit {
        Some(0.0) => Err(Error::out_of_scope("system", wording::system_ruled_out())),
        limit => limit.ok_or_else(|| request.out_of_table("system")),
    };
    if request.code == ReviewCode::Gb55002Draft {
        let limit = allowed(heights::draft(system, acceleration))?;
        return Ok(working.take(
            Step::new(wording::limit(acceleration.degree()), gb55002_draft::clause("5.2.2"), "[H]", limit).unit("m"),
        ));
    }
    if ![Intensity::G005, Intensity::G010, Intensity::G020].contains(&acceleration) {
        return Err(request.out_of_table("acceleration"));
    }
    let raised = request.category == BuildingCategory::Special;
    let degree = acceleration.degree() + usize::from(raised);
    if degree > 8 {
        return Err(request.out_of_table("category"));
    }
    if raised {
        working.info(wording::one_degree_up());
    }
    let mut system = system;
    let as_frame_core =
        [(TubeInTube, FrameCore), (SteelTubeCore, SteelFrameCore), (CompositeTubeCore, CompositeFrameCore)];
    if let Some((_, lesser)) =
        as_frame_core.into_iter().find(|&(tube, _)| tube == system && share.is_some_and(|share| share < 0.5))
    {
        working.info(wording::tube_as_frame_core());
        system = lesser;
    }
    let tabulated = allowed(heights::zhejiang(system, degree))?;
    working.take(Step::new(wording::limit(degree), zhejiang::table("3.2.2"), "[H]", tabulated).unit("m"));
    let frame = [(FrameWall, Frame), (SplitFrameWall, SplitFrame)].into_iter().find(|&(walled, _)| walled == system);
    let Some(((_, frame), share)) = frame.zip(share.filter(|&share| share > FEW_WALLS.0)) else { return Ok(tabulated) };
    let of_frame = allowed(heights::zhejiang(frame, degree))?;
    let step = Step::new(
        wording::few_walls(),
        zhejiang::clause("3.2.5"),
        "[H]",
        interpolate(share, (FEW_WALLS.0, tabulated), (FEW_WALLS.1, of_frame)),
    );
    working.info(wording::few_walls_drift());
    let numbers =
        format!("{tabulated} + ({of_frame} − {tabulated}) × ({} − 0.5) / 0.3", figure(share.min(FEW_WALLS.1)));
    Ok(working.take(step.worked("", numbers).unit("m")))
}

/// 5.2.8.
pub(super) fn must_not_exceed(request: &RegularityRequest) -> bool {
    use TallSystem::*;
    matches!(request.system, Frame | SplitFrame | ShortLimbWall | SlabColumnWall)
        || (request.system == FrameWall && request.frame_moment_share.is_some_and(|share| share > FEW_WALLS.1))
}
