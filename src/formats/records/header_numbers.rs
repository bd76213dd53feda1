//! Lines of bare numbers above the data: a count, a step, a peak, a date or coordinates.

use super::super::number::parse_bare;
use super::channel::Channel;
use super::grid::Grid;
use super::wording;
use crate::AccelerationUnit;
use crate::series::peak;

/// The most lines of bare numbers that a header may have.
pub(super) const MOST_ROWS: usize = 4;

/// `3001 0.01`, as eqsig and PKPM write it, with PKPM's `m` for an artificial motion.
pub(super) fn count_line(line: &str, stated: &mut Channel) -> bool {
    let words: Vec<&str> = line.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).take(4).collect();
    let ([count, step] | [count, step, "m" | "M"]) = words[..] else { return false };
    let (Ok(count @ 2..), Some(step)) = (count.parse::<usize>(), parse_bare(step)) else { return false };
    if !(1e-4..=0.1).contains(&step) || stated.stated_count.is_some() {
        return false;
    }
    (stated.stated_count, stated.dt, stated.artificial) = (Some(count), Some(step), words.len() == 3);
    if stated.artificial {
        stated.unit = AccelerationUnit::Metre.into();
        stated.working.warn(wording::pkpm_unit());
    }
    true
}

/// Takes the first row off the grid if it is the value of a label that stands alone on the line `above`.
pub(super) fn take_labelled(above: &str, grid: &mut Grid, stated: &mut Channel) {
    let labels = ["峰值", "震级", "震中距", "持时", "特征周期", "magnitude", "duration"];
    let label = above.split(['(', '[']).next().unwrap_or("").trim_matches([' ', '\t', ':', '=']).to_lowercase();
    let stands_alone = !above.contains(|c: char| c.is_ascii_digit()) && labels.contains(&label.as_str());
    if stands_alone && grid.height() > 3 && grid.row(0).len() == 1 {
        stated.working.warn(wording::numbers_in_header(grid.line(1)));
        grid.drop_rows(1);
    }
}

/// Takes the first rows off the grid if they are header, and keeps the count and the step that they give.
/// `given_step` is the user's.
pub(super) fn take(grid: &mut Grid, stated: &mut Channel, given_step: Option<f64>) {
    let counted = (1..=MOST_ROWS).find_map(|rows| Some((rows, count_among(grid, rows, stated.stated_count)?)));
    let rows = match counted {
        Some((rows, _)) => rows.max(rows_out_of_line(grid)),
        None => {
            let rows = rows_out_of_line(grid).max(rows_to_wrong_count(grid));
            rows + usize::from(is_lone_step(grid, rows, given_step))
        }
    };
    let (numbers, data) = grid.values.split_at(grid.start(rows));
    let lone =
        || numbers.iter().find(|&&number| is_count(number) && numbers.len() == rows).map(|&count| count as usize);
    let count = counted.map(|(_, count)| count).or_else(lone);
    // Only beside the right count is a bare number known to be the step.
    let mut steps = numbers.iter().copied().filter(|&number| is_step(number) && !is_peak(number, data));
    let step = steps.next().filter(|_| counted.is_some() && steps.next().is_none());
    let adds_count = count.is_some() && stated.stated_count.is_none();
    if numbers.len() > usize::from(adds_count) + usize::from(step.is_some()) {
        stated.working.warn(wording::numbers_in_header(grid.line(rows)));
    }
    grid.drop_rows(rows);
    // `7 0.1` is an intensity and its acceleration.
    if stated.stated_count.is_some_and(|count| count < 20 && ![grid.height(), grid.values.len()].contains(&count)) {
        stated.dt = None;
    }
    stated.stated_count = stated.stated_count.or(count);
    stated.dt = stated.dt.or(step);
}

fn is_count(number: f64) -> bool {
    number.fract() == 0.0 && number >= 3.0
}

/// A whole number of milliseconds, or of samples a second.
fn is_step(number: f64) -> bool {
    let is_whole = |value: f64| (value - value.round()).abs() < 1e-6;
    (5e-4..=0.1).contains(&number) && (is_whole(1000.0 * number) || is_whole(1.0 / number))
}

fn is_peak(number: f64, data: &[f64]) -> bool {
    (number.abs() / peak(data) - 1.0).abs() < 0.01
}

/// The count of all that follows the first `rows`, if they hold it, or if they follow a line that `stated` it.
fn count_among(grid: &Grid, rows: usize, stated: Option<usize>) -> Option<usize> {
    if grid.height() < rows + 2 || (is_timed(grid) && keeps_time(grid, rows - 1)) {
        return None;
    }
    let (header, data) = grid.values.split_at(grid.start(rows));
    let counts = [grid.height() - rows, data.len()];
    let last_row = grid.row(rows - 1);
    let ends_in_peak = || last_row.len() <= 2 && last_row.iter().any(|&number| is_peak(number, data));
    let Some(at) = header.iter().position(|&number| is_count(number) && counts.contains(&(number as usize))) else {
        return stated.filter(|count| counts.contains(count) && ends_in_peak());
    };
    // Many a count is short by one, so the line after it is header only if it is a step or the peak.
    let ends_in_count = at >= grid.start(rows - 1) && (header.len() == 1 || has_fractions(data));
    (ends_in_count || header.iter().any(|&number| is_step(number)) || ends_in_peak()).then_some(header[at] as usize)
}

fn has_fractions(data: &[f64]) -> bool {
    data.iter().any(|value| value.fract().abs() > 0.0)
}

/// The rows down to a count that is wrong, but alone on its line and far too large for a sample.
fn rows_to_wrong_count(grid: &Grid) -> usize {
    let holds_count = |row: &usize| {
        let &[count] = grid.row(*row) else { return false };
        let data = &grid.values[grid.start(row + 1)..];
        let dwarfs_data = count >= 50.0 && count > 3.0 * peak(data) && has_fractions(data);
        is_count(count) && (*row == 0 && grid.row(1).len() > 1 || dwarfs_data && data.len() > 5)
    };
    (0..2.min(grid.height().saturating_sub(2))).rfind(holds_count).map_or(0, |row| row + 1)
}

/// Whether a row holds only the step that the user gave, and follows a count or precedes a start from rest.
fn is_lone_step(grid: &Grid, row: usize, step: Option<f64>) -> bool {
    let is_alone = grid.height() > row + 2 && step.is_some_and(|step| grid.row(row) == [step]);
    is_alone && (row > 0 || grid.row(row + 1) == [0.0])
}

/// The first rows, as long as they are out of the run of times, or of another width than those below.
fn rows_out_of_line(grid: &Grid) -> usize {
    let Some(body) = grid.height().checked_sub(3).map(|row| row.min(MOST_ROWS)) else { return 0 };
    let timed = is_timed(grid);
    let width = |row: usize| grid.row(row).iter().filter(|value| !value.is_nan()).count();
    // A row with an empty cell is data with a note beside it, or with a hole.
    let is_out = |&row: &usize| match timed {
        _ if width(row) < grid.row(row).len() => false,
        true => !keeps_time(grid, row),
        false => width(row) != width(body) && width(body) == width(body + 1),
    };
    (0..body).take_while(is_out).count()
}

/// Rows below any header that are enough to tell a column of times.
const SAMPLE: std::ops::Range<usize> = MOST_ROWS..MOST_ROWS + 12;

fn is_timed(grid: &Grid) -> bool {
    let time = |row: usize| grid.row(row)[0];
    let last = SAMPLE.end.min(grid.height() - 1);
    let rises = || (SAMPLE.start..last).all(|row| time(row) <= time(row + 1)) && time(SAMPLE.start) < time(last);
    last >= SAMPLE.start + 5 && grid.row(last).len() > 1 && rises() && {
        let gap = (time(last) - time(SAMPLE.start)) / (last - SAMPLE.start) as f64;
        // A record's own rise from rest is not so even.
        (SAMPLE.start..last).all(|row| (time(row + 1) - time(row) - gap).abs() < 0.01 * gap)
    }
}

/// Whether a row of a timed grid has a value, and a time shortly before those of the next rows.
fn keeps_time(grid: &Grid, row: usize) -> bool {
    let time = |row: usize| grid.row(row)[0];
    let shortly = 0.0..=20.0 * (time(SAMPLE.start + 1) - time(SAMPLE.start));
    let precedes = |later: usize| shortly.contains(&(time(later) - time(row)));
    grid.row(row).len() > 1 && precedes(row + 1) && precedes(SAMPLE.start)
}
