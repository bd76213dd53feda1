//! The checks of the storey model along one direction, and along both its principal axes.

use super::effects::{Analysis, ModeResult, StoreyEffects};
use super::elastic_drift::{self, ElasticDrift};
use super::model::ModelKind;
use super::plastic_drift::{self, PlasticDrift};
use super::scope::{self, Requirements};
use super::{MinimumShear, method, model_shear, soil, torsion, wording};
use crate::Result;
use crate::codes::Level;
use crate::spectrum::Spectrum;
use crate::working::Working;

/// The effects of one earthquake.
#[derive(Clone)]
struct Response {
    /// Along the action alone, which is what the minimum shear and the displacement ratio take.
    one_way: Vec<StoreyEffects>,
    /// Two-way, where that is asked for.
    design: Vec<StoreyEffects>,
}

impl Response {
    fn to(spectrum: &Spectrum, analysis: &Analysis, working: &mut Working) -> Result<Self> {
        let effects = |two_way: bool, working: &mut Working| -> Result<Vec<StoreyEffects>> {
            let mut effects = analysis.effects(spectrum, two_way, working)?;
            soil::reduce(analysis, spectrum, &mut effects, working)?;
            Ok(effects)
        };
        let design = effects(analysis.request.two_way, working)?;
        let one_way = if analysis.request.two_way { effects(false, &mut Working::default())? } else { design.clone() };
        Ok(Self { one_way, design })
    }

    /// The same building under another earthquake, if that is known.
    fn at_level(&self, level: Level, analysis: &Analysis) -> Result<Option<Self>> {
        let own = &analysis.request.spectrum;
        match own.at_level(level) {
            None => Ok(None),
            Some(other) if other == *own => Ok(Some(self.clone())),
            Some(other) => Self::to(&other.resolve()?, analysis, &mut Working::default()).map(Some),
        }
    }
}

pub(super) struct Judgement {
    pub modes: Vec<ModeResult>,
    /// Under the spectrum as given.
    pub effects: Vec<StoreyEffects>,
    pub displacement_ratios: Option<Vec<f64>>,
    pub minimum_shear: Option<MinimumShear>,
    pub elastic: Option<Vec<ElasticDrift>>,
    pub plastic: Option<Vec<PlasticDrift>>,
    pub requirements: Requirements,
}

impl Judgement {
    pub fn along_action(analysis: &Analysis, spectrum: &Spectrum, working: &mut Working) -> Result<Self> {
        let modes = analysis.modes(spectrum)?;
        let period = analysis.reduction * analysis.fundamental_period();
        analysis.request.spectrum.judge_tg(spectrum, period, working)?;
        method::describe(analysis, &modes, working);

        let response = Response::to(spectrum, analysis, working)?;
        let frequent = response.at_level(Level::Frequent, analysis)?;
        let rare = response.at_level(Level::Rare, analysis)?;

        let displacement_ratios = torsion::displacement_ratios(analysis, &response.one_way, working)?;
        let marked_torsion = torsion::is_marked(displacement_ratios.as_deref());
        let one_way = frequent.as_ref().map(|response| &response.one_way[..]);
        let minimum_shear = model_shear::check(analysis, one_way, marked_torsion, working)?;
        let [frequent, rare] = [&frequent, &rare].map(|level| level.as_ref().map(|response| &response.design[..]));
        let elastic = elastic_drift::check(analysis, frequent, minimum_shear.as_ref(), working);
        let plastic = plastic_drift::check(analysis, rare, working);
        if let Some(ratios) = &displacement_ratios {
            torsion::judge_displacement_ratio(analysis.request, ratios, working);
        }
        let requirements = scope::requirements(analysis, plastic.as_deref(), working);
        let effects = response.design;
        Ok(Self { modes, effects, displacement_ratios, minimum_shear, elastic, plastic, requirements })
    }
}

/// GB 55002 4.1.2 asks for both principal axes. Those that the action does not follow add only their verdicts.
pub(super) fn other_axes(analysis: &mut Analysis, spectrum: &Spectrum, working: &mut Working) -> Result<()> {
    if analysis.model.kind != ModelKind::Torsion {
        return Ok(());
    }
    let action = analysis.direction;
    for (name, axis, part_across) in [("X", (1.0, 0.0), action.1), ("Y", (0.0, 1.0), action.0)] {
        if part_across == 0.0 {
            continue;
        }
        analysis.turn_to(axis);
        let mut own = Working::default();
        Judgement::along_action(analysis, spectrum, &mut own)?;
        for mut criterion in own.verdict.criteria {
            criterion.check.id = format!("{}-{}", criterion.id, name.to_lowercase());
            criterion.check.title = wording::along(name, criterion.check.title);
            working.judge(criterion);
        }
        for gap in own.verdict.not_checked {
            let is_known = working.verdict.not_checked.iter().any(|known| known.text == gap.text);
            let text = if is_known { gap.text } else { wording::along(name, gap.text) };
            working.verdict.leave_out(text.clone(), gap.essential);
            if !is_known {
                working.warn(text);
            }
        }
        working.info(wording::other_axis(name));
    }
    analysis.turn_to(action);
    Ok(())
}
