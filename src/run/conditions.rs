//! What the eyes see at each moment of a phase, under its schedule and its tapers.

use crate::experiment::{DAY, HOUR, Phase, Schedule, Seconds, Taper, TaperedSetting, Viewing};

/// Each new blur means filtering every photograph again, so a ramp of blur moves in stages.
const BLUR_RAMP_STAGES: u32 = 25;

pub struct Conditions {
    pub viewing: Viewing,
    /// Whether these are the phase's scheduled hours.
    pub scheduled: bool,
    /// The step at which the schedule next switches, if it does within the day.
    pub switch: u64,
}

impl Conditions {
    pub fn at(phase: &Phase, step: u64) -> Self {
        let Schedule { mut hours_per_day, days_per_week, day_length } =
            phase.schedule.unwrap_or_default();
        let day = day_length.unwrap_or(Seconds(DAY));
        let day_start = step - step % day.steps();
        let share = |step: u64| step as f64 / phase.duration.steps() as f64;
        let mut viewing = phase.viewing();
        let mut days_per_week = f64::from(days_per_week);
        for taper in &phase.taper {
            let [left, right] = &mut viewing.eyes;
            // A dose is decided once a day.
            let (setting, now) = match taper.setting {
                TaperedSetting::LeftBlur => (&mut left.blur, step),
                TaperedSetting::LeftContrast => (&mut left.contrast, step),
                TaperedSetting::LeftNoise => (&mut left.noise, step),
                TaperedSetting::RightBlur => (&mut right.blur, step),
                TaperedSetting::RightContrast => (&mut right.contrast, step),
                TaperedSetting::RightNoise => (&mut right.noise, step),
                TaperedSetting::HoursPerDay => (&mut hours_per_day, day_start),
                TaperedSetting::DaysPerWeek => (&mut days_per_week, day_start),
            };
            *setting += (taper.to - *setting) * way_along(taper, share(now));
        }

        let weekday = (step / day.steps() % 7) as f64;
        let hours = if weekday < days_per_week.round() { hours_per_day } else { 0.0 };
        let worn_until = day_start + Seconds(hours * HOUR * (day.0 / DAY)).steps();
        if step < worn_until {
            return Self { viewing, scheduled: true, switch: worn_until };
        }
        let viewing = Viewing { jitter: viewing.jitter, ..Viewing::default() };
        Self { viewing, scheduled: false, switch: day_start + day.steps() }
    }
}

/// How far a taper has moved, from 0 to 1, when `share` of the phase has passed.
fn way_along(taper: &Taper, share: f64) -> f64 {
    let is_blur = matches!(taper.setting, TaperedSetting::LeftBlur | TaperedSetting::RightBlur);
    match taper.steps.or(is_blur.then_some(BLUR_RAMP_STAGES)).map(f64::from) {
        // The nudge keeps a stage that begins exactly now from being lost to rounding.
        Some(stages) => ((share * stages + 1e-9).floor() / (stages - 1.0)).min(1.0),
        None => share,
    }
}
