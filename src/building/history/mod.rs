//! Time histories of the storey model, beside the spectrum method (GB 50011 5.1.2, 5.5.3).

mod linear;
mod plastic;

use super::analysis::{BuildingRequest, horizontal};
use super::deformation::{drift_check, worst};
use super::effects::{Analysis, AnalysisMethod};
use super::model::{self, Measure, Model, ModelKind};
use super::storey::main_part;
use crate::codes::gb50011::{self, Governing, deformation};
use crate::codes::{Level, zhejiang};
use crate::error::in_range;
use crate::motion::oscillator::larger;
use crate::motion::{Motion, modal};
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Check, Error, Note, Relation, Result, Series, Step, limits};
use serde::{Deserialize, Serialize};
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StoreyPeaks {
    pub shear: f64,
    /// At the worse edge of the plan, where it has one.
    pub drift: f64,
    pub drift_ratio: f64,
    /// What would be left if it were unloaded at the end, m.
    pub residual_drift: Option<f64>,
    pub ductility: Option<f64>,
}

impl StoreyPeaks {
    #[inline(always)]
    fn see(&mut self, shear: f64, drifts: impl Iterator<Item = f64>) {
        self.shear = larger(self.shear, shear.abs());
        self.drift = drifts.fold(self.drift, |top, drift| larger(top, drift.abs()));
    }
}

/// kN·m, relative to the ground.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Energy {
    pub time: Series,
    pub input: Series,
    /// Kinetic and elastic.
    pub stored: Series,
    pub damping: Series,
    pub hysteretic: Series,
    /// The largest gap between the input and the other three, over the largest input.
    pub imbalance: f64,
}

impl Energy {
    fn record(&mut self, time: f64, input: f64, stored: f64, damping: f64, hysteretic: f64) {
        for (series, value) in [
            (&mut self.time, time),
            (&mut self.input, input),
            (&mut self.stored, stored),
            (&mut self.damping, damping),
            (&mut self.hysteretic, hysteretic),
        ] {
            series.0.push(value);
        }
    }

    fn balanced(mut self) -> Self {
        let gaps: Vec<f64> = (0..self.time.len())
            .map(|i| self.input[i] - self.stored[i] - self.damping[i] - self.hysteretic[i])
            .collect();
        self.imbalance = crate::series::peak(&gaps) / crate::series::peak(&self.input).max(f64::MIN_POSITIVE);
        self
    }
}

/// A storey's shear against its own deformation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Loop {
    pub drift: Series,
    pub shear: Series,
}

impl Loop {
    fn extend(&mut self, points: impl IntoIterator<Item = (f64, f64)>) {
        for (drift, shear) in points {
            self.drift.0.push(drift);
            self.shear.0.push(shear);
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryRun {
    pub name: String,
    pub scale: f64,
    pub storeys: Vec<StoreyPeaks>,
    /// Over that of the spectrum method.
    pub base_shear_ratio: f64,
    /// The time at which it did not converge. Its peaks are those up to then.
    pub failed_at: Option<f64>,
    /// For an elastoplastic run.
    pub energy: Option<Energy>,
    pub loops: Vec<Loop>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryStorey {
    /// By CQC, elastic.
    pub spectrum_shear: f64,
    pub spectrum_drift_ratio: f64,
    /// The envelope or the mean of the runs, whichever governs.
    pub shear: f64,
    pub drift_ratio: f64,
    pub residual_drift_ratio: Option<f64>,
    /// For linear runs: the larger of the two shears, and that over the spectrum's.
    pub governing_shear: Option<f64>,
    pub amplification: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HistoryResult {
    pub runs: Vec<HistoryRun>,
    pub storeys: Vec<HistoryStorey>,
    pub governs: Governing,
    pub drift_limit: Option<f64>,
    pub converged: bool,
    pub checks: Vec<Check>,
    pub ok: bool,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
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
        return Err(Error::invalid("motions", no_motions()));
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
    limits::at_most("motions", work_name, work.min(4e9) as usize, MOST_WORK)?;
    let mut settings =
        request.elastoplastic.then(|| plastic_settings(request, &analysis, damping, &mut working)).transpose()?;

    let mut runs = Vec::new();
    for (i, motion) in request.motions.iter().enumerate() {
        on_progress(&crate::Progress { fraction: i as f64 / request.motions.len() as f64 })?;
        let scale = match spectrum.parameters.peak_acceleration.filter(|_| motion.peak() > 1e-30) {
            _ if request.scale_to_peak == Some(false) => 1.0,
            Some(peak) => peak / motion.peak(),
            None => return Err(Error::invalid("scaleToPeak", cannot_scale())),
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
            working.warn(not_converged(run.name.as_str(), time));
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
    working.info(if governs == Governing::Mean { mean_governs(runs.len()) } else { envelope_governs(runs.len()) });
    working.info(one_direction());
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
    let hardening = in_range("hardening", hardening_name(), request.hardening.unwrap_or(0.02), 0.0..=1.0)?;
    let iterations =
        in_range("iterations", iterations_name(), request.iterations.unwrap_or(200) as f64, 1.0..=1000.0)? as usize;
    // The first two modes of sway. With three freedoms a floor, those are the first and the fourth.
    let periods = analysis.vibrations;
    let second = if analysis.model.kind == ModelKind::Torsion { 3 } else { 1 }.min(periods.len() - 1);
    let (low, high) = (TAU / periods[0].period, TAU / periods[second].period);
    let numbers = format!("({} + {})", figure(low), figure(high));
    let step = |symbol: &str, value: f64| Step::new(rayleigh(second + 1), "C = a·M + b·K".into(), symbol, value);
    let on_mass = working.take(
        step("a", 2.0 * damping * low * high / (low + high))
            .worked("2ζ·ωi·ωj / (ωi + ωj)", format!("2 × {damping} × {} × {} / {numbers}", figure(low), figure(high))),
    );
    let on_stiffness = working
        .take(step("b", 2.0 * damping / (low + high)).worked("2ζ / (ωi + ωj)", format!("2 × {damping} / {numbers}")));
    working.info(bilinear(hardening));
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
        rule("count", count_title(), runs.len() as f64, 3.0).unit("count"),
        rule("real-records", real_title(), real as f64 / runs.len() as f64, gb50011::REAL_SHARE).unit("%"),
    ];
    if !request.elastoplastic {
        let lowest = &runs[worst(runs.iter().map(|run| -run.base_shear_ratio))];
        let mean = runs.iter().map(|run| run.base_shear_ratio).sum::<f64>() / runs.len() as f64;
        checks.push(
            rule(
                "each-base-shear",
                lowest_title(lowest.name.as_str()),
                lowest.base_shear_ratio,
                gb50011::EACH_BASE_SHEAR.0,
            )
            .unit("%"),
        );
        checks.push(rule("mean-base-shear", mean_title(), mean, gb50011::MEAN_BASE_SHEAR.0).unit("%"));
        if mean > gb50011::MEAN_BASE_SHEAR.1 || runs.iter().any(|run| run.base_shear_ratio > gb50011::EACH_BASE_SHEAR.1)
        {
            working.warn(too_strong(zhejiang::clause("B.0.6")));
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
                drift_title(at + 1),
                gb50011::table(number),
                storeys[at].drift_ratio,
                own_limit(at),
            ));
        }
        None => working.warn(no_drift_limit()),
    }
    (checks, limit.map(|(limit, _)| limit))
}

phrases! {
    hardening_name() { "屈服后刚度比", "The hardening ratio" }
    iterations_name() { "每步的迭代次数", "The iterations in a step" }
    work_name() { "时步数与楼层数之积", "steps times storeys" }
    rayleigh(second) { "Rayleigh 阻尼系数（按第 1、{second} 振型，初始刚度）", "Rayleigh coefficient (modes 1 and {second}, initial stiffness)" }
    count_title() { "地震波组数", "Motions" }
    real_title() { "实际强震记录的占比", "Share of real records" }
    lowest_title(name) { "单条波的最小基底剪力比（{name}）", "Lowest base shear ratio ({name})" }
    mean_title() { "平均基底剪力比", "Mean base shear ratio" }
    drift_title(storey) { "第 {storey} 层的层间位移角", "Drift ratio of storey {storey}" }

    mean_governs(count) { "共 {count} 组波，时程结果取平均值（GB 50011 第 5.1.2 条）。", "With {count} motions, the mean of the histories is taken (GB 50011, 5.1.2)." }
    envelope_governs(count) { "共 {count} 组波，少于 7 组，时程结果取包络值（GB 50011 第 5.1.2 条）。", "With {count} motions, under 7, the envelope of the histories is taken (GB 50011, 5.1.2)." }
    one_direction() {
        "各条波单向输入，与单向 CQC 的结果对比；周期折减只作用于反应谱法一侧。楼层剪力不含阻尼力。",
        "Each motion acts in one direction, and is compared with the one-way CQC. The period reduction acts on the spectrum side only. Storey shears leave out the damping forces."
    }
    bilinear(hardening) {
        "楼层受剪按双线性随动强化，屈服后刚度比 {hardening}；弯曲和扭转保持弹性；不计强度退化和 P-Δ 效应。残余位移是结束时卸载后的值。",
        "Storey shear is bilinear with kinematic hardening of {hardening}. Bending and twist stay elastic, and there is no degradation and no P-Δ effect. A residual drift is what unloading at the end would leave."
    }
    not_converged(name, time) { "{name} 在 {time} s 处不收敛，此后未计算，其结果偏小，不可采用。请加大屈服后刚度比或迭代次数。", "{name} did not converge at {time} s, and was not computed further. Its peaks are too low to use. Raise the hardening or the iterations." }
    too_strong(clause) { "基底剪力比偏大：单条不宜大于 135%，平均不宜大于 120%（{clause}）。", "The base shear ratios are high: each should be at most 135 %, and the mean 120 % ({clause})." }
    no_drift_limit() { "未验算层间位移角：弹性时程的限值针对多遇地震，弹塑性时程的针对罕遇地震，且须是表中所列的结构类型。", "The drift was not checked. Its limits are for a linear history under the frequent earthquake or an elastoplastic one under the rare, and for the systems in the tables." }
    no_motions() { "没有地震波。请先选波或生成人工波。", "There are no motions. Select some, or synthesise some." }
    cannot_scale() { "无法调幅：目标谱没有峰值加速度，或地震波全为 0。请输入峰值，或不调幅。", "The motions cannot be scaled: the spectrum has no peak, or a motion is all zeros. Enter a peak, or do not scale." }
}
