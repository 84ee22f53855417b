//! Two models small enough to draw whole: a neuron with two inputs, and a recurrent network.

pub mod network;
pub mod two_inputs;
