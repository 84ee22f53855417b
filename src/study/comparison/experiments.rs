//! A comparison as ordinary experiments, written as a person would write them.

use crate::experiment::{
    Afterwards, Comparison, DAY, Eye, FORMAT, Regimen, SquintTiming, TaperedSetting, Treatment,
    Weaning,
};
use crate::measure::course::{BALANCED_WITHIN, BINOCULAR_ENOUGH};
use serde_json::{Value, json};

pub const DEFICIT_DAYS: u32 = 8;
const SAMPLES_A_DAY: f64 = 2.0;
/// Half the rate at which the amblyopia arose, as in the manuscript.
pub const TREATMENT_ETA: f64 = 1e-6;
/// Every new blur costs a filtering of all the photographs.
const BLUR_STAGES: u32 = 8;
/// How long the manuscript treats for, without a break.
pub const BRIEF_HOURS: u32 = 100;

impl Comparison {
    pub fn treatment_days(&self) -> f64 {
        f64::from(7 * self.weeks)
    }

    pub fn total_days(&self) -> f64 {
        f64::from(7 * (self.weeks + self.follow_up_weeks))
    }

    pub fn deficit_phase(&self) -> Value {
        let phase = json!({
            "name": "deficit",
            "duration": format!("{DEFICIT_DAYS} d"),
            "samples": DEFICIT_DAYS,
            "left": { "blur": self.blur },
        });
        self.squinting(phase, true)
    }

    /// Glasses are worn throughout, so the amblyopic eye is left as normal.
    pub fn treatment_phase(&self, regimen: &Regimen) -> Value {
        let mut phase = self.lasting("treatment", self.treatment_days());
        if regimen.treatment != Treatment::Glasses {
            let Regimen { hours_per_day, days_per_week, .. } = regimen;
            phase["right"] = json!(regimen.fellow_eye());
            phase["schedule"] =
                json!({ "hours_per_day": hours_per_day, "days_per_week": days_per_week });
        }
        if let Some(mask) = regimen.mask() {
            phase["mask"] = json!(mask);
        }
        if regimen.taper != Weaning::None {
            phase["taper"] = tapers(regimen).into();
        }
        if regimen.stop_at_balance {
            phase["until"] = match self.cause.has_blur() {
                true => json!({ "odi_below": BALANCED_WITHIN }),
                false => json!({ "binocular_above": BINOCULAR_ENOUGH }),
            };
        }
        self.squinting(phase, regimen.squint != SquintTiming::Before)
    }

    /// One repeat of a regimen. The follow-up fills the time after `treated_days`, so that regimens
    /// which stop on different days are still judged on the same day.
    pub fn experiment(&self, regimen: &Regimen, seed: u64, treated_days: f64) -> Value {
        let mut phases = vec![self.deficit_phase(), self.treatment_phase(regimen)];
        if treated_days < self.total_days() {
            let mut follow_up = self.lasting("follow-up", self.total_days() - treated_days);
            if regimen.afterwards == Afterwards::NoGlasses {
                follow_up["left"] = json!({ "blur": self.blur });
            }
            phases.push(self.squinting(follow_up, regimen.squint == SquintTiming::Never));
        }
        json!({ "format": FORMAT, "seed": seed, "phases": phases })
    }

    /// A treatment as the manuscript gives it: for [`BRIEF_HOURS`], without a break.
    pub fn brief_experiment(&self, regimen: Regimen, seed: u64) -> Value {
        let mut treatment =
            self.treatment_phase(&Regimen { hours_per_day: 24.0, squint: self.squint, ..regimen });
        treatment["duration"] = format!("{BRIEF_HOURS} h").into();
        json!({ "format": FORMAT, "seed": seed, "phases": [self.deficit_phase(), treatment] })
    }

    fn lasting(&self, name: &str, days: f64) -> Value {
        json!({
            "name": name,
            "duration": format!("{days} d"),
            "samples": (days * SAMPLES_A_DAY) as u32,
            "model": { "eta": TREATMENT_ETA * self.learning_speed },
        })
    }

    fn squinting(&self, mut phase: Value, squint_remains: bool) -> Value {
        if squint_remains && self.cause.has_squint() {
            phase["jitter"] =
                json!({ "mean_columns": self.squint_size, "sd_columns": self.squint_variation });
        }
        phase
    }
}

fn tapers(regimen: &Regimen) -> Vec<Value> {
    let taper = |setting: TaperedSetting, to: f64| json!({ "setting": setting, "to": to });
    let open = Eye::default();
    match regimen.taper {
        Weaning::None => Vec::new(),
        Weaning::Hours => vec![taper(TaperedSetting::HoursPerDay, 0.0)],
        Weaning::Days => vec![taper(TaperedSetting::DaysPerWeek, 0.0)],
        Weaning::Strength => {
            let mut blur = taper(TaperedSetting::RightBlur, open.blur);
            blur["steps"] = BLUR_STAGES.into();
            let changes = [
                (regimen.contrast != open.contrast)
                    .then(|| taper(TaperedSetting::RightContrast, open.contrast)),
                (regimen.blur != open.blur).then_some(blur),
                (regimen.noise != open.noise)
                    .then(|| taper(TaperedSetting::RightNoise, open.noise)),
            ];
            changes.into_iter().flatten().collect()
        }
    }
}

/// A run's time as days since treatment began. Samples fall on the half day, up to rounding.
pub(super) fn day_of(time: f64) -> f64 {
    ((time / DAY - f64::from(DEFICIT_DAYS)) * SAMPLES_A_DAY).round() / SAMPLES_A_DAY + 0.0
}
