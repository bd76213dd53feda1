//! The clauses on single members: gravity (5.1.3), a storey's shear among them (5.2.6), and vertical action on long
//! spans (5.3.2, 5.3.3).

use super::wording;
use crate::codes::gb50011::actions::{self, LongSpan, PlanPosition, VariableLoad};
use crate::codes::{Intensity, SiteClass, gb50011, gb55002};
use crate::error::{in_range, positive};
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Note, Result, Step, limits};
use serde::{Deserialize, Serialize};

const MOST_MEMBERS: usize = 2000;

/// One figure, with its working.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Worked {
    pub value: f64,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Load {
    pub kind: VariableLoad,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct GravityRequest {
    pub dead: f64,
    #[serde(default)]
    pub loads: Vec<Load>,
}

/// The gravity representative value, in the unit of the loads.
pub fn gravity_load(request: &GravityRequest) -> Result<Worked> {
    limits::at_most("loads", wording::items, request.loads.len(), MOST_MEMBERS)?;
    let mut working = Working::default();
    let (mut value, mut numbers) = (positive("dead", wording::dead_load(), request.dead)?, figure(request.dead));
    for (i, load) in request.loads.iter().enumerate() {
        value += load.kind.combination_factor()
            * in_range(&format!("loads[{i}].value"), wording::variable_load(), load.value, 0.0..=1e15)?;
        numbers += &format!(" + {} × {}", load.kind.combination_factor(), figure(load.value));
        if load.kind == VariableLoad::HardHookCrane {
            working.info(wording::heavy_hook());
        }
    }
    working.take(Step::new(wording::gravity(), gb55002::table("4.1.3"), "GE", value).worked("Gk + Σψ·Qk", numbers));
    Ok(Worked { value, steps: working.steps, notes: working.notes })
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct VerticalActionRequest {
    pub acceleration: Intensity,
    pub site_class: SiteClass,
    pub member: LongSpan,
    /// The member's gravity representative value.
    pub weight: f64,
}

/// The vertical action on a long span or a cantilever, in the unit of its weight.
pub fn vertical_action(request: &VerticalActionRequest) -> Result<Worked> {
    let weight = positive("weight", wording::gravity(), request.weight)?;
    let coefficient = actions::vertical_coefficient(request.member, request.acceleration, request.site_class);
    let coefficient = coefficient.ok_or_else(|| Error::out_of_scope("acceleration", wording::vertical_from_8()))?;
    let step = Step::new(wording::vertical_on_member(), coefficient.clause.clone(), "FEvk", coefficient.value * weight);
    let step = step.worked("ζv·GE", format!("{} × {}", figure(coefficient.value), figure(weight)));
    let mut working = Working::default();
    working.info(if request.member == LongSpan::Cantilever {
        wording::cantilever_scope()
    } else {
        wording::roof_scope()
    });
    if coefficient.value == 0.0 {
        working.warn(wording::vertical_is_mandatory());
    }
    Ok(Worked { value: step.value, steps: vec![coefficient, step], notes: working.notes })
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum FloorKind {
    #[default]
    Rigid,
    SemiRigid,
    Flexible,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub struct LateralMember {
    /// Needed unless the floor is flexible.
    pub stiffness: Option<f64>,
    /// On its tributary area. Needed unless the floor is rigid.
    pub weight: Option<f64>,
    pub position: PlanPosition,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct DistributionRequest {
    pub shear: f64,
    #[serde(default)]
    pub floor: FloorKind,
    pub members: Vec<LateralMember>,
    #[serde(default)]
    pub torsionally_soft: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MemberShear {
    pub share: f64,
    /// That of 5.2.3, item 1, for an analysis without torsion.
    pub edge_factor: f64,
    pub shear: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Distribution {
    pub members: Vec<MemberShear>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// Shares a storey's shear among its members.
pub fn distribute_shear(request: &DistributionRequest) -> Result<Distribution> {
    limits::at_most("members", wording::items, request.members.len(), MOST_MEMBERS)?;
    let shear = positive("shear", wording::storey_shear(), request.shear)?;
    if request.members.is_empty() {
        return Err(Error::invalid("members", wording::no_members()));
    }
    let column = |field: &str, value: fn(&LateralMember) -> Option<f64>| {
        let of = |(i, member)| {
            positive(
                &format!("members[{i}].{field}"),
                wording::member_field(field, i + 1),
                value(member).unwrap_or(0.0),
            )
        };
        request.members.iter().enumerate().map(of).collect::<Result<Vec<f64>>>()
    };
    let mut rules = Vec::new();
    if request.floor != FloorKind::Flexible {
        rules.push(("Ki / ΣK", column("stiffness", |member| member.stiffness)?));
    }
    if request.floor != FloorKind::Rigid {
        rules.push(("Gi / ΣG", column("weight", |member| member.weight)?));
    }
    let sums: Vec<f64> = rules.iter().map(|(_, values)| values.iter().sum()).collect();
    let mean =
        |terms: Vec<String>| if terms.len() > 1 { format!("({}) / 2", terms.join(" + ")) } else { terms.concat() };
    let mut working = Working::default();
    let mut members = Vec::new();
    for (i, member) in request.members.iter().enumerate() {
        let parts = || rules.iter().zip(&sums).map(|((_, values), sum)| (values[i], *sum));
        let share = parts().map(|(own, sum)| own / sum).sum::<f64>() / rules.len() as f64;
        let edge_factor = actions::edge_factor(member.position, request.torsionally_soft);
        let numbers = format!(
            "{} × {} × {}",
            figure(edge_factor),
            mean(parts().map(|(own, sum)| format!("{} / {}", figure(own), figure(sum))).collect()),
            figure(shear)
        );
        let formula = format!("η × {} × V", mean(rules.iter().map(|(symbols, _)| symbols.to_string()).collect()));
        let step = Step::new(wording::member_shear(i + 1), gb50011::clause("5.2.6"), "Vi", edge_factor * share * shear);
        members.push(MemberShear { share, edge_factor, shear: working.take(step.worked(&formula, numbers)) });
    }
    if members.iter().any(|member| member.edge_factor > 1.0) {
        working.info(wording::edge_factors());
    }
    Ok(Distribution { members, steps: working.steps, notes: working.notes })
}
