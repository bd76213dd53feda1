//! PEER: `.AT2` records and the target spectrum of its search tool, in g.

use super::{UNIX, decimal, file, pairs, samples, title, wrapped};
use crate::AccelerationUnit;
use crate::motion::Motion;

pub fn motion(motion: &Motion) -> String {
    let banner = if motion.artificial == Some(true) {
        "ARTIFICIAL MOTION IN PEER NGA LAYOUT"
    } else {
        "MOTION IN PEER NGA LAYOUT"
    };
    // OpenSees's reader splits this line at spaces, so one follows each `=` however long the number.
    let count = format!("NPTS= {:>6}, DT= {:>7} SEC", motion.acceleration.len(), decimal(motion.dt));
    let header = [banner, &title(motion), "ACCELERATION TIME SERIES IN UNITS OF G", &count];
    file(&header, wrapped(samples(motion, AccelerationUnit::G).map(|sample| format!("{sample:>15}")), 5, ""), UNIX)
}

/// The search tool works in the logarithm of the period, so 0 is left out.
pub fn spectrum(title: &str, rows: &[(f64, f64)]) -> String {
    let rows = &rows[usize::from(rows[0].0 == 0.0)..];
    file(&[&format!("Zhenpu {title},"), ",", "T (s),Sa (g)"], pairs(rows, ","), UNIX)
}
