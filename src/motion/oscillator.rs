//! One oscillator under a piecewise-linear force, solved exactly.
//!
//! Time is counted in steps, so the equation is ü + 2ζθ·u̇ + θ²·u = x with θ = ω·dt. With its root μ it becomes
//! ż = μ·z + x for one complex state, whose imaginary part is the displacement times Im μ.

use num_complex::Complex64 as Complex;
use std::f64::consts::{FRAC_PI_2, TAU};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Oscillator {
    pub theta: f64,
    pub damping: f64,
    pub mu: Complex,
    /// e^μ: what a step does to the free state.
    pub lambda: Complex,
    /// (e^μ − 1) / μ: the state that a unit force builds in one step.
    pub phi1: Complex,
    /// (e^μ − 1 − μ) / μ²: the state that a unit ramp builds in one step.
    pub phi2: Complex,
}

/// e^w, (e^w − 1) / w and (e^w − 1 − w) / w². Near zero the quotients cancel, so they come from their series.
fn exponentials(w: Complex) -> [Complex; 3] {
    let size = w.norm_sqr();
    if size > 1.0 {
        let phi1 = (w.exp() - 1.0) / w;
        return [1.0 + w * phi1, phi1, (phi1 - 1.0) / w];
    }
    const INVERSE_FACTORIALS: [f64; 17] = {
        let mut terms = [0.5; 17];
        let mut k = 1;
        while k < terms.len() {
            terms[k] = terms[k - 1] / (k + 2) as f64;
            k += 1;
        }
        terms
    };
    let terms = if size < 0.01 { 10 } else { 17 };
    let phi2 = INVERSE_FACTORIALS[..terms].iter().rev().fold(Complex::ZERO, |sum, term| sum * w + term);
    let phi1 = 1.0 + w * phi2;
    [1.0 + w * phi1, phi1, phi2]
}

impl Oscillator {
    /// Stiffer than this, an oscillator follows the ground to seven digits, and rounding would take over.
    const STIFFEST: f64 = 1e7;

    pub fn new(period: f64, damping: f64, dt: f64) -> Self {
        let theta = (TAU * dt / period).min(Self::STIFFEST);
        let mu = theta * Complex::new(-damping, (1.0 - damping * damping).sqrt());
        let [lambda, phi1, phi2] = exponentials(mu);
        Self { theta, damping, mu, lambda, phi1, phi2 }
    }

    /// The state one step on, while the force goes from `from` to `to`.
    #[inline(always)]
    pub fn advance(&self, state: Complex, from: f64, to: f64) -> Complex {
        self.lambda * state + (self.phi1 * from + self.phi2 * (to - from))
    }

    /// Like [`Self::advance`], for `tau` of the way through the step.
    pub fn partway(&self, tau: f64) -> impl Fn(Complex, f64, f64) -> Complex {
        let [decay, phi1, phi2] = exponentials(self.mu * tau);
        move |state, from, to| decay * state + (phi1 * from + phi2 * ((to - from) * tau)) * tau
    }

    /// The state and its first two derivatives at `tau` of the way through a step.
    fn within_step(&self, state: Complex, from: f64, to: f64, tau: f64) -> [Complex; 3] {
        let rate = self.mu * state + from;
        let curvature = self.mu * rate + (to - from);
        let [decay, phi1, phi2] = exponentials(self.mu * tau);
        [state + (rate + curvature * phi2 * tau) * tau, rate + curvature * phi1 * tau, curvature * decay]
    }
}

/// One response quantity of an oscillator: Im(weight · state).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gauge {
    pub oscillator: Oscillator,
    pub weight: Complex,
}

impl Gauge {
    #[inline(always)]
    pub fn read(&self, state: Complex) -> f64 {
        self.weight.re * state.im + self.weight.im * state.re
    }

    /// The largest magnitude under `forces`, from `state` at the first of them, or `floor` if that is larger.
    pub fn peak(&self, mut state: Complex, forces: &[f64], floor: f64) -> f64 {
        let Oscillator { theta, mu, .. } = self.oscillator;
        // In a step the reading is a straight line plus a decaying sinusoid, which alone has curvature. So it stays
        // within curvature / 8 of its chord, and within curvature / θ² of that line.
        let stiff = theta * theta > 8.0;
        let reach = self.weight.norm_sqr() * if stiff { theta.powi(-4) } else { 1.0 / 64.0 };
        let ringing = self.weight / (mu * mu);
        let mut top = floor;
        let mut reading = self.read(state);
        for pair in forces.windows(2) {
            let next = self.oscillator.advance(state, pair[0], pair[1]);
            let next_reading = self.read(next);
            let curvature = mu * (mu * state + pair[0]) + (pair[1] - pair[0]);
            let (start, end) = if stiff {
                let free = ringing * curvature;
                (reading - free.im, next_reading - (free * self.oscillator.lambda).im)
            } else {
                (reading, next_reading)
            };
            top = larger(top, next_reading.abs());
            let room = top * (1.0 + 1e-10) - larger(start.abs(), end.abs());
            if room < 0.0 || reach * curvature.norm_sqr() > room * room {
                top = larger(top, self.turning_peak([state, next], pair[0], pair[1]));
            }
            (state, reading) = (next, next_reading);
        }
        top
    }

    /// The largest magnitude at which the reading turns inside one step.
    fn turning_peak(&self, ends: [Complex; 2], from: f64, to: f64) -> f64 {
        let mu = self.oscillator.mu;
        let inside = |tau: f64| self.oscillator.within_step(ends[0], from, to, tau).map(|state| self.read(state));
        let at = |tau: f64| {
            if tau > 0.0 && tau < 1.0 {
                return inside(tau);
            }
            let (state, force) = if tau <= 0.0 { (ends[0], from) } else { (ends[1], to) };
            let rate = mu * state + force;
            [state, rate, mu * rate + (to - from)].map(|state| self.read(state))
        };
        // A line plus a decaying sinusoid has a convex envelope, so only a step's first and last cycles can win.
        let cycle = TAU / mu.im;
        let spans: &[(f64, f64)] =
            if cycle < 0.4 { &[(0.0, 1.25 * cycle), (1.0 - 1.25 * cycle, 1.0)] } else { &[(0.0, 1.0)] };
        let mut top = 0.0;
        for &(start, end) in spans {
            let pieces = ((end - start) * self.oscillator.theta / FRAC_PI_2).ceil().min(64.0);
            let mut left = (start, at(start));
            for piece in 1..=pieces as usize {
                let tau = start + (end - start) * piece as f64 / pieces;
                let right = (tau, at(tau));
                // A quarter cycle has at most one inflection, and the slope is monotonic on each side of it.
                if left.1[2] * right.1[2] < 0.0 {
                    let tau = secant(left, right, 2);
                    let inflection = (tau, at(tau));
                    top = larger(top, turn(left, inflection, &at));
                    left = inflection;
                }
                top = larger(top, turn(left, right, &at));
                left = right;
            }
        }
        top
    }
}

/// An instant in a step, with the reading and its two derivatives there.
type Point = (f64, [f64; 3]);

fn secant(left: Point, right: Point, derivative: usize) -> f64 {
    left.0 + (right.0 - left.0) * left.1[derivative] / (left.1[derivative] - right.1[derivative])
}

/// The magnitude at the zero of the slope between two points, by Newton's method; 0 if there is none.
fn turn(mut left: Point, mut right: Point, at: &impl Fn(f64) -> [f64; 3]) -> f64 {
    if left.1[1] * right.1[1] > 0.0 || left.1[1] == right.1[1] {
        return 0.0;
    }
    let mut tau = secant(left, right, 1);
    let mut top = 0.0;
    for _ in 0..12 {
        let point @ (_, [reading, slope, curvature]) = (tau, at(tau));
        top = larger(top, reading.abs());
        if slope * slope <= 1e-10 * (reading * curvature).abs() {
            break;
        }
        *(if slope * left.1[1] > 0.0 { &mut left } else { &mut right }) = point;
        let newton = tau - slope / curvature;
        tau = if newton > left.0 && newton < right.0 { newton } else { (left.0 + right.0) / 2.0 };
    }
    top
}

/// `f64::max` is a library call in WebAssembly.
#[inline(always)]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}
