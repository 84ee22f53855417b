//! One stream of patterns and its two products, in 16-bit fixed point.
//!
//! Only the products are rounded: the weights themselves stay in floating point. Every scale here
//! is chosen so that no sum can overflow 32 bits.

use super::LARGEST_BATCH;
use super::products::{self, pack_pair};
use super::steps::Batch;
use super::weights::Weights;
use crate::inputs::{Inputs, LARGEST_INPUT, round_to_i16};
use wide::{f32x4, i16x8, i32x4};

/// Leaves room below 2³¹ for rounding.
const LARGEST_SUM: f32 = 2.1e9;
const LARGEST_FACTOR: f32 = 32_000.0;
/// How many pairs of patterns the running estimate of their overlap remembers.
const OVERLAP_MEMORY: f32 = 500.0;

pub struct Channel {
    /// The contrast with which the stream reaches the left and the right eye's weights.
    pub gains: [f32; 2],
    inputs: usize,
    /// Vectors in one row of `patterns` or `weights`.
    stride: usize,
    patterns: Vec<i16x8>,
    pattern_units: [f32; LARGEST_BATCH],
    /// For each group, its four neurons' weights side by side, in the order the product reads them.
    weights: Vec<[i16x8; 4]>,
    weight_units: Vec<f32x4>,
    /// For each group, each pair of patterns' learning factors, packed into one lane per neuron.
    factors: Vec<i32x4>,
    /// For each neuron, the sum over the batch of factor × pattern.
    changes: Vec<[i32x4; 2]>,
    change_units: Vec<f32x4>,
    /// The first pattern of the batch before, with its unit.
    earlier_pattern: (Vec<i16x8>, f32),
    mean_squared_overlap: f32,
    overlaps_seen: f32,
}

impl Channel {
    pub fn new(inputs: usize, groups: usize) -> Self {
        let stride = products::row_vectors(inputs);
        Self {
            gains: [0.0; 2],
            inputs,
            stride,
            patterns: vec![i16x8::ZERO; LARGEST_BATCH * stride],
            pattern_units: [0.0; LARGEST_BATCH],
            weights: vec![[i16x8::ZERO; 4]; groups * stride],
            weight_units: vec![f32x4::ZERO; groups],
            factors: Vec::new(),
            changes: vec![[i32x4::ZERO; 2]; 4 * groups * stride],
            change_units: vec![f32x4::ZERO; groups],
            // Until it is measured, assume the worst: that all patterns are the same.
            mean_squared_overlap: (inputs * inputs) as f32,
            overlaps_seen: 1.0,
            earlier_pattern: (vec![i16x8::ZERO; stride], 0.0),
        }
    }

    /// The typical size of x · x′ for two different patterns, after contrast.
    pub fn overlap(&self) -> f64 {
        (self.squared_gain() * self.mean_squared_overlap.sqrt()).into()
    }

    fn squared_gain(&self) -> f32 {
        self.gains.iter().map(|gain| gain * gain).sum()
    }

    fn pattern(&self, index: usize) -> &[i16x8] {
        &self.patterns[index * self.stride..][..self.stride]
    }

    /// Stores the current pattern as number `index` of the batch.
    #[inline(never)]
    pub fn read(&mut self, inputs: &impl Inputs<i16>, index: usize) {
        let eye = usize::from(self.gains[0] == 0.0);
        let row = &mut self.patterns[index * self.stride..][..self.stride];
        self.pattern_units[index] = inputs.read(eye, bytemuck::cast_slice_mut(row));
    }

    /// Adds this stream's share of w · x and of |x|² to the batch.
    #[inline(never)]
    pub fn drive(&mut self, weights: &Weights, batch: &mut Batch) {
        self.round_weights(weights);
        let groups = self.weight_units.len();
        for first in (0..batch.len()).step_by(2) {
            let pair = [self.pattern(first), self.pattern(first + 1)];
            for (group, rows) in self.weights.chunks_exact(self.stride).enumerate() {
                for (index, sums) in (first..).zip(products::project(rows, pair)) {
                    let unit = self.weight_units[group] * self.pattern_units[index];
                    batch.drives[index * groups + group] += sums.round_float() * unit;
                }
            }
        }
        for (index, energy) in batch.energies.iter_mut().enumerate() {
            let (pattern, unit) = (self.pattern(index), self.pattern_units[index]);
            *energy += self.squared_gain() * unit * unit * products::dot(pattern, pattern);
        }
        self.measure_overlap();
    }

    /// One pair of patterns from each batch is plenty for the estimate.
    fn measure_overlap(&mut self) {
        let (earlier, earlier_unit) = &mut self.earlier_pattern;
        let (first, unit) = (&self.patterns[..self.stride], self.pattern_units[0]);
        let squared = (*earlier_unit * unit * products::dot(earlier, first)).powi(2);
        self.overlaps_seen = OVERLAP_MEMORY.min(self.overlaps_seen + 1.0);
        self.mean_squared_overlap += (squared - self.mean_squared_overlap) / self.overlaps_seen;
        earlier.copy_from_slice(first);
        *earlier_unit = unit;
    }

    /// Eyes that see the same pattern act as one, whose weights are the sum of theirs.
    #[inline(never)]
    fn round_weights(&mut self, weights: &Weights) {
        let longest = LARGEST_SUM / (LARGEST_INPUT * (self.inputs as f32).sqrt());
        for neuron in 0..weights.neurons() {
            let rounded = &mut self.weights[neuron / 4 * self.stride..][..self.stride];
            let length = |eye: usize| self.gains[eye] * weights.squared_length(neuron, eye).sqrt();
            let unit = (length(0) + length(1)).max(1e-20) / longest.min(LARGEST_FACTOR);
            self.weight_units[neuron / 4].as_mut_array()[neuron % 4] = unit;
            let [left_gain, right_gain] = self.gains.map(|gain| f32x4::splat(gain / unit));
            let [left, right] = [0, 1].map(|eye| weights.eye(neuron, eye).as_chunks::<2>().0);
            for ((eight, left), right) in rounded.iter_mut().zip(left).zip(right) {
                eight[neuron % 4] =
                    round_to_i16([0, 1].map(|i| left[i] * left_gain + right[i] * right_gain));
            }
        }
    }

    /// Sums the batch's patterns, each weighted by how much each neuron learnt from it.
    #[inline(never)]
    pub fn gather_changes(&mut self, batch: &Batch) {
        let groups = self.change_units.len();
        let pairs = batch.len().div_ceil(2);
        self.factors.clear();
        for (group, unit) in self.change_units.iter_mut().enumerate() {
            let factor = |at: usize| batch.learning[at * groups + group] * self.pattern_units[at];
            let sizes = (0..batch.len()).map(|index| factor(index).abs());
            let (largest, total) = sizes
                .fold((f32x4::splat(1e-30), f32x4::ZERO), |(l, t), size| {
                    (l.fast_max(size), t + size)
                });
            *unit = (largest / LARGEST_FACTOR).fast_max(total * (LARGEST_INPUT / LARGEST_SUM));
            let gain = f32x4::ONE / *unit;
            let packed = |pair| pack_pair(factor(2 * pair) * gain, factor(2 * pair + 1) * gain);
            self.factors.extend((0..pairs).map(packed));
        }
        let patterns = &self.patterns[..2 * pairs * self.stride];
        products::accumulate(patterns, self.stride, &self.factors, &mut self.changes);
    }

    /// The change that this stream makes to one eye's weights, and what one unit of it stands for.
    pub fn change(&self, neuron: usize, eye: usize) -> Option<(&[i32x4], f32)> {
        let unit = self.gains[eye] * self.change_units[neuron / 4].as_array()[neuron % 4];
        let change = self.changes[neuron * self.stride..][..self.stride].as_flattened();
        (self.gains[eye] != 0.0).then_some((change, unit))
    }
}
