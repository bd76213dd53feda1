//! The unit of the data, among all the units that a header mentions.

use super::prose::{self, is_about_a_peak};
use super::scan::leading_number;
use super::spelling::{
    Measure, bracketed, ends_with_digit, ends_with_latin, factor, is_power_of_ten, leading_unit, past, short_of, skip,
    skip_back, starts_with_digit, starts_with_latin, trailing_number,
};
use crate::AccelerationUnit;
use crate::text::excerpt;

/// The texts are the header's own words, to quote in a question.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Unit {
    #[default]
    Unsaid,
    /// One of the unit, in m/s².
    Size(f64),
    /// That of a velocity, or of an acceleration that lost its ².
    Velocity(String),
    /// Not understood, or one of two. The user can tell which unit is meant.
    Unknown(String),
    /// Under a multiplier that may or may not have been applied, so that no choice of unit is safe.
    Scaled(String),
}

impl From<AccelerationUnit> for Unit {
    fn from(unit: AccelerationUnit) -> Self {
        Self::Size(unit.size())
    }
}

impl Unit {
    pub fn size(&self) -> Option<f64> {
        if let Self::Size(size) = self { Some(*size) } else { None }
    }

    pub fn or(self, other: &Self) -> Self {
        if self == Self::Unsaid { other.clone() } else { self }
    }

    /// The unit that a field holds and nothing else.
    pub fn named(name: &str) -> Self {
        Self::stated_in(&[&format!("unit {name}")])
    }

    pub fn stated_in(header: &[&str]) -> Self {
        let (mut found, mut doubtful) = (Self::Unsaid, Self::Unsaid);
        let mut first_spelling = String::new();
        for line in prose::lower_case(header) {
            let mut has_factor = false;
            for mention in mentions(&line) {
                let Some(unit) = mention.unit_of_data() else { continue };
                has_factor |= trailing_number(mention.lead()).is_some();
                match (&found, &unit) {
                    (_, Self::Scaled(_)) => return unit,
                    (_, Self::Velocity(_)) => doubtful = unit,
                    (_, Self::Unknown(_)) => found = unit,
                    (Self::Unsaid, _) => (found, first_spelling) = (unit, mention.spelling.to_owned()),
                    (Self::Size(_), _) if found != unit => {
                        found = Self::Unknown(format!("{first_spelling}, {}", mention.spelling));
                    }
                    _ => {}
                }
            }
            if !has_factor && has_multiplier(&line) {
                return Self::Scaled(excerpt(line.trim()));
            }
            doubtful = doubtful.or(&unknown_unit(&line));
        }
        found.or(&doubtful)
    }
}

/// A unit, and the text on either side of it.
struct Mention<'a> {
    before: &'a str,
    spelling: &'a str,
    after: &'a str,
    measure: Measure,
}

fn mentions(line: &str) -> impl Iterator<Item = Mention<'_>> {
    let mut end = 0;
    line.char_indices().filter_map(move |(at, _)| {
        if at < end || ends_with_latin(&line[..at]) {
            return None;
        }
        let (measure, after) = leading_unit(&line[at..])?;
        end = line.len() - after.len();
        Some(Mention { before: prose::nearby(&line[..at]), spelling: &line[at..end], after, measure })
    })
}

impl Mention<'_> {
    /// What stands before the unit, without the sign that joins a factor to it.
    fn lead(&self) -> &str {
        skip_back(self.before, " ·*×")
    }

    /// `None` if the unit is that of some value in the header, such as a peak.
    fn unit_of_data(&self) -> Option<Unit> {
        let number = trailing_number(self.lead()).filter(|(lead, _)| !self.follows_a_name(lead) && !ends_in_key(lead));
        if is_about_a_peak(number.map_or(self.before, |(lead, _)| lead)) || self.labels_a_value() {
            return None;
        }
        let multiplier = match number {
            Some((lead, number)) => multiplier(lead, number, self.spelling),
            None if self.stands_as_a_unit() => Multiplier::By(1.0),
            None => Multiplier::OfAValue,
        };
        let is_read = number.is_some() && matches!(multiplier, Multiplier::By(_));
        let multiplier = if !is_read && self.follows_an_odd_factor() { Multiplier::Unclear } else { multiplier };
        let words = || excerpt([prose::ending(self.before, 16), self.spelling, self.after].concat().trim());
        Some(match (self.measure, multiplier, self.divisor()) {
            (_, Multiplier::OfAValue, _) => return None,
            (Measure::Velocity, ..) => Unit::Velocity(self.spelling.to_owned()),
            (Measure::Acceleration(size), Multiplier::By(factor), Some(divisor)) => match self.goes_on() {
                true => Unit::Unknown(words()),
                false => Unit::Size(size * factor / divisor),
            },
            _ => Unit::Scaled(words()),
        })
    }

    /// A factor in words, or in figures that we do not read: `thousandths of g`, `10^(-3) g`.
    fn follows_an_odd_factor(&self) -> bool {
        const WORDS: &[&str] =
            &["分之一", "milli", "micro", "centi", "ths", "percent", "%", "‰", "毫", "微", "纳", "百", "千", "万"];
        let lead = skip_back(self.before, " -");
        let introduction = skip_back(lead, NUMERALS);
        let figures = &lead[introduction.len()..];
        let in_words = short_of(lead.strip_suffix(" of").unwrap_or(lead), WORDS);
        if declares_a_unit(introduction) && ends_with_digit(skip_back(figures, ")")) {
            return true;
        }
        // Not the value in `pga = 2×10^-2 g` or `5% g`.
        let is_value = short_of(introduction, &["=", ":"]).is_some() || is_about_a_peak(introduction);
        in_words.is_some_and(|before| !ends_with_digit(before.trim_end()))
            || (!is_value && ["10^", "10⁻", "(e-"].iter().any(|power| figures.contains(power)))
    }

    /// As in `g/s` and `g^2/hz`.
    fn goes_on(&self) -> bool {
        past(self.after, &["/", "·", "*", "^", "²"]).is_some_and(|rest| starts_with_latin(skip(rest, "2/")))
    }

    /// The digit in `a1 gal` is part of a name. `lead` is what stands before the digit.
    fn follows_a_name(&self, lead: &str) -> bool {
        self.before.ends_with(' ') && self.before.len() <= lead.len() + 3 && ends_with_latin(lead)
    }

    /// As in `pgv(cm/s)=20.1`, `g=9.8` and `vs (m/s) 250`.
    fn labels_a_value(&self) -> bool {
        let rest = skip(self.after, " )]");
        let value = past(rest, &["=", ":"]).or((self.measure == Measure::Velocity).then_some(rest));
        value.is_some_and(|value| leading_number(value.trim_start()).is_some())
    }

    fn stands_as_a_unit(&self) -> bool {
        let lead = skip_back(self.before, " ");
        if let Some((lead, number)) = short_of(lead, &["(", "["]).and_then(|lead| trailing_number(lead.trim_end())) {
            // `wave 1 (gal)` and `ch12 (gal)` are names, and `220 (gal)` is a value.
            return number.len() == 1
                || ends_in_key(lead)
                || (lead.ends_with(char::is_alphabetic) && !number.contains('.'));
        }
        // A lone letter could be anything.
        let is_letter = ["g", "mg", "ug"].contains(&self.spelling);
        let is_cell = (lead.is_empty() || short_of(lead, &[",", ";", "\t"]).is_some())
            && skip(self.after, " ").chars().next().is_none_or(|next| ",;\t/".contains(next));
        let introductions = ["(", "[", "/", "_", " in", " of", "加速度", "acceleration", "accel", "acc"];
        !is_letter || is_cell || declares_a_unit(lead) || short_of(skip_back(lead, ":"), &introductions).is_some()
    }

    /// The 10 of `g/10`. `None` for a factor after the unit, as in `gal×10`, which is used both ways.
    fn divisor(&self) -> Option<f64> {
        if let Some((divisor, rest)) = self.after.strip_prefix('/').and_then(leading_number) {
            return (divisor > 0.0 && past(rest, &["^", "*", "⁻", "²", "³"]).is_none()).then_some(divisor);
        }
        let factor = past(skip(self.after, " )]"), &["×", "*", "x", "/"]).map(|rest| skip(rest, " ("));
        let is_power = past(skip(self.after, " ,"), &["e-", "1e", "10^", "10⁻"]).is_some();
        (!is_power && !factor.is_some_and(starts_with_digit)).then_some(1.0)
    }
}

/// Whether the number after `lead` is a step or a count, which the unit in `dt=0.02 gal` cannot belong to.
fn ends_in_key(lead: &str) -> bool {
    short_of(skip_back(lead, " =:"), &["dt", "npts", "步长", "间隔", "点数"]).is_some()
}

/// What the words before a unit make of it.
#[derive(Clone, Copy)]
enum Multiplier {
    By(f64),
    Unclear,
    /// They are a value in that unit, or no unit is meant.
    OfAValue,
}

/// All that a factor may be spelt with.
const NUMERALS: &str = "0123456789.,^()-+/×*xe⁻¹²³⁴⁵⁶ ";

fn multiplier(lead: &str, number: &str, unit: &str) -> Multiplier {
    let value = factor(number).filter(|value| *value > 0.0 && value.is_finite());
    let power = value.filter(|&value| is_power_of_ten(value));
    // `×1000` may mean thousands, or that the values were multiplied by a thousand.
    let small_power = power.filter(|&power| power < 1.0).map_or(Multiplier::Unclear, Multiplier::By);
    let lead = skip_back(lead, " ");
    if let Some(lead) = short_of(lead, &["×", "*", "x"]).filter(|lead| !ends_with_latin(lead)) {
        return if ends_with_digit(lead.trim_end()) { Multiplier::OfAValue } else { small_power };
    }
    if declares_a_unit(lead) {
        return value.map_or(Multiplier::Unclear, Multiplier::By);
    }
    let is_plain = skip(number, "0123456789.").is_empty();
    let Some(name) = short_of(lead, &["(", "[", "/", " in"]).or((lead.is_empty() && !is_plain).then_some("")) else {
        return Multiplier::OfAValue;
    };
    // `Taft (0.1g)` and `Taft (100 gal)` are the peaks that a motion was scaled to.
    let could_be_a_peak = is_plain && power.is_none_or(|power| power >= 1.0 || (unit == "g" && power == 0.1));
    let names_quantity = ["a", "acc", "accel", "acceleration", "加速度"].contains(&name.trim());
    match (could_be_a_peak, names_quantity && power.is_some()) {
        (false, _) => small_power,
        (true, true) => Multiplier::Unclear,
        (true, false) => Multiplier::OfAValue,
    }
}

const UNIT_KEYS: &[&str] = &["units", "unit", "单位", "單位"];

fn declares_a_unit(lead: &str) -> bool {
    let mut lead = skip_back(lead, " \t,:=([\"为是");
    while let Some(rest) = short_of(lead, &[" are", " is", " of", " in"]) {
        lead = skip_back(rest, " :");
    }
    short_of(lead, UNIT_KEYS).is_some()
}

/// A multiplier that stands apart from any unit: `(×10^-3)`, or `scale factor: 0.001`.
fn has_multiplier(line: &str) -> bool {
    let starts_at = |at: usize| {
        let (lead, number) = (prose::nearby(&line[..at]), &line[at..]);
        past(number, &["10", "1e", "0.1", "0.01", "0.001"]).is_some() && is_multiplier(lead, number)
    };
    line.char_indices().any(|(at, _)| starts_at(at)) || prose::scale_factor(&[line]).is_some_and(is_power_of_ten)
}

/// Whether the number that starts `text` is a power of ten that multiplies something other than a number.
fn is_multiplier(lead: &str, text: &str) -> bool {
    let is_power = past(text, &["10^", "10⁻", "10**", "10-", "1e"]).is_some();
    let is_round = leading_number(text).is_some_and(|(value, rest)| is_power_of_ten(value) && !starts_with_latin(rest));
    let spaced = skip_back(lead, " ");
    let Some(before) = short_of(spaced, &["×", "*", "x"]) else {
        let divides = is_round && spaced.strip_suffix('/').is_some_and(|name| !ends_with_digit(name));
        let before_unit = past(skip(text, "0123456789 "), &["(", "["]).is_some();
        return (divides && before_unit) || (is_power && short_of(spaced, &["(", "[", "/"]).is_some());
    };
    let subject = skip_back(before, " ");
    let is_sign = match &spaced[before.len()..] {
        // Not `max 100`, `X 100 Hz`, or the heading `X10`.
        "x" => {
            !ends_with_latin(before) && (is_power || (lead == spaced && short_of(before, &[" ", "(", "["]).is_some()))
        }
        // Not a comment's stars.
        "*" => !subject.is_empty() && !subject.ends_with('*'),
        _ => true,
    };
    is_sign && (is_power || is_round) && !ends_with_digit(subject)
}

/// A word that is given as the unit, and is none that we know.
fn unknown_unit(line: &str) -> Unit {
    let declared = UNIT_KEYS.iter().find_map(|key| line.split_once(key));
    let word = declared.and_then(|(_, rest)| skip(rest, " :=为是").split([' ', ',', ';', ')']).next());
    let is_unit = |word: &&str| {
        let is_ratio = word.contains("/s") && word.len() < 16 && leading_unit(word).is_none();
        is_ratio || past(word, &["count", "volt", "mv", "lsb", "normali", "归一化", "无量纲"]).is_some()
    };
    word.filter(is_unit).or(bracketed(line).filter(is_unit)).map_or(Unit::Unsaid, |word| Unit::Unknown(excerpt(word)))
}
