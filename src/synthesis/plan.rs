//! A request for artificial motions, and the validated plan that follows from it.

use super::draft::{self, Draw};
use super::progress::Reporter;
use super::refine::{Fitter, Room, Start};
use super::target::{Target, Wish};
use super::timing::{EnvelopeOptions, Needs, Timing, taper};
use super::{guideline, verdict, wording};
use crate::codes::{SiteClass, zhejiang};
use crate::error::positive;
use crate::limits::ARTIFICIAL_STEP;
use crate::motion::Motion;
use crate::motion::constraints::Constraints;
use crate::motion::fourier::Fourier;
use crate::spectrum::DesignSpectrum;
use crate::text::figure;
use crate::working::Working;
use crate::{Criterion, Error, Result, Series, Step};
use num_complex::Complex64 as Complex;
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SynthesisMethod {
    /// B.0.8's first motion, optimised until all the criteria hold.
    #[default]
    Refined,
    /// Zhejiang B.0.8 to the letter. It fits far less closely, and drifts.
    Guideline,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SynthesisRequest {
    pub spectrum: DesignSpectrum,
    /// A whole number. Without one, JavaScript draws a seed and Rust takes 0.
    #[serde(default)]
    pub seed: Option<u64>,
    /// 0.01 s unless given.
    #[serde(default)]
    pub dt: Option<f64>,
    /// T1, s. It lengthens the motion and the fitted range where they need it.
    #[serde(default)]
    pub fundamental_period: Option<f64>,
    #[serde(default)]
    pub duration: Option<f64>,
    #[serde(default)]
    pub envelope: EnvelopeOptions,
    /// 1, 2 or 3: main, second horizontal and vertical, at 1 : 0.85 : 0.65. Under EN 1998-1, ASCE 7, JTG/T 2231-01
    /// and Japan's curve the two horizontals are equal.
    #[serde(default)]
    pub components: Option<usize>,
    /// Ratios to fit at once, in place of the spectrum's own.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Float64Array | readonly number[]"))]
    pub dampings: Vec<f64>,
    /// The worst misfit that passes: 0.03 at 5 % damping, 0.05 at 2 %, and 0.1 for several ratios, unless given.
    #[serde(default)]
    pub tolerance: Option<f64>,
    /// From max(0.04 s, 4·dt) to 6 s unless given, and on to 1.5·T1 where there is a curve.
    #[serde(default)]
    pub period_range: Option<(f64, f64)>,
    #[serde(default)]
    pub method: SynthesisMethod,
}

impl SynthesisRequest {
    pub fn new(spectrum: impl Into<DesignSpectrum>, seed: u64) -> Self {
        Self {
            spectrum: spectrum.into(),
            seed: Some(seed),
            dt: None,
            fundamental_period: None,
            duration: None,
            envelope: EnvelopeOptions::default(),
            components: None,
            dampings: Vec::new(),
            tolerance: None,
            period_range: None,
            method: SynthesisMethod::default(),
        }
    }
}

pub(super) struct Plan {
    pub seed: u64,
    pub dt: f64,
    pub method: SynthesisMethod,
    /// One for each component.
    pub targets: Vec<Target>,
    pub timing: Timing,
    pub working: Working,
    pub at_rest: Constraints,
    effective_duration: f64,
    envelope: Vec<f64>,
}

impl Plan {
    pub fn new(request: &SynthesisRequest) -> Result<Self> {
        let dt = positive("dt", crate::motion::wording::step(), request.dt.unwrap_or(0.01))?;
        if !ARTIFICIAL_STEP.contains(&dt) {
            return Err(Error::too_large(
                "dt",
                wording::step_outside(dt, *ARTIFICIAL_STEP.start(), *ARTIFICIAL_STEP.end()),
            ));
        }
        let SynthesisRequest { fundamental_period, period_range, tolerance, method, .. } = *request;
        let targets =
            targets(request, Wish { dt, dampings: &request.dampings, fundamental_period, period_range, tolerance })?;
        let main = &targets[0];
        if method == SynthesisMethod::Guideline && main.spectra.len() > 1 {
            return Err(Error::invalid("dampings", wording::guideline_has_one_damping()));
        }

        let mut working = main.spectra[0].working.clone();
        main.check_peak(&mut working)?;
        verdict::name_weak_target(&request.spectrum, main, &mut working)?;
        let period = fundamental_period.unwrap_or(0.0);
        let step = Step::new(
            wording::needed_duration(),
            zhejiang::clause("4.3.8"),
            "te",
            zhejiang::effective_duration(period),
        );
        let numbers = if period > 0.0 { format!("max(15, 5 × {})", figure(period)) } else { String::new() };
        let effective_duration = working.take(step.worked("max(15, 5T1)", numbers).unit("s"));
        if fundamental_period.is_none() {
            working.info(wording::no_fundamental_period());
        }
        let site = main.spectra[0].parameters.site_class.unwrap_or(SiteClass::II);
        let needs = Needs { site, dt, effective_duration, longest_period: main.band.1 };
        let timing = Timing::new(needs, request.duration, request.envelope, &mut working)?;
        describe(request, &targets, &mut working);

        let end = |time: f64| if method == SynthesisMethod::Refined { taper(timing.duration - time, 0.5) } else { 1.0 };
        let envelope: Vec<f64> =
            (0..timing.samples).map(|i| i as f64 * dt).map(|time| timing.envelope.at(time) * end(time)).collect();
        let at_rest = Constraints::at_rest(&envelope);
        Ok(Self {
            seed: request.seed.unwrap_or(0),
            dt,
            method,
            targets,
            timing,
            working,
            at_rest,
            effective_duration,
            envelope,
        })
    }

    pub fn draw(&self, member: usize, component: usize) -> Draw {
        Draw { seed: self.seed, member, component, attempt: 0 }
    }

    /// The phases of a draw, for a series that repeats after `duration`.
    fn phases(&self, draw: Draw, duration: f64, count: usize) -> Vec<Complex> {
        let envelope = self.timing.envelope;
        match self.targets[0].spectra.len() {
            1 => draw.phases().take(count).collect(),
            _ => draw.pulse_phases(duration, (envelope.t1, envelope.t2)).take(count).collect(),
        }
    }

    /// A draw's first motion. A pulse gathers its energy in one instant, so its amplitudes need correcting.
    pub fn first_motion(&self, fitter: &mut Fitter, draw: Draw) -> Vec<f64> {
        let mut phases = self.phases(draw, fitter.series_duration(), fitter.amplitudes.len());
        let compose = |fourier: &mut Fourier, amplitudes: &[f64], phases: &[Complex]| {
            let mut motion = draft::compose(fourier, amplitudes, phases, &self.envelope);
            self.at_rest.enforce(&mut motion);
            motion
        };
        for _ in 0..if self.targets[0].spectra.len() > 1 { 4 } else { 0 } {
            let motion = compose(&mut fitter.fourier, &fitter.amplitudes, &phases);
            fitter.correct(&motion, &mut phases, 0);
        }
        compose(&mut fitter.fourier, &fitter.amplitudes, &phases)
    }

    pub fn fitter(&self, component: usize) -> Result<Fitter<'_>> {
        Fitter::new(&self.targets[component], self.timing.samples, 0)
    }

    /// Makes one component within the constraints, from `first` if it is given, and then from the draw's attempts.
    pub fn make(
        &self,
        draw: Draw,
        constraints: &Constraints,
        mut first: Option<Start>,
        reporter: &mut Reporter,
    ) -> Result<Vec<f64>> {
        if self.method == SynthesisMethod::Guideline {
            let motion = guideline::synthesize(&self.targets[draw.component], &self.envelope, draw, reporter);
            reporter.next_fit();
            return motion;
        }
        // Long periods ring on after the strong phase, so changes may reach further into the tail than the motion.
        let envelope: Vec<f64> = self.envelope.iter().map(|height| height.powf(0.4)).collect();
        let last_second = self.timing.samples - (1.0 / self.dt).round() as usize;
        let ceiling: Vec<f64> = self
            .envelope
            .iter()
            .enumerate()
            .map(|(i, height)| (2.0 * height + 0.02).min(if i < last_second { 1.0 } else { 0.035 }))
            .collect();
        let sound = |samples: &[f64]| {
            self.criteria(&self.motion(samples.to_vec()), draw.component).iter().all(|check| check.ok)
        };
        let room = Room { envelope: &envelope, ceiling: &ceiling, runner_up: 0.8, constraints, sound: &sound };
        let mut start = |fitter: &mut Fitter, attempt: usize| {
            first
                .take()
                .or_else(|| Some(Start { motion: self.first_motion(fitter, Draw { attempt, ..draw }), close: false }))
        };
        self.fitter(draw.component)?.fit(&room, &mut start, reporter)
    }

    pub fn motion(&self, samples: Vec<f64>) -> Motion {
        Motion { name: None, dt: self.dt, acceleration: Series(samples), artificial: Some(true) }
    }

    /// All but the misfit and the size of the peak.
    pub fn criteria(&self, motion: &Motion, component: usize) -> Vec<Criterion> {
        let mut checks = verdict::duration_checks(motion, self.effective_duration);
        checks.extend(verdict::rest_checks(&motion.acceleration, &self.targets[component]));
        checks.extend(verdict::peak_shape_checks(motion));
        checks
    }
}

fn targets(request: &SynthesisRequest, wish: Wish) -> Result<Vec<Target>> {
    let count = request.components.unwrap_or(1);
    if !(1..=3).contains(&count) {
        return Err(Error::invalid("components", wording::bad_components(count)));
    }
    let mut targets = vec![Target::new(&request.spectrum, 1.0, wish)?];
    if count > 1 {
        let vertical = || request.spectrum.vertical().map_err(|error| error.within("spectrum"));
        // A spectrum that is vertical itself has no second horizontal component either.
        request.spectrum.site().map(|_| vertical()).transpose()?;
        targets.push(Target::new(&request.spectrum, request.spectrum.second_share(), wish)?);
        if count > 2 {
            targets.push(Target::new(&vertical()?, 1.0, wish)?);
        }
    }
    Ok(targets)
}

/// The method, and how the further components' targets come about.
fn describe(request: &SynthesisRequest, targets: &[Target], working: &mut Working) {
    working.info(match request.method {
        SynthesisMethod::Refined => wording::refined_method(),
        SynthesisMethod::Guideline => wording::guideline_method(guideline::ROUNDS),
    });
    if targets[0].spectra.len() > 1 {
        working.info(wording::pulse());
    }
    if targets[0].peak().is_none() {
        working.warn(wording::no_peak());
    }
    let (source, rule) = match request.spectrum.is_for_chinese_buildings() {
        true => ("1 : 0.85 : 0.65", wording::component_shares()),
        false => ("1 : 1", wording::equal_components()),
    };
    for (target, title) in targets[1..].iter().zip([wording::second_peak(), wording::vertical_peak()]) {
        if let (Some(peak), Some(main)) = (target.peak(), targets[0].peak()) {
            let step = Step::new(title, source.into(), "amax", peak);
            working.take(step.worked("", format!("{} × {}", figure(peak / main), figure(main))).unit("m/s²"));
        }
        working.info(rule.clone());
    }
    if let Some(vertical) = targets.get(2) {
        let spectrum = &vertical.spectra[0];
        working.steps.extend(
            spectrum
                .working
                .steps
                .iter()
                .filter(|step| step.symbol == "Tg")
                .map(|step| Step { symbol: "Tg,z".into(), ..step.clone() }),
        );
        spectrum.working.notes.iter().for_each(|note| working.note(note.clone()));
        if spectrum.parameters.tg.is_none() {
            working.info(wording::vertical_of_table());
        }
    }
}
