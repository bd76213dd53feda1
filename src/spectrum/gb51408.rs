//! GB/T 51408-2021, for isolated buildings: GB 50011's curve, with the power branch run on to 6 s.

use super::piecewise::{Branch, Piecewise};
use super::{Amplification, DesignSpectrum, Parameters, Source, Spectrum, valid_damping, wording};
use crate::codes::gb50011::{self, CURVE_END, CURVE_START, PLATEAU_START};
use crate::codes::{Group, Intensity, Level, SiteClass};
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Result, Step};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Gb51408Code {
    #[default]
    #[serde(rename = "gb51408")]
    Only,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum IsolationLevel {
    Frequent,
    #[default]
    Design,
    Rare,
    /// 极罕遇.
    VeryRare,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Gb51408Spectrum {
    pub code: Gb51408Code,
    pub acceleration: Intensity,
    pub site_class: SiteClass,
    pub group: Group,
    /// The design level unless given.
    #[serde(default)]
    pub level: IsolationLevel,
    #[serde(default)]
    pub damping: Option<f64>,
    /// Any factor on αmax and the peak.
    #[serde(default)]
    pub amplification: Option<f64>,
}

const STANDARD: &str = "GB/T 51408-2021";

impl Gb51408Spectrum {
    /// αmax, the peak and Tg.
    fn tabulated(&self, working: &mut Working) -> [f64; 3] {
        let level = Level::ALL.get(self.level as usize).copied();
        let shared = level.unwrap_or_default();
        let mut steps = [
            gb50011::alpha_max(shared, self.acceleration),
            gb50011::peak_acceleration(shared, self.acceleration),
            gb50011::tg(self.site_class, self.group, shared),
        ];
        if level.is_none() {
            let (row, tg) = (self.acceleration as usize, steps[2].value);
            let step = |title, symbol, value| Step::new(very_rare_value(title), STANDARD.into(), symbol, value);
            steps = [
                step(wording::studied_alpha_max(), "αmax", [0.36, 0.72, 1.00, 1.35, 2.00, 2.43][row]),
                step(wording::peak(), "amax", [1.6, 3.2, 4.6, 6.0, 8.4, 10.8][row]).unit("m/s²"),
                step(wording::tg(), "Tg", tg + 0.1).worked("", format!("{tg} + 0.10")).unit("s"),
            ];
            working.warn(unconfirmed());
        }
        steps.map(|step| working.take(step))
    }
}

impl Source for Gb51408Spectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let mut working = Working::default();
        let damping = valid_damping("damping", self.damping.unwrap_or(0.05))?;
        let [alpha_max, peak, tg] = self.tabulated(&mut working);
        let factor = Amplification { other: self.amplification, ..Amplification::default() }.factor(&mut working)?;
        let (alpha_max, peak) = (factor * alpha_max, factor * peak);
        let [gamma, eta2] = [gb50011::gamma, gb50011::eta2].map(|formula| working.take(formula(damping)));
        if self.level == IsolationLevel::Frequent {
            working.warn(for_isolation());
        }
        let [a, g, e, t] = [alpha_max, gamma, eta2, tg].map(figure);
        let branches = vec![
            Branch::new(
                PLATEAU_START,
                wording::rising(),
                "[0.45 + 10(η2 − 0.45)T]·αmax",
                format!("[0.45 + 10 × ({e} − 0.45) × T] × {a}"),
                move |period| (CURVE_START + (eta2 - CURVE_START) * period / PLATEAU_START) * alpha_max,
            ),
            Branch::new(tg, wording::plateau(), "η2·αmax", format!("{e} × {a}"), move |_| eta2 * alpha_max),
            Branch::new(
                CURVE_END,
                wording::descent(),
                "(Tg / T)^γ·η2·αmax",
                format!("({t} / T)^{g} × {e} × {a}"),
                move |period| (tg / period).powf(gamma) * eta2 * alpha_max,
            ),
        ];
        let level = Level::ALL.get(self.level as usize).map_or_else(very_rare, |level| level.name());
        let name = wording::name(self.acceleration.name(), self.site_class.name(), self.group.name(), level);
        let parameters = Parameters {
            alpha_max,
            damping,
            tg: Some(tg),
            peak_acceleration: Some(peak),
            gamma: Some(gamma),
            eta1: None,
            eta2: Some(eta2),
            site_class: Some(self.site_class),
        };
        Ok(Piecewise { standard: STANDARD.into(), branches }.into_spectrum(name, parameters, working))
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        Ok(Self { damping: Some(damping), ..self.clone() }.into())
    }
}

phrases! {
    very_rare() { "极罕遇地震", "very rare" }
    very_rare_value(title) { "{title}：极罕遇地震", "{title}: very rare" }
    unconfirmed() { "极罕遇地震的峰值加速度只有单一来源，Tg 增加 0.10 s 未经核对。请对照标准原文。", "The very rare peak rests on one source, and the 0.10 s added to Tg is unchecked. Compare them with the standard." }
    for_isolation() { "这是隔震标准的曲线，长周期段低于 GB 50011。请确认确需按多遇地震取值。", "This is the curve for isolated buildings, and is below GB 50011's at long periods. Check that the frequent level is the one you need." }
}
