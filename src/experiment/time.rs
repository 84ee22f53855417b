//! Lengths of time, as people type them.

use super::decimal::read_decimal;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// The length of one step of learning from photographs, in seconds.
pub const STEP: f64 = 0.2;
pub const HOUR: f64 = 3600.0;
pub const DAY: f64 = 24.0 * HOUR;

const UNITS: [(f64, &[&str]); 8] = [
    (365.25 * DAY, &["y", "yr", "yrs", "year", "years"]),
    (7.0 * DAY, &["w", "wk", "wks", "week", "weeks"]),
    (DAY, &["d", "day", "days"]),
    (HOUR, &["h", "hr", "hrs", "hour", "hours"]),
    (60.0, &["min", "mins", "minute", "minutes"]),
    (1.0, &["s", "sec", "secs", "second", "seconds", ""]),
    (0.001, &["ms"]),
    (STEP, &["step", "steps"]),
];

/// A time: a number of seconds, or text such as `"8 d"`, `"2 Hours"` or `"1 h 30 min"`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Seconds(pub f64);

/// A count of steps: a number, or text such as `"2e5 steps"`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Steps(pub f64);

impl Seconds {
    pub fn parse(text: &str) -> Option<Self> {
        let terms = split_terms(text)?;
        let term_seconds = |(number, unit): &(f64, String)| {
            // "1 h 30" and "1 h-2 h" could each mean two things.
            let ambiguous = (unit.is_empty() || *number < 0.0) && terms.len() > 1;
            let (size, _) = UNITS.iter().find(|(_, names)| names.contains(&unit.as_str()))?;
            (!ambiguous).then_some(number * size)
        };
        terms.iter().map(term_seconds).sum::<Option<f64>>().map(Self)
    }

    /// The nearest whole number of steps.
    pub fn steps(self) -> u64 {
        (self.0 / STEP).round() as u64
    }

    pub fn from_steps(steps: u64) -> Self {
        // Dividing by 5 is exact where multiplying by 0.2 is not.
        Self(steps as f64 / STEP.recip())
    }
}

impl std::fmt::Display for Seconds {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let units = [(DAY, "d"), (HOUR, "h"), (60.0, "min")];
        match units.into_iter().find(|&(size, _)| (size..1e12).contains(&self.0)) {
            Some((size, name)) => {
                write!(formatter, "{} {name}", (self.0 / size * 100.0).round() / 100.0)
            }
            None => write!(formatter, "{} s", super::conform::show_number(self.0)),
        }
    }
}

impl Steps {
    pub fn parse(text: &str) -> Option<Self> {
        match split_terms(text)?.as_slice() {
            [(count, unit)] if ["", "step", "steps"].contains(&unit.as_str()) => Some(Self(*count)),
            _ => None,
        }
    }

    pub fn count(self) -> u64 {
        self.0.round() as u64
    }
}

/// Splits `"1 H 30min"` into `[(1, "h"), (30, "min")]`.
fn split_terms(text: &str) -> Option<Vec<(f64, String)>> {
    const LONGEST_TEXT: usize = 64;
    let mut rest = Some(text.trim()).filter(|text| (1..=LONGEST_TEXT).contains(&text.len()))?;
    let mut terms = Vec::new();
    while !rest.is_empty() {
        let (number, after) = (1..=rest.len()).rev().find_map(|end| {
            let (number, after) = rest.split_at_checked(end)?;
            Some((read_decimal(number)?, after.trim_start()))
        })?;
        let unit_end = after.find(|c: char| !c.is_alphabetic()).unwrap_or(after.len());
        terms.push((number, after[..unit_end].to_ascii_lowercase()));
        rest = after[unit_end..].trim_start();
    }
    Some(terms)
}

macro_rules! number_or_text_schema {
    ($type:ident, $unit:literal) => {
        impl JsonSchema for $type {
            fn schema_name() -> Cow<'static, str> {
                stringify!($type).into()
            }

            fn inline_schema() -> bool {
                true
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                if generator.contract().is_deserialize() {
                    json_schema!({ "type": ["number", "string"], "x-unit": $unit })
                } else {
                    json_schema!({ "type": "number", "x-unit": $unit })
                }
            }
        }
    };
}
number_or_text_schema!(Seconds, "s");
number_or_text_schema!(Steps, "steps");
