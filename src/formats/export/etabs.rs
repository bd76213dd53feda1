//! ETABS and SAP2000, "function from file". A blank line would end the reading.

use super::{WINDOWS, decimal, file, pairs, timed_samples, title};
use crate::AccelerationUnit;
use crate::motion::Motion;

pub fn motion(motion: &Motion) -> String {
    let layout = format!(
        "$ time (s) and acceleration (m/s2); NPTS = {}; DT = {}",
        motion.acceleration.len(),
        decimal(motion.dt)
    );
    file(&[&format!("$ {}", title(motion)), &layout], timed_samples(motion, AccelerationUnit::Metre, " "), WINDOWS)
}

pub fn spectrum(title: &str, rows: &[(f64, f64)]) -> String {
    file(&[&format!("$ {title}"), "$ period (s) and spectral acceleration (g)"], pairs(rows, " "), WINDOWS)
}
