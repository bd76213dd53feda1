//! The consultation draft of GB 55002. It was never in force.

use super::gb50011::section::{PartialFactors, SectionKind};
use super::{Intensity, Level, NearFault, SiteClass, Standard, gb50011, gb55002, wording};
use crate::text::{figure, phrases};
use crate::{Note, NoteKind, Result, Step, Text};

pub struct Draft;

impl Standard for Draft {
    fn name(&self) -> Text {
        Text::new("GB 55002 征求意见稿（未实施）", "GB 55002 draft, never in force")
    }

    fn status(&self) -> Option<Note> {
        Some(Note { kind: NoteKind::Warning, text: never_in_force() })
    }

    /// Table 4.2.2-1.
    fn alpha_max(&self, level: Level, intensity: Intensity) -> Result<Step> {
        let value = match level {
            Level::Frequent => [0.05, 0.09, 0.14, 0.18, 0.28, 0.36],
            Level::Design => [0.13, 0.25, 0.38, 0.50, 0.75, 1.00],
            Level::Rare => [0.46, 0.74, 0.99, 1.20, 1.40, 1.55],
        }[intensity as usize];
        Ok(Step { value, clause: wording::table(short_name(), "4.2.2-1"), ..gb50011::alpha_max(level, intensity) })
    }

    /// Table 4.2.3.
    fn peak_acceleration(&self, level: Level, intensity: Intensity) -> Step {
        let gal = match level {
            Level::Frequent => [18.0, 35.0, 55.0, 70.0, 110.0, 140.0],
            Level::Design => [50.0, 100.0, 150.0, 200.0, 300.0, 400.0],
            Level::Rare => [180.0, 290.0, 390.0, 470.0, 550.0, 620.0],
        }[intensity as usize];
        let clause = wording::table(short_name(), "4.2.3");
        Step { value: gal / 100.0, clause, ..gb50011::peak_acceleration(level, intensity) }
    }

    fn curve_start(&self) -> (f64, Option<Text>) {
        (0.40, Some(borrowed_curve()))
    }

    /// 4.4.2.
    fn partial_factors(&self) -> (PartialFactors, Text) {
        (PartialFactors { gravity: 1.3, leading: 1.4, accompanying: 0.6, wind: 1.5 }, clause("4.4.2"))
    }

    fn tg_clause(&self) -> Text {
        wording::table(short_name(), "4.2.2-2")
    }

    fn section_clause(&self) -> Text {
        clause("4.4.1")
    }

    fn shear_clause(&self) -> Text {
        clause("4.2.4")
    }

    /// 4.2.4, item 3.
    fn minimum_shear(&self, intensity: Intensity, site: SiteClass, period: f64, torsion: bool) -> Result<Step> {
        let base = [0.008, 0.016, 0.024, 0.032, 0.048, 0.064][intensity as usize];
        let (by_period, symbols, numbers) = match period {
            t if torsion || t <= 3.5 => (1.0, "", String::new()),
            t if t >= 5.0 => (0.75, " × 0.75", " × 0.75".to_owned()),
            t => ((9.5 - t) / 6.0, " × (9.5 − T1) / 6", format!(" × (9.5 − {}) / 6", figure(t))),
        };
        let (by_site, soft) = if site >= SiteClass::III { (1.05, " × 1.05") } else { (1.0, "") };
        let title = gb50011::minimum_shear(intensity, period, torsion).title;
        Ok(Step::new(title, clause("4.2.4"), "λ", base * by_period * by_site)
            .worked(&format!("λ0{symbols}{soft}"), format!("{}{numbers}{soft}", figure(base))))
    }
}

pub(crate) fn clause(number: &str) -> Text {
    wording::clause(short_name(), number)
}

/// 4.1.1, item 1.
pub fn near_fault_factor(distance: NearFault) -> Step {
    let value = match distance {
        NearFault::Within5Km => 1.5,
        NearFault::Within10Km => 1.25,
    };
    Step::new(wording::near_fault(), clause("4.1.1"), "kf", value)
}

/// 4.1.1, item 2: the factor on unfavourable ground.
pub const TOPOGRAPHY_FACTOR: std::ops::RangeInclusive<f64> = gb55002::TOPOGRAPHY_FACTOR;

/// The rows that table 4.4.1 adds to GB 50011's.
pub fn gamma_re(kind: SectionKind) -> Option<f64> {
    gb55002::gamma_re(kind)
}

/// 4.4.2: ψt·γt.
pub const TEMPERATURE_FACTOR: f64 = gb55002::TEMPERATURE_FACTOR;

/// 5.1.3, item 2.
pub const LARGEST_DISPLACEMENT_RATIO: f64 = 1.6;
/// 5.1.3, item 3: the least factor on a soft storey's shear, and the least strength over that of the storey above.
pub const SOFT_STOREY_FACTOR: f64 = 1.15;
pub const LEAST_STRENGTH_RATIO: f64 = 0.65;
/// 5.2.2, item 2: a transfer storey's least stiffness over its neighbour's, and the frame's largest share of the moment.
pub const LEAST_TRANSFER_STIFFNESS: f64 = 0.5;
pub const LARGEST_FRAME_SHARE: f64 = 0.5;

phrases! {
    short_name() { "GB 55002 征求意见稿", "GB 55002 draft" }
    never_in_force() {
        "GB 55002 征求意见稿从未实施，正式版也未采用其取值。结果仅供对比，不可用于设计。",
        "The consultation draft of GB 55002 was never in force, and the final code did not adopt its values. Use this for comparison, not for design."
    }
    borrowed_curve() {
        "本软件的理解：征求意见稿未给出曲线，这里沿用 GB 50011 的曲线形状；因其峰值加速度约为 0.40·αmax·g，起点取 0.40·αmax。",
        "Our interpretation: the draft gives no curve, so GB 50011's shape is used. It starts at 0.40·αmax, because the draft's peaks are about 0.40·αmax·g."
    }
}
