//! What the columns of a desk file are: times, indices, records, or one record wrapped over them all.

use super::channel::{Channel, add};
use super::grid::Grid;
use super::headings::Headings;
use super::quantity::not_acceleration;
use super::scan::{MOST_CHANNELS, unreadable};
use super::times::even_step;
use super::{RecordLayout, wording};
use crate::motion::{correlation, integrate};
use crate::{Error, ErrorCode, Result, limits};

/// `stated` is what the header says.
pub(super) fn split(
    grid: Grid,
    headings: &Headings,
    stated: &Channel,
    layout: Option<RecordLayout>,
) -> Result<Vec<Channel>> {
    let width = grid.width();
    let complete = !grid.values.iter().any(|value| value.is_nan());
    let whole = Channel { unit: stated.unit.clone().or(&headings.common_unit), ..stated.clone() };
    if width >= 4 && width.is_multiple_of(2) && complete && holds_pairs(&grid.values) {
        let mut channel = whole;
        channel.set_pairs(&grid.values)?;
        return Ok(vec![channel]);
    }
    let table = Table { lengths: grid.lengths(width.min(MOST_CHANNELS)), grid: &grid, headings };
    let clock = if (2..=MOST_CHANNELS).contains(&width) { table.first_clock()? } else { None };
    let named = headings.name_each_of(width);
    // The header's count is that of all the numbers, or of the lines.
    let counted = [(grid.values.len(), RecordLayout::Rows), (grid.height(), RecordLayout::Columns)];
    let by_count = counted.iter().find(|(count, _)| stated.stated_count == Some(*count) && !named);
    let layout = layout.or(by_count.map(|&(_, layout)| layout));
    if clock.is_none() && complete && (width == 1 || is_wrapped(&grid, width, layout, named)?) {
        // Times whose values were lost, or are not numbers.
        if grid.values.len() >= 20 && even_step(&grid.values).is_some() {
            return Err(unreadable(wording::no_data()));
        }
        let mut channel = Channel { values: grid.values, ..whole };
        if width > 1 {
            channel.working.info(wording::read_by_rows());
        }
        return Ok(vec![channel]);
    }
    limits::at_most("", wording::channels, width, MOST_CHANNELS)?;
    table.channels(clock, stated)
}

/// Pairs of time and value, several to a line.
fn holds_pairs(values: &[f64]) -> bool {
    let pairs = values.as_chunks::<2>().0;
    pairs.len() >= 8
        && pairs.windows(2).all(|two| two[1][0] > two[0][0])
        && pairs.windows(2).any(|two| two[1][1] < two[0][1])
}

struct Table<'a> {
    grid: &'a Grid,
    headings: &'a Headings<'a>,
    lengths: Vec<usize>,
}

/// A column of times, or of sample numbers, which give no step.
struct Clock {
    column: usize,
    times: Option<Vec<f64>>,
}

/// A column with no more cells than this, beside far longer ones, holds somebody's notes.
const MOST_STRAY_CELLS: usize = 4;

impl Table<'_> {
    fn column(&self, index: usize) -> Result<Vec<f64>> {
        self.grid.column(index, self.lengths[index])
    }

    /// The column of times that stands first, or else last.
    fn first_clock(&self) -> Result<Option<usize>> {
        let first = self.lengths.iter().position(|&length| length > 0).unwrap_or(0);
        if self.is_clock(first, &self.column(first)?) {
            return Ok(Some(first));
        }
        let last = self.lengths.len() - 1;
        Ok(self.column(last).is_ok_and(|times| times.len() >= 8 && even_step(&times).is_some()).then_some(last))
    }

    /// Whether a column rises but for rounding. One that is headed as times may have faults, to be named later.
    fn is_clock(&self, index: usize, values: &[f64]) -> bool {
        let rising = values.windows(2).filter(|pair| pair[1] > pair[0]).count();
        let falling = values.windows(2).filter(|pair| pair[1] < pair[0]).count();
        if falling * 4 < rising && self.headings.names_time(index) {
            return true;
        }
        let steady = (falling * 50 < values.len() && rising * 5 >= values.len()) || (falling == 0 && rising > 0);
        steady && (values.len() >= 8 || (values[0] >= 0.0 && even_step(values).is_some()))
    }

    fn clock(&self, column: usize, mut times: Vec<f64>) -> Result<Clock> {
        let unit = self.headings.time_unit(column)?;
        let in_a_second = 1.0 / unit.unwrap_or(1.0);
        times.iter_mut().for_each(|time| *time /= in_a_second);
        let are_sample_numbers = times[times.len() - 1] - times[0] >= 0.5 * (times.len() - 1) as f64;
        Ok(Clock { column, times: (unit.is_some() && !are_sample_numbers).then_some(times) })
    }

    fn channels(&self, first_clock: Option<usize>, stated: &Channel) -> Result<Vec<Channel>> {
        let width = self.lengths.len();
        let mut channels = Vec::new();
        let mut clock: Option<Clock> = None;
        let (mut left_out, mut instead) = (Vec::new(), None);
        let mut previous = Vec::new();
        for place in 0..width {
            let index = (first_clock.unwrap_or(0) + place) % width;
            if self.lengths[index] == 0 {
                continue;
            }
            if self.lengths[index] <= MOST_STRAY_CELLS && self.grid.height() > 5 * MOST_STRAY_CELLS {
                left_out.push((index + 1).to_string());
                continue;
            }
            let values = self.column(index)?;
            let other = self.headings.other_quantity(index);
            let is_further_clock = || other.is_none() && self.is_clock(index, &values) && even_step(&values).is_some();
            if first_clock.is_some_and(|first| first == index || is_further_clock()) {
                clock = Some(self.clock(index, values)?);
                previous.clear();
                continue;
            }
            let other = other.or_else(|| is_integral(&values, &previous).then(wording::a_velocity));
            previous.clone_from(&values);
            if other.is_some() {
                left_out.push((index + 1).to_string());
                instead = instead.or(other);
            } else {
                add(&mut channels, self.channel(index, values, clock.as_ref(), stated)?)?;
            }
        }
        if let Some(what) = instead.filter(|_| channels.is_empty()) {
            return Err(not_acceleration(what));
        }
        for channel in channels.iter_mut().filter(|_| !left_out.is_empty()) {
            channel.working.info(wording::columns_left_out(left_out.join(", ")));
        }
        Ok(channels)
    }

    fn channel(&self, index: usize, values: Vec<f64>, clock: Option<&Clock>, stated: &Channel) -> Result<Channel> {
        let mut channel = Channel {
            values,
            unit: self.headings.unit(index).or(&stated.unit),
            component: self.headings.component(index, clock.map(|clock| clock.column)),
            ..stated.clone()
        };
        if self.headings.is_marked(index) {
            channel.mark_artificial();
        }
        let length = channel.values.len();
        match clock.map(|clock| &clock.times) {
            Some(Some(times)) => {
                channel.set_times(&times[..times.len().min(length)])?;
                if times.len() > length && self.lengths.len() == 2 {
                    channel.working.warn(wording::count_disagrees(times.len(), length));
                }
            }
            Some(None) => {}
            None => channel.working.info(wording::read_by_columns()),
        }
        Ok(channel)
    }
}

/// Velocity and displacement often stand beside an acceleration, named or not.
fn is_integral(values: &[f64], previous: &[f64]) -> bool {
    previous.len() == values.len() && values.len() > 50 && correlation(&integrate(previous, 1.0), values) > 0.98
}

/// A record is smooth along its own direction: across the lines if it is wrapped, and down the columns if not.
fn is_wrapped(grid: &Grid, width: usize, layout: Option<RecordLayout>, named: bool) -> Result<bool> {
    if let Some(layout) = layout {
        return Ok(layout == RecordLayout::Rows);
    }
    let rows = grid.height();
    let short = (0..rows - 1).find(|&row| grid.row(row).len() != width);
    let roughness = |stride: usize| {
        (stride..grid.values.len()).map(|i| (grid.values[i] - grid.values[i - stride]).powi(2)).sum::<f64>()
    };
    let (across, down) = (roughness(1), roughness(width));
    match short {
        _ if rows <= 2 && !named => Ok(true),
        Some(_) if named => Ok(false),
        Some(row) => Err(unreadable(wording::ragged(grid.line(row), grid.row(row).len(), width))),
        None if across < 0.6 * down && !named => Ok(true),
        None if down < 0.6 * across || named => Ok(false),
        None if grid.row(rows - 1).len() < width => Ok(true),
        None => Err(Error::new(ErrorCode::Unreadable, "layout", wording::layout_unclear(width))),
    }
}
