//! Files that are within the limit on bytes, and would still take too much memory.

use crate::support::refusal;
use zhenpu::AccelerationUnit;
use zhenpu::ErrorCode::{InvalidInput, TooLarge, Unreadable};
use zhenpu::formats::{MotionRecord, ReadOptions, read_motions, read_number, read_numbers};

fn read(text: &str) -> zhenpu::Result<Vec<MotionRecord>> {
    let options = ReadOptions { dt: Some(0.01), unit: Some(AccelerationUnit::Gal), ..Default::default() };
    read_motions(text.as_bytes(), &options)
}

#[test]
fn one_long_line_is_refused_and_never_cut_short() {
    let (spaced, touching) = ("1 ".repeat(4_000_002), "-.1".repeat(4_000_002));
    for header in ["", "NPTS=9, DT=.01\n", "*AMPLITUDE\n"] {
        refusal(read(&format!("{header}{spaced}")), TooLarge, "");
    }
    refusal(read(&touching), TooLarge, "");
    refusal(read(&format!("1,2\n3,4\n5{}6", ",".repeat(4_000_002))), TooLarge, "");
}

#[test]
fn blank_lines_count_too() {
    assert!(refusal(read(&format!("1\n-1{}", "\n".repeat(10_000_001))), TooLarge, "").contains("lines"));
}

#[test]
fn interpolated_channels_count_as_a_sum() {
    // 3,000 rows with a gap, so that each column becomes 100,000 samples.
    let file = |columns: usize| -> String {
        let time = |row: usize| if row < 2999 { row as f64 / 1000.0 } else { 99.999 };
        (0..3000).map(|row| format!("{:.3}{}\n", time(row), [",1", ",-1"][row % 2].repeat(columns))).collect()
    };
    assert_eq!(read(&file(2)).unwrap()[1].motion.acceleration.len(), 100_000);
    assert!(refusal(read(&file(101)), TooLarge, "").contains("limit of 10000000"));
}

#[test]
fn a_few_rows_are_not_blown_up_into_a_record() {
    let text = "*AMPLITUDE\n0,0\n0.001,1\n0.002,-1\n0.003,1\n1900,0\n";
    assert!(refusal(read(text), Unreadable, "").contains("gap of 1900 s"));
}

#[test]
fn joined_files_count_as_channels() {
    let one = "PEER\nQuake\nUNITS OF G\nNPTS=2, DT=.01\n.1\n-.1\n";
    assert_eq!(read(&one.repeat(500)).unwrap().len(), 500);
    refusal(read(&one.repeat(501)), TooLarge, "");
}

#[test]
fn a_huge_word_is_no_number() {
    let word = format!("0.{}", "1".repeat(2000));
    refusal(read_number(&word), InvalidInput, "");
    refusal(read_numbers(&word), InvalidInput, "");
}
