//! Photographs, and the pictures and measurements made from them.

use super::{read_image_experiment, to_json};
use crate::experiment::{ImageExperiment, Phase, Refusal};
use crate::photograph::{Photograph, decode};
use crate::run::{EyeScene, inspect, scene};
use crate::vision::{Album, Plane};
use js_sys::{Array, Float32Array, Object, Reflect};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// Photographs on their way into an album.
#[wasm_bindgen]
#[derive(Default)]
pub struct AlbumBuilder(Vec<Photograph>);

#[wasm_bindgen]
impl AlbumBuilder {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(js_name = addJpeg)]
    pub fn add_jpeg(&mut self, name: &str, bytes: &[u8]) -> Result<(), Refusal> {
        self.0.push(decode(name, bytes).map_err(|error| Refusal::because(error.to_string()))?);
        Ok(())
    }

    #[wasm_bindgen(js_name = addPixels)]
    pub fn add_pixels(&mut self, name: String, width: usize, height: usize, pixels: Vec<u8>) {
        self.0.push(Photograph { name, width, height, pixels });
    }

    pub fn build(self) -> Result<AlbumHandle, Refusal> {
        Ok(AlbumHandle(Rc::new(Album::new(self.0)?)))
    }
}

#[wasm_bindgen]
pub struct AlbumHandle(pub(super) Rc<Album>);

#[wasm_bindgen]
impl AlbumHandle {
    /// What each eye sees of one photograph during one phase.
    pub fn scene(
        &self,
        document: &str,
        phase: usize,
        photograph: usize,
    ) -> Result<JsValue, Refusal> {
        let (experiment, phase) = read_phase(document, phase)?;
        let [left, right] = scene(&self.0, &experiment, &phase, photograph)?.map(eye_to_js);
        let photographs = self.0.photographs();
        let name = &photographs[photograph % photographs.len()].name;
        let count = photographs.len();
        Ok(object([
            ("name", name.into()),
            ("count", count.into()),
            ("left", left),
            ("right", right),
        ]))
    }

    pub fn inspect(
        &self,
        document: &str,
        phase: usize,
        weights: &[f64],
    ) -> Result<String, Refusal> {
        let (experiment, phase) = read_phase(document, phase)?;
        Ok(to_json(&inspect(&self.0, &experiment, &phase, weights)?))
    }
}

fn read_phase(document: &str, index: usize) -> Result<(ImageExperiment, Phase), Refusal> {
    let experiment = read_image_experiment(document)?;
    let missing = || Refusal::at(format!("phases[{index}]"), "is not in this experiment");
    let phase = experiment.phases.get(index).ok_or_else(missing)?.clone();
    Ok((experiment, phase))
}

fn eye_to_js(eye: EyeScene) -> JsValue {
    let corner =
        |&[column, row]: &[usize; 2]| object([("column", column.into()), ("row", row.into())]);
    object([
        ("light", plane_to_js(&eye.light)),
        ("signal", plane_to_js(&eye.signal)),
        ("patches", Float32Array::from(eye.patches.as_slice()).into()),
        ("corners", eye.corners.iter().map(corner).collect::<Array>().into()),
    ])
}

fn plane_to_js(Plane { width, height, pixels }: &Plane) -> JsValue {
    let pixels = Float32Array::from(pixels.as_slice());
    object([("width", (*width).into()), ("height", (*height).into()), ("pixels", pixels.into())])
}

fn object<const N: usize>(entries: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    for (key, value) in entries {
        // Setting a property on a new, plain object cannot fail.
        let _ = Reflect::set(&object, &key.into(), &value);
    }
    object.into()
}
