//! Buildings that lie outside what a model, a method or a spectrum can pass.

use crate::building_verdicts::{analyse, plain, twisting, under, with_strengths};
use crate::support::*;
use serde_json::json;
use zhenpu::building::AnalysisMethod::Cqc;
use zhenpu::building::*;
use zhenpu::codes::Code;
use zhenpu::codes::gb50011::deformation::LateralSystem;
use zhenpu::spectrum::StandardSpectrum;
use zhenpu::{Force, Outcome};

#[test]
fn the_simplified_drift_decides_nothing_outside_its_range() {
    let force = |count: usize| {
        let result = analyse(&with_strengths(plain(block(count, 1e7)), &vec![0.8; count]));
        criterion(&result.verdict, "plastic-drift").force
    };
    assert_eq!([12, 13].map(force), [Force::Requirement, Force::Reference]);
}

#[test]
fn a_wide_podium_does_not_hide_its_towers_torsion() {
    let mut request = twisting(10, 1.1);
    request.storeys.iter_mut().for_each(|storey| storey.radius = Some(10.5));
    let rigid =
        Storey { stiffness: 1e10, stiffness_y: Some(1e10), torsional_stiffness: Some(1e14), ..request.storeys[0] };
    request.storeys.splice(0..0, [Storey { weight: 20_000.0, radius: Some(40.0), ..rigid }; 2]);
    near(analyse(&request).period_ratio.unwrap(), 10.5 * (2e6_f64 / 2e8).sqrt(), 1e-2);
}

#[test]
fn both_principal_axes_are_judged_whatever_the_angle() {
    let mut request = twisting(10, 1.1);
    assert!(analyse(&request).ok);
    request.storeys.iter_mut().for_each(|storey| storey.stiffness_y = Some(4e4));
    let along_y = analyse(&BuildingRequest { angle: Some(90.0), ..request.clone() });
    let expected = check(&along_y.checks, "elastic-drift");
    assert!(!expected.ok && check(&along_y.checks, "elastic-drift-x").ok);
    for angle in [0.0, 30.0, 180.0] {
        let result = analyse(&BuildingRequest { angle: Some(angle), ..request.clone() });
        assert_eq!((result.ok, check(&result.checks, "elastic-drift-y").value), (false, expected.value));
    }
}

#[test]
fn a_model_that_drops_flexure_or_eccentricity_gives_no_pass() {
    let mut bending = twisting(10, 1.1);
    bending.storeys.iter_mut().for_each(|storey| storey.flexural_stiffness = Some(1e7));
    let result = analyse(&bending);
    assert!(!result.ok && leaves_out(&result.verdict, "leaves out EI"));
    assert!(!analyse(&BuildingRequest { accidental_eccentricity: Some(0.01), ..twisting(10, 1.1) }).ok);
}

#[test]
fn an_unknown_yield_coefficient_does_not_waive_the_elastoplastic_check() {
    let weak = with_strengths(plain(block(5, 1e6)), &[0.2; 5]);
    let studied = StandardSpectrum { alpha_max: Some(0.17), ..site() }.into();
    let mut partial = weak.clone();
    partial.storeys[4].strength = None;
    for request in [BuildingRequest { spectrum: studied, ..weak }, partial] {
        let result = analyse(&request);
        assert_eq!((result.ok, result.requirements.plastic_check), (false, None));
    }
}

#[test]
fn a_short_tg_or_a_high_damping_does_not_lower_the_action_unseen() {
    let on = |spectrum: StandardSpectrum| analyse(&BuildingRequest::new(spectrum, block(10, 1e6), Cqc));
    for short in [StandardSpectrum { tg: Some(0.25), ..site() }, StandardSpectrum { tg_shift: Some(-1.0), ..site() }] {
        assert!(!check(&on(short).checks, "alpha").ok);
    }
    assert!(on(StandardSpectrum { tg: Some(0.25), alpha_max: Some(0.3), ..site() }).ok);
    assert!(on(StandardSpectrum { tg_shift: Some(-0.5), ..site() }).ok);
    assert!(leaves_out(&on(StandardSpectrum { tg: Some(0.38), ..site() }).verdict, "below the table's 0.4 s"));
    assert!(leaves_out(&on(StandardSpectrum { damping: Some(0.2), ..site() }).verdict, "special provision"));
}

#[test]
fn category_a_needs_a_study_above_the_standard() {
    let lacks_study = |spectrum: StandardSpectrum| {
        let request = BuildingRequest::new(spectrum, block(3, 1e6), Cqc);
        leaves_out(&analyse(&BuildingRequest { category: BuildingCategory::Special, ..request }).verdict, "approved")
    };
    assert_eq!(
        [0.16, 0.17].map(|alpha| lacks_study(StandardSpectrum { alpha_max: Some(alpha), ..site() })),
        [true, false]
    );
    assert!(lacks_study(StandardSpectrum { amplification: Some(1.001), ..site() }));
}

#[test]
fn a_soft_top_or_a_heavy_roof_is_not_even() {
    let with_roof = |weight, stiffness| [block(5, 2e6), vec![Storey::new(weight, 3.0, stiffness)]].concat();
    let allowed = |storeys| analyse(&plain(storeys)).requirements.base_shear_method_allowed;
    let roofs = [(400.0, 1e6), (1000.0, 0.99e6), (1600.0, 2e6)];
    assert_eq!(roofs.map(|(weight, stiffness)| allowed(with_roof(weight, stiffness))), [true, false, false]);
    let guideline = analyse(&under(Code::Zhejiang, plain(with_roof(1000.0, 6e5))));
    let drop = criterion(&guideline.verdict, "stiffness-drop");
    assert_eq!((drop.value, drop.limit, drop.ok, drop.force), (0.3, 0.5, false, Force::Recommendation));
}

#[test]
fn the_draft_asks_for_the_rare_check_and_a_stiff_transfer() {
    let mut request =
        under(Code::Gb55002Draft, BuildingRequest { system: LateralSystem::FrameWall, ..twisting(4, 1.1) });
    let result = analyse(&request);
    assert_eq!((result.ok, result.requirements.plastic_check), (false, Some(Demand::Must)));
    request.storeys[0] = Storey { transfer: true, stiffness: 6e5, ..request.storeys[0] };
    let result = analyse(&request);
    let transfer = check(&result.checks, "transfer-stiffness");
    assert_eq!((transfer.value, transfer.limit, transfer.ok), (0.3, 0.5, false));
}

#[test]
fn a_system_is_held_to_its_height() {
    use BuildingCategory::{Key, Standard};
    use LateralSystem::{Bent, BottomFrameMasonry, Frame, Masonry};
    let of = |system, category, count| analyse(&BuildingRequest { system, category, ..plain(block(count, 1e7)) });
    // GB 55002 table 5.5.1, at 0.20 g.
    for (system, category, most) in [(Masonry, Standard, 6), (Masonry, Key, 5), (BottomFrameMasonry, Standard, 5)] {
        assert_eq!([most, most + 1].map(|count| of(system, category, count).ok), [true, false]);
    }
    assert!(!of(BottomFrameMasonry, Key, 2).ok);
    assert!(leaves_out(&of(Bent, Standard, 8).verdict, "single-storey") && !of(Bent, Standard, 8).ok);
    assert_eq!([13, 14].map(|count| leaves_out(&of(Frame, Standard, count).verdict, "too tall")), [false, true]);
}

#[test]
fn japans_eccentricity_is_a_strict_limit_and_y_is_named() {
    let storey = json!({ "weight": 1000, "height": 3, "stiffness": 1e6, "torsionalStiffness": 1e8, "eccentricityY": 1.5, "eccentricityX": 8 });
    let result = check_japan_1981(&request(json!({ "storeys": [storey], "zone": 1, "soil": 2, "ds": 0.3 }))).unwrap();
    assert!(!check(&result.checks, "re").ok && leaves_out(&result.verdict, "Only x"));
}

#[test]
fn a_weak_storey_is_never_green() {
    let mut request = with_strengths(twisting(10, 1.1), &[3.0; 10]);
    assert_eq!(analyse(&request).verdict.outcome, Outcome::Met);
    request.storeys[3].strength = request.storeys[4].strength.map(|above| 0.6 * above);
    assert!(leaves_out(&analyse(&request).verdict, "soft, weak or a transfer"));
}
