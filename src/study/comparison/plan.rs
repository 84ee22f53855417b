//! The runs of a comparison: every regimen, in every repeat, from that repeat's one deficit.

use super::{Course, Protocol};
use crate::experiment::Comparison;
use crate::study::Evidence;
use serde_json::{Value, json};

pub(super) struct CoursePlan {
    pub protocol: Box<dyn Protocol>,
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
    pub fn new(protocol: Box<dyn Protocol>) -> Self {
        let (comparison, mut slots) = (protocol.comparison(), Vec::new());
        for repeat in 0..comparison.repeats {
            for (row, regimen) in comparison.regimens.iter().enumerate() {
                let stages: &[Stage] = match regimen.stop_at_balance {
                    true => &[Stage::UntilBalance, Stage::FollowUp],
                    false => &[Stage::Whole],
                };
                slots.extend(stages.iter().map(|&stage| Slot { row, repeat, stage }));
            }
        }
        Self { protocol, slots }
    }

    pub fn runs(&self) -> usize {
        self.slots.len()
    }

    pub fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        let (comparison, Slot { row, repeat, stage }) =
            (self.protocol.comparison(), self.slots[run]);
        let treated_days = match stage {
            Stage::Whole => comparison.treatment_days(),
            Stage::UntilBalance => comparison.total_days(),
            Stage::FollowUp => self.protocol.stop_day(evidence.ended(run - 1)?)?,
        };
        let seed = comparison.seed + u64::from(repeat);
        Some(json!(self.protocol.experiment(&comparison.regimens[row], seed, treated_days)))
    }

    /// As far as they have come: by regimen, then by repeat.
    pub fn courses(&self, evidence: &Evidence) -> Vec<Vec<Course>> {
        let Comparison { regimens, repeats, .. } = self.protocol.comparison();
        let mut courses = vec![vec![Course::default(); *repeats as usize]; regimens.len()];
        for (run, &Slot { row, repeat, stage }) in self.slots.iter().enumerate() {
            let Some(summary) = &evidence.summaries[run] else { continue };
            let is_complete =
                stage != Stage::UntilBalance && evidence.has_ended[run] && summary.error.is_none();
            let experiment = if is_complete { self.plan(run, evidence) } else { None };
            courses[row][repeat as usize] =
                Course { experiment, ..self.protocol.course(summary, &regimens[row]) };
        }
        courses
    }
}
