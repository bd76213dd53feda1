//! Seismic design spectra, minimum shear checks and artificial ground motions to the Chinese standards.
//!
//! Units are s, m, m/s² and kN. Ratios are fractions. The crate uses no clock and no global randomness: the same
//! inputs give the same results.

#![forbid(unsafe_code)]

pub mod building;
pub mod chart;
pub mod codes;
mod error;
pub mod formats;
pub mod limits;
pub mod motion;
pub mod review;
pub mod selection;
pub mod series;
pub mod site;
pub mod spectrum;
pub mod synthesis;
mod text;
mod units;
mod verdict;
#[cfg(feature = "wasm")]
mod wasm;
mod working;

pub use error::{Error, ErrorCode, Result};
pub use series::Series;
pub use text::Text;
pub use units::{AccelerationUnit, G};
pub use verdict::{Criterion, Force, NotChecked, Outcome, Verdict};
pub use working::{Check, Note, NoteKind, Progress, Relation, Step};
