//! The treatments, each declared once: for comparisons, and through the build for the presets.

use super::{Afterwards, ChildModel, Eye, Mask, Regimen, SquintTiming, Weaning};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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

/// All that is particular to one treatment.
pub struct Declaration {
    /// What a regimen's name begins with.
    pub name: &'static str,
    /// The regimen as the manuscript gives it.
    pub usual: Regimen,
    /// The settings that say how strong it is.
    pub strength: &'static [&'static str],
    /// The doses that a page lists.
    pub doses: &'static [Dose],
    /// How it is worn or given. None if there is nothing besides the glasses.
    pub wear: Option<Wear>,
}

pub struct Dose {
    pub hours_per_day: f64,
    pub days_per_week: u32,
    /// In place of the name that its hours and days would give it.
    pub name: Option<&'static str>,
}

/// How a child takes a treatment.
pub struct Wear {
    /// As is assumed of the groups in `data/trials.csv`.
    pub typical_adherence: f64,
    /// What a share of the prescription is called, as in "55% worn".
    pub participle: &'static str,
    /// On how many days a week it must be given to act all week.
    pub days_to_fill_a_week: f64,
    /// What a parent asks about half the adherence.
    pub half_as_much: &'static str,
    /// What it does to a child's fellow eye, given what it does in the manuscript.
    pub fellow_eye: fn(Eye, &ChildModel) -> Eye,
}

/// Blurred light is also fainter at the retina's output. The manuscript's retina undoes that.
const ATROPINE_CONTRAST: f64 = 0.75;

const fn daily(hours_per_day: f64) -> Dose {
    Dose { hours_per_day, days_per_week: 7, name: None }
}

impl Treatment {
    /// In the order in which a page lists them.
    pub const ALL: [Self; 5] =
        [Self::Glasses, Self::Patch, Self::Atropine, Self::Dichoptic, Self::Own];

    pub fn declaration(self) -> Declaration {
        let untreated = self.untreated();
        match self {
            Self::Glasses => Declaration {
                name: "Glasses alone",
                usual: untreated,
                strength: &[],
                doses: const { &[Dose { name: Some("Glasses alone"), ..daily(24.0) }] },
                wear: None,
            },
            Self::Patch => Declaration {
                name: "Patch",
                usual: Regimen { hours_per_day: 6.0, contrast: 0.0, noise: 0.8, ..untreated },
                strength: &[],
                doses: const { &[daily(2.0), daily(6.0), daily(24.0)] },
                wear: Some(Wear {
                    typical_adherence: 0.55,
                    participle: "worn",
                    days_to_fill_a_week: 7.0,
                    half_as_much: "What if the patch is worn half as much?",
                    fellow_eye: |eye, _| eye,
                }),
            },
            Self::Atropine => Declaration {
                name: "Atropine",
                usual: Regimen { blur: 4.0, ..untreated },
                strength: &["blur", "contrast"],
                doses: const {
                    &[
                        Dose { name: Some("Daily atropine"), ..daily(24.0) },
                        Dose { name: Some("Weekend atropine"), days_per_week: 2, ..daily(24.0) },
                    ]
                },
                wear: Some(Wear {
                    typical_adherence: 1.0,
                    participle: "given",
                    days_to_fill_a_week: 4.0,
                    half_as_much: "What if half the drops are missed?",
                    fellow_eye: |eye, model| Eye {
                        blur: model.atropine_blur,
                        contrast: ATROPINE_CONTRAST,
                        ..eye
                    },
                }),
            },
            Self::Dichoptic => Declaration {
                name: "Dichoptic",
                usual: Regimen { hours_per_day: 1.0, contrast: 0.3, masks: true, ..untreated },
                strength: &["contrast", "mask_width"],
                doses: const { &[daily(1.0), daily(2.0), daily(6.0)] },
                wear: Some(Wear {
                    typical_adherence: 0.88,
                    participle: "watched",
                    days_to_fill_a_week: 7.0,
                    half_as_much: "What if it is watched half as much?",
                    fellow_eye: |eye, _| eye,
                }),
            },
            Self::Own => Declaration {
                name: "Your own",
                usual: Regimen { hours_per_day: 6.0, contrast: 0.5, blur: 2.0, ..untreated },
                strength: &["contrast", "blur", "masks", "mask_width"],
                doses: const { &[daily(6.0)] },
                wear: Some(Wear {
                    typical_adherence: 1.0,
                    participle: "used",
                    days_to_fill_a_week: 7.0,
                    half_as_much: "What if it is used half as much?",
                    fellow_eye: |eye, _| eye,
                }),
            },
        }
    }

    /// The regimen as the manuscript gives it.
    pub fn usual(self) -> Regimen {
        self.declaration().usual
    }

    /// The settings in which a regimen may depart from the usual one.
    pub fn settings(self) -> Vec<&'static str> {
        let course = ["stop_at_balance", "afterwards", "squint", "name"];
        let Declaration { strength, wear: Some(_), .. } = self.declaration() else {
            return course.into();
        };
        [&["hours_per_day", "days_per_week", "adherence"], strength, &["noise", "taper"], &course]
            .concat()
    }

    fn untreated(self) -> Regimen {
        let Eye { blur, contrast, noise, .. } = Eye::default();
        Regimen {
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
        }
    }
}
