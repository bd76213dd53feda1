//! GB 50011 5.1 to 5.3: the clauses on a building's seismic action.

use super::{formula, table};
use crate::Step;
use crate::codes::{Intensity, SiteClass};
use crate::text::{figure, phrases};
use serde::Deserialize;

/// The rows of table 5.1.3.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum VariableLoad {
    Snow,
    RoofDust,
    RoofLive,
    /// A floor's live load, as it really is.
    ActualLive,
    /// The equivalent uniform load of a book stack or an archive.
    ArchiveLive,
    /// The equivalent uniform load of any other civil building.
    #[default]
    FloorLive,
    HardHookCrane,
    SoftHookCrane,
}

impl VariableLoad {
    /// Table 5.1.3.
    pub fn combination_factor(self) -> f64 {
        match self {
            Self::Snow | Self::RoofDust | Self::FloorLive => 0.5,
            Self::RoofLive | Self::SoftHookCrane => 0.0,
            Self::ActualLive => 1.0,
            Self::ArchiveLive => 0.8,
            Self::HardHookCrane => 0.3,
        }
    }
}

/// 5.1.2, item 1, m.
pub const BASE_SHEAR_METHOD_HEIGHT: f64 = 40.0;

/// Table 5.1.2-1: the height above which a time history is needed, m. It has no row for intensity 6.
pub fn time_history_height(intensity: Intensity, site: SiteClass) -> Option<f64> {
    match intensity.degree() {
        6 => None,
        8 if site >= SiteClass::III => Some(80.0),
        7 | 8 => Some(100.0),
        _ => Some(60.0),
    }
}

/// 5.2.1: Geq over the whole weight, for several masses.
pub const EQUIVALENT_SHARE: f64 = 0.85;

/// Table 5.2.1.
pub fn delta_n(period: f64, tg: f64) -> Step {
    let step = |value| Step::new(top_factor(period, tg), table("5.2.1"), "δn", value);
    // Tg and 1.4·Tg are decimals, which binary rounding must not move across a boundary.
    if period <= 1.4 * tg + 1e-12 {
        return step(0.0);
    }
    let (constant, printed) = match tg - 1e-12 {
        tg if tg <= 0.35 => (0.07, "+ 0.07"),
        tg if tg <= 0.55 => (0.01, "+ 0.01"),
        _ => (-0.02, "− 0.02"),
    };
    step(0.08 * period + constant).worked(&format!("0.08T1 {printed}"), format!("0.08 × {} {printed}", figure(period)))
}

/// 5.2.2, item 2: SRSS needs each period to be under this share of the one before.
pub const SRSS_PERIOD_RATIO: f64 = 0.85;

/// Where a member stands in plan, for 5.2.3, item 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PlanPosition {
    #[default]
    Inside,
    ShortEdge,
    LongEdge,
    Corner,
}

/// 5.2.3, item 1. A corner takes the factors of both directions.
pub fn edge_factor(position: PlanPosition, torsionally_soft: bool) -> f64 {
    let (short, long) = if torsionally_soft { (1.3, 1.3) } else { (1.15, 1.05) };
    match position {
        PlanPosition::Inside => 1.0,
        PlanPosition::ShortEdge => short,
        PlanPosition::LongEdge => long,
        PlanPosition::Corner => short * long,
    }
}

/// Formulas 5.2.3-7 and 5.2.3-8.
pub fn two_way(x: f64, y: f64) -> f64 {
    x.hypot(0.85 * y).max(y.hypot(0.85 * x))
}

/// 5.2.4.
pub const APPENDAGE_FACTOR: f64 = 3.0;

/// Formula and table 5.2.7; `None` where the clause allows no reduction.
pub fn soil_reduction(intensity: Intensity, site: SiteClass, period: f64, tg: f64) -> Option<Step> {
    let added = match (intensity.degree(), site) {
        (8, SiteClass::III) => 0.08,
        (8, SiteClass::IV) => 0.20,
        (9, SiteClass::III) => 0.10,
        (9, SiteClass::IV) => 0.25,
        _ => return None,
    };
    let step = Step::new(soil(), formula("5.2.7"), "ψ", (period / (period + added)).powf(0.9));
    let numbers = format!("[{0} / ({0} + {1})]^0.9", figure(period), figure(added));
    (1.2 * tg - 1e-12..=5.0 * tg + 1e-12).contains(&period).then(|| step.worked("[T1 / (T1 + ΔT)]^0.9", numbers))
}

/// 5.2.7: from this ratio of height to width on, the reduction fades towards the top.
pub const SLENDER: f64 = 3.0;

/// 5.3.1: Geq over the whole weight, and the factor on a floor's effects.
pub const VERTICAL_EQUIVALENT_SHARE: f64 = 0.75;
pub const VERTICAL_EFFECT_FACTOR: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LongSpan {
    /// A flat space frame or a steel roof truss.
    SteelRoof,
    ConcreteRoof,
    /// A long cantilever, or any other long span.
    Cantilever,
}

/// Table 5.3.2 and 5.3.3; `None` below intensity 8, where they do not apply.
pub fn vertical_coefficient(member: LongSpan, intensity: Intensity, site: SiteClass) -> Option<Step> {
    let row = (intensity as usize).checked_sub(Intensity::G020 as usize)?;
    let column = (site as usize).clamp(1, 3) - 1;
    let (value, clause) = match member {
        LongSpan::SteelRoof => {
            ([[0.0, 0.08, 0.10], [0.10, 0.12, 0.15], [0.15, 0.15, 0.20]][row][column], table("5.3.2"))
        }
        LongSpan::ConcreteRoof => {
            ([[0.10, 0.13, 0.13], [0.15, 0.19, 0.19], [0.20, 0.25, 0.25]][row][column], table("5.3.2"))
        }
        LongSpan::Cantilever => ([0.10, 0.15, 0.20][row], super::clause("5.3.3")),
    };
    Some(Step::new(vertical(intensity.name(), site.name()), clause, "ζv", value))
}

phrases! {
    top_factor(period, tg) { "顶部附加地震作用系数：T1 = {period} s，Tg = {tg} s", "Factor of the added top force: T1 = {period} s, Tg = {tg} s" }
    soil() { "地基与结构相互作用的折减系数", "Reduction for soil-structure interaction" }
    vertical(intensity, site) { "竖向地震作用系数：{intensity}，{site}", "Vertical seismic coefficient: {intensity}, {site}" }
}
