use super::Plane;
use crate::plasticity::{LARGEST_INPUT, round_to_i16};
use wide::f32x4;

/// How a retinal output is stored: `f32` for the exact engine, `i16` for the fast one.
pub trait Pixel: Copy + Default + Into<f32> + 'static {
    /// The stored pixels, and the retinal signal that one unit of them stands for.
    fn store(output: Plane) -> (Vec<Self>, f32);
}

impl Pixel for f32 {
    fn store(output: Plane) -> (Vec<Self>, f32) {
        (output.pixels, 1.0)
    }
}

impl Pixel for i16 {
    fn store(mut output: Plane) -> (Vec<Self>, f32) {
        let (low, high) = output.range();
        let unit = high.max(-low).max(1.0) / LARGEST_INPUT;
        output.pixels.resize(output.pixels.len().next_multiple_of(8), 0.0);
        let gain = unit.recip();
        let eights = output.pixels.as_chunks().0.as_chunks().0.iter();
        let rounded =
            eights.map(|eight| round_to_i16(eight.map(|four| f32x4::from_array(four) * gain)));
        (rounded.map(|eight| eight.to_array()).collect::<Vec<_>>().into_flattened(), unit)
    }
}

/// One eye's retinal output for one photograph, ready to have patches cut from it.
#[derive(Clone, Debug)]
pub struct View<P> {
    width: usize,
    pixels: Vec<P>,
    /// The retinal signal that a pixel value of 1 stands for.
    pub unit: f32,
}

impl<P: Pixel> View<P> {
    pub fn new(output: Plane) -> Self {
        let width = output.width;
        let (pixels, unit) = P::store(output);
        Self { width, pixels, unit }
    }

    /// Copies the square of `size` pixels whose top left is at `[column, row]`, row by row.
    pub fn cut(&self, [column, row]: [usize; 2], size: usize, patch: &mut [P]) {
        let source = &self.pixels[row * self.width + column..];
        let rows = source.chunks(self.width).zip(patch[..size * size].chunks_exact_mut(size));
        // In wasm, a copy of unknown length is a call out of the module. Runs of eight are not.
        match size {
            8..=16 => rows.for_each(|(from, to)| copy_in_runs(from, to, [0, size - 8])),
            17..=24 => rows.for_each(|(from, to)| copy_in_runs(from, to, [0, 8, size - 8])),
            25..=32 => rows.for_each(|(from, to)| copy_in_runs(from, to, [0, 8, 16, size - 8])),
            _ => rows.for_each(|(from, to)| to.copy_from_slice(&from[..size])),
        }
    }
}

#[inline(always)]
fn copy_in_runs<P: Copy, const RUNS: usize>(from: &[P], to: &mut [P], starts: [usize; RUNS]) {
    let from = &from[..to.len()];
    for start in starts {
        to[start..start + 8].copy_from_slice(&from[start..start + 8]);
    }
}
