use super::products::row_vectors;
use crate::plasticity::EMPTY_SQUARED_LENGTH;
use ndarray::Array2;
use wide::{f32x4, i32x4};

/// Every neuron's weights in single precision, each eye's padded with zeros to whole vectors.
pub struct Weights {
    inputs_per_eye: usize,
    vectors_per_eye: usize,
    values: Vec<f32x4>,
    /// For each neuron and eye; kept up to date because every batch needs them.
    squared_lengths: Vec<[f32; 2]>,
}

impl Weights {
    pub fn new(rows: &Array2<f64>) -> Self {
        let (neurons, inputs_per_eye) = (rows.nrows(), rows.ncols() / 2);
        let vectors_per_eye = 2 * row_vectors(inputs_per_eye);
        let mut values = vec![f32x4::ZERO; 2 * neurons * vectors_per_eye];
        let eyes = values.chunks_mut(vectors_per_eye).map(bytemuck::cast_slice_mut::<_, f32>);
        let singles = eyes.flat_map(|padded| &mut padded[..inputs_per_eye]);
        singles.zip(rows).for_each(|(single, &double)| *single = double as f32);
        let squared_lengths = vec![[0.0; 2]; neurons];
        let mut weights = Self { inputs_per_eye, vectors_per_eye, values, squared_lengths };
        (0..neurons).for_each(|neuron| weights.measure(neuron));
        weights
    }

    pub fn to_array(&self) -> Array2<f64> {
        let eyes = self.values.chunks(self.vectors_per_eye).map(bytemuck::cast_slice::<_, f32>);
        let mut doubles = Vec::with_capacity(2 * self.neurons() * self.inputs_per_eye);
        for padded in eyes {
            doubles.extend(padded[..self.inputs_per_eye].iter().map(|&weight| f64::from(weight)));
        }
        let shape = (self.neurons(), 2 * self.inputs_per_eye);
        Array2::from_shape_vec(shape, doubles).expect("each neuron has two eyes")
    }

    pub fn neurons(&self) -> usize {
        self.squared_lengths.len()
    }

    pub fn inputs_per_eye(&self) -> usize {
        self.inputs_per_eye
    }

    pub fn vectors_per_eye(&self) -> usize {
        self.vectors_per_eye
    }

    pub fn eye(&self, neuron: usize, eye: usize) -> &[f32x4] {
        &self.values[(2 * neuron + eye) * self.vectors_per_eye..][..self.vectors_per_eye]
    }

    pub fn squared_length(&self, neuron: usize, eye: usize) -> f32 {
        self.squared_lengths[neuron][eye]
    }

    /// Each neuron's squared length, over both eyes.
    pub fn squared_lengths(&self) -> impl Iterator<Item = f32> {
        self.squared_lengths.iter().map(|[left, right]| left + right)
    }

    /// The standard deviation that each eye's `noise` gives to the drives of a group of neurons.
    pub fn noise_in_drive(&self, group: usize, noise: [f32; 2]) -> f32x4 {
        let variance =
            |[left, right]: &[f32; 2]| noise[0].powi(2) * left + noise[1].powi(2) * right;
        let lane = |lane| self.squared_lengths.get(4 * group + lane).map_or(0.0, variance);
        f32x4::from_array(std::array::from_fn(lane)).sqrt()
    }

    fn measure(&mut self, neuron: usize) {
        self.squared_lengths[neuron] = [0, 1].map(|eye| squared_length(self.eye(neuron, eye)));
    }

    /// Applies a batch to one eye's weights. `signal` and `noise` each come with their scale.
    #[inline(never)]
    pub fn update(
        &mut self,
        neuron: usize,
        eye: usize,
        growth: f32,
        signal: Option<(&[i32x4], f32)>,
        (normals, diffusion): (&[f32x4], f32),
    ) {
        let start = (2 * neuron + eye) * self.vectors_per_eye;
        let row = &mut self.values[start..][..self.vectors_per_eye];
        let weights = row.iter_mut().zip(normals);
        match signal {
            Some((changes, unit)) => weights.zip(changes).for_each(|((w, &normal), change)| {
                *w += *w * growth + normal * diffusion + change.round_float() * unit;
            }),
            None => weights.for_each(|(w, &normal)| *w += *w * growth + normal * diffusion),
        }
        for padding in &mut bytemuck::cast_slice_mut::<_, f32>(row)[self.inputs_per_eye..] {
            *padding = 0.0;
        }
        self.squared_lengths[neuron][eye] = squared_length(row);
    }

    /// Gram-Schmidt in neuron order, a group at a time. A finished group's rows are orthogonal to
    /// each other, so each later row can lose its projections on all four in one pass.
    #[inline(never)]
    pub fn orthogonalize(&mut self) {
        let stride = 2 * self.vectors_per_eye;
        for neuron in 0..self.neurons() {
            self.measure(neuron);
            let (finished, later) = self.values.split_at_mut((neuron + 1) * stride);
            let (later, lengths) =
                (later.chunks_exact_mut(stride), &self.squared_lengths[..=neuron]);
            match lengths.last_chunk::<4>() {
                Some(four) if neuron % 4 == 3 => {
                    later.for_each(|row| {
                        remove_projections(row, &finished[(neuron - 3) * stride..], four)
                    });
                }
                _ => later.take(3 - neuron % 4).for_each(|row| {
                    remove_projections(row, &finished[neuron * stride..], &[lengths[neuron]]);
                }),
            }
        }
    }
}

fn squared_length(row: &[f32x4]) -> f32 {
    let pairs = row.as_chunks::<2>().0.iter();
    let [a, b] = pairs.fold([f32x4::ZERO; 2], |[a, b], &[x, y]| [a + x * x, b + y * y]);
    (a + b).reduce_add()
}

fn remove_projections<const N: usize>(
    row: &mut [f32x4],
    others: &[f32x4],
    lengths: &[[f32; 2]; N],
) {
    let stride = row.len();
    let others: [&[f32x4]; N] = std::array::from_fn(|other| &others[other * stride..][..stride]);
    let mut sums = [f32x4::ZERO; N];
    for (index, &weights) in row.iter().enumerate() {
        (0..N).for_each(|other| sums[other] += weights * others[other][index]);
    }
    let shares: [f32x4; N] = std::array::from_fn(|other| match lengths[other].iter().sum() {
        ..=EMPTY_SQUARED_LENGTH => f32x4::ZERO,
        length => f32x4::splat(sums[other].reduce_add() / length),
    });
    for (index, weights) in row.iter_mut().enumerate() {
        *weights = (0..N).fold(*weights, |w, other| w - shares[other] * others[other][index]);
    }
}
