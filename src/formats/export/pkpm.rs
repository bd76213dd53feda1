//! PKPM (SATWE): the count and step, `m` for an artificial motion, then m/s². One file for each direction.

use super::{WINDOWS, decimal, file, samples};
use crate::AccelerationUnit;
use crate::motion::Motion;

pub fn motion(motion: &Motion) -> String {
    let mark = if motion.artificial == Some(true) { " m" } else { "" };
    let header = format!("{} {}{mark}", motion.acceleration.len(), decimal(motion.dt));
    file(&[&header], samples(motion, AccelerationUnit::Metre), WINDOWS)
}
