//! The fast engine against the exact one, in distribution.
//!
//! Each case runs both engines on several seeds, and compares what they end with by Welch's t.

use crate::support::{Finished, deficit, mean, run};
use serde_json::{Value, json};

const SEEDS: u32 = 6;
/// With ten degrees of freedom, chance passes this once in a thousand.
const LARGEST_T: f64 = 4.6;

const MEASURES: [&str; 6] =
    ["ODI", "left response", "right response", "θ", "|left w|²", "|right w|²"];

fn measures(finished: &Finished) -> [f64; 6] {
    assert_eq!(finished.runaway, None);
    let end = &finished.phases[0].readings;
    let squared_length = |eye: usize| {
        let rows = finished.state.weights.outer_iter().map(|row| row.to_vec());
        mean(
            rows.map(|row| row.chunks(row.len() / 2).nth(eye).unwrap().iter().map(|w| w * w).sum()),
        )
    };
    let theta = mean(finished.samples.iter().map(|sample| sample.readings.mean("theta")));
    [
        end.mean("odi"),
        end.mean("response_left"),
        end.mean("response_right"),
        theta,
        squared_length(0),
        squared_length(1),
    ]
}

/// The mean over the seeds, and that mean's variance.
type Estimate = (f64, f64);

fn distribution(document: &Value, engine: &str) -> [Estimate; 6] {
    let measure_seed = |seed: u32| {
        let mut document = document.clone();
        (document["engine"], document["seed"]) = (engine.into(), seed.into());
        measures(&run(&document))
    };
    let runs: Vec<_> = (1..=SEEDS).map(measure_seed).collect();
    std::array::from_fn(|measure| {
        let centre = mean(runs.iter().map(|run| run[measure]));
        let spread = mean(runs.iter().map(|run| (run[measure] - centre).powi(2)));
        (centre, spread / f64::from(SEEDS - 1))
    })
}

fn disagreements(exact: &Value, fast: &Value) -> Vec<String> {
    let pairs = distribution(exact, "exact").into_iter().zip(distribution(fast, "fast"));
    let judge = |(name, (exact, fast)): (&str, (Estimate, Estimate))| {
        let ((exact, exact_variance), (fast, fast_variance)) = (exact, fast);
        let t = (fast - exact) / (exact_variance + fast_variance).sqrt();
        let report = format!("{name}: exact {exact:.4}, fast {fast:.4}, t = {t:.1}");
        println!("{report}");
        (t.is_nan() || t.abs() > LARGEST_T).then_some(report)
    };
    MEASURES.into_iter().zip(pairs).filter_map(judge).collect()
}

#[track_caller]
fn assert_agree(document: &Value) {
    assert_eq!(disagreements(document, document), Vec::<String>::new());
}

fn treatment(neurons: usize, model: Value, mut phase: Value) -> Value {
    (phase["duration"], phase["samples"]) = ("4 h".into(), 8.into());
    json!({ "start": deficit(neurons), "model": model, "phases": [phase] })
}

fn noisy_patch() -> Value {
    json!({ "right": { "contrast": 0, "noise": 2 } })
}

#[test]
fn at_the_defaults() {
    assert_agree(&treatment(20, json!({}), json!({ "left": { "blur": 2.5 } })));
}

#[test]
fn behind_a_noisy_patch() {
    assert_agree(&treatment(4, json!({}), noisy_patch()));
}

#[test]
fn with_high_noise_in_both_eyes() {
    assert_agree(&treatment(
        4,
        json!({}),
        json!({ "left": { "noise": 2 }, "right": { "noise": 2 } }),
    ));
}

#[test]
fn with_both_eyes_closed() {
    let closed = json!({ "contrast": 0, "noise": 1 });
    assert_agree(&treatment(4, json!({}), json!({ "left": closed, "right": closed })));
}

#[test]
fn at_hold_one() {
    assert_agree(&treatment(
        4,
        json!({ "hold": 1 }),
        json!({ "right": { "contrast": 0.3, "noise": 1 } }),
    ));
}

#[test]
fn with_a_negative_floor_masks_and_jitter() {
    let model = json!({ "floor": -1, "tau": "100 s", "orthogonalize": false });
    assert_agree(&treatment(
        4,
        model,
        json!({ "mask": {}, "jitter": { "mean_columns": 9, "sd_columns": 9 } }),
    ));
}

#[test]
fn for_one_neuron() {
    assert_agree(&treatment(1, json!({}), noisy_patch()));
}

#[test]
fn for_seven_neurons_at_ten_times_eta() {
    assert_agree(&treatment(
        7,
        json!({ "eta": 2e-5 }),
        json!({ "right": { "blur": 3, "noise": 0.5 } }),
    ));
}

#[test]
fn from_birth_under_every_rule_with_other_field_sizes() {
    let rules = [
        ("bcm", 7),
        ("law-cooper", 8),
        ("intrator-cooper", 9),
        ("hebb", 6),
        ("oja", 11),
        ("bcm-oja", 10),
    ];
    for (rule, field_size) in rules {
        println!("{rule}");
        assert_agree(&json!({
            "neurons": 3,
            "retina": { "field_size": field_size },
            "model": { "rule": rule, "eta": 5e-5, "tau": "2 min", "hold": 3 },
            "phases": [{ "duration": "3 h", "samples": 8, "left": { "blur": 2.5, "noise": 0.5 } }],
        }));
    }
}

#[test]
fn the_comparison_notices_a_tenth_less_noise() {
    let quieter = json!({ "right": { "contrast": 0, "noise": 1.8 } });
    let found =
        disagreements(&treatment(4, json!({}), noisy_patch()), &treatment(4, json!({}), quieter));
    assert!(!found.is_empty());
}

#[test]
#[ignore = "the exact engine needs minutes for this"]
fn over_the_whole_default_deficit() {
    assert_agree(&json!({ "phases": [{ "duration": "8 d", "left": { "blur": 2.5 } }] }));
}
