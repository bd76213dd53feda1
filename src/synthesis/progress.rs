//! Reports of a fit under way.

use crate::{G, Result, Series};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FitProgress {
    /// From 0 to 1, never falling. It is an estimate, since a fit ends when it is good enough.
    pub fraction: f64,
    /// The worst misfit of the component in hand.
    pub misfit: f64,
    pub periods: Series,
    pub alpha: Series,
    pub target: Series,
}

/// Is told of progress. An error that it returns ends the work.
pub type OnProgress<'a> = &'a mut dyn FnMut(&FitProgress) -> Result<()>;

/// Turns each fit's own progress into that of a job of several.
pub(super) struct Reporter<'a> {
    listener: OnProgress<'a>,
    fits: usize,
    finished: usize,
    fraction: f64,
}

impl<'a> Reporter<'a> {
    pub fn new(listener: OnProgress<'a>, fits: usize) -> Self {
        Self { listener, fits, finished: 0, fraction: 0.0 }
    }

    pub fn next_fit(&mut self) {
        self.finished += 1;
    }

    /// `reached` and `wanted` are in m/s².
    pub fn report(&mut self, share: f64, misfit: f64, periods: &[f64], reached: &[f64], wanted: &[f64]) -> Result<()> {
        self.fraction = ((self.finished as f64 + share) / self.fits as f64).max(self.fraction).min(1.0);
        let alpha = |values: &[f64]| values.iter().map(|value| value / G).collect();
        let periods = Series(periods.to_vec());
        (self.listener)(&FitProgress {
            fraction: self.fraction,
            misfit,
            periods,
            alpha: alpha(reached),
            target: alpha(wanted),
        })
    }
}
