//! A saved comparison, opened with its own numbers.
//!
//! Only what was measured is read. What follows from it is worked out again, so a file of any
//! release gives the facts that this one shows.

use super::best_setting::FreshGains;
use super::calibration::CalibrationCurve;
use super::comparison::{ComparisonResult, Course};
use super::trials::TrialReadings;
use super::{BestSetting, Calibration, Evidence, Trials};
use crate::experiment::{Comparison, Problem, Refusal};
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
    pub trials: Option<Trials>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calibration: Option<Calibration>,
}

#[derive(Deserialize)]
struct Saved {
    version: String,
    document: Value,
    courses: Option<Vec<Vec<Course>>>,
    runaway: Option<Runaway>,
    best_setting: Option<SavedSearch>,
    trials: Option<TrialReadings>,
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
    let Saved { version, document, courses, runaway, best_setting, trials, calibration } =
        Saved::deserialize(result).map_err(|_| Problem::DamagedResult)?;
    let comparison = Comparison::read(&document)?;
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
        trials: trials.map(Trials::of),
        calibration: calibration.map(Calibration::of),
    })
}

/// Whether there is a course for each regimen and repeat, with all the samples of the others.
fn fit(courses: &[Vec<Course>], comparison: &Comparison) -> bool {
    let complete = || courses.iter().flatten().filter(|course| course.experiment.is_some());
    let is_even = |Course { day, odi, binocular, hours, .. }: &Course| {
        [odi, binocular, hours].iter().all(|column| column.len() == day.len())
    };
    courses.len() == comparison.regimens.len()
        && courses.iter().all(|repeats| repeats.len() == comparison.repeats as usize)
        && courses.iter().flatten().all(is_even)
        && complete().all(|course| course.day.last() == Some(&comparison.total_days()))
        && complete().zip(complete().skip(1)).all(|(a, b)| a.day == b.day)
}
