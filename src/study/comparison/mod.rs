//! Regimens side by side on one amblyopia.

mod calendar;
mod course;
mod experiments;
mod findings;
mod names;
mod outcomes;
mod outline;
mod plan;
mod ranking;

use calendar::Calendar;
pub use course::{ChildCourse, Course};
pub use experiments::{BRIEF_HOURS, DEFICIT_DAYS, TREATMENT_ETA};
pub use findings::{Balance, Findings, FollowUp};
pub use outcomes::{RegimenResult, RepeatOutcomes};
pub use outline::Outline;
pub(super) use plan::CoursePlan;
pub use ranking::{Lead, Ranking};

use super::{Evidence, Facts, Study};
use crate::experiment::{Comparison, FORMAT, Refusal};
use crate::run::{PhotographId, Runaway};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct ComparisonResult {
    pub format: u32,
    pub version: String,
    /// The comparison as written.
    #[schemars(extend("tsType" = "Written.Comparison"))]
    pub document: Value,
    /// The same, with its defaults filled in.
    pub comparison: Comparison,
    pub images: Vec<PhotographId>,
    /// In the document's order; none until every course is complete.
    pub regimens: Vec<RegimenResult>,
    /// The same, repeat by repeat.
    pub outcomes: Vec<RepeatOutcomes>,
    /// Missing until every course is complete.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub findings: Option<Findings>,
    /// By regimen, then by repeat.
    pub courses: Vec<Vec<Course>>,
    /// Present if the weights ran away in some course, which leaves the comparison unfinished.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

impl ComparisonResult {
    /// Everything follows from the courses, whether they have just been run or were saved.
    pub fn of(
        document: Value,
        comparison: Comparison,
        courses: Vec<Vec<Course>>,
        evidence: &Evidence,
    ) -> Self {
        let is_complete = courses.iter().flatten().all(|course| course.experiment.is_some());
        let rows = comparison.regimen_names().into_iter().zip(&comparison.regimens).zip(&courses);
        let outcomes: Vec<_> = rows
            .filter(|_| is_complete)
            .map(|((name, regimen), repeats)| {
                RepeatOutcomes::of(&comparison, name, regimen, repeats)
            })
            .collect();
        let regimens: Vec<_> = outcomes
            .iter()
            .zip(&courses)
            .map(|(row, repeats)| RegimenResult::of(&comparison, row, repeats))
            .collect();
        Self {
            format: FORMAT,
            version: evidence.version.clone(),
            images: evidence.images.clone(),
            findings: is_complete.then(|| Findings::of(&comparison, &outcomes, &regimens)),
            runaway: evidence.runaway(),
            document,
            comparison,
            regimens,
            outcomes,
            courses,
        }
    }
}

pub(super) struct ComparisonStudy {
    written: Value,
    plan: CoursePlan,
}

impl ComparisonStudy {
    pub fn new(written: &Value) -> Result<Self, Refusal> {
        Ok(Self { written: written.clone(), plan: CoursePlan::new(Comparison::read(written)?, 0) })
    }
}

impl Study for ComparisonStudy {
    fn runs(&self) -> usize {
        self.plan.end()
    }

    fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        self.plan.plan(run, evidence)
    }

    fn reduce(&self, evidence: &Evidence) -> Facts {
        let (comparison, courses) = (self.plan.comparison.clone(), self.plan.courses(evidence));
        Facts::Comparison(
            ComparisonResult::of(self.written.clone(), comparison, courses, evidence).into(),
        )
    }

    fn needs_series(&self) -> bool {
        true
    }
}
