use crate::support::{near, noise, plain_peak, quake, refusal, seeded};
use proptest::prelude::*;
use std::f64::consts::{PI, TAU};
use zhenpu::ErrorCode::{InvalidInput, TooLarge};
use zhenpu::G;
use zhenpu::motion::ResponseKind::{self, Psa, Sa, Sd, Sv};
use zhenpu::motion::{Motion, ResponseOptions, histories, response_spectrum};
use zhenpu::series::log_spaced;

const KINDS: [ResponseKind; 4] = [Psa, Sa, Sv, Sd];

fn peak(motion: &Motion, period: f64, damping: f64, kind: ResponseKind) -> f64 {
    response_spectrum(motion, &[period], ResponseOptions { damping, kind }).unwrap()[0]
}

#[test]
fn a_sudden_steady_acceleration_overshoots_by_the_closed_form() {
    let step = Motion::new(0.01, vec![3.0; 1200]).unwrap();
    // Among them: periods of one and two steps, where the samples alone see nothing.
    for period in [0.0003, 0.005, 0.01, 0.02, 0.0333, 0.05, 0.37, 10.0] {
        for damping in [0.0, 0.05, 0.5] {
            let (omega, root) = (TAU / period, f64::sqrt(1.0 - damping * damping));
            let psa = 3.0 * (1.0 + (-PI * damping / root).exp());
            near(peak(&step, period, damping, Psa), psa, 1e-8);
            near(peak(&step, period, damping, Sd), psa / (omega * omega), 1e-8);
            near(peak(&step, period, damping, Sv), 3.0 / omega * (-damping / root * damping.acos()).exp(), 1e-8);
        }
    }
}

#[test]
fn a_ramp_overshoots_by_the_closed_form() {
    let rise = 0.25;
    let ramp = Motion::new(0.01, (0..600).map(|i| (f64::from(i) * 0.01 / rise).min(1.0)).collect()).unwrap();
    for period in [0.013, 0.1, 0.25, 0.4, 3.0] {
        near(peak(&ramp, period, 0.0, Psa), 1.0 + ((PI * rise / period).sin() / (PI * rise / period)).abs(), 1e-8);
    }
}

#[test]
fn resonance_amplifies_by_one_over_twice_the_damping() {
    let sine = Motion::new(0.001, (0..60_000).map(|i| (TAU * f64::from(i) * 0.001 / 0.5).sin()).collect()).unwrap();
    near(peak(&sine, 0.5, 0.05, Psa), 10.0, 1e-4);
    near(peak(&sine, 0.5, 0.05, Sa), 10.0 * 1.01_f64.sqrt(), 1e-4);
}

#[test]
fn the_limits_of_the_spectrum_are_the_ground_motion() {
    let motion = quake(1, 0.01, 10.0);
    assert_eq!(KINDS.map(|kind| peak(&motion, 0.0, 0.05, kind)), [motion.peak(), motion.peak(), 0.0, 0.0]);
    near(peak(&motion, 1e-9, 0.05, Psa), motion.peak(), 1e-5);
    near(peak(&motion, 1000.0, 0.0, Sd), crate::support::rest(&motion).2, 1e-3);
    assert_eq!(peak(&Motion::new(0.01, vec![0.0; 9]).unwrap(), 1.0, 0.05, Psa), 0.0);
}

#[test]
fn the_kernel_agrees_with_the_plain_solver_in_any_order_of_periods() {
    let motion = quake(2, 0.02, 12.0);
    let mut periods = log_spaced(0.008, 12.0, 43);
    periods.rotate_left(17);
    for damping in [0.0, 0.05, 0.6] {
        for kind in KINDS {
            let spectrum = response_spectrum(&motion, &periods, ResponseOptions { damping, kind }).unwrap();
            periods
                .iter()
                .zip(spectrum)
                .for_each(|(&period, value)| near(value, plain_peak(&motion, period, damping, kind, 300.0, 30), 2e-4));
        }
    }
}

#[test]
fn measures_of_a_steady_acceleration() {
    let measured = histories(&Motion::new(0.01, vec![2.0; 1001]).unwrap()).unwrap();
    near(measured.peak_velocity, 20.0, 1e-12);
    near(measured.peak_displacement, 100.0, 1e-12);
    near(measured.arias_intensity, PI / (2.0 * G) * 40.0, 1e-12);
    near(measured.significant_duration, 9.0, 2e-3);
    near(Motion::new(0.5, vec![0.0, 0.09, 0.1, 1.0, 0.0, -0.1, 0.05]).unwrap().effective_duration(), 1.5, 1e-12);
}

#[test]
fn refusals_name_their_field() {
    refusal(Motion::new(0.0, vec![0.0, 1.0]), InvalidInput, "dt");
    refusal(Motion::new(0.01, vec![1.0]), InvalidInput, "acceleration");
    assert!(refusal(Motion::new(0.01, vec![0.0, f64::NAN]), InvalidInput, "acceleration").contains("Sample 2"));
    refusal(Motion::new(0.01, vec![0.0; 2_000_001]), TooLarge, "acceleration");
    let motion = quake(1, 0.02, 2.0);
    refusal(response_spectrum(&motion, &[1.0, -1.0], ResponseOptions::default()), InvalidInput, "periods[1]");
    refusal(response_spectrum(&motion, &[1.0], ResponseOptions { damping: 5.0, kind: Psa }), InvalidInput, "damping");
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// White noise is the hardest case for the bounds, and these lengths end on every side of a block.
    #[test]
    fn no_peak_escapes_the_bounds(seed: u64, count in 2..140_usize, steps in -1.5..6.0_f64, damping in prop_oneof![Just(0.0), 0.0..0.95], kind in 0..4_usize, spike in 0..140_usize) {
        let mut samples = noise(seed, count);
        samples[spike % count] *= 1.0 + (seed % 7) as f64;
        let motion = Motion::new(0.01, samples).unwrap();
        let period = 0.01 * steps.exp();
        near(peak(&motion, period, damping, KINDS[kind]), plain_peak(&motion, period, damping, KINDS[kind], 600.0, 150), 2e-4);
    }
}
