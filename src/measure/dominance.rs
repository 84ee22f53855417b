use super::{Gratings, Interval, Responses};
use crate::experiment::{OdiDefinition, State};
use schemars::JsonSchema;
use serde::Serialize;

/// A neuron is binocular when its |ODI| is below this: neither eye drives it twice as well.
const BINOCULAR_BELOW: f64 = 1.0 / 3.0;

/// The ocular dominance index: 0 is binocular, +1 the right eye only, −1 the left eye only.
pub fn odi(left: f64, right: f64) -> f64 {
    if left + right > 0.0 { (right - left) / (right + left) } else { 0.0 }
}

/// How strongly each eye drives each neuron.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Dominance {
    /// For each neuron, (right − left) / (right + left).
    pub odi: Vec<f64>,
    /// For each neuron, its response to a grating through the left eye.
    pub response_left: Vec<f64>,
    /// For each neuron, its response to a grating through the right eye.
    pub response_right: Vec<f64>,
    /// For each neuron, its threshold θ.
    pub theta: Vec<f64>,
    pub summary: Summary,
}

/// Means over the neurons, with their 95% intervals.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Summary {
    pub odi: Interval,
    pub absolute_odi: Interval,
    /// The share of neurons whose |ODI| is below 1/3.
    pub binocular: Interval,
    pub response_left: Interval,
    pub response_right: Interval,
    pub theta: Interval,
}

impl Dominance {
    pub fn measure(state: &State, gratings: &Gratings, definition: OdiDefinition) -> Self {
        let eyes = state.weights.iter().map(|row| read(&gratings.responses(row), definition));
        let (response_left, response_right): (Vec<f64>, Vec<f64>) = eyes.unzip();
        let pairs = response_left.iter().zip(&response_right);
        let odi: Vec<f64> = pairs.map(|(&left, &right)| odi(left, right)).collect();
        let absolute: Vec<f64> = odi.iter().map(|odi| odi.abs()).collect();
        let binocular = absolute.iter().filter(|&&odi| odi < BINOCULAR_BELOW).count();
        let summary = Summary {
            odi: Interval::of(&odi),
            absolute_odi: Interval::of(&absolute),
            binocular: Interval::of_share(binocular, odi.len()),
            response_left: Interval::of(&response_left),
            response_right: Interval::of(&response_right),
            theta: Interval::of(&state.theta),
        };
        Self { odi, response_left, response_right, theta: state.theta.clone(), summary }
    }
}

fn read([left, right]: &[Responses; 2], definition: OdiDefinition) -> (f64, f64) {
    let pairs = left.as_flattened().iter().zip(right.as_flattened());
    let (left, right) = pairs.fold((0.0_f32, 0.0_f32), |best, (&left, &right)| match definition {
        OdiDefinition::OwnBest => (best.0.max(left), best.1.max(right)),
        OdiDefinition::SharedGrating if left + right > best.0 + best.1 => (left, right),
        OdiDefinition::SharedGrating => best,
    });
    (left.into(), right.into())
}
