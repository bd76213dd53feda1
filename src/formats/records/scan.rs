//! What the readers share: numbered lines, fields of a header, and blocks of numbers.

use super::super::decode::lines;
use super::super::number::parse_bare;
use super::wording;
use crate::text::excerpt;
use crate::{Error, ErrorCode, Result, Text, limits};

/// A line and its number from 1.
pub(super) type Line<'a> = (usize, &'a str);

pub(super) struct Source<'a> {
    text: &'a str,
    /// The first lines that are not blank, which tell the format.
    pub head: Vec<&'a str>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        let head = lines(text).map(str::trim).filter(|line| !line.is_empty()).take(90).map(|line| clipped(line, 400));
        Self { text, head: head.collect() }
    }

    /// The lines that are not blank.
    pub fn lines(&self) -> std::iter::Peekable<impl Iterator<Item = Line<'a>> + Clone + use<'a>> {
        (1..).zip(lines(self.text)).filter(|(_, line)| !line.trim().is_empty()).peekable()
    }

    /// The last word, if nothing follows it, as after a broken download.
    pub fn unfinished_word(&self) -> Option<&'a str> {
        self.text.rsplit(['\n', '\r', '\t', ' ', '\x1a']).next().filter(|word| word.contains('.'))
    }

    /// What follows `key` on the first line of the head that has it, in any case.
    pub fn field(&self, key: &str) -> Option<&'a str> {
        self.head.iter().find_map(|line| after(line, key))
    }

    /// Like [`Self::field`], for a key that starts its line. A colon after it is dropped.
    pub fn labelled(&self, key: &str) -> Option<&'a str> {
        let rest = self.head.iter().find_map(|line| strip(line, key))?;
        Some(rest.trim_start().trim_start_matches(':').trim())
    }

    pub fn number(&self, key: &str) -> Option<f64> {
        self.field(key).and_then(first_number)
    }
}

pub(crate) fn clipped(text: &str, bytes: usize) -> &str {
    &text[..(0..=bytes.min(text.len())).rev().find(|&end| text.is_char_boundary(end)).unwrap_or(0)]
}

pub(super) fn strip<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    line.get(..key.len()).filter(|start| start.eq_ignore_ascii_case(key)).map(|_| &line[key.len()..])
}

pub(crate) fn after<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let at = line.as_bytes().windows(key.len()).position(|window| window.eq_ignore_ascii_case(key.as_bytes()))?;
    line.get(at + key.len()..)
}

pub(crate) fn has(line: &str, key: &str) -> bool {
    after(line, key).is_some()
}

/// The number that starts the text, and what follows it.
pub(super) fn leading_number(text: &str) -> Option<(f64, &str)> {
    let length = text.bytes().take(40).take_while(|byte| byte.is_ascii_digit() || b"+-.eE".contains(byte)).count();
    (1..=length).rev().find_map(|end| Some((parse_bare(&text[..end])?, &text[end..])))
}

/// The numbers in a line of prose.
pub(crate) fn numbers_in(mut text: &str) -> impl Iterator<Item = f64> {
    std::iter::from_fn(move || {
        loop {
            text = &text[text.find(|c: char| c.is_ascii_digit() || c == '.' || c == '-')?..];
            if let Some((number, rest)) = leading_number(text) {
                text = rest;
                return Some(number);
            }
            text = &text[1..];
        }
    })
}

pub(crate) fn first_number(text: &str) -> Option<f64> {
    numbers_in(text).next()
}

/// Appends the numbers of a word, where a minus sign may be all that parts two of them.
pub(super) fn split_touching(word: &str, values: &mut Vec<f64>) -> Option<()> {
    if let Some(value) = parse_bare(word) {
        values.push(value);
        return Some(());
    }
    let bytes = word.as_bytes();
    let ends =
        (1..bytes.len()).filter(|&i| bytes[i] == b'-' && (bytes[i - 1].is_ascii_digit() || bytes[i - 1] == b'.'));
    let mut start = 0;
    for end in ends.chain([bytes.len()]) {
        // Without its own point a piece is part of a date, or an exponent that lost its E.
        values.push(parse_bare(&word[start..end]).filter(|_| word[start..end].contains('.'))?);
        start = end;
    }
    Some(())
}

/// Appends a line's numbers, if it holds nothing else. Fields of `width` characters may touch.
pub(super) fn numeric_line(line: &str, width: Option<usize>, values: &mut Vec<f64>) -> bool {
    let start = values.len();
    let mut words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty()).take(limits::SAMPLES + 1);
    if words.all(|word| split_touching(word, values).is_some()) {
        return true;
    }
    values.truncate(start);
    // From the right, since a line's leading spaces may have been trimmed.
    let field = |bytes: &[u8]| parse_bare(str::from_utf8(bytes).ok()?.trim());
    let fields = width.and_then(|width| {
        line.trim_end().as_bytes().rchunks(width.max(1)).rev().map(field).collect::<Option<Vec<f64>>>()
    });
    values.extend(fields.iter().flatten());
    fields.is_some()
}

/// Up to `count` numbers from the next lines. It stops at a line of text, but a damaged line of numbers is an error.
pub(super) fn block<'a>(
    lines: &mut std::iter::Peekable<impl Iterator<Item = Line<'a>> + Clone>,
    count: Option<usize>,
    width: Option<usize>,
) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    while let Some(&(number, line)) = lines.peek().filter(|_| count.is_none_or(|count| values.len() < count)) {
        if !numeric_line(line, width, &mut values) {
            let more_follow = count.is_none()
                && lines.clone().skip(1).take(3).any(|(_, line)| numeric_line(line, width, &mut Vec::new()));
            if looks_damaged(line) || more_follow {
                return Err(bad_line(number, line));
            }
            break;
        }
        limits::at_most("", limits::samples, values.len() / 2, limits::SAMPLES)?;
        lines.next();
    }
    values.truncate(count.unwrap_or(usize::MAX));
    Ok(values)
}

/// Whether a line that does not read as numbers was meant to.
pub(super) fn looks_damaged(line: &str) -> bool {
    let line = clipped(line, 400);
    let mut words = line.split([' ', '\t', ',', ';']);
    let missing = words.any(|word| {
        ["nan", "-nan", "inf", "-inf", "infinity", "na", "n/a", "#n/a", "null", "#value!", "#div/0!", "#ref!", "#num!"]
            .iter()
            .any(|mark| word.eq_ignore_ascii_case(mark))
    });
    let letters = line.chars().filter(|c| c.is_alphabetic() && !"eE".contains(*c)).count();
    let digits = line.bytes().filter(u8::is_ascii_digit).count();
    (missing && letters < 8 + digits)
        || (line.contains('.')
            && digits > 0
            && letters <= 2 + digits / 8
            && !line.trim_start().starts_with(['#', '$', '*', '/', '%', '|']))
}

/// The first number of a Fortran format's field: 9 in `(8f9.6)`.
pub(super) fn field_width(line: &str) -> Option<usize> {
    let format = line.rsplit('(').next()?.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = format.strip_prefix(['f', 'F', 'e', 'E', 'i', 'I'])?;
    digits[..digits.find(|c: char| !c.is_ascii_digit())?].parse().ok().filter(|width| (4..=30).contains(width))
}

pub(crate) fn unreadable(text: Text) -> Error {
    Error::new(ErrorCode::Unreadable, "", text)
}

pub(super) fn bad_line(number: usize, line: &str) -> Error {
    unreadable(wording::bad_line(number, excerpt(line.trim())))
}

pub(super) fn needed<T>(value: Option<T>, what: &str) -> Result<T> {
    value.ok_or_else(|| unreadable(wording::header_lacks(what)))
}

pub(super) fn not_acceleration(what: Text) -> Error {
    Error::new(ErrorCode::NotAcceleration, "", wording::not_acceleration(what))
}

/// Refuses a quantity that is named as a spectrum, a velocity or a displacement.
pub(super) fn require_acceleration(quantity: &str) -> Result<()> {
    let rest = quantity.replace("加速度", "").replace("波速度", "");
    let named = |words: &[&str]| words.iter().any(|word| has(&rest, word));
    if named(&["spectr", "反应谱"]) {
        Err(not_acceleration(wording::a_spectrum()))
    } else if named(&["veloc", "速度"]) {
        Err(not_acceleration(wording::a_velocity()))
    } else if named(&["displ", "位移"]) {
        Err(not_acceleration(wording::a_displacement()))
    } else {
        Ok(())
    }
}

/// A name from a header, with its spacing evened out; `None` if it is empty.
pub(super) fn label(text: &str) -> Option<String> {
    let words: Vec<&str> = clipped(text, 160)
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect();
    (!words.is_empty()).then(|| words.join(" "))
}
