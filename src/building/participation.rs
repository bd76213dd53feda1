//! Which of a model's modes are the building's own. A mast may have the longest period, and next to none of the mass.

use super::deformation::worst;
use super::effects::Analysis;
use super::mode::{LEAST_MASS, Mode};
use super::model::ModelKind;
use super::storey::main_part;
use crate::G;
use crate::motion::constraints::dot;

/// A mode with less of the mass is a mast's. A tower's first mode may have far less than its podium's.
const FUNDAMENTAL_MASS: f64 = 0.05;

impl Analysis<'_> {
    fn shares_of(&self, inertia: &[f64], total: f64) -> Vec<f64> {
        self.vibrations.iter().map(|vibration| dot(inertia, &vibration.shape).powi(2) / total).collect()
    }

    /// Each mode's effective mass along a direction, over the whole mass.
    pub fn mass_shares(&self, direction: (f64, f64)) -> Vec<f64> {
        let total = self.request.storeys.iter().map(|storey| storey.weight / G).sum();
        self.shares_of(&self.model.inertia(direction), total)
    }

    /// Each mode's effective mass in x and y together, and in twist.
    fn sway_and_twist(&self) -> (Vec<f64>, Vec<f64>) {
        let along_x = self.mass_shares((1.0, 0.0));
        if self.model.kind != ModelKind::Torsion {
            return (along_x, vec![0.0; self.vibrations.len()]);
        }
        let sway = along_x.iter().zip(self.mass_shares((0.0, 1.0))).map(|(x, y)| x + y).collect();
        (sway, self.vibrations.iter().map(|vibration| self.twisting_mass(&vibration.shape)).collect())
    }

    /// Floors count by their weight. By rotary inertia, a wide podium would hide its tower.
    fn twisting_mass(&self, shape: &[f64]) -> f64 {
        let twists = || self.request.storeys.iter().zip(shape.iter().skip(2).step_by(3));
        let moment = |power: i32| twists().map(|(storey, twist)| storey.weight * twist.powi(power)).sum::<f64>();
        self.model.torsion_share(shape) * moment(1).powi(2) / (moment(0) * moment(2)).max(f64::MIN_POSITIVE)
    }

    /// The share of a mode's kinetic energy that is in the appendages.
    fn appendage_share(&self, mode: usize) -> f64 {
        let freedoms = self.model.masses.iter().zip(&self.vibrations[mode].shape);
        let of_main_part = self.model.freedoms * main_part(&self.request.storeys).len();
        freedoms.skip(of_main_part).map(|(mass, motion)| mass * motion * motion).sum()
    }

    /// The longest of the modes that move the building, or else the heaviest.
    fn fundamental(&self, masses: &[f64]) -> Option<usize> {
        let moves_building = |&mode: &usize| masses[mode] >= FUNDAMENTAL_MASS && self.appendage_share(mode) <= 0.5;
        let heaviest = Some(worst(masses.iter().copied())).filter(|&mode| masses[mode] > 0.0);
        (0..masses.len()).find(moves_building).or(heaviest)
    }

    /// The longest period at which the building sways along the action.
    pub fn fundamental_period(&self) -> f64 {
        let mode = self.fundamental(&self.mass_shares(self.direction));
        mode.map_or(0.0, |mode| self.vibrations[mode].period).max(self.main_period)
    }

    /// The mode with the most mass along the action.
    pub fn main_mode(&self) -> usize {
        worst(self.mass_shares(self.direction).into_iter())
    }

    /// The first torsional period over the first translational.
    pub fn period_ratio(&self) -> Option<f64> {
        let (sway, twist) = self.sway_and_twist();
        let first = |masses: Vec<f64>, twisting: bool| {
            let of_kind = |(mass, vibration): (f64, &super::model::Vibration)| {
                if (self.model.torsion_share(&vibration.shape) > 0.5) == twisting { mass } else { 0.0 }
            };
            let masses: Vec<f64> = masses.into_iter().zip(&self.vibrations).map(of_kind).collect();
            self.fundamental(&masses).map(|mode| self.vibrations[mode].period)
        };
        Some(first(twist, true)? / first(sway, false)?)
    }

    /// The building's first two modes of sway. With three freedoms a floor, those are its first and its fourth.
    pub fn first_two_of_sway(&self) -> (usize, usize) {
        let (sway, twist) = self.sway_and_twist();
        let masses: Vec<f64> = sway.iter().zip(twist).map(|(sway, twist)| sway + twist).collect();
        let first = self.fundamental(&masses).unwrap_or(0);
        let later = (first + 1..masses.len()).filter(|&mode| masses[mode] >= LEAST_MASS);
        let count = if self.model.kind == ModelKind::Torsion { 3 } else { 1 };
        (first, later.take(count).last().unwrap_or(first))
    }

    /// The modes, with their mass along the action as `mass_x`.
    pub fn modes_along_action(&self) -> Vec<Mode> {
        let masses = self.mass_shares(self.direction);
        self.vibrations.iter().zip(masses).map(|(vibration, mass)| Mode::new(vibration.period, mass, 0.0)).collect()
    }
}
