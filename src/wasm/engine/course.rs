//! The measures of a course of treatment. What was never reached is NaN.

use crate::measure::course::{self, AMBLYOPIC_BEYOND, BALANCED_WITHIN, Course};
use wasm_bindgen::prelude::*;

/// The fields of [`Course`], in order.
#[wasm_bindgen(js_name = courseMilestones)]
pub fn milestones(time: &[f64], odi: &[f64], dose: &[f64]) -> Vec<f64> {
    let Course { balance, dose_to_balance, reverse_amblyopia, relapse } =
        Course::of(time, odi, dose);
    [balance, dose_to_balance, reverse_amblyopia, relapse].map(|at| at.unwrap_or(f64::NAN)).into()
}

/// [`BALANCED_WITHIN`] and [`AMBLYOPIC_BEYOND`].
#[wasm_bindgen(js_name = courseLimits)]
pub fn limits() -> Vec<f64> {
    vec![BALANCED_WITHIN, AMBLYOPIC_BEYOND]
}

/// See [`course::crossing`].
#[wasm_bindgen]
pub fn crossing(x: &[f64], y: &[f64], level: f64) -> f64 {
    course::crossing(x, y, level).unwrap_or(f64::NAN)
}

/// [`course::order`] as −1, 0 or 1.
#[wasm_bindgen(js_name = pairedOrder)]
pub fn order(a: &[f64], b: &[f64], resolution: f64) -> i8 {
    course::order(a, b, resolution) as i8
}
