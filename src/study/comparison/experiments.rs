//! A comparison as ordinary experiments, written as a person would write them.

use super::Calendar;
use crate::experiment::{
    Afterwards, Child, Comparison, Eye, FORMAT, HOUR, Regimen, SquintTiming, TaperedSetting,
    Treatment, Weaning,
};
use crate::measure::course::{BALANCED_WITHIN, BINOCULAR_ENOUGH};
use serde_json::{Value, json};

pub const DEFICIT_DAYS: u32 = 8;
/// A squint favours neither eye, and with it blur can even help one. A fainter signal decides.
const TURNED_EYE_CONTRAST: f64 = 0.8;
/// A child who still has a gap is one whom glasses have not cured, so they stop helping here.
const LEAST_ODI_AFTER_GLASSES: f64 = 0.25;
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
        let mut phase = json!({
            "name": "deficit",
            "duration": format!("{DEFICIT_DAYS} d"),
            "samples": DEFICIT_DAYS,
            "left": { "blur": self.blur },
        });
        if self.child.is_some() && self.cause.has_squint() {
            phase["left"]["contrast"] = TURNED_EYE_CONTRAST.into();
        }
        self.squinting(phase, true)
    }

    /// The weeks of glasses that a child has already had. They leave a squint as it was.
    fn earlier_glasses(&self, child: &Child) -> Value {
        let seconds = (child.glasses_weeks * child.pace() * HOUR).round().max(1.0);
        let phase = json!({
            "name": "earlier glasses",
            "duration": seconds,
            "samples": child.glasses_weeks.ceil() as u32,
            "model": self.treatment_model(),
            "until": { "odi_below": LEAST_ODI_AFTER_GLASSES },
        });
        self.squinting(phase, true)
    }

    /// Glasses are worn throughout, so the amblyopic eye is left as normal.
    pub fn treatment_phase(&self, regimen: &Regimen) -> Value {
        let mut phase = self.lasting("treatment", self.treatment_days());
        if let Some(schedule) = self.schedule(regimen) {
            phase["right"] = json!(regimen.fellow_eye());
            phase["schedule"] = schedule;
            if let Some(mask) = regimen.mask() {
                phase["mask"] = json!(mask);
            }
            if regimen.taper != Weaning::None {
                phase["taper"] = tapers(regimen, self.child.is_some()).into();
            }
        }
        if regimen.stop_at_balance && self.child.is_some() {
            phase["samples"] =
                Calendar::of(self).samples_to_stop_within(self.treatment_days()).into();
        }
        if regimen.stop_at_balance {
            phase["until"] = match self.cause.has_blur() || self.child.is_some() {
                true => json!({ "odi_below": BALANCED_WITHIN }),
                false => json!({ "binocular_above": BINOCULAR_ENOUGH }),
            };
        }
        self.squinting(phase, regimen.squint != SquintTiming::Before)
    }

    /// One repeat of a regimen. The follow-up fills the time after `treated_days`, so that regimens
    /// which stop on different days are still judged on the same day.
    pub fn experiment(&self, regimen: &Regimen, seed: u64, treated_days: f64) -> Value {
        let glasses = self
            .child
            .filter(|_| Calendar::of(self).treatment > 1)
            .map(|child| self.earlier_glasses(&child));
        let mut phases: Vec<Value> =
            [Some(self.deficit_phase()), glasses, Some(self.treatment_phase(regimen))]
                .into_iter()
                .flatten()
                .collect();
        if treated_days < self.total_days() {
            let mut follow_up = self.lasting("follow-up", self.total_days() - treated_days);
            if regimen.afterwards == Afterwards::NoGlasses {
                follow_up["left"] = json!({ "blur": self.blur });
            }
            phases.push(self.squinting(follow_up, regimen.squint == SquintTiming::Never));
        }
        let mut experiment = json!({ "format": FORMAT, "seed": seed, "phases": phases });
        if let Some(Child { model, .. }) = self.child {
            experiment["neurons"] = model.neurons.into();
            experiment["model"] = json!({ "hold": model.hold, "suppression": model.suppression });
        }
        experiment
    }

    /// A treatment as the manuscript gives it: for [`BRIEF_HOURS`], without a break.
    pub fn brief_experiment(&self, regimen: Regimen, seed: u64) -> Value {
        let mut treatment =
            self.treatment_phase(&Regimen { hours_per_day: 24.0, squint: self.squint, ..regimen });
        treatment["duration"] = format!("{BRIEF_HOURS} h").into();
        json!({ "format": FORMAT, "seed": seed, "phases": [self.deficit_phase(), treatment] })
    }

    /// None if nothing is worn but glasses.
    fn schedule(&self, regimen: &Regimen) -> Option<Value> {
        if self.child.is_some() {
            let (share, period) = (regimen.share_of_waking_time(), Calendar::of(self).period);
            return (share > 0.0)
                .then(|| json!({ "hours_per_day": 24.0 * share, "day_length": period }));
        }
        let Regimen { treatment, hours_per_day, days_per_week, adherence, .. } = regimen;
        (*treatment != Treatment::Glasses)
            .then(|| json!({ "hours_per_day": hours_per_day * adherence, "days_per_week": days_per_week }))
    }

    fn treatment_model(&self) -> Value {
        match self.child {
            Some(Child { model, .. }) => {
                json!({ "rule": model.rule, "eta": model.eta * self.learning_speed })
            }
            None => json!({ "eta": TREATMENT_ETA * self.learning_speed }),
        }
    }

    fn lasting(&self, name: &str, days: f64) -> Value {
        let calendar = Calendar::of(self);
        let duration = match self.child {
            Some(_) => json!((days * calendar.day).round().max(1.0)),
            None => json!(format!("{days} d")),
        };
        json!({ "name": name, "duration": duration, "samples": calendar.samples_in(days), "model": self.treatment_model() })
    }

    fn squinting(&self, mut phase: Value, squint_remains: bool) -> Value {
        if squint_remains && self.cause.has_squint() {
            phase["jitter"] =
                json!({ "mean_columns": self.squint_size, "sd_columns": self.squint_variation });
        }
        phase
    }
}

/// Pooled wear has no days of the week, so fewer days are less of it.
fn tapers(regimen: &Regimen, is_pooled: bool) -> Vec<Value> {
    let taper = |setting: TaperedSetting, to: f64| json!({ "setting": setting, "to": to });
    let open = Eye::default();
    match regimen.taper {
        Weaning::None => Vec::new(),
        Weaning::Hours => vec![taper(TaperedSetting::HoursPerDay, 0.0)],
        Weaning::Days if is_pooled => vec![taper(TaperedSetting::HoursPerDay, 0.0)],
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
