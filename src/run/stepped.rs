//! The clock of the two tutorial kinds, which count their time in steps.

use super::{Position, Runaway};
use crate::experiment::Timing;
use crate::random::{Random, Stream, stream};
use std::ops::Range;

pub(super) struct StepClock {
    /// The position of the phase under way.
    pub phase: usize,
    /// The phase's own stream of inputs and noise.
    pub random: Random,
    /// False until the sample at time 0 has been taken.
    pub begun: bool,
    phases: Vec<PlannedPhase>,
    seed: u64,
    /// Steps taken in this phase.
    step: u64,
    longest_block: u64,
    ran_away: bool,
}

struct PlannedPhase {
    name: String,
    start: u64,
    steps: u64,
    samples: u64,
}

/// A phase's name, and when it began and ended.
pub(super) type Span = (String, f64, f64);

/// About a millisecond of work.
const WEIGHT_CHANGES_PER_BLOCK: usize = 40_000;

impl StepClock {
    pub fn new(timings: &[Timing], seed: u64, weights: usize) -> Self {
        let mut end = 0;
        let plan = |timing: &Timing| {
            let (start, steps) = (end, timing.duration.count());
            end += steps;
            PlannedPhase { name: timing.name.into(), start, steps, samples: timing.samples.into() }
        };
        Self {
            phase: 0,
            random: stream(seed, Stream::Inputs(0)),
            begun: false,
            phases: timings.iter().map(plan).collect(),
            seed,
            step: 0,
            longest_block: WEIGHT_CHANGES_PER_BLOCK.div_ceil(weights) as u64,
            ran_away: false,
        }
    }

    fn next_sample(&self) -> u64 {
        let PlannedPhase { steps, samples, .. } = self.phases[self.phase];
        ((self.step * samples / steps + 1) * steps).div_ceil(samples)
    }

    /// Moves on by a block. Returns its steps, counted within the phase, and whether a sample is
    /// due after them.
    pub fn take_block(&mut self) -> (Range<u64>, bool) {
        let (first, sample) = (self.step, self.next_sample());
        self.step = sample.min(first + self.longest_block);
        (first..self.step, self.step == sample)
    }

    /// If the phase's last step has been taken, goes on to the next phase.
    pub fn end_phase(&mut self) -> Option<Span> {
        let PlannedPhase { ref name, start, steps, .. } = self.phases[self.phase];
        if self.step < steps {
            return None;
        }
        (self.phase, self.step) = (self.phase + 1, 0);
        self.random = stream(self.seed, Stream::Inputs(self.phase));
        Some((name.clone(), start as f64, (start + steps) as f64))
    }

    /// Ends the run in the given step of this phase.
    pub fn run_away(&mut self, step: u64, explanation: &str) -> Runaway {
        (self.step, self.ran_away) = (step + 1, true);
        let (steps, name) = (self.step, &self.phases[self.phase].name);
        let message = format!("The weights ran away {steps} steps into \"{name}\": {explanation}");
        Runaway { phase: self.phase, time: self.position().time, message }
    }

    pub fn position(&self) -> Position {
        let total = self.phases.last().map_or(0, |last| last.start + last.steps);
        let time = self.phases.get(self.phase).map_or(total, |phase| phase.start + self.step);
        Position {
            time: time as f64,
            progress: time as f64 / total as f64,
            finished: self.ran_away || self.phase == self.phases.len(),
            effort: 0.0,
        }
    }
}
