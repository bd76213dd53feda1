//! The tables that SATWE and YJK print, pasted as they stand, one after another.
//!
//! Each function answers `None` unless the text has a header just as the programs print it. One that a user has added
//! columns to is a table like any other.

use super::super::decode::plain;
use super::super::table::{Row, Table};
use super::listing::{Listing, Place};
use super::towers::is_printed_ratio;
use super::wmass::{self, Facts};
use super::{WEIGHT_OF_A_TONNE, wording, wzq};
use crate::building::{Mode, sums_from_top};
use crate::text::percent;
use crate::working::Working;
use crate::{Error, Result, Text, limits};

/// How a printed header starts and ends, without its spaces.
type Header = (&'static str, &'static str);

const MASSES: Header = ("层号塔号质心X质心Y质心Z恒载质量", "质量比");
const HEIGHTS: [Header; 2] = [("层号(标准层号)塔号", "层高累计高度"), ("层号塔号梁数柱数", "层高(m)累计高度(m)")];
const STIFFNESSES: [Header; 2] = [("FloorNo.", ""), ("层号塔号层高(m)X向刚度(kN/m)Y向刚度(kN/m)上部重量", "Y系数")];
const SHEARS: [Header; 2] = [("FloorTowerFxVx(", "StaticFx"), ("FloorTowerFyVy(", "StaticFy")];
const PERIODS: [Header; 3] = [
    ("振型号周期转角平动系数", "扭转系数"),
    ("振型号周期转角平动系数", "扭转系数(Z)"),
    ("振型号周期转角平动系数", "(强制刚性楼板模型)"),
];

/// The lines that hold one of the headers.
fn headed(listing: &Listing, headers: &[Header]) -> Vec<usize> {
    let is_header = |line: &str| {
        let squeezed = line.replace([' ', '\t'], "");
        headers.iter().any(|(start, end)| squeezed.starts_with(start) && squeezed.ends_with(end))
    };
    (0..listing.lines.len()).filter(|&at| is_header(listing.lines[at].1)).collect()
}

fn read_printed<T>(text: &str, headers: &[Header], read: impl FnOnce(&Listing) -> Result<T>) -> Result<Option<T>> {
    limits::table_size(text.len())?;
    let text = plain(text);
    let listing = Listing::new(wording::pasted_text(), &text)?;
    if headed(&listing, headers).is_empty() { Ok(None) } else { read(&listing).map(Some) }
}

fn lacking(what: Text) -> Error {
    Error::invalid("", wording::paste_lacks(what))
}

/// Periods and mass ratios.
pub(in crate::formats) fn modes(text: &str, working: &mut Working) -> Result<Option<Vec<Mode>>> {
    read_printed(text, &PERIODS, |listing| {
        if headed(listing, &PERIODS[..2]).len() > 1 {
            return Err(Error::invalid("", wording::pasted_twice()));
        }
        if headed(listing, &PERIODS[..2]).is_empty() {
            working.warn(wording::rigid_floor_periods());
        }
        wzq::modes(listing, working, &|axis| lacking(wording::printed_mass_ratios(axis)))
    })
}

/// Masses, heights and stiffnesses, with strengths if they are there.
pub(in crate::formats) fn storeys(text: &str, working: &mut Working) -> Result<Option<Table>> {
    read_printed(text, &[&[MASSES], &HEIGHTS[..], &STIFFNESSES].concat(), |listing| {
        let facts = one_tower(listing)?;
        let heights = lowest_with(&facts, |facts| facts.height, wording::printed_heights)?;
        let stiffnesses = lowest_with(&facts, |facts| facts.stiffness[0], wording::printed_stiffnesses)?;
        let lowest = lowest_floor(listing, &facts, heights.max(stiffnesses), working)?;
        let row = |(floor, facts): &(usize, Facts)| {
            let ([kx, ky], [vx, vy]) = (facts.stiffness, facts.strength);
            row(*floor, facts, &[facts.mass, facts.height, kx, ky, vx, vy])
        };
        working.info(wording::masses_added());
        let rows = facts.iter().filter(|(floor, _)| *floor >= lowest).map(row).collect();
        Ok(table("Floor|weak|Mass (t)|h|Kx|Ky|Vu|Vuy", rows))
    })
}

/// Masses and the shears of one direction or both.
pub(in crate::formats) fn shears(text: &str, working: &mut Working) -> Result<Option<Table>> {
    read_printed(text, &[&[MASSES], &SHEARS[..]].concat(), |listing| {
        let facts = one_tower(listing)?;
        let (mut header, mut columns) = (String::from("Floor|weak|G"), Vec::new());
        for (printed, name) in SHEARS.into_iter().zip(["|Vx", "|Vy"]) {
            if let Some(at) = once(listing, printed)? {
                header += name;
                columns.push(checked_shears(listing, at, &facts)?);
            }
        }
        let shared = columns.iter().map(Vec::len).min().ok_or_else(|| lacking(wording::printed_shears()))?;
        let lowest = lowest_floor(listing, &facts, facts[facts.len() - shared].0, working)?;
        let row = |(below_top, (floor, facts)): (usize, &(usize, Facts))| {
            let shears = columns.iter().map(|shears| shears.get(below_top).copied());
            row(*floor, facts, &[weight(facts)].into_iter().chain(shears).collect::<Vec<_>>())
        };
        working.info(wording::weights(WEIGHT_OF_A_TONNE));
        let rows = facts.iter().rev().take_while(|(floor, _)| *floor >= lowest).enumerate().map(row).collect();
        Ok(table(&header, rows))
    })
}

fn weight(facts: &Facts) -> Option<f64> {
    facts.mass.map(|mass| WEIGHT_OF_A_TONNE * mass)
}

fn row(floor: usize, facts: &Facts, values: &[Option<f64>]) -> Row {
    let labels = [floor.to_string(), String::from(if facts.weak { "*" } else { "" })];
    let figures = values.iter().map(|value| value.map_or(String::new(), |value| value.to_string()));
    Row::new(facts.line, labels.into_iter().chain(figures).collect())
}

fn table(header: &str, rows: Vec<Row>) -> Table {
    Table::new(header.split('|').map(str::to_owned).collect(), rows)
}

fn once(listing: &Listing, header: Header) -> Result<Option<usize>> {
    match headed(listing, &[header])[..] {
        [_, _, ..] => Err(Error::invalid("", wording::pasted_twice())),
        ref found => Ok(found.first().copied()),
    }
}

/// What is known of each floor that has a mass, from the bottom. It is never empty.
fn one_tower(listing: &Listing) -> Result<Vec<(usize, Facts)>> {
    once(listing, MASSES)?.ok_or_else(|| lacking(wording::printed_masses()))?;
    HEIGHTS.into_iter().try_for_each(|header| once(listing, header).map(drop))?;
    let places: Vec<(Place, Facts)> = wmass::storeys(listing)?.into_iter().collect();
    let &((_, tower), _) = places.first().ok_or_else(|| lacking(wording::printed_masses()))?;
    if places.iter().any(|(place, _)| place.1 != tower) {
        return Err(Error::invalid("", wording::pasted_towers()));
    }
    // Only the lowest floors may be missing, since users take the basements out.
    let lowest = places.iter().position(|(_, facts)| facts.mass.is_some()).unwrap_or(0);
    if let Some(((floor, _), _)) = places[lowest..].iter().find(|(_, facts)| facts.mass.is_none()) {
        return Err(Error::invalid("", wording::floor_lacks(*floor, wording::printed_masses())));
    }
    Ok(places[lowest..].iter().map(|&((floor, _), facts)| (floor, facts)).collect())
}

/// The lowest floor that has a value. Every floor above it must have one too.
fn lowest_with(floors: &[(usize, Facts)], value: fn(&Facts) -> Option<f64>, what: fn() -> Text) -> Result<usize> {
    let at = floors.iter().position(|(_, facts)| value(facts).is_some()).ok_or_else(|| lacking(what()))?;
    match floors[at..].iter().find(|(_, facts)| value(facts).is_none()) {
        Some((floor, _)) => Err(Error::invalid("", wording::floor_lacks(*floor, what()))),
        None => Ok(floors[at].0),
    }
}

/// The floor to start at: above any basements that the text names, and no lower than all its tables reach.
fn lowest_floor(listing: &Listing, floors: &[(usize, Facts)], shared: usize, working: &mut Working) -> Result<usize> {
    let basements = listing.number("地下室层数").ok().map(|count| count as usize);
    let lowest = shared.max(basements.unwrap_or(0).saturating_add(1));
    if lowest > floors[floors.len() - 1].0 {
        return Err(lacking(wording::printed_masses()));
    }
    match basements {
        _ if lowest > 1 => working.warn(wording::starts_at_floor(lowest)),
        None => working.warn(wording::basements_unknown()),
        Some(_) => {}
    }
    Ok(lowest)
}

/// From the top. The printed ratios prove that they belong to these masses.
fn checked_shears(listing: &Listing, at: usize, floors: &[(usize, Facts)]) -> Result<Vec<f64>> {
    let mut printed = listing.floors(at, 3)?;
    if printed.first().map(|row| row.0) < printed.last().map(|row| row.0) {
        printed.reverse();
    }
    let above = sums_from_top(floors.iter().map(|(_, facts)| weight(facts).unwrap_or(0.0)));
    let basements = listing.number("地下室层数").unwrap_or(0.0) as usize;
    let mut shears = Vec::new();
    for (((floor, _), above), ((own, _), row)) in floors.iter().zip(above).rev().zip(printed) {
        let (shear, ratio) = (row[1], row[2] / 100.0);
        if own != *floor {
            let what = if own > *floor { wording::printed_masses() } else { wording::printed_shears() };
            return Err(Error::invalid("", wording::floor_lacks(own.max(*floor), what)));
        }
        if own > basements && !is_printed_ratio(ratio, shear / above) {
            return Err(Error::invalid("", wording::pasted_ratios_differ(own, percent(ratio), percent(shear / above))));
        }
        shears.push(shear);
    }
    if shears.is_empty() { Err(lacking(wording::printed_shears())) } else { Ok(shears) }
}
