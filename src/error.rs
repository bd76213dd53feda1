//! The one error type.

use crate::Text;
use crate::text::phrases;
use serde::Serialize;
use std::ops::RangeInclusive;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorCode {
    InvalidInput,
    /// The standard does not cover the case.
    OutOfScope,
    TooLarge,
    Unreadable,
    NotAcceleration,
    UnitNeeded,
    StepNeeded,
}

/// A refusal. Its text names the cause and the way out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
pub struct Error {
    pub code: ErrorCode,
    /// The input at fault, as a JavaScript path such as `storeys[2].weight`.
    pub field: Option<String>,
    pub text: Text,
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.text.fmt(f)
    }
}

impl Error {
    pub(crate) fn new(code: ErrorCode, field: &str, text: Text) -> Self {
        Self { code, field: (!field.is_empty()).then(|| field.to_owned()), text }
    }

    pub(crate) fn invalid(field: &str, text: Text) -> Self {
        Self::new(ErrorCode::InvalidInput, field, text)
    }

    pub(crate) fn out_of_scope(field: &str, text: Text) -> Self {
        Self::new(ErrorCode::OutOfScope, field, text)
    }

    pub(crate) fn too_large(field: &str, text: Text) -> Self {
        Self::new(ErrorCode::TooLarge, field, text)
    }

    /// The same error, seen from the object that holds its input under `parent`.
    pub(crate) fn within(mut self, parent: &str) -> Self {
        self.field = Some(match self.field {
            None => parent.to_owned(),
            Some(field) if field.starts_with('[') => format!("{parent}{field}"),
            Some(field) => format!("{parent}.{field}"),
        });
        self
    }
}

/// `value`, if it lies in `range`. NaN never does.
pub(crate) fn in_range(field: &str, name: Text, value: f64, range: RangeInclusive<f64>) -> Result<f64> {
    if range.contains(&value) {
        return Ok(value);
    }
    Err(Error::invalid(field, outside_range(name, value, *range.start(), *range.end())))
}

/// `value`, if it is above zero and of a size whose sums and products stay finite.
pub(crate) fn positive(field: &str, name: Text, value: f64) -> Result<f64> {
    if value > 0.0 {
        in_range(field, name, value, 1e-9..=1e15)
    } else {
        Err(Error::invalid(field, not_positive(name, value)))
    }
}

phrases! {
    outside_range(name, value, low, high) {
        "{name}为 {value}，请输入 {low} 至 {high} 之间的数。",
        "{name} is {value}; enter a number from {low} to {high}."
    }
    not_positive(name, value) { "{name}为 {value}，请输入大于 0 的数。", "{name} is {value}; enter a number above 0." }
}
