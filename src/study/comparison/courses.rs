//! The runs of a comparison: every regimen, in every repeat, from that repeat's one deficit.

use super::experiments::day_of;
use crate::experiment::{Comparison, HOUR, Regimen, Treatment};
use crate::measure::course::Milestones;
use crate::study::{Digest, Evidence};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// One repeat of one regimen, sampled from the start of treatment.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Course {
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
    /// The experiment that gave it, once it is complete.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(extend("tsType" = "Written.ExperimentDocument"))]
    pub experiment: Option<Value>,
}

impl Course {
    fn of(digest: &Digest, regimen: &Regimen) -> Self {
        let mut course = Self { stopped: digest.at_end(1, "end").map(day_of), ..Self::default() };
        let Some(series) = &digest.series else { return course };
        let mut hours = 0.0;
        for (sample, day) in series.time.iter().map(|&time| day_of(time)).enumerate() {
            let mean = |measure: &str| series.measures[measure][sample].mean;
            if series.phase[sample] == 1 && regimen.treatment != Treatment::Glasses {
                hours = mean("scheduled_time") / HOUR;
            }
            if day >= 0.0 {
                course.day.push(day);
                course.odi.push(mean("odi"));
                course.binocular.push(mean("binocular"));
                course.hours.push(hours);
            }
        }
        course
    }

    pub fn milestones(&self) -> Milestones {
        Milestones::of(&self.day, &self.odi, &self.hours)
    }

    /// The mean ODI on a day on which there is a sample.
    pub fn odi_on(&self, day: f64) -> f64 {
        self.day.iter().position(|&sampled| sampled == day).map_or(f64::NAN, |at| self.odi[at])
    }
}

/// The runs of one comparison, within a study that may have others before them.
pub(in crate::study) struct CoursePlan {
    pub comparison: Comparison,
    first_run: usize,
    slots: Vec<Slot>,
}

#[derive(Clone, Copy)]
struct Slot {
    row: usize,
    repeat: u32,
    stage: Stage,
}

/// The length of a follow-up is known only when treatment has stopped. So a regimen that stops at
/// balance takes two runs, of which the second starts from the first's checkpoint.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Whole,
    UntilBalance,
    FollowUp,
}

impl CoursePlan {
    pub fn new(comparison: Comparison, first_run: usize) -> Self {
        let mut slots = Vec::new();
        for repeat in 0..comparison.repeats {
            for (row, regimen) in comparison.regimens.iter().enumerate() {
                let stages: &[Stage] = match regimen.stop_at_balance {
                    true => &[Stage::UntilBalance, Stage::FollowUp],
                    false => &[Stage::Whole],
                };
                slots.extend(stages.iter().map(|&stage| Slot { row, repeat, stage }));
            }
        }
        Self { comparison, first_run, slots }
    }

    /// The number of the first run after its own.
    pub fn end(&self) -> usize {
        self.first_run + self.slots.len()
    }

    pub fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        let (comparison, Slot { row, repeat, stage }) =
            (&self.comparison, self.slots[run - self.first_run]);
        let treated_days = match stage {
            Stage::Whole => comparison.treatment_days(),
            Stage::UntilBalance => comparison.total_days(),
            Stage::FollowUp => day_of(evidence.ended(run - 1)?.at_end(1, "end")?),
        };
        let seed = comparison.seed + u64::from(repeat);
        Some(comparison.experiment(&comparison.regimens[row], seed, treated_days))
    }

    /// As far as they have come: by regimen, then by repeat.
    pub fn courses(&self, evidence: &Evidence) -> Vec<Vec<Course>> {
        let Comparison { regimens, repeats, .. } = &self.comparison;
        let mut courses = vec![vec![Course::default(); *repeats as usize]; regimens.len()];
        for (run, &Slot { row, repeat, stage }) in (self.first_run..).zip(&self.slots) {
            let Some(digest) = &evidence.digests[run] else { continue };
            let is_complete =
                stage != Stage::UntilBalance && evidence.has_ended[run] && digest.error.is_none();
            let experiment = if is_complete { self.plan(run, evidence) } else { None };
            courses[row][repeat as usize] =
                Course { experiment, ..Course::of(digest, &regimens[row]) };
        }
        courses
    }
}
