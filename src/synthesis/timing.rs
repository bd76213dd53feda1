//! The duration and envelope of an artificial motion.

use super::wording;
use crate::codes::SiteClass;
use crate::codes::zhejiang::{self, artificial::Envelope};
use crate::error::{in_range, positive};
use crate::limits::ARTIFICIAL_DURATION;
use crate::text::figure;
use crate::working::Working;
use crate::{Error, Result, Step};
use serde::Deserialize;

/// Any of the parameters of Zhejiang formula B.0.8-2, to be used as given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub struct EnvelopeOptions {
    pub t1: Option<f64>,
    pub t2: Option<f64>,
    pub c: Option<f64>,
}

/// The tail runs down to 1 %: this many units of 1/c.
const TAIL: f64 = 4.605_170_185_988_092;
/// A motion is sure to reach a tenth of its peak while its envelope is above a third: this many units of 1/c.
const STRONG_TAIL: f64 = 1.1;
/// A steeper tail would still be above 5 % a second before the end.
const STEEPEST: f64 = 1.4;

pub(super) struct Timing {
    pub envelope: Envelope,
    pub duration: f64,
    pub samples: usize,
}

pub(super) struct Needs {
    pub site: SiteClass,
    pub dt: f64,
    pub effective_duration: f64,
    pub longest_period: f64,
}

impl Timing {
    /// Keeps t1 and c from table B.0.8 and stretches t2, since the table's own gives under 15 s on most sites.
    pub fn new(needs: Needs, duration: Option<f64>, given: EnvelopeOptions, working: &mut Working) -> Result<Self> {
        let tabulated = Envelope::tabulated(needs.site);
        let t1 =
            given.t1.map_or(Ok(tabulated.t1), |t1| in_range("envelope.t1", wording::rise_time(), t1, 0.1..=100.0))?;
        let mut c =
            given.c.map_or(Ok(tabulated.c), |c| in_range("envelope.c", wording::decay_rate(), c, 0.02..=10.0))?;
        if let Some(t2) = given.t2 {
            in_range("envelope.t2", wording::level_end(), t2, t1..=ARTIFICIAL_DURATION)?;
        }
        let least_t2 = |c: f64| (needs.effective_duration + t1 - STRONG_TAIL / c).max(t1);
        let usual = || (given.t2.unwrap_or(least_t2(c)) + TAIL / c).max(5.0 * needs.longest_period).max(30.0).ceil();
        let wanted = duration.map_or(Ok(usual()), |duration| {
            positive("duration", wording::duration(), duration)
                .or_else(|error| if duration > ARTIFICIAL_DURATION { Ok(duration) } else { Err(error) })
        })?;
        if wanted > ARTIFICIAL_DURATION {
            return Err(Error::too_large("duration", wording::too_long(wanted, ARTIFICIAL_DURATION)));
        }
        let steps = (wanted / needs.dt).round();
        let duration = steps * needs.dt;

        let least = match given {
            EnvelopeOptions { t2: Some(t2), .. } => (t2 + 1.0).max(needs.effective_duration + 1.0),
            EnvelopeOptions { c, .. } => least_t2(c.unwrap_or(STEEPEST)) + TAIL / c.unwrap_or(STEEPEST),
        };
        if duration < least {
            return Err(Error::invalid("duration", wording::too_short(wanted, needs.effective_duration, least.ceil())));
        }
        let room = match given.t2 {
            Some(t2) => TAIL / (duration - t2),
            None => (TAIL - STRONG_TAIL) / (duration - needs.effective_duration - t1),
        };
        if given.c.is_none() && room > c {
            c = room;
            working.info(wording::steepened(tabulated.c, c));
        }
        let envelope = Envelope { t1, t2: given.t2.unwrap_or(duration - TAIL / c), c };

        let source = |given: Option<f64>, kept: bool| match given {
            Some(_) => crate::spectrum::wording::given(),
            None if kept => zhejiang::table("B.0.8"),
            None => wording::our_choice(),
        };
        working.take(Step::new(wording::duration_title(), zhejiang::clause("B.0.8"), "Td", duration).unit("s"));
        working.take(Step::new(wording::rise_title(needs.site.name()), source(given.t1, true), "t1", t1).unit("s"));
        working.take(
            Step::new(wording::decay_title(needs.site.name()), source(given.c, c == tabulated.c), "c", c).unit("1/s"),
        );
        let mut t2 = Step::new(wording::level_title(), source(given.t2, false), "t2", envelope.t2).unit("s");
        if given.t2.is_none() {
            t2 = t2.worked("Td − ln 100 / c", format!("{} − 4.6052 / {}", figure(duration), figure(c)));
            working.info(wording::stretched(tabulated.t2, envelope.t2));
        }
        working.take(t2);
        Ok(Self { envelope, duration, samples: steps as usize + 1 })
    }
}

/// Brings the first or last `length` seconds smoothly to zero; `distance` is from that end.
pub(super) fn taper(distance: f64, length: f64) -> f64 {
    (std::f64::consts::FRAC_PI_2 * (distance / length).min(1.0)).sin().powi(2)
}
