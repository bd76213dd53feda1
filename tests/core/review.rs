use crate::support::*;
use serde_json::{Value, json};
use zhenpu::building::{StabilityRequest, Storey, check_stability};
use zhenpu::codes::zhejiang::regularity::{Grade::*, exceeds, grade};
use zhenpu::review::*;
use zhenpu::{ErrorCode, Result};

fn try_review(changes: Value) -> Result<Regularity> {
    check_regularity(&request(merged(json!({ "acceleration": 0.1, "system": "frame-wall", "height": 100 }), changes)))
}

fn review(changes: Value) -> Regularity {
    try_review(changes).unwrap()
}

fn items(result: &Regularity) -> Vec<Irregularity> {
    result.findings.iter().map(|finding| finding.item).collect()
}

fn limits(code: &str, accelerations: &[f64], table: &str) {
    for row in table.split(';') {
        let mut cells = row.split_whitespace();
        let system = cells.next().unwrap();
        let limit = |&acceleration: &f64| {
            try_review(json!({ "code": code, "system": system, "acceleration": acceleration }))
                .map_or("-".into(), |result| result.height_limit.to_string())
        };
        assert_eq!(accelerations.iter().map(limit).collect::<Vec<String>>(), cells.collect::<Vec<_>>(), "{system}");
    }
}

#[test]
fn zhejiang_table_3_2_2() {
    let table = "frame 60 50 40; frame-wall 130 120 100; wall 140 120 100; transferred-wall 120 100 80; frame-core 150 130 100;
        tube-in-tube 180 150 120; slab-column-wall 80 70 55; short-limb-wall 120 100 80; split-frame 50 40 -; split-wall 120 80 60;
        split-frame-wall 120 80 60; steel-frame-core 200 160 120; composite-frame-core 220 190 150; steel-tube-core 260 210 160;
        composite-tube-core 280 230 170; braced-concrete-frame 90 80 70; steel-frame 110 110 90; steel-concentric-braces 220 220 180;
        steel-eccentric-braces 240 240 200; steel-tube 300 300 260; slab-column-frame - - -";
    limits("zhejiang", &[0.05, 0.1, 0.2], table);
    refusal(try_review(json!({ "acceleration": 0.15 })), ErrorCode::OutOfScope, "acceleration");
}

#[test]
fn draft_table_5_2_2() {
    let table = "frame 60 50 50 40 35 24; frame-wall 130 120 120 100 80 50; wall 140 120 120 100 80 60; transferred-wall 120 100 100 80 50 -;
        frame-core 150 130 130 100 90 70; tube-in-tube 180 150 150 120 100 80; slab-column-wall 80 70 70 55 40 -;
        slab-column-braces 60 50 50 40 - -; slab-column-frame 22 18 18 15 - -; steel-frame - - - - - -";
    limits("gb55002-draft", &[0.05, 0.1, 0.15, 0.2, 0.3, 0.4], table);
    let result = review(
        json!({ "code": "gb55002-draft", "measures": { "displacementRatio": 1.61, "lengthRatio": 7, "widthRatio": 0.7 } }),
    );
    assert_eq!((result.counts, result.grade, result.height_limit), ([2, 0, 0], None, 120.0));
    assert!(!check(&result.checks, "displacement-ratio").ok);
}

#[test]
fn the_height_limit_has_its_reductions() {
    let limit = |changes| review(changes).height_limit;
    all_near(
        [0.5, 0.65, 0.8, 0.9].map(|share| limit(json!({ "acceleration": 0.05, "frameMomentShare": share }))),
        &[130.0, 95.0, 60.0, 60.0],
        1e-12,
    );
    assert_eq!(
        [0.5, 0.49].map(|share| limit(json!({ "system": "tube-in-tube", "frameMomentShare": share }))),
        [150.0, 130.0]
    );
    assert_eq!(
        [json!(["torsion"]), json!(["torsion", "setback"])]
            .map(|items| limit(json!({ "system": "transferred-wall", "irregularities": items }))),
        [100.0, 90.0]
    );
    assert_eq!(limit(json!({ "category": "special" })), 100.0);
    assert_eq!(
        [json!(["torsion", "slab"]), json!(["torsion", "strength"])]
            .map(|items| limit(json!({ "irregularities": items }))),
        [120.0, 108.0]
    );
    assert_eq!([120.0, 120.01].map(|height| review(json!({ "height": height })).grade), [None, Some(I)]);
    assert!(warns(&review(json!({ "system": "frame" })).notes, "5.2.8"));
}

#[test]
fn each_measure_is_judged_just_past_its_limit() {
    use Irregularity::*;
    for (measure, limit, past, item) in [
        ("displacementRatio", 1.2, 1.21, Torsion),
        ("eccentricityRatio", 0.15, 0.16, Eccentricity),
        ("reentrantRatio", 0.3, 0.31, Reentrant),
        ("wingRatio", 2.0, 2.1, Reentrant),
        ("lengthRatio", 6.0, 6.1, LongPlan),
        ("slabWidthRatio", 0.5, 0.49, Slab),
        ("openingRatio", 0.3, 0.31, Slab),
        ("widthRatio", 0.75, 0.74, Setback),
        ("widthRatio", 1.1, 1.11, Setback),
        ("periodRatio", 0.9, 0.91, WeakTorsion),
        ("towerOffset", 0.2, 0.21, TowerOffset),
    ] {
        assert_eq!(
            [limit, past].map(|value| items(&review(json!({ "measures": { measure: value } })))),
            [vec![], vec![item]],
            "{measure}"
        );
    }
    for (acceleration, highest) in [(0.05, 7), (0.1, 5), (0.2, 3)] {
        let counts =
            |storey| review(json!({ "acceleration": acceleration, "measures": { "transferStorey": storey } })).counts;
        assert_eq!([counts(highest), counts(highest + 1)], [[1, 0, 0], [1, 0, 1]]);
    }
    let tall = review(json!({ "height": 144, "period": 4.81, "measures": { "periodRatio": 0.86 } }));
    assert!(
        items(&tall) == [WeakTorsion] && !check(&tall.checks, "period-ratio").ok && !check(&tall.checks, "period").ok
    );
    near(check(&tall.checks, "period").limit, 4.8, 1e-12);
}

#[test]
fn nothing_is_counted_twice() {
    let counts = |items: &[&str]| review(json!({ "irregularities": items })).counts;
    assert_eq!(
        counts(&[
            "torsion",
            "eccentricity",
            "reentrant",
            "combined-plan",
            "long-plan",
            "stiffness",
            "setback",
            "torsion"
        ]),
        [3, 0, 0]
    );
    assert_eq!(counts(&["torsion", "eccentricity", "large-torsion"]), [0, 1, 0]);
    assert_eq!(counts(&["stiffness", "setback", "soft-storey"]), [1, 1, 0]);
    assert_eq!(counts(&["stiffness", "setback", "soft-storey", "tower-offset"]), [0, 2, 0]);
    let complex =
        review(json!({ "system": "transferred-wall", "complexities": ["strengthened-storey", "several-towers"] }));
    assert_eq!((complex.counts, complex.complexity_count), ([2, 0, 1], 3));
}

#[test]
fn clause_3_3_1_and_table_3_1_3() {
    assert_eq!(
        [[2, 0, 0], [0, 1, 0], [3, 0, 0], [0, 2, 0], [1, 1, 0], [0, 0, 1]].map(exceeds),
        [false, false, true, true, true, true]
    );
    assert_eq!([[6, 0, 0], [0, 2, 0], [3, 1, 0], [1, 2, 0]].map(grade), [I; 4]);
    assert_eq!(
        [[7, 0, 0], [0, 3, 0], [4, 1, 0], [7, 1, 0], [2, 2, 0], [4, 2, 0], [2, 3, 0], [0, 0, 1], [2, 0, 1]].map(grade),
        [II; 9]
    );
    assert_eq!([[0, 4, 0], [0, 0, 2], [5, 2, 0], [3, 3, 0], [3, 0, 1], [0, 1, 1], [1, 1, 1]].map(grade), [III; 7]);
}

#[test]
fn stiffness_and_strength_come_from_the_storeys() {
    let soft = |system, rows: &[(f64, f64)]| {
        let storeys: Vec<Storey> =
            rows.iter().map(|&(height, stiffness)| Storey::new(1.0, height, stiffness)).collect();
        review(json!({ "system": system, "storeys": storeys }))
            .storeys
            .iter()
            .map(|storey| storey.soft)
            .collect::<Vec<bool>>()
    };
    assert_eq!([70.0, 69.0].map(|own| soft("frame", &[(3.0, own), (3.0, 100.0)])[0]), [false, true]);
    assert_eq!(
        [80.0, 79.0].map(|own| soft("frame", &[(3.0, own), (3.0, 100.0), (3.0, 100.0), (3.0, 100.0)])[0]),
        [false, true]
    );
    assert_eq!(soft("wall", &[(3.0, 135.0), (3.0, 90.0), (3.0, 100.0)]), [false, false]);
    assert_eq!(soft("wall", &[(3.0, 133.0), (3.0, 89.0), (3.0, 100.0)]), [true, true]);
    assert_eq!([55.0, 54.0].map(|own| soft("wall", &[(3.0, 999.0), (6.0, own), (3.0, 100.0)])[1]), [false, true]);
    let storey = |stiffness_y, strength| Storey {
        stiffness_y: Some(stiffness_y),
        strength: Some(strength),
        ..Storey::new(1.0, 3.0, 100.0)
    };
    let counts = |lower| review(json!({ "system": "frame", "storeys": [lower, storey(100.0, 100.0)] })).counts;
    assert_eq!([counts(storey(50.0, 80.0)), counts(storey(49.0, 79.0))], [[1, 0, 0], [1, 1, 0]]);
}

fn objective(changes: Value) -> Performance {
    performance_objective(&request(merged(
        json!({ "acceleration": 0.1, "system": "frame-wall", "height": 100, "heightLimit": 120 }),
        changes,
    )))
    .unwrap()
}

#[test]
fn the_lowest_objective_follows_6_2_4_to_6_2_6() {
    use Objective::*;
    assert_eq!(
        [179.0, 180.0, 239.0, 240.0].map(|height| objective(json!({ "height": height })).lowest),
        [D, DPlus, DPlus, C]
    );
    for (changes, lowest) in [
        (json!({ "irregularCount": 4, "complexityCount": 2 }), D),
        (json!({ "irregularCount": 5 }), DPlus),
        (json!({ "farBeyond": true }), DPlus),
        (json!({ "acceleration": 0.05 }), DPlus),
        (json!({ "complexityCount": 3 }), C),
        (json!({ "singleSpanFrame": true }), C),
        (json!({ "staysInUse": true, "singleSpanFrame": true }), CPlus),
    ] {
        assert_eq!(objective(changes).lowest, lowest);
    }
    assert!(!objective(json!({ "staysInUse": true, "objective": "C" })).ok);
}

#[test]
fn tables_6_2_2_and_6_4_1_and_the_drift_of_each_level() {
    let levels = |name| {
        objective(json!({ "objective": name })).levels.iter().map(|own| own.level.to_string()).collect::<String>()
    };
    assert_eq!(["A", "B", "C+", "C", "D+", "D"].map(levels), ["112", "123", "124", "134", "135", "145"]);
    let inverses = |changes| objective(changes).drift_limits.into_iter().map(|limit| 1.0 / limit);
    all_near(inverses(json!({})), &[800.0, 800.0 / 1.5, 400.0, 200.0, 100.0], 1e-12);
    all_near(
        ["frame", "slab-column-wall", "wall"].map(|system| inverses(json!({ "system": system })).next_back().unwrap()),
        &[50.0, 100.0, 120.0],
        1e-12,
    );
    all_near(inverses(json!({ "system": "wall", "height": 250 })), &[500.0, 500.0 / 1.5, 250.0, 125.0, 120.0], 1e-12);
}

#[test]
fn stiffness_over_weight_has_its_closed_forms() {
    let cantilever = vec![Storey { flexural_stiffness: Some(4e7), ..Storey::new(1000.0, 3.0, 1e15) }; 10];
    let request = StabilityRequest { storeys: cantilever, gravity_factor: 1.5, frame: false, even_load: true };
    let even = check_stability(&request).unwrap();
    all_near(
        [step(&even.steps, "EJd"), even.checks[0].value, even.checks[0].limit],
        &[4e7, 4e7 / 900.0 / 15_000.0, 1.4],
        1e-6,
    );
    near(
        check_stability(&StabilityRequest { even_load: false, ..request.clone() }).unwrap().checks[0].limit,
        1.4 * 3.0 * 0.385,
        1e-12,
    );
    let frame = |stiffness| {
        check_stability(&StabilityRequest { storeys: block(4, stiffness), frame: true, ..request.clone() }).unwrap().ok
    };
    assert_eq!([frame(20_001.0), frame(19_999.0)], [true, false]);
}

#[test]
fn two_programs_agree_within_6_3_2() {
    let limits = [
        ("mass", 5),
        ("firstPeriod", 5),
        ("secondPeriod", 5),
        ("torsionPeriod", 10),
        ("shearX", 10),
        ("shearY", 10),
        ("momentX", 15),
        ("momentY", 15),
    ];
    let base = Value::Object(limits.iter().map(|(name, _)| (name.to_string(), json!(100))).collect());
    let ok = |changes| {
        compare_analyses(&request(json!({ "first": merged(base.clone(), changes), "second": base }))).unwrap().ok
    };
    for (name, limit) in limits {
        assert_eq!(
            [0.0, 0.1].map(|more| ok(json!({ name: 100.0 + f64::from(limit) + more }))),
            [Some(true), Some(false)],
            "{name}"
        );
    }
    assert_eq!(ok(json!({ "torsionPeriod": null })), None);
}
