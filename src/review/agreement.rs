//! Whether two programs agree on one building (Zhejiang 6.3.2).

use super::wording;
use crate::codes::zhejiang;
use crate::error::positive;
use crate::text::figure;
use crate::working::Working;
use crate::{Check, Note, Relation, Result, Step, Text, Verdict};
use serde::{Deserialize, Serialize};

/// What 6.3.2 compares. `readStructure` gives it. Shears and moments are at the lowest storey above any basement.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct AnalysisSummary {
    pub program: String,
    /// t.
    pub mass: Option<f64>,
    /// The first two translational periods, and the first torsional.
    pub first_period: Option<f64>,
    pub second_period: Option<f64>,
    pub torsion_period: Option<f64>,
    pub shear_x: Option<f64>,
    pub shear_y: Option<f64>,
    pub moment_x: Option<f64>,
    pub moment_y: Option<f64>,
    /// The inputs that ought to be the same in both.
    pub settings: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct AgreementRequest {
    pub first: AnalysisSummary,
    pub second: AnalysisSummary,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Agreement {
    /// Each difference, over the smaller of the two values. A check's id is the summary's field.
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// Absent if nothing fails but something could not be compared, or the two are not what the clause asks for.
    pub ok: Option<bool>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
}

type Figure = (&'static str, Text, fn(&AnalysisSummary) -> Option<f64>, f64);

pub fn compare_analyses(AgreementRequest { first, second }: &AgreementRequest) -> Result<Agreement> {
    let figures: [Figure; 8] = [
        ("mass", wording::mass(), |own| own.mass, 0.05),
        ("firstPeriod", wording::sway_period(1_usize), |own| own.first_period, 0.05),
        ("secondPeriod", wording::sway_period(2_usize), |own| own.second_period, 0.05),
        ("torsionPeriod", wording::torsion_period(), |own| own.torsion_period, 0.10),
        ("shearX", wording::base_shear("X"), |own| own.shear_x, 0.10),
        ("shearY", wording::base_shear("Y"), |own| own.shear_y, 0.10),
        ("momentX", wording::moment("X"), |own| own.moment_x, 0.15),
        ("momentY", wording::moment("Y"), |own| own.moment_y, 0.15),
    ];
    let mut working = Working::default();
    for (id, title, value, limit) in figures {
        let Some((a, b)) = value(first).zip(value(second)) else {
            working.cannot_conclude(wording::not_compared(title));
            continue;
        };
        let (a, b) =
            (positive(&format!("first.{id}"), title.clone(), a)?, positive(&format!("second.{id}"), title.clone(), b)?);
        let step = Step::new(title.clone(), zhejiang::clause("6.3.2"), "δ", (a - b).abs() / a.min(b));
        let difference =
            working.take(step.worked("", format!("|{} − {}| / {}", figure(a), figure(b), figure(a.min(b)))));
        let check = Check::new(id, title, zhejiang::clause("6.3.2"), difference, Relation::AtMost, limit);
        working.judge(check.unit("%").recommended());
    }
    if first.settings != second.settings {
        working.cannot_conclude(wording::settings_differ(first.settings.as_str(), second.settings.as_str()));
    }
    let [one, other] = [first, second].map(|own| own.program.trim().to_ascii_uppercase().replace("PKPM", "SATWE"));
    if !one.is_empty() && one == other {
        working.cannot_conclude(wording::same_program(first.program.as_str()));
    }
    working.info(wording::over_the_smaller());
    let Working { steps, notes, verdict } = working;
    Ok(Agreement { checks: verdict.checks(), ok: verdict.decision(), verdict, steps, notes })
}
