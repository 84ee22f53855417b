//! The model's answers to the questions that clinical trials asked.

use super::comparison::{Course, CoursePlan};
use super::estimate::{nulls_as_nan, ratios};
use super::{Evidence, Facts, Onset, Study};
use crate::experiment::{Comparison, Regimen, Treatment};
use crate::measure::Interval;
use crate::run::Runaway;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// Each arm's treatment, hours a day and days a week. The manuscript takes the first trial's patch
/// to have been worn a third of the day.
const ARMS: [(Treatment, f64, u32); 5] = [
    (Treatment::Patch, 2.0, 7),
    (Treatment::Patch, 6.0, 7),
    (Treatment::Patch, 8.0, 7),
    (Treatment::Atropine, 24.0, 7),
    (Treatment::Atropine, 24.0, 2),
];

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Trial {
    pub question: &'static str,
    pub source: &'static str,
    #[serde(skip)]
    arms: [usize; 2],
    /// Published lines of acuity gained in each arm.
    pub lines: [f64; 2],
    /// The model has no real clock, so these are the weeks at which it is read.
    pub weeks: &'static [u32],
}

const PATCH_OR_ATROPINE: &str = "Patch against daily atropine";

pub const TRIALS: [Trial; 4] = [
    Trial {
        question: PATCH_OR_ATROPINE,
        source: "PEDIG 2002, at 5 weeks",
        arms: [2, 3],
        lines: [2.22, 1.37],
        weeks: &[1],
    },
    Trial {
        question: PATCH_OR_ATROPINE,
        source: "PEDIG 2002, at 24 weeks",
        arms: [2, 3],
        lines: [3.16, 2.84],
        weeks: &[4],
    },
    Trial {
        question: "Patch 6 h against 2 h a day",
        source: "PEDIG ATS2B, at 4 months",
        arms: [1, 0],
        lines: [2.4, 2.4],
        weeks: &[1, 2, 4],
    },
    Trial {
        question: "Daily against weekend atropine",
        source: "PEDIG ATS4, at 4 months",
        arms: [3, 4],
        lines: [2.3, 2.3],
        weeks: &[1, 2, 4],
    },
];

/// Twice as long as the other arms, because glasses alone are slow.
const GLASSES_WEEKS: u32 = 8;
/// Gains known to 0.2 lines in about 2.4 leave a ratio uncertain by about this share.
const TRIAL_MARGIN: f64 = 0.12;

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
pub struct TrialReadings {
    /// For each trial, at each of its weeks, the ratio of the two arms' gains. None until the end.
    pub ratios: Vec<Vec<Interval>>,
    /// In each repeat, the day on which glasses alone reached balance.
    #[serde(deserialize_with = "nulls_as_nan")]
    pub glasses: Vec<f64>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Trials {
    #[serde(flatten)]
    pub readings: TrialReadings,
    /// For each ratio, whether it is compatible with the trial's.
    pub agreement: Vec<Vec<bool>>,
    pub glasses_weeks: u32,
    pub glasses_balance: Onset,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

impl Trials {
    pub(super) fn of(readings: TrialReadings) -> Self {
        let agreement = |(trial, ratios): (&Trial, &Vec<Interval>)| {
            let published = trial.lines[0] / trial.lines[1];
            let (least, most) =
                (published * (1.0 - TRIAL_MARGIN), published * (1.0 + TRIAL_MARGIN));
            ratios.iter().map(|ratio| ratio.low <= most && ratio.high >= least).collect()
        };
        Self {
            agreement: TRIALS.iter().zip(&readings.ratios).map(agreement).collect(),
            glasses_weeks: GLASSES_WEEKS,
            glasses_balance: Onset::of(&readings.glasses),
            readings,
            runaway: None,
        }
    }

    /// From the courses of each arm, and those of glasses alone.
    pub fn from_courses(arms: &[Vec<Course>], glasses: &[Course]) -> Self {
        // Acuity stops improving at balance, so overshooting it counts for nothing more.
        let gains = |arm: usize, week: u32| -> Vec<f64> {
            arms[arm]
                .iter()
                .map(|course| course.odi[0] - course.odi_on(f64::from(7 * week)).max(0.0))
                .collect()
        };
        let read = |Trial { arms: [a, b], weeks, .. }: Trial| {
            weeks
                .iter()
                .map(|&week| Interval::of(&ratios(&gains(a, week), &gains(b, week))))
                .collect()
        };
        let balance = |course: &Course| course.milestones().balance.unwrap_or(f64::NAN);
        Self::of(TrialReadings {
            ratios: TRIALS.map(read).into(),
            glasses: glasses.iter().map(balance).collect(),
        })
    }
}

pub(super) struct TrialStudy {
    arms: CoursePlan,
    glasses: CoursePlan,
}

impl TrialStudy {
    /// The trials are always set beside the manuscript's own deficit, whatever is being compared.
    pub fn new(&Comparison { seed, trial_patch_noise, .. }: &Comparison) -> Self {
        let arm = |(treatment, hours_per_day, days_per_week): (Treatment, f64, u32)| {
            let usual = treatment.usual();
            let noise = if treatment == Treatment::Patch { trial_patch_noise } else { usual.noise };
            Regimen { hours_per_day, days_per_week, noise, ..usual }
        };
        let arms = CoursePlan::new(
            Comparison { seed, regimens: ARMS.map(arm).into(), ..Comparison::usual() },
            0,
        );
        let regimens = vec![Treatment::Glasses.usual()];
        let glasses = Comparison { seed, weeks: GLASSES_WEEKS, regimens, ..Comparison::usual() };
        Self { glasses: CoursePlan::new(glasses, arms.end()), arms }
    }
}

impl Study for TrialStudy {
    fn runs(&self) -> usize {
        self.glasses.end()
    }

    fn plan(&self, run: usize, evidence: &Evidence) -> Option<Value> {
        if run < self.arms.end() { &self.arms } else { &self.glasses }.plan(run, evidence)
    }

    fn reduce(&self, evidence: &Evidence) -> Facts {
        Facts::Trials(match evidence.is_whole() {
            true => Trials::from_courses(
                &self.arms.courses(evidence),
                &self.glasses.courses(evidence)[0],
            ),
            false => Trials { runaway: evidence.runaway(), ..Trials::of(TrialReadings::default()) },
        })
    }

    fn needs_series(&self) -> bool {
        true
    }
}
