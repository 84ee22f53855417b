//! The only part of the crate that knows JavaScript exists.
//!
//! Documents, records and facts cross as plain objects, and bulk data as typed arrays.

#[cfg(feature = "decoders")]
mod decoder;
#[cfg(not(feature = "decoders"))]
mod engine;
