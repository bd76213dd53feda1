//! Judging real records for a building, and choosing a set of them (选波).

mod assess;
mod judge;
mod origin;
mod pool;
mod search;
mod set;
mod wording;

pub use assess::{Assessment, AssessmentRequest, BaseShearRatio, Deviation, RecordFigures, assess_motion};
pub use origin::{Candidate, Library, Origin};
pub use set::{SetMember, SetSpectra};

use crate::building::Mode;
use crate::codes::gb50011::{self, Governing};
use crate::codes::zhejiang;
use crate::spectrum::DesignSpectrum;
use crate::working::Working;
use crate::{Check, Error, Note, Progress, Result, Step, Verdict, limits};
use judge::Judge;
use pool::Pool;
use search::{Limits, Search};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SelectionRules {
    /// GB 50011 5.1.2, and all of the Zhejiang guideline's appendix B.
    #[default]
    Zhejiang,
    /// Without appendix B's limits on each record's scale and deviation, and on one event or station. The other rules
    /// that only Zhejiang or the draft has are recommendations, and say so.
    National,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SelectionRequest {
    pub spectrum: DesignSpectrum,
    pub modes: Vec<Mode>,
    #[cfg_attr(feature = "wasm", tsify(type = "3 | 7"))]
    pub count: usize,
    /// Shortens the periods of the spectrum method only. 1 unless given.
    #[serde(default)]
    pub period_reduction: Option<f64>,
    #[serde(default)]
    pub rules: SelectionRules,
    /// Places among the candidates.
    #[serde(default)]
    pub pinned: Vec<usize>,
    #[serde(default)]
    pub excluded: Vec<usize>,
    /// Whether artificial motions are made when real records alone give no passing set. True unless given.
    #[serde(default)]
    pub fill: Option<bool>,
    /// For those motions; 1 unless given.
    #[serde(default)]
    pub seed: Option<u64>,
}

impl SelectionRequest {
    pub fn new(spectrum: impl Into<DesignSpectrum>, modes: Vec<Mode>, count: usize) -> Self {
        let (pinned, excluded) = (Vec::new(), Vec::new());
        Self {
            spectrum: spectrum.into(),
            modes,
            count,
            period_reduction: None,
            rules: SelectionRules::default(),
            pinned,
            excluded,
            fill: None,
            seed: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RankedRecord {
    /// Its place among the candidates.
    pub index: usize,
    pub name: Option<String>,
    pub event: Option<String>,
    pub station: Option<String>,
    #[serde(flatten)]
    pub figures: RecordFigures,
    /// The `id` of each check that it fails.
    pub failed: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Selection {
    /// Every horizontal record, best first.
    pub ranked: Vec<RankedRecord>,
    /// The best set that passes, or else the nearest.
    pub set: Vec<SetMember>,
    /// Whether every member passes its checks, and the set its own.
    pub ok: bool,
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The first three of the modes that have mass, and that with the most in each direction.
    pub main_periods: Vec<f64>,
    pub mean_base_shear_ratio: BaseShearRatio,
    /// Which time-history result is compared with the spectrum method's.
    pub governs: Governing,
    pub spectra: SetSpectra,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// Ranks a library's records for a building, and searches for the best set of 3 or 7.
pub fn select_motions(
    request: &SelectionRequest,
    library: &dyn Library,
    on_progress: &mut dyn FnMut(&Progress) -> Result<()>,
) -> Result<Selection> {
    let count = request.count;
    if ![3, 7].contains(&count) {
        return Err(Error::invalid("count", wording::bad_count(count)));
    }
    limits::at_most("candidates", limits::records, library.count(), limits::RECORDS)?;
    if let Some(&index) = request.excluded.iter().find(|&&index| index >= library.count()) {
        return Err(Error::invalid("excluded", wording::no_such_record(index, library.count())));
    }
    let judge = Judge::new(&request.spectrum, &request.modes, request.period_reduction, request.rules)?;
    let mut working = judge.working.clone();
    let mut report = |fraction: f64| on_progress(&Progress { fraction });
    let mut pool = Pool::judge_library(library, &judge, &mut working, &mut report)?;
    let pinned = pool.pins(request)?;
    let mut excluded = vec![false; library.count()];
    request.excluded.iter().for_each(|&index| excluded[index] = true);

    let (of_one_event, of_one_station) =
        if request.rules == SelectionRules::Zhejiang { zhejiang::most_of_one_source(count) } else { (count, count) };
    let limits = Limits {
        count,
        artificial: count - (count as f64 * gb50011::REAL_SHARE - 1e-9).ceil() as usize,
        of_one_event,
        of_one_station,
    };
    let search = |pool: &Pool| {
        let mut ranked = pool.ranking();
        ranked.retain(|&entry| pool.records.get(entry).is_none_or(|record| !excluded[record.index]));
        Search { entries: &pool.entries, limits, pinned: &pinned }.best(&ranked)
    };
    let (mut chosen, score) = search(&pool);
    if score.excess > 0.0 && request.fill != Some(false) && pinned.len() < count {
        let mut stopped = false;
        let made = pool.synthesise(request, limits.artificial.max(count - chosen.len()), &judge, &mut |fraction| {
            report(fraction).inspect_err(|_| stopped = true)
        });
        match made {
            Err(error) if stopped => return Err(error),
            Err(error) => working.warn(wording::could_not_fill(error.text)),
            Ok(()) => chosen = search(&pool).0,
        }
    }
    chosen.sort_by_key(|&entry| (pool.entries[entry].artificial, entry));

    let mut members = chosen
        .iter()
        .map(|&entry| pool.member(entry, &|index| !excluded[index], library, &judge, &mut working))
        .collect::<Result<Vec<_>>>()?;
    let spectra = set::spectra(&mut members, &judge)?;
    let entries: Vec<_> = chosen.iter().map(|&entry| &pool.entries[entry]).collect();
    set::judge(&members, &entries, limits, &judge, &mut working);
    for check in working.verdict.checks().into_iter().filter(|check| !check.ok) {
        working.warn(wording::set_breaks(check.title, check.clause));
    }
    let ok = working.verdict.holds() && members.iter().all(|member| member.figures.ok);
    let governs = Governing::of(count);
    working.info(if governs == Governing::Mean { wording::mean_governs() } else { wording::envelope_governs() });
    working.info(wording::components(judge.other_peaks.0 / judge.peak));
    working.info(wording::main_modes());
    working.info(wording::not_judged());
    if members.iter().any(|member| member.index.is_none()) {
        working.info(wording::filled(request.seed.unwrap_or(1).to_string()));
    }
    report(1.0)?;
    let ranked = pool.ranking().into_iter().filter_map(|entry| pool.records.get(entry).cloned()).collect();
    let mean_base_shear_ratio = set::mean_ratio(&members);
    let Working { steps, notes, verdict } = working;
    Ok(Selection {
        ranked,
        set: members,
        ok,
        checks: verdict.checks(),
        verdict,
        main_periods: judge.main_periods(),
        mean_base_shear_ratio,
        governs,
        spectra,
        steps,
        notes,
    })
}
