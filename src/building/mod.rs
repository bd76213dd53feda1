//! Checks on a building's storeys. Storeys are listed from the bottom.

mod minimum_shear;
mod mode;
mod shear_adjustment;
mod wording;

pub use minimum_shear::{MinimumShear, MinimumShearRequest, ShearStorey, StoreyShearCheck, minimum_shear};
pub use mode::Mode;
pub use shear_adjustment::ShearAdjustment;

/// For each storey, the sum over itself and every storey above.
pub(crate) fn sums_from_top(values: impl DoubleEndedIterator<Item = f64>) -> Vec<f64> {
    let mut sums: Vec<f64> = values
        .rev()
        .scan(0.0, |sum, value| {
            *sum += value;
            Some(*sum)
        })
        .collect();
    sums.reverse();
    sums
}
