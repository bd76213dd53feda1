//! The fine grid of periods on which a fit watches itself, and the control periods that it picks from it.

use super::probes::{Bench, GROUP, Group, Probe, top_ratio};
use super::target::Target;
use super::verdict::JUDGED_PERIODS;
use crate::Result;

/// The judged periods and one between each two, so that a notch cannot hide from the fit between them.
pub(super) const FINE: usize = 2 * JUDGED_PERIODS - 1;

/// A probe for each fine period of each damping ratio, one ratio after the other.
pub(super) struct Grid {
    pub periods: Vec<f64>,
    /// m/s².
    pub wanted: Vec<f64>,
    dampings: Vec<f64>,
    probes: Vec<Probe>,
}

impl Grid {
    pub fn new(target: &Target) -> Result<Self> {
        let periods = target.periods(FINE);
        let (mut wanted, mut probes) = (Vec::new(), Vec::with_capacity(FINE * target.spectra.len()));
        for spectrum in &target.spectra {
            for &period in &periods {
                let sa = target.sa(spectrum, period)?;
                wanted.push(sa);
                probes.push(Probe::new(period, spectrum.parameters.damping, target.dt, sa / target.unit()));
            }
        }
        Ok(Self {
            periods,
            wanted,
            probes,
            dampings: target.spectra.iter().map(|spectrum| spectrum.parameters.damping).collect(),
        })
    }

    pub fn size(&self) -> usize {
        self.probes.len()
    }

    /// Evenly spread indices, `stride` apart at 5 % damping over the usual range. A resonance is narrower at less.
    pub fn spread(&self, stride: f64) -> Vec<usize> {
        let breadth = 5.0 / (self.periods[FINE - 1] / self.periods[0]).ln();
        let of_damping = |(curve, damping): (usize, &f64)| {
            let stride = (stride * breadth * (damping / 0.05).powf(0.7).min(1.6)).round().clamp(2.0, 100.0) as usize;
            (0..FINE - 1).step_by(stride).chain([FINE - 1]).map(move |index| curve * FINE + index)
        };
        self.dampings.iter().enumerate().flat_map(of_damping).collect()
    }

    pub fn groups(&self, indices: &[usize]) -> Vec<Group<'_>> {
        indices
            .chunks(GROUP)
            .map(|chunk| Group::new(chunk.iter().map(|&index| &self.probes[index]).collect()))
            .collect()
    }

    /// The response over the target at each index, for the motion that the bench holds.
    pub fn ratios(&self, bench: &mut Bench, indices: &[usize]) -> Vec<f64> {
        let mut ratios = Vec::with_capacity(indices.len());
        for group in self.groups(indices) {
            bench.find_peaks(&group, f32::MAX, 1.0);
            ratios.extend(bench.peaks[..group.probes.len()].iter().map(|peaks| f64::from(top_ratio(peaks))));
        }
        ratios
    }
}
