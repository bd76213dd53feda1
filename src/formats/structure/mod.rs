//! The results of SATWE (PKPM) and YJK: WZQ and WMASS together.

mod listing;
mod wmass;
mod wording;
mod wzq;

use super::decode::{plain, read_text};
use super::records::scan::unreadable;
use crate::building::{Mode, ShearStorey};
use crate::codes::{Beyond6s, gb50011};
use crate::review::AnalysisSummary;
use crate::spectrum::{DesignSpectrum, StandardSpectrum};
use crate::text::{excerpt, figure, percent};
use crate::working::Working;
use crate::{Note, Result, limits};
use listing::Listing;
use serde::Serialize;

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

/// The two files are told by their content, and any others are passed over.
pub fn read_structure(files: &[ResultFile]) -> Result<Structure> {
    let texts: Vec<(&str, String)> = files
        .iter()
        .filter_map(|file| Some((file.name.as_str(), plain(&read_text(&file.bytes).ok()?).into_owned())))
        .collect();
    files.iter().try_for_each(|file| limits::file_size(file.bytes.len()))?;
    let only = |kind: &str, mark: &str| match texts.iter().filter(|(_, text)| text.contains(mark)).collect::<Vec<_>>()[..]
    {
        [(name, text)] => Listing::new(name, text),
        [] => Err(unreadable(wording::missing_file(kind))),
        [(first, _), (second, _), ..] => Err(unreadable(wording::two_files(kind, excerpt(first), excerpt(second)))),
    };
    let (wzq, wmass) = (only("WZQ", wzq::HEADING)?, only("WMASS", "地下室层数")?);

    let mut working = Working::default();
    let spectrum = wmass::spectrum(&wmass, &mut working)?;
    let period_reduction = crate::building::valid_reduction(wmass.number("周期折减系数")?)?;
    let basements = wmass.number("地下室层数")? as usize;
    let mut modes = wzq::modes(&wzq, &mut working)?;
    Mode::validate_all(&modes)?;
    let curve =
        DesignSpectrum::from(StandardSpectrum { beyond6s: Some(Beyond6s::Extend), ..spectrum.clone() }).resolve()?;
    for mode in &mut modes {
        let alpha = curve.alpha((period_reduction * mode.period).min(*curve.range().end()))?;
        (mode.weight_x, mode.weight_y) =
            (mode.shear_x.map(|shear| shear / alpha), mode.shear_y.map(|shear| shear / alpha));
    }
    if period_reduction * modes[0].period > gb50011::CURVE_END {
        working.warn(wording::past_6s());
    }

    let facts = wmass::storeys(&wmass)?;
    let mut direction = |axis: usize| -> Result<StructureDirection> {
        let mut storeys = wzq::storeys(&wzq, axis)?;
        limits::at_most("", limits::storeys, storeys[storeys.len() - 1].floor, limits::STOREYS)?;
        for storey in &mut storeys {
            let known = facts.get(&(storey.floor, storey.tower)).and_then(|facts| Some((facts, facts.mass?)));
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
        let towers = towers(&storeys, basements, &mut working)?;
        let (periods, shears): (Vec<f64>, Vec<f64>) =
            modes.iter().map(|mode| (mode.period, [mode.shear_x, mode.shear_y][axis].unwrap_or(0.0))).unzip();
        let base_shear = gb50011::cqc(&shears, &periods, curve.parameters.damping);
        // Soil springs may take part of the shear before it reaches floor 1.
        let at_floor = |floor: usize| {
            storeys.iter().filter(|storey| storey.floor == floor).map(|storey| storey.shear).sum::<f64>()
        };
        if [1, basements + 1].iter().all(|&floor| (at_floor(floor) / base_shear - 1.0).abs() > 0.01) {
            working.warn(wording::base_shear_differs(["X", "Y"][axis], base_shear, at_floor(1)));
        }
        let mass = |mode: &&Mode| [mode.mass_x, mode.mass_y][axis];
        let period = modes.iter().rev().max_by(|a, b| mass(a).total_cmp(&mass(b))).map_or(0.0, |mode| mode.period);
        Ok(StructureDirection { base_shear, period, printed_lambda: wzq::printed_lambda(&wzq, axis), storeys, towers })
    };
    let (x, y) = (direction(0)?, direction(1)?);
    if basements > 0 {
        working.info(wording::basements(basements));
    }
    working.info(wording::weights(WEIGHT_OF_A_TONNE));
    let program = if texts.iter().any(|(_, text)| text.contains("SATWE") && !text.contains("盈建科"))
        && wzq.find(0, &["平动质量系数"]).is_none()
    {
        "SATWE"
    } else {
        "YJK"
    };
    let torsion = wmass.value("是否扭转效应明显").is_some_and(|answer| answer.starts_with('是'));
    let summary = AnalysisSummary::default();
    let structure = Structure {
        program,
        spectrum,
        period_reduction,
        basements,
        torsion,
        modes,
        x,
        y,
        summary,
        notes: working.notes,
    };
    Ok(Structure { summary: summarise(&structure), ..structure })
}

fn summarise(
    Structure { program, spectrum, period_reduction, basements, modes, x, y, .. }: &Structure,
) -> AnalysisSummary {
    let period = |twisting: bool, number: usize| {
        modes
            .iter()
            .filter(|mode| mode.torsion_share.is_some_and(|share| (share > 0.5) == twisting))
            .nth(number)
            .map(|mode| mode.period)
    };
    let at_base = |direction: &StructureDirection, value: fn(&StructureStorey) -> Option<f64>| {
        direction
            .storeys
            .iter()
            .filter(|storey| storey.floor == basements + 1)
            .map(value)
            .sum::<Option<f64>>()
            .filter(|&sum| sum > 0.0)
    };
    let [alpha_max, tg, damping] =
        [spectrum.alpha_max, spectrum.tg, spectrum.damping].map(|value| figure(value.unwrap_or(0.0)));
    AnalysisSummary {
        program: (*program).to_owned(),
        mass: Some(x.storeys.iter().map(|storey| storey.weight).sum::<f64>() / WEIGHT_OF_A_TONNE),
        first_period: period(false, 0),
        second_period: period(false, 1),
        torsion_period: period(true, 0),
        shear_x: at_base(x, |storey| Some(storey.shear)),
        shear_y: at_base(y, |storey| Some(storey.shear)),
        moment_x: at_base(x, |storey| storey.moment),
        moment_y: at_base(y, |storey| storey.moment),
        settings: format!("αmax {alpha_max}, Tg {tg}, ζ {damping}, ψT {period_reduction}, B{basements}"),
    }
}

/// Each tower above ground with the podium under it. A tower whose printed ratios do not follow from the masses,
/// as when towers join again higher up, is left out with a warning.
fn towers(rows: &[StructureStorey], basements: usize, working: &mut Working) -> Result<Vec<Tower>> {
    let floors: Vec<&[StructureStorey]> =
        rows.chunk_by(|a, b| a.floor == b.floor).filter(|floor| floor[0].floor > basements).collect();
    let podium = floors.iter().take_while(|floor| floor.len() == 1).count();
    let numbers: Vec<usize> = floors
        .get(podium)
        .or(floors.first())
        .map_or(Vec::new(), |floor| floor.iter().map(|storey| storey.tower).take(100).collect());
    let mut towers = Vec::new();
    for &tower in &numbers {
        let own = floors[podium..].iter().map_while(|floor| floor.iter().find(|storey| storey.tower == tower));
        let mut chain: Vec<StructureStorey> =
            floors[..podium].iter().map(|floor| &floor[0]).chain(own).copied().collect();
        let carried = floors[podium..].iter().copied().flatten().map(|storey| storey.weight).sum::<f64>()
            - chain[podium..].iter().map(|storey| storey.weight).sum::<f64>();
        if let Some(top) = podium.checked_sub(1) {
            chain[top].weight += carried;
        }
        let above = crate::building::sums_from_top(chain.iter().map(|storey| storey.weight));
        let wrong =
            chain.iter().zip(above).map(|(storey, above)| (storey, storey.shear / above)).find(|(storey, ratio)| {
                !ratio.is_finite() || (ratio - storey.ratio).abs() > 6e-5 + 0.005 * storey.ratio
            });
        match wrong {
            Some((storey, ratio)) if numbers.len() == 1 => {
                return Err(unreadable(wording::ratios_differ(storey.floor, percent(storey.ratio), percent(ratio))));
            }
            Some((storey, _)) => working.warn(wording::tower_left_out(tower, storey.floor)),
            None => {
                let storeys = chain
                    .iter()
                    .map(|row| ShearStorey {
                        weight: row.weight,
                        shear: row.shear,
                        weak: row.weak,
                        printed_factor: row.printed_factor,
                    })
                    .collect();
                towers.push(Tower { tower, floors: chain.iter().map(|row| row.floor).collect(), storeys });
            }
        }
    }
    if numbers.len() > 1 {
        working.warn(wording::several_towers(numbers.len()));
    }
    Ok(towers)
}
