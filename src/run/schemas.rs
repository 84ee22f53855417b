//! The JSON Schemas from which the TypeScript types and the settings reference are made.

use super::{ImageRun, Inspection, NetworkRun, Outcome, SweepPlan, TwoInputRun};
use crate::experiment::Experiment;
use crate::plasticity::FastEngine;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::{Value, json};

/// `document` describes what people write, and `computed` what the engine gives back.
pub fn schemas() -> Value {
    let written = SchemaSettings::draft07().for_deserialize().into_generator();
    let mut computed = SchemaSettings::draft07().for_serialize().into_generator();
    computed.subschema_for::<Inspection>();
    computed.subschema_for::<SweepPlan>();
    let results = [
        ("ImageResult", Outcome::<ImageRun<FastEngine>>::json_schema(&mut computed)),
        ("TwoInputResult", Outcome::<TwoInputRun>::json_schema(&mut computed)),
        ("NetworkResult", Outcome::<NetworkRun>::json_schema(&mut computed)),
    ];
    for (name, schema) in results {
        computed.definitions_mut().insert(name.into(), schema.to_value());
    }
    json!({
        "document": written.into_root_schema_for::<Experiment>(),
        "computed": computed.into_root_schema_for::<Experiment>(),
    })
}
