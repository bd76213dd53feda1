//! What the readers share: numbered lines, fields of a header, and blocks of numbers.

use super::super::decode::lines;
use super::super::number::parse_bare;
use super::wording;
use crate::text::excerpt;
use crate::{Error, ErrorCode, Result, Text, limits};
use std::cell::Cell;
use std::iter::Peekable;

pub(super) const MOST_CHANNELS: usize = 500;
/// Numbers, and the samples of all channels together.
pub(super) const MOST_IN_A_FILE: usize = 5 * limits::SAMPLES;
/// The longest record, as pairs of time and value.
pub(super) const MOST_IN_A_LINE: usize = 2 * limits::SAMPLES;

/// A line and its number from 1.
pub(super) type Line<'a> = (usize, &'a str);

pub(super) struct Source<'a> {
    text: &'a str,
    first_line: usize,
    /// The line at which the text goes on after the last block that was read.
    sequel: Cell<Option<Line<'a>>>,
    /// The first lines that are not blank, which tell the format.
    pub head: Vec<&'a str>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, first_line: usize) -> Self {
        let head = lines(text).map(str::trim).filter(|line| !line.is_empty()).take(90).map(|line| clipped(line, 400));
        Self { text, first_line, sequel: Cell::new(None), head: head.collect() }
    }

    /// The lines that are not blank.
    pub fn lines(&self) -> Peekable<impl Iterator<Item = Line<'a>> + Clone + use<'a>> {
        (self.first_line..).zip(lines(self.text)).filter(|(_, line)| !line.trim().is_empty()).peekable()
    }

    /// The numbers that end a record. If more follow after some text, that is kept as the [`Self::sequel`].
    pub fn last_block(
        &self,
        lines: &mut Peekable<impl Iterator<Item = Line<'a>> + Clone>,
        width: Option<usize>,
    ) -> Result<Vec<f64>> {
        let values = block(lines, None, width)?;
        let next = lines.peek().copied();
        // A footer may have a line or two of numbers, such as a date.
        let more = lines.filter(|(_, line)| is_numeric(line, width)).nth(1).is_some();
        self.sequel.set(next.filter(|_| more));
        Ok(values)
    }

    /// The rest of a file in which one record follows another.
    pub fn sequel(&self) -> Option<Self> {
        let (number, line) = self.sequel.get()?;
        Some(Self::new(&self.text[line.as_ptr().addr() - self.text.as_ptr().addr()..], number))
    }

    pub fn first_line(&self) -> usize {
        self.first_line
    }

    /// The last word, if nothing follows it, as after a broken download.
    pub fn unfinished_word(&self) -> Option<&'a str> {
        let last = self.text.rsplit(['\n', '\r', '\t', ' ', '\x1a']).next();
        last.filter(|word| word.contains('.') && self.sequel.get().is_none())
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

/// Appends the numbers of a word, where a minus sign may be all that parts two of them, if it holds nothing else.
/// It stops just past the most that a line may have.
pub(super) fn split_touching(word: &str, values: &mut Vec<f64>) -> bool {
    if let Some(value) = parse_bare(word) {
        values.push(value);
        return true;
    }
    let (bytes, before) = (word.as_bytes(), values.len());
    let ends =
        (1..bytes.len()).filter(|&i| bytes[i] == b'-' && (bytes[i - 1].is_ascii_digit() || bytes[i - 1] == b'.'));
    let mut start = 0;
    for end in ends.chain([bytes.len()]).take(MOST_IN_A_LINE + 1) {
        // Without its own point a piece is part of a date, or an exponent that lost its E.
        let Some(value) = parse_bare(&word[start..end]).filter(|_| word[start..end].contains('.')) else {
            values.truncate(before);
            return false;
        };
        values.push(value);
        start = end;
    }
    true
}

/// Appends a line's numbers, if it holds nothing else. Fields of `width` characters may touch. It stops once past
/// the most that a line may have, which the caller refuses.
pub(super) fn numeric_line(line: &str, width: Option<usize>, values: &mut Vec<f64>) -> bool {
    let start = values.len();
    let mut words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty());
    let stop = words.find_map(|word| match split_touching(word, values) {
        true => (values.len() - start > MOST_IN_A_LINE).then_some(true),
        false => Some(false),
    });
    if stop != Some(false) {
        return true;
    }
    values.truncate(start);
    let Some(width) = width else { return false };
    // From the right, since a line's leading spaces may have been trimmed.
    for field in line.trim_end().as_bytes().rchunks(width.max(1)).rev().take(MOST_IN_A_LINE + 1) {
        let Some(value) = str::from_utf8(field).ok().and_then(|field| parse_bare(field.trim())) else {
            values.truncate(start);
            return false;
        };
        values.push(value);
    }
    true
}

/// Whether a line holds only numbers. A long one is judged by its start.
pub(super) fn is_numeric(line: &str, width: Option<usize>) -> bool {
    let start = clipped(line, 1000);
    let whole = if start.len() < line.len() { start.trim_end_matches(['-', '+', '.', 'e', 'E']) } else { line };
    numeric_line(whole, width, &mut Vec::new())
}

/// Up to `count` numbers from the next lines. It stops at a line of text, but a damaged line of numbers is an error.
pub(super) fn block<'a>(
    lines: &mut Peekable<impl Iterator<Item = Line<'a>> + Clone>,
    count: Option<usize>,
    width: Option<usize>,
) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    while let Some(&(number, line)) = lines.peek().filter(|_| count.is_none_or(|count| values.len() < count)) {
        if !numeric_line(line, width, &mut values) {
            let more_follow = count.is_none() && lines.clone().skip(1).take(3).any(|(_, line)| is_numeric(line, width));
            if looks_damaged(line) || more_follow {
                return Err(bad_line(number, line));
            }
            break;
        }
        limits::at_most("", limits::samples, values.len().div_ceil(2), limits::SAMPLES)?;
        lines.next();
    }
    values.truncate(count.unwrap_or(usize::MAX));
    Ok(values)
}

/// Whether a line that does not read as numbers was meant to.
pub(super) fn looks_damaged(line: &str) -> bool {
    let line = clipped(line, 400).trim_start_matches([' ', '\t', '"']);
    let (letters, digits) = letters_and_digits(line);
    // `dt=0.02` and `M 7.8` are statements, however few their letters.
    let is_statement =
        line.starts_with(char::is_alphabetic) && (line.contains([':', '=']) || numbers_in(line).nth(1).is_none());
    let is_comment = line.starts_with(['#', '$', '*', '/', '%', '|', '!']);
    has_missing_value(line)
        || (line.contains('.') && digits > 0 && letters <= 2 + digits / 8 && !is_statement && !is_comment)
}

/// Whether a line is numbers and the marks that programs print for a value they lack.
pub(super) fn has_missing_value(line: &str) -> bool {
    const MARKS: [&str; 13] =
        ["nan", "-nan", "inf", "-inf", "infinity", "na", "n/a", "#n/a", "null", "#value!", "#div/0!", "#ref!", "#num!"];
    let is_mark = |word: &str| MARKS.iter().any(|mark| word.eq_ignore_ascii_case(mark));
    let words = || clipped(line, 400).split([' ', '\t', ',', ';', '"']);
    words().any(is_mark) && words().all(|word| is_mark(word) || letters_and_digits(word).0 == 0)
}

/// An E may be an exponent's, so it is no letter.
fn letters_and_digits(text: &str) -> (usize, usize) {
    let letters = text.chars().filter(|c| c.is_alphabetic() && !"eE".contains(*c)).count();
    (letters, text.bytes().filter(u8::is_ascii_digit).count())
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

/// A name from a header, with its spacing evened out; `None` if it is empty.
pub(super) fn label(text: &str) -> Option<String> {
    let words: Vec<&str> = clipped(text, 160)
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect();
    (!words.is_empty()).then(|| words.join(" "))
}
