//! What a time history gives.

use crate::codes::gb50011::Governing;
use crate::motion::oscillator::larger;
use crate::{Check, Note, Series, Step, Verdict};
use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StoreyPeaks {
    pub shear: f64,
    /// At the worse edge of the plan, where it has one.
    pub drift: f64,
    pub drift_ratio: f64,
    /// What would be left if it were unloaded at the end, m.
    pub residual_drift: Option<f64>,
    pub ductility: Option<f64>,
}

impl StoreyPeaks {
    #[inline(always)]
    pub(super) fn see(&mut self, shear: f64, drifts: impl Iterator<Item = f64>) {
        self.shear = larger(self.shear, shear.abs());
        self.drift = drifts.fold(self.drift, |top, drift| larger(top, drift.abs()));
    }
}

/// kN·m, relative to the ground.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Energy {
    pub time: Series,
    pub input: Series,
    /// Kinetic and elastic.
    pub stored: Series,
    pub damping: Series,
    pub hysteretic: Series,
    /// The largest gap between the input and the other three, over the largest input.
    pub imbalance: f64,
}

impl Energy {
    pub(super) fn record(&mut self, time: f64, input: f64, stored: f64, damping: f64, hysteretic: f64) {
        for (series, value) in [
            (&mut self.time, time),
            (&mut self.input, input),
            (&mut self.stored, stored),
            (&mut self.damping, damping),
            (&mut self.hysteretic, hysteretic),
        ] {
            series.0.push(value);
        }
    }

    pub(super) fn balanced(mut self) -> Self {
        let gaps: Vec<f64> = (0..self.time.len())
            .map(|i| self.input[i] - self.stored[i] - self.damping[i] - self.hysteretic[i])
            .collect();
        self.imbalance = crate::series::peak(&gaps) / crate::series::peak(&self.input).max(f64::MIN_POSITIVE);
        self
    }
}

/// A storey's shear against its own deformation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Loop {
    pub drift: Series,
    pub shear: Series,
}

impl Loop {
    pub(super) fn extend(&mut self, points: impl IntoIterator<Item = (f64, f64)>) {
        for (drift, shear) in points {
            self.drift.0.push(drift);
            self.shear.0.push(shear);
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryRun {
    pub name: String,
    pub scale: f64,
    pub storeys: Vec<StoreyPeaks>,
    /// Over that of the spectrum method.
    pub base_shear_ratio: f64,
    /// The time at which it did not converge. Its peaks are those up to then.
    pub failed_at: Option<f64>,
    /// For an elastoplastic run.
    pub energy: Option<Energy>,
    pub loops: Vec<Loop>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryStorey {
    /// By CQC, elastic.
    pub spectrum_shear: f64,
    pub spectrum_drift_ratio: f64,
    /// The envelope or the mean of the runs, whichever governs.
    pub shear: f64,
    pub drift_ratio: f64,
    pub residual_drift_ratio: Option<f64>,
    /// For linear runs: the larger of the two shears, no less than the minimum shear, and that over the spectrum's.
    pub governing_shear: Option<f64>,
    pub amplification: Option<f64>,
    /// What is judged. For linear runs it is the larger of theirs and the spectrum's, raised to the minimum shear.
    pub governing_drift_ratio: f64,
    pub drift_limit: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryResult {
    pub runs: Vec<HistoryRun>,
    pub storeys: Vec<HistoryStorey>,
    pub governs: Governing,
    /// That of the structural system. A transfer storey may have its own.
    pub drift_limit: Option<f64>,
    pub converged: bool,
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// Whether every check holds, and nothing essential was left unchecked.
    pub ok: bool,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}
