//! A saved comparison, opened with its own numbers.
//!
//! Only what was measured is read. What follows from it is worked out again, so a file of any
//! release gives the facts that this one shows.

use super::best_setting::FreshGains;
use super::calibration::CalibrationCurve;
use super::comparison::{ComparisonResult, Course};
use super::{BestSetting, Calibration, Evidence, Scorecard};
use crate::experiment::{Comparison, Problem, Refusal};
use crate::measure::Interval;
use crate::run::{PhotographId, Runaway};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The studies that a file holds, by their questions.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Reopened {
    pub version: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub courses: Option<ComparisonResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best_setting: Option<BestSetting>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trials: Option<Scorecard>,
    /// What the first release saved as `trials`, before there were lines to score.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trial_ratios: Option<TrialRatios>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calibration: Option<Calibration>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TrialRatios {
    /// For each of four trials, at each model week that was read, the ratio of two arms' gains.
    pub ratios: Vec<Vec<Interval>>,
    /// In each repeat, the model day on which glasses alone reached balance.
    pub glasses: Vec<Option<f64>>,
}

#[derive(Deserialize)]
struct Saved {
    version: String,
    document: Value,
    courses: Option<Vec<Vec<Course>>>,
    runaway: Option<Runaway>,
    best_setting: Option<SavedSearch>,
    calibration: Option<Vec<CalibrationCurve>>,
}

#[derive(Deserialize)]
struct SavedSearch {
    cells: Vec<SavedCell>,
    fresh: FreshGains,
}

#[derive(Deserialize)]
struct SavedCell {
    gains: Vec<f64>,
}

pub fn reopen(result: &Value) -> Result<Reopened, Refusal> {
    let Saved { version, document, courses, runaway, best_setting, calibration } =
        Saved::deserialize(result).map_err(|_| Problem::DamagedResult)?;
    // A child's model may have been fitted again since, so the one that was used is read.
    let has_child = result["comparison"]["child"].is_object();
    let comparison = Comparison::read(if has_child { &result["comparison"] } else { &document })?;
    if courses.as_ref().is_some_and(|courses| !fit(courses, &comparison)) {
        return Err(Problem::DamagedResult.into());
    }
    // The first release's page kept only the photographs' names.
    let images = Vec::<PhotographId>::deserialize(&result["images"]).unwrap_or_default();
    let evidence = Evidence { version: version.clone(), images, ..Evidence::none(0) };
    let search = |SavedSearch { cells, fresh }| {
        BestSetting::of(cells.into_iter().map(|cell| cell.gains).collect(), Some(fresh))
    };
    Ok(Reopened {
        version,
        courses: courses.map(|courses| ComparisonResult {
            runaway,
            ..ComparisonResult::of(document, comparison, courses, &evidence)
        }),
        best_setting: best_setting.map(search),
        trials: Scorecard::deserialize(&result["trials"]).ok(),
        trial_ratios: TrialRatios::deserialize(&result["trials"]).ok(),
        calibration: calibration.map(Calibration::of),
    })
}

/// Whether there is a course for each regimen and repeat, with all the samples of the others.
fn fit(courses: &[Vec<Course>], comparison: &Comparison) -> bool {
    let complete = || courses.iter().flatten().filter(|course| course.experiment.is_some());
    let is_even = |Course { day, odi, binocular, hours, child, .. }: &Course| {
        let own =
            child.iter().flat_map(|own| [&own.lines, &own.imbalance, &own.r#match, &own.time]);
        [odi, binocular, hours].into_iter().chain(own).all(|column| column.len() == day.len())
    };
    courses.len() == comparison.regimens.len()
        && courses.iter().all(|repeats| repeats.len() == comparison.repeats as usize)
        && courses.iter().flatten().all(is_even)
        && complete().all(|course| course.day.last() == Some(&comparison.total_days()))
        && complete().all(|course| course.child.is_some() == comparison.child.is_some())
        && complete().zip(complete().skip(1)).all(|(a, b)| a.day == b.day)
}
