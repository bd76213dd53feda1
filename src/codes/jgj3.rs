//! JGJ 3, the specification for tall concrete buildings that goes with the code in force: its limits on torsion.

use super::wording;
use crate::Text;

pub(crate) fn clause(number: &str) -> Text {
    wording::clause("JGJ 3", number)
}

/// 3.4.5: the displacement ratio should be at most this.
pub const RECOMMENDED_DISPLACEMENT_RATIO: f64 = 1.2;

/// 3.4.5. A `demanding` building is above the class A height, or complex.
pub fn largest_displacement_ratio(demanding: bool) -> f64 {
    if demanding { 1.4 } else { 1.5 }
}

/// 3.4.5, as above.
pub fn largest_period_ratio(demanding: bool) -> f64 {
    if demanding { 0.85 } else { 0.9 }
}
