//! The milestones of a course of treatment, and whether two courses differ.

use super::Interval;
use std::cmp::Ordering;

/// A population is balanced while its mean ODI is within this of 0.
pub const BALANCED_WITHIN: f64 = 0.1;
/// A mean ODI below minus this is reverse amblyopia; above it, after balance, a relapse.
pub const AMBLYOPIC_BEYOND: f64 = 0.2;
/// With a squint alone the mean ODI is 0 throughout, so balance is this share of binocular neurons.
pub const BINOCULAR_ENOUGH: f64 = 0.9;

/// When one run first passed each milestone, if it did before its last sample.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Milestones {
    pub balance: Option<f64>,
    /// How much treatment had been given by the time of balance.
    pub dose_to_balance: Option<f64>,
    /// None too if it was there from the start, when treatment cannot have caused it.
    pub reverse_amblyopia: Option<f64>,
    pub relapse: Option<f64>,
}

impl Milestones {
    /// Reads samples of the mean ODI and of the treatment given so far, joined by straight lines.
    pub fn of(time: &[f64], odi: &[f64], dose: &[f64]) -> Self {
        // Only the nearer edge of the band is watched: a fast run can cross it between samples.
        let side = odi.first().map_or(1.0, |first| first.signum());
        let balance = first_reach(odi, 0, |odi| BALANCED_WITHIN - side * odi);
        let reverse = first_reach(odi, 0, |odi| -AMBLYOPIC_BEYOND - odi).filter(|at| at.0 > 0);
        let relapse = balance.and_then(|at| first_reach(odi, at.0, |odi| odi - AMBLYOPIC_BEYOND));
        let read = |place: Option<Place>, values| place.and_then(|place| place.read(values));
        Self {
            balance: read(balance, time),
            dose_to_balance: read(balance, dose),
            reverse_amblyopia: read(reverse, time),
            relapse: read(relapse, time),
        }
    }
}

/// The first `x` at which `y` rises to `level`. None if it starts there or never gets there.
pub fn crossing(x: &[f64], y: &[f64], level: f64) -> Option<f64> {
    first_reach(y, 0, |y| y - level).filter(|place| place.0 > 0)?.read(x)
}

/// `y` at any `x`, with samples joined by straight lines and the ends held. NaN if there are none.
pub fn interpolate(x: &[f64], y: &[f64], at: f64) -> f64 {
    let place = first_reach(x, 0, |x| x - at).unwrap_or(Place(x.len().saturating_sub(1), 0.0));
    place.read(y).unwrap_or(f64::NAN)
}

/// How `a` compares with `b`, given one value of each from every independent repeat.
///
/// They are `Equal` unless the 95% interval of the paired differences excludes 0 and their mean
/// exceeds `resolution`, which keeps a coarse measure from seeming certain by repeating itself.
pub fn order(a: &[f64], b: &[f64], resolution: f64) -> Ordering {
    let differences: Vec<f64> = a.iter().zip(b).map(|(a, b)| a - b).collect();
    if differences.len() < 2 {
        return Ordering::Equal;
    }
    match Interval::of(&differences) {
        Interval { mean, low, .. } if low > 0.0 && mean > resolution => Ordering::Greater,
        Interval { mean, high, .. } if high < 0.0 && mean < -resolution => Ordering::Less,
        _ => Ordering::Equal,
    }
}

/// A sample's index, and the share of the way back from it to the sample before.
#[derive(Clone, Copy)]
struct Place(usize, f64);

impl Place {
    fn read(self, values: &[f64]) -> Option<f64> {
        let Self(index, back) = self;
        let (before, here) = (values.get(index.saturating_sub(1))?, values.get(index)?);
        Some(here + back * (before - here))
    }
}

/// Where `excess` first reaches 0, from the sample at `start` on.
fn first_reach(values: &[f64], start: usize, excess: impl Fn(f64) -> f64) -> Option<Place> {
    let index = (start..values.len()).find(|&index| excess(values[index]) >= 0.0)?;
    if index == start {
        return Some(Place(index, 0.0));
    }
    let (before, here) = (excess(values[index - 1]), excess(values[index]));
    Some(Place(index, here / (here - before)))
}
