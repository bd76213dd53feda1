//! The step, count and peak that a header gives in Chinese or English prose.

use super::scan::{clipped, leading_number};
use super::spelling::{
    Measure, bracketed, ends_with_latin, leading_unit, occurs, past, seconds_in, short_of, skip, skip_back,
    starts_with_digit, starts_with_latin,
};

/// Bytes of a line that are read as prose.
const LONGEST_LINE: usize = 1000;
/// Bytes on either side of a word that can bear on it. The bound keeps the reading linear.
const REACH: usize = 60;

/// The lines as they are searched, the nearest to the data first. In our own exports a user's title follows the
/// word Zhenpu, and says nothing of the data.
pub(super) fn lower_case<'a>(header: &'a [&str]) -> impl Iterator<Item = String> + 'a {
    header.iter().rev().map(|line| {
        let line = clipped(line, LONGEST_LINE);
        line.split_once("Zhenpu ").map_or(line, |(own, _)| own).to_lowercase()
    })
}

/// As much of the text before a word as can bear on it.
pub(super) fn nearby(lead: &str) -> &str {
    ending(lead, REACH)
}

pub(super) fn ending(text: &str, bytes: usize) -> &str {
    &text[clipped(text, text.len().saturating_sub(bytes)).len()..]
}

/// Whether the words that lead up to something, since the last number or clause, speak of a single value.
pub(super) fn is_about_a_peak(lead: &str) -> bool {
    let lead = lead.replace("vs30", "pgv");
    let start = lead.bytes().rposition(|byte| byte.is_ascii_digit() || b",;\t".contains(&byte));
    let words = &lead[start.map_or(0, |at| at + 1)..];
    ["pga", "pgv", "pgd", "peak", "max", "minimum", "rms", "峰值", "最大", "最小", "波速(", "基本地震", "基本加速度"]
        .iter()
        .any(|word| words.contains(word))
}

/// A number that closely follows a key.
struct Statement<'a> {
    /// What stands before the key.
    lead: &'a str,
    value: f64,
    /// In brackets after the key, or else the word after the number.
    unit: &'a str,
}

fn statement<'a>(lead: &'a str, rest: &'a str) -> Option<Statement<'a>> {
    const FILLERS: [&str; 13] = ["", "s", "is", "of", "at", "in", "by", "value", "g", "为", "是", "取", "了"];
    let is_filler =
        |word: &str| FILLERS.contains(&word) || word == "hz" || seconds_in(word).is_some() || is_whole_unit(word);
    let labelled = past(rest.trim_start(), &["(", "["]).and_then(|inside| inside.split_once([')', ']']));
    let (label, rest) = labelled.filter(|(label, _)| is_filler(label.trim())).unwrap_or(("", rest));
    let start = rest.bytes().position(|byte| byte.is_ascii_digit() || b"-.".contains(&byte))?;
    let (between, digits) = rest.split_at(start);
    let mut words = between.split(|c| " \t:=,()[]\"_;".contains(c));
    if !words.clone().all(is_filler) {
        return None;
    }
    let (value, following) = spelt_number(digits)?;
    let following = skip(following, " ");
    let next = if past(following, &["(", "["]).is_some() { bracketed(clipped(following, 12)) } else { None };
    let own = words.find(|word| seconds_in(word).is_some()).unwrap_or(label.trim());
    Some(Statement { lead, value, unit: if own.is_empty() { next.unwrap_or(following) } else { own } })
}

fn is_whole_unit(word: &str) -> bool {
    leading_unit(word).is_some_and(|(_, rest)| rest.is_empty())
}

/// A number, with a decimal comma or as `1/200` too. One that goes on as `×10^-2` is not read.
fn spelt_number(text: &str) -> Option<(f64, &str)> {
    let (value, rest) = leading_number(text)?;
    let second = |mark: &str| rest.strip_prefix(mark).filter(|rest| starts_with_digit(rest)).and_then(leading_number);
    if let (0.0, Some((digits, end))) = (value, second(",")) {
        return Some((digits / 10_f64.powi((rest.len() - end.len() - 1) as i32), end));
    }
    if let Some((divisor, end)) = second("/") {
        return Some((value / divisor, end));
    }
    past(skip(rest, " "), &["×", "*", "x10", "^"]).is_none().then_some((value, rest))
}

/// What `read` makes of each statement under one of the keys, the nearest to the data first.
fn stated(header: &[&str], keys: &[&str], read: &mut dyn FnMut(Statement)) {
    for line in lower_case(header) {
        occurs(&line, keys, &mut |lead, rest| {
            let is_inside_word = ends_with_latin(lead) && starts_with_latin(&line[lead.len()..]);
            if let Some(statement) = statement(lead, clipped(rest, REACH)).filter(|_| !is_inside_word) {
                read(statement);
            }
            false
        });
    }
}

const STEP_KEYS: &[&str] = &[
    "dt",
    "δt",
    "∆t",
    "△t",
    "delta t",
    "delta_t",
    "deltat",
    "timestep",
    "step",
    "step size",
    "interval",
    "spacing",
    "increment",
    "间隔",
    "間隔",
    "间距",
    "步长",
    "步長",
    "采样周期",
];
const RATE_KEYS: &[&str] =
    &["sampling rate", "sample rate", "samplerate", "sampling frequency", "sampling freq", "fs", "采样率", "采样频率"];

/// Words that lead to the step of a resampled record, and to much else.
const CHANGE_KEYS: &[&str] =
    &["resampled to", "decimated to", "→", "->", "改为", "采样为", "采样至", "采样到", "插值为"];

/// Every time step that the header gives, as such or as a rate, in seconds. One that may not be the data's, such as
/// an original step, counts only against another.
pub(super) fn steps(header: &[&str]) -> Vec<f64> {
    let (mut firm, mut doubtful) = (Vec::new(), Vec::new());
    for (keys, is_rate) in [(STEP_KEYS, false), (RATE_KEYS, true), (CHANGE_KEYS, false)] {
        stated(header, keys, &mut |statement| {
            let is_change = keys[0] == CHANGE_KEYS[0];
            if is_change && is_about_a_peak(nearby(statement.lead)) {
                return;
            }
            let step = statement.step(is_rate || (is_change && statement.unit.starts_with("hz")));
            let steps = if is_change || statement.is_of_another_stage() { &mut doubtful } else { &mut firm };
            steps.extend(step.filter(|step| (1e-5..=0.5).contains(step) && steps.len() < 10));
        });
    }
    if !firm.is_empty() {
        firm.append(&mut doubtful);
    }
    firm
}

impl Statement<'_> {
    fn step(&self, is_rate: bool) -> Option<f64> {
        let Self { lead, value, unit } = *self;
        if is_rate {
            return Some(if unit.starts_with("khz") { 1e-3 / value } else { 1.0 / value });
        }
        let of_spectrum = short_of(skip_back(lead, " _"), &["period", "frequency", "freq", "周期", "频率"]).is_some();
        let word = &unit[..unit.len() - skip(unit, "abcdefghijklmnopqrstuvwxyzµμ毫微秒").len()];
        match seconds_in(word) {
            _ if of_spectrum || ["hz", "km", "m", "g"].contains(&word) => None,
            // In `dt=0.02 Ms=7.8` it is the magnitude.
            Some(size) if size < 1.0 && value > 0.1 => Some(value / (1.0 / size).round()),
            _ => Some(value),
        }
    }

    fn is_of_another_stage(&self) -> bool {
        let lead = skip_back(self.lead, " _");
        let lead = short_of(lead, &[" time", "时间", "采样"]).unwrap_or(lead);
        short_of(lead, &["original", "integration", "原始", "积分"]).is_some() || lead.trim() == "原"
    }
}

pub(super) fn count(header: &[&str]) -> Option<usize> {
    let mut count = None;
    stated(header, &["npts", "number of points", "points", "samples", "点数"], &mut |Statement { value, .. }| {
        count = count.or((value.fract() == 0.0 && value >= 2.0).then_some(value as usize));
    });
    count
}

/// The peak, and the size of its unit if one stands beside it.
pub(super) fn peak(header: &[&str]) -> Option<(f64, Option<f64>)> {
    let mut peak = None;
    let keys = ["peak acceleration", "peak", "pga", "峰值加速度", "峰值", "最大加速度"];
    stated(header, &keys, &mut |Statement { lead, value, unit }| {
        let lead = skip_back(lead, " :");
        let of_another = short_of(lead, &["velocity", "displacement", "速度", "位移"]).is_some();
        match leading_unit(unit) {
            Some((Measure::Acceleration(size), _)) => peak = peak.or(Some((value, Some(size)))),
            None if !of_another || lead.ends_with("加速度") => peak = peak.or(Some((value, None))),
            _ => {}
        }
    });
    peak
}

/// A factor other than 1. Headers do not say whether it has been applied.
pub(super) fn scale_factor(header: &[&str]) -> Option<f64> {
    let keys = [
        "scale factor",
        "scaling factor",
        "scale",
        "multiplier",
        "multiply",
        "multiplied",
        "divide",
        "divided",
        "比例系数",
        "比例因子",
        "缩放系数",
        "调幅系数",
        "换算系数",
        "乘以",
        "除以",
        "放大",
        "缩小",
    ];
    let mut factor = None;
    stated(header, &keys, &mut |Statement { lead, value, .. }| {
        let is_of_data = short_of(skip_back(lead, " -"), &["full", "intensity", "time"]).is_none();
        factor = factor.or((value != 1.0 && is_of_data).then_some(value));
    });
    factor
}
