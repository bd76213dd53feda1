//! MIDAS Gen and Civil: `.sgs` and `.spd` in g, `.THD` in m/s².

use super::{WINDOWS, file, pairs, timed_samples, title};
use crate::AccelerationUnit;
use crate::motion::Motion;

fn sgs(title: &str, [x, y]: [&str; 2], rows: impl Iterator<Item = String>) -> String {
    let named = [format!("*TITLE, {title}"), format!("*X-AXIS, {x}"), format!("*Y-AXIS, {y}")];
    let header = [
        "*SGSw",
        &named[0],
        "*TITLE, Zhenpu",
        &named[1],
        &named[2],
        "*UNIT&TYPE, GRAV, ACCEL",
        "*FLAGS, 0, 0",
        "*DATA",
    ];
    file(&header, rows.chain(["*ENDDATA".to_owned()]), WINDOWS)
}

pub fn motion_sgs(motion: &Motion) -> String {
    sgs(&title(motion), ["Time(sec)", "Ground Accel. (g)"], timed_samples(motion, AccelerationUnit::G, ","))
}

pub fn motion_thd(motion: &Motion) -> String {
    let header = [&format!("**{}", title(motion)), "*UNIT,M,KN", "*TYPE,ACCEL", "*DATA"];
    file(&header, timed_samples(motion, AccelerationUnit::Metre, ", "), WINDOWS)
}

pub fn spectrum_sgs(title: &str, rows: &[(f64, f64)]) -> String {
    sgs(title, ["Period(sec)", "Spectral Accel. (g)"], pairs(rows, ","))
}

pub fn spectrum_spd(title: &str, rows: &[(f64, f64)]) -> String {
    file(&[&format!("**{title}"), "*UNIT,GRAV", "*TYPE,ACCEL", "*Data"], pairs(rows, ","), WINDOWS)
}
