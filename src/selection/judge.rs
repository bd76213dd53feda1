//! A building's modes and spectrum, and the rules by which a record is held against them.

use super::assess::{BaseShearRatio, Deviation, RecordFigures};
use super::{SelectionRules, wording};
use crate::building::motion_rules::MotionRules;
use crate::building::{Mode, main_modes, valid_reduction};
use crate::codes::{Code, gb50011, zhejiang};
use crate::motion::{Motion, ResponseOptions, modal, response_spectrum};
use crate::series::peak;
use crate::spectrum::{DesignSpectrum, Spectrum};
use crate::text::percent;
use crate::working::{Working, reaches};
use crate::{Check, Criterion, Error, G, Relation, Result, Step, Text, Verdict};
use std::f64::consts::TAU;

/// GB 50011 table 5.1.2-2, at intensity 9, m/s². A curve with no level is for a stronger earthquake above this.
const STRONGEST_FREQUENT_PEAK: f64 = 1.4;

/// What every record of one selection is held against.
pub(super) struct Judge {
    pub spectrum: Spectrum,
    /// m/s².
    pub peak: f64,
    pub rules: MotionRules,
    pub working: Working,
    /// Longest period first.
    pub modes: Vec<Mode>,
    /// The places among them of the main modes.
    pub main: Vec<usize>,
    /// Those of the further modes at which a set's mean is judged under a strong earthquake.
    pub band: Option<Vec<usize>>,
    /// The peaks of the second horizontal and the vertical component. A standard may have no vertical one.
    pub other_peaks: (f64, Option<f64>),
    periods: Vec<f64>,
    alphas: Vec<f64>,
    /// Each mode's effective weight, and the spectrum method's base shear in the same unit, for x and y.
    weights: [Vec<f64>; 2],
    base_shears: [f64; 2],
}

impl Judge {
    pub fn new(design: &DesignSpectrum, modes: &[Mode], reduction: Option<f64>, rules: SelectionRules) -> Result<Self> {
        let spectrum = design.resolve().map_err(|error| error.within("spectrum"))?;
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
        if !design.is_for_chinese_buildings() {
            working.not_checked(wording::foreign_rules());
        }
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
            if mass == 0.0 {
                working.not_given(wording::direction_without_mass(name));
            } else if !reaches(mass, zhejiang::LEAST_MODAL_MASS) {
                working.cannot_conclude(wording::too_little_mass(name, percent(mass)));
            }
            (weights, base_shear)
        };
        let ((weights_x, shear_x), (weights_y, shear_y)) = (direction(0), direction(1));
        let main = main_modes::first_three(&modes);
        if shear_x.max(shear_y) < 1e-12 || main.is_empty() {
            return Err(Error::invalid("modes", wording::no_mass()));
        }
        design.judge_curve_and_peak(&spectrum, periods[main[0]], &mut working)?;
        working.info(wording::a_screen());
        working.info(if reduction < 1.0 { wording::reduction(reduction) } else { wording::no_reduction() });
        if modes.iter().any(|mode| mode.mass_z.is_some()) {
            working.info(wording::vertical_deviation());
        }
        let has_level = design.site().is_some() || matches!(design, DesignSpectrum::Gb51408(_));
        let is_strong = design.is_above_frequent() || (!has_level && peak > STRONGEST_FREQUENT_PEAK);
        if !has_level && !is_strong {
            working.not_given(wording::level_unknown());
        }
        let vertical = design.vertical().and_then(|vertical| vertical.resolve()).ok();
        let vertical_peak = vertical.and_then(|vertical| vertical.parameters.peak_acceleration);
        let usual_vertical = design.is_for_chinese_buildings().then_some(gb50011::VERTICAL_SHARE * peak);
        Ok(Self {
            spectrum,
            peak,
            rules: match (rules, design.code()) {
                (SelectionRules::Zhejiang, _) => MotionRules::Zhejiang,
                (_, Some(Code::Gb55002Draft)) => MotionRules::Draft,
                _ => MotionRules::National,
            },
            main,
            band: is_strong.then(|| main_modes::band(&modes)),
            other_peaks: (design.second_share() * peak, vertical_peak.or(usual_vertical)),
            working,
            modes,
            periods,
            alphas,
            weights: [weights_x, weights_y],
            base_shears: [shear_x, shear_y],
        })
    }

    pub fn main_periods(&self) -> Vec<f64> {
        self.main.iter().map(|&mode| self.periods[mode]).collect()
    }

    /// The longest of the main periods.
    pub fn fundamental_period(&self) -> f64 {
        self.periods[self.main[0]]
    }

    /// `true_size` is false for a record whose scale factor says nothing.
    pub fn assess(&self, motion: &Motion, true_size: bool) -> Result<(RecordFigures, Verdict)> {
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
            period_deviations: self.main.iter().map(|&mode| deviations[mode]).collect(),
            judged_deviations: self
                .main
                .iter()
                .chain(self.band.iter().flatten())
                .map(|&mode| deviations[mode])
                .collect(),
            deviation: Deviation { x, y, z, total: x.max(y).max(z.unwrap_or(0.0)) },
            base_shear_ratio: BaseShearRatio { x: ratio_x, y: ratio_y },
            ok: false,
        };
        let verdict = self.verdict(motion, &figures, true_size && motion.artificial != Some(true));
        figures.ok = verdict.holds();
        Ok((figures, verdict))
    }

    fn base_shear_ratios(&self, motion: &Motion, scale: f64) -> [Option<f64>; 2] {
        // 40 instants a cycle in every mode that carries a fifth of the base shear.
        let carries = |i: &usize| {
            (0..2).any(|axis| self.weights[axis][*i].abs() * self.alphas[*i] > 0.2 * self.base_shears[axis])
        };
        let shortest = (0..self.periods.len()).rfind(carries).map_or(self.fundamental_period(), |i| self.periods[i]);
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

    fn verdict(&self, motion: &Motion, figures: &RecordFigures, true_size: bool) -> Verdict {
        let fundamental = self.fundamental_period();
        let mut verdict = Verdict::default();
        verdict.add(self.rules.duration(figures.effective_duration, fundamental));
        if self.rules.is_zhejiangs() {
            let at_most = |id, title, number, value, limit| {
                Check::new(id, title, zhejiang::clause(number), value, Relation::AtMost, limit)
            };
            if true_size {
                let largest = zhejiang::largest_scale(fundamental);
                verdict.add(at_most("scale", wording::scale(), "B.0.3", figures.scale, largest).recommended());
            }
            let deviation =
                |id, title, value| at_most(id, title, "B.0.5", value, zhejiang::DEVIATION).unit("%").recommended();
            verdict.add(deviation("period-deviation", wording::period_deviation(), peak(&figures.period_deviations)));
            verdict.add(deviation("weighted-deviation", wording::weighted_deviation(), figures.deviation.total));
        }
        let ratio = figures.base_shear_ratio;
        verdict.extend(self.base_shear_criteria(
            "base-shear",
            wording::base_shear_ratio,
            ratio,
            gb50011::EACH_BASE_SHEAR,
        ));
        verdict.add(self.rules.ending(motion.ending_strength()));
        verdict
    }

    /// Each direction's ratio against the nearer of its two limits.
    pub fn base_shear_criteria(
        &self,
        id: &str,
        title: fn(&'static str) -> Text,
        ratio: BaseShearRatio,
        limits: (f64, f64),
    ) -> Vec<Criterion> {
        let criterion = |(ratio, axis): (Option<f64>, &'static str)| {
            let relation = if ratio? < 1.0 { Relation::AtLeast } else { Relation::AtMost };
            Some(self.rules.base_shear(&format!("{id}-{}", axis.to_lowercase()), title(axis), ratio?, relation, limits))
        };
        [(ratio.x, "X"), (ratio.y, "Y")].into_iter().filter_map(criterion).collect()
    }
}
