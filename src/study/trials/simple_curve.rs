use super::{Trial, root_mean_square};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What the model has to beat: gap × a × (1 − exp(−weeks / b × 2^(−(age − 5) / c))), which knows
/// nothing of treatments.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SimpleCurve {
    pub a: f64,
    pub b: f64,
    pub c: f64,
}

impl SimpleCurve {
    pub fn lines(&self, Trial { gap, age, weeks, .. }: &Trial) -> f64 {
        gap * self.a * (1.0 - (-f64::from(*weeks) / self.b * (-(age - 5.0) / self.c).exp2()).exp())
    }

    /// By least squares, on the trials that are for fitting.
    pub fn fitted_to(trials: &[Trial]) -> Self {
        let fitted = || trials.iter().filter(|trial| trial.is_fitted);
        let mut best = (f64::INFINITY, Self { a: 0.0, b: 1.0, c: 1.0 });
        for (b, c) in (10..120)
            .flat_map(|b| (10..120).map(move |c| (f64::from(b) / 10.0, f64::from(c) / 10.0)))
        {
            // The curve is linear in `a`, so that has a closed form.
            let unit = Self { a: 1.0, b, c };
            let along: f64 = fitted().map(|trial| unit.lines(trial) * trial.lines_gained).sum();
            let curve = Self {
                a: along / fitted().map(|trial| unit.lines(trial).powi(2)).sum::<f64>(),
                ..unit
            };
            let error =
                root_mean_square(fitted().map(|trial| curve.lines(trial) - trial.lines_gained));
            if error < best.0 {
                best = (error, curve);
            }
        }
        best.1
    }
}
