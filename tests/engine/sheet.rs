//! The sheet: its document, its lateral step, its measures, and the maps that form in it.

use crate::support::{assert_close, mean, read, run, seeded};
use bcm_lab::experiment::{ImageExperiment, Sheet};
use bcm_lab::measure::{Readings, orientation_likeness, spacing};
use bcm_lab::plasticity::Lateral;
use bcm_lab::run::{Bar, show_bar};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::f64::consts::TAU;

fn with_phase(mut document: Value) -> Value {
    document["phases"] = json!([{ "duration": "10 min", "samples": 1 }]);
    document
}

#[test]
fn a_sheet_decides_the_neurons_and_its_filled_in_document_reads_again() {
    let experiment = read(&with_phase(json!({ "sheet": { "side": 32 } })));
    assert_eq!((experiment.neurons, experiment.retina.rotations), (1024, 4));
    assert!(!experiment.phases[0].model.orthogonalize);
    assert_eq!(read(&json!(experiment)), experiment);
    assert_eq!(read(&with_phase(json!({}))).retina.rotations, 1);
}

#[test]
fn settings_that_contradict_a_sheet_are_refused_by_name() {
    let in_a_phase =
        json!({ "sheet": {}, "phases": [{ "duration": 1, "model": { "orthogonalize": true } }] });
    let sweep = json!({ "axes": [{ "setting": "neurons", "values": [4, 9] }] });
    let start = json!({ "weights": vec![[0; 18]; 201], "theta": vec![1; 201] });
    for (document, path) in [
        (with_phase(json!({ "sheet": {}, "neurons": 20 })), "neurons"),
        (with_phase(json!({ "sheet": {}, "sweep": sweep })), "neurons"),
        (
            with_phase(json!({ "sheet": {}, "model": { "orthogonalize": true } })),
            "model.orthogonalize",
        ),
        (in_a_phase, "phases[0].model.orthogonalize"),
        (with_phase(json!({ "sheet": { "side": 33 }, "neurons": 1089 })), "sheet.side"),
        (with_phase(json!({ "start": start, "retina": { "field_size": 3 } })), "start.weights"),
    ] {
        let refusal = ImageExperiment::read(&document).unwrap_err();
        assert_eq!(refusal.path, path);
        assert!(refusal.message.starts_with(path), "{refusal}");
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn the_fast_lateral_step_is_the_equation(
        side in 2..=32_usize, excitation_width in 0.1..4.0, inhibition_width in 0.1..16.0,
        u in prop::collection::vec(0.0..1.0_f32, 1024),
    ) {
        let sheet = Sheet { side, excitation_width, inhibition_width, ..Sheet::default() };
        let smoothed = |at: usize, width: f64| {
            let apart = |a: usize, b: usize| a.abs_diff(b).min(side - a.abs_diff(b)).pow(2) as f64;
            let height = |from: usize| (-(apart(at / side, from / side) + apart(at % side, from % side)) / (2.0 * width * width)).exp();
            let neurons = || 0..side * side;
            neurons().map(|from| height(from) * f64::from(u[from])).sum::<f64>() / neurons().map(height).sum::<f64>()
        };
        let y = |at: usize| (f64::from(u[at]) + 4.0 * smoothed(at, excitation_width) - 5.0 * smoothed(at, inhibition_width)).max(0.0);
        let mut fast = u.clone();
        Lateral::new(&sheet).apply(&mut fast);
        for at in (0..side * side).step_by(7) {
            prop_assert!((f64::from(fast[at]) - y(at)).abs() < 0.005);
        }
        prop_assert_eq!(&fast[side * side..], &u[side * side..]);
    }
}

#[test]
fn without_a_lateral_step_a_sheet_is_so_many_separate_neurons() {
    for engine in ["exact", "fast"] {
        let sheet = json!({ "side": 3, "excitation": 0, "inhibition": 0 });
        let as_sheet = json!({ "engine": engine, "sheet": sheet, "retina": { "rotations": 1 } });
        let apart = json!({ "engine": engine, "neurons": 9, "model": { "orthogonalize": false } });
        assert_eq!(run(&with_phase(as_sheet)).state, run(&with_phase(apart)).state);
    }
}

#[test]
fn stripes_have_their_own_spacing_and_a_turning_map_its_own_smoothness() {
    let map = |value: fn(f64, f64) -> f64| {
        (0..24 * 24).map(|at| value(f64::from(at / 24), f64::from(at % 24))).collect::<Vec<_>>()
    };
    assert_close(&[spacing(&map(|_, x| 0.3 + (TAU * x / 8.0).sin()))], &[8.0], 1e-6);
    assert_close(&[spacing(&map(|y, x| (TAU * (3.0 * x + 4.0 * y) / 24.0).cos()))], &[4.8], 1e-6);
    assert_eq!(spacing(&map(|_, _| 0.5)), 0.0);
    // Across, neighbours differ by 30°; down, not at all.
    assert_close(&[orientation_likeness(&map(|_, x| 30.0 * x % 180.0), 1)], &[0.75], 1e-9);
}

#[test]
fn a_bar_drives_the_neurons_that_prefer_its_orientation_through_the_eyes_that_see_it() {
    let experiment = read(&with_phase(json!({ "neurons": 2 })));
    // The left eye's fields: one with upright stripes, and one with level ones.
    let field = |along: fn(usize) -> usize| {
        (0..722).map(move |input| {
            if input < 361 { 0.1 * (0.8 * (along(input) as f32 - 9.0)).cos() } else { 0.0 }
        })
    };
    let weights: Vec<f32> = field(|input| input % 19).chain(field(|input| input / 19)).collect();
    let activity = |orientation, eyes| {
        show_bar(
            &experiment,
            &experiment.phases[0],
            &weights,
            Bar { orientation, offset: 0.0, eyes },
        )
        .unwrap()
        .activity
    };
    let (upright, level) = (activity(0.0, [true; 2]), activity(90.0, [true; 2]));
    assert!(upright[0] > 5.0 && upright[1] < 0.1 * upright[0]);
    assert_close(&level, &[upright[1], upright[0]], 1e-3);
    assert_eq!(activity(0.0, [false, true]), [0.0; 2]);
}

/// Mean |ODI|, neighbours' ODI correlation, and the likeness of orientations 1 and 4 apart.
fn row(end: &Readings) -> [f64; 4] {
    let far = orientation_likeness(&end["preferred_orientation"], 4);
    [end.mean("absolute_odi"), end.mean("column_smoothness"), end.mean("map_smoothness"), far]
}

/// The mean rows of normal rearing, a squint, and the same with no lateral step.
fn table(side: usize, seeds: u32) -> [[f64; 4]; 3] {
    let squint = json!({ "mean_columns": 20, "sd_columns": 2 });
    let (lateral, none) =
        (json!({ "side": side }), json!({ "side": side, "excitation": 0, "inhibition": 0 }));
    [(&lateral, &Value::Null), (&lateral, &squint), (&none, &squint)].map(|(sheet, jitter)| {
        let document = |seed| json!({ "seed": seed, "sheet": sheet, "phases": [{ "duration": "8 d", "samples": 1, "jitter": jitter }] });
        let rows: Vec<_> = (1..=seeds).map(|seed| row(&run(&document(seed)).phases[0].readings)).collect();
        println!("{sheet} {jitter}: {rows:.2?}");
        [0, 1, 2, 3].map(|column| mean(rows.iter().map(|row| row[column])))
    })
}

/// Against an independent implementation of the same equations, whose ranges over seeds were about ±0.05.
fn expect_the_reference_table([normal, squint, control]: [[f64; 4]; 3]) {
    assert_close(&normal, &[0.01, 0.0, 0.595, -0.025], 0.1);
    assert_close(&squint, &[0.64, 0.56, 0.585, -0.02], 0.1);
    assert_close(&control, &[0.72, 0.02, 0.03, 0.07], 0.1);
}

#[test]
fn a_map_needs_the_lateral_step_and_columns_need_a_squint_too() {
    expect_the_reference_table(table(16, 1));
}

#[test]
#[ignore = "the slow group runs this"]
fn slow_so_they_do_over_several_seeds() {
    expect_the_reference_table(table(16, 3));
}

mod at_full_length {
    use super::*;

    #[test]
    #[ignore = "this takes minutes"]
    fn so_they_do_in_a_larger_sheet() {
        expect_the_reference_table(table(24, 4));
    }
}

#[test]
fn closing_an_eye_shrinks_its_territory() {
    let jitter = json!({ "mean_columns": 20, "sd_columns": 2 });
    let phases = json!([
        { "duration": "8 d", "samples": 1, "jitter": jitter },
        { "duration": "2 d", "samples": 1, "jitter": jitter, "left": { "contrast": 0, "noise": 1 } },
    ]);
    let ends = run(&json!({ "sheet": {}, "phases": phases })).phases;
    let [before, after] = [0, 1].map(|phase| ends[phase].readings.mean("territory_left"));
    println!("{before} to {after}");
    assert_close(&[before, after], &[0.45, 0.23], 0.12);
}
