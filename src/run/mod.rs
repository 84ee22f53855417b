//! Running experiments: phases, schedules, records and sweeps. Joins the other modules.

mod branch;
mod clock;
mod conditions;
mod images;
mod inspect;
mod network;
mod record;
mod scene;
mod stepped;
mod sweep;
mod two_inputs;
mod until;

pub use branch::{Branch, branch_keys};
pub use conditions::Conditions;
pub use images::{Detail, ImagePhaseEnd, ImageRun, ImageSample};
pub use inspect::{Inspection, inspect};
pub use network::{NetworkMeasures, NetworkPhaseEnd, NetworkRun, NetworkSample};
pub use record::{Header, Outcome, PhotographId, Record, Runaway, Series};
pub use scene::{EyeScene, Scene, scene};
pub use sweep::{SweepPlan, SweepPoint, point_document};
pub use two_inputs::{TwoInputMeasures, TwoInputPhaseEnd, TwoInputRun, TwoInputSample};

use schemars::JsonSchema;
use serde::Serialize;

/// An experiment under way. It moves only when asked, in pieces whose sizes it chooses itself,
/// so pausing between them cannot change its numbers; to cancel it, drop it.
pub trait Run {
    type Experiment: Serialize + JsonSchema;
    /// One row of the time series.
    type Sample: Serialize + JsonSchema;
    type PhaseEnd: Serialize + JsonSchema;
    /// What has been learnt.
    type State: Serialize + JsonSchema;

    fn header(&self) -> Header<Self::Experiment>;

    /// Does a short piece of work, which adds at most one sample to the record.
    fn advance(&mut self, record: &mut Record<Self>);

    fn position(&self) -> Position;

    /// The state at the latest sample.
    fn state(&self) -> Self::State;

    /// The weights at the latest sample, neuron by neuron, for drawing.
    fn frame(&self) -> Vec<f32>;

    /// Runs to the end.
    fn finish(mut self) -> Outcome<Self>
    where
        Self: Sized,
    {
        let mut record = Record::default();
        while !self.position().finished {
            self.advance(&mut record);
        }
        Outcome { header: self.header(), record, state: self.state() }
    }
}

/// How far a run has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// Simulated time since the start, in the unit of the experiment's durations.
    pub time: f64,
    /// From 0 to 1. It jumps ahead when a phase ends early.
    pub progress: f64,
    /// True once the last phase has ended, or the weights have run away.
    pub finished: bool,
}
