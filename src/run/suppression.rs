//! The eye that drives the cortex less is turned down further. This is not in the manuscript.

use crate::experiment::{Eye, HOUR, OdiDefinition, Seconds, State};
use crate::measure::{Gratings, Tested};

/// Responses change over days, so measuring them more often changes nothing.
const MEASURED_EVERY: Seconds = Seconds(4.0 * HOUR);

pub(super) struct Suppression {
    strength: f64,
    /// Sharp ones, so that how an experiment is measured has no effect on its learning.
    gratings: Gratings,
    /// Each eye's mean response.
    responses: [f64; 2],
    /// The step of the phase at which they are next measured.
    due: u64,
}

impl Suppression {
    /// None at strength 0, which then costs nothing.
    pub fn new(strength: f64, field_size: usize) -> Option<Self> {
        (strength > 0.0).then(|| Self {
            strength,
            gratings: Gratings::new(field_size, 0.0),
            responses: [0.0; 2],
            due: 0,
        })
    }

    /// Scales each eye's contrast by min(1, (its drive / the other's) ^ strength).
    pub fn apply(&mut self, eyes: &mut [Eye; 2], step: u64, state: impl FnOnce() -> State) {
        if step >= self.due {
            self.responses = Tested::new(&state(), &self.gratings, OdiDefinition::SharedGrating)
                .mean_responses();
            self.due = (step + 1).next_multiple_of(MEASURED_EVERY.steps());
        }
        let drives = [0, 1].map(|eye| eyes[eye].contrast * self.responses[eye]);
        let weaker = usize::from(drives[1] < drives[0]);
        if drives[weaker] < drives[1 - weaker] {
            eyes[weaker].contrast *= (drives[weaker] / drives[1 - weaker]).powf(self.strength);
        }
    }
}
