//! The runs behind a scorecard. Groups that differ only in age, gap or visit share one arm.

use super::Trial;
use crate::experiment::{Child, ChildModel, Comparison, Regimen, Treatment};
use crate::study::Evidence;
use crate::study::comparison::{ChildProtocol, Neurons, Protocol};
use serde_json::{Value, json};

/// One group on one regimen, at one week.
#[derive(Clone, Debug)]
pub struct Visit {
    pub child: Child,
    /// What was worn in the child's `glasses_weeks`.
    pub earlier: Regimen,
    pub regimen: Regimen,
    pub week: u32,
    /// The week at which treatment gave way to glasses alone, if it did.
    pub stopped: Option<u32>,
}

impl Visit {
    pub fn of(trial: &Trial, model: ChildModel) -> Self {
        Self {
            child: trial.child(model),
            earlier: Treatment::Glasses.usual(),
            regimen: trial.regimen(&model),
            week: trial.weeks,
            stopped: None,
        }
    }

    /// A longer course begins with the same weeks as a shorter one, so its run serves both.
    fn shares_run_with(&self, other: &Self) -> bool {
        (self.child.glasses_weeks, &self.earlier, &self.regimen, self.stopped)
            == (other.child.glasses_weeks, &other.earlier, &other.regimen, other.stopped)
    }

    fn protocol(&self) -> ChildProtocol {
        let weeks = self.stopped.unwrap_or(self.week);
        let comparison =
            Comparison { weeks, follow_up_weeks: self.week - weeks, ..Comparison::usual() };
        ChildProtocol::new(comparison, self.child).after(self.earlier.clone())
    }
}

pub struct Arms {
    /// The last visit of each.
    arms: Vec<(Visit, ChildProtocol)>,
    seed: u64,
    repeats: usize,
}

impl Arms {
    pub fn new(visits: impl IntoIterator<Item = Visit>, seed: u64) -> Self {
        let mut last_visits: Vec<Visit> = Vec::new();
        for visit in visits {
            match last_visits.iter_mut().find(|last| last.shares_run_with(&visit)) {
                Some(last) => last.week = last.week.max(visit.week),
                None => last_visits.push(visit),
            }
        }
        let arms = last_visits.into_iter().map(|visit| (visit.clone(), visit.protocol())).collect();
        Self { arms, seed, repeats: Comparison::usual().repeats as usize }
    }

    pub fn runs(&self) -> usize {
        self.arms.len() * self.repeats
    }

    pub fn plan(&self, run: usize) -> Value {
        let (visit, protocol) = &self.arms[run / self.repeats];
        let seed = self.seed + (run % self.repeats) as u64;
        json!(protocol.experiment(&visit.regimen, seed, protocol.comparison().treatment_days()))
    }

    /// The neurons of each repeat of a visit's arm, once they have all run to the end.
    pub fn neurons(&self, visit: &Visit, evidence: &Evidence) -> Option<Vec<Neurons>> {
        let arm = self.arms.iter().position(|(last, _)| last.shares_run_with(visit))?;
        let read = |run| {
            self.arms[arm].1.neurons(evidence.ended(run).filter(|summary| summary.error.is_none())?)
        };
        (arm * self.repeats..(arm + 1) * self.repeats).map(read).collect()
    }
}

/// The mean of the lines that a group gains by a week.
pub fn mean_lines(repeats: &[Neurons], child: &Child, week: u32) -> f64 {
    repeats.iter().map(|run| run.lines(child, week as usize)).sum::<f64>() / repeats.len() as f64
}
