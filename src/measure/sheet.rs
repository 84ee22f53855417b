//! The measures of a sheet's maps. All are BCM Lab's additions.

use super::{Gauge, Measure, Shape, Tested};
use std::f64::consts::TAU;

const OF_A_MAP: Measure =
    Measure { shape: Shape::Single, since: "0.2.0", needs_sheet: true, ..Measure::PLAIN };
const TERRITORY: Measure = Measure { most: Some(1.0), ..OF_A_MAP };
const LIKENESS: Measure = Measure { least: Some(-1.0), most: Some(1.0), ..OF_A_MAP };

pub const SHEET_GAUGES: &[Gauge<Tested>] = &[
    Gauge {
        measure: Measure {
            name: "territory_left",
            title: "Left eye’s territory",
            meaning: "The share of a sheet that the left eye drives better than the right.",
            ..TERRITORY
        },
        read: |tested| vec![mean(tested.odis().iter().map(|&odi| f64::from(odi < 0.0)))],
    },
    Gauge {
        measure: Measure {
            name: "territory_right",
            title: "Right eye’s territory",
            meaning: "The share of a sheet that the right eye drives better than the left.",
            ..TERRITORY
        },
        read: |tested| vec![mean(tested.odis().iter().map(|&odi| f64::from(odi > 0.0)))],
    },
    Gauge {
        measure: Measure {
            name: "map_smoothness",
            title: "Smoothness of the orientation map",
            meaning: "The mean of cos 2Δφ between neighbours in a sheet: 1 if they prefer the same \
                      orientation, and 0 if theirs are unrelated.",
            ..LIKENESS
        },
        read: |tested| vec![orientation_likeness(&tested.orientations(), 1)],
    },
    Gauge {
        measure: Measure {
            name: "column_smoothness",
            title: "Smoothness of the dominance map",
            meaning: "The correlation between neighbours' ODIs in a sheet.",
            ..LIKENESS
        },
        read: |tested| vec![neighbours_correlation(&tested.odis())],
    },
    Gauge {
        measure: Measure {
            name: "column_spacing",
            title: "Spacing of the columns",
            meaning: "From one column of an eye to its next: the period of the strongest waves in \
                      a sheet's ODI. It means nothing while mean |ODI| is near 0.",
            unit: "neurons",
            ..OF_A_MAP
        },
        read: |tested| vec![spacing(&tested.odis())],
    },
];

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// Each value of a square map, with the one `apart` to its right and with the one as far below.
fn pairs(map: &[f64], apart: usize) -> impl Iterator<Item = (f64, f64)> {
    let side = map.len().isqrt();
    (0..map.len()).flat_map(move |at| {
        let (right, below) =
            (at - at % side + (at + apart) % side, (at + apart * side) % map.len());
        [(map[at], map[right]), (map[at], map[below])]
    })
}

/// The mean of cos 2Δφ between neurons so far `apart`, for a map of orientations in degrees.
pub fn orientation_likeness(map: &[f64], apart: usize) -> f64 {
    mean(pairs(map, apart).map(|(a, b)| (2.0 * (a - b).to_radians()).cos()))
}

fn centred(map: &[f64]) -> Vec<f64> {
    let centre = mean(map.iter().copied());
    map.iter().map(|value| value - centre).collect()
}

fn neighbours_correlation(map: &[f64]) -> f64 {
    let map = centred(map);
    let variance = mean(map.iter().map(|value| value * value));
    if variance > 1e-24 { mean(pairs(&map, 1).map(|(a, b)| a * b)) / variance } else { 0.0 }
}

/// Waves count by the square of their power, so that the peak outweighs the fine noise. 0 if flat.
pub fn spacing(map: &[f64]) -> f64 {
    let (side, map) = (map.len().isqrt(), centred(map));
    let turns: Vec<_> = (0..side).map(|step| (TAU * step as f64 / side as f64).sin_cos()).collect();
    // Transforms each row, and writes it as a column. Twice is the whole transform.
    let transform = |values: Vec<(f64, f64)>| -> Vec<_> {
        let wave = |at: usize| {
            let row = values[at % side * side..][..side].iter().enumerate();
            row.fold((0.0, 0.0), |(x, y), (column, &(real, imaginary))| {
                let (sine, cosine) = turns[column * (at / side) % side];
                (x + real * cosine - imaginary * sine, y + real * sine + imaginary * cosine)
            })
        };
        (0..values.len()).map(wave).collect()
    };
    let waves = transform(transform(map.iter().map(|&value| (value, 0.0)).collect()));
    let (mut total, mut cycles) = (0.0, 0.0);
    for (at, (x, y)) in waves.into_iter().enumerate() {
        let [down, across] = [at / side, at % side].map(|step| step.min(side - step) as f64);
        let weight = (x * x + y * y).powi(2);
        (total, cycles) = (total + weight, cycles + weight * down.hypot(across));
    }
    if cycles > 1e-40 { side as f64 * total / cycles } else { 0.0 }
}
