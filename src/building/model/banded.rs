//! A symmetric banded matrix. A storey couples only its two floors, so a solve costs time in proportion to the storeys.

#[derive(Clone)]
pub(crate) struct Banded {
    /// The diagonal and the `width − 1` entries left of it, row by row.
    entries: Vec<f64>,
    width: usize,
}

impl Banded {
    pub fn zeros(size: usize, width: usize) -> Self {
        Self { entries: vec![0.0; size * width], width }
    }

    /// `column` is at most `row`.
    #[inline(always)]
    pub fn at(&mut self, row: usize, column: usize) -> &mut f64 {
        &mut self.entries[row * self.width + row - column]
    }

    /// L·D·Lᵀ, with 1/D on the diagonal; `None` if rounding has left the matrix singular.
    pub fn factorised(mut self) -> Option<Factors> {
        for row in 0..self.entries.len() / self.width {
            let first = (row + 1).saturating_sub(self.width);
            let original = *self.at(row, row);
            for column in first..row {
                for inner in first..column {
                    *self.at(row, column) -= *self.at(row, inner) * *self.at(column, inner);
                }
            }
            for column in first..row {
                let scaled = *self.at(row, column) * *self.at(column, column);
                *self.at(row, row) -= scaled * *self.at(row, column);
                *self.at(row, column) = scaled;
            }
            let pivot = *self.at(row, row);
            *self.at(row, row) = (pivot > 1e-11 * original).then_some(1.0 / pivot)?;
        }
        Some(Factors(self))
    }
}

#[derive(Clone)]
pub(crate) struct Factors(Banded);

impl Factors {
    /// Turns loads into displacements.
    pub fn solve(&self, values: &mut [f64]) {
        let Banded { entries, width } = &self.0;
        for (row, band) in entries.chunks_exact(*width).enumerate() {
            for back in 1..(row + 1).min(*width) {
                values[row] -= band[back] * values[row - back];
            }
        }
        values.iter_mut().zip(entries.chunks_exact(*width)).for_each(|(value, band)| *value *= band[0]);
        for (row, band) in entries.chunks_exact(*width).enumerate().rev() {
            for back in 1..(row + 1).min(*width) {
                values[row - back] -= band[back] * values[row];
            }
        }
    }
}
