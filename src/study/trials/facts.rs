//! What the trials say besides their means, each as a test of the model.

use super::arms::{Arms, Visit};
use crate::experiment::{Afterwards, Child, Comparison, Treatment};
use crate::measure::Interval;
use crate::study::{Evidence, TestVerdict};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The smallest difference that trials have treated as mattering, in lines.
const NEGLIGIBLE: f64 = 0.5;

/// What a fact is about, and so which answers it belongs beside.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    Age,
    FirstGlasses,
    PatchDose,
    PatchDoseInSevere,
    AtropineDose,
    PatchOrAtropine,
    Stalling,
    Reverse,
    Stopping,
}

impl Topic {
    pub(in crate::study) fn of_dose(treatment: Treatment, child: &Child) -> Option<Self> {
        match treatment {
            Treatment::Patch if child.is_severe() => Some(Self::PatchDoseInSevere),
            Treatment::Patch => Some(Self::PatchDose),
            Treatment::Atropine => Some(Self::AtropineDose),
            _ => None,
        }
    }

    pub(in crate::study) fn bearing_on(comparison: &Comparison, child: &Child) -> Vec<Self> {
        let worn = || comparison.regimens.iter().filter(|each| each.share_of_waking_time() > 0.0);
        let count = |treatment| worn().filter(|each| each.treatment == treatment).count();
        let (patches, drops) = (count(Treatment::Patch), count(Treatment::Atropine));
        let has_glasses_alone = worn().count() < comparison.regimens.len();
        let stops = worn().next().is_some()
            || comparison.regimens.iter().any(|each| each.afterwards == Afterwards::NoGlasses);
        let topics = [
            (has_glasses_alone && !child.is_used_to_glasses()).then_some(Self::FirstGlasses),
            Self::of_dose(Treatment::Patch, child).filter(|_| patches > 1),
            Self::of_dose(Treatment::Atropine, child).filter(|_| drops > 1),
            (patches > 0 && drops > 0).then_some(Self::PatchOrAtropine),
            // After half a year a patch's gain has levelled off, so facts about stalled children
            // apply.
            (patches > 0 && comparison.weeks > 26).then_some(Self::Stalling),
            (patches + drops > 0).then_some(Self::Reverse),
            (stops && comparison.follow_up_weeks > 0).then_some(Self::Stopping),
        ];
        topics.into_iter().flatten().collect()
    }
}

/// A published fact, beside what the model gives for the group that it was found in.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ScoredFact {
    pub topic: Topic,
    /// What was published, in a sentence.
    pub statement: String,
    pub sources: Vec<String>,
    /// What the model gives, in a sentence with `{}` for the number.
    pub counterpart: String,
    /// The model passes if that number is above this, and below `below` if there is one.
    pub above: f64,
    pub below: Option<f64>,
    /// Over the repeats; null until they have been run.
    pub model: Option<Interval>,
    pub verdict: Option<TestVerdict>,
}

pub(super) enum Reading {
    /// The lines gained by a visit.
    Gain(Box<Visit>),
    /// The lines gained by one visit, less those by another.
    Lead(Box<[Visit; 2]>),
    /// The lowest mean ODI up to a visit.
    LowestOdi(Box<Visit>),
}

pub(super) struct Fact {
    unscored: ScoredFact,
    reading: Reading,
}

impl Fact {
    pub fn new(
        topic: Topic,
        statement: &str,
        sources: &[&str],
        counterpart: &str,
        reading: Reading,
    ) -> Self {
        let unscored = ScoredFact {
            topic,
            statement: statement.into(),
            sources: sources.iter().map(|&source| source.into()).collect(),
            counterpart: counterpart.into(),
            above: 0.0,
            below: None,
            model: None,
            verdict: None,
        };
        Self { unscored, reading }
    }

    pub fn above(mut self, least: f64) -> Self {
        self.unscored.above = least;
        self
    }

    pub fn near(mut self, published: f64) -> Self {
        self.unscored.below = Some(published + NEGLIGIBLE);
        self.above(published - NEGLIGIBLE)
    }

    pub fn visits(&self) -> &[Visit] {
        match &self.reading {
            Reading::Gain(visit) | Reading::LowestOdi(visit) => std::slice::from_ref(visit),
            Reading::Lead(visits) => visits.as_slice(),
        }
    }

    pub fn scored(&self, arms: &Arms, evidence: &Evidence) -> ScoredFact {
        let model = self.in_each_repeat(arms, evidence).map(|values| Interval::of(&values));
        let ScoredFact { above, below, .. } = self.unscored;
        let verdict = model.map(|model| TestVerdict::of(model, Some(above), below));
        ScoredFact { model, verdict, ..self.unscored.clone() }
    }

    fn in_each_repeat(&self, arms: &Arms, evidence: &Evidence) -> Option<Vec<f64>> {
        let gains = |visit: &Visit| -> Option<Vec<f64>> {
            let runs = arms.neurons(visit, evidence)?;
            Some(runs.iter().map(|run| run.lines(&visit.child, visit.week as usize)).collect())
        };
        match &self.reading {
            Reading::Gain(visit) => gains(visit),
            Reading::Lead(visits) => {
                let (first, second) = (gains(&visits[0])?, gains(&visits[1])?);
                Some(first.iter().zip(second).map(|(a, b)| a - b).collect())
            }
            Reading::LowestOdi(visit) => {
                let weeks = || 0..=visit.week as usize;
                let runs = arms.neurons(visit, evidence)?.into_iter();
                let lowest = runs.map(|run| {
                    weeks().map(|week| run.odi_at(&visit.child, week)).fold(1.0, f64::min)
                });
                Some(lowest.collect())
            }
        }
    }
}
