//! The rows of headings over a desk file's columns, and what they say of each.

use super::super::number::parse_bare;
use super::artificial;
use super::channel::is_vertical;
use super::dialect::Dialect;
use super::quantity::{has_word, names_acceleration, not_acceleration, other_in_heading};
use super::scan::{clipped, label};
use super::spelling::{bracketed, past, seconds_in};
use super::unit::Unit;
use super::wording;
use crate::{Result, Text};

pub(super) struct Headings<'a> {
    /// The nearest to the data first.
    rows: Vec<Vec<&'a str>>,
    /// The units typed in each column's own cells, in brackets.
    cell_units: Vec<String>,
    /// What the header says above the headings.
    prose_unit: Unit,
    /// What the whole header says, and the cells.
    pub common_unit: Unit,
    pub prose_is_marked: bool,
}

impl<'a> Headings<'a> {
    pub fn of(header: &[&'a str], dialect: &Dialect, width: usize) -> Self {
        let rows: Vec<Vec<&str>> = header.iter().rev().take(3).map_while(|line| row(line, dialect, width)).collect();
        let prose = &header[..header.len() - rows.len()];
        let cell_units: Vec<String> = dialect.units.iter().map(|unit| format!("({unit})")).collect();
        let everything: Vec<&str> = header.iter().copied().chain(cell_units.iter().map(String::as_str)).collect();
        Self {
            common_unit: Unit::stated_in(&everything),
            prose_unit: Unit::stated_in(prose),
            prose_is_marked: prose.iter().any(|line| artificial::is_marked(line)),
            rows,
            cell_units,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Whether each column has its heading, as the columns of a wrapped record have not.
    pub fn name_each_of(&self, width: usize) -> bool {
        self.rows.first().is_some_and(|cells| cells.len() == width)
    }

    /// The cells right above a column, from the top.
    fn own(&self, column: usize) -> String {
        let cells: Vec<&str> = self.rows.iter().rev().filter_map(|cells| cells.get(column).copied()).collect();
        cells.join(" ").trim().to_owned()
    }

    /// All that bears on a column, the nearest first. A merged title stands in the first of its cells.
    fn parts(&self, column: usize) -> Vec<&str> {
        let above = self.rows.iter().filter_map(|cells| cells.iter().take(column + 1).rfind(|cell| !cell.is_empty()));
        self.cell_units.get(column).map(String::as_str).into_iter().chain(above.copied()).collect()
    }

    pub fn other_quantity(&self, column: usize) -> Option<Text> {
        other_in_heading(&self.parts(column))
    }

    /// A column borrows its neighbours' unit only if its heading leaves no doubt that it is one of their kind.
    pub fn unit(&self, column: usize) -> Unit {
        let own = self.own(column);
        let alike = own.is_empty() || is_vertical(&own).is_some() || names_acceleration(&[&own]);
        let unit = Unit::stated_in(&self.parts(column));
        match &self.prose_unit {
            Unit::Scaled(_) => self.prose_unit.clone(),
            prose if alike => unit.or(prose).or(&self.common_unit),
            prose => unit.or(prose),
        }
    }

    pub fn is_marked(&self, column: usize) -> bool {
        self.parts(column).into_iter().any(artificial::is_named_so)
    }

    /// A title merged over a pair of columns stands above its times, the `clock`.
    pub fn component(&self, column: usize, clock: Option<usize>) -> Option<String> {
        let own = Some(self.own(column)).filter(|own| !own.is_empty()).or(clock.map(|clock| self.own(clock)))?;
        label(own.split(['(', '[']).next()?)
    }

    pub fn names_time(&self, column: usize) -> bool {
        let parts = self.parts(column);
        let heading = parts.join(" ").to_lowercase();
        let says_so =
            has_word(&heading, &["time", "时间", "时刻", "時間"]) || past(&heading, &["t(", "t (", "t/"]).is_some();
        (says_so || bracketed(&heading).and_then(seconds_in).is_some()) && !names_acceleration(&parts)
    }

    /// One of the unit of a column of times, in seconds. `None` if it has a unit that we do not know.
    pub fn time_unit(&self, column: usize) -> Result<Option<f64>> {
        if has_word(&self.own(column).to_lowercase(), &["周期", "频率", "period", "frequency", "freq", "hz"]) {
            return Err(not_acceleration(wording::a_spectrum()));
        }
        let heading = self.parts(column).join(" ").to_lowercase();
        let named = heading.split(|c| " ()[]/_:".contains(c)).find_map(seconds_in);
        let is_unknown = bracketed(&heading).is_some_and(|unit| named.is_none() || unit.contains(['0', '×', '*']));
        Ok(named.or(Some(1.0)).filter(|_| !(is_unknown && self.names_time(column))))
    }
}

/// The line's cells, if they are headings for columns of this width.
fn row<'a>(line: &'a str, dialect: &Dialect, width: usize) -> Option<Vec<&'a str>> {
    let mut cells = dialect.headings(line.trim_start_matches(['#', '%']));
    // Tabs typed to align the headings.
    if cells.iter().filter(|cell| !cell.is_empty()).count() == width {
        cells.retain(|cell| !cell.is_empty());
    }
    // Headings past the last numbers stand over remarks, or over columns left empty.
    let starts_with_time = cells.first().is_some_and(|first| has_word(&first.to_lowercase(), &["t", "time", "时间"]));
    let may_run_on = dialect.has_remarks() || (dialect.separator.is_some() && starts_with_time);
    let ends_with_data = cells.iter().skip(width).all(|cell| cell.is_empty());
    let fits = cells.len() > 1 && cells.len() + 1 >= width && (ends_with_data || may_run_on);
    let is_prose = |cell: &&str| {
        let outside_brackets = cell.split(['(', '[']).next().unwrap_or("").to_lowercase();
        cell.contains('=')
            || outside_brackets.contains(':')
            || has_word(&outside_brackets, &["unit", "units", "单位"])
            || outside_brackets == "in"
            || (dialect.separator.is_none() && parse_bare(cell).is_some())
    };
    let is_comment = line.trim_start().starts_with(['$', '*']);
    cells.iter_mut().for_each(|cell| *cell = clipped(cell, 200));
    (fits && !is_comment && !cells.iter().any(is_prose)).then_some(cells)
}
