//! What a few repeats can support.

use crate::measure::{Interval, course::order};
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

/// Differences smaller than these are never ranked: a sample, an hour, a neuron in twenty.
pub(super) mod resolution {
    pub const DAYS: f64 = 0.5;
    pub const HOURS: f64 = 1.0;
    pub const SHARE: f64 = 0.051;
    pub const ODI: f64 = 0.02;
}

/// Whether `a` exceeds `b` by more than the noise of their paired repeats, and by `resolution`.
pub(super) fn exceeds(a: &[f64], b: &[f64], resolution: f64) -> bool {
    order(a, b, resolution).is_gt()
}

pub(super) fn ratios(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a / b).collect()
}

/// When something happened, in the repeats in which it did.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Onset {
    /// In how many repeats it happened.
    pub count: usize,
    pub repeats: usize,
    /// Over those repeats; missing if there are none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub when: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "OnsetSpan")]
pub struct Span {
    #[serde(flatten)]
    pub interval: Interval,
    pub earliest: f64,
    pub latest: f64,
}

impl Onset {
    /// From one value for each repeat, which is NaN where it did not happen.
    pub fn of(values: &[f64]) -> Self {
        let seen: Vec<f64> = values.iter().copied().filter(|value| value.is_finite()).collect();
        let when = (!seen.is_empty()).then(|| Span {
            interval: Interval::of(&seen).within(0.0, f64::INFINITY),
            earliest: seen.iter().copied().fold(f64::INFINITY, f64::min),
            latest: seen.iter().copied().fold(f64::NEG_INFINITY, f64::max),
        });
        Self { count: seen.len(), repeats: values.len(), when }
    }

    pub fn ever(&self) -> bool {
        self.count > 0
    }

    pub fn always(&self) -> bool {
        self.count == self.repeats
    }
}

/// JSON has no NaN, so a saved list has null where something did not happen.
pub(super) fn nulls_as_nan<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<f64>, D::Error> {
    let values = Vec::<Option<f64>>::deserialize(from)?;
    Ok(values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect())
}
