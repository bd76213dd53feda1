use crate::support::{all_near, near, quake, refusal, rest, site, warns};
use std::f64::consts::TAU;
use zhenpu::ErrorCode::{InvalidInput, TooLarge};
use zhenpu::G;
use zhenpu::codes::{Group, SiteClass};
use zhenpu::motion::{
    Baseline, ComparisonRequest, Motion, Processing, ResponseKind, characteristic_period, compare_spectra,
    fourier_spectrum, process_motion,
};
use zhenpu::series::peak;
use zhenpu::spectrum::StandardSpectrum;
use zhenpu::synthesis::{SynthesisRequest, synthesize};

fn apply(motion: &Motion, options: Processing) -> Motion {
    process_motion(motion, options).unwrap().motion
}

fn sine(frequency: f64, count: u32) -> Motion {
    Motion::new(0.01, (0..count).map(|i| (TAU * frequency * f64::from(i) * 0.01).sin()).collect()).unwrap()
}

#[test]
fn nothing_asked_changes_nothing() {
    let record = quake(1, 0.01, 5.0);
    assert_eq!(apply(&record, Processing::default()), record);
}

#[test]
fn trimming_scaling_and_a_finer_step() {
    let ramp = Motion::new(0.5, vec![0.0, 1.0, 2.0, 3.0, 4.0]).unwrap();
    let cut = process_motion(
        &ramp,
        Processing { start: Some(0.5), end: Some(1.5), dt: Some(0.25), peak: Some(6.0), ..Default::default() },
    )
    .unwrap();
    all_near(cut.motion.acceleration.0, &[2.0, 3.0, 4.0, 5.0, 6.0], 1e-12);
    assert!(warns(&cut.notes, "jolt"));
    assert_eq!(
        apply(&ramp, Processing { scale: Some(-2.0), end: Some(99.0), ..Default::default() }).acceleration[4],
        -8.0
    );
}

#[test]
fn filters_have_butterworths_gain_and_shift_nothing() {
    let middle =
        |frequency: f64, options: Processing| apply(&sine(frequency, 8000), options).acceleration[3000..5000].to_vec();
    let (high, low) = (
        Processing { high_pass: Some(1.0), baseline: Some(Baseline::Mean), ..Default::default() },
        Processing { low_pass: Some(1.0), ..Default::default() },
    );
    all_near(
        [middle(1.0, high), middle(0.5, high), middle(1.0, low), middle(0.25, low)].map(|samples| peak(&samples)),
        &[0.5_f64.sqrt(), 257_f64.powf(-0.5), 0.5_f64.sqrt(), 1.0],
        5e-3,
    );
    assert!(middle(1.0, low)[0].abs() < 1e-6);
}

#[test]
fn a_high_pass_filter_leaves_no_drift() {
    let sudden = Motion::new(0.01, quake(1, 0.01, 60.0).acceleration[800..].to_vec()).unwrap();
    assert!(rest(&apply(&sudden, Processing { high_pass: Some(0.2), ..Default::default() })).1 < 0.5);
}

#[test]
fn a_coarser_step_does_not_alias() {
    let coarse = |frequency: f64| {
        peak(
            &apply(&sine(frequency, 4000), Processing { dt: Some(0.02), ..Default::default() }).acceleration[500..1500],
        )
    };
    near(coarse(2.5), 1.0, 1e-3);
    assert!(coarse(40.0) < 1e-3);
}

#[test]
fn a_baseline_error_is_removed() {
    let clean = apply(&quake(1, 0.01, 30.0), Processing { baseline: Some(Baseline::Polynomial), ..Default::default() });
    let tilted = Motion::new(
        0.01,
        clean.acceleration.iter().zip(0..).map(|(sample, i)| sample + 0.02 - 1e-5 * f64::from(i)).collect(),
    )
    .unwrap();
    let corrected = |baseline| apply(&tilted, Processing { baseline: Some(baseline), ..Default::default() });
    assert!(
        corrected(Baseline::Polynomial)
            .acceleration
            .iter()
            .zip(clean.acceleration.iter())
            .all(|(a, b)| (a - b).abs() < 1e-8)
    );
    assert!(corrected(Baseline::Mean).acceleration.iter().sum::<f64>().abs() < 1e-9);
    let (velocity, displacement, _) = rest(&corrected(Baseline::AtRest));
    assert!(velocity < 1e-9 && displacement < 1e-3);
}

#[test]
fn a_sines_fourier_amplitude_is_half_its_duration() {
    let spectrum = fourier_spectrum(&sine(100.0 * 64.0 / 1024.0, 1024)).unwrap();
    all_near([spectrum.frequencies[63], spectrum.amplitude[63], peak(&spectrum.amplitude)], &[6.25, 5.12, 5.12], 1e-9);
}

#[test]
fn a_motion_on_the_codes_curve_has_that_curves_tg_and_ordinates() {
    for (site_class, group, tg) in [(SiteClass::I1, Group::First, 0.25), (SiteClass::IV, Group::Third, 0.9)] {
        let spectrum = StandardSpectrum { site_class, group, ..site() };
        let motion = synthesize(&SynthesisRequest::new(spectrum.clone(), 1), &mut |_| Ok(()))
            .unwrap()
            .components
            .remove(0)
            .motion;
        near(characteristic_period(&motion).unwrap().unwrap(), tg, 0.045);
        let sd = compare_spectra(&ComparisonRequest {
            spectrum: spectrum.into(),
            motion,
            damping: None,
            kind: ResponseKind::Sd,
        })
        .unwrap();
        let expected = 0.16 * (0.2_f64.powf(0.9) - 0.02 * (6.0 - 5.0 * tg)) * G * (6.0 / TAU).powi(2);
        all_near([sd.design.unwrap()[299], sd.record[299]], &[expected; 2], 0.03);
    }
}

#[test]
fn refusals_name_their_field() {
    let refused = |options, code, field| refusal(process_motion(&sine(1.0, 1000), options), code, field);
    refused(Processing { start: Some(5.0), end: Some(4.0), ..Default::default() }, InvalidInput, "end");
    refused(Processing { low_pass: Some(60.0), ..Default::default() }, InvalidInput, "lowPass");
    refused(Processing { high_pass: Some(5.0), low_pass: Some(2.0), ..Default::default() }, InvalidInput, "lowPass");
    refused(Processing { scale: Some(2.0), peak: Some(1.0), ..Default::default() }, InvalidInput, "peak");
    refused(Processing { dt: Some(1e-6), ..Default::default() }, TooLarge, "dt");
}
