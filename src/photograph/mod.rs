//! Turns a picture file into the grey photograph that the eyes look at.
//!
//! JPEG is always read, for the bundled scenes. PNG, WebP and TIFF need the `decoders` feature.

mod error;
mod format;
mod jpeg;
mod orientation;
#[cfg(feature = "decoders")]
mod raster;
mod reduce;

pub use error::{Fault, PhotographError};

use format::Format;
use ndarray::Array2;

/// The largest file that is read, in bytes.
pub const MAX_BYTES: u64 = 64 << 20;
/// The most pixels that a file may hold.
pub const MAX_PIXELS: u64 = 120_000_000;
/// The shortest side, in pixels, that leaves room for patches once the retina has cut its border.
pub const MIN_SIDE: usize = 64;
/// Below this standard deviation, in grey levels, a picture holds only rounding error.
const MIN_DEVIATION: f64 = 0.75;

/// A grey picture, upright, of at most about 800 × 600 pixels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Photograph {
    /// The name of its file.
    pub name: String,
    /// Grey levels, by row and column.
    pub pixels: Array2<u8>,
}

impl Photograph {
    pub fn width(&self) -> usize {
        self.pixels.ncols()
    }

    pub fn height(&self) -> usize {
        self.pixels.nrows()
    }
}

/// Reads a picture file, whose format is told from its contents and not from `name`.
///
/// Grey is used as stored, and colour becomes sRGB-encoded luminance. A picture larger than
/// 800 × 600 is scaled down to that area, so that a receptive field covers a like share of it.
pub fn decode(name: &str, bytes: &[u8]) -> Result<Photograph, PhotographError> {
    check_file_size(name, bytes.len() as u64)?;
    let pixels = read(bytes).map_err(|fault| PhotographError::new(name, fault))?;
    Ok(Photograph { name: name.to_owned(), pixels })
}

/// Refuses an oversized file before anyone loads it.
pub fn check_file_size(name: &str, bytes: u64) -> Result<(), PhotographError> {
    if bytes > MAX_BYTES {
        return Err(PhotographError::new(name, Fault::FileTooLarge { bytes }));
    }
    Ok(())
}

fn read(bytes: &[u8]) -> Result<Array2<u8>, Fault> {
    let grey = match Format::of(bytes)? {
        Format::Jpeg => jpeg::read(bytes)?,
        #[cfg(feature = "decoders")]
        format => raster::read(bytes, format)?,
        #[cfg(not(feature = "decoders"))]
        format => return Err(Fault::UnreadFormat(format.name())),
    };
    if deviation(&grey) < MIN_DEVIATION {
        return Err(Fault::Blank);
    }
    Ok(grey)
}

fn deviation(pixels: &Array2<u8>) -> f64 {
    let count = pixels.len() as f64;
    let levels = || pixels.iter().map(|&level| f64::from(level));
    let mean = levels().sum::<f64>() / count;
    (levels().map(|level| (level - mean).powi(2)).sum::<f64>() / count).sqrt()
}
