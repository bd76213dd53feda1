//! Cases in which a time history could pass a building that fails.

use crate::support::*;
use std::sync::LazyLock;
use zhenpu::building::*;
use zhenpu::codes::gb50011::deformation::LateralSystem;
use zhenpu::codes::{Code, Level};
use zhenpu::motion::Motion;
use zhenpu::spectrum::StandardSpectrum;
use zhenpu::synthesis::{SynthesisRequest, synthesize};
use zhenpu::{Force, G, Outcome};

/// Three motions on the curve of `site()`, passed off as real records.
static FITTED: LazyLock<Vec<Motion>> = LazyLock::new(|| {
    let fit = |seed| {
        let wish = SynthesisRequest { dt: Some(0.02), tolerance: Some(0.1), ..SynthesisRequest::new(site(), seed) };
        Motion { artificial: None, ..synthesize(&wish, &mut |_| Ok(())).unwrap().components.remove(0).motion }
    };
    [1, 2, 3].map(fit).into()
});

fn history(spectrum: StandardSpectrum, storeys: Vec<Storey>, elastoplastic: bool) -> HistoryRequest {
    HistoryRequest::new(BuildingRequest::new(spectrum, storeys, AnalysisMethod::Cqc), FITTED.clone(), elastoplastic)
}

fn as_given(request: HistoryRequest, factor: f64) -> HistoryRequest {
    let motions = request.motions.iter().map(|motion| motion.scaled(factor)).collect();
    HistoryRequest { motions, scale_to_peak: Some(false), ..request }
}

fn run(request: &HistoryRequest) -> HistoryResult {
    analyse_history(request, &mut |_| Ok(())).unwrap()
}

fn rare(code: Code) -> StandardSpectrum {
    StandardSpectrum { code, level: Level::Rare, ..site() }
}

fn yielding() -> Vec<Storey> {
    vec![Storey { strength: Some(1500.0), ..Storey::new(1000.0, 3.0, 3e5) }; 4]
}

#[test]
fn motions_below_the_required_peak_fail() {
    let linear = history(site(), block(4, 3e5), false);
    assert_eq!([1.0, 0.99].map(|factor| run(&as_given(linear.clone(), factor)).ok), [true, false]);
    let result = run(&as_given(history(rare(Code::Gb50011), yielding(), true), 1.0));
    let peak = check(&result.checks, "peak");
    all_near([peak.value, peak.limit], &[0.7, 4.0], 1e-6);
    assert!(check(&result.checks, "drift").ok && result.verdict.outcome == Outcome::Failed);
}

#[test]
fn motions_with_the_peak_but_not_the_spectrum_fail() {
    let mut request = history(rare(Code::Gb50011), yielding(), true);
    assert!(check(&run(&request).checks, "mean-spectrum").ok);
    // A spike of twice the peak halves all the rest.
    request.motions.iter_mut().for_each(|motion| motion.acceleration.0[100..102].copy_from_slice(&[1.4, -1.4]));
    let result = run(&request);
    assert!(check(&result.checks, "peak").ok && !check(&result.checks, "mean-spectrum").ok && !result.ok);
}

#[test]
fn the_spectrums_drift_governs_where_it_is_larger() {
    // One mass on the plateau drifts by 160 kN over its stiffness.
    let result = run(&as_given(history(site(), block(1, 1e5), false), 0.85));
    assert!(result.storeys[0].drift_ratio < result.storeys[0].spectrum_drift_ratio);
    near(check(&result.checks, "drift").value, 160.0 / 1e5 / 3.0, 1e-9);
}

#[test]
fn the_minimum_shear_holds_for_histories_too() {
    // At 3.4 s and this damping α is below λ = 0.032.
    let stiffness = 1000.0 / G * (std::f64::consts::TAU / 3.4).powi(2);
    let damped = StandardSpectrum { damping: Some(0.3), ..site() };
    let base = run(&as_given(history(damped, block(1, stiffness), false), 0.5)).storeys[0];
    assert!(base.spectrum_shear < 32.0);
    all_near([base.governing_shear.unwrap(), base.governing_drift_ratio], &[32.0, 32.0 / stiffness / 3.0], 1e-9);
}

#[test]
fn a_transfer_storey_has_its_own_limit() {
    let judged = |code| {
        let mut request = history(rare(code), yielding(), true);
        request.building.system = LateralSystem::FrameWall;
        request.building.storeys[0].transfer = true;
        run(&request)
    };
    let zhejiang = judged(Code::Zhejiang);
    assert_eq!((check(&zhejiang.checks, "drift").limit, zhejiang.storeys[1].drift_limit), (1.0 / 120.0, Some(0.01)));
    assert_eq!(criterion(&zhejiang.verdict, "recommended-count").force, Force::Recommendation);
    assert_eq!(criterion(&judged(Code::Gb50011).verdict, "transfer-drift").limit, 1.0 / 120.0);
}

#[test]
fn copies_of_a_motion_count_once() {
    let motions = [1.0, 2.0, -1.0].map(|factor| FITTED[0].scaled(factor)).into();
    let result = run(&HistoryRequest { motions, ..history(site(), block(4, 3e5), false) });
    assert!(!result.ok && check(&result.checks, "count").value == 1.0);
}

#[test]
fn a_history_with_no_verdict_on_its_drift_is_no_pass() {
    let result = run(&history(rare(Code::Gb50011), block(4, 3e5), false));
    assert!(!result.ok && leaves_out(&result.verdict, "The drift was not checked"));
}

#[test]
fn a_mast_does_not_change_the_damping_of_the_building() {
    let mast = Storey { appendage: true, ..Storey::new(1.0, 3.0, 0.2) };
    let coefficients = |storeys| {
        let steps = run(&history(rare(Code::Gb50011), storeys, true)).steps;
        [step(&steps, "a"), step(&steps, "b")]
    };
    // Four equal storeys have ω = 2·√(k/m)·sin(10°), and then sin(30°).
    let [low, high] = [10_f64, 30.0].map(|degrees| 2.0 * (3e5 * G / 1000.0).sqrt() * degrees.to_radians().sin());
    all_near(
        coefficients([yielding(), vec![mast]].concat()),
        &[0.1 * low * high / (low + high), 0.1 / (low + high)],
        1e-3,
    );
}

#[test]
fn a_delayed_or_inverted_copy_counts_once() {
    let delayed =
        |zeros: usize| Motion::new(FITTED[0].dt, [vec![0.0; zeros], FITTED[0].acceleration.to_vec()].concat()).unwrap();
    let motions = vec![delayed(0), delayed(1), delayed(50).scaled(-2.0)];
    let result = run(&HistoryRequest { motions, ..history(site(), block(4, 3e5), false) });
    assert_eq!((result.ok, check(&result.checks, "count").value), (false, 1.0));
}

#[test]
fn the_duration_follows_a_tower_and_not_its_heavier_podium() {
    let storeys = vec![
        Storey::new(20_000.0, 4.0, 1e10),
        Storey::new(4000.0, 3.0, 4000.0 / G * std::f64::consts::TAU.powi(2) / 9.0),
    ];
    near(check(&run(&history(site(), storeys, false)).checks, "effective-duration").limit, 5.0 * 3.0, 1e-3);
}

#[test]
fn a_history_without_a_drift_limit_or_a_fit_model_gives_no_pass() {
    assert!(!run(&history(StandardSpectrum { level: Level::Design, ..site() }, yielding(), true)).ok);
    let mut irregular = history(rare(Code::Gb50011), yielding(), true);
    irregular.building.very_irregular = true;
    irregular.hardening = Some(0.5);
    let result = run(&irregular);
    assert!(!result.ok && leaves_out(&result.verdict, "spatial model") && leaves_out(&result.verdict, "hardening"));
}
