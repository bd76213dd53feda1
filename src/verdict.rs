//! What a calculation concludes: its checks with their force, what it did not check, and the worst of them.

use crate::text::phrases;
use crate::{Check, Text};
use serde::Serialize;

/// How firmly a check binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Force {
    /// 应.
    Requirement,
    /// 宜, or a rule that the chosen standard does not have.
    Recommendation,
    /// It decides nothing, as when another way of complying is met.
    Reference,
}

/// A check with its force.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Criterion {
    #[serde(flatten)]
    pub check: Check,
    pub force: Force,
}

impl std::ops::Deref for Criterion {
    type Target = Check;

    fn deref(&self) -> &Check {
        &self.check
    }
}

impl Check {
    pub(crate) fn with_force(self, force: Force) -> Criterion {
        Criterion { check: self, force }
    }

    pub(crate) fn required(self) -> Criterion {
        self.with_force(Force::Requirement)
    }

    pub(crate) fn recommended(self) -> Criterion {
        self.with_force(Force::Recommendation)
    }
}

impl Criterion {
    /// A rule from outside the chosen standard says so, and can only recommend.
    pub(crate) fn borrowed_unless(self, own: bool) -> Self {
        if own {
            return self;
        }
        Check { clause: borrowed(self.check.clause), ..self.check }.recommended()
    }

    pub(crate) fn outcome(&self) -> Outcome {
        match self.force {
            Force::Requirement if !self.ok => Outcome::Failed,
            Force::Recommendation if !self.ok => Outcome::Caution,
            _ => Outcome::Met,
        }
    }
}

/// Something that applies, or may apply, and was not checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NotChecked {
    pub text: Text,
    /// It is a requirement that this calculation is there to check, so the result is not `ok` without it.
    pub essential: bool,
}

/// From the best to the worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    #[default]
    Met,
    /// A recommendation is not met, or something was not checked.
    Caution,
    /// A requirement is not met.
    Failed,
}

/// In JavaScript its fields are those of the result itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Verdict {
    #[serde(rename = "checks")]
    pub criteria: Vec<Criterion>,
    pub not_checked: Vec<NotChecked>,
    pub outcome: Outcome,
}

impl Verdict {
    pub(crate) fn add(&mut self, criterion: Criterion) {
        self.include(criterion.outcome());
        self.criteria.push(criterion);
    }

    pub(crate) fn leave_out(&mut self, text: Text, essential: bool) {
        self.include(Outcome::Caution);
        match self.not_checked.iter_mut().find(|known| known.text == text) {
            Some(known) => known.essential |= essential,
            None => self.not_checked.push(NotChecked { text, essential }),
        }
    }

    /// Takes in the outcome of a part, such as a member of a set.
    pub(crate) fn include(&mut self, outcome: Outcome) {
        self.outcome = self.outcome.max(outcome);
    }

    /// The checks, without their forces.
    pub(crate) fn checks(&self) -> Vec<Check> {
        self.criteria.iter().map(|criterion| criterion.check.clone()).collect()
    }

    /// Whether everything holds. `None` where nothing fails but something essential was not checked.
    pub(crate) fn decision(&self) -> Option<bool> {
        if self.criteria.iter().any(|criterion| criterion.outcome() != Outcome::Met) {
            return Some(false);
        }
        self.not_checked.iter().all(|gap| !gap.essential).then_some(true)
    }

    pub(crate) fn holds(&self) -> bool {
        self.decision() == Some(true)
    }
}

impl Extend<Criterion> for Verdict {
    fn extend<I: IntoIterator<Item = Criterion>>(&mut self, criteria: I) {
        criteria.into_iter().for_each(|criterion| self.add(criterion));
    }
}

impl FromIterator<Criterion> for Verdict {
    fn from_iter<I: IntoIterator<Item = Criterion>>(criteria: I) -> Self {
        let mut verdict = Self::default();
        verdict.extend(criteria);
        verdict
    }
}

phrases! {
    borrowed(clause) { "{clause}（非所选规范的规定）", "{clause} (not a rule of the chosen standard)" }
}
