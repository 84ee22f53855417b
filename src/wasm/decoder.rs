//! The bindings of the second wasm module, which is loaded only to read a visitor's photographs.

use wasm_bindgen::prelude::*;

use crate::photograph::{self, Fault, PhotographError};

/// A grey photograph, for JavaScript to copy and free.
#[wasm_bindgen(getter_with_clone)]
pub struct Decoded {
    #[wasm_bindgen(readonly)]
    pub width: usize,
    #[wasm_bindgen(readonly)]
    pub height: usize,
    #[wasm_bindgen(readonly)]
    pub pixels: Vec<u8>,
}

/// Reads a picture file, or throws an `Error` that explains why not.
#[wasm_bindgen]
pub fn decode(name: &str, bytes: &[u8]) -> Result<Decoded, js_sys::Error> {
    let photograph = photograph::decode(name, bytes).map_err(to_error)?;
    let (height, width) = photograph.pixels.dim();
    Ok(Decoded { width, height, pixels: photograph.pixels.into_raw_vec_and_offset().0 })
}

/// Throws if a file of this many bytes is too large to read.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(name: &str, bytes: f64) -> Result<(), js_sys::Error> {
    photograph::check_file_size(name, bytes as u64).map_err(to_error)
}

/// The error is named `NotAPicture` where the file may well never have been meant as one.
fn to_error(refusal: PhotographError) -> js_sys::Error {
    let error = js_sys::Error::new(&refusal.to_string());
    error.set_name(match refusal.fault {
        Fault::Empty | Fault::NotAPicture | Fault::FileTooLarge { .. } => "NotAPicture",
        _ => "UnusablePicture",
    });
    error
}
