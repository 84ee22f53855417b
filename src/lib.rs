//! The BCM model of amblyopia and its treatments.
//!
//! Data flows one way: an [`experiment`] is checked, a [`run`] feeds [`vision`] into
//! [`plasticity`], and [`measure`] turns the weights into numbers.

pub mod experiment;
pub mod measure;
pub mod photograph;
pub mod plasticity;
pub mod random;
pub mod run;
pub mod tutorial;
pub mod vision;
#[cfg(target_arch = "wasm32")]
mod wasm;
