//! Gaussian smoothing.

use super::levels::{flat, flat_mut};
use super::sliding;
use crate::smoothing::{filter_line, half_kernel};
use ndarray::Array2;

/// Past this radius, sliding sums are cheaper than visiting every tap.
const WIDEST_DIRECT_RADIUS: usize = 20;

/// What lies beyond an image's edges.
#[derive(Clone, Copy, Debug)]
pub enum Edge {
    /// The image again, mirrored: c b a | a b c.
    Reflect,
    Black,
}

impl Edge {
    /// Which of `length` pixels stands at `position`; none where it is black.
    pub(super) fn source(self, position: isize, length: usize) -> Option<usize> {
        match self {
            _ if (0..length as isize).contains(&position) => Some(position as usize),
            Self::Black => None,
            Self::Reflect => {
                let folded = position.rem_euclid(2 * length as isize) as usize;
                Some(folded.min(2 * length - 1 - folded))
            }
        }
    }
}

/// Smooths with a normalised Gaussian of `sigma` pixels, cut at 3σ.
pub fn blur(image: Array2<f32>, sigma: f64, edge: Edge) -> Array2<f32> {
    match (3.0 * sigma).round() as usize {
        0 => image,
        radius @ ..=WIDEST_DIRECT_RADIUS => {
            convolve(&pad(&image, radius, edge), &half_kernel(sigma, radius), radius)
        }
        radius => sliding::convolve(&image, &half_kernel(sigma, radius), edge),
    }
}

pub(super) fn pad(image: &Array2<f32>, border: usize, edge: Edge) -> Array2<f32> {
    let (height, width) = image.dim();
    let mut padded = Array2::zeros((height + 2 * border, width + 2 * border));
    let source = |index: usize, length| edge.source(index as isize - border as isize, length);
    for (row, target) in flat_mut(&mut padded).chunks_exact_mut(width + 2 * border).enumerate() {
        let Some(row) = source(row, height) else { continue };
        let row = &flat(image)[row * width..][..width];
        target[border..][..width].copy_from_slice(row);
        for column in (0..border).chain(border + width..target.len()) {
            target[column] = source(column, width).map_or(0.0, |column| row[column]);
        }
    }
    padded
}

/// Filters down and across with a symmetric kernel, and leaves out `border` pixels on each side.
pub(super) fn convolve(image: &Array2<f32>, half_kernel: &[f32], border: usize) -> Array2<f32> {
    let (height, width) = image.dim();
    let mut filtered = Array2::zeros((height - 2 * border, width - 2 * border));
    let mut line = vec![0.0; width];
    for (row, target) in flat_mut(&mut filtered).chunks_exact_mut(width - 2 * border).enumerate() {
        filter_line::<8>(flat(image), (row + border) * width, width, half_kernel, &mut line);
        filter_line::<8>(&line, border, 1, half_kernel, target);
    }
    filtered
}
