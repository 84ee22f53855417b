use super::gratings::{FREQUENCIES, ORIENTATIONS, frequency, orientation};
use ndarray::{ArrayView1, ArrayView2};
use schemars::JsonSchema;
use serde::Serialize;

/// One eye's tuning curves, and the indices that sum them up.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Tuning {
    /// The gratings' orientations in degrees; 0 has vertical stripes.
    pub orientations: Vec<f64>,
    /// The best response over all frequencies, at each orientation.
    pub by_orientation: Vec<f64>,
    /// The gratings' spatial frequencies, in radians per pixel.
    pub frequencies: Vec<f64>,
    /// The best response over all orientations, at each frequency.
    pub by_frequency: Vec<f64>,
    /// 0 when all orientations are alike; 1 when only one gives a response.
    pub orientation_index: f64,
    /// The frequency with the best response, in radians per pixel.
    pub preferred_frequency: f64,
    /// The response-weighted mean of (ln k − ln k*)², where k* is the preferred frequency.
    pub frequency_spread: f64,
}

impl Tuning {
    /// From one eye's responses, by orientation and frequency.
    pub fn of(responses: ArrayView2<f32>) -> Self {
        let orientations: Vec<f64> = (0..ORIENTATIONS).map(orientation).collect();
        let frequencies: Vec<f64> = (0..FREQUENCIES).map(frequency).collect();
        let by_orientation: Vec<f64> = responses.rows().into_iter().map(best).collect();
        let by_frequency: Vec<f64> = responses.columns().into_iter().map(best).collect();

        let [x, y] = [f64::cos, f64::sin].map(|part| {
            weighted_mean(&by_orientation, &orientations, |angle| part(2.0 * angle.to_radians()))
        });
        let peak = (0..FREQUENCIES).max_by(|&a, &b| by_frequency[a].total_cmp(&by_frequency[b]));
        let preferred = frequency(peak.unwrap_or_default());
        let spread = weighted_mean(&by_frequency, &frequencies, |k| (k / preferred).ln().powi(2));
        Self {
            orientations,
            by_orientation,
            frequencies,
            by_frequency,
            orientation_index: x.hypot(y),
            preferred_frequency: preferred,
            frequency_spread: spread,
        }
    }
}

fn best(responses: ArrayView1<f32>) -> f64 {
    responses.iter().copied().fold(0.0, f32::max).into()
}

fn weighted_mean(weights: &[f64], points: &[f64], value: impl Fn(f64) -> f64) -> f64 {
    let total: f64 = weights.iter().sum();
    let sum: f64 = weights.iter().zip(points).map(|(weight, &at)| weight * value(at)).sum();
    if total > 0.0 { sum / total } else { 0.0 }
}
