//! The 1986 CABR method on a table of storeys. It is historical, and never a basis for design.

use super::analysis::horizontal;
use super::deformation::{drift_check, share_of_neighbours, worst};
use super::effects::{Analysis, AnalysisMethod, StoreyEffects};
use super::model::{Model, ModelKind};
use super::storey::Storey;
use crate::codes::cabr1986::{self, CabrSystem};
use crate::codes::gb50011::deformation::{LateralSystem, unevenness_factor};
use crate::error::positive;
use crate::spectrum::{DesignSpectrum, StandardSpectrum};
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Check, Error, G, Note, Relation, Result, Step};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CabrRequest {
    /// Only its intensity, site class, group and damping are used.
    pub spectrum: DesignSpectrum,
    pub storeys: Vec<Storey>,
    #[serde(default)]
    pub system: CabrSystem,
    #[serde(default)]
    pub period_reduction: Option<f64>,
    /// Of the seismic joint, m.
    #[serde(default)]
    pub joint_width: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CabrStorey {
    /// Under the small earthquake, without what the rotation of the floor below adds.
    pub elastic_drift_ratio: f64,
    /// The yield strength coefficients under the great earthquake.
    pub shear_coefficient: Option<f64>,
    pub moment_coefficient: Option<f64>,
    /// For a weak storey, or the one above a storey that yields in bending.
    pub plastic_drift_ratio: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CabrResult {
    pub storeys: Vec<CabrStorey>,
    pub elastic_limit: f64,
    pub plastic_limit: f64,
    /// Under the great earthquake, m: elastic by SRSS, by the short formula, and elastoplastic.
    pub elastic_top: f64,
    pub estimated_top: f64,
    pub plastic_top: f64,
    pub checks: Vec<Check>,
    pub ok: bool,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

pub fn check_cabr_1986(request: &CabrRequest) -> Result<CabrResult> {
    horizontal(&request.spectrum)?;
    let site = request.spectrum.site().ok_or_else(|| Error::out_of_scope("spectrum", uncovered()))?;
    let (small, great) = cabr1986::alpha_max(site.acceleration)
        .ok_or_else(|| Error::out_of_scope("spectrum.acceleration", uncovered()))?;
    let mut working = Working::default();
    working.warn(historical());
    working.info(borrowed_curve());
    let storeys = &request.storeys[..];
    let kind = if storeys.iter().any(|storey| storey.flexural_stiffness.is_some()) {
        ModelKind::ShearFlexure
    } else {
        ModelKind::Shear
    };
    let model = Model::new(storeys, Some(kind), &mut working)?;
    let vibrations = model.vibrations()?;
    let reduction = super::valid_reduction(request.period_reduction.unwrap_or(1.0))?;
    let analysis = Analysis {
        model: &model,
        vibrations: &vibrations,
        method: AnalysisMethod::Srss,
        system: LateralSystem::Frame,
        reduction,
        direction: (1.0, 0.0),
        two_way: false,
    };
    let bare = StandardSpectrum {
        damping: site.damping,
        beyond6s: site.beyond6s,
        ..StandardSpectrum::new(site.acceleration, site.site_class, site.group)
    };
    let curve = |alpha_max: f64| {
        DesignSpectrum::from(StandardSpectrum { alpha_max: Some(alpha_max), ..bare.clone() }).resolve()
    };
    let [frequent, rare] = [(small_alpha(), "1", small), (great_alpha(), "3", great)].map(|(title, number, value)| {
        analysis.effects(&curve(working.take(Step::new(title, table(number), "αmax", value)))?, &mut Working::default())
    });
    let (frequent, rare) = (frequent?, rare?);

    let ratio = |effects: &[StoreyEffects], i: usize| effects[i].net_drift / storeys[i].height;
    let coefficients = |strength: fn(&Storey) -> Option<f64>, effect: fn(&StoreyEffects) -> f64| {
        storeys
            .iter()
            .zip(&rare)
            .map(|(storey, own)| Some(strength(storey)? / effect(own).max(1e-12)))
            .collect::<Option<Vec<f64>>>()
    };
    let in_shear = coefficients(|storey| storey.strength, |own| own.shear);
    let in_bending =
        coefficients(|storey| storey.moment_strength, |own| own.moment).filter(|_| kind == ModelKind::ShearFlexure);
    let mut plastic: Vec<Option<f64>> = vec![None; storeys.len()];
    let mut checks = Vec::new();
    let framed = request.system != CabrSystem::Wall;
    if let Some(all) = &in_shear {
        if framed && !(8..=12).contains(&storeys.len()) {
            working.warn(frame_out_of_range(storeys.len()));
        }
        let mean = all.iter().sum::<f64>() / all.len() as f64;
        for (i, eta) in weak_storeys(all, &mut checks, &mut working) {
            let alpha = if framed && all[i] < 1.0 { unevenness_factor(all[i] / mean) } else { 1.0 };
            let step = Step::new(
                plastic_drift(i + 1),
                appendix(if framed { "1" } else { "3" }),
                "Rp",
                alpha * eta * ratio(&rare, i),
            );
            plastic[i] =
                Some(working.take(step.worked(
                    "αs·ηs·Δe / h",
                    format!("{} × {} × {}", figure(alpha), figure(eta), figure(ratio(&rare, i))),
                )));
        }
    }
    for (i, eta) in in_bending
        .iter()
        .flat_map(|all| weak_storeys(all, &mut checks, &mut working))
        .filter(|&(i, eta)| i + 1 < storeys.len() && eta > 1.0)
        .collect::<Vec<_>>()
    {
        working.info(bending_reading());
        let (own, above, elastic) = (rare[i].rotation, rare[i + 1].rotation, ratio(&rare, i + 1));
        let step = Step::new(plastic_drift(i + 2), appendix("5"), "Rp", elastic + eta * above - own);
        let value = working.take(step.worked(
            "Δe / h + ηs·θe(i+1) − θe(i)",
            format!("{} + {} × {} − {}", figure(elastic), figure(eta), figure(above), figure(own)),
        ));
        plastic[i + 1] = Some(value.max(plastic[i + 1].unwrap_or(0.0)));
    }
    if !super::scope::is_even(storeys) {
        working.warn(uneven());
    }

    let (elastic_limit, plastic_limit) = cabr1986::drift_limits(request.system);
    let at = worst((0..storeys.len()).map(|i| ratio(&frequent, i)));
    checks.push(drift_check(
        "elastic-drift",
        super::wording::elastic_drift(at + 1),
        table("2"),
        ratio(&frequent, at),
        elastic_limit,
    ));
    let at = worst(plastic.iter().map(|ratio| ratio.unwrap_or(0.0)));
    checks.extend(
        plastic[at].map(|ratio| drift_check("plastic-drift", plastic_drift(at + 1), table("4"), ratio, plastic_limit)),
    );
    working.info(if in_shear.is_none() && in_bending.is_none() {
        super::wording::no_strengths()
    } else {
        strict_end()
    });

    let period = vibrations[0].period;
    let (alpha, gamma) = (curve(great)?.alpha(reduction * period)?, cabr1986::parabolic_participation(storeys.len()));
    let estimate =
        Step::new(estimated_top(), second_paper(), "Δe1", gamma * alpha * G * (period / std::f64::consts::TAU).powi(2));
    let estimated_top = working.take(
        estimate
            .worked(
                "γ1·X1n·α1·g·T1² / 4π²",
                format!("{} × {} × {G} × {}² / 4π²", figure(gamma), figure(alpha), figure(period)),
            )
            .unit("m"),
    );
    let (elastic_top, eta) = (rare[storeys.len() - 1].displacement, cabr1986::eta_t(request.system));
    let top = Step::new(top(), formula("7"), "Δp", eta * elastic_top)
        .worked("ηt·Δe", format!("{eta} × {}", figure(elastic_top)));
    let plastic_top = working.take(top.unit("m"));
    if let Some(width) = request.joint_width {
        let limit = cabr1986::JOINT_SHARE * positive("jointWidth", joint_width(), width)?;
        checks.push(Check::new("joint", joint(), formula("8"), plastic_top, Relation::AtMost, limit).unit("m"));
    }
    let pick = |all: &Option<Vec<f64>>, i: usize| all.as_ref().map(|all| all[i]);
    let storey = |i: usize| CabrStorey {
        elastic_drift_ratio: ratio(&frequent, i),
        shear_coefficient: pick(&in_shear, i),
        moment_coefficient: pick(&in_bending, i),
        plastic_drift_ratio: plastic[i],
    };
    let (storeys, ok) = ((0..storeys.len()).map(storey).collect(), checks.iter().all(|check| check.ok));
    Ok(CabrResult {
        storeys,
        elastic_limit,
        plastic_limit,
        elastic_top,
        estimated_top,
        plastic_top,
        checks,
        ok,
        steps: working.steps,
        notes: working.notes,
    })
}

/// The lowest storey by its coefficient, and any below the mean of its two neighbours, each with its ηs.
fn weak_storeys(coefficients: &[f64], checks: &mut Vec<Check>, working: &mut Working) -> Vec<(usize, f64)> {
    let weakest = worst(coefficients.iter().map(|coefficient| -coefficient));
    let inner = 1..coefficients.len() - 1;
    let weak = (0..coefficients.len())
        .filter(|&i| i == weakest || (inner.contains(&i) && share_of_neighbours(coefficients, i) < 1.0 - 1e-9));
    let eta = |i: usize| if coefficients[i] >= 1.0 { Some(1.0) } else { cabr1986::eta_s(coefficients[i]) };
    if eta(weakest).is_none() {
        working.warn(super::wording::below_table(weakest + 1, coefficients[weakest], 0.2));
        checks.push(Check::new(
            "yield-coefficient",
            super::wording::within_table(weakest + 1),
            appendix("1"),
            coefficients[weakest],
            Relation::AtLeast,
            0.2,
        ));
    }
    weak.filter_map(|i| Some((i, eta(i)?))).collect()
}

phrases! {
    table(number) { "1986 年建研院报告 表 {number}", "CABR 1986, table {number}" }
    formula(number) { "1986 年建研院报告 式 {number}", "CABR 1986, formula {number}" }
    appendix(number) { "1986 年建研院报告 附 {number}", "CABR 1986, appendix {number}" }
    second_paper() { "1986 年建研院报告 第二篇（二次曲线振型，已更正原文笔误）", "CABR 1986, second paper (parabolic mode, misprint corrected)" }
    small_alpha() { "小震的地震影响系数最大值", "αmax of the small earthquake" }
    great_alpha() { "大震的地震影响系数最大值", "αmax of the great earthquake" }
    plastic_drift(storey) { "第 {storey} 层的弹塑性层间位移角", "Elastoplastic drift ratio of storey {storey}" }
    estimated_top() { "大震弹性顶点位移的简化估算", "Short estimate of the elastic top displacement" }
    top() { "大震弹塑性顶点位移", "Elastoplastic top displacement" }
    joint() { "顶点位移不大于防震缝宽的一半", "Top displacement within half the joint's width" }
    joint_width() { "防震缝宽度（m）", "The joint's width (m)" }

    historical() { "这是 1986 年的研究报告，属历史方法，其 αmax 和限值均与现行规范不同，不可用于设计。", "This is a historical method from a 1986 research report. Its αmax and limits are not today's, and it is no basis for design." }
    borrowed_curve() { "本软件的理解：报告未给出曲线，这里两个水准均用现行曲线形状和多遇地震的 Tg；ξ 大于 0.5 时 ηs 取 1.80，不小于 1 时按弹性计。", "Our interpretation: the report gives no curve, so both levels take today's shape and its frequent Tg. Above ξ = 0.5, ηs is 1.80, and from 1 the storey is elastic." }
    strict_end() { "表 4 给出范围的限值，取其较严的一端。", "Where table 4 gives a range of limits, its strict end is taken." }
    bending_reading() { "本软件的理解：附 5 式中第 i 层的转角取弹性值，偏于安全。", "Our interpretation: in appendix formula 5 the rotation of floor i is its elastic one, which is the safe side." }
    frame_out_of_range(count) { "附 1 式只适用于 8～12 层的框架，本结构为 {count} 层。", "Appendix formula 1 is for frames of 8 to 12 storeys; this one has {count}." }
    uneven() { "附录的公式只适用于刚度和质量沿高度较均匀的结构，本结构不满足。", "The appendix's formulas are for buildings of even stiffness and mass, which this one is not." }
    uncovered() { "1986 年的方法只适用于 7、8、9 度（0.10g、0.20g、0.40g）。请改选规范和烈度。", "The 1986 method covers intensities 7, 8 and 9 only (0.10, 0.20 and 0.40 g). Choose a standard and one of those." }
}
