//! The curve of GB 50011 and of the standards that share it.

use super::{Amplification, DesignSpectrum, Parameters, Shape, Source, Spectrum, valid_damping, wording};
use crate::codes::gb50011::{self, Branch, CURVE_END, Curve, PLATEAU_START, VERTICAL_SHARE};
use crate::codes::{Beyond6s, Code, Direction, Group, Intensity, Level, NearFault, SiteClass};
use crate::error::in_range;
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Result, Step, Text};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Zhejiang 4.3.3 stops here. The extended tail would reach zero at about 13.5 s.
const EXTENDED_END: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct StandardSpectrum {
    #[serde(default)]
    pub code: Code,
    /// Design basic acceleration, g.
    pub acceleration: Intensity,
    pub site_class: SiteClass,
    pub group: Group,
    #[serde(default)]
    pub level: Level,
    /// 0.05 unless given.
    #[serde(default)]
    pub damping: Option<f64>,
    #[serde(default)]
    pub direction: Direction,
    /// A site study's horizontal αmax for this level.
    #[serde(default)]
    pub alpha_max: Option<f64>,
    /// A site study's Tg, s. Nothing is added for a rare earthquake.
    #[serde(default)]
    pub tg: Option<f64>,
    /// Near a class boundary: the share of the way to the next class's Tg, or if negative to the previous class's.
    /// `classifySite` gives it. A study's `tg` overrides it.
    #[serde(default)]
    pub tg_shift: Option<f64>,
    /// A site study's horizontal peak, m/s². It follows `alphaMax` unless given.
    #[serde(default)]
    pub peak_acceleration: Option<f64>,
    #[serde(default)]
    pub near_fault: Option<NearFault>,
    #[serde(default)]
    pub topography_factor: Option<f64>,
    #[serde(default)]
    pub design_life_factor: Option<f64>,
    /// Any factor on αmax and the peak. It multiplies the three above.
    #[serde(default)]
    pub amplification: Option<f64>,
    #[serde(default)]
    pub beyond6s: Option<Beyond6s>,
}

impl StandardSpectrum {
    /// The frequent, horizontal spectrum in force, at 5 % damping.
    pub fn new(acceleration: Intensity, site_class: SiteClass, group: Group) -> Self {
        Self {
            code: Code::default(),
            acceleration,
            site_class,
            group,
            level: Level::default(),
            damping: None,
            direction: Direction::default(),
            alpha_max: None,
            tg: None,
            tg_shift: None,
            peak_acceleration: None,
            near_fault: None,
            topography_factor: None,
            design_life_factor: None,
            amplification: None,
            beyond6s: None,
        }
    }

    /// αmax and the peak acceleration.
    fn strength(&self, working: &mut Working) -> Result<(f64, f64)> {
        let standard = self.code.standard();
        let tabulated = working.take(standard.alpha_max(self.level, self.acceleration)?);
        let mut alpha_max = tabulated;
        if let Some(studied) = self.alpha_max {
            alpha_max = Amplification::site_study(studied, tabulated, working)?;
        }
        let tabulated_peak = standard.peak_acceleration(self.level, self.acceleration);
        let peak_step = |clause: Text, value: f64| Step::new(wording::peak(), clause, "amax", value).unit("m/s²");
        let mut peak = match self.peak_acceleration {
            Some(studied) => {
                in_range("peakAcceleration", wording::peak_in_metres(), studied, 0.001..=20.0)?;
                if studied < tabulated_peak.value {
                    working.warn(wording::peak_below_standard(studied, tabulated_peak.value));
                }
                working.take(peak_step(wording::site_study(), studied))
            }
            None => working.take(tabulated_peak),
        };
        if self.alpha_max.is_some() && self.peak_acceleration.is_none() {
            let numbers = format!("{} × {} / {}", figure(peak), figure(alpha_max), figure(tabulated));
            peak =
                working.take(peak_step(wording::follows_alpha_max(), peak * alpha_max / tabulated).worked("", numbers));
        }

        let factor = self.factor(working)?;
        let share = if self.direction == Direction::Vertical { VERTICAL_SHARE } else { 1.0 };
        for (factor, title, clause) in
            [(factor, wording::amplified(), wording::given()), (share, wording::vertical(), gb50011::clause("5.3.4"))]
        {
            if factor != 1.0 {
                let scaled = |symbol: &str, value: f64| {
                    Step::new(title.clone(), clause.clone(), symbol, factor * value)
                        .worked("", format!("{} × {}", figure(factor), figure(value)))
                };
                alpha_max = working.take(scaled("αmax", alpha_max));
                peak = working.take(scaled("amax", peak).unit("m/s²"));
            }
        }
        Ok((alpha_max, peak))
    }

    /// The product of the factors. That of the topography is for the horizontal action only (GB 55002 4.1.1).
    fn factor(&self, working: &mut Working) -> Result<f64> {
        let all = Amplification {
            code: self.code,
            near_fault: self.near_fault,
            topography: self.topography_factor,
            design_life: self.design_life_factor,
            other: self.amplification,
        };
        if self.direction == Direction::Horizontal || self.topography_factor.is_none_or(|factor| factor == 1.0) {
            return all.factor(working);
        }
        // A wrong value is refused in either direction.
        all.factor(&mut Working::default())?;
        working.info(wording::topography_is_horizontal());
        Amplification { topography: None, ..all }.factor(working)
    }

    fn characteristic_period(&self, working: &mut Working) -> Result<f64> {
        let vertical = self.direction == Direction::Vertical;
        let Some(studied) = self.tg else {
            if vertical {
                working.info(wording::vertical_rule());
            }
            let group = if vertical { Group::First } else { self.group };
            return self.tabulated_tg(group, working);
        };
        in_range("tg", wording::tg_in_seconds(), studied, PLATEAU_START..=CURVE_END)?;
        if vertical || self.level == Level::Rare {
            working.info(wording::tg_as_given());
        }
        Ok(working.take(Step::new(wording::tg(), wording::site_study(), "Tg", studied).unit("s")))
    }

    fn tabulated_tg(&self, group: Group, working: &mut Working) -> Result<f64> {
        let clause = self.code.standard().tg_clause();
        let own = working.take(Step { clause, ..gb50011::tg(self.site_class, group, self.level) });
        let shift = in_range("tgShift", wording::tg_shift(), self.tg_shift.unwrap_or(0.0), -1.0..=1.0)?;
        if shift == 0.0 {
            return Ok(own);
        }
        let neighbour = SiteClass::ALL.get((self.site_class as usize).wrapping_add_signed(shift.signum() as isize));
        let neighbour = *neighbour.ok_or_else(|| Error::invalid("tgShift", wording::no_such_neighbour()))?;
        let (other, share) = (gb50011::tg(neighbour, group, self.level).value, shift.abs());
        working.info(wording::tg_is_shifted());
        let step =
            Step::new(wording::shifted_tg(neighbour.name()), wording::our_reading(), "Tg", own + share * (other - own));
        Ok(working.take(step.worked("", format!("{own} + {} × ({other} − {own})", figure(share))).unit("s")))
    }

    /// The frequent earthquake's Tg, where it is not the table's.
    pub(crate) fn own_frequent_tg(&self) -> Result<Option<f64>> {
        let shifted =
            || Self { level: Level::Frequent, ..self.clone() }.tabulated_tg(self.group, &mut Working::default());
        Ok(self.tg.or(self.tg_shift.map(|_| shifted()).transpose()?))
    }

    fn name(&self, damping: f64) -> Text {
        let name =
            wording::name(self.acceleration.name(), self.site_class.name(), self.group.name(), self.level.name());
        let name = if self.code == Code::default() { name } else { wording::under(self.code.standard().name(), name) };
        let name = wording::with_damping(name, damping);
        if self.direction == Direction::Vertical { wording::named_vertical(name) } else { name }
    }
}

impl Source for StandardSpectrum {
    fn resolve(&self) -> Result<Spectrum> {
        let standard = self.code.standard();
        let mut working = Working::default();
        working.notes.extend(standard.status());
        let damping = valid_damping("damping", self.damping.unwrap_or(0.05))?;
        if !(0.005..=0.4).contains(&damping) {
            working.warn(wording::unusual_damping(damping));
        }
        let (alpha_max, peak) = self.strength(&mut working)?;
        let tg = self.characteristic_period(&mut working)?;
        let [gamma, eta1, eta2] =
            [gb50011::gamma, gb50011::eta1, gb50011::eta2].map(|formula| working.take(formula(damping)));
        let (start, interpretation) = standard.curve_start();
        if let Some(text) = interpretation {
            working.info(text);
        }
        let beyond = self.beyond6s.or(standard.beyond_6s());
        match beyond {
            Some(Beyond6s::Flat) => working.info(wording::flat_rule()),
            Some(Beyond6s::Extend) => working.info(wording::extended_rule()),
            None => {}
        }
        if beyond.is_some() && standard.beyond_6s().is_none() {
            working.info(wording::past_6s_needs_study());
        }
        let curve = Curve { alpha_max, tg, start, gamma, eta1, eta2 };
        let parameters = Parameters {
            alpha_max,
            damping,
            tg: Some(tg),
            peak_acceleration: Some(peak),
            gamma: Some(gamma),
            eta1: Some(eta1),
            eta2: Some(eta2),
            site_class: Some(self.site_class),
        };
        let shape = Box::new(StandardShape { curve, beyond, clause: standard.curve_clause() });
        Ok(Spectrum { name: self.name(damping), parameters, working, shape })
    }

    fn at_damping(&self, damping: f64) -> Result<DesignSpectrum> {
        Ok(Self { damping: Some(damping), ..self.clone() }.into())
    }

    fn vertical(&self) -> Result<DesignSpectrum> {
        if self.direction == Direction::Vertical {
            return Err(Error::invalid("direction", wording::already_vertical()));
        }
        Ok(Self { direction: Direction::Vertical, ..self.clone() }.into())
    }
}

struct StandardShape {
    curve: Curve,
    beyond: Option<Beyond6s>,
    clause: Text,
}

impl StandardShape {
    /// The period at which the curve is read.
    fn read_at(&self, period: f64) -> f64 {
        if self.beyond == Some(Beyond6s::Extend) { period } else { period.min(CURVE_END) }
    }
}

impl Shape for StandardShape {
    fn range(&self) -> RangeInclusive<f64> {
        0.0..=if self.beyond.is_some() { EXTENDED_END } else { CURVE_END }
    }

    fn alpha(&self, period: f64) -> f64 {
        self.curve.alpha(self.read_at(period))
    }

    fn step(&self, period: f64) -> Step {
        let title = match self.curve.branch(period) {
            _ if period > CURVE_END && self.beyond == Some(Beyond6s::Flat) => wording::held_level(),
            _ if period > CURVE_END && self.beyond == Some(Beyond6s::Extend) => wording::extended(),
            Branch::Rising => wording::rising(),
            Branch::Plateau => wording::plateau(),
            Branch::Decay => wording::decay(),
            Branch::Tail => wording::tail(),
        };
        let (formula, numbers) = self.curve.working(self.read_at(period));
        Step::new(title, self.clause.clone(), &format!("α({} s)", figure(period)), self.alpha(period))
            .worked(&formula, numbers)
    }

    fn corners(&self) -> Vec<f64> {
        vec![PLATEAU_START, self.curve.tg, 5.0 * self.curve.tg, CURVE_END]
    }

    fn refusal(&self, period: f64) -> Text {
        if self.beyond.is_some() { wording::past_10s(period) } else { wording::past_6s(period) }
    }
}
