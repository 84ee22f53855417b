//! The statistics of a grey image. These loops see every pixel of every view, so they use SIMD.

use ndarray::Array2;
use wide::f32x4;

/// An image's pixels, row by row, for the kernels.
pub(super) fn flat(image: &Array2<f32>) -> &[f32] {
    image.as_slice().expect("images are stored row by row")
}

pub(super) fn flat_mut(image: &mut Array2<f32>) -> &mut [f32] {
    image.as_slice_mut().expect("images are stored row by row")
}

pub fn mean_level(image: &Array2<f32>) -> f32 {
    mean_of(image, |pixel| pixel)
}

/// Rows are summed in single precision for speed, and their sums in double for accuracy.
fn mean_of(image: &Array2<f32>, term: impl Fn(f32x4) -> f32x4) -> f32 {
    let row_sum = |row: &[f32]| {
        let (vectors, rest) = row.as_chunks();
        let sum =
            vectors.iter().fold(f32x4::ZERO, |sum, &four| sum + term(f32x4::from_array(four)));
        let rest = rest.iter().map(|&pixel| term(f32x4::splat(pixel)).to_array()[0]);
        sum.to_array().into_iter().chain(rest).map(f64::from).sum::<f64>()
    };
    let sum: f64 = flat(image).chunks(image.ncols()).map(row_sum).sum();
    (sum / image.len() as f64) as f32
}

/// The lowest and the highest pixel.
pub fn level_range(image: &Array2<f32>) -> (f32, f32) {
    let (vectors, rest) = flat(image).as_chunks();
    let vectors = vectors.iter().map(|&four| f32x4::from_array(four));
    let all = vectors.chain(rest.iter().map(|&pixel| f32x4::splat(pixel)));
    let (low, high) = all.fold((f32x4::MAX, f32x4::MIN), |(low, high), four| {
        (low.fast_min(four), high.fast_max(four))
    });
    (low.reduce_min(), high.reduce_max())
}

/// Sets the mean to 0 and the standard deviation to 1. A flat image becomes all 0.
pub(super) fn standardize(image: &mut Array2<f32>) {
    let mean = mean_level(image);
    let sd = mean_of(image, |pixel| (pixel - mean) * (pixel - mean)).sqrt();
    let gain = if sd > 0.0 { sd.recip() } else { 0.0 };
    image.mapv_inplace(|pixel| (pixel - mean) * gain);
}
