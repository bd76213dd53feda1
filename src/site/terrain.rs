//! The topographic factor of GB 55002 4.1.1, by its commentary.

use super::wording;
use crate::building::Worked;
use crate::codes::gb55002::{self, TOPOGRAPHY_FACTOR};
use crate::error::in_range;
use crate::working::Working;
use crate::{Result, Step};
use serde::Deserialize;

/// A site on a spur, a hill, a steep slope or the edge of a bank.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TerrainRequest {
    /// H, of the rise above its foot, m.
    pub height: f64,
    /// L, the horizontal length of its slope, m.
    pub slope_length: f64,
    /// L1, from the site to the edge, m. 0 unless given.
    #[serde(default)]
    pub edge_distance: f64,
    #[serde(default)]
    pub rock: bool,
}

impl TerrainRequest {
    /// A site on the edge of a rise of soil.
    pub fn new(height: f64, slope_length: f64) -> Self {
        Self { height, slope_length, edge_distance: 0.0, rock: false }
    }
}

/// A spectrum's `topography_factor`.
///
/// ```
/// use zhenpu::site::{TerrainRequest, topographic_factor};
///
/// assert_eq!(topographic_factor(&TerrainRequest::new(20.0, 25.0))?.value, 1.4);
/// # Ok::<(), zhenpu::Error>(())
/// ```
pub fn topographic_factor(request: &TerrainRequest) -> Result<Worked> {
    let height = in_range("height", wording::rise_height(), request.height, 0.1..=2000.0)?;
    let length = in_range("slopeLength", wording::slope_length(), request.slope_length, 0.01..=1e5)?;
    let distance = in_range("edgeDistance", wording::edge_distance(), request.edge_distance, 0.0..=1e5)?;
    let (slope, distance_ratio) = (height / length, distance / height);
    let ground = if request.rock { wording::rock() } else { wording::soil() };

    let mut working = Working::default();
    let step = |title, symbol, value| Step::new(title, gb55002::commentary("4.1.1"), symbol, value);
    let increase = gb55002::topographic_increase(request.rock, height, slope);
    working.take(step(wording::increase(ground, height, slope), "α", increase));
    let decay = working.take(step(wording::decay(distance_ratio), "ξ", gb55002::topographic_decay(distance_ratio)));
    let value = super::tidy(1.0 + decay * increase).clamp(*TOPOGRAPHY_FACTOR.start(), *TOPOGRAPHY_FACTOR.end());
    let factor = Step::new(crate::spectrum::wording::topography(), gb55002::clause("4.1.1"), "λ", value);
    working.take(factor.worked("max(1.1, 1 + ξ·α)", format!("max(1.1, 1 + {decay} × {increase})")));
    working.info(wording::unfavourable_ground());
    Ok(Worked { value, steps: working.steps, notes: working.notes })
}
