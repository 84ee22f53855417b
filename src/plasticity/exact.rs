//! The model as written, step by step in double precision: the judge of the fast engine.

use super::{EMPTY_SQUARED_LENGTH, Inputs, Learner, Terms, output};
use crate::experiment::{Model, STEP, State};
use crate::random::Random;
use rand::RngExt;
use rand_distr::StandardNormal;

pub struct ExactEngine {
    state: State,
    model: Model,
    random: Random,
}

impl ExactEngine {
    /// One step of every neuron on the input `x`.
    pub fn step(&mut self, x: &[f64]) {
        let Model { rule, eta, tau, floor, ceiling, .. } = self.model;
        for (weights, theta) in self.state.weights.iter_mut().zip(&mut self.state.theta) {
            let output = output(dot(weights, x), floor, ceiling);
            let Terms { a, b } = rule.terms(output, *theta);
            for (w, x) in weights.iter_mut().zip(x) {
                *w += STEP * eta * (a * x + b * *w);
            }
            *theta += STEP * (output.y * output.y - *theta) / tau.0;
        }
    }
}

impl Learner for ExactEngine {
    type Value = f32;

    fn new(state: &State, model: &Model, random: Random) -> Self {
        Self { state: state.clone(), model: *model, random }
    }

    fn learn(&mut self, inputs: &mut impl Inputs<f32>, steps: u64) {
        let per_eye = self.state.weights[0].len() / 2;
        let mut patterns = [vec![0.0; per_eye], vec![0.0; per_eye]];
        let mut units = [0.0; 2];
        let mut x = Vec::new();
        for step in 0..steps {
            if step % u64::from(self.model.hold) == 0 {
                inputs.draw();
                units = [0, 1].map(|eye| inputs.read(eye, &mut patterns[eye]));
            }
            x.clear();
            for ((eye, pattern), unit) in inputs.eyes().iter().zip(&patterns).zip(units) {
                x.extend(pattern.iter().map(|signal| {
                    let noise: f64 = self.random.sample(StandardNormal);
                    eye.contrast * f64::from(unit * signal) + eye.noise * noise
                }));
            }
            self.step(&x);
        }
    }

    fn orthogonalize(&mut self) {
        let mut later = self.state.weights.as_mut_slice();
        while let Some((earlier, rest)) = later.split_first_mut() {
            let squared_length = dot(earlier, earlier);
            if squared_length > EMPTY_SQUARED_LENGTH.into() {
                for weights in rest.iter_mut() {
                    let projection = dot(weights, earlier) / squared_length;
                    weights.iter_mut().zip(&*earlier).for_each(|(w, e)| *w -= projection * e);
                }
            }
            later = rest;
        }
    }

    fn has_run_away(&self) -> bool {
        !self.state.weights.iter().all(|w| dot(w, w) <= State::LONGEST_WEIGHTS.powi(2))
    }

    fn state(&self) -> State {
        self.state.clone()
    }
}

/// Four running sums, so that each addition need not wait for the one before.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}
