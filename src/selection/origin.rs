//! Where a record comes from, and which records are components of one another.

use crate::motion::Motion;
use crate::{Error, Result};
use serde::Deserialize;

/// What a file says of its record, as `readMotions` gives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Origin {
    pub event: Option<String>,
    pub station: Option<String>,
    pub vertical: Option<bool>,
    /// The record was scaled without knowing its unit, so its scale factor means nothing.
    pub unit_unknown: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub motion: Motion,
    pub origin: Origin,
}

/// The records to choose from. They are asked for one at a time, so they need not all be in memory.
pub trait Library {
    fn count(&self) -> usize;
    fn candidate(&self, index: usize) -> Result<Candidate>;
}

impl Library for Vec<Candidate> {
    fn count(&self) -> usize {
        self.len()
    }

    fn candidate(&self, index: usize) -> Result<Candidate> {
        self.get(index)
            .cloned()
            .ok_or_else(|| Error::invalid("candidates", super::wording::no_such_record(index, self.len())))
    }
}

impl Candidate {
    /// The origin, completed from a PEER file name such as `RSN6_IMPVALL.I_I-ELC180` where the record is silent.
    pub(super) fn full_origin(&self) -> Origin {
        let Origin { event, station, vertical, unit_unknown } = self.origin.clone();
        let named = self.motion.name.as_deref().and_then(peer_name);
        let (by_event, by_station, by_vertical) =
            named.map_or((None, None, None), |(event, station, vertical)| (Some(event), Some(station), Some(vertical)));
        Origin {
            event: event.or(by_event),
            station: station.or(by_station),
            vertical: vertical.or(by_vertical),
            unit_unknown,
        }
    }
}

/// The event, the station, and whether the component is vertical.
fn peer_name(name: &str) -> Option<(String, String, bool)> {
    let name = name.rsplit(['/', '\\']).next()?.to_ascii_uppercase();
    let mut parts = name.trim_end_matches(".AT2").strip_prefix("RSN")?.split('_');
    parts.next().filter(|number| number.parse::<u32>().is_ok())?;
    let (event, code) = (parts.next()?, parts.next().filter(|code| code.is_ascii())?);
    // An event's letter, as in I-ELC180, is no part of the station.
    let code = code.get(2..).filter(|rest| code.as_bytes()[1] == b'-' && rest.len() > 3).unwrap_or(code);
    let (station, component) = match code.rsplit_once('-') {
        Some((station, component)) => (station.trim_end_matches('-'), component),
        None => code.split_at(code.len().saturating_sub(3)),
    };
    Some((
        event.to_owned(),
        station.to_owned(),
        ["UP", "DWN", "V", "V1", "UD", "Z", "VER"].contains(&component) || code.ends_with("UP"),
    ))
}

/// Numbers the distinct names. Anything nameless gets a number of its own.
#[derive(Default)]
pub(super) struct Numbering {
    known: std::collections::BTreeMap<String, usize>,
    count: usize,
}

impl Numbering {
    pub fn of(&mut self, name: Option<&str>) -> usize {
        self.count += 1;
        name.map_or(self.count, |name| *self.known.entry(name.to_lowercase()).or_insert(self.count))
    }
}
