//! Sweeps and comparisons, planned, run and reduced without any JavaScript.

use crate::support::{album, assert_close, mean, read, run};
use bcm_lab::experiment::{Comparison, Experiment};
use bcm_lab::run::{PhotographId, Run, Setup};
use bcm_lab::study::comparison::{ComparisonResult, protocol_of};
use bcm_lab::study::{
    Facts, Over, Planned, Question, SweepResult, Tracker, answer, reopen, run_document,
};
use serde_json::{Value, json};
use std::{fs, iter};

fn sweep(document: &Value) -> SweepResult {
    match answer(document, Question::Sweep, &album()).unwrap() {
        Facts::Sweep(result) => *result,
        other => panic!("not a sweep: {other:?}"),
    }
}

fn compare(document: &Value) -> ComparisonResult {
    match answer(document, Question::Courses, &album()).unwrap() {
        Facts::Comparison(result) => *result,
        other => panic!("not a comparison: {other:?}"),
    }
}

fn sweep_of(setting: &str, values: &[f64], repeats: u32) -> Value {
    let sweep = json!({ "axes": [{ "setting": setting, "values": values }], "repeats": repeats });
    json!({ "neurons": 3, "phases": [{ "duration": "10 min" }], "sweep": sweep })
}

fn tracker(document: &Value) -> Tracker {
    Tracker::open(document, Question::Sweep, false).unwrap()
}

fn do_next(tracker: &mut Tracker) {
    let Planned { run, document } = tracker.take().unwrap();
    let setup = Setup { album: Some(album()), ..Setup::default() };
    let outcome = Run::start(Experiment::read(&document).unwrap(), setup).unwrap().finish();
    tracker.note(run, &json!(outcome), true);
}

#[test]
fn any_kind_of_experiment_runs_natively() {
    for (kind, measure) in
        [("images", "match"), ("two-inputs", "weights"), ("network", "mean_weight_left")]
    {
        let document = json!({ "kind": kind, "phases": [{ "duration": 100 }] });
        let result = run_document(&document, &album()).unwrap();
        assert_eq!(result["experiment"]["kind"], kind);
        assert!(!result["phases"][0][measure].is_null() && result["series"][measure].is_array());
    }
}

#[test]
fn a_sweep_goes_from_coarse_to_fine_and_reaches_inheriting_phases() {
    let mut tracker = tracker(&sweep_of("model.floor", &[0.0, -0.1, -0.2, -0.3, -0.4], 2));
    let runs = iter::from_fn(|| tracker.take()).map(|planned| read(&planned.document));
    let order: Vec<_> = runs.map(|run| (run.phases[0].model.floor, run.seed)).collect();
    let corners = [(0.0, 1), (-0.4, 1), (0.0, 2), (-0.4, 2)];
    let finer = [(-0.2, 1), (-0.2, 2), (-0.1, 1), (-0.3, 1), (-0.1, 2), (-0.3, 2)];
    assert_eq!(order, [corners.as_slice(), &finer].concat());
}

#[test]
fn a_sweep_of_seeds_records_the_seed_that_each_run_had() {
    let points = sweep(&sweep_of("seed", &[5.0, 40.0], 2)).points;
    let runs: Vec<_> = points.iter().flat_map(|point| &point.runs).collect();
    assert_eq!(runs.iter().map(|run| run.seed).collect::<Vec<_>>(), [5, 6, 40, 41]);
    let alone = run(&json!({ "seed": 41, "neurons": 3, "phases": [{ "duration": "10 min" }] }));
    assert_eq!(runs[3].at_end(0, "odi"), Some(alone.phases[0].readings.mean("odi")));
}

#[test]
fn the_first_releases_sweep_of_seeds_gets_its_true_seeds() {
    let document = sweep_of("seed", &[5.0, 40.0], 2);
    let whole = json!(sweep(&document));
    let mut old = whole.clone();
    old["version"] = "0.1.0".into();
    for (point, repeat) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
        old["points"][point]["runs"][repeat]["seed"] = (1 + repeat).into();
    }
    let mut resumed = tracker(&document);
    resumed.resume(&old).unwrap();
    assert_eq!(json!(resumed.facts())["points"], whole["points"]);
}

#[test]
fn a_lone_surviving_repeat_gives_an_interval_over_neurons() {
    let mut tracker = tracker(&sweep_of("model.floor", &[0.0, -1.0], 2));
    (0..3).for_each(|_| do_next(&mut tracker));
    let last = tracker.take().unwrap().run;
    tracker.note_failure(last, "The worker crashed.".into());
    let Facts::Sweep(result) = tracker.facts() else { panic!() };
    let over: Vec<_> = result.points.iter().map(|point| point.phases[0].over).collect();
    assert_eq!((over, result.complete), (vec![Over::Repeats, Over::Neurons], true));
}

#[test]
fn resuming_tries_a_crashed_run_again_but_not_a_runaway() {
    let mut document = sweep_of("model.eta", &[1e-9, 2e-9, 1.0], 1);
    document["model"] = json!({ "rule": "hebb" });
    let mut first = tracker(&document);
    (0..2).for_each(|_| do_next(&mut first));
    let crashed = first.take().unwrap().run;
    first.note_failure(crashed, "The worker crashed.".into());

    let mut second = tracker(&document);
    second.resume(&json!(first.facts())).unwrap();
    second.go_on_with(&PhotographId::of_album(&album())).unwrap();
    do_next(&mut second);
    assert!(second.take().is_none());
    let whole = sweep(&document);
    assert!(whole.points[2].runs[0].runaway.is_some());
    assert_eq!(json!(second.facts()), json!(whole));
}

#[test]
fn resuming_refuses_another_document_or_other_photographs() {
    let document = sweep_of("model.floor", &[0.0, -1.0], 1);
    let earlier = json!(sweep(&document));
    let changed = |key: &str, value: Value| {
        let mut other = document.clone();
        other["phases"][0][key] = value;
        tracker(&other).resume(&earlier)
    };
    assert_eq!(changed("duration", json!(600)), Ok(()));
    // The second has the same defaults, but its phase no longer inherits what is swept.
    for refused in [changed("duration", json!(601)), changed("model", json!({ "floor": 0 }))] {
        assert!(refused.unwrap_err().message.contains("another document"));
    }
    let mut resumed = tracker(&document);
    resumed.resume(&earlier).unwrap();
    let fewer = &PhotographId::of_album(&album())[1..];
    assert!(resumed.go_on_with(fewer).unwrap_err().message.contains("other photographs"));
}

#[test]
fn a_comparison_reports_the_odi_at_the_end_of_treatment() {
    let regimens = json!([{ "type": "patch", "hours_per_day": 24, "afterwards": "no-glasses" }]);
    let document =
        json!({ "kind": "comparison", "weeks": 1, "follow_up_weeks": 1, "regimens": regimens });
    let result = compare(&document);
    let ends =
        result.courses[0].iter().map(|course| run(course.experiment.as_ref().unwrap()).phases);
    let treated = mean(ends.map(|phases| phases[1].readings.mean("odi")));
    assert_close(&[result.regimens[0].odi.mean], &[treated], 1e-12);
    assert!(mean(result.outcomes[0].odi_end.clone()) > treated + 0.1);
    assert_eq!(json!(reopen(&json!(result)).unwrap().courses), json!(result));
}

#[test]
fn with_a_squint_alone_treatment_does_not_stop_on_the_first_day() {
    let regimens = json!([{ "type": "glasses", "stop_at_balance": true }]);
    let document = json!({ "kind": "comparison", "cause": "strabismic", "weeks": 3, "follow_up_weeks": 0, "regimens": regimens });
    for course in &compare(&document).courses[0] {
        let first_binocular = course.binocular.iter().position(|&share| share >= 0.9);
        assert_eq!(course.stopped, Some(first_binocular.map_or(21.0, |sample| course.day[sample])));
        assert!(course.stopped > Some(1.0) && course.day.last() == Some(&21.0));
    }
}

fn saved_comparison() -> Value {
    serde_json::from_slice(&fs::read("tests/samples/format-1/comparison-result.json").unwrap())
        .unwrap()
}

#[test]
fn a_comparison_plans_the_experiments_that_the_first_release_ran() {
    let saved = saved_comparison();
    let comparison = Comparison::read(&saved["document"]).unwrap();
    let protocol = protocol_of(comparison.clone());
    for (regimen, repeats) in comparison.regimens.iter().zip(saved["courses"].as_array().unwrap()) {
        for (seed, course) in (1..).zip(repeats.as_array().unwrap()) {
            let planned =
                json!(protocol.experiment(regimen, seed, course["stopped"].as_f64().unwrap()));
            assert_eq!(read(&planned), read(&course["experiment"]));
        }
    }
}

#[test]
fn a_saved_comparison_that_has_been_cut_down_is_refused() {
    for part in ["/courses", "/courses/1", "/courses/0/2/odi", "/courses/2/0/day"] {
        let mut saved = saved_comparison();
        saved.pointer_mut(part).and_then(Value::as_array_mut).unwrap().pop();
        assert!(reopen(&saved).unwrap_err().message.contains("not a whole result"), "{part}");
    }
}
