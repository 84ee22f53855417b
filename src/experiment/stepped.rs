//! What the two tutorial kinds share: their time is counted in steps, not seconds.

use super::{Refusal, Steps};

/// The most steps in one phase.
pub const MAX_STEPS: f64 = 1e8;
/// Steps × weights in a whole experiment: about a minute of computing.
const MAX_WEIGHT_CHANGES: f64 = 4e9;
/// Samples × neurons, which bounds the size of a result.
const MAX_MEASUREMENTS: usize = 100_000;

/// The part of a phase that says when things happen.
#[derive(Clone, Copy, Debug)]
pub struct Timing<'a> {
    pub name: &'a str,
    pub duration: Steps,
    pub samples: u32,
}

pub fn default_samples() -> u32 {
    200
}

/// Refuses an experiment that would take too long, or leave too large a result.
pub fn check_size(phases: &[Timing], neurons: usize, weights: usize) -> Result<(), Refusal> {
    let steps: u64 = phases.iter().map(|phase| phase.duration.count()).sum();
    let samples: u64 = phases.iter().map(|phase| u64::from(phase.samples)).sum();
    let limits = [
        (steps, "steps", (MAX_WEIGHT_CHANGES / weights as f64) as u64),
        (samples, "samples", (MAX_MEASUREMENTS / neurons) as u64),
    ];
    match limits.into_iter().find(|(count, _, most)| count > most) {
        Some((count, what, most)) => Err(Refusal::at(
            "phases",
            format!("have {count} {what} in all; with {neurons} neurons the limit is {most}"),
        )),
        None => Ok(()),
    }
}
