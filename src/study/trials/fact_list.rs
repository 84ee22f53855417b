//! The published facts. Each is tested on the group that it was found in, as far as we know it.

use super::Trial;
use super::arms::Visit;
use super::facts::{Fact, Reading, Topic};
use crate::experiment::{Child, ChildModel, Regimen};
use crate::measure::course::AMBLYOPIC_BEYOND;

const PEDIG_2002: &str = "doi:10.1001/archopht.120.3.268";

pub(super) fn facts(trials: &[Trial], model: ChildModel) -> Vec<Fact> {
    let visit = |source: &str, arm: &str, weeks: u32| {
        let is_it =
            |trial: &&Trial| trial.source == source && trial.arm == arm && trial.weeks == weeks;
        Visit::of(trials.iter().find(is_it).expect("data/trials.csv has this row"), model)
    };
    let gain = |visit| Reading::Gain(Box::new(visit));
    let lead = |first, second| Reading::Lead(Box::new([first, second]));
    let between = |source, [first, second]: [&str; 2], weeks| {
        lead(visit(source, first, weeks), visit(source, second, weeks))
    };
    let aged = |age, visit: &Visit| Visit { child: Child { age, ..visit.child }, ..visit.clone() };

    let two_hours = visit("NCT00094679", "Patch 2 h a day", 17);
    // The model's curve for 2 h a day is level by 24 weeks.
    let stalled = |hours_per_day| Visit {
        child: Child { age: 5.9, gap: 3.4, glasses_weeks: 24.0, ..two_hours.child },
        earlier: two_hours.regimen.clone(),
        regimen: Regimen { hours_per_day, ..two_hours.regimen.clone() },
        week: 10,
        stopped: None,
    };
    let screen = aged(7.0, &visit("PMID 36306974", "Blurring screen 1.5 h a day", 16));
    let a_year_later = Visit { week: 16 + 52, stopped: Some(16), ..screen.clone() };
    let patch_or_drops = ["Patch 8 h a day", "Daily atropine"];

    vec![
        Fact::new(
            Topic::Age,
            "Children of 7 to 12 gain less than younger ones.",
            &["PMID 21746970"],
            "In the model, age 5 gains {} lines more than age 9.5.",
            lead(aged(5.0, &two_hours), aged(9.5, &two_hours)),
        )
        .above(0.0),
        Fact::new(
            Topic::Age,
            "Children of 3 to 4 gain about as much as those of 5 to 6.",
            &["PMID 21746970"],
            "In the model, age 4 gains {} lines more than age 6.",
            lead(aged(4.0, &two_hours), aged(6.0, &two_hours)),
        )
        .near(0.0),
        Fact::new(
            Topic::FirstGlasses,
            "A child’s first glasses, with no other treatment, gain about 2.9 lines in 30 weeks.",
            &["NCT00091923"],
            "In the model, they gain {}.",
            gain(visit("NCT00091923", "Glasses alone", 30)),
        )
        .near(2.9),
        Fact::new(
            Topic::PatchDose,
            "In moderate amblyopia, 6 h of patching a day gains no more than 2 h by 17 weeks.",
            &["NCT00094679"],
            "In the model, 6 h gains {} lines more.",
            between("NCT00094679", ["Patch 6 h a day", "Patch 2 h a day"], 17),
        )
        .near(0.0),
        Fact::new(
            Topic::PatchDoseInSevere,
            "In severe amblyopia, full-time patching gains no more than 6 h a day by 17 weeks.",
            &["PMID 14597512"],
            "In the model, it gains {} lines more.",
            between("PMID 14597512", ["Patch 12 h a day", "Patch 6 h a day"], 17),
        )
        .near(-0.1),
        Fact::new(
            Topic::AtropineDose,
            "In moderate amblyopia, daily atropine gains no more than weekend atropine by 17 weeks.",
            &["PMID 15522375"],
            "In the model, it gains {} lines more.",
            between("PMID 15522375", ["Daily atropine", "Weekend atropine"], 17),
        )
        .near(0.0),
        Fact::new(
            Topic::PatchOrAtropine,
            "At 5 weeks, a patch leads daily atropine by 0.85 lines.",
            &[PEDIG_2002],
            "In the model, its lead is {}.",
            between(PEDIG_2002, patch_or_drops, 5),
        )
        .near(0.85),
        Fact::new(
            Topic::PatchOrAtropine,
            "At 6 months, a patch leads daily atropine by about 0.3 lines.",
            &[PEDIG_2002],
            "In the model, its lead is {}.",
            between(PEDIG_2002, patch_or_drops, 24),
        )
        .near(0.3),
        Fact::new(
            Topic::Stalling,
            "Once 2 h of patching a day has stopped helping, 10 more weeks of it gain 0.5 lines.",
            &["PMID 23755872"],
            "In the model, they gain {}.",
            gain(stalled(2.0)),
        )
        .near(0.5),
        Fact::new(
            Topic::Stalling,
            "Once 2 h of patching a day has stopped helping, 10 weeks at 6 h gain 1.2 lines.",
            &["PMID 23755872"],
            "In the model, they gain {}.",
            gain(stalled(6.0)),
        )
        .near(1.2),
        Fact::new(
            Topic::Reverse,
            "Reverse amblyopia is rare: 2 of 168 children on atropine lost two lines in the fellow \
             eye, and a review of charts found it in 8 of 133, none of them with a patch alone.",
            &["PMID 15522375", "PMID 19323646"],
            "In the model, at age 3 on daily atropine, the ocular dominance index falls no lower than {}, where 0 is balance and below −0.2 is reverse amblyopia.",
            Reading::LowestOdi(Box::new(aged(3.0, &visit(PEDIG_2002, "Daily atropine", 24)))),
        )
        .above(-AMBLYOPIC_BEYOND),
        Fact::new(
            Topic::Stopping,
            "A year after 16 weeks of a screen treatment, 27 children had lost 0.85 lines on average.",
            &["PMID 38360334"],
            "In the model, they lose {}.",
            lead(screen, a_year_later.clone()),
        )
        .near(0.85),
        Fact::new(
            Topic::Stopping,
            "A screen treatment gains 2.8 lines, and about 2 of them are left a year later.",
            &["PMID 36306974", "PMID 38360334"],
            "In the model, {} lines are left.",
            gain(a_year_later),
        )
        .near(2.8 - 0.85),
    ]
}
