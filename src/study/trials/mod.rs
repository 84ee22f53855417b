//! Published trials: fitting a child's model to some, and scoring it on all.

mod fit;
mod scorecard;
mod simple_curve;

pub use fit::Fit;
pub(super) use fit::FitStudy;
pub use scorecard::Scorecard;
pub(super) use scorecard::ScorecardStudy;
pub use simple_curve::SimpleCurve;

use super::Evidence;
use super::comparison::{Course, CoursePlan};
use crate::experiment::{Child, ChildModel, Comparison, Refusal, Regimen, Treatment};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// One arm of a trial at one visit: a row of `data/trials.csv`. The weeks, the prescription and the
/// gain are published. The group's age, gap, earlier glasses and adherence are assumed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Trial {
    pub name: String,
    /// A DOI, or a number at PubMed, PubMed Central or ClinicalTrials.gov.
    pub source: String,
    /// Whether the model is fitted to it. If not, it is only for testing.
    pub is_fitted: bool,
    pub age: f64,
    pub gap: f64,
    pub glasses_weeks: f64,
    pub treatment: String,
    pub hours_per_day: Option<f64>,
    pub days_per_week: Option<f64>,
    pub adherence: Option<f64>,
    pub weeks: u32,
    pub lines_gained: f64,
}

pub fn trials() -> Vec<Trial> {
    let read = |line: &str| {
        let cells: Vec<&str> = line.split(',').collect();
        let optional = |column: usize| cells[column].parse::<f64>().ok();
        let number = |column| optional(column).expect("a trial has this number");
        Trial {
            name: cells[0].into(),
            source: cells[1].into(),
            is_fitted: cells[2] == "fit",
            age: number(3),
            gap: number(4),
            glasses_weeks: number(5),
            treatment: cells[6].into(),
            hours_per_day: optional(7),
            days_per_week: optional(8),
            adherence: optional(9),
            weeks: number(10) as u32,
            lines_gained: number(11),
        }
    };
    include_str!("../../../data/trials.csv").lines().skip(1).map(read).collect()
}

impl Trial {
    fn written_regimen(&self) -> Value {
        let mut regimen = match self.treatment.as_str() {
            "dichoptic game (fellow contrast 0.2)" => {
                json!({ "type": "own", "contrast": 0.2, "blur": 0 })
            }
            "dichoptic films (fellow contrast 0.15 and masks)" => {
                json!({ "type": "dichoptic", "contrast": 0.15 })
            }
            // Nothing ties the screen's blur to pixels, so it is that of the manuscript's atropine.
            "fellow eye blurred on a screen" => {
                json!({ "type": "own", "contrast": 1, "blur": Treatment::Atropine.usual().blur })
            }
            plain => json!({ "type": plain }),
        };
        let dose = [
            ("hours_per_day", self.hours_per_day),
            ("days_per_week", self.days_per_week),
            ("adherence", self.adherence),
        ];
        for (key, value) in dose {
            if let Some(value) = value {
                regimen[key] = value.into();
            }
        }
        regimen
    }

    /// Its group, treated for `weeks`, with the seed and the child's model of `like`.
    fn comparison(&self, like: &Comparison, weeks: u32) -> Result<Comparison, Refusal> {
        let Self { age, gap, glasses_weeks, .. } = self;
        let model = like.child.map_or(json!({}), |child| json!(child.model));
        let child =
            json!({ "age": age, "gap": gap, "glasses_weeks": glasses_weeks, "model": model });
        let regimens = [self.written_regimen()];
        Comparison::read(
            &json!({ "kind": like.kind, "seed": like.seed, "child": child, "weeks": weeks, "regimens": regimens }),
        )
    }

    /// Whether its result belongs on the curve of a regimen.
    pub(super) fn resembles(&self, comparison: &Comparison, regimen: &Regimen) -> bool {
        let Some(Child { age, gap, glasses_weeks, .. }) = comparison.child else { return false };
        let is_like_group = (self.age - age).abs() <= 2.0
            && (self.gap - gap).abs() <= 1.5
            && (self.glasses_weeks.min(16.0) - glasses_weeks.min(16.0)).abs() <= 6.0;
        let is_like_regimen = |theirs: &Regimen| {
            let ratio = theirs.share_of_waking_time() / regimen.share_of_waking_time();
            let is_like_dose =
                regimen.treatment == Treatment::Glasses || (0.7..1.4).contains(&ratio);
            let is_like_view =
                regimen.treatment != Treatment::Own || (theirs.blur > 0.0) == (regimen.blur > 0.0);
            theirs.treatment == regimen.treatment && is_like_dose && is_like_view
        };
        is_like_group
            && self.weeks <= comparison.weeks
            && self
                .comparison(comparison, 1)
                .is_ok_and(|theirs| is_like_regimen(&theirs.regimens[0]))
    }
}

/// Trials, each with the runs of its own comparison.
struct TrialPlans(Vec<(Trial, CoursePlan)>);

impl TrialPlans {
    fn new(
        trials: &[Trial],
        like: &Comparison,
        weeks: impl Fn(&Trial) -> u32,
    ) -> Result<Self, Refusal> {
        let mut plans = Self(Vec::new());
        for trial in trials {
            let plan = CoursePlan::new(trial.comparison(like, weeks(trial))?, plans.runs());
            plans.0.push((trial.clone(), plan));
        }
        Ok(plans)
    }

    fn child_model(&self) -> Option<ChildModel> {
        Some(self.0.first()?.1.comparison.child?.model)
    }

    fn runs(&self) -> usize {
        self.0.last().map_or(0, |(_, plan)| plan.end())
    }

    fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        self.0.iter().find(|(_, plan)| run < plan.end())?.1.plan(run, evidence)
    }

    /// Each trial's repeats, once they are all complete.
    fn courses(&self, evidence: &Evidence) -> Vec<Option<Vec<Course>>> {
        let complete =
            |repeats: &Vec<Course>| repeats.iter().all(|course| course.experiment.is_some());
        self.0.iter().map(|(_, plan)| plan.courses(evidence).pop().filter(complete)).collect()
    }
}

fn root_mean_square(errors: impl IntoIterator<Item = f64>) -> f64 {
    let squares: Vec<f64> = errors.into_iter().map(|error| error * error).collect();
    (squares.iter().sum::<f64>() / squares.len() as f64).sqrt()
}
