//! JTG/T 2231-01-2020, for highway bridges.

use super::piecewise::{Branch, Piecewise};
use super::{DesignSpectrum, Parameters, Source, Spectrum, valid_damping, wording};
use crate::codes::{Group, Intensity, Level, SiteClass, gb50011};
use crate::error::in_range;
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{G, Result, Step};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Jtg2231Code {
    #[default]
    #[serde(rename = "jtg2231")]
    Only,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Jtg2231Spectrum {
    pub code: Jtg2231Code,
    /// A, g.
    pub acceleration: Intensity,
    pub site_class: SiteClass,
    pub group: Group,
    /// Ci, for the bridge's class and the earthquake.
    pub importance: f64,
    #[serde(default)]
    pub damping: Option<f64>,
}

const STANDARD: &str = "JTG/T 2231-01-2020";

/// Cs, which is Fa of GB 18306.
const SITE_FACTORS: [[f64; 5]; 6] = [
    [0.72, 0.80, 1.00, 1.30, 1.25],
    [0.74, 0.82, 1.00, 1.25, 1.20],
    [0.75, 0.83, 1.00, 1.15, 1.10],
    [0.76, 0.85, 1.00, 1.00, 1.00],
    [0.85, 0.95, 1.00, 1.00, 0.95],
    [0.90, 1.00, 1.00, 1.00, 0.90],
];

impl Source for Jtg2231Spectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let mut working = Working::default();
        let damping = valid_damping("damping", self.damping.unwrap_or(0.05))?;
        let (ci, a) = (in_range("importance", "Ci".into(), self.importance, 0.1..=3.0)?, f64::from(self.acceleration));
        let step = |title, symbol, value| Step::new(title, STANDARD.into(), symbol, value);
        let cs = working.take(step(
            wording::site_factor(),
            "Cs",
            SITE_FACTORS[self.acceleration as usize][self.site_class as usize],
        ));
        let cd = working.take(Step { symbol: "Cd".into(), clause: STANDARD.into(), ..gb50011::eta2(damping) });
        let tg = working.take(gb50011::tg(self.site_class, self.group, Level::Frequent));
        let top = working.take(
            step(wording::plateau_value(), "Smax", 2.5 * ci * cs * cd * a)
                .worked("2.5Ci·Cs·Cd·A", format!("2.5 × {ci} × {cs} × {} × {a}", figure(cd)))
                .unit("g"),
        );
        let peak = working.take(
            step(wording::peak(), "amax", ci * cs * a * G)
                .worked("Ci·Cs·A", format!("{ci} × {cs} × {a} × {G}"))
                .unit("m/s²"),
        );
        working.info(one_source());
        let s = figure(top);
        let branches = vec![
            Branch::new(0.1, wording::rising(), "Smax·(0.4 + 6T)", format!("{s} × (0.4 + 6 × T)"), move |period| {
                top * (0.4 + 6.0 * period)
            }),
            Branch::new(tg, wording::plateau(), "Smax", String::new(), move |_| top),
            Branch::new(10.0, wording::descent(), "Smax·Tg / T", format!("{s} × {tg} / T"), move |period| {
                top * tg / period
            }),
        ];
        let name =
            wording::name(self.acceleration.name(), self.site_class.name(), self.group.name(), format!("Ci = {ci}"));
        let parameters = Parameters {
            alpha_max: top,
            damping,
            tg: Some(tg),
            peak_acceleration: Some(peak),
            site_class: Some(self.site_class),
            ..Parameters::default()
        };
        Ok(Piecewise { standard: STANDARD.into(), branches }.into_spectrum(name, parameters, working))
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        Ok(Self { damping: Some(damping), ..self.clone() }.into())
    }
}

phrases! {
    one_source() { "Cs 取 GB 18306 的 Fa，Tg 同 GB 50011；这两项只有单一来源，请对照标准原文。", "Cs is Fa of GB 18306, and Tg is GB 50011's. Both rest on one source; compare them with the standard." }
}
