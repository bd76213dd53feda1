//! Numbers as people type them.

use super::decode::plain;
use super::wording;
use crate::text::excerpt;
use crate::{Error, Result};

/// Bytes. No number is spelt longer, and the bound keeps a huge cell from being copied.
const LONGEST: usize = 1000;

/// What a comma inside a number means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comma {
    Thousands,
    Decimal,
}

impl Comma {
    /// Decimal if any of the cells can only be read so, like `0,05`.
    pub fn among<'a>(mut cells: impl Iterator<Item = &'a str>) -> Self {
        let proves = |cell: &str| {
            cell.contains(',') && parse(cell, Self::Thousands).is_none() && parse(cell, Self::Decimal).is_some()
        };
        if cells.any(proves) { Self::Decimal } else { Self::Thousands }
    }
}

/// A finite number in Rust's or Fortran's spelling.
pub(crate) fn parse_bare(text: &str) -> Option<f64> {
    if text.len() > LONGEST {
        return None;
    }
    let fortran = || text.contains(['D', 'd']).then(|| text.replace(['D', 'd'], "e").parse().ok()).flatten();
    text.parse().ok().or_else(fortran).filter(|value: &f64| value.is_finite())
}

/// `1.200` among decimal commas may be 1.2 or 1200.
pub(crate) fn is_ambiguous(text: &str, comma: Comma) -> bool {
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    comma == Comma::Decimal
        && text.trim().trim_start_matches(['-', '+']).split_once('.').is_some_and(|(whole, rest)| {
            (1..=3).contains(&whole.len())
                && !whole.starts_with('0')
                && rest.len() == 3
                && digits(whole)
                && digits(rest)
        })
}

/// Also takes full-width characters, grouped digits, stray spaces and a percent sign.
pub(crate) fn parse(text: &str, comma: Comma) -> Option<f64> {
    if text.len() > LONGEST || is_ambiguous(text, comma) {
        return None;
    }
    if let Some(value) = parse_bare(text) {
        return Some(value);
    }
    let text = plain(text);
    let text = text.trim().trim_start_matches('\'');
    if let Some(percentage) = text.strip_suffix('%').filter(|rest| !rest.contains('%')) {
        // Through the decimal text, so that 3.5 % is exactly what 0.035 is.
        return parse_bare(&format!("{}e-2", parse(percentage, comma)?));
    }
    let (group, point) = if comma == Comma::Decimal { ('.', ',') } else { (',', '.') };
    let (whole, fraction) =
        text.split_once(point).map_or((text, None), |(whole, fraction)| (whole, Some(fraction.trim())));
    let (sign, whole) = whole.strip_prefix('-').map_or(("", whole), |rest| ("-", rest));
    let groups: Vec<&str> = whole.trim().split([group, ' ']).take(8).collect();
    let leading = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    if groups.len() > 1 && !(leading && groups.len() < 8 && groups[1..].iter().all(|group| group.len() == 3)) {
        return None;
    }
    parse_bare(&format!("{sign}{}{}", groups.concat(), fraction.map_or(String::new(), |digits| format!(".{digits}"))))
}

/// One typed number: `0.05`, `０．０５`, `5%` and `0,05` are the same.
pub fn read_number(text: &str) -> Result<f64> {
    let text = text.trim();
    let read = || parse(text, Comma::among(std::iter::once(&*plain(text))));
    (text.len() <= LONGEST).then(read).flatten().ok_or_else(|| Error::invalid("", wording::not_a_number(excerpt(text))))
}

/// A typed list, split at commas, semicolons, 、 and spaces.
pub fn read_numbers(text: &str) -> Result<Vec<f64>> {
    crate::limits::file_size(text.len())?;
    let text = plain(text).replace(" %", "%");
    let items =
        text.split(|c: char| matches!(c, ',' | ';' | '、') || c.is_whitespace()).filter(|item| !item.is_empty());
    crate::limits::at_most("", crate::limits::periods, items.clone().count(), crate::limits::PERIODS)?;
    items.map(read_number).collect()
}
