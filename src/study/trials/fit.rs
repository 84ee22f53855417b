//! One step of fitting `pace`, `halving` and `closable`. It never sees the rows kept for testing.
//!
//! Pace and age only stretch time, so the courses are run once, for longer than the trials, and
//! other values are tried by reading them sooner or later. That leaves the earlier weeks of glasses
//! as they were run, so the step is repeated from its own answer until that stands still.

use super::{Trial, TrialPlans, root_mean_square, trials};
use crate::experiment::{Child, ChildModel, Comparison, Refusal};
use crate::run::Runaway;
use crate::study::comparison::Course;
use crate::study::{Evidence, Facts, Study};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

/// How much longer than its last visit a group is run for.
const STRETCH: f64 = 1.5;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Fit {
    /// Missing until every run has ended.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best: Option<FittedModel>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct FittedModel {
    pub model: ChildModel,
    /// The root mean square on the rows for fitting, in lines.
    pub fit_error: f64,
}

pub(in crate::study) struct FitStudy(TrialPlans);

impl FitStudy {
    pub fn new(like: &Comparison) -> Result<Self, Refusal> {
        let mut rows = trials();
        rows.retain(|trial| trial.is_fitted);
        // The visits of one arm get the same runs, which are then computed once.
        let weeks = |trial: &Trial| {
            let visits = rows
                .iter()
                .filter(|other| (&other.name, &other.treatment) == (&trial.name, &trial.treatment));
            (STRETCH * f64::from(visits.map(|visit| visit.weeks).max().unwrap_or(1))).ceil() as u32
        };
        Ok(Self(TrialPlans::new(&rows, like, weeks)?))
    }

    /// None if some trial would have to be read past the end of its runs.
    fn error_of(&self, model: ChildModel, courses: &[Vec<Course>]) -> Option<f64> {
        let mut misses = Vec::new();
        for ((trial, plan), repeats) in self.0.0.iter().zip(courses) {
            let as_run = plan.comparison.child?;
            let tried = Child { model, ..as_run };
            let day = f64::from(7 * trial.weeks) * tried.pace() / as_run.pace();
            if day > plan.comparison.treatment_days() {
                return None;
            }
            let lines = repeats.iter().filter_map(|course| {
                let own = course.child.as_ref()?;
                Some(tried.lines_gained(course.on(day, &own.imbalance), own.after_glasses))
            });
            misses.push(lines.sum::<f64>() / repeats.len() as f64 - trial.lines_gained);
        }
        Some(root_mean_square(misses))
    }

    fn best(&self, evidence: &Evidence) -> Option<FittedModel> {
        let courses: Vec<_> = self.0.courses(evidence).into_iter().collect::<Option<_>>()?;
        let start = self.0.child_model()?;
        let tenths = |value: f64| (10.0 * value).round().max(10.0) / 10.0;
        let paces = (-30..=12).map(|step| tenths(start.pace * 1.035_f64.powi(step)).min(168.0));
        let models = paces.flat_map(|pace| {
            (0..=36).map(|step| tenths(1.5 * 1.08_f64.powi(step))).flat_map(move |halving| {
                (50..=100).map(move |percent| ChildModel {
                    pace,
                    halving,
                    closable: f64::from(percent) / 100.0,
                    ..start
                })
            })
        });
        let scored = models.filter_map(|model| {
            Some(FittedModel { model, fit_error: self.error_of(model, &courses)? })
        });
        scored.min_by(|a, b| a.fit_error.total_cmp(&b.fit_error))
    }
}

impl Study for FitStudy {
    fn runs(&self) -> usize {
        self.0.runs()
    }

    fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        self.0.plan(run, evidence)
    }

    fn reduce(&self, evidence: &Evidence) -> Facts {
        Facts::Fit(Fit { best: self.best(evidence), runaway: evidence.runaway() })
    }

    fn needs_series(&self) -> bool {
        true
    }
}
