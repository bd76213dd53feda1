//! What one cell holds.

use super::super::number::{self, Comma};
use super::names::is_one_of;
use super::unit::Unit;

/// The number in a cell and the unit after it, as in `950 t`, `6.1×10^5` or `127.02( 11.91%)`.
pub(super) fn figure(cell: &str, comma: Comma) -> Option<(f64, Unit)> {
    // The programs print a ratio or a remark in brackets after a figure.
    let remark =
        cell.split_once('(').filter(|(_, rest)| rest.ends_with("%)") && rest.len() > 2 || rest.starts_with('>'));
    let cell = remark.map_or(cell, |(figure, _)| figure.trim_end());
    if let Some(value) = number::parse(cell, comma) {
        return Some((value, if cell.ends_with('%') { Unit::FRACTION } else { Unit::NONE }));
    }
    let is_exponent = |rest: &str| {
        rest.strip_prefix(['e', 'E'])
            .is_some_and(|power| power.starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c)))
    };
    let (end, _) = cell
        .char_indices()
        .find(|&(at, c)| !(c.is_ascii_digit() || " .,+-".contains(c) || is_exponent(&cell[at..])))?;
    Some((number::parse(&cell[..end], comma)?, Unit::of_text(&cell[end..])?))
}

pub(crate) fn flag(cell: &str) -> Option<bool> {
    let cell = cell.to_lowercase();
    if is_one_of(&cell, "1|y|yes|true|weak|*|是|√|✓|薄弱|薄弱层|1.15|1.25") {
        return Some(true);
    }
    is_one_of(&cell, "|0|1.0|1.00|n|no|false|-|—|否").then_some(false)
}

/// The two ends of `0~2.5`, `2-5` or `3 to 8`.
pub(crate) fn range(cell: &str) -> Option<(&str, &str)> {
    let (from, to) = ["~", "〜", "—", "-", "至", "到", " to "].iter().find_map(|mark| cell.split_once(mark))?;
    let ends = (from.trim(), to.trim_start_matches(['-', '—']).trim());
    let is_number = |end: &str| end.starts_with(|c: char| c.is_ascii_digit()) && !end.ends_with(['e', 'E']);
    (is_number(ends.0) && is_number(ends.1)).then_some(ends)
}
