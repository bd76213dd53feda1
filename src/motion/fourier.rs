//! Sums of cosines, by FFT.

use num_complex::Complex64 as Complex;
use realfft::{ComplexToReal, RealFftPlanner, RealToComplex};
use std::sync::Arc;

/// A real transform of one length, planned once and run on its own buffers.
pub(crate) struct Fourier {
    forward: Arc<dyn RealToComplex<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
    samples: Vec<f64>,
    bins: Vec<Complex>,
    scratch: Vec<Complex>,
}

impl Fourier {
    pub fn new(length: usize) -> Self {
        let mut planner = RealFftPlanner::new();
        let (forward, inverse) = (planner.plan_fft_forward(length), planner.plan_fft_inverse(length));
        let scratch = vec![Complex::ZERO; forward.get_scratch_len().max(inverse.get_scratch_len())];
        Self { samples: forward.make_input_vec(), bins: forward.make_output_vec(), forward, inverse, scratch }
    }

    /// The shortest fast length, 2ⁿ or 3·2ⁿ, that holds `samples`.
    pub fn holding(samples: usize) -> Self {
        let power = samples.next_power_of_two().max(16);
        Self::new(if power / 4 * 3 >= samples { power / 4 * 3 } else { power })
    }

    pub fn length(&self) -> usize {
        self.samples.len()
    }

    /// Σ Re(cₖ·e^(iωₖt)) at each sample, for the coefficients of k = 1, 2, …. Those from Nyquist up are dropped.
    pub fn sum(&mut self, coefficients: impl Iterator<Item = Complex>) -> &[f64] {
        self.bins.fill(Complex::ZERO);
        let below_nyquist = 1..self.samples.len().div_ceil(2);
        self.bins[below_nyquist].iter_mut().zip(coefficients).for_each(|(bin, coefficient)| *bin = coefficient / 2.0);
        self.inverse
            .process_with_scratch(&mut self.bins, &mut self.samples, &mut self.scratch)
            .expect("the plan made the buffers");
        &self.samples
    }

    /// The adjoint of [`Self::sum`]: Σ x(t)·e^(−iωₖt) for k = 1, 2, …, with zeros after the values.
    pub fn analyse(&mut self, values: impl Iterator<Item = f64>) -> &[Complex] {
        self.samples.fill(0.0);
        self.samples.iter_mut().zip(values).for_each(|(sample, value)| *sample = value);
        self.forward
            .process_with_scratch(&mut self.samples, &mut self.bins, &mut self.scratch)
            .expect("the plan made the buffers");
        &self.bins[1..self.samples.len().div_ceil(2)]
    }
}
