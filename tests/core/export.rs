use crate::support::{near, plain_misfit, refusal, rest, site};
use zhenpu::formats::MotionFormat::{self, *};
use zhenpu::formats::{ReadOptions, SpectrumFormat, read_motions, read_spectrum_table, write_motion, write_spectrum};
use zhenpu::motion::Motion;
use zhenpu::synthesis::{SynthesisRequest, synthesize};
use zhenpu::{AccelerationUnit, ErrorCode, G};

const FORMATS: [MotionFormat; 10] = [Csv, Column, Pkpm, Yjk, Midas, MidasThd, Etabs, Opensees, Abaqus, At2];

fn small(name: &str) -> Motion {
    Motion {
        name: Some(name.into()),
        artificial: Some(true),
        ..Motion::new(0.02, vec![0.0, G, -0.5, 0.0, 0.0, 1e-3]).unwrap()
    }
}

fn lines(motion: &Motion, format: MotionFormat) -> Vec<String> {
    write_motion(motion, format).unwrap().lines().map(String::from).collect()
}

#[test]
fn each_layout_has_its_keywords_and_its_unit() {
    let expected: [(MotionFormat, usize, &[&str]); 9] = [
        (Csv, 0, &["time (s),artificial acceleration (m/s2)", "0,0.0000000E+00", "0.02,9.8066500E+00"]),
        (Opensees, 0, &["0.0000000E+00", "9.8066500E+00", "-5.0000000E-01"]),
        (Pkpm, 0, &["6 0.02 m", "0.0000000E+00", "9.8066500E+00"]),
        (Yjk, 0, &["$: Artificial motion from Zhenpu a", "C:AW", "D: 0.02", "PW:", "0.0000000E+00", "9.8066500E+02"]),
        (Midas, 5, &["*UNIT&TYPE, GRAV, ACCEL", "*FLAGS, 0, 0", "*DATA", "0,0.0000000E+00", "0.02,1.0000000E+00"]),
        (MidasThd, 1, &["*UNIT,M,KN", "*TYPE,ACCEL", "*DATA", "0, 0.0000000E+00", "0.02, 9.8066500E+00"]),
        (Etabs, 2, &["0 0.0000000E+00", "0.02 9.8066500E+00"]),
        (
            Abaqus,
            2,
            &[
                "*AMPLITUDE, NAME=EQ_A",
                "0, 0.0000000E+00, 0.02, 9.8066500E+00, 0.04, -5.0000000E-01, 0.06, 0.0000000E+00",
                "0.08, 0.0000000E+00, 0.1, 1.0000000E-03",
            ],
        ),
        (
            At2,
            2,
            &[
                "ACCELERATION TIME SERIES IN UNITS OF G",
                "NPTS=      6, DT=    0.02 SEC",
                "  0.0000000E+00  1.0000000E+00 -5.0985811E-02  0.0000000E+00  0.0000000E+00",
            ],
        ),
    ];
    for (format, skip, expected) in expected {
        assert_eq!(&lines(&small("a"), format)[skip..skip + expected.len()], expected);
    }
    let natural = Motion { artificial: None, ..small("a") };
    assert_eq!([&lines(&natural, Pkpm)[0], &lines(&natural, Yjk)[1]], ["6 0.02", "C:NW"]);
    assert_eq!(lines(&natural, Csv)[0], "time (s),acceleration (m/s2)");
    assert_eq!(lines(&natural, Midas).last().unwrap(), "*ENDDATA");
}

#[test]
fn a_name_cannot_add_lines_or_change_how_the_file_reads() {
    let hostile = small("=1+1\n\n*DATA\r\nNPTS= 3, DT= 0.5 velocity in cm/s2\u{2028}D: 9");
    for format in FORMATS {
        assert_eq!(lines(&hostile, format).len(), lines(&small("a"), format).len());
        assert!(lines(&hostile, format).iter().all(|line| !line.trim().is_empty() && !line.starts_with('=')));
        let back = read_back(&hostile, format);
        assert_eq!((back.dt, back.acceleration.len()), (0.02, 6), "{format:?}");
        near(back.peak(), G, 1e-7);
    }
}

#[test]
fn an_artificial_motion_reads_back_as_one_and_a_record_as_a_record() {
    for format in FORMATS.into_iter().filter(|format| ![Column, Opensees].contains(format)) {
        for artificial in [Some(true), None] {
            let motion = Motion { artificial, ..small("波 1") };
            let options = ReadOptions { unit: Some(AccelerationUnit::Metre), ..Default::default() };
            let back = read_motions(write_motion(&motion, format).unwrap().as_bytes(), &options).unwrap().remove(0);
            assert_eq!(back.motion.artificial, artificial, "{format:?}");
            assert_eq!(lines(&motion, format).len(), lines(&small("a"), format).len());
        }
    }
    let bare = write_motion(&small("a"), Column).unwrap();
    let names = [
        ("a_z_dt0.02s_mps2_artificial.txt", Some(true)),
        ("AW7_z_dt0.02s_mps2.txt", Some(true)),
        ("a_z_dt0.02s_mps2.txt", None),
    ];
    for (name, artificial) in names {
        let options = ReadOptions { name: Some(name.into()), ..Default::default() };
        let back = read_motions(bare.as_bytes(), &options).unwrap().remove(0);
        assert_eq!((back.motion.artificial, back.motion.dt, back.vertical), (artificial, 0.02, Some(true)));
    }
}

#[test]
fn the_count_line_of_an_at2_splits_at_spaces_for_any_step() {
    for dt in [0.02, 1.0 / 128.0, 1.0 / 300.0, 1e-6] {
        let line = &lines(&Motion { dt, ..small("a") }, At2)[3];
        let words: Vec<&str> = line.split_whitespace().collect();
        assert_eq!(words[..3], ["NPTS=", "6,", "DT="]);
        near(words[3].parse().unwrap(), dt, 1e-7);
    }
}

#[test]
fn abaqus_names_are_valid_and_distinct() {
    let long = "x".repeat(70);
    let titles = ["天津波", "唐山波", "唐山波1", "迁安波1", "a+1", "a-1", &format!("{long}1"), &format!("{long}2")];
    let name = |title: &&str| lines(&small(title), Abaqus)[2].strip_prefix("*AMPLITUDE, NAME=").unwrap().to_owned();
    let names: std::collections::BTreeSet<String> = titles.iter().map(name).collect();
    assert_eq!(names.len(), titles.len());
    for name in names {
        assert!(name.len() <= 80 && name.starts_with("EQ_"));
        assert!(name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_'));
    }
}

fn read_back(motion: &Motion, format: MotionFormat) -> Motion {
    let bare = [Column, Opensees].contains(&format);
    let options = ReadOptions {
        dt: bare.then_some(motion.dt),
        unit: bare.then_some(AccelerationUnit::Metre),
        ..Default::default()
    };
    read_motions(write_motion(motion, format).unwrap().as_bytes(), &options)
        .unwrap_or_else(|error| panic!("{format:?}: {error}"))
        .remove(0)
        .motion
}

#[test]
fn rounding_spoils_no_criterion_of_the_file_as_read_back() {
    let request = SynthesisRequest { dt: Some(0.02), ..SynthesisRequest::new(site(), 3) };
    let motion = synthesize(&request, &mut |_| Ok(())).unwrap().components.remove(0).motion;
    for format in FORMATS {
        let back = read_back(&motion, format);
        assert_eq!((back.dt, back.acceleration.len()), (0.02, 1501));
        near(back.peak(), 0.7, 1e-7);
        let (velocity, displacement, _) = rest(&back);
        assert!(velocity < 1e-5 && displacement < 1e-4 && back.effective_duration() >= 15.0);
        assert!(plain_misfit(&back, &site().into(), 1.0, (0.08, 6.0)) <= 0.03);
    }
}

#[test]
fn design_spectra_have_their_layout_and_unit() {
    use SpectrumFormat::*;
    let text = |format| write_spectrum(&site().into(), format, 2.5).unwrap();
    let expected: [(SpectrumFormat, usize, &[&str]); 6] = [
        (Csv, 0, &["period (s),alpha", "0,7.2000000E-02"]),
        (Midas, 7, &["*DATA", "0,7.2000000E-02", "0.1,1.6000000E-01", "0.4,1.6000000E-01"]),
        (MidasSpd, 1, &["*UNIT,GRAV", "*TYPE,ACCEL", "*Data", "0,7.2000000E-02"]),
        (Etabs, 2, &["0 7.2000000E-02", "0.1 1.6000000E-01"]),
        (Opensees, 1, &["0.1 1.5690640E+00"]),
        (Peer, 1, &[",", "T (s),Sa (g)", "0.1,1.6000000E-01"]),
    ];
    for (format, skip, expected) in expected {
        assert_eq!(text(format).lines().skip(skip).take(expected.len()).collect::<Vec<_>>(), expected);
    }
    assert!(text(Abaqus).ends_with("1.5690640E+00, 2.5000000E+00, 0.05\n1.5690640E+00, 1.0000000E+01, 0.05\n"));
    near(read_spectrum_table(&text(Peer), None).unwrap().alpha[0], 0.16, 1e-12);
    for format in [Csv, Midas, MidasSpd, Etabs, Opensees, Abaqus, Peer] {
        let file = write_spectrum(&site().into(), format, 0.02).unwrap();
        refusal(read_motions(file.as_bytes(), &ReadOptions::default()), ErrorCode::NotAcceleration, "");
    }
}
