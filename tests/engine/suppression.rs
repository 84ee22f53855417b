//! Suppression, against an independent implementation's mean ODIs.

use crate::support::{assert_close, deficit, mean, run};
use serde_json::{Value, json};

/// The mean ODI at the end of each phase.
fn odis(document: &Value, suppression: f64, seed: u32) -> Vec<f64> {
    let mut document = document.clone();
    (document["model"]["suppression"], document["seed"]) = (suppression.into(), seed.into());
    run(&document).phases.iter().map(|phase| phase.readings.mean("odi")).collect()
}

const TOLERANCE: f64 = 0.1;

fn rearing(engine: &str, days: u32, mut phases: Vec<Value>) -> Value {
    phases.iter_mut().for_each(|phase| phase["duration"] = format!("{days} d").into());
    json!({ "engine": engine, "phases": phases })
}

fn over_two_seeds(document: &Value, suppression: f64) -> Vec<f64> {
    let ends = [1, 2].map(|seed| odis(document, suppression, seed));
    (0..ends[0].len()).map(|phase| mean(ends.iter().map(|end| end[phase]))).collect()
}

fn check_blur_then_glasses(engine: &str) {
    let document = rearing(engine, 8, vec![json!({ "left": { "blur": 2.5 } }), json!({})]);
    let mut rows = Vec::new();
    for (s, expected) in
        [(0.0, [0.66, 0.22]), (0.3, [0.63, 0.37]), (0.5, [0.60, 0.46]), (0.8, [0.53, 0.56])]
    {
        let found = over_two_seeds(&document, s);
        println!("{engine}, blur then glasses, s = {s}: {found:.2?}");
        assert_close(&found, &expected, TOLERANCE);
        rows.push(found);
    }
    // The blur's ODIs are all within the tolerance of one another, so their order is tested too.
    let (without, strongest) = (rows[0][0], rows[3][0]);
    assert!(without - strongest > TOLERANCE / 2.0, "{rows:?}");
    assert!(rows.is_sorted_by(|weaker, stronger| weaker[1] < stronger[1]), "{rows:?}");
}

fn check_straight_and_turned_eyes(engine: &str) {
    let normal = odis(&rearing(engine, 16, vec![json!({})]), 0.8, 1);
    println!("{engine}, normal rearing: {normal:.2?}");
    assert_close(&normal, &[0.0], TOLERANCE);

    let jitter = json!({ "mean_columns": 20, "sd_columns": 2 });
    let faint = rearing(engine, 8, vec![json!({ "jitter": jitter, "left": { "contrast": 0.8 } })]);
    let found = [0.0, 0.3].map(|s| over_two_seeds(&faint, s)[0]);
    println!("{engine}, a faint turned eye: {found:.2?}");
    assert_close(&found, &[0.43, 0.64], 2.0 * TOLERANCE);

    let squint = rearing(engine, 8, vec![json!({ "jitter": jitter })]);
    let [without, with] = [0.0, 0.8].map(|s| [1, 2, 3, 4].map(|seed| odis(&squint, s, seed)[0]));
    println!("{engine}, a squint: {without:.2?} without, {with:.2?} with");
    assert_close(
        &[without, with].map(|ends| mean(ends.map(f64::abs))),
        &[0.06, 0.49],
        2.0 * TOLERANCE,
    );
}

#[test]
fn glasses_alone_can_fail() {
    check_blur_then_glasses("fast");
}

#[test]
fn a_squint_alone_makes_one_eye_amblyopic() {
    check_straight_and_turned_eyes("fast");
}

/// Faster learning is no shortcut here, as suppression would still be set only every 4 h.
mod at_full_length {
    use super::*;

    #[test]
    #[ignore = "the exact engine needs a quarter of an hour for this"]
    fn glasses_alone_can_fail_in_the_exact_engine() {
        check_blur_then_glasses("exact");
    }

    #[test]
    #[ignore = "the exact engine needs a quarter of an hour for this"]
    fn a_squint_alone_makes_one_eye_amblyopic_in_the_exact_engine() {
        check_straight_and_turned_eyes("exact");
    }
}

#[test]
fn both_engines_suppress_by_the_formula() {
    for engine in ["fast", "exact"] {
        let document = |left: f64, suppression: f64| {
            let phase = json!({ "duration": "10 min", "left": { "contrast": left }, "right": { "contrast": 0.9 } });
            json!({ "engine": engine, "start": deficit(4), "model": { "suppression": suppression }, "phases": [phase] })
        };
        let suppressed = run(&document(0.7, 0.5));
        let [left, right] =
            ["response_left", "response_right"].map(|eye| suppressed.samples[0].readings.mean(eye));
        let dimmed = run(&document(0.7 * (0.7 * left / (0.9 * right)).sqrt(), 0.0));
        assert_close(&suppressed.state.theta, &dimmed.state.theta, 1e-3);
        assert_ne!(suppressed.state, run(&document(0.7, 0.0)).state);
    }
}

#[test]
fn a_patch_lifts_it_and_how_the_run_is_measured_does_not_matter() {
    let document = |right: Value, suppression: f64| {
        let phase = json!({ "duration": "9 h", "right": right });
        json!({ "start": deficit(4), "model": { "suppression": suppression }, "phases": [phase] })
    };
    let patched = |suppression| run(&document(json!({ "contrast": 0 }), suppression)).state;
    assert_eq!(patched(0.8), patched(0.0));

    let mut otherwise = document(json!({}), 0.8);
    (otherwise["phases"][0]["samples"], otherwise["measure"]) =
        (1.into(), json!({ "odi": "own-best", "grating_blur": 2 }));
    assert_eq!(run(&otherwise).state, run(&document(json!({}), 0.8)).state);
}
