//! Japan's seismic regulation of 1981.

use crate::series::interpolate;
use crate::text::phrases;
use crate::{Error, Result};

/// C0 for the moderate and the severe earthquake. The translation prints 0.1 for the second.
pub const STANDARD_COEFFICIENTS: (f64, f64) = (0.2, 1.0);
/// 2.3, and where the non-structural parts can take it.
pub const DRIFT_LIMITS: (f64, f64) = (1.0 / 200.0, 1.0 / 120.0);
/// 2.4.
pub const LARGEST_ECCENTRICITY: f64 = 0.15;
pub const LEAST_STIFFNESS_RATIO: f64 = 0.6;
/// Table 1: the heights, m, above which 2.5 is compulsory, and above which special approval is.
pub const HEIGHTS: (f64, f64) = (31.0, 60.0);
/// 3.2, and where nobody could be hurt.
pub const APPENDAGE_COEFFICIENTS: (f64, f64) = (1.0, 0.5);

/// Figure 1.
pub fn zone_factor(zone: f64) -> Result<f64> {
    if [1.0, 0.9, 0.8, 0.7].contains(&zone) { Ok(zone) } else { Err(Error::invalid("zone", unlisted_zone(zone))) }
}

/// Figure 2: Tc, s.
pub fn corner_period(soil: usize) -> Result<f64> {
    [0.4, 0.6, 0.8].get(soil.wrapping_sub(1)).copied().ok_or_else(|| Error::invalid("soil", unlisted_soil(soil)))
}

/// Figure 2, with its formula.
pub fn rt(period: f64, corner: f64) -> (f64, &'static str) {
    match period / corner {
        ratio if ratio < 1.0 => (1.0, "1"),
        ratio if ratio < 2.0 => (1.0 - 0.2 * (ratio - 1.0).powi(2), "1 − 0.2(T / Tc − 1)²"),
        ratio => (1.6 / ratio, "1.6Tc / T"),
    }
}

/// Figure 3. `share` is that of the whole weight which the storey carries.
pub fn ai(share: f64, period: f64) -> f64 {
    1.0 + (1.0 / share.sqrt() - share) * 2.0 * period / (1.0 + 3.0 * period)
}

/// Formulas 9 and 10: the period over the height, s/m.
pub fn period_per_metre(steel_frame: bool) -> f64 {
    if steel_frame { 0.028 } else { 0.020 }
}

/// Today's formula, from the share of the height that is steel or timber.
pub fn period_per_metre_today(steel_share: f64) -> f64 {
    0.02 + 0.01 * steel_share
}

/// Table 4.
pub fn fe(eccentricity_ratio: f64) -> f64 {
    interpolate(eccentricity_ratio, (LARGEST_ECCENTRICITY, 1.0), (0.3, 1.5))
}

/// Table 5.
pub fn fs(stiffness_ratio: f64) -> f64 {
    interpolate(stiffness_ratio, (0.3, 1.5), (LEAST_STIFFNESS_RATIO, 1.0))
}

/// Table 3: the least Ds of any structure.
pub const LEAST_DS: f64 = 0.3;

/// Formula 3, from the share of the shear that a steel structure's braces take.
pub fn bracing_factor(share: f64) -> f64 {
    1.0 + 0.7 * share
}

/// Formula 13, for the moderate earthquake.
pub fn basement_coefficient(depth: f64, zone: f64) -> f64 {
    0.5 * (1.0 - depth.min(20.0) / 40.0) * zone * STANDARD_COEFFICIENTS.0
}

phrases! {
    unlisted_zone(zone) { "区划系数 Z 为 {zone}，请取 1.0、0.9、0.8 或 0.7。", "The zone factor Z is {zone}; use 1.0, 0.9, 0.8 or 0.7." }
    unlisted_soil(soil) { "地基类别为 {soil}，请取 1、2 或 3。", "The soil type is {soil}; use 1, 2 or 3." }
}
