//! The retina leaves little fine detail, so a patch is known from a lattice of its pixels.

use crate::inputs::{Basis, Estimate};
use ndarray::{Array1, Array2};

/// Which pixels of a patch are sampled, counted from its top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lattice {
    pub row_step: usize,
    pub column_step: usize,
    /// Every other row starts one pixel further right, as on a chessboard.
    pub staggered: bool,
}

impl Lattice {
    pub const EVERY_PIXEL: Self = Self::square(1);
    const CHESSBOARD: Self = Self { row_step: 1, column_step: 2, staggered: true };
    /// A step of three loses little of a blurred eye, but that little is at the frequencies that
    /// the neurons prefer, and so decides their ODI.
    pub const COARSEST_FIRST: [Self; 3] = [Self::square(2), Self::CHESSBOARD, Self::EVERY_PIXEL];

    const fn square(step: usize) -> Self {
        Self { row_step: step, column_step: step, staggered: false }
    }

    /// Rows and columns of samples: enough to reach a patch's far edges, or just past them.
    pub fn shape(self, size: usize) -> [usize; 2] {
        [self.row_step, self.column_step].map(|step| (size - 1).div_ceil(step) + 1)
    }

    /// The row and column of each sample.
    pub fn points(self, size: usize) -> Vec<[usize; 2]> {
        let [rows, columns] = self.shape(size);
        let point = |sample: usize| {
            let (row, column) = (sample / columns, sample % columns);
            [
                row * self.row_step,
                column * self.column_step + usize::from(self.staggered) * (row % 2),
            ]
        };
        (0..rows * columns).map(point).collect()
    }

    /// Estimates the other pixels by least squares.
    pub fn basis(self, size: usize) -> Basis {
        let points = self.points(size);
        let mut basis = Basis { samples: points.len(), sampled: Vec::new(), estimated: Vec::new() };
        let farthest = 2 * (size + self.column_step).pow(2);
        let covariances: Vec<f64> = (0..=farthest).map(covariance).collect();
        for input in 0..size * size {
            let pixel = [input / size, input % size];
            let by_distance = |(sample, &point)| (squared_distance(pixel, point), sample);
            let mut nearest: Vec<(usize, usize)> =
                points.iter().enumerate().map(by_distance).collect();
            if let Some(&(_, sample)) = nearest.iter().find(|(distance, _)| *distance == 0) {
                basis.sampled.push((input, sample));
                continue;
            }
            if nearest.len() > Estimate::TERMS {
                nearest.select_nth_unstable(Estimate::TERMS);
                nearest.truncate(Estimate::TERMS);
            }
            let among = Array2::from_shape_fn([nearest.len(); 2], |(a, b)| {
                covariances[squared_distance(points[nearest[a].1], points[nearest[b].1])]
            });
            let with_pixel = nearest.iter().map(|&(distance, _)| covariances[distance]).collect();
            let mut terms = [(0, 0.0); Estimate::TERMS];
            for ((term, (_, sample)), share) in
                terms.iter_mut().zip(nearest).zip(solve(among, with_pixel))
            {
                *term = (sample as u32, share as f32);
            }
            basis.estimated.push(Estimate { input, terms });
        }
        basis
    }
}

fn squared_distance(a: [usize; 2], b: [usize; 2]) -> usize {
    a[0].abs_diff(b[0]).pow(2) + a[1].abs_diff(b[1]).pow(2)
}

/// How two pixels are taken to vary together. This width passes the frequencies that neurons come to
/// prefer at a gain within 1% of 1, for a sharp eye and a blurred one alike.
fn covariance(squared_distance: usize) -> f64 {
    let rounding = if squared_distance == 0 { 1e-5 } else { 0.0 };
    (-(squared_distance as f64) / 12.0).exp() + rounding
}

/// Gauss-Jordan elimination. A covariance matrix needs no pivoting.
fn solve(mut matrix: Array2<f64>, mut right: Array1<f64>) -> Array1<f64> {
    let count = right.len();
    for pivot in 0..count {
        for row in (0..count).filter(|&row| row != pivot) {
            let share = matrix[[row, pivot]] / matrix[[pivot, pivot]];
            (pivot..count)
                .for_each(|column| matrix[[row, column]] -= share * matrix[[pivot, column]]);
            right[row] -= share * right[pivot];
        }
    }
    (0..count).map(|row| right[row] / matrix[[row, row]]).collect()
}
