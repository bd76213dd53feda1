//! B.0.8: the formulas for artificial motions.

use crate::codes::SiteClass;
use serde::Serialize;
use std::f64::consts::PI;

/// Formula B.0.8-2: a parabolic rise to `t1`, level to `t2`, then decay at the rate `c`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Envelope {
    pub t1: f64,
    pub t2: f64,
    pub c: f64,
}

impl Envelope {
    /// Table B.0.8.
    pub fn tabulated(site: SiteClass) -> Self {
        let (t1, t2, c) = match site {
            SiteClass::I0 | SiteClass::I1 => (0.5, 5.5, 0.9),
            SiteClass::II => (0.8, 7.0, 0.7),
            SiteClass::III => (1.2, 9.0, 0.5),
            SiteClass::IV => (1.6, 12.0, 0.3),
        };
        Self { t1, t2, c }
    }

    pub fn at(&self, time: f64) -> f64 {
        match time {
            t if t < self.t1 => (t / self.t1).powi(2),
            t if t <= self.t2 => 1.0,
            t => (-self.c * (t - self.t2)).exp(),
        }
    }
}

/// The probability that the motion's spectrum exceeds the target.
pub const EXCEEDANCE: f64 = 0.15;

/// Formula B.0.8-4, with the minus sign that the print lacks: as printed it is negative. `sa` is in m/s².
pub fn power_spectrum(sa: f64, omega: f64, damping: f64, duration: f64) -> f64 {
    damping * sa * sa / (PI * omega * -(-PI * (1.0 - EXCEEDANCE).ln() / (omega * duration)).ln())
}

/// Formulas B.0.8-5 and B.0.8-7.
pub fn amplitude(power: f64, duration: f64) -> f64 {
    (4.0 * power * 2.0 * PI / duration).sqrt()
}
