//! A user's design spectrum, as two columns of period and value.

use super::table::{Table, is_named, words};
use super::wording;
use crate::spectrum::{DesignSpectrum, TableSpectrum};
use crate::text::excerpt;
use crate::{AccelerationUnit, Error, ErrorCode, G, Result, Series};

fn is_period(heading: &str) -> bool {
    is_named(heading, &["周期", "period", "periods", "t", "tn"])
}

fn is_value(heading: &str) -> bool {
    is_named(heading, &["α", "影响系数", "加速度", "谱值", "alpha", "sa", "psa", "se", "acceleration", "coefficient"])
}

/// The unit of acceleration that a lower-case heading or header names.
pub(super) fn named_unit(text: &str) -> Option<AccelerationUnit> {
    let has = |marks: &[&str]| marks.iter().any(|mark| text.contains(mark));
    let squared = |length: &str| {
        ["/s2", "/s^2", "/s²", "/s/s", "/sec2", "/sec^2", "/sec/sec", "/s**2", "/sec**2", "·s-2"]
            .iter()
            .any(|per| text.contains(&format!("{length}{per}")))
    };
    if squared("mm") || has(&["毫米/秒"]) {
        Some(AccelerationUnit::Millimetre)
    } else if squared("cm") || has(&["厘米/秒", "伽"]) || words(text).any(|word| word == "gal" || word == "gals") {
        Some(AccelerationUnit::Gal)
    } else if squared("m") || has(&["米/秒"]) {
        Some(AccelerationUnit::Metre)
    } else {
        let in_g = has(&["(g)", "[g]", "/g", "单位g", "单位:g", "单位: g", "单位为g"])
            || words(text).zip(words(text).skip(1)).any(|pair| matches!(pair, ("of" | "in" | "unit" | "units", "g")));
        in_g.then_some(AccelerationUnit::G)
    }
}

/// `unit` is needed unless the header names one. α is in g.
pub fn read_spectrum_table(text: &str, unit: Option<AccelerationUnit>) -> Result<TableSpectrum> {
    let table = Table::parse(text, &|heading| is_period(heading) || is_value(heading))?;
    let (period, value) = match (&table.columns(is_period)[..], &table.columns(is_value)[..]) {
        (&[period], &[value]) if period != value => (period, value),
        _ if table.width() == 2 && !is_named(&table.heading(0), &["频率", "frequency", "hz", "f"]) => (0, 1),
        _ => return Err(Error::invalid("", wording::spectrum_columns(table.width()))),
    };
    let heading = table.heading(value);
    let named = named_unit(&heading)
        .or(is_named(&heading, &["α", "影响系数", "alpha", "coefficient"]).then_some(AccelerationUnit::G));
    let unit = match (named, unit) {
        (Some(named), Some(given)) if named != given => {
            return Err(Error::invalid("unit", wording::unit_conflict(excerpt(&heading), given.symbol())));
        }
        _ => {
            named.or(unit).ok_or_else(|| Error::new(ErrorCode::UnitNeeded, "unit", wording::spectrum_unit_needed()))?
        }
    };
    let size = if unit == AccelerationUnit::G { 1.0 } else { unit.size() / G };
    let mut rows = Vec::new();
    for row in &table.rows {
        rows.push((table.number(row, period)?, size * table.positive(row, value)?));
    }
    if rows[0].0 > rows[rows.len() - 1].0 {
        rows.reverse();
    }
    rows.dedup();
    let (periods, alpha) = rows.into_iter().unzip();
    let spectrum = TableSpectrum { periods: Series(periods), alpha: Series(alpha), ..TableSpectrum::default() };
    DesignSpectrum::from(spectrum.clone()).resolve()?;
    Ok(spectrum)
}
