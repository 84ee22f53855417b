//! The lateral step of a sheet, fast: a Gaussian on a torus is one pass across and one down.

use super::exact::coupling;
use crate::experiment::Sheet;
use crate::smoothing::{filter_line, half_kernel};

pub struct Lateral {
    side: usize,
    /// Taps from the centre outward, and the strength of their sum: excitation, then inhibition.
    kernels: [(Vec<f32>, f32); 2],
    reach: usize,
    /// The column that stands at each place of a row that is continued round the torus.
    columns: Vec<usize>,
    row: Vec<f32>,
    /// For each kernel, the rows after the pass across, continued in the same way.
    across: [Vec<f32>; 2],
    smoothed: [Vec<f32>; 2],
    gain: f64,
}

impl Lateral {
    pub fn new(sheet: &Sheet) -> Self {
        let side = sheet.side;
        let kernels = [
            (kernel_on_ring(sheet.excitation_width, side), sheet.excitation as f32),
            (kernel_on_ring(sheet.inhibition_width, side), -sheet.inhibition as f32),
        ];
        let reach = kernels[0].0.len().max(kernels[1].0.len()) - 1;
        let columns: Vec<_> = (0..side + 2 * reach).map(|at| (at + side - reach) % side).collect();
        // The gain is the L2 norm of the lateral step's response to one active neuron, and at least
        // 1.
        let mut passed_on = coupling(sheet);
        passed_on[[0, 0]] += 1.0;
        let gain = passed_on.iter().map(|share| share * share).sum::<f64>().sqrt().max(1.0);
        Self {
            row: vec![0.0; columns.len()],
            across: [(); 2].map(|()| vec![0.0; columns.len() * side]),
            smoothed: [(); 2].map(|()| vec![0.0; side * side]),
            side,
            kernels,
            reach,
            columns,
            gain,
        }
    }

    /// About how much it amplifies a change in the outputs.
    pub fn gain(&self) -> f64 {
        self.gain
    }

    /// Turns the neurons' own outputs u, row by row, into y.
    #[inline(never)]
    pub fn apply(&mut self, outputs: &mut [f32]) {
        let (side, area, margin) = (self.side, self.side * self.side, self.reach * self.side);
        for (start, own) in (margin..).step_by(side).zip(outputs[..area].chunks_exact(side)) {
            self.row.iter_mut().zip(&self.columns).for_each(|(to, &column)| *to = own[column]);
            for ((kernel, _), across) in self.kernels.iter().zip(&mut self.across) {
                let filter = if side >= 32 {
                    filter_line::<8>
                } else if side >= 16 {
                    filter_line::<4>
                } else {
                    filter_line::<2>
                };
                filter(&self.row, self.reach, 1, kernel, &mut across[start..][..side]);
            }
        }
        for (((kernel, _), across), smoothed) in
            self.kernels.iter().zip(&mut self.across).zip(&mut self.smoothed)
        {
            across.copy_within(area..area + margin, 0);
            across.copy_within(margin..2 * margin, margin + area);
            filter_line::<8>(across, margin, side, kernel, smoothed);
        }
        let ([(_, excitation), (_, inhibition)], [near, far]) = (&self.kernels, &self.smoothed);
        for ((u, near), far) in outputs.iter_mut().zip(near).zip(far) {
            let y = *u + excitation * near + inhibition * far;
            *u = if y < 0.0 { 0.0 } else { y };
        }
    }
}

/// The taps of a Gaussian on a ring of `side` neurons, cut at 3σ or half-way round.
fn kernel_on_ring(width: f64, side: usize) -> Vec<f32> {
    let reach = ((3.0 * width).ceil() as usize).min(side / 2);
    let mut taps = half_kernel(width, reach);
    if 2 * reach == side {
        // The neuron opposite is reached both ways, and must count once.
        let twice = taps[reach];
        taps[reach] /= 2.0;
        taps.iter_mut().for_each(|tap| *tap /= 1.0 - twice);
    }
    taps
}
