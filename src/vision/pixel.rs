//! How retinal outputs are stored for each engine.

use super::{Lattice, level_range};
use crate::inputs::{LARGEST_INPUT, round_to_i16};
use ndarray::Array2;
use wide::{f32x4, i8x16, i16x8};

/// One input as an engine takes it: `f32` for the exact engine, `i16` for the fast one.
pub trait Pixel: Copy + Default + Into<f32> + 'static {
    type Stored: Copy + Default;

    /// The lattices that the engine can work on, from the coarsest.
    const LATTICES: &[Lattice];

    /// The stored pixels, and the retinal signal that an expanded pixel of 1 stands for.
    fn store(output: Array2<f32>) -> (Array2<Self::Stored>, f32);

    /// The first eight of `stored`. It is given sixteen so that they load as one vector.
    fn expand(stored: &[Self::Stored; 16]) -> [Self; 8];
}

impl Pixel for f32 {
    type Stored = Self;

    const LATTICES: &[Lattice] = &[Lattice::EVERY_PIXEL];

    fn store(output: Array2<f32>) -> (Array2<Self>, f32) {
        (output, 1.0)
    }

    fn expand(stored: &[Self; 16]) -> [Self; 8] {
        stored.as_chunks().0[0]
    }
}

/// Stored in one byte, as the signed square root. That spends the 255 levels on the small values,
/// which are nearly all of them, and still reaches the rare large ones that drive learning.
impl Pixel for i16 {
    type Stored = i8;

    const LATTICES: &[Lattice] = &Lattice::COARSEST_FIRST;

    fn store(output: Array2<f32>) -> (Array2<i8>, f32) {
        let (shape, area) = (output.dim(), output.len());
        let (low, high) = level_range(&output);
        let unit = high.max(-low).max(1.0) / LARGEST_INPUT;
        let root = |four: [f32; 4]| {
            let value = f32x4::from_array(four) * unit.recip();
            value.abs().sqrt().copysign(value)
        };
        let (mut pixels, _) = output.into_raw_vec_and_offset();
        pixels.resize(pixels.len().next_multiple_of(16), 0.0);
        let sixteens = pixels.as_chunks().0.as_chunks().0.as_chunks().0.iter();
        let roots = sixteens.map(|sixteen: &[_; 2]| {
            let words = sixteen.map(|eight: [_; 2]| round_to_i16(eight.map(root)));
            i8x16::from_i16x16_saturate(bytemuck::cast(words)).to_array()
        });
        let mut roots = roots.collect::<Vec<_>>().into_flattened();
        roots.truncate(area);
        (Array2::from_shape_vec(shape, roots).expect("each pixel has a root"), unit)
    }

    #[inline(always)]
    fn expand(stored: &[i8; 16]) -> [Self; 8] {
        let bytes = i8x16::from_array(*stored);
        let root: i16x8 = bytemuck::cast::<_, i16x8>(bytes.interleave_low(bytes)) >> 8;
        (root * root.abs()).to_array()
    }
}
