//! Wording in both of the product's languages.

use serde::{Deserialize, Serialize};

/// One message in Chinese and in English. It displays in English, and with `{:#}` as two lines, Chinese first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Text {
    pub zh: String,
    pub en: String,
}

impl Text {
    pub(crate) fn new(zh: &str, en: &str) -> Self {
        Self { zh: zh.to_owned(), en: en.to_owned() }
    }

    /// Fills each `{name}` of the two templates, in one pass so that users' text is never taken for a template.
    pub(crate) fn fill(zh: &str, en: &str, values: &[(&str, Text)]) -> Self {
        let fill = |template: &str, pick: fn(&Text) -> &str| {
            let mut pieces = template.split(['{', '}']);
            let mut filled = String::new();
            while let Some(literal) = pieces.next() {
                filled += literal;
                if let Some(name) = pieces.next() {
                    let value = values.iter().find(|(key, _)| *key == name);
                    debug_assert!(value.is_some(), "no value for {name} in {template}");
                    filled += value.map_or(name, |(_, text)| pick(text));
                }
            }
            filled
        };
        Self { zh: fill(zh, |text| &text.zh), en: fill(en, |text| &text.en) }
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if f.alternate() { write!(f, "{}\n{}", self.zh, self.en) } else { f.write_str(&self.en) }
    }
}

impl From<&str> for Text {
    fn from(same: &str) -> Self {
        Self::new(same, same)
    }
}

impl From<String> for Text {
    fn from(same: String) -> Self {
        same.as_str().into()
    }
}

impl From<f64> for Text {
    fn from(value: f64) -> Self {
        figure(value).into()
    }
}

impl From<usize> for Text {
    fn from(value: usize) -> Self {
        value.to_string().into()
    }
}

/// A number as it is printed in the working: five significant digits, without trailing zeros.
pub(crate) fn figure(value: f64) -> String {
    if value == 0.0 || !value.is_finite() {
        return (value + 0.0).to_string();
    }
    let exponent = value.abs().log10().floor() as i32;
    if !(-6..12).contains(&exponent) {
        return format!("{value:.3e}");
    }
    let printed = format!("{value:.*}", (4 - exponent).max(0) as usize);
    if printed.contains('.') { printed.trim_end_matches('0').trim_end_matches('.').to_owned() } else { printed }
}

pub(crate) fn percent(fraction: f64) -> String {
    format!("{} %", figure((fraction * 1e4).round() / 100.0))
}

/// The start of something that a user typed, short enough to quote in a message.
pub(crate) fn excerpt(typed: &str) -> String {
    let mut start: String = typed.chars().take(40).collect();
    if start.len() < typed.len() {
        start.push('…');
    }
    start
}

/// Declares messages as functions: `name(arguments) { "中文", "English" }`.
macro_rules! phrases {
    ($($name:ident($($argument:ident),*) { $zh:literal, $en:literal })*) => {$(
        pub(crate) fn $name($($argument: impl Into<$crate::Text>),*) -> $crate::Text {
            $crate::Text::fill($zh, $en, &[$((stringify!($argument), $argument.into())),*])
        }
    )*};
}
pub(crate) use phrases;
