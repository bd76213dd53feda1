//! A site study or a factor may raise the standard's action, but not lower it (GB 55002 4.2.2).

use super::{DesignSpectrum, Spectrum, StandardSpectrum, wording};
use crate::codes::{SiteClass, gb55002};
use crate::working::{Working, reaches};
use crate::{Check, Relation, Result};

/// How far towards the firmer class an interpolated Tg can go: in a corner, where two boundaries meet.
const FURTHEST_SHIFT: f64 = -0.75;
/// GB 50011 5.1.5, unless another text provides otherwise.
const USUAL_DAMPING: f64 = 0.05;

impl DesignSpectrum {
    /// The curve that the standard alone gives for this site.
    fn standard_curve(&self, tg_shift: Option<f64>) -> Result<Option<Spectrum>> {
        let Some(site) = self.site() else { return Ok(None) };
        let bare = StandardSpectrum {
            alpha_max: None,
            tg: None,
            tg_shift: tg_shift.filter(|_| site.site_class != SiteClass::I0),
            peak_acceleration: None,
            design_life_factor: None,
            amplification: None,
            ..site.clone()
        };
        Self::from(bare).resolve().map(Some)
    }

    /// Whether it is a standard's curve with no site study above the standard's αmax.
    pub(crate) fn lacks_higher_study(&self) -> Result<bool> {
        let Some((site, standard)) = self.site().zip(self.standard_curve(None)?) else { return Ok(false) };
        let study = StandardSpectrum { design_life_factor: None, amplification: None, ..site.clone() };
        Ok(reaches(standard.parameters.alpha_max, Self::from(study).resolve()?.parameters.alpha_max))
    }

    /// Fails a verdict that rests on less than the standard's αmax. `resolved` is this spectrum.
    pub(crate) fn judge_curve(&self, resolved: &Spectrum, working: &mut Working) -> Result<()> {
        let Some(standard) = self.standard_curve(None)? else { return Ok(()) };
        let (own, standard) = (resolved.parameters, standard.parameters);
        if !reaches(own.alpha_max, standard.alpha_max) {
            let (title, clause) = (wording::alpha_max_at_least(), gb55002::clause("4.2.2"));
            let check = Check::new("alpha-max", title, clause, own.alpha_max, Relation::AtLeast, standard.alpha_max);
            working.judge(check.required());
        }
        if !reaches(USUAL_DAMPING, own.damping) {
            working.not_checked(wording::high_damping(own.damping));
        }
        Ok(())
    }

    /// The same for a short Tg, by what it leaves of α at the building's period.
    pub(crate) fn judge_tg(&self, resolved: &Spectrum, period: f64, working: &mut Working) -> Result<()> {
        let curves = self.standard_curve(None)?.zip(self.standard_curve(Some(FURTHEST_SHIFT))?);
        let Some((standard, interpolated)) = curves else { return Ok(()) };
        let [own, tabulated, shortest] =
            [resolved, &standard, &interpolated].map(|curve| curve.parameters.tg.unwrap_or(0.0));
        let is_given = self.site().is_some_and(|site| site.tg.is_some());
        if !reaches(own, shortest) {
            let (title, clause) = (wording::alpha_at_least(period), gb55002::commentary("4.2.2"));
            let (own, standard) = (resolved.alpha(period)?, standard.alpha(period)?);
            working.judge(Check::new("alpha", title, clause, own, Relation::AtLeast, standard).required());
        } else if is_given && !reaches(own, tabulated) {
            working.not_checked(wording::tg_below_standard(own, tabulated));
        }
        Ok(())
    }

    /// Both of those for a verdict on motions, which are scaled to the peak.
    pub(crate) fn judge_curve_and_peak(&self, resolved: &Spectrum, period: f64, working: &mut Working) -> Result<()> {
        self.judge_curve(resolved, working)?;
        self.judge_tg(resolved, period, working)?;
        let standard = self.standard_curve(None)?.and_then(|standard| standard.parameters.peak_acceleration);
        let peaks = resolved.parameters.peak_acceleration.zip(standard);
        if let Some((own, standard)) = peaks.filter(|&(own, standard)| !reaches(own, standard)) {
            let (title, clause) = (wording::peak_at_least(), crate::codes::gb50011::table("5.1.2-2"));
            let check = Check::new("target-peak", title, clause, own, Relation::AtLeast, standard);
            working.judge(check.unit("m/s²").required());
        }
        Ok(())
    }
}
