use crate::support::{all_near, near, refusal, says, seeded, warns};
use proptest::prelude::*;
use zhenpu::ErrorCode::{InvalidInput, OutOfScope, TooLarge};
use zhenpu::building::{MinimumShear, MinimumShearRequest, ShearAdjustment, ShearStorey, minimum_shear};
use zhenpu::codes::{Code, Group, Intensity, NearFault, SiteClass};

fn request(period: f64, rows: &[(f64, f64)]) -> MinimumShearRequest {
    let storeys = rows.iter().map(|&(weight, shear)| ShearStorey::new(weight, shear)).collect();
    MinimumShearRequest { storeys, ..MinimumShearRequest::new(Intensity::G010, SiteClass::II, period) }
}

fn check(request: MinimumShearRequest) -> MinimumShear {
    minimum_shear(&request).unwrap()
}

/// Both rows of a table, both boundaries, the line between them, and torsion.
fn check_cell(code: Code, acceleration: Intensity, site_class: SiteClass, short: f64, long: f64) {
    let lambda = |period, torsion| {
        check(MinimumShearRequest { code, acceleration, site_class, torsion, ..request(period, &[]) }).lambda
    };
    let between = |share: f64| short + (long - short) * share;
    let expected = [short, short, between(0.01), between(0.5), between(0.99), long, long];
    all_near([1.0, 3.5, 3.515, 4.25, 4.985, 5.0, 8.0].map(|period| lambda(period, false)), &expected, 1e-12);
    all_near([4.25, 8.0].map(|period| lambda(period, true)), &[short, short], 1e-12);
}

#[test]
fn gb50011_table_5_2_5_and_draft_4_2_4() {
    let table = [(0.008, 0.006), (0.016, 0.012), (0.024, 0.018), (0.032, 0.024), (0.048, 0.036), (0.064, 0.048)];
    for (intensity, (short, long)) in Intensity::ALL.into_iter().zip(table) {
        for (site, soft) in SiteClass::ALL.into_iter().zip([1.0, 1.0, 1.0, 1.05, 1.05]) {
            check_cell(Code::Gb50011, intensity, site, short, long);
            check_cell(Code::Gb50011Of2010, intensity, site, short, long);
            check_cell(Code::Gb55002Draft, intensity, site, soft * short, soft * 0.75 * short);
        }
    }
}

#[test]
fn zhejiang_table_4_3_4() {
    let firm = [(0.008, 0.006), (0.016, 0.012), (0.032, 0.024)];
    let rows = [
        firm,
        firm,
        firm,
        [(0.0085, 0.0065), (0.017, 0.013), (0.034, 0.026)],
        [(0.009, 0.007), (0.018, 0.014), (0.037, 0.028)],
    ];
    for (site, row) in SiteClass::ALL.into_iter().zip(rows) {
        for (intensity, (short, long)) in [Intensity::G005, Intensity::G010, Intensity::G020].into_iter().zip(row) {
            check_cell(Code::Zhejiang, intensity, site, short, long);
        }
    }
    refusal(
        minimum_shear(&MinimumShearRequest {
            code: Code::Zhejiang,
            acceleration: Intensity::G015,
            ..request(1.0, &[])
        }),
        OutOfScope,
        "acceleration",
    );
}

#[test]
fn limits_that_satwe_and_yjk_print() {
    near(check(request(4.1831, &[])).lambda, 0.0142, 0.004);
    near(check(MinimumShearRequest { alpha_max: Some(0.083), ..request(5.7407, &[]) }).lambda, 0.0125, 0.005);
}

#[test]
fn factors_raise_lambda_but_never_lower_it() {
    near(
        check(MinimumShearRequest { near_fault: Some(NearFault::Within5Km), ..request(1.0, &[]) }).lambda,
        0.024,
        1e-12,
    );
    near(check(MinimumShearRequest { alpha_max: Some(0.06), ..request(1.0, &[]) }).lambda, 0.016, 1e-12);
}

#[test]
fn a_storey_on_its_limit_passes_and_a_weak_one_needs_more() {
    let mut input = request(1.0, &[(700.0, 33.6), (700.0, 22.4), (700.0, 11.2)]);
    assert!(check(input.clone()).ok);
    input.storeys[1].weak = true;
    let result = check(input);
    assert_eq!(result.storeys.iter().map(|storey| storey.ok).collect::<Vec<_>>(), [true, false, true]);
    all_near(result.storeys.iter().map(|storey| storey.factor), &[1.0, 1.15, 1.0], 1e-12);
    assert_eq!((result.ok, result.shortfall), (false, 0.0));
}

/// The base ratio is 0.014 against 0.016, so Δλ is 0.002 and the base's factor 8/7.
const SHORT: [(f64, f64); 3] = [(1000.0, 42.0), (1000.0, 35.0), (1000.0, 21.0)];

fn adjusted(request: MinimumShearRequest) -> Vec<f64> {
    check(request).storeys.iter().map(|storey| storey.adjusted_shear).collect()
}

#[test]
fn adjustment_in_each_region_and_on_its_boundaries() {
    let (acceleration, velocity, displacement) = ([48.0, 40.0, 24.0], [48.0, 39.25, 23.5], [48.0, 39.0, 23.0]);
    for (period, expected) in [(0.4, acceleration), (0.401, velocity), (2.0, velocity), (2.001, displacement)] {
        all_near(
            adjusted(MinimumShearRequest { group: Some(Group::Second), ..request(period, &SHORT) }),
            &expected,
            1e-12,
        );
    }
    all_near(
        adjusted(MinimumShearRequest { adjustment: ShearAdjustment::Uniform, ..request(3.0, &SHORT) }),
        &acceleration,
        1e-12,
    );
    all_near(adjusted(MinimumShearRequest { tg: Some(0.7), ..request(3.0, &SHORT) }), &velocity, 1e-12);
    // 2 s is past 5·Tg for group 1 only.
    all_near(adjusted(request(2.0, &SHORT)), &velocity, 1e-12);
    assert!(says(&check(request(2.0, &SHORT)).notes, "largest over the three groups"));
}

#[test]
fn zhejiang_5_2_4() {
    let judge = |period: f64, shortfall: f64| {
        let shear = 1000.0 * check(request(period, &[])).lambda * (1.0 - shortfall);
        check(MinimumShearRequest { code: Code::Zhejiang, ..request(period, &[(1000.0, shear)]) })
    };
    for (period, allowed) in [(3.5, 0.15), (5.0, 0.15), (5.5, 0.175), (6.0, 0.20), (9.0, 0.20)] {
        assert_eq!(judge(period, allowed).adjustable, Some(true));
        let past = judge(period, allowed + 0.001);
        assert_eq!(past.adjustable, Some(false));
        assert!(warns(&past.notes, "too large for adjustment") && says(&past.notes, "Item 3"));
    }
    let silent = judge(3.49, 0.05);
    assert!(silent.adjustable.is_none() && warns(&silent.notes, "no allowance"));
}

#[test]
fn slips_that_look_like_a_margin_are_pointed_out() {
    assert!(warns(&check(request(1.0, &[(1000.0, 21.0), (1000.0, 42.0)])).notes, "upside down"));
    assert!(warns(&check(request(1.0, &[(100.0, 42.0), (100.0, 21.0)])).notes, "tonnes"));
    assert!(warns(
        &check(request(1.0, &[(4000.0, 90.0), (3000.0, 80.0), (2000.0, 60.0), (1000.0, 35.0)])).notes,
        "cumulative"
    ));
}

#[test]
fn refusals_name_their_field() {
    refusal(minimum_shear(&request(0.0, &[])), InvalidInput, "period");
    refusal(minimum_shear(&request(1.0, &[(1.0, 1.0), (-1.0, 1.0)])), InvalidInput, "storeys[1].weight");
    refusal(minimum_shear(&request(1.0, &[(1.0, f64::NAN)])), InvalidInput, "storeys[0].shear");
    assert_eq!(check(request(1.0, &[(1.0, 1.0); 500])).storeys.len(), 500);
    refusal(minimum_shear(&request(1.0, &[(1.0, 1.0); 501])), TooLarge, "storeys");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_storey_ends_below_its_limit_or_is_lowered(period in 0.1..8.0, rows in prop::collection::vec((100.0..5000.0, 1.0..500.0, any::<bool>()), 1..30)) {
        let storeys = rows.iter().map(|&(weight, shear, weak)| ShearStorey { weak, ..ShearStorey::new(weight, shear) }).collect();
        let result = check(MinimumShearRequest { storeys, ..request(period, &[]) });
        for (i, storey) in result.storeys.iter().enumerate() {
            let above: f64 = rows[i..].iter().map(|row| row.0).sum();
            let limit = result.lambda * if rows[i].2 { 1.15 } else { 1.0 };
            prop_assert!(storey.factor >= 1.0 && storey.factor * rows[i].1 >= limit * above * (1.0 - 1e-9));
        }
    }
}
