//! A chosen set: its scaled components, its mean spectrum, and the rules on the set as a whole.

use super::assess::{BaseShearRatio, Judge, RecordFigures, base_shear_checks};
use super::search::{Entry, Limits};
use super::{SelectionRules, wording};
use crate::codes::gb50011::{self, COMPONENT_SHARES};
use crate::codes::zhejiang;
use crate::motion::{Motion, ResponseOptions, response_spectrum};
use crate::series::{log_spaced, peak};
use crate::{Check, G, Relation, Result, Series};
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
    /// The same recording's other components, scaled to 0.85 and 0.65 of that peak.
    pub second: Option<Motion>,
    pub up: Option<Motion>,
    pub checks: Vec<Check>,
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

/// Scales a recording's component to its share of the peak: 0 is the main one, 1 the second and 2 the vertical.
pub(super) fn scaled(motion: &Motion, judge: &Judge, component: usize) -> Motion {
    motion.scaled(COMPONENT_SHARES[component] * judge.peak / motion.peak())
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

pub(super) fn checks(members: &[SetMember], entries: &[&Entry], limits: Limits, rules: SelectionRules) -> Vec<Check> {
    let counted = |id, title, clause, value: usize, relation, limit: usize| {
        Check::new(id, title, clause, value as f64, relation, limit as f64).unit("count")
    };
    let real = entries.iter().filter(|entry| !entry.artificial).count();
    let mut checks = vec![
        counted("count", wording::count(), gb50011::clause("5.1.2"), members.len(), Relation::AtLeast, limits.count),
        counted(
            "real-records",
            wording::real_records(),
            gb50011::clause("5.1.2"),
            real,
            Relation::AtLeast,
            limits.count - limits.artificial,
        ),
    ];
    if rules == SelectionRules::Zhejiang {
        let most = |source: fn(&Entry) -> usize| {
            entries
                .iter()
                .map(|entry| entries.iter().filter(|other| source(other) == source(entry)).count())
                .max()
                .unwrap_or(0)
        };
        checks.push(counted(
            "one-event",
            wording::one_event(),
            zhejiang::clause("B.0.4"),
            most(|entry| entry.event),
            Relation::AtMost,
            limits.of_one_event,
        ));
        checks.push(counted(
            "one-station",
            wording::one_station(),
            zhejiang::clause("B.0.4"),
            most(|entry| entry.station),
            Relation::AtMost,
            limits.of_one_station,
        ));
    }
    let mean: Vec<f64> = (0..3)
        .map(|i| entries.iter().map(|entry| entry.offsets[i]).sum::<f64>() / entries.len().max(1) as f64)
        .collect();
    checks.push(
        Check::new(
            "mean-spectrum",
            wording::mean_spectrum(),
            wording::commentary(),
            peak(&mean),
            Relation::AtMost,
            zhejiang::DEVIATION,
        )
        .unit("%"),
    );
    let BaseShearRatio { x, y } = mean_ratio(members);
    checks.extend(base_shear_checks("mean-base-shear", wording::mean_base_shear, [x, y], gb50011::MEAN_BASE_SHEAR));
    checks
}
