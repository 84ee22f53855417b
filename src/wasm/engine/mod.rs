//! The bindings of the main wasm module: conversions, and nothing else.

mod album;
mod convert;
mod documents;
mod runs;
mod studies;
mod tutorial;

use wasm_bindgen::prelude::*;

/// A panic reaches JavaScript only as "unreachable", so its cause goes to the console.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
