use crate::support::*;
use proptest::prelude::*;
use zhenpu::ErrorCode;
use zhenpu::codes::SiteClass::{self, *};
use zhenpu::codes::{Group, Level};
use zhenpu::formats::read_borehole;
use zhenpu::site::{SiteResult, classify_site};
use zhenpu::spectrum::{StandardSpectrum, design_spectrum};

fn classify(log: &str) -> SiteResult {
    classify_site(&read_borehole(&log.replace(';', "\n")).unwrap()).unwrap()
}

fn on_rock(thickness: f64, velocity: f64) -> SiteResult {
    classify(&format!("{thickness} {velocity}; 520"))
}

fn tg(result: &SiteResult, group: Group, level: Level) -> f64 {
    let spectrum =
        StandardSpectrum { site_class: result.site_class, tg_shift: result.tg_shift, group, level, ..site() };
    design_spectrum(&spectrum.into(), &[]).unwrap().tg.unwrap()
}

#[test]
fn every_cell_and_boundary_of_table_3_1_3() {
    assert_eq!(["801", "800", "501"].map(|rock| classify(rock).site_class), [I0, I1, I1]);
    let row = |velocity, depths: &[f64]| {
        depths.iter().map(|&depth| on_rock(depth, velocity).site_class).collect::<Vec<SiteClass>>()
    };
    for velocity in [500.0, 250.1] {
        assert_eq!(row(velocity, &[4.99, 5.0, 200.0]), [I1, II, II]);
    }
    for velocity in [250.0, 150.1] {
        assert_eq!(row(velocity, &[2.99, 3.0, 50.0, 50.01, 200.0]), [I1, II, II, III, III]);
    }
    assert_eq!(row(150.0, &[2.99, 3.0, 15.0, 15.01, 80.0, 80.01]), [I1, II, II, III, III, IV]);
    assert!(warns(&on_rock(15.0, 150.0).notes, "both classes"));
    assert_eq!(classify("0.7 150; 0.1 150; 2.2 150; 600").site_class, II, "decimals that sum to a boundary");
}

#[test]
fn the_four_rules_on_the_overburden() {
    assert_eq!(classify("4 200; 3 490; 5 600; 2 390; 9 500; 501").overburden, 23.0);
    assert_eq!([160.0, 159.0].map(|soft| classify(&format!("5 {soft}; 9 400; 600")).overburden), [14.0, 5.0]);
    assert_eq!(["4.9 100; 9 400; 600", "5 100; 9 400; 1 399; 600"].map(|log| classify(log).overburden), [13.9, 15.0]);
    let boulder = classify("4 200; 2 900 孤石; 4 250; 600");
    all_near([boulder.overburden, boulder.velocity], &[10.0, 10.0 / (6.0 / 200.0 + 4.0 / 250.0)], 1e-9);
    let volcanic = classify("10 200; 3 900 火山岩; 15 300; 600");
    all_near([volcanic.overburden, volcanic.base_depth, volcanic.velocity], &[25.0, 28.0, 240.0], 1e-9);
    assert!(warns(&classify("4 200; 2 900; 4 250; 600").notes, "mark it"));
}

#[test]
fn a_log_that_ends_in_soil_is_refused_unless_the_class_is_settled() {
    let settled = classify("60 200");
    assert!(settled.site_class == III && !settled.reaches_base && warns(&settled.notes, "lower bound"));
    for log in ["40 200", "19 300", "80 140", "300"] {
        refusal(classify_site(&read_borehole(log).unwrap()), ErrorCode::OutOfScope, "");
    }
}

#[test]
fn tg_is_interpolated_within_15_percent_of_a_boundary() {
    let first = |depth, velocity| tg(&on_rock(depth, velocity), Group::First, Level::Frequent);
    all_near([42.5, 46.25, 50.0, 53.75, 57.5].map(|depth| first(depth, 200.0)), &[0.35, 0.375, 0.4, 0.425, 0.45], 1e-9);
    all_near([first(100.0, 150.0), first(100.0, 250.0), first(80.0, 100.0)], &[0.55, 0.4, 0.55], 1e-9);
    near(tg(&on_rock(50.0, 200.0), Group::Third, Level::Rare), 0.6, 1e-9);
    near(tg(&classify("800"), Group::First, Level::Frequent), 0.225, 1e-9);
    assert_eq!([on_rock(42.0, 200.0).tg_shift, on_rock(10.0, 150.0).tg_shift], [None, None]);
}

#[test]
fn logs_are_read_as_reports_print_them() {
    let by_depth = classify(
        "ZK1 波速测试;层号\t土名\t层底深度(m)\t剪切波速(m/s);1\t填土\t2\t120;2\t含孤石黏土\t10\t240;3\t火山岩\t未揭穿\t700",
    );
    all_near([by_depth.overburden, by_depth.velocity], &[10.0, 200.0], 1e-9);
    assert_eq!(classify("fill,2,120;clay,8,240;rock,,700").layers, by_depth.layers);
    assert!(refusal(read_borehole("厚度,波速\n2,120\n3,x\n,600"), ErrorCode::InvalidInput, "").contains("波速"));
    refusal(read_borehole("1 2 120\n2 3 600"), ErrorCode::InvalidInput, "");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_interpolated_tg_has_no_jumps(depth in 0.5..100.0, velocity in 100.0..320.0) {
        let [here, beside] = [1.0, 1.01].map(|factor| tg(&on_rock(depth * factor, velocity / factor), Group::Third, Level::Frequent));
        prop_assert!((-1e-9..0.02).contains(&(beside - here)));
    }
}
