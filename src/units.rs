//! Units of acceleration. Everything inside the crate is in s, m, m/s² and kN.

use serde::{Deserialize, Serialize};

/// Standard gravity, m/s².
pub const G: f64 = 9.80665;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum AccelerationUnit {
    #[serde(rename = "g")]
    G,
    #[serde(rename = "m/s2")]
    Metre,
    #[serde(rename = "gal")]
    Gal,
    #[serde(rename = "mm/s2")]
    Millimetre,
}

impl AccelerationUnit {
    /// One of this unit, in m/s².
    pub fn size(self) -> f64 {
        match self {
            Self::G => G,
            Self::Metre => 1.0,
            Self::Gal => 0.01,
            Self::Millimetre => 0.001,
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::G => "g",
            Self::Metre => "m/s2",
            Self::Gal => "gal",
            Self::Millimetre => "mm/s2",
        }
    }
}
