use crate::random::Random;
use rand::{Rng, RngExt};
use rand_distr::StandardNormal;
use wide::f32x4;

/// How many different places a window can start at.
const STARTS: usize = 1024;

/// Standard normal numbers at the price of a load: random windows on a pool of real draws.
///
/// The pool holds each draw with both signs, so it has no bias, and is redrawn bit by bit, so
/// its chance features do not last.
pub struct Normals {
    random: Random,
    /// The draws, then their negatives.
    pool: Vec<f32x4>,
    oldest: usize,
}

impl Normals {
    pub fn new(random: Random, longest_window: usize) -> Self {
        let draws = STARTS + longest_window;
        let mut normals = Self { random, pool: vec![f32x4::ZERO; 2 * draws], oldest: 0 };
        normals.refresh(4 * draws);
        normals
    }

    /// Replaces the oldest draws by at least `count` new ones.
    pub fn refresh(&mut self, count: usize) {
        let draws = self.pool.len() / 2;
        for _ in 0..count.div_ceil(4) {
            let fresh = f32x4::from_array([(); 4].map(|()| self.random.sample(StandardNormal)));
            self.pool[self.oldest] = fresh;
            self.pool[draws + self.oldest] = -fresh;
            self.oldest = (self.oldest + 1) % draws;
        }
    }

    #[inline(always)]
    pub fn window(&mut self, length: usize) -> &[f32x4] {
        let choice = self.random.next_u32() as usize;
        let half = (choice >> 31) * (self.pool.len() / 2);
        &self.pool[half + choice % STARTS..][..length]
    }
}
