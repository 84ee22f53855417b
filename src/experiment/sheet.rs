use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The longest side of a sheet.
pub const MAX_SIDE: usize = 32;

/// Our addition: neurons on a torus, row by row, that excite their neighbours and inhibit those
/// further off. It takes the place of `neurons` and of orthogonalisation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Sheet {
    /// The sheet has this many rows, and as many columns.
    #[schemars(title = "Side of the sheet", range(min = 2, max = MAX_SIDE))]
    #[schemars(extend("x-unit" = "neurons", "x-usual" = [8, 32]))]
    pub side: usize,
    /// How much of its neighbours' mean output a neuron adds to its own. With no inhibition either, 0 leaves it alone.
    #[schemars(title = "Excitation", range(min = 0, max = 20), extend("x-usual" = [0, 8]))]
    pub excitation: f64,
    /// Standard deviation of the Gaussian that weights that mean.
    #[schemars(title = "Reach of excitation", range(min = 0.1, max = 16))]
    #[schemars(extend("x-unit" = "neurons", "x-usual" = [0.5, 3]))]
    pub excitation_width: f64,
    /// How much of the wider surround's mean output a neuron takes from its own.
    #[schemars(title = "Inhibition", range(min = 0, max = 20), extend("x-usual" = [0, 12]))]
    pub inhibition: f64,
    /// Standard deviation of the Gaussian that weights the surround.
    #[schemars(title = "Reach of inhibition", range(min = 0.1, max = 16))]
    #[schemars(extend("x-unit" = "neurons", "x-usual" = [1, 6]))]
    pub inhibition_width: f64,
}

impl Default for Sheet {
    fn default() -> Self {
        Self {
            side: 16,
            excitation: 4.0,
            excitation_width: 1.2,
            inhibition: 5.0,
            inhibition_width: 3.0,
        }
    }
}

impl Sheet {
    /// With fewer, the whole sheet comes to prefer the photographs' horizontals.
    pub const USUAL_ROTATIONS: usize = 4;

    pub fn neurons(&self) -> usize {
        self.side * self.side
    }
}
