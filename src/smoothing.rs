//! A Gaussian along a line: what the eye's optics and the sheet's lateral step are both made of.

use wide::f32x4;

/// The taps at offsets 0 to `radius` of a Gaussian whose whole kernel sums to 1.
pub fn half_kernel(sigma: f64, radius: usize) -> Vec<f32> {
    let height = |offset: usize| (-0.5 * (offset as f64 / sigma).powi(2)).exp();
    let area = 1.0 + 2.0 * (1..=radius).map(height).sum::<f64>();
    (0..=radius).map(|offset| (height(offset) / area) as f32).collect()
}

/// `target[i]` becomes the kernel applied around `source[centre + i]`, with taps `stride` apart.
pub fn filter_line<const VECTORS: usize>(
    source: &[f32],
    centre: usize,
    stride: usize,
    kernel: &[f32],
    target: &mut [f32],
) {
    let pairs = kernel.iter().enumerate().skip(1).map(|(tap, &weight)| (tap * stride, weight));
    filter_pairs::<VECTORS>(source, centre, kernel[0], pairs, target);
}

/// The same for any symmetric kernel: the weight at its `middle`, and an offset and a weight for
/// each pair of taps. `VECTORS` of sums stay in registers while the taps go by.
pub fn filter_pairs<const VECTORS: usize>(
    source: &[f32],
    centre: usize,
    middle: f32,
    pairs: impl Iterator<Item = (usize, f32)> + Clone,
    target: &mut [f32],
) {
    let run = 4 * VECTORS;
    let Some(last_start) = target.len().checked_sub(run) else {
        for (pixel, at) in target.iter_mut().zip(centre..) {
            let add = |sum, (offset, weight): (usize, f32)| {
                sum + weight * (source[at - offset] + source[at + offset])
            };
            *pixel = pairs.clone().fold(middle * source[at], add);
        }
        return;
    };
    let run_at = |start: usize| -> &[[f32; 4]] { source[start..][..run].as_chunks().0 };
    for start in (0..target.len()).step_by(run).map(|start| start.min(last_start)) {
        let at = centre + start;
        let own = run_at(at);
        let mut sums: [f32x4; VECTORS] =
            std::array::from_fn(|i| f32x4::from_array(own[i]) * middle);
        for (offset, weight) in pairs.clone() {
            let (before, after) = (run_at(at - offset), run_at(at + offset));
            for (i, sum) in sums.iter_mut().enumerate() {
                *sum += (f32x4::from_array(before[i]) + f32x4::from_array(after[i])) * weight;
            }
        }
        for (four, sum) in target[start..][..run].as_chunks_mut().0.iter_mut().zip(sums) {
            *four = sum.to_array();
        }
    }
}
