//! The working of the chosen method, and whether the building is within its range (5.1.2, 5.2.2, 5.2.3).

use super::effects::{Analysis, ModeResult};
use super::model::ModelKind;
use super::request::AnalysisMethod;
use super::storey::{main_part, roof_height};
use super::{evenness, wording};
use crate::codes::gb50011::{self, actions};
use crate::codes::{Code, zhejiang};
use crate::text::{figure, percent};
use crate::working::{Working, reaches};
use crate::{Check, Relation, Step};

/// 5.1.2, item 1.
pub(super) fn allows_base_shear(analysis: &Analysis) -> bool {
    let storeys = &analysis.request.storeys;
    main_part(storeys).len() == 1
        || (reaches(actions::BASE_SHEAR_METHOD_HEIGHT, roof_height(storeys))
            && analysis.model.kind == ModelKind::Shear
            && evenness::is_even(storeys, analysis.direction))
}

pub(super) fn describe(analysis: &Analysis, modes: &[ModeResult], working: &mut Working) {
    let (storeys, period) = (&analysis.request.storeys, analysis.main_period);
    working.take(Step::new(wording::main_period(), wording::eigenproblem(), "T1", period).unit("s"));
    if analysis.reduction < 1.0 {
        let step = Step::new(
            wording::reduced_period(),
            crate::spectrum::wording::given(),
            "ψT·T1",
            analysis.reduction * period,
        );
        working.take(step.worked("", format!("{} × {}", figure(analysis.reduction), figure(period))).unit("s"));
    }
    if analysis.model.kind != ModelKind::Torsion {
        working.info(wording::edge_factors());
    }
    if analysis.is_modal() {
        return describe_modal(analysis, modes, working);
    }
    if !allows_base_shear(analysis) {
        working.cannot_conclude(wording::base_shear_out_of_range(roof_height(storeys)));
    }
    if main_part(storeys).len() < storeys.len() {
        working.info(wording::appendages_tripled());
    }
}

fn describe_modal(analysis: &Analysis, modes: &[ModeResult], working: &mut Working) {
    let (request, kind) = (analysis.request, analysis.model.kind);
    for (number, mode) in (1..).zip(modes).take(9) {
        let step = Step::new(
            wording::modal_shear(number as usize),
            gb50011::formula(if kind == ModelKind::Torsion { "5.2.3-1" } else { "5.2.2-1" }),
            &format!("V{number}"),
            mode.base_shear,
        );
        working.take(
            step.worked("α·γ·ΣXiGi", format!("{} × {}", figure(mode.alpha), figure(mode.base_shear / mode.alpha)))
                .unit("kN"),
        );
    }
    let carried = &analysis.mass_shares(analysis.direction)[..modes.len()];
    judge_mass(analysis, carried.iter().sum(), working);
    if request.method == AnalysisMethod::Srss {
        judge_srss(kind, modes, carried, working);
    }
    working.info(if request.method == AnalysisMethod::Srss { wording::srss() } else { wording::cqc() });
    if request.two_way {
        let across = &analysis.mass_shares(analysis.across())[..modes.len()];
        if !reaches(across.iter().sum(), zhejiang::LEAST_MODAL_MASS) {
            working.cannot_conclude(wording::too_few_modes(percent(across.iter().sum())));
        }
        working.info(wording::two_way());
    }
}

fn judge_mass(analysis: &Analysis, sum: f64, working: &mut Working) {
    let (title, clause) = (wording::mass_sum(analysis.combined().len()), zhejiang::clause("6.3.3"));
    working.take(Step::new(title.clone(), clause.clone(), "Σm / M", sum));
    let check = Check::new("modal-mass", title, clause, sum, Relation::AtLeast, zhejiang::LEAST_MODAL_MASS).unit("%");
    if !check.ok {
        working.warn(wording::too_few_modes(percent(sum)));
        working.judge(check.required().borrowed_unless(analysis.request.spectrum.code() == Some(Code::Zhejiang)));
    }
}

fn judge_srss(kind: ModelKind, modes: &[ModeResult], carried: &[f64], working: &mut Working) {
    // The highest modes of any tall building lie close together, but carry nothing.
    let matter: Vec<usize> = (0..modes.len()).filter(|&i| carried[i] >= super::mode::LEAST_MASS).collect();
    let ratio = |pair: &[usize]| modes[pair[1]].period / modes[pair[0]].period;
    if let Some(pair) = matter.windows(2).find(|pair| ratio(pair) >= actions::SRSS_PERIOD_RATIO) {
        working.cannot_conclude(wording::srss_out_of_range(pair[0] + 1, pair[1] + 1, ratio(pair)));
    } else if kind == ModelKind::Torsion {
        working.cannot_conclude(wording::srss_with_torsion());
    }
}
