//! What regimens are called, in results and on the page.

use crate::experiment::{Afterwards, Comparison, Regimen, SquintTiming, Treatment, Weaning};

impl Regimen {
    /// The treatment and its dose, such as "Patch 6 h a day".
    pub fn dose_name(&self) -> String {
        let (hours, days) = (self.hours_per_day, self.days_per_week);
        let treatment = match (self.treatment, hours == 24.0, days) {
            (Treatment::Glasses, ..) => return "Glasses alone".into(),
            (Treatment::Own, ..) => return "Your own".into(),
            (Treatment::Atropine, true, 7) => return "Daily atropine".into(),
            (Treatment::Atropine, true, 2) => return "Weekend atropine".into(),
            (Treatment::Atropine, ..) => "Atropine",
            (Treatment::Patch, ..) => "Patch",
            (Treatment::Dichoptic, ..) => "Dichoptic",
        };
        match (hours == 24.0, days) {
            (true, 7) => format!("{treatment} full time"),
            (true, _) => format!("{treatment} full time, {}", weekly(days)),
            (false, 7) => format!("{treatment} {hours} h a day"),
            (false, _) => format!("{treatment} {hours} h a day, {}", weekly(days)),
        }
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

impl Comparison {
    /// How a regimen's course departs from the usual. Its outcome would mislead without these.
    fn departures(&self, regimen: &Regimen) -> Vec<String> {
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
        let drops_glasses = self.cause.has_blur() && regimen.afterwards == Afterwards::NoGlasses;
        let departures = [
            taper,
            regimen.stop_at_balance.then_some("stopped at balance"),
            drops_glasses.then_some("then no glasses"),
            (self.cause.has_squint() && regimen.squint != self.squint).then_some(squint),
        ];
        departures.into_iter().flatten().map(String::from).collect()
    }

    /// All that a regimen's dose leaves unsaid.
    pub fn particulars(&self, regimen: &Regimen) -> Vec<String> {
        let &Regimen { treatment, hours_per_day, days_per_week, contrast, blur, noise, .. } =
            regimen;
        let is_dimmed = treatment.settings().contains(&"contrast") && contrast < 1.0;
        let usual = treatment.usual_for(self.child);
        let strength = [
            (treatment != Treatment::Glasses && regimen.adherence < 1.0)
                .then(|| format!("{}% worn", (100.0 * regimen.adherence).round())),
            (treatment == Treatment::Own)
                .then(|| format!("{hours_per_day} h a day, {}", weekly(days_per_week))),
            is_dimmed.then(|| format!("{}% contrast", (100.0 * contrast).round())),
            (blur > 0.0 && (self.child.is_none() || blur != usual.blur))
                .then(|| format!("blur {blur}")),
            regimen.masks.then(|| format!("mask width {}", regimen.mask_width)),
            (noise != usual.noise).then(|| format!("background activity {noise}")),
        ];
        strength.into_iter().flatten().chain(self.departures(regimen)).collect()
    }

    /// A name for each regimen, with its departures and whatever tells it from its namesakes.
    pub fn regimen_names(&self) -> Vec<String> {
        let name_of = |regimen: &Regimen| {
            let name = regimen.short_name();
            let namesakes = || self.regimens.iter().filter(|other| other.short_name() == name);
            let always =
                if regimen.given_name().is_some() { Vec::new() } else { self.departures(regimen) };
            let mut telling = self.particulars(regimen);
            telling.retain(|part| {
                always.contains(part)
                    || namesakes().any(|other| !self.particulars(other).contains(part))
            });
            if telling.is_empty() { name } else { format!("{name} ({})", telling.join(", ")) }
        };
        let names: Vec<String> = self.regimens.iter().map(name_of).collect();
        let numbered = |(row, name): (usize, &String)| match names[..row].contains(name) {
            true => format!("{name} #{}", row + 1),
            false => name.clone(),
        };
        names.iter().enumerate().map(numbered).collect()
    }
}
