//! Convolution with a wide, smooth kernel, at a cost that does not depend on its width.
//!
//! Inside its window the kernel is a short sum of cosines. The window's sum against each cosine
//! is kept up to date by adding the pixel that enters and removing the one that leaves. Unlike
//! repeated box filters or a coarser grid, this keeps the kernel's sharp cut at 3σ, which the
//! retina brings out in a heavily blurred image.

use super::Edge;
use super::levels::{flat, flat_mut};
use ndarray::Array2;
use std::f64::consts::TAU;
use wide::f32x4;

/// Four harmonics match a Gaussian cut at 3σ to 0.5% of its peak at the cut, and better inside.
const HARMONICS: usize = 4;

/// The cosine and the sine of each harmonic at one position.
type Waves = [f32x4; 2 * HARMONICS];

pub(super) fn convolve(image: &Array2<f32>, half_kernel: &[f32], edge: Edge) -> Array2<f32> {
    let series = CosineSeries::fit(half_kernel);
    series.filter_and_transpose(&series.filter_and_transpose(image, edge), edge)
}

struct CosineSeries {
    radius: isize,
    mean: f32,
    amplitudes: [f32; HARMONICS],
}

impl CosineSeries {
    fn fit(half_kernel: &[f32]) -> Self {
        let window = (2 * half_kernel.len() - 1) as f64;
        let amplitude = |harmonic: usize| {
            let term = |(offset, &tap): (usize, &f32)| {
                let sides = if offset == 0 { 1.0 } else { 2.0 };
                sides * f64::from(tap) * (TAU * (harmonic * offset) as f64 / window).cos()
            };
            (2.0 / window * half_kernel.iter().enumerate().map(term).sum::<f64>()) as f32
        };
        Self {
            radius: half_kernel.len() as isize - 1,
            mean: window.recip() as f32,
            amplitudes: std::array::from_fn(|index| amplitude(index + 1)),
        }
    }

    fn waves(&self, position: isize, amplitudes: [f32; HARMONICS]) -> Waves {
        let turns = position as f64 / (2 * self.radius + 1) as f64;
        std::array::from_fn(|index| {
            let angle = TAU * turns * (index / 2 + 1) as f64;
            let wave = if index % 2 == 0 { angle.cos() } else { angle.sin() };
            f32x4::splat(wave as f32 * amplitudes[index / 2])
        })
    }

    /// Filters down the columns, four at a time, and writes them out as rows.
    fn filter_and_transpose(&self, image: &Array2<f32>, edge: Edge) -> Array2<f32> {
        let (height, width) = image.dim();
        // The extra last entry of `strip` stays 0, and stands for black.
        let source = |position| edge.source(position, height).unwrap_or(height);
        let unit = [1.0; HARMONICS];
        let first_window: Vec<_> = (-self.radius - 1..self.radius)
            .filter_map(|at| Some((edge.source(at, height)?, self.waves(at, unit))))
            .collect();
        // The waves' period is the window's length, so the pixel that enters and the one that
        // leaves have the same wave values.
        let moves: Vec<_> = (0..height as isize)
            .map(|row| {
                let (entering, leaving) = (row + self.radius, row - self.radius - 1);
                let waves = (self.waves(entering, unit), self.waves(row, self.amplitudes));
                (source(entering), source(leaving), waves)
            })
            .collect();

        let mut transposed = Array2::zeros((width, height));
        let mut strip = vec![f32x4::ZERO; height + 1];
        for column in (0..width).step_by(4).map(|column| column.min(width - 4)) {
            for (four, row) in strip.iter_mut().zip(flat(image).chunks_exact(width)) {
                *four = f32x4::from_array(row[column..][..4].as_chunks().0[0]);
            }
            let mut window = Window::default();
            first_window.iter().for_each(|(row, waves)| window.add(strip[*row], waves));
            let target = &mut flat_mut(&mut transposed)[column * height..][..4 * height];
            for (row, (entering, leaving, (edge_waves, centre_waves))) in moves.iter().enumerate() {
                window.add(strip[*entering] - strip[*leaving], edge_waves);
                for (lane, value) in window.read(self.mean, centre_waves).into_iter().enumerate() {
                    target[lane * height + row] = value;
                }
            }
        }
        transposed
    }
}

#[derive(Default)]
struct Window {
    sum: f32x4,
    wave_sums: Waves,
}

impl Window {
    #[inline(always)]
    fn add(&mut self, pixels: f32x4, waves: &Waves) {
        self.sum += pixels;
        self.wave_sums.iter_mut().zip(waves).for_each(|(sum, &wave)| *sum += pixels * wave);
    }

    #[inline(always)]
    fn read(&self, mean: f32, waves: &Waves) -> [f32; 4] {
        let terms = self.wave_sums.iter().zip(waves);
        terms.fold(self.sum * mean, |total, (&sum, &wave)| total + sum * wave).to_array()
    }
}
