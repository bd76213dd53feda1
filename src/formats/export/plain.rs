//! CSV, and the bare numbers that OpenSees reads.

use super::{UNIX, decimal, file, pairs, samples, scientific, timed_samples};
use crate::motion::Motion;
use crate::{AccelerationUnit, G};

pub fn motion_csv(motion: &Motion) -> String {
    // The mark is part of a heading, so that there is still one line to skip, and two columns.
    let mark = if motion.artificial == Some(true) { "artificial " } else { "" };
    file(&[&format!("time (s),{mark}acceleration (m/s2)")], timed_samples(motion, AccelerationUnit::Metre, ","), UNIX)
}

pub fn column(motion: &Motion) -> String {
    file(&[], samples(motion, AccelerationUnit::Metre), UNIX)
}

pub fn spectrum_csv(rows: &[(f64, f64)]) -> String {
    file(&["period (s),alpha"], pairs(rows, ","), UNIX)
}

/// Period and Sa in m/s², for `-Tn` and `-Sa`.
pub fn spectrum_pairs(rows: &[(f64, f64)]) -> String {
    file(&[], rows.iter().map(|&(period, alpha)| format!("{} {}", decimal(period), scientific(alpha * G))), UNIX)
}
