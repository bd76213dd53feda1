//! ASCE 7-16: the design response spectrum.

use super::piecewise::{Branch, Piecewise, at_five_percent};
use super::{DesignSpectrum, Parameters, Source, Spectrum, wording};
use crate::error::in_range;
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Error, G, Result, Step};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Asce7Code {
    #[default]
    #[serde(rename = "asce7")]
    Only,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Asce7Spectrum {
    pub code: Asce7Code,
    /// g.
    pub sds: f64,
    pub sd1: f64,
    /// s.
    pub tl: f64,
}

const STANDARD: &str = "ASCE 7-16";

impl Source for Asce7Spectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let mut working = Working::default();
        let (sds, sd1) = (
            in_range("sds", "SDS (g)".into(), self.sds, 0.01..=4.0)?,
            in_range("sd1", "SD1 (g)".into(), self.sd1, 0.005..=4.0)?,
        );
        let tl = in_range("tl", "TL (s)".into(), self.tl, 1.0..=16.0)?;
        let step = |title, symbol, value| Step::new(title, STANDARD.into(), symbol, value);
        let ts = working
            .take(step(wording::corner(), "Ts", sd1 / sds).worked("SD1 / SDS", format!("{sd1} / {sds}")).unit("s"));
        if ts >= tl {
            return Err(Error::invalid("sd1", plateau_too_long(ts, tl)));
        }
        let t0 = working
            .take(step(wording::corner(), "T0", 0.2 * ts).worked("0.2Ts", format!("0.2 × {}", figure(ts))).unit("s"));
        let peak = working.take(
            step(wording::peak(), "amax", 0.4 * sds * G).worked("0.4SDS", format!("0.4 × {sds} × {G}")).unit("m/s²"),
        );
        working.info(unreduced());
        // The standard's last branch has no end.
        let end = if tl < 10.0 { 10.0 } else { 20.0 };
        let branches = vec![
            Branch::new(
                t0,
                wording::ascent(),
                "SDS·(0.4 + 0.6T / T0)",
                format!("{sds} × (0.4 + 0.6 × T / {})", figure(t0)),
                move |period| sds * (0.4 + 0.6 * period / t0),
            ),
            Branch::new(ts, wording::level(), "SDS", String::new(), move |_| sds),
            Branch::new(tl, wording::descent(), "SD1 / T", format!("{sd1} / T"), move |period| sd1 / period),
            Branch::new(
                end,
                wording::constant_displacement(),
                "SD1·TL / T²",
                format!("{sd1} × {tl} / T²"),
                move |period| sd1 * tl / period.powi(2),
            ),
        ];
        let parameters =
            Parameters { alpha_max: sds, damping: 0.05, peak_acceleration: Some(peak), ..Parameters::default() };
        let name = format!("SDS = {sds}, SD1 = {sd1}, TL = {tl} s").into();
        Ok(Piecewise { standard: STANDARD.into(), branches }.into_spectrum(name, parameters, working))
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        at_five_percent(self.clone().into(), damping)
    }
}

phrases! {
    plateau_too_long(ts, tl) { "Ts = SD1 / SDS = {ts} s，不小于 TL = {tl} s。请核对三个参数。", "Ts = SD1 / SDS is {ts} s, which is not below TL = {tl} s. Check the three values." }
    unreduced() { "这是阻尼比 5% 的设计谱，未除以 R / Ie；峰值加速度取 T = 0 的谱值。", "This is the design spectrum at 5 % damping, not divided by R / Ie. The peak acceleration is its value at T = 0." }
}
