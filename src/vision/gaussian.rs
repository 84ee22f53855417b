//! Gaussian smoothing.

use super::levels::{flat, flat_mut};
use super::sliding;
use ndarray::Array2;
use wide::f32x4;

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

/// The taps at offsets 0 to `radius` of a Gaussian whose whole kernel sums to 1.
pub(super) fn half_kernel(sigma: f64, radius: usize) -> Vec<f32> {
    let height = |offset: usize| (-0.5 * (offset as f64 / sigma).powi(2)).exp();
    let area = 1.0 + 2.0 * (1..=radius).map(height).sum::<f64>();
    (0..=radius).map(|offset| (height(offset) / area) as f32).collect()
}

fn pad(image: &Array2<f32>, border: usize, edge: Edge) -> Array2<f32> {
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
        filter_line(flat(image), (row + border) * width, width, half_kernel, &mut line);
        filter_line(&line, border, 1, half_kernel, target);
    }
    filtered
}

/// `target[i]` becomes the kernel applied around `source[centre + i]`, with taps `stride` apart.
fn filter_line(source: &[f32], centre: usize, stride: usize, kernel: &[f32], target: &mut [f32]) {
    /// Eight vectors of sums stay in registers while the taps go by.
    const RUN: usize = 32;
    let Some(last_start) = target.len().checked_sub(RUN) else {
        for (pixel, at) in target.iter_mut().zip(centre..) {
            let pair = |tap: usize| source[at - tap * stride] + source[at + tap * stride];
            *pixel = (1..kernel.len()).fold(kernel[0] * source[at], |s, t| s + kernel[t] * pair(t));
        }
        return;
    };
    let run_at = |start: usize| -> &[[f32; 4]] { source[start..][..RUN].as_chunks().0 };
    for start in (0..target.len()).step_by(RUN).map(|start| start.min(last_start)) {
        let at = centre + start;
        let middle = run_at(at);
        let mut sums: [f32x4; RUN / 4] =
            std::array::from_fn(|i| f32x4::from_array(middle[i]) * kernel[0]);
        for (tap, &weight) in kernel.iter().enumerate().skip(1) {
            let (before, after) = (run_at(at - tap * stride), run_at(at + tap * stride));
            for (i, sum) in sums.iter_mut().enumerate() {
                *sum += (f32x4::from_array(before[i]) + f32x4::from_array(after[i])) * weight;
            }
        }
        for (four, sum) in target[start..][..RUN].as_chunks_mut().0.iter_mut().zip(sums) {
            *four = sum.to_array();
        }
    }
}
