//! A pasted table of periods and mass ratios.

use super::storey_rows::{force_unit, looks_like_floors};
use super::table::{Row, Table, is_named, words};
use super::wording;
use crate::building::Mode;
use crate::working::Working;
use crate::{Error, Note, Result};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ModeTable {
    pub modes: Vec<Mode>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Quantity {
    Mass,
    Shear,
    Weight,
}

fn is_period(heading: &str) -> bool {
    is_named(heading, &["周期", "period", "t", "ti"])
}

/// What a heading such as `X向平动质量系数`, `UX` or `Shear Y` holds along an axis.
fn quantity(heading: &str, axis: char) -> Option<Quantity> {
    let spelt = |prefixes: &[&str]| {
        words(heading).any(|word| word.strip_suffix(axis).is_some_and(|prefix| prefixes.contains(&prefix)))
    };
    // Running sums, rotations, and the 平动系数 that looks like a mass ratio but is not one.
    let summed =
        is_named(heading, &["累", "σ", "cumulative"]) || (is_named(heading, &["sum"]) && !heading.contains("(sum)"));
    if summed
        || is_named(heading, &["扭转", "平动系数", "rotation"])
        || !spelt(&["", "u", "m", "v", "w", "mass", "shear", "weight"])
    {
        None
    } else if is_named(heading, &["剪力", "shear"]) || spelt(&["v", "shear"]) {
        Some(Quantity::Shear)
    } else if is_named(heading, &["重量", "weight"]) || spelt(&["w", "weight"]) {
        Some(Quantity::Weight)
    } else {
        Some(Quantity::Mass)
    }
}

/// Reads the columns mode (optional), period, and mass ratios in x, y and z (optional), or whichever a header names.
pub fn read_mode_table(text: &str) -> Result<ModeTable> {
    let table = Table::parse(text, &|heading| {
        is_period(heading) || "xyz".chars().any(|axis| quantity(heading, axis).is_some())
    })?;
    let width = table.width();
    let skipped = usize::from(width > 3 && looks_like_floors(&table, 0));
    let column = |wanted: Quantity, index: usize| match table.header.is_empty() {
        true => Some(skipped + 1 + index).filter(|&column| wanted == Quantity::Mass && column < width),
        false => table.columns(|heading| quantity(heading, ['x', 'y', 'z'][index]) == Some(wanted)).first().copied(),
    };
    let period = if table.header.is_empty() {
        (width <= skipped + 4).then_some(skipped)
    } else {
        table.columns(is_period).first().copied()
    };
    let (Some(period), Some(x), Some(y)) = (period, column(Quantity::Mass, 0), column(Quantity::Mass, 1)) else {
        return Err(Error::invalid("", wording::mode_columns(width)));
    };

    let mut working = Working::default();
    // A cell with its own percent sign is a fraction already.
    let bare = |column: usize| {
        table.rows.iter().filter(move |row| !row.cell(column).contains('%')).map(move |row| (column, row))
    };
    let above_one =
        bare(x).chain(bare(y)).any(|(column, row)| table.try_number(row, column).is_some_and(|ratio| ratio > 1.0));
    let in_percent = above_one || (table.heading(x).contains('%') && bare(x).next().is_some());
    if in_percent {
        working.info(wording::masses_in_percent());
    }
    let mass = |row: &Row, column: usize| {
        Ok(table.number(row, column)? / if in_percent && !row.cell(column).contains('%') { 100.0 } else { 1.0 })
    };
    let force = |row: &Row, wanted: Quantity, index: usize| {
        column(wanted, index)
            .map(|column| Ok(table.number(row, column)? * force_unit(&table.heading(column))))
            .transpose()
    };
    let mode = |row: &Row| {
        Ok(Mode {
            torsion_share: None,
            period: table.positive(row, period)?,
            mass_x: mass(row, x)?,
            mass_y: mass(row, y)?,
            mass_z: column(Quantity::Mass, 2).map(|z| mass(row, z)).transpose()?,
            shear_x: force(row, Quantity::Shear, 0)?,
            shear_y: force(row, Quantity::Shear, 1)?,
            weight_x: force(row, Quantity::Weight, 0)?,
            weight_y: force(row, Quantity::Weight, 1)?,
        })
    };
    let modes = table.rows.iter().map(mode).collect::<Result<Vec<Mode>>>()?;
    Mode::validate_all(&modes)?;
    Ok(ModeTable { modes, notes: working.notes })
}
