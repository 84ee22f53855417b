//! Photographs are mostly horizontal. Turned copies give every orientation the same chance.

use crate::photograph::Photograph;
use ndarray::Array2;
use std::f64::consts::{PI, SQRT_2};

/// The side of the central square that stays inside a photograph however it is turned.
fn valid_side(photograph: &Photograph) -> usize {
    // The interpolation reaches two pixels further on each side.
    ((photograph.width().min(photograph.height()) - 4) as f64 / SQRT_2) as usize
}

/// That square, turned anticlockwise by `turn` of the `rotations` steps that make half a circle.
pub fn turned(photograph: &Photograph, turn: usize, rotations: usize) -> Photograph {
    let (side, (height, width)) = (valid_side(photograph), photograph.pixels.dim());
    let share = turn as f64 / rotations as f64;
    let (sine, cosine) = (PI * share).sin_cos();
    let pixels = photograph.pixels.as_slice().expect("images are stored row by row");
    let grey = |(row, column): (usize, usize)| {
        // About a whole pixel, so that quarter turns need no interpolation.
        let [down, across] = [row, column].map(|at| at as f64 - (side / 2) as f64);
        let y = (height / 2) as f64 + down * cosine + across * sine;
        let x = (width / 2) as f64 + across * cosine - down * sine;
        let ((top, row_shares), (left, column_shares)) = (cubic(y, height), cubic(x, width));
        let along = |row: usize| {
            let four = &pixels[(top + row) * width + left..][..4];
            (0..4).map(|column| f32::from(four[column]) * column_shares[column]).sum::<f32>()
        };
        ((0..4).map(|row| along(row) * row_shares[row]).sum::<f32>() + 0.5) as u8
    };
    let name = format!("{} (turned {:.0}°)", photograph.name, 180.0 * share);
    Photograph { name, pixels: Array2::from_shape_fn((side, side), grey) }
}

/// The first of the four pixels around a position, and their Catmull-Rom shares. Linear
/// interpolation would blur the oblique copies, and so favour the others.
fn cubic(position: f64, length: usize) -> (usize, [f32; 4]) {
    let before = (position as usize).clamp(1, length - 3);
    (before - 1, catmull_rom((position - before as f64) as f32))
}

/// The shares of four pixels in a row, at `t` of the way from the second to the third.
pub(super) fn catmull_rom(t: f32) -> [f32; 4] {
    let near = |t: f32| (1.5 * t - 2.5) * t * t + 1.0;
    let far = |t: f32| -0.5 * t * (1.0 - t) * (1.0 - t);
    [far(t), near(t), near(1.0 - t), far(1.0 - t)]
}
