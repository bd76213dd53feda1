//! The modes at which motions are compared with the design curve. Each function takes modes with the longest period
//! first, and gives their places in that order.

use super::deformation::worst;
use super::mode::{LEAST_MASS, Mode};
use crate::codes::zhejiang::LEAST_MODAL_MASS;
use crate::working::reaches;

/// A mode with this much of a direction's mass is a main mode by any reading.
const HEAVY: f64 = 0.1;
const AXES: [fn(&Mode) -> f64; 2] = [|mode| mode.mass_x, |mode| mode.mass_y];

fn has_mass(mode: &Mode) -> bool {
    reaches(mode.mass_x + mode.mass_y, LEAST_MASS)
}

/// Those that `pick` takes, and the one with the most mass in each direction.
fn with_heaviest(modes: &[Mode], pick: impl Fn(usize) -> bool) -> Vec<usize> {
    let heaviest = AXES.map(|mass| Some(worst(modes.iter().map(mass))).filter(|&i| mass(&modes[i]) > 0.0));
    (0..modes.len()).filter(|&i| pick(i) || heaviest.contains(&Some(i))).collect()
}

/// Zhejiang B.0.5: the first three. The first torsional mode is one of them, though it may have no mass in x or y.
pub(crate) fn first_three(modes: &[Mode]) -> Vec<usize> {
    let first = modes.iter().position(has_mass).unwrap_or(modes.len());
    let torsional = (first..modes.len()).find(|&i| modes[i].torsion_share.is_some_and(|share| share > 0.5));
    let three: Vec<usize> =
        (first..modes.len()).filter(|&i| has_mass(&modes[i]) || Some(i) == torsional).take(3).collect();
    with_heaviest(modes, |i| three.contains(&i))
}

/// Those with a tenth of a direction's mass.
pub(crate) fn heavy(modes: &[Mode]) -> Vec<usize> {
    with_heaviest(modes, |i| AXES.iter().any(|mass| reaches(mass(&modes[i]), HEAVY)))
}

/// The commentary to Zhejiang 4.3.10: every mode with mass, until 90 % of each direction's is reached.
pub(crate) fn band(modes: &[Mode]) -> Vec<usize> {
    let is_needed = |i: usize, mass: fn(&Mode) -> f64| {
        let before: f64 = modes[..i].iter().map(mass).sum();
        reaches(mass(&modes[i]), LEAST_MASS) && before < LEAST_MODAL_MASS
    };
    let heavy = heavy(modes);
    (0..modes.len()).filter(|&i| heavy.contains(&i) || AXES.into_iter().any(|mass| is_needed(i, mass))).collect()
}
