use crate::support::{all_near, near, refusal, says, seeded, site, warns};
use proptest::prelude::*;
use zhenpu::ErrorCode::{InvalidInput, OutOfScope, TooLarge};
use zhenpu::codes::zhejiang::{artificial, towns::towns};
use zhenpu::codes::{Beyond6s, Code, Direction, Group, Intensity, Level, NearFault, SiteClass};
use zhenpu::spectrum::{SpectrumValues, StandardSpectrum, TableSpectrum, design_spectrum, spectrum_curve};
use zhenpu::{G, Result, Series};

fn at(spectrum: StandardSpectrum, periods: &[f64]) -> Result<SpectrumValues> {
    design_spectrum(&spectrum.into(), periods)
}

fn alpha(spectrum: StandardSpectrum, period: f64) -> f64 {
    at(spectrum, &[period]).unwrap().alpha[0]
}

/// Rows are the three levels, and columns the intensities.
fn check_tables(code: Code, intensities: &[Intensity], alpha_max: [&[f64]; 3], gal: [&[f64]; 3]) {
    for (row, level) in Level::ALL.into_iter().enumerate() {
        let cells: Vec<_> = intensities
            .iter()
            .map(|&acceleration| at(StandardSpectrum { code, level, acceleration, ..site() }, &[]).unwrap())
            .collect();
        all_near(cells.iter().map(|cell| cell.alpha_max), alpha_max[row], 1e-12);
        all_near(cells.iter().map(|cell| 100.0 * cell.peak_acceleration.unwrap()), gal[row], 1e-12);
    }
}

const FREQUENT_GAL: &[f64] = &[18.0, 35.0, 55.0, 70.0, 110.0, 140.0];
const DESIGN_GAL: &[f64] = &[50.0, 100.0, 150.0, 200.0, 300.0, 400.0];

#[test]
fn gb50011_tables_5_1_4_1_and_5_1_2_2() {
    for code in [Code::Gb50011, Code::Gb50011Of2010] {
        let alpha_max: [&[f64]; 3] = [
            &[0.04, 0.08, 0.12, 0.16, 0.24, 0.32],
            &[0.12, 0.23, 0.34, 0.45, 0.68, 0.90],
            &[0.28, 0.50, 0.72, 0.90, 1.20, 1.40],
        ];
        check_tables(
            code,
            &Intensity::ALL,
            alpha_max,
            [FREQUENT_GAL, DESIGN_GAL, &[125.0, 220.0, 310.0, 400.0, 510.0, 620.0]],
        );
    }
}

#[test]
fn draft_tables_4_2_2_1_and_4_2_3() {
    let alpha_max: [&[f64]; 3] = [
        &[0.05, 0.09, 0.14, 0.18, 0.28, 0.36],
        &[0.13, 0.25, 0.38, 0.50, 0.75, 1.00],
        &[0.46, 0.74, 0.99, 1.20, 1.40, 1.55],
    ];
    check_tables(
        Code::Gb55002Draft,
        &Intensity::ALL,
        alpha_max,
        [FREQUENT_GAL, DESIGN_GAL, &[180.0, 290.0, 390.0, 470.0, 550.0, 620.0]],
    );
    let start = at(StandardSpectrum { code: Code::Gb55002Draft, ..site() }, &[0.0, 0.05]).unwrap();
    all_near(start.alpha.0, &[0.40 * 0.18, 0.70 * 0.18], 1e-12);
    assert!(warns(&start.notes, "never in force") && says(&start.notes, "0.40·αmax"));
}

#[test]
fn zhejiang_table_4_3_2() {
    let covered = [Intensity::G005, Intensity::G010, Intensity::G020];
    let gal: [&[f64]; 3] = [&[18.0, 35.0, 70.0], &[50.0, 100.0, 200.0], &[125.0, 220.0, 400.0]];
    check_tables(Code::Zhejiang, &covered, [&[0.04, 0.08, 0.16], &[0.12, 0.23, 0.45], &[0.28, 0.50, 0.90]], gal);
    for acceleration in [Intensity::G015, Intensity::G030, Intensity::G040] {
        refusal(at(StandardSpectrum { code: Code::Zhejiang, acceleration, ..site() }, &[]), OutOfScope, "acceleration");
    }
}

#[test]
fn table_5_1_4_2_under_every_standard_level_and_direction() {
    let table = [[0.20, 0.25, 0.35, 0.45, 0.65], [0.25, 0.30, 0.40, 0.55, 0.75], [0.30, 0.35, 0.45, 0.65, 0.90]];
    for &code in Code::ALL {
        for (level, added) in [(Level::Frequent, 0.0), (Level::Design, 0.0), (Level::Rare, 0.05)] {
            for (group, row) in Group::ALL.into_iter().zip(table) {
                for (direction, row) in [(Direction::Horizontal, row), (Direction::Vertical, table[0])] {
                    let tg = |site_class| {
                        at(StandardSpectrum { code, level, group, site_class, direction, ..site() }, &[])
                            .unwrap()
                            .tg
                            .unwrap()
                    };
                    all_near(SiteClass::ALL.map(tg), &row.map(|tg| tg + added), 1e-12);
                }
            }
        }
    }
}

#[test]
fn each_branch_and_both_sides_of_its_boundaries() {
    let knee = 0.2_f64.powf(0.9);
    let shape = [
        (0.0, 0.45),
        (0.05, 0.725),
        (0.099, 0.9945),
        (0.1, 1.0),
        (0.4, 1.0),
        (0.401, (0.4_f64 / 0.401).powf(0.9)),
        (1.999, (0.4_f64 / 1.999).powf(0.9)),
        (2.0, knee),
        (2.001, knee - 0.00002),
        (6.0, knee - 0.08),
    ];
    for (period, expected) in shape {
        near(alpha(site(), period), 0.16 * expected, 1e-12);
    }
}

#[test]
fn damping_factors_and_their_floors() {
    let cases = [
        (0.02, [0.9714, 0.026466, 1.2679]),
        (0.05, [0.9, 0.02, 1.0]),
        (0.1, [0.8444, 0.013056, 0.7917]),
        (0.3, [0.7810, 0.0016176, 0.5536]),
        (0.4, [0.7704, 0.0, 0.55]),
    ];
    for (damping, expected) in cases {
        let values = at(StandardSpectrum { damping: Some(damping), ..site() }, &[0.0]).unwrap();
        all_near([values.gamma, values.eta1, values.eta2].map(Option::unwrap), &expected, 1e-4);
        near(values.alpha[0], 0.45 * 0.16, 1e-12);
    }
}

#[test]
fn published_answers() {
    near(alpha(StandardSpectrum { alpha_max: Some(0.12), tg: Some(0.25), ..site() }, 1.3), 0.0281, 0.005);
    near(
        alpha(StandardSpectrum { alpha_max: Some(0.08), tg: Some(0.35), damping: Some(0.08), ..site() }, 1.4),
        0.0207,
        0.005,
    );
    // Zhejiang table B-1.
    let example = StandardSpectrum { tg: Some(0.48), damping: Some(0.035), ..site() };
    all_near(
        at(example, &[3.568, 2.530, 1.259, 0.503, 0.263]).unwrap().alpha.0,
        &[0.03549, 0.03933, 0.07249, 0.17023, 0.17765],
        0.002,
    );
    let power = artificial::power_spectrum(1.0, std::f64::consts::TAU, 0.05, 20.0);
    all_near([power, artificial::amplitude(power, 20.0)], &[4.6006e-4, 0.024044], 1e-4);
}

#[test]
fn envelope_of_table_b_0_8() {
    let table = [[0.5, 5.5, 0.9], [0.5, 5.5, 0.9], [0.8, 7.0, 0.7], [1.2, 9.0, 0.5], [1.6, 12.0, 0.3]];
    for (site, [t1, t2, c]) in SiteClass::ALL.into_iter().zip(table) {
        let envelope = artificial::Envelope::tabulated(site);
        all_near(
            [t1 / 2.0, t1, t2, t2 + 1.0 / c].map(|time| envelope.at(time)),
            &[0.25, 1.0, 1.0, (-1.0_f64).exp()],
            1e-12,
        );
    }
}

#[test]
fn rules_past_6_s() {
    let end = 0.16 * (0.2_f64.powf(0.9) - 0.08);
    let rule = |beyond6s| StandardSpectrum { beyond6s, ..site() };
    assert!(refusal(at(site(), &[1.0, 6.001]), OutOfScope, "periods[1]").contains("beyond6s"));
    near(alpha(rule(Some(Beyond6s::Flat)), 10.0), end, 1e-12);
    near(alpha(rule(Some(Beyond6s::Extend)), 10.0), end - 0.16 * 0.08, 1e-12);
    refusal(at(rule(Some(Beyond6s::Flat)), &[10.001]), OutOfScope, "periods[0]");
    let zhejiang = at(StandardSpectrum { code: Code::Zhejiang, ..site() }, &[9.0]).unwrap();
    near(zhejiang.alpha[0], end, 1e-12);
    assert!(says(&zhejiang.notes, "held flat"));
    near(
        alpha(StandardSpectrum { code: Code::Zhejiang, ..rule(Some(Beyond6s::Extend)) }, 7.0),
        end - 0.16 * 0.02,
        1e-12,
    );
    // Undamped, the extended tail goes negative before 10 s.
    refusal(
        at(StandardSpectrum { damping: Some(0.0), tg: Some(0.2), ..rule(Some(Beyond6s::Extend)) }, &[10.0]),
        OutOfScope,
        "periods[0]",
    );
}

#[test]
fn site_study_factors_and_vertical() {
    let figures = |spectrum| {
        let values = at(spectrum, &[]).unwrap();
        [values.alpha_max, values.peak_acceleration.unwrap(), values.tg.unwrap()]
    };
    all_near(figures(StandardSpectrum { alpha_max: Some(0.2), ..site() }), &[0.2, 0.875, 0.4], 1e-12);
    all_near(
        figures(StandardSpectrum {
            alpha_max: Some(1.0),
            tg: Some(0.5),
            peak_acceleration: Some(4.2),
            level: Level::Rare,
            ..site()
        }),
        &[1.0, 4.2, 0.5],
        1e-12,
    );
    all_near(figures(StandardSpectrum { direction: Direction::Vertical, ..site() }), &[0.104, 0.455, 0.35], 1e-12);
    all_near(
        figures(StandardSpectrum { near_fault: Some(NearFault::Within10Km), ..site() }),
        &[0.2, 0.875, 0.4],
        1e-12,
    );
    let all = StandardSpectrum {
        near_fault: Some(NearFault::Within5Km),
        topography_factor: Some(1.2),
        design_life_factor: Some(1.3),
        amplification: Some(1.1),
        ..site()
    };
    all_near(figures(all), &[0.16 * 2.574, 0.7 * 2.574, 0.4], 1e-12);
    assert!(warns(
        &at(StandardSpectrum { alpha_max: Some(0.2), level: Level::Rare, ..site() }, &[]).unwrap().notes,
        "below the standard's 0.9"
    ));
    assert!(warns(&at(StandardSpectrum { amplification: Some(0.9), ..site() }, &[]).unwrap().notes, "below 1"));
}

#[test]
fn working_shows_clause_formula_and_numbers() {
    let values = at(site(), &[1.0]).unwrap();
    let step = values.steps.last().unwrap();
    assert_eq!((step.formula.as_str(), step.numbers.as_str()), ("(Tg / T)^γ·η2·αmax", "(0.4 / 1)^0.9 × 1 × 0.16"));
    assert_eq!((step.clause.zh.as_str(), step.value), ("GB 50011 第 5.1.5 条", values.alpha[0]));
}

#[test]
fn refusals_name_their_field() {
    for damping in [5.0, 1.0, -0.01, f64::NAN] {
        refusal(at(StandardSpectrum { damping: Some(damping), ..site() }, &[]), InvalidInput, "damping");
    }
    for period in [-1.0, f64::NAN, f64::INFINITY] {
        refusal(at(site(), &[period]), InvalidInput, "periods[0]");
    }
    refusal(at(StandardSpectrum { alpha_max: Some(0.0), ..site() }, &[]), InvalidInput, "alphaMax");
    refusal(at(StandardSpectrum { tg: Some(0.09), ..site() }, &[]), InvalidInput, "tg");
    refusal(at(StandardSpectrum { peak_acceleration: Some(70.0), ..site() }, &[]), InvalidInput, "peakAcceleration");
    for factor in [1.09, 1.61] {
        refusal(
            at(StandardSpectrum { topography_factor: Some(factor), ..site() }, &[]),
            InvalidInput,
            "topographyFactor",
        );
    }
    refusal(Intensity::try_from(0.25), InvalidInput, "");
    assert_eq!(at(site(), &vec![1.0; 20_000]).unwrap().alpha.len(), 20_000);
    refusal(at(site(), &vec![1.0; 20_001]), TooLarge, "periods");
    refusal(spectrum_curve(&site().into(), 1e-5, false), TooLarge, "step");
}

#[test]
fn a_curve_has_its_steps_its_end_and_its_corners() {
    let periods = |step, corners| spectrum_curve(&site().into(), step, corners).unwrap().periods.0;
    assert_eq!(periods(2.5, false), [0.0, 2.5, 5.0, 6.0]);
    assert_eq!(periods(2.5, true), [0.0, 0.1, 0.4, 2.0, 2.5, 5.0, 6.0]);
    assert_eq!((periods(0.01, true).len(), periods(0.01, false)[57]), (601, 0.57));
}

#[test]
fn a_table_is_straight_between_its_rows() {
    let table = |periods: &[f64], alpha: &[f64]| {
        TableSpectrum { periods: Series(periods.into()), alpha: Series(alpha.into()), ..Default::default() }.into()
    };
    let values = design_spectrum(&table(&[0.0, 1.0, 3.0], &[0.1, 0.3, 0.2]), &[0.0, 0.5, 1.0, 2.5, 3.0]).unwrap();
    all_near(values.alpha.0, &[0.1, 0.2, 0.3, 0.225, 0.2], 1e-12);
    near(values.peak_acceleration.unwrap(), 0.1 * G, 1e-12);
    refusal(design_spectrum(&table(&[0.1, 1.0], &[0.1, 0.3]), &[0.05]), OutOfScope, "periods[0]");
    refusal(design_spectrum(&table(&[0.0, 1.0, 1.0], &[0.1, 0.3, 0.2]), &[]), InvalidInput, "periods[2]");
    refusal(design_spectrum(&table(&[0.0, 1.0], &[70.0, 157.0]), &[]), InvalidInput, "alpha[0]");
}

#[test]
fn appendix_a() {
    let listed = |acceleration, group| {
        towns()
            .filter(|town| (town.acceleration, town.group) == (acceleration, group))
            .map(|town| town.name)
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        listed(Intensity::G010, Group::First),
        "上城区 拱墅区 西湖区 临平区 海曙区 江北区 北仑区 镇海区 鄞州区 南湖区 秀洲区 嘉善县 海宁市 平湖市 桐乡市 定海区 普陀区 岱山县 嵊泗县"
    );
    assert_eq!(listed(Intensity::G005, Group::Second), "洞头区 平阳县 苍南县 瑞安市 玉环市 庆元县");
    let rest = listed(Intensity::G005, Group::First);
    assert_eq!((rest.split(' ').count(), towns().count()), (64, 89));
    assert!(rest.contains("兰溪市") && !rest.contains("溪兰市"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_curve_is_continuous_and_falls_past_its_plateau(damping in 0.0..0.9, tg in 0.1..1.5, period in 0.1..5.9_f64) {
        let spectrum = StandardSpectrum { damping: Some(damping), tg: Some(tg), ..site() };
        prop_assert!(alpha(spectrum.clone(), period + 0.1) <= alpha(spectrum.clone(), period));
        for corner in [0.1, tg, f64::min(5.0 * tg, 5.9)] {
            near(alpha(spectrum.clone(), corner - 1e-9), alpha(spectrum.clone(), corner + 1e-9), 1e-7);
        }
    }
}
