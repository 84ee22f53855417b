//! What came of each regimen.

use super::{ChildCourse, Course};
use crate::experiment::{Child, Comparison, Regimen};
use crate::measure::{
    Interval,
    course::{Milestones, crossing},
};
use crate::study::Onset;
use schemars::JsonSchema;
use serde::Serialize;

/// Every list holds one value for each repeat. NaN, or null in JSON, is "not reached".
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct RepeatOutcomes {
    pub name: String,
    pub regimen: Regimen,
    pub balance_day: Vec<f64>,
    pub hours_to_balance: Vec<f64>,
    pub reverse_day: Vec<f64>,
    pub stop_day: Vec<f64>,
    pub relapse_day: Vec<f64>,
    pub odi_start: Vec<f64>,
    /// At the end of treatment.
    pub odi: Vec<f64>,
    /// On the last day, which is the end of the follow-up if there is one.
    pub odi_end: Vec<f64>,
    pub binocular_start: Vec<f64>,
    pub binocular_end: Vec<f64>,
    /// With a child: at the end of the weeks of treatment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lines_gained: Option<Vec<f64>>,
}

/// One regimen's means over the repeats, with their 95% intervals.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct RegimenResult {
    pub name: String,
    /// The mean ODI at the end of treatment.
    pub odi: Interval,
    /// With a child: at the end of the weeks of treatment. `low` and `high` are not an interval
    /// over the repeats, but the mean less and plus the model's error on the trials.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Interval")]
    pub lines_gained: Option<Interval>,
    /// With a child: when the eyes' responses crossed, which is where a trial would stop treating.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overshoot_day: Option<Onset>,
    pub balance_day: Onset,
    pub hours_to_balance: Onset,
    pub reverse_day: Onset,
    pub stop_day: Onset,
    pub relapse_day: Onset,
    pub curve: MeanCourse,
}

/// From the start of treatment to the end of the follow-up.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct MeanCourse {
    pub day: Vec<f64>,
    pub odi: Vec<Interval>,
    pub binocular: Vec<Interval>,
    /// With a child: the lines gained, less and plus the model's error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lines: Option<Vec<Interval>>,
    /// With a child: the binocular match.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub r#match: Option<Vec<Interval>>,
}

impl RepeatOutcomes {
    pub(super) fn of(
        comparison: &Comparison,
        name: String,
        regimen: &Regimen,
        repeats: &[Course],
    ) -> Self {
        let each = |read: &dyn Fn(&Course) -> Option<f64>| -> Vec<f64> {
            repeats.iter().map(|course| read(course).unwrap_or(f64::NAN)).collect()
        };
        let passed =
            |read: fn(Milestones) -> Option<f64>| each(&|course| read(course.milestones()));
        Self {
            name,
            regimen: regimen.clone(),
            balance_day: passed(|passed| passed.balance),
            hours_to_balance: passed(|passed| passed.dose_to_balance),
            reverse_day: passed(|passed| passed.reverse_amblyopia),
            stop_day: each(&|course| course.stopped),
            relapse_day: passed(|passed| passed.relapse),
            odi_start: each(&|course| course.odi.first().copied()),
            odi: each(&|course| Some(course.on(course.stopped?, &course.odi))),
            odi_end: each(&|course| course.odi.last().copied()),
            binocular_start: each(&|course| course.binocular.first().copied()),
            binocular_end: each(&|course| course.binocular.last().copied()),
            lines_gained: comparison.child.map(|_| {
                each(&|course| {
                    Some(course.on(comparison.treatment_days(), &course.child.as_ref()?.lines))
                })
            }),
        }
    }
}

impl RegimenResult {
    pub(super) fn of(
        comparison: &Comparison,
        outcomes: &RepeatOutcomes,
        repeats: &[Course],
    ) -> Self {
        let mean = |read: &dyn Fn(&Course) -> f64| {
            Interval::of(&repeats.iter().map(read).collect::<Vec<_>>())
        };
        let day = repeats[0].day.clone();
        let curve = |column: fn(&Course) -> &[f64], least: f64| {
            (0..day.len()).map(|at| mean(&|course| column(course)[at]).within(least, 1.0)).collect()
        };
        let own: Vec<&ChildCourse> = repeats.iter().flat_map(|course| &course.child).collect();
        let own_curve = |column: fn(&ChildCourse) -> &[f64]| {
            let on_day = |at: usize| {
                Interval::of(&own.iter().map(|&course| column(course)[at]).collect::<Vec<_>>())
            };
            (0..day.len()).map(on_day).collect::<Vec<_>>()
        };
        let with_error = |child: Child, Interval { mean, .. }| {
            let error = child.model.error;
            Interval { mean, low: mean - error, high: child.gap.min(mean + error) }
        };
        let overshoot = |course: &ChildCourse| {
            let closed: Vec<f64> = course.imbalance.iter().map(|left| 1.0 - left).collect();
            crossing(&day, &closed, 1.0).unwrap_or(f64::NAN)
        };
        let child = comparison.child;
        Self {
            name: outcomes.name.clone(),
            lines_gained: child
                .zip(outcomes.lines_gained.as_deref())
                .map(|(child, lines)| with_error(child, Interval::of(lines))),
            overshoot_day: child.map(|_| {
                Onset::of(&own.iter().map(|course| overshoot(course)).collect::<Vec<_>>())
            }),
            odi: Interval::of(&outcomes.odi).within(-1.0, 1.0),
            balance_day: Onset::of(&outcomes.balance_day),
            hours_to_balance: Onset::of(&outcomes.hours_to_balance),
            reverse_day: Onset::of(&outcomes.reverse_day),
            stop_day: Onset::of(&outcomes.stop_day),
            relapse_day: Onset::of(&outcomes.relapse_day),
            curve: MeanCourse {
                odi: curve(|course| &course.odi, -1.0),
                binocular: curve(|course| &course.binocular, 0.0),
                lines: child.map(|child| {
                    own_curve(|course| &course.lines)
                        .into_iter()
                        .map(|lines| with_error(child, lines))
                        .collect()
                }),
                r#match: child.map(|_| own_curve(|course| &course.r#match)),
                day,
            },
        }
    }
}
