//! The curves and clouds that explain the model: quick enough for a page's own thread.

use crate::experiment::{Experiment, ImageExperiment, Problem, Refusal, Rule};
use crate::measure::Distribution;
use crate::plasticity::output;
use crate::random::{Stream, stream};
use crate::run::show_bar;
use crate::wasm::convert::{from_js, to_js, written};
use serde_json::json;
use wasm_bindgen::prelude::*;

/// Pairs of inputs like those of one phase of a two-input experiment, one pair after another.
#[wasm_bindgen(js_name = sampleInputs)]
pub fn sample_inputs(source: JsValue, phase: usize, count: usize) -> Result<Vec<f64>, Refusal> {
    let Experiment::TwoInputs(experiment) = Experiment::read(&written(source)?)? else {
        return Err(Problem::WrongKind("two-inputs").at("kind"));
    };
    let missing = || Problem::NotInExperiment.at(format!("phases[{phase}]"));
    let eyes = experiment.phases.get(phase).map(|p| [p.left, p.right]).ok_or_else(missing)?;
    let mut random = stream(experiment.seed, Stream::Observation);
    Ok((0..count).flat_map(|_| experiment.inputs.draw(eyes, &mut random)).collect())
}

/// See [`show_bar`].
#[wasm_bindgen(js_name = showBar)]
pub fn bar(
    source: JsValue,
    phase: usize,
    weights: &[f32],
    bar: JsValue,
) -> Result<JsValue, Refusal> {
    let experiment = ImageExperiment::read(&written(source)?)?;
    Ok(to_js(&json!(show_bar(&experiment, experiment.phase(phase)?, weights, from_js(bar)?)?)))
}

/// The output y for each drive z.
#[wasm_bindgen]
pub fn outputs(drives: &[f64], floor: f64, ceiling: f64) -> Vec<f64> {
    drives.iter().map(|&z| output(z, floor, ceiling).y).collect()
}

/// The factor a in Δw = eta · (a·x + b·w), for each drive z.
#[wasm_bindgen]
pub fn modifications(
    drives: &[f64],
    floor: f64,
    ceiling: f64,
    rule: &str,
    theta: f64,
) -> Result<Vec<f64>, Refusal> {
    let rule: Rule = serde::Deserialize::deserialize(&serde_json::Value::from(rule))?;
    Ok(drives.iter().map(|&z| rule.terms(output(z, floor, ceiling), theta).a).collect())
}

/// See [`Distribution::of`].
#[wasm_bindgen]
pub fn distribution(values: &[f64], bins: usize) -> JsValue {
    to_js(&Distribution::of(values, bins.max(1)))
}
