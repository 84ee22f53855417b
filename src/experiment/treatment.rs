//! The treatments, declared once: for comparisons, and through the build for the presets.

use super::schema::DependentDefaults;
use super::{Child, Eye, Mask, Problem, Refusal, SquintTiming};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// In a child's day.
pub const WAKING_HOURS: f64 = 12.0;

/// What is done to the fellow eye. Glasses are worn all day under every one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Treatment {
    /// Nothing besides the glasses.
    #[default]
    #[schemars(title = "Glasses alone")]
    Glasses,
    /// It is covered, and sends only background activity.
    Patch,
    /// Drops blur it.
    Atropine,
    /// Its picture is fainter, and each eye sees parts of the scene that the other does not.
    Dichoptic,
    /// Any mixture of these.
    #[schemars(title = "Your own")]
    Own,
}

impl Treatment {
    /// The regimen as it is usually given.
    pub fn usual(self) -> Regimen {
        let Eye { blur, contrast, noise } = Eye::default();
        let untreated = Regimen {
            treatment: self,
            hours_per_day: 24.0,
            days_per_week: 7,
            adherence: 1.0,
            contrast,
            blur,
            noise,
            masks: false,
            mask_width: Mask::default().width as u32,
            taper: Weaning::None,
            stop_at_balance: false,
            afterwards: Afterwards::Glasses,
            squint: SquintTiming::Before,
            name: String::new(),
        };
        match self {
            Self::Glasses => untreated,
            Self::Patch => Regimen { hours_per_day: 6.0, contrast: 0.0, noise: 0.8, ..untreated },
            Self::Atropine => Regimen { blur: 4.0, ..untreated },
            Self::Dichoptic => {
                Regimen { hours_per_day: 1.0, contrast: 0.3, masks: true, ..untreated }
            }
            Self::Own => Regimen { hours_per_day: 6.0, contrast: 0.5, blur: 2.0, ..untreated },
        }
    }

    /// The same for a child, whose patch and drops are as strong as the model has them.
    pub fn usual_for(self, child: Option<Child>) -> Regimen {
        match (self, child) {
            (Self::Patch, Some(child)) => {
                Regimen { noise: child.model.patch_noise, ..self.usual() }
            }
            (Self::Atropine, Some(child)) => {
                Regimen { blur: child.model.atropine_blur, ..self.usual() }
            }
            _ => self.usual(),
        }
    }

    /// The settings in which a regimen may depart from the usual one.
    pub fn settings(self) -> Vec<&'static str> {
        let course = ["stop_at_balance", "afterwards", "squint", "name"];
        let strength: &[&str] = match self {
            Self::Glasses => return course.into(),
            Self::Patch => &[],
            Self::Atropine => &["blur"],
            Self::Dichoptic => &["contrast", "mask_width"],
            Self::Own => &["contrast", "blur", "masks", "mask_width"],
        };
        [&["hours_per_day", "days_per_week", "adherence"], strength, &["noise", "taper"], &course]
            .concat()
    }
}

const DEPENDENT: &[&str] = &[
    "hours_per_day",
    "days_per_week",
    "contrast",
    "blur",
    "noise",
    "masks",
    "mask_width",
    "squint",
];

/// A treatment and its dose. What is left out is as the treatment is usually given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(transform = DependentDefaults(DEPENDENT))]
pub struct Regimen {
    #[serde(rename = "type")]
    #[schemars(title = "Treatment")]
    pub treatment: Treatment,
    /// Counted from the start of each day.
    #[serde(default)]
    #[schemars(title = "Hours a day", range(min = 0, max = 24), extend("x-step" = 0.5))]
    pub hours_per_day: f64,
    /// Counted from the start of each week.
    #[serde(default)]
    #[schemars(title = "Days a week", range(min = 0, max = 7))]
    pub days_per_week: u32,
    /// The share of the prescribed time that is really worn. Glasses are always worn.
    #[serde(default = "super::one::<f64>")]
    #[schemars(title = "Adherence", range(min = 0, max = 1), extend("x-step" = 0.05))]
    pub adherence: f64,
    /// 1 is normal; 0 is a patch.
    #[serde(default)]
    #[schemars(title = "Fellow eye’s contrast", range(min = 0, max = 1), extend("x-step" = 0.05))]
    pub contrast: f64,
    /// In pixels of the scene, not dioptres.
    #[serde(default)]
    #[schemars(title = "Fellow eye’s blur", range(min = 0, max = 8), extend("x-step" = 0.25))]
    pub blur: f64,
    /// Random firing. An open eye has 0.1.
    #[serde(default)]
    #[schemars(title = "Fellow eye’s background activity", range(min = 0, max = 2))]
    #[schemars(extend("x-step" = 0.05))]
    pub noise: f64,
    /// Complementary masks, as a headset can show.
    #[serde(default)]
    #[schemars(title = "Show each eye different parts of the scene")]
    pub masks: bool,
    /// Narrow edges part the eyes’ views; wide ones overlap them.
    #[serde(default)]
    #[schemars(title = "Mask width", range(min = 1, max = 100))]
    pub mask_width: u32,
    /// Steadily, over the weeks of treatment.
    #[serde(default)]
    #[schemars(title = "Taper to nothing")]
    pub taper: Weaning,
    /// With a squint alone and no child, this is when nine neurons in ten use both eyes.
    #[serde(default)]
    #[schemars(title = "Stop when the eyes are balanced")]
    pub stop_at_balance: bool,
    /// What is worn once the treatment has ended.
    #[serde(default)]
    #[schemars(title = "In the follow-up")]
    pub afterwards: Afterwards,
    /// When the eyes are straightened; as in the comparison, if left out.
    #[serde(default)]
    #[schemars(title = "Squint corrected")]
    pub squint: SquintTiming,
    /// In place of the name that its dose gives it.
    #[serde(default)]
    #[schemars(title = "Name", length(max = 40))]
    pub name: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Weaning {
    /// The dose stays the same.
    #[default]
    #[schemars(title = "No taper")]
    None,
    /// The hours a day fall to none.
    #[schemars(title = "Fewer hours a day")]
    Hours,
    /// The days a week fall to none.
    #[schemars(title = "Fewer days a week")]
    Days,
    /// The fellow eye’s view returns to normal.
    #[schemars(title = "Milder blur and contrast")]
    Strength,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Afterwards {
    /// Both eyes go on seeing sharply.
    #[default]
    #[schemars(title = "Glasses stay on")]
    Glasses,
    /// The amblyopic eye is blurred again.
    NoGlasses,
}

impl Regimen {
    pub fn fellow_eye(&self) -> Eye {
        Eye { blur: self.blur, contrast: self.contrast, noise: self.noise }
    }

    /// The share of a child's waking time that it is worn, or acts for.
    pub fn share_of_waking_time(&self) -> f64 {
        let days = f64::from(self.days_per_week);
        let share_of_week = match self.treatment {
            Treatment::Glasses => 0.0,
            // Drops outlast their day: two days' act for half the week.
            Treatment::Atropine => (days / 4.0).min(1.0),
            _ => days / 7.0,
        };
        (self.hours_per_day / WAKING_HOURS).min(1.0) * share_of_week * self.adherence
    }

    pub fn mask(&self) -> Option<Mask> {
        self.masks.then_some(Mask { width: self.mask_width.into(), circles: None })
    }

    /// Fills in what a written regimen leaves out.
    pub(super) fn complete(written: &mut Value, squint: SquintTiming, child: Option<Child>) {
        let treatment = Treatment::deserialize(&written["type"]).unwrap_or_default();
        let usual = json!(Self { squint, ..treatment.usual_for(child) });
        for (key, value) in usual.as_object().into_iter().flatten() {
            if written[key].is_null() {
                written[key] = value.clone();
            }
        }
    }

    pub(super) fn check(&self, index: usize) -> Result<(), Refusal> {
        let (own, usual, known) = (
            json!(self),
            json!(Self { adherence: self.adherence, ..self.treatment.usual() }),
            self.treatment.settings(),
        );
        let mut settings = own.as_object().into_iter().flatten();
        match settings.find(|&(key, value)| usual[key] != *value && !known.contains(&key.as_str()))
        {
            Some((key, _)) => {
                let (treatment, known) = (own["type"].to_string(), known.join(", "));
                Err(Problem::NotForTreatment { treatment, known }
                    .at(format!("regimens[{index}].{key}")))
            }
            None => Ok(()),
        }
    }
}
