//! The core, through its public API. Expected values come from the standards, closed forms and published answers.

mod building;
mod chart;
mod deformation;
mod export;
mod further_spectra;
mod history;
mod matching;
mod members;
mod minimum_shear;
mod other_methods;
mod processing;
mod records;
mod response;
mod review;
mod selection;
mod site;
mod spectrum;
mod structures;
mod support;
mod synthesis;
mod tables;
