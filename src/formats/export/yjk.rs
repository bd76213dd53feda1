//! YJK: cm/s². `C:` is the kind of motion, not its name.

use super::{WINDOWS, decimal, file, samples, title};
use crate::AccelerationUnit;
use crate::motion::Motion;

pub fn motion(motion: &Motion) -> String {
    let kind = if motion.artificial == Some(true) { "C:AW" } else { "C:NW" };
    let header = [&format!("$: {}", title(motion)), kind, &format!("D: {}", decimal(motion.dt)), "PW:"];
    file(&header, samples(motion, AccelerationUnit::Gal), WINDOWS)
}
