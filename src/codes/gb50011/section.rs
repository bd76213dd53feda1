//! GB 50011 5.4: partial factors, and the adjustment of a section's resistance.

use serde::Deserialize;

/// Formula and table 5.4.1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PartialFactors {
    pub gravity: f64,
    pub leading: f64,
    pub accompanying: f64,
    pub wind: f64,
}

pub const FACTORS_2010: PartialFactors = PartialFactors { gravity: 1.2, leading: 1.3, accompanying: 0.5, wind: 1.4 };
pub const FACTORS_IN_FORCE: PartialFactors =
    PartialFactors { gravity: 1.3, leading: 1.4, accompanying: 0.5, wind: 1.5 };

/// γG where gravity helps.
pub const FAVOURABLE_GRAVITY: f64 = 1.0;
/// ψw where wind governs.
pub const WIND_COMBINATION: f64 = 0.2;

/// The rows of table 5.4.2, then those that GB 55002 adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SectionKind {
    SteelStrength,
    SteelStability,
    /// With a tie column or a core column at both ends.
    ConfinedMasonry,
    Masonry,
    BeamBending,
    /// With an axial ratio under 0.15.
    LightColumn,
    Column,
    Wall,
    /// Any concrete member in shear or eccentric tension.
    ConcreteShear,
    SelfBearingMasonry,
    TimberMember,
    TimberWall,
    TimberConnection,
}

/// Table 5.4.2.
pub fn gamma_re(kind: SectionKind) -> Option<f64> {
    use SectionKind::*;
    match kind {
        SteelStrength | BeamBending | LightColumn => Some(0.75),
        SteelStability | Column => Some(0.80),
        Wall | ConcreteShear => Some(0.85),
        ConfinedMasonry => Some(0.9),
        Masonry => Some(1.0),
        SelfBearingMasonry | TimberMember | TimberWall | TimberConnection => None,
    }
}
