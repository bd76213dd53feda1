//! The review of a code-exceeding tall building (超限), by the Zhejiang guideline.

mod agreement;
mod height;
mod items;
mod performance;
mod regularity;
mod wording;

pub use agreement::{Agreement, AgreementRequest, AnalysisSummary, compare_analyses};
pub use items::{Complexity, Finding, Irregularity, PlanMeasures, StoreyRatios};
pub use performance::{Objective, Performance, PerformanceLevel, PerformanceRequest, performance_objective};
pub use regularity::{Regularity, RegularityRequest, ReviewCode, check_regularity};
