use super::Trial;
use super::fit::sum_of_squares;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The model's rival, which knows nothing of treatments:
/// constant + gap × a × (1 − exp(−weeks / b × 2^(−(age − 5) / c))).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SimpleCurve {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    /// Release 0.2.0's curve had none.
    #[serde(default)]
    pub constant: f64,
}

impl SimpleCurve {
    pub fn lines(&self, trials: &[Trial]) -> Vec<f64> {
        let of = |&Trial { gap, age, weeks, .. }: &Trial| {
            let speed = (-(age - 5.0) / self.c).exp2() / self.b;
            self.constant + gap * self.a * (1.0 - (-f64::from(weeks) * speed).exp())
        };
        trials.iter().map(of).collect()
    }

    /// By least squares, on the rows at the positions in `seen`.
    pub fn fitted_to(trials: &[Trial], seen: &[usize]) -> Self {
        // In steps of 10%: b from 1 to 45 weeks, and c from half a year to 23.
        let steps = || (0..=40).map(|step| 1.1_f64.powi(step));
        let shapes = steps().flat_map(|b| steps().map(move |c| (b, c / 2.0)));
        let curves = shapes.map(|(b, c)| {
            // The curve is a straight line in this shape, so `a` and `constant` have closed forms.
            let shape = Self { a: 1.0, b, c, constant: 0.0 }.lines(trials);
            let mean = |of: &dyn Fn(f64, f64) -> f64| {
                let each = seen.iter().map(|&row| of(shape[row], trials[row].lines_gained));
                each.sum::<f64>() / seen.len() as f64
            };
            let (mean_x, mean_y) = (mean(&|x, _| x), mean(&|_, y| y));
            let a = mean(&|x, y| (x - mean_x) * (y - mean_y)) / mean(&|x, _| (x - mean_x).powi(2));
            let constant = mean_y - a * mean_x;
            let predicted: Vec<f64> = shape.iter().map(|x| constant + a * x).collect();
            (sum_of_squares(&predicted, trials, seen), Self { a, b, c, constant })
        });
        curves.min_by(|a, b| a.0.total_cmp(&b.0)).expect("the grid is not empty").1
    }
}
