//! The steps of a batch, taken on a few numbers per neuron instead of on all its weights.

use super::LARGEST_BATCH;
use super::normals::Normals;
use crate::experiment::{Model, Rule, STEP};
use crate::plasticity::{Output, Real, Terms};
use wide::f32x4;

impl Real for f32x4 {
    #[inline(always)]
    fn constant(value: f32) -> Self {
        Self::splat(value)
    }
}

/// Four neurons' thresholds, and their sums over a batch. φ is dt · eta · a, and the noise
/// reaches a neuron's drive as S · ξ, where ξ is one standard normal number.
#[derive(Clone, Copy, Default)]
pub struct Group {
    pub theta: f32x4,
    /// S.
    noise_in_drive: f32x4,
    /// Σ φ · ξ.
    drift: f32x4,
    /// Σ φ².
    variance: f32x4,
    /// Σ dt · eta · b.
    decay: f32x4,
}

impl Group {
    pub fn new(thetas: &[f64]) -> Self {
        let theta = std::array::from_fn(|lane| thetas.get(lane).map_or(0.0, |&t| t as f32));
        Self { theta: f32x4::from_array(theta), ..Self::default() }
    }

    pub fn begin_batch(&mut self, noise_in_drive: f32x4) {
        // A silent neuron's θ would otherwise decay into subnormal numbers, which are slow.
        let theta = self.theta.fast_max(f32x4::splat(1e-25));
        *self = Self { theta, noise_in_drive, ..Self::default() };
    }

    /// What decay and an eye's `noise` did to that eye's weights: the share by which they grew,
    /// and the standard deviation of the random change in each.
    ///
    /// The part of the noise that drove the neuron points along its weights, so learning from it
    /// scales them. This is how a patched eye's weights decay.
    pub fn noise_effect(&self, lane: usize, noise: f32) -> (f32, f32) {
        let [sd, drift, variance, decay] =
            [self.noise_in_drive, self.drift, self.variance, self.decay]
                .map(|v| v.as_array()[lane]);
        let drift = if sd > 0.0 { drift * noise * noise / sd } else { 0.0 };
        (decay + drift, noise * variance.sqrt())
    }
}

/// What each neuron makes of each pattern in a batch, pattern by pattern.
pub struct Batch {
    groups: usize,
    /// w · x without noise, for each pattern and group.
    pub drives: Vec<f32x4>,
    /// |x|², for each pattern.
    pub energies: Vec<f32>,
    /// Σ φ over the steps of each pattern, for each group.
    pub learning: Vec<f32x4>,
}

impl Batch {
    pub fn new(groups: usize) -> Self {
        let zeros = vec![f32x4::ZERO; LARGEST_BATCH * groups];
        Self { groups, drives: zeros.clone(), energies: Vec::new(), learning: zeros }
    }

    pub fn len(&self) -> usize {
        self.energies.len()
    }

    pub fn clear(&mut self, patterns: usize) {
        // The products take patterns in pairs, so an odd one out gets a partner that teaches nothing.
        let used = patterns.next_multiple_of(2) * self.groups;
        self.drives[..used].fill(f32x4::ZERO);
        self.learning[..used].fill(f32x4::ZERO);
        self.energies.clear();
        self.energies.resize(patterns, 0.0);
    }

    /// Shows each pattern for `hold` steps.
    #[inline(never)]
    pub fn take_steps(
        &mut self,
        groups: &mut [Group],
        model: &Model,
        hold: usize,
        normals: &mut Normals,
    ) {
        // The usual neuron gets a copy of the loop with everything it does not need compiled out.
        if model.rule == Rule::Bcm && model.floor == 0.0 {
            self.step_with(groups, &Model { rule: Rule::Bcm, floor: 0.0, ..*model }, hold, normals);
        } else {
            self.step_with(groups, model, hold, normals);
        }
    }

    #[inline(always)]
    fn step_with(
        &mut self,
        groups: &mut [Group],
        model: &Model,
        hold: usize,
        normals: &mut Normals,
    ) {
        let rate = f32x4::splat((STEP * model.eta) as f32);
        let forgetting = f32x4::splat((STEP / model.tau.0) as f32);
        let saturation = Saturation::new(model);
        let count = groups.len();
        let rows = self.drives.chunks_exact_mut(count).zip(self.learning.chunks_exact_mut(count));
        for ((drives, learning), &energy) in rows.zip(&self.energies) {
            for _ in 0..hold {
                let neurons = groups.iter_mut().zip(drives.iter_mut().zip(learning.iter_mut()));
                for ((group, (drive, learning)), &xi) in neurons.zip(normals.window(count)) {
                    let output = saturation.output(*drive + group.noise_in_drive * xi);
                    let Terms { a, b } = model.rule.terms(output, group.theta);
                    let phi = rate * a;
                    if let Some(b) = b {
                        group.decay += rate * b;
                        *drive += rate * b * *drive;
                    }
                    // The pattern is still showing, so the step's learning changes its drive.
                    *drive += phi * energy;
                    *learning += phi;
                    group.drift += phi * xi;
                    group.variance += phi * phi;
                    group.theta += (output.y * output.y - group.theta) * forgetting;
                }
            }
        }
    }
}

/// The output function, on four drives at once.
struct Saturation {
    has_floor: bool,
    /// The floor and the ceiling.
    limits: [f32x4; 2],
    reciprocals: [f32x4; 2],
}

impl Saturation {
    #[inline(always)]
    fn new(model: &Model) -> Self {
        let limits = [model.floor.min(-1e-9), model.ceiling];
        Self {
            has_floor: model.floor != 0.0,
            limits: limits.map(|limit| f32x4::splat(limit as f32)),
            reciprocals: limits.map(|limit| f32x4::splat(limit.recip() as f32)),
        }
    }

    #[inline(always)]
    fn output(&self, z: f32x4) -> Output<f32x4> {
        let below = z.simd_lt(f32x4::ZERO);
        let (limit, saturation, live) = if self.has_floor {
            let side = |[floor, ceiling]: [f32x4; 2]| below.select(floor, ceiling);
            (side(self.limits), tanh(z * side(self.reciprocals)), f32x4::ONE)
        } else {
            let rectified = z.fast_max(f32x4::ZERO);
            (self.limits[1], tanh(rectified * self.reciprocals[1]), !below & f32x4::ONE)
        };
        Output { y: limit * saturation, slope: live - saturation * saturation }
    }
}

/// tanh of a value that is not negative, by Lambert's continued fraction: within 1e-4 everywhere,
/// and as good as single precision below 2.
#[inline(always)]
fn tanh(value: f32x4) -> f32x4 {
    let x = value.fast_min(f32x4::splat(4.97));
    let square = x * x;
    let numerator = ((square + 378.0) * square + 17_325.0) * square + 135_135.0;
    let denominator = ((square * 28.0 + 3150.0) * square + 62_370.0) * square + 135_135.0;
    x * numerator / denominator
}
