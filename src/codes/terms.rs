//! The categories that the Chinese standards share. Their order is the order of the standards' tables.

use crate::text::phrases;
use crate::{Error, Text};
use serde::{Deserialize, Serialize};

/// Fortification intensity (设防烈度), named by its design basic acceleration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = "0.05 | 0.1 | 0.15 | 0.2 | 0.3 | 0.4"))]
#[serde(try_from = "f64", into = "f64")]
pub enum Intensity {
    G005,
    G010,
    G015,
    G020,
    G030,
    G040,
}

impl Intensity {
    pub const ALL: [Self; 6] = [Self::G005, Self::G010, Self::G015, Self::G020, Self::G030, Self::G040];

    /// The degree (度), 6 to 9.
    pub fn degree(self) -> usize {
        [6, 7, 7, 8, 8, 9][self as usize]
    }

    /// 提高一度. There is nothing above 9.
    pub fn one_degree_up(self) -> Self {
        [Self::G010, Self::G020, Self::G030, Self::G040, Self::G040, Self::G040][self as usize]
    }

    pub fn name(self) -> Text {
        intensity(self.degree(), format!("{:.2}", f64::from(self)))
    }
}

impl From<Intensity> for f64 {
    fn from(intensity: Intensity) -> f64 {
        [0.05, 0.1, 0.15, 0.2, 0.3, 0.4][intensity as usize]
    }
}

impl TryFrom<f64> for Intensity {
    type Error = Error;

    fn try_from(acceleration: f64) -> Result<Self, Error> {
        let listed = Self::ALL.into_iter().find(|&known| (f64::from(known) - acceleration).abs() < 1e-9);
        listed.ok_or_else(|| Error::invalid("", unlisted_acceleration(acceleration)))
    }
}

/// Site class (场地类别).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum SiteClass {
    I0,
    I1,
    II,
    III,
    IV,
}

impl SiteClass {
    pub const ALL: [Self; 5] = [Self::I0, Self::I1, Self::II, Self::III, Self::IV];

    pub fn name(self) -> Text {
        site(format!("{self:?}"))
    }
}

/// Design earthquake group (设计地震分组).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = "1 | 2 | 3"))]
#[serde(try_from = "f64", into = "f64")]
pub enum Group {
    First,
    Second,
    Third,
}

impl Group {
    pub const ALL: [Self; 3] = [Self::First, Self::Second, Self::Third];

    pub fn name(self) -> Text {
        group(Text::new(["一", "二", "三"][self as usize], ["1", "2", "3"][self as usize]))
    }
}

impl From<Group> for f64 {
    fn from(group: Group) -> f64 {
        f64::from(group as u8 + 1)
    }
}

impl TryFrom<f64> for Group {
    type Error = Error;

    fn try_from(number: f64) -> Result<Self, Error> {
        let listed = Self::ALL.into_iter().find(|&known| f64::from(known) == number);
        listed.ok_or_else(|| Error::invalid("", unlisted_group(number)))
    }
}

/// Earthquake level: 多遇, 设防 or 罕遇.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Level {
    #[default]
    Frequent,
    Design,
    Rare,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Frequent, Self::Design, Self::Rare];

    pub fn name(self) -> Text {
        match self {
            Self::Frequent => Text::new("多遇地震", "frequent"),
            Self::Design => Text::new("设防地震", "design level"),
            Self::Rare => Text::new("罕遇地震", "rare"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    #[default]
    Horizontal,
    Vertical,
}

/// How the curve goes on from 6 s to 10 s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Beyond6s {
    Flat,
    Extend,
}

/// Distance from a causative fault (发震断裂).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum NearFault {
    #[serde(rename = "within-5km")]
    Within5Km,
    #[serde(rename = "within-10km")]
    Within10Km,
}

phrases! {
    intensity(degree, acceleration) { "{degree} 度（{acceleration}g）", "intensity {degree} ({acceleration} g)" }
    site(class) { "{class} 类场地", "site {class}" }
    group(number) { "第{number}组", "group {number}" }
    unlisted_acceleration(value) {
        "设计基本地震加速度 {value}g 不在规范表中。请取 0.05、0.10、0.15、0.20、0.30 或 0.40；安评结果请填 αmax。",
        "The standards have no design acceleration of {value} g. Use 0.05, 0.10, 0.15, 0.20, 0.30 or 0.40, and give a site study's value as αmax."
    }
    unlisted_group(value) { "设计地震分组为 {value}，请取 1、2 或 3。", "The design group is {value}; use 1, 2 or 3." }
}
