//! Periods and mode shapes. The problem is posed on the flexibility, which makes the longest periods the most accurate.

use super::Model;
use crate::motion::constraints::dot;
use crate::{Error, Result};
use nalgebra::{DMatrix, SymmetricEigen};
use std::f64::consts::TAU;

/// The most modes that are kept. With the subspace below, they hold all but a trace of the mass.
const MOST_MODES: usize = 120;
/// Past this many masses the problem is first reduced to a subspace of half the size, so that the time grows with
/// the storeys rather than with their cube.
const LARGEST_DIRECT: usize = 4 * MOST_MODES;

pub(crate) struct Vibration {
    pub period: f64,
    /// Over all the freedoms, with a modal mass of 1.
    pub shape: Vec<f64>,
}

impl Model<'_> {
    /// Longest period first.
    pub fn vibrations(&self) -> Result<Vec<Vibration>> {
        let massive: Vec<(usize, f64)> = self
            .masses
            .iter()
            .enumerate()
            .filter(|(_, mass)| **mass > 0.0)
            .map(|(freedom, mass)| (freedom, mass.sqrt()))
            .collect();
        let size = massive.len();
        // The displacements under the inertia of a vector in mass-weighted coordinates, and those coordinates of them.
        let deflect = |vector: &[f64]| {
            let mut values = vec![0.0; self.masses.len()];
            massive.iter().zip(vector).for_each(|(&(freedom, root), part)| values[freedom] = root * part);
            self.flexibility.solve(&mut values);
            values
        };
        let apply = |vector: &[f64]| {
            let values = deflect(vector);
            massive.iter().map(|&(freedom, root)| root * values[freedom]).collect::<Vec<f64>>()
        };

        let subspace = (size > LARGEST_DIRECT).then(|| dominant_subspace(size, LARGEST_DIRECT / 2, &apply));
        let columns: Vec<Vec<f64>> = match &subspace {
            Some(basis) => basis
                .iter()
                .map(|vector| apply(vector))
                .map(|image| basis.iter().map(|other| dot(other, &image)).collect())
                .collect(),
            None => (0..size).map(|j| apply(&(0..size).map(|i| f64::from(i == j)).collect::<Vec<_>>())).collect(),
        };
        let order = columns.len();
        let solved =
            SymmetricEigen::try_new(DMatrix::from_vec(order, order, columns.concat()), f64::EPSILON, 200 * order);
        let solved = solved.ok_or_else(|| Error::invalid("storeys", super::wording::ill_conditioned()))?;
        let values = solved.eigenvalues.as_slice();
        let mut ranked: Vec<usize> = (0..order).collect();
        ranked.sort_by(|&a, &b| values[b].total_cmp(&values[a]));

        let vibration = |&index: &usize| {
            let coordinates = &solved.eigenvectors.as_slice()[index * order..][..order];
            let vector: Vec<f64> = match &subspace {
                Some(basis) => (0..size)
                    .map(|i| basis.iter().zip(coordinates).map(|(vector, share)| vector[i] * share).sum())
                    .collect(),
                None => coordinates.to_vec(),
            };
            // The solve supplies the massless rotations.
            let mut shape: Vec<f64> = deflect(&vector).iter().map(|value| value / values[index]).collect();
            massive.iter().zip(vector).for_each(|(&(freedom, root), part)| shape[freedom] = part / root);
            Vibration { period: TAU * values[index].sqrt(), shape }
        };
        // Modes far stiffer than the first are lost in its rounding, and move with the ground anyway.
        Ok(ranked
            .iter()
            .take(MOST_MODES)
            .take_while(|&&index| values[index] > 1e-11 * values[ranked[0]])
            .map(vibration)
            .collect())
    }
}

/// An orthonormal basis that holds the operator's largest eigenvectors, by subspace iteration.
fn dominant_subspace(size: usize, count: usize, apply: &dyn Fn(&[f64]) -> Vec<f64>) -> Vec<Vec<f64>> {
    // Any vectors will do that leave out no mode.
    let scattered = |j: usize| (0..size).map(|i| ((i * i + 1) as f64 * (j as f64 + 0.5)).sin()).collect();
    let mut basis: Vec<Vec<f64>> = (0..count).map(scattered).collect();
    for _ in 0..6 {
        for j in 0..count {
            let mut vector = apply(&basis[j]);
            for earlier in basis[..j].iter().chain(&basis[..j]) {
                let share = dot(earlier, &vector);
                vector.iter_mut().zip(earlier).for_each(|(part, earlier)| *part -= share * earlier);
            }
            let length = dot(&vector, &vector).sqrt().max(f64::MIN_POSITIVE);
            basis[j] = vector.into_iter().map(|part| part / length).collect();
        }
    }
    basis
}
