//! All that one eye sees, on the coarsest lattice that keeps it.

use super::energy::EnergyMap;
use super::{Lattice, Pixel, View};
use crate::inputs::Basis;
use ndarray::Array2;
use std::rc::Rc;
use wide::f32x4;

/// The share of the signal's energy that a lattice may lose: half of an open eye's noise.
pub const LARGEST_LOSS: f32 = 0.005;
/// The loss is measured on this many sets of four patches from each photograph.
const TRIALS: usize = 8;

/// One retinal output, as an engine stores it.
pub struct Output<P: Pixel> {
    stored: Array2<P::Stored>,
    unit: f32,
    energy: EnergyMap,
}

impl<P: Pixel> Output<P> {
    pub fn new(output: Array2<f32>, size: usize) -> Self {
        let energy = EnergyMap::new(&output, size);
        let (stored, unit) = P::store(output);
        Self { stored, unit, energy }
    }

    /// One pixel of four patches, which are spread over the image by their `trial`.
    fn trial_pixels(&self, trial: usize, size: usize) -> impl Fn([usize; 2]) -> f32x4 {
        let (height, width) = self.stored.dim();
        let corners: [_; 4] = std::array::from_fn(|lane| {
            let (patch, patches) = (4 * trial + lane, 4 * TRIALS);
            // 13 has no factor in common with the count, so the patches take each column once.
            [(height - size) * patch / patches, (width - size) * (13 * patch % patches) / patches]
        });
        move |[row, column]| {
            f32x4::from_array(corners.map(|[top, left]| {
                let stored =
                    self.stored[[(top + row).min(height - 1), (left + column).min(width - 1)]];
                P::expand(&[stored; 16])[0].into() * self.unit
            }))
        }
    }
}

/// One eye's view of every photograph.
pub struct Sight<P: Pixel> {
    pub views: Vec<View<P>>,
    pub energies: Vec<EnergyMap>,
    pub basis: Rc<Basis>,
}

impl<P: Pixel> Sight<P> {
    /// What an astigmatic eye would lose on the square lattice is little in all, but lies at the one
    /// orientation that its neurons learn, so it is never given that lattice.
    pub fn new(outputs: Vec<Output<P>>, size: usize, is_astigmatic: bool) -> Self {
        let (lattice, basis) = (P::LATTICES.iter())
            .filter(|lattice| !is_astigmatic || lattice.row_step == 1)
            .map(|&lattice| (lattice, lattice.basis(size)))
            .find(|(lattice, basis)| {
                basis.estimated.is_empty() || keeps(&outputs, size, *lattice, basis)
            })
            .expect("the last lattice has every pixel");
        let lay_out = |Output { stored, unit, energy }: Output<P>| {
            (View::new(&stored, unit, size, lattice), energy)
        };
        let (views, energies) = outputs.into_iter().map(lay_out).unzip();
        Self { views, energies, basis: Rc::new(basis) }
    }

    pub fn bytes(&self) -> usize {
        self.views.iter().map(View::bytes).sum()
    }
}

/// Whether the estimates from a lattice lose little enough of these outputs.
fn keeps<P: Pixel>(outputs: &[Output<P>], size: usize, lattice: Lattice, basis: &Basis) -> bool {
    let points = lattice.points(size);
    let mut estimates = vec![f32x4::ZERO; size * size];
    // Every output has a mean square of 1.
    let mut allowance = LARGEST_LOSS * (outputs.len() * 4 * TRIALS * size * size) as f32;
    outputs.iter().all(|output| {
        for pixel in (0..TRIALS).map(|trial| output.trial_pixels(trial, size)) {
            basis
                .to_inputs(&points.iter().copied().map(&pixel).collect::<Vec<_>>(), &mut estimates);
            for input in basis.estimated.iter().map(|estimate| estimate.input) {
                let error = estimates[input] - pixel([input / size, input % size]);
                allowance -= (error * error).reduce_add();
            }
        }
        allowance > 0.0
    })
}
