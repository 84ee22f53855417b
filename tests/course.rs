//! The milestones of a course of treatment, and the rule that ranks two of them.

use bcm_lab::measure::course::{Milestones, crossing, order};
use bcm_lab::random::Random;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use std::cmp::Ordering::{Equal, Greater, Less};

const DAYS: [f64; 5] = [0.0, 1.0, 2.0, 3.0, 4.0];
const HOURS: [f64; 5] = [0.0, 6.0, 12.0, 12.0, 12.0];

fn course(odi: [f64; 5]) -> Milestones {
    Milestones::of(&DAYS, &odi, &HOURS)
}

#[track_caller]
fn assert_near(found: Option<f64>, expected: f64) {
    assert!(found.is_some_and(|found| (found - expected).abs() < 1e-9), "{found:?} ≠ {expected}");
}

#[test]
fn milestones_fall_between_samples() {
    let course = course([0.6, 0.2, 0.0, -0.1, -0.5]);
    assert_near(course.balance, 1.5);
    assert_near(course.dose_to_balance, 9.0);
    assert_near(course.reverse_amblyopia, 3.25);
    assert_eq!(course.relapse, None);
}

#[test]
fn what_was_not_reached_has_no_time() {
    let nothing =
        Milestones { balance: None, dose_to_balance: None, reverse_amblyopia: None, relapse: None };
    assert_eq!(course([0.6, 0.5, 0.4, 0.3, 0.11]), nothing);
    assert_eq!(Milestones::of(&[], &[], &[]), nothing);
}

#[test]
fn a_run_that_leaps_over_the_band_passed_through_balance() {
    assert_near(course([0.6, -0.4, -0.6, -0.7, -0.8]).balance, 0.5);
}

#[test]
fn balance_may_be_there_from_the_start_or_come_from_below() {
    assert_near(course([-0.05, 0.0, 0.0, 0.0, 0.0]).balance, 0.0);
    assert_near(course([-0.15, -0.05, 0.0, 0.0, 0.0]).balance, 0.5);
}

#[test]
fn treatment_is_not_blamed_for_an_imbalance_that_came_before_it() {
    assert_eq!(course([-0.3, -0.3, -0.2, -0.1, 0.0]).reverse_amblyopia, None);
}

#[test]
fn a_relapse_counts_only_after_balance() {
    assert_near(course([0.6, 0.3, 0.1, 0.15, 0.25]).relapse, 3.5);
}

#[test]
fn a_crossing_needs_samples_on_both_sides() {
    let rising = [0.2, 0.4, 0.8, 0.9, 0.7];
    assert_near(crossing(&DAYS, &rising, 0.5), 1.25);
    assert_eq!(crossing(&DAYS, &rising, 0.1), None);
    assert_eq!(crossing(&DAYS, &rising, 1.0), None);
}

#[test]
fn pairing_finds_a_steady_difference_between_scattered_repeats() {
    let (sooner, later) = ([10.0, 20.0, 30.0], [12.0, 22.2, 31.9]);
    assert_eq!(order(&sooner, &later, 0.5), Less);
    assert_eq!(order(&later, &sooner, 0.5), Greater);
}

#[test]
fn nothing_is_ranked_on_scatter_on_one_repeat_or_below_the_resolution() {
    assert_eq!(order(&[10.0, 20.0, 30.0], &[11.0, 29.0, 32.0], 0.5), Equal);
    assert_eq!(order(&[1.0], &[100.0], 0.5), Equal);
    assert_eq!(order(&[1.0; 3], &[1.4; 3], 0.5), Equal);
}

#[test]
fn equal_regimens_are_ranked_one_time_in_twenty() {
    let mut random = Random::seed_from_u64(1);
    let mut repeats = || [(); 3].map(|()| random.sample::<f64, _>(StandardNormal));
    let ranked = (0..10_000).filter(|_| order(&repeats(), &repeats(), 0.0) != Equal).count();
    assert!((420..580).contains(&ranked), "{ranked} of 10,000");
}
