//! Every format but JPEG. Each reader only finds its samples; `Raster` makes them grey.

mod arrays;
mod common;
mod exposure;
mod number;
mod raster;
mod tiff;

use super::{Fault, Format, MAX_PHOTOGRAPHS, Page};

/// Enough for the largest picture allowed, with four 16-bit channels.
const MAX_ALLOCATION: usize = 1 << 30;

pub(super) fn read(bytes: &[u8], format: Format) -> Result<Vec<Page>, Fault> {
    match format {
        Format::Tiff => tiff::read(bytes),
        Format::NumPy => arrays::read_numpy(bytes),
        Format::VanHateren => Ok(vec![arrays::read_van_hateren(bytes)]),
        Format::Netpbm => common::read_netpbm(bytes),
        _ => common::read(bytes, format),
    }
}

/// How many grey pictures a file could be, if it is read as one in colour.
pub(super) fn may_be_stack(bytes: &[u8], format: Format) -> Option<usize> {
    match format {
        Format::NumPy => arrays::may_be_stack(bytes),
        Format::Tiff => tiff::has_three_unnamed_bands(bytes).then_some(3),
        _ => None,
    }
}

/// Reads no more of a stack than could be used.
fn stack(pages: impl Iterator<Item = Page>) -> Result<Vec<Page>, Fault> {
    let pages: Vec<Page> = pages.take(MAX_PHOTOGRAPHS + 1).collect();
    match pages.len() {
        0 => Err(Fault::Blank),
        1..=MAX_PHOTOGRAPHS => Ok(pages),
        _ => Err(Fault::TooManyPages),
    }
}
