use crate::support::{all_near, near, plain_misfit, refusal, rest, says, site, warns};
use zhenpu::ErrorCode::{InvalidInput, OutOfScope, TooLarge};
use zhenpu::codes::{Code, Direction, Group, Level, SiteClass};
use zhenpu::motion::{Motion, correlation};
use zhenpu::spectrum::{DesignSpectrum, StandardSpectrum, TableSpectrum};
use zhenpu::synthesis::{
    EnvelopeOptions, FittedMotion, Synthesis, SynthesisMethod, SynthesisRequest, draft_batch_member, finish_batch,
    synthesize, synthesize_batch,
};
use zhenpu::{G, Result, Series};

/// At 0.02 s, which is quick.
fn request(spectrum: impl Into<DesignSpectrum>) -> SynthesisRequest {
    SynthesisRequest { dt: Some(0.02), ..SynthesisRequest::new(spectrum, 7) }
}

fn run(request: &SynthesisRequest) -> Result<Synthesis> {
    synthesize(request, &mut |_| Ok(()))
}

/// Every criterion, measured apart from the product.
#[track_caller]
fn judge(fitted: &FittedMotion, spectrum: impl Into<DesignSpectrum>, share: f64, limit: f64, effective_duration: f64) {
    let (motion, spectrum) = (&fitted.motion, spectrum.into());
    let (resolved, range) = (spectrum.resolve().unwrap(), fitted.fit.period_range);
    let misfit = plain_misfit(motion, &spectrum, share, range);
    assert!(
        misfit <= limit && misfit <= fitted.fit.max_error + 0.006,
        "{misfit} against {} reported",
        fitted.fit.max_error
    );
    if let Some(peak) = resolved.parameters.peak_acceleration {
        near(motion.peak(), share * peak, 1e-12);
    }
    let (velocity, displacement, top) = rest(motion);
    let sd = share * G * resolved.alpha(range.1).unwrap() * (range.1 / std::f64::consts::TAU).powi(2);
    assert!(velocity < 1e-6 && displacement < 1e-3 && top <= 1.1 * sd && motion.acceleration[0].abs() < 1e-9);
    assert!(motion.effective_duration() >= effective_duration && fitted.ok);
    assert!(
        motion
            .acceleration
            .iter()
            .rev()
            .take((1.0 / motion.dt) as usize)
            .all(|sample| sample.abs() <= 0.05 * motion.peak())
    );
}

#[test]
fn every_site_class_meets_every_criterion() {
    for (i, site_class) in SiteClass::ALL.into_iter().enumerate() {
        let spectrum = StandardSpectrum { site_class, group: Group::ALL[i % 3], level: Level::ALL[i % 3], ..site() };
        let dt = [0.01, 0.02, 0.005, 0.02, 0.01][i];
        let result = run(&SynthesisRequest { dt: Some(dt), ..request(spectrum.clone()) }).unwrap();
        assert_eq!(result.components[0].fit.period_range, (f64::max(0.04, 4.0 * dt), 6.0));
        near(result.components[0].motion.duration(), 30.0, 1e-12);
        judge(&result.components[0], spectrum, 1.0, 0.03, 15.0);
    }
}

#[test]
fn other_damping_ratios_alone_and_at_once() {
    let damped = |damping| StandardSpectrum { damping: Some(damping), ..site() };
    // At 0.5 % the peak once came out as a lone spike.
    for (damping, limit) in [(0.005, 0.09), (0.02, 0.05), (0.2, 0.03)] {
        judge(&run(&request(damped(damping))).unwrap().components[0], damped(damping), 1.0, limit, 15.0);
    }
    let result = run(&SynthesisRequest { dampings: vec![0.02, 0.05, 0.1], ..request(site()) }).unwrap();
    assert!(result.ok && says(&result.notes, "pulse"));
    for damping in [0.02, 0.05, 0.1] {
        assert!(plain_misfit(&result.components[0].motion, &damped(damping).into(), 1.0, (0.08, 6.0)) <= 0.1);
    }
}

#[test]
fn three_components_have_their_own_targets_and_no_correlation() {
    let result = run(&SynthesisRequest { components: Some(3), ..request(site()) }).unwrap();
    let [x, y, z] = &result.components[..] else { panic!("not three components") };
    judge(x, site(), 1.0, 0.03, 15.0);
    judge(y, site(), 0.85, 0.03, 15.0);
    judge(z, StandardSpectrum { direction: Direction::Vertical, ..site() }, 1.0, 0.03, 15.0);
    all_near([x, y, z].map(|fitted| fitted.motion.peak()), &[0.7, 0.595, 0.455], 1e-12);
    for (a, b) in [(x, y), (x, z), (y, z)] {
        assert!(correlation(&a.motion.acceleration, &b.motion.acceleration).abs() < 0.01);
    }
}

#[test]
fn a_tall_building_gets_a_longer_motion_and_range() {
    let spectrum = StandardSpectrum { code: Code::Zhejiang, site_class: SiteClass::IV, ..site() };
    let result = run(&SynthesisRequest { fundamental_period: Some(8.0), ..request(spectrum.clone()) }).unwrap();
    assert_eq!(result.components[0].fit.period_range.1, 10.0);
    judge(&result.components[0], spectrum, 1.0, 0.03, 40.0);
}

#[test]
fn a_short_duration_steepens_the_tail_and_a_given_envelope_is_kept() {
    let soft = StandardSpectrum { site_class: SiteClass::IV, ..site() };
    let short = run(&SynthesisRequest { duration: Some(20.0), ..request(soft.clone()) }).unwrap();
    judge(&short.components[0], soft, 1.0, 0.03, 15.0);
    assert!(
        short.components[0].motion.acceleration.len() == 1001 && says(&short.notes, "instead of table B.0.8's 0.3")
    );
    // Table B.0.8's own values for site II.
    let envelope = EnvelopeOptions { t1: Some(0.8), t2: Some(7.0), c: Some(0.7) };
    let brief = run(&SynthesisRequest { envelope, ..request(site()) }).unwrap();
    assert!(!brief.ok && brief.envelope.t2 == 7.0 && warns(&brief.notes, "Effective duration"));
}

#[test]
fn a_users_table_is_a_target_with_or_without_a_peak() {
    for first in [0.0, 0.05] {
        let periods = Series(vec![first, 0.15, 0.5, 0.8, 1.2, 2.0, 4.0]);
        let table =
            TableSpectrum { periods, alpha: Series(vec![0.2, 0.5, 0.5, 0.33, 0.22, 0.13, 0.05]), ..Default::default() };
        let result = run(&request(table.clone())).unwrap();
        assert_eq!((result.components[0].fit.period_range.1, warns(&result.notes, "left free")), (4.0, first > 0.0));
        judge(&result.components[0], table, 1.0, 0.03, 15.0);
    }
}

#[test]
fn the_seed_alone_fixes_the_motion_and_progress_never_falls() {
    let mut reports = Vec::new();
    let watched = synthesize(&request(site()), &mut |progress| {
        reports.push((progress.fraction, progress.misfit));
        Ok(())
    });
    assert_eq!(watched, run(&request(site())));
    assert!(reports.windows(2).all(|pair| pair[0].0 <= pair[1].0) && reports[0].1 > 5.0 * reports[reports.len() - 1].1);
    let other = run(&SynthesisRequest { seed: Some(8), ..request(site()) }).unwrap();
    assert!(
        correlation(&watched.unwrap().components[0].motion.acceleration, &other.components[0].motion.acceleration)
            .abs()
            < 0.5
    );
}

#[test]
fn a_missed_tolerance_is_reported_with_the_best_motion() {
    let result = run(&SynthesisRequest { tolerance: Some(0.0005), ..request(site()) }).unwrap();
    assert!(!result.ok && result.components[0].fit.max_error < 0.02 && warns(&result.notes, "misses its tolerance"));
}

#[test]
fn the_guidelines_procedure_reports_its_honest_misfit_and_drift() {
    let result = run(&SynthesisRequest { method: SynthesisMethod::Guideline, ..request(site()) }).unwrap();
    let fitted = &result.components[0];
    let misfit = plain_misfit(&fitted.motion, &site().into(), 1.0, fitted.fit.period_range);
    assert!((0.08..0.4).contains(&misfit) && fitted.fit.mean_error < 0.07);
    near(fitted.fit.max_error, misfit, 0.15);
    near(fitted.motion.peak(), 0.7, 1e-12);
    assert!(!result.ok && rest(&fitted.motion).1 > 0.005 && warns(&result.notes, "End displacement"));
}

fn largest_correlation(motions: &[&Motion]) -> f64 {
    let pairs = (0..motions.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.map(|(i, j)| correlation(&motions[i].acceleration, &motions[j].acceleration).abs()).fold(0.0, f64::max)
}

#[test]
fn a_batch_is_uncorrelated_and_the_same_when_shared_out() {
    // Soft soil has the fewest independent cycles.
    let soft = StandardSpectrum { site_class: SiteClass::IV, group: Group::Third, ..site() };
    let request = SynthesisRequest { components: Some(2), ..request(soft.clone()) };
    let batch = synthesize_batch(&request, 3, &mut |_| Ok(())).unwrap();
    let motions: Vec<&Motion> =
        batch.members.iter().flat_map(|member| &member.components).map(|fitted| &fitted.motion).collect();
    assert!(batch.ok && motions.len() == 6 && largest_correlation(&motions) <= 0.05);
    judge(&batch.members[2].components[1], soft, 0.85, 0.03, 15.0);
    let mut members: Vec<_> =
        (0..3).rev().map(|index| draft_batch_member(&request, 3, index, &mut |_| Ok(())).unwrap()).collect();
    members.reverse();
    assert_eq!(finish_batch(&request, members, &mut |_| Ok(())), Ok(batch));
}

#[test]
fn finishing_a_batch_removes_the_correlation_that_is_left() {
    // Members of different batches know nothing of each other, and the last two are even the same.
    let draft = |seed| {
        draft_batch_member(&SynthesisRequest { seed: Some(seed), ..request(site()) }, 1, 0, &mut |_| Ok(())).unwrap()
    };
    let batch = finish_batch(&request(site()), [1, 2, 3, 4, 4].map(draft).into(), &mut |_| Ok(())).unwrap();
    assert!(
        batch.ok
            && largest_correlation(
                &batch.members.iter().map(|member| &member.components[0].motion).collect::<Vec<_>>()
            ) <= 0.05
    );
}

#[test]
fn impossible_requests_say_what_to_change() {
    let base = || request(site());
    let peaked = |peak| request(StandardSpectrum { peak_acceleration: Some(peak), ..site() });
    let cases = [
        (SynthesisRequest { period_range: Some((0.04, 6.0)), ..base() }, InvalidInput, "dt", "step of 0.01 s or less"),
        (
            SynthesisRequest { duration: Some(24.0), fundamental_period: Some(5.0), ..base() },
            InvalidInput,
            "duration",
            "at least 29 s",
        ),
        (SynthesisRequest { fundamental_period: Some(7.0), ..base() }, OutOfScope, "fundamentalPeriod", "beyond6s"),
        (peaked(3.0), InvalidInput, "spectrum.peakAcceleration", "Lower the peak"),
        (peaked(0.07), InvalidInput, "spectrum.peakAcceleration", "Raise the peak"),
        (SynthesisRequest { dt: Some(0.021), ..base() }, TooLarge, "dt", "0.002 to 0.02"),
        (SynthesisRequest { dt: Some(0.0019), ..base() }, TooLarge, "dt", "0.002 to 0.02"),
        (SynthesisRequest { duration: Some(300.1), ..base() }, TooLarge, "duration", "300 s"),
        (SynthesisRequest { tolerance: Some(3.0), ..base() }, InvalidInput, "tolerance", "0.03 for 3 %"),
        (SynthesisRequest { components: Some(4), ..base() }, InvalidInput, "components", "1, 2 or 3"),
        (SynthesisRequest { dampings: vec![2.0, 5.0], ..base() }, InvalidInput, "dampings", "fraction"),
    ];
    for (request, code, field, way_out) in cases {
        let message = refusal(run(&request), code, field);
        assert!(message.contains(way_out), "{message}");
    }
    refusal(synthesize_batch(&base(), 31, &mut |_| Ok(())), TooLarge, "count");
    assert!(warns(&run(&peaked(0.35)).unwrap().notes, "sits badly"));
}
