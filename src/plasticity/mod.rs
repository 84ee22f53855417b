//! Neurons and how they learn. Knows nothing of images.

mod exact;
mod fast;
mod rule;

pub use exact::ExactEngine;
pub use fast::{FastEngine, LARGEST_INPUT, round_to_i16};
pub use rule::{Output, Real, Terms, output};

use crate::experiment::{Eye, Model, State};
use crate::random::Random;
use rand::RngExt;

/// An endless stream of input patterns, one for each eye, before contrast and noise.
pub trait Inputs<Value> {
    /// The left and the right eye, whose contrast and noise the engine applies.
    fn eyes(&self) -> [Eye; 2];

    /// Whether both eyes are sure to get the same pattern, which halves the work.
    fn eyes_see_the_same(&self) -> bool;

    /// Moves on to the next pair of patterns.
    fn draw(&mut self);

    /// Writes one eye's pattern to the start of `pattern`, and returns what one unit stands for.
    fn read(&self, eye: usize, pattern: &mut [Value]) -> f32;
}

/// A population of neurons, learning under one model.
pub trait Learner: Sized {
    /// The form in which this engine takes its inputs.
    type Value;

    /// `random` supplies the noise.
    fn new(state: &State, model: &Model, random: Random) -> Self;

    /// Learns for a number of steps, beginning with a new pattern.
    fn learn(&mut self, inputs: &mut impl Inputs<Self::Value>, steps: u64);

    /// Gram-Schmidt in neuron order, without rescaling.
    fn orthogonalize(&mut self);

    /// Whether any neuron's weights are longer than [`State::LONGEST_WEIGHTS`], or not finite.
    fn has_run_away(&self) -> bool;

    fn state(&self) -> State;
}

/// With more neurons than inputs, orthogonalisation leaves some with nothing but rounding error.
/// Below this squared length, weights have no direction for later neurons to avoid.
const EMPTY_SQUARED_LENGTH: f32 = 1e-10;

/// Newborn neurons: small random weights, and a low threshold.
pub fn initial_state(neurons: usize, inputs: usize, model: &Model, random: &mut Random) -> State {
    let mut state = State { weights: Vec::new(), theta: Vec::new() };
    for _ in 0..neurons {
        let weight = |_| model.initial_weight * random.random_range(-1.0..1.0);
        state.weights.push((0..inputs).map(weight).collect());
        state.theta.push(random.random_range(0.1..0.2));
    }
    state
}
