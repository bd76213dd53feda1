//! Design spectra, from a standard or a table.

mod amplification;
mod asce7;
mod en1998;
mod floor;
mod gb51408;
mod japan1981;
mod jtg2231;
mod piecewise;
mod standard;
mod table;
pub(crate) mod wording;

pub(crate) use amplification::Amplification;
pub use asce7::{Asce7Code, Asce7Spectrum};
pub use en1998::{En1998Code, En1998Spectrum, GroundType};
pub use gb51408::{Gb51408Code, Gb51408Spectrum, IsolationLevel};
pub use japan1981::{Japan1981Code, Japan1981Spectrum};
pub use jtg2231::{Jtg2231Code, Jtg2231Spectrum};
pub use standard::StandardSpectrum;
pub use table::{TableCode, TableSpectrum};

use crate::codes::{Code, Level, SiteClass, gb50011};
use crate::working::Working;
use crate::{Error, Note, Result, Series, Step, Text, limits};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Lists the kinds of spectrum. A variant's name, in lower case, is its `code`.
macro_rules! kinds {
    ($typescript:literal; $($variant:ident($kind:ty),)*) => {
        /// A design spectrum as the user states it. In JavaScript its `code` tells the kinds apart.
        #[derive(Clone, Debug, PartialEq, Deserialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = $typescript))]
        #[serde(rename_all = "lowercase")]
        #[non_exhaustive]
        pub enum DesignSpectrum {
            $($variant($kind),)*
        }

        $(impl From<$kind> for DesignSpectrum {
            fn from(spectrum: $kind) -> Self {
                Self::$variant(spectrum)
            }
        })*

        impl DesignSpectrum {
            fn source(&self) -> &dyn Source {
                match self {
                    $(Self::$variant(spectrum) => spectrum,)*
                }
            }
        }
    };
}

kinds! {
    "StandardSpectrum | TableSpectrum | Gb51408Spectrum | Jtg2231Spectrum | En1998Spectrum | Asce7Spectrum | Japan1981Spectrum";
    Standard(StandardSpectrum),
    Table(TableSpectrum),
    Gb51408(Gb51408Spectrum),
    Jtg2231(Jtg2231Spectrum),
    En1998(En1998Spectrum),
    Asce7(Asce7Spectrum),
    Japan1981(Japan1981Spectrum),
}

impl DesignSpectrum {
    /// Validates the inputs and works out the curve.
    pub fn resolve(&self) -> Result<Spectrum> {
        self.source().resolve()
    }

    /// The same site at another damping ratio.
    pub fn at_damping(&self, damping: f64) -> Result<Self> {
        self.source().at_damping(damping)
    }

    /// The spectrum of the vertical component that goes with this horizontal one.
    pub fn vertical(&self) -> Result<Self> {
        self.source().vertical()
    }

    /// The site, for a standard that shares GB 50011's curve and its clauses on buildings.
    pub fn site(&self) -> Option<&StandardSpectrum> {
        if let Self::Standard(site) = self { Some(site) } else { None }
    }

    /// The standard, where it is one of those.
    pub(crate) fn code(&self) -> Option<Code> {
        self.site().map(|site| site.code)
    }

    /// Whether China's rules for buildings go with it. A table is taken for a site study or a provincial curve.
    pub(crate) fn is_for_chinese_buildings(&self) -> bool {
        matches!(self, Self::Standard(_) | Self::Table(_) | Self::Gb51408(_))
    }

    /// The second horizontal component over the first. The other standards have one curve for both.
    pub(crate) fn second_share(&self) -> f64 {
        if self.is_for_chinese_buildings() { gb50011::COMPONENT_SHARES[1] } else { 1.0 }
    }

    /// Whether it is known to be for an earthquake under which buildings yield.
    pub(crate) fn is_above_frequent(&self) -> bool {
        match self {
            Self::Standard(site) => site.level != Level::Frequent,
            Self::Gb51408(isolated) => isolated.level != IsolationLevel::Frequent,
            _ => false,
        }
    }

    /// The same site under another earthquake. A site study holds for its own level only. A spectrum that has no
    /// level is taken as it is for the frequent one.
    pub(crate) fn at_level(&self, level: Level) -> Option<Self> {
        let Some(site) = self.site() else {
            return (level == Level::Frequent && !self.is_above_frequent()).then(|| self.clone());
        };
        (site.level == level || site.alpha_max.or(site.tg).is_none())
            .then(|| StandardSpectrum { level, ..site.clone() }.into())
    }
}

trait Source {
    fn resolve(&self) -> Result<Spectrum>;
    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum>;

    fn vertical(&self) -> Result<DesignSpectrum> {
        Err(Error::out_of_scope("", wording::no_vertical()))
    }
}

/// α as a function of the period, inside the range for which it is defined.
trait Shape {
    fn range(&self) -> RangeInclusive<f64>;
    fn alpha(&self, period: f64) -> f64;
    fn step(&self, period: f64) -> Step;
    /// The periods at which the curve has a kink.
    fn corners(&self) -> Vec<f64>;
    /// Why there is no value at a period outside the range, and the way out.
    fn refusal(&self, period: f64) -> Text;
}

/// The figures that fix a curve. Those that its kind lacks are absent.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Parameters {
    pub alpha_max: f64,
    pub damping: f64,
    pub tg: Option<f64>,
    /// m/s².
    pub peak_acceleration: Option<f64>,
    pub gamma: Option<f64>,
    pub eta1: Option<f64>,
    pub eta2: Option<f64>,
    pub site_class: Option<SiteClass>,
}

/// A validated design spectrum.
pub struct Spectrum {
    pub name: Text,
    pub parameters: Parameters,
    pub(crate) working: Working,
    shape: Box<dyn Shape>,
}

impl Spectrum {
    /// The periods for which there is a curve.
    pub fn range(&self) -> RangeInclusive<f64> {
        self.shape.range()
    }

    pub fn alpha(&self, period: f64) -> Result<f64> {
        if !(period >= 0.0 && period.is_finite()) {
            return Err(Error::invalid("", wording::bad_period(period)));
        }
        // A period reached by adding up steps may overshoot the end by a rounding error.
        let (first, last) = self.range().into_inner();
        if period < first * (1.0 - 1e-12) || period > last * (1.0 + 1e-12) {
            return Err(Error::out_of_scope("", self.shape.refusal(period)));
        }
        match self.shape.alpha(period) {
            alpha if alpha > 0.0 => Ok(alpha),
            _ => Err(Error::out_of_scope("", wording::tail_reaches_zero(period))),
        }
    }

    pub fn alphas(&self, periods: &[f64]) -> Result<Vec<f64>> {
        let at = |(i, &period)| self.alpha(period).map_err(|error| error.within(&format!("periods[{i}]")));
        periods.iter().enumerate().map(at).collect()
    }

    /// α at one period, with its formula.
    pub fn alpha_step(&self, period: f64) -> Result<Step> {
        self.alpha(period)?;
        Ok(self.shape.step(period))
    }

    /// The periods inside the range at which the curve has a kink.
    pub fn corners(&self) -> Vec<f64> {
        let mut corners = self.shape.corners();
        corners.retain(|period| self.range().contains(period));
        corners
    }

    /// The multiples of `step` inside the range, its two ends, and the kinks if asked for.
    pub fn grid(&self, step: f64, with_corners: bool) -> Result<Vec<f64>> {
        let (first, last) = self.range().into_inner();
        crate::error::positive("step", wording::period_step(), step)?;
        let count = ((last - first) / step).min(1e9) as usize + 1;
        limits::at_most("step", limits::periods, count, limits::PERIODS)?;
        let multiples = (0..=count).map(|i| (((first / step).floor() + i as f64) * step * 1e9).round() / 1e9);
        let mut periods: Vec<f64> = multiples.filter(|period| (first..=last).contains(period)).collect();
        periods.extend([first, last]);
        if with_corners {
            periods.extend(self.corners());
        }
        periods.sort_by(f64::total_cmp);
        periods.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
        Ok(periods)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SpectrumValues {
    pub name: Text,
    pub periods: Series,
    pub alpha: Series,
    /// With the amplification and the vertical share applied.
    pub alpha_max: f64,
    pub damping: f64,
    pub tg: Option<f64>,
    /// m/s².
    pub peak_acceleration: Option<f64>,
    pub gamma: Option<f64>,
    pub eta1: Option<f64>,
    pub eta2: Option<f64>,
    pub period_range: (f64, f64),
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// A longer list of periods is a curve, whose working is that of its parameters.
const MOST_WORKED_PERIODS: usize = 60;

/// The seismic influence coefficient α at each period, with the working.
///
/// ```
/// use zhenpu::codes::{Group, Intensity, SiteClass};
/// use zhenpu::spectrum::{StandardSpectrum, design_spectrum};
///
/// let site = StandardSpectrum::new(Intensity::G020, SiteClass::II, Group::Second);
/// let values = design_spectrum(&site.into(), &[1.0])?;
/// assert!((values.alpha[0] - 0.0701).abs() < 5e-5);
/// # Ok::<(), zhenpu::Error>(())
/// ```
pub fn design_spectrum(spectrum: &DesignSpectrum, periods: &[f64]) -> Result<SpectrumValues> {
    limits::at_most("periods", limits::periods, periods.len(), limits::PERIODS)?;
    let spectrum = spectrum.resolve()?;
    let alpha = Series(spectrum.alphas(periods)?);
    let period_range = spectrum.range().into_inner();
    let Spectrum { name, parameters, working: Working { mut steps, notes, .. }, shape } = spectrum;
    if periods.len() <= MOST_WORKED_PERIODS {
        steps.extend(periods.iter().map(|&period| shape.step(period)));
    }
    let Parameters { alpha_max, damping, tg, peak_acceleration, gamma, eta1, eta2, .. } = parameters;
    let periods = Series(periods.to_vec());
    Ok(SpectrumValues {
        name,
        periods,
        alpha,
        alpha_max,
        damping,
        tg,
        peak_acceleration,
        gamma,
        eta1,
        eta2,
        period_range,
        steps,
        notes,
    })
}

/// The whole curve at a step of the period. With `corners`, its kinks are among the periods too.
pub fn spectrum_curve(spectrum: &DesignSpectrum, step: f64, corners: bool) -> Result<SpectrumValues> {
    design_spectrum(spectrum, &spectrum.resolve()?.grid(step, corners)?)
}

/// A damping ratio as a fraction. A percentage typed bare is the usual slip.
pub(crate) fn valid_damping(field: &str, damping: f64) -> Result<f64> {
    if (0.0..1.0).contains(&damping) { Ok(damping) } else { Err(Error::invalid(field, wording::bad_damping(damping))) }
}
