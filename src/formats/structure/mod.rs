//! The results of SATWE (PKPM) and YJK: WZQ and WMASS together.

pub(super) mod files;
mod listing;
pub(super) mod pasted;
mod stability;
mod summary;
mod towers;
mod wmass;
mod wording;
mod wzq;

use super::records::scan::unreadable;
use crate::building::{Mode, ShearStorey};
use crate::codes::{Beyond6s, gb50011};
use crate::review::AnalysisSummary;
use crate::spectrum::{DesignSpectrum, Spectrum, StandardSpectrum};
use crate::text::excerpt;
use crate::working::Working;
use crate::{Note, Result, limits};
use listing::Listing;
use serde::Serialize;
use summary::{main_mode, summarise};

/// Both programs weigh a tonne at this many kN, and so do we here, so that our ratios are the printed ones.
const WEIGHT_OF_A_TONNE: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResultFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StructureStorey {
    pub floor: usize,
    pub tower: usize,
    pub shear: f64,
    /// The overturning moment at its foot, kN·m.
    pub moment: Option<f64>,
    /// As printed.
    pub ratio: f64,
    pub weight: f64,
    pub weak: bool,
    pub printed_factor: Option<f64>,
    pub height: Option<f64>,
    /// Storey shear over storey drift, kN/m.
    pub stiffness: Option<f64>,
    /// Shear capacity, kN.
    pub strength: Option<f64>,
}

/// What the program itself found in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PrintedIndices {
    /// The ratio of stiffness to weight under the earthquake, EJd/GH². A frame has none.
    pub stability: Option<f64>,
}

/// One tower from the ground up, ready for the minimum shear check. The top floor of a shared podium carries the
/// weight of the other towers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tower {
    pub tower: usize,
    pub floors: Vec<usize>,
    pub storeys: Vec<ShearStorey>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StructureDirection {
    /// The CQC of the modal base shears, kN.
    pub base_shear: f64,
    /// The period of the mode with the most mass in this direction.
    pub period: f64,
    pub printed_lambda: Option<f64>,
    pub printed: PrintedIndices,
    /// Σ(V·h) over the base moment above ground, for `checkStability`. Absent for several towers.
    pub shear_moment_ratio: Option<f64>,
    /// Every printed row from the bottom, basements too.
    pub storeys: Vec<StructureStorey>,
    /// Those whose printed ratios we reproduce.
    pub towers: Vec<Tower>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Structure {
    #[cfg_attr(feature = "wasm", tsify(type = "\"SATWE\" | \"YJK\""))]
    pub program: &'static str,
    /// With αmax and Tg as the program used them.
    pub spectrum: StandardSpectrum,
    pub period_reduction: f64,
    pub basements: usize,
    /// Whether the analysis took torsion as marked.
    pub torsion: bool,
    pub modes: Vec<Mode>,
    pub x: StructureDirection,
    pub y: StructureDirection,
    /// For `compareAnalyses`.
    pub summary: AnalysisSummary,
    pub notes: Vec<Note>,
}

/// The two files are told by their content, and any others are passed over. In a folder that has WZQ.OUT and
/// WMASS.OUT under those names, no other file is looked into.
pub fn read_structure(files: &[ResultFile]) -> Result<Structure> {
    let pair = files::pair(files)?;
    let [wzq, wmass] = pair.each_ref().map(|file| Listing::new(excerpt(file.name).into(), &file.text));
    let (wzq, wmass) = (wzq?, wmass?);

    let mut working = Working::default();
    let spectrum = wmass::spectrum(&wmass, &mut working)?;
    let period_reduction = crate::building::valid_reduction(wmass.number("周期折减系数")?)?;
    let basements = (wmass.number("地下室层数")? as usize).min(limits::STOREYS);
    let mut modes = wzq::modes(&wzq, &mut working, &|axis| wzq.lacks(&format!("{axis} 向各振型的质量系数")))?;
    wzq::add_modal_shears(&wzq, &mut modes)?;
    Mode::validate_all(&modes)?;
    let curve =
        DesignSpectrum::from(StandardSpectrum { beyond6s: Some(Beyond6s::Extend), ..spectrum.clone() }).resolve()?;
    let facts = wmass::storeys(&wmass)?;
    if wmass::has_own_spectrum(&wmass) {
        working.warn(wording::own_spectrum());
        weigh_by_mass(&mut modes, WEIGHT_OF_A_TONNE * facts.values().filter_map(|facts| facts.mass).sum::<f64>());
    } else {
        weigh_by_shear(&mut modes, &curve, period_reduction, &mut working)?;
    }

    let analysis =
        Analysis { wzq: &wzq, wmass: &wmass, facts, modes: &modes, basements, damping: curve.parameters.damping };
    let (x, y) = (analysis.direction(0, &mut working)?, analysis.direction(1, &mut working)?);
    if x.towers.len() > 1 {
        working.warn(wording::several_towers(x.towers.len()));
    }
    if basements > 0 {
        working.info(wording::basements(basements));
    }
    working.info(wording::weights(WEIGHT_OF_A_TONNE));
    let names_satwe = pair.iter().any(|file| file.text.contains("SATWE") && !file.text.contains("盈建科"));
    let program = if names_satwe && wzq.find(0, &["平动质量系数"]).is_none() { "SATWE" } else { "YJK" };
    let torsion = wmass.value("是否扭转效应明显").is_some_and(|answer| answer.starts_with('是'));
    let (summary, notes) = (AnalysisSummary::default(), working.notes);
    let structure = Structure { program, spectrum, period_reduction, basements, torsion, modes, x, y, summary, notes };
    Ok(Structure { summary: summarise(&structure), ..structure })
}

/// A mode's weight is its base shear over the α that gave it.
fn weigh_by_shear(modes: &mut [Mode], curve: &Spectrum, period_reduction: f64, working: &mut Working) -> Result<()> {
    for mode in modes.iter_mut() {
        let alpha = curve.alpha((period_reduction * mode.period).min(*curve.range().end()))?;
        (mode.weight_x, mode.weight_y) =
            (mode.shear_x.map(|shear| shear / alpha), mode.shear_y.map(|shear| shear / alpha));
    }
    if period_reduction * modes[0].period > gb50011::CURVE_END {
        working.warn(wording::past_6s());
    }
    Ok(())
}

/// For an analysis whose α is not known.
fn weigh_by_mass(modes: &mut [Mode], whole_weight: f64) {
    for mode in modes {
        (mode.weight_x, mode.weight_y) = (Some(mode.mass_x * whole_weight), Some(mode.mass_y * whole_weight));
    }
}

/// What both directions share.
struct Analysis<'a> {
    wzq: &'a Listing<'a>,
    wmass: &'a Listing<'a>,
    facts: wmass::Storeys,
    modes: &'a [Mode],
    basements: usize,
    damping: f64,
}

impl Analysis<'_> {
    fn direction(&self, axis: usize, working: &mut Working) -> Result<StructureDirection> {
        let storeys = self.storeys(axis)?;
        let towers = towers::towers(&storeys, self.basements, working)?;
        let (periods, shears): (Vec<f64>, Vec<f64>) =
            self.modes.iter().map(|mode| (mode.period, [mode.shear_x, mode.shear_y][axis].unwrap_or(0.0))).unzip();
        let base_shear = gb50011::cqc(&shears, &periods, self.damping);
        // Soil springs may take part of the shear before it reaches floor 1.
        let at_floor = |floor: usize| {
            storeys.iter().filter(|storey| storey.floor == floor).map(|storey| storey.shear).sum::<f64>()
        };
        if [1, self.basements + 1].iter().all(|&floor| (at_floor(floor) / base_shear - 1.0).abs() > 0.01) {
            working.warn(wording::base_shear_differs(["X", "Y"][axis], base_shear, at_floor(1)));
        }
        let period = main_mode(self.modes.iter(), axis).map_or(0.0, |mode| mode.period);
        let printed_lambda = wzq::printed_lambda(self.wzq, axis);
        let printed = PrintedIndices { stability: stability::printed(self.wmass, axis) };
        let shear_moment_ratio = stability::shear_moment_ratio(&storeys, self.basements);
        Ok(StructureDirection { base_shear, period, printed_lambda, printed, shear_moment_ratio, storeys, towers })
    }

    fn storeys(&self, axis: usize) -> Result<Vec<StructureStorey>> {
        let mut storeys = wzq::storeys(self.wzq, axis)?;
        limits::at_most("", limits::storeys, storeys[storeys.len() - 1].floor, limits::STOREYS)?;
        for storey in &mut storeys {
            let known = self.facts.get(&(storey.floor, storey.tower)).and_then(|facts| Some((facts, facts.mass?)));
            let (facts, mass) =
                known.ok_or_else(|| unreadable(wording::different_buildings(storey.floor, storey.tower)))?;
            *storey = StructureStorey {
                weight: WEIGHT_OF_A_TONNE * mass,
                weak: facts.weak,
                height: facts.height,
                stiffness: facts.stiffness[axis],
                strength: facts.strength[axis],
                ..*storey
            };
        }
        Ok(storeys)
    }
}
