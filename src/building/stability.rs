//! The ratio of stiffness to weight (刚重比), by Zhejiang 7.4.16.

use super::deformation::worst;
use super::model::{Model, ModelKind};
use super::storey::{Storey, elevations, main_part, roof_height};
use super::sums_from_top;
use crate::codes::zhejiang;
use crate::error::in_range;
use crate::text::{figure, phrases};
use crate::working::Working;
use crate::{Check, Note, Relation, Result, Step};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct StabilityRequest {
    pub storeys: Vec<Storey>,
    /// The design gravity load over the storeys' `weight`.
    pub gravity_factor: f64,
    /// A frame is checked storey by storey, and any other system as a cantilever.
    #[serde(default)]
    pub frame: bool,
    /// The load is even over the height, so that ω is 1.
    #[serde(default)]
    pub even_load: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stability {
    /// For a frame: each storey's D·h / ΣG, in x and, where the table has it, in y.
    pub storeys: Vec<Vec<f64>>,
    pub checks: Vec<Check>,
    pub ok: bool,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

const FRAME_LIMIT: f64 = 10.0;
const CANTILEVER_LIMIT: f64 = 1.4;

pub fn check_stability(request: &StabilityRequest) -> Result<Stability> {
    Storey::validate_all(&request.storeys)?;
    let mut working = Working::default();
    let factor = in_range("gravityFactor", factor_name(), request.gravity_factor, 1.0..=3.0)?;
    // An appendage adds its weight to the roof, and no height (commentary to 6.3.6).
    let mut along_x = main_part(&request.storeys).to_vec();
    let roof = along_x.len() - 1;
    along_x[roof].weight = request.storeys[roof..].iter().map(|storey| storey.weight).sum();
    let bends = along_x.iter().any(|storey| storey.flexural_stiffness.is_some());
    let along_y: Option<Vec<Storey>> = along_x
        .iter()
        .map(|storey| Some(Storey { stiffness: storey.stiffness_y.filter(|_| !bends)?, ..*storey }))
        .collect();
    let (levels, height) = (elevations(&along_x), roof_height(&along_x));
    let loads: Vec<f64> = along_x.iter().map(|storey| factor * storey.weight).collect();
    let above = sums_from_top(loads.iter().copied());
    let step = |title, number, symbol, value| Step::new(title, zhejiang::clause(number), symbol, value);
    let total = working.take(
        step(design_load(), "7.4.16", "ΣG", above[0])
            .worked("", format!("{factor} × {}", figure(above[0] / factor)))
            .unit("kN"),
    );
    let forces: Vec<f64> = loads.iter().zip(&levels).map(|(load, level)| load * level / height).collect();
    let shears = sums_from_top(forces.iter().copied());

    let mut limit = CANTILEVER_LIMIT;
    if !request.frame && !request.even_load {
        let beta = loads.iter().zip(&levels).map(|(load, level)| load * (level / height).powi(2)).sum::<f64>() / total;
        working.take(step(distribution(), "7.4.16", "β", beta).worked("ΣGi(Hi / H)² / ΣG", String::new()));
        limit /= working.take(
            step(correction(), "7.4.16", "ω", 1.0 / 3.0 / beta).worked("β0 / β", format!("(1/3) / {}", figure(beta))),
        );
    }
    let (mut storeys, mut checks) = (Vec::new(), Vec::new());
    for (axis, own) in [("X", Some(&along_x)), ("Y", along_y.as_ref())] {
        let Some(own) = own else {
            working.info(x_only());
            continue;
        };
        let model =
            Model::new(own, Some(if bends { ModelKind::ShearFlexure } else { ModelKind::Shear }), &mut working)?;
        let shape = model.push(&forces, (1.0, 0.0), 0.0);
        let check = |title, value, limit| {
            Check::new(
                &format!("stability-{}", axis.to_lowercase()),
                title,
                zhejiang::clause("7.4.16"),
                value,
                Relation::AtLeast,
                limit,
            )
        };
        if request.frame {
            let stiffness = |i: usize| shears[i] / model.drift(i, (1.0, 0.0), 0.0).of(&shape);
            let ratios: Vec<f64> = (0..own.len()).map(|i| stiffness(i) * own[i].height / above[i]).collect();
            let at = worst(ratios.iter().map(|ratio| -ratio));
            let numbers = format!("{} × {} / {}", figure(stiffness(at)), figure(own[at].height), figure(above[at]));
            working.take(step(of_storey(axis, at + 1), "7.4.16", "Di·hi / ΣGj", ratios[at]).worked("", numbers));
            checks.push(check(of_storey(axis, at + 1), ratios[at], FRAME_LIMIT));
            storeys.push(ratios);
        } else {
            let work: f64 =
                forces.iter().zip(&levels).map(|(force, level)| force * level.powi(2) * (3.0 * height - level)).sum();
            let top = model.sway(roof, (1.0, 0.0), 0.0).of(&shape);
            let stiffness = step(equivalent(axis), "7.4.16", "EJd", work / (6.0 * top));
            let stiffness = working.take(
                stiffness
                    .worked("ΣFi·Hi²(3H − Hi) / 6u", format!("{} / (6 × {})", figure(work), figure(top)))
                    .unit("kN·m²"),
            );
            let ratio = step(of_whole(axis), "7.4.16", "EJd / (H²ΣG)", stiffness / height.powi(2) / total);
            let ratio = working
                .take(ratio.worked("", format!("{} / ({}² × {})", figure(stiffness), figure(height), figure(total))));
            checks.push(check(of_whole(axis), ratio, limit));
        }
    }
    working.info(load_pattern());
    let ok = checks.iter().all(|check| check.ok);
    Ok(Stability { storeys, checks, ok, steps: working.steps, notes: working.notes })
}

phrases! {
    factor_name() { "重力荷载设计值与表中重量之比", "The design gravity load over the table's weight" }
    design_load() { "重力荷载设计值", "Design gravity load" }
    distribution() { "楼层质量分布系数", "Distribution of the mass" }
    correction() { "质量不均匀分布修正系数", "Correction for uneven mass" }
    equivalent(axis) { "{axis} 向弹性等效侧向刚度（条文说明式 7-2）", "Equivalent stiffness in {axis} (commentary, formula 7-2)" }
    of_whole(axis) { "{axis} 向刚重比", "Stiffness over weight in {axis}" }
    of_storey(axis, storey) { "{axis} 向第 {storey} 层的刚重比", "Stiffness over weight in {axis}, storey {storey}" }
    x_only() { "只验算了 X 向；Y 向需要不含抗弯刚度的 Ky 列。", "Only x was checked. y needs a column Ky, in a table with no flexural stiffness." }
    load_pattern() { "水平力按 Gi·Hi 分布，质量均匀时即倒三角形。条文针对混凝土结构。楼层模型不含地下室，结果可能高于整体分析软件的值；接近限值时请以后者为准。", "The lateral forces follow Gi·Hi, which is an inverted triangle for an even mass. The clause is for concrete buildings. A storey model has no basement, and may give more than a full analysis does; near the limit, trust the latter." }
}
