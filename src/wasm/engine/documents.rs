//! Checking and describing documents: quick enough for a page's own thread.

use super::{read_experiment, read_image_experiment, to_json};
use crate::experiment::{Kind, Refusal, SettingPath, Sweep, parse_document};
use crate::measure::Interval;
use crate::run::{SweepPlan, branch_keys, point_document};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;

/// The JSON in a file, however it was saved.
#[wasm_bindgen(js_name = parseDocument)]
pub fn parse(bytes: &[u8]) -> Result<String, Refusal> {
    Ok(parse_document(bytes)?.to_string())
}

/// The experiment with its defaults filled in.
#[wasm_bindgen]
pub fn check(document: &str) -> Result<String, Refusal> {
    Ok(to_json(&read_experiment(document)?))
}

/// The schema of the setting or group at `path` in a kind of document; the whole for `""`.
#[wasm_bindgen(js_name = settingSchema)]
pub fn setting_schema(kind: &str, path: &str) -> Result<String, Refusal> {
    let schema = Kind::of(&json!({ "kind": kind }))?.schema();
    Ok(SettingPath::new(path).schema_in(schema)?.to_string())
}

/// See [`branch_keys`]. Only experiments on photographs take long enough to be worth branching.
#[wasm_bindgen(js_name = branchKeys)]
pub fn keys(document: &str) -> Result<Vec<String>, Refusal> {
    Ok(branch_keys(&read_image_experiment(document)?))
}

#[wasm_bindgen(js_name = planSweep)]
pub fn plan_sweep(document: &str) -> Result<String, Refusal> {
    let experiment = read_experiment(document)?;
    let missing = || Refusal::at("sweep", "is missing: there is nothing to sweep");
    Ok(to_json(&SweepPlan::new(experiment.sweep().ok_or_else(missing)?)))
}

/// The experiment for one run of a sweep that has been checked.
#[wasm_bindgen(js_name = sweepPoint)]
pub fn sweep_point(document: &str, values: &[f64], repeat: u32) -> Result<String, Refusal> {
    let document = parse_document(document.as_bytes())?;
    let sweep = Sweep::deserialize(&document["sweep"])?;
    Ok(point_document(&document, &sweep, values, repeat)?.to_string())
}

/// The mean of `values` with its 95% interval.
#[wasm_bindgen]
pub fn interval(values: &[f64]) -> String {
    to_json(&Interval::of(values))
}
