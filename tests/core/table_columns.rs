//! A column is used only when its quantity and its unit are understood.

use crate::support::{all_near, near, refusal, says, seeded, warns};
use proptest::prelude::*;
use zhenpu::ErrorCode::InvalidInput;
use zhenpu::formats::{ShearTable, StoreyTable, read_borehole, read_mode_table, read_shear_table, read_storey_table};
use zhenpu::{G, Result};

/// A table written with `|` between cells and `;` between rows, as a spreadsheet copies it.
pub fn cells(table: &str) -> String {
    table.replace('|', "\t").replace(';', "\n")
}

fn storeys(table: &str) -> Result<StoreyTable> {
    read_storey_table(&cells(table), Default::default())
}

fn shears(table: &str) -> Result<ShearTable> {
    read_shear_table(&cells(table), Default::default())
}

#[track_caller]
pub fn refused<T>(result: Result<T>, words: &str) {
    assert!(result.is_err(), "accepted, though “{words}” was expected");
    let message = refusal(result, InvalidInput, "");
    assert!(message.contains(words), "“{words}” is not in: {message}");
}

#[test]
fn units_of_weight() {
    let sizes = [
        ("重量|Weight (kN)|Gi/kN|重量(G)|重力荷载代表值 Gi (kN)|Weight, kN|Weight in kN|重量(千牛)|Mass (kN)", 1.0),
        ("重力荷载代表值(恒+0.5活)|楼层重量(单位:kN)|Weight / 重量|Seismic weight W [kN]|自重(kN)|本层重量kN", 1.0),
        ("质量|质量(吨)|Weight (tonf)|Weight (tf)|质量m/t|m(t)|Mass (kN·s²/m)|Mass (10³ kg)|Mass X (ton)", G),
        ("Weight (MN)|G(×10^3 kN)|G/(10³kN)|G (x1000 kN)|G (1e3 kN)|G(kN×1000)|G×10^3(kN)|重量(千kN)", 1e3),
        ("重量(万kN)|重量（万千牛）|G(10**4 kN)|G (E+04 kN)", 1e4),
        ("Weight (kips)", 4.448_221_615),
        ("Weight (kgf)|质量(公斤)", G / 1e3),
    ];
    for (headings, size) in sizes {
        for heading in headings.split('|') {
            let read = shears(&format!("{heading}|V;7|5")).unwrap_or_else(|error| panic!("{heading}: {error}"));
            assert!((read.storeys[0].weight / (7.0 * size) - 1.0).abs() < 1e-9, "{heading}");
        }
    }
    let unknown = "Mass (kN/g)|Weight (daN)|Weight daN|G (105 kN)|G 105kN|G(×104)|G(×10^-3 kN)|G(10e3 kN)|G (kN/1000)|G (kN/m2)|\
        G (m)|G (%)|重量(斤)|Weight (thousands)|Weight in pounds|G (kN) (t)|Weight (stone)|G×0.5|Mass (Mg)";
    for heading in unknown.split('|') {
        let result = shears(&format!("{heading}|V;7|5"));
        assert!(result.is_err(), "{heading}");
        refused(result, heading);
    }
}

#[test]
fn units_of_stiffness_and_length() {
    let sizes = [
        (
            "K|侧移刚度∑D|RJX3(kN/m)|Stiff X (kN/m)|刚度(N/mm)|K/(kN·m⁻¹)|刚度(千牛/米)|刚度(X向, kN/m)|刚度(剪力/位移)|K (V/Δ)|K (SPECX) (kN/m) YJK",
            1.0,
        ),
        ("K (kN/mm)|K (MN/m)|刚度 kN/mm|K(10^6N/m)", 1e3),
        ("刚度(×10^8 N/m)|刚度(10⁵ kN/m)|刚度(十万kN/m)|刚度(×10⁵)", 1e5),
        ("K (tf/cm)|K (t/cm)", 100.0 * G),
        ("K (kip/in)", 175.126_835),
    ];
    for (headings, size) in sizes {
        for heading in headings.split('|') {
            let read = storeys(&format!("G|h|{heading};900|3|7")).unwrap_or_else(|error| panic!("{heading}: {error}"));
            assert!((read.storeys[0].stiffness / (7.0 * size) - 1.0).abs() < 1e-8, "{heading}");
        }
    }
    for heading in ["K (kN)", "K (kN·m)", "K (kN/m²)", "K (klf)", "K (kN/yd)"] {
        refused(storeys(&format!("G|h|{heading};900|3|7")), heading);
    }
    for (heading, typed) in [("层高(毫米)", 3048.0), ("Height (ft)", 10.0), ("h/cm", 304.8), ("Height (in)", 120.0)]
    {
        near(storeys(&format!("G|{heading}|K;900|{typed}|7")).unwrap().storeys[0].height, 3.048, 1e-12);
    }
    refused(storeys("G|h (mm)|K;900|3.6|7"), "cannot be right");
}

#[test]
fn units_in_cells() {
    for table in
        ["层号|重量|层高|刚度;1|70 t|3.3m|2×10^5 kN/m", "1 70 t 3300 mm 200 kN/mm", "G (kN)|h (m)|K;70吨|330cm|20万"]
    {
        let storey = &storeys(table).unwrap_or_else(|error| panic!("{table}: {error}")).storeys[0];
        all_near([storey.weight, storey.height, storey.stiffness], &[70.0 * G, 3.3, 2e5], 1e-12);
    }
    refused(shears("G|V;70 t|50;60|40"), "some cells");
    refused(shears("G|V;70 m|50"), "70 m");
    refused(shears("G|V;700|5%"), "5%");
    refused(shears("G (10^3 kN)|V;7 kN|5"), "7 kN");
    near(shears("G|V;700|50.5( 7.2%)").unwrap().storeys[0].shear, 50.5, 1e-12);
    let layers = read_borehole("fill 150cm 140m/s\nclay 6 m 0.2 km/s\nrock 610 m/s").unwrap();
    all_near(
        layers.iter().flat_map(|layer| [layer.thickness.unwrap_or(9.0), layer.velocity]),
        &[1.5, 140.0, 6.0, 200.0, 9.0, 610.0],
        1e-12,
    );
    near(read_mode_table("1.4s 12.5% 60%").unwrap().modes[0].mass_x, 0.125, 1e-12);
}

#[test]
fn a_unit_in_a_title_is_asked_about() {
    refused(shears("单位：t;层号|重量|剪力;1|70|50"), "重量");
    refused(storeys("Units: N, mm;G (kN)|h (m)|K;70|3|50"), "“K”");
    refused(storeys("G|h|K;70|3|50;单位：重量 t"), "“G”");
    refused(storeys("(刚度 kN/mm);G (kN)|h (m)|K;70|3|50"), "“K”");
    refused(storeys("刚度 ×10^5;70|3|5"), "multiplier");
    for table in
        ["T1 楼，板厚 120 mm;G|h|K;70|3|50", "单位：kN, m;G|h|K;70|3|50", "Units: N, mm;G (kN)|h (m)|K (kN/m);70|3|50"]
    {
        assert_eq!(storeys(table).unwrap().storeys[0].stiffness, 50.0);
    }
}

#[test]
fn the_parts_of_a_weight() {
    let weights = |table: &str| storeys(table).unwrap().storeys.iter().map(|storey| storey.weight).collect::<Vec<_>>();
    let with = |headings: &str| format!("No.|h|K|{headings};1|3|9|600|40|10;2|3|9|500|20|30");
    all_near(weights(&with("恒载质量|活载质量|附加质量")), &[650.0 * G, 550.0 * G], 1e-12);
    all_near(weights(&with("恒载质量|活载质量|活载质量(不折减)")), &[640.0 * G, 520.0 * G], 1e-12);
    all_near(weights(&with("自重|活载|附加恒载")), &[630.0, 530.0], 1e-12);
    all_near(weights(&with("Dead (t)|Live mass, unreduced|Snow (t)")), &[625.0 * G, 515.0 * G], 1e-12);
    assert!(warns(&storeys(&with("Dead mass|Live mass|Added mass")).unwrap().notes, "counted in full"));
    assert!(warns(&storeys(&with("Weight|Live|Area")).unwrap().notes, "“Live”, “Area”"));
    refused(storeys(&with("质量|附加质量|面积")), "may or may not include");
    refused(storeys(&with("Mass X|Mass Y|Area")), "same quantity");
    all_near(weights("h|K|质量(t)|重量(kN);3|9|60|600"), &[600.0], 1e-12);

    near(shears("恒载质量|活载质量|剪力;60|4|30").unwrap().storeys[0].weight, 64.0 * G, 1e-12);
    refused(shears("恒载|活载|剪力;600|40|30"), "only a part");
    refused(shears("恒载质量|剪力;60|30"), "only a part");
}

#[test]
fn running_totals_never_pass_for_a_storey_s_own() {
    for heading in ["累计重量", "ΣG (kN)", "∑Gi", "上部重量", "本层及以上重量", "Weight above", "Cum. mass", "总重量"]
    {
        refused(shears(&format!("No.|{heading}|V;3|700|30;2|1500|50;1|2400|60")), "running total");
    }
    assert!(warns(&shears("No.|G|V;3|700|30;2|1500|50;1|2400|60").unwrap().notes, "running totals"));
    let both = shears("No.|G|ΣG|V|V/G ratio;2|700|700|30|0.04;1|800|1500|50|0.03").unwrap();
    assert!(both.storeys[0].weight == 800.0 && says(&both.notes, "“ΣG”, “V/G ratio”"));

    for heading in ["标高(m)", "Elevation", "累计高度", "Hi (m)", "H"] {
        refused(storeys(&format!("No.|G|{heading}|K;1|900|4|9;2|900|7.3|8")), "elevation");
    }
    refused(storeys("1 900 4 9;2 900 7.3 8;3 900 10.6 7"), "elevations");
    assert!(warns(&storeys("No.|G|h (m)|K;1|900|3|9;2|900|7.3|8").unwrap().notes, "elevations"));
    assert_eq!(storeys("No.|G|Hi|hi|K;1|900|4|4|9;2|900|7|3|8").unwrap().storeys[1].height, 3.0);
    assert_eq!(storeys("No.|G|标高|层高|K;1|900|4|4|9;2|900|7|3|8").unwrap().storeys[1].height, 3.0);
}

#[test]
fn other_quantities_with_like_names_are_passed_over() {
    let table =
        storeys("G|h|RJX1|RJX3|RJX3*H|Vx|Vy|偏心率|屈服位移(mm)|Overturning moment;900|3|8|5|15|40|41|0.1|9|70")
            .unwrap();
    assert_eq!(table.storeys, [zhenpu::building::Storey::new(900.0, 3.0, 5.0)]);
    for heading in ["风荷载剪力", "抗剪承载力", "框架柱剪力", "调整后剪力", "Shear capacity"] {
        refused(shears(&format!("层号|重量|{heading};1|900|40")), "lacks the seismic storey shear");
    }
}

#[test]
fn mass_ratios_are_not_sums_or_direction_factors() {
    let modes = |table: &str| read_mode_table(&cells(table));
    let rows = "1.3|0.9|0.05|0.05;1.2|0.05|0.93|0.02;0.9|0.04|0.01|0.95";
    for headings in ["X向平动|Y向平动|扭转", "X侧振成份|Y侧振成份|扭振成份", "X factor|Y factor|Z", "UX|UY|RZ"]
    {
        refused(modes(&format!("T|{headings};{rows}")), "direction factors");
    }
    refused(modes(rows), "direction factors");
    refused(modes("T|X|Y;1.3|0.99|0;1.2|0|0.98;0.9|0.01|0.02"), "direction factors");
    refused(modes("Modal Direction Factors;Period|UX|UY;1.3|0.9|0.05"), "direction factors");
    for headings in ["SumUX|SumUY", "X累计质量|Y累计质量", "ΣX|ΣY", "Sum X (%)|Sum Y (%)"] {
        refused(modes(&format!("T|{headings};1.3|0.1|0.2;1.2|0.3|0.6")), "running sum");
    }
    refused(modes("T|X mass (t)|Y mass (t);1.3|60|20"), "X mass (t)");
    refused(modes("1 1.3 0.7;2 0.4 0.1"), "unclear");
    let read = modes("T (ms)|X质量(t)|X质量比|Y质量(t)|Y质量比;1300|60|0.6|20|0.2").unwrap();
    all_near([read.modes[0].period, read.modes[0].mass_x], &[1.3, 0.6], 1e-12);
    assert!(says(&read.notes, "“X质量(t)”, “Y质量(t)”"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_stiffness_is_the_same_in_any_unit(power in 1..9_i32, force in 0..4_usize, length in 0..3_usize, form in 0..4_usize) {
        let (force, kilonewtons) = [("N", 1e-3), ("kN", 1.0), ("MN", 1e3), ("tf", G)][force];
        let (length, metres) = [("m", 1.0), ("cm", 0.01), ("mm", 0.001)][length];
        let heading = [
            format!("K (×10^{power} {force}/{length})"),
            format!("刚度/(1e{power}{force}·{length}-1)"),
            format!("刚度【{force}/{length}×10^{power}】"),
            format!("Stiffness x10^{power} {force}/{length}"),
        ];
        let read = storeys(&format!("G|h|{};900|3|2.5", heading[form])).unwrap();
        near(read.storeys[0].stiffness, 2.5 * 10_f64.powi(power) * kilonewtons / metres, 1e-12);
    }
}
