//! The limits of the GB 55002 draft's 5.1.3, and of its 5.2.2, item 2.

use super::items::{Finding, StoreyRatios};
use super::kinds::{Complexity, Irregularity};
use super::request::Facts;
use super::wording;
use crate::building::{self, draft_strength_ratio, draft_transfer_stiffness, torsion};
use crate::codes::gb55002_draft::{self as draft, LARGEST_FRAME_SHARE, SOFT_STOREY_FACTOR};
use crate::codes::heights::TallSystem::*;
use crate::working::Working;
use crate::{Check, Relation, Step};

pub(super) fn judge(facts: &Facts, findings: &[Finding], storeys: &[StoreyRatios], working: &mut Working) {
    working.verdict.extend(facts.measures.displacement_ratio.map(torsion::draft_displacement_ratio));
    let weakest = storeys.iter().filter_map(|storey| storey.strength_ratio).reduce(f64::min);
    working.verdict.extend(weakest.map(draft_strength_ratio));
    frame_share(facts, working);
    if facts.transfers_walls() {
        match draft_transfer_stiffness(&facts.storeys, facts.measures.transfer_storey) {
            Some(criterion) => working.judge(criterion),
            None => working.cannot_conclude(wording::no_transfer_stiffness()),
        }
        working.not_checked(wording::wall_spacing());
    }

    let found = |item| findings.iter().any(|finding| finding.item == item);
    for (i, _) in storeys.iter().enumerate().filter(|(_, storey)| storey.soft) {
        let title = building::wording::soft_storey_factor(i + 1);
        working.take(Step::new(title, draft::clause("5.1.3"), "η", SOFT_STOREY_FACTOR));
    }
    if found(Irregularity::Stiffness) {
        working.not_checked(wording::soft_storey_shear());
    }
    if found(Irregularity::Discontinuity) || facts.has(Complexity::Transfer) {
        working.not_checked(building::wording::transfer_forces());
    }
    if !findings.is_empty() {
        working.not_checked(wording::draft_measures());
    }
}

/// Items 2) to 4).
fn frame_share(facts: &Facts, working: &mut Working) {
    let limited = matches!(facts.system, FrameWall | FrameCore | SlabColumnBraces | SlabColumnFrame);
    match facts.frame_moment_share {
        _ if !limited && !facts.transfers_walls() => {}
        None => working.cannot_conclude(wording::not_entered(wording::frame_share())),
        Some(share) => {
            let (title, clause) = (wording::frame_share(), draft::clause("5.2.2"));
            working.judge(
                Check::new("frame-moment-share", title, clause, share, Relation::AtMost, LARGEST_FRAME_SHARE)
                    .required(),
            );
        }
    }
}
