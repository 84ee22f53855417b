//! The innermost loops: integer matrix products, where nearly all of a run's time goes.
//!
//! `dot` multiplies eight pairs in one instruction, twice what single precision manages. Tiles
//! keep eight sums in registers; with more, V8 spills them to memory.

use super::LARGEST_BATCH;
use crate::inputs::round;
use bytemuck::cast;
use wide::{f32x4, i16x8, i32x4};

/// How many vectors `project` takes at a time.
const UNROLL: usize = 2;

/// How many vectors of eight a row of `inputs` is padded to.
pub fn row_vectors(inputs: usize) -> usize {
    inputs.div_ceil(8).next_multiple_of(UNROLL)
}

/// Rounds two vectors to 16 bits, and puts their matching lanes side by side.
#[inline(always)]
pub fn pack_pair(first: f32x4, second: f32x4) -> i32x4 {
    (round(first) & i32x4::splat(0xffff)) | (round(second) << 16)
}

/// The dot product of two rows, summed in floating point because it may not fit in 32 bits.
pub fn dot(a: &[i16x8], b: &[i16x8]) -> f32 {
    let ((a_runs, a_rest), (b_runs, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let sum = |a: &[i16x8], b: &[i16x8]| {
        a.iter().zip(b).fold(i32x4::ZERO, |sum, (a, &b)| sum + a.dot(b)).round_float()
    };
    let runs = a_runs.iter().zip(b_runs).map(|(a, b)| sum(a, b));
    runs.fold(sum(a_rest, b_rest), |total, run| total + run).reduce_add()
}

/// The dot products of two patterns with a group's weights: a lane for each neuron.
#[inline(always)]
pub fn project(weights: &[[i16x8; 4]], patterns: [&[i16x8]; 2]) -> [i32x4; 2] {
    let [first, second] = patterns.map(|pattern| pattern.as_chunks::<UNROLL>().0);
    let mut sums = [[i32x4::ZERO; 4]; 2];
    for ((weights, first), second) in weights.as_chunks::<UNROLL>().0.iter().zip(first).zip(second)
    {
        for turn in 0..UNROLL {
            for (neuron, weights) in weights[turn].iter().enumerate() {
                sums[0][neuron] += weights.dot(first[turn]);
                sums[1][neuron] += weights.dot(second[turn]);
            }
        }
    }
    sums.map(|rows| {
        let [a, b, c, d] = i32x4::transpose(rows);
        (a + b) + (c + d)
    })
}

/// For each neuron, the sum of `patterns` weighted by its `factors`, as a row of `sums`.
///
/// `dot` adds neighbouring lanes, so patterns are interleaved in pairs to match the packed factors.
#[inline(never)]
pub fn accumulate(patterns: &[i16x8], stride: usize, factors: &[i32x4], sums: &mut [[i32x4; 2]]) {
    let mut strip = [[i16x8::ZERO; 2]; LARGEST_BATCH / 2];
    let strip = &mut strip[..patterns.len() / (2 * stride)];
    for column in 0..stride {
        for (interleaved, pair) in strip.iter_mut().zip(patterns.chunks_exact(2 * stride)) {
            let (first, second) = (pair[column], pair[stride + column]);
            *interleaved = [first.interleave_low(second), first.interleave_high(second)];
        }
        for (factors, rows) in
            factors.chunks_exact(strip.len()).zip(sums.chunks_exact_mut(4 * stride))
        {
            let mut tile = [[i32x4::ZERO; 2]; 4];
            let ((runs, odd), (factor_runs, odd_factors)) =
                (strip.as_chunks::<4>(), factors.as_chunks::<4>());
            for (run, factors) in runs.iter().zip(factor_runs) {
                run.iter()
                    .zip(factors)
                    .for_each(|(pair, factors)| add_pair(&mut tile, pair, factors));
            }
            odd.iter()
                .zip(odd_factors)
                .for_each(|(pair, factors)| add_pair(&mut tile, pair, factors));
            for (row, sum) in tile.into_iter().enumerate() {
                rows[row * stride + column] = sum;
            }
        }
    }
}

#[inline(always)]
fn add_pair(tile: &mut [[i32x4; 2]; 4], &[low, high]: &[i16x8; 2], factors: &i32x4) {
    for (sum, &factor) in tile.iter_mut().zip(factors.as_array()) {
        let factor: i16x8 = cast(i32x4::splat(factor));
        sum[0] += low.dot(factor);
        sum[1] += high.dot(factor);
    }
}
