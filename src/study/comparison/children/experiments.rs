//! A child's course as an ordinary experiment.

use super::ChildProtocol;
use crate::experiment::{
    ChildModel, HOUR, Regimen, Schedule, Seconds, Taper, TaperedSetting, WAKING_HOURS, Weaning,
};
use crate::study::comparison::phases::{BLUR_STAGES, Duration, Learning, SharedModel, strengths};
use crate::study::comparison::{WrittenExperiment, WrittenPhase};

/// A squint favours neither eye, so the turned one is made fainter. At this contrast it loses
/// about as much as a blurred eye does, so that one fit serves every cause.
const TURNED_EYE_CONTRAST: f64 = 0.4;

impl Regimen {
    /// The share of a child's waking time that it is worn, or acts for.
    pub fn share_of_waking_time(&self) -> f64 {
        let Some(wear) = self.treatment.declaration().wear else { return 0.0 };
        let days_kept = f64::from(self.days_per_week) * self.adherence;
        (self.hours_per_day / WAKING_HOURS).min(1.0)
            * (days_kept / wear.days_to_fill_a_week).min(1.0)
    }
}

impl ChildProtocol {
    pub(super) fn deficit_phase(&self) -> WrittenPhase {
        let has_squint = self.comparison.cause.has_squint();
        WrittenPhase::deficit(&self.comparison, has_squint.then_some(TURNED_EYE_CONTRAST))
    }

    /// The follow-up fills the comparison's weeks after `treated_weeks`.
    pub(super) fn experiment_of(
        &self,
        regimen: &Regimen,
        seed: u64,
        treated_weeks: u32,
    ) -> WrittenExperiment {
        let (comparison, earlier_weeks) = (&self.comparison, self.child.glasses_weeks);
        let earlier = (earlier_weeks > 0.0).then(|| {
            let phase = WrittenPhase { name: "earlier glasses", ..self.lasting(earlier_weeks) };
            self.wearing(phase.with_squint_of(comparison, true), &self.earlier)
        });
        let treatment = self.treatment(regimen, treated_weeks.min(comparison.weeks));
        let weeks_left = comparison.weeks + comparison.follow_up_weeks - treated_weeks;
        let follow_up = (weeks_left > 0)
            .then(|| self.lasting(weeks_left.into()).for_follow_up(comparison, regimen));

        let phases = [Some(self.deficit_phase()), earlier, Some(treatment), follow_up];
        let ChildModel { neurons, hold, suppression, .. } = self.child.model;
        let mut experiment = WrittenExperiment::new(seed, phases);
        experiment.neurons = Some(neurons);
        experiment.model = Some(SharedModel { hold, suppression });
        experiment
    }

    fn treatment(&self, regimen: &Regimen, weeks: u32) -> WrittenPhase {
        let phase = self.lasting(weeks.into()).for_treatment(&self.comparison, regimen);
        let mut phase = self.wearing(phase, regimen);
        let Some(schedule) = &mut phase.schedule else { return phase };
        let changes: Vec<_> = match regimen.taper {
            Weaning::None => return phase,
            // One week has no room for stages, so it gets their average.
            Weaning::Hours | Weaning::Days if self.comparison.weeks == 1 => {
                schedule.hours_per_day /= 2.0;
                return phase;
            }
            Weaning::Hours | Weaning::Days => {
                vec![(TaperedSetting::HoursPerDay, schedule.hours_per_day, 0.0)]
            }
            Weaning::Strength => strengths(regimen).collect(),
        };
        // The first week has the whole dose and the last none, unless treatment stops before it.
        let planned = self.comparison.weeks;
        let way = if weeks < planned { f64::from(weeks - 1) / f64::from(planned - 1) } else { 1.0 };
        let taper = |(setting, from, to): (TaperedSetting, f64, f64)| {
            let most = if setting == TaperedSetting::RightBlur { BLUR_STAGES } else { weeks };
            let steps = Some(weeks.min(most)).filter(|&steps| steps > 1);
            Taper { setting, to: from * (1.0 - way) + to * way, steps }
        };
        WrittenPhase { taper: changes.into_iter().map(taper).collect(), ..phase }
    }

    /// A week's wear is simulated as one block at the start of the week, so skipping days just
    /// shortens the block. Cut into days, it would last minutes: too short for θ to follow.
    fn wearing(&self, phase: WrittenPhase, regimen: &Regimen) -> WrittenPhase {
        let share = regimen.share_of_waking_time();
        let day_length = Some(Seconds(self.week()));
        let schedule = Schedule { hours_per_day: 24.0 * share, day_length, ..Schedule::default() };
        if share > 0.0 { phase.wearing(regimen, schedule) } else { phase }
    }

    fn lasting(&self, weeks: f64) -> WrittenPhase {
        let ChildModel { rule, eta, .. } = self.child.model;
        WrittenPhase {
            duration: Duration::Seconds((weeks * self.week()).round().max(1.0)),
            samples: weeks.ceil() as u32,
            model: Some(Learning { rule: Some(rule), eta: eta * self.comparison.learning_speed }),
            ..WrittenPhase::default()
        }
    }

    /// A child's week in seconds of the model's time.
    fn week(&self) -> f64 {
        (self.child.model.hours_a_week * HOUR).round()
    }
}
