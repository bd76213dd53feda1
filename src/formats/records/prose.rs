//! The step, unit, count and peak that a header gives in Chinese or English prose.

use super::super::spectrum_table::named_unit;
use super::scan::{clipped, leading_number};
use crate::AccelerationUnit;

/// The number that closely follows one of the keys, with the text between them and after it.
fn stated(header: &[&str], keys: &[&str]) -> Option<(f64, String)> {
    let in_line = |line: &str, key: &str| {
        line.match_indices(key).find_map(|(at, _)| {
            let inside_word = key.is_ascii() && line[..at].ends_with(|c: char| c.is_ascii_alphabetic());
            let rest = &line[at + key.len()..];
            let start = rest.find(|c: char| c.is_ascii_digit() || c == '-' || c == '.').filter(|_| !inside_word)?;
            let (between, digits) = rest.split_at(start);
            let fillers = [
                "", "s", "sec", "secs", "second", "seconds", "ms", "hz", "is", "of", "at", "in", "value", "为", "是",
                "取", "秒", "毫秒", "g", "gal",
            ];
            if !between
                .split([' ', '\t', ':', '=', ',', '(', ')', '[', ']', '"', '_', ';'])
                .all(|word| fillers.contains(&word))
            {
                return None;
            }
            // A decimal comma.
            let digits = if digits.starts_with("0,") { digits.replacen(',', ".", 1) } else { digits.to_owned() };
            let (number, following) = leading_number(&digits)?;
            Some((number, format!("{between} {}", clipped(following.trim_start(), 14))))
        })
    };
    // The lines nearest the data come first: a title is free text.
    header.iter().rev().map(|line| line.to_lowercase()).find_map(|line| keys.iter().find_map(|key| in_line(&line, key)))
}

pub(super) fn step(header: &[&str]) -> Option<f64> {
    let keys = [
        "dt",
        "δt",
        "delta t",
        "deltat",
        "time step",
        "timestep",
        "time_step",
        "step",
        "intervals",
        "interval",
        "spacing",
        "increment",
        "间隔",
        "间距",
        "步长",
        "采样周期",
    ];
    let by_step = stated(header, &keys).map(|(step, around)| {
        let milliseconds =
            around.contains("毫秒") || super::super::table::words(&around).any(|word| word == "ms" || word == "msec");
        if milliseconds { step / 1000.0 } else { step }
    });
    let rates = [
        "sampling rate",
        "sample rate",
        "samplerate",
        "sampling frequency",
        "sampling freq",
        "fs",
        "采样率",
        "采样频率",
    ];
    by_step.or_else(|| stated(header, &rates).map(|(rate, _)| 1.0 / rate)).filter(|step| (1e-5..=0.5).contains(step))
}

pub(super) fn count(header: &[&str]) -> Option<usize> {
    stated(header, &["npts", "number of points", "points", "samples", "点数"])
        .filter(|(count, _)| count.fract() == 0.0 && *count >= 2.0)
        .map(|(count, _)| count as usize)
}

/// The peak, and its unit if one stands beside it.
pub(super) fn peak(header: &[&str]) -> Option<(f64, Option<AccelerationUnit>)> {
    let keys = ["peak acceleration", "peak", "pga", "峰值加速度", "峰值", "最大加速度"];
    stated(header, &keys).map(|(peak, around)| {
        (
            peak,
            named_unit(&around)
                .or((super::super::table::words(&around).next() == Some("g")).then_some(AccelerationUnit::G)),
        )
    })
}

/// The unit of the data. One that follows a number belongs to that number, such as a peak, and does not count.
pub(super) fn unit(header: &[&str]) -> Option<AccelerationUnit> {
    header.iter().rev().find_map(|line| {
        let line = line.to_lowercase();
        // "g/10" and "0.1 gal" are units of their own.
        let scaled = |text: &str| {
            text.contains("g/1")
                || text.trim_start_matches(['s', ' ', ':', '=', '为', '(']).starts_with(|c: char| c.is_ascii_digit())
        };
        let declared = ["unit", "单位", " in "]
            .iter()
            .flat_map(|key| line.match_indices(key))
            .filter(|(at, key)| !scaled(&line[at + key.len()..]));
        let mut declared =
            declared.map(|(at, key)| format!("unit {}", clipped(line[at + key.len()..].trim_start_matches('s'), 26)));
        declared.find_map(|text| named_unit(&text.replace(" are ", " ").replace(" is ", " "))).or_else(|| {
            let mut clauses = line.split([',', ';', '\t']);
            clauses.find_map(|clause| {
                let bare = clause
                    .replace("s2", "s²")
                    .replace("^2", "²")
                    .replace("c2", "c²")
                    .replace("**2", "²")
                    .replace("s-2", "s²");
                let about_peak = ["pga", "peak", "max", "峰值", "最大"].iter().any(|word| clause.contains(word));
                let beside_number = bare
                    .match_indices(|c: char| c.is_ascii_digit())
                    .any(|(at, _)| !bare[..at].ends_with(char::is_alphanumeric));
                named_unit(clause).filter(|_| !about_peak && !beside_number && !clause.contains("g/1"))
            })
        })
    })
}
