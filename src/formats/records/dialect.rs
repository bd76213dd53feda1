//! How the cells of a desk file's lines are parted, and how the numbers in them are spelt.

use super::super::number::{self, Comma};
use super::super::table::separator;
use super::quantity::is_other_unit;
use super::scan::{MOST_IN_A_LINE, Source, clipped, split_touching};
use super::spelling::{is_length, leading_unit, seconds_in, skip, starts_with_digit};
use super::wording;
use crate::{Result, limits};

/// Remarks are looked for in this many columns, one for each bit.
const REMARK_COLUMNS: usize = 64;

pub(super) struct Dialect<'a> {
    pub separator: Option<char>,
    comma: Comma,
    /// A bit for each column that holds words and never a number.
    remarks: u64,
    /// For each column, the unit typed after its numbers. Empty if no column has one.
    pub units: Vec<&'a str>,
}

impl<'a> Dialect<'a> {
    pub fn of(source: &Source<'a>) -> Self {
        // Past any header, in all but the shortest files.
        let mut sample: Vec<&str> = source.lines().take(400).map(|(_, line)| clipped(line, 4000)).collect();
        sample.drain(..sample.len() / 2);
        sample.retain(|line| line.contains(|c: char| c.is_ascii_digit()));
        // In those, the lines that start with a number are the data.
        if sample.iter().filter(|line| starts_with_number(line)).count() >= 2 {
            sample.retain(|line| starts_with_number(line));
        }
        let separator = separator(sample.iter().copied()).map(char::from);
        let separator = separator.filter(|&mark| mark != ',' || !sample.iter().all(|line| is_one_decimal(line)));
        let mut dialect = Self { separator, comma: Comma::Thousands, remarks: 0, units: Vec::new() };
        dialect.find_units(sample.get(sample.len() / 2).filter(|row| starts_with_number(row)).unwrap_or(&""));
        let cells = sample.iter().flat_map(|line| dialect.cells(line));
        dialect.comma =
            Comma::among(cells.map(|cell| if dialect.units.is_empty() { cell } else { split_unit(cell).0 }));
        dialect.remarks = dialect.find_remarks(&sample);
        dialect
    }

    fn find_units(&mut self, row: &'a str) {
        for cell in self.split(row, starts_with_letter) {
            let unit = Some(split_unit(cell).1).filter(|unit| is_unit(unit)).unwrap_or("");
            // A unit in a cell of its own is that of the cell before it.
            if let Some(before) = self.units.last_mut().filter(|before| before.is_empty() && unit == cell) {
                *before = unit;
            }
            self.units.push(unit);
        }
        if self.units.iter().all(|unit| unit.is_empty()) {
            self.units.clear();
        }
    }

    fn find_remarks(&self, sample: &[&str]) -> u64 {
        let (mut worded, mut numeric) = (0_u64, [0; REMARK_COLUMNS]);
        for (column, cell) in sample.iter().flat_map(|line| self.cells(line).take(REMARK_COLUMNS).enumerate()) {
            // A decimal with a unit that we do not know is no remark to pass over.
            let digits = split_unit(cell).0;
            let is_measured = digits.contains('.') && number::parse_bare(digits).is_some();
            let is_own_unit = !cell.is_empty() && self.units.get(column) == Some(&cell);
            if is_measured || is_own_unit || number::parse(self.without_unit(column, cell), self.comma).is_some() {
                numeric[column] += 1;
            } else if !cell.is_empty() {
                worded |= 1 << column;
            }
        }
        if self.separator.is_none() || numeric.iter().all(|&count| count < 4) {
            return 0;
        }
        (0..REMARK_COLUMNS).filter(|&column| numeric[column] > 0).fold(worded, |bits, column| bits & !(1 << column))
    }

    pub fn has_remarks(&self) -> bool {
        self.remarks != 0
    }

    /// Where spaces part the cells, a word that `joins` belongs to the cell before it.
    fn split<'b>(&self, line: &'b str, joins: fn(&str) -> bool) -> impl Iterator<Item = &'b str> + use<'b> {
        let separator = self.separator;
        let mut rest = Some(line);
        std::iter::from_fn(move || {
            let (cell, next) = match separator {
                Some(mark) => rest?.split_once(mark).map_or((rest?, None), |(cell, next)| (cell, Some(next))),
                None => first_word(rest?, joins).map(|(word, next)| (word, Some(next)))?,
            };
            rest = next;
            Some(cell.trim().trim_matches('"').trim())
        })
    }

    pub fn cells<'b>(&self, line: &'b str) -> impl Iterator<Item = &'b str> + use<'b> {
        self.split(line, if self.units.is_empty() { |_| false } else { starts_with_letter })
    }

    /// The cells of a line of headings, in which `Time (s)` is one.
    pub fn headings<'b>(&self, line: &'b str) -> Vec<&'b str> {
        self.split(line, |word| word.starts_with(['(', '['])).collect()
    }

    fn without_unit<'b>(&self, column: usize, cell: &'b str) -> &'b str {
        self.units.get(column).and_then(|unit| cell.strip_suffix(unit)).map_or(cell, str::trim_end)
    }

    /// Whether a line is decimals but for one cell, in which a decimal has a word beside it.
    pub fn is_spoilt_row(&self, line: &str, width: usize) -> bool {
        let cells: Vec<&str> = self.cells(line).take(100).collect();
        let is_short_decimal = |cell: &&str| cell.contains('.') && cell.len() < 20 && !cell.contains([':', '=']);
        let spoilt = cells.iter().filter(|cell| number::parse_bare(cell).is_none()).count();
        width > 1 && cells.len() == width && spoilt == 1 && cells.iter().all(is_short_decimal)
    }

    /// Appends a line's numbers, with NaN for an empty cell before the last, if it holds nothing else.
    pub fn read(&self, line: &str, values: &mut Vec<f64>) -> Result<bool> {
        let start = values.len();
        let mut empty = 0;
        for (column, cell) in self.cells(line).enumerate() {
            let cell = self.without_unit(column, cell);
            if cell.is_empty() || (column < REMARK_COLUMNS && self.remarks >> column & 1 == 1) {
                empty += 1;
                continue;
            }
            limits::at_most("", wording::numbers_in_line, values.len() - start + empty, MOST_IN_A_LINE)?;
            values.resize(values.len() + std::mem::take(&mut empty), f64::NAN);
            if !self.read_cell(cell, values) {
                values.truncate(start);
                return Ok(false);
            }
        }
        limits::at_most("", wording::numbers_in_line, values.len() - start, MOST_IN_A_LINE)?;
        Ok(true)
    }

    fn read_cell(&self, cell: &str, values: &mut Vec<f64>) -> bool {
        if split_touching(cell, values) {
            return true;
        }
        let value = number::parse(cell, self.comma).filter(|_| !cell.contains(['%', ' ']));
        values.extend(value);
        value.is_some()
    }
}

pub(super) fn starts_with_number(text: &str) -> bool {
    starts_with_digit(skip(text, " \t,;\"+-."))
}

fn starts_with_letter(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
}

/// One column of `0,125` is not two of whole numbers: those would have a sign in the second.
fn is_one_decimal(line: &str) -> bool {
    let is_decimal = |(whole, rest): (&str, &str)| {
        starts_with_digit(rest) && !rest.contains(',') && !whole.ends_with(char::is_alphabetic)
    };
    !line.contains('.') && line.trim().split_once(',').is_none_or(is_decimal)
}

/// The first word, with any that it `joins` and all that its brackets hold, and the rest of the text.
fn first_word(text: &str, joins: fn(&str) -> bool) -> Option<(&str, &str)> {
    let text = Some(text.trim_start()).filter(|text| !text.is_empty())?;
    let (mut bracketed, mut spaced) = (false, false);
    for (at, byte) in text.bytes().enumerate() {
        if spaced && !byte.is_ascii_whitespace() && !bracketed && !joins(&text[at..]) {
            return Some(text.split_at(at));
        }
        spaced = byte.is_ascii_whitespace();
        bracketed = b"([".contains(&byte) || (bracketed && !b")]".contains(&byte));
    }
    Some((text, ""))
}

/// The digits that start a cell, and what follows them.
fn split_unit(cell: &str) -> (&str, &str) {
    let unit = skip(cell, "0123456789+-.,eE ");
    (cell[..cell.len() - unit.len()].trim_end(), unit)
}

fn is_unit(text: &str) -> bool {
    let unit = text.trim_matches(['(', ')']).to_lowercase();
    let of_motion = leading_unit(&unit).is_some_and(|(_, rest)| rest.is_empty());
    of_motion || seconds_in(&unit).is_some() || is_length(&unit) || is_other_unit(&unit)
}
