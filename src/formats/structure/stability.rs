//! What the results say of the ratio of stiffness to weight.

use super::super::records::scan::first_number;
use super::StructureStorey;
use super::listing::Listing;

/// EJd/GH² under the earthquake. Of several towers, the lowest.
pub(super) fn printed(listing: &Listing, axis: usize) -> Option<f64> {
    let start = listing.find(0, &["结构整体稳定验算"])?;
    let label = ["X向刚重比", "Y向刚重比"][axis];
    let mut under_wind = false;
    let mut ratios = Vec::new();
    for (_, line) in &listing.lines[start..] {
        if line.contains("结构整体稳定验算") || line.starts_with("地震") || line.starts_with("风荷载") {
            under_wind = line.contains("风荷载");
        } else if !under_wind && line.starts_with(label) {
            ratios.extend(line.rsplit_once('=').and_then(|(_, value)| first_number(value)));
        }
    }
    ratios.into_iter().filter(|&ratio| ratio > 0.0).reduce(f64::min)
}

/// Σ(V·h) over the base moment, above the basements of a single tower.
pub(super) fn shear_moment_ratio(storeys: &[StructureStorey], basements: usize) -> Option<f64> {
    if storeys.iter().any(|storey| storey.tower != storeys[0].tower) {
        return None;
    }
    let above_ground = || storeys.iter().filter(|storey| storey.floor > basements);
    let sum: f64 = above_ground().map(|storey| Some(storey.shear * storey.height?)).sum::<Option<f64>>()?;
    let ratio = sum / above_ground().next()?.moment?;
    // It is at least 1, but for the printed rounding.
    (0.99..=3.0).contains(&ratio).then_some(ratio.max(1.0))
}
