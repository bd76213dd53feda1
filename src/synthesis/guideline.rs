//! Zhejiang B.0.8 to the letter: scale to the peak, compare at each ωₖ, correct the power spectrum, and repeat.

use super::draft::{self, Draw};
use super::progress::Reporter;
use super::target::Target;
use crate::Result;
use crate::motion::fourier::Fourier;
use crate::motion::{Motion, ResponseOptions, response_spectrum};

pub(super) const ROUNDS: usize = 30;

/// The round with the least misfit at the frequencies ωₖ.
pub(super) fn synthesize(target: &Target, envelope: &[f64], draw: Draw, reporter: &mut Reporter) -> Result<Vec<f64>> {
    // Formula B.0.8-5: the series repeats after the duration itself.
    let mut fourier = Fourier::new(envelope.len() - 1);
    let duration = fourier.length() as f64 * target.dt;
    let mut amplitudes = draft::amplitudes(target, fourier.length())?;
    let phases: Vec<_> = draw.phases().take(amplitudes.len()).collect();
    let period = |index: usize| duration / (index + 1) as f64;
    let inside =
        |(from, to): (f64, f64), index: usize| (from * (1.0 - 1e-9)..=to * (1.0 + 1e-9)).contains(&period(index));
    amplitudes
        .iter_mut()
        .enumerate()
        .filter(|(index, _)| !inside(target.band, *index))
        .for_each(|(_, size)| *size = 0.0);
    let fitted: Vec<usize> = (0..amplitudes.len()).rev().filter(|&index| inside(target.range, index)).collect();
    let periods: Vec<f64> = fitted.iter().map(|&index| period(index)).collect();
    let spectrum = &target.spectra[0];
    let wanted = periods.iter().map(|&period| target.sa(spectrum, period)).collect::<Result<Vec<f64>>>()?;
    let options = ResponseOptions { damping: spectrum.parameters.damping, ..Default::default() };

    let mut best = (f64::INFINITY, Vec::new());
    for round in 1..=ROUNDS {
        let motion = Motion::new(target.dt, draft::compose(&mut fourier, &amplitudes, &phases, envelope))?;
        let motion = target.peak().map_or(motion.clone(), |peak| motion.scaled(peak / motion.peak()));
        let reached = response_spectrum(&motion, &periods, options)?;
        let mut worst: f64 = 0.0;
        for ((&index, reached), wanted) in fitted.iter().zip(&reached).zip(&wanted) {
            // Formulas B.0.8-8 and B.0.8-9. The amplitude is the root of the power.
            let misfit = (reached / wanted - 1.0).abs();
            if misfit > target.tolerance {
                amplitudes[index] *= wanted / reached;
            }
            worst = worst.max(misfit);
        }
        reporter.report(round as f64 / ROUNDS as f64, worst, &periods, &reached, &wanted)?;
        if worst < best.0 {
            best = (worst, motion.acceleration.0);
        }
        if worst <= target.tolerance {
            break;
        }
    }
    Ok(best.1)
}
