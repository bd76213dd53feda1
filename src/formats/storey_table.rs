//! A pasted table of the storey model.

use super::storey_rows::{
    StoreyOrder, arrange, force_unit, is_floor, is_weight, looks_like_floors, noted, order_of_floors, weight_unit,
};
use super::table::{Row, Table, is_named, words};
use super::wording;
use crate::building::Storey;
use crate::codes::gb50011::actions::VariableLoad;
use crate::working::Working;
use crate::{Error, Note, Result, limits};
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Floor,
    Weight,
    Dead,
    Live,
    Snow,
    Height,
    Stiffness,
    StiffnessY,
    Flexural,
    Torsional,
    Strength,
    StrengthY,
    Moment,
    Radius,
    EccentricityX,
    EccentricityY,
    WidthX,
    WidthY,
    Weak,
    Transfer,
    Appendage,
}

/// The more particular names come first.
fn column_of(heading: &str) -> Option<Column> {
    use Column::*;
    let named = |names: &[&str]| is_named(heading, names);
    let along_y = words(heading).any(|word| word == "y");
    let pick = |x, y| if along_y { y } else { x };
    Some(match () {
        () if named(&["累", "标高", "比", "elevation", "cumulative", "ratio"]) => return None,
        () if named(&["薄弱", "weak"]) => Weak,
        () if named(&["框支", "转换", "transfer"]) => Transfer,
        () if named(&["出屋面", "突出", "appendage", "penthouse"]) => Appendage,
        () if named(&["受弯承载", "抗弯承载", "屈服弯矩", "moment", "my"]) => Moment,
        () if named(&["抗弯", "弯曲", "flexural", "bending", "ei"]) => Flexural,
        () if named(&["抗扭", "扭转", "torsional", "kt"]) => Torsional,
        () if named(&["ky"]) => StiffnessY,
        () if named(&["刚度", "stiffness", "k", "kx", "ki"]) => pick(Stiffness, StiffnessY),
        () if named(&["vuy"]) => StrengthY,
        () if named(&["承载力", "屈服", "strength", "capacity", "vu", "vux", "vy"]) => pick(Strength, StrengthY),
        () if named(&["半径", "radius", "r"]) => Radius,
        () if named(&["ey"]) => EccentricityY,
        () if named(&["偏心", "eccentricity", "ex"]) => pick(EccentricityX, EccentricityY),
        () if named(&["by", "ly"]) => WidthY,
        () if named(&["边长", "宽", "width", "bx", "lx"]) => pick(WidthX, WidthY),
        () if named(&["恒", "dead"]) => Dead,
        () if named(&["活", "live"]) => Live,
        () if named(&["雪", "snow"]) => Snow,
        () if named(&["高", "height", "h", "hi"]) => Height,
        () if is_weight(heading) => Weight,
        () if is_floor(heading) => Floor,
        () => return None,
    })
}

/// The size in m of the length that a heading names, per force or by itself.
fn length_unit(heading: &str) -> f64 {
    words(heading)
        .find_map(|word| [("mm", 1e-3), ("cm", 1e-2)].into_iter().find(|(name, _)| *name == word))
        .map_or(1.0, |(_, size)| size)
}

/// Reads the columns floor (optional), weight, height, stiffness and strength (optional), or whichever a header names.
pub fn read_storey_table(text: &str, options: StoreyTableOptions) -> Result<StoreyTable> {
    use Column::*;
    let mut table = Table::parse(text, &|heading| column_of(heading).is_some())?;
    limits::at_most("", limits::storeys, table.rows.len(), limits::STOREYS)?;
    let mut working = Working::default();
    let columns: Vec<Option<Column>> = match (table.header.is_empty(), table.width(), looks_like_floors(&table, 0)) {
        (false, ..) => (0..table.header.len()).map(|i| column_of(&table.heading(i))).collect(),
        (true, 4 | 5, true) => [Floor, Weight, Height, Stiffness, Strength].map(Some)[..table.width()].to_vec(),
        (true, 3, _) | (true, 4, false) => [Weight, Height, Stiffness, Strength].map(Some)[..table.width()].to_vec(),
        (true, width, _) => return Err(Error::invalid("", wording::storey_columns(width))),
    };
    let at = |wanted: Column| columns.iter().position(|&column| column == Some(wanted));
    for (i, column) in columns.iter().enumerate().filter(|(i, _)| !table.heading(*i).is_empty()) {
        match column {
            Some(column) if at(*column) != Some(i) => {
                return Err(Error::invalid(
                    "",
                    wording::column_twice(table.header[at(*column).unwrap_or(0)].as_str(), table.header[i].as_str()),
                ));
            }
            None => working.warn(wording::column_unused(crate::text::excerpt(&table.header[i]))),
            Some(_) => {}
        }
    }
    let (Some(weight), Some(height), Some(stiffness)) = (at(Weight).or(at(Dead)), at(Height), at(Stiffness)) else {
        return Err(Error::invalid("", wording::storey_columns(table.width())));
    };
    let unit = |(i, column): (usize, &Option<Column>)| {
        let heading = table.heading(i);
        let (force, length) = (force_unit(&heading), length_unit(&heading));
        match column {
            Some(Weight | Dead | Live | Snow) => weight_unit(&heading, &mut working),
            Some(Stiffness | StiffnessY) => noted(&heading, force / length, &mut working),
            Some(Flexural) => noted(&heading, force * length * length, &mut working),
            Some(Torsional | Moment) => noted(&heading, force * length, &mut working),
            Some(Strength | StrengthY) => noted(&heading, force, &mut working),
            Some(Height | Radius | EccentricityX | EccentricityY | WidthX | WidthY) => {
                noted(&heading, length, &mut working)
            }
            _ => 1.0,
        }
    };
    let units: Vec<f64> = columns.iter().enumerate().map(unit).collect();

    let by_floors = at(Floor).map_or(Ok(None), |column| order_of_floors(&table, column, &mut working))?;
    let ends = [&table.rows[0], &table.rows[table.rows.len() - 1]].map(|row| table.try_number(row, stiffness));
    let order = options.order.or(by_floors).unwrap_or(if ends[0] < ends[1] {
        StoreyOrder::TopFirst
    } else {
        StoreyOrder::BottomFirst
    });
    if options.order.or(by_floors).is_none() && table.rows.len() > 1 {
        working.warn(wording::order_from_stiffness());
    }
    let labels = arrange(&mut table, order, at(Floor));

    let flag = |row: &Row, wanted: Column| at(wanted).map_or(Ok(false), |column| table.flag(row, column));
    let filled = |row: &Row, wanted: Column| at(wanted).filter(|&column| !row.cell(column).is_empty());
    let optional = |row: &Row, wanted: Column| {
        filled(row, wanted).map(|column| Ok(units[column] * table.positive(row, column)?)).transpose()
    };
    let signed = |row: &Row, wanted: Column| {
        filled(row, wanted).map_or(Ok(0.0), |column| Ok(units[column] * table.number(row, column)?))
    };
    let mut storeys = Vec::new();
    for row in &table.rows {
        if !table.header.is_empty() && table.try_number(row, table.header.len()).is_some() {
            return Err(table.fault(row, table.header.len(), wording::more_cells_than_headings()));
        }
        let [weight, own_height, stiffness] =
            [weight, height, stiffness].map(|column| Ok(units[column] * table.positive(row, column)?));
        let storey = Storey {
            strength: optional(row, Strength)?,
            flexural_stiffness: optional(row, Flexural)?,
            moment_strength: optional(row, Moment)?,
            torsional_stiffness: optional(row, Torsional)?,
            stiffness_y: optional(row, StiffnessY)?,
            strength_y: optional(row, StrengthY)?,
            radius: optional(row, Radius)?,
            eccentricity_x: signed(row, EccentricityX)?,
            eccentricity_y: signed(row, EccentricityY)?,
            width_x: optional(row, WidthX)?,
            width_y: optional(row, WidthY)?,
            weak: flag(row, Weak)?,
            transfer: flag(row, Transfer)?,
            appendage: flag(row, Appendage)?,
            ..Storey::new(weight?, own_height?, stiffness?)
        };
        if storey.height > 100.0 {
            return Err(table.fault(row, height, wording::height_in_metres(storey.height)));
        }
        storeys.push(storey);
    }
    if storeys.len() > 3 && storeys.windows(2).all(|pair| pair[1].height > pair[0].height + 2.0) {
        return Err(table.fault(&table.rows[1], height, wording::heights_cumulative()));
    }
    if at(Weight).is_none() {
        let roof = storeys.iter().rposition(|storey| !storey.appendage).unwrap_or(0);
        for (i, (storey, row)) in storeys.iter_mut().zip(&table.rows).enumerate() {
            for (column, kind) in
                [(Live, if i < roof { options.live_load } else { VariableLoad::RoofLive }), (Snow, VariableLoad::Snow)]
            {
                let load = signed(row, column)?;
                if load < 0.0 {
                    return Err(table.fault(row, at(column).unwrap_or(0), wording::cell_not_positive(load)));
                }
                storey.weight += kind.combination_factor() * load;
            }
        }
        working.info(wording::weights_combined(options.live_load.combination_factor()));
    }
    Ok(StoreyTable { storeys, labels, order, notes: working.notes })
}
