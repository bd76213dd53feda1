//! Buildings as tables of storeys, listed from the bottom.

mod analysis;
mod cabr;
mod deformation;
mod effects;
mod history;
mod japan;
mod members;
mod minimum_shear;
mod mode;
mod model;
mod scope;
mod shear_adjustment;
mod stability;
mod storey;
mod wording;

pub use analysis::{BuildingRequest, BuildingResult, ElasticDrift, StoreyResult, analyse_building};
pub use cabr::{CabrRequest, CabrResult, CabrStorey, check_cabr_1986};
pub use deformation::PlasticDrift;
pub use effects::{AnalysisMethod, ModeResult};
pub use history::{
    Energy, HistoryRequest, HistoryResult, HistoryRun, HistoryStorey, Loop, StoreyPeaks, analyse_history,
};
pub use japan::{Basement, JapanRequest, JapanResult, JapanStorey, check_japan_1981};
pub use members::*;
pub use minimum_shear::{MinimumShear, MinimumShearRequest, ShearStorey, StoreyShearCheck, minimum_shear};
pub use mode::Mode;
pub use model::ModelKind;
pub use scope::{BuildingCategory, Demand, Requirements};
pub use shear_adjustment::ShearAdjustment;
pub use stability::{Stability, StabilityRequest, check_stability};
pub use storey::Storey;
pub(crate) use storey::{main_part, roof_height};

pub(crate) fn valid_reduction(reduction: f64) -> crate::Result<f64> {
    crate::error::in_range("periodReduction", wording::period_reduction(), reduction, 0.3..=1.0)
}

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
