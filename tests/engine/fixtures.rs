//! Against numbers computed with the manuscript's own software.

use crate::support::{assert_close, deficit, mean, reference, run, typed};
use bcm_lab::experiment::{Model, OdiDefinition, Photoreceptors, Seconds, State};
use bcm_lab::measure::{Gratings, IMAGE_GAUGES, Readings, Tested, When};
use bcm_lab::plasticity::{ExactEngine, FastEngine, Learner};
use bcm_lab::random::{Stream, stream};
use bcm_lab::vision::ganglion_output;
use ndarray::{Array1, Array2};
use serde_json::{Value, json};

fn engine_at_start<E: Learner>(steps: &Value, model: &Model) -> E {
    let state: State =
        typed(&json!({ "weights": steps["initial_weights"], "theta": steps["initial_theta"] }));
    E::new(&state, model, None, stream(1, Stream::Noise(0)))
}

fn flat(rows: &Value) -> Vec<f64> {
    typed::<Vec<Vec<f64>>>(rows).concat()
}

#[test]
fn exact_engine_takes_the_same_steps_as_plasticnet() {
    let steps = reference("steps");
    let patterns: Vec<Array1<f64>> =
        typed::<Vec<Vec<f64>>>(&steps["patterns"]).into_iter().map(Into::into).collect();
    for case in steps["cases"].as_array().unwrap() {
        let model = Model {
            rule: typed(&case["rule"]),
            floor: typed(&case["floor"]),
            eta: typed(&steps["eta"]),
            tau: Seconds(typed(&steps["tau"])),
            ceiling: typed(&steps["ceiling"]),
            ..Model::default()
        };
        let mut engine: ExactEngine = engine_at_start(&steps, &model);
        let hold: usize = typed(&case["hold"]);
        (0..typed(&steps["steps"]))
            .for_each(|n: usize| engine.step(&patterns[n / hold % patterns.len()]));
        let state = engine.state();
        assert_close(state.weights.as_slice().unwrap(), &flat(&case["weights"]), 1e-10);
        assert_close(&state.theta, &typed::<Vec<f64>>(&case["theta"]), 1e-10);
    }
}

#[test]
fn both_engines_orthogonalize_as_plasticnet_does() {
    fn check<E: Learner>(tolerance: f64) {
        let steps = reference("steps");
        let mut engine: E = engine_at_start(&steps, &Model::default());
        engine.orthogonalize();
        let expected = flat(&steps["initial_weights_orthogonalized"]);
        assert_close(engine.state().weights.as_slice().unwrap(), &expected, tolerance);
    }
    check::<ExactEngine>(1e-10);
    check::<FastEngine>(1e-6);
}

#[test]
fn retina_matches_the_manuscripts_filters() {
    let retina = reference("retina");
    let pixels: Vec<Vec<f32>> = typed(&retina["pixels"]);
    let light = Array2::from_shape_vec((pixels.len(), pixels[0].len()), pixels.concat()).unwrap();
    for (name, model) in [("contrast", Photoreceptors::Contrast), ("log", Photoreceptors::Log)] {
        let output = ganglion_output(light.clone(), model);
        let ours: Vec<f64> = output.into_iter().map(f64::from).collect();
        assert_close(&ours, &flat(&retina[name]), 1e-4);
    }
}

#[test]
fn grating_responses_match_plasticnet_under_both_definitions() {
    let (state, expected): (State, _) = (typed(&reference("deficit-state")), reference("gratings"));
    let definitions =
        [("shared_grating", OdiDefinition::SharedGrating), ("own_best", OdiDefinition::OwnBest)];
    for (name, definition) in definitions {
        let tested = Tested::new(&state, &Gratings::new(19, 0.0), definition);
        let ours = Readings::take(IMAGE_GAUGES, &tested, When::Samples);
        for (eye, ours) in [("left", &ours["response_left"]), ("right", &ours["response_right"])] {
            let expected: Vec<f64> = typed(&expected[name][eye]);
            let ratios: Vec<f64> = ours.iter().zip(expected).map(|(ours, it)| ours / it).collect();
            assert_close(&ratios, &[1.0; 20], 1e-4);
        }
    }
}

#[test]
fn fast_engine_agrees_with_the_plasticnet_runs() {
    for case in reference("runs").as_array().unwrap() {
        let number = |key: &str| case[key].as_f64().unwrap();
        let end = |seed: u32| {
            let document = json!({ "seed": seed, "start": deficit(20), "phases": [case["phase"]] });
            run(&document).phases.remove(0).readings
        };
        let ends = [1, 2, 3].map(end);
        println!("{}", case["name"]);
        assert_close(
            &ends.each_ref().map(|end| end.mean("odi")),
            &[number("odi"); 3],
            number("odi_tolerance"),
        );

        let mut thetas = ends.map(|end| end.mean("theta") / number("theta"));
        // With masks and a tau of 100 s, the last few patches decide θ. One seed in twelve then
        // falls outside the tolerance, in the exact engine too, so their mean is judged.
        if case["phase"]["mask"].is_object() {
            thetas = [mean(thetas); 3];
        }
        assert_close(&thetas, &[1.0; 3], number("theta_tolerance"));
    }
}
