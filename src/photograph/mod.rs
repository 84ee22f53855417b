//! Turns a picture file into the grey photograph that the eyes look at.
//!
//! JPEG is always read, for the bundled scenes. The other formats need the `decoders` feature.

mod error;
#[cfg(feature = "decoders")]
mod files;
mod format;
mod jpeg;
mod orientation;
mod reduce;

pub use error::{Fault, PhotographError};

use format::Format;
use ndarray::Array2;

/// The most photographs in one run.
pub const MAX_PHOTOGRAPHS: usize = 64;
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
    /// The name of its file, with its page if the file has several.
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

/// One picture of a file, in grey.
type Page = Result<Array2<u8>, Fault>;

/// Reads every picture in a file: one, or each page of a stack. A fault of the whole file is the
/// only entry.
///
/// Grey is used as stored, and colour becomes sRGB-encoded luminance. A picture larger than
/// 800 × 600 is scaled down to that area, so that a receptive field covers a like share of it.
pub fn decode(name: &str, bytes: &[u8]) -> Vec<Result<Photograph, PhotographError>> {
    if let Err(error) = check_file_size(name, bytes.len() as u64) {
        return vec![Err(error)];
    }
    let pages = read(name, bytes).unwrap_or_else(|fault| vec![Err(fault)]);
    let is_stack = pages.len() > 1;
    let photograph = |(index, page): (usize, Page)| {
        let name = if is_stack { format!("{name} (page {})", index + 1) } else { name.into() };
        match page {
            Ok(pixels) if deviation(&pixels) >= MIN_DEVIATION => Ok(Photograph { name, pixels }),
            _ => Err(PhotographError::new(&name, page.err().unwrap_or(Fault::Blank))),
        }
    };
    pages.into_iter().enumerate().map(photograph).collect()
}

/// How a file was read, if it could as well have meant something else.
#[cfg(feature = "decoders")]
pub fn note_on(name: &str, bytes: &[u8]) -> Option<String> {
    let count = files::may_be_stack(bytes, Format::of(name, bytes).ok()?)?;
    Some(format!(
        "{name} was read as one colour picture. If it is {count} grey ones, save it as pictures × \
         rows × columns, or with a page for each."
    ))
}

/// Refuses an oversized file before anyone loads it.
pub fn check_file_size(name: &str, bytes: u64) -> Result<(), PhotographError> {
    if bytes > MAX_BYTES {
        return Err(PhotographError::new(name, Fault::FileTooLarge { bytes }));
    }
    Ok(())
}

fn read(name: &str, bytes: &[u8]) -> Result<Vec<Page>, Fault> {
    match Format::of(name, bytes)? {
        Format::Jpeg => Ok(vec![jpeg::read(bytes)]),
        #[cfg(feature = "decoders")]
        format => files::read(bytes, format),
        #[cfg(not(feature = "decoders"))]
        format => Err(Fault::UnreadFormat(format.name())),
    }
}

fn deviation(pixels: &Array2<u8>) -> f64 {
    let count = pixels.len() as f64;
    let levels = || pixels.iter().map(|&level| f64::from(level));
    let mean = levels().sum::<f64>() / count;
    (levels().map(|level| (level - mean).powi(2)).sum::<f64>() / count).sqrt()
}
