//! The same model, batched and vectorised. `docs/performance.md` explains why it is the same.
//!
//! Weights hardly move in a batch of patterns, so each batch is three passes: one matrix product
//! for every neuron's drive, the steps themselves on a few numbers per neuron, and a second
//! product for the change in the weights. Neurons go four to a vector, called a group.

mod channel;
mod normals;
mod products;
mod steps;
mod weights;

use super::Learner;
use crate::experiment::{Eye, Model, STEP, State};
use crate::inputs::Inputs;
use crate::random::Random;
use channel::Channel;
use normals::Normals;
use steps::{Batch, Group};
use weights::Weights;
use wide::f32x4;

/// The most patterns in a batch. Larger batches fall out of the cache and gain nothing.
const LARGEST_BATCH: usize = 120;
/// How far the learning in one batch may go towards changing the outputs within it.
const BATCH_FEEDBACK: f64 = 0.5;

pub struct FastEngine {
    model: Model,
    weights: Weights,
    groups: Vec<Group>,
    channels: [Channel; 2],
    batch: Batch,
    normals: Normals,
}

impl Learner for FastEngine {
    type Value = i16;

    fn new(state: &State, model: &Model, random: Random) -> Self {
        let weights = Weights::new(&state.weights);
        let groups: Vec<Group> = state.theta.chunks(4).map(Group::new).collect();
        Self {
            model: *model,
            channels: [(); 2].map(|()| Channel::new(weights.inputs_per_eye(), groups.len())),
            batch: Batch::new(groups.len()),
            normals: Normals::new(random, weights.vectors_per_eye().max(groups.len())),
            weights,
            groups,
        }
    }

    fn learn(&mut self, inputs: &mut impl Inputs<i16>, steps: u64) {
        let eyes = inputs.eyes();
        let [left, right] = eyes.map(|eye| eye.contrast as f32);
        let gains = match inputs.eyes_see_the_same() {
            true => [[left, right], [0.0; 2]],
            false => [[left, 0.0], [0.0, right]],
        };
        self.channels.iter_mut().zip(gains).for_each(|(channel, gains)| channel.gains = gains);

        let hold = u64::from(self.model.hold);
        let mut patterns_left = steps / hold;
        while patterns_left > 0 {
            let batches_left = patterns_left.div_ceil(self.largest_safe_batch(&eyes));
            let patterns = patterns_left.div_ceil(batches_left);
            self.learn_batch(inputs, patterns as usize, hold as usize);
            patterns_left -= patterns;
        }
        if !steps.is_multiple_of(hold) {
            self.learn_batch(inputs, 1, (steps % hold) as usize);
        }
    }

    fn orthogonalize(&mut self) {
        self.weights.orthogonalize();
    }

    fn has_run_away(&self) -> bool {
        !self.weights.squared_lengths().all(|s| f64::from(s) <= State::LONGEST_WEIGHTS.powi(2))
    }

    fn state(&self) -> State {
        let weights = self.weights.to_array();
        let theta = self.groups.iter().flat_map(|group| group.theta.to_array());
        State { theta: theta.take(weights.nrows()).map(f64::from).collect(), weights }
    }
}

impl FastEngine {
    /// A batch ignores what one pattern's learning does to the output for the next. That effect
    /// grows with the rate, with the rule's steepness, and with how much patterns overlap.
    fn largest_safe_batch(&self, eyes: &[Eye; 2]) -> u64 {
        let highest = self.groups.iter().fold(f32x4::ZERO, |top, group| top.fast_max(group.theta));
        let steepness = self.model.rule.steepness(highest.reduce_max().into());
        let noise = eyes[0].noise.max(eyes[1].noise);
        let overlap = self.channels.iter().map(Channel::overlap).sum::<f64>() + noise * noise;
        let rate = STEP * self.model.eta * f64::from(self.model.hold);
        ((BATCH_FEEDBACK / (rate * steepness * overlap)) as u64).clamp(1, LARGEST_BATCH as u64)
    }

    fn learn_batch(&mut self, inputs: &mut impl Inputs<i16>, patterns: usize, hold: usize) {
        let noise = inputs.eyes().map(|eye| eye.noise as f32);
        for pattern in 0..patterns {
            inputs.draw();
            open(&mut self.channels).for_each(|channel| channel.read(inputs, pattern));
        }

        self.batch.clear(patterns);
        open(&mut self.channels).for_each(|channel| channel.drive(&self.weights, &mut self.batch));

        for (index, group) in self.groups.iter_mut().enumerate() {
            group.begin_batch(self.weights.noise_in_drive(index, noise));
        }
        self.normals.refresh(patterns);
        self.batch.take_steps(&mut self.groups, &self.model, hold, &mut self.normals);

        open(&mut self.channels).for_each(|channel| channel.gather_changes(&self.batch));
        for neuron in 0..self.weights.neurons() {
            for (eye, noise) in noise.into_iter().enumerate() {
                let signal = self.channels.iter().find_map(|channel| channel.change(neuron, eye));
                let (growth, diffusion) = self.groups[neuron / 4].noise_effect(neuron % 4, noise);
                let normals = self.normals.window(self.weights.vectors_per_eye());
                self.weights.update(neuron, eye, growth, signal, (normals, diffusion));
            }
        }
    }
}

/// The channels that carry a signal. A closed eye needs no products at all.
fn open(channels: &mut [Channel]) -> impl Iterator<Item = &mut Channel> {
    channels.iter_mut().filter(|channel| channel.gains != [0.0; 2])
}
