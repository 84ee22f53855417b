//! Neurons with two inputs, phase after phase.

use super::record::runaway_cause;
use super::stepped::StepClock;
use super::{Header, Position, Record, Run};
use crate::experiment::{State, TwoInputExperiment, TwoInputState};
use crate::random::{Stream, stream};
use schemars::JsonSchema;
use serde::Serialize;

/// The neurons at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct TwoInputSample {
    /// Steps since the experiment began.
    pub time: f64,
    /// The position of the phase, from 0. A sample at a phase's end belongs to that phase.
    pub phase: usize,
    #[serde(flatten)]
    pub neurons: TwoInputMeasures,
}

/// The neurons averaged over the last tenth of a phase, which smooths out their jiggling.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct TwoInputPhaseEnd {
    pub name: String,
    /// The step at which the phase began.
    pub start: f64,
    /// The step at which it ended.
    pub end: f64,
    #[serde(flatten)]
    pub neurons: TwoInputMeasures,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct TwoInputMeasures {
    /// A [left, right] pair for each neuron.
    pub weights: Vec<Vec<f64>>,
    /// Each neuron's threshold θ.
    pub theta: Vec<f64>,
    /// The mean over the neurons of the left input's weight.
    pub mean_weight_left: f64,
    /// The mean over the neurons of the right input's weight.
    pub mean_weight_right: f64,
}

impl From<TwoInputState> for TwoInputMeasures {
    fn from(TwoInputState { weights, theta }: TwoInputState) -> Self {
        let mean = |eye: usize| weights.iter().map(|w| w[eye]).sum::<f64>() / theta.len() as f64;
        Self { mean_weight_left: mean(0), mean_weight_right: mean(1), weights, theta }
    }
}

pub struct TwoInputRun {
    experiment: TwoInputExperiment,
    clock: StepClock,
    neurons: TwoInputState,
    /// As of the latest sample, so that it is finite even after a runaway.
    sampled: TwoInputState,
    /// Grows to the mean over the phase's last tenth.
    average: TwoInputState,
}

impl TwoInputRun {
    pub fn new(experiment: TwoInputExperiment) -> Self {
        let TwoInputExperiment { seed, neurons: count, .. } = experiment;
        let neurons = experiment.start.clone().unwrap_or_else(|| {
            TwoInputState::newborn(count, &mut stream(seed, Stream::InitialState))
        });
        let clock = StepClock::new(&experiment.timings(), seed, 2 * count);
        Self { experiment, clock, sampled: neurons.clone(), average: zeros(count), neurons }
    }

    fn sample(&mut self, record: &mut Record<Self>) {
        self.sampled = self.neurons.clone();
        let (time, phase) = (self.position().time, self.clock.phase);
        record.series.0.push(TwoInputSample { time, phase, neurons: self.state().into() });
    }
}

fn zeros(neurons: usize) -> TwoInputState {
    TwoInputState { weights: vec![vec![0.0; 2]; neurons], theta: vec![0.0; neurons] }
}

fn add_share(sum: &mut TwoInputState, state: &TwoInputState, share: f64) {
    let sums = sum.weights.iter_mut().flatten().chain(&mut sum.theta);
    let values = state.weights.iter().flatten().chain(&state.theta);
    sums.zip(values).for_each(|(sum, value)| *sum += share * value);
}

impl Run for TwoInputRun {
    type Experiment = TwoInputExperiment;
    type Sample = TwoInputSample;
    type PhaseEnd = TwoInputPhaseEnd;
    type State = TwoInputState;

    fn header(&self) -> Header<TwoInputExperiment> {
        Header::new(self.experiment.clone(), &[])
    }

    fn advance(&mut self, record: &mut Record<Self>) {
        if self.position().finished {
            return;
        }
        if !std::mem::replace(&mut self.clock.begun, true) {
            return self.sample(record);
        }
        let phase = &self.experiment.phases[self.clock.phase];
        let (total, tenth) = (phase.duration.count(), phase.duration.count().div_ceil(10));
        let (steps, sample_is_due) = self.clock.take_block();
        for step in steps {
            let x = self.experiment.inputs.draw([phase.left, phase.right], &mut self.clock.random);
            if !self.neurons.learn(x, &phase.model) {
                let (limit, cause) = (State::LONGEST_WEIGHTS, runaway_cause(phase.model.rule));
                let why = format!("a neuron's weight vector grew longer than {limit}. {cause}");
                record.runaway = Some(self.clock.run_away(step, &why));
                return;
            }
            if step >= total - tenth {
                add_share(&mut self.average, &self.neurons, (tenth as f64).recip());
            }
        }
        if sample_is_due {
            self.sample(record);
        }
        if let Some((name, start, end)) = self.clock.end_phase() {
            let average = std::mem::replace(&mut self.average, zeros(self.experiment.neurons));
            record.phases.push(TwoInputPhaseEnd { name, start, end, neurons: average.into() });
        }
    }

    fn position(&self) -> Position {
        self.clock.position()
    }

    fn state(&self) -> TwoInputState {
        self.sampled.clone()
    }

    fn frame(&self) -> Vec<f32> {
        self.sampled.weights.iter().flatten().map(|&weight| weight as f32).collect()
    }
}
