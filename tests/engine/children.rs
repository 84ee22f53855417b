//! A comparison in a child's lines, weeks and years.

use crate::support::{album, assert_close, read};
use bcm_lab::experiment::{Comparison, DAY};
use bcm_lab::study::comparison::{ComparisonResult, Outline};
use bcm_lab::study::{Facts, Ledger, Question, SimpleCurve, answer, reopen, trials};
use serde_json::{Value, json};
use std::iter;

fn document(child: Value, weeks: u32, regimens: Value) -> Value {
    json!({ "kind": "comparison", "child": child, "weeks": weeks, "follow_up_weeks": 0, "regimens": regimens })
}

fn compare(document: &Value) -> ComparisonResult {
    match answer(document, Question::Courses, &album()).unwrap() {
        Facts::Comparison(result) => *result,
        other => panic!("not a comparison: {other:?}"),
    }
}

fn gains(result: &ComparisonResult) -> Vec<f64> {
    result.regimens.iter().map(|regimen| regimen.lines_gained.unwrap().mean).collect()
}

fn patch(adherence: f64) -> Value {
    json!({ "type": "patch", "hours_per_day": 4, "adherence": adherence })
}

#[test]
fn an_older_child_gains_less() {
    let [at_4, at_9, at_17] = [4, 9, 17]
        .map(|age| gains(&compare(&document(json!({ "age": age }), 12, json!([patch(0.55)]))))[0]);
    assert!(at_4 > at_9 && at_9 > at_17, "{at_4}, {at_9}, {at_17}");
}

#[test]
fn a_patch_that_is_never_worn_is_glasses_and_more_wear_gains_more() {
    let result = compare(&document(
        json!({}),
        5,
        json!([{ "type": "glasses" }, patch(0.0), patch(0.3), patch(1.0)]),
    ));
    assert_eq!(result.courses[0], result.courses[1]);
    assert!(gains(&result)[1..].is_sorted_by(|less, more| less < more), "{:?}", gains(&result));
    // Four hours a day for five weeks.
    assert_close(&[*result.courses[3][0].hours.last().unwrap()], &[140.0], 1.0);
    assert_eq!(json!(reopen(&json!(result)).unwrap().courses), json!(result));
}

#[test]
fn every_cause_gives_a_left_eye_amblyopia_that_a_patch_closes_within_the_gap() {
    for cause in ["anisometropic", "strabismic", "both"] {
        for (gap, glasses_weeks, seed) in [(1.0, 52, 11), (10.0, 0, 21)] {
            let mut document = document(
                json!({ "age": 3, "gap": gap, "glasses_weeks": glasses_weeks }),
                4,
                json!([patch(1.0)]),
            );
            (document["cause"], document["seed"]) = (cause.into(), seed.into());
            let result = compare(&document);
            let (starts, gain) = (&result.outcomes[0].odi_start, gains(&result)[0]);
            assert!(starts.iter().all(|&odi| odi > 0.15), "{cause}, {gap}: {starts:?}");
            assert!(gain > 0.1 * gap && gain < gap, "{cause}, {gap}: {gain}");
            assert_eq!(result.regimens[0].curve.lines.as_ref().unwrap()[0].mean, 0.0);
        }
    }
}

#[test]
fn gains_stop_at_equal_eyes_and_going_on_is_reported() {
    let full_time =
        |stops: bool| json!({ "type": "patch", "hours_per_day": 24, "stop_at_balance": stops });
    let result = compare(&document(
        json!({ "glasses_weeks": 0 }),
        12,
        json!([full_time(false), full_time(true)]),
    ));
    let (child, [kept_up, stopped]) =
        (result.comparison.child.unwrap(), [0, 1].map(|row| &result.regimens[row]));
    assert_close(&gains(&result)[..1], &[child.gap * child.model.closable], 1e-9);
    assert!(kept_up.overshoot_day.unwrap().always() && kept_up.reverse_day.always());
    assert!(stopped.stop_day.when.unwrap().latest < 84.0 && !stopped.reverse_day.ever());
    assert_eq!(kept_up.curve.day, stopped.curve.day);
}

#[test]
fn nothing_is_ranked_on_less_than_the_models_error() {
    let ranked = |error: f64| {
        let child = json!({ "model": { "error": error } });
        let result = compare(&document(child, 4, json!([{ "type": "glasses" }, patch(1.0)])));
        let lines = result.regimens[0].lines_gained.unwrap();
        assert_close(&[lines.mean - lines.low], &[error], 1e-9);
        result.findings.unwrap().lines.unwrap().winner
    };
    assert_eq!([0.1, 3.0].map(ranked), [Some(1), None]);
}

#[test]
fn wear_is_pooled_as_a_share_of_waking_time() {
    let regimens = json!([patch(0.5), { "type": "atropine", "days_per_week": 2 }, { "type": "dichoptic", "days_per_week": 6 }]);
    let outline = Outline::of(Comparison::read(&document(json!({}), 24, regimens)).unwrap());
    let schedules = outline
        .regimens
        .iter()
        .map(|regimen| read(&regimen.experiment).phases.pop().unwrap().schedule.unwrap());
    let (shares, days): (Vec<f64>, Vec<f64>) =
        schedules.map(|s| (s.hours_per_day / 24.0, s.day_length.unwrap().0 / DAY)).unzip();
    assert_close(&shares, &[4.0 / 12.0 * 0.5, 0.5, 6.0 / 84.0], 1e-9);
    assert_close(&days, &[0.5; 3], 0.05);
}

#[test]
fn a_child_is_refused_by_name() {
    let cases = [
        (json!({ "child": { "age": 2 } }), "child.age"),
        (json!({ "child": { "gap": 11 } }), "child.gap"),
        (json!({ "child": {}, "weeks": 53 }), "weeks"),
        (json!({ "weeks": 17 }), "weeks"),
        (json!({ "child": {}, "severity": "mild" }), "severity"),
        (json!({ "child": {}, "cause": "both", "squint_size": 20 }), "squint_size"),
        (json!({ "child": {}, "regimens": [patch(1.1)] }), "regimens[0].adherence"),
    ];
    for (mut document, path) in cases {
        document["kind"] = "comparison".into();
        assert_eq!(Comparison::read(&document).unwrap_err().path, path);
    }
}

#[test]
fn only_trials_of_a_like_group_and_regimen_go_on_a_curve() {
    let drawn = |age: u32| {
        let outline = Outline::of(
            Comparison::read(&document(json!({ "age": age }), 16, json!([{ "type": "atropine" }])))
                .unwrap(),
        );
        outline.regimens[0].trials.iter().map(|trial| trial.lines_gained).collect::<Vec<_>>()
    };
    assert_eq!((drawn(5), drawn(14)), (vec![1.37, 2.42], vec![]));
}

#[test]
fn the_fit_and_the_simple_curve_never_see_a_test_row() {
    let mut ledger = Ledger::open(&json!({ "kind": "comparison" }), Question::Fit, false).unwrap();
    assert_eq!(iter::from_fn(|| ledger.take()).count(), 8 * 3);

    let mut spoilt = trials();
    spoilt.iter_mut().filter(|trial| !trial.is_fitted).for_each(|trial| trial.lines_gained = 99.0);
    let curve = SimpleCurve::fitted_to(&spoilt);
    assert_eq!(curve, SimpleCurve::fitted_to(&trials()));
    // An independent fit, on a coarser grid, found 0.60, 4.0 and 2.0.
    assert_close(&[curve.a / 0.6, curve.b / 4.0, curve.c / 2.0], &[1.0; 3], 0.2);
}
