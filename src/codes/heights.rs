//! The greatest heights of the structural systems: Zhejiang table 3.2.2, and table 5.2.2 of the GB 55002 draft.

use super::Intensity;
use super::gb50011::deformation::LateralSystem;
use serde::{Deserialize, Serialize};

/// Concrete, unless the name says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum TallSystem {
    Frame,
    FrameWall,
    Wall,
    /// 部分框支剪力墙.
    TransferredWall,
    FrameCore,
    TubeInTube,
    SlabColumnWall,
    /// With many short-limbed walls.
    ShortLimbWall,
    SplitFrame,
    SplitWall,
    SplitFrameWall,
    /// The five mixed systems: a steel or composite frame or tube round a concrete core, and a steel-braced frame.
    SteelFrameCore,
    CompositeFrameCore,
    SteelTubeCore,
    CompositeTubeCore,
    BracedConcreteFrame,
    SteelFrame,
    SteelConcentricBraces,
    SteelEccentricBraces,
    SteelTube,
    /// These two are in the draft only.
    SlabColumnBraces,
    SlabColumnFrame,
}

impl TallSystem {
    /// The nearest row of the drift tables, by our reading: a mixed system takes that of its concrete counterpart.
    pub fn lateral_system(self) -> LateralSystem {
        use TallSystem::*;
        match self {
            Frame | SplitFrame | SlabColumnFrame => LateralSystem::Frame,
            FrameWall | FrameCore | SplitFrameWall | SteelFrameCore | CompositeFrameCore | BracedConcreteFrame => {
                LateralSystem::FrameWall
            }
            SlabColumnWall | SlabColumnBraces => LateralSystem::SlabColumnWall,
            Wall | TransferredWall | TubeInTube | ShortLimbWall | SplitWall | SteelTubeCore | CompositeTubeCore => {
                LateralSystem::Wall
            }
            SteelFrame | SteelConcentricBraces | SteelEccentricBraces | SteelTube => LateralSystem::Steel,
        }
    }

    pub fn is_concrete(self) -> bool {
        !(Self::SteelFrameCore..=Self::SteelTube).contains(&self)
    }

    pub fn is_mixed(self) -> bool {
        (Self::SteelFrameCore..=Self::BracedConcreteFrame).contains(&self)
    }
}

/// In m, for degrees 6 to 8. `None` is a row or column that the table lacks, and 0 a system that it rules out.
pub fn zhejiang(system: TallSystem, degree: usize) -> Option<f64> {
    use TallSystem::*;
    let row: [u16; 3] = match system {
        Frame => [60, 50, 40],
        FrameWall => [130, 120, 100],
        Wall => [140, 120, 100],
        TransferredWall | ShortLimbWall => [120, 100, 80],
        FrameCore => [150, 130, 100],
        TubeInTube => [180, 150, 120],
        SlabColumnWall => [80, 70, 55],
        SplitFrame => [50, 40, 0],
        SplitWall | SplitFrameWall => [120, 80, 60],
        SteelFrameCore => [200, 160, 120],
        CompositeFrameCore => [220, 190, 150],
        SteelTubeCore => [260, 210, 160],
        CompositeTubeCore => [280, 230, 170],
        BracedConcreteFrame => [90, 80, 70],
        SteelFrame => [110, 110, 90],
        SteelConcentricBraces => [220, 220, 180],
        SteelEccentricBraces => [240, 240, 200],
        SteelTube => [300, 300, 260],
        SlabColumnBraces | SlabColumnFrame => return None,
    };
    row.get(degree.wrapping_sub(6)).map(|&height| height.into())
}

/// As [`zhejiang`].
pub fn draft(system: TallSystem, intensity: Intensity) -> Option<f64> {
    use TallSystem::*;
    let row: [u16; 5] = match system {
        Frame => [60, 50, 40, 35, 24],
        FrameWall => [130, 120, 100, 80, 50],
        Wall => [140, 120, 100, 80, 60],
        TransferredWall => [120, 100, 80, 50, 0],
        FrameCore => [150, 130, 100, 90, 70],
        TubeInTube => [180, 150, 120, 100, 80],
        SlabColumnWall => [80, 70, 55, 40, 0],
        SlabColumnBraces => [60, 50, 40, 0, 0],
        SlabColumnFrame => [22, 18, 15, 0, 0],
        _ => return None,
    };
    Some(row[[0, 1, 1, 2, 3, 4][intensity as usize]].into())
}
