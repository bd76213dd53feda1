//! GB 50011 chapter 5 on a table of storeys.

use super::deformation::{self, PlasticDrift};
use super::effects::{Analysis, AnalysisMethod, ModeResult, StoreyEffects};
use super::model::{self, Model, ModelKind};
use super::scope::{self, BuildingCategory, Requirements};
use super::storey::{Storey, elevations, roof_height};
use super::{MinimumShear, MinimumShearRequest, ShearStorey, minimum_shear, sums_from_top, wording};
use crate::codes::gb50011::deformation::LateralSystem;
use crate::codes::gb50011::{self, actions};
use crate::codes::{Direction, Level};
use crate::error::in_range;
use crate::series::interpolate;
use crate::spectrum::{DesignSpectrum, Spectrum};
use crate::text::figure;
use crate::working::Working;
use crate::{Check, Error, Note, Result, Step};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct BuildingRequest {
    pub spectrum: DesignSpectrum,
    pub storeys: Vec<Storey>,
    #[serde(default)]
    pub method: AnalysisMethod,
    /// Unless given, it follows from what the storeys have.
    #[serde(default)]
    pub model: Option<ModelKind>,
    /// Chooses the drift limits.
    #[serde(default)]
    pub system: LateralSystem,
    /// Shortens the periods at which the spectrum is read. 1 unless given.
    #[serde(default)]
    pub period_reduction: Option<f64>,
    /// How many modes are combined; all, up to 120, unless given.
    #[serde(default)]
    pub mode_count: Option<usize>,
    /// Of the action, in degrees from x.
    #[serde(default)]
    pub angle: Option<f64>,
    #[serde(default)]
    pub two_way: bool,
    /// For the displacement ratio, as a share of the plan's breadth.
    #[serde(default)]
    pub accidental_eccentricity: Option<f64>,
    /// Height over width. Giving it claims the reduction of 5.2.7, for a box foundation or a stiff raft.
    #[serde(default)]
    pub soil_aspect_ratio: Option<f64>,
    #[serde(default)]
    pub category: BuildingCategory,
    /// 特别不规则.
    #[serde(default)]
    pub very_irregular: bool,
    /// A frame whose columns' axial ratio is under 0.40, and one with 30 % more hoops than required (5.5.5).
    #[serde(default)]
    pub low_axial_ratio: bool,
    #[serde(default)]
    pub extra_hoops: bool,
}

impl BuildingRequest {
    pub fn new(spectrum: impl Into<DesignSpectrum>, storeys: Vec<Storey>, method: AnalysisMethod) -> Self {
        Self {
            spectrum: spectrum.into(),
            storeys,
            method,
            model: None,
            system: LateralSystem::default(),
            period_reduction: None,
            mode_count: None,
            angle: None,
            two_way: false,
            accidental_eccentricity: None,
            soil_aspect_ratio: None,
            category: BuildingCategory::default(),
            very_irregular: false,
            low_axial_ratio: false,
            extra_hoops: false,
        }
    }
}

/// Under the spectrum as given, along the action, and before any adjustment to the minimum shear.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StoreyResult {
    /// Of the floor on top of it.
    pub elevation: f64,
    pub force: f64,
    /// An appendage's is tripled under the base shear method.
    pub shear: f64,
    pub shear_ratio: f64,
    /// At its foot, kN·m.
    pub moment: f64,
    pub displacement: f64,
    /// At the worse edge of the plan, where it has one.
    pub drift: f64,
    pub drift_ratio: f64,
    /// At the mass centre, and without what the rotation of the floor below adds.
    pub net_drift: f64,
    pub shear_across: Option<f64>,
    pub torque: Option<f64>,
    /// The larger over the mean of the two edges' displacements or drifts.
    pub displacement_ratio: Option<f64>,
    /// 5.3.1: the floor's vertical action, and the storey's axial force with the factor of 1.5.
    pub vertical_force: f64,
    pub axial_force: f64,
}

/// 5.5.1, under the frequent earthquake and after adjustment to the minimum shear.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ElasticDrift {
    pub drift_ratio: f64,
    pub limit: f64,
    pub ok: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BuildingResult {
    pub model: ModelKind,
    /// Unreduced, longest first.
    pub periods: Vec<f64>,
    /// That of the mode with the most mass along the action.
    pub main_period: f64,
    /// The first torsional period over the first translational.
    pub period_ratio: Option<f64>,
    /// Whether a displacement ratio is above 1.2, which 5.2.5 takes as marked torsion.
    pub marked_torsion: bool,
    pub modes: Vec<ModeResult>,
    pub storeys: Vec<StoreyResult>,
    pub requirements: Requirements,
    /// Each of these three is absent where it does not apply or its earthquake is not known. The notes say why.
    pub minimum_shear: Option<MinimumShear>,
    pub elastic: Option<Vec<ElasticDrift>>,
    pub plastic: Option<Vec<PlasticDrift>>,
    pub checks: Vec<Check>,
    /// Whether all the `checks` pass.
    pub ok: bool,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// A horizontal spectrum, with errors placed under the request's `spectrum`.
pub(super) fn horizontal(spectrum: &DesignSpectrum) -> Result<Spectrum> {
    if spectrum.site().is_some_and(|site| site.direction == Direction::Vertical) {
        return Err(Error::invalid("spectrum.direction", wording::needs_horizontal()));
    }
    spectrum.resolve().map_err(|error| error.within("spectrum"))
}

/// Periods, forces, shears and drifts, with the checks of 5.2.5 and 5.5.
///
/// ```
/// use zhenpu::building::{AnalysisMethod, BuildingRequest, Storey, analyse_building};
/// use zhenpu::codes::{Group, Intensity, SiteClass};
/// use zhenpu::spectrum::StandardSpectrum;
///
/// let site = StandardSpectrum::new(Intensity::G020, SiteClass::II, Group::Second);
/// let result = analyse_building(&BuildingRequest::new(site, vec![Storey::new(1000.0, 4.0, 1e5)], AnalysisMethod::Cqc))?;
/// assert!((result.storeys[0].shear - 160.0).abs() < 1e-9);
/// # Ok::<(), zhenpu::Error>(())
/// ```
pub fn analyse_building(request: &BuildingRequest) -> Result<BuildingResult> {
    let spectrum = horizontal(&request.spectrum)?;
    let mut working = spectrum.working.clone();
    let storeys = &request.storeys[..];
    let model = Model::new(storeys, request.model, &mut working)?;
    let mut vibrations = model.vibrations()?;
    let periods: Vec<f64> = vibrations.iter().map(|vibration| vibration.period).collect();
    vibrations.truncate(in_range(
        "modeCount",
        wording::mode_count(),
        request.mode_count.map_or(1e6, |count| count as f64),
        1.0..=1e6,
    )? as usize);
    if request.two_way && (model.kind != ModelKind::Torsion || request.method == AnalysisMethod::BaseShear) {
        return Err(Error::invalid("twoWay", wording::needs_torsion_model()));
    }
    let reduction = super::valid_reduction(request.period_reduction.unwrap_or(1.0))?;
    let direction = model::direction(request.angle, model.kind)?;
    let analysis = Analysis {
        model: &model,
        vibrations: &vibrations,
        method: request.method,
        system: request.system,
        reduction,
        direction,
        two_way: request.two_way,
    };
    let modes = analysis.modes(&spectrum)?;
    let main_period = analysis.main_period();
    scope::describe_method(request, &analysis, &modes, &mut working);

    let effects_under = |spectrum: &Spectrum, working: &mut Working| -> Result<Vec<StoreyEffects>> {
        let mut effects = analysis.effects(spectrum, working)?;
        reduce_for_soil(request, spectrum, reduction * main_period, &mut effects, working)?;
        Ok(effects)
    };
    let effects = effects_under(&spectrum, &mut working)?;
    let at_level = |level: Level| {
        let under = |other: DesignSpectrum| {
            if other == request.spectrum {
                Ok(effects.clone())
            } else {
                effects_under(&other.resolve()?, &mut Working::default())
            }
        };
        request.spectrum.at_level(level).map(under).transpose()
    };
    let (frequent, rare) = (at_level(Level::Frequent)?, at_level(Level::Rare)?);

    let mut checks = Vec::new();
    let displacement_ratios = displacement_ratios(request, &analysis, &effects, &mut working)?;
    let twisting = displacement_ratios.as_ref().is_some_and(|ratios| {
        ratios.iter().any(|&ratio| ratio > crate::codes::zhejiang::regularity::DISPLACEMENT_RATIOS.0)
    });
    let minimum_shear = frequent
        .as_ref()
        .and_then(|effects| check_shear(request, effects, main_period, twisting, &mut working).transpose())
        .transpose()?;
    let elastic = deformation::elastic(request, frequent.as_deref(), minimum_shear.as_ref(), &mut checks, &mut working);
    let plastic = deformation::plastic(request, &analysis, rare.as_deref(), &mut checks, &mut working);
    let period_ratio = scope::torsion_checks(&modes, displacement_ratios.as_deref(), &mut checks);
    let requirements = scope::requirements(request, model.kind, plastic.as_deref(), &mut working);

    let vertical = vertical_forces(storeys, &spectrum, &mut working);
    let axial = sums_from_top(vertical.iter().copied());
    let (above, elevations) = (sums_from_top(storeys.iter().map(|storey| storey.weight)), elevations(storeys));
    let twists = model.kind == ModelKind::Torsion;
    let result = |(i, own): (usize, &StoreyEffects)| {
        let whip = whip(request, i);
        StoreyResult {
            elevation: elevations[i],
            force: own.force,
            shear: whip * own.shear,
            shear_ratio: whip * own.shear / above[i],
            moment: whip * own.moment,
            displacement: own.displacement,
            drift: whip * own.drift,
            drift_ratio: whip * own.drift / storeys[i].height,
            net_drift: whip * own.net_drift,
            shear_across: twists.then_some(own.shear_across),
            torque: twists.then_some(own.torque),
            displacement_ratio: displacement_ratios.as_ref().map(|ratios| ratios[i]),
            vertical_force: vertical[i],
            axial_force: actions::VERTICAL_EFFECT_FACTOR * axial[i],
        }
    };
    let storeys = effects.iter().enumerate().map(result).collect();
    let (ok, Working { steps, notes }) = (checks.iter().all(|check| check.ok), working);
    Ok(BuildingResult {
        model: model.kind,
        periods,
        main_period,
        period_ratio,
        marked_torsion: twisting,
        modes,
        storeys,
        requirements,
        minimum_shear,
        elastic,
        plastic,
        checks,
        ok,
        steps,
        notes,
    })
}

/// 5.2.4: the factor on a storey's effects, which is not passed down.
pub(super) fn whip(request: &BuildingRequest, storey: usize) -> f64 {
    if request.method == AnalysisMethod::BaseShear && request.storeys[storey].appendage {
        actions::APPENDAGE_FACTOR
    } else {
        1.0
    }
}

/// 5.2.7.
fn reduce_for_soil(
    request: &BuildingRequest,
    spectrum: &Spectrum,
    period: f64,
    effects: &mut [StoreyEffects],
    working: &mut Working,
) -> Result<()> {
    let Some(aspect) = request.soil_aspect_ratio else { return Ok(()) };
    in_range("soilAspectRatio", wording::aspect_ratio(), aspect, 0.01..=100.0)?;
    let concrete = matches!(
        request.system,
        LateralSystem::Frame | LateralSystem::FrameWall | LateralSystem::SlabColumnWall | LateralSystem::Wall
    );
    let site = request.spectrum.site().zip(spectrum.parameters.tg).filter(|_| concrete);
    let Some(step) =
        site.and_then(|(site, tg)| actions::soil_reduction(site.acceleration, site.site_class, period, tg))
    else {
        working.warn(wording::no_soil_reduction());
        return Ok(());
    };
    let at_base = working.take(step);
    working.info(if aspect < actions::SLENDER { wording::soil_uniform() } else { wording::soil_fading() });
    let elevations = elevations(&request.storeys);
    for (own, &elevation) in effects.iter_mut().zip(&elevations) {
        let factor = if aspect < actions::SLENDER {
            at_base
        } else {
            interpolate(elevation, (elevations[0], at_base), (roof_height(&request.storeys), 1.0))
        };
        for effect in [&mut own.shear, &mut own.shear_across, &mut own.drift, &mut own.centre_drift, &mut own.net_drift]
        {
            *effect *= factor;
        }
    }
    Ok(())
}

/// Under the forces that give the combined storey shears (规定水平力), moved each way by the accidental eccentricity.
fn displacement_ratios(
    request: &BuildingRequest,
    analysis: &Analysis,
    effects: &[StoreyEffects],
    working: &mut Working,
) -> Result<Option<Vec<f64>>> {
    let (model, direction) = (analysis.model, analysis.direction);
    let eccentricity = in_range(
        "accidentalEccentricity",
        wording::accidental_eccentricity(),
        request.accidental_eccentricity.unwrap_or(0.0),
        0.0..=0.25,
    )?;
    if model.kind != ModelKind::Torsion {
        return Ok(None);
    }
    if model.storeys.iter().any(|storey| storey.width_x.and(storey.width_y).is_none()) {
        working.warn(wording::no_plan());
        return Ok(None);
    }
    if eccentricity == 0.0 {
        working.warn(wording::no_accidental_eccentricity());
    }
    let forces: Vec<f64> = (0..effects.len())
        .map(|i| (effects[i].shear - effects.get(i + 1).map_or(0.0, |above| above.shear)).abs())
        .collect();
    let shapes = [eccentricity, -eccentricity].map(|share| model.push(&forces, direction, share));
    let ratio = |i: usize| {
        let sways = [0.5, -0.5].map(|side| model.sway(i, direction, side * model.breadth(i, direction)));
        let pairs = [sways, model.edge_drifts(i, direction)];
        let edges =
            shapes.iter().flat_map(|shape| pairs.iter().map(move |[left, right]| (left.of(shape), right.of(shape))));
        edges
            .map(|(left, right)| 2.0 * left.abs().max(right.abs()) / (left + right).abs())
            .fold(1.0, f64::max)
            .min(99.0)
    };
    Ok(Some((0..effects.len()).map(ratio).collect()))
}

/// 5.2.5, for a standard's spectrum.
fn check_shear(
    request: &BuildingRequest,
    effects: &[StoreyEffects],
    period: f64,
    torsion: bool,
    working: &mut Working,
) -> Result<Option<MinimumShear>> {
    let Some(site) = request
        .spectrum
        .site()
        .filter(|_| (0.001..=30.0).contains(&period) && effects.iter().all(|own| own.shear > 1e-9))
    else {
        return Ok(None);
    };
    let storeys = request
        .storeys
        .iter()
        .zip(effects)
        .map(|(storey, own)| ShearStorey { weak: storey.weak, ..ShearStorey::new(storey.weight, own.shear) })
        .collect();
    let result = minimum_shear(&MinimumShearRequest {
        code: site.code,
        group: Some(site.group),
        tg: site.own_frequent_tg()?,
        alpha_max: site.alpha_max,
        near_fault: site.near_fault,
        topography_factor: site.topography_factor,
        design_life_factor: site.design_life_factor,
        amplification: site.amplification,
        torsion,
        storeys,
        ..MinimumShearRequest::new(site.acceleration, site.site_class, period)
    })?;
    working.steps.extend(result.steps.iter().filter(|step| step.symbol.starts_with('λ')).cloned());
    if torsion {
        working.info(wording::marked_torsion());
    }
    if !result.ok {
        working.warn(wording::below_minimum_shear());
        result.notes.iter().for_each(|note| working.note(note.clone()));
    }
    Ok(Some(result))
}

/// 5.3.1.
fn vertical_forces(storeys: &[Storey], spectrum: &Spectrum, working: &mut Working) -> Vec<f64> {
    let (alpha_max, total) = (spectrum.parameters.alpha_max, storeys.iter().map(|storey| storey.weight).sum::<f64>());
    let step = Step::new(
        wording::vertical_action(),
        gb50011::formula("5.3.1-1"),
        "FEvk",
        gb50011::VERTICAL_SHARE * alpha_max * actions::VERTICAL_EQUIVALENT_SHARE * total,
    );
    let action = working.take(
        step.worked("0.65αmax × 0.75ΣG", format!("0.65 × {} × 0.75 × {}", figure(alpha_max), figure(total))).unit("kN"),
    );
    let moments: Vec<f64> =
        storeys.iter().zip(elevations(storeys)).map(|(storey, elevation)| storey.weight * elevation).collect();
    let sum: f64 = moments.iter().sum();
    moments.into_iter().map(|moment| action * moment / sum).collect()
}
