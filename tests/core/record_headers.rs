//! Desk files as people save them: what their headers, headings, cells and times say, and what they do not.

use crate::support::{all_near, near, refusal, says, seeded, warns};
use proptest::prelude::*;
use zhenpu::AccelerationUnit::{self, Gal};
use zhenpu::ErrorCode::{NotAcceleration, StepNeeded, UnitNeeded, Unreadable};
use zhenpu::formats::{MotionRecord, ReadOptions, read_motions};
use zhenpu::{G, Result};

const COUNT: usize = 48;

/// Two decimals, from 0 at the start to a peak of 25.
fn sample(i: usize) -> f64 {
    if i == 20 { -25.0 } else { (2000.0 * (0.7 * i as f64).sin() * (i as f64 / 16.0).sin()).round() / 100.0 }
}

/// A row for each sample, at 0.02 s.
fn rows(row: impl Fn(f64, f64) -> String) -> String {
    (0..COUNT).map(|i| row(i as f64 * 0.02, sample(i)) + "\n").collect()
}

fn column() -> String {
    rows(|_, value| format!("{value:.2}"))
}

fn timed(separator: &str) -> String {
    rows(|time, value| format!("{time:.2}{separator}{value:.2}"))
}

fn read(text: &str, unit: Option<AccelerationUnit>, dt: Option<f64>) -> Result<Vec<MotionRecord>> {
    read_motions(text.as_bytes(), &ReadOptions { unit, dt, ..Default::default() })
}

/// The file's one record, which must be the samples in a unit of `size` m/s².
#[track_caller]
fn check(text: &str, unit: Option<AccelerationUnit>, dt: Option<f64>, size: f64) -> MotionRecord {
    let start: String = text.chars().take(90).collect();
    let mut records = read(text, unit, dt).unwrap_or_else(|error| panic!("{start}: {error}"));
    let motion = &records[0].motion;
    assert_eq!((records.len(), motion.acceleration.len(), motion.dt), (1, COUNT, 0.02), "{start}");
    assert!((motion.peak() / size - 25.0).abs() < 1e-9, "{start}: {}", motion.peak());
    all_near(motion.acceleration.iter().copied(), &(0..COUNT).map(|i| size * sample(i)).collect::<Vec<_>>(), 1e-9);
    records.remove(0)
}

const REMARKS: [&str; 40] = [
    "PGA = 2.55×10^-2 g",
    "Threshold 5% g",
    "Velocity 20 cm/s",
    "Vs (m/s) 250",
    "NPTS DT",
    "峰值改为0.22",
    "Component X 100 Hz",
    "Full scale 10 V",
    "Mw7.8 12.5",
    "X10",
    "震级：7.8",
    "震级 7.8",
    "M7.8",
    "Ms=8.0",
    "Mw 6.9",
    "R=12.5",
    "Tg=0.35s",
    "7.8级",
    "8度0.20g",
    "人工填土 3.5m",
    "2008.05.12",
    "2008-05-12 14:28:04.5",
    "31.0N 103.4E",
    "经度：103.4，纬度：31.0",
    "Depth: N/A",
    "PGV(cm/s)=20.1",
    "PGV = 0.2 m/s, PGD = 5.5 cm",
    "峰值速度：20.1cm/s",
    "Peak velocity (cm/s): 20.1",
    "最大位移 5.2 cm",
    "Vs30 = 310 m/s",
    "剪切波速度 250m/s",
    "PGA(g)=0.0255",
    "设计基本地震加速度(0.10g)",
    "g = 9.81 m/s2",
    "1997 伽师地震",
    "M0 = 1.2×10^26",
    "周期间隔 0.05",
    "Station spacing 0.3 km",
    "*** 100 Hz recorder ***",
];

#[test]
fn a_remark_in_the_header_is_no_data_unit_or_step() {
    for remark in REMARKS {
        for data in [column(), timed("\t"), timed(","), timed(" ")] {
            check(&format!("{remark}\n{data}"), Some(Gal), Some(0.02), 0.01);
            check(&format!("unit: mm/s2\ndt=0.02\n{remark}\n{data}"), None, None, 0.001);
            check(&format!("{COUNT}\n{remark}\n步长：0.02\n单位：g\n{data}"), None, None, G);
        }
        refusal(read(&format!("{remark}\n{}", column()), None, Some(0.02)), UnitNeeded, "unit");
        refusal(read(&format!("{remark}\n{}", column()), Some(Gal), None), StepNeeded, "dt");
    }
}

#[test]
fn steps_as_they_are_written() {
    let headers = [
        "dt=0.02",
        "DT .02",
        "Δt=0.02s",
        "dt=1/50",
        "dt(ms)=20",
        "dt = 20 (ms)",
        "dt=0.02 Ms=7.8",
        "步长：0.02",
        "时间间隔为0.02秒",
        "fs=50Hz",
        "Sampling rate: 0.05 kHz",
        "采样频率 50 Hz，步长 0.02 s",
    ];
    for header in headers {
        check(&format!("{header}\n{}", column()), Some(Gal), None, 0.01);
    }
}

#[test]
fn the_step_of_another_stage_is_not_the_datas() {
    for header in ["原始步长0.005s", "Original time step: 0.005", "积分步长 0.001"] {
        refusal(read(&format!("{header}\n{}", column()), Some(Gal), None), StepNeeded, "dt");
    }
}

#[test]
fn two_steps_are_a_question_unless_the_times_answer_it() {
    for header in [
        "原步长0.01s，抽稀后步长0.02s",
        "dt=0.02\noriginal dt=0.005",
        "fs = 200 Hz\ndt = 0.02",
        "48 0.01\ndt=0.02",
        "dt=0.005→0.02",
        "dt=0.005 s, resampled to 50 Hz",
    ] {
        let text = format!("{header}\n{}", column());
        assert!(refusal(read(&text, Some(Gal), None), StepNeeded, "dt").contains("two steps"), "{header}");
        assert!(warns(&check(&text, Some(Gal), Some(0.02), 0.01).notes, "two steps"));
        check(&format!("{header}\n{}", timed(" ")), Some(Gal), None, 0.01);
    }
}

#[test]
fn bare_numbers_above_the_data_are_header() {
    let wrapped: String =
        (0..COUNT).map(|i| format!("{:9.2}{}", sample(i), if i % 6 == 5 { "\n" } else { "" })).collect();
    for data in [column(), timed(" "), wrapped] {
        for header in ["48\n0.02", "0.02\n48", "0.02 48", "48 0.02 25.0", "48\n0.02\n25.0", "39.6 118.2\n48 0.02"] {
            check(&format!("{header}\n{data}"), Some(Gal), None, 0.01);
        }
        for header in ["48", "39.6 118.2", "-33.4 -70.6\n48", "1976 7 28 3 42", "7.8\n48", "48\n0.02s"] {
            check(&format!("{header}\n{data}"), Some(Gal), Some(0.02), 0.01);
        }
    }
    check(&format!("0.02\n{}", column()), Some(Gal), Some(0.02), 0.01);
    for header in ["0.02\n2688", "2688\n0.02", "48\n25.0", "48 0.02\n25.0"] {
        check(&format!("{header}\n{}", column()), Some(Gal), Some(0.02), 0.01);
    }
    // A row that lacks its value is no header, however early it stands.
    let hole = timed(" ").replacen(&format!(" {:.2}\n", sample(2)), "\n", 1);
    assert!(refusal(read(&hole, Some(Gal), None), Unreadable, "").contains("Line 3,"));
    refusal(read(&timed(",").replacen("0.00,", ",", 1), Some(Gal), None), Unreadable, "");
    // An intensity and its acceleration are no count and step, and nor is a sample after a count that is one short.
    refusal(read(&format!("7 0.1\n{}", column()), Some(Gal), None), StepNeeded, "dt");
    refusal(read(&format!("48\n0.0063\n{}", column()), Some(Gal), None), StepNeeded, "dt");
}

#[test]
fn units_and_multipliers_as_they_are_spelt() {
    let spellings = [
        ("cm/s*s", 0.01),
        ("cm/s·s", 0.01),
        ("cm/(s^2)", 0.01),
        ("CM/SEC**2", 0.01),
        ("cm·s⁻²", 0.01),
        ("cm s-2", 0.01),
        ("厘米/平方秒", 0.01),
        ("米每二次方秒", 1.0),
        ("m/ss", 1.0),
        ("dm/s2", 0.1),
        ("µm/s²", 1e-6),
        ("in/s2", 0.0254),
        ("ft/sec/sec", 0.3048),
        ("mg", 0.00980665),
        ("%g", 0.0980665),
        ("g/10", 0.980665),
        ("1/1000 g", 0.00980665),
        ("0.001g", 0.00980665),
        ("0.1 gal", 0.001),
        ("×10^-3 g", 0.00980665),
        ("x10-2m/s2", 0.01),
        ("10⁻² m/s²", 0.01),
        ("1e-3 m/s2", 0.001),
    ];
    for (spelling, size) in spellings {
        // A unit chosen for a whole folder changes nothing.
        for given in [None, Some(Gal)] {
            check(&format!("单位：{spelling}\n{}", timed(" ")), given, None, size);
            check(&format!("时间(s)\t加速度({spelling})\n{}", timed("\t")), given, None, size);
            check(&format!("Time (s)  Acc ({spelling})\n{}", timed("  ")), given, None, size);
            check(&format!("a [{spelling}]\n{}", column()), given, Some(0.02), size);
            check(
                &format!("A\nB\nACCELERATION IN UNITS OF {spelling}\nNPTS=48, DT=.02\n{}", column()),
                given,
                None,
                size,
            );
        }
    }
    check(&format!("t,a\ns,g\n{}", timed(",")), None, None, G);
    check(&format!("t/s,a/g\n{}", timed(",")), None, None, G);
    check(&format!("time_s,acc_mps2\n{}", timed(",")), None, None, 1.0);
}

#[test]
fn a_multiplier_that_could_go_either_way_leaves_only_the_peak() {
    let headers = [
        "t,a (gal×10)",
        "t,a×100 (m/s2)",
        "t,a (×1000 g)",
        "t,a x100 (gal)",
        "t,a/100 (m/s2)",
        "t,加速度(0.1g)",
        "t,a (g 1e-3)",
        "t,a (毫伽)",
        "t,a (1×10^-2 m/s2)",
        "unit: 10^(-2) m/s2",
        "unit: 0,1 gal",
        "units: thousandths of g",
        "单位：百分之一 m/s2",
        "t,a (m/s2)*100",
        "unit: g\nt,a (×10^-3)",
        "(×10^-3)\nt,a (g)",
        "unit: g\nscale factor: 0.001",
        "单位 gal，数据已放大100倍",
    ];
    for header in headers {
        let text = format!("{header}\n{}", timed(","));
        assert!(read(&text, Some(Gal), None).is_err(), "{header}");
        assert!(refusal(read(&text, None, None), UnitNeeded, "unit").contains("multiplier"), "{header}");
        let scaled = read_motions(text.as_bytes(), &ReadOptions { peak: Some(0.7), ..Default::default() }).unwrap();
        assert!(scaled[0].unit_unknown);
        near(scaled[0].motion.peak(), 0.7, 1e-12);
    }
    let record = check(&format!("unit: gal, scale factor 1.35\n{}", timed(",")), None, None, 0.01);
    assert!(warns(&record.notes, "factor of 1.35"));
}

#[test]
fn a_unit_in_doubt_is_a_question() {
    let headers = [
        "t,加速度(cm/s)",
        "t,acc (km/s2)",
        "t,a (g/s)",
        "unit: g\nt,acc (counts)",
        "原单位 g，现单位 gal",
        "Units: gal\nOriginal units: g",
    ];
    for header in headers {
        let text = format!("{header}\n{}", timed(","));
        assert!(refusal(read(&text, None, None), UnitNeeded, "unit").contains("unclear"), "{header}");
        assert!(warns(&check(&text, Some(Gal), None, 0.01).notes, "the chosen gal"));
    }
    // These are the peaks that the motions were scaled to.
    for heading in ["Taft (0.1g)", "Taft (0.35g)", "Taft 220gal", "Taft 220 (gal)"] {
        refusal(read(&format!("t,{heading}\n{}", timed(",")), None, None), UnitNeeded, "unit");
    }
}

#[test]
fn only_columns_of_acceleration_are_read() {
    let three = rows(|time, value| format!("{time:.2},{value},{:.2}", (90.0 * time).cos()));
    for other in ["v (m/s)", "u (mm)", "F (kN)", "温度", "Arias", "速度", "disp", "θ (rad/s2)"] {
        let record = check(&format!("t,a (gal),{other}\n{three}"), Some(Gal), None, 0.01);
        assert!(says(&record.notes, "left out: 3"), "{other}");
        refusal(read(&format!("t,{other}\n{}", timed(",")), Some(Gal), None), NotAcceleration, "");
    }
    for header in ["Force (kN)", "单位：m/s", "位移时程，峰值加速度 220", "Velocity time history, peak 25"]
    {
        refusal(read(&format!("{header}\n{}", column()), Some(Gal), Some(0.02)), NotAcceleration, "");
    }
    // A direction shares its neighbour's unit, and an unknown name does not.
    assert_eq!(read(&format!("t,NS (gal),EW\n{three}"), None, None).unwrap().len(), 2);
    refusal(read(&format!("t,a (gal),sensor\n{three}"), None, None), UnitNeeded, "unit");
    check(&format!("时间,加速度(gal),速度(cm/s)\n,X,X\n{three}"), None, None, 0.01);
    for end in [",checked", ","] {
        let remarked = three.replace('\n', &format!("{end}\n"));
        check(&format!("t,a (gal),v (cm/s),remarks\n{remarked}"), None, None, 0.01);
    }
    let loose =
        read(&format!("time ground acc (gal) ground velocity\n{}", three.replace(',', " ")), None, None).unwrap();
    assert!(warns(&loose[1].notes, "could not be matched"));
    refusal(read(&rows(|time, _| format!("{time:.2},")), Some(Gal), Some(0.02)), Unreadable, "");
    // A peak worked out beside the first row.
    check(&format!("t,a (gal)\n{}", timed(",").replacen('\n', ",,25\n", 1)), None, None, 0.01);
}

#[test]
fn units_inside_cells() {
    for separator in ["\t", ",", " ", "; "] {
        for space in ["", " "] {
            let cells = |unit: &str| rows(|time, value| format!("{time:.2}{space}s{separator}{value:.2}{space}{unit}"));
            check(&cells("gal"), None, None, 0.01);
            check(&format!("时间{separator}加速度\n{}", cells("m/s²")), Some(Gal), None, 1.0);
            refusal(read(&cells("cm/s"), Some(Gal), None), NotAcceleration, "");
            refusal(read(&cells("zorg"), Some(Gal), Some(0.02)), Unreadable, "");
            let mixed = cells("gal").replace(&format!("-25.00{space}gal"), "-0.03g");
            assert!(refusal(read(&mixed, None, None), Unreadable, "").contains("Line 21,"));
        }
    }
    let apart = rows(|time, value| format!("{time:.2},s,{value:.2},g"));
    check(&apart, Some(Gal), None, G);
    refusal(read(&apart.replace("-25.00,g", "-25.00,gal"), None, None), Unreadable, "");
    check(&rows(|time, value| format!("{time:.2}\t{value:.2}(g)")), Some(Gal), None, G);
    check(&rows(|_, value| format!("{value}g")), None, Some(0.02), G);
    check(&rows(|time, value| format!("{:.0}ms\t{value}", 1000.0 * time)), Some(Gal), None, 0.01);
    check(&rows(|time, value| format!("{time:.2}s;{value}gal")).replace('.', ","), None, None, 0.01);
    refusal(
        read(&format!("t,a (g)\n{}", rows(|time, value| format!("{time:.2},{value}gal"))), None, None),
        UnitNeeded,
        "unit",
    );
}

#[test]
fn tabs_typed_to_align_columns_are_no_empty_cells() {
    let aligned = rows(|time, value| format!("{time:.2}\t{}{value}", if value < 0.0 { "" } else { "\t" }));
    check(&format!("t\t\ta (gal)\n{aligned}"), None, None, 0.01);
    let pair = rows(|time, value| format!("{value}\t{}{}", if time == 0.02 { "\t" } else { "" }, -value));
    let records = read(&format!("{COUNT}\n{pair}"), Some(Gal), Some(0.02)).unwrap();
    assert_eq!(records.iter().map(|record| record.motion.acceleration.len()).collect::<Vec<_>>(), [COUNT; 2]);
    let hole = timed("\t").replace("\t-25.00", "\t");
    assert!(refusal(read(&hole, Some(Gal), None), Unreadable, "").contains("Line 21, column 2"));
}

fn with_times(count: usize, print: impl Fn(usize) -> String) -> Result<Vec<MotionRecord>> {
    read(&(0..count).map(|i| format!("{}\t{}\n", print(i), sample(i % COUNT))).collect::<String>(), Some(Gal), None)
}

#[test]
fn times_in_whole_seconds_or_since_an_epoch() {
    check(&format!("dt=0.02\n{}", rows(|time, value| format!("{time:.0}\t{value}"))), Some(Gal), None, 0.01);
    let epoch = rows(|time, value| format!("{:.2}\t{value}", 1e9 + time));
    check(&epoch, Some(Gal), None, 0.01);
}

#[test]
fn times_that_cannot_give_the_step_are_refused() {
    let tenths = |i: usize| format!("{:.1}", 0.01 * if i < 200 { i } else { i + 30 } as f64);
    assert!(refusal(with_times(400, tenths), Unreadable, "").contains("too few digits"));
    let mistyped = |i: usize| format!("{:.2}", if i == 99 { 990.0 } else { 0.01 * i as f64 });
    assert!(with_times(100, mistyped).is_err());
    let hours = format!("t (h),a (gal)\n{}", timed(","));
    refusal(read(&hours, None, None), StepNeeded, "dt");
    let hundredths = format!("t (0.01 s),a (gal)\n{}", rows(|time, value| format!("{:.1},{value}", 10.0 * time)));
    refusal(read(&hundredths, None, None), StepNeeded, "dt");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn times_rounded_to_significant_digits_give_their_step(
        rate in prop::sample::select(vec![50.0, 100.0, 128.0, 200.0, 250.0, 400.0]),
        digits in 3..7_usize,
        count in 300..6000_usize,
    ) {
        let records = with_times(count, |i| format!("{:.*e}", digits - 1, i as f64 / rate)).unwrap();
        prop_assert_eq!((records.len(), records[0].motion.acceleration.len()), (1, count));
        near(records[0].motion.dt, 1.0 / rate, 1e-12);
    }

    #[test]
    fn a_missing_row_is_never_taken_for_rounding(count in 100..1500_usize, place in 0.2..0.8) {
        let missing = (place * count as f64) as usize;
        let time = |i: usize| 0.01 * (i + usize::from(i >= missing)) as f64;
        let records = with_times(count, |i| format!("{:.2}", time(i))).unwrap();
        prop_assert_eq!(records[0].motion.acceleration.len(), count + 1);
        prop_assert!(warns(&records[0].notes, "uneven"));
    }

    #[test]
    fn remarks_in_any_order_change_nothing(
        remarks in prop::sample::subsequence(REMARKS.to_vec(), 1..8).prop_shuffle(),
    ) {
        check(&format!("单位：gal\n{}\ndt=0.02\n{}", remarks.join("\n"), column()), None, None, 0.01);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_header_gives_a_valid_motion_or_a_refusal(
        header in "(unit|单位|dt|gal|g|cm/s|米|10|0\\.1|7|×|x|⁻|²|\\^|İ|rh|人工|速度|time|[-/*=:,;()\\[\\] \t\n]){0,30}",
        separator in "[\t, ]",
    ) {
        for record in read(&format!("{header}\n{}", timed(&separator)), Some(Gal), Some(0.02)).unwrap_or_default() {
            prop_assert!(record.motion.validate().is_ok());
        }
    }
}

#[test]
fn a_unit_after_the_step_or_under_the_data_is_theirs() {
    for header in ["dt=0.02 gal", "dt=0.02 (gal)", "步长0.02 cm/s2"] {
        check(&format!("{header}\n{}", column()), None, None, 0.01);
    }
    check(&format!("dt=0.02\n{}注：单位为 gal", column()), None, None, 0.01);
    refusal(read(&format!("dt=0.02\n单位：g\n{}单位：gal", column()), None, None), UnitNeeded, "unit");
    refusal(read(&format!("dt=0.02\n设计基本地震加速度(g) 0.2\n{}", column()), None, None), UnitNeeded, "unit");
}

#[test]
fn a_value_under_its_label_is_no_sample() {
    for header in ["震级：\n7.8", "峰值(gal)\n25"] {
        let record = check(&format!("dt=0.02\n{header}\n{}", column()), Some(Gal), None, 0.01);
        assert!(warns(&record.notes, "header"));
    }
}

#[test]
fn a_made_motion_as_site_reports_name_it() {
    for title in ["合成加速度时程", "拟合加速度时程", "模拟地震动", "ArtWave1"] {
        let record = check(&format!("{title}\n{}", column()), Some(Gal), Some(0.02), 0.01);
        assert_eq!(record.motion.artificial, Some(true), "{title}");
    }
}
