//! Spectra read from tables, and from the files that we write.

use crate::support::{all_near, near, refusal, site};
use crate::table_columns::{cells, refused};
use zhenpu::AccelerationUnit::{Gal, Metre};
use zhenpu::ErrorCode::{InvalidInput, UnitNeeded};
use zhenpu::formats::SpectrumFormat::{Abaqus, Csv, Etabs, Midas, MidasSpd, Opensees, Peer};
use zhenpu::formats::{read_spectrum_table, write_spectrum};
use zhenpu::spectrum::{DesignSpectrum, StandardSpectrum};

#[test]
fn every_export_reads_back_to_its_curve() {
    for (damping, step) in [(0.05, 0.01), (0.02, 0.07)] {
        let spectrum = DesignSpectrum::from(StandardSpectrum { damping: Some(damping), ..site() });
        let curve = spectrum.resolve().unwrap();
        for format in [Csv, Midas, MidasSpd, Etabs, Opensees, Abaqus, Peer] {
            let text = write_spectrum(&spectrum, format, step).unwrap();
            let read = read_spectrum_table(&text, (format == Opensees).then_some(Metre));
            let table = read.unwrap_or_else(|error| panic!("{format:?}: {error}"));
            for (&period, &alpha) in table.periods.iter().zip(table.alpha.iter()) {
                near(alpha, curve.alpha(period).unwrap(), 1e-6);
            }
            assert!(table.periods.len() as f64 > 5.9 / step && table.periods.last() == Some(&6.0), "{format:?}");
            if ![Csv, Opensees].contains(&format) {
                assert_eq!(table.damping.unwrap_or(0.05), damping, "{format:?}");
            }
            if format == Opensees {
                refusal(read_spectrum_table(&text, None), UnitNeeded, "unit");
            } else {
                refusal(read_spectrum_table(&text, Some(Gal)), InvalidInput, "unit");
            }
        }
    }
}

#[test]
fn a_spectrum_s_unit_is_found_wherever_it_is_stated() {
    let forms = [
        "T|Sa (%g);0|10;2|20",
        "T|α(50年10%, ζ=0.05);0|0.1;2|0.2",
        "T|Sa (g), 5% damping;0|0.1;2|0.2",
        "T|α;0|10%;2|20%",
        "Sa/g|T (ms);0.1|0;0.2|2000",
        "T|Sa;0|98.0665 gal;2|0.2g",
        "T|Sa (ft/s²);0|3.217405;2|6.43481",
        "单位：gal;0 98.0665;2 196.133",
        "Tg|0.35;αmax|0.2;T|α|β;0|0.1|1;2|0.2|2",
        "T|Sa (cm/s2)|Sd (mm)|速度;0|98.0665|0|0;2|196.133|199|1",
    ];
    for form in forms {
        let table = read_spectrum_table(&cells(form), None).unwrap_or_else(|error| panic!("{form}: {error}"));
        all_near(table.alpha.iter().copied().chain([table.periods[1]]), &[0.1, 0.2, 2.0], 1e-6);
    }
    refusal(read_spectrum_table("峰值加速度 70 gal\n0 0.07\n1 0.16", None), UnitNeeded, "unit");
}

#[test]
fn a_shape_or_another_quantity_is_not_a_spectrum() {
    let headings = "α/αmax|α / α_max|β|动力放大系数|Sa/PGA|Sa/amax|Se/ag|Normalized Sa|归一化谱值|Sv|位移谱|Sd (mm)|α×100|Sa (10^-2 g)";
    for heading in headings.split('|') {
        let result = read_spectrum_table(&format!("T\t{heading}\n0\t0.45\n1\t1"), Some(zhenpu::AccelerationUnit::G));
        assert!(result.is_err(), "{heading}");
        refused(result, heading);
    }
    refused(read_spectrum_table("归一化反应谱\nT,α\n0,0.45\n0.1,1", None), "normalised");
    refused(read_spectrum_table("*SPECTRUM, TYPE=VELOCITY\n1,1,0.05\n2,2,0.05", Some(Metre)), "another quantity");
    refused(read_spectrum_table("*SPECTRUM, TYPE=G\n1,1,0.02\n2,2,0.05", None), "several damping");
    refused(read_spectrum_table("*X-AXIS, Time(sec)\n*UNIT&TYPE, GRAV, ACCEL\n0,1\n1,2", None), "another quantity");
}
