//! Cases in which the storey model could pass a building that fails.

use crate::support::*;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::f64::consts::{PI, TAU};
use zhenpu::building::AnalysisMethod::{BaseShear, Cqc, Srss};
use zhenpu::building::*;
use zhenpu::codes::gb50011::deformation::LateralSystem;
use zhenpu::codes::{Code, Intensity};
use zhenpu::spectrum::{DesignSpectrum, En1998Spectrum, StandardSpectrum, TableSpectrum};
use zhenpu::{ErrorCode, Force, G, Outcome, Series};

pub fn plain(storeys: Vec<Storey>) -> BuildingRequest {
    BuildingRequest::new(site(), storeys, Cqc)
}

pub fn under(code: Code, request: BuildingRequest) -> BuildingRequest {
    BuildingRequest { spectrum: StandardSpectrum { code, ..site() }.into(), ..request }
}

pub fn analyse(request: &BuildingRequest) -> BuildingResult {
    analyse_building(request).unwrap()
}

/// The closed form of the first period of `block`.
fn block_period(count: usize, stiffness: f64) -> f64 {
    PI / (stiffness * G / 1000.0).sqrt() / (PI / (4.0 * count as f64 + 2.0)).sin()
}

/// One kN on a spring of this period.
fn mast(period: f64) -> Storey {
    Storey { appendage: true, ..Storey::new(1.0, 3.0, (TAU / period).powi(2) / G) }
}

/// A square plan of 20 m, whose displacement ratio under an accidental eccentricity of 5 % is this.
pub fn twisting(count: usize, ratio: f64) -> BuildingRequest {
    let plan = |storey| Storey {
        stiffness_y: Some(2e6),
        torsional_stiffness: Some(1.0 * 10.0 * 2e6 / (ratio - 1.0)),
        radius: Some(2.0),
        width_x: Some(20.0),
        width_y: Some(20.0),
        ..storey
    };
    BuildingRequest { accidental_eccentricity: Some(0.05), ..plain(block(count, 2e6).into_iter().map(plan).collect()) }
}

pub fn with_strengths(request: BuildingRequest, coefficients: &[f64]) -> BuildingRequest {
    let set = |strengths: Vec<f64>| {
        let storeys = request.storeys.iter().zip(strengths).map(|(&storey, strength)| Storey {
            strength: Some(strength),
            strength_y: storey.stiffness_y.map(|_| strength),
            ..storey
        });
        BuildingRequest { storeys: storeys.collect(), ..request.clone() }
    };
    let elastic = analyse(&set(vec![1.0; coefficients.len()])).plastic.unwrap();
    set(elastic.iter().zip(coefficients).map(|(storey, coefficient)| coefficient * storey.elastic_shear).collect())
}

#[test]
fn a_mast_is_not_the_main_mode() {
    let storeys = [block(3, 1e6), vec![mast(4.0)]].concat();
    let result = analyse(&BuildingRequest::new(site(), storeys.clone(), BaseShear));
    near(result.main_period, block_period(3, 1e6), 1e-3);
    near(result.storeys[0].shear, 0.16 * 0.85 * 3001.0, 1e-9);

    let one_mode = analyse(&BuildingRequest { mode_count: Some(1), ..plain(storeys) });
    near(one_mode.main_period, result.main_period, 1e-12);
    assert!(!one_mode.ok && !check(&one_mode.checks, "modal-mass").ok);
    assert_eq!(analyse(&plain([block(20, 1e6), vec![mast(5.5)]].concat())).minimum_shear.unwrap().lambda, 0.032);
}

#[test]
fn a_mast_does_not_hide_a_building_that_is_soft_in_torsion() {
    let mut request = twisting(3, 1.1);
    request.storeys.iter_mut().for_each(|storey| storey.radius = Some(9.5));
    let spring = mast(3.0).stiffness;
    let plan = Storey { stiffness_y: Some(spring), torsional_stiffness: Some(spring), radius: Some(1.0), ..mast(3.0) };
    request.storeys.push(Storey { width_x: Some(1.0), width_y: Some(1.0), ..plan });
    let result = analyse(&request);
    near(result.period_ratio.unwrap(), 9.5 * (2e6_f64 / 2e8).sqrt(), 1e-3);
    assert!(!check(&result.checks, "period-ratio").ok);
}

#[test]
fn one_storey_keeps_its_whole_weight_under_a_parapet() {
    let storeys = vec![Storey::new(1000.0, 3.0, 1e5), Storey { appendage: true, ..Storey::new(10.0, 1.0, 1e5) }];
    near(analyse(&BuildingRequest::new(site(), storeys, BaseShear)).storeys[0].shear, 0.16 * 1010.0, 1e-9);
}

#[test]
fn each_standard_has_its_own_displacement_ratio() {
    let judged = |request: BuildingRequest| {
        let own = criterion(&analyse(&request).verdict, "displacement-ratio").clone();
        (own.limit, own.ok, own.force)
    };
    for code in [Code::Gb50011, Code::Gb50011Of2010, Code::Zhejiang] {
        assert_eq!([1.499, 1.501].map(|ratio| judged(under(code, twisting(4, ratio))).1), [true, false]);
    }
    assert_eq!(judged(under(Code::Gb55002Draft, twisting(4, 1.55))), (1.6, true, Force::Requirement));
    // The class A height of a frame at 0.20 g is 40 m.
    assert_eq!([13, 14].map(|count| judged(twisting(count, 1.45)).0), [1.5, 1.4]);
    let mut transferred = twisting(10, 1.45);
    transferred.storeys[0].transfer = true;
    assert_eq!(check(&analyse(&transferred).checks, "period-ratio").limit, 0.85);
    assert_eq!(judged(transferred), (1.4, false, Force::Requirement));
    assert_eq!(judged(twisting(4, 1.55)).2, Force::Recommendation, "JGJ 3 is for tall buildings");
    assert_eq!(judged(BuildingRequest { system: LateralSystem::Steel, ..twisting(4, 1.55) }).2, Force::Recommendation);
}

#[test]
fn the_outcome_is_the_worst_of_the_checks() {
    let outcome = |request: BuildingRequest| {
        let result = analyse(&with_strengths(request, &[0.8; 10]));
        (result.ok, result.verdict.outcome)
    };
    assert_eq!(outcome(twisting(10, 1.19)), (true, Outcome::Met));
    assert_eq!(outcome(twisting(10, 1.21)), (false, Outcome::Caution));
    assert_eq!(outcome(twisting(10, 1.51)), (false, Outcome::Failed));
    assert_eq!(outcome(plain(block(10, 2e6))), (true, Outcome::Caution), "a planar model leaves torsion unchecked");
}

#[test]
fn what_is_required_and_was_not_checked_is_no_pass() {
    let tuned = vec![Storey::new(1000.0, 3.0, 1e6), Storey::new(5.0, 3.0, 5000.0)];
    let rare_study = StandardSpectrum { level: zhenpu::codes::Level::Rare, alpha_max: Some(0.9), ..site() };
    for (request, words) in [
        (plain(block(51, 1e8)), "5.5.2"),
        (BuildingRequest::new(site(), block(14, 1e7), BaseShear), "40 m"),
        (BuildingRequest::new(site(), tuned, Srss), "CQC"),
        (BuildingRequest { accidental_eccentricity: None, ..twisting(4, 1.1) }, "accidental"),
        (BuildingRequest { category: BuildingCategory::Special, ..plain(block(4, 1e7)) }, "site study"),
        (BuildingRequest::new(rare_study, block(4, 1e7), Cqc), "elastic drift was not checked"),
    ] {
        let result = analyse(&request);
        assert!(result.checks.iter().all(|check| check.ok), "{words}");
        assert!(!result.ok && leaves_out(&result.verdict, words), "{words}");
    }
}

#[test]
fn a_site_study_below_the_standard_fails() {
    let outcome = |alpha_max, tg| {
        let studied = StandardSpectrum { alpha_max: Some(alpha_max), tg: Some(tg), ..site() };
        analyse(&BuildingRequest::new(studied, block(4, 1e6), Cqc))
    };
    assert_eq!([0.16, 0.159].map(|alpha_max| outcome(alpha_max, 0.4).ok), [true, false]);
    assert_eq!([0.4, 0.39].map(|tg| leaves_out(&outcome(0.16, tg).verdict, "Tg")), [false, true]);
}

#[test]
fn chinas_limits_do_not_pass_a_building_under_another_standard() {
    let curve: En1998Spectrum = request(json!({ "code": "en1998", "ag": 0.05, "ground": "A", "spectrumType": 1 }));
    let result = analyse(&BuildingRequest::new(curve, block(4, 1e7), Cqc));
    let drift = criterion(&result.verdict, "elastic-drift");
    assert!(!result.ok && drift.ok && drift.force == Force::Recommendation && leaves_out(&result.verdict, "China's"));
}

#[test]
fn a_shear_too_low_to_be_adjusted_fails() {
    // The shear ratio of one mass is α itself, and heavy damping brings that below λ.
    let judged = |code, period: f64| {
        let spectrum = request::<StandardSpectrum>(
            json!({ "code": code, "acceleration": 0.05, "siteClass": "I0", "group": 1, "damping": 0.2 }),
        );
        analyse(&BuildingRequest::new(
            spectrum,
            vec![Storey::new(1000.0, 100.0, 1000.0 / G * (TAU / period).powi(2))],
            Cqc,
        ))
    };
    let (eta2, gamma, eta1) = (1.0 - 0.15 / 0.4, 0.9 - 0.15 / 1.5, 0.02 - 0.15 / 10.4);
    let alpha = (eta2 * 0.2_f64.powf(gamma) - eta1 * 2.5) * 0.04;
    let own = criterion(&judged("zhejiang", 3.5).verdict, "shear-shortfall").clone();
    near(own.value, 1.0 - alpha / 0.008, 1e-6);
    assert_eq!((own.ok, own.force), (false, Force::Requirement));
    let national = judged("gb50011", 3.5);
    assert!(!national.ok && criterion(&national.verdict, "shear-shortfall").force == Force::Recommendation);
    assert!(!judged("zhejiang", 3.4).ok && judged("zhejiang", 3.4).minimum_shear.unwrap().adjustable == Some(false));
    assert!(judged("zhejiang", 1.0).ok && leaves_out(&judged("zhejiang", 1.0).verdict, "no allowance"));
}

#[test]
fn the_minimum_shear_takes_one_way_shears() {
    let mut skew = BuildingRequest { angle: Some(45.0), ..twisting(40, 1.1) };
    skew.storeys.iter_mut().for_each(|storey| storey.stiffness = 4e5);
    let [one_way, two_way] = [false, true].map(|two_way| analyse(&BuildingRequest { two_way, ..skew.clone() }));
    assert!(two_way.storeys[0].shear > 1.01 * one_way.storeys[0].shear);
    assert_eq!(two_way.minimum_shear, one_way.minimum_shear);
}

#[test]
fn a_soft_weak_or_transfer_storey_takes_the_higher_minimum_shear_unmarked() {
    let required = |change: fn(&mut Storey)| {
        let mut storeys = vec![Storey { strength: Some(1000.0), ..Storey::new(1000.0, 3.0, 1e6) }; 3];
        change(&mut storeys[1]);
        analyse(&plain(storeys)).minimum_shear.unwrap().storeys[1].required / 0.032
    };
    let changes: [fn(&mut Storey); 5] = [
        |storey| storey.stiffness = 7e5,
        |storey| storey.stiffness = 6.9e5,
        |storey| storey.strength = Some(800.0),
        |storey| storey.strength = Some(790.0),
        |storey| storey.transfer = true,
    ];
    all_near(changes.map(required), &[1.0, 1.15, 1.0, 1.15, 1.15], 1e-12);
}

#[test]
fn the_draft_raises_a_soft_storey_and_limits_a_weak_one() {
    let mut storeys = vec![Storey { strength: Some(1000.0), ..Storey::new(1000.0, 3.0, 1e6) }; 3];
    storeys[0] = Storey { stiffness: 6e5, strength: Some(640.0), ..storeys[0] };
    let result = analyse(&under(Code::Gb55002Draft, plain(storeys)));
    near(result.elastic.unwrap()[0].drift_ratio, 1.15 * result.storeys[0].shear / 6e5 / 3.0, 1e-9);
    assert!(!check(&result.checks, "strength-ratio").ok && leaves_out(&result.verdict, "spatial model"));
}

#[test]
fn a_table_is_not_extended_below_its_first_row_in_silence() {
    let table = |first: f64| -> DesignSpectrum {
        TableSpectrum { periods: Series(vec![first, 6.0]), alpha: Series(vec![0.1, 0.02]), ..TableSpectrum::default() }
            .into()
    };
    // Five equal storeys have 88.0, 8.7, 2.4, 0.75 and 0.16 % of their mass at these shares of T1.
    let first = block_period(5, 1e5);
    let from = |share: f64| analyse_building(&BuildingRequest::new(table(share * first), block(5, 1e5), Cqc));
    for share in [1.01, 0.35, 0.22] {
        assert!(refusal(from(share), ErrorCode::OutOfScope, "spectrum.periods").contains("shorter periods"));
    }
    assert!(
        warns(&from(0.21).unwrap().notes, "The table starts") && !warns(&from(0.14).unwrap().notes, "The table starts")
    );
}

#[test]
fn a_storey_just_above_one_half_is_checked_if_it_drifts_more() {
    let mut storeys = block(4, 1e5);
    storeys[3].stiffness = 4e5;
    let request = with_strengths(BuildingRequest::new(site(), storeys, BaseShear), &[0.6, 0.51, 0.7, 0.4]);
    let result = analyse(&request);
    let ground = result.plastic.unwrap()[0];
    assert!(ground.weak);
    near(check(&result.checks, "plastic-drift").value, 1.3 * ground.elastic_shear / 1e5 / 3.0, 1e-9);
}

#[test]
fn a_transfer_storey_has_zhejiangs_limit_and_elsewhere_its_label() {
    let mut storeys = block(4, 1e6);
    storeys[0].transfer = true;
    let walls = BuildingRequest { system: LateralSystem::FrameWall, ..plain(storeys) };
    let judged = |code| analyse(&with_strengths(under(code, walls.clone()), &[0.6; 4])).verdict;
    assert_eq!(criterion(&judged(Code::Zhejiang), "plastic-drift").limit, 1.0 / 120.0);
    let national = judged(Code::Gb50011);
    let borrowed = criterion(&national, "transfer-drift");
    assert_eq!((criterion(&national, "plastic-drift").limit, borrowed.limit), (0.01, 1.0 / 120.0));
    assert_eq!(borrowed.force, Force::Recommendation);
}

#[test]
fn zhejiang_asks_for_vertical_action_above_350_m() {
    let asked = |code, height| {
        let spectrum = StandardSpectrum { code, acceleration: Intensity::G010, ..site() };
        analyse(&BuildingRequest::new(spectrum, vec![Storey::new(1000.0, height, 1e6); 10], Cqc))
            .requirements
            .vertical_action
    };
    assert_eq!([35.0, 35.1].map(|height| asked(Code::Zhejiang, height)), [Some(false), Some(true)]);
    assert_eq!(asked(Code::Gb50011, 35.1), Some(false));
}

fn cabr(storeys: &[Storey]) -> CabrResult {
    let request = CabrRequest {
        spectrum: site().into(),
        storeys: storeys.into(),
        system: Default::default(),
        period_reduction: None,
        joint_width: None,
    };
    check_cabr_1986(&request).unwrap()
}

fn cabr_frame(coefficients: [f64; 8]) -> CabrResult {
    let strong = |strength| Storey { strength: Some(strength), ..Storey::new(1000.0, 3.0, 1e5) };
    let per_unit = cabr(&[strong(1.0); 8]).storeys;
    cabr(&[0, 1, 2, 3, 4, 5, 6, 7].map(|i| strong(coefficients[i] / per_unit[i].shear_coefficient.unwrap())))
}

#[test]
fn cabr_checks_its_end_storeys_and_any_that_drifts_most() {
    let checked =
        |result: CabrResult| (0..8).filter(|&i| result.storeys[i].plastic_drift_ratio.is_some()).collect::<Vec<_>>();
    assert_eq!(checked(cabr_frame([0.3, 0.6, 0.6, 0.6, 0.25, 0.6, 0.6, 0.5])), [0, 4, 7]);
    assert_eq!(checked(cabr_frame([0.48, 0.47, 0.46, 0.45, 0.44, 0.43, 0.42, 0.41])), [0, 7]);
}

#[test]
fn cabr_takes_the_buildings_period_and_roof_under_a_mast() {
    let (plain, with_mast) = (cabr(&block(8, 1e5)), cabr(&[block(8, 1e5), vec![mast(5.0)]].concat()));
    all_near([with_mast.estimated_top, with_mast.elastic_top], &[plain.estimated_top, plain.elastic_top], 2e-3);
    assert!(!plain.ok && leaves_out(&plain.verdict, "strengths"));
}

fn japan(count: usize, changes: Value) -> JapanResult {
    let storey = merged(json!({ "weight": 1000, "height": 3, "stiffness": 1e7, "torsionalStiffness": 1e9 }), changes);
    check_japan_1981(&request(json!({ "storeys": vec![storey; count], "zone": 1.0, "soil": 2, "ds": 0.3 }))).unwrap()
}

#[test]
fn japan_passes_nothing_above_60_m() {
    assert_eq!([20, 21].map(|count| japan(count, json!({ "strength": 1e6 })).ok), [Some(true), Some(false)]);
}

#[test]
fn a_route_of_japans_that_is_not_relied_on_decides_nothing() {
    let strong = japan(2, json!({ "eccentricityY": 2, "strength": 1e6 }));
    assert_eq!((strong.ok, criterion(&strong.verdict, "re").force), (Some(true), Force::Reference));
    assert_eq!(japan(2, json!({ "eccentricityY": 2, "strength": 10 })).ok, Some(false));
    assert_eq!(japan(2, json!({ "eccentricityY": 2 })).ok, None);
    assert_eq!(japan(2, json!({ "eccentricityY": 1, "strength": 10 })).ok, Some(true));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_light_mast_changes_no_main_period(count in 2_usize..25, period in 2.0..5.9) {
        let result = analyse(&plain([block(count, 2e6), vec![mast(period)]].concat()));
        near(result.main_period, block_period(count, 2e6), 2e-3);
    }

    #[test]
    fn no_storey_drifts_more_than_the_one_that_is_judged(rows in prop::collection::vec((0.31..1.5, 1e5..1.2e5), 2..10)) {
        let storeys = rows.iter().map(|&(_, stiffness)| Storey::new(1000.0, 3.0, stiffness)).collect();
        let coefficients: Vec<f64> = rows.iter().map(|row| row.0).collect();
        let result = analyse(&with_strengths(plain(storeys), &coefficients));
        let judged = check(&result.checks, "plastic-drift").value;
        for storey in result.plastic.unwrap() {
            // Table 5.5.4 has no ηp below 1.3.
            let least = if storey.coefficient < 1.0 { 1.3 } else { 1.0 };
            prop_assert!(judged >= least * storey.elastic_drift / 3.0 - 1e-12);
        }
        prop_assert!(!result.ok || result.checks.iter().all(|check| check.ok));
    }
}
