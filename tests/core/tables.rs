use crate::support::{all_near, refusal, says, seeded, warns};
use proptest::prelude::*;
use zhenpu::ErrorCode::{InvalidInput, TooLarge, UnitNeeded, Unreadable};
use zhenpu::formats::StoreyOrder::{BottomFirst, TopFirst};
use zhenpu::formats::{
    ShearTable, ShearTableOptions, read_number, read_numbers, read_shear_table, read_spectrum_table, read_text,
};
use zhenpu::{AccelerationUnit, G, Result};

fn read(text: &str) -> Result<ShearTable> {
    read_shear_table(text, ShearTableOptions::default())
}

#[test]
fn numbers_as_people_type_them() {
    for typed in [
        "0.05",
        " .05 ",
        "０．０５",
        "0。05",
        "5%",
        "5 ％",
        "0,05",
        "5e-2",
        "5.0D-2",
        "+0.05",
        "\u{a0}0.05\u{3000}",
        "0. 05",
    ] {
        assert_eq!(read_number(typed), Ok(0.05), "{typed}");
    }
    assert_eq!(
        [read_number("3.5%"), read_number("12,000.5"), read_number("12 000"), read_number("−2")],
        [Ok(0.035), Ok(12000.5), Ok(12000.0), Ok(-2.0)]
    );
    for typed in ["", "abc", "1 2", "1.2.3", "NaN", "inf", "1e999", "5%%", "0x10", "1,2,3"] {
        refusal(read_number(typed), InvalidInput, "");
    }
    assert_eq!(read_numbers("0.1，０．２、3 %; 4\n5"), Ok(vec![0.1, 0.2, 0.03, 4.0, 5.0]));
}

#[test]
fn one_table_in_every_ordinary_form() {
    let forms = [
        ("12000\t730.5\n11000\t600\n9800\t420", BottomFirst),
        ("9800 420\n11000 600\n12000 730.5\n", TopFirst),
        ("层号\t重量 (kN)\t剪力 (kN)\r\n3\t9800\t420\r\n2\t11000\t600\r\n1\t12000\t730.5\r\n\t\t\r\n", TopFirst),
        (
            "某工程 2026 年\n\n楼层,楼层剪力,重力荷载代表值\n,kN,kN\n1F,730.5,\"12,000\"\n2F,600,\"11,000\"\n屋面,420,\"9,800\"\n合计,,32800",
            BottomFirst,
        ),
        ("Floor;Weight;Shear\n1;12000;730,5\n2;11000;600\n3;9800;420", BottomFirst),
        ("\t１\t１２０００\t７３０．５\n\t２\t１１０００\t６００\n\t３\t９８００\t４２０", BottomFirst),
        (
            "Floor,Weight (k N),Shear (k N),Remark\n1,12000,730.5,checked by the design office\n2,11000,600,checked by the design office\n3,9800,420,checked by the design office",
            BottomFirst,
        ),
        ("Table 3\n1 12,000 730.5\n2 11,000 600\n3 9,800 420", BottomFirst),
        (
            "| Storey | G (MN) | V (kN) | shear ratio |\n|---|---|---|---|\n| 3 | 9.8 | 420 | 4.3% |\n| 2 | 11 | 600 | 2.9% |\n| 1 | 12 | 730.5 | 2.2% |",
            TopFirst,
        ),
        ("第3层\t9800\t420\r第2层\t11000\t600\r第1层\t12000\t730.5", TopFirst),
    ];
    for (text, order) in forms {
        let table = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        all_near(
            table.storeys.iter().flat_map(|storey| [storey.weight, storey.shear]),
            &[12000.0, 730.5, 11000.0, 600.0, 9800.0, 420.0],
            1e-12,
        );
        assert_eq!(table.order, order, "{text}");
    }
}

#[test]
fn masses_weak_storeys_and_several_shears() {
    let text = "层号\t质量(t)\tVx\tVy\t薄弱层\n1\t1000\t700\t800\t是\n2\t900\t400\t450\t";
    let table = read_shear_table(text, ShearTableOptions { shear_column: 1, order: None }).unwrap();
    all_near([table.storeys[0].weight, table.storeys[0].shear], &[1000.0 * G, 800.0], 1e-12);
    assert!(table.storeys[0].weak && !table.storeys[1].weak && says(&table.notes, "this checks “Vy”"));
    assert!(read("1000\t50\t\n1000\t30\ty").unwrap().storeys[1].weak);
    assert!(warns(&read("mass,shear\n1000,50").unwrap().notes, "tonnes"));
    assert!(warns(&read("B1 1000 50\n1 1000 40\n3 1000 30").unwrap().notes, "jump from 1 to 3"));
    let forced =
        read_shear_table("1000 50\n900 30", ShearTableOptions { order: Some(TopFirst), shear_column: 0 }).unwrap();
    assert_eq!(forced.storeys[0].weight, 900.0);
}

#[test]
fn a_wrong_cell_is_named_and_nothing_is_guessed() {
    let cases = [
        ("Floor\tWeight\tShear\n\n1\t12O00\t730\n2\t900\t400", "Line 3, column 2 (Weight): “12O00”"),
        ("Floor\tWeight\tShear\n1\t1200\t730\n2\t\t400", "Line 3, column 2 (Weight): the cell is empty"),
        ("1 1000 50\n2 1000 -40", "Line 2, column 3"),
        ("1 1000 50\n2 900 40\n2 800 40\n3 900 20", "each tower"),
        ("1000 700 50\n900 600 40\n800 500 30", "add a header"),
        ("1 730\n2 600\n3 420", "add a header"),
        ("Floor,Weight,Shear\n1,12,000,730\n2,900,400", "thousands"),
        ("层号\t累计重量\t剪力\n1\t2000\t50\n2\t1000\t30", "each storey's own"),
    ];
    for (text, words) in cases {
        let message = refusal(read(text), InvalidInput, "");
        assert!(message.contains(words), "{message}");
    }
    refusal(read("no numbers here"), Unreadable, "");
    refusal(read(&"1000 50\n".repeat(501)), TooLarge, "");
}

#[test]
fn text_in_every_encoding() {
    let text = "层号\t重量\n1\t12000\n2\t11000\n";
    let wide = |to_bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}").encode_utf16().flat_map(to_bytes).collect::<Vec<u8>>()
    };
    let gbk = b"\xB2\xE3\xBA\xC5\t\xD6\xD8\xC1\xBF\n1\t12000\n2\t11000\n".to_vec();
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        gbk,
        wide(u16::to_le_bytes, "\u{feff}"),
        wide(u16::to_be_bytes, "\u{feff}"),
        wide(u16::to_le_bytes, ""),
    ] {
        assert_eq!(read_text(&bytes).unwrap(), text);
    }
    assert!(read_text(&[text.as_bytes(), b"\xFF"].concat()).unwrap().starts_with(text));
    assert!(refusal(read_text(b"PK\x03\x04...."), Unreadable, "").contains("workbook"));
}

#[test]
fn a_spectrum_table_needs_its_unit() {
    let alpha = |text, unit| read_spectrum_table(text, unit).unwrap().alpha.0;
    all_near(alpha("周期(s)\t地震影响系数\n0\t0.07\n1\t0.16", None), &[0.07, 0.16], 1e-12);
    all_near(alpha("T (s),Sa (cm/s²)\n1,98.0665\n0,49.03325", None), &[0.05, 0.1], 1e-12);
    all_near(alpha("0 0.980665\n1 1.96133", Some(AccelerationUnit::Metre)), &[0.1, 0.2], 1e-12);
    refusal(read_spectrum_table("0 0.07\n1 0.16", None), UnitNeeded, "unit");
    refusal(read_spectrum_table("T,Sa (g)\n0,0.07\n1,0.16", Some(AccelerationUnit::Gal)), InvalidInput, "unit");
    refusal(read_spectrum_table("Frequency (Hz),Sa (g)\n1,0.07\n2,0.16", None), InvalidInput, "");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_is_read_whole_or_refused(text in "(层号|重量|剪力|weak|[0-9]{1,4}|[0-9.]|[-,;|\"%\t\t  \n\n\r]|．|B){0,40}") {
        if let Ok(table) = read(&text) {
            prop_assert!(table.storeys.len() == table.labels.len() && table.storeys.iter().all(|storey| storey.weight > 0.0 && storey.shear > 0.0));
        }
        if let Ok(table) = read_spectrum_table(&text, Some(AccelerationUnit::Gal)) {
            prop_assert!(table.periods.windows(2).all(|pair| pair[0] < pair[1]));
        }
    }
}
