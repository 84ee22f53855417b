//! What the two tutorial kinds share: their time is counted in steps, not seconds.

use super::{Problem, Refusal, Steps};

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
    let most = (MAX_WEIGHT_CHANGES / weights as f64) as u64;
    if steps > most {
        return Err(Problem::TooManySteps { count: steps, neurons, most }.at("phases"));
    }
    let most = (MAX_MEASUREMENTS / neurons) as u64;
    if samples > most {
        return Err(Problem::TooManySamples { count: samples, neurons, most }.at("phases"));
    }
    Ok(())
}
