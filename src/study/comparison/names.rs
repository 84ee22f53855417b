//! What regimens are called, in results and on the page.

use super::Protocol;
use crate::experiment::{Afterwards, Dose, Regimen, SquintTiming, Treatment, Weaning};

impl Regimen {
    /// The treatment and its dose, such as "Patch 6 h a day".
    pub fn dose_name(&self) -> String {
        let (hours, days) = (self.hours_per_day, self.days_per_week);
        let declared = self.treatment.declaration();
        let treatment = declared.name;
        if self.treatment == Treatment::Own {
            return treatment.into();
        }
        if let Some(name) =
            declared.doses.iter().find_map(|dose| dose.name.filter(|_| self.has(dose)))
        {
            return name.into();
        }
        match (hours == 24.0, days) {
            (true, 7) => format!("{treatment} full time"),
            (true, _) => format!("{treatment} full time, {}", weekly(days)),
            (false, 7) => format!("{treatment} {hours} h a day"),
            (false, _) => format!("{treatment} {hours} h a day, {}", weekly(days)),
        }
    }

    pub(super) fn has(&self, dose: &Dose) -> bool {
        (self.hours_per_day, self.days_per_week) == (dose.hours_per_day, dose.days_per_week)
    }

    fn given_name(&self) -> Option<&str> {
        Some(self.name.trim()).filter(|name| !name.is_empty())
    }

    fn short_name(&self) -> String {
        match (self.given_name(), self.treatment) {
            (Some(name), _) => name.into(),
            (None, Treatment::Own) => "Your own regimen".into(),
            (None, _) => self.dose_name(),
        }
    }
}

fn weekly(days: u32) -> String {
    if days == 1 { "1 day a week".into() } else { format!("{days} days a week") }
}

impl dyn Protocol {
    /// How a regimen's course departs from the usual. Its outcome would mislead without these.
    fn departures(&self, regimen: &Regimen) -> Vec<String> {
        let comparison = self.comparison();
        let taper = match regimen.taper {
            Weaning::None => None,
            Weaning::Hours => Some("tapered hours"),
            Weaning::Days => Some("tapered days"),
            Weaning::Strength => Some("tapered strength"),
        };
        let squint = match regimen.squint {
            SquintTiming::Before => "squint corrected first",
            SquintTiming::After => "squint corrected afterwards",
            SquintTiming::Never => "squint never corrected",
        };
        let drops_glasses =
            comparison.cause.has_blur() && regimen.afterwards == Afterwards::NoGlasses;
        let departures = [
            taper,
            regimen.stop_at_balance.then_some("stopped at balance"),
            drops_glasses.then_some("then no glasses"),
            (comparison.cause.has_squint() && regimen.squint != comparison.squint)
                .then_some(squint),
        ];
        departures.into_iter().flatten().map(String::from).collect()
    }

    /// All that a regimen's dose leaves unsaid.
    pub fn particulars(&self, regimen: &Regimen) -> Vec<String> {
        let &Regimen { treatment, hours_per_day, days_per_week, contrast, blur, noise, .. } =
            regimen;
        let (declared, usual) = (treatment.declaration(), self.unremarkable(treatment));
        // A screen's contrast is its dose, so it is named even when it is the usual one.
        let is_screen = declared.strength.first() == Some(&"contrast");
        let is_dimmed = if is_screen { contrast < 1.0 } else { contrast != usual.contrast };
        let strength = [
            declared.wear.filter(|_| regimen.adherence < 1.0).map(|wear| {
                format!("{}% {}", (100.0 * regimen.adherence).round(), wear.participle)
            }),
            (treatment == Treatment::Own)
                .then(|| format!("{hours_per_day} h a day, {}", weekly(days_per_week))),
            is_dimmed.then(|| format!("{}% contrast", (100.0 * contrast).round())),
            (blur != usual.blur).then(|| format!("blur {blur}")),
            (regimen.mask() != usual.mask()).then(|| format!("mask width {}", regimen.mask_width)),
            (noise != self.usual_noise(regimen)).then(|| format!("background activity {noise}")),
        ];
        strength.into_iter().flatten().chain(self.departures(regimen)).collect()
    }

    /// A name for each regimen, with its departures and whatever tells it from its namesakes.
    pub fn regimen_names(&self) -> Vec<String> {
        let regimens = &self.comparison().regimens;
        let name_of = |regimen: &Regimen| {
            let name = regimen.short_name();
            let namesakes = || regimens.iter().filter(|other| other.short_name() == name);
            let always =
                if regimen.given_name().is_some() { Vec::new() } else { self.departures(regimen) };
            let mut telling = self.particulars(regimen);
            telling.retain(|part| {
                always.contains(part)
                    || namesakes().any(|other| !self.particulars(other).contains(part))
            });
            if telling.is_empty() { name } else { format!("{name} ({})", telling.join(", ")) }
        };
        let names: Vec<String> = regimens.iter().map(name_of).collect();
        let numbered = |(row, name): (usize, &String)| match names[..row].contains(name) {
            true => format!("{name} #{}", row + 1),
            false => name.clone(),
        };
        names.iter().enumerate().map(numbered).collect()
    }
}
