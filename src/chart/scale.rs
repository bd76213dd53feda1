//! An axis's range and ticks. plotters gives a logarithmic axis no ticks below its first power of ten.

use super::ChartAxis;
use crate::text::figure;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

#[derive(Clone, Debug)]
pub(super) struct Scale {
    pub low: f64,
    pub high: f64,
    log: bool,
    pub ticks: Vec<f64>,
}

impl Scale {
    /// Covers `values` with round ends, unless the axis fixes them, and has at most about `most_ticks` ticks.
    pub fn new(axis: &ChartAxis, values: impl Iterator<Item = f64>, most_ticks: usize) -> Self {
        let usable = |value: &f64| drawable(*value) && (*value > 1e-30 || !axis.log);
        let (min, max) = (axis.min.filter(usable), axis.max.filter(usable));
        let (least, most) =
            values.filter(usable).fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let (least, most) = if least <= most { (least, most) } else { (1.0, 1.0) };
        let low = min.unwrap_or(least);
        let mut high = max.unwrap_or(most);
        if high - low <= 1e-4 * low.abs().max(1e-26) {
            high = low + if low.abs() > 1e-26 { low.abs() } else { 1.0 };
        }
        if axis.log {
            let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
            let multiples: &[f64] =
                if 3.0 * (high / low).log10() <= most_ticks as f64 { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let ticks = decades.flat_map(|power| multiples.iter().map(move |multiple| multiple * 10_f64.powi(power)));
            return Self {
                low,
                high,
                log: true,
                ticks: ticks.filter(|tick| (low * 0.999..=high * 1.001).contains(tick)).collect(),
            };
        }
        let rough = ((high - low) / most_ticks.max(2) as f64).max(if axis.whole { 1.0 } else { 0.0 });
        let power = 10_f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .map(|multiple| multiple * power)
            .into_iter()
            .find(|&step| step >= rough * 0.999)
            .unwrap_or(rough);
        // A line should not run along the frame, unless that is the zero line.
        let gap = |end: f64| if end == 0.0 || axis.whole { -1e-9 } else { 0.1 };
        let low = if min.is_some() { low } else { (low / step - gap(low)).floor() * step };
        let high = if max == Some(high) { high } else { (high / step + gap(high)).ceil() * step };
        let ticks = ((low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64).map(|i| i as f64 * step);
        Self { low, high, log: false, ticks: ticks.collect() }
    }

    /// 0 at the low end and 1 at the high end.
    pub fn share(&self, value: f64) -> f64 {
        if self.log {
            (value / self.low).ln() / (self.high / self.low).ln()
        } else {
            (value - self.low) / (self.high - self.low)
        }
    }

    pub fn holds(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.share(value))
    }
}

pub(super) fn drawable(value: f64) -> bool {
    value.abs() < 1e30
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        from + (f64::from(to - from) * self.share(*value).clamp(0.0, 1.0)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> std::ops::Range<f64> {
        self.low..self.high
    }
}

impl ValueFormatter<f64> for Scale {
    fn format(value: &f64) -> String {
        figure(*value).replace('-', "−")
    }
}
