//! A linear time history, by superposing the modes.

use super::super::model::{Model, Vibration};
use super::{Gauges, StoreyPeaks};
use crate::motion::constraints::dot;
use crate::motion::modal;

/// `ground` is in m/s², at `dt`.
pub(super) fn run(
    model: &Model,
    vibrations: &[Vibration],
    gauges: &Gauges,
    ground: &[f64],
    dt: f64,
    damping: f64,
) -> Vec<StoreyPeaks> {
    let inertia = model.inertia(gauges.direction);
    let participations: Vec<f64> = vibrations.iter().map(|vibration| dot(&inertia, &vibration.shape)).collect();
    let by_mode = |measure: &super::Measure| {
        vibrations
            .iter()
            .zip(&participations)
            .map(|(vibration, gamma)| gamma * measure.of(&vibration.shape))
            .collect::<Vec<f64>>()
    };
    let rows: Vec<Vec<Vec<f64>>> = gauges
        .shears
        .iter()
        .zip(&gauges.drifts)
        .map(|(shear, drifts)| std::iter::once(shear).chain(drifts).map(by_mode).collect())
        .collect();
    let mut histories: Vec<_> =
        vibrations.iter().map(|vibration| modal::displacements(ground, dt, vibration.period, damping)).collect();
    let mut now = vec![0.0; vibrations.len()];
    let mut peaks = vec![StoreyPeaks::default(); rows.len()];
    for _ in ground {
        now.iter_mut().zip(&mut histories).for_each(|(now, history)| *now = history.next().unwrap_or(0.0));
        for (peaks, rows) in peaks.iter_mut().zip(&rows) {
            peaks.see(dot(&rows[0], &now), rows[1..].iter().map(|row| dot(row, &now)));
        }
    }
    peaks
}
