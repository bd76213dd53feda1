use crate::support::{near, plain_misfit, quake, reference, refusal, rest, site, warns};
use zhenpu::ErrorCode::InvalidInput;
use zhenpu::formats::{ReadOptions, read_motions};
use zhenpu::motion::{Motion, ResponseOptions, correlation, histories, response_spectrum};
use zhenpu::series::log_spaced;
use zhenpu::spectrum::TableSpectrum;
use zhenpu::synthesis::{MatchRequest, MatchedMotion, match_motion};
use zhenpu::{G, Series};

fn run(request: &MatchRequest) -> MatchedMotion {
    match_motion(request, &mut |_| Ok(())).unwrap()
}

fn check_match(record: Motion) {
    let result = run(&MatchRequest::new(site(), record.clone()));
    let motion = &result.matched.motion;
    assert_eq!((motion.dt, motion.acceleration.len()), (record.dt, record.acceleration.len()));
    assert!(result.matched.ok && plain_misfit(motion, &site().into(), 1.0, result.matched.fit.period_range) <= 0.033);
    near(motion.peak(), 0.7, 1e-12);
    let (velocity, displacement, _) = rest(motion);
    assert!(velocity < 1e-6 && displacement < 1e-3);
    assert!(correlation(&motion.acceleration, &record.acceleration) > 0.75);
    let (before, after) = (histories(&record).unwrap(), histories(motion).unwrap());
    assert!(
        before
            .arias_build_up
            .iter()
            .zip(after.arias_build_up.iter())
            .all(|(before, after)| (before - after).abs() < 0.2)
    );
}

#[test]
fn a_record_is_fitted_and_keeps_its_character() {
    check_match(quake(3, 0.01, 30.0));
}

#[test]
fn real_records_are_fitted_and_keep_their_character() {
    let Some(library) = reference("library") else { return };
    for name in ["RSN6_IMPVALL.I_I-ELC180.AT2", "RSN15_KERN_TAF021.AT2", "RSN143_TABAS_TAB-L1.AT2"] {
        check_match(
            read_motions(&std::fs::read(library.join(name)).unwrap(), &ReadOptions::default())
                .unwrap()
                .remove(0)
                .motion,
        );
    }
}

#[test]
fn a_record_matched_to_its_own_spectrum_comes_back_unchanged() {
    let record = quake(4, 0.01, 20.0);
    // A coarse table misses between its rows, and one that starts at 0 carries the peak.
    for (rows, from_zero) in [(1000, false), (400, true), (30, true)] {
        let periods = [vec![0.0; usize::from(from_zero)], log_spaced(0.04, 6.0, rows)].concat();
        let alpha = response_spectrum(&record, &periods, ResponseOptions::default())
            .unwrap()
            .iter()
            .map(|psa| psa / G)
            .collect();
        let result = run(&MatchRequest::new(
            TableSpectrum { periods: Series(periods), alpha, ..Default::default() },
            record.clone(),
        ));
        assert_eq!((&result.matched.motion, result.scale, result.matched.ok), (&record, 1.0, rows > 30));
    }
}

#[test]
fn a_brief_record_is_pointed_out_and_an_empty_one_refused() {
    assert!(warns(&run(&MatchRequest::new(site(), quake(5, 0.02, 12.0))).notes, "under the 15 s"));
    let silent = MatchRequest::new(site(), Motion::new(0.01, vec![0.0; 1000]).unwrap());
    refusal(match_motion(&silent, &mut |_| Ok(())), InvalidInput, "motion.acceleration");
}

#[test]
fn matching_does_not_mend_a_cut_a_short_record_or_a_weak_target() {
    let whole = quake(1, 0.02, 30.0);
    let loose = |motion| MatchRequest { tolerance: Some(0.15), ..MatchRequest::new(site(), motion) };
    let cut = run(&loose(Motion::new(0.02, whole.acceleration[..400].to_vec()).unwrap())).matched;
    assert!(!cut.ok && !crate::support::check(&cut.checks, "dies-away").ok);
    let brief = run(&MatchRequest { fundamental_period: Some(6.0), ..loose(whole.clone()) }).matched;
    assert!(!brief.ok && crate::support::check(&brief.checks, "effective-duration").limit == 30.0);

    let spectrum = zhenpu::spectrum::StandardSpectrum { alpha_max: Some(0.08), ..site() };
    let wish = zhenpu::synthesis::SynthesisRequest {
        dt: Some(0.02),
        tolerance: Some(0.15),
        ..zhenpu::synthesis::SynthesisRequest::new(spectrum.clone(), 1)
    };
    let made = zhenpu::synthesis::synthesize(&wish, &mut |_| Ok(())).unwrap();
    let matched = run(&MatchRequest { spectrum: spectrum.into(), ..loose(whole) }).matched;
    for verdict in [made.verdict, matched.verdict] {
        assert!(
            verdict.outcome == zhenpu::Outcome::Caution && crate::support::leaves_out(&verdict, "The target itself")
        );
    }
}
