//! Runs of every kind, behind one handle.

use super::album::AlbumHandle;
use super::{read_experiment, read_image_experiment, to_json};
use crate::experiment::{Engine, Experiment, ImageExperiment, Refusal, parse_document};
use crate::plasticity::{ExactEngine, FastEngine, Learner};
use crate::run::{Branch, Detail, ImageRun, NetworkRun, Position, Record, Run, TwoInputRun};
use crate::vision::Pixel;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// What one call of `advance` came to.
#[wasm_bindgen]
pub enum Advance {
    Worked,
    Sampled,
    PhaseEnded,
}

#[wasm_bindgen]
pub struct RunHandle(Box<dyn AnyRun>);

#[wasm_bindgen]
impl RunHandle {
    /// Starts an experiment on photographs, from its beginning or from a branch.
    #[wasm_bindgen(js_name = withPhotographs)]
    pub fn with_photographs(
        document: &str,
        album: &AlbumHandle,
        branch: Option<String>,
        every_sample: bool,
    ) -> Result<Self, Refusal> {
        let experiment = read_image_experiment(document)?;
        let branch = branch.map(|json| parse_document(json.as_bytes())).transpose()?;
        let branch = branch.as_ref().map(Branch::deserialize).transpose()?;
        let detail = if every_sample { Detail::EverySample } else { Detail::PhaseEnds };
        match experiment.engine {
            Engine::Fast => Self::learning_with::<FastEngine>(experiment, album, branch, detail),
            Engine::Exact => Self::learning_with::<ExactEngine>(experiment, album, branch, detail),
        }
    }

    /// Starts an experiment of a kind that needs no photographs.
    #[wasm_bindgen(js_name = withoutPhotographs)]
    pub fn without_photographs(document: &str) -> Result<Self, Refusal> {
        match read_experiment(document)? {
            Experiment::Images(_) => Err(Refusal::at("images", "are needed for this experiment")),
            Experiment::TwoInputs(experiment) => Ok(Self::new(TwoInputRun::new(experiment))),
            Experiment::Network(experiment) => Ok(Self::new(NetworkRun::new(experiment))),
        }
    }

    pub fn header(&self) -> String {
        self.0.header()
    }

    pub fn advance(&mut self) -> Advance {
        self.0.advance()
    }

    pub fn time(&self) -> f64 {
        self.0.position().time
    }

    pub fn progress(&self) -> f64 {
        self.0.position().progress
    }

    pub fn finished(&self) -> bool {
        self.0.position().finished
    }

    /// What has been recorded since the last call.
    #[wasm_bindgen(js_name = takeRecord)]
    pub fn take_record(&mut self) -> String {
        self.0.take_record()
    }

    pub fn state(&self) -> String {
        self.0.state()
    }

    pub fn frame(&self) -> Vec<f32> {
        self.0.frame()
    }
}

impl RunHandle {
    fn new(run: impl Run + 'static) -> Self {
        Self(Box::new((run, Record::default())))
    }

    fn learning_with<E: Learner<Value: Pixel> + 'static>(
        experiment: ImageExperiment,
        album: &AlbumHandle,
        branch: Option<Branch>,
        detail: Detail,
    ) -> Result<Self, Refusal> {
        let run = ImageRun::<E>::new(experiment, album.0.clone(), detail)?;
        Ok(Self::new(branch.into_iter().try_fold(run, ImageRun::branched)?))
    }
}

/// A run and its record, with their types erased to JSON.
trait AnyRun {
    fn header(&self) -> String;
    fn advance(&mut self) -> Advance;
    fn position(&self) -> Position;
    fn take_record(&mut self) -> String;
    fn state(&self) -> String;
    fn frame(&self) -> Vec<f32>;
}

impl<R: Run> AnyRun for (R, Record<R>) {
    fn header(&self) -> String {
        to_json(&self.0.header())
    }

    fn advance(&mut self) -> Advance {
        let (run, record) = self;
        let (samples, phases) = (record.series.0.len(), record.phases.len());
        run.advance(record);
        if record.phases.len() > phases {
            Advance::PhaseEnded
        } else if record.series.0.len() > samples {
            Advance::Sampled
        } else {
            Advance::Worked
        }
    }

    fn position(&self) -> Position {
        self.0.position()
    }

    fn take_record(&mut self) -> String {
        to_json(&std::mem::take(&mut self.1))
    }

    fn state(&self) -> String {
        to_json(&self.0.state())
    }

    fn frame(&self) -> Vec<f32> {
        self.0.frame()
    }
}
