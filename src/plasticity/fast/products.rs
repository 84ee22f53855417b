//! The innermost loop: an integer matrix product, where most of a run's time goes.
//!
//! `dot` multiplies eight pairs in one instruction, twice what single precision manages, and adds
//! neighbours. So each 32-bit lane here holds two 16-bit numbers that are next in the sum.

use crate::inputs::round;
use bytemuck::cast;
use wide::{f32x4, i16x8, i32x4};

/// A product keeps this many sums in registers; with more, V8 spills them to memory.
pub const TILE: usize = 8;

/// A pair of numbers for each sum of a tile.
pub type Pairs = [i32x4; 2];

/// Rounds two vectors to 16 bits, and puts their matching lanes side by side.
#[inline(always)]
pub fn pack_pair(first: f32x4, second: f32x4) -> i32x4 {
    (round(first) & i32x4::splat(0xffff)) | (round(second) << 16)
}

/// Multiplies each of eight rows of patterns with a group's numbers, which have a lane for each neuron.
#[inline(always)]
pub fn multiply(patterns: &[Pairs], group: &[i32x4]) -> [i32x4; TILE] {
    let mut sums = [i32x4::ZERO; TILE];
    let mut add = |pairs: &Pairs, &neurons: &i32x4| {
        for (sum, &pair) in sums.iter_mut().zip(bytemuck::cast_ref::<_, [i32; TILE]>(pairs)) {
            *sum += cast::<_, i16x8>(i32x4::splat(pair)).dot(cast(neurons));
        }
    };
    let ((runs, rest), (group_runs, group_rest)) =
        (patterns.as_chunks::<4>(), group.as_chunks::<4>());
    for (run, group) in runs.iter().zip(group_runs) {
        run.iter().zip(group).for_each(|(pairs, neurons)| add(pairs, neurons));
    }
    rest.iter().zip(group_rest).for_each(|(pairs, neurons)| add(pairs, neurons));
    sums
}

/// Arranges rows of `stride` vectors for sums along them: a tile for each eight rows.
#[inline(never)]
pub fn pack_along(rows: &[i16x8], stride: usize, tiles: &mut [Pairs]) {
    for (eight, tile) in rows.chunks_exact(TILE * stride).zip(tiles.chunks_exact_mut(4 * stride)) {
        for (half, four) in eight.chunks_exact(4 * stride).enumerate() {
            let row = |row: usize| four[row * stride..][..stride].iter();
            let columns = row(0).zip(row(1)).zip(row(2).zip(row(3)));
            for (((&a, &b), (&c, &d)), target) in columns.zip(tile.as_chunks_mut::<4>().0) {
                let turned = transpose(cast([a, b, c, d]));
                target.iter_mut().zip(turned).for_each(|(pairs, turned)| pairs[half] = turned);
            }
        }
    }
}

/// `wide`'s own goes lane by lane in wasm.
#[inline(always)]
fn transpose([a, b, c, d]: [i32x4; 4]) -> [i32x4; 4] {
    let zip = |a: i32x4, b: i32x4| [a.interleave_low(b), a.interleave_high(b)];
    let ([ac_low, ac_high], [bd_low, bd_high]) = (zip(a, c), zip(b, d));
    cast([zip(ac_low, bd_low), zip(ac_high, bd_high)])
}

/// Arranges an even number of rows for sums across them: a tile for each of their `stride` vectors.
#[inline(never)]
pub fn pack_across(rows: &[i16x8], stride: usize, tiles: &mut [Pairs]) {
    for (column, tile) in tiles.chunks_exact_mut(rows.len() / (2 * stride)).take(stride).enumerate()
    {
        for (pairs, two) in tile.iter_mut().zip(rows.chunks_exact(2 * stride)) {
            let (first, second) = (two[column], two[stride + column]);
            *pairs = cast([first.interleave_low(second), first.interleave_high(second)]);
        }
    }
}

/// The dot product of two rows, summed in floating point because it may not fit in 32 bits.
#[inline(always)]
pub fn dot(a: &[i16x8], b: &[i16x8]) -> f32 {
    let ((a_runs, a_rest), (b_runs, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let sum = |a: &[i16x8], b: &[i16x8]| {
        a.iter().zip(b).fold(i32x4::ZERO, |sum, (a, &b)| sum + a.dot(b)).round_float()
    };
    let runs = a_runs.iter().zip(b_runs).map(|(a, b)| sum(a, b));
    runs.fold(sum(a_rest, b_rest), |total, run| total + run).reduce_add()
}
