//! MIDAS `.sgs` and `.THD`: keywords, then pairs of time and value. The same layout holds forces and spectra.

use super::channel::Channel;
use super::quantity::{not_acceleration, require_acceleration};
use super::scan::{Source, has, strip};
use super::spelling::{FOOT, INCH, skip};
use super::unit::Unit;
use super::wording;
use crate::text::excerpt;
use crate::{G, Result};

/// In m/s².
const UNITS: [(&str, f64); 8] =
    [("GRAV", G), ("M", 1.0), ("CM", 0.01), ("MM", 0.001), ("IN", INCH), ("INCH", INCH), ("FT", FOOT), ("FEET", FOOT)];

pub(super) fn read(source: &Source) -> Option<Result<Vec<Channel>>> {
    source
        .labelled("*DATA")
        .and(source.labelled("*UNIT"))
        .map(|units| channel(source, units).map(|channel| vec![channel]))
}

fn channel(source: &Source, units: &str) -> Result<Channel> {
    let mut channel = Channel { unit: unit(source, units)?, ..Channel::default() };
    let mut lines = source.lines();
    lines.find(|(_, line)| strip(line.trim(), "*DATA").is_some());
    let axis = source.labelled("*X-AXIS").unwrap_or("");
    let pairs = source.last_block(&mut lines, None)?;
    // A `.spd` spectrum has the same keywords as a `.THD` motion.
    let is_positive = || pairs.len() > 2 && pairs.iter().skip(1).step_by(2).all(|&value| value > 0.0);
    if has(axis, "period") || has(axis, "freq") || (!has(axis, "time") && is_positive()) {
        return Err(not_acceleration(wording::a_spectrum()));
    }
    channel.set_pairs(&pairs)?;
    Ok(channel)
}

/// The unit line gives a length, which is a unit of acceleration only if the type says so.
fn unit(source: &Source, units: &str) -> Result<Unit> {
    let joined = || strip(units, "&TYPE")?.split(',').nth(2);
    let kind = skip(source.labelled("*TYPE").or_else(joined).unwrap_or(""), ", ");
    require_acceleration(&kind.to_ascii_uppercase().replace("VEL", "velocity").replace("DISP", "displacement"))?;
    let named = |word: &str| UNITS.iter().find(|(name, _)| word.trim().eq_ignore_ascii_case(name));
    let size = units.split(',').find_map(named).map(|&(_, size)| size);
    if strip(kind, "ACC").is_some() || (size == Some(G) && (kind.is_empty() || has(kind, "ACC"))) {
        Ok(size.map_or(Unit::Unknown(excerpt(skip(units, ", "))), Unit::Size))
    } else if kind.is_empty() || has(kind, "ACC") {
        Ok(Unit::Unsaid)
    } else {
        Err(not_acceleration(wording::a_record_of(excerpt(kind))))
    }
}
