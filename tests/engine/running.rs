//! Slices, branches, early ends and runaways; and what the model is known to do.

use crate::support::{album, assert_close, deficit, mean, read, run, run_with};
use bcm_lab::experiment::{Experiment, Seconds};
use bcm_lab::run::{Branch, Detail, Run, Setup, branch_keys, inspect};
use serde_json::{Value, json};

fn two_phases() -> Value {
    json!({
        "neurons": 3,
        "model": { "eta": 2e-5, "hold": 7 },
        "phases": [
            { "duration": "31 min", "left": { "blur": 2.5 } },
            { "duration": "47 min", "right": { "contrast": 0, "noise": 1 } },
        ],
    })
}

#[test]
fn the_seed_alone_decides_the_numbers() {
    let mut document = two_phases();
    assert_eq!(run(&document), run(&document));
    document["seed"] = 2.into();
    assert_ne!(run(&document).state, run(&two_phases()).state);
}

#[test]
fn a_branch_ends_as_the_whole_run_does() {
    for engine in ["fast", "exact"] {
        let mut document = two_phases();
        document["engine"] = engine.into();
        let mut first_only = document.clone();
        first_only["phases"].as_array_mut().unwrap().pop();
        let trunk = run(&first_only);
        let branch =
            Branch { phases_done: 1, time: Seconds(trunk.phases[0].end), state: trunk.state };
        let branched = run_with(&document, Setup { branch: Some(branch), ..Setup::default() });
        let whole = run(&document);
        assert_eq!([trunk.samples, branched.samples].concat(), whole.samples);
        assert_eq!([trunk.phases, branched.phases].concat(), whole.phases);
    }
}

#[test]
fn branch_keys_differ_from_the_first_difference_on() {
    let mut other = two_phases();
    other["phases"][1]["right"]["noise"] = 0.5.into();
    let [ours, theirs] = [two_phases(), other].map(|document| branch_keys(&read(&document)));
    assert_eq!(ours[..2], theirs[..2]);
    assert_ne!(ours[2], theirs[2]);
}

#[test]
fn measuring_does_not_change_what_is_learnt() {
    let mut seldom = two_phases();
    seldom["phases"][0]["samples"] = 7.into();
    let often = run(&two_phases());
    assert_eq!(run(&seldom).phases, often.phases);
    let ends_only =
        run_with(&two_phases(), Setup { detail: Detail::PhaseEnds, ..Setup::default() });
    assert_eq!((ends_only.samples.len(), ends_only.phases), (3, often.phases));
}

#[test]
fn recovery_rate_is_the_fall_in_odi_per_day() {
    let phases = run(&two_phases()).phases;
    assert_eq!((phases[1].start, phases[1].end), (31.0 * 60.0, 78.0 * 60.0));
    let odis = phases[0].readings["odi"].iter().zip(&phases[1].readings["odi"]);
    let expected: Vec<f64> = odis.map(|(before, after)| (before - after) * 1440.0 / 47.0).collect();
    assert_close(&phases[1].readings["recovery_rate"], &expected, 1e-9);
}

#[test]
fn runaway_weights_end_the_run_and_keep_what_came_before() {
    for engine in ["fast", "exact"] {
        let finished = run(&json!({
            "engine": engine,
            "neurons": 2,
            "phases": [{ "duration": "1 min" }, { "name": "boom", "duration": "1 d", "model": { "rule": "hebb", "eta": 1e-3 } }],
        }));
        let runaway = finished.runaway.unwrap();
        assert!(runaway.message.contains("into \"boom\"") && runaway.message.contains("Hebb"));
        assert_eq!((runaway.phase, finished.phases.len()), (1, 1));
        assert!(finished.state.weights.iter().all(|weight| weight.abs() < 100.0));
    }
}

#[test]
fn a_phase_ends_at_the_first_sample_past_its_odi() {
    let patch = json!({ "duration": "20 d", "samples": 200, "right": { "contrast": 0, "noise": 1 }, "until": { "odi_below": 0.3 } });
    let finished = run(&json!({ "start": deficit(8), "phases": [patch, { "duration": "1 h" }] }));
    let odis: Vec<f64> =
        finished.samples.iter().filter(|s| s.phase == 0).map(|s| s.readings.mean("odi")).collect();
    assert_eq!(odis.iter().position(|&odi| odi <= 0.3), Some(odis.len() - 1));
    assert_eq!(finished.phases[1].end, finished.phases[0].end + 3600.0);
}

#[test]
fn a_phase_waits_for_responses_to_stop_growing() {
    let until = json!({ "stable": { "within": 0.1, "over": "1 d" } });
    let finished = run(
        &json!({ "neurons": 8, "phases": [{ "duration": "30 d", "samples": 240, "until": until }] }),
    );
    let (end, birth) = (&finished.phases[0], &finished.samples[0]);
    assert!(end.end < 20.0 * 86_400.0);
    assert!(end.readings.mean("response_left") > 5.0 * birth.readings.mean("response_left"));
}

#[test]
fn ojas_rule_holds_the_weights_at_unit_length() {
    let model = json!({ "rule": "oja", "eta": 1e-4, "orthogonalize": false, "ceiling": 1000 });
    let state =
        run(&json!({ "neurons": 5, "model": model, "phases": [{ "duration": "6 h" }] })).state;
    let lengths: Vec<f64> = state.weights.outer_iter().map(|w| w.dot(&w)).collect();
    assert_close(&lengths, &[1.0; 5], 0.05);
}

#[test]
fn normal_rearing_makes_neurons_oriented_binocular_and_sparse() {
    let document = json!({ "neurons": 8, "phases": [{ "duration": "8 d" }] });
    let (experiment, finished) = (read(&document), run(&document));
    assert!(finished.phases[0].readings.mean("absolute_odi") < 0.1);
    let look = |row: Vec<f64>| inspect(&album(), &experiment, &experiment.phases[0], &row).unwrap();
    let neurons: Vec<_> =
        finished.state.weights.outer_iter().map(|row| look(row.to_vec())).collect();
    assert!(mean(neurons.iter().map(|neuron| neuron.left.orientation_index)) > 0.25);
    // θ is the running mean of y², so patches that it has not learnt from must give about the same.
    let squared_output =
        mean(neurons.iter().map(|n| n.outputs.mean.powi(2) + n.outputs.sd.powi(2)));
    assert_close(&[squared_output / mean(finished.state.theta)], &[1.0], 0.3);
    assert!(neurons.iter().all(|n| n.outputs.edges.last().unwrap() > &(6.0 * n.outputs.sd)));
}

#[test]
fn a_result_says_how_many_samples_it_holds() {
    let images = |hold: u32, phase: Value| json!({ "neurons": 1, "model": { "hold": hold }, "phases": [phase] });
    let part_time = json!({ "hours_per_day": 7, "day_length": "55 min" });
    for (document, expected) in [
        (images(5, json!({ "duration": "20 h", "samples": 200 })), Some(120)),
        (images(5, json!({ "duration": "20 h", "samples": 100 })), Some(100)),
        (images(7, json!({ "duration": "20 s" })), None),
        (images(5, json!({ "duration": "4 h", "samples": 900, "schedule": part_time })), None),
        (json!({ "kind": "two-inputs", "phases": [{ "duration": 30 }] }), Some(30)),
    ] {
        let setup = Setup { album: Some(album()), ..Setup::default() };
        let outcome = Run::start(Experiment::read(&document).unwrap(), setup).unwrap().finish();
        let said = json!(outcome.header)["experiment"]["phases"][0]["samples"].as_u64().unwrap();
        assert_eq!(outcome.record.series.0.len() as u64, said + 1, "{document}");
        assert!(expected.is_none_or(|expected| said == expected), "{document}: {said}");
    }
}
