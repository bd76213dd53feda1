//! CABR 1986 and Japan 1981.

use crate::support::*;
use serde_json::json;
use zhenpu::building::*;
use zhenpu::codes::cabr1986::{self, CabrSystem};
use zhenpu::codes::{Intensity, japan1981};
use zhenpu::spectrum::StandardSpectrum;
use zhenpu::{ErrorCode, G};

fn cabr(storeys: Vec<Storey>) -> CabrRequest {
    CabrRequest {
        spectrum: site().into(),
        storeys,
        system: CabrSystem::Frame,
        period_reduction: None,
        joint_width: Some(0.02),
    }
}

#[test]
fn the_tables_of_1986() {
    let levels =
        [Intensity::G010, Intensity::G020, Intensity::G040].map(|intensity| cabr1986::alpha_max(intensity).unwrap());
    assert_eq!(levels, [(0.09, 0.55), (0.18, 1.0), (0.36, 1.6)]);
    all_near(
        [0.2, 0.3, 0.4, 0.5, 0.25].map(|ratio| cabr1986::eta_s(ratio).unwrap()),
        &[2.8, 2.2, 2.0, 1.8, 2.5],
        1e-12,
    );
    let limits = [CabrSystem::Frame, CabrSystem::InfilledFrame, CabrSystem::Wall].map(cabr1986::drift_limits);
    all_near(
        limits.into_iter().flat_map(|(elastic, plastic)| [1.0 / elastic, 1.0 / plastic]),
        &[400.0, 50.0, 600.0, 100.0, 800.0, 200.0],
        1e-12,
    );
    all_near([1, 100_000].map(cabr1986::parabolic_participation), &[1.0, 5.0 / 3.0], 1e-4);
}

#[test]
fn one_storey_by_the_1986_method() {
    let result =
        check_cabr_1986(&cabr(vec![Storey { strength: Some(400.0), ..Storey::new(1000.0, 3.0, 1e5) }])).unwrap();
    near(result.storeys[0].elastic_drift_ratio, 180.0 / 1e5 / 3.0, 1e-9);
    near(result.storeys[0].plastic_drift_ratio.unwrap(), 2.0 * 0.01 / 3.0, 1e-9);
    all_near([result.elastic_top, result.estimated_top, result.plastic_top], &[0.01, 0.01, 0.0075], 1e-9);
    assert!(check(&result.checks, "joint").ok && warns(&result.notes, "historical") && warns(&result.notes, "8 to 12"));
    let between = CabrRequest {
        spectrum: StandardSpectrum { acceleration: Intensity::G015, ..site() }.into(),
        ..cabr(block(1, 1e5))
    };
    refusal(check_cabr_1986(&between), ErrorCode::OutOfScope, "spectrum.acceleration");
}

#[test]
fn yielding_in_bending_adds_drift_to_the_storey_above() {
    let wall = |moment| Storey {
        flexural_stiffness: Some(2e7),
        moment_strength: Some(moment),
        ..Storey::new(100.0 * G, 3.0, 1e7)
    };
    let result =
        check_cabr_1986(&CabrRequest { system: CabrSystem::Wall, ..cabr(vec![wall(6000.0), wall(1e5), wall(1e5)]) })
            .unwrap();
    assert!(result.storeys[0].moment_coefficient.unwrap() < 0.5);
    assert!(result.storeys[1].plastic_drift_ratio.unwrap() > result.storeys[1].elastic_drift_ratio / 0.18);
}

#[test]
fn the_figures_and_tables_of_japan() {
    all_near([0.25, 0.5, 0.75, 1.0].map(|share| japan1981::ai(share, 1.0)), &[1.875, 1.457, 1.202, 1.0], 5e-4);
    all_near([0.5, 0.9, 1.2, 2.4].map(|period| japan1981::rt(period, 0.6).0), &[1.0, 0.95, 0.8, 0.4], 1e-12);
    all_near([1, 2, 3].map(|soil| japan1981::corner_period(soil).unwrap()), &[0.4, 0.6, 0.8], 0.0);
    all_near([0.1, 0.15, 0.225, 0.3, 0.4].map(japan1981::fe), &[1.0, 1.0, 1.25, 1.5, 1.5], 1e-12);
    all_near([0.7, 0.6, 0.45, 0.3, 0.2].map(japan1981::fs), &[1.0, 1.0, 1.25, 1.5, 1.5], 1e-12);
    all_near([0.0, 20.0, 30.0].map(|depth| japan1981::basement_coefficient(depth, 1.0)), &[0.1, 0.05, 0.05], 1e-12);
}

#[test]
fn a_building_by_japans_regulation() {
    let storeys = vec![Storey::new(1000.0, 12.5, 1e5); 4];
    let basements = json!([{ "weight": 2000, "depth": 4 }]);
    let input: JapanRequest =
        request(json!({ "storeys": storeys, "zone": 0.9, "soil": 1, "ds": 0.3, "basements": basements }));
    let result = check_japan_1981(&input).unwrap();
    all_near([result.period, result.rt], &[1.0, 0.64], 1e-12);
    let base = 0.9 * 0.64 * 0.2 * 4000.0;
    all_near(
        result.storeys.iter().map(|storey| storey.shear),
        &[base, base * 0.75 * 1.202, base * 0.5 * 1.457, base * 0.25 * 1.875],
        5e-4,
    );
    near(result.storeys[0].required_strength, 0.3 * 5.0 * base, 1e-12);
    near(result.basement_shears[0], base + 0.09 * 0.9 * 2000.0, 1e-12);
    assert_eq!(result.ok, None, "above 31 m the verdict needs strengths");
    let strong = |strength| storeys.iter().map(|&storey| Storey { strength: Some(strength), ..storey }).collect();
    assert_eq!(
        [1037.0, 1036.0, 692.0, 690.0].map(|strength| check_japan_1981(&JapanRequest {
            storeys: strong(strength),
            ..input.clone()
        })
        .unwrap()
        .ok),
        [Some(true), None, None, Some(false)],
        "Qr is 691.2 kN, and 1.5 times that at the largest Fe"
    );
    refusal(check_japan_1981(&JapanRequest { zone: 0.85, ..input }), ErrorCode::InvalidInput, "zone");
}
