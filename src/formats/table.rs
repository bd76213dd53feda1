//! Tables pasted from a spreadsheet or saved as text: any separator, with or without a title and a header.

use super::decode::{lines, plain};
use super::number::{self, Comma};
use super::wording;
use crate::text::excerpt;
use crate::{Error, ErrorCode, Result, Text, limits};

/// Above the largest table that any calculator takes.
const MOST_CELLS: usize = 400_000;

pub(crate) struct Row {
    /// Counted from 1 in the text as given.
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

pub(crate) struct Table {
    /// Empty when there is none. A row of units under it is joined to it.
    pub header: Vec<String>,
    pub rows: Vec<Row>,
    comma: Comma,
}

/// The character between cells, judged on the lines that hold numbers. `None` is any run of spaces.
pub(crate) fn separator<'a>(lines: impl Iterator<Item = &'a str>) -> Option<u8> {
    let mut sample: Vec<&str> =
        lines.take(400).map(str::trim).filter(|line| line.contains(|c: char| c.is_ascii_digit())).collect();
    // Titles have digits too, but come first.
    sample.drain(..sample.len() / 3);
    let most = |test: &dyn Fn(&str) -> bool| 2 * sample.iter().filter(|line| test(line)).count() > sample.len();
    // In `1 12,000 300` the spaces separate, and in `1, 12000, 300` the commas.
    let spaced = |line: &str| {
        line.split(',')
            .any(|cell| cell.trim().contains(' ') && !cell.contains(['"', '%']) && !cell.contains(char::is_alphabetic))
    };
    [b'\t', b';', b'|', b',']
        .into_iter()
        .find(|&mark| most(&|line| line.contains(mark as char) && !(mark == b',' && spaced(line))))
}

fn split_rows(text: &str) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    let mut cells_seen = 0;
    let mut keep = |line: usize, cells: &mut dyn Iterator<Item = &str>| {
        let mut cells: Vec<String> = cells.take(MOST_CELLS + 1).map(|cell| cell.trim().to_owned()).collect();
        cells_seen += cells.len();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if cells.iter().any(|cell| cell.len() < 3 || !cell.chars().all(|c| "-=:_".contains(c))) {
            rows.push(Row { line, cells });
        }
        limits::at_most("", wording::cells, cells_seen, MOST_CELLS)
    };
    let Some(separator) = separator(lines(text)) else {
        for (i, line) in lines(text).enumerate() {
            keep(i + 1, &mut line.replace(" (", "(").replace(" %", "%").split_whitespace())?;
        }
        return Ok(rows);
    };
    // The reader would skip empty lines without counting them.
    let unified: String = lines(text).flat_map(|line| [line, if line.is_empty() { " \n" } else { "\n" }]).collect();
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(unified.as_bytes());
    for record in reader.records().map_while(|record| record.ok()) {
        keep(record.position().map_or(0, |at| at.line() as usize), &mut record.iter())?;
    }
    Ok(rows)
}

impl Table {
    /// `is_heading` tells a cell that names a wanted column. It is handed lower case.
    pub fn parse(text: &str, is_heading: &dyn Fn(&str) -> bool) -> Result<Self> {
        limits::file_size(text.len())?;
        let mut rows = split_rows(&plain(text))?;
        let comma = Comma::among(rows.iter().flat_map(|row| &row.cells).map(String::as_str));
        let has_number = |row: &Row| row.cells.iter().any(|cell| number::parse(cell, comma).is_some());
        let headings = |row: &Row| {
            if has_number(row) { 0 } else { row.cells.iter().filter(|cell| is_heading(&cell.to_lowercase())).count() }
        };
        let best = (0..rows.len().min(30)).rev().max_by_key(|&i| headings(&rows[i]));
        let mut header = Vec::new();
        if let Some(at) =
            best.filter(|&at| headings(&rows[at]) > 0 && rows[at].cells.len() > 1 && rows[at..].iter().any(has_number))
        {
            header = rows.drain(..=at).next_back().map_or(Vec::new(), |row| row.cells);
            if !has_number(&rows[0]) && !rows[0].cells.iter().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit()))
            {
                let units = rows.remove(0).cells;
                header.resize(header.len().max(units.len()), String::new());
                header
                    .iter_mut()
                    .zip(units)
                    .for_each(|(name, unit)| *name = format!("{name} {unit}").trim().to_owned());
            }
        }
        // What is left out: titles, remarks, a header repeated on a new page, and a row of totals.
        let usual_width = rows.get(rows.len() / 2).map_or(0, |row| row.cells.len());
        let is_title = |row: &Row| {
            let word = row.cell(0).to_lowercase();
            let wordy = word.contains(char::is_alphabetic) && !word.contains(|c: char| c.is_ascii_digit());
            header.is_empty()
                && row.cells.len() < usual_width
                && wordy
                && !is_named(&word, &["屋", "顶", "机房", "roof", "rf", "top"])
        };
        let first = rows.iter().position(|row| has_number(row) && !is_title(row)).unwrap_or(rows.len());
        let last = rows.iter().rposition(has_number).unwrap_or(0);
        let mut index = 0..;
        rows.retain(|row| {
            let label =
                row.cells.iter().find(|cell| !cell.is_empty()).map_or(String::new(), |cell| cell.to_lowercase());
            let total = ["合计", "总计", "total", "sum", "σ", "#"]
                .iter()
                .any(|word| label.starts_with(word) && !label.ends_with(['!', '?']));
            let outside = index.next().is_some_and(|i| i < first || i > last)
                && (row.cells.len() == 1
                    || is_title(row)
                    || !row.cells.iter().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit())));
            !(total || outside || headings(row) > 1)
        });
        if rows.is_empty() {
            return Err(Error::new(ErrorCode::Unreadable, "", wording::no_rows()));
        }
        // A table that was copied from further right than column A.
        let blank = (0..)
            .take_while(|&i| {
                header.get(i).is_none_or(String::is_empty) && rows.iter().all(|row| row.cell(i).is_empty())
            })
            .count();
        header.drain(..blank.min(header.len()));
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..blank)));
        Ok(Self { header, rows, comma })
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// The columns whose heading, in lower case, passes the test.
    pub fn columns(&self, test: impl Fn(&str) -> bool) -> Vec<usize> {
        (0..self.header.len()).filter(|&i| test(&self.header[i].to_lowercase())).collect()
    }

    pub fn heading(&self, column: usize) -> String {
        self.header.get(column).map_or(String::new(), |name| name.to_lowercase())
    }

    pub fn try_number(&self, row: &Row, column: usize) -> Option<f64> {
        number::parse(row.cell(column), self.comma)
    }

    pub fn number(&self, row: &Row, column: usize) -> Result<f64> {
        let cell = row.cell(column);
        let problem = || {
            if cell.is_empty() {
                wording::empty_cell()
            } else if number::is_ambiguous(cell, self.comma) {
                wording::point_among_commas(cell)
            } else {
                wording::not_a_number(excerpt(cell))
            }
        };
        self.try_number(row, column).ok_or_else(|| self.fault(row, column, problem()))
    }

    pub fn positive(&self, row: &Row, column: usize) -> Result<f64> {
        let value = self.number(row, column)?;
        if value > 0.0 { Ok(value) } else { Err(self.fault(row, column, wording::cell_not_positive(value))) }
    }

    pub fn flag(&self, row: &Row, column: usize) -> Result<bool> {
        flag(row.cell(column)).ok_or_else(|| self.fault(row, column, wording::not_a_flag(excerpt(row.cell(column)))))
    }

    /// An error that names its cell by line and column.
    pub fn fault(&self, row: &Row, column: usize, problem: Text) -> Error {
        let name = self.header.get(column).map_or(String::new(), |name| format!(" ({})", excerpt(name)));
        Error::invalid("", wording::at_cell(row.line, column + 1, name, problem))
    }
}

pub(crate) fn flag(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "1" | "y" | "yes" | "true" | "weak" | "*" | "是" | "√" | "✓" | "薄弱" | "薄弱层" | "1.15" => {
            Some(true)
        }
        "" | "0" | "n" | "no" | "false" | "-" | "—" | "否" => Some(false),
        _ => None,
    }
}

/// The runs of Latin letters in a heading: `shear (kn)` has `shear` and `kn`.
pub(crate) fn words(heading: &str) -> impl Iterator<Item = &str> {
    heading.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether a heading holds one of the names. Latin names must be whole words, and those of one or two letters, which
/// could be units, must come first.
pub(crate) fn is_named(heading: &str, names: &[&str]) -> bool {
    names.iter().any(|name| match name.len() {
        _ if !name.bytes().all(|byte| byte.is_ascii_alphabetic()) => heading.contains(name),
        1 | 2 => heading.starts_with(name) && words(heading).next() == Some(name),
        _ => words(heading).any(|word| word == *name),
    })
}
