//! Which methods a building needs (5.1.1, 5.1.2, 5.1.6, 5.5.2), and whether the chosen one is within its range.

use super::analysis::BuildingRequest;
use super::deformation::PlasticDrift;
use super::effects::{Analysis, AnalysisMethod, ModeResult};
use super::model::ModelKind;
use super::storey::{Storey, main_part, roof_height};
use super::wording;
use crate::codes::gb50011::deformation::{LateralSystem, WEAK_COEFFICIENT};
use crate::codes::gb50011::{self, actions};
use crate::codes::zhejiang::{self, regularity};
use crate::codes::{SiteClass, gb55002_draft};
use crate::text::{figure, percent};
use crate::working::Working;
use crate::{Check, Relation, Step};
use serde::{Deserialize, Serialize};

/// 抗震设防类别: 甲, 乙 or 丙.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum BuildingCategory {
    Special,
    Key,
    #[default]
    Standard,
}

/// How firmly a clause asks for something: not at all, 宜, or 应.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Demand {
    No,
    Should,
    Must,
}

/// Those that depend on the intensity are absent for a spectrum that has none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Requirements {
    pub base_shear_method_allowed: bool,
    pub time_history: Option<bool>,
    pub vertical_action: Option<bool>,
    pub plastic_check: Option<Demand>,
}

/// No storey is abruptly softer or heavier than its neighbours.
pub(super) fn is_even(storeys: &[Storey]) -> bool {
    let main = main_part(storeys);
    let stiffness: Vec<f64> = main.iter().map(|storey| storey.stiffness).collect();
    // The roof is often light, so it is left out of the comparison of weights.
    let weights_even = main[..main.len() - 1]
        .windows(2)
        .all(|pair| pair[0].weight.max(pair[1].weight) <= 1.5 * pair[0].weight.min(pair[1].weight));
    weights_even
        && (0..main.len()).all(|i| {
            regularity::frame_stiffness_margin(&stiffness, i).is_none_or(|margin| crate::working::reaches(margin, 1.0))
        })
}

fn base_shear_method_allowed(storeys: &[Storey], kind: ModelKind) -> bool {
    main_part(storeys).len() == 1
        || (crate::working::reaches(actions::BASE_SHEAR_METHOD_HEIGHT, roof_height(storeys))
            && kind == ModelKind::Shear
            && is_even(storeys))
}

pub(super) fn describe_method(
    request: &BuildingRequest,
    analysis: &Analysis,
    modes: &[ModeResult],
    working: &mut Working,
) {
    let (storeys, kind) = (&request.storeys, analysis.model.kind);
    let period = analysis.main_period();
    working.take(Step::new(wording::main_period(), wording::eigenproblem(), "T1", period).unit("s"));
    if analysis.reduction < 1.0 {
        let step = Step::new(
            wording::reduced_period(),
            crate::spectrum::wording::given(),
            "ψT·T1",
            analysis.reduction * period,
        );
        working.take(step.worked("", format!("{} × {}", figure(analysis.reduction), figure(period))).unit("s"));
    }
    if kind != ModelKind::Torsion {
        working.info(wording::edge_factors());
    }
    if request.method == AnalysisMethod::BaseShear {
        if !base_shear_method_allowed(storeys, kind) {
            working.warn(wording::base_shear_out_of_range(roof_height(storeys)));
        }
        if main_part(storeys).len() < storeys.len() {
            working.info(wording::appendages_tripled());
        }
        return;
    }

    let total: f64 = storeys.iter().map(|storey| storey.weight).sum();
    for (number, mode) in (1..).zip(modes).take(9) {
        let step = Step::new(
            wording::modal_shear(number as usize),
            gb50011::formula(if kind == ModelKind::Torsion { "5.2.3-1" } else { "5.2.2-1" }),
            &format!("V{number}"),
            mode.base_shear,
        );
        working.take(
            step.worked("α·γ·ΣXiGi", format!("{} × {}", figure(mode.alpha), figure(mode.base_shear / mode.alpha)))
                .unit("kN"),
        );
    }
    let carried: Vec<f64> = modes.iter().map(|mode| mode.base_shear / mode.alpha / total).collect();
    let sum = working.take(Step::new(
        wording::mass_sum(modes.len()),
        zhejiang::clause("6.3.3"),
        "Σm / M",
        carried.iter().sum(),
    ));
    if sum < 0.9 {
        working.warn(wording::too_few_modes(percent(sum)));
    }
    // The highest modes of any tall building lie close together, but carry nothing.
    let matter: Vec<usize> = (0..modes.len()).filter(|&i| carried[i] >= 0.01).collect();
    let close =
        matter.windows(2).find(|pair| modes[pair[1]].period >= actions::SRSS_PERIOD_RATIO * modes[pair[0]].period);
    match close {
        Some(pair) if request.method == AnalysisMethod::Srss => working.warn(wording::srss_out_of_range(
            pair[0] + 1,
            pair[1] + 1,
            modes[pair[1]].period / modes[pair[0]].period,
        )),
        _ if request.method == AnalysisMethod::Srss && kind == ModelKind::Torsion => {
            working.warn(wording::srss_with_torsion())
        }
        _ => {}
    }
    working.info(if request.method == AnalysisMethod::Srss { wording::srss() } else { wording::cqc() });
    if request.two_way {
        working.info(wording::two_way());
    }
}

/// Adds the checks on the period ratio and the displacement ratio, and returns the first.
pub(super) fn torsion_checks(
    modes: &[ModeResult],
    displacement_ratios: Option<&[f64]>,
    checks: &mut Vec<Check>,
) -> Option<f64> {
    if let Some(ratios) = displacement_ratios {
        let largest = crate::series::peak(ratios);
        checks.push(Check::new(
            "displacement-ratio",
            wording::displacement_ratio(),
            gb55002_draft::clause("5.1.3"),
            largest,
            Relation::AtMost,
            gb55002_draft::LARGEST_DISPLACEMENT_RATIO,
        ));
    }
    let first =
        |twisting: bool| modes.iter().find(|mode| (mode.torsion_share > 0.5) == twisting).map(|mode| mode.period);
    let ratio = first(true)? / first(false)?;
    checks.push(Check::new(
        "period-ratio",
        wording::period_ratio(),
        zhejiang::clause("5.1.3"),
        ratio,
        Relation::AtMost,
        regularity::PERIOD_RATIOS.0,
    ));
    Some(ratio)
}

pub(super) fn requirements(
    request: &BuildingRequest,
    kind: ModelKind,
    plastic: Option<&[PlasticDrift]>,
    working: &mut Working,
) -> Requirements {
    let base_shear_method_allowed = base_shear_method_allowed(&request.storeys, kind);
    let Some(site) = request.spectrum.site() else {
        return Requirements {
            base_shear_method_allowed,
            time_history: None,
            vertical_action: None,
            plastic_check: None,
        };
    };
    let (height, degree, soft) =
        (roof_height(&request.storeys), site.acceleration.degree(), site.site_class >= SiteClass::III);
    let tall =
        actions::time_history_height(site.acceleration, site.site_class).is_some_and(|limit| height > limit + 1e-9);
    let time_history = tall || request.very_irregular || request.category == BuildingCategory::Special;

    let (system, key) = (request.system, request.category == BuildingCategory::Key && !request.system.is_masonry());
    let weak_frame = system == LateralSystem::Frame
        && degree >= 7
        && plastic.is_some_and(|storeys| storeys.iter().any(|storey| storey.coefficient < WEAK_COEFFICIENT));
    let must = weak_frame
        || height > 150.0 + 1e-9
        || (request.category == BuildingCategory::Special && !system.is_masonry())
        || (key && degree == 9)
        || (system == LateralSystem::Bent && (degree == 9 || (degree == 8 && soft)));
    let uneven = !is_even(&request.storeys) || request.storeys.iter().any(|storey| storey.weak || storey.transfer);
    let should = (tall && uneven)
        || (key && (degree == 8 || (degree == 7 && soft)))
        || matches!(system, LateralSystem::SlabColumnWall | LateralSystem::BottomFrameMasonry | LateralSystem::Steel);
    let plastic_check = if must {
        Demand::Must
    } else if should {
        Demand::Should
    } else {
        Demand::No
    };

    if time_history {
        working.warn(wording::needs_time_history());
    }
    if must && plastic.is_none() {
        working.warn(wording::needs_plastic_check());
    }
    if degree == 6 {
        working.info(wording::intensity_6());
    }
    working.info(wording::requirements_basis());
    Requirements {
        base_shear_method_allowed,
        time_history: Some(time_history),
        vertical_action: Some(degree == 9),
        plastic_check: Some(plastic_check),
    }
}
