//! GB 50011 5.5: drift limits, and the simplified elastoplastic drift.

use crate::series::{interpolate, look_up};
use serde::{Deserialize, Serialize};

/// The rows of tables 5.5.1 and 5.5.5.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LateralSystem {
    /// Reinforced concrete, like the next four.
    #[default]
    Frame,
    /// Frame and core too.
    FrameWall,
    SlabColumnWall,
    /// Tube in tube too.
    Wall,
    /// The column bents of a single-storey workshop.
    Bent,
    Steel,
    Masonry,
    /// Masonry on a frame and walls.
    BottomFrameMasonry,
}

impl LateralSystem {
    /// Concrete, and of several storeys.
    pub fn is_concrete_building(self) -> bool {
        matches!(self, Self::Frame | Self::FrameWall | Self::SlabColumnWall | Self::Wall)
    }

    /// 5.2.1: these take αmax for α1.
    pub fn is_masonry(self) -> bool {
        matches!(self, Self::Masonry | Self::BottomFrameMasonry)
    }
}

/// Table 5.5.1: a storey that carries walls on a frame (框支层).
pub const TRANSFER_ELASTIC_LIMIT: f64 = 1.0 / 1000.0;

/// Table 5.5.1.
pub fn elastic_limit(system: LateralSystem) -> Option<f64> {
    use LateralSystem::*;
    match system {
        Frame => Some(1.0 / 550.0),
        FrameWall | SlabColumnWall => Some(1.0 / 800.0),
        Wall => Some(1.0 / 1000.0),
        Steel => Some(1.0 / 250.0),
        Bent | Masonry | BottomFrameMasonry => None,
    }
}

/// JGJ 3 eases a concrete building's limit from 150 m on, to 1/500 at 250 m.
pub fn elastic_limit_at_height(tabulated: f64, height: f64) -> f64 {
    interpolate(height, (150.0, tabulated), (250.0, tabulated.max(1.0 / 500.0)))
}

/// Table 5.5.5, with the increases of 5.5.5 for a concrete frame.
pub fn plastic_limit(system: LateralSystem, low_axial_ratio: bool, extra_hoops: bool) -> Option<f64> {
    use LateralSystem::*;
    match system {
        Bent => Some(1.0 / 30.0),
        Frame => Some((1.0 + 0.1 * f64::from(low_axial_ratio) + 0.2 * f64::from(extra_hoops)).min(1.25) / 50.0),
        Steel => Some(1.0 / 50.0),
        FrameWall | SlabColumnWall | BottomFrameMasonry => Some(1.0 / 100.0),
        Wall => Some(1.0 / 120.0),
        Masonry => None,
    }
}

/// 5.5.3, item 1.
pub const SIMPLIFIED_STOREYS: usize = 12;
/// 5.5.2: a frame whose yield strength coefficient is below this must be checked.
pub const WEAK_COEFFICIENT: f64 = 0.5;

/// Table 5.5.4, straight between its columns; `None` below its last. Above 0.5 and 12 storeys the nearest cell is taken.
pub fn eta_p(system: LateralSystem, storeys: usize, coefficient: f64) -> Option<f64> {
    let row = match storeys {
        _ if system == LateralSystem::Bent => [2.00, 1.60, 1.30],
        ..=4 => [1.60, 1.40, 1.30],
        5..=7 => [1.80, 1.65, 1.50],
        _ => [2.20, 2.00, 1.80],
    };
    (coefficient >= 0.3 - 1e-12).then(|| look_up(&[0.3, 0.4, 0.5], &row, coefficient))
}

/// 5.5.4: a storey is even with its neighbours down to this share of their mean coefficient.
pub const EVEN_SHARE: f64 = 0.8;

/// 5.5.4: the factor on ηp, from a storey's coefficient over the mean of its neighbours'.
pub fn unevenness_factor(share: f64) -> f64 {
    interpolate(share, (0.5, 1.5), (EVEN_SHARE, 1.0))
}
