//! One stream of patterns and its two products, in 16-bit fixed point.
//!
//! A pattern is x = B·s, so its drive is v·s, with v = Bᵀ·w. Within a stretch it is v that learns.
//! Only the products are rounded, and every scale is chosen so that no sum can overflow 32 bits.

use super::batch::Batch;
use super::products::{self, Pairs, TILE, pack_pair};
use super::shortcuts::LARGEST_BATCH;
use super::weights::{Weights, squared_length};
use crate::inputs::{Basis, Inputs, LARGEST_INPUT};
use std::rc::Rc;
use wide::{f32x4, i16x8, i32x4};

/// Leaves room below 2³¹ for rounding.
const LARGEST_SUM: f32 = 2.1e9;
const LARGEST_FACTOR: f32 = 32_000.0;
/// How many pairs of patterns the running estimate of their overlap remembers.
const OVERLAP_MEMORY: f32 = 500.0;

#[derive(Default)]
pub struct Channel {
    /// The eye whose patterns these are.
    eye: usize,
    /// The contrast with which they reach the left and the right eye's weights. Eyes that see the
    /// same pattern act as one, whose weights are the sum of theirs.
    gains: [f32; 2],
    basis: Rc<Basis>,
    /// Vectors of eight in a pattern.
    stride: usize,
    patterns: Vec<i16x8>,
    pattern_units: Vec<f32>,
    tiles: Vec<Pairs>,
    /// v, group by group, and what it was when the stretch began.
    weights: Vec<f32x4>,
    weights_at_start: Vec<f32x4>,
    /// One group's side of a product.
    rounded: Vec<i32x4>,
    /// One group's values for an eye's inputs.
    inputs: Vec<f32x4>,
    /// The first pattern of the batch before, with its unit.
    earlier_pattern: (Vec<i16x8>, f32),
    mean_squared_overlap: f32,
    overlaps_seen: f32,
}

impl Channel {
    pub fn new(inputs: usize) -> Self {
        Self {
            inputs: vec![f32x4::ZERO; inputs],
            pattern_units: vec![0.0; LARGEST_BATCH],
            // Until it is measured, assume the worst: that all patterns are the same.
            mean_squared_overlap: (inputs * inputs) as f32,
            overlaps_seen: 1.0,
            ..Self::default()
        }
    }

    pub fn connect(&mut self, eye: usize, gains: [f32; 2], basis: &Rc<Basis>) {
        let stride = basis.samples.div_ceil(8);
        (self.eye, self.gains, self.basis, self.stride) = (eye, gains, basis.clone(), stride);
        self.patterns.resize(LARGEST_BATCH * stride + 1, i16x8::ZERO);
        self.tiles.resize(LARGEST_BATCH * stride / 2, [i32x4::ZERO; 2]);
        self.earlier_pattern.0.resize(stride, i16x8::ZERO);
    }

    pub fn is_open(&self) -> bool {
        self.energy_gain() > 1e-20
    }

    /// The typical size of x · x′ for two different patterns, after contrast.
    pub fn overlap(&self) -> f64 {
        (self.squared_gain() * self.mean_squared_overlap.sqrt()).into()
    }

    fn squared_gain(&self) -> f32 {
        self.gains.iter().map(|gain| gain * gain).sum()
    }

    /// From s · s′ to about x · x′, after contrast.
    fn energy_gain(&self) -> f32 {
        self.squared_gain() * self.basis.area()
    }

    #[inline(never)]
    pub fn begin_stretch(&mut self, weights: &Weights) {
        let [left_gain, right_gain] = self.gains;
        self.weights.resize(weights.groups().len() * 8 * self.stride, f32x4::ZERO);
        for (group, v) in weights.groups().zip(self.weights.chunks_exact_mut(8 * self.stride)) {
            let (left, right) = group.split_at(self.inputs.len());
            for ((sum, &left), &right) in self.inputs.iter_mut().zip(left).zip(right) {
                *sum = left * left_gain + right * right_gain;
            }
            self.basis.to_samples(&self.inputs, v);
        }
        self.weights_at_start.clone_from(&self.weights);
    }

    /// Passes on to the full weights what v has learnt, apart from its decay to the share `retained`.
    #[inline(never)]
    pub fn end_stretch(&mut self, weights: &mut Weights, retained: &[f32x4]) {
        let (length, gains) = (8 * self.stride, self.gains.map(|gain| gain / self.energy_gain()));
        let learnt =
            self.weights.chunks_exact_mut(length).zip(self.weights_at_start.chunks_exact(length));
        for ((group, (v, start)), &retained) in weights.groups_mut().zip(learnt).zip(retained) {
            v.iter_mut().zip(start).for_each(|(v, &start)| *v -= start * retained);
            self.basis.to_inputs(v, &mut self.inputs);
            for (eye, gain) in group.chunks_exact_mut(self.inputs.len()).zip(gains) {
                if gain != 0.0 {
                    eye.iter_mut().zip(&self.inputs).for_each(|(w, &change)| *w += change * gain);
                }
            }
        }
    }

    /// Reads the batch's patterns, and adds their share of |x|² to it.
    #[inline(never)]
    fn read(&mut self, inputs: &impl Inputs<i16>, batch: &mut Batch) {
        for (index, unit) in self.pattern_units[..batch.len()].iter_mut().enumerate() {
            *unit = inputs.read(
                index,
                self.eye,
                bytemuck::cast_slice_mut(&mut self.patterns[index * self.stride..]),
            );
        }
        let (gain, patterns) = (self.energy_gain(), self.patterns.chunks_exact(self.stride));
        for ((energy, pattern), unit) in
            batch.energies.iter_mut().zip(patterns).zip(&self.pattern_units)
        {
            *energy += gain * unit * unit * products::dot(pattern, pattern);
        }
        self.measure_overlap(batch.share_of_first().sqrt());
    }

    /// One pair of patterns from each batch is plenty for the estimate.
    fn measure_overlap(&mut self, weight: f32) {
        let (earlier, earlier_unit) = &mut self.earlier_pattern;
        let (first, unit) = (&self.patterns[..self.stride], self.pattern_units[0] * weight);
        let squared =
            (self.basis.area() * *earlier_unit * unit * products::dot(earlier, first)).powi(2);
        self.overlaps_seen = OVERLAP_MEMORY.min(self.overlaps_seen + 1.0);
        self.mean_squared_overlap += (squared - self.mean_squared_overlap) / self.overlaps_seen;
        earlier.copy_from_slice(first);
        *earlier_unit = unit;
    }

    /// Adds this stream's share of w · x to the batch.
    #[inline(never)]
    pub fn drive(&mut self, inputs: &impl Inputs<i16>, batch: &mut Batch) {
        self.read(inputs, batch);
        let (stride, groups, rows) =
            (self.stride, batch.groups, batch.len().next_multiple_of(TILE));
        products::pack_along(&self.patterns[..rows * stride], stride, &mut self.tiles);
        let longest = (LARGEST_SUM / (LARGEST_INPUT * (self.basis.samples as f32).sqrt()))
            .min(LARGEST_FACTOR);
        for (group, v) in self.weights.chunks_exact(8 * stride).enumerate() {
            let unit = squared_length(v).sqrt().fast_max(f32x4::splat(1e-18)) / longest;
            let gain = f32x4::ONE / unit;
            self.rounded.clear();
            self.rounded
                .extend(v.as_chunks().0.iter().map(|&[a, b]| pack_pair(a * gain, b * gain)));
            let tiles =
                self.tiles.chunks_exact(4 * stride).zip(self.pattern_units.as_chunks::<TILE>().0);
            for ((tile, units), drives) in
                tiles.zip(batch.drives[..rows * groups].chunks_exact_mut(TILE * groups))
            {
                for (row, sum) in products::multiply(tile, &self.rounded).into_iter().enumerate() {
                    drives[row * groups + group] += sum.round_float() * unit * units[row];
                }
            }
        }
    }

    /// Adds the batch's patterns to v, each weighted by how much each neuron learnt from it.
    #[inline(never)]
    pub fn learn(&mut self, batch: &Batch) {
        let (stride, pairs, energy_gain) =
            (self.stride, batch.len().div_ceil(2), self.energy_gain());
        products::pack_across(&self.patterns[..2 * pairs * stride], stride, &mut self.tiles);
        for (group, v) in self.weights.chunks_exact_mut(8 * stride).enumerate() {
            let factor =
                |at: usize| batch.learning[at * batch.groups + group] * self.pattern_units[at];
            let sizes = (0..batch.len()).map(|index| factor(index).abs());
            let (largest, total) = sizes
                .fold((f32x4::splat(1e-30), f32x4::ZERO), |(l, t), size| {
                    (l.fast_max(size), t + size)
                });
            let unit = (largest / LARGEST_FACTOR).fast_max(total * (LARGEST_INPUT / LARGEST_SUM));
            let gain = f32x4::ONE / unit;
            self.rounded.clear();
            self.rounded.extend(
                (0..pairs)
                    .map(|pair| pack_pair(factor(2 * pair) * gain, factor(2 * pair + 1) * gain)),
            );
            let (unit, retained) = (unit * energy_gain, batch.retained[group]);
            for (tile, eight) in self.tiles.chunks_exact(pairs).zip(v.as_chunks_mut::<TILE>().0) {
                for (v, sum) in eight.iter_mut().zip(products::multiply(tile, &self.rounded)) {
                    *v = *v * retained + sum.round_float() * unit;
                }
            }
        }
    }
}
