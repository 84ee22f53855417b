//! One repeat of one regimen, read from its run.

use super::Calendar;
use crate::experiment::{Child, Comparison, HOUR, Regimen, Treatment, WAKING_HOURS};
use crate::measure::course::{Milestones, interpolate};
use crate::study::Digest;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// Keeps a ratio defined if some repeat has hardly any amblyopia to begin with.
const LEAST_IMBALANCE: f64 = 0.05;

/// One repeat of one regimen, sampled from the start of treatment.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Course {
    /// Model days, or with a child that child's.
    pub day: Vec<f64>,
    /// The mean over the neurons.
    pub odi: Vec<f64>,
    /// The share of the neurons that is binocular.
    pub binocular: Vec<f64>,
    /// Hours of treatment so far, not counting glasses.
    pub hours: Vec<f64>,
    /// The day on which treatment ended, once it has.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub child: Option<ChildCourse>,
    /// The experiment that gave it, once it is complete.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("tsType" = "Written.ExperimentDocument"))]
    pub experiment: Option<Value>,
}

/// What a child's course has besides, on the same days.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ChildCourse {
    /// The lines of acuity gained.
    pub lines: Vec<f64>,
    /// L = log10(right response / left response), as a share of L when treatment began.
    pub imbalance: Vec<f64>,
    /// That first L, as a share of L before any glasses.
    pub after_glasses: f64,
    /// The mean binocular match.
    pub r#match: Vec<f64>,
    /// The time in its experiment, in seconds.
    pub time: Vec<f64>,
}

impl Course {
    pub(super) fn of(digest: &Digest, comparison: &Comparison, regimen: &Regimen) -> Self {
        let calendar = Calendar::of(comparison);
        let Some(series) = &digest.series else { return Self::default() };
        let stopped = calendar.stop_day(digest);
        let dated = series.time.iter().map(|&time| calendar.day_in(digest, time)).enumerate();
        // Within a period the neurons swing with the wear, which is pooled and so is no child's.
        let is_read = |sample: usize, day: f64| {
            let is_treated = series.phase[sample] == calendar.treatment;
            day >= 0.0 && (!is_treated || calendar.ends_a_period(day) || stopped == Some(day))
        };
        let (samples, day): (Vec<usize>, Vec<f64>) = dated
            .filter_map(|(sample, day)| Some((sample, day.filter(|&day| is_read(sample, day))?)))
            .unzip();
        let means = |measure: &str| -> Vec<f64> {
            samples.iter().map(|&at| series.measures[measure][at].mean).collect()
        };
        let mut worn = 0.0;
        let hours = samples.iter().zip(means("scheduled_time")).map(|(&sample, seconds)| {
            if series.phase[sample] == calendar.treatment && regimen.treatment != Treatment::Glasses
            {
                worn = seconds / HOUR;
            }
            worn
        });
        let course = Self {
            hours: hours.collect(),
            odi: means("odi"),
            binocular: means("binocular"),
            stopped,
            day,
            ..Self::default()
        };
        let (Some(child), Some(&first)) = (comparison.child, samples.first()) else {
            return course;
        };

        let log_ratio = |at: usize| {
            (series.measures["response_right"][at].mean / series.measures["response_left"][at].mean)
                .log10()
        };
        let untreated = series.phase.iter().rposition(|&phase| phase == 0).unwrap_or(first);
        let scale = log_ratio(first).max(LEAST_IMBALANCE);
        let own = ChildCourse {
            lines: Vec::new(),
            imbalance: samples
                .iter()
                .map(|&at| 1.0 + (log_ratio(at) - log_ratio(first)) / scale)
                .collect(),
            after_glasses: scale / log_ratio(untreated).max(LEAST_IMBALANCE),
            r#match: means("match"),
            time: samples.iter().map(|&at| series.time[at]).collect(),
        };
        let is_over = digest.phases.len() > calendar.treatment + 1;
        let last_day =
            if is_over { comparison.total_days() } else { course.day[course.day.len() - 1] };
        let is_worn = regimen.share_of_waking_time() > 0.0;
        course.weekly(
            &child,
            &own,
            last_day,
            if is_worn { WAKING_HOURS * HOUR / calendar.day } else { 0.0 },
        )
    }

    /// Read at the end of each of a child's weeks, so that repeats which stop apart still line up.
    fn weekly(
        &self,
        child: &Child,
        own: &ChildCourse,
        last_day: f64,
        hours_per_model_hour: f64,
    ) -> Self {
        let day: Vec<f64> = (0..=(last_day / 7.0) as u32).map(|week| f64::from(7 * week)).collect();
        let read = |values: &[f64]| -> Vec<f64> {
            day.iter().map(|&on| interpolate(&self.day, values, on)).collect()
        };
        let imbalance = read(&own.imbalance);
        let lines =
            imbalance.iter().map(|&left| child.lines_gained(left, own.after_glasses)).collect();
        Self {
            odi: read(&self.odi),
            binocular: read(&self.binocular),
            hours: read(&self.hours).iter().map(|hours| hours * hours_per_model_hour).collect(),
            child: Some(ChildCourse {
                lines,
                imbalance,
                r#match: read(&own.r#match),
                time: read(&own.time),
                ..*own
            }),
            stopped: self.stopped,
            experiment: None,
            day,
        }
    }

    pub fn milestones(&self) -> Milestones {
        Milestones::of(&self.day, &self.odi, &self.hours)
    }

    /// One of its columns, on any day.
    pub fn on(&self, day: f64, column: &[f64]) -> f64 {
        interpolate(&self.day, column, day)
    }
}
