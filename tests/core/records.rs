use crate::support::{all_near, near, quake, reference, refusal, says, seeded, warns};
use proptest::prelude::*;
use zhenpu::ErrorCode::{NotAcceleration, StepNeeded, TooLarge, UnitNeeded, Unreadable};
use zhenpu::formats::{MotionRecord, ReadOptions, RecordLayout, read_motions};
use zhenpu::{AccelerationUnit, G, Result};

fn read(text: &str) -> Result<Vec<MotionRecord>> {
    read_motions(text.as_bytes(), &ReadOptions::default())
}

fn told() -> ReadOptions {
    ReadOptions { dt: Some(0.02), unit: Some(AccelerationUnit::Gal), ..Default::default() }
}

/// Gal, at 0.02 s.
const SAMPLES: [f64; 10] = [1.5, -20.25, -150.0, 70.0, 33.5, -8.0, 60.0, 12.0, -3.0, 4.25];

fn rows(row: impl Fn(f64, f64) -> String) -> String {
    SAMPLES.iter().enumerate().map(|(i, &gal)| row(i as f64 * 0.02, gal) + "\n").collect()
}

fn fields(per_line: usize, field: impl Fn(f64) -> String) -> String {
    SAMPLES.chunks(per_line).map(|line| line.iter().map(|&gal| field(gal)).collect::<String>() + "\n").collect()
}

/// The same ten samples in each network's layout, with the component that each names.
fn network_files() -> Vec<(&'static str, String, &'static str)> {
    let in_g = fields(5, |gal| format!("{:14.7E}", gal / 100.0 / G));
    let column = rows(|_, gal| gal.to_string());
    let reals = |count: usize, per_line: usize, width: usize, at: usize, value: &str, unknown: &str| -> String {
        (1..=count)
            .map(|i| {
                format!(
                    "{:>width$}{}",
                    if i == at { value } else { unknown },
                    if i % per_line == 0 || i == count { "\n" } else { "" }
                )
            })
            .collect()
    };
    vec![
        ("PEER", format!("PEER\nQuake, 1/2/2003, Town, Hall, UP\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=  10, DT= .0200 SEC,  0 POLE @ 12.5 HZ\n{in_g}"), "UP"),
        ("PEER", format!("PEER\nQUAKE 1/2/03 0405, TOWN, 270 (STATION 9)\nACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.2 Hz\n10  0.0200  NPTS, DT\n{in_g}").replace('\n', "\r\r\n"), "270"),
        ("K-NET / KiK-net", format!("Origin Time       2003/01/02 04:05:00\nStation Code      ABC001\nSampling Freq(Hz) 50Hz\nDuration Time(s)  0.2\nDir.              6\nScale Factor      1(gal)/4\nMax. Acc. (gal)   150.000\nMemo.\n{}", fields(8, |gal| format!("{:9}", 4.0 * gal + 9000.0))), "UD2"),
        ("ESM", format!("EVENT_ID: A\nSTATION_CODE: B\nSAMPLING_INTERVAL_S: 0.02\nNDATA: 10\nSTREAM: HNZ\nUNITS: cm/s^2\nPGA_CM/S^2: -150\nDATABASE_VERSION: HEADER_FORMAT: DYNA 1.2\nDATA_TYPE: Acceleration\nUSER1:\n{column}"), "HNZ"),
        ("ITACA", format!("Station Code / Name : 1 / Town\nOrientation : NS\nTime Increment (s) : 0.02\nNumber of Data : 10\nAccelaration time series in m/s/s\n{}", fields(5, |gal| format!("{:14.11}", gal / 100.0))), "NS"),
        ("CSMNC", format!("0A\n2003-01-02 BTM\nSTATION: 51ABC 30N\nCOMP. V\nCORRECTED ACCCELERATION UNIT: CM/SEC/SEC\nNO. OF POINTS: 10 EQUALLY SPACED INTERVALS OF: .02 SEC\nPEAK VALUE: -150.0 AT 0.04 SEC\nCSMNC\n\n{}", fields(8, |gal| format!("{gal:10.3}"))), "V"),
        ("CSMIP", format!("Corrected accelerogram 1\nUncorrected Accelerogram Data Processed: 1\nQuake\nStation No. 12\nChan  1: 360 Deg\n 10 points of accel data equally spaced at .020 sec, in cm/sec2. (8f10.5)\n{} 2 points of veloc data equally spaced at .020 sec\n 900.00000 900.00000\n/&", fields(8, |gal| format!("{gal:010.5}"))), "360"),
        ("COSMOS", format!("Corrected acceleration (Format v01.20 with 13 text lines)\nQuake\nSta Chan 1: Up\n 100 Real-header values follow on 17 lines, Format= (6F13.6)\n{}| note\n 10 acceleration pts, approx 1 secs, units=cm/sec2(04),Format=(8F10.5)\n{}End-of-data", reals(100, 6, 13, 62, "20.000000", "-999.000000"), fields(8, |gal| format!("{gal:10.5}"))), "Up"),
        ("USGS SMC", format!("2 CORRECTED ACCELEROGRAM\n*\nA\n2003 Quake\n*\nstation = Town component= up\n*\n*\n*\n*\n*\n{}{}| note\n{}", reals(48, 8, 10, 17, "10", "-32768"), reals(50, 5, 15, 2, "0.5000000E+02", "0.1700000E+39"), fields(8, |gal| format!("{gal:10.5}"))), "up"),
        ("GeoNet", format!("Corrected accelerogram A\nSite ABC\nInstr Period: 0.0050 s\nNumber of points 10\nInstrument corrected data at 0.020 sec intervals\nComponent N28W Axis\nAcceleration: peak -1500.0 mm/s/s\n{}{} 99999.9 99999.9\n", "       1       2\n".repeat(10), fields(10, |gal| format!("{:08.1}", 10.0 * gal))), "N28W"),
        ("Taiwan CWA", format!("#StationCode: ABC\n\n#SampleRate(Hz): 50\n#AmplitudeUnit: gal. DCoffset(corr)\n#DataSequence: Time U(+); N(+); E(+)\n{}", rows(|time, gal| format!("{time:10.3}{gal:10.3}{:10.3}{:10.3}", -gal, gal / 2.0))), "U"),
    ]
}

#[track_caller]
fn check_samples(record: &MotionRecord) {
    near(record.motion.dt, 0.02, 1e-12);
    all_near(record.motion.acceleration.iter().map(|sample| 100.0 * sample), &SAMPLES, 1e-6);
}

#[test]
fn each_networks_layout() {
    for (format, text, component) in network_files() {
        let record = read(&text).unwrap_or_else(|error| panic!("{format}: {error}")).remove(0);
        assert_eq!((record.format, record.component.as_deref()), (format, Some(component)));
        check_samples(&record);
        assert_eq!(record.vertical, Some(component.starts_with(['U', 'u', 'V', 'H'])), "{format}");
        assert!(!warns(&record.notes, ""), "{format}: {:?}", record.notes);
    }
    let peer = read(&network_files()[0].1).unwrap().remove(0);
    assert_eq!((peer.event.as_deref(), peer.station.as_deref()), (Some("Quake, 1/2/2003"), Some("Town, Hall")));
}

#[test]
fn files_joined_end_to_end_lose_no_record() {
    for (format, text, _) in network_files().into_iter().filter(|(format, ..)| *format != "Taiwan CWA") {
        let records = read(&format!("{text}\n{text}")).unwrap_or_else(|error| panic!("{format}: {error}"));
        assert_eq!(records.len(), 2, "{format}");
        records.iter().for_each(check_samples);
    }
    let unknown = format!("{}a\nb\nc\nd\n{}", network_files()[0].1, rows(|_, gal| gal.to_string()));
    assert!(refusal(read(&unknown), Unreadable, "").contains("after line 7"));
}

#[test]
fn variants_of_the_networks_layouts() {
    let files = network_files();
    let raw_geonet = (files[9].1.replace("Corrected", "Uncorrected").replace("-1500.0 mm", "-3000.0 mm")).replace(
        "Instrument corrected data at 0.020 sec intervals",
        "Raw readings in units of 2.00 mm/s/s at intervals of 0.020 s",
    );
    let doubled = read(&raw_geonet).unwrap().remove(0);
    assert!(doubled.motion.dt == 0.02 && !says(&doubled.notes, "The header"));
    near(doubled.motion.peak(), 3.0, 1e-12);

    let by_id = read(&files[6].1.replace("Station No. 12", "Station Id. WXY")).unwrap().remove(0);
    check_samples(&by_id);
    assert_eq!(by_id.station.as_deref(), Some("WXY"));

    let surplus = read(&format!("{}  12.00000  13.00000\n", files[8].1)).unwrap().remove(0);
    check_samples(&surplus);
    assert!(warns(&surplus.notes, "last 2 numbers"));

    check_samples(&read(&format!("{}PGA=0.153\n", files[0].1)).unwrap()[0]);
    check_samples(&read(&files[0].1.replace("UNITS OF G", "UNITS OF G, PEAK VELOCITY 3.1 CM/S")).unwrap()[0]);
    near(read(&files[3].1.replace("cm/s^2", "0.1 cm/s^2")).unwrap()[0].motion.peak(), 0.15, 1e-12);

    // PEER's count line over three components.
    let three = format!("unit: gal\nNPTS=10, DT=0.02\nX Y Z\n{}", rows(|_, gal| format!("{gal} {} 1", -gal)));
    for text in [three.clone(), three.replace("X Y Z\n", "")] {
        let options = ReadOptions { layout: Some(RecordLayout::Columns), ..Default::default() };
        check_samples(&read_motions(text.as_bytes(), &options).unwrap()[0]);
    }
}

#[test]
fn a_programs_file_is_read_as_far_as_it_names_its_quantity_and_unit() {
    let pairs = rows(|time, gal| format!("{time:.2}, {gal}"));
    let midas = |keywords: &str| read(&format!("{keywords}\n*DATA\n{pairs}"));
    check_samples(&midas("*UNIT, CM, KN\n*TYPE, Accel").unwrap()[0]);
    near(midas("*UNIT&TYPE, INCH, ACCEL").unwrap()[0].motion.peak(), 150.0 * 0.0254, 1e-12);
    for keywords in ["*UNIT,M,KN\n*TYPE,MOMENT", "*UNIT,M,N\n*TYPE,vel", "*UNIT&TYPE, M, FORCE"] {
        refusal(midas(keywords), NotAcceleration, "");
    }
    for keywords in ["*UNIT,M,KN", "*UNIT,M,KN\n*TYPE,NORMALIZED ACCEL", "*UNIT,YARD\n*TYPE,ACCEL"] {
        refusal(midas(keywords), UnitNeeded, "unit");
    }

    let yjk = |comment: &str| {
        read(&format!("{comment}\nD: 0.02\nPW:\n{}", rows(|_, gal| gal.to_string()))).unwrap().remove(0)
    };
    assert!(warns(&yjk("C:NW").notes, "names no unit"));
    near(yjk("$: 单位 mm/s2").motion.peak(), 0.15, 1e-12);

    let model = format!(
        "** units: gal\n*Amplitude, name=Ramp\n0, 0, 1, 1\n*Amplitude, name=EW\n{pairs}*Amplitude, name=Disp-1\n{pairs}\
         *Amplitude, name=UD, definition=EQUALLY SPACED, fixed interval=0.02\n{}*Boundary\n1, 1, 1\n",
        rows(|_, gal| gal.to_string())
    );
    let records = read(&model).unwrap();
    assert_eq!(records.iter().map(|record| record.vertical).collect::<Vec<_>>(), [Some(false), Some(true)]);
    records.iter().for_each(check_samples);
    assert!(warns(&records[0].notes, "Ramp, Disp-1"));
    assert!(refusal(read(&model.replace("name=EW", "name=EW, scaley=2")), Unreadable, "").contains("SCALE"));
}

#[test]
fn the_marks_of_others_artificial_motions() {
    let column = rows(|_, gal| gal.to_string());
    let is_artificial = |name: &str, header: &str| {
        let options = ReadOptions { name: Some(name.into()), ..told() };
        read_motions(format!("{header}\n{column}").as_bytes(), &options).unwrap()[0].motion.artificial == Some(true)
    };
    for name in ["RH2TG040.txt", "waves/rh3.dat", "人工波1.txt", "Artificial_1.txt", "Taft-matched.txt", "2-AW77_x.txt"]
    {
        assert!(is_artificial(name, ""), "{name}");
    }
    for header in
        ["$ 人工波", "人造地震动", "# Synthetic accelerogram", "RH1TG035", "Spectrum-matched record", "$ Zhenpu AW5"]
    {
        assert!(is_artificial("a.txt", header), "{header}");
    }
    for name in
        ["TH2TG040.txt", "RSN1_NORTHR_RHO090.AT2", "人工波/Taft.txt", "Taft-unmatched.txt", "AWAJI.txt", "PERH1.txt"]
    {
        assert!(!is_artificial(name, ""), "{name}");
    }
    for header in ["天然波（非人工波）", "Site: artificial fill", "场地：人工填土", "artificial: no", "Station RH1"]
    {
        assert!(!is_artificial("a.txt", header), "{header}");
    }
    let sheet = format!("t,天然波1,人工波1\n{}", rows(|time, gal| format!("{time:.2},{gal},{}", -gal)));
    let records = read_motions(sheet.as_bytes(), &told()).unwrap();
    assert_eq!([records[0].motion.artificial, records[1].motion.artificial], [None, Some(true)]);
}

#[test]
fn desk_files_that_say_their_unit_and_step() {
    let column = rows(|_, gal| gal.to_string());
    let files = [
        format!("$某地震波 1976.11.25\n$单位：CM/SEC/SEC 时间间隔：0.02 SEC，点数：10\n{column}"),
        format!("# Units: gal\n# Sampling rate = 50 Hz\n{column}END"),
        format!("峰值 150 gal，步长20毫秒\n{column}"),
        format!("Title 2003\n\nTime (s)\tAcc (cm/s^2)\n{}\t\n", rows(|time, gal| format!("{time:.2}\t{gal}"))),
        format!("时间(ms);加速度(gal)\n{}", rows(|time, gal| format!("{:.0};{gal}", 1000.0 * time).replace('.', ","))),
        format!(
            "\"No\",\"t\",\"a [m/s2]\"\n{}",
            rows(|time, gal| format!("\"{:.0}\",\"{time:.2}\",\"{}\"", time * 50.0 + 1.0, gal / 100.0))
        ),
        format!("time,acc (gal),vel (cm/s)\n{}", rows(|time, gal| format!("{time:.2},{gal},{}", gal / 7.0))),
        format!("unit: gal, dt = 0,02\n{}", column.replace('.', ",")),
        format!("加速度 (gal),时间 (s)\n{}", rows(|time, gal| format!("{gal},{time:.2}"))),
        format!("time,a (gal),remark\n{}", rows(|time, gal| format!("{time:.2},{gal},checked by the site office"))),
        format!("acceleration in gal\n10\n0.02\n{column}"),
    ];
    for text in files {
        let records = read(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(records.len(), 1, "{text}");
        check_samples(&records[0]);
    }
}

#[test]
fn no_unit_or_step_is_guessed() {
    let column = rows(|_, gal| gal.to_string());
    let with = |text: &str, options: ReadOptions| read_motions(text.as_bytes(), &options);
    refusal(read(&column), UnitNeeded, "unit");
    refusal(with(&column, ReadOptions { dt: None, name: Some("wave_0.02.txt".into()), ..told() }), StepNeeded, "dt");
    // The peak's unit is not the data's, and sample numbers are not times.
    refusal(read(&format!("PGA = 0.35 g, dt = 0.02\n{column}")), UnitNeeded, "unit");
    refusal(read(&format!("n a(gal)\n{}", rows(|time, gal| format!("{:.0} {gal}", time * 50.0)))), StepNeeded, "dt");
    check_samples(&with(&column, told()).unwrap()[0]);

    let scaled = with(&column, ReadOptions { unit: None, peak: Some(0.7), ..told() }).unwrap().remove(0);
    assert!(scaled.unit_unknown && (scaled.motion.peak() - 0.7).abs() < 1e-12);
    let own = with(&network_files()[0].1, ReadOptions { dt: Some(0.01), ..told() }).unwrap().remove(0);
    check_samples(&own);
    assert!(warns(&own.notes, "its own unit") && warns(&own.notes, "its own step"));
}

#[test]
fn several_numbers_a_line() {
    let (a, b) = (quake(1, 0.02, 8.0).acceleration, quake(2, 0.02, 8.0).acceleration);
    let lengths = |text: String, options: ReadOptions| {
        read_motions(text.as_bytes(), &options)
            .unwrap()
            .iter()
            .map(|record| (record.motion.acceleration.len(), record.motion.dt))
            .collect::<Vec<_>>()
    };
    let wrapped: String =
        a.chunks(5).map(|line| line.iter().map(|value| format!("{value:.6} ")).collect::<String>() + "\n").collect();
    assert_eq!(lengths(wrapped.clone(), told()), [(400, 0.02)]);
    assert_eq!(lengths(wrapped, ReadOptions { layout: Some(RecordLayout::Columns), ..told() }), [(80, 0.02); 5]);
    assert_eq!(
        lengths(a.iter().zip(b.iter()).map(|(a, b)| format!("{a:.6} {b:.6}\n")).collect(), told()),
        [(400, 0.02); 2]
    );
    // Pairs under merged titles, with different steps and lengths.
    let pair = |i: usize, step: f64, value: f64| format!("{:.2}\t{value}", i as f64 * step);
    let sheet: String = (0..400)
        .map(|i| format!("{}\t{}\n", if i < 300 { pair(i, 0.02, a[i]) } else { "\t".into() }, pair(i, 0.01, b[i])))
        .collect();
    let records = read_motions(format!("A\t\tB\t\n{sheet}").as_bytes(), &ReadOptions { dt: None, ..told() }).unwrap();
    assert_eq!(
        records
            .iter()
            .map(|record| (record.motion.name.as_deref().unwrap(), record.motion.acceleration.len(), record.motion.dt))
            .collect::<Vec<_>>(),
        [("A", 300, 0.02), ("B", 400, 0.01)]
    );
}

#[test]
fn times_that_are_rounded_or_have_a_gap() {
    let timed = |times: &mut dyn Iterator<Item = f64>| {
        read(
            &("t,a (gal)\n".to_owned()
                + &times.map(|time| format!("{time:.2},{:.3}\n", (40.0 * time).sin())).collect::<String>()),
        )
        .unwrap()
        .remove(0)
    };
    let rounded = timed(&mut (0..400).map(|i| f64::from(i) * 0.005));
    assert_eq!((rounded.motion.dt, rounded.motion.acceleration.len(), rounded.notes.len()), (0.005, 400, 0));
    let gap = timed(&mut (0..400).filter(|&i| i != 200).map(|i| f64::from(i) * 0.01));
    assert!(gap.motion.dt == 0.01 && gap.motion.acceleration.len() == 400 && warns(&gap.notes, "uneven"));
}

#[test]
fn a_header_that_disagrees_gets_a_note() {
    let record = read(&format!("单位 gal 步长 0.02 点数 2688 峰值 341.7\n{}", rows(|_, gal| gal.to_string())))
        .unwrap()
        .remove(0);
    check_samples(&record);
    assert!(
        warns(&record.notes, "says 2688 samples, but there are 10")
            && warns(&record.notes, "peak of 341.7, but the data have 150")
    );
    // Cut before its exponent, the last number would be 4.3 g.
    let peer = &network_files()[0].1;
    let cut = read(&peer[..peer.len() - 4]).unwrap().remove(0);
    assert!(cut.motion.acceleration.len() == 9 && says(&cut.notes, "says 10 samples"));
}

#[test]
fn other_quantities_and_damage_are_refused_by_name() {
    let (files, column) = (network_files(), rows(|_, gal| gal.to_string()));
    let others = [
        (files[0].1.replace("ACCELERATION", "VELOCITY"), "velocity"),
        (files[0].1.replace("ACCELERATION", "DISPLACEMENT"), "displacement"),
        (files[3].1.replace("Acceleration", "ACCELERATION RESPONSE SPECTRUM"), "spectrum"),
        (files[7].1.replace("acceleration", "velocity"), "velocity"),
        (files[8].1.replace("2 CORRECTED ACCELEROGRAM", "4 DISPLACEMENT"), "displacement"),
        (format!("速度时程 cm/s\n{column}"), "velocity"),
        (rows(|time, gal| format!("{time} {}", gal.abs())), "spectrum"),
    ];
    for (text, name) in others {
        assert!(refusal(read(&text), NotAcceleration, "").contains(name), "{text}");
    }
    for damage in ["NaN", "#N/A", "0.1x", "1.2.3"] {
        for (sample, line) in [("-20.25", "Line 2,"), ("-3", "Line 9,")] {
            assert!(
                refusal(read_motions(column.replace(sample, damage).as_bytes(), &told()), Unreadable, "")
                    .contains(line)
            );
        }
    }
    refusal(read_motions(format!("{column}second record\n{column}").as_bytes(), &told()), Unreadable, "");
    refusal(read(&format!("t,a (gal)\nabout {}", rows(|time, gal| format!("{time:.2},{gal:.2}")))), Unreadable, "");
    refusal(read(""), Unreadable, "");
    refusal(read_motions(&vec![b'1'; (64 << 20) + 1], &told()), TooLarge, "");
    refusal(read_motions("1\n".repeat(2_000_002).as_bytes(), &told()), TooLarge, "");
}

/// Each header's own peak and count, which the readers compare with the data, are the expected values.
#[test]
fn real_files_agree_with_their_headers() {
    let Some(folder) = reference("records") else { return };
    let files = [
        "cosmos/CE23837.V1C",
        "csmip/CE89146.V1",
        "csmip/chan001.v2",
        "csmnc/ua0001.dat",
        "geonet/20161113_110259_WTMC_20.V2A",
        "itaca-old/16882_H1.cor.acc",
        "knet/XXX0012001010000.EW",
        "taiwan-cwa/2-ECU.dat",
        "usgs-smc/0111b.smc",
        "peer-old/ARL360.at2",
        "esm/20101114230825_3104_ap_RawAcc_E.asc",
    ];
    for file in files {
        for record in read_motions(&std::fs::read(folder.join(file)).unwrap(), &ReadOptions::default()).unwrap() {
            assert!(
                !says(&record.notes, "The header")
                    && record.station.is_some()
                    && record.event.is_some()
                    && record.vertical.is_some(),
                "{file}: {:?}",
                record.notes
            );
        }
    }
    let uneven = read_motions(
        &std::fs::read(folder.join("usgs-smc/891018_1.sma-1.0444a.smc")).unwrap(),
        &ReadOptions::default(),
    )
    .unwrap();
    near(uneven[0].motion.peak(), 0.802, 0.01);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_file_is_read_as_a_valid_motion_or_refused(file in 0..11_usize, edits in prop::collection::vec((any::<prop::sample::Index>(), 0..20_usize, "[-0-9.eE \n,:(中]{0,4}"), 1..4)) {
        let mut bytes = network_files().swap_remove(file).1.into_bytes();
        for (place, length, text) in edits {
            let at = place.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + length), text.bytes());
        }
        for record in read_motions(&bytes, &told()).unwrap_or_default() {
            prop_assert!(record.motion.validate().is_ok());
        }
    }
}
