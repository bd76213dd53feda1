//! The core, through its public API. Expected values come from the standards, closed forms and published answers.

mod chart;
mod export;
mod matching;
mod minimum_shear;
mod processing;
mod records;
mod response;
mod selection;
mod spectrum;
mod structures;
mod support;
mod synthesis;
mod tables;
