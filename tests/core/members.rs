use crate::support::*;
use serde_json::json;
use zhenpu::ErrorCode;
use zhenpu::building::*;

#[test]
fn table_5_1_3() {
    let kinds = [
        "snow",
        "roof-dust",
        "roof-live",
        "actual-live",
        "archive-live",
        "floor-live",
        "hard-hook-crane",
        "soft-hook-crane",
    ];
    let values = kinds.map(|kind| {
        gravity_load(&request(json!({ "dead": 100, "loads": [{ "kind": kind, "value": 10 }] }))).unwrap().value
    });
    assert_eq!(values, [105.0, 105.0, 100.0, 110.0, 108.0, 105.0, 103.0, 100.0]);
}

#[test]
fn table_5_3_2_and_clause_5_3_3() {
    let action = |member, acceleration, site| {
        vertical_action(&request(
            json!({ "member": member, "acceleration": acceleration, "siteClass": site, "weight": 100 }),
        ))
    };
    for (member, acceleration, row) in [
        ("steel-roof", 0.2, [0.0, 0.0, 8.0, 10.0, 10.0]),
        ("steel-roof", 0.3, [10.0, 10.0, 12.0, 15.0, 15.0]),
        ("steel-roof", 0.4, [15.0, 15.0, 15.0, 20.0, 20.0]),
        ("concrete-roof", 0.2, [10.0, 10.0, 13.0, 13.0, 13.0]),
        ("concrete-roof", 0.3, [15.0, 15.0, 19.0, 19.0, 19.0]),
        ("concrete-roof", 0.4, [20.0, 20.0, 25.0, 25.0, 25.0]),
        ("cantilever", 0.2, [10.0; 5]),
        ("cantilever", 0.3, [15.0; 5]),
        ("cantilever", 0.4, [20.0; 5]),
    ] {
        all_near(
            ["I0", "I1", "II", "III", "IV"].map(|site| action(member, acceleration, site).unwrap().value),
            &row,
            1e-12,
        );
    }
    refusal(action("cantilever", 0.15, "II"), ErrorCode::OutOfScope, "acceleration");
}

#[test]
fn a_shear_is_shared_by_the_kind_of_floor() {
    let shears = |floor, position| {
        let members = json!([{ "stiffness": 3, "weight": 1, "position": position }, { "stiffness": 1, "weight": 1 }]);
        let result = distribute_shear(&request(json!({ "shear": 100, "floor": floor, "members": members }))).unwrap();
        result.members.into_iter().map(|member| member.shear)
    };
    all_near(shears("rigid", "inside"), &[75.0, 25.0], 1e-12);
    all_near(shears("flexible", "short-edge"), &[57.5, 50.0], 1e-12);
    all_near(shears("semi-rigid", "long-edge"), &[62.5 * 1.05, 37.5], 1e-12);
    refusal(
        distribute_shear(&request(json!({ "shear": 1, "members": [{ "weight": 1 }] }))),
        ErrorCode::InvalidInput,
        "members[0].stiffness",
    );
}

#[test]
fn each_edition_has_its_partial_factors() {
    let extremes = |code| {
        let effects =
            json!({ "code": code, "section": "column", "gravity": 100, "horizontal": 50, "vertical": 10, "wind": 20 });
        check_section(&request(effects)).unwrap().combinations.into_iter().flat_map(|case| [case.max, case.min])
    };
    all_near(extremes("gb50011-2010"), &[190.6, 29.4, 138.6, 81.4, 195.6, 24.4, 163.6, 56.4], 1e-12);
    all_near(extremes("gb50011"), &[206.0, 24.0, 150.0, 80.0, 211.0, 19.0, 175.0, 55.0], 1e-12);
}

#[test]
fn table_5_4_2() {
    let section = |kind, resistance| {
        check_section(&request(json!({ "section": kind, "gravity": -100, "vertical": 1, "resistance": resistance })))
    };
    for (kind, gamma) in [
        ("steel-strength", 0.75),
        ("steel-stability", 0.8),
        ("confined-masonry", 0.9),
        ("masonry", 1.0),
        ("beam-bending", 0.75),
        ("light-column", 0.75),
        ("column", 0.8),
        ("wall", 0.85),
        ("concrete-shear", 0.85),
    ] {
        let cases = section(kind, 1.0).unwrap().combinations;
        assert_eq!([cases[0].gamma_re, cases[1].gamma_re], [gamma, 1.0]);
    }
    assert_eq!([131.4, 131.3].map(|resistance| section("wall", resistance).unwrap().ok), [Some(true), Some(false)]);
}

#[test]
fn draft_tables_4_4_1_and_4_4_2() {
    let draft = |kind, earth| {
        let effects = json!({ "code": "gb55002-draft", "section": kind, "gravity": 100, "horizontal": 50, "vertical": 10, "earth": earth });
        check_section(&request(effects)).unwrap().combinations
    };
    all_near(draft("column", 0).iter().map(|case| case.max), &[200.0, 144.0, 206.0, 174.0], 1e-12);
    all_near([20, -20].map(|earth| draft("column", earth)[0].max), &[226.0, 180.0], 1e-12);
    assert_eq!(draft("column", 0).iter().map(|case| case.gamma_re).collect::<Vec<_>>(), [0.8, 1.0, 0.8, 1.0]);
    let kinds = ["self-bearing-masonry", "timber-member", "timber-wall", "timber-connection"];
    assert_eq!(kinds.map(|kind| draft(kind, 0)[0].gamma_re), [0.75, 0.9, 0.8, 0.85]);
}
