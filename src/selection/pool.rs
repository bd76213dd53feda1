//! The motions that a set is chosen from: a library's records once they are judged, and any that are synthesised.

use super::assess::RecordFigures;
use super::judge::Judge;
use super::origin::{Library, Numbering, Origin};
use super::search::Entry;
use super::set::{self, SetMember};
use super::{RankedRecord, SelectionRequest, wording};
use crate::building::motion_rules;
use crate::motion::Motion;
use crate::synthesis::{SynthesisRequest, synthesize_batch};
use crate::working::Working;
use crate::{Check, Error, Result, Series, Verdict};

/// `records` and `entries` run side by side; synthesised motions follow in
/// `entries` alone.
#[derive(Default)]
pub(super) struct Pool {
    pub records: Vec<RankedRecord>,
    pub entries: Vec<Entry>,
    /// Each vertical record's group, and its place among the candidates.
    verticals: Vec<(usize, usize)>,
    synthesised: Vec<Vec<Motion>>,
    groups: Numbering,
    events: Numbering,
    stations: Numbering,
}

impl Pool {
    fn add(&mut self, group: usize, origin: &Origin, artificial: bool, figures: &RecordFigures, verdict: &Verdict) {
        // The limits on one event or station are on real records.
        let known = |name: &Option<String>| name.clone().filter(|_| !artificial);
        let excess = verdict
            .criteria
            .iter()
            .filter(|check| !check.ok)
            .map(|check| (check.value / check.limit - 1.0).abs().max(1e-9))
            .sum();
        let shears = [figures.base_shear_ratio.x, figures.base_shear_ratio.y]
            .map(|ratio| ratio.map_or(0.0, |ratio| ratio - 1.0));
        let offsets = [&shears[..], &figures.judged_deviations].concat();
        let (event, station) =
            (self.events.of(known(&origin.event).as_deref()), self.stations.of(known(&origin.station).as_deref()));
        self.entries.push(Entry {
            group,
            event,
            station,
            artificial,
            excess,
            deviation: figures.deviation.total,
            offsets,
        });
    }

    pub fn judge_library(
        library: &dyn Library,
        judge: &Judge,
        working: &mut Working,
        report: &mut dyn FnMut(f64) -> Result<()>,
    ) -> Result<Self> {
        let mut pool = Self::default();
        let mut copies = Numbering::default();
        let mut groups = Vec::new();
        for index in 0..library.count() {
            if index % 20 == 0 {
                report(0.8 * index as f64 / library.count() as f64)?;
            }
            let candidate = library.candidate(index)?;
            let (motion, origin) = (&candidate.motion, candidate.full_origin());
            motion.validate().map_err(|error| error.within(&format!("candidates[{index}]")))?;
            if motion.peak() < 1e-30 {
                working.warn(wording::silent_record(motion.name.as_deref().unwrap_or("")));
                continue;
            }
            let recording = origin
                .event
                .as_ref()
                .zip(origin.station.as_ref())
                .map(|(event, station)| format!("{event}\n{station}"));
            groups.push(pool.groups.of(recording.as_deref()));
            let group = groups[copies.of(Some(&fingerprint(motion))) - 1];
            if origin.vertical == Some(true) {
                pool.verticals.push((group, index));
                continue;
            }
            let (figures, verdict) = judge.assess(motion, !origin.unit_unknown)?;
            pool.add(group, &origin, motion.artificial == Some(true), &figures, &verdict);
            let failed = verdict.criteria.into_iter().filter(|check| !check.ok).map(|failed| failed.check.id).collect();
            pool.records.push(RankedRecord {
                index,
                name: candidate.motion.name,
                event: origin.event,
                station: origin.station,
                figures,
                failed,
            });
        }
        Ok(pool)
    }

    /// The entries, best first.
    pub fn ranking(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.entries.len()).collect();
        let key = |index: usize| (self.entries[index].excess, self.entries[index].deviation);
        order.sort_by(|&a, &b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
        order
    }

    pub fn synthesise(
        &mut self,
        request: &SelectionRequest,
        count: usize,
        judge: &Judge,
        report: &mut dyn FnMut(f64) -> Result<()>,
    ) -> Result<()> {
        // As many components as the real records have.
        let paired =
            (1..self.entries.len()).any(|i| self.entries[..i].iter().any(|other| other.group == self.entries[i].group));
        let components =
            if self.verticals.is_empty() || request.spectrum.vertical().is_err() { 1 + usize::from(paired) } else { 3 };
        let wish = SynthesisRequest {
            fundamental_period: Some(judge.fundamental_period().max(0.04)),
            components: Some(components),
            ..SynthesisRequest::new(request.spectrum.clone(), request.seed.unwrap_or(1))
        };
        for member in synthesize_batch(&wish, count, &mut |progress| report(0.8 + 0.2 * progress.fraction))?
            .members
            .into_iter()
            .filter(|member| member.ok)
        {
            let (figures, verdict) = judge.assess(&member.components[0].motion, true)?;
            let group = self.groups.of(None);
            self.add(group, &Origin::default(), true, &figures, &verdict);
            self.synthesised.push(member.components.into_iter().map(|fitted| fitted.motion).collect());
        }
        Ok(())
    }

    pub fn member(
        &self,
        entry: usize,
        usable: &dyn Fn(usize) -> bool,
        library: &dyn Library,
        judge: &Judge,
        working: &mut Working,
    ) -> Result<SetMember> {
        let record = self.records.get(entry);
        let (components, origin) = match record {
            None => (
                std::array::from_fn(|i| self.synthesised[entry - self.records.len()].get(i).cloned()),
                Origin::default(),
            ),
            Some(record) => {
                let group = self.entries[entry].group;
                let main = library.candidate(record.index)?;
                let others = self
                    .records
                    .iter()
                    .zip(&self.entries)
                    .filter(|(other, own)| own.group == group && usable(other.index));
                // A copy of the main component has its figures.
                let second = others
                    .map(|(other, _)| other)
                    .find(|other| (other.figures.deviation.total - record.figures.deviation.total).abs() > 1e-4)
                    .map(|other| other.index);
                let up =
                    self.verticals.iter().find(|(own, index)| *own == group && usable(*index)).map(|(_, index)| *index);
                let fetch = |index: Option<usize>| {
                    index.map(|index| library.candidate(index).map(|candidate| candidate.motion)).transpose()
                };
                let origin = main.full_origin();
                ([Some(main.motion), fetch(second)?, fetch(up)?], origin)
            }
        };
        let [Some(main), second, up] = components else {
            return Err(Error::invalid("candidates", wording::no_such_record(entry, library.count())));
        };
        let (figures, verdict) = judge.assess(&main, !origin.unit_unknown)?;
        let name = main.name.as_deref().unwrap_or("");
        let checks: Vec<Check> = verdict.checks();
        working.verdict.include(verdict.outcome);
        motion_rules::remark_on_ending(&main, working);
        for check in checks.iter().filter(|check| !check.ok) {
            working.warn(wording::member_breaks(name, check.title.clone(), check.clause.clone()));
        }
        if origin.unit_unknown {
            working.not_checked(wording::scale_unknown(name));
        }
        if record.is_some() && main.artificial != Some(true) && (origin.event.is_none() || origin.station.is_none()) {
            working.not_checked(wording::origin_unknown(name));
        }
        for other in second.iter().chain(&up).filter(|other| !judge.rules.ending(other.ending_strength()).ok) {
            working.not_checked(wording::component_cut(other.name.as_deref().unwrap_or("")));
        }
        let (second_peak, vertical_peak) = judge.other_peaks;
        if up.is_some() && vertical_peak.is_none() {
            working.not_checked(wording::vertical_as_recorded());
        }
        let second = second.map(|motion| set::at_peak(&motion, second_peak));
        let up =
            up.map(|motion| vertical_peak.map_or(motion.scaled(figures.scale), |peak| set::at_peak(&motion, peak)));
        let (motion, index) = (set::at_peak(&main, judge.peak), record.map(|record| record.index));
        Ok(SetMember {
            motion,
            figures,
            index,
            event: origin.event,
            station: origin.station,
            second,
            up,
            checks,
            verdict,
            alpha: Series::default(),
        })
    }

    /// The entries of the pinned records.
    pub fn pins(&self, request: &SelectionRequest) -> Result<Vec<usize>> {
        let mut pins: Vec<usize> = Vec::new();
        for index in &request.pinned {
            let entry = self
                .records
                .iter()
                .position(|record| record.index == *index)
                .filter(|_| !request.excluded.contains(index));
            let entry = entry.ok_or_else(|| Error::invalid("pinned", wording::cannot_pin(*index)))?;
            if pins.iter().any(|&other| other != entry && self.entries[other].group == self.entries[entry].group) {
                return Err(Error::invalid(
                    "pinned",
                    wording::pinned_twice(self.records[entry].name.as_deref().unwrap_or("")),
                ));
            }
            pins.extend((!pins.contains(&entry)).then_some(entry));
            if pins.len() > request.count {
                return Err(Error::invalid("pinned", wording::too_many_pins(request.count)));
            }
        }
        Ok(pins)
    }
}

/// The same for one record under two names, at any scale, sign or delay.
fn fingerprint(motion: &Motion) -> String {
    let strong = motion.strong_part();
    let top = motion.peak().copysign(strong[0]);
    strong.iter().step_by(7).take(24).map(|sample| format!("{} ", (1e3 * sample / top).round() + 0.0)).collect()
}
