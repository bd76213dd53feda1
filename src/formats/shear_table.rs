//! A pasted table of storey weights and shears.

use super::storey_rows::{
    StoreyOrder, arrange, force_unit, is_floor, is_weight, looks_like_floors, noted, order_of_floors, weight_unit,
};
use super::table::{Table, flag, is_named};
use super::wording;
use crate::building::ShearStorey;
use crate::text::excerpt;
use crate::working::Working;
use crate::{Error, Note, Result, limits};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct ShearTableOptions {
    /// Unless given, it is told from the floor numbers, or else from the shears.
    pub order: Option<StoreyOrder>,
    /// Which of several shear columns to take, from 0.
    pub shear_column: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShearTable {
    /// From the bottom, whatever the order of the text.
    pub storeys: Vec<ShearStorey>,
    pub labels: Vec<String>,
    /// The order in which the text was read.
    pub order: StoreyOrder,
    pub shear_columns: Vec<String>,
    pub notes: Vec<Note>,
}

struct Layout {
    floor: Option<usize>,
    weight: usize,
    shears: Vec<usize>,
    weak: Option<usize>,
}

fn is_shear(heading: &str) -> bool {
    is_named(heading, &["剪力", "shear", "v", "vi", "vx", "vy", "vek", "veki"])
        && !is_named(heading, &["比", "系数", "调整", "ratio", "factor", "adjusted", "coefficient"])
}

fn is_factor(heading: &str) -> bool {
    is_named(heading, &["调整系数", "factor"])
}

fn is_weak(heading: &str) -> bool {
    is_named(heading, &["薄弱", "weak"])
}

fn layout(table: &Table) -> Result<Layout> {
    if !table.header.is_empty() {
        let (weights, shears) = (table.columns(is_weight), table.columns(is_shear));
        let (&[weight], false) = (&weights[..], shears.is_empty()) else {
            return Err(Error::invalid("", wording::shear_headings(weights.len(), shears.len())));
        };
        let first = |test: fn(&str) -> bool| table.columns(test).first().copied();
        return Ok(Layout { floor: first(is_floor), weight, shears, weak: first(is_weak) });
    }
    let flags = |column: usize| table.rows.iter().all(|row| flag(row.cell(column)).is_some());
    match table.width() {
        2 if table.rows.len() < 3 || !looks_like_floors(table, 0) => {
            Ok(Layout { floor: None, weight: 0, shears: vec![1], weak: None })
        }
        3 if flags(2) => Ok(Layout { floor: None, weight: 0, shears: vec![1], weak: Some(2) }),
        3 if looks_like_floors(table, 0) => Ok(Layout { floor: Some(0), weight: 1, shears: vec![2], weak: None }),
        4 if looks_like_floors(table, 0) && flags(3) => {
            Ok(Layout { floor: Some(0), weight: 1, shears: vec![2], weak: Some(3) })
        }
        width => Err(Error::invalid("", wording::shear_columns_unclear(width))),
    }
}

/// Reads the columns floor (optional), weight, shear and weak storey (optional), or whichever a header names.
pub fn read_shear_table(text: &str, options: ShearTableOptions) -> Result<ShearTable> {
    let mut table =
        Table::parse(text, &|heading| [is_floor, is_weight, is_shear, is_weak].iter().any(|test| test(heading)))?;
    limits::at_most("", limits::storeys, table.rows.len(), limits::STOREYS)?;
    let Layout { floor, weight, shears, weak } = layout(&table)?;
    let Some(&shear) = shears.get(options.shear_column) else {
        return Err(Error::invalid("shearColumn", wording::no_such_shear_column(shears.len())));
    };
    let mut working = Working::default();
    if shears.len() > 1 {
        working.info(wording::several_shears(excerpt(&table.header[shear])));
    }
    let units = (
        weight_unit(&table.heading(weight), &mut working),
        noted(&table.heading(shear), force_unit(&table.heading(shear)), &mut working),
    );
    let printed = Some(table.columns(is_factor))
        .filter(|columns| columns.len() == shears.len())
        .map(|columns| columns[options.shear_column]);
    let mut storeys = Vec::new();
    for row in &table.rows {
        // In a comma-separated line, 12,000 would shift every cell after it.
        if row.cells.len() > table.header.len()
            && !table.header.is_empty()
            && table.try_number(row, table.header.len()).is_some()
        {
            return Err(table.fault(row, table.header.len(), wording::more_cells_than_headings()));
        }
        storeys.push(ShearStorey {
            weight: units.0 * table.positive(row, weight)?,
            shear: units.1 * table.positive(row, shear)?,
            weak: weak.map_or(Ok(false), |column| table.flag(row, column))?,
            printed_factor: printed.map(|column| table.positive(row, column)).transpose()?,
        });
    }
    let by_floors = floor.map_or(Ok(None), |column| order_of_floors(&table, column, &mut working))?;
    let by_shears = if storeys[0].shear < storeys[storeys.len() - 1].shear {
        StoreyOrder::TopFirst
    } else {
        StoreyOrder::BottomFirst
    };
    let order = options.order.or(by_floors).unwrap_or(by_shears);
    if order == StoreyOrder::TopFirst {
        storeys.reverse();
    }
    let shear_columns =
        shears.iter().filter_map(|&column| table.header.get(column).map(|name| excerpt(name))).collect();
    Ok(ShearTable { storeys, labels: arrange(&mut table, order, floor), order, shear_columns, notes: working.notes })
}
