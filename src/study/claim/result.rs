//! What a claim's runs say so far.

use super::{ClaimStudy, Place, reading::Reading};
use crate::experiment::{Claim, ClaimTest, FORMAT, OverNeurons, OverTime, Seconds};
use crate::measure::Interval;
use crate::run::{PhotographId, Runaway};
use crate::study::{Evidence, TestVerdict};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ClaimResult {
    pub format: u32,
    pub version: String,
    /// The claim as written.
    #[schemars(extend("tsType" = "Written.Claim"))]
    pub document: Value,
    /// The same, with its defaults filled in, and with `shared` laid into each condition.
    pub claim: Claim,
    pub images: Vec<PhotographId>,
    /// That of the worst test that counts. Null until every run has ended.
    pub verdict: Option<TestVerdict>,
    /// In the document's order.
    pub tests: Vec<TestResult>,
    /// A sentence for each thing that was ignored, and for each test that lacks a number.
    pub notes: Vec<String>,
    /// Present if weights ran away before a test could read them, which fails that test.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runaway: Option<Runaway>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TestResult {
    pub label: String,
    /// Over the seeds so far. Null before the first, and if any gave no number.
    pub mean: Option<f64>,
    /// The ends of the 95% interval. With one seed they equal the mean.
    pub low: Option<f64>,
    pub high: Option<f64>,
    /// Null until every run has ended.
    pub verdict: Option<TestVerdict>,
    /// One for each seed so far; null where it gave no number.
    pub values: Vec<Option<f64>>,
    /// The two readings behind a difference or a ratio.
    pub sides: Vec<TestSide>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct TestSide {
    pub condition: String,
    #[serde(flatten)]
    pub interval: Interval,
}

impl ClaimStudy {
    pub(super) fn result(&self, evidence: &Evidence) -> ClaimResult {
        let has_ended =
            |repeat| (0..self.readings.len()).all(|at| evidence.has_ended[self.run_at(at, repeat)]);
        let seeds =
            (0..self.claim.repeats as usize).take_while(|&repeat| has_ended(repeat)).count();
        let with_places = || self.claim.tests.iter().zip(&self.places);
        let tests: Vec<_> =
            with_places().map(|(test, places)| self.test(test, places, seeds, evidence)).collect();
        let counted = tests.iter().zip(&self.claim.tests).filter(|(_, test)| !test.aside);
        let is_spoilt = |run: usize| {
            let summary = evidence.ended(run).filter(|summary| summary.readings.contains(&None))?;
            summary.runaway.clone()
        };
        ClaimResult {
            format: FORMAT,
            version: evidence.version.clone(),
            document: self.written.clone(),
            claim: self.claim.clone(),
            images: evidence.images.clone(),
            verdict: counted.filter_map(|(result, _)| result.verdict).max(),
            notes: self.notes(&tests),
            runaway: (0..evidence.has_ended.len()).find_map(is_spoilt),
            tests,
        }
    }

    fn at(&self, place: Place) -> (&String, &Value, &Reading) {
        let (name, readings) = self.condition_of(place.condition);
        (name, &self.claim.conditions[name], &readings[place.reading])
    }

    fn test(
        &self,
        test: &ClaimTest,
        places: &[Place],
        seeds: usize,
        evidence: &Evidence,
    ) -> TestResult {
        let (_, experiment, reading) = self.at(places[0]);
        let is_orientation = reading.is_orientation(experiment);
        let interval = |values: &[Option<f64>], is_orientation| {
            let values: Vec<f64> = values.iter().copied().collect::<Option<_>>()?;
            let of = if is_orientation { Interval::of_orientations } else { Interval::of };
            (!values.is_empty()).then(|| of(&values))
        };
        let read = |&place: &Place| {
            let of_seed = |repeat| {
                *evidence
                    .ended(self.run_at(place.condition, repeat))?
                    .readings
                    .get(place.reading)?
            };
            let values: Vec<_> = (0..seeds).map(of_seed).collect();
            (place, interval(&values, is_orientation), values)
        };
        // A rival with no number might have been the highest.
        let height = |mean: &Option<Interval>| mean.map_or(f64::INFINITY, |it| it.mean);
        let own = read(&places[0]);
        let rival =
            places[1..].iter().map(read).max_by(|a, b| height(&a.1).total_cmp(&height(&b.1)));
        let combine = |(own, other): (&Option<f64>, &Option<f64>)| {
            let value = match (test.over.is_some(), (*own)?, (*other)?) {
                (true, own, other) => own / other,
                (false, own, other) if is_orientation => {
                    (own - other + 90.0).rem_euclid(180.0) - 90.0
                }
                (false, own, other) => own - other,
            };
            value.is_finite().then_some(value)
        };
        let values = match &rival {
            Some((.., others)) => own.2.iter().zip(others).map(combine).collect(),
            None => own.2.clone(),
        };
        let found = interval(&values, is_orientation && rival.is_none());
        let side = |(place, interval, _): (Place, Option<Interval>, _)| {
            Some(TestSide { condition: self.at(place).0.clone(), interval: interval? })
        };
        let sides = rival.and_then(|rival| [own, rival].map(side).into_iter().collect());
        TestResult {
            label: test.label.clone().unwrap_or_else(|| self.label(test, places)),
            mean: found.map(|found| found.mean),
            low: found.map(|found| found.low),
            high: found.map(|found| found.high),
            verdict: (seeds == self.claim.repeats as usize).then(|| self.verdict(test, found)),
            values,
            sides: sides.unwrap_or_default(),
        }
    }

    fn verdict(&self, test: &ClaimTest, found: Option<Interval>) -> TestVerdict {
        match found.map(|found| TestVerdict::of(found, test.above, test.below)) {
            Some(TestVerdict::Holds) if self.lacks_interval() => TestVerdict::Unresolved,
            verdict => verdict.unwrap_or(TestVerdict::Fails),
        }
    }

    fn lacks_interval(&self) -> bool {
        self.claim.repeats == 1 && !self.claim.one_run
    }

    fn label(&self, test: &ClaimTest, places: &[Place]) -> String {
        let (what, of) = (self.words_for(places[0]), &test.of);
        let rivals: Vec<_> = test.rivals().map(|(_, name)| name.as_str()).collect();
        let sign = if test.over.is_some() { "÷" } else { "−" };
        let against = match rivals.as_slice() {
            [] => return format!("{what}: {of}"),
            [one] => (*one).to_owned(),
            several => format!("the highest of {}", several.join(", ")),
        };
        match self.words_for(places[1]) {
            other if test.other.is_some() => format!("{what}: {of} {sign} {other}: {against}"),
            _ => format!("{what}: {of} {sign} {against}"),
        }
    }

    fn words_for(&self, place: Place) -> String {
        let (_, experiment, reading) = self.at(place);
        let title = reading.declared(experiment).map_or("", |measure| measure.title);
        let time = |Seconds(time)| match experiment["kind"] == "images" {
            true => Seconds(time).to_string(),
            false => format!("step {time}"),
        };
        let details = [
            reading
                .between
                .as_ref()
                .map(|ends| format!("share of neurons from {} to {}", ends[0], ends[1])),
            match reading.neurons {
                OverNeurons::Mean => None,
                OverNeurons::Lowest => Some("lowest neuron".into()),
                OverNeurons::Highest => Some("highest neuron".into()),
                OverNeurons::Spread => Some("spread over the neurons".into()),
            },
            match reading.timing.read {
                OverTime::End => None,
                OverTime::Change => Some("change".into()),
                OverTime::Lowest => Some("lowest".into()),
                OverTime::Highest => Some("highest".into()),
                OverTime::Range => Some("range".into()),
                OverTime::TimeToHalf => Some("time to half of its change".into()),
                OverTime::TimeToNineTenths => Some("time to nine tenths of its change".into()),
            },
            reading
                .timing
                .phase
                .and_then(|at| Some(format!("“{}”", experiment["phases"][at]["name"].as_str()?))),
            reading.timing.from.map(|from| format!("from {}", time(from))),
            reading.timing.at.map(|at| format!("at {}", time(at))),
        ];
        match details.into_iter().flatten().collect::<Vec<String>>().join(", ").as_str() {
            "" => title.into(),
            details => format!("{title} ({details})"),
        }
    }

    fn notes(&self, tests: &[TestResult]) -> Vec<String> {
        let mut notes = Vec::new();
        if self.lacks_interval() {
            notes.push("One seed gives no interval, so no test can hold. Ask for more.".into());
        }
        for name in self.claim.conditions.keys() {
            let own = [&self.written["conditions"][name], &self.written["shared"]];
            let seed = own.into_iter().find_map(|settings| settings["seed"].as_f64());
            if !self.readings.contains_key(name) {
                notes.push(format!("No test reads the condition “{name}”, so it was not run."));
            } else if let Some(seed) = seed.filter(|&seed| seed != self.claim.seed as f64) {
                notes.push(format!(
                    "“{name}” was run with the claim’s seeds, in place of its own seed {seed}."
                ));
            }
        }
        for TestResult { label, values, .. } in tests {
            let (missing, seeds) =
                (values.iter().filter(|value| value.is_none()).count(), values.len());
            notes.extend((missing > 0).then(|| {
                format!(
                    "“{label}” has no number for {missing} of {seeds} seeds: a run stopped before \
                     it was read, or there was a division by zero."
                )
            }));
        }
        notes
    }
}
