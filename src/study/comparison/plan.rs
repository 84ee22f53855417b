//! The runs of a comparison: every regimen, in every repeat, from that repeat's one deficit.

use super::{Calendar, Course};
use crate::experiment::{Comparison, Regimen};
use crate::study::Evidence;
use serde_json::Value;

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
            Stage::FollowUp => Calendar::of(comparison).stop_day(evidence.ended(run - 1)?)?,
        };
        let seed = comparison.seed + u64::from(repeat);
        Some(comparison.experiment(&self.as_worn(row, repeat), seed, treated_days))
    }

    /// A child's repeats can stand for those who wear a regimen less, and more, than the average.
    fn as_worn(&self, row: usize, repeat: u32) -> Regimen {
        let Comparison { child, regimens, repeats, .. } = &self.comparison;
        let (spread, mean) =
            (child.map_or(0.0, |child| child.model.adherence_spread), regimens[row].adherence);
        let side = 2.0 * f64::from(repeat) / f64::from(repeats - 1) - 1.0;
        Regimen { adherence: mean + side * spread * mean.min(1.0 - mean), ..regimens[row].clone() }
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
                Course { experiment, ..Course::of(digest, &self.comparison, &regimens[row]) };
        }
        courses
    }
}
