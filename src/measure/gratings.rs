use std::f64::consts::PI;
use wide::f32x4;

pub const ORIENTATIONS: usize = 24;
pub const FREQUENCIES: usize = 20;

/// One eye's response to each grating at its best phase, by orientation and then by frequency.
pub type Responses = [[f32; FREQUENCIES]; ORIENTATIONS];

/// The direction in which a grating's brightness changes, in degrees; 0 has vertical stripes.
pub fn orientation(index: usize) -> f64 {
    180.0 * index as f64 / ORIENTATIONS as f64
}

/// In radians per pixel.
pub fn frequency(index: usize) -> f64 {
    (1.0 + 9.0 * index as f64 / (FREQUENCIES - 1) as f64) * PI / 13.0
}

/// The test gratings for one size of receptive field.
///
/// About the field's centre cosines are even and sines odd, so half of each is enough.
pub struct Gratings {
    size: usize,
    /// For each eight gratings, and each pixel of the half field: their cosines, then their sines.
    waves: Vec<[[f32x4; 2]; 2]>,
}

impl Gratings {
    /// `blur` is the standard deviation of a Gaussian blur on the gratings, in pixels.
    pub fn new(size: usize, blur: f64) -> Self {
        let centre = (size - 1) as f64 / 2.0;
        let half = (size * size).div_ceil(2);
        let mut waves = vec![[[f32x4::ZERO; 2]; 2]; ORIENTATIONS * FREQUENCIES / 8 * half];
        for grating in 0..ORIENTATIONS * FREQUENCIES {
            let k = frequency(grating % FREQUENCIES);
            let (down, across) = orientation(grating / FREQUENCIES).to_radians().sin_cos();
            let amplitude = (-0.5 * (k * blur).powi(2)).exp();
            for (pixel, wave) in waves[grating / 8 * half..][..half].iter_mut().enumerate() {
                let (x, y) = ((pixel % size) as f64 - centre, (pixel / size) as f64 - centre);
                let (sine, cosine) = (k * (x * across + y * down)).sin_cos();
                for (part, value) in wave.iter_mut().zip([cosine, sine]) {
                    part[grating / 4 % 2].as_mut_array()[grating % 4] = (amplitude * value) as f32;
                }
            }
        }
        Self { size, waves }
    }

    /// |Σ w · exp(i k·r)| for the left and the right eye of one neuron.
    pub fn responses(&self, weights: &[f64]) -> [Responses; 2] {
        let folded = self.fold(weights);
        let mut responses = [[[0.0; FREQUENCIES]; ORIENTATIONS]; 2];
        for (eight, waves) in self.waves.chunks_exact(folded.len()).enumerate() {
            let mut sums = [[[f32x4::ZERO; 2]; 2]; 2];
            for (wave, eyes) in waves.iter().zip(&folded) {
                for (sums, parts) in sums.iter_mut().zip(eyes) {
                    for ((sums, wave), &weight) in sums.iter_mut().zip(wave).zip(parts) {
                        sums[0] += wave[0] * weight;
                        sums[1] += wave[1] * weight;
                    }
                }
            }
            for (responses, [even, odd]) in responses.iter_mut().zip(sums) {
                let sizes = [0, 1].map(|i| (even[i] * even[i] + odd[i] * odd[i]).sqrt().to_array());
                responses.as_flattened_mut()[8 * eight..][..8]
                    .copy_from_slice(sizes.as_flattened());
            }
        }
        responses
    }

    /// For each pixel of the half field and each eye: the even and the odd part of the weights.
    fn fold(&self, weights: &[f64]) -> Vec<[[f32; 2]; 2]> {
        let pixels = self.size * self.size;
        let parts = |field: &[f64], pixel: usize| {
            let opposite = pixels - 1 - pixel;
            let other = if opposite == pixel { 0.0 } else { field[opposite] };
            [(field[pixel] + other) as f32, (field[pixel] - other) as f32]
        };
        let (left, right) = weights.split_at(pixels);
        (0..pixels.div_ceil(2)).map(|pixel| [parts(left, pixel), parts(right, pixel)]).collect()
    }
}
