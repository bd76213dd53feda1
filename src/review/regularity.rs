//! Whether a building exceeds the code, and by how much (Zhejiang chapter 3, 5.1.3, 5.2.1; draft 5.1.2, 5.2.2).

use super::items::{Complexity, Finding, Findings, Irregularity, PlanMeasures, StoreyRatios};
use super::{height, wording};
use crate::building::{BuildingCategory, Storey};
use crate::codes::gb50011::deformation::LateralSystem;
use crate::codes::heights::TallSystem;
use crate::codes::zhejiang::regularity::{self as clauses, Grade, PERIOD_RATIOS};
use crate::codes::{Code, Intensity, gb55002_draft, zhejiang};
use crate::error::in_range;
use crate::text::figure;
use crate::working::{Working, reaches};
use crate::{Check, Error, Note, Relation, Result, Step};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ReviewCode {
    #[default]
    Zhejiang,
    Gb55002Draft,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct RegularityRequest {
    #[serde(default)]
    pub code: ReviewCode,
    pub acceleration: Intensity,
    pub system: TallSystem,
    /// From the ground outside to the main roof, m; that of the storeys unless given.
    #[serde(default)]
    pub height: Option<f64>,
    #[serde(default)]
    pub category: BuildingCategory,
    /// The share of the base's overturning moment that the frame, or the outer tube, takes.
    #[serde(default)]
    pub frame_moment_share: Option<f64>,
    /// Above the ground, each `stiffness` being the storey's shear over its drift.
    #[serde(default)]
    pub storeys: Vec<Storey>,
    /// The lowest storey does not stand on the fixed base, so that 3.3.8's ratio of 1.5 does not apply.
    #[serde(default)]
    pub base_not_fixed: bool,
    /// The first period, s.
    #[serde(default)]
    pub period: Option<f64>,
    #[serde(default)]
    pub measures: PlanMeasures,
    /// Those that the engineer has found otherwise.
    #[serde(default)]
    pub irregularities: Vec<Irregularity>,
    #[serde(default)]
    pub complexities: Vec<Complexity>,
    /// A long-span roof or a special type of structure (3.4, 3.5).
    #[serde(default)]
    pub special_type: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Regularity {
    /// For `performanceObjective`.
    pub lateral_system: LateralSystem,
    pub height: f64,
    pub height_limit: f64,
    pub exceeds_height: bool,
    pub findings: Vec<Finding>,
    /// R1, R2 and R3, with nothing counted twice. The draft has R1 only.
    pub counts: [usize; 3],
    /// How many of transfer, strengthened storey, split level, connected towers and several towers it has.
    pub complexity_count: usize,
    /// The draft sets no count, and no grade.
    pub exceeds_regularity: Option<bool>,
    pub exceeds: bool,
    /// Of a building that exceeds the code.
    pub grade: Option<Grade>,
    pub storeys: Vec<StoreyRatios>,
    pub checks: Vec<Check>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

pub fn check_regularity(request: &RegularityRequest) -> Result<Regularity> {
    let mut working = Working::default();
    let draft = request.code == ReviewCode::Gb55002Draft;
    if draft {
        working.notes.extend(Code::Gb55002Draft.standard().status());
        working.info(wording::draft_sets_no_count());
    }
    let height = height::of(request, &mut working)?;
    let mut height_limit = height::limit(request, &mut working)?;
    let mut findings = Findings::gather(request, &mut working)?;
    let storeys = findings.compare_storeys(request, &mut working);
    let reduced = |findings: &Findings| {
        if !draft && findings.in_plan_and_elevation(request.system) { height::BOTH_WAYS } else { 1.0 }
    };
    if let Some(ratio) = request.measures.period_ratio.filter(|_| !draft) {
        let strict = request.system.is_mixed() || !reaches(reduced(&findings) * height_limit, height);
        findings.above(
            Irregularity::WeakTorsion,
            wording::period_ratio(),
            ratio,
            if strict { PERIOD_RATIOS.1 } else { PERIOD_RATIOS.0 },
        );
    }
    if reduced(&findings) < 1.0 {
        let step = Step::new(wording::both_ways(), zhejiang::clause("3.2.3"), "[H]", height::BOTH_WAYS * height_limit);
        height_limit = working.take(step.worked("", format!("0.9 × {}", figure(height_limit))).unit("m"));
    }

    let (findings, counts) = findings.counted(draft);
    let exceeds_height = !reaches(height_limit, height);
    let exceeds_regularity = (!draft).then(|| clauses::exceeds(counts));
    let exceeds = exceeds_height || exceeds_regularity == Some(true) || request.special_type;
    let grade = (exceeds && !draft).then(|| clauses::grade(counts));
    let clause = if draft { gb55002_draft::clause("5.2.2") } else { zhejiang::clause("3.2.2") };
    let mut checks =
        vec![Check::new("height", wording::height(), clause, height, Relation::AtMost, height_limit).unit("m")];
    if draft {
        checks.extend(draft_checks(request, &storeys));
    } else {
        checks.extend(period_checks(request, exceeds_height.then_some(height), grade)?);
        if request.system == TallSystem::TransferredWall {
            working.info(wording::own_transfer());
        }
        if exceeds_height && height::must_not_exceed(request) {
            working.warn(wording::change_system());
        }
        if Complexity::count(&request.all_complexities(), Complexity::LongCantilever) >= 5 {
            working.warn(wording::severely_irregular());
        }
    }
    working.info(wording::only_what_was_given());
    let complexity_count = Complexity::count(&request.all_complexities(), Complexity::SeveralTowers);
    let Working { steps, notes } = working;
    Ok(Regularity {
        lateral_system: request.system.lateral_system(),
        height,
        height_limit,
        exceeds_height,
        findings,
        counts,
        complexity_count,
        exceeds_regularity,
        exceeds,
        grade,
        storeys,
        checks,
        steps,
        notes,
    })
}

/// 5.1.3, and 5.2.1 for a building that is too tall.
fn period_checks(
    request: &RegularityRequest,
    excessive_height: Option<f64>,
    grade: Option<Grade>,
) -> Result<Vec<Check>> {
    let limit = if excessive_height.is_some() || grade == Some(Grade::III) { PERIOD_RATIOS.1 } else { PERIOD_RATIOS.0 };
    let ratio = request.measures.period_ratio.map(|ratio| {
        Check::new("period-ratio", wording::period_ratio(), zhejiang::clause("5.1.3"), ratio, Relation::AtMost, limit)
    });
    let period = request.period.map(|period| in_range("period", wording::period(), period, 0.01..=30.0)).transpose()?;
    let period = period.zip(excessive_height).map(|(period, height)| {
        Check::new(
            "period",
            wording::period_against_height(),
            zhejiang::clause("5.2.1"),
            period,
            Relation::AtMost,
            0.4 * height.sqrt(),
        )
        .unit("s")
    });
    Ok(ratio.into_iter().chain(period).collect())
}

/// Draft 5.1.3, and 5.2.2, item 2.
fn draft_checks(request: &RegularityRequest, storeys: &[StoreyRatios]) -> impl Iterator<Item = Check> {
    use TallSystem::*;
    let check = |id, title, number, value: Option<f64>, relation, limit| {
        value.map(|value| Check::new(id, title, gb55002_draft::clause(number), value, relation, limit))
    };
    let weakest = storeys.iter().filter_map(|storey| storey.strength_ratio).reduce(f64::min);
    let share = request.frame_moment_share.filter(|_| {
        matches!(request.system, FrameWall | FrameCore | TransferredWall | SlabColumnBraces | SlabColumnFrame)
    });
    [
        check(
            "displacement-ratio",
            wording::displacement_ratio(),
            "5.1.3",
            request.measures.displacement_ratio,
            Relation::AtMost,
            gb55002_draft::LARGEST_DISPLACEMENT_RATIO,
        ),
        check("strength-ratio", wording::strength_ratio(), "5.1.3", weakest, Relation::AtLeast, 0.65),
        check("frame-moment-share", wording::frame_share(), "5.2.2", share, Relation::AtMost, 0.5),
    ]
    .into_iter()
    .flatten()
}

impl RegularityRequest {
    /// Those that were ticked, and those that the other inputs imply.
    pub(super) fn all_complexities(&self) -> Vec<Complexity> {
        let transfers = self.system == TallSystem::TransferredWall
            || self.measures.transfer_storey.is_some()
            || self.storeys.iter().any(|storey| storey.transfer)
            || self
                .irregularities
                .iter()
                .any(|item| matches!(item, Irregularity::HighTransfer | Irregularity::ThickPlate));
        let split = matches!(self.system, TallSystem::SplitFrame | TallSystem::SplitWall | TallSystem::SplitFrameWall);
        let implied = [transfers.then_some(Complexity::Transfer), split.then_some(Complexity::SplitLevel)];
        self.complexities.iter().copied().chain(implied.into_iter().flatten()).collect()
    }

    pub(super) fn out_of_table(&self, field: &str) -> Error {
        Error::out_of_scope(
            field,
            if self.code == ReviewCode::Zhejiang { wording::not_in_guideline() } else { wording::not_in_draft() },
        )
    }
}
