//! The joint between seeing and learning: a stream of patterns, and how the fast engine takes them.

mod basis;

pub use basis::{Basis, Estimate};

use crate::experiment::Eye;
use bytemuck::cast;
use std::rc::Rc;
use wide::{f32x4, i16x8, i32x4, i32x8};

/// How many zeros follow a pattern that has been read.
pub const PADDING: usize = 8;

/// An endless stream of input patterns, one for each eye, before contrast and noise.
pub trait Inputs<Value> {
    /// The left and the right eye, whose contrast and noise the engine applies.
    fn eyes(&self) -> [Eye; 2];

    /// Whether both eyes are sure to get the same pattern, which halves the work.
    fn eyes_see_the_same(&self) -> bool;

    /// How the samples in an eye's patterns stand for its inputs.
    fn basis(&self, eye: usize) -> &Rc<Basis>;

    /// Draws the next `count` pairs of patterns, and holds those that `keep` wants. It is told
    /// roughly each eye's mean square, which averages 1.
    fn draw(&mut self, count: usize, keep: impl FnMut([f32; 2]) -> bool);

    /// Writes one eye's samples of a held pair, then [`PADDING`]. Returns what one unit stands for.
    fn read(&self, pair: usize, eye: usize, pattern: &mut [Value]) -> f32;
}

/// The largest magnitude in a 16-bit pattern: 127², which leaves seventeen bits for the other factor.
pub const LARGEST_INPUT: f32 = 16_129.0;

/// Adding 1.5 × 2²³ leaves a float's nearest integer in its low bits, far faster than wasm's
/// saturating conversion.
const ROUNDER: f32 = 12_582_912.0;

#[inline(always)]
pub fn round(values: f32x4) -> i32x4 {
    cast::<_, i32x4>(values + ROUNDER) - ROUNDER.to_bits() as i32
}

/// Rounds eight values to the nearest 16-bit integers.
#[inline(always)]
pub fn round_to_i16(values: [f32x4; 2]) -> i16x8 {
    i16x8::from_i32x8_saturate(cast::<_, i32x8>(values.map(round)))
}
