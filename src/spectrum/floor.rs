//! A site study or a factor may raise the standard's action, but not lower it (GB 55002 4.2.2).

use super::{DesignSpectrum, Parameters, Spectrum, StandardSpectrum, wording};
use crate::codes::gb55002;
use crate::working::{Working, reaches};
use crate::{Check, Relation, Result};

impl DesignSpectrum {
    /// The figures that the standard alone gives for this site.
    fn standard_parameters(&self) -> Result<Option<Parameters>> {
        let Some(site) = self.site() else { return Ok(None) };
        let bare = StandardSpectrum {
            alpha_max: None,
            tg: None,
            peak_acceleration: None,
            design_life_factor: None,
            amplification: None,
            ..site.clone()
        };
        Ok(Some(Self::from(bare).resolve()?.parameters))
    }

    /// Fails a verdict that rests on less than the standard's curve. `resolved` is this spectrum.
    pub(crate) fn judge_curve(&self, resolved: &Spectrum, working: &mut Working) -> Result<()> {
        let Some(standard) = self.standard_parameters()? else { return Ok(()) };
        let own = resolved.parameters;
        if !reaches(own.alpha_max, standard.alpha_max) {
            let (title, clause) = (wording::alpha_max_at_least(), gb55002::clause("4.2.2"));
            let check = Check::new("alpha-max", title, clause, own.alpha_max, Relation::AtLeast, standard.alpha_max);
            working.judge(check.required());
        }
        if let Some((own, standard)) = own.tg.zip(standard.tg).filter(|&(own, standard)| !reaches(own, standard)) {
            working.not_checked(wording::tg_below_standard(own, standard));
        }
        Ok(())
    }

    /// The same for a verdict on motions, which are scaled to the peak.
    pub(crate) fn judge_curve_and_peak(&self, resolved: &Spectrum, working: &mut Working) -> Result<()> {
        self.judge_curve(resolved, working)?;
        let standard = self.standard_parameters()?.and_then(|standard| standard.peak_acceleration);
        let peaks = resolved.parameters.peak_acceleration.zip(standard);
        if let Some((own, standard)) = peaks.filter(|&(own, standard)| !reaches(own, standard)) {
            let (title, clause) = (wording::peak_at_least(), crate::codes::gb50011::table("5.1.2-2"));
            let check = Check::new("target-peak", title, clause, own, Relation::AtLeast, standard);
            working.judge(check.unit("m/s²").required());
        }
        Ok(())
    }
}
