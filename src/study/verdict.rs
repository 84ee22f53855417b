//! The one rule by which a number passes or fails a test.

use crate::measure::Interval;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

// From best to worst, so that the verdict of several tests is their maximum.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum TestVerdict {
    /// The whole 95% interval is within the bounds.
    Holds,
    /// The mean is, but not the whole interval.
    Unresolved,
    Fails,
}

impl TestVerdict {
    pub fn of(
        Interval { mean, low, high }: Interval,
        above: Option<f64>,
        below: Option<f64>,
    ) -> Self {
        let is_within = |value: f64| {
            above.is_none_or(|above| above < value) && below.is_none_or(|below| value < below)
        };
        match is_within(mean) {
            true if is_within(low) && is_within(high) => Self::Holds,
            true => Self::Unresolved,
            false => Self::Fails,
        }
    }
}
