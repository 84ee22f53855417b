use super::{Lattice, Pixel};
use crate::inputs::PADDING;
use ndarray::Array2;

/// The fewest samples that a patch can start at within one strip.
const LEAST_STRIP_STEP: usize = 6;
/// How many stored pixels `Pixel::expand` loads.
const LOAD: usize = 16;
const CACHE_LINE: usize = 64;

/// One eye's retinal output for one photograph, ready to have patches of one size cut from it.
///
/// Patches come from all over megabytes of images, so their cost is the cache lines they span.
/// Each placing of the lattice therefore has a plane of its own, stored as narrow, overlapping
/// vertical strips: every patch lies within one strip, and its rows lie next to each other.
pub struct View<P: Pixel> {
    lattice: Lattice,
    /// Rows and columns of samples in a patch.
    shape: [usize; 2],
    strip_width: usize,
    /// For each row of the image, where its samples start in the first strip of the first plane.
    row_starts: Vec<u32>,
    /// The same for each column, in the first row.
    column_starts: Vec<u32>,
    /// From a plane to the one whose samples lie a pixel to the right.
    plane_length: usize,
    pixels: Vec<P::Stored>,
    /// The retinal signal that a pixel value of 1 stands for.
    pub unit: f32,
}

impl<P: Pixel> View<P> {
    pub fn new(stored: &Array2<P::Stored>, unit: f32, size: usize, lattice: Lattice) -> Self {
        let Lattice { row_step, column_step, staggered } = lattice;
        let ((height, width), shape) = (stored.dim(), lattice.shape(size));
        let strip_width = (shape[1] + LEAST_STRIP_STEP).next_multiple_of(LOAD);
        let strip_step = strip_width - shape[1];
        let strips = (width - size) / column_step / strip_step + 1;
        let strip_length = ((height - size) / row_step + shape[0]) * strip_width;
        let plane_length = strips * strip_length;

        let mut pixels =
            vec![P::Stored::default(); row_step * column_step * plane_length + 2 * LOAD];
        let mut samples = vec![P::Stored::default(); strips * strip_step + strip_width];
        for (index, plane) in pixels.chunks_exact_mut(plane_length).enumerate() {
            for row in 0..strip_length / strip_width {
                // A lattice that reaches past the image's edge finds the last pixel again.
                let line = stored.row((row * row_step + index / column_step).min(height - 1));
                let line = line.as_slice().expect("images are stored row by row");
                let first = (index + usize::from(staggered) * row) % column_step;
                for (column, sample) in samples.iter_mut().enumerate() {
                    *sample = line[(first + column * column_step).min(width - 1)];
                }
                for (strip, target) in plane.chunks_exact_mut(strip_length).enumerate() {
                    let from = samples[strip * strip_step..][..strip_width].as_chunks::<LOAD>().0;
                    let to = target[row * strip_width..].as_chunks_mut::<LOAD>().0;
                    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
                }
            }
        }
        let row_start =
            |row: usize| row % row_step * column_step * plane_length + row / row_step * strip_width;
        let column_start = |sample: usize| sample / strip_step * strip_length + sample % strip_step;
        Self {
            row_starts: (0..=height - size).map(|row| row_start(row) as u32).collect(),
            column_starts: (0..=width - size)
                .map(|column| {
                    (column % column_step * plane_length + column_start(column / column_step))
                        as u32
                })
                .collect(),
            lattice,
            shape,
            strip_width,
            plane_length,
            pixels,
            unit,
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.pixels.as_slice())
    }

    /// The stored pixels from the start of a patch's first row to past the end of its last.
    #[inline(always)]
    fn span(&self, [column, row]: [usize; 2]) -> &[P::Stored] {
        let mut start = (self.row_starts[row] + self.column_starts[column]) as usize;
        if self.lattice.staggered {
            // A staggered lattice is stored as two planes, like a chessboard's colours. Odd rows
            // swap them.
            start = start + (column + row) % 2 * self.plane_length - column % 2 * self.plane_length;
        }
        &self.pixels[start..][..span_length(self.shape, self.strip_width)]
    }

    /// Brings a patch into the cache. wasm cannot prefetch, so this reads a pixel from each line.
    #[inline(always)]
    pub fn fetch(&self, corner: [usize; 2]) {
        let span = self.span(corner);
        let mut at = 0;
        while at < span.len() {
            std::hint::black_box(span[at]);
            at += CACHE_LINE / size_of::<P::Stored>();
        }
        std::hint::black_box(span[span.len() - 1]);
    }

    /// Copies the samples of the patch whose top left is at `corner`, a column and a row, and pads them.
    pub fn cut(&self, corner: [usize; 2], patch: &mut [P]) {
        let source = self.span(corner);
        let stagger = usize::from(self.lattice.staggered) & corner[0];
        match self.shape {
            // The usual shapes get copies of the loop that are unrolled and need no bounds checks.
            [19, 10] => copy_in_runs(source, [19, 10], LOAD, stagger, patch),
            [10, 10] => copy_in_runs(source, [10, 10], LOAD, stagger, patch),
            shape => copy_in_runs(source, shape, self.strip_width, stagger, patch),
        }
    }
}

#[inline(always)]
fn span_length([rows, columns]: [usize; 2], strip_width: usize) -> usize {
    (rows - 1) * strip_width + (columns - 1) / 8 * 8 + 1 + LOAD
}

/// Copies each row in runs of eight. What the last run adds is overwritten by the next row.
#[inline(always)]
fn copy_in_runs<P: Pixel>(
    source: &[P::Stored],
    [rows, columns]: [usize; 2],
    strip_width: usize,
    stagger: usize,
    patch: &mut [P],
) {
    let source = &source[..span_length([rows, columns], strip_width)];
    let patch = &mut patch[..rows * columns + PADDING];
    for row in 0..rows {
        for start in (0..columns.div_ceil(8)).map(|run| 8 * run) {
            let from = row * strip_width + start + (stagger & row & 1);
            let run = &source[from..][..LOAD].as_chunks().0[0];
            patch[row * columns + start..][..8].copy_from_slice(&P::expand(run));
        }
    }
    patch[rows * columns..].copy_from_slice(&[P::default(); PADDING]);
}
