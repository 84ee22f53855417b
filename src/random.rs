//! Every random draw comes from the experiment's seed, through a stream of its own.
//!
//! Because a phase's stream depends only on its position, a run can branch at the end of any
//! phase, and two treatments of one deficit see the same patches.

use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;

/// A generator whose output is the same on every platform.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// What a stream is for. The numbers are positions of phases or photographs.
#[derive(Clone, Copy)]
pub enum Stream {
    InitialState,
    Inputs(usize),
    Noise(usize),
    Mask(usize),
    /// Draws made only to be shown or measured, which must not disturb learning.
    Observation,
}

pub fn stream(seed: u64, stream: Stream) -> Random {
    let (purpose, position) = match stream {
        Stream::InitialState => (0, 0),
        Stream::Inputs(phase) => (1, phase),
        Stream::Noise(phase) => (2, phase),
        Stream::Mask(photograph) => (3, photograph % 256),
        Stream::Observation => (4, 0),
    };
    // Seeds have 53 bits, purposes 3 and positions 8, so no two streams share a key.
    Random::seed_from_u64(seed << 11 | purpose << 8 | position as u64)
}

/// A standard normal number.
pub fn normal(random: &mut Random) -> f64 {
    random.sample(StandardNormal)
}

/// A seed from the system's own randomness, short enough to read out and type in.
pub fn fresh_seed() -> Result<u32, getrandom::Error> {
    Ok(1 + getrandom::u32()? % 999_999)
}
