use crate::support::*;
use proptest::prelude::*;
use std::f64::consts::{PI, TAU};
use zhenpu::building::AnalysisMethod::{BaseShear, Cqc, Srss};
use zhenpu::building::*;
use zhenpu::codes::gb50011::actions::{delta_n, soil_reduction, time_history_height, two_way};
use zhenpu::codes::gb50011::deformation::LateralSystem;
use zhenpu::codes::{Intensity, SiteClass};
use zhenpu::formats::{StoreyTableOptions, read_storey_table};
use zhenpu::spectrum::StandardSpectrum;
use zhenpu::{ErrorCode, G};

fn study(alpha_max: f64, tg: f64) -> StandardSpectrum {
    StandardSpectrum { alpha_max: Some(alpha_max), tg: Some(tg), ..site() }
}

fn analyse(storeys: Vec<Storey>, method: AnalysisMethod) -> BuildingResult {
    analyse_building(&BuildingRequest::new(site(), storeys, method)).unwrap()
}

fn shears(result: &BuildingResult) -> impl Iterator<Item = f64> {
    result.storeys.iter().map(|storey| storey.shear)
}

fn twisting(eccentricity: f64) -> Vec<Storey> {
    let plan = |storey| Storey {
        stiffness_y: Some(3e5),
        torsional_stiffness: Some(2e7),
        eccentricity_y: eccentricity,
        width_x: Some(20.0),
        width_y: Some(12.0),
        ..storey
    };
    block(4, 2e5).into_iter().map(plan).collect()
}

#[test]
fn two_storeys_give_the_published_modal_shears() {
    let stiffness = 1200.0 / G * (TAU / 1.028 / 0.618_034).powi(2);
    let storeys = vec![Storey::new(1200.0, 4.0, stiffness); 2];
    let result = analyse_building(&BuildingRequest::new(study(0.08, 0.4), storeys, Srss)).unwrap();
    all_near(result.periods.clone(), &[1.028, 0.393], 0.001);
    all_near(shears(&result), &[78.44, 50.76], 0.005);
    near(result.modes[0].shape[0][1] / result.modes[0].shape[0][0], 1.618, 1e-4);
}

#[test]
fn the_base_shear_method_gives_the_published_shears() {
    let storeys = |stiffness| [2700.0, 2700.0, 1800.0].map(|weight| Storey::new(weight, 3.5, stiffness)).to_vec();
    let stiffness = 1e5 * (analyse(storeys(1e5), Srss).periods[0] / 0.4665).powi(2);
    let result = analyse_building(&BuildingRequest::new(study(0.08, 0.3), storeys(stiffness), BaseShear)).unwrap();
    near(step(&result.steps, "δn"), 0.1073, 0.001);
    all_near(shears(&result), &[329.1, 270.3, 152.8], 0.001);
}

#[test]
fn table_5_2_1_and_its_boundaries() {
    for (period, tg, expected) in [
        (0.49, 0.35, 0.0),
        (1.0, 0.35, 0.15),
        (1.0, 0.4, 0.09),
        (1.0, 0.55, 0.09),
        (1.0, 0.65, 0.06),
        (0.91, 0.65, 0.0),
    ] {
        near(delta_n(period, tg).value, expected, 1e-12);
    }
}

#[test]
fn table_5_1_2_1() {
    let heights = |site| Intensity::ALL.map(|intensity| time_history_height(intensity, site));
    assert_eq!(heights(SiteClass::II), [None, Some(100.0), Some(100.0), Some(100.0), Some(100.0), Some(60.0)]);
    assert_eq!(heights(SiteClass::III), [None, Some(100.0), Some(100.0), Some(80.0), Some(80.0), Some(60.0)]);
    let needed = |count| analyse(block(count, 1e7), Cqc).requirements.time_history;
    assert_eq!([needed(33), needed(34)], [Some(false), Some(true)]);
}

#[test]
fn an_appendage_is_tripled_and_passes_nothing_extra_down() {
    let mut storeys = block(3, 1e6);
    storeys[2] = Storey { appendage: true, ..Storey::new(100.0, 3.0, 5e5) };
    let base = 0.16 * 0.85 * 2100.0;
    all_near(shears(&analyse(storeys, BaseShear)), &[base, base * 6900.0 / 9900.0, 3.0 * base * 900.0 / 9900.0], 1e-9);
}

#[test]
fn masonry_takes_alpha_max() {
    let request =
        BuildingRequest { system: LateralSystem::Masonry, ..BuildingRequest::new(site(), block(5, 1e4), BaseShear) };
    near(analyse_building(&request).unwrap().storeys[0].shear, 0.16 * 0.85 * 5000.0, 1e-9);
}

#[test]
fn a_uniform_shear_building_has_its_closed_form_periods() {
    let expected: Vec<f64> =
        (1..=40).map(|j| PI / (1e6 * G / 1000.0).sqrt() / (f64::from(2 * j - 1) * PI / 162.0).sin()).collect();
    all_near(analyse(block(40, 1e6), Cqc).periods, &expected, 1e-8);
}

#[test]
fn one_bending_storey_is_a_timoshenko_cantilever() {
    let result = analyse(vec![Storey { flexural_stiffness: Some(2e6), ..Storey::new(1000.0, 6.0, 1e5) }], Cqc);
    near(result.periods[0], TAU * (1000.0 / G * (1e-5 + 216.0 / 6e6)).sqrt(), 1e-10);
    near(result.storeys[0].moment, 6.0 * result.storeys[0].shear, 1e-10);
}

#[test]
fn period_reduction_moves_the_reading_of_the_spectrum() {
    let storeys = block(1, 1000.0 / G * TAU * TAU);
    let request = BuildingRequest { period_reduction: Some(0.7), ..BuildingRequest::new(site(), storeys, Cqc) };
    let result = analyse_building(&request).unwrap();
    near(result.periods[0], 1.0, 1e-12);
    near(result.storeys[0].shear, 160.0 * (0.4_f64 / 0.7).powf(0.9), 1e-10);
}

#[test]
fn a_symmetric_plan_sways_like_the_shear_model() {
    let (plain, coupled) = (analyse(block(4, 2e5), Cqc), analyse(twisting(0.0), Cqc));
    all_near(shears(&coupled), &shears(&plain).collect::<Vec<_>>(), 1e-8);
    near(coupled.period_ratio.unwrap(), (2e5 * (400.0 + 144.0) / 12.0 / 2e7_f64).sqrt(), 1e-8);
    let across = BuildingRequest { angle: Some(90.0), ..BuildingRequest::new(site(), twisting(0.0), Cqc) };
    near(analyse_building(&across).unwrap().storeys[0].shear, analyse(block(4, 3e5), Cqc).storeys[0].shear, 1e-8);
}

#[test]
fn the_displacement_ratio_of_an_accidental_eccentricity_is_that_of_statics() {
    let request =
        BuildingRequest { accidental_eccentricity: Some(0.05), ..BuildingRequest::new(site(), twisting(0.0), Cqc) };
    let result = analyse_building(&request).unwrap();
    near(check(&result.checks, "displacement-ratio").value, 1.0 + 0.6 * 6.0 * 2e5 / 2e7, 1e-9);
    assert!(!result.marked_torsion && analyse(twisting(5.0), Cqc).marked_torsion);
}

#[test]
fn two_way_action_gives_the_published_effect() {
    near(two_way(4000.0, 4200.0), 5403.7, 1e-5);
    let base = |angle, two_way| {
        let storeys = twisting(2.0).into_iter().map(|storey| Storey { eccentricity_x: 3.0, ..storey }).collect();
        analyse_building(&BuildingRequest { angle: Some(angle), two_way, ..BuildingRequest::new(site(), storeys, Cqc) })
            .unwrap()
            .storeys[0]
    };
    near(base(0.0, true).shear, base(0.0, false).shear.hypot(0.85 * base(90.0, false).shear_across.unwrap()), 1e-9);
}

#[test]
fn table_5_2_7_and_its_range() {
    use {Intensity::*, SiteClass::*};
    for (intensity, site, added) in [(G020, III, 0.08), (G030, IV, 0.2), (G040, III, 0.1), (G040, IV, 0.25)] {
        near(soil_reduction(intensity, site, 1.0, 0.55).unwrap().value, (1.0_f64 + added).powf(-0.9), 1e-12);
    }
    let allowed = |intensity, site, period| soil_reduction(intensity, site, period, 0.5).is_some();
    assert_eq!([0.59, 0.6, 2.5, 2.51].map(|period| allowed(G020, III, period)), [false, true, true, false]);
    assert!(!allowed(G015, III, 1.0) && !allowed(G020, II, 1.0));

    let plain = BuildingRequest::new(StandardSpectrum { site_class: III, ..site() }, block(9, 1.2e5), Cqc);
    let [rigid, squat, slender] = [None, Some(2.0), Some(3.0)]
        .map(|soil_aspect_ratio| analyse_building(&BuildingRequest { soil_aspect_ratio, ..plain.clone() }).unwrap());
    let psi = (rigid.periods[0] / (rigid.periods[0] + 0.08)).powf(0.9);
    let ratios = |result: &BuildingResult| [0, 8].map(|i| result.storeys[i].shear / rigid.storeys[i].shear);
    all_near(ratios(&squat).into_iter().chain(ratios(&slender)), &[psi, psi, psi, 1.0], 1e-9);

    let low = BuildingRequest { storeys: block(8, 1.2e5), soil_aspect_ratio: Some(2.0), ..plain };
    assert!(warns(&analyse_building(&low).unwrap().notes, "5.2.7 was not applied"), "24 m is not tall");
}

#[test]
fn vertical_action_follows_5_3_1() {
    let result = analyse(block(2, 1e6), Cqc);
    let total = 0.65 * 0.16 * 0.75 * 2000.0;
    all_near(result.storeys.iter().map(|storey| storey.vertical_force), &[total / 3.0, total / 1.5], 1e-12);
    near(result.storeys[0].axial_force, 1.5 * total, 1e-12);
}

#[test]
fn a_method_outside_its_range_says_so() {
    let at = |count| analyse(vec![Storey::new(1000.0, 4.0, 1e6); count], BaseShear);
    assert!(at(10).requirements.base_shear_method_allowed && !warns(&at(10).notes, "40 m"));
    assert!(!at(11).requirements.base_shear_method_allowed && warns(&at(11).notes, "40 m"));
    let tuned = vec![Storey::new(1000.0, 3.0, 1e5), Storey::new(5.0, 3.0, 500.0)];
    assert!(warns(&analyse(tuned.clone(), Srss).notes, "CQC") && !warns(&analyse(tuned, Cqc).notes, "CQC"));
    assert!(!warns(&analyse(block(30, 1e6), Srss).notes, "CQC"));
}

#[test]
fn bad_storeys_are_refused_by_name() {
    let refused = |storeys: Vec<Storey>, field| {
        refusal(analyse_building(&BuildingRequest::new(site(), storeys, Cqc)), ErrorCode::InvalidInput, field)
    };
    refused(Vec::new(), "storeys");
    refused(vec![Storey::new(1.0, 3.0, 1e3), Storey::new(1.0, 3.0, f64::NAN)], "storeys[1].stiffness");
    refused([block(1, 1e5), twisting(0.0)].concat(), "storeys[0].stiffnessY");
    refusal(analyse_building(&BuildingRequest::new(site(), block(9, 10.0), Cqc)), ErrorCode::OutOfScope, "storeys");
}

#[test]
fn a_pasted_table_is_read_with_its_units_and_order() {
    let read = |text: &str| read_storey_table(text, StoreyTableOptions::default());
    let table = read("某工程\n层号\t恒载\t活载\t层高(mm)\t刚度(kN/mm)\t出屋面\n3\t100\t50\t3000\t20\t*\n2\t900\t50\t3000\t90\n1\t1000\t200\t4500\t100").unwrap();
    let appendage = Storey { appendage: true, ..Storey::new(100.0, 3.0, 2e4) };
    assert_eq!(table.storeys, [Storey::new(1100.0, 4.5, 1e5), Storey::new(900.0, 3.0, 9e4), appendage]);
    assert_eq!(read("1 1000 3 1e5 400\n2 900 3 9e4 300").unwrap().storeys[1].strength, Some(300.0));
    let wrong = refusal(read("G\th\tK\n1000\t3\t1e5\n1000\t3\tabc"), ErrorCode::InvalidInput, "");
    assert!(wrong.contains('3') && wrong.contains("(K)") && wrong.contains("abc"), "{wrong}");
    assert!(refusal(read("G;h;K\n1000;3,5;245.000"), ErrorCode::InvalidInput, "").contains("thousands"));
    refusal(read("G\th\tK\n1000\t3000\t1e5"), ErrorCode::InvalidInput, "");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_building_is_in_equilibrium(rows in prop::collection::vec((500.0..5000.0, 2.5..6.0, 2e5..3e6), 1..25)) {
        let storeys: Vec<Storey> = rows.iter().map(|&(weight, height, stiffness)| Storey::new(weight, height, stiffness)).collect();
        let result = analyse(storeys.clone(), Cqc);
        near(result.modes.iter().map(|mode| mode.mass_x).sum(), 1.0, 1e-8);
        for (storey, own) in storeys.iter().zip(&result.storeys) {
            near(own.drift * storey.stiffness, own.shear, 1e-8);
        }
        let doubled = storeys.iter().map(|own| Storey::new(2.0 * own.weight, own.height, 2.0 * own.stiffness)).collect();
        near(analyse(doubled, Cqc).storeys[0].shear, 2.0 * result.storeys[0].shear, 1e-8);
    }
}
