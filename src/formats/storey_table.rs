//! A pasted table of the storey model.

use super::storey_columns::{Layout, Role, VOCABULARY, is_capital_h};
use super::storey_rows::{StoreyOrder, arrange, order_of_floors};
use super::structure::pasted;
use super::table::{Row, Table};
use super::wording;
use crate::building::Storey;
use crate::codes::gb50011::actions::VariableLoad;
use crate::working::Working;
use crate::{Note, Result, limits};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct StoreyTableOptions {
    /// Unless given, it is told from the floor numbers, or else from the stiffnesses.
    pub order: Option<StoreyOrder>,
    /// What a column of live loads holds, where the table has dead and live loads instead of weights.
    pub live_load: VariableLoad,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StoreyTable {
    /// From the bottom, whatever the order of the text.
    pub storeys: Vec<Storey>,
    pub labels: Vec<String>,
    pub order: StoreyOrder,
    pub notes: Vec<Note>,
}

/// In m. Outside these, the unit is wrong.
const LIKELY_HEIGHTS: std::ops::RangeInclusive<f64> = 0.02..=100.0;
/// In m. Heights that grow by more than this at most floors are elevations.
const LOWEST_STOREY: f64 = 2.0;
const USUAL_STOREY: f64 = 2.6;

/// Reads the columns floor (optional), weight, height, stiffness and strength (optional), or whichever a header names.
pub fn read_storey_table(text: &str, options: StoreyTableOptions) -> Result<StoreyTable> {
    let mut working = Working::default();
    let mut table = pasted::storeys(text, &mut working)?.map_or_else(|| Table::parse(text, &VOCABULARY), Ok)?;
    limits::at_most("", limits::storeys, table.rows.len(), limits::STOREYS)?;
    table.check_no_cell_lacks_heading()?;
    let layout = Layout::of(&mut table, &mut working)?;
    let order = order_of_rows(&table, &layout, options.order, &mut working)?;
    let labels = arrange(&mut table, order, layout.floor);

    let mut storeys = table.rows.iter().map(|row| storey(&table, &layout, row)).collect::<Result<Vec<_>>>()?;
    check_heights(&table, &layout, &storeys, &mut working)?;
    let roof = storeys.iter().rposition(|storey| !storey.appendage).unwrap_or(0);
    for (i, (storey, row)) in storeys.iter_mut().zip(&table.rows).enumerate() {
        let live = if i < roof { options.live_load } else { VariableLoad::RoofLive };
        storey.weight = layout.weights.of(&table, row, live)?;
    }
    let weights: Vec<f64> = storeys.iter().map(|storey| storey.weight).collect();
    layout.weights.check_not_running(&table, &weights, &mut working)?;
    if layout.weights.needs_combining() {
        working.info(wording::weights_combined(options.live_load.combination_factor()));
    }
    Ok(StoreyTable { storeys, labels, order, notes: working.notes })
}

fn order_of_rows(
    table: &Table,
    layout: &Layout,
    given: Option<StoreyOrder>,
    working: &mut Working,
) -> Result<StoreyOrder> {
    let by_floors = order_of_floors(table, layout.floor, working)?;
    let stiffness = |at: usize| table.positive(&table.rows[at], layout.stiffness);
    let is_stiffer_last = || -> Result<bool> { Ok(stiffness(0)? < stiffness(table.rows.len() - 1)?) };
    if let Some(order) = given.or(by_floors) {
        // Serial numbers count the rows, at whichever end the list starts.
        let is_serial = layout.floor.is_some_and(|column| table.heading(column) == "序号");
        if given.is_none() && is_serial && is_stiffer_last()? == (order == StoreyOrder::BottomFirst) {
            working.warn(wording::order_from_serials());
        }
        return Ok(order);
    }
    if table.rows.len() > 1 {
        working.warn(wording::order_from_stiffness());
    }
    Ok(if is_stiffer_last()? { StoreyOrder::TopFirst } else { StoreyOrder::BottomFirst })
}

/// All but the weight, which depends on where the roof is.
fn storey(table: &Table, layout: &Layout, row: &Row) -> Result<Storey> {
    use Role::*;
    let filled = |role: Role| layout.column(role).filter(|column| !row.cell(column.index).is_empty());
    let flag = |role: Role| filled(role).map_or(Ok(false), |column| table.flag(row, column.index));
    let optional = |role: Role| filled(role).map(|column| table.positive(row, column)).transpose();
    let signed = |role: Role| filled(role).map_or(Ok(0.0), |column| table.value(row, column));
    let bare = Storey::new(0.0, table.positive(row, layout.height)?, table.positive(row, layout.stiffness)?);
    Ok(Storey {
        strength: optional(Strength)?,
        flexural_stiffness: optional(Flexural)?,
        moment_strength: optional(Moment)?,
        torsional_stiffness: optional(Torsional)?,
        stiffness_y: optional(StiffnessY)?,
        strength_y: optional(StrengthY)?,
        radius: optional(Radius)?,
        eccentricity_x: signed(EccentricityX)?,
        eccentricity_y: signed(EccentricityY)?,
        width_x: optional(WidthX)?,
        width_y: optional(WidthY)?,
        weak: flag(Weak)?,
        transfer: flag(Transfer)?,
        appendage: flag(Appendage)?,
        ..bare
    })
}

fn check_heights(table: &Table, layout: &Layout, storeys: &[Storey], working: &mut Working) -> Result<()> {
    let column = layout.height.index;
    let rising = |by: f64| storeys.windows(2).filter(|pair| pair[1].height > pair[0].height + by).count();
    let floors = storeys.len() - 1;
    // A mezzanine or a tank room may be lower than any storey.
    if floors > 0 && rising(0.0) == floors && 3 * rising(LOWEST_STOREY) >= 2 * floors {
        // Two storeys may really grow so, and three if by less than a usual storey.
        let is_credible = match storeys {
            [_, _] => !is_capital_h(&table.name(column)) && !table.name(column).starts_with("高度"),
            [low, middle, high] => (middle.height - low.height).min(high.height - middle.height) < USUAL_STOREY,
            _ => false,
        };
        if !is_credible {
            return Err(table.fault(&table.rows[1], column, wording::heights_cumulative()));
        }
        working.warn(wording::heights_look_summed());
    }
    match storeys.iter().zip(&table.rows).find(|(storey, _)| !LIKELY_HEIGHTS.contains(&storey.height)) {
        Some((storey, row)) => Err(table.fault(row, column, wording::height_in_metres(storey.height))),
        None => Ok(()),
    }
}
