//! The measures of the two tutorial kinds.

use super::{Gauge, Measure, Shape, When};
use crate::experiment::State;
use crate::tutorial::network::Network;

const PLAIN: Measure = Measure::PLAIN;

const MEAN_WEIGHT_LEFT: Measure = Measure {
    name: "mean_weight_left",
    title: "Mean weight left",
    meaning: "The mean weight from the left eye.",
    least: None,
    shape: Shape::Single,
    ..PLAIN
};

const MEAN_WEIGHT_RIGHT: Measure = Measure {
    name: "mean_weight_right",
    title: "Mean weight right",
    meaning: "The mean weight from the right eye.",
    ..MEAN_WEIGHT_LEFT
};

const THETA: Measure = Measure {
    name: "theta",
    title: "Threshold θ",
    meaning: "A neuron's sliding threshold.",
    ..PLAIN
};

pub const TWO_INPUT_GAUGES: &[Gauge<State>] = &[
    Gauge { measure: MEAN_WEIGHT_LEFT, read: |state| mean_weight(state, 0) },
    Gauge { measure: MEAN_WEIGHT_RIGHT, read: |state| mean_weight(state, 1) },
    Gauge { measure: THETA, read: |state| state.theta.clone() },
    Gauge {
        measure: Measure {
            name: "weights",
            title: "Weights",
            meaning: "A [left, right] pair for each neuron.",
            least: None,
            shape: Shape::Pairs,
            ..PLAIN
        },
        read: |state| state.weights.iter().copied().collect(),
    },
];

fn mean_weight(state: &State, eye: usize) -> Vec<f64> {
    vec![state.weights.column(eye).iter().sum::<f64>() / state.theta.len() as f64]
}

const fn activity(name: &'static str, title: &'static str, meaning: &'static str) -> Measure {
    Measure { name, title, meaning, when: When::Samples, ..PLAIN }
}

pub const NETWORK_GAUGES: &[Gauge<Network>] = &[
    Gauge { measure: MEAN_WEIGHT_LEFT, read: |network| vec![network.mean_weights()[0]] },
    Gauge { measure: MEAN_WEIGHT_RIGHT, read: |network| vec![network.mean_weights()[1]] },
    Gauge { measure: THETA, read: |network| network.state.theta[..network.size()].to_vec() },
    Gauge {
        measure: activity("activity_left", "Left eye’s activity", "A left-eye cell's output."),
        read: |network| group_activity(network, 0),
    },
    Gauge {
        measure: activity("activity_right", "Right eye’s activity", "A right-eye cell's output."),
        read: |network| group_activity(network, 1),
    },
    Gauge {
        measure: activity("activity_cortex", "Cortical activity", "A cortical cell's output."),
        read: |network| group_activity(network, 2),
    },
    Gauge {
        measure: Measure {
            shape: Shape::Single,
            ..activity("activity_motor", "Motor activity", "The motor cell's output.")
        },
        read: |network| group_activity(network, 3),
    },
];

fn group_activity(network: &Network, group: usize) -> Vec<f64> {
    network.activity.iter().skip(group * network.size()).take(network.size()).copied().collect()
}
