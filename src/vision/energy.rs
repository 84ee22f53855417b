//! Where a retinal output is lively and where it is blank, known without cutting a patch.

use super::levels::flat;
use ndarray::{Array2, s};
use wide::f32x4;

/// Small enough to follow the image, and large enough for the map to stay in the cache.
const CELL: usize = 8;
/// The mean square that one level of the map stands for. Its highest level is far above the mean.
const LEVEL: f32 = 1.0 / 32.0;

/// For each cell, the mean square over all the pixels that a patch with its corner there may cover.
pub struct EnergyMap(Array2<u8>);

impl EnergyMap {
    pub fn new(output: &Array2<f32>, size: usize) -> Self {
        let (height, width) = output.dim();
        let mut cells = Array2::<f32>::zeros((height.div_ceil(CELL), width.div_ceil(CELL)));
        for (row, pixels) in flat(output).chunks_exact(width).enumerate() {
            let eights = pixels.as_chunks::<4>().0.as_chunks::<2>().0;
            for (cell, eight) in cells.row_mut(row / CELL).into_iter().zip(eights) {
                let [a, b] = eight.map(f32x4::from_array);
                *cell += (a * a + b * b).reduce_add();
            }
        }
        let (reach, (rows, columns)) = (size.div_ceil(CELL), cells.dim());
        Self(Array2::from_shape_fn((rows, columns), |(row, column)| {
            let covered =
                cells.slice(s![row..rows.min(row + reach), column..columns.min(column + reach)]);
            (covered.iter().sum::<f32>() / (covered.len() * CELL * CELL) as f32 / LEVEL).ceil()
                as u8
        }))
    }

    #[inline(always)]
    pub fn at(&self, [column, row]: [usize; 2]) -> f32 {
        LEVEL * f32::from(self.0[[row / CELL, column / CELL]])
    }
}
