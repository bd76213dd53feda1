//! The clauses on single members: gravity (5.1.3), a storey's shear among them (5.2.6), vertical action on long spans
//! (5.3.2, 5.3.3), and the combination and section check (5.4).

use super::wording;
use crate::codes::gb50011::actions::{self, LongSpan, PlanPosition, VariableLoad};
use crate::codes::gb50011::section::{self, FAVOURABLE_GRAVITY, SectionKind, WIND_COMBINATION};
use crate::codes::{Code, Intensity, SiteClass, gb50011, gb55002_draft};
use crate::error::{in_range, positive};
use crate::text::figure;
use crate::working::Working;
use crate::{Check, Error, Note, Relation, Result, Step, Text, limits};
use serde::{Deserialize, Serialize};

const ANY_SIZE: std::ops::RangeInclusive<f64> = -1e15..=1e15;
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
    working.take(Step::new(wording::gravity(), gb50011::table("5.1.3"), "GE", value).worked("Gk + Σψ·Qk", numbers));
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

/// Effects in any one unit. Gravity and the draft's two further effects have a sign; the others act both ways.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SectionRequest {
    #[serde(default)]
    pub code: Code,
    pub section: SectionKind,
    pub gravity: f64,
    #[serde(default)]
    pub horizontal: f64,
    #[serde(default)]
    pub vertical: f64,
    /// Only for a building that wind governs.
    #[serde(default)]
    pub wind: f64,
    /// Earth and water pressure, and temperature: for the draft only.
    #[serde(default)]
    pub earth: f64,
    #[serde(default)]
    pub temperature: f64,
    /// The design resistance, taken to be the same both ways.
    #[serde(default)]
    pub resistance: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Combination {
    pub name: Text,
    pub max: f64,
    pub min: f64,
    pub gamma_re: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SectionCheck {
    pub combinations: Vec<Combination>,
    /// The largest γRE·|S|: the design resistance that the section needs.
    pub demand: f64,
    /// One for each combination, if there is a resistance.
    pub checks: Vec<Check>,
    pub ok: Option<bool>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

/// The basic combinations, with the partial factors of the chosen edition, and S ≤ R / γRE.
pub fn check_section(request: &SectionRequest) -> Result<SectionCheck> {
    let SectionRequest { code, gravity, horizontal, vertical, wind, earth, temperature, .. } = *request;
    let draft = code == Code::Gb55002Draft;
    for (field, value) in [
        ("gravity", gravity),
        ("horizontal", horizontal),
        ("vertical", vertical),
        ("wind", wind),
        ("earth", earth),
        ("temperature", temperature),
    ] {
        in_range(field, wording::effect(), value, ANY_SIZE)?;
        if value != 0.0 && !draft && ["earth", "temperature"].contains(&field) {
            return Err(Error::out_of_scope(field, wording::draft_only()));
        }
    }
    let resistance =
        request.resistance.map(|resistance| positive("resistance", wording::resistance(), resistance)).transpose()?;
    let own_gamma = section::gamma_re(request.section).or(gb55002_draft::gamma_re(request.section).filter(|_| draft));
    let own_gamma = own_gamma.ok_or_else(|| Error::out_of_scope("section", wording::draft_only()))?;
    let standard = code.standard();
    let (factors, clause) = standard.partial_factors();
    let mut working = Working::default();
    working.notes.extend(standard.status());

    let (lead, with) = (factors.leading, factors.accompanying);
    let mut cases = vec![(wording::horizontal_only(), lead, 0.0, own_gamma)];
    if vertical != 0.0 {
        let vertical_leads = if code == Code::Gb50011Of2010 { own_gamma } else { 1.0 };
        cases.extend([
            (wording::vertical_only(), 0.0, lead, 1.0),
            (wording::horizontal_leads(), lead, with, own_gamma),
            (wording::vertical_leads(), with, lead, vertical_leads),
        ]);
        if vertical_leads != own_gamma {
            working.info(wording::vertical_leads_gamma());
        }
    }
    let (mut combinations, mut checks) = (Vec::new(), Vec::new());
    for (name, of_horizontal, of_vertical, gamma_re) in cases {
        let mut extreme = |sign: f64| {
            let lasting =
                |effect: f64| (if effect * sign > 0.0 { factors.gravity } else { FAVOURABLE_GRAVITY }, effect);
            let reversing =
                [(of_horizontal, horizontal), (of_vertical, vertical), (WIND_COMBINATION * factors.wind, wind)]
                    .map(|(factor, effect)| (factor, sign * effect.abs()));
            let warmth = (if temperature * sign > 0.0 { gb55002_draft::TEMPERATURE_FACTOR } else { 0.0 }, temperature);
            let terms: Vec<(f64, f64)> = [lasting(gravity)]
                .into_iter()
                .chain(reversing)
                .chain([lasting(earth), warmth])
                .filter(|(factor, effect)| factor * effect != 0.0)
                .collect();
            let numbers: Vec<String> = terms
                .iter()
                .map(|&(factor, effect)| {
                    if effect < 0.0 {
                        format!("{} × ({})", figure(factor), figure(effect))
                    } else {
                        format!("{} × {}", figure(factor), figure(effect))
                    }
                })
                .collect();
            let step = Step::new(
                name.clone(),
                clause.clone(),
                if sign > 0.0 { "Smax" } else { "Smin" },
                terms.iter().fold(0.0, |sum, (factor, effect)| sum + factor * effect),
            );
            working.take(step.worked("", numbers.join(" + ")))
        };
        let (max, min) = (extreme(1.0), extreme(-1.0));
        checks.extend(resistance.map(|resistance| {
            Check::new(
                "section",
                wording::against_resistance(name.clone(), gamma_re),
                gb50011::formula("5.4.2"),
                max.abs().max(min.abs()),
                Relation::AtMost,
                resistance / gamma_re,
            )
        }));
        combinations.push(Combination { name, max, min, gamma_re });
    }
    working.info(wording::effects_adjusted());
    let demand = combinations.iter().map(|case| case.gamma_re * case.max.abs().max(case.min.abs())).fold(0.0, f64::max);
    let ok = resistance.map(|_| checks.iter().all(|check| check.ok));
    Ok(SectionCheck { combinations, demand, checks, ok, steps: working.steps, notes: working.notes })
}
