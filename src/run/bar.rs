//! A bright bar shown to a sheet, as in a recording experiment. The neurons learn nothing from it.

use crate::experiment::{ImageExperiment, Phase, Photoreceptors, Problem, Refusal};
use crate::plasticity::{Lateral, output};
use crate::vision::{BORDER, ganglion_output};
use ndarray::{Array2, aview1, s};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The standard deviation of the bar's profile, in pixels: about a receptive field's stripe.
const BAR_WIDTH: f64 = 1.3;

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
pub struct Bar {
    /// In degrees, as for a grating; 0 is upright.
    pub orientation: f64,
    /// From the middle of the receptive fields, across the bar, in pixels.
    pub offset: f64,
    /// Whether the left and the right eye see it.
    pub eyes: [bool; 2],
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct BarResponse {
    /// The retina's output within the receptive fields, row by row.
    pub input: Vec<f64>,
    /// Each neuron's y, after any lateral step.
    pub activity: Vec<f64>,
}

/// `weights` lie neuron by neuron.
pub fn show_bar(
    experiment: &ImageExperiment,
    phase: &Phase,
    weights: &[f32],
    bar: Bar,
) -> Result<BarResponse, Refusal> {
    let (size, neurons) = (experiment.retina.field_size, experiment.neurons);
    let (count, needed) = (weights.len() / neurons, 2 * size * size);
    if weights.len() != neurons * needed {
        return Err(Problem::WrongFields { count, size, needed }.at("weights"));
    }
    let input = on_retina(bar, size);
    let respond = |weights: &[f32]| {
        let seeing = weights.chunks(size * size).zip(bar.eyes).filter(|(_, sees)| *sees);
        let drive: f32 = seeing.map(|(field, _)| aview1(field).dot(&aview1(&input))).sum();
        output(drive.into(), phase.model.floor, phase.model.ceiling).y as f32
    };
    let mut activity: Vec<f32> = weights.chunks(needed).map(respond).collect();
    if let Some(sheet) = &experiment.sheet {
        Lateral::new(sheet).apply(&mut activity);
    }
    let doubles = |values: Vec<f32>| values.into_iter().map(f64::from).collect();
    Ok(BarResponse { input: doubles(input), activity: doubles(activity) })
}

/// The scene is three fields wide, so that the bar keeps its strength as it leaves the middle one.
fn on_retina(bar: Bar, size: usize) -> Vec<f32> {
    let side = 3 * size + 2 * BORDER;
    let (down, across) = bar.orientation.to_radians().sin_cos();
    let light = Array2::from_shape_fn((side, side), |(row, column)| {
        let [y, x] = [row, column].map(|at| at as f64 - (side - 1) as f64 / 2.0);
        (-0.5 * ((x * across + y * down - bar.offset) / BAR_WIDTH).powi(2)).exp().max(1e-9) as f32
    });
    let signal = ganglion_output(light, Photoreceptors::Contrast);
    signal.slice(s![size..2 * size, size..2 * size]).iter().copied().collect()
}
