//! Between a comparison's days and a run's seconds.

use crate::experiment::{Comparison, DAY, HOUR};
use crate::study::Digest;

/// A child's wear is pooled into one stretch in about this time. In stretches of minutes, which is
/// what a child's hours come to, the threshold would never catch up.
const POOLED_OVER: f64 = 12.0 * HOUR;
const CHECKS_IN_A_PERIOD: u32 = 6;
const MOST_SAMPLES: f64 = 1000.0;

#[derive(Clone, Copy, Debug)]
pub struct Calendar {
    /// Seconds of the model's time in one of the comparison's days.
    pub day: f64,
    /// Seconds between samples. For a child, it also holds one stretch of wear.
    pub period: f64,
    /// The position of the treatment among a run's phases.
    pub treatment: usize,
}

impl Calendar {
    pub fn of(comparison: &Comparison) -> Self {
        let Some(child) = comparison.child else {
            return Self { day: DAY, period: DAY / 2.0, treatment: 1 };
        };
        // The treatment is a whole number of periods, so that no course ends in mid-stretch.
        let whole = f64::from(comparison.weeks) * child.pace() * HOUR;
        let periods = (whole / POOLED_OVER).round().clamp(1.0, MOST_SAMPLES);
        let period = (whole / periods / 60.0).round().max(1.0) * 60.0;
        let has_glasses = child.model.runs_earlier_glasses && child.glasses_weeks > 0.0;
        Self {
            day: periods * period / comparison.treatment_days(),
            period,
            treatment: 1 + usize::from(has_glasses),
        }
    }

    pub fn samples_in(&self, days: f64) -> u32 {
        (days * self.day / self.period).round().clamp(1.0, MOST_SAMPLES) as u32
    }

    /// A child's period is about two weeks, in which a strong treatment could go far past balance.
    pub fn samples_to_stop_within(&self, days: f64) -> u32 {
        let periods = self.samples_in(days);
        periods * CHECKS_IN_A_PERIOD.min(MOST_SAMPLES as u32 / periods)
    }

    pub fn ends_a_period(&self, day: f64) -> bool {
        let periods = day * self.day / self.period;
        (periods - periods.round()).abs() < 1e-3
    }

    /// A run's time as days since treatment began, if it has. A sample may come a block late.
    pub fn day_in(&self, digest: &Digest, time: f64) -> Option<f64> {
        let periods = (time - digest.at_end(self.treatment - 1, "end")?) / self.period;
        let nearest =
            if (periods - periods.round()).abs() < 0.02 { periods.round() } else { periods };
        // Rounded, so that the last sample falls on the last day.
        Some((nearest * self.period / self.day * 1e6).round() / 1e6 + 0.0)
    }

    /// The day on which treatment ended, if it has.
    pub fn stop_day(&self, digest: &Digest) -> Option<f64> {
        self.day_in(digest, digest.at_end(self.treatment, "end")?)
    }
}
