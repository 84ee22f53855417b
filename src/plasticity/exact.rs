//! The model as written, step by step in double precision: the judge of the fast engine.

use super::{EMPTY_SQUARED_LENGTH, Learner, output};
use crate::experiment::{Model, STEP, State};
use crate::inputs::Inputs;
use crate::random::{Random, normal};
use ndarray::{Array1, Axis};

pub struct ExactEngine {
    state: State,
    model: Model,
    random: Random,
}

impl ExactEngine {
    /// One step of every neuron on the input `x`.
    pub fn step(&mut self, x: &Array1<f64>) {
        let Model { rule, eta, tau, floor, ceiling, .. } = self.model;
        for (mut w, theta) in self.state.weights.outer_iter_mut().zip(&mut self.state.theta) {
            let z = w.dot(x);
            let output = output(z, floor, ceiling);
            let terms = rule.terms(output, *theta);
            w.zip_mut_with(x, |w, &x| *w += STEP * eta * terms.change(x, *w));
            *theta += STEP * (output.y * output.y - *theta) / tau.0;
        }
    }

    fn inputs_per_eye(&self) -> usize {
        self.state.weights.ncols() / 2
    }

    /// The next pair of patterns after contrast: the left eye's, then the right eye's.
    fn next_signal(&self, inputs: &mut impl Inputs<f32>) -> Array1<f64> {
        inputs.draw();
        let mut pattern = vec![0.0; self.inputs_per_eye()];
        let mut signal = Vec::new();
        for (index, eye) in inputs.eyes().iter().enumerate() {
            let unit = inputs.read(index, &mut pattern);
            signal.extend(pattern.iter().map(|value| eye.contrast * f64::from(unit * value)));
        }
        signal.into()
    }
}

impl Learner for ExactEngine {
    type Value = f32;

    fn new(state: &State, model: &Model, random: Random) -> Self {
        Self { state: state.clone(), model: *model, random }
    }

    fn learn(&mut self, inputs: &mut impl Inputs<f32>, steps: u64) {
        let noise: Array1<f64> =
            inputs.eyes().map(|eye| vec![eye.noise; self.inputs_per_eye()]).concat().into();
        let hold = self.model.hold;
        for first in (0..steps).step_by(hold as usize) {
            let signal = self.next_signal(inputs);
            for _ in first..steps.min(first + u64::from(hold)) {
                let x = noise.mapv(|sd| sd * normal(&mut self.random)) + &signal;
                self.step(&x);
            }
        }
    }

    fn orthogonalize(&mut self) {
        for neuron in 0..self.state.weights.nrows() {
            let (done, mut later) = self.state.weights.view_mut().split_at(Axis(0), neuron + 1);
            let earlier = done.row(neuron);
            let squared_length = earlier.dot(&earlier);
            if squared_length > EMPTY_SQUARED_LENGTH.into() {
                for mut w in later.outer_iter_mut() {
                    let projection = w.dot(&earlier) / squared_length;
                    w.scaled_add(-projection, &earlier);
                }
            }
        }
    }

    fn has_run_away(&self) -> bool {
        !self.state.weights.outer_iter().all(|w| w.dot(&w) <= State::LONGEST_WEIGHTS.powi(2))
    }

    fn state(&self) -> State {
        self.state.clone()
    }
}
