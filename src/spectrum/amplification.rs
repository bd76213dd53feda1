//! αmax once a site study and the factors on the seismic action are taken into account.

use super::wording;
use crate::codes::{Code, NearFault, gb55002, gb55002_draft, zhejiang};
use crate::error::in_range;
use crate::text::figure;
use crate::working::Working;
use crate::{Result, Step};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Amplification {
    pub code: Code,
    pub near_fault: Option<NearFault>,
    pub topography: Option<f64>,
    pub design_life: Option<f64>,
    pub other: Option<f64>,
}

impl Amplification {
    /// The product of the factors, 1 when there is none.
    pub fn factor(self, working: &mut Working) -> Result<f64> {
        let draft = self.code == Code::Gb55002Draft;
        let clause = if draft { gb55002_draft::clause("4.1.1") } else { gb55002::clause("4.1.1") };
        let mut factors: Vec<Step> = Vec::new();
        if let Some(distance) = self.near_fault {
            factors.push(Step { clause: clause.clone(), ..gb55002_draft::near_fault_factor(distance) });
            if !draft {
                working.info(wording::near_fault_values());
            }
        }
        // A factor of exactly 1 is how people say that it does not apply.
        let given = |factor: Option<f64>| factor.filter(|&value| value != 1.0);
        if let Some(value) = given(self.topography) {
            in_range("topographyFactor", wording::topography(), value, gb55002::TOPOGRAPHY_FACTOR)?;
            factors.push(Step::new(wording::topography(), clause, "kt", value));
        }
        if let Some(value) = given(self.design_life) {
            in_range("designLifeFactor", wording::design_life(), value, 0.5..=3.0)?;
            factors.push(Step::new(wording::design_life(), zhejiang::clause("4.3.5"), "kl", value));
            working.info(wording::design_life_needs_study());
        }
        if let Some(value) = given(self.other) {
            in_range("amplification", wording::amplification(), value, 0.1..=10.0)?;
            factors.push(Step::new(wording::amplification(), wording::given(), "ka", value));
        }
        if factors.iter().any(|factor| factor.value < 1.0) {
            working.warn(wording::factor_below_one());
        }
        let product = factors.iter().map(|factor| factor.value).product();
        if factors.len() > 1 {
            let symbols: Vec<_> = factors.iter().map(|factor| factor.symbol.as_str()).collect();
            let numbers: Vec<_> = factors.iter().map(|factor| figure(factor.value)).collect();
            let total = Step::new(wording::all_factors(), wording::our_reading(), "k", product);
            factors.push(total.worked(&symbols.join("·"), numbers.join(" × ")));
        }
        working.steps.extend(factors);
        Ok(product)
    }

    /// A site study's αmax, with a warning if it is under the standard's.
    pub fn site_study(alpha_max: f64, tabulated: f64, working: &mut Working) -> Result<f64> {
        in_range("alphaMax", wording::alpha_max(), alpha_max, 0.001..=5.0)?;
        if alpha_max < tabulated {
            working.warn(wording::below_standard(alpha_max, tabulated));
        }
        Ok(working.take(Step::new(wording::studied_alpha_max(), wording::site_study(), "αmax", alpha_max)))
    }
}
