//! What the columns of a desk file are: times, indices, records, or one record wrapped over them all.

use super::super::table::is_named;
use super::channel::{Channel, even_step};
use super::scan::{has, label, not_acceleration, require_acceleration, unreadable};
use super::{RecordLayout, prose, wording};
use crate::motion::{correlation, integrate};
use crate::{Error, ErrorCode, Result, limits};

pub(super) const MOST_CHANNELS: usize = 500;
const MOST_VALUES: usize = 5 * limits::SAMPLES;

/// Rows of numbers, with NaN for an empty cell.
#[derive(Default)]
pub(super) struct Grid {
    pub values: Vec<f64>,
    /// Each row's line number, and where it ends in `values`.
    pub rows: Vec<(u32, u32)>,
}

impl Grid {
    /// Makes a row of the values added since the last, if there are any.
    pub fn end_row(&mut self, line: usize) -> Result<bool> {
        limits::at_most("", wording::numbers, self.values.len(), MOST_VALUES)?;
        limits::at_most("", limits::samples, self.rows.len().saturating_sub(1), limits::SAMPLES)?;
        let filled = self.values.len() > self.rows.last().map_or(0, |row| row.1 as usize);
        if filled {
            self.rows.push((line as u32, self.values.len() as u32));
        }
        Ok(filled)
    }

    pub fn row(&self, index: usize) -> &[f64] {
        let start = index.checked_sub(1).map_or(0, |before| self.rows[before].1);
        &self.values[start as usize..self.rows[index].1 as usize]
    }

    pub fn drop_rows(&mut self, count: usize) {
        let end = self.rows[count - 1].1;
        self.values.drain(..end as usize);
        self.rows.drain(..count);
        self.rows.iter_mut().for_each(|row| row.1 -= end);
    }

    /// A column down to its last filled cell. It may end early, but not have holes.
    fn column(&self, index: usize) -> Result<Vec<f64>> {
        let cell = |row: usize| self.row(row).get(index).copied().filter(|value| !value.is_nan());
        let values: Vec<f64> = (0..self.rows.len()).map_while(cell).collect();
        match (values.len()..self.rows.len()).any(|row| cell(row).is_some()) {
            true => Err(unreadable(wording::hole(self.rows[values.len()].0 as usize, index + 1))),
            false => Ok(values),
        }
    }
}

/// Whether a column could be times: it starts near zero, and rises but for rounding.
fn rises(column: &[f64]) -> bool {
    let rising = column.windows(2).filter(|pair| pair[1] > pair[0]).count();
    let falling = column.windows(2).filter(|pair| pair[1] < pair[0]).count();
    column.len() >= 2
        && falling * 50 < column.len()
        && rising * 5 >= column.len()
        && (column.len() >= 8 || (column[0] >= 0.0 && even_step(column).is_some()))
}

/// `headings` are the last lines of the header as cells, nearest first. `stated` is what the header says.
pub(super) fn split(
    grid: Grid,
    headings: &[Vec<&str>],
    stated: &Channel,
    layout: Option<RecordLayout>,
) -> Result<Vec<Channel>> {
    let width = (0..grid.rows.len()).map(|row| grid.row(row).len()).max().unwrap_or(0);
    let complete = !grid.values.iter().any(|value| value.is_nan());
    // Pairs of time and value, several to a line.
    if width >= 4 && width % 2 == 0 && complete {
        let (times, values): (Vec<f64>, Vec<f64>) =
            grid.values.as_chunks::<2>().0.iter().map(|&[time, value]| (time, value)).unzip();
        if times.len() >= 8
            && times.windows(2).all(|pair| pair[1] > pair[0])
            && values.windows(2).any(|pair| pair[1] < pair[0])
        {
            let mut channel = Channel { values, ..stated.clone() };
            channel.set_times(&times)?;
            return Ok(vec![channel]);
        }
    }
    let first = (0..width.min(MOST_CHANNELS))
        .find_map(|index| grid.column(index).map(|column| (!column.is_empty()).then_some(column)).transpose());
    let times_first = first.transpose()?.is_some_and(|column| rises(&column)) && width > 1;
    let times_last = !times_first
        && width > 1
        && grid.column(width - 1).is_ok_and(|column| column.len() >= 8 && even_step(&column).is_some());
    let timed = times_first || times_last;
    let named = headings.first().is_some_and(|cells| cells.len() == width) && width > 1;
    if !timed && complete && (width == 1 || is_wrapped(&grid, width, layout, named)?) {
        let mut channel = Channel { values: grid.values, ..stated.clone() };
        if width > 1 {
            channel.working.info(wording::read_by_rows());
        }
        return Ok(vec![channel]);
    }

    limits::at_most("", wording::channels, width, MOST_CHANNELS)?;
    let heading = |index: usize| -> String {
        let fitting = headings.iter().take_while(|cells| {
            cells.len() > 1 && cells.len() + 1 >= width && cells.iter().skip(width).all(|cell| cell.is_empty())
        });
        let mut parts: Vec<&str> = fitting.filter_map(|cells| cells.get(index).copied()).collect();
        parts.reverse();
        parts.join(" ")
    };
    let mut channels: Vec<Channel> = Vec::new();
    let mut clock: Option<Clock> = None;
    let mut left_out = None;
    let mut previous: Vec<f64> = Vec::new();
    for place in 0..width {
        let index = if times_last { (place + width - 1) % width } else { place };
        let (values, name) = (grid.column(index)?, heading(index));
        if values.is_empty() {
            continue;
        }
        let refusal = require_acceleration(&name).err().or_else(|| {
            is_named(&name.to_lowercase(), &["vel", "disp", "dis"]).then(|| not_acceleration(wording::a_velocity()))
        });
        if timed
            && place + 1 < width
            && refusal.is_none()
            && rises(&values)
            && (clock.is_none() || even_step(&values).is_some())
        {
            clock = Some(Clock::new(values, name)?);
            previous.clear();
            continue;
        }
        // Velocity and displacement often stand beside an acceleration, named or not.
        let integrated = previous.len() == values.len()
            && values.len() > 50
            && correlation(&integrate(&previous, 1.0), &values) > 0.98;
        previous.clone_from(&values);
        if refusal.is_some() || integrated {
            left_out = left_out.or(refusal).or(Some(not_acceleration(wording::a_velocity())));
            continue;
        }
        // A title merged over a pair of columns stands above its times.
        let title = clock.as_ref().map(|clock| clock.title.as_str()).filter(|_| name.trim().is_empty());
        let component = label(title.unwrap_or(&name).split(['(', '[']).next().unwrap_or(""));
        let mut channel = Channel { values, unit: prose::unit(&[&name]).or(stated.unit), component, ..stated.clone() };
        if let Some(times) = clock.as_ref().and_then(|clock| clock.times.as_ref()) {
            channel.set_times(&times[..times.len().min(channel.values.len())])?;
            if times.len() > channel.values.len() && width == 2 {
                channel.working.warn(wording::count_disagrees(times.len(), channel.values.len()));
            }
        }
        if !timed {
            channel.working.info(wording::read_by_columns());
        }
        channels.push(channel);
    }
    match left_out {
        Some(refusal) if channels.is_empty() => return Err(refusal),
        Some(_) => channels.iter_mut().for_each(|channel| channel.working.info(wording::columns_left_out())),
        None => {}
    }
    Ok(channels)
}

/// A column of times, or of sample numbers, which give no step.
struct Clock {
    times: Option<Vec<f64>>,
    title: String,
}

impl Clock {
    fn new(mut times: Vec<f64>, title: String) -> Result<Self> {
        let lower = title.to_lowercase();
        if is_named(&lower, &["周期", "频率", "period", "frequency", "freq", "hz"]) {
            return Err(not_acceleration(wording::a_spectrum()));
        }
        if has(&title, "毫秒") || super::super::table::words(&lower).any(|word| word == "ms") {
            times.iter_mut().for_each(|time| *time /= 1000.0);
        }
        let in_seconds = times[times.len() - 1] - times[0] < 0.5 * (times.len() - 1) as f64;
        Ok(Self { times: in_seconds.then_some(times), title })
    }
}

/// A record is smooth along its own direction: across the lines if it is wrapped, and down the columns if not.
fn is_wrapped(grid: &Grid, width: usize, layout: Option<RecordLayout>, named: bool) -> Result<bool> {
    if let Some(layout) = layout {
        return Ok(layout == RecordLayout::Rows);
    }
    let rows = grid.rows.len();
    let short = (0..rows - 1).find(|&row| grid.row(row).len() != width);
    let roughness = |stride: usize| {
        (stride..grid.values.len()).map(|i| (grid.values[i] - grid.values[i - stride]).powi(2)).sum::<f64>()
    };
    let (across, down) = (roughness(1), roughness(width));
    match short {
        _ if rows <= 2 && !named => Ok(true),
        Some(_) if named => Ok(false),
        Some(row) => Err(unreadable(wording::ragged(grid.rows[row].0 as usize, grid.row(row).len(), width))),
        None if across < 0.6 * down && !named => Ok(true),
        None if down < 0.6 * across || named => Ok(false),
        None if grid.row(rows - 1).len() < width => Ok(true),
        None => Err(Error::new(ErrorCode::Unreadable, "layout", wording::layout_unclear(width))),
    }
}
