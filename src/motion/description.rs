//! A record's frequency content, beside a design spectrum.

use super::fourier::Fourier;
use super::{Motion, ResponseKind, ResponseOptions, response_spectrum};
use crate::codes::gb50011::{self, CURVE_START, Curve};
use crate::series::log_spaced;
use crate::spectrum::DesignSpectrum;
use crate::{G, Result, Series};
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FourierSpectrum {
    /// Hz.
    pub frequencies: Series,
    /// m/s.
    pub amplitude: Series,
}

pub fn fourier_spectrum(motion: &Motion) -> Result<FourierSpectrum> {
    motion.validate()?;
    let mut fourier = Fourier::holding(motion.acceleration.len());
    let spacing = 1.0 / (fourier.length() as f64 * motion.dt);
    let amplitude: Series =
        fourier.analyse(motion.acceleration.iter().copied()).iter().map(|bin| bin.norm() * motion.dt).collect();
    Ok(FourierSpectrum { frequencies: (1..=amplitude.len()).map(|k| k as f64 * spacing).collect(), amplitude })
}

/// The Tg for which GB 50011's curve best fits the record's spectrum, at 5 % damping, from 0.1 to 3 s, in the
/// logarithm and at any height. Defined so, it can be held against a site's Tg, as Zhejiang B.0.3 asks.
pub fn characteristic_period(motion: &Motion) -> Result<Option<f64>> {
    let periods = log_spaced(0.1, 3.0, 48);
    let reached = response_spectrum(motion, &periods, ResponseOptions::default())?;
    if reached.contains(&0.0) {
        return Ok(None);
    }
    let [gamma, eta1, eta2] = [gb50011::gamma, gb50011::eta1, gb50011::eta2].map(|formula| formula(0.05).value);
    let scatter = |tg: f64| {
        let curve = Curve { alpha_max: 1.0, tg, start: CURVE_START, gamma, eta1, eta2 };
        let logs = periods.iter().zip(&reached).map(|(&period, psa)| (psa / curve.alpha(period)).ln());
        let (sum, squares) = logs.fold((0.0, 0.0), |(sum, squares), log| (sum + log, squares + log * log));
        squares - sum * sum / periods.len() as f64
    };
    let tried = (10..=300).map(|hundredths| f64::from(hundredths) / 100.0).map(|tg| (scatter(tg), tg));
    Ok(tried.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, tg)| tg))
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct ComparisonRequest {
    pub spectrum: DesignSpectrum,
    pub motion: Motion,
    /// The spectrum's own unless given.
    #[serde(default)]
    pub damping: Option<f64>,
    #[serde(default)]
    pub kind: ResponseKind,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SpectrumComparison {
    pub damping: f64,
    pub periods: Series,
    /// In the unit of the kind.
    pub record: Series,
    /// α·g, divided by ω for a velocity and by ω² for a displacement. Absent if there is no curve for the damping.
    pub design: Option<Series>,
}

/// A record's response spectrum and the design curve, as the same quantity at the same periods.
pub fn compare_spectra(request: &ComparisonRequest) -> Result<SpectrumComparison> {
    let own = request.spectrum.resolve().map_err(|error| error.within("spectrum"))?;
    let damping = request.damping.unwrap_or(own.parameters.damping);
    let (first, last) = own.range().into_inner();
    let periods = log_spaced(first.max(0.02).min(last / 2.0), last, 300);
    let record = response_spectrum(&request.motion, &periods, ResponseOptions { damping, kind: request.kind })?;
    let alpha = request.spectrum.at_damping(damping).and_then(|spectrum| spectrum.resolve()?.alphas(&periods)).ok();
    let design = alpha.map(|alpha| {
        alpha
            .iter()
            .zip(&periods)
            .map(|(alpha, period)| alpha * G * (period / TAU).powi(request.kind.order()))
            .collect()
    });
    Ok(SpectrumComparison { damping, periods: Series(periods), record: Series(record), design })
}
