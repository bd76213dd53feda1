//! Desk files: prose, perhaps a line with the count, then numbers in one or many columns.

use super::super::number::{self, Comma};
use super::super::table::separator;
use super::channel::Channel;
use super::columns::{self, Grid};
use super::scan::{
    Source, bad_line, clipped, has, leading_number, looks_damaged, not_acceleration, require_acceleration,
    split_touching, unreadable,
};
use super::{ReadOptions, prose, wording};
use crate::series::peak;
use crate::{AccelerationUnit, Result, limits};

/// How the cells of a line are parted, and how a number in them is spelt.
#[derive(Clone, Copy)]
struct Dialect {
    separator: Option<char>,
    comma: Comma,
    /// A bit for each column that holds words and never a number.
    remarks: u64,
}

impl Dialect {
    fn of(source: &Source) -> Self {
        // Past any header, in all but the shortest files.
        let sample: Vec<&str> = source.lines().take(400).map(|(_, line)| clipped(line, 2000)).collect();
        let data =
            || sample[sample.len() / 2..].iter().copied().filter(|line| line.contains(|c: char| c.is_ascii_digit()));
        let mut separator = separator(data()).map(char::from);
        // One column of `0,125` is not two of whole numbers: those would have a sign in the second.
        let decimal = |line: &str| {
            !line.contains('.')
                && line
                    .trim()
                    .split_once(',')
                    .is_none_or(|(_, rest)| rest.starts_with(|c: char| c.is_ascii_digit()) && !rest.contains(','))
        };
        if separator == Some(',') && data().all(decimal) {
            separator = None;
        }
        let mut dialect = Self { separator, comma: Comma::Thousands, remarks: 0 };
        dialect.comma = Comma::among(data().flat_map(|line| dialect.cells(line)));
        let (mut worded, mut numeric) = ([0; 64], [0; 64]);
        for (column, cell) in
            data().flat_map(|line| dialect.cells(line).take(64).enumerate()).filter(|(_, cell)| !cell.is_empty())
        {
            (if number::parse(cell, dialect.comma).is_some() { &mut numeric } else { &mut worded })[column] += 1;
        }
        if separator.is_some() && numeric.iter().any(|&count| count >= 4) {
            dialect.remarks = (0..64)
                .filter(|&column| worded[column] > 0 && numeric[column] == 0)
                .fold(0, |bits, column| bits | 1 << column);
        }
        dialect
    }

    fn cells(self, line: &str) -> impl Iterator<Item = &str> {
        let parts = line.split(move |c: char| self.separator.map_or(c.is_whitespace(), |separator| c == separator));
        parts
            .map(|cell| cell.trim().trim_matches('"').trim())
            .filter(move |cell| self.separator.is_some() || !cell.is_empty())
    }

    /// Whether a line is decimals but for one cell in which a decimal has a word beside it.
    fn is_spoilt_row(self, line: &str) -> bool {
        let cells = || self.cells(line).take(100);
        let decimals = cells().filter(|cell| cell.contains('.') && number::parse_bare(cell).is_some()).count();
        decimals > 0
            && decimals + 1 == cells().count()
            && cells().all(|cell| {
                cell.contains('.')
                    && cell.contains(|c: char| c.is_ascii_digit())
                    && cell.len() < 20
                    && !cell.contains([':', '='])
            })
    }

    /// Appends a line's numbers, with NaN for an empty cell, if it holds nothing else.
    fn read(self, line: &str, values: &mut Vec<f64>) -> bool {
        let start = values.len();
        let mut cells = self.cells(line).take(2 * limits::SAMPLES + 1).enumerate();
        let numeric = cells.all(|(column, cell)| {
            let cell = if column < 64 && self.remarks >> column & 1 == 1 { "" } else { cell };
            let before = values.len();
            if !cell.is_empty() && split_touching(cell, values).is_some() {
                return true;
            }
            values.truncate(before);
            let value = if cell.is_empty() {
                Some(f64::NAN)
            } else {
                number::parse(cell, self.comma).filter(|_| !cell.contains(['%', ' ']))
            };
            values.extend(value);
            value.is_some()
        });
        let filled = if numeric {
            values[start..].iter().rposition(|value| !value.is_nan()).map_or(0, |last| last + 1)
        } else {
            0
        };
        values.truncate(start + filled);
        numeric
    }
}

/// The most lines of bare numbers that a header may have before its last line of prose.
const HEADER_NUMBERS: usize = 4;

pub(super) fn read(source: &Source, options: &ReadOptions) -> Result<Vec<Channel>> {
    let dialect = Dialect::of(source);
    let mut header: Vec<&str> = Vec::new();
    let mut grid = Grid::default();
    let mut stated = Channel::default();
    let mut closing: Option<(usize, &str)> = None;
    for (number, line) in source.lines() {
        if grid.rows.is_empty() && count_line(line, &mut stated) {
            continue;
        }
        if dialect.read(line, &mut grid.values) {
            if grid.end_row(number)?
                && let Some((number, line)) = closing
            {
                return Err(bad_line(number, line));
            }
        } else if looks_damaged(line)
            || dialect.is_spoilt_row(line)
            || (!grid.rows.is_empty()
                && dialect
                    .cells(line)
                    .next()
                    .is_some_and(|cell| cell.contains('.') && number::parse_bare(cell).is_some()))
        {
            return Err(bad_line(number, line));
        } else if grid.rows.len() > HEADER_NUMBERS || (!grid.rows.is_empty() && !line.contains(char::is_alphabetic)) {
            closing = closing.or(Some((number, line)));
        } else {
            if !grid.rows.is_empty() {
                stated.working.warn(wording::numbers_in_header(number));
            }
            grid = Grid::default();
            header.push(clipped(line, 4000));
            limits::at_most("", wording::header_lines, header.len(), 2000)?;
        }
    }
    if grid.values.len() < 2 {
        return Err(unreadable(wording::no_data()));
    }
    take_count(&mut grid, &mut stated);
    stated.dt = stated.dt.or(prose::step(&header));
    stated.stated_count = stated.stated_count.or(prose::count(&header));

    let is_heading = |line: &&&str| !line.trim_start().starts_with(['$', '*']);
    let headings: Vec<Vec<&str>> = header
        .iter()
        .rev()
        .take(3)
        .take_while(is_heading)
        .map(|line| dialect.cells(line.trim_start_matches(['#', '%'])).collect())
        .collect();
    let mut channels = columns::split(grid, &headings, &stated, options.layout)?;
    refuse_other_quantities(&header, &channels, options)?;
    for channel in &mut channels {
        channel.unit = channel.unit.or(prose::unit(&header));
        read_own_name(options.name.as_deref().unwrap_or(""), channel);
    }
    if let ([channel], Some((value, unit))) = (&mut channels[..], prose::peak(&header)) {
        // A peak with a unit tells the data's unit only if the data have that peak.
        if (value.abs() / peak(&channel.values) - 1.0).abs() < 0.01 {
            channel.unit = channel.unit.or(unit);
        }
        channel.stated_peak =
            Some(value * unit.zip(channel.unit).map_or(1.0, |(stated, own)| stated.size() / own.size()));
    }
    Ok(channels)
}

/// `3001 0.01`, as eqsig and PKPM write it, with PKPM's `m` for an artificial motion.
fn count_line(line: &str, stated: &mut Channel) -> bool {
    let words: Vec<&str> = line.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).take(4).collect();
    let ([count, step] | [count, step, "m" | "M"]) = words[..] else { return false };
    let (Ok(count @ 2..), Some(step)) = (count.parse::<usize>(), number::parse_bare(step)) else { return false };
    if !(1e-4..=0.1).contains(&step) || stated.stated_count.is_some() {
        return false;
    }
    (stated.stated_count, stated.dt, stated.artificial) = (Some(count), Some(step), words.len() == 3);
    if stated.artificial {
        stated.unit = Some(AccelerationUnit::Metre);
        stated.working.warn(wording::pkpm_unit());
    }
    true
}

/// A first line that holds the count alone, and a second that holds the step alone.
fn take_count(grid: &mut Grid, stated: &mut Channel) {
    let &[count] = grid.row(0) else { return };
    let (rows, values) = (grid.rows.len() - 1, grid.values.len() - 1);
    if count.fract() != 0.0 || count < 3.0 || rows < 2 || stated.stated_count.is_some() {
        return;
    }
    let step = matches!(grid.row(1), &[step] if (1e-4..=0.1).contains(&step))
        && ([rows - 1, values - 1].contains(&(count as usize)));
    let matches = [rows, values].contains(&(count as usize));
    let stands_out = grid.row(1).len() > 1
        || (count > 3.0 * peak(&grid.values[1..])
            && count >= 50.0
            && grid.values.iter().any(|value| value.fract() != 0.0));
    if step {
        stated.dt = Some(grid.row(1)[0]);
    }
    if step || matches || stands_out {
        stated.stated_count = Some(count as usize);
        grid.drop_rows(1 + usize::from(step));
    }
}

fn refuse_other_quantities(header: &[&str], channels: &[Channel], options: &ReadOptions) -> Result<()> {
    let says = |words: &[&str]| header.iter().any(|line| words.iter().any(|word| has(line, word)));
    let positive = channels
        .iter()
        .all(|channel| channel.values.len() >= 4 && channel.values[1..].iter().all(|&value| value > 0.0));
    let spectral = says(&["period", "周期", "spectr", "反应谱", "frequency", "影响系数"]);
    if positive && (spectral || channels.iter().all(|channel| channel.dt.is_some())) && !says(&["time", "时间"]) {
        return Err(not_acceleration(wording::a_spectrum()));
    }
    if says(&["acc", "加速度"])
        || prose::unit(header).is_some()
        || channels.iter().any(|channel| channel.unit.is_some())
    {
        return Ok(());
    }
    // A record's header may well speak of the spectrum that it was chosen for.
    header.iter().try_for_each(|line| {
        require_acceleration(
            &line
                .to_lowercase()
                .replace("spectr", "")
                .replace("反应谱", "")
                .replace("wave velocity", "")
                .replace("cm/s", "velocity"),
        )
    })?;
    let name = options.name.as_deref().unwrap_or("").to_lowercase();
    match name.rsplit('.').next() {
        Some("vt2" | "vel") => Err(not_acceleration(wording::a_velocity())),
        Some("dt2" | "dis" | "disp") => Err(not_acceleration(wording::a_displacement())),
        _ => Ok(()),
    }
}

/// Our own bare columns are saved as `…_dt0.01s_mps2.txt`. No other name is trusted.
fn read_own_name(name: &str, channel: &mut Channel) {
    let own = name
        .rsplit_once("_dt")
        .and_then(|(_, rest)| leading_number(rest))
        .filter(|(_, rest)| rest.starts_with("s_mps2"));
    if let (Some((step, _)), None, None) = (own, channel.dt, channel.unit) {
        (channel.dt, channel.unit) = (Some(step), Some(AccelerationUnit::Metre));
        channel.working.info(wording::from_own_name(step));
    }
}
