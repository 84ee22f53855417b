//! The experiments of a comparison, with defaults left out as a person would leave them out.

use crate::experiment::{
    Afterwards, Comparison, Eye, FORMAT, Mask, Regimen, Rule, Schedule, SquintTiming, Taper,
    TaperedSetting, Until,
};
use serde::{Serialize, Serializer};

pub const DEFICIT_DAYS: u32 = 8;
/// Every new blur costs a filtering of all the photographs.
pub(super) const BLUR_STAGES: u32 = 8;

#[derive(Clone, Debug, Serialize)]
pub struct WrittenExperiment {
    format: u32,
    seed: u64,
    phases: Vec<WrittenPhase>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) neurons: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) model: Option<SharedModel>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct WrittenPhase {
    pub(super) name: &'static str,
    pub(super) duration: Duration,
    pub(super) samples: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) model: Option<Learning>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) left: Option<AmblyopicEye>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) right: Option<FellowEye>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) schedule: Option<Schedule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) mask: Option<Mask>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) taper: Vec<Taper>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) until: Option<Until>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) jitter: Option<Squint>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Duration {
    Days(f64),
    Hours(u32),
    Seconds(f64),
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(super) struct SharedModel {
    pub hold: u32,
    pub suppression: f64,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(super) struct Learning {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
    pub eta: f64,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(super) struct AmblyopicEye {
    pub blur: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contrast: Option<f64>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(super) struct FellowEye {
    blur: f64,
    contrast: f64,
    noise: f64,
}

impl From<Eye> for FellowEye {
    fn from(Eye { blur, contrast, noise, .. }: Eye) -> Self {
        Self { blur, contrast, noise }
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(super) struct Squint {
    mean_columns: u32,
    sd_columns: u32,
}

impl Default for Duration {
    fn default() -> Self {
        Self::Days(DEFICIT_DAYS.into())
    }
}

impl Serialize for Duration {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Days(days) => serializer.serialize_str(&format!("{days} d")),
            Self::Hours(hours) => serializer.serialize_str(&format!("{hours} h")),
            Self::Seconds(seconds) => serializer.serialize_f64(*seconds),
        }
    }
}

impl WrittenExperiment {
    pub(super) fn new(seed: u64, phases: impl IntoIterator<Item = Option<WrittenPhase>>) -> Self {
        let phases = phases.into_iter().flatten().collect();
        Self { format: FORMAT, seed, phases, neurons: None, model: None }
    }
}

impl WrittenPhase {
    /// The amblyopia growing. `contrast` is the amblyopic eye's, if it is not normal.
    pub(super) fn deficit(comparison: &Comparison, contrast: Option<f64>) -> Self {
        let left = Some(AmblyopicEye { blur: comparison.blur, contrast });
        Self { name: "deficit", samples: DEFICIT_DAYS, left, ..Self::default() }
            .with_squint_of(comparison, true)
    }

    /// Glasses are worn throughout, so the amblyopic eye is left as normal.
    pub(super) fn wearing(self, regimen: &Regimen, schedule: Schedule) -> Self {
        let (right, mask) = (Some(regimen.fellow_eye().into()), regimen.mask());
        Self { right, mask, schedule: Some(schedule), ..self }
    }

    pub(super) fn for_treatment(self, comparison: &Comparison, regimen: &Regimen) -> Self {
        Self { name: "treatment", ..self }
            .with_squint_of(comparison, regimen.squint != SquintTiming::Before)
    }

    pub(super) fn for_follow_up(self, comparison: &Comparison, regimen: &Regimen) -> Self {
        let left = (regimen.afterwards == Afterwards::NoGlasses)
            .then_some(AmblyopicEye { blur: comparison.blur, contrast: None });
        Self { name: "follow-up", left, ..self }
            .with_squint_of(comparison, regimen.squint == SquintTiming::Never)
    }

    pub(super) fn with_squint_of(self, comparison: &Comparison, is_still_there: bool) -> Self {
        let &Comparison { cause, squint_size, squint_variation, .. } = comparison;
        let squint = Squint { mean_columns: squint_size, sd_columns: squint_variation };
        Self { jitter: (is_still_there && cause.has_squint()).then_some(squint), ..self }
    }
}

/// What a taper of strength changes: each setting, its value under the regimen and its normal value.
pub(super) fn strengths(regimen: &Regimen) -> impl Iterator<Item = (TaperedSetting, f64, f64)> {
    let normal = Eye::default();
    let settings = [
        (TaperedSetting::RightContrast, regimen.contrast, normal.contrast),
        (TaperedSetting::RightBlur, regimen.blur, normal.blur),
        (TaperedSetting::RightNoise, regimen.noise, normal.noise),
    ];
    settings.into_iter().filter(|(_, treated, normal)| treated != normal)
}
