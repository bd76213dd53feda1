//! A chosen set: its scaled components, its mean spectrum, and the rules on the set as a whole.

use super::assess::{BaseShearRatio, RecordFigures};
use super::judge::Judge;
use super::search::{Entry, Limits, SHEAR_OFFSETS};
use super::wording;
use crate::building::motion_rules;
use crate::codes::{gb50011, zhejiang};
use crate::motion::{Motion, ResponseOptions, response_spectrum};
use crate::series::{log_spaced, peak};
use crate::working::Working;
use crate::{Check, G, Relation, Result, Series, Verdict};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetMember {
    /// The main component, scaled to the standard's peak.
    #[serde(flatten)]
    pub motion: Motion,
    #[serde(flatten)]
    pub figures: RecordFigures,
    /// Its place among the candidates. Absent for a motion that was synthesised to fill the set.
    pub index: Option<usize>,
    pub event: Option<String>,
    pub station: Option<String>,
    /// The same recording's other components, scaled to 0.85 and 0.65 of that peak. Under a standard that is not for
    /// Chinese buildings, the second has the whole peak and the vertical the main component's scale factor.
    pub second: Option<Motion>,
    pub up: Option<Motion>,
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The main component's pseudo-acceleration over g, at the periods of the set's spectra.
    pub alpha: Series,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SetSpectra {
    pub periods: Series,
    pub target: Series,
    pub mean: Series,
}

pub(super) fn at_peak(motion: &Motion, peak: f64) -> Motion {
    motion.scaled(peak / motion.peak())
}

/// Fills in each member's `alpha`.
pub(super) fn spectra(members: &mut [SetMember], judge: &Judge) -> Result<SetSpectra> {
    let (first, last) = judge.spectrum.range().into_inner();
    let periods = log_spaced(first.max(0.02).min(last / 2.0), last, 300);
    let options = ResponseOptions { damping: judge.spectrum.parameters.damping, ..Default::default() };
    for member in members.iter_mut() {
        member.alpha = response_spectrum(&member.motion, &periods, options)?.iter().map(|psa| psa / G).collect();
    }
    let mean = (0..periods.len())
        .map(|i| members.iter().map(|member| member.alpha[i]).sum::<f64>() / members.len().max(1) as f64)
        .collect();
    let target = periods.iter().map(|&period| judge.spectrum.alpha(period).unwrap_or(0.0)).collect();
    Ok(SetSpectra { periods: Series(periods), target, mean })
}

pub(super) fn mean_ratio(members: &[SetMember]) -> BaseShearRatio {
    let mean = |pick: fn(&BaseShearRatio) -> Option<f64>| {
        let sum: Option<f64> = members.iter().map(|member| pick(&member.figures.base_shear_ratio)).sum();
        sum.filter(|_| !members.is_empty()).map(|sum| sum / members.len() as f64)
    };
    BaseShearRatio { x: mean(|ratio| ratio.x), y: mean(|ratio| ratio.y) }
}

/// The rules on the set as a whole.
pub(super) fn judge(members: &[SetMember], entries: &[&Entry], limits: Limits, judge: &Judge, working: &mut Working) {
    let counted = |id, title, clause, value: usize, relation, limit: usize| {
        Check::new(id, title, clause, value as f64, relation, limit as f64).unit("count")
    };
    let at_least =
        |id, title, value, limit| counted(id, title, gb50011::clause("5.1.2"), value, Relation::AtLeast, limit);
    let real = entries.iter().filter(|entry| !entry.artificial).count();
    working.judge(at_least("count", wording::count(), members.len(), limits.count).required());
    working.judge(at_least("real-records", wording::real_records(), real, limits.count - limits.artificial).required());
    working.verdict.extend(judge.rules.recommended_count(members.len(), judge.band.is_some()));
    if judge.rules.is_zhejiangs() {
        let of_one = |id, title, source: fn(&Entry) -> usize, limit| {
            let sharing = |entry: &&Entry| entries.iter().filter(|other| source(other) == source(entry)).count();
            let most = entries.iter().map(sharing).max().unwrap_or(0);
            counted(id, title, zhejiang::clause("B.0.4"), most, Relation::AtMost, limit).recommended()
        };
        working.judge(of_one("one-event", wording::one_event(), |entry| entry.event, limits.of_one_event));
        working.judge(of_one("one-station", wording::one_station(), |entry| entry.station, limits.of_one_station));
    }
    judge_mean_spectrum(entries, judge, working);
    let ratio = mean_ratio(members);
    working.verdict.extend(judge.base_shear_criteria(
        "mean-base-shear",
        wording::mean_base_shear,
        ratio,
        gb50011::MEAN_BASE_SHEAR,
    ));
}

fn judge_mean_spectrum(entries: &[&Entry], judge: &Judge, working: &mut Working) {
    let largest = |first: usize, count: usize| {
        let mean = |i: usize| entries.iter().map(|entry| entry.offsets[i]).sum::<f64>() / entries.len().max(1) as f64;
        peak(&(first..first + count).map(mean).collect::<Vec<f64>>())
    };
    let main = judge.main.len();
    working.judge(judge.rules.mean_spectrum(largest(SHEAR_OFFSETS, main), main));
    if let Some(band) = &judge.band {
        working.judge(judge.rules.mean_over_band(largest(SHEAR_OFFSETS + main, band.len()), band.len()));
        working.not_checked(motion_rules::lengthened_period());
    }
}
