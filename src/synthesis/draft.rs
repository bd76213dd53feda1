//! The first motion, as Zhejiang B.0.8 makes it: Kaul's power spectrum, random phases and the envelope.

use super::target::Target;
use crate::Result;
use crate::codes::zhejiang::artificial::{amplitude, power_spectrum};
use crate::motion::fourier::Fourier;
use num_complex::Complex64 as Complex;
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};
use std::f64::consts::{FRAC_PI_2, TAU};

/// The amplitudes Cₖ of the cosines k = 1, 2, … of a series that repeats after `length` samples. Past the ends of
/// the band they fade out, so the motion holds little that the target did not ask for.
pub(super) fn amplitudes(target: &Target, length: usize) -> Result<Vec<f64>> {
    let duration = length as f64 * target.dt;
    let spectrum = &target.spectra[0];
    let (shortest, longest) = target.band;
    let count = ((2.0 * duration / shortest) as usize).min(length.div_ceil(2) - 1);
    let at = |k: usize| {
        let period = duration / k as f64;
        // Kaul's formula needs more than a fraction of a cycle.
        let omega = TAU / period.clamp(shortest, longest).min(duration);
        let power = power_spectrum(target.sa(spectrum, period)?, omega, spectrum.parameters.damping, duration);
        Ok(amplitude(power, duration) * (period / shortest).min(1.0).powi(2) * (longest / period).min(1.0))
    };
    (1..=count).map(at).collect()
}

/// Which random phases a motion takes. Each has a stream of its own, so that motions can be made in any order.
#[derive(Clone, Copy, Debug)]
pub(super) struct Draw {
    pub seed: u64,
    pub member: usize,
    pub component: usize,
    pub attempt: usize,
}

impl Draw {
    /// Uniform from −½ to ½.
    fn numbers(self) -> impl Iterator<Item = f64> {
        let stream = (self.member << 16 | self.component << 8 | self.attempt) as u64;
        let mut random = Pcg32::seed_from_u64(Pcg32::seed_from_u64(self.seed).next_u64() ^ stream);
        std::iter::repeat_with(move || f64::from(random.next_u32()) / 2_f64.powi(32) - 0.5)
    }

    pub fn phases(self) -> impl Iterator<Item = Complex> {
        self.numbers().map(|turn| Complex::cis(TAU * turn))
    }

    /// Phases that fall into step at long periods, at a random instant of `strong`. The code's curves for different
    /// damping ratios all but meet there, and only a pulse has such spectra.
    pub fn pulse_phases(self, duration: f64, strong: (f64, f64)) -> impl Iterator<Item = Complex> {
        const RANDOM_BELOW: f64 = 0.5;
        let mut numbers = self.numbers();
        let instant = strong.0 + (strong.1 - strong.0) * (0.5 + 0.7 * numbers.next().unwrap_or(0.0));
        let polarity = FRAC_PI_2.copysign(numbers.next().unwrap_or(0.0));
        numbers.zip(1..).map(move |(turn, k): (f64, u32)| {
            let frequency = f64::from(k) / duration;
            Complex::cis(polarity + TAU * (turn * (RANDOM_BELOW * frequency).min(1.0) - frequency * instant))
        })
    }
}

/// Formulas B.0.8-1 and B.0.8-3.
pub(super) fn compose(fourier: &mut Fourier, amplitudes: &[f64], phases: &[Complex], envelope: &[f64]) -> Vec<f64> {
    let stationary = fourier.sum(amplitudes.iter().zip(phases).map(|(amplitude, phase)| amplitude * phase));
    // A series over the duration itself is one sample short, and starts again there.
    stationary.iter().cycle().zip(envelope).map(|(stationary, envelope)| stationary * envelope).collect()
}
