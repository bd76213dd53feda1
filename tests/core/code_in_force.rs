//! What GB 55002-2021 adds to GB 50011, and where it is cited.

use crate::support::*;
use serde_json::{Value, json};
use zhenpu::building::*;
use zhenpu::codes::{Code, Direction, NearFault};
use zhenpu::site::{TerrainRequest, classify_site, topographic_factor};
use zhenpu::spectrum::{En1998Spectrum, StandardSpectrum, design_spectrum};
use zhenpu::synthesis::{SynthesisRequest, synthesize};
use zhenpu::{ErrorCode, G, Result, Step};

fn factor(rock: bool, height: f64, slope: f64, distance: f64) -> f64 {
    let terrain =
        json!({ "rock": rock, "height": height, "slopeLength": height / slope, "edgeDistance": distance * height });
    topographic_factor(&request(terrain)).unwrap().value
}

#[test]
fn the_table_of_topographic_factors() {
    let rows = [
        (0.29, [1.1, 1.1, 1.2, 1.3]),
        (0.3, [1.1, 1.2, 1.3, 1.4]),
        (0.6, [1.2, 1.3, 1.4, 1.5]),
        (1.0, [1.3, 1.4, 1.5, 1.6]),
    ];
    for (slope, row) in rows {
        assert_eq!([4.9, 5.0, 15.0, 25.0].map(|height| factor(false, height, slope, 0.0)), row);
        assert_eq!([19.9, 20.0, 40.0, 60.0].map(|height| factor(true, height, slope, 0.0)), row);
    }
    assert_eq!(
        [factor(false, 14.9, 0.59, 0.0), factor(false, 24.9, 0.99, 0.0), factor(true, 59.9, 5.0, 0.0)],
        [1.2, 1.4, 1.5]
    );
    assert_eq!([2.49, 2.5, 4.99, 5.0].map(|distance| factor(false, 30.0, 1.0, distance)), [1.6, 1.36, 1.36, 1.18]);
    assert_eq!(factor(false, 10.0, 0.4, 6.0), 1.1);
    refusal(topographic_factor(&TerrainRequest::new(10.0, 0.0)), ErrorCode::InvalidInput, "slopeLength");
}

#[test]
fn the_topographic_factor_raises_the_horizontal_action_only() {
    let hill = StandardSpectrum { topography_factor: Some(1.5), near_fault: Some(NearFault::Within10Km), ..site() };
    let alpha_max =
        |direction| design_spectrum(&StandardSpectrum { direction, ..hill.clone() }.into(), &[]).unwrap().alpha_max;
    all_near(
        [Direction::Horizontal, Direction::Vertical].map(alpha_max),
        &[0.16 * 1.25 * 1.5, 0.16 * 1.25 * 0.65],
        1e-12,
    );
    let result = analyse_building(&BuildingRequest::new(hill, block(1, 1e6), AnalysisMethod::Cqc)).unwrap();
    near(result.storeys[0].vertical_force, 0.16 * 1.25 * 0.65 * 0.75 * 1000.0, 1e-12);
}

#[test]
fn results_cite_the_chosen_standard() {
    let cites =
        |steps: &[Step], symbol: &str| steps.iter().find(|step| step.symbol == symbol).unwrap().clause.en.clone();
    for (code, expected) in [
        (
            Code::Gb50011,
            ["GB 55002-2021, table 4.2.2-1", "GB 55002-2021, 4.1.1", "GB 55002-2021, 4.2.3", "GB 55002-2021, 4.3.2"],
        ),
        (
            Code::Gb50011Of2010,
            ["GB 50011, table 5.1.4-1", "GB 55002-2021, 4.1.1", "GB 50011, 5.2.5", "GB 50011, formula 5.4.1"],
        ),
        (
            Code::Gb55002Draft,
            [
                "GB 55002 draft, table 4.2.2-1",
                "GB 55002 draft, 4.1.1",
                "GB 55002 draft, 4.2.4",
                "GB 55002 draft, 4.4.2",
            ],
        ),
    ] {
        let curve = design_spectrum(&StandardSpectrum { code, topography_factor: Some(1.2), ..site() }.into(), &[])
            .unwrap()
            .steps;
        let shear =
            minimum_shear(&request(json!({ "code": code, "acceleration": 0.2, "siteClass": "II", "period": 1 })))
                .unwrap()
                .steps;
        let section = section(json!({ "code": code }), json!({})).unwrap().steps;
        assert_eq!([cites(&curve, "αmax"), cites(&curve, "kt"), cites(&shear, "λ"), cites(&section, "Smax")], expected);
    }
}

fn section(changes: Value, options: Value) -> Result<SectionCheck> {
    let effects = json!({ "section": "masonry", "gravity": 100, "horizontal": 50 });
    check_section_with(&request(merged(effects, changes)), request(options))
}

#[test]
fn tables_4_3_1_and_4_3_2() {
    let gamma = |changes, options| section(changes, options).unwrap().combinations[0].gamma_re;
    let kinds = ["self-bearing-masonry", "timber-member", "timber-wall", "timber-connection"];
    assert_eq!(kinds.map(|kind| gamma(json!({ "section": kind }), json!({}))), [0.75, 0.9, 0.8, 0.85]);
    let walls =
        ["composite-brick", "reinforced-block"].map(|kind| gamma(json!({}), json!({ "reinforcedMasonry": kind })));
    assert_eq!(walls, [0.9, 0.85]);

    let all = &section(json!({ "earth": 20, "temperature": 10 }), json!({ "prestress": -30 })).unwrap().combinations[0];
    all_near([all.max, all.min], &[130.0 + 70.0 + 26.0 + 9.75 - 30.0, 100.0 - 70.0 + 20.0 - 39.0], 1e-12);
    for (changes, options, field) in [
        (json!({ "section": "timber-wall" }), json!({}), "section"),
        (json!({ "earth": 1 }), json!({}), "earth"),
        (json!({}), json!({ "prestress": 1 }), "prestress"),
    ] {
        refusal(section(merged(changes, json!({ "code": "gb50011-2010" })), options), ErrorCode::OutOfScope, field);
    }
    let beam = section(json!({ "section": "beam-bending" }), json!({ "reinforcedMasonry": "composite-brick" }));
    refusal(beam, ErrorCode::InvalidInput, "reinforcedMasonry");
}

#[test]
fn a_long_span_at_intensity_8_is_not_excused_its_vertical_action() {
    let roof = json!({ "member": "steel-roof", "acceleration": 0.2, "siteClass": "I1", "weight": 100 });
    assert!(warns(&vertical_action(&request(roof)).unwrap().notes, "4.1.2"));
}

#[test]
fn a_site_near_a_boundary_shall_interpolate_even_if_its_log_ends_in_soil() {
    // 162.5 m/s is 7/9 of the way across the band from 127.5 to 172.5 m/s, which parts classes IV and III.
    let result = classify_site(&request::<Vec<_>>(json!([{ "thickness": 100, "velocity": 162.5 }]))).unwrap();
    near(result.tg_shift.unwrap(), 2.0 / 9.0, 1e-9);
    assert!(warns(&result.notes, "shall be interpolated (GB 55002-2021, 4.2.2)"));
}

#[test]
fn en_1998_has_one_curve_for_both_horizontal_components() {
    let curve: En1998Spectrum = request(json!({ "code": "en1998", "ag": 0.2, "ground": "B", "spectrumType": 1 }));
    let wish = SynthesisRequest {
        components: Some(2),
        dt: Some(0.02),
        tolerance: Some(0.1),
        ..SynthesisRequest::new(curve.clone(), 1)
    };
    let second = &synthesize(&wish, &mut |_| Ok(())).unwrap().components[1].motion;
    near(second.peak(), 0.2 * 1.2 * G, 1e-6);
    assert!(plain_misfit(second, &curve.into(), 1.0, (0.1, 4.0)) < 0.1);
}

#[test]
fn a_hard_crust_does_not_make_hard_rock() {
    let class = |thickness: f64| {
        let log: Vec<_> =
            request(serde_json::json!([{ "thickness": thickness, "velocity": 900 }, { "velocity": 520 }]));
        zhenpu::site::classify_site(&log).unwrap().site_class
    };
    assert_eq!([1.0, 25.0].map(class), [zhenpu::codes::SiteClass::I1, zhenpu::codes::SiteClass::I0]);
}
