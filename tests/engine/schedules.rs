//! Part-time wear and tapering.

use crate::support::{Finished, assert_close, deficit, read, run};
use bcm_lab::experiment::{Eye, HOUR, Seconds};
use bcm_lab::run::Conditions;
use serde_json::{Value, json};

/// Masks, contrast and a squint together, so that each one's part in a schedule is tested.
fn treatment(schedule: Value) -> Value {
    json!({
        "duration": "50 h", "model": { "hold": 7 }, "schedule": schedule,
        "right": { "contrast": 0.3, "noise": 0.8 }, "mask": {}, "jitter": { "mean_columns": 5 },
    })
}

fn from_deficit(phase: Value) -> Finished {
    run(&json!({ "start": deficit(4), "phases": [phase] }))
}

fn at_hours(phase: &Value, hours: &[f64]) -> Vec<Conditions> {
    let phase = &read(&json!({ "phases": [phase] })).phases[0];
    hours.iter().map(|hours| Conditions::at(phase, Seconds(hours * HOUR).steps())).collect()
}

#[test]
fn twenty_four_hours_a_day_is_no_schedule() {
    let full_time = treatment(json!({ "hours_per_day": 24, "days_per_week": 7 }));
    let [scheduled, unscheduled] = [full_time, treatment(Value::Null)].map(from_deficit);
    assert!(scheduled == unscheduled);
}

#[test]
fn no_hours_or_no_days_is_glasses_with_the_squint_kept() {
    let glasses =
        json!({ "duration": "50 h", "model": { "hold": 7 }, "jitter": { "mean_columns": 5 } });
    let glasses = from_deficit(glasses);
    for schedule in [json!({ "hours_per_day": 0 }), json!({ "days_per_week": 0 })] {
        assert!(from_deficit(treatment(schedule)).phases == glasses.phases);
    }
}

#[test]
fn scheduled_time_counts_the_hours_worn() {
    let schedule = json!({ "hours_per_day": 1.05, "days_per_week": 2 });
    let finished = from_deficit(json!({ "duration": "8 d", "schedule": schedule }));
    assert_close(
        &[finished.samples.last().unwrap().readings.mean("scheduled_time")],
        &[3.0 * 1.05 * HOUR],
        1e-6,
    );
}

#[test]
fn outside_its_hours_a_schedule_leaves_only_the_squint() {
    let conditions = at_hours(&treatment(json!({ "hours_per_day": 2 })), &[1.9, 2.0, 24.0]);
    assert_eq!(conditions.iter().map(|c| c.scheduled).collect::<Vec<_>>(), [true, false, true]);
    let off = conditions[1].viewing;
    assert_eq!((off.eyes, off.mask, off.jitter.mean_columns), ([Eye::default(); 2], None, 5.0));
}

#[test]
fn a_taper_ramps_or_steps_to_its_last_value() {
    let contrasts = |steps: Value| -> Vec<f64> {
        let taper = json!([{ "setting": "right.contrast", "to": 1, "steps": steps }]);
        let phase = json!({ "duration": "12 h", "right": { "contrast": 0.2 }, "taper": taper });
        at_hours(&phase, &[0.0, 3.0, 4.0, 9.0, 12.0])
            .iter()
            .map(|c| c.viewing.eyes[1].contrast)
            .collect()
    };
    assert_close(&contrasts(Value::Null), &[0.2, 0.4, 0.2 + 0.8 / 3.0, 0.8, 1.0], 1e-9);
    assert_close(&contrasts(json!(3)), &[0.2, 0.2, 0.6, 1.0, 1.0], 1e-9);
}

#[test]
fn a_tapered_dose_is_worn_less_each_day() {
    let taper = json!([{ "setting": "schedule.hours_per_day", "to": 2, "steps": 3 }]);
    let finished = from_deficit(
        json!({ "duration": "3 d", "schedule": { "hours_per_day": 6 }, "taper": taper }),
    );
    assert_close(
        &[finished.samples.last().unwrap().readings.mean("scheduled_time")],
        &[(6.0 + 4.0 + 2.0) * HOUR],
        1e-6,
    );
}
