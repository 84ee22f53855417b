use ndarray::{Array3, ArrayView1};
use std::f64::consts::PI;
use wide::f32x4;

pub const ORIENTATIONS: usize = 24;
pub const FREQUENCIES: usize = 20;

/// The direction in which a grating's brightness changes, in degrees; 0 has vertical stripes.
pub fn orientation(index: usize) -> f64 {
    180.0 * index as f64 / ORIENTATIONS as f64
}

/// In radians per pixel.
pub fn frequency(index: usize) -> f64 {
    (1.0 + 9.0 * index as f64 / (FREQUENCIES - 1) as f64) * PI / 13.0
}

/// Vectors that hold a value for each frequency.
const VECTORS: usize = FREQUENCIES / 4;
type AtEachFrequency = [f32x4; VECTORS];

/// The test gratings for one size of receptive field.
///
/// About the field's centre, a grating is a sum of four parts, each even or odd across and down.
/// So a quarter of the field is enough for each, and they also give the grating's mirror image.
pub struct Gratings {
    size: usize,
    /// For each orientation from 0° to 90°, each part, and each pixel of the quarter.
    parts: Vec<AtEachFrequency>,
}

/// Whether each part is odd across, and odd down.
const PARTS: [[bool; 2]; 4] = [[false, false], [true, true], [true, false], [false, true]];

impl Gratings {
    /// `blur` is the standard deviation of a Gaussian blur on the gratings, in pixels.
    pub fn new(size: usize, blur: f64) -> Self {
        let (half, centre) = (size.div_ceil(2), (size - 1) as f64 / 2.0);
        let mut parts = Vec::new();
        for angle in (0..=ORIENTATIONS / 2).map(orientation) {
            let (down, across) = angle.to_radians().sin_cos();
            let wave = |along: f64, at: usize, is_odd: bool| -> AtEachFrequency {
                // The middle row and column are their own mirror images, so they come in twice.
                let share = if at as f64 == centre { 0.5 } else { 1.0 };
                let height = |k: f64| {
                    let (sine, cosine) = (k * along * (at as f64 - centre)).sin_cos();
                    share * (-0.25 * (k * blur).powi(2)).exp() * if is_odd { sine } else { cosine }
                };
                bytemuck::cast(std::array::from_fn::<_, FREQUENCIES, _>(|k| {
                    height(frequency(k)) as f32
                }))
            };
            for [odd_across, odd_down] in PARTS {
                let columns: Vec<_> =
                    (0..half).map(|column| wave(across, column, odd_across)).collect();
                for row in (0..half).map(|row| wave(down, row, odd_down)) {
                    parts.extend(
                        columns.iter().map(|column| std::array::from_fn(|k| row[k] * column[k])),
                    );
                }
            }
        }
        Self { size, parts }
    }

    /// One neuron's |Σ w · exp(i k·r)|, the response at the best phase: by eye, orientation and frequency.
    pub fn responses(&self, weights: ArrayView1<f64>) -> Array3<f32> {
        let (folded, quarter) = (self.fold(weights), self.size.div_ceil(2).pow(2));
        let mut responses = [[[f32x4::ZERO; VECTORS]; ORIENTATIONS]; 2];
        for (angle, parts) in self.parts.chunks_exact(4 * quarter).enumerate() {
            let sums: [_; 4] = std::array::from_fn(|part| {
                project(&parts[part * quarter..][..quarter], &folded[part * quarter..][..quarter])
            });
            for (eye, responses) in responses.iter_mut().enumerate() {
                let size = |mirror: f32| {
                    std::array::from_fn(|k| {
                        let [even, odd, across, down] = [0, 1, 2, 3].map(|part| sums[part][eye][k]);
                        let (real, imaginary) = (even - odd * mirror, down + across * mirror);
                        (real * real + imaginary * imaginary).sqrt()
                    })
                };
                responses[(ORIENTATIONS - angle) % ORIENTATIONS] = size(-1.0);
                responses[angle] = size(1.0);
            }
        }
        let responses = bytemuck::cast_slice(responses.as_flattened().as_flattened()).to_vec();
        Array3::from_shape_vec((2, ORIENTATIONS, FREQUENCIES), responses)
            .expect("each grating has one")
    }

    /// Each part of both eyes' weights, over the quarter.
    fn fold(&self, weights: ArrayView1<f64>) -> Vec<[f32; 2]> {
        let (size, half) = (self.size, self.size.div_ceil(2));
        let mut folded = vec![[0.0; 2]; 4 * half * half];
        for (eye, row) in (0..2).flat_map(|eye| (0..half).map(move |row| (eye, row))) {
            for column in 0..half {
                let at =
                    |row: usize, column: usize| weights[(eye * size + row) * size + column] as f32;
                let [top, bottom] =
                    [row, size - 1 - row].map(|row| [at(row, column), at(row, size - 1 - column)]);
                for (part, [odd_across, odd_down]) in PARTS.into_iter().enumerate() {
                    let join = |[near, far]: [f32; 2], is_odd| {
                        if is_odd { near - far } else { near + far }
                    };
                    folded[(part * half + row) * half + column][eye] =
                        join([join(top, odd_across), join(bottom, odd_across)], odd_down);
                }
            }
        }
        folded
    }
}

/// Each eye's dot product with one part, at each frequency.
#[inline(never)]
fn project(part: &[AtEachFrequency], weights: &[[f32; 2]]) -> [AtEachFrequency; 2] {
    let mut sums = [[f32x4::ZERO; VECTORS]; 2];
    for (heights, &[left, right]) in part.iter().zip(weights) {
        for (k, &height) in heights.iter().enumerate() {
            sums[0][k] += height * left;
            sums[1][k] += height * right;
        }
    }
    sums
}
