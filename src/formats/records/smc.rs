//! USGS SMC: 11 lines of text, 48 integers, 50 reals, comments, then cm/s² in fields of 10.

use super::channel::Channel;
use super::scan::{Source, after, block, has, label, needed, require_acceleration};
use super::wording;
use crate::{AccelerationUnit, Result};

/// An unknown real is 1.7E+38.
const UNKNOWN_FROM: f64 = 1e38;

pub(super) fn read(source: &Source) -> Option<Result<Vec<Channel>>> {
    let title = source.head.first()?;
    let typed = title.starts_with(['0', '1', '2', '3', '4', '5', '6']) && title[1..].starts_with(' ');
    (typed && source.head.iter().take(18).any(|line| has(line, "-32768")))
        .then(|| channel(source, title).map(|channel| vec![channel]))
}

fn channel(source: &Source, title: &str) -> Result<Channel> {
    require_acceleration(title)?;
    let mut lines = source.lines();
    let is_integers = |line: &str| line.split_whitespace().filter(|word| word.parse::<i64>().is_ok()).count() == 8;
    while lines.next_if(|(_, line)| !is_integers(line)).is_some() {}
    let integers = block(&mut lines, Some(48), Some(10))?;
    let reals = block(&mut lines, Some(50), Some(15))?;
    let (&count, &rate) = needed(integers.get(16).zip(reals.get(1)), "the count and the sampling rate")?;
    while lines.next_if(|(_, line)| line.trim_start().starts_with('|')).is_some() {}
    let place = source.field("station =").unwrap_or("");
    let component = after(place, "component=");
    let mut channel = Channel {
        values: block(&mut lines, None, Some(10))?,
        unit: Some(AccelerationUnit::Gal).filter(|_| has(title, "ACCELEROGRAM")),
        stated_count: (count > 0.0).then_some(count as usize),
        event: source.head.get(3).and_then(|line| label(line)),
        station: label(&place[..place.len() - component.map_or(0, |rest| rest.len() + "component=".len())]),
        component: component.and_then(label),
        ..Channel::default()
    };
    if rate < UNKNOWN_FROM {
        channel.dt = Some(1.0 / rate);
    } else {
        // Without a rate the values are pairs of time and acceleration, and the count covers both.
        if let Some(stated) = channel.stated_count.take().filter(|&stated| stated != channel.values.len()) {
            channel.working.warn(wording::count_disagrees(stated, channel.values.len()));
        }
        let times: Vec<f64>;
        (times, channel.values) = channel.values.as_chunks::<2>().0.iter().map(|&[time, value]| (time, value)).unzip();
        channel.set_times(&times)?;
    }
    if has(title, "UNCORRECTED") {
        channel.working.warn(wording::uncorrected());
    }
    Ok(channel)
}
