//! A program's printed listing: labelled values, and tables under headings.

use super::super::decode::lines;
use super::super::number::parse_bare;
use super::super::records::scan::{clipped, first_number, unreadable};
use super::wording;
use crate::text::excerpt;
use crate::{Result, limits};

/// Far above the lines of the largest building's listing.
const MOST_LINES: usize = 2_000_000;

pub(super) struct Listing<'a> {
    pub name: &'a str,
    /// Each line's number and its text.
    pub lines: Vec<(usize, &'a str)>,
}

/// A floor and a tower.
pub(super) type Place = (usize, usize);

/// One row of a table.
pub(super) struct Entry {
    pub numbers: Vec<f64>,
    /// How many of them, at the start, are printed as whole numbers.
    pub whole: usize,
}

impl<'a> Listing<'a> {
    pub fn new(name: &'a str, text: &'a str) -> Result<Self> {
        let filled = (1..)
            .zip(lines(text))
            .map(|(number, line)| (number, clipped(line.trim(), 400)))
            .filter(|(_, line)| !line.is_empty());
        limits::at_most("", wording::lines, filled.clone().count(), MOST_LINES)?;
        Ok(Self { name, lines: filled.collect() })
    }

    /// The first line from `from` on that holds all the words, whatever its spacing.
    pub fn find(&self, from: usize, words: &[&str]) -> Option<usize> {
        let holds =
            |line: &str| !line.is_ascii() && words.iter().all(|word| line.replace([' ', '\t'], "").contains(word));
        (from..self.lines.len()).find(|&at| holds(self.lines[at].1))
    }

    /// What follows the label on the first line that starts with it: after the last `=`, or else the first colon.
    pub fn value(&self, label: &str) -> Option<&'a str> {
        let ends = |rest: &&str| rest.trim_start().starts_with([':', '(', '=']);
        let rest = self.lines.iter().find_map(|(_, line)| line.strip_prefix(label).filter(ends))?;
        rest.rsplit_once('=').or(rest.split_once(':')).map(|(_, value)| value.trim())
    }

    pub fn number(&self, label: &str) -> Result<f64> {
        self.value(label).and_then(first_number).ok_or_else(|| self.lacks(label))
    }

    pub fn lacks(&self, what: &str) -> crate::Error {
        unreadable(wording::lacks(self.name, what))
    }

    /// The rows of the first table within 25 lines of `at`, and the line at which it ends.
    pub fn table(&self, at: usize) -> Result<(Vec<Entry>, usize)> {
        let is_row = |line: &str| line.starts_with(|c: char| c.is_ascii_digit());
        let Some(start) = (at + 1..self.lines.len().min(at + 25)).find(|&i| is_row(self.lines[i].1)) else {
            return Ok((Vec::new(), at + 1));
        };
        let mut rows = Vec::new();
        for &(number, line) in self.lines[start..].iter().take_while(|(_, line)| is_row(line)) {
            // A remark may follow the numbers.
            let figures = line.split(|c: char| !c.is_ascii() || c == ':').next().unwrap_or("");
            let words: Vec<&str> =
                figures.split([' ', '\t', '(', ')', '%', '/', ',']).filter(|word| !word.is_empty()).collect();
            let parsed = words
                .iter()
                .flat_map(|word| {
                    if word.contains(['E', 'e']) {
                        vec![*word]
                    } else {
                        word.split('+').filter(|part| !part.is_empty()).collect()
                    }
                })
                .map(parse_bare);
            let numbers = parsed
                .collect::<Option<Vec<f64>>>()
                .ok_or_else(|| unreadable(wording::bad_row(self.name, number, excerpt(line))))?;
            rows.push(Entry { numbers, whole: words.iter().take_while(|word| !word.contains('.')).count() });
            limits::at_most("", wording::lines, rows.len(), 20 * limits::STOREYS)?;
        }
        let end = start + rows.len();
        Ok((rows, end))
    }

    /// A table by floor and tower, with at least `width` further numbers a row. A row of a further tower may leave
    /// the floor out.
    pub fn floors(&self, at: usize, width: usize) -> Result<Vec<(Place, Vec<f64>)>> {
        let mut floor = 0;
        let place = |Entry { mut numbers, whole }: Entry| {
            let keys = whole.clamp(1, 2);
            if numbers.len() < keys + width {
                return Err(self.lacks(&excerpt(self.lines[at].1)));
            }
            floor = if keys == 2 { numbers[0] as usize } else { floor };
            Ok(((floor, numbers[keys - 1] as usize), numbers.split_off(keys)))
        };
        self.table(at)?.0.into_iter().map(place).collect()
    }
}
