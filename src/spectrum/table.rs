//! A user's own spectrum, from a site study or a provincial standard.

use super::{DesignSpectrum, Parameters, Shape, Source, Spectrum, valid_damping, wording};
use crate::codes::SiteClass;
use crate::codes::gb50011::VERTICAL_SHARE;
use crate::error::in_range;
use crate::series::{look_up, peak};
use crate::text::figure;
use crate::working::Working;
use crate::{Error, G, Result, Series, Step, Text, limits};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TableCode {
    #[default]
    Table,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct TableSpectrum {
    pub code: TableCode,
    /// Rising, in s.
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array | readonly number[]"))]
    pub periods: Series,
    /// Pseudo-acceleration over g. The curve is straight between the rows.
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array | readonly number[]"))]
    pub alpha: Series,
    /// The damping ratio that the table was made for; 0.05 unless given.
    #[serde(default)]
    pub damping: Option<f64>,
    /// m/s². Unless given it is α(0)·g, where the table starts at 0.
    #[serde(default)]
    pub peak_acceleration: Option<f64>,
    /// Chooses the envelope of an artificial motion; II unless given.
    #[serde(default)]
    pub site_class: Option<SiteClass>,
}

impl TableSpectrum {
    fn validate_rows(&self) -> Result<()> {
        limits::at_most("periods", limits::periods, self.periods.len(), limits::PERIODS)?;
        if self.periods.len() != self.alpha.len() || self.periods.len() < 2 {
            return Err(Error::invalid("alpha", wording::table_lengths(self.periods.len(), self.alpha.len())));
        }
        for (i, (&period, &alpha)) in self.periods.iter().zip(self.alpha.iter()).enumerate() {
            in_range(&format!("periods[{i}]"), wording::period_of_row(i + 1), period, 0.0..=100.0)?;
            if i > 0 && period <= self.periods[i - 1] {
                return Err(Error::invalid(&format!("periods[{i}]"), wording::table_order(i + 1, period)));
            }
            if !(1e-12..=20.0).contains(&alpha) {
                return Err(Error::invalid(&format!("alpha[{i}]"), wording::table_alpha(i + 1, alpha)));
            }
        }
        Ok(())
    }
}

impl Source for TableSpectrum {
    fn resolve(&self) -> Result<Spectrum> {
        self.validate_rows()?;
        let damping = valid_damping("damping", self.damping.unwrap_or(0.05))?;
        let mut working = Working::default();
        working.info(wording::table_rule());
        let peak_step = |value: f64| Step::new(wording::peak(), wording::own_table(), "amax", value).unit("m/s²");
        let peak_acceleration = match self.peak_acceleration {
            Some(given) => {
                Some(peak_step(in_range("peakAcceleration", wording::peak_in_metres(), given, 1e-9..=50.0)?))
            }
            None => (self.periods[0] == 0.0)
                .then(|| peak_step(self.alpha[0] * G).worked("α(0)·g", format!("{} × {G}", figure(self.alpha[0])))),
        }
        .map(|step| working.take(step));
        let (alpha_max, site_class) = (peak(&self.alpha), self.site_class);
        let parameters = Parameters { alpha_max, damping, peak_acceleration, site_class, ..Parameters::default() };
        let name = wording::with_damping(wording::own_table(), damping);
        Ok(Spectrum { name, parameters, working, shape: Box::new(self.clone()) })
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        let own = self.damping.unwrap_or(0.05);
        if damping == own { Ok(self.clone().into()) } else { Err(Error::out_of_scope("", wording::table_damping(own))) }
    }

    fn vertical(&self) -> Result<DesignSpectrum> {
        let alpha = self.alpha.iter().map(|alpha| VERTICAL_SHARE * alpha).collect();
        Ok(Self { alpha, peak_acceleration: self.peak_acceleration.map(|peak| VERTICAL_SHARE * peak), ..self.clone() }
            .into())
    }
}

impl Shape for TableSpectrum {
    fn range(&self) -> RangeInclusive<f64> {
        self.periods[0]..=self.periods[self.periods.len() - 1]
    }

    fn alpha(&self, period: f64) -> f64 {
        look_up(&self.periods, &self.alpha, period)
    }

    fn step(&self, period: f64) -> Step {
        let right = self.periods.partition_point(|&known| known < period).clamp(1, self.periods.len() - 1);
        let [t0, t1, a0, a1, t] =
            [self.periods[right - 1], self.periods[right], self.alpha[right - 1], self.alpha[right], period]
                .map(figure);
        Step::new(wording::interpolated(), wording::own_table(), &format!("α({t} s)"), Shape::alpha(self, period))
            .worked("", format!("{a0} + ({a1} − {a0}) × ({t} − {t0}) / ({t1} − {t0})"))
    }

    fn corners(&self) -> Vec<f64> {
        self.periods.to_vec()
    }

    fn refusal(&self, period: f64) -> Text {
        wording::outside_table(period, *self.range().start(), *self.range().end())
    }
}
