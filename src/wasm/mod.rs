//! The only part of the crate that knows JavaScript exists.
//!
//! Documents and records cross as JSON text, and bulk data as typed arrays.

#[cfg(feature = "decoders")]
mod decoder;
#[cfg(not(feature = "decoders"))]
mod engine;
