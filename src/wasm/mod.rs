//! The only part of the crate that knows JavaScript exists.

#[cfg(feature = "decoders")]
mod decoder;
