//! The core, through its public API. Expected values come from the standards, closed forms and published answers.

mod building;
mod building_verdicts;
mod chart;
mod code_in_force;
mod deformation;
mod export;
mod further_spectra;
mod history;
mod history_verdicts;
mod matching;
mod members;
mod minimum_shear;
mod other_methods;
mod processing;
mod records;
mod response;
mod review;
mod review_verdicts;
mod selection;
mod site;
mod spectrum;
mod stability;
mod structures;
mod support;
mod synthesis;
mod tables;
