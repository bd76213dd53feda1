//! The performance objective, and its drift limits (Zhejiang 6.2, 6.4.1).

use super::wording;
use crate::building::BuildingCategory;
use crate::codes::gb50011::deformation::{self, LateralSystem};
use crate::codes::{Intensity, Level, gb50011, zhejiang};
use crate::error::in_range;
use crate::working::{Working, reaches};
use crate::{Error, Note, Result, Step, Text};
use serde::{Deserialize, Serialize};

/// From the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Objective {
    D,
    #[serde(rename = "D+")]
    DPlus,
    C,
    #[serde(rename = "C+")]
    CPlus,
    B,
    A,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct PerformanceRequest {
    pub acceleration: Intensity,
    pub system: LateralSystem,
    pub height: f64,
    pub height_limit: f64,
    /// R1 + R2 + R3.
    #[serde(default)]
    pub irregular_count: usize,
    /// Of transfer, strengthened storey, split level, connected towers and several towers.
    #[serde(default)]
    pub complexity_count: usize,
    /// One item is far beyond its limit.
    #[serde(default)]
    pub far_beyond: bool,
    #[serde(default)]
    pub single_span_frame: bool,
    /// It must stay in use after the design earthquake.
    #[serde(default)]
    pub stays_in_use: bool,
    #[serde(default)]
    pub category: BuildingCategory,
    /// 全框支剪力墙.
    #[serde(default)]
    pub fully_transferred: bool,
    /// As for `analyseBuilding`.
    #[serde(default)]
    pub low_axial_ratio: bool,
    #[serde(default)]
    pub extra_hoops: bool,
    /// The lowest allowed unless given.
    #[serde(default)]
    pub objective: Option<Objective>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PerformanceLevel {
    pub earthquake: Level,
    /// 1 to 5.
    pub level: usize,
    pub damage: Text,
    pub drift_limit: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Performance {
    pub lowest: Objective,
    pub reasons: Vec<Text>,
    pub objective: Objective,
    /// Whether the objective is no lower than the lowest.
    pub ok: bool,
    pub levels: Vec<PerformanceLevel>,
    /// For levels 1 to 5.
    pub drift_limits: Vec<f64>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// Table 6.2.2, from D to A.
const LEVELS: [[usize; 3]; 6] = [[1, 4, 5], [1, 3, 5], [1, 3, 4], [1, 2, 4], [1, 2, 3], [1, 1, 2]];
/// 6.2.9: the elastic limit's multiples, for levels 1 to 4.
const MULTIPLES: [f64; 4] = [1.0, 1.5, 2.0, 4.0];

pub fn performance_objective(request: &PerformanceRequest) -> Result<Performance> {
    use Objective::*;
    let mut working = Working::default();
    let height = in_range("height", wording::height(), request.height, 1.0..=1000.0)?;
    let ratio = height / in_range("heightLimit", wording::height_limit(), request.height_limit, 1.0..=1000.0)?;
    if ![Intensity::G005, Intensity::G010, Intensity::G020].contains(&request.acceleration) {
        return Err(Error::out_of_scope("acceleration", wording::not_in_guideline()));
    }
    let demands = [
        (true, D, "6.2.4", wording::never_below_d()),
        (reaches(ratio, 1.5), DPlus, "6.2.4", wording::over_by(50_usize)),
        (request.irregular_count >= 5 || request.far_beyond, DPlus, "6.2.4", wording::very_irregular()),
        (request.acceleration.degree() == 6, DPlus, "6.2.4", wording::intensity_6()),
        (reaches(ratio, 2.0), C, "6.2.5", wording::over_by(100_usize)),
        (request.complexity_count >= 3, C, "6.2.5", wording::three_complexities()),
        (request.single_span_frame, C, "6.2.5", wording::single_span()),
        (request.stays_in_use, CPlus, "6.2.6", wording::stays_in_use()),
    ];
    let lowest = demands.iter().filter(|demand| demand.0).map(|demand| demand.1).max().unwrap_or(D);
    let reasons = demands
        .into_iter()
        .filter(|demand| demand.0 && demand.1 == lowest)
        .map(|(_, _, number, reason)| wording::cited(reason, zhejiang::clause(number)))
        .collect();
    if request.category == BuildingCategory::Special {
        working.warn(wording::special_category());
    }
    let drift_limits = drift_limits(request, &mut working)?;
    let objective = request.objective.unwrap_or(lowest);
    let level = |(earthquake, level): (Level, usize)| PerformanceLevel {
        earthquake,
        level,
        damage: wording::damage(level),
        drift_limit: drift_limits[level - 1],
    };
    let levels = Level::ALL.into_iter().zip(LEVELS[objective as usize]).map(level).collect();
    Ok(Performance {
        lowest,
        reasons,
        objective,
        ok: objective >= lowest,
        levels,
        drift_limits,
        steps: working.steps,
        notes: working.notes,
    })
}

fn drift_limits(request: &PerformanceRequest, working: &mut Working) -> Result<Vec<f64>> {
    let system = if request.fully_transferred { LateralSystem::Wall } else { request.system };
    let limits = deformation::elastic_limit(system).zip(deformation::plastic_limit(
        system,
        request.low_axial_ratio,
        request.extra_hoops,
    ));
    let (elastic, plastic) = limits.ok_or_else(|| Error::out_of_scope("system", wording::not_a_tall_system()))?;
    let elastic = deformation::elastic_limit_at_height(elastic, request.height);
    let plastic = if request.fully_transferred { 1.0 / 150.0 } else { plastic };
    let fraction = |limit: f64| format!("1 / {}", crate::text::figure(1.0 / limit));
    working.take(
        Step::new(wording::elastic_limit(), wording::elastic_source(), "[θe]", elastic).worked("", fraction(elastic)),
    );
    let source = if system == LateralSystem::Steel { gb50011::table("5.5.5") } else { zhejiang::table("6.4.1") };
    working.take(Step::new(wording::plastic_limit(), source, "[θp]", plastic).worked("", fraction(plastic)));
    working.info(wording::transfer_limit());
    let limit = |(level, multiple): (usize, f64)| {
        let step =
            Step::new(wording::level_limit(level), zhejiang::clause("6.2.9"), "[θ]", (multiple * elastic).min(plastic));
        working.take(step.worked(&format!("min({multiple}[θe], [θp])"), fraction((multiple * elastic).min(plastic))))
    };
    Ok((1..).zip(MULTIPLES).map(limit).chain([plastic]).collect())
}
