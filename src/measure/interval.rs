use schemars::JsonSchema;
use serde::Serialize;

/// The 97.5% point of the normal distribution.
const NORMAL_QUANTILE: f64 = 1.959_964;

/// A mean with its 95% interval. A single value has no interval: `low` and `high` equal it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Interval {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Interval {
    /// Student's interval for the mean of one or more values.
    pub fn of(values: &[f64]) -> Self {
        let count = values.len() as f64;
        let mean = values.iter().sum::<f64>() / count;
        let reach = match values.len() {
            0 | 1 => 0.0,
            length => {
                let variance =
                    values.iter().map(|v| (v - mean).powi(2)).sum::<f64>() / (count - 1.0);
                student_quantile(length - 1) * (variance / count).sqrt()
            }
        };
        Self { mean, low: mean - reach, high: mean + reach }
    }

    /// Wilson's interval for a share, which stays honest at none and at all.
    pub fn of_share(hits: usize, count: usize) -> Self {
        let mean = hits as f64 / count as f64;
        let pull = NORMAL_QUANTILE.powi(2) / count as f64;
        let centre = (mean + pull / 2.0) / (1.0 + pull);
        let reach = (pull * mean * (1.0 - mean) + pull * pull / 4.0).sqrt() / (1.0 + pull);
        Self {
            mean,
            low: (centre - reach).clamp(0.0, mean),
            high: (centre + reach).clamp(mean, 1.0),
        }
    }
}

/// The 97.5% point of Student's t: tabulated while its expansion in 1/ν is poor.
fn student_quantile(degrees_of_freedom: usize) -> f64 {
    const FIRST: [f64; 6] = [12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469];
    FIRST.get(degrees_of_freedom - 1).copied().unwrap_or_else(|| {
        let x = (degrees_of_freedom as f64).recip();
        NORMAL_QUANTILE + x * (2.372_272 + x * (2.822_5 + x * (2.555_85 + x * 1.589_5)))
    })
}
