//! The bindings of the main wasm module.

mod album;
mod course;
mod documents;
mod runs;
mod tutorial;

use crate::experiment::{Experiment, ImageExperiment, Refusal, parse_document};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A refusal is thrown as an `Error` named `InputError`, with the setting's `path`.
impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        let error = js_sys::Error::new(&refusal.message);
        error.set_name("InputError");
        // Setting a property on a new, plain object cannot fail.
        let _ = js_sys::Reflect::set(&error, &"path".into(), &refusal.path.into());
        error.into()
    }
}

fn read_experiment(document: &str) -> Result<Experiment, Refusal> {
    Experiment::read(&parse_document(document.as_bytes())?)
}

fn read_image_experiment(document: &str) -> Result<ImageExperiment, Refusal> {
    match read_experiment(document)? {
        Experiment::Images(experiment) => Ok(experiment),
        _ => Err(Refusal::at("kind", "must be \"images\" here: no other kind sees photographs")),
    }
}

/// Going by way of `Value` compiles one serialiser for each type, not two.
fn to_json(value: &impl Serialize) -> String {
    serde_json::to_value(value).expect("results have only text for keys").to_string()
}
