//! Table 3.1.3, and our interpolation near its boundaries.

use super::{ROCK, wording};
use crate::codes::SiteClass;
use crate::series::interpolate;
use crate::working::Working;

const HARD_ROCK: f64 = 800.0;
/// The velocities that part the rows of soft, medium and firm soil.
const ROWS: [f64; 2] = [150.0, 250.0];
/// For each row, the overburdens at which classes II, III and IV begin.
const DEPTHS: [&[f64]; 3] = [&[3.0, 15.0, 80.0], &[3.0, 50.0], &[5.0]];
/// Item 2.
const BAND: f64 = 0.15;

pub(super) fn of(velocity: f64, overburden: f64) -> SiteClass {
    if overburden == 0.0 && velocity > HARD_ROCK {
        return SiteClass::I0;
    }
    let depths = DEPTHS[ROWS.iter().filter(|&&boundary| velocity > boundary).count()];
    // The first boundary belongs to the deeper class, and the others to the shallower.
    SiteClass::ALL
        [1 + usize::from(overburden >= depths[0]) + depths[1..].iter().filter(|&&depth| overburden > depth).count()]
}

/// Where the table does not speak plainly.
pub(super) fn remark(velocity: f64, overburden: f64, working: &mut Working) {
    if overburden > 0.0 && velocity > ROCK {
        working.warn(wording::no_cell());
    }
    if velocity <= ROWS[0] && overburden == DEPTHS[0][1] {
        working.warn(wording::two_cells());
    }
}

/// Each boundary becomes a ramp, 15 % wide on either side. No more than two classes ever meet in one.
pub(super) fn tg_shift(velocity: f64, overburden: f64) -> Option<f64> {
    let past =
        |value: f64, boundary: f64| interpolate(value, ((1.0 - BAND) * boundary, 0.0), ((1.0 + BAND) * boundary, 1.0));
    let [soft, medium, firm] =
        DEPTHS.map(|depths| 1.0 + depths.iter().map(|&depth| past(overburden, depth)).sum::<f64>());
    let position = if overburden == 0.0 {
        1.0 - past(velocity, HARD_ROCK)
    } else {
        soft + (medium - soft) * past(velocity, ROWS[0]) + (firm - medium) * past(velocity, ROWS[1])
    };
    Some(position - f64::from(of(velocity, overburden) as u8)).filter(|shift| shift.abs() > 1e-9)
}
