//! A Gaussian blur along one line, which leaves the contours along that line sharp.

use super::Edge;
use super::gaussian::pad;
use super::levels::{flat, flat_mut};
use super::turning::catmull_rom;
use crate::smoothing::{filter_pairs, half_kernel};
use ndarray::Array2;

/// `axis` is the line's orientation in degrees, as for gratings: 0 is vertical.
pub fn blur_along(image: Array2<f32>, sigma: f64, axis: f64) -> Array2<f32> {
    // The line is walked in whole rows or in whole columns, whichever it crosses faster.
    let (sine, cosine) = axis.to_radians().sin_cos();
    let is_steep = cosine.abs() >= sine.abs();
    let (along, aside) = if is_steep { (cosine, -sine) } else { (-sine, cosine) };
    let radius = (3.0 * sigma * along.abs()).round() as usize;
    if radius == 0 {
        return image;
    }
    let (border, (height, width)) = (radius + 2, image.dim());
    let row = (width + 2 * border) as isize;
    let (step, side_step) = if is_steep { (row, 1) } else { (1, row) };

    let kernel = half_kernel(sigma * along.abs(), radius);
    let mut pairs = Vec::new();
    for (steps, weight) in kernel.iter().enumerate().skip(1) {
        // Linear interpolation would blur across an oblique line too.
        let across = steps as f64 * aside / along;
        let shares = catmull_rom((across - across.floor()) as f32);
        for (side, share) in (across.floor() as isize - 1..).zip(shares) {
            let offset = (steps as isize * step + side * side_step).unsigned_abs();
            pairs.extend((share.abs() > 1e-6).then_some((offset, weight * share)));
        }
    }

    let padded = pad(&image, border, Edge::Reflect);
    let mut blurred = Array2::zeros((height, width));
    for (index, target) in flat_mut(&mut blurred).chunks_exact_mut(width).enumerate() {
        let centre = (index + border) * row as usize + border;
        filter_pairs::<8>(flat(&padded), centre, kernel[0], pairs.iter().copied(), target);
    }
    blurred
}
