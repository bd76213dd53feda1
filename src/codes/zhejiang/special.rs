//! The structures that have sections of their own: 5.4.47 to 5.4.53, and 5.6.

use crate::series::interpolate;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SpecialSystem {
    /// 全框支剪力墙.
    FullyTransferred,
    /// 吊脚 or 掉层, on a slope.
    Stilted,
    /// 巨柱框架-核心筒.
    MegaColumn,
    /// 重力钢框架-混凝土剪力墙.
    GravitySteelFrame,
    /// 斜交网格筒.
    Diagrid,
}

impl SpecialSystem {
    /// 3.5.1. Stilts are an irregular item instead (3.3.9).
    pub fn is_special_type(self) -> bool {
        self != Self::Stilted
    }
}

/// Table 5.6.1, m, for degrees 6 to 8.
pub fn fully_transferred_height(degree: usize) -> f64 {
    [100.0, 80.0, 60.0][degree.clamp(6, 8) - 6]
}

/// 5.6.2: the highest storey at which all the walls should be transferred.
pub const HIGHEST_FULL_TRANSFER: usize = 3;

/// The columns of table 5.6.4. Its first two have the same limits, and are one here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TransferZone {
    /// The transfer storey and all below it.
    Below,
    /// The strengthened base of the walls: a tenth of their height, and two storeys at least.
    StrengthenedBase,
    Above,
}

impl TransferZone {
    pub const ALL: [Self; 3] = [Self::Below, Self::StrengthenedBase, Self::Above];

    /// Table 5.6.4, under the frequent earthquake.
    pub fn elastic_limit(self) -> f64 {
        1.0 / [1500.0, 1200.0, 1000.0][self as usize]
    }

    /// The stricter of table 5.6.4, under the rare earthquake, and table 6.4.1.
    pub fn plastic_limit(self) -> f64 {
        let of_table_6_4_1: f64 = 1.0 / 150.0;
        of_table_6_4_1.min(1.0 / [250.0, 150.0, 120.0][self as usize])
    }
}

/// 5.6.37, under the frequent earthquake, from the share of the base moment that the columns and beams take.
pub fn gravity_frame_elastic_limit(frame_share: f64) -> f64 {
    interpolate(frame_share, (0.0, 1.0 / 1000.0), (0.1, 1.0 / 800.0))
}
