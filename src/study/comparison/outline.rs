//! What a page needs to show a comparison, and to edit it, before anything has run.

use crate::experiment::{Comparison, Regimen, Treatment};
use crate::study::trials::{Trial, trials};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Outline {
    pub comparison: Comparison,
    pub treatment_days: f64,
    pub total_days: f64,
    /// The most weeks of treatment and of follow-up, where those are fewer than the schema allows.
    pub most_weeks: Option<[u32; 2]>,
    pub has_blur: bool,
    pub has_squint: bool,
    /// Whether the blur or the squint differs from what the cause and severity stand for.
    pub is_adjusted: bool,
    /// The comparison's settings that mean nothing with its cause.
    pub idle_settings: &'static [&'static str],
    #[schemars(extend("tsType" = "Written.Phase"))]
    pub deficit: Value,
    pub regimens: Vec<RegimenOutline>,
    /// The regimens that are offered by name.
    pub offered: Vec<OfferedRegimen>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct RegimenOutline {
    pub regimen: Regimen,
    pub name: String,
    /// The treatment and its dose alone.
    pub dose: String,
    /// All that the dose leaves unsaid.
    pub particulars: Vec<String>,
    /// The position of the offered regimen that has the same dose.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<usize>,
    /// The settings that mean something for it.
    pub settings: Vec<&'static str>,
    /// With a child: the published results of groups like this one.
    pub trials: Vec<Trial>,
    /// With the first seed, treated for the whole time.
    #[schemars(extend("tsType" = "Written.ImageExperiment"))]
    pub experiment: Value,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct OfferedRegimen {
    pub dose: String,
    /// What is typical of children. With a child, `written` has it too.
    pub adherence: f64,
    #[schemars(extend("tsType" = "Written.Regimen"))]
    pub written: Value,
}

/// Each treatment, with its hours a day and days a week where those are chosen.
const OFFERED: [(Treatment, Option<f64>, Option<u32>); 10] = [
    (Treatment::Glasses, None, None),
    (Treatment::Patch, Some(2.0), None),
    (Treatment::Patch, Some(6.0), None),
    (Treatment::Patch, Some(24.0), None),
    (Treatment::Atropine, None, None),
    (Treatment::Atropine, None, Some(2)),
    (Treatment::Dichoptic, Some(1.0), None),
    (Treatment::Dichoptic, Some(2.0), None),
    (Treatment::Dichoptic, Some(6.0), None),
    (Treatment::Own, None, None),
];

fn offered((treatment, hours, days): (Treatment, Option<f64>, Option<u32>)) -> (Regimen, Value) {
    let (mut regimen, mut written) = (treatment.usual(), json!({ "type": treatment }));
    if let Some(hours) = hours {
        (regimen.hours_per_day, written["hours_per_day"]) = (hours, hours.into());
    }
    if let Some(days) = days {
        (regimen.days_per_week, written["days_per_week"]) = (days, days.into());
    }
    (regimen, written)
}

/// As is assumed of the trials' groups: see `data/trials.csv`.
fn typical_adherence(treatment: Treatment) -> Option<f64> {
    match treatment {
        Treatment::Patch => Some(0.55),
        Treatment::Dichoptic => Some(0.88),
        _ => None,
    }
}

fn has_same_dose(a: &Regimen, b: &Regimen) -> bool {
    let is_same_wear = (a.hours_per_day, a.days_per_week) == (b.hours_per_day, b.days_per_week);
    a.treatment == b.treatment && (is_same_wear || a.treatment == Treatment::Own)
}

impl Outline {
    pub fn of(comparison: Comparison) -> Self {
        let Comparison { cause, severity, blur, squint_size, squint_variation, seed, .. } =
            comparison;
        let (idle_settings, idle_in_regimens) = cause.idle_settings();
        let offers = OFFERED.map(offered);
        let outline = |(regimen, name): (&Regimen, String)| {
            let mut settings = regimen.treatment.settings();
            settings.retain(|key| {
                !idle_in_regimens.contains(key) && (regimen.masks || *key != "mask_width")
            });
            RegimenOutline {
                regimen: regimen.clone(),
                name,
                dose: regimen.dose_name(),
                particulars: comparison.particulars(regimen),
                offer: offers.iter().position(|(offer, _)| has_same_dose(offer, regimen)),
                settings,
                trials: trials()
                    .into_iter()
                    .filter(|trial| trial.resembles(&comparison, regimen))
                    .collect(),
                experiment: comparison.experiment(regimen, seed, comparison.treatment_days()),
            }
        };
        Self {
            treatment_days: comparison.treatment_days(),
            total_days: comparison.total_days(),
            most_weeks: comparison.child.is_none().then_some(Comparison::MOST_MODEL_WEEKS),
            has_blur: cause.has_blur(),
            has_squint: cause.has_squint(),
            is_adjusted: comparison.child.is_none()
                && cause.deficit(severity) != (blur, squint_size, squint_variation),
            idle_settings,
            deficit: comparison.deficit_phase(),
            regimens: comparison
                .regimens
                .iter()
                .zip(comparison.regimen_names())
                .map(outline)
                .collect(),
            offered: offers
                .map(|(regimen, mut written)| {
                    if let Some(adherence) =
                        comparison.child.and(typical_adherence(regimen.treatment))
                    {
                        written["adherence"] = adherence.into();
                    }
                    let adherence = typical_adherence(regimen.treatment).unwrap_or(1.0);
                    OfferedRegimen { dose: regimen.dose_name(), adherence, written }
                })
                .into(),
            comparison,
        }
    }
}
