//! The ways in which people spell a unit and its multiplier. All text here is in lower case.

use super::super::number::parse_bare;
use crate::G;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Measure {
    /// One of the unit, in m/s².
    Acceleration(f64),
    Velocity,
}

/// In m/s². A name stands before any shorter one that it starts with.
const NAMED: [(&str, f64); 13] = [
    ("gals", 0.01),
    ("gal", 0.01),
    ("伽尔", 0.01),
    ("伽", 0.01),
    ("mgal", 1e-5),
    ("㎨", 1.0),
    ("g", G),
    ("%g", 0.01 * G),
    ("mg", 1e-3 * G),
    ("milli-g", 1e-3 * G),
    ("ug", 1e-6 * G),
    ("µg", 1e-6 * G),
    ("μg", 1e-6 * G),
];

pub(super) const INCH: f64 = 0.0254;
pub(super) const FOOT: f64 = 0.3048;

/// In metres.
const LENGTHS: [(&str, f64); 16] = [
    ("m", 1.0),
    ("米", 1.0),
    ("dm", 0.1),
    ("分米", 0.1),
    ("cm", 0.01),
    ("㎝", 0.01),
    ("厘米", 0.01),
    ("mm", 1e-3),
    ("毫米", 1e-3),
    ("um", 1e-6),
    ("µm", 1e-6),
    ("μm", 1e-6),
    ("微米", 1e-6),
    ("in", INCH),
    ("inch", INCH),
    ("ft", FOOT),
];

const SECOND: &[&str] = &["seconds", "second", "secs", "sec", "s", "秒"];

/// What follows the first of the `starts` that the text starts with.
pub(super) fn past<'a>(text: &'a str, starts: &[&str]) -> Option<&'a str> {
    starts.iter().find_map(|start| text.strip_prefix(start))
}

/// What stands before the first of the `ends` that the text ends with.
pub(super) fn short_of<'a>(text: &'a str, ends: &[&str]) -> Option<&'a str> {
    ends.iter().find_map(|end| text.strip_suffix(end))
}

/// Whether one of the words stands in the text where `accept` agrees, given what is before and after it.
pub(super) fn occurs(text: &str, words: &[&str], accept: &mut dyn FnMut(&str, &str) -> bool) -> bool {
    for word in words {
        for (at, _) in text.match_indices(word) {
            if accept(&text[..at], &text[at + word.len()..]) {
                return true;
            }
        }
    }
    false
}

/// The text without any of the `characters` at its start.
pub(super) fn skip<'a>(text: &'a str, characters: &str) -> &'a str {
    text.trim_start_matches(|c| characters.contains(c))
}

/// The text without any of the `characters` at its end.
pub(super) fn skip_back<'a>(text: &'a str, characters: &str) -> &'a str {
    text.trim_end_matches(|c| characters.contains(c))
}

pub(super) fn starts_with_digit(text: &str) -> bool {
    text.bytes().next().is_some_and(|byte| byte.is_ascii_digit())
}

pub(super) fn ends_with_digit(text: &str) -> bool {
    text.bytes().next_back().is_some_and(|byte| byte.is_ascii_digit())
}

pub(super) fn starts_with_latin(text: &str) -> bool {
    text.bytes().next().is_some_and(|byte| byte.is_ascii_alphabetic())
}

pub(super) fn ends_with_latin(text: &str) -> bool {
    text.bytes().next_back().is_some_and(|byte| byte.is_ascii_alphabetic())
}

/// The unit that starts the text, and what follows it.
pub(super) fn leading_unit(text: &str) -> Option<(Measure, &str)> {
    let ends_word = |rest: &&str| !starts_with_latin(rest) && !starts_with_digit(rest);
    let named = |&(name, size): &(&str, f64)| {
        // 伽师 is a county with many records.
        let rest = text.strip_prefix(name).filter(|rest| ends_word(rest) && !rest.starts_with('师'))?;
        Some((Measure::Acceleration(size), rest))
    };
    let derived = |&(length, size): &(&str, f64)| {
        let rest = text.strip_prefix(length)?;
        match per_second_squared(rest).filter(ends_word) {
            Some(rest) => Some((Measure::Acceleration(size), rest)),
            None => Some((Measure::Velocity, per_second(rest).filter(ends_word)?)),
        }
    };
    NAMED.iter().find_map(named).or_else(|| LENGTHS.iter().find_map(derived))
}

fn per_second(text: &str) -> Option<&str> {
    past(past(text, &["/(", "/", " / ", " per ", "每", "p", "_"])?, SECOND)
}

fn per_second_squared(text: &str) -> Option<&str> {
    let squared = |rest| past(rest, &["2", "^2", "²", "**2", "^{2}", "平方", "的平方", " squared"]);
    let twice = |rest| per_second(rest).or_else(|| past(past(rest, &["*", "·", "×", ".", ""])?, SECOND));
    let inverse = || past(past(text, &["·", "⋅", "•", "*", ".", " ", ""])?, SECOND);
    (per_second(text).and_then(|rest| squared(rest).or_else(|| twice(rest))))
        .or_else(|| past(inverse()?, &["-2", "^-2", "⁻²", "^{-2}", "^(-2)"]))
        .or_else(|| past(text, &["/平方秒", "每平方秒", "每二次方秒"]))
}

/// One of a unit of time, in seconds.
pub(super) fn seconds_in(unit: &str) -> Option<f64> {
    match unit {
        "ms" | "msec" | "毫秒" => Some(1e-3),
        "us" | "µs" | "μs" | "微秒" => Some(1e-6),
        "min" | "分钟" => Some(60.0),
        _ => SECOND.contains(&unit).then_some(1.0),
    }
}

pub(super) fn is_length(unit: &str) -> bool {
    LENGTHS.iter().any(|(length, _)| *length == unit)
}

const SUPERSCRIPTS: &str = "¹²³⁴⁵⁶⁷⁸⁹";

/// The text before the number that ends it, and that number as it is spelt: `0.1`, `10^-3` or `1/1000`.
pub(super) fn trailing_number(text: &str) -> Option<(&str, &str)> {
    let last = text.chars().next_back()?;
    let run = &text[skip_back(text, "0123456789.^-+/e*{}⁻¹²³⁴⁵⁶⁷⁸⁹").len()..];
    let number = skip(run, "^-+/e*{}⁻¹²³⁴⁵⁶⁷⁸⁹");
    let is_number = !number.is_empty() && (last.is_ascii_digit() || last == '}' || SUPERSCRIPTS.contains(last));
    is_number.then(|| text.split_at(text.len() - number.len()))
}

pub(super) fn factor(number: &str) -> Option<f64> {
    if let Some(divisor) = number.strip_prefix("1/") {
        return Some(1.0 / parse_bare(divisor)?);
    }
    if let Some(power) = number.strip_prefix("10⁻") {
        let digit = SUPERSCRIPTS.chars().position(|digit| power.chars().eq([digit]))?;
        return Some(10_f64.powi(-1 - digit as i32));
    }
    // `10-3` is what is left of a superscript in plain text.
    let power = past(number, &["10^", "10**"]).or(number.strip_prefix("10").filter(|rest| rest.starts_with('-')));
    match power {
        Some(power) => parse_bare(&format!("1e{}", skip_back(skip(power, "{"), "}"))),
        None => parse_bare(number),
    }
}

pub(super) fn is_power_of_ten(value: f64) -> bool {
    let power = value.log10();
    (power - power.round()).abs() < 1e-9
}

/// What the last pair of brackets holds.
pub(super) fn bracketed(text: &str) -> Option<&str> {
    let inside = &text[text.bytes().rposition(|byte| b"([".contains(&byte))? + 1..];
    Some(inside[..inside.bytes().position(|byte| b")]".contains(&byte))?].trim())
}
