//! Suppression, against an independent prototype's mean ODIs.

use crate::support::{assert_close, deficit, mean, run};
use serde_json::{Value, json};

/// The mean ODI at the end of each phase.
fn odis(document: &Value, suppression: f64, seed: u32) -> Vec<f64> {
    let mut document = document.clone();
    (document["model"]["suppression"], document["seed"]) = (suppression.into(), seed.into());
    run(&document).phases.iter().map(|phase| phase.readings.mean("odi")).collect()
}

/// The prototype's table. The exact engine takes it at `speed` times the rate, for that much less time.
fn check_table(engine: &str, neurons: u32, speed: f64, tolerance: f64) {
    let rearing = |days: f64, mut phases: Vec<Value>| {
        phases.iter_mut().for_each(|phase| phase["duration"] = (days * 86_400.0 / speed).into());
        let model = json!({ "eta": 2e-6 * speed, "tau": 900.0 / speed });
        json!({ "engine": engine, "neurons": neurons, "model": model, "phases": phases })
    };
    let over_seeds = |document: &Value, s: f64| {
        let ends = [1, 2].map(|seed| odis(document, s, seed));
        (0..ends[0].len()).map(|phase| mean(ends.iter().map(|end| end[phase]))).collect::<Vec<_>>()
    };
    let jitter = json!({ "mean_columns": 20, "sd_columns": 2 });

    assert_close(&odis(&rearing(16.0, vec![json!({})]), 0.8, 1), &[0.0], tolerance);
    let blur_then_glasses = rearing(8.0, vec![json!({ "left": { "blur": 2.5 } }), json!({})]);
    for (s, expected) in
        [(0.0, [0.66, 0.22]), (0.3, [0.63, 0.37]), (0.5, [0.60, 0.46]), (0.8, [0.53, 0.56])]
    {
        let found = over_seeds(&blur_then_glasses, s);
        println!("{engine}, blur then glasses, s = {s}: {found:.2?}");
        assert_close(&found, &expected, tolerance);
    }
    let turned = rearing(8.0, vec![json!({ "jitter": jitter, "left": { "contrast": 0.8 } })]);
    let found = [0.0, 0.3].map(|s| over_seeds(&turned, s)[0]);
    println!("{engine}, a faint turned eye: {found:.2?}");
    assert_close(&found, &[0.43, 0.64], 2.0 * tolerance);

    let squint = rearing(8.0, vec![json!({ "jitter": jitter })]);
    let [without, with] = [0.0, 0.8].map(|s| [1, 2, 3, 4].map(|seed| odis(&squint, s, seed)[0]));
    println!("{engine}, a squint: {without:.2?} without, {with:.2?} with");
    assert_close(
        &[without, with].map(|ends| mean(ends.map(f64::abs))),
        &[0.06, 0.49],
        2.0 * tolerance,
    );
}

#[test]
fn the_fast_engine_gives_the_prototypes_table() {
    check_table("fast", 20, 1.0, 0.1);
}

#[test]
#[ignore = "takes many minutes"]
fn the_exact_engine_gives_the_prototypes_table() {
    check_table("exact", 20, 8.0, 0.1);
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
