//! Tables that look like what a reader wants, and hold something else.

use crate::support::{all_near, near, warns};
use crate::table_columns::{cells, refused};
use zhenpu::formats::{
    ShearTable, StoreyTable, read_borehole, read_shear_table, read_spectrum_table, read_storey_table,
};
use zhenpu::site::Layer;
use zhenpu::spectrum::TableSpectrum;
use zhenpu::{AccelerationUnit, G, Result};

fn storeys(table: &str) -> Result<StoreyTable> {
    read_storey_table(&cells(table), Default::default())
}

fn shears(table: &str) -> Result<ShearTable> {
    read_shear_table(&cells(table), Default::default())
}

fn log(table: &str) -> Result<Vec<Layer>> {
    read_borehole(&cells(table))
}

fn spectrum(table: &str) -> Result<TableSpectrum> {
    read_spectrum_table(&cells(table), Some(AccelerationUnit::G))
}

#[test]
fn no_multiplier_is_lost_or_cut_short() {
    for heading in ["刚度(kN/m)×10-3", "刚度(10-3 kN/m)", "刚度 E5 kN/m", "K E-3 kN/m"] {
        refused(storeys(&format!("G|h|{heading};900|3|7")), heading);
    }
    for note in ["注：刚度已除以1000", "刚度×1e5", "重量以吨计", "重量以t计", "(刚度以kN/mm计)", "注：刚度应乘以1000"]
    {
        refused(storeys(&format!("{note};G|h|K;900|3|7")), "A title");
        refused(storeys(&format!("G|h|K;900|3|7;{note}")), "A title");
    }
    let storey = &storeys("按7度设计，地面以上计算;重量(噸)|层高(公分)|刚度(萬kN/m);90|300|7").unwrap().storeys[0];
    all_near([storey.weight, storey.height, storey.stiffness], &[90.0 * G, 3.0, 7e4], 1e-12);
}

#[test]
fn a_part_never_passes_for_the_storey() {
    for headings in ["G|净高|K", "G|h|柱线刚度", "G|h|竖向刚度", "G|h|单柱刚度", "墙体自重|h|K", "楼板重量|h|K"]
    {
        refused(storeys(&format!("{headings};900|3|7")), "lacks");
    }
    assert_eq!(storeys("G|净高|层高|K;900|2.4|3|7").unwrap().storeys[0].height, 3.0);
    assert!(warns(&storeys("恒载|h|K;900|3|7").unwrap().notes, "only a part"));
    let lowest = |headings: &str| storeys(&format!("No.|h|K|{headings};1|3|9|600|40|10;2|3|9|500|20|0")).unwrap();
    near(lowest("恒载质量|活载质量|设备质量").storeys[0].weight, 650.0 * G, 1e-12);
    near(lowest("恒载|50%活载|附加").storeys[0].weight, 650.0, 1e-12);
}

#[test]
fn only_the_storey_s_own_shear_is_taken() {
    for heading in ["剪力设计值", "放大后剪力", "双向地震剪力", "核心筒剪力", "支撑剪力", "Factored shear"]
    {
        refused(shears(&format!("层号|重量|{heading};1|900|40")), "one-way, unfactored");
    }
    for heading in ["调整前剪力", "剪力(调整前)", "未调整剪力", "调整前Vx"] {
        assert_eq!(shears(&format!("层号|重量|调整后剪力|{heading};1|900|50|40")).unwrap().storeys[0].shear, 40.0);
    }
    let read = shears("层号|G|V|薄弱层调整系数;2|800|30|1.00;1|900|50|1.25").unwrap().storeys;
    assert_eq!((read[0].weak, read[1].weak, read[0].printed_factor), (true, false, None));
    assert!(warns(&shears("2|1|30;1|1|50").unwrap().notes, "over half"));
}

#[test]
fn running_totals_show_under_low_and_light_storeys() {
    let weights = "No.|G|V;5|50|2;4|100|4;3|900|40;2|1800|70;1|2700|90";
    assert!(warns(&shears(weights).unwrap().notes, "running totals"));
    assert!(shears("No.|G|V;4|50|4;3|800|40;2|900|70;1|950|90").unwrap().notes.is_empty());
    refused(storeys("No.|G|高度|K;1|900|4.2|9;2|900|7.8|8;3|900|11.4|7;4|90|13|1"), "elevations");
}

#[test]
fn a_row_is_one_floor() {
    for label in ["二~五层", "2层至屋面", "2、3", "L2-L5", "2月5日"] {
        refused(storeys(&format!("楼层|G|h|K;1|900|4|9;{label}|800|3|8")), "several floors");
    }
    let notes = |top: u8| storeys(&format!("楼层|G|h|K;1|900|4|9;标准层|900|3|8;{top}|800|3|7")).unwrap().notes;
    assert!(warns(&notes(18), "jump from 1 to 18") && notes(3).is_empty());
}

#[test]
fn the_bottom_is_told_by_floors_and_not_by_serials() {
    for table in ["楼层|G|h|K;二层|800|3|9;首层|900|4|7", "标准层|层号|G|h|K;1|2|800|3|9;2|1|900|4|7"] {
        assert_eq!(storeys(table).unwrap().storeys[0].weight, 900.0, "{table}");
    }
    assert!(warns(&storeys("序号|G|h|K;1|800|3|5;2|900|4|7").unwrap().notes, "serial numbers"));
    assert!(storeys("序号|G|h|K;1|900|4|7;2|800|3|5").unwrap().notes.is_empty());
}

#[test]
fn a_second_hole_without_a_known_name() {
    let forms = [
        "层号|层厚|波速;①|2|130;②-1|9|600;①|3|140",
        "地层编号|层厚|波速;1|2|130;2|9|600;1|3|140",
        "Layer|Thickness|Vs;1|2|130;2|9|600;1|3|140",
        "土名|层厚|波速;杂填土|2|130;泥岩|9|600;素填土|3|140;泥岩|5|620",
        "位置|层厚|波速;1号孔|2|130;1号孔|9|600;2号孔|3|140",
    ];
    for form in forms {
        refused(log(form), "Another borehole");
    }
    assert_eq!(log("层号|土名|层厚|波速;①1|杂填土|2|200;①2|素填土|1|120;②|泥岩|9|600").unwrap().len(), 3);
}

#[test]
fn a_log_must_hang_together() {
    refused(log("层厚|层底深度|波速;2|2|130;3|9|210;4|13|600"), "give 5 m");
    refused(log("层厚|层底深度|波速;7|9|210;4|13|600"), "give 7 m");
    refused(log("层顶深度|层底深度|波速;0|2|130;4|9|210"), "give 2 m");
    refused(log("1 130;2 140;3 150;4 180;5 520"), "as depths do");
    refused(log("H (m)|Vs;2|130;9|210;21|600"), "as depths do");
    refused(log("130 2.5;600 4"), "cannot be right");
    refused(log("层厚|波速;2|0.13"), "cannot be right");
    for headings in ["起始深度|波速", "中心深度|波速", "层厚|面波波速"] {
        refused(log(&format!("{headings};2|130;9|600")), "lacks");
    }
    let forms = [
        "土名|深度(m)||波速;|自|至|;填土|0|2|130;火山岩残积土|2|9|280;岩|9|13|600",
        "土名|层厚|波速;填土|2|130;火山岩碎屑|7|280;岩|4|600;加权平均|13|274",
    ];
    for form in forms {
        let layers = log(form).unwrap();
        all_near(layers.iter().filter_map(|layer| layer.thickness), &[2.0, 7.0, 4.0], 1e-12);
        assert!(layers.iter().all(|layer| layer.kind.is_none()));
    }
}

#[test]
fn a_spectrum_s_title_can_tell_against_it() {
    let rows = "0|1;0.1|2.25;6|0.3";
    for above in ["规准化反应谱", "动力放大系数谱", "β谱", "位移反应谱", "拟速度反应谱", "T|谱形系数"]
    {
        refused(spectrum(&format!("{above};{rows}")), "normalised shape or another quantity");
    }
    for above in ["Sa×100", "单位：m/s2;T|α"] {
        refused(spectrum(&format!("{above};{rows}")), "A title");
    }
    assert!(spectrum("加速度反应谱，βmax=2.25;0|0.04;0.1|0.09;6|0.01").is_ok());
    assert_eq!(spectrum("T|α(ζ=0.02);0|0.04;6|0.01").unwrap().damping, Some(0.02));
}
