use schemars::JsonSchema;
use serde::Serialize;
use std::f64::consts::TAU;

/// A histogram, beside the Gaussian of the same mean and standard deviation.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Distribution {
    /// The bins' edges: one more than there are bins.
    pub edges: Vec<f64>,
    /// The probability density in each bin.
    pub density: Vec<f64>,
    /// The Gaussian's density at the middle of each bin.
    pub gaussian: Vec<f64>,
    pub mean: f64,
    pub sd: f64,
}

impl Distribution {
    /// Sorts one or more values into equal bins that span them.
    pub fn of(values: &[f64], bins: usize) -> Self {
        let count = values.len() as f64;
        let mean = values.iter().sum::<f64>() / count;
        let sd = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / count).sqrt();
        let low = values.iter().copied().fold(f64::INFINITY, f64::min);
        let high = values.iter().copied().fold(low, f64::max);
        let width = if high > low { high - low } else { 1.0 } / bins as f64;

        let mut density = vec![0.0; bins];
        for value in values {
            density[(((value - low) / width) as usize).min(bins - 1)] += (count * width).recip();
        }
        let gaussian_at = |bin: usize| {
            let score = (low + (bin as f64 + 0.5) * width - mean) / sd;
            if sd > 0.0 { (-0.5 * score * score).exp() / (sd * TAU.sqrt()) } else { 0.0 }
        };
        Self {
            edges: (0..=bins).map(|edge| low + edge as f64 * width).collect(),
            density,
            gaussian: (0..bins).map(gaussian_at).collect(),
            mean,
            sd,
        }
    }
}
