use super::{Gauge, Interval, Measure, Shape, When};
use indexmap::IndexMap;
use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};
use std::ops::Index;

/// Each measure's mean over the neurons, with its 95% interval.
pub type Summary = IndexMap<String, Interval>;

/// A result holds its means if it has measures that could not be read otherwise.
pub fn has_summary<'a>(measures: impl IntoIterator<Item = &'a Measure>) -> bool {
    measures.into_iter().any(|measure| measure.shape == Shape::SummaryOnly)
}

/// Every measure that is due at one moment. Index it by a measure's name for the neurons' values.
#[derive(Clone, Debug, PartialEq)]
pub struct Readings {
    values: Vec<(&'static Measure, Vec<f64>)>,
    pub summary: Summary,
}

impl Readings {
    pub fn take<Subject>(
        gauges: &'static [Gauge<Subject>],
        subject: &Subject,
        moment: When,
    ) -> Self {
        let due = gauges.iter().filter(|gauge| gauge.measure.when.includes(moment));
        Self::of(due.map(|gauge| (&gauge.measure, (gauge.read)(subject))).collect())
    }

    fn of(values: Vec<(&'static Measure, Vec<f64>)>) -> Self {
        let summary = values
            .iter()
            .filter(|(measure, _)| measure.shape != Shape::Pairs)
            .map(|(measure, values)| (measure.name.into(), measure.average.of(values)))
            .collect();
        Self { values, summary }
    }

    pub fn mean(&self, name: &str) -> f64 {
        self.summary[name].mean
    }

    /// As a result holds them.
    pub fn fields(&self) -> Map<String, Value> {
        let written = |(measure, values): &(&Measure, Vec<f64>)| {
            let value = match measure.shape {
                Shape::PerNeuron => json!(values),
                Shape::Single => json!(values[0]),
                Shape::Pairs => json!(values.as_chunks::<2>().0),
                Shape::SummaryOnly => return None,
            };
            Some((measure.name.to_owned(), value))
        };
        let is_summarised = has_summary(self.values.iter().map(|(measure, _)| *measure));
        let summary = is_summarised.then(|| ("summary".to_owned(), json!(self.summary)));
        self.values.iter().filter_map(written).chain(summary).collect()
    }
}

impl Index<&str> for Readings {
    type Output = [f64];

    fn index(&self, name: &str) -> &[f64] {
        let reading = self.values.iter().find(|(measure, _)| measure.name == name);
        &reading.expect("a declared measure").1
    }
}

impl Serialize for Readings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.fields().serialize(serializer)
    }
}
