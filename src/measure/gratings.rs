use ndarray::{Array2, Array4, ArrayView2, Zip, s};
use std::f64::consts::PI;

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

/// The test gratings for one size of receptive field.
///
/// About the field's centre cosines are even and sines odd, so half of each is enough.
pub struct Gratings {
    /// A row for each pixel of the half field, and a column for each grating.
    cosines: Array2<f32>,
    sines: Array2<f32>,
}

impl Gratings {
    /// `blur` is the standard deviation of a Gaussian blur on the gratings, in pixels.
    pub fn new(size: usize, blur: f64) -> Self {
        let centre = (size - 1) as f64 / 2.0;
        let shape = ((size * size).div_ceil(2), ORIENTATIONS * FREQUENCIES);
        let (mut cosines, mut sines) = (Array2::zeros(shape), Array2::zeros(shape));
        for grating in 0..shape.1 {
            let k = frequency(grating % FREQUENCIES);
            let (down, across) = orientation(grating / FREQUENCIES).to_radians().sin_cos();
            let amplitude = (-0.5 * (k * blur).powi(2)).exp();
            for pixel in 0..shape.0 {
                let (x, y) = ((pixel % size) as f64 - centre, (pixel / size) as f64 - centre);
                let (sine, cosine) = (k * (x * across + y * down)).sin_cos();
                cosines[[pixel, grating]] = (amplitude * cosine) as f32;
                sines[[pixel, grating]] = (amplitude * sine) as f32;
            }
        }
        Self { cosines, sines }
    }

    /// |Σ w · exp(i k·r)|, the response at the best phase: by neuron, eye, orientation and frequency.
    pub fn responses(&self, weights: ArrayView2<f64>) -> Array4<f32> {
        let (neurons, pixels) = (weights.nrows(), weights.ncols() / 2);
        let fields = weights.to_shape((2 * neurons, pixels)).expect("a neuron has two fields");
        let fold = |sign: f64| {
            let (half, pairs) = (self.cosines.nrows(), pixels / 2);
            let mut folded = fields.slice(s![.., ..half]).to_owned();
            // The centre pixel of an odd field has no opposite.
            folded.slice_mut(s![.., ..pairs]).scaled_add(sign, &fields.slice(s![.., half..;-1]));
            folded.mapv(|weight| weight as f32)
        };
        let (mut sizes, odd) = (fold(1.0).dot(&self.cosines), fold(-1.0).dot(&self.sines));
        Zip::from(&mut sizes)
            .and(&odd)
            .for_each(|even, odd| *even = (*even * *even + odd * odd).sqrt());
        let shape = (neurons, 2, ORIENTATIONS, FREQUENCIES);
        sizes.into_shape_with_order(shape).expect("a product is stored row by row")
    }
}
