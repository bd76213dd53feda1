//! The site class from a borehole log (GB 55002 3.1.3), and the topographic factor (4.1.1).

mod class;
mod terrain;
mod wording;

pub use terrain::{TerrainRequest, topographic_factor};

use crate::codes::SiteClass;
use crate::error::in_range;
use crate::text::figure;
use crate::working::{Working, reaches};
use crate::{Error, Note, Result, Step, limits};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LayerKind {
    /// A boulder or a lens, which counts as the soil around it.
    Boulder,
    /// A hard volcanic interlayer, which is rigid and is left out.
    Volcanic,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Layer {
    /// m. The last layer needs none.
    #[serde(default)]
    pub thickness: Option<f64>,
    /// Of shear waves, m/s.
    pub velocity: f64,
    #[serde(default)]
    pub kind: Option<LayerKind>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SiteLayer {
    /// Below the ground, m.
    pub top: f64,
    pub bottom: Option<f64>,
    /// As it counts; absent for a layer that is left out.
    pub velocity: Option<f64>,
    /// How much of it lies within the depth d0.
    pub counted: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SiteResult {
    /// Without volcanic interlayers, m.
    pub overburden: f64,
    /// False where the log ends in soil, deep enough to settle the class. The overburden is then a lower bound.
    pub reaches_base: bool,
    /// The depth at which the overburden ends.
    pub base_depth: f64,
    /// vse, or that of the slowest rock in the first 20 m where there is no overburden.
    pub velocity: f64,
    pub site_class: SiteClass,
    /// Within 15 % of a class boundary: the spectrum's `tgShift`, which GB 55002 4.2.2 requires of a reliable log.
    /// The method is our interpretation.
    pub tg_shift: Option<f64>,
    pub layers: Vec<SiteLayer>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

pub(crate) const MOST_LAYERS: usize = 1000;
const ROCK: f64 = 500.0;
const DEEPEST_AVERAGE: f64 = 20.0;

/// The layers are listed from the surface down.
pub fn classify_site(log: &[Layer]) -> Result<SiteResult> {
    let mut working = Working::default();
    let mut layers = counted_layers(log, &mut working)?;
    let base = find_base(&layers, &mut working);
    let cover = &mut layers[..base.unwrap_or(log.len())];
    let thickness = |layer: &SiteLayer| layer.velocity.and(layer.bottom).map_or(0.0, |bottom| bottom - layer.top);
    let base_depth = cover.last().map_or(0.0, |layer| layer.bottom.unwrap_or(layer.top));
    let overburden = tidy(cover.iter().map(thickness).sum());
    let step = |title, symbol, value, unit| Step::new(title, wording::overburden_rules(), symbol, value).unit(unit);
    let deducted = tidy(base_depth - overburden);
    let numbers =
        if deducted > 0.0 { format!("{} − {}", figure(base_depth), figure(deducted)) } else { String::new() };
    working.take(step(wording::overburden(), "d", overburden, "m").worked("", numbers));

    let depth = overburden.min(DEEPEST_AVERAGE);
    let (mut left, mut time, mut terms) = (depth, 0.0, Vec::new());
    for layer in cover {
        layer.counted = tidy(thickness(layer).min(left));
        left -= layer.counted;
        if let Some(velocity) = layer.velocity.filter(|_| layer.counted > 0.0) {
            time += layer.counted / velocity;
            terms.push(format!("{} / {}", figure(layer.counted), figure(velocity)));
        }
    }
    // A hard crust does not make hard rock of what lies under it.
    let rock = base.map(|base| &layers[base..]).and_then(|rock| {
        let near_surface = rock.iter().filter(|layer| layer.top < rock[0].top + DEEPEST_AVERAGE);
        near_surface.filter_map(|layer| layer.velocity).reduce(f64::min)
    });
    let velocity = match rock {
        Some(rock) if depth == 0.0 => working.take(step(wording::rock_velocity(), "vs", rock, "m/s")),
        _ if depth == 0.0 => return Err(Error::out_of_scope("", wording::too_shallow(base_depth))),
        _ => {
            working.take(
                step(wording::depth(), "d0", depth, "m")
                    .worked("min(d, 20)", format!("min({}, 20)", figure(overburden))),
            );
            working.take(step(wording::time(), "t", time, "s").worked("Σ(di / vsi)", terms.join(" + ")));
            working.take(
                step(wording::velocity(), "vse", tidy(depth / time), "m/s")
                    .worked("d0 / t", format!("{} / {}", figure(depth), figure(time))),
            )
        }
    };
    let site_class = class::of(velocity, overburden);
    if base.is_none() {
        if overburden < DEEPEST_AVERAGE || class::of(velocity, f64::INFINITY) != site_class {
            return Err(Error::out_of_scope("", wording::too_shallow(base_depth)));
        }
        working.warn(wording::no_base(base_depth));
    }
    class::remark(velocity, overburden, &mut working);
    // A log that ends in soil may go on to any depth, and the deepest gives the longest Tg.
    let tg_shift = class::tg_shift(velocity, if base.is_some() { overburden } else { f64::INFINITY });
    if tg_shift.is_some() {
        working.warn(wording::near_boundary());
    }
    working.info(wording::source());
    let Working { steps, notes, .. } = working;
    Ok(SiteResult {
        overburden,
        reaches_base: base.is_some(),
        base_depth,
        velocity,
        site_class,
        tg_shift,
        layers,
        steps,
        notes,
    })
}

/// Sums of decimals must not drift across a boundary of the table.
fn tidy(value: f64) -> f64 {
    (value * 1e9).round() / 1e9 + 0.0
}

/// Items 3 and 4 of the rules on the overburden.
fn counted_layers(log: &[Layer], working: &mut Working) -> Result<Vec<SiteLayer>> {
    limits::at_most("", wording::layers, log.len(), MOST_LAYERS)?;
    if log.is_empty() {
        return Err(Error::invalid("", wording::no_layers()));
    }
    let (mut layers, mut top) = (Vec::new(), 0.0);
    for (i, layer) in log.iter().enumerate() {
        let own = in_range(&format!("[{i}].velocity"), wording::velocity_of(i + 1), layer.velocity, 20.0..=6000.0)?;
        let field = format!("[{i}].thickness");
        let bottom = match layer.thickness {
            Some(thickness) => {
                Some(tidy(top + in_range(&field, wording::thickness_of(i + 1), thickness, 0.001..=2000.0)?))
            }
            None if i + 1 == log.len() => None,
            None => return Err(Error::invalid(&field, wording::no_thickness(i + 1))),
        };
        let is_soil = |other: &&Layer| other.kind.is_none();
        let around = [log[..i].iter().rfind(is_soil), log[i + 1..].iter().find(is_soil)];
        let velocity = match layer.kind {
            Some(_) if i + 1 == log.len() => {
                return Err(Error::invalid(&format!("[{i}].kind"), wording::ends_in_inclusion()));
            }
            Some(LayerKind::Volcanic) => {
                working.info(wording::volcanic());
                None
            }
            Some(LayerKind::Boulder) if own > ROCK => {
                working.info(wording::boulder());
                Some(around.into_iter().flatten().map(|other| other.velocity).fold(own, f64::min))
            }
            None if own > ROCK && log[i + 1..].iter().any(|below| below.kind.is_none() && below.velocity < ROCK) => {
                working.warn(wording::hard_over_soft(i + 1));
                Some(own)
            }
            _ => Some(own),
        };
        layers.push(SiteLayer { top, bottom, velocity, counted: 0.0 });
        top = bottom.unwrap_or(top);
    }
    Ok(layers)
}

/// Items 1 and 2: the layer on which the overburden rests.
fn find_base(layers: &[SiteLayer], working: &mut Working) -> Option<usize> {
    let velocities = |part: &[SiteLayer]| part.iter().filter_map(|layer| layer.velocity).collect::<Vec<f64>>();
    let firm_from = |i: usize, least: f64| velocities(&layers[i..]).iter().all(|&velocity| velocity >= least);
    let rock = (0..layers.len()).find(|&i| layers[i].velocity.is_some_and(|own| own > ROCK) && firm_from(i, ROCK));
    let jumps = |i: usize| {
        let above = velocities(&layers[..i]);
        !above.is_empty() && layers[i].velocity.is_some_and(|own| above.iter().all(|above| !reaches(2.5 * above, own)))
    };
    let jump = (0..rock.unwrap_or(layers.len())).find(|&i| layers[i].top >= 5.0 && jumps(i) && firm_from(i, 400.0));
    match (jump, rock) {
        (Some(i), _) => working.info(wording::by_jump(i + 1, layers[i].top)),
        (None, Some(i)) => working.info(wording::by_rock(i + 1, layers[i].top)),
        (None, None) => {}
    }
    jump.or(rock)
}
