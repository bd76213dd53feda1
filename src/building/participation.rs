//! Which of a model's modes are the building's own. A mast may have the longest period, and next to none of the mass.

use super::deformation::worst;
use super::effects::Analysis;
use super::mode::{LEAST_MASS, Mode};
use super::model::ModelKind;
use crate::G;
use crate::motion::constraints::dot;

/// A mode is fundamental if it is the longest with this share of the largest effective mass. A tower's first mode may
/// have less mass than its podium's.
const FUNDAMENTAL_SHARE: f64 = 1.0 / 3.0;

fn fundamental(masses: &[f64]) -> Option<usize> {
    let largest = crate::series::peak(masses);
    masses.iter().position(|&mass| mass > 0.0 && mass >= FUNDAMENTAL_SHARE * largest)
}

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
        let inertia = self.model.rotary_inertia();
        (sway, self.shares_of(&inertia, inertia.iter().sum()))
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
            fundamental(&masses).map(|mode| self.vibrations[mode].period)
        };
        Some(first(twist, true)? / first(sway, false)?)
    }

    /// The building's first two modes of sway. With three freedoms a floor, those are its first and its fourth.
    pub fn first_two_of_sway(&self) -> (usize, usize) {
        let (sway, twist) = self.sway_and_twist();
        let masses: Vec<f64> = sway.iter().zip(twist).map(|(sway, twist)| sway + twist).collect();
        let first = fundamental(&masses).unwrap_or(0);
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
