//! Tuning, intervals and histograms, against theory.

use crate::support::assert_close;
use bcm_lab::measure::{Distribution, Gratings, Interval, Tuning, odi};
use std::f64::consts::PI;

/// Vertical stripes at the tenth test frequency in the left eye; one bright pixel in the right.
fn stripes_and_a_point(size: usize) -> (Vec<f64>, f64) {
    let k = (1.0 + 81.0 / 19.0) * PI / 13.0;
    let stripes = (0..size * size).map(|pixel| (k * (pixel % size) as f64).cos());
    (stripes.chain((0..size * size).map(|pixel| f64::from(pixel == 5))).collect(), k)
}

#[test]
fn stripes_are_tuned_to_themselves_and_a_point_to_nothing() {
    for size in [18, 19] {
        let (weights, k) = stripes_and_a_point(size);
        let [stripes, point] =
            Gratings::new(size, 0.0).responses(&weights).each_ref().map(Tuning::of);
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
    let point = Tuning::of(&Gratings::new(19, 1.5).responses(&weights)[1]);
    assert_close(&[point.by_frequency[9]], &[(-0.5 * (1.5 * k).powi(2)).exp()], 1e-6);
}

#[test]
fn odi_runs_from_the_left_eye_to_the_right_and_is_zero_for_silence() {
    assert_eq!([odi(2.0, 0.0), odi(1.0, 3.0), odi(0.0, 0.0)], [-1.0, 0.5, 0.0]);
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
