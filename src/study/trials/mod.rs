//! Published trials: fitting the children's model to them, and scoring it on those it has not seen.

mod arms;
mod fact_list;
mod facts;
mod fit;
mod published;
mod ratios;
mod scorecard;
mod simple_curve;

pub use facts::Topic;
pub(super) use fit::FitStudy;
pub use fit::{Fit, predicted_from_the_others};
pub use published::{Trial, trials};
pub use ratios::TrialRatios;
pub use scorecard::Scorecard;
pub(super) use scorecard::ScorecardStudy;
pub use simple_curve::SimpleCurve;
