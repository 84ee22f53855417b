use super::Conditions;
use crate::experiment::Phase;

/// Ten minutes.
const STEPS_PER_ORTHOGONALIZATION: u64 = 3000;
/// Lengths for a block, each dividing the one before.
const BLOCK_LENGTHS: [u64; 5] = [STEPS_PER_ORTHOGONALIZATION, 600, 100, 20, 5];
/// Short phases take short blocks, so that they can still be watched.
const FEWEST_BLOCKS: u64 = 120;

/// Cuts a phase into blocks: the pieces in which it is learnt, and between which it can be
/// measured or paused. They do not depend on how often it is measured, so nor do its numbers.
pub struct Clock {
    /// Steps taken since the phase began.
    pub step: u64,
    steps: u64,
    block: u64,
    hold: u64,
    samples: u64,
}

/// What falls due at the end of a block.
pub struct Due {
    pub orthogonalization: bool,
    pub sample: bool,
}

impl Clock {
    pub fn new(phase: &Phase) -> Self {
        let steps = phase.duration.steps();
        let block = BLOCK_LENGTHS.into_iter().find(|length| steps / length >= FEWEST_BLOCKS);
        let (hold, samples) = (phase.model.hold.into(), phase.samples.into());
        Self { step: 0, steps, block: block.unwrap_or(1), hold, samples }
    }

    /// How many samples a whole phase gives: as many as it asks for, but at most one a block.
    pub fn samples_given(phase: &Phase) -> u32 {
        let mut clock = Self::new(phase);
        if clock.samples * clock.block.next_multiple_of(clock.hold) <= clock.steps {
            return phase.samples;
        }
        let mut given = 0;
        while !clock.has_ended() {
            let steps = clock.next_block(Conditions::at(phase, clock.step).switch);
            given += u32::from(clock.pass(steps).sample);
        }
        given
    }

    /// The steps in the next block, which stops at `change` if that comes first.
    /// Only the phase's end cuts a held pattern short.
    pub fn next_block(&self, change: u64) -> u64 {
        let end = (self.step + 1).next_multiple_of(self.block).min(change);
        end.next_multiple_of(self.hold).min(self.steps) - self.step
    }

    pub fn pass(&mut self, steps: u64) -> Due {
        let (before, after) = (self.step, self.step + steps);
        self.step = after;
        let period = STEPS_PER_ORTHOGONALIZATION;
        Due {
            orthogonalization: after / period > before / period,
            sample: after * self.samples / self.steps > before * self.samples / self.steps,
        }
    }

    pub fn has_ended(&self) -> bool {
        self.step == self.steps
    }
}
