//! The tables that SATWE and YJK print, pasted as they stand.

use crate::support::{all_near, near, reference, seeded, warns};
use crate::table_columns::refused;
use proptest::prelude::*;
use zhenpu::formats::{
    ResultFile, ShearTable, ShearTableOptions, StoreyTable, read_mode_table, read_shear_table, read_storey_table,
    read_structure, read_text,
};
use zhenpu::{G, Result};

const MASSES: &str = "
 层号  塔号  质心 X  质心 Y  质心 Z  恒载质量  活载质量  附加质量  质量比
                      (m)     (m)      (t)      (t)
   2    1    4.000   2.000   7.500    170.0     25.0     5.0    0.67
   1    1    4.000   2.000   4.500    260.0     40.0     0.0    1.00
";
const HEIGHTS: &str = "
 层号(标准层号)  塔号  梁元数  层高  累计高度
   1(  1)   1   12(30/ 360/ 270)   4.500   4.500
   2(  2)   1   12(30/ 360/ 270)   3.000   7.500
";
const STIFFNESSES: &str = "
 Floor No.  1   Tower No.  1
 RJX1 = 9.0000E+05(kN/m)  RJY1 = 9.0000E+05(kN/m)
 RJX3 = 4.0000E+05(kN/m)  RJY3 = 5.0000E+05(kN/m)
 RJX3*H = 1.8000E+06(kN)
 Floor No.  2   Tower No.  1
 薄弱层地震剪力放大系数= 1.25
 RJX3 = 2.0000E+05(kN/m)  RJY3 = 3.0000E+05(kN/m)
";
const SHEARS: &str = "
 Floor  Tower  Fx  Vx (分塔剪重比) (整层剪重比)  Mx  Static Fx
              (kN)  (kN)                     (kN-m)  (kN)
   2    1   120.00   120.00( 6.00%)  ( 6.00%)   360.00   130.00
   1    1    90.00   200.00( 4.00%)  ( 4.00%)  1260.00   110.00
";
const PERIODS: &str = "
 振型号  周 期  转 角  平动系数 (X+Y)  扭转系数
   1   0.6000   0.00   1.00 ( 1.00+0.00 )   0.00
   2   0.5000  90.00   0.90 ( 0.00+0.90 )   0.10
";
const MASS_RATIOS: &str = "
 振型号  X向平动质量系数%(sum)  Y向平动质量系数%(sum)  Z向扭转质量系数%(sum)
   1   81.00( 81.00)    0.50(  0.50)   0.00(  0.00)
   2    0.25( 81.25)   74.00( 74.50)   8.00(  8.00)
";

fn storeys(tables: &[&str]) -> Result<StoreyTable> {
    read_storey_table(&tables.concat(), Default::default())
}

fn shears(tables: &[&str]) -> Result<ShearTable> {
    read_shear_table(&tables.concat(), Default::default())
}

#[test]
fn printed_tables_are_joined_by_floor() {
    let table = storeys(&[STIFFNESSES, MASSES, HEIGHTS]).unwrap();
    let figures =
        table.storeys.iter().flat_map(|own| [own.weight, own.height, own.stiffness, own.stiffness_y.unwrap()]);
    all_near(figures, &[300.0 * G, 4.5, 4e5, 5e5, 200.0 * G, 3.0, 2e5, 3e5], 1e-12);
    assert!(table.storeys[1].weak && warns(&table.notes, "basements"));
    assert_eq!(storeys(&["地下室层数: 1", MASSES, HEIGHTS, STIFFNESSES]).unwrap().labels, ["2"]);

    let table = shears(&[SHEARS, MASSES]).unwrap();
    all_near(table.storeys.iter().flat_map(|own| [own.weight, own.shear]), &[3000.0, 200.0, 2000.0, 120.0], 1e-12);
    let above_ground = SHEARS.split("   1    1").next().unwrap();
    assert!(warns(&shears(&[MASSES, above_ground]).unwrap().notes, "starts at floor 2"));
}

#[test]
fn tabs_from_a_spreadsheet_lose_nothing() {
    let tabbed = [MASSES, HEIGHTS, STIFFNESSES].concat().replace("  ", " ").replace(' ', "\t");
    let top = &storeys(&[&tabbed]).unwrap().storeys[1];
    assert!(top.weak && top.stiffness == 2e5);
}

#[test]
fn what_is_missing_or_foreign_is_named() {
    refused(storeys(&[MASSES]), "lacks the heights");
    refused(storeys(&[MASSES, HEIGHTS]), "lacks the stiffnesses");
    refused(storeys(&[HEIGHTS, STIFFNESSES]), "lacks the masses");
    refused(storeys(&[MASSES, HEIGHTS, &STIFFNESSES.replace("No.  2", "No.  3")]), "Floor 2 lacks the stiffnesses");
    refused(storeys(&[&MASSES.replace("   2    1", "   2    2"), HEIGHTS, STIFFNESSES]), "several towers");
    refused(storeys(&[MASSES, MASSES, HEIGHTS, STIFFNESSES]), "twice");
    refused(shears(&[SHEARS]), "lacks the masses");
    refused(shears(&[MASSES]), "lacks the storey shears");
    refused(shears(&[&MASSES.replace("260.0", "290.0"), SHEARS]), "one analysis");
    refused(read_mode_table(PERIODS), "mass ratio in X");
    refused(read_mode_table(MASS_RATIOS), "lacks the period");
}

#[test]
fn printed_periods_and_masses_are_joined_by_mode() {
    let satwe = |axis: &str, first: f64, second: f64| {
        format!("{axis}向地震作用参与振型的有效质量系数\n------\n振型号 有效质量系数(%)\n1 {first:.2}\n2 {second:.2}\n")
    };
    let typed = "振型号 周期\n1 0.6\n2 0.5";
    let forms = [
        [PERIODS, MASS_RATIOS].concat(),
        [MASS_RATIOS, PERIODS].concat(),
        [typed, MASS_RATIOS].concat(),
        [PERIODS, &satwe("X", 81.0, 0.25), &satwe("Y", 0.5, 74.0)].concat(),
    ];
    for text in forms {
        let modes = read_mode_table(&text).unwrap_or_else(|error| panic!("{text}: {error}")).modes;
        let figures = modes.iter().flat_map(|mode| [mode.period, mode.mass_x, mode.mass_y]);
        all_near(figures, &[0.6, 0.81, 0.005, 0.5, 0.0025, 0.74], 1e-12);
    }
}

/// The files' own reader is checked against what the programs print.
#[test]
fn whole_real_files_pasted_give_what_opening_them_gives() {
    let Some(folder) = reference("structures") else { return };
    for name in ["pkpm-1", "pkpm-2", "yjk-1", "yjk-3"] {
        let paths = std::fs::read_dir(folder.join(name)).unwrap().map(|file| file.unwrap().path());
        let files: Vec<_> = paths
            .map(|path| ResultFile { name: path.display().to_string(), bytes: std::fs::read(path).unwrap() })
            .collect();
        let text = |kind: &str| {
            read_text(&files.iter().find(|file| file.name.to_lowercase().ends_with(kind)).unwrap().bytes).unwrap()
        };
        let (wzq, wmass, opened) = (text("wzq.out"), text("wmass.out"), read_structure(&files).unwrap());

        let modes = read_mode_table(&wzq).unwrap().modes;
        assert!(
            modes
                .iter()
                .map(|mode| (mode.period, mode.mass_y))
                .eq(opened.modes.iter().map(|mode| (mode.period, mode.mass_y)))
        );
        let (pasted, printed) = (storeys(&[&wmass]).unwrap().storeys, &opened.x.storeys[opened.basements..]);
        assert_eq!(pasted.len(), printed.len());
        for (pasted, printed) in pasted.iter().zip(printed) {
            near(pasted.weight / G, printed.weight / 10.0, 1e-12);
            assert_eq!((Some(pasted.height), Some(pasted.stiffness)), (printed.height, printed.stiffness));
        }
        let along_y = ShearTableOptions { shear_column: 1, order: None };
        let pasted = read_shear_table(&format!("{wzq}{wmass}"), along_y).unwrap().storeys;
        let printed = &opened.y.towers[0].storeys;
        assert!(pasted.iter().map(|own| (own.weight, own.shear)).eq(printed.iter().map(|own| (own.weight, own.shear))));
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn lost_lines_give_a_refusal_or_true_storeys(lost in prop::collection::vec(0..24_usize, 1..4)) {
        let whole = [MASSES, HEIGHTS, STIFFNESSES, SHEARS].concat();
        let kept: Vec<&str> = whole.split_inclusive('\n').enumerate().filter(|(i, _)| !lost.contains(i)).map(|(_, line)| line).collect();
        if let Ok(table) = shears(&kept) {
            prop_assert!(table.storeys.iter().all(|own| [(3000.0, 200.0), (2000.0, 120.0)].contains(&(own.weight, own.shear))));
        }
        if let Ok(table) = storeys(&kept) {
            prop_assert!(table.storeys.iter().all(|own| [(4.5, 4e5), (3.0, 2e5)].contains(&(own.height, own.stiffness))));
        }
    }
}
