//! The drift limits of each storey, and what the drift checks of all the methods share.

use super::request::BuildingRequest;
use super::storey::roof_height;
use super::wording;
use crate::codes::gb50011::deformation::{self as clauses, LateralSystem};
use crate::codes::{Code, gb50011, zhejiang};
use crate::working::Working;
use crate::{Check, Criterion, Relation, Text};

pub(super) fn drift_check(id: &str, title: Text, clause: Text, ratio: f64, limit: f64) -> Check {
    Check::new(id, title, clause, ratio, Relation::AtMost, limit).unit("drift")
}

/// The index of the largest.
pub(super) fn worst(values: impl Iterator<Item = f64>) -> usize {
    values.enumerate().fold((0, f64::MIN), |best, (i, value)| if value > best.1 { (i, value) } else { best }).0
}

/// A storey's coefficient over the mean of its neighbours'.
pub(super) fn share_of_neighbours(coefficients: &[f64], i: usize) -> f64 {
    let neighbours: Vec<f64> =
        [i.checked_sub(1), Some(i + 1)].into_iter().flatten().filter_map(|j| coefficients.get(j).copied()).collect();
    if neighbours.is_empty() { 1.0 } else { coefficients[i] * neighbours.len() as f64 / neighbours.iter().sum::<f64>() }
}

/// The limit that a standard's table sets on each storey.
pub(super) struct DriftLimits {
    /// That of the structural system.
    pub ordinary: f64,
    pub storeys: Vec<f64>,
    clause: Text,
    /// Whether the chosen standard has the table.
    own: bool,
}

impl DriftLimits {
    /// Table 5.5.1, as JGJ 3 eases it above 150 m.
    pub fn elastic(request: &BuildingRequest, working: &mut Working) -> Option<Self> {
        let tabulated = clauses::elastic_limit(request.system)?;
        let ordinary = clauses::elastic_limit_at_height(tabulated, roof_height(&request.storeys));
        let mut clause = gb50011::table("5.5.1");
        if ordinary > tabulated {
            clause = wording::eased_by_jgj3(clause);
            working.info(wording::eased_limit(format!("{:.0}", 1.0 / tabulated), format!("{:.0}", 1.0 / ordinary)));
        }
        Some(Self::new(request, ordinary, clauses::TRANSFER_ELASTIC_LIMIT, clause))
    }

    /// Table 5.5.5, or Zhejiang's table 6.4.1 with its row for a transfer storey.
    pub fn plastic(request: &BuildingRequest) -> Option<Self> {
        let ordinary = clauses::plastic_limit(request.system, request.low_axial_ratio, request.extra_hoops)?;
        let in_guideline = request.system.is_concrete_building() && request.spectrum.code() == Some(Code::Zhejiang);
        Some(match in_guideline {
            true => Self::new(request, ordinary, transfer_limit(request).unwrap_or(ordinary), zhejiang::table("6.4.1")),
            false => Self::new(request, ordinary, ordinary, gb50011::table("5.5.5")),
        })
    }

    fn new(request: &BuildingRequest, ordinary: f64, of_transfer: f64, clause: Text) -> Self {
        let storeys =
            request.storeys.iter().map(|storey| if storey.transfer { of_transfer } else { ordinary }).collect();
        Self { ordinary, storeys, clause, own: request.spectrum.is_for_chinese_buildings() }
    }

    /// The storey whose drift ratio is the largest share of its limit.
    pub fn governing(&self, ratios: &[f64]) -> usize {
        worst(ratios.iter().zip(&self.storeys).map(|(ratio, limit)| ratio / limit))
    }

    pub fn criterion(&self, id: &str, title: fn(usize) -> Text, ratios: &[f64]) -> Criterion {
        let at = self.governing(ratios);
        let check = drift_check(id, title(at + 1), self.clause.clone(), ratios[at], self.storeys[at]);
        check.required().borrowed_unless(self.own)
    }

    /// Zhejiang's elastoplastic limit on a transfer storey, where these limits do not hold it already.
    pub fn transfer_criterion(&self, request: &BuildingRequest, ratios: &[f64]) -> Option<Criterion> {
        let limit = transfer_limit(request)?;
        let unjudged = (0..ratios.len()).filter(|&i| request.storeys[i].transfer && self.storeys[i] > limit);
        let at = unjudged.max_by(|&a, &b| ratios[a].total_cmp(&ratios[b]))?;
        let check =
            drift_check("transfer-drift", wording::transfer_drift(at + 1), zhejiang::table("6.4.1"), ratios[at], limit);
        Some(check.required().borrowed_unless(request.spectrum.code() == Some(Code::Zhejiang)))
    }
}

fn transfer_limit(request: &BuildingRequest) -> Option<f64> {
    let framed = matches!(request.system, LateralSystem::Frame | LateralSystem::Bent);
    (!framed).then_some(zhejiang::TRANSFER_PLASTIC_LIMIT)
}
