//! Abaqus keyword blocks, in m/s².

use super::{UNIX, decimal, file, scientific, timed_samples, title, wrapped};
use crate::motion::Motion;
use crate::{AccelerationUnit, G};

/// Exactly four pairs a line, which every version takes.
pub fn motion(motion: &Motion) -> String {
    let keyword = format!("*AMPLITUDE, NAME={}", amplitude_name(motion.name.as_deref().unwrap_or("")));
    let header = [&format!("** {}", title(motion)), "** time (s), acceleration (m/s2)", &keyword];
    file(&header, wrapped(timed_samples(motion, AccelerationUnit::Metre, ", "), 4, ", "), UNIX)
}

/// Abaqus takes 80 characters, of which the prefix and the checksum need 12.
const LONGEST_LABEL: usize = 60;

/// A name in ASCII. Where that loses part of the title, a checksum of the whole keeps two titles apart.
fn amplitude_name(title: &str) -> String {
    let spelt = |c: char| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' };
    let label: String = title.chars().take(LONGEST_LABEL).map(spelt).collect();
    let survives = |byte: u8| byte.is_ascii_alphanumeric() || b"_-. ".contains(&byte);
    if title.len() <= LONGEST_LABEL && title.bytes().all(survives) {
        return format!("EQ_{label}");
    }
    format!("EQ_{label}_{:08X}", fnv1a(title))
}

fn fnv1a(text: &str) -> u32 {
    text.bytes().fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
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
