use super::{
    DAY, Document, FORMAT, Kind, MAX_PHASES, MAX_SEED, Model, Phase, Refusal, Seconds, SettingPath,
    Sweep, one,
};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

const MAX_NEURONS: usize = 200;
const LONGEST_EXPERIMENT: Seconds = Seconds(2.0 * 365.25 * DAY);
/// Bounds the size of a result, and so the memory that a run needs.
const MAX_MEASUREMENTS: usize = 1_000_000;

/// Neurons that learn from photographs through two eyes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ImageExperiment {
    /// The version of this document's format.
    #[serde(default = "one::<u32>")]
    #[schemars(title = "Format", range(min = 1, max = FORMAT))]
    pub format: u32,
    #[serde(default)]
    #[schemars(title = "Kind", extend("enum" = ["images"]))]
    pub kind: Kind,
    /// Decides every random draw: the same document gives the same numbers.
    #[serde(default = "one::<u64>")]
    #[schemars(title = "Seed", range(min = 0, max = MAX_SEED), extend("x-usual" = [1, 100]))]
    pub seed: u64,
    /// How many neurons learn side by side from the same inputs; with `start`, as many as it has.
    #[serde(default = "default_neurons")]
    #[schemars(title = "Neurons", range(min = 1, max = MAX_NEURONS), extend("x-usual" = [1, 60]))]
    pub neurons: usize,
    /// How the model is computed.
    #[serde(default)]
    #[schemars(title = "Engine")]
    pub engine: Engine,
    #[serde(default)]
    pub model: Model,
    #[serde(default)]
    pub retina: Retina,
    #[serde(default)]
    pub measure: Measure,
    /// What happens, in order; two simulated years at most.
    #[schemars(length(min = 1, max = MAX_PHASES))]
    pub phases: Vec<Phase>,
    /// Begin from these weights and thresholds instead of random ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<State>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sweep: Option<Sweep>,
}

fn default_neurons() -> usize {
    20
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Engine {
    /// Batched and vectorised; agrees with the exact engine in distribution.
    #[default]
    Fast,
    /// The equations step by step, in double precision; far slower.
    Exact,
}

/// The retina, which is the same in both eyes and in every phase.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Retina {
    /// How photoreceptors respond to light.
    #[schemars(title = "Photoreceptors")]
    pub photoreceptors: Photoreceptors,
    /// The side of the square patch that a neuron sees through each eye.
    #[schemars(title = "Receptive field size", range(min = 3, max = 49))]
    #[schemars(extend("x-unit" = "pixels", "x-usual" = [7, 31]))]
    pub field_size: usize,
}

impl Default for Retina {
    fn default() -> Self {
        Self { photoreceptors: Photoreceptors::Contrast, field_size: 19 }
    }
}

impl Retina {
    pub fn inputs_per_eye(&self) -> usize {
        self.field_size * self.field_size
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Photoreceptors {
    /// (I − mean) / sd, as in the newer manuscript.
    Contrast,
    /// log2(I − min + 1), as in the older manuscript.
    Log,
}

/// How the neurons are tested with gratings. It has no effect on learning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Measure {
    /// Which grating each eye's response is read at.
    #[schemars(title = "ODI definition")]
    pub odi: OdiDefinition,
    /// Standard deviation of a blur on the test gratings, for both eyes.
    #[schemars(title = "Grating blur", range(min = 0, max = 10))]
    #[schemars(extend("x-unit" = "pixels", "x-usual" = [0, 6]))]
    pub grating_blur: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum OdiDefinition {
    /// Both eyes at the grating with the largest summed response, as in the manuscript's figures.
    #[default]
    SharedGrating,
    /// Each eye at its own best grating, as in the manuscript's text.
    OwnBest,
}

/// Everything that the neurons have learnt.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct State {
    /// A row for each neuron: the left eye's field row by row, then the right eye's.
    #[schemars(length(min = 1, max = MAX_NEURONS))]
    pub weights: Vec<Vec<f64>>,
    /// Each neuron's threshold θ.
    #[schemars(inner(range(min = 0, max = 1e12)))]
    pub theta: Vec<f64>,
}

impl State {
    /// Past this length, a neuron's weight vector has run away. Learnt ones are below 5.
    pub const LONGEST_WEIGHTS: f64 = 100.0;

    /// Checks that the state fits `neurons` neurons behind `retina`.
    pub fn check(&self, neurons: usize, retina: &Retina) -> Result<(), Refusal> {
        check_counts(self.weights.len(), self.theta.len(), neurons)?;
        let (size, inputs) = (retina.field_size, 2 * retina.inputs_per_eye());
        for (neuron, row) in self.weights.iter().enumerate() {
            let problem = if row.len() != inputs {
                format!("has {} weights, but two {size} × {size} fields need {inputs}", row.len())
            } else if let Some(weight) = row.iter().find(|w| w.abs() > Self::LONGEST_WEIGHTS) {
                format!("holds {weight:e}; the limit is ±{}", Self::LONGEST_WEIGHTS)
            } else {
                continue;
            };
            return Err(Refusal::at(format!("start.weights[{neuron}]"), problem));
        }
        Ok(())
    }
}

/// Checks that a saved state has a row of weights and a threshold for each neuron.
pub(super) fn check_counts(weights: usize, thetas: usize, neurons: usize) -> Result<(), Refusal> {
    for (path, count) in [("start.weights", weights), ("start.theta", thetas)] {
        if count != neurons {
            let problem =
                format!("has {count} entries, but needs one for each of {neurons} neurons");
            return Err(Refusal::at(path, problem));
        }
    }
    Ok(())
}

impl Document for ImageExperiment {
    fn complete(document: &mut Map<String, Value>) {
        let saved = document.get("start").and_then(|start| start["weights"].as_array());
        if let Some(neurons) = saved.map(Vec::len) {
            document.entry("neurons").or_insert(neurons.into());
        }
    }

    fn check(&self, schema: &Value) -> Result<(), Refusal> {
        let total = Seconds(self.phases.iter().map(|phase| phase.duration.0).sum());
        if total > LONGEST_EXPERIMENT {
            let problem = format!(
                "have a total duration of {total}; the limit is two years ({LONGEST_EXPERIMENT})"
            );
            return Err(Refusal::at("phases", problem));
        }
        let samples: usize = self.phases.iter().map(|phase| phase.samples as usize).sum();
        if samples * self.neurons > MAX_MEASUREMENTS {
            let most = MAX_MEASUREMENTS / self.neurons;
            let problem = format!(
                "have {samples} samples in all; with {} neurons the limit is {most}",
                self.neurons
            );
            return Err(Refusal::at("phases", problem));
        }
        for (index, phase) in self.phases.iter().enumerate() {
            check_tapers(phase, index, schema)?;
        }
        self.start.iter().try_for_each(|start| start.check(self.neurons, &self.retina))
    }
}

fn check_tapers(phase: &Phase, phase_index: usize, schema: &Value) -> Result<(), Refusal> {
    for (index, taper) in phase.taper.iter().enumerate() {
        let path = format!("phases[{phase_index}].taper[{index}]");
        let setting = json!(taper.setting);
        if phase.taper[..index].iter().any(|earlier| earlier.setting == taper.setting) {
            return Err(Refusal::at(path, format!("tapers {setting} a second time")));
        }
        let setting = format!("phases[{phase_index}].{}", setting.as_str().unwrap_or_default());
        SettingPath::new(setting).check_number(schema, taper.to).map_err(|refusal| {
            let cause = refusal.message.trim_end_matches('.');
            Refusal::at(format!("{path}.to"), format!("goes too far: at the end, {cause}"))
        })?;
    }
    Ok(())
}
