//! A curve made of formulas, for the standards that have a shape of their own.

use super::{DesignSpectrum, Parameters, Shape, Spectrum, wording};
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Result, Step, Text};
use std::ops::RangeInclusive;

pub(super) struct Branch {
    until: f64,
    title: Text,
    formula: &'static str,
    /// The formula with its numbers, but for `T`.
    numbers: String,
    alpha: Box<dyn Fn(f64) -> f64>,
}

impl Branch {
    pub fn new(
        until: f64,
        title: Text,
        formula: &'static str,
        numbers: String,
        alpha: impl Fn(f64) -> f64 + 'static,
    ) -> Self {
        Self { until, title, formula, numbers, alpha: Box::new(alpha) }
    }
}

pub(super) struct Piecewise {
    pub standard: Text,
    /// From the period 0 on.
    pub branches: Vec<Branch>,
}

impl Piecewise {
    pub fn into_spectrum(self, name: Text, parameters: Parameters, working: Working) -> Spectrum {
        let name = wording::with_damping(wording::under(self.standard.clone(), name), parameters.damping);
        Spectrum { name, parameters, working, shape: Box::new(self) }
    }

    fn branch(&self, period: f64) -> &Branch {
        self.branches.iter().find(|branch| period <= branch.until).unwrap_or(&self.branches[self.branches.len() - 1])
    }
}

impl Shape for Piecewise {
    fn range(&self) -> RangeInclusive<f64> {
        0.0..=self.branches[self.branches.len() - 1].until
    }

    fn alpha(&self, period: f64) -> f64 {
        (self.branch(period).alpha)(period)
    }

    fn step(&self, period: f64) -> Step {
        let (branch, printed) = (self.branch(period), figure(period));
        Step::new(branch.title.clone(), self.standard.clone(), &format!("α({printed} s)"), self.alpha(period))
            .worked(branch.formula, branch.numbers.replace('T', &printed))
    }

    fn corners(&self) -> Vec<f64> {
        self.branches.iter().map(|branch| branch.until).collect()
    }

    fn refusal(&self, period: f64) -> Text {
        wording::past_the_end(period, *self.range().end())
    }
}

/// For a standard that gives its curve at 5 % only.
pub(super) fn at_five_percent(spectrum: DesignSpectrum, damping: f64) -> Result<DesignSpectrum> {
    if damping == 0.05 { Ok(spectrum) } else { Err(Error::out_of_scope("", wording::five_percent_only())) }
}
