//! What all tables of storeys share: labels, the order of the rows, and the units of weight and force.

use super::table::{Table, is_named, words};
use super::wording;
use crate::text::excerpt;
use crate::working::Working;
use crate::{G, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum StoreyOrder {
    BottomFirst,
    TopFirst,
}

pub(super) fn is_floor(heading: &str) -> bool {
    let names = ["层号", "楼层", "层数", "序号", "floor", "storey", "story", "level", "no"];
    (heading == "层" || is_named(heading, &names))
        && !is_weight(heading)
        && !is_named(heading, &["剪", "高", "刚度", "shear", "height", "stiffness", "weak", "薄弱"])
}

pub(super) fn is_weight(heading: &str) -> bool {
    is_named(heading, &["重力", "重量", "自重", "质量", "weight", "mass", "g", "gi", "ge", "gj", "w", "wi"])
        && !is_named(heading, &["比", "累", "σ", "∑", "以上", "ratio", "above", "cumulative", "sum"])
}

/// The size in kN of the unit that a heading names; kN if it names none.
pub(super) fn force_unit(heading: &str) -> f64 {
    let joined = heading.replace("k n", "kn").replace("m n", "mn").replace("千牛", "kn");
    let named = words(&joined).filter_map(|word| match word {
        "kn" => Some(1.0),
        "mn" => Some(1e3),
        "n" => Some(1e-3),
        "t" | "tf" | "ton" | "tons" | "tonne" | "tonnes" => Some(G),
        "kg" => Some(G / 1e3),
        _ => None,
    });
    let power = [
        ("10^3", 1e3),
        ("10³", 1e3),
        ("10^4", 1e4),
        ("10⁴", 1e4),
        ("万", 1e4),
        ("10^5", 1e5),
        ("10⁵", 1e5),
        ("10^6", 1e6),
        ("10⁶", 1e6),
    ];
    named.last().unwrap_or(if heading.contains('吨') { G } else { 1.0 })
        * power.iter().find(|(mark, _)| heading.contains(mark)).map_or(1.0, |(_, size)| *size)
}

/// Like [`force_unit`], but a mass with no unit is in tonnes, as SATWE and YJK print it.
pub(super) fn weight_unit(heading: &str, working: &mut Working) -> f64 {
    let mut size = force_unit(heading);
    if size == 1.0 && is_named(heading, &["质量", "mass"]) && !words(heading).any(|word| word == "kn") {
        working.warn(wording::mass_taken_as_tonnes());
        size = G;
    }
    noted(heading, size, working)
}

/// Says that a column is converted, unless its unit is the usual one.
pub(super) fn noted(heading: &str, size: f64, working: &mut Working) -> f64 {
    if size != 1.0 {
        working.info(wording::converted(excerpt(heading), size));
    }
    size
}

/// The floor's number in a label such as `12`, `12F` or `第12层`; negative for `B2`.
fn floor_number(label: &str) -> Option<f64> {
    let digits = label.trim_matches(|c: char| !c.is_ascii_digit());
    let below = label.starts_with(['B', 'b', '-']) || label.contains("地下");
    digits.parse::<f64>().ok().map(|number| if below { -number } else { number })
}

/// Whether a column holds labels rather than quantities: text, or whole numbers that count up or down by one.
pub(super) fn looks_like_floors(table: &Table, column: usize) -> bool {
    let Some(numbers) = table.rows.iter().map(|row| table.try_number(row, column)).collect::<Option<Vec<f64>>>() else {
        let labels =
            table.rows.iter().filter(|row| table.try_number(row, column).is_none_or(|number| number.abs() <= 500.0));
        return labels.count() == table.rows.len();
    };
    let counting = numbers.windows(2).filter(|pair| (pair[1] - pair[0]).abs() == 1.0).count();
    numbers.iter().all(|number| number.fract() == 0.0 && number.abs() <= 500.0) && 2 * counting + 1 >= numbers.len()
}

/// The order that the floor labels show. Repeated or jumbled floors, as several towers give, are refused.
pub(super) fn order_of_floors(table: &Table, column: usize, working: &mut Working) -> Result<Option<StoreyOrder>> {
    let floors: Vec<_> = table.rows.iter().filter_map(|row| Some((row, floor_number(row.cell(column))?))).collect();
    let [(_, first), .., (_, last)] = floors[..] else { return Ok(None) };
    if floors.iter().any(|(_, number)| *number < 0.0) {
        working.warn(wording::has_basements());
    }
    for pair in floors.windows(2) {
        let ((before, from), (row, to)) = (pair[0], pair[1]);
        if (to - from) * (last - first) < 0.0 || before.cell(column) == row.cell(column) {
            return Err(table.fault(row, column, wording::floors_jumbled(excerpt(row.cell(column)))));
        }
        if (to - from).abs() > 1.0 && from * to > 0.0 && floors.len() == table.rows.len() {
            working.warn(wording::floors_skip(from, to));
        }
    }
    Ok(Some(if last > first { StoreyOrder::BottomFirst } else { StoreyOrder::TopFirst }))
}

/// Puts the rows bottom first, and returns their labels.
pub(super) fn arrange(table: &mut Table, order: StoreyOrder, floor: Option<usize>) -> Vec<String> {
    if order == StoreyOrder::TopFirst {
        table.rows.reverse();
    }
    table
        .rows
        .iter()
        .zip(1..)
        .map(|(row, number): (_, usize)| floor.map_or(number.to_string(), |column| excerpt(row.cell(column))))
        .collect()
}
