//! Which values are black and white. Laboratories keep 12 bits in a 16-bit file, and floats in any
//! unit, so a deep picture has to be asked.

/// The share of values at each end that may be hot pixels, or the sun.
const OUTLIERS: f64 = 0.001;

#[derive(Clone, Copy, Debug)]
pub(super) struct Exposure {
    black: f32,
    /// The values that one grey level spans.
    step: f32,
}

impl Exposure {
    pub(super) fn between(black: f32, white: f32) -> Self {
        Self { black, step: (white - black) / 255.0 }
    }

    /// The conventional range, if the values fill half of it or more. Otherwise their own.
    pub(super) fn spanning(values: impl Iterator<Item = f32>, full_scale: f32) -> Self {
        let mut values: Vec<f32> = values.filter(|value| value.is_finite()).collect();
        values.sort_unstable_by(f32::total_cmp);
        let (Some(&least), Some(&most)) = (values.first(), values.last()) else {
            return Self::between(0.0, full_scale);
        };
        let spared = (OUTLIERS * values.len() as f64) as usize;
        let (low, high) = (values[spared], values[values.len() - 1 - spared]);
        // A few dots on a plain ground are the picture, not outliers.
        let bulk = if high > low { high - low } else { f32::INFINITY };
        let darkest = if low - least > bulk { low } else { least };
        let brightest = if most - high > bulk { high } else { most };
        if darkest >= 0.0 && brightest <= full_scale && brightest - darkest >= full_scale / 2.0 {
            return Self::between(0.0, full_scale);
        }
        // Keep 0 as black, unless the darkest value is so far above it that many grey levels would
        // go unused.
        let is_near_zero = (0.0..=brightest / 8.0).contains(&darkest);
        Self::between(if is_near_zero { 0.0 } else { darkest }, brightest)
    }

    /// From 0 to 255. A missing value is black.
    pub(super) fn level(self, value: f32) -> f32 {
        let level = (value - self.black) / self.step;
        if level.is_nan() { 0.0 } else { level.clamp(0.0, 255.0) }
    }
}
