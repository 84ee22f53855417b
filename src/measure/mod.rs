//! What is measured on neurons: grating responses, ocular dominance, tuning and distributions.

pub mod course;
mod distribution;
mod dominance;
mod gratings;
mod interval;
mod tuning;

pub use distribution::Distribution;
pub use dominance::{Dominance, Summary, odi};
pub use gratings::{Gratings, Responses};
pub use interval::Interval;
pub use tuning::Tuning;
