//! A comparison with the manuscript's neuron, in model days.

use super::phases::{BLUR_STAGES, Duration, Learning, strengths};
use super::{Course, Protocol, WrittenExperiment, WrittenPhase};
use crate::experiment::{
    Comparison, DAY, HOUR, Regimen, Schedule, Taper, TaperedSetting, Treatment, Until, Weaning,
};
use crate::measure::course::{BALANCED_WITHIN, BINOCULAR_ENOUGH};
use crate::study::RunSummary;

/// Half the rate at which the amblyopia arose, as in the manuscript.
pub const TREATMENT_ETA: f64 = 1e-6;
/// How long the manuscript treats for, without a break.
pub const BRIEF_HOURS: u32 = 100;
const SAMPLES_A_DAY: f64 = 2.0;
/// The position of the treatment among a run's phases.
const TREATMENT: usize = 1;

/// It reads no `child`, even if the comparison has one.
pub struct ManuscriptProtocol(pub Comparison);

impl ManuscriptProtocol {
    /// A treatment as the manuscript gives it: for [`BRIEF_HOURS`], without a break.
    pub fn brief_experiment(&self, regimen: Regimen, seed: u64) -> WrittenExperiment {
        let regimen = Regimen { hours_per_day: 24.0, squint: self.0.squint, ..regimen };
        let treatment =
            WrittenPhase { duration: Duration::Hours(BRIEF_HOURS), ..self.treatment(&regimen) };
        WrittenExperiment::new(seed, [Some(self.deficit()), Some(treatment)])
    }

    fn treatment(&self, regimen: &Regimen) -> WrittenPhase {
        let balance = match self.0.cause.has_blur() {
            true => Until { odi_below: Some(BALANCED_WITHIN), ..Until::default() },
            false => Until { binocular_above: Some(BINOCULAR_ENOUGH), ..Until::default() },
        };
        let phase = WrittenPhase {
            until: regimen.stop_at_balance.then_some(balance),
            taper: tapers(regimen),
            ..self.lasting(self.0.treatment_days()).for_treatment(&self.0, regimen)
        };
        let schedule = Schedule {
            hours_per_day: regimen.hours_per_day * regimen.adherence,
            days_per_week: regimen.days_per_week,
            day_length: None,
        };
        if regimen.treatment == Treatment::Glasses {
            phase
        } else {
            phase.wearing(regimen, schedule)
        }
    }

    fn lasting(&self, days: f64) -> WrittenPhase {
        WrittenPhase {
            duration: Duration::Days(days),
            samples: (days * SAMPLES_A_DAY).round().max(1.0) as u32,
            model: Some(Learning { rule: None, eta: TREATMENT_ETA * self.0.learning_speed }),
            ..WrittenPhase::default()
        }
    }
}

fn tapers(regimen: &Regimen) -> Vec<Taper> {
    let to_none = |setting| vec![Taper { setting, to: 0.0, steps: None }];
    match regimen.taper {
        Weaning::None => Vec::new(),
        Weaning::Hours => to_none(TaperedSetting::HoursPerDay),
        Weaning::Days => to_none(TaperedSetting::DaysPerWeek),
        Weaning::Strength => strengths(regimen)
            .map(|(setting, _, to)| {
                let steps = (setting == TaperedSetting::RightBlur).then_some(BLUR_STAGES);
                Taper { setting, to, steps }
            })
            .collect(),
    }
}

/// A run's time as days since treatment began, if it has. A sample can come up to ten minutes late.
fn day_in(summary: &RunSummary, time: f64) -> Option<f64> {
    let days = (time - summary.at_end(TREATMENT - 1, "end")?) / DAY;
    // Adding 0 turns −0 into 0.
    Some((days * SAMPLES_A_DAY).round() / SAMPLES_A_DAY + 0.0)
}

impl Protocol for ManuscriptProtocol {
    fn comparison(&self) -> &Comparison {
        &self.0
    }

    fn deficit(&self) -> WrittenPhase {
        WrittenPhase::deficit(&self.0, None)
    }

    fn experiment(&self, regimen: &Regimen, seed: u64, treated_days: f64) -> WrittenExperiment {
        let days_left = self.0.total_days() - treated_days;
        let follow_up =
            (days_left > 0.0).then(|| self.lasting(days_left).for_follow_up(&self.0, regimen));
        WrittenExperiment::new(
            seed,
            [Some(self.deficit()), Some(self.treatment(regimen)), follow_up],
        )
    }

    fn stop_day(&self, summary: &RunSummary) -> Option<f64> {
        day_in(summary, summary.at_end(TREATMENT, "end")?)
    }

    fn course(&self, summary: &RunSummary, regimen: &Regimen) -> Course {
        let Some(series) = &summary.series else { return Course::default() };
        let days = series.time.iter().filter_map(|&time| day_in(summary, time));
        let day: Vec<f64> = days.filter(|&day| day >= 0.0).collect();
        let first = series.time.len() - day.len();
        let hours_a_second = if regimen.treatment == Treatment::Glasses { 0.0 } else { 1.0 / HOUR };
        Course {
            day,
            odi: series.means("odi", first),
            binocular: series.means("binocular", first),
            hours: Course::hours_treated(series, first, TREATMENT, hours_a_second),
            stopped: self.stop_day(summary),
            ..Course::default()
        }
    }

    /// The manuscript sweeps the blur and the masks, so they are always worth naming.
    fn unremarkable(&self, treatment: Treatment) -> Regimen {
        Regimen { blur: 0.0, masks: false, ..treatment.usual() }
    }
}
