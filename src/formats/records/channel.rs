//! One channel as a reader finds it, and its way to a record in m/s².

use super::scan::{label, unreadable};
use super::{MotionRecord, ReadOptions, wording};
use crate::error::positive;
use crate::motion::Motion;
use crate::motion::oscillator::larger;
use crate::series::{look_up, peak};
use crate::working::Working;
use crate::{AccelerationUnit, Error, ErrorCode, Result, Series, limits};

#[derive(Clone, Debug, Default)]
pub(super) struct Channel {
    /// In the file's own unit.
    pub values: Vec<f64>,
    pub dt: Option<f64>,
    pub unit: Option<AccelerationUnit>,
    /// What the header claims, to be compared with the data.
    pub stated_count: Option<usize>,
    pub stated_peak: Option<f64>,
    pub event: Option<String>,
    pub station: Option<String>,
    pub component: Option<String>,
    pub artificial: bool,
    pub working: Working,
}

/// m/s². The strongest record known is about 4 g.
const IMPLAUSIBLE_PEAK: f64 = 45.0;

impl Channel {
    /// Takes the step from a column of times, and resamples the values if that is uneven.
    pub fn set_times(&mut self, times: &[f64]) -> Result<()> {
        if times.len() < 2 || times.len() != self.values.len() {
            return Err(unreadable(wording::no_data()));
        }
        if let Some(step) = even_step(times) {
            if let Some(stated) = self.dt.filter(|stated| (stated / step - 1.0).abs() > 1e-3) {
                self.working.warn(wording::step_disagrees(stated, step));
            }
            self.dt = Some(step);
            return Ok(());
        }
        let mut gaps: Vec<f64> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
        if let Some(at) = gaps.iter().position(|gap| gap.is_nan() || *gap < 0.0) {
            return Err(unreadable(wording::time_runs_back(times[at], times[at + 1])));
        }
        gaps.sort_by(f64::total_cmp);
        let usual = gaps[gaps.len() / 2];
        let step = [0.02, 0.01, 0.005, 0.004, 0.002].into_iter().find(|step| *step <= usual * 1.001).unwrap_or(0.001);
        let count = ((times[times.len() - 1] - times[0]) / step + 1e-6).min(1e9) as usize + 1;
        limits::at_most("", limits::samples, count, limits::SAMPLES)?;
        self.values = (0..count).map(|i| look_up(times, &self.values, times[0] + i as f64 * step)).collect();
        self.working.warn(wording::resampled(gaps[0], gaps[gaps.len() - 1], step));
        (self.dt, self.stated_count, self.stated_peak) = (Some(step), None, None);
        Ok(())
    }

    pub fn remove_mean(&mut self) {
        let mean = self.values.iter().sum::<f64>() / self.values.len().max(1) as f64;
        self.values.iter_mut().for_each(|value| *value -= mean);
    }

    /// `index` is the channel's place in a file of several.
    pub fn finish(mut self, format: &'static str, index: Option<usize>, options: &ReadOptions) -> Result<MotionRecord> {
        limits::at_most("", limits::samples, self.values.len(), limits::SAMPLES)?;
        if self.values.len() < 2 {
            return Err(unreadable(wording::no_data()));
        }
        self.compare_with_header();
        let top = peak(&self.values);
        let size = match (self.unit, options.unit, options.peak) {
            (Some(own), given, _) => {
                if given.is_some_and(|given| given != own) {
                    self.working.warn(wording::own_unit_kept(own.symbol()));
                }
                own.size()
            }
            (None, Some(given), _) => given.size(),
            (None, None, Some(wanted)) if top > 0.0 => {
                self.working.warn(wording::scaled_to_peak(positive(
                    "peak",
                    crate::spectrum::wording::peak_in_metres(),
                    wanted,
                )?));
                wanted / top
            }
            _ => return Err(Error::new(ErrorCode::UnitNeeded, "unit", wording::unit_needed(top))),
        };
        let dt = match (self.dt, options.dt) {
            (Some(own), _) if !(1e-6..=1.0).contains(&own) => return Err(unreadable(wording::odd_step(own))),
            (Some(own), given) => {
                if given.is_some_and(|given| (given / own - 1.0).abs() > 1e-6) {
                    self.working.warn(wording::own_step_kept(own));
                }
                own
            }
            (None, Some(given)) => crate::error::in_range("dt", crate::motion::wording::step(), given, 1e-6..=1.0)?,
            (None, None) => {
                return Err(Error::new(ErrorCode::StepNeeded, "dt", wording::step_needed(self.values.len())));
            }
        };
        if top * size > IMPLAUSIBLE_PEAK {
            self.working.warn(wording::implausible_peak(top * size / crate::G));
        }
        if top == 0.0 {
            self.working.warn(wording::all_zeros());
        } else if (self.values.iter().sum::<f64>() / self.values.len() as f64).abs() > 0.05 * top {
            self.working.warn(wording::offset());
        }

        let stem = options.name.as_deref().map(stem).and_then(label);
        let part = index.map(|index| self.component.clone().unwrap_or((index + 1).to_string()));
        let name = label(&[stem.clone(), part].into_iter().flatten().collect::<Vec<_>>().join(" "));
        let vertical = self
            .component
            .as_deref()
            .and_then(is_vertical)
            .or_else(|| vertical_by_name(stem.as_deref()?).filter(|_| index.is_none()));
        self.values.iter_mut().for_each(|value| *value *= size);
        let motion =
            Motion { name, dt, acceleration: Series(self.values), artificial: self.artificial.then_some(true) };
        motion.validate().map_err(|error| unreadable(error.text))?;
        let Self { event, station, component, working, unit, .. } = self;
        let unit_unknown = unit.is_none() && options.unit.is_none();
        Ok(MotionRecord { motion, format, event, station, component, vertical, unit_unknown, notes: working.notes })
    }

    fn compare_with_header(&mut self) {
        if let Some(stated) = self.stated_count.filter(|&stated| stated != self.values.len()) {
            self.working.warn(wording::count_disagrees(stated, self.values.len()));
        }
        let found = peak(&self.values);
        // Headers round their peaks, some to three decimals of g.
        let slack = if self.unit == Some(AccelerationUnit::G) { 0.0006 } else { 0.0 };
        if let Some(stated) = self.stated_peak.filter(|stated| (stated.abs() - found).abs() > 0.02 * found + slack) {
            self.working.warn(wording::peak_disagrees(stated.abs(), found));
        }
    }
}

/// A file's name without its folder, and without an extension that says nothing about the channel.
fn stem(name: &str) -> &str {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let plain =
        ["at2", "txt", "csv", "dat", "asc", "acc", "smc", "xlsx", "sgs", "thd", "inp", "v1", "v2", "v2a", "v1c", "v2c"];
    name.rsplit_once('.')
        .filter(|(_, extension)| plain.iter().any(|known| extension.eq_ignore_ascii_case(known)))
        .map_or(name, |(stem, _)| stem)
}

fn is_vertical(component: &str) -> Option<bool> {
    let name = component.to_ascii_uppercase().replace('-', "");
    let first = name.split([' ', '(']).next().unwrap_or("");
    let letters = first.trim_end_matches(|c: char| c.is_ascii_digit());
    let seed_code = letters.len() == 3 && letters.starts_with(['H', 'B', 'E']);
    if ["UP", "U", "UD", "DWN", "DOWN", "DN", "V", "VER", "VERT", "VERTICAL", "VRT", "Z", "AZ"].contains(&letters)
        || (seed_code && letters.ends_with('Z'))
        || name.contains('竖')
        || name.contains("垂直")
    {
        return Some(true);
    }
    let compass = !first.is_empty() && first.chars().all(|c| c.is_ascii_digit() || "NSEW".contains(c));
    (compass
        || seed_code
        || ["L", "T", "X", "Y", "AX", "AY", "H", "FN", "FP", "NORTH", "SOUTH", "EAST", "WEST"].contains(&letters)
        || name.contains(['东', '南'])
        || name.contains("水平"))
    .then_some(false)
}

/// Only a plain mark of the vertical at the end of a name counts.
fn vertical_by_name(stem: &str) -> Option<bool> {
    let name = stem.to_ascii_uppercase();
    let last = name.split("_DT").next().unwrap_or("").rsplit(['-', '_', '.', ' ']).next().unwrap_or("");
    (["UP", "UD", "Z", "V", "V1"].contains(&last) || last.ends_with("DWN") || name.contains("竖向")).then_some(true)
}

/// The step of evenly spaced times, allowing for how they were rounded in print.
pub(super) fn even_step(times: &[f64]) -> Option<f64> {
    let step = (times.last()? - times[0]) / (times.len() - 1) as f64;
    if !(step > 0.0 && step.is_finite()) {
        return None;
    }
    let whole = |value: f64| (value - value.round()).abs();
    let printed = [0.01, 0.001, 0.0001].into_iter().find(|grain| times.iter().all(|time| whole(time / grain) < 1e-4));
    // Times that are exact in print leave no excuse for a missing row.
    let slack = printed.filter(|grain| whole(step / grain) > 0.05 && times.len() >= 20).unwrap_or(0.0) + 0.05 * step;
    let miss = |step: f64| {
        times.iter().enumerate().map(|(i, time)| (time - times[0] - i as f64 * step).abs()).fold(0.0, larger)
    };
    let own_miss = miss(step);
    // The roundest step that explains the times about as well.
    let rounded = |digits: usize| format!("{step:.digits$e}").parse().unwrap_or(step);
    let round_steps = [rounded(0), rounded(1), 1.0 / (1.0 / step).round(), rounded(3), rounded(9)];
    let fits = |candidate: &f64| {
        miss(*candidate) <= 2.0 * own_miss + 1e-9 * step * times.len() as f64 && candidate.is_finite()
    };
    (own_miss <= slack).then(|| round_steps.into_iter().find(fits).unwrap_or(step))
}
