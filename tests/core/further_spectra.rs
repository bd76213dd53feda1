use crate::support::*;
use serde_json::{Value, json};
use zhenpu::spectrum::{DesignSpectrum, SpectrumValues, design_spectrum};
use zhenpu::synthesis::{SynthesisRequest, synthesize};
use zhenpu::{ErrorCode, G};

const ACCELERATIONS: [f64; 6] = [0.05, 0.1, 0.15, 0.2, 0.3, 0.4];

fn spectrum(json: Value) -> DesignSpectrum {
    request(json!({ json["code"].as_str().unwrap(): json }))
}

fn values(json: Value, periods: &[f64]) -> SpectrumValues {
    design_spectrum(&spectrum(json), periods).unwrap()
}

fn isolation(acceleration: f64, level: &str) -> Value {
    json!({ "code": "gb51408", "acceleration": acceleration, "siteClass": "II", "group": 2, "level": level })
}

fn bridge(acceleration: f64, site: &str) -> Value {
    json!({ "code": "jtg2231", "acceleration": acceleration, "siteClass": site, "group": 2, "importance": 1.3 })
}

fn europe(kind: usize, ground: &str, damping: f64) -> Value {
    json!({ "code": "en1998", "ag": 0.2, "ground": ground, "spectrumType": kind, "damping": damping })
}

fn america() -> Value {
    json!({ "code": "asce7", "sds": 1.0, "sd1": 0.6, "tl": 4 })
}

fn japan() -> Value {
    json!({ "code": "japan1981", "zone": 0.9, "soil": 2 })
}

#[test]
fn gb_51408_runs_the_power_branch_to_6_s() {
    all_near(values(isolation(0.2, "rare"), &[0.0, 0.3, 6.0]).alpha.0, &[0.405, 0.9, 0.9 * 0.075_f64.powf(0.9)], 1e-12);
    let very_rare = ACCELERATIONS.map(|acceleration| values(isolation(acceleration, "very-rare"), &[]));
    all_near(very_rare.iter().map(|own| own.alpha_max), &[0.36, 0.72, 1.0, 1.35, 2.0, 2.43], 1e-12);
    all_near(
        very_rare.iter().map(|own| 100.0 * own.peak_acceleration.unwrap()),
        &[160.0, 320.0, 460.0, 600.0, 840.0, 1080.0],
        1e-12,
    );
    assert!(very_rare[0].tg == Some(0.5) && warns(&very_rare[0].notes, "unchecked"));
}

#[test]
fn jtg_2231_and_its_site_factors() {
    all_near(values(bridge(0.2, "II"), &[0.0, 0.05, 0.4, 10.0]).alpha.0, &[0.26, 0.455, 0.65, 0.026], 1e-12);
    for (site, column) in [
        ("I0", [0.72, 0.74, 0.75, 0.76, 0.85, 0.9]),
        ("I1", [0.8, 0.82, 0.83, 0.85, 0.95, 1.0]),
        ("II", [1.0; 6]),
        ("III", [1.3, 1.25, 1.15, 1.0, 1.0, 1.0]),
        ("IV", [1.25, 1.2, 1.1, 1.0, 0.95, 0.9]),
    ] {
        all_near(ACCELERATIONS.map(|a| values(bridge(a, site), &[]).alpha_max / (2.5 * 1.3 * a)), &column, 1e-12);
    }
}

#[test]
fn en_1998_for_every_ground() {
    for (kind, td, rows) in [
        (1, 2.0, [(1.0, 0.15, 0.4), (1.2, 0.15, 0.5), (1.15, 0.2, 0.6), (1.35, 0.2, 0.8), (1.4, 0.15, 0.5)]),
        (2, 1.2, [(1.0, 0.05, 0.25), (1.35, 0.05, 0.25), (1.5, 0.1, 0.25), (1.8, 0.1, 0.3), (1.6, 0.05, 0.25)]),
    ] {
        for (ground, (s, tb, tc)) in ["A", "B", "C", "D", "E"].into_iter().zip(rows) {
            let shape = [1.0, 1.75, 2.5, 2.5 * tc, 2.5 * tc * td / 16.0].map(|ratio| 0.2 * s * ratio);
            all_near(values(europe(kind, ground, 0.05), &[0.0, tb / 2.0, tc, 1.0, 4.0]).alpha.0, &shape, 1e-12);
        }
    }
    all_near(
        [0.02, 0.4].map(|damping| values(europe(1, "A", damping), &[0.3]).alpha[0]),
        &[0.5 * (10.0_f64 / 7.0).sqrt(), 0.275],
        1e-12,
    );
    refusal(design_spectrum(&spectrum(europe(1, "A", 0.05)), &[4.01]), ErrorCode::OutOfScope, "periods[0]");
}

#[test]
fn asce_7_and_japan() {
    let asce = values(america(), &[0.0, 0.06, 0.6, 2.0, 8.0]);
    all_near(asce.alpha.0, &[0.4, 0.7, 1.0, 0.3, 0.0375], 1e-12);
    near(asce.peak_acceleration.unwrap(), 0.4 * G, 1e-12);
    all_near(values(japan(), &[0.0, 0.9, 2.4]).alpha.0, &[0.18, 0.171, 0.072], 1e-12);
    refusal(spectrum(america()).at_damping(0.02), ErrorCode::OutOfScope, "");
    refusal(spectrum(japan()).vertical(), ErrorCode::OutOfScope, "");
}

#[test]
fn a_motion_fits_each_of_them() {
    for json in [
        isolation(0.2, "very-rare"),
        bridge(0.15, "III"),
        europe(1, "C", 0.05),
        europe(2, "B", 0.05),
        america(),
        japan(),
    ] {
        let target = spectrum(json.clone());
        let result = synthesize(&SynthesisRequest::new(target.clone(), 5), &mut |_| Ok(())).unwrap();
        let end = target.resolve().unwrap().range().end().min(6.0);
        let misfit = plain_misfit(&result.components[0].motion, &target, 1.0, (0.04, end));
        assert!(
            result.ok && misfit <= 0.03,
            "{json}: {misfit}, {:?}",
            result.components[0].checks.iter().find(|check| !check.ok)
        );
    }
}
