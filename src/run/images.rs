//! Neurons learning from photographs, phase after phase.

use super::clock::Clock;
use super::conditions::Conditions;
use super::record::runaway_cause;
use super::{Branch, Header, Position, Record, Run, Runaway};
use crate::experiment::{DAY, ImageExperiment, Phase, Refusal, Seconds, State};
use crate::measure::{Dominance, Gratings, Summary};
use crate::plasticity::{Learner, initial_state};
use crate::random::{Random, Stream, stream};
use crate::vision::{Album, Patches, Pixel, check_fit};
use schemars::JsonSchema;
use serde::Serialize;
use std::rc::Rc;

/// The neurons at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct ImageSample {
    /// Seconds since the experiment began.
    pub time: f64,
    /// The position of the phase, from 0. A sample at a phase's end belongs to that phase.
    pub phase: usize,
    /// Seconds of this phase so far that fell within its scheduled hours.
    pub scheduled_time: f64,
    #[serde(flatten)]
    pub dominance: Dominance,
}

/// The neurons at the end of a phase.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct ImagePhaseEnd {
    pub name: String,
    /// When the phase began, in seconds.
    pub start: f64,
    /// When it ended: before its duration was up, if `until` was met.
    pub end: f64,
    #[serde(flatten)]
    pub dominance: Dominance,
    /// For each neuron, how much its ODI fell over the phase, per day.
    pub recovery_rate: Vec<f64>,
}

/// How much to measure. The neurons learn the same either way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    EverySample,
    /// Skips the samples within a phase, unless its `until` needs them.
    PhaseEnds,
}

pub struct ImageRun<Engine> {
    experiment: ImageExperiment,
    album: Rc<Album>,
    gratings: Gratings,
    detail: Detail,
    phases_done: usize,
    /// Steps in the phases that have ended.
    steps_done: u64,
    /// As of the latest sample.
    state: State,
    current: Option<PhaseUnderWay<Engine>>,
    ran_away: bool,
}

struct PhaseUnderWay<Engine> {
    engine: Engine,
    clock: Clock,
    inputs: Random,
    scheduled_steps: u64,
    odi_at_start: Vec<f64>,
    history: Vec<(f64, Summary)>,
}

impl<Engine: Learner<Value: Pixel>> ImageRun<Engine> {
    pub fn new(
        experiment: ImageExperiment,
        album: Rc<Album>,
        detail: Detail,
    ) -> Result<Self, Refusal> {
        let ImageExperiment { seed, neurons, retina, measure, .. } = experiment;
        for (index, phase) in experiment.phases.iter().enumerate() {
            let path = format!("phases[{index}].jitter");
            check_fit(album.photographs(), &retina, &phase.viewing().jitter, &path)?;
        }
        let state = experiment.start.clone().unwrap_or_else(|| {
            let (inputs, model) = (2 * retina.inputs_per_eye(), &experiment.phases[0].model);
            initial_state(neurons, inputs, model, &mut stream(seed, Stream::InitialState))
        });
        Ok(Self {
            experiment,
            album,
            gratings: Gratings::new(retina.field_size, measure.grating_blur),
            detail,
            phases_done: 0,
            steps_done: 0,
            state,
            current: None,
            ran_away: false,
        })
    }

    /// Skips the phases that an earlier run has computed. What follows is the same as without.
    pub fn branched(self, Branch { phases_done, time, state }: Branch) -> Result<Self, Refusal> {
        state.check(self.experiment.neurons, &self.experiment.retina)?;
        Ok(Self { phases_done, steps_done: time.steps(), state, current: None, ..self })
    }

    fn phase(&self) -> &Phase {
        &self.experiment.phases[self.phases_done]
    }

    fn time(&self, steps_into_phase: u64) -> f64 {
        Seconds::from_steps(self.steps_done + steps_into_phase).0
    }

    fn sample(&self, step: u64, scheduled_steps: u64) -> ImageSample {
        ImageSample {
            time: self.time(step),
            phase: self.phases_done,
            scheduled_time: Seconds::from_steps(scheduled_steps).0,
            dominance: Dominance::measure(&self.state, &self.gratings, self.experiment.measure.odi),
        }
    }

    fn begin_phase(&self, record: &mut Record<Self>) -> PhaseUnderWay<Engine> {
        let (seed, index) = (self.experiment.seed, self.phases_done);
        let sample = self.sample(0, 0);
        let under_way = PhaseUnderWay {
            engine: Engine::new(
                &self.state,
                &self.phase().model,
                stream(seed, Stream::Noise(index)),
            ),
            clock: Clock::new(self.phase()),
            inputs: stream(seed, Stream::Inputs(index)),
            scheduled_steps: 0,
            odi_at_start: sample.dominance.odi.clone(),
            history: vec![(sample.time, sample.dominance.summary)],
        };
        // Later phases begin at the sample that ended the one before.
        if index == 0 {
            record.series.0.push(sample);
        }
        under_way
    }

    /// Learns for one block, and says whether a sample is due.
    fn learn_block(&self, current: &mut PhaseUnderWay<Engine>) -> bool {
        let (phase, ImageExperiment { retina, seed, .. }) = (self.phase(), &self.experiment);
        let Conditions { viewing, scheduled, switch } = Conditions::at(phase, current.clock.step);
        let steps = current.clock.next_block(switch);
        let mut patches = Patches::new(&self.album, &viewing, retina, *seed, &mut current.inputs);
        current.engine.learn(&mut patches, steps);
        current.scheduled_steps += if scheduled { steps } else { 0 };

        let due = current.clock.pass(steps);
        if due.orthogonalization && phase.model.orthogonalize {
            current.engine.orthogonalize();
        }
        let wanted = self.detail == Detail::EverySample || phase.until.is_some();
        current.clock.has_ended() || (due.sample && wanted)
    }

    fn end_phase(&mut self, current: &PhaseUnderWay<Engine>, last: &ImageSample) -> ImagePhaseEnd {
        let days = Seconds::from_steps(current.clock.step).0 / DAY;
        let odis = current.odi_at_start.iter().zip(&last.dominance.odi);
        let phase_end = ImagePhaseEnd {
            name: self.phase().name.clone(),
            start: self.time(0),
            end: last.time,
            dominance: last.dominance.clone(),
            recovery_rate: odis.map(|(before, after)| (before - after) / days).collect(),
        };
        self.phases_done += 1;
        self.steps_done += current.clock.step;
        phase_end
    }

    fn runaway(&self, step: u64) -> Runaway {
        let Phase { name, model, .. } = self.phase();
        let cause = runaway_cause(model.rule);
        let message = format!(
            "The weights ran away {} into \"{name}\": a neuron's weight vector grew longer \
             than {}. {cause}",
            Seconds::from_steps(step),
            State::LONGEST_WEIGHTS,
        );
        Runaway { phase: self.phases_done, time: self.time(step), message }
    }
}

impl<Engine: Learner<Value: Pixel>> Run for ImageRun<Engine> {
    type Experiment = ImageExperiment;
    type Sample = ImageSample;
    type PhaseEnd = ImagePhaseEnd;
    type State = State;

    fn header(&self) -> Header<ImageExperiment> {
        Header::new(self.experiment.clone(), self.album.photographs())
    }

    fn advance(&mut self, record: &mut Record<Self>) {
        if self.position().finished {
            return;
        }
        let Some(mut current) = self.current.take() else {
            self.current = Some(self.begin_phase(record));
            return;
        };
        let sample_is_due = self.learn_block(&mut current);
        if current.engine.has_run_away() {
            record.runaway = Some(self.runaway(current.clock.step));
            self.ran_away = true;
        } else if sample_is_due {
            self.state = current.engine.state();
            let sample = self.sample(current.clock.step, current.scheduled_steps);
            current.history.push((sample.time, sample.dominance.summary));
            let is_met = self.phase().until.is_some_and(|until| until.is_met(&current.history));
            if is_met || current.clock.has_ended() {
                record.phases.push(self.end_phase(&current, &sample));
                record.series.0.push(sample);
                return;
            }
            record.series.0.push(sample);
        }
        self.current = Some(current);
    }

    fn position(&self) -> Position {
        let phases = &self.experiment.phases;
        let planned = |phases: &[Phase]| phases.iter().map(|p| p.duration.steps()).sum::<u64>();
        let step = self.current.as_ref().map_or(0, |current| current.clock.step);
        let done = self.phases_done.min(phases.len());
        Position {
            time: self.time(step),
            progress: (planned(&phases[..done]) + step) as f64 / planned(phases) as f64,
            finished: self.ran_away || done == phases.len(),
        }
    }

    fn state(&self) -> State {
        self.state.clone()
    }

    fn frame(&self) -> Vec<f32> {
        self.state.weights.iter().flatten().map(|&weight| weight as f32).collect()
    }
}
