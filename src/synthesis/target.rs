//! What one component must meet.

use super::wording;
use crate::error::in_range;
use crate::series::{log_spaced, look_up};
use crate::spectrum::{DesignSpectrum, Spectrum, valid_damping};
use crate::working::Working;
use crate::{Error, G, Result};
use std::f64::consts::TAU;
use std::ops::RangeInclusive;

const SHORTEST_PERIOD: f64 = 0.04;
/// A cycle shorter than this many steps is too coarsely sampled to be fitted.
const STEPS_A_CYCLE: f64 = 4.0;
const USUAL_LONGEST_PERIOD: f64 = 6.0;
/// A structure's period lengthens as it yields, so the range runs this far past T1 where there is a curve.
const PAST_FUNDAMENTAL: f64 = 1.5;
const DAMPINGS: RangeInclusive<f64> = 0.005..=0.5;
const MOST_DAMPINGS: usize = 5;
/// The fit's own `f32` reading of a misfit can be this far out.
const READING_ERROR: f64 = 0.0015;

/// The parts of a request that fix its targets.
#[derive(Clone, Copy)]
pub(super) struct Wish<'a> {
    pub dt: f64,
    pub dampings: &'a [f64],
    pub fundamental_period: Option<f64>,
    pub period_range: Option<(f64, f64)>,
    pub tolerance: Option<f64>,
}

pub(super) struct Target {
    /// One for each damping ratio. The first is the one nearest to the project's own.
    pub spectra: Vec<Spectrum>,
    /// This component's share of those spectra.
    pub share: f64,
    pub dt: f64,
    /// The periods that are fitted.
    pub range: (f64, f64),
    /// The periods that the motion holds: the range, and whatever the usual one adds to it.
    pub band: (f64, f64),
    /// The worst misfit that passes.
    pub tolerance: f64,
    /// The worst misfit at which the fit stops.
    pub aim: f64,
    /// The ground displacement that the target allows, m: its Sd at the longest period.
    pub displacement: f64,
}

impl Target {
    pub fn new(spectrum: &DesignSpectrum, share: f64, wish: Wish) -> Result<Self> {
        let spectra = damped_spectra(spectrum, wish.dampings)?;
        let (range, band) = period_ranges(&spectra[0], wish)?;
        let damping = spectra[0].parameters.damping;
        // Lightly damped spectra are jagged, and the code's curves for several ratios contradict each other somewhat.
        let by_damping = |values: [f64; 4]| look_up(&[0.005, 0.01, 0.02, 0.05], &values, damping);
        let (usual, aim) = match spectra.len() {
            1 => (by_damping([0.09, 0.07, 0.05, 0.03]), by_damping([0.05, 0.04, 0.03, 0.02])),
            _ => (0.10, 0.05),
        };
        let tolerance = match wish.tolerance {
            Some(given) if !(given > 0.0 && given < 1.0) => {
                return Err(Error::invalid("tolerance", wording::bad_tolerance(given)));
            }
            given => given.unwrap_or(usual),
        };
        let mut target = Self { spectra, share, dt: wish.dt, range, band, tolerance, aim: 0.0, displacement: 0.0 };
        target.aim_for(aim);
        for spectrum in &target.spectra {
            target.sa(spectrum, band.1).map_err(|error| error.within("spectrum.beyond6s"))?;
        }
        target.displacement = target.sa(&target.spectra[0], band.1)? * (band.1 / TAU).powi(2);
        Ok(target)
    }

    /// The fit stops at this misfit, or at the tolerance if that is tighter.
    pub fn aim_for(&mut self, misfit: f64) {
        self.aim = (misfit.min(self.tolerance - READING_ERROR / 2.0) - READING_ERROR).max(0.002);
    }

    pub fn periods(&self, count: usize) -> Vec<f64> {
        log_spaced(self.range.0, self.range.1, count)
    }

    /// The pseudo-acceleration wanted, m/s². Outside the band it is that of the nearer end.
    pub fn sa(&self, spectrum: &Spectrum, period: f64) -> Result<f64> {
        Ok(self.share * G * spectrum.alpha(period.clamp(self.band.0, self.band.1))?)
    }

    pub fn peak(&self) -> Option<f64> {
        self.spectra[0].parameters.peak_acceleration.map(|peak| self.share * peak)
    }

    /// A typical size of the motion's acceleration, m/s².
    pub fn unit(&self) -> f64 {
        self.peak().unwrap_or(0.45 * self.share * G * self.spectra[0].parameters.alpha_max)
    }

    /// A stiff oscillator moves with the ground, so a peak far above its response can only be a spike. A peak far
    /// below the plateau can only be met by a motion clipped nearly square.
    pub fn check_peak(&self, working: &mut Working) -> Result<()> {
        let Some(peak) = self.peak() else { return Ok(()) };
        let spectrum = &self.spectra[0];
        let stiff = if self.range.0 <= 0.1 { self.sa(spectrum, self.range.0)? } else { f64::INFINITY };
        let highest =
            self.periods(200).into_iter().try_fold(0.0, |top: f64, period| Ok(top.max(self.sa(spectrum, period)?)))?;
        // Random motions amplify by about 0.55/√ζ at most, which is 2.5 at 5 %.
        let usual = highest / (0.55 / spectrum.parameters.damping.sqrt()).max(1.2);
        let field = "spectrum.peakAcceleration";
        if peak > 1.3 * stiff {
            return Err(Error::invalid(field, wording::peak_too_high(peak, self.range.0, stiff)));
        }
        if peak < 0.45 * usual {
            return Err(Error::invalid(field, wording::peak_too_low(peak, highest, usual)));
        }
        if peak > 1.05 * stiff || peak < 0.7 * usual {
            working.warn(wording::peak_is_odd(peak, usual.min(stiff)));
        }
        Ok(())
    }
}

fn damped_spectra(spectrum: &DesignSpectrum, dampings: &[f64]) -> Result<Vec<Spectrum>> {
    let own = spectrum.resolve().map_err(|error| error.within("spectrum"))?;
    let own_damping = own.parameters.damping;
    if dampings.is_empty() {
        in_range("spectrum.damping", wording::fitted_damping(), own_damping, DAMPINGS)?;
        return Ok(vec![own]);
    }
    crate::limits::at_most("dampings", wording::dampings, dampings.len(), MOST_DAMPINGS)?;
    let mut dampings = dampings.to_vec();
    for &damping in &dampings {
        in_range("dampings", wording::fitted_damping(), valid_damping("dampings", damping)?, DAMPINGS)?;
    }
    dampings.sort_by(|a, b| (a - own_damping).abs().total_cmp(&(b - own_damping).abs()).then(a.total_cmp(b)));
    dampings.dedup();
    dampings
        .into_iter()
        .map(|damping| spectrum.at_damping(damping).map_err(|error| error.within("dampings"))?.resolve())
        .collect()
}

/// The range that is fitted, and the band that the motion holds.
fn period_ranges(spectrum: &Spectrum, wish: Wish) -> Result<((f64, f64), (f64, f64))> {
    let (first, last) = spectrum.range().into_inner();
    let finest = STEPS_A_CYCLE * wish.dt;
    let mut longest = USUAL_LONGEST_PERIOD;
    if let Some(period) = wish.fundamental_period {
        crate::error::positive("fundamentalPeriod", wording::fundamental_period(), period)?;
        spectrum.alpha(period).map_err(|error| error.within("fundamentalPeriod"))?;
        if period < finest {
            return Err(Error::invalid("dt", wording::step_too_coarse(wish.dt, period, period / STEPS_A_CYCLE)));
        }
        longest = longest.max(PAST_FUNDAMENTAL * period);
    }
    let shortest = SHORTEST_PERIOD.min(wish.fundamental_period.unwrap_or(SHORTEST_PERIOD));
    let usual = (shortest.max(finest).max(first), longest.min(last));
    let Some((from, to)) = wish.period_range else {
        let wide_enough = usual.1 >= 1.5 * usual.0;
        return if wide_enough {
            Ok((usual, usual))
        } else {
            Err(Error::out_of_scope("spectrum", wording::no_range(first, last, finest)))
        };
    };
    if !(from > 0.0 && to >= 1.5 * from) {
        return Err(Error::invalid("periodRange", wording::bad_range(from, to)));
    }
    for end in [from, to] {
        spectrum.alpha(end).map_err(|error| error.within("periodRange"))?;
    }
    if from < finest * (1.0 - 1e-9) {
        return Err(Error::invalid("dt", wording::step_too_coarse(wish.dt, from, from / STEPS_A_CYCLE)));
    }
    if let Some(period) = wish.fundamental_period.filter(|period| !(from..=to).contains(period)) {
        return Err(Error::invalid("periodRange", wording::range_misses_period(period)));
    }
    Ok(((from, to), (from.min(usual.0), to.max(usual.1))))
}
