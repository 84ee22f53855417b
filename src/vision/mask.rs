use super::levels::flat_mut;
use super::{Edge, blur, level_range};
use crate::experiment::Mask;
use crate::random::Random;
use ndarray::Array2;
use rand::RngExt;

/// A disc's radius, as a share of the image's width.
const RADIUS: std::ops::Range<f64> = 0.04..0.19;

/// The left eye's mask: smoothed white discs on black, spanning 0 to 1.
pub fn draw_mask(width: usize, height: usize, mask: &Mask, random: &mut Random) -> Array2<f32> {
    let mut discs = Array2::zeros((height, width));
    let mut drawn = 0;
    let mut covered = 0;
    while mask.circles.map_or(2 * covered < width * height, |circles| drawn < circles) {
        covered += add_disc(&mut discs, random);
        drawn += 1;
    }
    let mut smooth = blur(discs, mask.width, Edge::Black);
    let (low, high) = level_range(&smooth);
    if high > low {
        smooth.mapv_inplace(|pixel| (pixel - low) / (high - low));
    }
    smooth
}

/// Paints one disc, and returns how many pixels it turned white.
fn add_disc(image: &mut Array2<f32>, random: &mut Random) -> usize {
    let columns = image.ncols();
    let (width, height) = (columns as f64, image.nrows() as f64);
    let (x, y) = (random.random_range(0.0..width), random.random_range(0.0..height));
    let radius = width * random.random_range(RADIUS);
    let mut painted = 0;
    for (row, pixels) in flat_mut(image).chunks_exact_mut(columns).enumerate() {
        let half_chord_squared = radius.powi(2) - (row as f64 + 0.5 - y).powi(2);
        if half_chord_squared > 0.0 {
            let half_chord = half_chord_squared.sqrt();
            let [from, to] = [x - half_chord, x + half_chord].map(|x| x.clamp(0.0, width).round());
            let chord = &mut pixels[from as usize..to as usize];
            painted += chord.iter().filter(|&&pixel| pixel == 0.0).count();
            chord.fill(1.0);
        }
    }
    painted
}
