//! Abaqus keyword blocks, in m/s².

use super::{UNIX, decimal, file, scientific, timed_samples, title, wrapped};
use crate::motion::Motion;
use crate::{AccelerationUnit, G};

/// Exactly four pairs a line, which every version takes.
pub fn motion(motion: &Motion) -> String {
    let name = motion.name.as_deref().unwrap_or("").chars().take(60);
    let label: String = name.map(|c| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' }).collect();
    let header =
        [&format!("** {}", title(motion)), "** time (s), acceleration (m/s2)", &format!("*AMPLITUDE, NAME=EQ_{label}")];
    file(&header, wrapped(timed_samples(motion, AccelerationUnit::Metre, ", "), 4, ", "), UNIX)
}

/// Magnitude first, then frequency, rising. A period of 0 has no frequency and is left out.
pub fn spectrum(title: &str, rows: &[(f64, f64)], damping: f64) -> String {
    let line = |&(period, alpha): &(f64, f64)| {
        format!("{}, {}, {}", scientific(alpha * G), scientific(1.0 / period), decimal(damping))
    };
    let header = [
        &format!("** {title}"),
        "** acceleration (m/s2), frequency (Hz), damping ratio",
        "*SPECTRUM, NAME=DESIGN, TYPE=ACCELERATION",
    ];
    file(&header, rows.iter().rev().filter(|(period, _)| *period > 0.0).map(line), UNIX)
}
