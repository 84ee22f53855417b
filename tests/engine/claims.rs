//! Claims: their readings against plain runs, their verdicts, and their refusals.

use crate::support::{album, assert_close, mean, run, seeded};
use bcm_lab::measure::Interval;
use bcm_lab::study::{Question, Tracker, check, reopen_claim, run_document};
use proptest::prelude::*;
use serde_json::{Value, json};

fn brief(noise: f64) -> Value {
    let closed =
        json!({ "duration": "2 h", "samples": 4, "left": { "contrast": 0, "noise": noise } });
    json!({ "neurons": 4, "model": { "eta": 2e-5 }, "phases": [{ "duration": "2 h" }, closed] })
}

fn claim(tests: Value) -> Value {
    let conditions = json!({ "quiet": brief(0.0), "noisy": brief(1.0), "loud": brief(2.0) });
    json!({ "kind": "claim", "statement": "Any.", "repeats": 3, "conditions": conditions, "tests": tests })
}

fn with(mut document: Value, changes: Value) -> Value {
    document.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    document
}

fn judge(claim: &Value) -> Value {
    run_document(claim, &album()).unwrap()
}

fn values(test: &Value) -> Vec<f64> {
    test["values"].as_array().unwrap().iter().map(|value| value.as_f64().unwrap()).collect()
}

#[test]
fn a_test_reads_what_plain_runs_give_seed_by_seed() {
    let reading = |more| with(json!({ "measure": "odi", "of": "noisy", "above": 0 }), more);
    let result = judge(&with(
        claim(json!([
            reading(json!({ "minus": "quiet" })),
            reading(json!({ "measure": "theta", "over": "noisy", "other": { "phase": 0 } })),
            reading(json!({ "at": "45 min" })),
            reading(json!({ "read": "change", "from": "1 h" })),
            reading(json!({ "read": "lowest" })),
            reading(json!({ "neurons": "highest" })),
            reading(json!({ "between": [0, 0.2] })),
            reading(json!({ "measure": "duration" })),
        ])),
        json!({ "seed": 7 }),
    ));
    for repeat in 0..3 {
        let [quiet, noisy] =
            [0.0, 1.0].map(|noise| run(&with(brief(noise), json!({ "seed": 7 + repeat }))));
        let [before, end] = [0, 1].map(|phase| &noisy.phases[phase].readings);
        let course: Vec<_> = noisy.samples[60..].iter().map(|at| at.readings.mean("odi")).collect();
        let expected = [
            end.mean("odi") - quiet.phases[1].readings.mean("odi"),
            end.mean("theta") / before.mean("theta"),
            (course[1] + course[2]) / 2.0,
            course[4] - course[2],
            course.iter().copied().fold(1.0, f64::min),
            end["odi"].iter().copied().fold(-1.0, f64::max),
            mean(end["odi"].iter().map(|odi| (0.0..0.2).contains(odi).into())),
            2.0 / 24.0,
        ];
        let found = result["tests"].as_array().unwrap().iter().map(|test| values(test)[repeat]);
        assert_close(&found.collect::<Vec<_>>(), &expected, 1e-12);
    }
    let (first, Interval { low, .. }) =
        (&result["tests"][0], Interval::of(&values(&result["tests"][0])));
    assert_eq!(
        (first["low"].as_f64(), first["label"].as_str()),
        (Some(low), Some("Mean ODI: noisy − quiet"))
    );
    assert_eq!(json!(reopen_claim(&result).unwrap()), result);
    assert_eq!(judge(&result["claim"])["tests"], result["tests"]);
}

/// The result of a claim whose runs are given their mean ODIs, by seed and then by condition.
fn given(claim: &Value, odis: &[f64]) -> Value {
    let mut tracker = Tracker::open(claim, Question::Claim, false).unwrap();
    for (run, odi) in odis.iter().enumerate() {
        tracker.note(run, &json!({ "phases": [{}, { "odi": [odi] }] }), true);
    }
    json!(tracker.facts())
}

#[test]
fn a_claim_takes_the_verdict_of_its_worst_test_that_counts() {
    let test = |of, more| with(json!({ "measure": "odi", "of": of, "above": 0 }), more);
    let [clear, wide, wrong] = ["quiet", "noisy", "loud"].map(|of| test(of, json!({})));
    let aside = test("loud", json!({ "aside": true }));
    let verdict = |tests: Value, odis: &[f64]| given(&claim(tests), odis)["verdict"].clone();
    assert_eq!(verdict(json!([clear]), &[1.0, 1.1, 0.9]), "holds");
    assert_eq!(verdict(json!([clear]), &[1.0, 1.1]), Value::Null);
    assert_eq!(verdict(json!([test("quiet", json!({ "below": 0.5 }))]), &[1.0, 1.1, 0.9]), "fails");
    assert_eq!(verdict(json!([clear, wide]), &[1.0, 1.0, 1.1, 3.0, 0.9, -1.0]), "unresolved");
    assert_eq!(verdict(json!([clear, wrong]), &[1.0, -1.0, 1.1, -1.1, 0.9, -0.9]), "fails");
    assert_eq!(verdict(json!([clear, aside]), &[1.0, -1.0, 1.1, -1.1, 0.9, -0.9]), "holds");

    let one_seed = |more| given(&with(claim(json!([clear])), more), &[1.0])["verdict"].clone();
    assert_eq!(one_seed(json!({ "repeats": 1 })), "unresolved");
    assert_eq!(one_seed(json!({ "repeats": 1, "one_run": true })), "holds");

    let rivals = claim(json!([test("quiet", json!({ "minus_highest": ["noisy", "loud"] }))]));
    let result = given(&rivals, &[5.0, 4.0, 3.0, 5.0, 1.0, 3.0, 5.0, 1.0, 3.0]);
    assert_eq!(values(&result["tests"][0]), [2.0; 3]);
    assert_eq!(result["tests"][0]["sides"][1]["condition"], "loud");
}

#[test]
fn a_runaway_fails_the_tests_that_it_spoils_and_says_why() {
    let hebb = json!({ "kind": "two-inputs", "model": { "rule": "hebb" }, "phases": [{ "duration": 10 }, { "duration": 1e5 }] });
    let test = |more| with(json!({ "measure": "theta", "of": "hebb", "above": 0 }), more);
    let tests = json!([
        test(json!({ "phase": 0 })),
        test(json!({})),
        test(json!({ "measure": "runaway" }))
    ]);
    let result = judge(&with(claim(tests), json!({ "conditions": { "hebb": hebb } })));
    let verdicts = [0, 1, 2].map(|test| result["tests"][test]["verdict"].as_str().unwrap());
    assert_eq!(verdicts, ["holds", "fails", "holds"]);
    assert!(result["tests"][1]["mean"].is_null() && result["runaway"]["phase"] == 1);
    assert!(result["notes"][0].as_str().unwrap().contains("no number for 3 of 3 seeds"));
}

#[test]
fn shared_settings_lie_under_a_condition_and_nothing_is_ignored_in_silence() {
    let mut document = claim(json!([{ "measure": "odi", "of": "quiet", "above": 0 }]));
    document["shared"] = json!({ "model": { "eta": 1e-9, "tau": "2 min" } });
    document["conditions"]["quiet"]["seed"] = 9.into();
    let result = given(&document, &[]);
    let model = &result["claim"]["conditions"]["quiet"]["phases"][1]["model"];
    assert_eq!((model["eta"].as_f64(), model["tau"].as_f64()), (Some(2e-5), Some(120.0)));
    let notes = result["notes"].to_string();
    assert!(notes.contains("own seed 9") && notes.contains("“loud”, so it was not run"), "{notes}");
}

#[test]
fn a_faulty_claim_is_refused_by_the_name_of_its_fault() {
    let test = |more| json!({ "tests": [with(json!({ "measure": "odi", "of": "quiet", "above": 0 }), more)] });
    let only = |condition| json!({ "conditions": { "quiet": condition } });
    let sweep = json!({ "sweep": { "axes": [{ "setting": "seed", "values": [1] }] } });
    let cases = [
        (json!({ "statement": " " }), "statement", "is missing"),
        (json!({ "conditions": {} }), "conditions", "at least 1"),
        (json!({ "one_run": true }), "repeats", "must be 1"),
        (json!({ "shared": { "model": { "tau": -1 } } }), "shared.model.tau", "must be a time"),
        (only(json!(3)), "conditions.quiet", "must be an experiment"),
        (only(json!({ "phases": [{}] })), "conditions.quiet.phases[0].duration", "is missing"),
        (only(json!({ "kind": "claim" })), "conditions.quiet.kind", "one experiment"),
        (only(with(brief(0.0), sweep)), "conditions.quiet.sweep", "left out"),
        (test(json!({ "of": "Quite" })), "tests[0].of", "Did you mean \"quiet\""),
        (test(json!({ "minus": "x", "other": {} })), "tests[0].minus", "not a condition"),
        (test(json!({ "measure": "ODI" })), "tests[0].measure", "Did you mean \"odi\""),
        (test(json!({ "measure": "territory_left" })), "tests[0].measure", "does not have"),
        (test(json!({ "above": null })), "tests[0]", "needs a bound"),
        (test(json!({ "below": 0 })), "tests[0]", "can never hold"),
        (test(json!({ "abov": 0 })), "tests[0].abov", "Did you mean \"above\""),
        (test(json!({ "minus": "loud", "over": "loud" })), "tests[0]", "only one of"),
        (test(json!({ "aside": true })), "tests", "must count"),
        (
            test(json!({ "over": "loud", "other": { "phase": 2 } })),
            "tests[0].other.phase",
            "no such phase",
        ),
        (test(json!({ "at": "3 h" })), "tests[0].at", "later than"),
        (
            test(json!({ "measure": "recovery_rate", "read": "lowest" })),
            "tests[0].measure",
            "end of a phase",
        ),
        (test(json!({ "measure": "tuning_match", "phase": 0 })), "tests[0].measure", "last phase"),
        (
            test(json!({ "measure": "binocular", "neurons": "lowest" })),
            "tests[0].measure",
            "each neuron",
        ),
        (test(json!({ "neurons": "lowest", "at": 60 })), "tests[0]", "single neurons"),
    ];
    for (changes, path, words) in cases {
        let refusal = check(&with(with(claim(json!([])), test(json!({}))), changes)).unwrap_err();
        assert_eq!(refusal.path, path, "{refusal}");
        assert!(refusal.message.contains(words), "{refusal}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_reading_that_is_accepted_gives_a_number_or_a_note(
        kind in prop::sample::select(vec!["two-inputs", "network"]),
        measure in prop::sample::select(vec!["theta", "duration", "agreement", "weight_gap", "activity_left", "angle_turned"]),
        read in prop::sample::select(vec!["end", "change", "range", "time-to-half"]),
        neurons in prop::sample::select(vec!["mean", "mean", "spread"]),
        phase in prop::option::of(0..3_usize),
        from in prop::option::of(0..25_u32),
        at in prop::option::of(0..25_u32),
    ) {
        let phases = json!([{ "duration": 20, "samples": 3 }, { "duration": 20, "samples": 1 }]);
        let test = json!({ "measure": measure, "of": "it", "read": read, "neurons": neurons, "phase": phase, "from": from, "at": at, "above": 0 });
        let document = with(claim(json!([test])), json!({ "conditions": { "it": { "kind": kind, "phases": phases } } }));
        match run_document(&document, &album()) {
            Ok(result) => {
                prop_assert_eq!(result["tests"][0]["mean"].is_null(), !result["notes"][0].is_null());
                prop_assert!(result["tests"][0]["mean"].is_number() || read == "time-to-half");
            }
            Err(refusal) => prop_assert!(refusal.message.starts_with("tests[0]")),
        }
    }
}
