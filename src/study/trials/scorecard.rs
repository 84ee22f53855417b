//! Every trial beside the model, and beside the simple curve.

use super::{SimpleCurve, Trial, TrialPlans, root_mean_square, trials};
use crate::experiment::{ChildModel, Comparison, Refusal};
use crate::measure::Interval;
use crate::run::Runaway;
use crate::study::comparison::Course;
use crate::study::{Evidence, Facts, Study};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The trials whose arms differed: the name, the visit, and the start of each arm's treatment.
const CONTRASTS: [(&str, u32, [&str; 2]); 3] = [
    ("PEDIG 2002", 5, ["patch", "atropine"]),
    ("PEDIG patch or glasses", 5, ["patch", "glasses"]),
    ("Xiao 2022", 12, ["dichoptic", "glasses"]),
];

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Scorecard {
    /// The model that is scored.
    pub model: Option<ChildModel>,
    pub rows: Vec<ScoredTrial>,
    pub simple_curve: SimpleCurve,
    /// Missing until every row has been run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score: Option<Score>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ScoredTrial {
    pub trial: Trial,
    /// The lines that the model gains; null until they have been run.
    pub model: Option<f64>,
    /// The lines that the simple curve gains.
    pub simple: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Score {
    pub fit: Errors,
    pub test: Errors,
    /// Whether the model's lead on the test rows is beyond chance, by a paired test of their
    /// squared errors.
    pub is_surely_better: bool,
    pub differences: Vec<ArmDifference>,
}

/// Root mean squares, in lines.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Errors {
    pub model: f64,
    pub simple: f64,
}

/// One arm's gain less another's. The simple curve's is always 0.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ArmDifference {
    /// The positions of the two rows.
    pub rows: [usize; 2],
    pub trial: f64,
    pub model: f64,
}

impl Score {
    fn of(rows: &[ScoredTrial]) -> Option<Self> {
        let model: Vec<f64> = rows.iter().map(|row| row.model).collect::<Option<_>>()?;
        let misses = |is_fitted: bool| {
            let chosen =
                rows.iter().zip(&model).filter(move |(row, _)| row.trial.is_fitted == is_fitted);
            chosen.map(|(row, model)| {
                (model - row.trial.lines_gained, row.simple - row.trial.lines_gained)
            })
        };
        let errors = |is_fitted| Errors {
            model: root_mean_square(misses(is_fitted).map(|(model, _)| model)),
            simple: root_mean_square(misses(is_fitted).map(|(_, simple)| simple)),
        };
        let difference = |(name, weeks, arms): (&str, u32, [&str; 2])| {
            let [a, b] = arms.map(|arm| {
                let is_arm = |trial: &Trial| {
                    trial.name == name && trial.weeks == weeks && trial.treatment.starts_with(arm)
                };
                rows.iter().position(|row| is_arm(&row.trial))
            });
            let (a, b) = a.zip(b)?;
            let trial = rows[a].trial.lines_gained - rows[b].trial.lines_gained;
            Some(ArmDifference { rows: [a, b], trial, model: model[a] - model[b] })
        };
        let leads: Vec<f64> =
            misses(false).map(|(model, simple)| simple * simple - model * model).collect();
        Some(Self {
            fit: errors(true),
            test: errors(false),
            is_surely_better: Interval::of(&leads).low > 0.0,
            differences: CONTRASTS.into_iter().filter_map(difference).collect(),
        })
    }
}

/// Each row is the comparison that anyone would get for its group, with nothing shared or scaled.
pub(in crate::study) struct ScorecardStudy {
    plans: TrialPlans,
    simple_curve: SimpleCurve,
}

impl ScorecardStudy {
    pub fn new(like: &Comparison) -> Result<Self, Refusal> {
        let trials = trials();
        let plans = TrialPlans::new(&trials, like, |trial| trial.weeks)?;
        Ok(Self { plans, simple_curve: SimpleCurve::fitted_to(&trials) })
    }
}

impl Study for ScorecardStudy {
    fn runs(&self) -> usize {
        self.plans.runs()
    }

    fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        self.plans.plan(run, evidence)
    }

    fn reduce(&self, evidence: &Evidence) -> Facts {
        let gain = |repeats: Vec<Course>| {
            let lines =
                repeats.iter().filter_map(|course| course.child.as_ref()?.lines.last().copied());
            Interval::of(&lines.collect::<Vec<_>>()).mean
        };
        let scored = |((trial, _), repeats): (&(Trial, _), Option<Vec<Course>>)| ScoredTrial {
            trial: trial.clone(),
            model: repeats.map(gain),
            simple: self.simple_curve.lines(trial),
        };
        let rows: Vec<_> =
            self.plans.0.iter().zip(self.plans.courses(evidence)).map(scored).collect();
        Facts::Trials(Scorecard {
            model: self.plans.child_model(),
            score: Score::of(&rows),
            rows,
            simple_curve: self.simple_curve,
            runaway: evidence.runaway(),
        })
    }

    fn needs_series(&self) -> bool {
        true
    }
}
