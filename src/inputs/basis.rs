//! Inputs that vary smoothly are known from a few of them: x = B·s.

use wide::f32x4;

/// An input that is not sampled, as a weighted sum of the samples nearest to it.
pub struct Estimate {
    pub input: usize,
    pub terms: [(u32, f32); Self::TERMS],
}

impl Estimate {
    pub const TERMS: usize = 16;
}

/// The sparse matrix B. Its products take four vectors at once, one in each lane.
#[derive(Default)]
pub struct Basis {
    pub samples: usize,
    /// Each input that is itself a sample, with that sample's position.
    pub sampled: Vec<(usize, usize)>,
    pub estimated: Vec<Estimate>,
}

impl Basis {
    pub fn inputs(&self) -> usize {
        self.sampled.len() + self.estimated.len()
    }

    /// How many inputs a sample stands for.
    pub fn area(&self) -> f32 {
        self.inputs() as f32 / self.samples as f32
    }

    /// Writes B·s.
    #[inline(never)]
    pub fn to_inputs(&self, samples: &[f32x4], inputs: &mut [f32x4]) {
        self.sampled.iter().for_each(|&(input, sample)| inputs[input] = samples[sample]);
        for Estimate { input, terms } in &self.estimated {
            let mut sum = f32x4::ZERO;
            for four in terms.as_chunks::<4>().0 {
                let term = |index: usize| samples[four[index].0 as usize] * four[index].1;
                sum += (term(0) + term(1)) + (term(2) + term(3));
            }
            inputs[*input] = sum;
        }
    }

    /// Writes Bᵀ·w: the weights that give the samples the drive that `weights` give the inputs.
    #[inline(never)]
    pub fn to_samples(&self, weights: &[f32x4], samples: &mut [f32x4]) {
        samples.fill(f32x4::ZERO);
        self.sampled.iter().for_each(|&(input, sample)| samples[sample] = weights[input]);
        for Estimate { input, terms } in &self.estimated {
            let weight = weights[*input];
            terms.iter().for_each(|&(sample, share)| samples[sample as usize] += weight * share);
        }
    }
}
