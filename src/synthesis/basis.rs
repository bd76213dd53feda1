//! The unknowns of the fit: motion = start + envelope × Σ amplitude × unknown × e^(iωt), kept within the constraints.
//!
//! Scaling each unknown by the motion's own amplitude keeps corrections coloured like the motion, and gives every
//! period about the same sensitivity.

use super::lbfgs::{self, Vector};
use crate::motion::constraints::Constraints;
use crate::motion::fourier::Fourier;
use num_complex::Complex64 as Complex;
use wide::f32x4;

pub(super) struct Basis<'a> {
    pub start: Vec<f64>,
    pub envelope: &'a [f64],
    pub amplitudes: Vec<f64>,
    pub constraints: &'a Constraints,
    pub fourier: &'a mut Fourier,
}

impl Basis<'_> {
    pub fn origin(&self) -> Vector {
        lbfgs::zeros(2 * self.amplitudes.len())
    }

    pub fn motion(&mut self, unknowns: &Vector) -> Vec<f64> {
        let pairs = unknowns.iter().flat_map(|four| four.as_array().as_chunks::<2>().0);
        let coefficients =
            pairs.zip(&self.amplitudes).map(|(&[re, im], size)| Complex::new(re.into(), im.into()) * size);
        let change = self.fourier.sum(coefficients).iter().zip(self.envelope);
        let mut motion: Vec<f64> =
            change.zip(&self.start).map(|((change, envelope), start)| start + change * envelope).collect();
        self.constraints.enforce(&mut motion);
        motion
    }

    /// Turns a gradient by the samples into one by the unknowns.
    pub fn pull_back(&mut self, by_sample: &mut [f64], by_unknown: &mut Vector) {
        self.constraints.pull_back(by_sample);
        let bins = self.fourier.analyse(by_sample.iter().zip(self.envelope).map(|(slope, envelope)| slope * envelope));
        by_unknown.fill(f32x4::ZERO);
        let pairs = by_unknown.iter_mut().flat_map(|four| four.as_mut_array().as_chunks_mut::<2>().0);
        for ((pair, bin), size) in pairs.zip(bins).zip(&self.amplitudes) {
            *pair = [(bin.re * size) as f32, (bin.im * size) as f32];
        }
    }
}
