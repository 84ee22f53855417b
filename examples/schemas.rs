//! Writes the JSON Schemas into the folder given, for the build.
//!
//! The wasm checks documents against `checking.json`. The TypeScript types, the published schema
//! and the settings reference are made from `types.json`.

use bcm_lab::experiment::{Experiment, derive_schemas};
use bcm_lab::plasticity::FastEngine;
use bcm_lab::run::{ImageRun, Inspection, NetworkRun, Outcome, SweepPlan, TwoInputRun};
use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::{Value, json};
use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::args_os().nth(1).unwrap_or_default());
    fs::write(folder.join("checking.json"), derive_schemas().to_string())?;
    fs::write(folder.join("types.json"), type_schemas().to_string())
}

/// `document` describes what people write, and `computed` what the engine gives back.
fn type_schemas() -> Value {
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
