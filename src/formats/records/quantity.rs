//! Whether the data are accelerations, by what a header or a column's heading calls them.

use super::prose::{self, is_about_a_peak};
use super::scan::{clipped, has};
use super::spelling::{
    bracketed, ends_with_latin, is_length, occurs, past, short_of, skip, starts_with_digit, starts_with_latin,
};
use super::unit::Unit;
use super::wording;
use crate::text::excerpt;
use crate::{Error, ErrorCode, Result, Text};

pub(super) fn not_acceleration(what: Text) -> Error {
    Error::new(ErrorCode::NotAcceleration, "", wording::not_acceleration(what))
}

/// Refuses a field that names the quantity as a spectrum, a velocity or a displacement.
pub(super) fn require_acceleration(field: &str) -> Result<()> {
    if has(field, "spectr") || has(field, "反应谱") {
        return Err(not_acceleration(wording::a_spectrum()));
    }
    velocity_or_displacement(&[field]).map_or(Ok(()), |what| Err(not_acceleration(what)))
}

/// Refuses data that free prose, or the unit found in it, calls something else and never an acceleration.
pub(super) fn require_in_prose(header: &[&str], unit: &Unit) -> Result<()> {
    if unit.size().is_some() || names_acceleration(header) {
        return Ok(());
    }
    let by_unit = matches!(unit, Unit::Velocity(_)).then(wording::a_velocity);
    velocity_or_displacement(header).or(by_unit).map_or(Ok(()), |what| Err(not_acceleration(what)))
}

pub(super) fn names_acceleration(header: &[&str]) -> bool {
    names_the_data(header, &["acc"])
}

fn velocity_or_displacement(header: &[&str]) -> Option<Text> {
    if names_the_data(header, &["veloc", "速度"]) {
        Some(wording::a_velocity())
    } else {
        names_the_data(header, &["displ", "位移"]).then(wording::a_displacement)
    }
}

/// Whether one of the words stands for the data.
fn names_the_data(header: &[&str], words: &[&str]) -> bool {
    prose::lower_case(header).any(|line| occurs(&line.replace("加速度", " acc "), words, &mut is_about_the_data))
}

/// Whether the name of a quantity, between `lead` and `rest`, is not that of one value, as in `peak velocity: 20`.
fn is_about_the_data(lead: &str, rest: &str) -> bool {
    let rest = skip(skip(rest, "abcdefghijklmnopqrstuvwxyz"), " -");
    if past(rest, &["time", "history", "record", "data", "pts", "时程", "记录", "数据"]).is_some() {
        return true;
    }
    let of_the_site = short_of(lead, &["wave ", "切波", "横波", "纵波"]).is_some();
    let of_a_part = past(skip(rest, ": "), &["peak", "max", "pulse", "峰值", "最大", "脉冲"]).is_some();
    !(is_about_a_peak(prose::nearby(lead)) || of_the_site || of_a_part || starts_with_value(clipped(rest, 60)))
}

/// `20.1` and `(cm/s): 20` are values. A lone digit is part of a name.
fn starts_with_value(text: &str) -> bool {
    let after_unit = past(text, &["("]).and_then(|inside| inside.split_once(')')).map_or(text, |(_, rest)| rest);
    match past(skip(after_unit, " "), &[":", "=", "为"]) {
        Some(value) => starts_with_digit(skip(value, " -.")),
        None => starts_with_digit(text) && text.len() - skip(text, "0123456789.").len() > 1,
    }
}

/// Whether lower-case text holds one of the names. A Latin one must be a whole word.
pub(super) fn has_word(text: &str, names: &[&str]) -> bool {
    occurs(text, names, &mut |lead, rest| {
        !(starts_with_latin(&text[lead.len()..]) && (ends_with_latin(lead) || starts_with_latin(rest)))
    })
}

const OTHER_QUANTITIES: &[&str] = &[
    "force",
    "shear",
    "moment",
    "temp",
    "temperature",
    "arias",
    "energy",
    "strain",
    "stress",
    "pressure",
    "剪力",
    "弯矩",
    "荷载",
    "温度",
    "能量",
    "应变",
    "应力",
    "压力",
];

/// The units, other than of motion, that stand in tables of records.
pub(super) fn is_other_unit(unit: &str) -> bool {
    past(unit, &["kn", "kpa", "mpa", "rad", "°c", "℃"]).is_some_and(|rest| !starts_with_latin(rest))
}

/// What a column holds if not accelerations. Of the `parts` of its heading, the first that tells decides.
pub(super) fn other_in_heading(parts: &[&str]) -> Option<Text> {
    for part in parts {
        let lower = part.to_lowercase();
        let (unit, bracket) = (Unit::stated_in(&[part]), bracketed(&lower).unwrap_or(lower.trim()));
        let is_acceleration = unit.size().is_some() || names_acceleration(&[part]);
        let other = match velocity_or_displacement(&[part]) {
            Some(named) => named,
            None if is_other_unit(bracket) => wording::a_record_of(excerpt(part)),
            None if has_word(&lower, &["vel"]) => wording::a_velocity(),
            None if has_word(&lower, &["disp", "dis"]) => wording::a_displacement(),
            None if has_word(&lower, &["spectral", "psa", "反应谱"]) => wording::a_spectrum(),
            None if is_acceleration => return None,
            None if matches!(unit, Unit::Velocity(_)) => wording::a_velocity(),
            None if is_length(bracket) => wording::a_displacement(),
            None if has_word(&lower, OTHER_QUANTITIES) => wording::a_record_of(excerpt(part)),
            None => continue,
        };
        return Some(other);
    }
    None
}
