//! What the analysis programs' spectrum files say in their keywords and comments.

use super::number::parse_bare;
use super::spectrum_table::{is_value, named_unit};
use super::table::{Column, Dimension, Table, says, words};
use super::wording;
use crate::text::excerpt;
use crate::{AccelerationUnit, Error, Result};

#[derive(Default)]
pub(super) struct Declared {
    pub unit: Option<AccelerationUnit>,
    pub damping: Option<f64>,
    /// Its columns are magnitude, frequency and damping ratio.
    pub is_abaqus: bool,
}

impl Declared {
    pub fn in_title(title: &str) -> Result<Self> {
        let mut declared = Self::default();
        for line in title.lines() {
            if is_of_another_kind(line) {
                return Err(Error::invalid("", wording::not_a_spectral_acceleration(excerpt(line))));
            }
            declared.is_abaqus |= line.starts_with("*spectrum");
            declared.unit = unit_in(line).or(declared.unit);
            declared.damping = damping_in(line).or(declared.damping);
        }
        Ok(declared)
    }
}

/// MIDAS keeps motions, and spectra of velocity and displacement, in files of the same layout.
fn is_of_another_kind(line: &str) -> bool {
    let is_type = says(line, "*type|*unit&type|*spectrum")
        && words(line).any(|word| word.starts_with("vel") || word.starts_with("disp"));
    is_type || line.starts_with("*amplitude") || line.starts_with("*x-axis") && !line.contains("period")
}

fn unit_in(line: &str) -> Option<AccelerationUnit> {
    if line.starts_with("*unit") {
        return words(line).find_map(|word| match word {
            "grav" => Some(AccelerationUnit::G),
            "m" => Some(AccelerationUnit::Metre),
            "cm" => Some(AccelerationUnit::Gal),
            "mm" => Some(AccelerationUnit::Millimetre),
            _ => None,
        });
    }
    if line.starts_with("*spectrum") {
        return line
            .split_whitespace()
            .any(|word| word.trim_end_matches(',') == "type=g")
            .then_some(AccelerationUnit::G);
    }
    // The unit of a figure, as in “peak acceleration 70 gal”, need not be that of the table.
    let has_figure = line.replace("s2", "").replace("^2", "").contains(|c: char| c.is_ascii_digit());
    named_unit(line)
        .filter(|_| !has_figure && (says(line, "单位|unit|units") || line.split(['$', ',', ' ']).any(is_value)))
}

/// As in `damping = 0.02` or 阻尼比 2%. The usual 0.05 needs no saying.
pub(super) fn damping_in(line: &str) -> Option<f64> {
    let (_, rest) = ["damping ratio", "damping", "阻尼比", "ζ"].iter().find_map(|name| line.split_once(name))?;
    let rest = rest.trim_start_matches([' ', '=', ':']);
    let (number, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()));
    let damping = parse_bare(number)? / if after.trim_start().starts_with('%') { 100.0 } else { 1.0 };
    Some(damping).filter(|&damping| damping != 0.05 && damping > 0.0 && damping < 1.0)
}

/// The periods with their values.
pub(super) fn abaqus_points(table: &Table, value: Column) -> Result<Vec<(f64, f64)>> {
    if let Some(row) = table.first_change(2) {
        return Err(table.fault(row, 2, wording::several_dampings()));
    }
    let frequency = table.measure_by_heading(1, Dimension::RATIO, 1.0)?;
    let mut points = Vec::new();
    for row in &table.rows {
        // A frequency of eight digits gives back seven of the period, so that 6 s is 6 s again.
        let period = parse_bare(&format!("{:.6e}", 1.0 / table.positive(row, frequency)?)).unwrap_or(f64::MAX);
        points.push((period, table.positive(row, value)?));
    }
    Ok(points)
}

pub(super) fn abaqus_damping(table: &Table) -> Option<f64> {
    table.try_number(&table.rows[0], 2).filter(|&damping| damping > 0.0)
}
