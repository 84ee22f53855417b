//! The BCM model of amblyopia and its treatments.

pub mod photograph;
#[cfg(target_arch = "wasm32")]
mod wasm;
