//! The BCM model of amblyopia and its treatments.
//!
//! Data flows one way: an [`experiment`] is checked, a [`run`] feeds [`vision`] into
//! [`plasticity`], [`measure`] turns the weights into numbers, and a [`study`] turns many runs
//! into one answer.

#[cfg(all(target_arch = "wasm32", not(target_feature = "simd128")))]
compile_error!(
    "WebAssembly SIMD is off, which would make the engine several times slower. RUSTFLAGS replaces \
     .cargo/config.toml: unset it, or add `-C target-feature=+simd128` to it."
);

pub mod experiment;
pub mod inputs;
pub mod measure;
pub mod photograph;
pub mod plasticity;
pub mod random;
pub mod run;
mod smoothing;
pub mod study;
pub mod tutorial;
pub mod vision;
#[cfg(target_arch = "wasm32")]
mod wasm;
