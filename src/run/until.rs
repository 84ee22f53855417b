use crate::experiment::{Stable, Until};
use crate::measure::Summary;

impl Until {
    /// Whether a phase should end, given its samples so far with their times in seconds.
    pub(super) fn is_met(&self, history: &[(f64, Summary)]) -> bool {
        let Some((_, latest)) = history.last() else { return false };
        self.odi_below.is_some_and(|limit| latest["odi"].mean <= limit)
            || self.odi_above.is_some_and(|limit| latest["odi"].mean >= limit)
            || self.binocular_above.is_some_and(|share| latest["binocular"].mean >= share)
            || self.stable.is_some_and(|stable| is_stable(&stable, history))
    }
}

fn is_stable(stable: &Stable, history: &[(f64, Summary)]) -> bool {
    let Some((now, latest)) = history.last() else { return false };
    let Some(first) = history.iter().rposition(|(time, _)| *time <= now - stable.over.0) else {
        return false;
    };
    let allowed = stable.within * latest["response_left"].mean.max(latest["response_right"].mean);
    ["response_left", "response_right"].into_iter().all(|response| {
        let responses = || history[first..].iter().map(|(_, summary)| summary[response].mean);
        responses().fold(f64::MIN, f64::max) - responses().fold(f64::MAX, f64::min) <= allowed
    })
}
