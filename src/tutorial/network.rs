//! A small recurrent network, after github.com/Jim137/binocular_balance.

use super::two_inputs::normal;
use crate::experiment::{NetworkEye, NetworkModel, Stimulus};
use crate::plasticity::{Output, Terms};
use crate::random::Random;
use schemars::JsonSchema;
use serde::Serialize;

/// The cells are in this order: the left eye's n, the right eye's n, n cortical, one motor.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Network {
    /// A row for each cortical cell and then the motor cell: its weights from the left eye's
    /// cells, the right eye's and the cortical ones. A connection that does not exist is 0.
    pub weights: Vec<Vec<f64>>,
    /// The threshold θ for each of those rows.
    pub theta: Vec<f64>,
    /// Every cell's latest output: the left eye's, the right eye's, the cortical, the motor.
    pub activity: Vec<f64>,
}

impl Stimulus {
    pub fn draw(&self, inputs: &mut [f64], random: &mut Random) {
        inputs.fill_with(|| self.mean + self.sd * normal(random));
    }
}

/// Whether the cell at `source` feeds the cell that owns `row`, with `n` cells in a group.
fn feeds(source: usize, row: usize, n: usize) -> bool {
    if row < n { source != 2 * n + row } else { source >= 2 * n }
}

impl Network {
    /// Past this mean weight from either eye, the network has run away.
    pub const LARGEST_MEAN_WEIGHT: f64 = 5.0;
    /// Recurrent excitation can also explode while the weights from the eyes stay small.
    pub const LARGEST_VALUE: f64 = 1e6;

    pub fn newborn(n: usize, initial_weight: f64) -> Self {
        let weight = |source, row| if feeds(source, row, n) { initial_weight } else { 0.0 };
        Self {
            weights: (0..=n)
                .map(|row| (0..3 * n).map(|from| weight(from, row)).collect())
                .collect(),
            theta: vec![0.0; n + 1],
            activity: vec![0.0; 3 * n + 1],
        }
    }

    /// The number of cells in each group.
    pub fn size(&self) -> usize {
        self.theta.len() - 1
    }

    /// Updates every cell once, in order, so that each sees the newest outputs of the others.
    pub fn step(
        &mut self,
        inputs: &[f64],
        eyes: [NetworkEye; 2],
        model: &NetworkModel,
        random: &mut Random,
    ) {
        let n = self.size();
        let mut fire = |drive: f64| (drive + model.fluctuation * normal(random)).max(0.0);
        for (cell, activity) in self.activity[..2 * n].iter_mut().enumerate() {
            let eye = eyes[cell / n];
            *activity = fire(eye.contrast * inputs[cell % n] + eye.bias);
        }
        let memory = (-model.tau.0.recip()).exp();
        for (row, (weights, theta)) in self.weights.iter_mut().zip(&mut self.theta).enumerate() {
            let y = fire(weights.iter().zip(&self.activity).map(|(w, x)| w * x).sum());
            let followed = if model.threshold_power == 2 { y * y } else { y };
            *theta = *theta * memory + followed / model.tau.0;
            let Terms { a, b } = model.rule.terms(Output { y, slope: 1.0 }, *theta);
            for (source, (w, x)) in weights.iter_mut().zip(&self.activity).enumerate() {
                if feeds(source, row, n) {
                    *w += model.eta * (a * x + b * *w);
                }
            }
            self.activity[2 * n + row] = y;
        }
    }

    /// The mean weight to the cortex from the left eye's cells, and from the right eye's.
    pub fn mean_weights(&self) -> [f64; 2] {
        let n = self.size();
        [0, n].map(|first| {
            let weights = self.weights[..n].iter().flat_map(|row| &row[first..first + n]);
            weights.sum::<f64>() / (n * n) as f64
        })
    }

    pub fn has_run_away(&self) -> bool {
        let mut values = self.weights.iter().flatten().chain(&self.activity);
        !(self.mean_weights().iter().all(|mean| mean.abs() <= Self::LARGEST_MEAN_WEIGHT)
            && values.all(|value| value.abs() <= Self::LARGEST_VALUE))
    }
}
