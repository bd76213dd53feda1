//! EN 1998-1:2004: the horizontal elastic spectrum, with the recommended parameters.

use super::piecewise::{Branch, Piecewise};
use super::{DesignSpectrum, Parameters, Source, Spectrum, valid_damping, wording};
use crate::error::in_range;
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Error, G, Result, Step};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum En1998Code {
    #[default]
    #[serde(rename = "en1998")]
    Only,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum GroundType {
    A,
    B,
    C,
    D,
    E,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct En1998Spectrum {
    pub code: En1998Code,
    /// ag on ground A with the importance factor, g.
    pub ag: f64,
    pub ground: GroundType,
    #[cfg_attr(feature = "wasm", tsify(type = "1 | 2"))]
    pub spectrum_type: usize,
    #[serde(default)]
    pub damping: Option<f64>,
}

const STANDARD: &str = "EN 1998-1:2004";

/// S, TB, TC and TD, by type and ground.
const PARAMETERS: [[[f64; 4]; 5]; 2] = [
    [
        [1.00, 0.15, 0.4, 2.0],
        [1.20, 0.15, 0.5, 2.0],
        [1.15, 0.20, 0.6, 2.0],
        [1.35, 0.20, 0.8, 2.0],
        [1.40, 0.15, 0.5, 2.0],
    ],
    [
        [1.00, 0.05, 0.25, 1.2],
        [1.35, 0.05, 0.25, 1.2],
        [1.50, 0.10, 0.25, 1.2],
        [1.80, 0.10, 0.30, 1.2],
        [1.60, 0.05, 0.25, 1.2],
    ],
];

impl Source for En1998Spectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let mut working = Working::default();
        let damping = valid_damping("damping", self.damping.unwrap_or(0.05))?;
        let ag = in_range("ag", "ag (g)".into(), self.ag, 0.005..=1.0)?;
        let rows = PARAMETERS
            .get(self.spectrum_type.wrapping_sub(1))
            .ok_or_else(|| Error::invalid("spectrumType", unlisted_type(self.spectrum_type)))?;
        let [s, tb, tc, td] = rows[self.ground as usize];
        let step = |title, symbol, value| Step::new(title, STANDARD.into(), symbol, value);
        working.take(step(wording::site_factor(), "S", s));
        working.steps.extend(
            [("TB", tb), ("TC", tc), ("TD", td)]
                .map(|(symbol, value)| step(wording::corner(), symbol, value).unit("s")),
        );
        let eta = step(crate::codes::wording::eta2(), "η", (10.0 / (5.0 + 100.0 * damping)).sqrt().max(0.55));
        let eta = working.take(
            eta.worked("max(0.55, √[10 / (5 + ξ)])", format!("max(0.55, √[10 / (5 + {})])", figure(100.0 * damping))),
        );
        let peak = working
            .take(step(wording::peak(), "amax", ag * s * G).worked("ag·S", format!("{ag} × {s} × {G}")).unit("m/s²"));
        working.info(elastic());
        let (top, e) = (2.5 * ag * s * eta, figure(eta));
        let level = format!("2.5 × {ag} × {s} × {e}");
        let branches = vec![
            Branch::new(
                tb,
                wording::ascent(),
                "ag·S·[1 + (T / TB)(2.5η − 1)]",
                format!("{ag} × {s} × [1 + (T / {tb}) × (2.5 × {e} − 1)]"),
                move |period| ag * s * (1.0 + period / tb * (2.5 * eta - 1.0)),
            ),
            Branch::new(tc, wording::level(), "2.5ag·S·η", level.clone(), move |_| top),
            Branch::new(td, wording::descent(), "2.5ag·S·η·TC / T", format!("{level} × {tc} / T"), move |period| {
                top * tc / period
            }),
            Branch::new(
                4.0,
                wording::constant_displacement(),
                "2.5ag·S·η·TC·TD / T²",
                format!("{level} × {tc} × {td} / T²"),
                move |period| top * tc * td / period.powi(2),
            ),
        ];
        let parameters = Parameters { alpha_max: top, damping, peak_acceleration: Some(peak), ..Parameters::default() };
        let name = name(self.spectrum_type, format!("{:?}", self.ground), ag);
        Ok(Piecewise { standard: STANDARD.into(), branches }.into_spectrum(name, parameters, working))
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        Ok(Self { damping: Some(damping), ..self.clone() }.into())
    }
}

phrases! {
    name(kind, ground, ag) { "{kind} 型，{ground} 类场地，ag = {ag}g", "type {kind}, ground {ground}, ag = {ag} g" }
    unlisted_type(kind) { "谱型为 {kind}，请取 1 或 2。", "The spectrum's type is {kind}; use 1 or 2." }
    elastic() { "这是弹性谱，未除以性能系数 q，参数为推荐值；各国附录可能不同。", "This is the elastic spectrum, with no behaviour factor q, and the recommended parameters. A national annex may differ." }
}
