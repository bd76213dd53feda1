//! The numbers of a desk file, in their rows.

use super::scan::{MOST_IN_A_FILE, unreadable};
use super::wording;
use crate::{Result, limits};

/// Rows of numbers, with NaN for an empty cell.
#[derive(Default)]
pub(super) struct Grid {
    pub values: Vec<f64>,
    /// Each row's line number, and where it ends in `values`.
    rows: Vec<(u32, u32)>,
}

impl Grid {
    /// Makes a row of the values added since the last, if there are any.
    pub fn end_row(&mut self, line: usize) -> Result<bool> {
        limits::at_most("", wording::numbers, self.values.len(), MOST_IN_A_FILE)?;
        limits::at_most(
            "",
            limits::samples,
            self.height().saturating_sub(super::header_numbers::MOST_ROWS),
            limits::SAMPLES,
        )?;
        let filled = self.values.len() > self.start(self.height());
        if filled {
            self.rows.push((line as u32, self.values.len() as u32));
        }
        Ok(filled)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        (0..self.height()).map(|row| self.row(row).len()).max().unwrap_or(0)
    }

    /// Where a row starts in `values`.
    pub fn start(&self, row: usize) -> usize {
        row.checked_sub(1).map_or(0, |before| self.rows[before].1 as usize)
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.values[self.start(row)..self.start(row + 1)]
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].0 as usize
    }

    pub fn drop_rows(&mut self, count: usize) {
        let end = self.start(count);
        self.values.drain(..end);
        self.rows.drain(..count);
        self.rows.iter_mut().for_each(|row| row.1 -= end as u32);
    }

    /// Drops the empty cells if they are only tabs typed to align the columns: they move from row to row, and every
    /// row has as many numbers.
    pub fn close_up(&mut self) {
        let filled = |row: usize| self.row(row).iter().filter(|value| !value.is_nan()).count();
        let count = filled(0);
        let gaps = |row: usize| self.row(row).iter().map(|value| value.is_nan());
        let mut rows = 1..self.height();
        if rows.clone().all(|row| filled(row) == count) && rows.any(|row| !gaps(row).eq(gaps(0))) {
            self.values.retain(|value| !value.is_nan());
            self.rows.iter_mut().zip(1..).for_each(|(row, number)| row.1 = number * count as u32);
        }
    }

    /// For each of the first `width` columns, the rows down to its last filled cell.
    pub fn lengths(&self, width: usize) -> Vec<usize> {
        let mut lengths = vec![0; width];
        for row in 0..self.height() {
            let filled = lengths.iter_mut().zip(self.row(row)).filter(|(_, value)| !value.is_nan());
            filled.for_each(|(length, _)| *length = row + 1);
        }
        lengths
    }

    /// The top of a column, which may have no holes.
    pub fn column(&self, index: usize, length: usize) -> Result<Vec<f64>> {
        let mut values = Vec::new();
        for row in 0..length {
            let cell = self.row(row).get(index).filter(|value| !value.is_nan());
            values.push(*cell.ok_or_else(|| unreadable(wording::hole(self.line(row), index + 1)))?);
        }
        Ok(values)
    }
}
