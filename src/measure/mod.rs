//! What is measured on neurons, each measure declared once; and the statistics over them.

pub mod course;
mod declaration;
mod distribution;
mod gratings;
mod images;
mod interval;
mod power;
mod readings;
mod sheet;
mod tuning;
mod tutorial;

pub use declaration::{Average, Gauge, Measure, Shape, When, measures_of};
pub use distribution::Distribution;
pub use gratings::Gratings;
pub use images::{BINOCULAR_BELOW, IMAGE_GAUGES, Tested, odi};
pub use interval::{Interval, correlation};
pub use power::size_of_each_arm;
pub use readings::{Field, Readings, Summary, has_summary};
pub use sheet::{SHEET_GAUGES, orientation_likeness, spacing};
pub use tuning::Tuning;
pub use tutorial::{NETWORK_GAUGES, TWO_INPUT_GAUGES};
