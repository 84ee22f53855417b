//! A comparison in a child's terms: years, weeks and lines. None of this is in the manuscript.

use super::Rule;
use super::schema::DependentDefaults;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The age at which a week is `pace` hours of the model's time.
const REFERENCE_AGE: f64 = 5.0;

/// The average child of a trial group. It describes no patient. BCM Lab's addition.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(transform = DependentDefaults(DEPENDENT))]
pub struct Child {
    /// When treatment begins.
    #[schemars(title = "Age", range(min = 3, max = 17), extend("x-unit" = "years", "x-step" = 0.5))]
    pub age: f64,
    /// How far the amblyopic eye is behind the fellow eye when treatment begins.
    #[schemars(title = "Gap between the eyes", range(min = 1, max = 10))]
    #[schemars(extend("x-unit" = "lines", "x-step" = 0.1))]
    pub gap: f64,
    /// For how long glasses have been worn by then.
    #[schemars(title = "Glasses already worn", range(min = 0, max = 52))]
    #[schemars(extend("x-unit" = "weeks", "x-step" = 1))]
    pub glasses_weeks: f64,
    pub model: ChildModel,
}

const DEPENDENT: &[&str] = &["model"];

impl Default for Child {
    fn default() -> Self {
        Self { age: 5.0, gap: 4.4, glasses_weeks: 4.0, model: ChildModel::default() }
    }
}

/// How a child is modelled. What is left out is as it was fitted to the trials.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(transform = DependentDefaults(FITTED))]
pub struct ChildModel {
    /// How many neurons each repeat has.
    #[schemars(range(min = 1, max = 60))]
    pub neurons: usize,
    /// For how many steps one image patch stays.
    #[schemars(range(min = 1, max = 20))]
    pub hold: u32,
    /// The rule from the first glasses on. The amblyopia grows under the manuscript's.
    pub rule: Rule,
    /// That rule's learning rate, per second.
    #[schemars(range(min = 0, max = 1e-3))]
    pub eta: f64,
    /// The strength of suppression, throughout.
    #[schemars(range(min = 0, max = 1))]
    pub suppression: f64,
    /// The usual background activity behind a patch.
    #[schemars(range(min = 0, max = 2))]
    pub patch_noise: f64,
    /// The usual blur of atropine, in pixels.
    #[schemars(range(min = 0, max = 8))]
    pub atropine_blur: f64,
    /// Whether a larger gap is grown with more blur.
    pub depth_follows_gap: bool,
    /// Whether the weeks of glasses already worn are run, or ignored.
    pub runs_earlier_glasses: bool,
    /// Whether `closable` is a share of the gap before any glasses, so that they use some of it up.
    pub glasses_use_up_gap: bool,
    /// How far the repeats' adherences spread, as a share of the room that they have.
    #[schemars(range(min = 0, max = 1))]
    pub adherence_spread: f64,
    /// Hours of the model's time in a week of a five-year-old's.
    #[schemars(range(min = 1, max = 168))]
    pub pace: f64,
    /// The years of age in which the pace halves.
    #[schemars(range(min = 1, max = 100))]
    pub halving: f64,
    /// The share of the gap that is closed when the eyes drive the neurons equally.
    #[schemars(range(min = 0, max = 1))]
    pub closable: f64,
    /// Its root-mean-square error in lines, on the trials that it was not fitted to.
    #[schemars(range(min = 0, max = 10))]
    pub error: f64,
}

const FITTED: &[&str] = &[
    "neurons",
    "hold",
    "rule",
    "eta",
    "suppression",
    "patch_noise",
    "atropine_blur",
    "depth_follows_gap",
    "runs_earlier_glasses",
    "glasses_use_up_gap",
    "adherence_spread",
    "pace",
    "halving",
    "closable",
    "error",
];

impl Child {
    /// Fills in the fitted model where a written child leaves it out.
    pub(super) fn complete(written: &mut Value) -> Self {
        let fit: Value =
            serde_json::from_str(include_str!("../../data/fit.json")).expect("the fit wrote JSON");
        for key in FITTED {
            if written["model"][key].is_null() {
                written["model"][key] = fit["fitted"]["model"][key].clone();
            }
        }
        Self::deserialize(&*written).unwrap_or_default()
    }

    /// Hours of the model's time in one of this child's weeks.
    pub fn pace(&self) -> f64 {
        self.model.pace * (-(self.age - REFERENCE_AGE) / self.model.halving).exp2()
    }

    /// The lines gained when `left` of the imbalance at the start of treatment remains, and earlier
    /// glasses had left `after_glasses` of the first one. Nothing more is gained past equal eyes.
    pub fn lines_gained(&self, left: f64, after_glasses: f64) -> f64 {
        let ChildModel { closable, glasses_use_up_gap, .. } = self.model;
        let still_closable =
            closable * if glasses_use_up_gap { after_glasses.min(1.0) } else { 1.0 };
        self.gap * still_closable / (1.0 - closable + still_closable) * (1.0 - left.max(0.0))
    }
}
