use crate::plasticity::EMPTY_SQUARED_LENGTH;
use ndarray::Array2;
use std::slice::{ChunksExact, ChunksExactMut};
use wide::f32x4;

/// Every neuron's weights in single precision: for each group, a vector for each input.
pub struct Weights {
    neurons: usize,
    inputs: usize,
    values: Vec<f32x4>,
}

impl Weights {
    pub fn new(rows: &Array2<f64>) -> Self {
        let (neurons, inputs) = rows.dim();
        let mut values = vec![f32x4::ZERO; neurons.div_ceil(4) * inputs];
        for (neuron, row) in rows.outer_iter().enumerate() {
            for (four, &weight) in values[neuron / 4 * inputs..].iter_mut().zip(row) {
                four.as_mut_array()[neuron % 4] = weight as f32;
            }
        }
        Self { neurons, inputs, values }
    }

    pub fn to_array(&self) -> Array2<f64> {
        let mut rows = Vec::with_capacity(self.neurons * self.inputs);
        for neuron in 0..self.neurons {
            let group = &self.values[neuron / 4 * self.inputs..][..self.inputs];
            rows.extend(group.iter().map(|four| f64::from(four.as_array()[neuron % 4])));
        }
        Array2::from_shape_vec((self.neurons, self.inputs), rows).expect("each neuron has a row")
    }

    pub fn groups(&self) -> ChunksExact<'_, f32x4> {
        self.values.chunks_exact(self.inputs)
    }

    pub fn groups_mut(&mut self) -> ChunksExactMut<'_, f32x4> {
        self.values.chunks_exact_mut(self.inputs)
    }

    /// False if any is not finite.
    pub fn are_shorter_than(&self, length: f32) -> bool {
        self.groups()
            .all(|group| squared_length(group).simd_le(f32x4::splat(length * length)).all())
    }

    pub fn scale(&mut self, factors: &[f32x4]) {
        for (group, &factor) in
            self.groups_mut().zip(factors).filter(|(_, factor)| **factor != f32x4::ONE)
        {
            group.iter_mut().for_each(|w| *w *= factor);
        }
    }

    /// Gram-Schmidt in neuron order, a group at a time. A finished group's neurons are orthogonal
    /// to each other, so each later group can lose its projections on all four in one pass.
    #[inline(never)]
    pub fn orthogonalize(&mut self) {
        let inputs = self.inputs;
        for first in (0..self.neurons).step_by(4) {
            let (group, later) = self.values[first / 4 * inputs..].split_at_mut(inputs);
            (0..(self.neurons - first).min(4) - 1)
                .for_each(|lane| remove_from_later_lanes(group, lane));
            let reciprocals = squared_length(group).to_array().map(reciprocal);
            for other in later.chunks_exact_mut(inputs) {
                let mut shares = [f32x4::ZERO; 4];
                for (done, &w) in group.iter().zip(&*other) {
                    shares
                        .iter_mut()
                        .zip(done.as_array())
                        .for_each(|(sum, &done)| *sum += w * done);
                }
                shares
                    .iter_mut()
                    .zip(reciprocals)
                    .for_each(|(share, by)| *share *= f32x4::splat(by));
                for (done, w) in group.iter().zip(other) {
                    *w = shares
                        .iter()
                        .zip(done.as_array())
                        .fold(*w, |w, (&share, &done)| w - share * done);
                }
            }
        }
    }
}

/// Of a squared length; 0 if it is too short to have a direction.
fn reciprocal(squared_length: f32) -> f32 {
    if squared_length > EMPTY_SQUARED_LENGTH { squared_length.recip() } else { 0.0 }
}

/// Takes the projection on one neuron of a group out of those after it.
fn remove_from_later_lanes(group: &mut [f32x4], lane: usize) {
    let dots = sum_of(group, |w| *w * w.as_array()[lane]).to_array();
    let share =
        |other: usize| if other > lane { dots[other] * reciprocal(dots[lane]) } else { 0.0 };
    let shares = f32x4::from_array(std::array::from_fn(share));
    group.iter_mut().for_each(|w| *w -= shares * w.as_array()[lane]);
}

/// For each neuron of a group.
pub fn squared_length(group: &[f32x4]) -> f32x4 {
    sum_of(group, |&w| w * w)
}

/// In four parts, so that the additions need not wait for each other.
#[inline(always)]
fn sum_of(values: &[f32x4], term: impl Fn(&f32x4) -> f32x4) -> f32x4 {
    let (fours, rest) = values.as_chunks::<4>();
    let mut sums = [f32x4::ZERO; 4];
    for four in fours {
        sums.iter_mut().zip(four).for_each(|(sum, value)| *sum += term(value));
    }
    rest.iter().fold((sums[0] + sums[1]) + (sums[2] + sums[3]), |sum, value| sum + term(value))
}
