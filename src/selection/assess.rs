//! One record against one building: Zhejiang B.0.3, B.0.5 and B.0.6.

use super::{SelectionRules, wording};
use crate::building::{Mode, valid_reduction};
use crate::codes::{gb50011, zhejiang};
use crate::motion::{Motion, ResponseOptions, modal, response_spectrum};
use crate::series::peak;
use crate::spectrum::{DesignSpectrum, Spectrum};
use crate::text::{figure, percent};
use crate::working::Working;
use crate::{Check, Error, G, Note, Relation, Result, Step, Text};
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Deviation {
    pub x: f64,
    pub y: f64,
    /// Present when the modes have `massZ`.
    pub z: Option<f64>,
    pub total: f64,
}

/// Absent in a direction in which no mode has any mass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct BaseShearRatio {
    pub x: Option<f64>,
    pub y: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RecordFigures {
    /// Brings the record to the standard's peak.
    pub scale: f64,
    pub effective_duration: f64,
    /// The scaled record's α over the design curve's, less 1, at the three longest periods.
    pub period_deviations: Vec<f64>,
    pub deviation: Deviation,
    /// Predicted by superposing the modal histories.
    pub base_shear_ratio: BaseShearRatio,
    pub ok: bool,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct AssessmentRequest {
    pub spectrum: DesignSpectrum,
    pub modes: Vec<Mode>,
    pub motion: Motion,
    /// Shortens the periods of the spectrum method only. 1 unless given.
    #[serde(default)]
    pub period_reduction: Option<f64>,
    #[serde(default)]
    pub rules: SelectionRules,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Assessment {
    #[serde(flatten)]
    pub figures: RecordFigures,
    pub checks: Vec<Check>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

pub fn assess_motion(request: &AssessmentRequest) -> Result<Assessment> {
    let judge = Judge::new(&request.spectrum, &request.modes, request.period_reduction, request.rules)?;
    let (figures, checks) = judge.assess(&request.motion, true).map_err(|error| error.within("motion"))?;
    let mut working = judge.working;
    let step = Step::new(wording::scale(), zhejiang::clause("B.0.3"), "k", figures.scale);
    working.take(step.worked("", format!("{} / {}", figure(judge.peak), figure(request.motion.peak()))));
    Ok(Assessment { figures, checks, steps: working.steps, notes: working.notes })
}

/// What every record of one selection is held against.
pub(super) struct Judge {
    pub spectrum: Spectrum,
    /// m/s².
    pub peak: f64,
    pub rules: SelectionRules,
    pub working: Working,
    /// Longest period first.
    pub modes: Vec<Mode>,
    periods: Vec<f64>,
    alphas: Vec<f64>,
    /// Each mode's effective weight, and the spectrum method's base shear in the same unit, for x and y.
    weights: [Vec<f64>; 2],
    base_shears: [f64; 2],
}

impl Judge {
    pub fn new(
        spectrum: &DesignSpectrum,
        modes: &[Mode],
        reduction: Option<f64>,
        rules: SelectionRules,
    ) -> Result<Self> {
        let spectrum = spectrum.resolve().map_err(|error| error.within("spectrum"))?;
        let peak = spectrum
            .parameters
            .peak_acceleration
            .ok_or_else(|| Error::invalid("spectrum.peakAcceleration", wording::no_peak()))?;
        let reduction = valid_reduction(reduction.unwrap_or(1.0))?;
        Mode::validate_all(modes)?;
        let mut modes = modes.to_vec();
        modes.sort_by(|a, b| b.period.total_cmp(&a.period));
        let periods: Vec<f64> = modes.iter().map(|mode| mode.period).collect();
        let alphas_at = |factor: f64| {
            periods
                .iter()
                .map(|period| spectrum.alpha(factor * period).map_err(|error| error.within("modes")))
                .collect::<Result<Vec<f64>>>()
        };
        let (alphas, reduced) = (alphas_at(1.0)?, alphas_at(reduction)?);

        let mut working = spectrum.working.clone();
        let mut direction = |axis: usize| {
            let pick = |mode: &Mode| {
                [(mode.weight_x, mode.shear_x, mode.mass_x), (mode.weight_y, mode.shear_y, mode.mass_y)][axis]
            };
            // Mass ratios may refer to the mass above ground only, so printed shears come first.
            let given: Option<Vec<f64>> = modes
                .iter()
                .map(pick)
                .zip(&reduced)
                .map(|((weight, shear, _), alpha)| weight.or(shear.map(|shear| shear / alpha)))
                .collect();
            let in_kilonewtons = given.is_some();
            let weights = given.unwrap_or_else(|| modes.iter().map(|mode| pick(mode).2).collect());
            let shears: Vec<f64> = weights.iter().zip(&reduced).map(|(weight, alpha)| weight * alpha).collect();
            let (name, symbol) = (["X", "Y"][axis], if in_kilonewtons { "VEk" } else { "VEk / G" });
            let step = Step::new(
                wording::spectrum_shear(name),
                gb50011::formula("5.2.3-5"),
                symbol,
                gb50011::cqc(&shears, &periods, spectrum.parameters.damping),
            );
            let base_shear = working.take(step.worked("√(ΣΣ ρjk·Vj·Vk)", String::new()).unit(if in_kilonewtons {
                "kN"
            } else {
                ""
            }));
            let mass: f64 = modes.iter().map(|mode| pick(mode).2).sum();
            if mass > 0.0 && mass < 0.9 {
                working.warn(wording::too_little_mass(name, percent(mass)));
            }
            (weights, base_shear)
        };
        let ((weights_x, shear_x), (weights_y, shear_y)) = (direction(0), direction(1));
        if shear_x.max(shear_y) < 1e-12 {
            return Err(Error::invalid("modes", wording::no_mass()));
        }
        working.info(wording::a_screen());
        working.info(if reduction < 1.0 { wording::reduction(reduction) } else { wording::no_reduction() });
        if modes.iter().any(|mode| mode.mass_z.is_some()) {
            working.info(wording::vertical_deviation());
        }
        Ok(Self {
            spectrum,
            peak,
            rules,
            working,
            modes,
            periods,
            alphas,
            weights: [weights_x, weights_y],
            base_shears: [shear_x, shear_y],
        })
    }

    /// `true_size` is false for a record whose scale factor says nothing.
    pub fn assess(&self, motion: &Motion, true_size: bool) -> Result<(RecordFigures, Vec<Check>)> {
        motion.validate()?;
        if motion.peak() < 1e-30 {
            return Err(Error::invalid("acceleration", crate::motion::wording::silent()));
        }
        let scale = self.peak / motion.peak();
        let reached = response_spectrum(
            motion,
            &self.periods,
            ResponseOptions { damping: self.spectrum.parameters.damping, ..Default::default() },
        )?;
        let deviations: Vec<f64> =
            reached.iter().zip(&self.alphas).map(|(psa, alpha)| scale * psa / G / alpha - 1.0).collect();
        // Formulas B.0.5-3, -4 and -6.
        let weighted = |mass: fn(&Mode) -> f64| {
            self.modes.iter().zip(&deviations).map(|(mode, deviation)| mass(mode) * deviation.abs()).sum::<f64>()
        };
        let (x, y) = (weighted(|mode| mode.mass_x), weighted(|mode| mode.mass_y));
        let z =
            self.modes.iter().any(|mode| mode.mass_z.is_some()).then(|| weighted(|mode| mode.mass_z.unwrap_or(0.0)));
        let [ratio_x, ratio_y] = self.base_shear_ratios(motion, scale);
        let mut figures = RecordFigures {
            scale,
            effective_duration: motion.effective_duration(),
            period_deviations: deviations[..deviations.len().min(3)].to_vec(),
            deviation: Deviation { x, y, z, total: x.max(y).max(z.unwrap_or(0.0)) },
            base_shear_ratio: BaseShearRatio { x: ratio_x, y: ratio_y },
            ok: false,
        };
        let checks = self.checks(&figures, true_size && motion.artificial != Some(true));
        figures.ok = checks.iter().all(|check| check.ok);
        Ok((figures, checks))
    }

    fn base_shear_ratios(&self, motion: &Motion, scale: f64) -> [Option<f64>; 2] {
        // 40 instants a cycle in every mode that carries a fifth of the base shear.
        let carries = |i: &usize| {
            (0..2).any(|axis| self.weights[axis][*i].abs() * self.alphas[*i] > 0.2 * self.base_shears[axis])
        };
        let shortest = (0..self.periods.len()).rfind(carries).map_or(self.periods[0], |i| self.periods[i]);
        let room = (4 * crate::limits::SAMPLES / motion.acceleration.len()).min(16);
        let cuts = ((40.0 * motion.dt / shortest).max(motion.dt / 0.0101).ceil() as usize).clamp(1, room);
        let ground = modal::subdivided(motion, cuts);
        let mut shears = vec![[0.0; 2]; ground.len()];
        for (i, &period) in self.periods.iter().enumerate() {
            let [x, y] = [0, 1].map(|axis| self.weights[axis][i] * (TAU / period).powi(2));
            for (shear, u) in shears.iter_mut().zip(modal::displacements(
                &ground,
                motion.dt / cuts as f64,
                period,
                self.spectrum.parameters.damping,
            )) {
                *shear = [shear[0] + x * u, shear[1] + y * u];
            }
        }
        [0, 1].map(|axis| {
            (self.base_shears[axis] > 1e-12).then(|| {
                scale / G * peak(&shears.iter().map(|shear| shear[axis]).collect::<Vec<_>>()) / self.base_shears[axis]
            })
        })
    }

    fn checks(&self, figures: &RecordFigures, true_size: bool) -> Vec<Check> {
        let fundamental = self.periods[0];
        let mut checks = Vec::new();
        let needed = match self.rules {
            SelectionRules::Zhejiang => (zhejiang::clause("B.0.3"), zhejiang::effective_duration(fundamental)),
            SelectionRules::National => (crate::codes::gb55002_draft::clause("4.2.3"), 5.0 * fundamental),
        };
        checks.push(
            Check::new(
                "effective-duration",
                wording::effective_duration(),
                needed.0,
                figures.effective_duration,
                Relation::AtLeast,
                needed.1,
            )
            .unit("s"),
        );
        if self.rules == SelectionRules::Zhejiang {
            if true_size {
                checks.push(Check::new(
                    "scale",
                    wording::scale(),
                    zhejiang::clause("B.0.3"),
                    figures.scale,
                    Relation::AtMost,
                    zhejiang::largest_scale(fundamental),
                ));
            }
            let deviation = |id, title, value| {
                Check::new(id, title, zhejiang::clause("B.0.5"), value, Relation::AtMost, zhejiang::DEVIATION).unit("%")
            };
            checks.push(deviation("period-deviation", wording::period_deviation(), peak(&figures.period_deviations)));
            checks.push(deviation("weighted-deviation", wording::weighted_deviation(), figures.deviation.total));
        }
        let BaseShearRatio { x, y } = figures.base_shear_ratio;
        checks.extend(base_shear_checks("base-shear", wording::base_shear_ratio, [x, y], gb50011::EACH_BASE_SHEAR));
        checks
    }
}

/// Each direction's ratio against the nearer of its two limits.
pub(super) fn base_shear_checks(
    id: &str,
    title: fn(&'static str) -> Text,
    ratios: [Option<f64>; 2],
    (least, most): (f64, f64),
) -> impl Iterator<Item = Check> {
    ratios.into_iter().zip(["X", "Y"]).filter_map(move |(ratio, axis)| {
        let (clause, relation, limit) = if ratio? < 1.0 {
            (gb50011::clause("5.1.2"), Relation::AtLeast, least)
        } else {
            (zhejiang::clause("B.0.6"), Relation::AtMost, most)
        };
        Some(
            Check::new(&format!("{id}-{}", axis.to_lowercase()), title(axis), clause, ratio?, relation, limit)
                .unit("%"),
        )
    })
}
