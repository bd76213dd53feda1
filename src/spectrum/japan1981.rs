//! Japan's Z·Rt·C0 as a curve.

use super::piecewise::{Branch, Piecewise, at_five_percent};
use super::{DesignSpectrum, Parameters, Source, Spectrum, wording};
use crate::codes::japan1981 as code;
use crate::text::phrases;
use crate::working::Working;
use crate::{Result, Step};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Japan1981Code {
    #[default]
    #[serde(rename = "japan1981")]
    Only,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Japan1981Spectrum {
    pub code: Japan1981Code,
    /// Z.
    pub zone: f64,
    #[cfg_attr(feature = "wasm", tsify(type = "1 | 2 | 3"))]
    pub soil: usize,
    /// C0 is 1.0 instead of 0.2.
    #[serde(default)]
    pub severe: bool,
}

impl Source for Japan1981Spectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let mut working = Working::default();
        let (zone, tc) = (code::zone_factor(self.zone)?, code::corner_period(self.soil)?);
        let c0 = if self.severe { code::STANDARD_COEFFICIENTS.1 } else { code::STANDARD_COEFFICIENTS.0 };
        working.take(Step::new(wording::corner(), standard(), "Tc", tc).unit("s"));
        let top = working.take(
            Step::new(wording::plateau_value(), standard(), "αmax", zone * c0).worked("Z·C0", format!("{zone} × {c0}")),
        );
        working.info(a_coefficient());
        let alpha = move |period| top * code::rt(period, tc).0;
        let branches = vec![
            Branch::new(tc, wording::level(), "Z·C0", format!("{zone} × {c0}"), alpha),
            Branch::new(
                2.0 * tc,
                wording::descent(),
                "Z·C0·[1 − 0.2(T / Tc − 1)²]",
                format!("{zone} × {c0} × [1 − 0.2 × (T / {tc} − 1)²]"),
                alpha,
            ),
            Branch::new(10.0, wording::descent(), "Z·C0·1.6Tc / T", format!("{zone} × {c0} × 1.6 × {tc} / T"), alpha),
        ];
        let parameters = Parameters { alpha_max: top, damping: 0.05, ..Parameters::default() };
        Ok(Piecewise { standard: standard(), branches }.into_spectrum(name(zone, self.soil, c0), parameters, working))
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        at_five_percent(self.clone().into(), damping)
    }
}

phrases! {
    standard() { "日本 1981 年条例", "Japan 1981" }
    name(zone, soil, c0) { "Z = {zone}，第 {soil} 类地基，C0 = {c0}", "Z = {zone}, soil {soil}, C0 = {c0}" }
    a_coefficient() {
        "本软件的理解：Z·Rt·C0 是基底剪力系数，这里当作阻尼比 5% 的反应谱，画至 10 s。它没有上升段，也不规定峰值加速度。",
        "Our interpretation: Z·Rt·C0 is a base shear coefficient, taken here as a spectrum at 5 % damping, up to 10 s. It has no rising branch, and sets no peak acceleration."
    }
}
