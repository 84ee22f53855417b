//! The recurrent network, phase after phase.

use super::record::runaway_cause;
use super::stepped::StepClock;
use super::{Header, Position, Record, Run};
use crate::experiment::NetworkExperiment;
use crate::tutorial::network::Network;
use schemars::JsonSchema;
use serde::Serialize;

/// The network at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct NetworkSample {
    /// Steps since the experiment began.
    pub time: f64,
    /// The position of the phase, from 0. A sample at a phase's end belongs to that phase.
    pub phase: usize,
    #[serde(flatten)]
    pub network: NetworkMeasures,
    /// The output of each of the left eye's cells.
    pub activity_left: Vec<f64>,
    /// The output of each of the right eye's cells.
    pub activity_right: Vec<f64>,
    /// The output of each cortical cell.
    pub activity_cortex: Vec<f64>,
    /// The motor cell's output.
    pub activity_motor: f64,
}

/// The network at the end of a phase.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct NetworkPhaseEnd {
    pub name: String,
    /// The step at which the phase began.
    pub start: f64,
    /// The step at which it ended.
    pub end: f64,
    #[serde(flatten)]
    pub network: NetworkMeasures,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct NetworkMeasures {
    /// The mean weight from the left eye's cells to the cortex.
    pub mean_weight_left: f64,
    /// The mean weight from the right eye's cells to the cortex.
    pub mean_weight_right: f64,
    /// Each cortical cell's threshold θ.
    pub theta: Vec<f64>,
}

pub struct NetworkRun {
    experiment: NetworkExperiment,
    clock: StepClock,
    network: Network,
    /// As of the latest sample, so that it is finite even after a runaway.
    sampled: Network,
    inputs: Vec<f64>,
}

impl NetworkRun {
    pub fn new(experiment: NetworkExperiment) -> Self {
        let n = experiment.neurons;
        let network = Network::newborn(n, experiment.phases[0].model.initial_weight);
        let clock = StepClock::new(&experiment.timings(), experiment.seed, 3 * n * (n + 1));
        Self { experiment, clock, sampled: network.clone(), network, inputs: vec![0.0; n] }
    }

    fn measures(&self) -> NetworkMeasures {
        let [mean_weight_left, mean_weight_right] = self.network.mean_weights();
        let theta = self.network.theta[..self.experiment.neurons].to_vec();
        NetworkMeasures { mean_weight_left, mean_weight_right, theta }
    }

    fn sample(&mut self, record: &mut Record<Self>) {
        self.sampled = self.network.clone();
        let (n, activity) = (self.experiment.neurons, &self.network.activity);
        record.series.0.push(NetworkSample {
            time: self.position().time,
            phase: self.clock.phase,
            network: self.measures(),
            activity_left: activity[..n].to_vec(),
            activity_right: activity[n..2 * n].to_vec(),
            activity_cortex: activity[2 * n..3 * n].to_vec(),
            activity_motor: activity[3 * n],
        });
    }
}

impl Run for NetworkRun {
    type Experiment = NetworkExperiment;
    type Sample = NetworkSample;
    type PhaseEnd = NetworkPhaseEnd;
    type State = Network;

    fn header(&self) -> Header<NetworkExperiment> {
        Header::new(self.experiment.clone(), &[])
    }

    fn advance(&mut self, record: &mut Record<Self>) {
        if self.position().finished {
            return;
        }
        if !std::mem::replace(&mut self.clock.begun, true) {
            return self.sample(record);
        }
        let (phase, stimulus) = (&self.experiment.phases[self.clock.phase], self.experiment.inputs);
        let (steps, sample_is_due) = self.clock.take_block();
        for step in steps {
            let random = &mut self.clock.random;
            if step % u64::from(stimulus.hold) == 0 {
                stimulus.draw(&mut self.inputs, random);
            }
            self.network.step(&self.inputs, [phase.left, phase.right], &phase.model, random);
            if self.network.has_run_away() {
                let why = format!(
                    "an eye's mean weight passed {}, or a single weight or output passed {}. {}",
                    Network::LARGEST_MEAN_WEIGHT,
                    Network::LARGEST_VALUE,
                    runaway_cause(phase.model.rule),
                );
                record.runaway = Some(self.clock.run_away(step, &why));
                return;
            }
        }
        if sample_is_due {
            self.sample(record);
        }
        if let Some((name, start, end)) = self.clock.end_phase() {
            record.phases.push(NetworkPhaseEnd { name, start, end, network: self.measures() });
        }
    }

    fn position(&self) -> Position {
        self.clock.position()
    }

    fn state(&self) -> Network {
        self.sampled.clone()
    }

    fn frame(&self) -> Vec<f32> {
        self.sampled.weights.iter().flatten().map(|&weight| weight as f32).collect()
    }
}
