//! What the outcomes support. docs/comparisons.md gives the rules; the page puts them into words.

use super::{Ranking, RepeatOutcomes};
use crate::experiment::{Afterwards, Comparison};
use crate::measure::course::AMBLYOPIC_BEYOND;
use crate::study::Onset;
use crate::study::estimate::{exceeds, resolution};
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Findings {
    /// With a child: by the lines gained. A lead smaller than the model's error is no lead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lines: Option<Ranking>,
    /// By the share of neurons that is binocular on the last day.
    pub binocular: Ranking,
    pub balance: Balance,
    /// By the time to balance, among those that ever got there.
    pub speed: Ranking,
    /// By the treated hours to balance; missing unless two treatments always got there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effort: Option<Ranking>,
    /// For each regimen.
    pub follow_up: Vec<FollowUp>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Balance {
    /// The eyes were balanced before treatment began.
    FromTheStart,
    /// No regimen balanced them in any repeat.
    Never,
    /// The winner of `speed` always did, and sooner than every other regimen.
    Won,
    Unsettled,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum FollowUp {
    Relapsed,
    /// It relapsed, but was no longer amblyopic on the last day.
    RelapseEased,
    /// It was stopped, or the glasses were, after balance; and the balance held.
    Held,
    NothingToTell,
}

impl Findings {
    pub(super) fn of(comparison: &Comparison, outcomes: &[RepeatOutcomes]) -> Self {
        let days = comparison.total_days();
        let rows_where = |holds: &dyn Fn(&RepeatOutcomes) -> bool| -> Vec<usize> {
            (0..outcomes.len()).filter(|&row| holds(&outcomes[row])).collect()
        };
        let more_binocular = |a: usize, b: usize| {
            exceeds(&outcomes[a].binocular_end, &outcomes[b].binocular_end, resolution::SHARE)
        };
        // A repeat that never got there took at least the whole time, which can only shrink a lead.
        let capped = |row: usize| -> Vec<f64> {
            outcomes[row].balance_day.iter().map(|day| day.min(days)).collect()
        };
        let is_sure = |row: usize| Onset::of(&outcomes[row].balance_day).always();
        let sooner = |a, b| is_sure(a) && exceeds(&capped(b), &capped(a), resolution::DAYS);
        let fewer_hours = |a: usize, b: usize| {
            exceeds(&outcomes[b].hours_to_balance, &outcomes[a].hours_to_balance, resolution::HOURS)
        };

        let all = rows_where(&|_| true);
        let arrived = rows_where(&|outcome| Onset::of(&outcome.balance_day).ever());
        let speed = Ranking::of(&arrived, &sooner);
        let beats_all = |a| is_sure(a) && all.iter().all(|&b| a == b || sooner(a, b));
        let balance = match speed.winner {
            _ if outcomes.iter().flat_map(|o| &o.balance_day).all(|&day| day == 0.0) => {
                Balance::FromTheStart
            }
            _ if arrived.is_empty() => Balance::Never,
            Some(winner) if beats_all(winner) => Balance::Won,
            _ => Balance::Unsettled,
        };
        // The sum is NaN, and so fails too, unless every repeat got there.
        let treated = rows_where(&|outcome| outcome.hours_to_balance.iter().sum::<f64>() > 0.0);
        Self {
            lines: None,
            binocular: Ranking::of(&all, &more_binocular),
            balance,
            speed,
            effort: (treated.len() > 1).then(|| Ranking::of(&treated, &fewer_hours)),
            follow_up: outcomes.iter().map(|outcome| FollowUp::of(outcome, days)).collect(),
        }
    }
}

impl FollowUp {
    fn of(outcome: &RepeatOutcomes, days: f64) -> Self {
        let RepeatOutcomes { regimen, balance_day, stop_day, odi_end, .. } = outcome;
        if Onset::of(&outcome.relapse_day).ever() {
            let has_eased = odi_end.iter().all(|&odi| odi < AMBLYOPIC_BEYOND);
            return if has_eased { Self::RelapseEased } else { Self::Relapsed };
        }
        let was_asked = regimen.stop_at_balance || regimen.afterwards == Afterwards::NoGlasses;
        let was_followed = stop_day
            .iter()
            .zip(balance_day)
            .all(|(&stop, &balance)| stop < days && balance <= stop);
        let stayed_balanced = was_asked && was_followed && !Onset::of(&outcome.reverse_day).ever();
        if stayed_balanced { Self::Held } else { Self::NothingToTell }
    }
}
