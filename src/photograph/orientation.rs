//! Cameras store a picture as the sensor saw it, with an Exif note of which way is up.

use ndarray::{Array2, Axis};

const ORIENTATION_TAG: u16 = 0x0112;

/// How to read the stored pixels so that the picture is upright.
#[derive(Clone, Copy, Default)]
pub(super) struct Orientation {
    transpose: bool,
    reverse_columns: bool,
    reverse_rows: bool,
}

impl Orientation {
    /// From Exif's code, 1 to 8. Any other leaves the picture as stored.
    pub(super) fn from_code(code: u16) -> Self {
        Self {
            transpose: matches!(code, 5..=8),
            reverse_columns: matches!(code, 2 | 3 | 7 | 8),
            reverse_rows: matches!(code, 3 | 4 | 6 | 7),
        }
    }

    /// From an Exif block: a byte order, then the offset of a counted list of 12-byte entries.
    pub(super) fn from_exif(exif: &[u8]) -> Option<Self> {
        let big_endian = exif.starts_with(b"MM");
        let number = |bytes: &[u8], at: usize| {
            let pair = *bytes.get(at..)?.first_chunk()?;
            Some(if big_endian { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) })
        };
        // A JPEG's block is under 64 KB, so the low half of the 32-bit offset is all of it.
        let list = exif.get(number(exif, if big_endian { 6 } else { 4 })?.into()..)?;
        let count = number(list, 0)?.into();
        let entry = list[2..]
            .chunks_exact(12)
            .take(count)
            .find(|entry| number(entry, 0) == Some(ORIENTATION_TAG))?;
        number(entry, 8).map(Self::from_code)
    }

    pub(super) fn apply(self, mut pixels: Array2<u8>) -> Array2<u8> {
        if self.reverse_rows {
            pixels.invert_axis(Axis(0));
        }
        if self.reverse_columns {
            pixels.invert_axis(Axis(1));
        }
        if self.transpose {
            pixels.swap_axes(0, 1);
        }
        pixels.as_standard_layout().into_owned()
    }
}
