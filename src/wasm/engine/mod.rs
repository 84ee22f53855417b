//! The bindings of the main wasm module: all that one run needs.

mod album;
mod documents;
mod runs;
mod tutorial;
