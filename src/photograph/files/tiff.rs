//! TIFF, page by page. `image` reads only the first page, and only in the commonest layouts.

use std::io::Cursor;

use tiff::decoder::{Decoder, Limits};
use tiff::tags::{SampleFormat, Tag};
use tiff::{ColorType, TiffError};

use super::number::{Encoding, Number};
use super::raster::{Channels, Raster, Strides};
use super::{MAX_ALLOCATION, stack};
use crate::photograph::orientation::Orientation;
use crate::photograph::reduce::Size;
use crate::photograph::{Fault, Page};

const DAMAGED: Fault = Fault::Damaged("TIFF");
const UNREAD: Fault = Fault::UnreadVariant("TIFF");
const DNG_VERSION: Tag = Tag::Unknown(50706);
/// The bits of `NewSubfileType` that mark a smaller copy of a page, or its mask.
const NOT_A_PAGE: u32 = 0b101;

type File<'a> = Decoder<Cursor<&'a [u8]>>;

impl From<TiffError> for Fault {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::UnsupportedError(_) | TiffError::LimitsExceeded => UNREAD,
            _ => DAMAGED,
        }
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Page>, Fault> {
    let mut limits = Limits::default();
    limits.decoding_buffer_size = MAX_ALLOCATION;
    limits.intermediate_buffer_size = MAX_ALLOCATION;
    let mut file = Decoder::new(Cursor::new(bytes))?.with_limits(limits);
    if is_raw(&mut file) {
        return Err(Fault::CameraRaw);
    }
    let (mut has_begun, mut is_broken) = (false, false);
    let mut next_page = || loop {
        if std::mem::replace(&mut has_begun, true) {
            if is_broken || !file.more_images() {
                return None;
            }
            if let Err(error) = file.next_image() {
                is_broken = true;
                return Some(Err(error.into()));
            }
        }
        if is_page(&mut file) {
            return Some(read_page(&mut file));
        }
    };
    stack(std::iter::from_fn(&mut next_page))
}

fn is_page(file: &mut File) -> bool {
    let kind = file.find_tag_unsigned::<u32>(Tag::NewSubfileType);
    kind.ok().flatten().is_none_or(|kind| kind & NOT_A_PAGE == 0)
}

/// Most cameras' RAW files are TIFFs that begin with a thumbnail, and keep the sensor's data aside.
fn is_raw(file: &mut File) -> bool {
    let has = |file: &mut File, tag| file.image_ifd().find_entry(tag).is_some();
    has(file, DNG_VERSION) || (!is_page(file) && has(file, Tag::SubIfd))
}

fn read_page(file: &mut File) -> Page {
    let (width, height) = file.dimensions()?;
    Size::target(width, height)?;
    let colour = file.colortype()?;
    let channels = match colour {
        ColorType::Gray(_) => Channels::Grey,
        ColorType::GrayA(_) => Channels::GreyAlpha,
        ColorType::Multiband { num_samples: 2, .. } if has_alpha(file) => Channels::GreyAlpha,
        ColorType::RGB(_) | ColorType::Multiband { num_samples: 3, .. } => Channels::Rgb,
        ColorType::RGBA(_) => Channels::Rgba,
        ColorType::CMYK(_) | ColorType::CMYKA(_) => Channels::Cmyk,
        ColorType::YCbCr(_) => Channels::YCbCr,
        _ => return Err(UNREAD),
    };
    let layout = file.image_buffer_layout()?;
    let encoding = match layout.sample_format {
        SampleFormat::Int => Encoding::Signed,
        SampleFormat::IEEEFP => Encoding::Float,
        _ => Encoding::Unsigned,
    };
    if layout.complete_len > MAX_ALLOCATION {
        return Err(UNREAD);
    }
    let mut samples = vec![0; layout.complete_len];
    file.read_image_bytes(&mut samples)?;

    let (bits, count) = (usize::from(colour.bit_depth()), usize::from(colour.num_samples()));
    let row = layout.row_stride.ok_or(DAMAGED)?.get();
    let (number, strides) = if bits % 8 == 0 {
        let number = Number::native(encoding, bits / 8);
        let strides = match layout.plane_stride.filter(|_| layout.planes > 1) {
            Some(plane) => Strides { row, column: number.bytes, channel: plane.get() },
            None => Strides { row, ..Strides::packed(width, count, number) },
        };
        (number, strides)
    } else if bits < 8 && channels == Channels::Grey {
        samples = unpack(&samples, row, width as usize, bits);
        let number = Number::native(encoding, 2);
        (number, Strides::packed(width, 1, number))
    } else {
        return Err(UNREAD);
    };
    let last = (height as usize - 1) * strides.row + (width as usize - 1) * strides.column;
    if !number.is_readable() || last + (count - 1) * strides.channel + number.bytes > samples.len()
    {
        return Err(UNREAD);
    }
    let grey = Raster { bytes: &samples, width, height, number, channels, strides }.to_grey()?;
    let code = file.find_tag_unsigned(Tag::Orientation).ok().flatten();
    Ok(code.map(Orientation::from_code).unwrap_or_default().apply(grey))
}

fn has_alpha(file: &mut File) -> bool {
    let extra = file.find_tag_unsigned_vec::<u16>(Tag::ExtraSamples);
    matches!(extra.ok().flatten().as_deref(), Some([1 | 2]))
}

/// Samples of less than a byte, which lie end to end in each row, as 16-bit numbers.
fn unpack(packed: &[u8], row_bytes: usize, width: usize, bits: usize) -> Vec<u8> {
    let sample = |row: &[u8], column: usize| {
        let bit = |at: usize| row.get(at / 8).map_or(0, |byte| u16::from(byte >> (7 - at % 8) & 1));
        (column * bits..(column + 1) * bits).fold(0, |value, at| value << 1 | bit(at))
    };
    let samples = |row| (0..width).flat_map(move |column| sample(row, column).to_ne_bytes());
    packed.chunks_exact(row_bytes).flat_map(samples).collect()
}
