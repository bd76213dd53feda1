//! Abaqus `*AMPLITUDE` blocks, one for each channel. Abaqus has no units; a comment may name one.

use super::artificial;
use super::channel::{Channel, add};
use super::quantity::{not_acceleration, other_in_heading, require_in_prose};
use super::scan::{
    MOST_CHANNELS, MOST_IN_A_FILE, Source, bad_line, clipped, first_number, has, label, numeric_line, strip, unreadable,
};
use super::unit::Unit;
use super::wording;
use crate::text::excerpt;
use crate::{Result, limits};

/// Comments further above a keyword than this are about something else.
const MOST_COMMENTS: usize = 30;
/// An amplitude of no more numbers than this, among others, ramps up a load.
const LONGEST_RAMP: usize = 8;

pub(super) fn read(source: &Source) -> Option<Result<Vec<Channel>>> {
    if source.labelled("*SPECTRUM").is_some() {
        return Some(Err(not_acceleration(wording::a_spectrum())));
    }
    source.labelled("*AMPLITUDE").map(|_| channels(source))
}

struct Amplitude<'a> {
    comments: Vec<&'a str>,
    keyword: &'a str,
    numbers: Vec<f64>,
}

fn amplitudes<'a>(source: &Source<'a>) -> Result<Vec<Amplitude<'a>>> {
    let (mut amplitudes, mut comments): (Vec<Amplitude>, _) = (Vec::new(), Vec::new());
    let (mut is_open, mut total) = (false, 0);
    for (number, line) in source.lines() {
        let line = line.trim();
        if strip(line, "*AMPLITUDE").is_some() {
            let comments = std::mem::take(&mut comments);
            amplitudes.push(Amplitude { comments, keyword: clipped(line, 400), numbers: Vec::new() });
            limits::at_most("", wording::channels, amplitudes.len(), MOST_CHANNELS)?;
            is_open = true;
        } else if line.starts_with("**") || amplitudes.is_empty() {
            comments.drain(..comments.len().saturating_sub(MOST_COMMENTS));
            comments.push(line);
        } else if line.starts_with('*') {
            is_open = false;
        } else if let Some(Amplitude { numbers, .. }) = amplitudes.last_mut().filter(|_| is_open) {
            let before = numbers.len();
            if !numeric_line(line, None, numbers) {
                return Err(bad_line(number, line));
            }
            total += numbers.len() - before;
            limits::at_most("", limits::samples, numbers.len().div_ceil(2), limits::SAMPLES)?;
            limits::at_most("", wording::numbers, total, MOST_IN_A_FILE)?;
        }
    }
    Ok(amplitudes)
}

fn channels(source: &Source) -> Result<Vec<Channel>> {
    let amplitudes = amplitudes(source)?;
    let several = amplitudes.len() > 1;
    let (mut channels, mut left_out, mut refusal) = (Vec::new(), Vec::new(), None);
    // The comments above the first speak for the others, unless those have their own.
    let common = amplitudes.first().map_or(Unit::Unsaid, |first| Unit::stated_in(&first.comments));
    for amplitude in amplitudes {
        let unit = Unit::stated_in(&amplitude.comments);
        let other = amplitude.require_acceleration(&unit).err();
        if other.is_some() || (several && amplitude.numbers.len() <= LONGEST_RAMP) {
            left_out.push(amplitude.name());
            refusal = refusal.or(other);
        } else {
            add(&mut channels, amplitude.channel(unit.or(&common), several)?)?;
        }
    }
    for channel in channels.iter_mut().filter(|_| !left_out.is_empty()) {
        channel.working.warn(wording::amplitudes_left_out(excerpt(&left_out.join(", "))));
    }
    refusal.filter(|_| channels.is_empty()).map_or(Ok(channels), Err)
}

impl<'a> Amplitude<'a> {
    fn parameter(&self, key: &str) -> Option<&'a str> {
        let value = self.keyword.split(',').find_map(|part| strip(part.trim(), key))?;
        Some(value.trim_matches([' ', '=', '"']))
    }

    fn name(&self) -> &'a str {
        self.parameter("NAME").unwrap_or("")
    }

    fn require_acceleration(&self, unit: &Unit) -> Result<()> {
        require_in_prose(&self.comments, unit)?;
        // The other definitions hold the coefficients of a formula.
        let formula = self.parameter("DEFINITION").filter(|kind| !has(kind, "TABULAR") && !has(kind, "EQUALLY"));
        // Our own names are made from a user's title.
        let named = other_in_heading(&[self.name()]).filter(|_| !self.name().starts_with("EQ_"));
        formula.map(wording::a_record_of).or(named).map_or(Ok(()), |what| Err(not_acceleration(what)))
    }

    fn channel(self, unit: Unit, is_one_of_several: bool) -> Result<Channel> {
        if self.parameter("SCALE").or(self.parameter("SHIFT")).is_some() {
            return Err(unreadable(wording::amplitude_altered(excerpt(self.name()))));
        }
        let component = label(self.name()).filter(|_| is_one_of_several);
        let mut channel = Channel { unit, component, ..Channel::default() };
        if artificial::is_named_so(self.name()) || self.comments.iter().any(|line| artificial::is_marked(line)) {
            channel.mark_artificial();
        }
        match self.parameter("FIXED INTERVAL").and_then(first_number) {
            None => channel.set_pairs(&self.numbers)?,
            dt => (channel.values, channel.dt) = (self.numbers, dt),
        }
        Ok(channel)
    }
}
