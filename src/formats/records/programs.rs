//! The keyword layouts of YJK, MIDAS and Abaqus, as `export` writes them. The other programs' files are desk files.

use super::channel::Channel;
use super::scan::{
    Source, after, block, first_number, has, label, not_acceleration, numeric_line, require_acceleration, strip,
};
use super::{prose, wording};
use crate::{AccelerationUnit, Result};

pub(super) fn yjk(source: &Source) -> Option<Result<Vec<Channel>>> {
    source.labelled("PW:").and(source.labelled("D:")).map(|step| yjk_channels(source, first_number(step)))
}

fn yjk_channels(source: &Source, dt: Option<f64>) -> Result<Vec<Channel>> {
    let mut channels: Vec<Channel> = Vec::new();
    for (number, line) in source.lines() {
        let line = line.trim();
        if let Some(at) = ["PW:", "SW:", "VW:"].iter().position(|key| line.eq_ignore_ascii_case(key)) {
            let artificial = source.labelled("C:").is_some_and(|kind| kind.eq_ignore_ascii_case("AW"));
            let component = label(["X", "Y", "Z"][at]).filter(|_| at > 0);
            channels.push(Channel {
                dt,
                unit: Some(AccelerationUnit::Gal),
                artificial,
                component,
                ..Channel::default()
            });
            crate::limits::at_most("", wording::channels, channels.len(), 3)?;
        } else if let Some(channel) = channels.last_mut().filter(|_| !line.starts_with('$')) {
            if !numeric_line(line, None, &mut channel.values) {
                return Err(super::scan::bad_line(number, line));
            }
            crate::limits::at_most("", crate::limits::samples, channel.values.len(), crate::limits::SAMPLES)?;
        }
    }
    channels.retain(|channel| !channel.values.is_empty());
    Ok(channels)
}

/// Time and value pairs after the line that `opens` them.
fn pairs(source: &Source, opens: &str, unit: Option<AccelerationUnit>) -> Result<Channel> {
    let mut lines = source.lines();
    lines.find(|(_, line)| strip(line.trim(), opens).is_some());
    let (times, values): (Vec<f64>, Vec<f64>) =
        block(&mut lines, None, None)?.as_chunks::<2>().0.iter().map(|&[time, value]| (time, value)).unzip();
    let mut channel = Channel { values, unit, ..Channel::default() };
    channel.set_times(&times)?;
    Ok(channel)
}

pub(super) fn midas(source: &Source) -> Option<Result<Vec<Channel>>> {
    source
        .labelled("*DATA")
        .and(source.labelled("*UNIT"))
        .map(|units| midas_channel(source, units).map(|channel| vec![channel]))
}

fn midas_channel(source: &Source, units: &str) -> Result<Channel> {
    let kind = source.labelled("*TYPE").unwrap_or(units);
    require_acceleration(&kind.replace("VEL", "velocity").replace("DISP", "displacement"))?;
    let unit = units.split(',').map(str::trim).find_map(|word| match word.to_ascii_uppercase().as_str() {
        "GRAV" => Some(AccelerationUnit::G),
        "M" => Some(AccelerationUnit::Metre),
        "CM" => Some(AccelerationUnit::Gal),
        "MM" => Some(AccelerationUnit::Millimetre),
        _ => None,
    });
    let axis = source.labelled("*X-AXIS").unwrap_or("");
    let channel = pairs(source, "*DATA", unit)?;
    // A `.spd` spectrum has the same keywords as a `.THD` motion.
    if has(axis, "period") || (!has(axis, "time") && channel.values.iter().all(|&value| value > 0.0)) {
        return Err(not_acceleration(wording::a_spectrum()));
    }
    Ok(channel)
}

pub(super) fn abaqus(source: &Source) -> Option<Result<Vec<Channel>>> {
    if source.labelled("*SPECTRUM").is_some() {
        return Some(Err(not_acceleration(wording::a_spectrum())));
    }
    let at = source.head.iter().position(|line| strip(line, "*AMPLITUDE").is_some())?;
    // Abaqus has no units; a comment may name one.
    let unit = prose::unit(&source.head[..at]);
    let channel = match after(source.head[at], "FIXED INTERVAL").and_then(first_number) {
        None => pairs(source, "*AMPLITUDE", unit),
        dt => {
            let mut lines = source.lines();
            lines.nth(at);
            block(&mut lines, None, None).map(|values| Channel { values, dt, unit, ..Channel::default() })
        }
    };
    Some(channel.map(|channel| vec![channel]))
}
