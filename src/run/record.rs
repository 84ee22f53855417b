//! What a run leaves behind.

use super::Run;
use crate::experiment::{FORMAT, Rule};
use crate::photograph::Photograph;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Serialize, Serializer, ser::Error};
use serde_json::{Map, Value, json};
use std::borrow::Cow;

pub(super) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// A finished run.
#[derive(Serialize, JsonSchema)]
#[serde(bound = "")]
#[schemars(bound = "R: Run", rename = "Outcome")]
pub struct Outcome<R: Run> {
    #[serde(flatten)]
    pub header: Header<R::Experiment>,
    #[serde(flatten)]
    pub record: Record<R>,
    /// What had been learnt at the last sample.
    pub state: R::State,
}

/// What made a result.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Header<Experiment> {
    pub format: u32,
    /// The release of BCM Lab. One release gives the same numbers for one document.
    pub version: String,
    /// The experiment, with its defaults filled in.
    pub experiment: Experiment,
    /// The photographs, in order; none for an experiment that uses none.
    pub images: Vec<PhotographId>,
}

impl<Experiment> Header<Experiment> {
    pub fn new(experiment: Experiment, photographs: &[Photograph]) -> Self {
        let images = photographs.iter().map(PhotographId::of).collect();
        Self { format: FORMAT, version: VERSION.into(), experiment, images }
    }
}

/// Enough to tell whether two results came from the same photograph.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct PhotographId {
    pub name: String,
    pub width: usize,
    pub height: usize,
    /// A 64-bit checksum of the grey pixels, in hexadecimal.
    pub checksum: String,
}

impl PhotographId {
    /// The checksum is FNV-1a taken eight pixels at a time. It is saved, so it must never change.
    pub fn of(Photograph { name, width, height, pixels }: &Photograph) -> Self {
        let (eights, rest) = pixels.as_chunks();
        let words = eights.iter().map(|&eight| u64::from_le_bytes(eight));
        let checksum = words
            .chain(rest.iter().map(|&pixel| pixel.into()))
            .fold(0xcbf2_9ce4_8422_2325_u64, |sum, word| {
                (sum ^ word).wrapping_mul(0x0100_0000_01b3).rotate_left(29)
            });
        let checksum = format!("{checksum:016x}");
        Self { name: name.clone(), width: *width, height: *height, checksum }
    }
}

/// What was measured along a run, or along a slice of one.
#[derive(Serialize, JsonSchema)]
#[serde(bound = "")]
#[schemars(bound = "R: Run", rename = "Record")]
pub struct Record<R: Run + ?Sized> {
    pub series: Series<R::Sample>,
    /// The phases that have ended.
    pub phases: Vec<R::PhaseEnd>,
    /// Present if the weights ran away, which ends a run in mid-phase.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

impl<R: Run + ?Sized> Default for Record<R> {
    fn default() -> Self {
        Self { series: Series(Vec::new()), phases: Vec::new(), runaway: None }
    }
}

/// When and why a run could not go on.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Runaway {
    /// The position of the phase, from 0.
    pub phase: usize,
    pub time: f64,
    pub message: String,
}

pub(super) fn runaway_cause(rule: Rule) -> &'static str {
    match rule {
        Rule::Hebb => "Hebb's rule only ever strengthens weights; the other rules hold them.",
        _ => "Learning outran what holds it in check: try a lower eta, or a shorter tau.",
    }
}

/// Samples in order of time. They are written as columns, which is how plots and tables read them.
#[derive(Clone, Debug, PartialEq)]
pub struct Series<Sample>(pub Vec<Sample>);

impl<Sample: Serialize> Serialize for Series<Sample> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut columns = Map::new();
        for sample in &self.0 {
            let Value::Object(row) = serde_json::to_value(sample).map_err(Error::custom)? else {
                return Err(Error::custom("a sample must be a struct"));
            };
            for (name, value) in row {
                if let Value::Array(column) = columns.entry(name).or_insert(json!([])) {
                    column.push(value);
                }
            }
        }
        columns.serialize(serializer)
    }
}

impl<Sample: JsonSchema> JsonSchema for Series<Sample> {
    fn schema_name() -> Cow<'static, str> {
        Sample::schema_name().replace("Sample", "Series").into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let row = Sample::json_schema(generator).to_value();
        let fields = row["properties"].as_object().into_iter().flatten();
        let columns: Map<_, _> = fields
            .map(|(name, field)| (name.clone(), json!({ "type": "array", "items": field })))
            .collect();
        json_schema!({
            "description": "Columns of equal length, with one entry for each sample.",
            "type": "object",
            "properties": columns,
            "required": row["required"],
        })
    }
}
