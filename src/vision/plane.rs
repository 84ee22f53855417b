use crate::photograph::Photograph;
use wide::f32x4;

/// A grey image, row by row.
#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<f32>,
}

impl From<&Photograph> for Plane {
    fn from(photograph: &Photograph) -> Self {
        let pixels = photograph.pixels.iter().map(|&grey| f32::from(i16::from(grey))).collect();
        Self { width: photograph.width, height: photograph.height, pixels }
    }
}

impl Plane {
    pub fn black(width: usize, height: usize) -> Self {
        Self { width, height, pixels: vec![0.0; width * height] }
    }

    pub fn row(&self, row: usize) -> &[f32] {
        &self.pixels[row * self.width..][..self.width]
    }

    pub fn rows_mut(&mut self) -> impl Iterator<Item = &mut [f32]> {
        self.pixels.chunks_exact_mut(self.width)
    }

    pub fn map(&mut self, change: impl Fn(f32) -> f32) {
        self.pixels.iter_mut().for_each(|pixel| *pixel = change(*pixel));
    }

    pub fn mean(&self) -> f32 {
        self.mean_of(|pixel| pixel)
    }

    /// Rows are summed in single precision for speed, and their sums in double for accuracy.
    fn mean_of(&self, term: impl Fn(f32x4) -> f32x4) -> f32 {
        let row_sum = |row: &[f32]| {
            let (vectors, rest) = row.as_chunks();
            let sum =
                vectors.iter().fold(f32x4::ZERO, |sum, &four| sum + term(f32x4::from_array(four)));
            let rest = rest.iter().map(|&pixel| term(f32x4::splat(pixel)).to_array()[0]);
            sum.to_array().into_iter().chain(rest).map(f64::from).sum::<f64>()
        };
        let sum: f64 = self.pixels.chunks(self.width).map(row_sum).sum();
        (sum / self.pixels.len() as f64) as f32
    }

    /// The lowest and the highest pixel.
    pub fn range(&self) -> (f32, f32) {
        let (vectors, rest) = self.pixels.as_chunks();
        let vectors = vectors.iter().map(|&four| f32x4::from_array(four));
        let all = vectors.chain(rest.iter().map(|&pixel| f32x4::splat(pixel)));
        let (low, high) = all.fold((f32x4::MAX, f32x4::MIN), |(low, high), four| {
            (low.fast_min(four), high.fast_max(four))
        });
        (low.reduce_min(), high.reduce_max())
    }

    /// Sets the mean to 0 and the standard deviation to 1. A flat image becomes all 0.
    pub fn standardize(&mut self) {
        let mean = self.mean();
        let sd = self.mean_of(|pixel| (pixel - mean) * (pixel - mean)).sqrt();
        let gain = if sd > 0.0 { sd.recip() } else { 0.0 };
        self.map(|pixel| (pixel - mean) * gain);
    }
}
