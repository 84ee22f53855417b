//! The bindings of the second wasm module, which is loaded only to read a visitor's photographs.

use js_sys::{Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::photograph::{self, Fault, Photograph, PhotographError};

/// For each picture in a file, the photograph or the verdict against it.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: &[u8]) -> Vec<Object> {
    let pages = photograph::decode(name, bytes).into_iter();
    pages.map(|page| page.map_or_else(verdict, grey)).collect()
}

#[wasm_bindgen(js_name = noteOn)]
pub fn note_on(name: &str, bytes: &[u8]) -> Option<String> {
    photograph::note_on(name, bytes)
}

/// A verdict, if a file of this many bytes is too large to read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(name: &str, bytes: f64) -> Option<Object> {
    photograph::check_file_size(name, bytes as u64).err().map(verdict)
}

fn grey(Photograph { name, pixels }: Photograph) -> Object {
    let (height, width) = pixels.dim();
    let pixels = Uint8Array::from(pixels.into_raw_vec_and_offset().0.as_slice());
    object([
        ("name", name.into()),
        ("width", width.into()),
        ("height", height.into()),
        ("pixels", pixels.into()),
    ])
}

fn verdict(error: PhotographError) -> Object {
    let may_be_note = matches!(error.fault, Fault::Empty | Fault::Text);
    object([("message", error.to_string().into()), ("mayBeNote", may_be_note.into())])
}

fn object<const N: usize>(fields: [(&str, JsValue); N]) -> Object {
    let object = Object::new();
    for (key, value) in fields {
        Reflect::set(&object, &key.into(), &value).unwrap_throw();
    }
    object
}
