//! The points of a sweep, and the order in which to run them.

use super::record::VERSION;
use crate::experiment::{Axis, Refusal, Sweep};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

/// A sweep's grid.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct SweepPlan {
    /// The release of BCM Lab.
    pub version: &'static str,
    /// The values along each axis.
    pub values: Vec<Vec<f64>>,
    /// From coarse to fine: the corners first, then ever closer points between them.
    pub points: Vec<SweepPoint>,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct SweepPoint {
    /// The point's position along each axis.
    pub indices: Vec<usize>,
    /// How fine a grid the point first belongs to: 0 for a corner.
    pub level: u32,
}

impl SweepPlan {
    pub fn new(sweep: &Sweep) -> Self {
        let values: Vec<Vec<f64>> = sweep.axes.iter().map(Axis::grid).collect();
        let mut points = vec![SweepPoint { indices: Vec::new(), level: 0 }];
        for axis in &values {
            let levels = levels(axis.len());
            let extend = |point: &SweepPoint, (index, &level): (usize, &u32)| SweepPoint {
                indices: [point.indices.as_slice(), &[index]].concat(),
                level: point.level.max(level),
            };
            let rows =
                points.iter().flat_map(|p| levels.iter().enumerate().map(|at| extend(p, at)));
            points = rows.collect();
        }
        // Points that share prepared images run together, while those are still cached.
        let changes_images =
            |axis: &Axis| axis.setting.contains("blur") || axis.setting.contains("mask");
        let costly = sweep.axes.iter().position(changes_images).unwrap_or(0);
        points.sort_by_key(|point| (point.level, point.indices[costly]));
        Self { version: VERSION, values, points }
    }
}

/// For each of `count` positions, how many halvings of the whole span it takes to reach it.
fn levels(count: usize) -> Vec<u32> {
    fn halve(span: &mut [u32], level: u32) {
        if span.len() > 2 {
            let middle = span.len() / 2;
            span[middle] = level;
            halve(&mut span[..=middle], level + 1);
            halve(&mut span[middle..], level + 1);
        }
    }
    let mut levels = vec![0; count];
    halve(&mut levels, 1);
    levels
}

/// The plain experiment for one `repeat` at one point of a sweep, given its value on each axis.
///
/// It is made from the document as written, so a swept top-level `model` setting still reaches
/// the phases that do not override it.
pub fn point_document(
    document: &Value,
    sweep: &Sweep,
    values: &[f64],
    repeat: u32,
) -> Result<Value, Refusal> {
    let mut point = document.clone();
    point.as_object_mut().map(|settings| settings.shift_remove("sweep"));
    for (axis, &value) in sweep.axes.iter().zip(values) {
        axis.paths().try_for_each(|path| path.set(&mut point, value.into()))?;
    }
    let seed = point["seed"].as_f64().map_or(1, |seed| seed as u64);
    point["seed"] = (seed + u64::from(repeat)).into();
    Ok(point)
}
