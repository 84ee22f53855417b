//! The size of a trial with two equal arms, judged by Student's t test.

use super::interval::student_quantile;
use std::f64::consts::SQRT_2;

/// No trial could be this large, and the search for a size must end.
const LARGEST_ARM: u32 = 1 << 30;

/// The fewest in each arm for a one-sided test at 2.5% to find an effect with this `power`. That
/// is a two-sided test at 5%, counting only findings in the effect's direction.
///
/// `effect` is in standard deviations. None if no size is enough.
pub fn size_of_each_arm(effect: f64, power: f64) -> Option<u32> {
    let is_enough = |size| power_of(size, effect) >= power;
    let (mut too_few, mut enough) = (1, Some(LARGEST_ARM).filter(|&size| is_enough(size))?);
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        *(if is_enough(middle) { &mut enough } else { &mut too_few }) = middle;
    }
    Some(enough)
}

/// The noncentral t distribution's tail: the normal tail, averaged over the SD that a trial may find.
fn power_of(size: u32, effect: f64) -> f64 {
    const POINTS: u32 = 200;
    let freedom = 2.0 * f64::from(size - 1);
    let threshold = student_quantile(freedom as usize);
    let shift = effect * (f64::from(size) / 2.0).sqrt();
    // Integrate over sample SD / true SD, to eight standard errors either side of 1.
    let reach = 8.0 / (2.0 * freedom).sqrt();
    let (least, most) = ((1.0 - reach).max(0.0), 1.0 + reach);
    let (mut found, mut all) = (0.0, 0.0);
    for point in 0..POINTS {
        let sd = least + (most - least) * (f64::from(point) + 0.5) / f64::from(POINTS);
        let density = ((freedom - 1.0) * sd.ln() - freedom * (sd * sd - 1.0) / 2.0).exp();
        found += density * libm::erfc((threshold * sd - shift) / SQRT_2) / 2.0;
        all += density;
    }
    found / all
}
