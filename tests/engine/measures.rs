//! Tuning, intervals and histograms, against theory.

use crate::support::{assert_close, run};
use bcm_lab::measure::{Distribution, Gratings, Interval, Tuning, odi};
use ndarray::{Axis, aview1};
use serde_json::json;
use std::f64::consts::PI;

/// Vertical stripes at the tenth test frequency in the left eye; one bright pixel in the right.
fn stripes_and_a_point(size: usize) -> (Vec<f64>, f64) {
    let k = (1.0 + 81.0 / 19.0) * PI / 13.0;
    let stripes = (0..size * size).map(|pixel| (k * (pixel % size) as f64).cos());
    (stripes.chain((0..size * size).map(|pixel| f64::from(pixel == 5))).collect(), k)
}

fn tuning(gratings: &Gratings, weights: &[f64]) -> [Tuning; 2] {
    let responses = gratings.responses(aview1(weights));
    [0, 1].map(|eye| Tuning::of(responses.index_axis(Axis(0), eye)))
}

#[test]
fn stripes_are_tuned_to_themselves_and_a_point_to_nothing() {
    for size in [18, 19] {
        let (weights, k) = stripes_and_a_point(size);
        let [stripes, point] = tuning(&Gratings::new(size, 0.0), &weights);
        assert_close(&[stripes.preferred_frequency], &[k], 1e-9);
        assert_close(&[stripes.by_orientation[0] / (size * size) as f64], &[0.5], 0.03);
        assert!(
            stripes.orientation_index > 0.5 && stripes.frequency_spread < point.frequency_spread
        );
        assert_close(&point.by_orientation, &[1.0; 24], 1e-6);
        assert_close(&[point.orientation_index], &[0.0], 1e-6);
    }
}

#[test]
fn blurring_gratings_weakens_them_by_the_gaussians_transform() {
    let (weights, k) = stripes_and_a_point(19);
    let [_, point] = tuning(&Gratings::new(19, 1.5), &weights);
    assert_close(&[point.by_frequency[9]], &[(-0.5 * (1.5 * k).powi(2)).exp()], 1e-6);
}

#[test]
fn odi_runs_from_the_left_eye_to_the_right_and_is_zero_for_silence() {
    assert_eq!([odi(2.0, 0.0), odi(1.0, 3.0), odi(0.0, 0.0)], [-1.0, 0.5, 0.0]);
}

/// Stripes whose brightness changes in the given direction.
fn field(degrees: f64, gain: f64) -> Vec<f64> {
    let (down, across) = degrees.to_radians().sin_cos();
    let along = |pixel: i32| f64::from(pixel % 19 - 9) * across + f64::from(pixel / 19 - 9) * down;
    (0..361).map(|pixel| gain * (0.9 * along(pixel)).cos()).collect()
}

#[test]
fn match_and_preferred_orientation_read_the_fields_that_were_put_in() {
    let weights = [
        [field(30.0, 0.1), field(30.0, 0.02)].concat(),
        [field(120.0, 0.1), field(120.0, -0.1)].concat(),
        [field(0.0, 0.01), field(90.0, 0.1)].concat(),
        [field(165.0, 0.1), field(0.0, 0.0)].concat(),
    ];
    let start = json!({ "weights": weights, "theta": [1, 1, 1, 1] });
    let still = json!({ "duration": 1, "model": { "eta": 0, "orthogonalize": false } });
    let end = run(&json!({ "start": start, "phases": [still] })).phases.remove(0).readings;
    assert_close(&end["match"], &[1.0, -1.0, 0.0, 0.0], 0.02);
    assert_eq!(end["preferred_orientation"], [30.0, 120.0, 90.0, 165.0]);
}

#[test]
fn blur_and_a_squint_spoil_the_match_that_normal_rearing_gives() {
    let matched = |phase| run(&json!({ "phases": [phase] })).phases[0].readings.mean("match");
    let rearings = [
        json!({ "duration": "8 d" }),
        json!({ "duration": "8 d", "left": { "blur": 2.5 } }),
        json!({ "duration": "8 d", "jitter": { "mean_columns": 20, "sd_columns": 2 } }),
    ];
    assert_close(&rearings.map(matched), &[0.72, 0.14, 0.09], 0.1);
}

#[test]
fn orientations_are_averaged_around_the_circle() {
    let Interval { mean, low, high } = Interval::of_orientations(&[170.0, 0.0, 10.0, 20.0]);
    let straight = Interval::of(&[-10.0, 0.0, 10.0, 20.0]);
    assert_close(&[mean, low, high], &[straight.mean, straight.low, straight.high], 1e-9);
}

#[test]
fn intervals_match_the_statistical_tables() {
    for (count, t) in [(2, 12.706), (8, 2.365), (20, 2.093), (200, 1.972)] {
        let values: Vec<f64> = (0..count).map(|index| f64::from(index % 2) * 2.0).collect();
        let reach = t / f64::from(count - 1).sqrt();
        let Interval { mean, low, high } = Interval::of(&values);
        assert_close(&[mean, low, high], &[1.0, 1.0 - reach, 1.0 + reach], 1e-3);
    }
    let none = Interval::of_share(0, 20);
    assert_close(&[none.low, none.high], &[0.0, 0.1611], 1e-4);
}

#[test]
fn a_histogram_is_a_density_even_of_equal_values() {
    let even = Distribution::of(&(0..=1000).map(|n| f64::from(n) / 500.0).collect::<Vec<_>>(), 4);
    assert_close(&even.density, &[0.5; 4], 0.01);
    assert_close(&[even.mean, even.sd], &[1.0, 3.0_f64.sqrt().recip()], 0.001);
    assert_eq!(Distribution::of(&[3.0, 3.0], 2).density, [2.0, 0.0]);
}
