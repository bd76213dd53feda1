//! Chapter 3 and 5.1.3: what makes a tall building irregular.

/// The displacement ratios above which a building is irregular in torsion (table 3.3.1-1), and markedly so (-2).
pub const DISPLACEMENT_RATIOS: (f64, f64) = (1.2, 1.4);
/// 5.1.3 and table 3.3.1-2: the largest torsional period ratio, and that of the more demanding buildings.
pub const PERIOD_RATIOS: (f64, f64) = (0.9, 0.85);

/// 3.3.8, item 1: a storey's stiffness over the larger of 70 % of the next and 80 % of the mean of the next three.
/// Under 1 it is a soft storey. The top storey has none.
pub fn frame_stiffness_margin(stiffnesses: &[f64], storey: usize) -> Option<f64> {
    let of_three = stiffnesses.get(storey + 1..storey + 4).map_or(0.0, |three| three.iter().sum::<f64>() / 3.0);
    Some(stiffnesses[storey] / (0.7 * stiffnesses.get(storey + 1)?).max(0.8 * of_three))
}
