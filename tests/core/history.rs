//! Against OpenSees: `tests/opensees/storey_models.py` made the numbers.

use crate::support::*;
use serde_json::Value;
use zhenpu::ErrorCode;
use zhenpu::building::*;
use zhenpu::codes::gb50011::Governing;
use zhenpu::motion::{Motion, ResponseKind};

fn run(request: &HistoryRequest) -> HistoryResult {
    analyse_history(request, &mut |_| Ok(())).unwrap()
}

fn building(storeys: Vec<Storey>) -> BuildingRequest {
    BuildingRequest::new(site(), storeys, AnalysisMethod::Cqc)
}

fn yielding(count: usize, strength: f64) -> Vec<Storey> {
    block(count, 2e5).into_iter().map(|storey| Storey { strength: Some(strength), ..storey }).collect()
}

#[test]
fn three_models_agree_with_opensees() {
    let answers: Value = serde_json::from_str(include_str!("../opensees/storey_models.json")).unwrap();
    let numbers = |value: &Value| request::<Vec<f64>>(value.clone());
    let motion = Motion::new(answers["dt"].as_f64().unwrap(), numbers(&answers["acceleration"])).unwrap();
    let models = answers["models"].as_array().unwrap();
    assert_eq!(models.len(), 3);
    for model in models {
        let building = building(request(model["storeys"].clone()));
        all_near(analyse_building(&building).unwrap().periods, &numbers(&model["periods"]), 1e-4);
        for (name, elastoplastic) in [("linear", false), ("bilinear", true)] {
            let request = HistoryRequest::new(building.clone(), vec![motion.clone()], elastoplastic);
            let result = run(&HistoryRequest {
                hardening: answers["hardening"].as_f64(),
                scale_to_peak: Some(false),
                ..request
            });
            let (peaks, expected) = (&result.runs[0].storeys, &model[name]);
            println!("{} {name}", model["kind"]);
            all_near(peaks.iter().map(|peak| peak.shear), &numbers(&expected["shears"]), 0.01);
            all_near(peaks.iter().map(|peak| peak.drift), &numbers(&expected["drifts"]), 0.01);
            assert!(result.converged && result.runs[0].energy.as_ref().is_none_or(|energy| energy.imbalance < 1e-4));
        }
    }
}

#[test]
fn one_storey_moves_as_an_oscillator() {
    let (motion, storeys) = (quake(3, 0.01, 12.0), block(1, 4000.0));
    let period = std::f64::consts::TAU * (1000.0 / zhenpu::G / 4000.0).sqrt();
    let expected = plain_peak(&motion, period, 0.05, ResponseKind::Sd, 200.0, 2) * 0.7 / motion.peak();
    near(run(&HistoryRequest::new(building(storeys), vec![motion], false)).runs[0].storeys[0].drift, expected, 1e-3);
}

#[test]
fn three_motions_give_the_envelope_and_seven_the_mean() {
    for (count, governs) in [(3, Governing::Envelope), (7, Governing::Mean)] {
        let motions = (0..count).map(|seed| quake(seed, 0.02, 10.0)).collect();
        let result = run(&HistoryRequest::new(building(block(4, 2e5)), motions, false));
        let shears = || result.runs.iter().map(|run| run.storeys[2].shear);
        let (mean, storey) = (shears().sum::<f64>() / count as f64, result.storeys[2]);
        assert_eq!(result.governs, governs);
        near(storey.shear, if count == 3 { shears().fold(0.0, f64::max) } else { mean }, 1e-12);
        near(storey.amplification.unwrap(), (storey.shear / storey.spectrum_shear).max(1.0), 1e-12);
        assert_eq!(
            [check(&result.checks, "each-base-shear").limit, check(&result.checks, "mean-base-shear").limit],
            [0.65, 0.8]
        );
    }
}

#[test]
fn a_storey_without_hardening_never_passes_its_strength() {
    let request = HistoryRequest::new(building(yielding(3, 80.0)), vec![quake(1, 0.02, 10.0)], true);
    let base = run(&HistoryRequest { hardening: Some(0.0), ..request }).runs[0].storeys[0];
    near(base.shear, 80.0, 1e-9);
    near(base.ductility.unwrap(), base.drift * 2e5 / 80.0, 1e-9);
    assert!(base.residual_drift.unwrap() > 0.0 && base.residual_drift.unwrap() < base.drift);
}

#[test]
fn a_run_that_does_not_converge_is_reported() {
    let request = HistoryRequest::new(building(yielding(3, 80.0)), vec![quake(1, 0.02, 10.0); 3], true);
    let result = run(&HistoryRequest { iterations: Some(1), ..request });
    assert!(!result.converged && !result.ok && result.runs[0].failed_at.is_some() && warns(&result.notes, "converge"));
}

#[test]
fn what_a_history_lacks_is_named() {
    let refused = |request, field| refusal(analyse_history(&request, &mut |_| Ok(())), ErrorCode::InvalidInput, field);
    refused(HistoryRequest::new(building(block(2, 1e5)), Vec::new(), false), "motions");
    refused(
        HistoryRequest::new(building(block(2, 1e5)), vec![quake(1, 0.02, 5.0)], true),
        "building.storeys[0].strength",
    );
}
