//! What a table of storeys shows of the building's regularity over its height.

use super::storey::{Storey, main_part};
use crate::codes::zhejiang::regularity::{LEAST_SHARE_OF_BELOW, WEAK_STOREY, frame_stiffness_margin};
use crate::working::reaches;

/// The largest ratio of neighbouring weights in an even building.
const EVEN_WEIGHTS: f64 = 1.5;

/// For x and y, how to read a figure of a storey.
type Readings = [fn(&Storey) -> Option<f64>; 2];

const STIFFNESSES: Readings = [|storey| Some(storey.stiffness), |storey| storey.stiffness_y];
const STRENGTHS: Readings = [|storey| storey.strength, |storey| storey.strength_y];

/// The columns that every main storey has, of the axes along which the action has a part.
fn columns(storeys: &[Storey], readings: Readings, (cos, sin): (f64, f64)) -> Vec<Vec<f64>> {
    let acting = readings.into_iter().zip([cos, sin]).filter(|&(_, part)| part != 0.0);
    acting.filter_map(|(read, _)| main_part(storeys).iter().map(read).collect()).collect()
}

/// Whether each storey is under 70 % as stiff as the next, or 80 % of the mean of the next three.
pub(super) fn soft_storeys(storeys: &[Storey], direction: (f64, f64)) -> Vec<bool> {
    let stiffnesses = columns(storeys, STIFFNESSES, direction);
    let soft = |column: &[f64], i: usize| {
        i < column.len() && frame_stiffness_margin(column, i).is_some_and(|margin| !reaches(margin, 1.0))
    };
    (0..storeys.len()).map(|i| stiffnesses.iter().any(|column| soft(column, i))).collect()
}

/// Each storey's strength over that of the one above, where both are known.
pub(super) fn strength_ratios(storeys: &[Storey], direction: (f64, f64)) -> Vec<Option<f64>> {
    let strengths = columns(storeys, STRENGTHS, direction);
    let ratio = |column: &[f64], i: usize| Some(column.get(i)? / column.get(i + 1)?);
    (0..storeys.len()).map(|i| strengths.iter().filter_map(|column| ratio(column, i)).reduce(f64::min)).collect()
}

/// Whether each storey is marked weak, carries a transfer, is soft, or has under 80 % of the next one's strength.
pub(super) fn weak_storeys(storeys: &[Storey], direction: (f64, f64)) -> Vec<bool> {
    let (soft, strengths) = (soft_storeys(storeys, direction), strength_ratios(storeys, direction));
    let weak = |(i, storey): (usize, &Storey)| {
        storey.weak || storey.transfer || soft[i] || strengths[i].is_some_and(|ratio| !reaches(ratio, WEAK_STOREY))
    };
    storeys.iter().enumerate().map(weak).collect()
}

/// The least stiffness of a storey over that of the one below, with its place. Then the same of the strengths.
pub(super) fn least_shares_of_below(storeys: &[Storey], direction: (f64, f64)) -> [Option<(usize, f64)>; 2] {
    [STIFFNESSES, STRENGTHS].map(|readings| {
        let columns = columns(storeys, readings, direction);
        let shares = columns.iter().flat_map(|column| (1..column.len()).map(|i| (i, column[i] / column[i - 1])));
        shares.min_by(|a, b| a.1.total_cmp(&b.1))
    })
}

/// No storey is abruptly softer or heavier than its neighbours.
pub(super) fn is_even(storeys: &[Storey], direction: (f64, f64)) -> bool {
    let main = main_part(storeys);
    let is_step = |i: usize| {
        let ratio = main[i].weight / main[i - 1].weight;
        // The roof is often light.
        !reaches(EVEN_WEIGHTS, ratio) || (i + 1 < main.len() && !reaches(EVEN_WEIGHTS, 1.0 / ratio))
    };
    let [stiffness, _] = least_shares_of_below(storeys, direction);
    let drops = stiffness.is_some_and(|(_, share)| !reaches(share, LEAST_SHARE_OF_BELOW));
    !(1..main.len()).any(is_step) && !drops && !soft_storeys(storeys, direction).contains(&true)
}
