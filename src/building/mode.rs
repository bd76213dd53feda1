//! A building's modes, as an analysis program reports them.

use super::wording;
use crate::error::in_range;
use crate::{Error, Result, limits};
use serde::{Deserialize, Serialize};

/// A mode with less of the mass than this is a local one, such as a mast's.
pub(crate) const LEAST_MASS: f64 = 0.01;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Mode {
    /// Unreduced, s.
    pub period: f64,
    /// Effective mass ratios.
    pub mass_x: f64,
    pub mass_y: f64,
    #[serde(default)]
    pub mass_z: Option<f64>,
    /// The share of its energy that is twist.
    #[serde(default)]
    pub torsion_share: Option<f64>,
    /// The mode's base shear under the design spectrum, kN.
    #[serde(default)]
    pub shear_x: Option<f64>,
    #[serde(default)]
    pub shear_y: Option<f64>,
    /// That shear over the α that gave it, kN. Unlike the shear, it holds under any spectrum.
    #[serde(default)]
    pub weight_x: Option<f64>,
    #[serde(default)]
    pub weight_y: Option<f64>,
}

impl Mode {
    pub fn new(period: f64, mass_x: f64, mass_y: f64) -> Self {
        Self { period, mass_x, mass_y, ..Self::default() }
    }

    pub(crate) fn validate_all(modes: &[Self]) -> Result<()> {
        limits::at_most("modes", limits::modes, modes.len(), limits::MODES)?;
        if modes.is_empty() {
            return Err(Error::invalid("modes", wording::no_modes()));
        }
        for (i, mode) in modes.iter().enumerate() {
            let path = |field: &str| format!("modes[{i}].{field}");
            in_range(&path("period"), wording::mode_period(i + 1), mode.period, 1e-4..=100.0)?;
            for (field, mass) in [("massX", Some(mode.mass_x)), ("massY", Some(mode.mass_y)), ("massZ", mode.mass_z)] {
                in_range(&path(field), wording::mode_mass(i + 1), mass.unwrap_or(0.0), 0.0..=1.0 + 1e-9)?;
            }
            for (field, force) in [
                ("shearX", mode.shear_x),
                ("shearY", mode.shear_y),
                ("weightX", mode.weight_x),
                ("weightY", mode.weight_y),
            ] {
                in_range(&path(field), wording::mode_force(i + 1), force.unwrap_or(0.0), -1e12..=1e12)?;
            }
        }
        let sums = [
            ("X", modes.iter().map(|mode| mode.mass_x).sum::<f64>()),
            ("Y", modes.iter().map(|mode| mode.mass_y).sum()),
        ];
        match sums.into_iter().find(|(_, sum)| *sum > 1.05) {
            Some((axis, sum)) => Err(Error::invalid("modes", wording::masses_exceed(axis, sum))),
            None => Ok(()),
        }
    }
}
