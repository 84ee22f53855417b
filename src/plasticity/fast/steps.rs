//! The steps of a batch, taken on a few numbers per neuron instead of on all its weights.

use super::batch::Batch;
use super::noise::Noise;
use super::saturation::Saturation;
use super::shortcuts::Shortcuts;
use crate::experiment::{Model, Rule, STEP};
use crate::plasticity::{Lateral, Output, Terms};
use crate::random::Random;
use wide::f32x4;

/// What each group keeps from step to step.
pub struct Neurons {
    thetas: Vec<f32x4>,
    /// θ as it moves during one pattern, whatever number of patterns that one stands for.
    thetas_now: Vec<f32x4>,
    outputs: Vec<f32x4>,
    slopes: Vec<f32x4>,
    /// The share of the weights that their decay has left, over the stretch so far.
    retained: Vec<f32x4>,
    lateral: Option<Lateral>,
}

impl Neurons {
    pub fn new(thetas: &[f64], lateral: Option<Lateral>) -> Self {
        let group = |four: &[f64]| {
            f32x4::from_array(std::array::from_fn(|lane| four.get(lane).map_or(0.0, |&t| t as f32)))
        };
        let ones = vec![f32x4::ONE; thetas.len().div_ceil(4)];
        let thetas = thetas.chunks(4).map(group).collect();
        Self {
            thetas,
            thetas_now: ones.clone(),
            outputs: ones.clone(),
            slopes: ones.clone(),
            retained: ones,
            lateral,
        }
    }

    pub fn thetas(&self) -> impl Iterator<Item = f64> {
        self.thetas.iter().flat_map(|four| four.to_array()).map(f64::from)
    }

    /// About how fast any neuron's `a` changes with its drive.
    pub fn steepness(&self, rule: Rule) -> f64 {
        let highest = self.thetas.iter().fold(f32x4::ZERO, |top, &theta| top.fast_max(theta));
        rule.steepness(highest.reduce_max().into())
            * self.lateral.as_ref().map_or(1.0, Lateral::gain)
    }

    /// Ends a stretch.
    pub fn take_retained(&mut self) -> Vec<f32x4> {
        std::mem::replace(&mut self.retained, vec![f32x4::ONE; self.thetas.len()])
    }

    #[inline(never)]
    pub fn take_steps(
        &mut self,
        batch: &mut Batch,
        model: &Model,
        shortcuts: &Shortcuts,
        noise: &mut Noise,
        random: &mut Random,
    ) {
        // A silent neuron's θ would otherwise decay into subnormal numbers, which are slow.
        self.thetas.iter_mut().for_each(|theta| *theta = theta.fast_max(f32x4::splat(1e-25)));
        // The usual neuron gets a copy of the loop with everything it does not need compiled out.
        if model.rule == Rule::Bcm && model.floor == 0.0 {
            self.step_with(
                batch,
                &Model { rule: Rule::Bcm, floor: 0.0, ..*model },
                shortcuts,
                noise,
                random,
            );
        } else {
            self.step_with(batch, model, shortcuts, noise, random);
        }
        self.retained.iter_mut().zip(&batch.retained).for_each(|(total, &share)| *total *= share);
    }

    #[inline(always)]
    fn step_with(
        &mut self,
        batch: &mut Batch,
        model: &Model,
        &Shortcuts { hold, looks, .. }: &Shortcuts,
        noise: &mut Noise,
        random: &mut Random,
    ) {
        let (groups, saturation) = (batch.groups, Saturation::new(model));
        let (rate, forgetting) = ((STEP * model.eta) as f32, (STEP / model.tau.0) as f32);
        // The output is evaluated only `looks` times a pattern, evenly from its first step to its
        // last.
        let steps_between = (hold - 1) as f32 / (looks - 1).max(1) as f32;
        let (rate_between, forgetting_between) =
            (rate * steps_between, f32x4::splat(forgetting * steps_between));
        let (thetas, thetas_now) = (&mut self.thetas[..groups], &mut self.thetas_now[..groups]);
        let (outputs, slopes) = (&mut self.outputs[..groups], &mut self.slopes[..groups]);
        let retained = &mut batch.retained[..groups];
        let rows =
            batch.drives.chunks_exact_mut(groups).zip(batch.learning.chunks_exact_mut(groups));
        for ((drives, learning), (&energy, &count)) in
            rows.zip(batch.energies.iter().zip(&batch.counts))
        {
            let steps = count * hold as f32 / looks as f32;
            let (rate, forgetting) = (f32x4::splat(rate * steps), f32x4::splat(forgetting * steps));
            let feedback = f32x4::splat(rate_between * energy);
            for look in 0..looks {
                let noise = noise.draw(random);
                for group in 0..groups {
                    Output { y: outputs[group], slope: slopes[group] } =
                        saturation.output(drives[group] + noise.sign * noise.drives[group]);
                }
                if let Some(lateral) = &mut self.lateral {
                    lateral.apply(bytemuck::cast_slice_mut(outputs));
                }
                for group in 0..groups {
                    let y = outputs[group];
                    let theta = if look == 0 { thetas[group] } else { thetas_now[group] };
                    let Terms { a, b } =
                        model.rule.terms(Output { y, slope: slopes[group] }, theta);
                    // The pattern is still showing, so what is learnt from it changes the next look.
                    if let Some(b) = b {
                        retained[group] += rate * b * retained[group];
                        drives[group] += b * rate_between * drives[group];
                    }
                    drives[group] += a * feedback;
                    thetas_now[group] = theta + (y * y - theta) * forgetting_between;

                    learning[group] += a * rate;
                    noise.learning[group] += a * rate * noise.sign;
                    thetas[group] += (y * y - theta) * forgetting;
                }
            }
        }
    }
}
