//! Noise on every input, the same for all neurons, at the price of a load and a store.
//!
//! Each step's noise is one row of a Hadamard matrix, taken at random, with a random sign for each
//! input. That has the mean and covariance of independent noise. One fast transform gives every
//! row's drive for a stretch, and another turns what was learnt from each row back into weights.

use super::weights::Weights;
use crate::random::Random;
use rand::Rng;
use wide::f32x4;

/// Small fields get this many rows, so that a stretch has enough different ones.
const FEWEST_ROWS: usize = 256;
/// Rows whose length is a power of two would all compete for the same places in the cache.
const CACHE_LINE: usize = 4;

pub struct Noise {
    groups: usize,
    /// From one row of the tables to the next.
    stride: usize,
    /// Each input's sd, with its sign for this stretch.
    scales: Vec<f32>,
    /// For each row, w · noise of each group.
    drives: Vec<f32x4>,
    /// For each row, Σ φ of each group over the steps that had it.
    learning: Vec<f32x4>,
    /// One group's values for every row.
    column: Vec<f32x4>,
}

/// One step's noise.
pub struct Row<'a> {
    pub sign: f32x4,
    pub drives: &'a [f32x4],
    pub learning: &'a mut [f32x4],
}

impl Noise {
    pub fn new(inputs: usize, groups: usize) -> Self {
        let rows = inputs.next_power_of_two().max(FEWEST_ROWS);
        let stride = groups + if groups.is_multiple_of(2 * CACHE_LINE) { CACHE_LINE } else { 0 };
        let zeros = |length| vec![f32x4::ZERO; length];
        let (drives, learning) = (zeros(rows * stride), zeros(rows * stride));
        Self { groups, stride, scales: vec![0.0; inputs], drives, learning, column: zeros(rows) }
    }

    /// `sds` are of the left and the right eye's noise.
    #[inline(never)]
    pub fn begin_stretch(&mut self, weights: &Weights, sds: [f32; 2], random: &mut Random) {
        let per_eye = self.scales.len() / 2;
        for (eye, sd) in self.scales.chunks_mut(per_eye).zip(sds) {
            for run in eye.chunks_mut(32) {
                let signs = random.next_u32();
                run.iter_mut()
                    .enumerate()
                    .for_each(|(bit, scale)| *scale = signed(sd, signs << bit));
            }
        }
        for (index, group) in weights.groups().enumerate() {
            let (used, rest) = self.column.split_at_mut(group.len());
            used.iter_mut()
                .zip(group)
                .zip(&self.scales)
                .for_each(|((to, &w), &scale)| *to = w * scale);
            rest.fill(f32x4::ZERO);
            hadamard(&mut self.column);
            let rows = self.drives.chunks_exact_mut(self.stride);
            rows.zip(&self.column).for_each(|(row, &drive)| row[index] = drive);
        }
        self.learning.fill(f32x4::ZERO);
    }

    #[inline(always)]
    pub fn draw(&mut self, random: &mut Random) -> Row<'_> {
        let choice = random.next_u32();
        let start = (choice as usize & (self.column.len() - 1)) * self.stride;
        Row {
            sign: f32x4::splat(signed(1.0, choice)),
            drives: &self.drives[start..][..self.groups],
            learning: &mut self.learning[start..][..self.groups],
        }
    }

    /// Adds Σ φ · noise to the weights. This is how a patched eye's weights decay.
    #[inline(never)]
    pub fn end_stretch(&mut self, weights: &mut Weights) {
        for (index, group) in weights.groups_mut().enumerate() {
            let rows = self.learning.chunks_exact(self.stride);
            self.column.iter_mut().zip(rows).for_each(|(to, row)| *to = row[index]);
            hadamard(&mut self.column);
            group
                .iter_mut()
                .zip(&self.column)
                .zip(&self.scales)
                .for_each(|((w, &sum), &scale)| *w += sum * scale);
        }
    }
}

/// `size`, with the highest of `bits` as its sign.
#[inline(always)]
fn signed(size: f32, bits: u32) -> f32 {
    f32::from_bits(size.to_bits() ^ (bits & 1 << 31))
}

/// The Walsh-Hadamard transform, in place: two stages to a pass, or three in the first if their number is odd.
#[inline(never)]
fn hadamard(values: &mut [f32x4]) {
    let of_four = |[a, b, c, d]: [f32x4; 4]| {
        [(a + b) + (c + d), (a - b) + (c - d), (a + b) - (c + d), (a - b) - (c - d)]
    };
    let mut span = 4;
    if values.len().ilog2() % 2 == 1 {
        for [first, second] in values.as_chunks_mut().0.as_chunks_mut().0 {
            let (a, b) = (of_four(*first), of_four(*second));
            (*first, *second) =
                ([0, 1, 2, 3].map(|i| a[i] + b[i]), [0, 1, 2, 3].map(|i| a[i] - b[i]));
        }
        span = 8;
    } else {
        values.as_chunks_mut().0.iter_mut().for_each(|four| *four = of_four(*four));
    }
    while span < values.len() {
        for block in values.chunks_exact_mut(4 * span) {
            let (front, back) = block.split_at_mut(2 * span);
            let ((a, b), (c, d)) = (front.split_at_mut(span), back.split_at_mut(span));
            for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
                [*a, *b, *c, *d] = of_four([*a, *b, *c, *d]);
            }
        }
        span *= 4;
    }
}
