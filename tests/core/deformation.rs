use crate::support::*;
use zhenpu::building::*;
use zhenpu::codes::gb50011::deformation::{LateralSystem::*, *};
use zhenpu::spectrum::StandardSpectrum;

/// A stiff frame whose storeys have these yield strength coefficients.
fn frame(coefficients: &[f64]) -> BuildingResult {
    let with = |strengths: Vec<f64>| {
        let storeys = block(strengths.len(), 1e6)
            .into_iter()
            .zip(strengths)
            .map(|(storey, strength)| Storey { strength: Some(strength), ..storey });
        analyse_building(&BuildingRequest::new(site(), storeys.collect(), AnalysisMethod::BaseShear)).unwrap()
    };
    let elastic = with(vec![1.0; coefficients.len()]).plastic.unwrap();
    with(elastic.iter().zip(coefficients).map(|(storey, coefficient)| coefficient * storey.elastic_shear).collect())
}

#[test]
fn tables_5_5_1_and_5_5_5() {
    let inverse = |limit: Option<f64>| limit.map_or(0.0, |limit| (1.0 / limit).round());
    let systems = [Frame, FrameWall, SlabColumnWall, Wall, Steel, Bent, BottomFrameMasonry, Masonry];
    assert_eq!(
        systems.map(|system| inverse(elastic_limit(system))),
        [550.0, 800.0, 800.0, 1000.0, 250.0, 0.0, 0.0, 0.0]
    );
    assert_eq!(
        systems.map(|system| inverse(plastic_limit(system, false, false))),
        [50.0, 100.0, 100.0, 120.0, 50.0, 30.0, 100.0, 0.0]
    );
    let eased =
        [(true, false), (false, true), (true, true)].map(|(low, hoops)| plastic_limit(Frame, low, hoops).unwrap());
    all_near(eased, &[0.022, 0.024, 0.025], 1e-12);
    all_near(
        [150.0, 200.0, 250.0, 400.0].map(|height| elastic_limit_at_height(0.001, height)),
        &[0.001, 0.0015, 0.002, 0.002],
        1e-12,
    );
}

#[test]
fn table_5_5_4_and_its_interpolations() {
    for (system, storeys, row) in [
        (Frame, 2, [1.30, 1.40, 1.60]),
        (Frame, 4, [1.30, 1.40, 1.60]),
        (Frame, 5, [1.50, 1.65, 1.80]),
        (Frame, 7, [1.50, 1.65, 1.80]),
        (Frame, 8, [1.80, 2.00, 2.20]),
        (Bent, 1, [1.30, 1.60, 2.00]),
    ] {
        all_near([0.5, 0.4, 0.3].map(|coefficient| eta_p(system, storeys, coefficient).unwrap()), &row, 1e-12);
    }
    near(eta_p(Frame, 4, 0.35).unwrap(), 1.5, 1e-12);
    assert_eq!(eta_p(Frame, 4, 0.299), None);
    all_near([0.4, 0.5, 0.65, 0.8, 1.0].map(unevenness_factor), &[1.5, 1.5, 1.25, 1.0, 1.0], 1e-12);
}

#[test]
fn the_elastic_drift_is_judged_on_its_limit() {
    // On the plateau the shear is 160 kN, and 88,000 kN/m gives 1/550 of one metre.
    let passes = |stiffness| {
        analyse_building(&BuildingRequest::new(site(), vec![Storey::new(1000.0, 1.0, stiffness)], AnalysisMethod::Cqc))
            .unwrap()
            .ok
    };
    assert_eq!([passes(88_000.0), passes(87_990.0)], [true, false]);
}

#[test]
fn the_elastic_drift_includes_the_minimum_shear_factor() {
    let result = analyse_building(&BuildingRequest::new(site(), block(30, 2e5), AnalysisMethod::Cqc)).unwrap();
    let shear = result.minimum_shear.unwrap();
    assert!(!shear.ok);
    near(result.elastic.unwrap()[0].drift_ratio, shear.lambda * 30_000.0 / 2e5 / 3.0, 1e-9);
}

#[test]
fn a_weak_storey_takes_its_factor_from_its_neighbours() {
    let result = frame(&[0.6, 0.4, 0.6 + 0.4 / 13.0, 0.7]);
    let storeys = result.plastic.unwrap();
    assert_eq!(storeys.iter().map(|storey| storey.weak).collect::<Vec<_>>(), [false, true, false, false]);
    near(storeys[1].eta_p.unwrap(), 1.25 * 1.4, 1e-9);
    near(check(&result.checks, "plastic-drift").value, 1.75 * (0.9 * 0.85 * 4000.0 * 0.9) / 1e6 / 3.0, 1e-9);
    assert_eq!(result.requirements.plastic_check, Some(Demand::Must));
}

#[test]
fn outside_its_range_the_simplified_method_says_so() {
    assert!(!warns(&frame(&[0.45; 12]).notes, "12") && warns(&frame(&[0.45; 13]).notes, "12"));
    let too_weak = frame(&[0.25; 3]);
    assert!(!too_weak.ok && !check(&too_weak.checks, "yield-coefficient").ok);
}

#[test]
fn a_frequent_site_study_gives_no_rare_drift() {
    let storeys = vec![Storey { strength: Some(500.0), ..Storey::new(1000.0, 3.0, 1e5) }; 2];
    let result = analyse_building(&BuildingRequest::new(
        StandardSpectrum { alpha_max: Some(0.2), ..site() },
        storeys,
        AnalysisMethod::Cqc,
    ))
    .unwrap();
    assert!(result.elastic.is_some() && result.plastic.is_none());
}
