//! Time histories of the storey model, beside the spectrum method (GB 50011 5.1.2, 5.5.3).

mod linear;
mod plastic;
mod results;
mod wording;

pub use results::{Energy, HistoryResult, HistoryRun, HistoryStorey, Loop, StoreyPeaks};

use super::analysis::{BuildingRequest, horizontal};
use super::deformation::{drift_check, worst};
use super::effects::{Analysis, AnalysisMethod};
use super::model::{self, Measure, Model, ModelKind};
use super::storey::main_part;
use crate::codes::gb50011::{self, Governing, deformation};
use crate::codes::{Level, zhejiang};
use crate::error::in_range;
use crate::motion::{Motion, modal};
use crate::text::figure;
use crate::working::Working;
use crate::{Check, Error, Relation, Result, Step, limits};
use serde::Deserialize;
use std::f64::consts::TAU;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct HistoryRequest {
    /// As for `analyseBuilding`. Each motion acts alone, along its `angle`.
    pub building: BuildingRequest,
    pub motions: Vec<Motion>,
    /// Bilinear storeys instead of linear ones. They need a `strength`.
    #[serde(default)]
    pub elastoplastic: bool,
    /// The stiffness after yield over that before; 0.02 unless given.
    #[serde(default)]
    pub hardening: Option<f64>,
    /// Whether each motion is scaled to the spectrum's peak. True unless given.
    #[serde(default)]
    pub scale_to_peak: Option<bool>,
    /// The most in one step; 200 unless given.
    #[serde(default)]
    pub iterations: Option<usize>,
}

impl HistoryRequest {
    pub fn new(building: BuildingRequest, motions: Vec<Motion>, elastoplastic: bool) -> Self {
        Self { building, motions, elastoplastic, hardening: None, scale_to_peak: None, iterations: None }
    }
}

/// What is watched in each storey.
struct Gauges {
    direction: (f64, f64),
    shears: Vec<Measure>,
    drifts: Vec<Vec<Measure>>,
}

/// Samples times storeys, over all the motions, once their steps are cut.
const MOST_WORK: usize = 100_000_000;

pub fn analyse_history(
    request: &HistoryRequest,
    on_progress: &mut dyn FnMut(&crate::Progress) -> Result<()>,
) -> Result<HistoryResult> {
    let building = &request.building;
    let inside = |error: Error| error.within("building");
    let spectrum = horizontal(&building.spectrum).map_err(inside)?;
    let mut working = spectrum.working.clone();
    let model = Model::new(&building.storeys, building.model, &mut working).map_err(inside)?;
    let vibrations = model.vibrations().map_err(inside)?;
    let (reduction, direction) = (
        super::valid_reduction(building.period_reduction.unwrap_or(1.0)).map_err(inside)?,
        model::direction(building.angle, model.kind).map_err(inside)?,
    );
    let analysis = Analysis {
        model: &model,
        vibrations: &vibrations,
        method: AnalysisMethod::Cqc,
        system: building.system,
        reduction,
        direction,
        two_way: false,
    };
    let by_spectrum = analysis.effects(&spectrum, &mut working).map_err(inside)?;
    let (count, damping) = (building.storeys.len(), spectrum.parameters.damping);
    let edges = if model.kind == ModelKind::Torsion { 2 } else { 1 };
    let gauges = Gauges {
        direction,
        shears: (0..count).map(|i| model.shear(i, direction)).collect(),
        drifts: (0..count).map(|i| model.edge_drifts(i, direction)[..edges].to_vec()).collect(),
    };

    limits::at_most("motions", limits::motions, request.motions.len(), limits::BATCH)?;
    if request.motions.is_empty() {
        return Err(Error::invalid("motions", wording::no_motions()));
    }
    let longest_step = if request.elastoplastic {
        (vibrations[0].period / 200.0).min(0.005)
    } else {
        (vibrations[0].period / 60.0).min(0.005)
    };
    let cuts = |motion: &Motion| ((motion.dt / longest_step - 1e-9).ceil() as usize).clamp(1, 40);
    for (i, motion) in request.motions.iter().enumerate() {
        motion.validate().map_err(|error| error.within(&format!("motions[{i}]")))?;
    }
    let work = request
        .motions
        .iter()
        .map(|motion| (motion.acceleration.len() * cuts(motion)) as f64 * count.max(10) as f64)
        .sum::<f64>();
    limits::at_most("motions", wording::work_name, work.min(4e9) as usize, MOST_WORK)?;
    let mut settings =
        request.elastoplastic.then(|| plastic_settings(request, &analysis, damping, &mut working)).transpose()?;

    let mut runs = Vec::new();
    for (i, motion) in request.motions.iter().enumerate() {
        on_progress(&crate::Progress { fraction: i as f64 / request.motions.len() as f64 })?;
        let scale = match spectrum.parameters.peak_acceleration.filter(|_| motion.peak() > 1e-30) {
            _ if request.scale_to_peak == Some(false) => 1.0,
            Some(peak) => peak / motion.peak(),
            None => return Err(Error::invalid("scaleToPeak", wording::cannot_scale())),
        };
        let (ground, dt) = (modal::subdivided(&motion.scaled(scale), cuts(motion)), motion.dt / cuts(motion) as f64);
        let name = motion.name.clone().unwrap_or((i + 1).to_string());
        let mut run = HistoryRun {
            name,
            scale,
            storeys: Vec::new(),
            base_shear_ratio: 0.0,
            failed_at: None,
            energy: None,
            loops: Vec::new(),
        };
        if let Some(settings) = &mut settings {
            settings.dt = dt;
            let outcome = plastic::run(&model, &gauges, &ground, settings);
            (run.storeys, run.energy, run.loops, run.failed_at) =
                (outcome.peaks, Some(outcome.energy.balanced()), outcome.loops, outcome.failed_at);
        } else {
            run.storeys = linear::run(&model, &vibrations, &gauges, &ground, dt, damping);
        }
        run.storeys
            .iter_mut()
            .zip(&building.storeys)
            .for_each(|(peaks, storey)| peaks.drift_ratio = peaks.drift / storey.height);
        run.base_shear_ratio = run.storeys[0].shear / by_spectrum[0].shear.max(1e-30);
        if let Some(time) = run.failed_at {
            working.warn(wording::not_converged(run.name.as_str(), time));
        }
        runs.push(run);
    }

    let governs = Governing::of(runs.len());
    let over_runs = |value: &dyn Fn(&HistoryRun) -> f64| match governs {
        Governing::Mean => runs.iter().map(value).sum::<f64>() / runs.len() as f64,
        Governing::Envelope => runs.iter().map(value).fold(0.0, f64::max),
    };
    let storey = |i: usize| {
        let (shear, spectrum_shear, height) =
            (over_runs(&|run| run.storeys[i].shear), by_spectrum[i].shear, building.storeys[i].height);
        let governing_shear = (!request.elastoplastic).then_some(shear.max(spectrum_shear));
        HistoryStorey {
            spectrum_shear,
            spectrum_drift_ratio: by_spectrum[i].drift / height,
            shear,
            drift_ratio: over_runs(&|run| run.storeys[i].drift_ratio),
            residual_drift_ratio: request
                .elastoplastic
                .then(|| over_runs(&|run| run.storeys[i].residual_drift.unwrap_or(0.0)) / height),
            governing_shear,
            amplification: governing_shear.map(|shear| shear / spectrum_shear.max(1e-30)),
        }
    };
    let storeys: Vec<HistoryStorey> = (0..count).map(storey).collect();
    working.info(if governs == Governing::Mean {
        wording::mean_governs(runs.len())
    } else {
        wording::envelope_governs(runs.len())
    });
    working.info(wording::one_direction());
    let (checks, drift_limit) = judge(request, &runs, &storeys, &mut working);
    let converged = runs.iter().all(|run| run.failed_at.is_none());
    let ok = converged && checks.iter().all(|check| check.ok);
    Ok(HistoryResult {
        runs,
        storeys,
        governs,
        drift_limit,
        converged,
        checks,
        ok,
        steps: working.steps,
        notes: working.notes,
    })
}

fn plastic_settings(
    request: &HistoryRequest,
    analysis: &Analysis,
    damping: f64,
    working: &mut Working,
) -> Result<plastic::Settings> {
    let main = main_part(&request.building.storeys);
    super::storey::column(main, "strength", |storey| storey.strength).map_err(|error| error.within("building"))?;
    if analysis.model.kind == ModelKind::Torsion {
        super::storey::column(main, "strengthY", |storey| storey.strength_y)
            .map_err(|error| error.within("building"))?;
    }
    let hardening = in_range("hardening", wording::hardening_name(), request.hardening.unwrap_or(0.02), 0.0..=1.0)?;
    let iterations =
        in_range("iterations", wording::iterations_name(), request.iterations.unwrap_or(200) as f64, 1.0..=1000.0)?
            as usize;
    // The first two modes of sway. With three freedoms a floor, those are the first and the fourth.
    let periods = analysis.vibrations;
    let second = if analysis.model.kind == ModelKind::Torsion { 3 } else { 1 }.min(periods.len() - 1);
    let (low, high) = (TAU / periods[0].period, TAU / periods[second].period);
    let numbers = format!("({} + {})", figure(low), figure(high));
    let step =
        |symbol: &str, value: f64| Step::new(wording::rayleigh(second + 1), "C = a·M + b·K".into(), symbol, value);
    let on_mass = working.take(
        step("a", 2.0 * damping * low * high / (low + high))
            .worked("2ζ·ωi·ωj / (ωi + ωj)", format!("2 × {damping} × {} × {} / {numbers}", figure(low), figure(high))),
    );
    let on_stiffness = working
        .take(step("b", 2.0 * damping / (low + high)).worked("2ζ / (ωi + ωj)", format!("2 × {damping} / {numbers}")));
    working.info(wording::bilinear(hardening));
    Ok(plastic::Settings { dt: 0.0, hardening, on_mass, on_stiffness, iterations })
}

fn judge(
    request: &HistoryRequest,
    runs: &[HistoryRun],
    storeys: &[HistoryStorey],
    working: &mut Working,
) -> (Vec<Check>, Option<f64>) {
    let building = &request.building;
    let rule =
        |id, title, value, limit| Check::new(id, title, gb50011::clause("5.1.2"), value, Relation::AtLeast, limit);
    let real = request.motions.iter().filter(|motion| motion.artificial != Some(true)).count();
    let mut checks = vec![
        rule("count", wording::count_title(), runs.len() as f64, 3.0).unit("count"),
        rule("real-records", wording::real_title(), real as f64 / runs.len() as f64, gb50011::REAL_SHARE).unit("%"),
    ];
    if !request.elastoplastic {
        let lowest = &runs[worst(runs.iter().map(|run| -run.base_shear_ratio))];
        let mean = runs.iter().map(|run| run.base_shear_ratio).sum::<f64>() / runs.len() as f64;
        checks.push(
            rule(
                "each-base-shear",
                wording::lowest_title(lowest.name.as_str()),
                lowest.base_shear_ratio,
                gb50011::EACH_BASE_SHEAR.0,
            )
            .unit("%"),
        );
        checks.push(rule("mean-base-shear", wording::mean_title(), mean, gb50011::MEAN_BASE_SHEAR.0).unit("%"));
        if mean > gb50011::MEAN_BASE_SHEAR.1 || runs.iter().any(|run| run.base_shear_ratio > gb50011::EACH_BASE_SHEAR.1)
        {
            working.warn(wording::too_strong(zhejiang::clause("B.0.6")));
        }
    }
    let limit = match (request.elastoplastic, building.spectrum.site().map(|site| site.level)) {
        (false, Some(Level::Frequent)) => deformation::elastic_limit(building.system).map(|limit| {
            (deformation::elastic_limit_at_height(limit, super::storey::roof_height(&building.storeys)), "5.5.1")
        }),
        (true, Some(Level::Rare)) => {
            deformation::plastic_limit(building.system, building.low_axial_ratio, building.extra_hoops)
                .map(|limit| (limit, "5.5.5"))
        }
        _ => None,
    };
    match limit {
        Some((limit, number)) => {
            let own_limit = |i: usize| {
                if building.storeys[i].transfer && !request.elastoplastic {
                    deformation::TRANSFER_ELASTIC_LIMIT
                } else {
                    limit
                }
            };
            let at = worst(storeys.iter().enumerate().map(|(i, storey)| storey.drift_ratio / own_limit(i)));
            checks.push(drift_check(
                "drift",
                wording::drift_title(at + 1),
                gb50011::table(number),
                storeys[at].drift_ratio,
                own_limit(at),
            ));
        }
        None => working.warn(wording::no_drift_limit()),
    }
    (checks, limit.map(|(limit, _)| limit))
}
