//! Scales a picture down and makes it grey, a row at a time.

use super::{Fault, MAX_PIXELS, MIN_SIDE};
use ndarray::Array2;

/// The area of the bundled scenes, in pixels.
const TARGET_AREA: f64 = 800.0 * 600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    /// The size at which a picture is used, judged from its header before any pixel is read.
    pub(super) fn target(width: u32, height: u32) -> Result<Self, Fault> {
        let area = u64::from(width) * u64::from(height);
        if area > MAX_PIXELS {
            return Err(Fault::TooManyPixels { width, height });
        }
        if (width.min(height) as usize) < MIN_SIDE {
            return Err(Fault::TooSmall { width, height });
        }
        let scale = (TARGET_AREA / area as f64).sqrt().min(1.0);
        let scaled = |side: u32| (f64::from(side) * scale).round() as usize;
        if scaled(width.min(height)) < MIN_SIDE {
            return Err(Fault::TooNarrow { width, height });
        }
        Ok(Self { width: scaled(width), height: scaled(height) })
    }
}

/// Where one row or column of the source falls in a target that is no larger.
#[derive(Clone, Copy)]
struct Overlap {
    /// The row or column of the target in which it starts.
    index: usize,
    /// The share that it covers of that one, and of the next.
    shares: [f32; 2],
    /// Whether it reaches the far edge of that one.
    completes: bool,
}

fn overlaps(source: usize, target: usize) -> impl Iterator<Item = Overlap> {
    // In units of 1 / (source × target) of the side, every edge is a whole number.
    let (source, target) = (source as u64, target as u64);
    (0..source).map(move |position| {
        let start = position * target;
        let room = source - start % source;
        let inside = room.min(target);
        Overlap {
            index: (start / source) as usize,
            shares: [inside, target - inside].map(|length| length as f32 / source as f32),
            completes: room <= target,
        }
    })
}

/// Each pixel of the target is the mean of the area that it covers. `colours` come row by row,
/// as sRGB from 0 to 255.
pub(super) fn reduce(
    mut colours: impl Iterator<Item = [f32; 3]>,
    size: Size,
    target: Size,
) -> Array2<u8> {
    let columns: Vec<Overlap> = overlaps(size.width, target.width).collect();
    let mut pixels = Vec::with_capacity(target.width * target.height);
    let mut sums = vec![[0.0; 3]; target.width];
    // One spare entry, so that the last column can add its zero share to `index + 1`.
    let mut narrowed = vec![[0.0; 3]; target.width + 1];

    for row in overlaps(size.height, target.height) {
        narrowed.fill([0.0; 3]);
        for (column, colour) in columns.iter().zip(&mut colours) {
            add(&mut narrowed[column.index], colour, column.shares[0]);
            add(&mut narrowed[column.index + 1], colour, column.shares[1]);
        }
        for (sum, &colour) in sums.iter_mut().zip(&narrowed) {
            add(sum, colour, row.shares[0]);
            if row.completes {
                pixels.push(grey_level(*sum));
                *sum = colour.map(|level| level * row.shares[1]);
            }
        }
    }
    Array2::from_shape_vec((target.height, target.width), pixels).expect("every row was completed")
}

fn add(sum: &mut [f32; 3], colour: [f32; 3], share: f32) {
    for (total, level) in sum.iter_mut().zip(colour) {
        *total += level * share;
    }
}

/// The grey with the same luminance as an sRGB colour.
fn grey_level([red, green, blue]: [f32; 3]) -> u8 {
    if red == green && green == blue {
        return red.round() as u8;
    }
    let linear = |level: f32| match level / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    };
    let encoded = match 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) {
        dark @ ..=0.003_130_8 => dark * 12.92,
        light => 1.055 * light.powf(1.0 / 2.4) - 0.055,
    };
    (255.0 * encoded).round() as u8
}
