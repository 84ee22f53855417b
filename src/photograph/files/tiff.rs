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
const IMAGE_DEPTH: Tag = Tag::Unknown(32997);
const METAMORPH_PLANES: Tag = Tag::Unknown(33629);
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

fn open(bytes: &[u8]) -> Result<File<'_>, Fault> {
    let mut limits = Limits::default();
    limits.decoding_buffer_size = MAX_ALLOCATION;
    limits.intermediate_buffer_size = MAX_ALLOCATION;
    Ok(Decoder::new(Cursor::new(bytes))?.with_limits(limits))
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Page>, Fault> {
    let mut file = open(bytes)?;
    if is_raw(&mut file) {
        return Err(Fault::CameraRaw);
    }
    if let Some(count) = pictures_behind_one_page(&mut file) {
        return read_end_to_end(&mut file, bytes, count);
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

pub(super) fn has_three_unnamed_bands(bytes: &[u8]) -> bool {
    let colour = open(bytes).ok().and_then(|mut file| file.colortype().ok());
    matches!(colour, Some(ColorType::Multiband { num_samples: 3, .. }))
}

fn is_page(file: &mut File) -> bool {
    tag_value(file, Tag::NewSubfileType).is_none_or(|kind| kind & NOT_A_PAGE == 0)
}

/// Most cameras' RAW files are TIFFs that begin with a thumbnail, and keep the sensor's data aside.
fn is_raw(file: &mut File) -> bool {
    let has = |file: &mut File, tag| file.image_ifd().find_entry(tag).is_some();
    has(file, DNG_VERSION) || (!is_page(file) && has(file, Tag::SubIfd))
}

/// ImageJ and tifffile may describe only the first picture of a stack, and say how many follow.
fn pictures_behind_one_page(file: &mut File) -> Option<usize> {
    let description = file.get_tag_ascii_string(Tag::ImageDescription).ok()?;
    let count = if description.starts_with("ImageJ=") {
        description.lines().find_map(|line| line.strip_prefix("images="))?.trim().parse().ok()?
    } else {
        let shape = description.strip_prefix("{\"shape\": [")?.split_once(']')?.0.split(',');
        let mut lengths = shape.map(|length| length.trim().parse::<usize>().ok());
        let samples = lengths.try_fold(1_usize, |all, length| all.checked_mul(length?))?;
        let ((width, height), colour) = (file.dimensions().ok()?, file.colortype().ok()?);
        samples
            .checked_div(width as usize)?
            .checked_div(height as usize)?
            .checked_div(colour.num_samples().into())?
    };
    (count > 1 && !file.more_images()).then_some(count)
}

/// Reads each picture by putting its samples where the first one's are.
fn read_end_to_end(file: &mut File, bytes: &[u8], count: usize) -> Result<Vec<Page>, Fault> {
    if tag_value(file, Tag::Compression).is_some_and(|method| method != 1) {
        return Err(Fault::UnreadTiff("a compressed stack in one page"));
    }
    let first = *file.get_tag_u64_vec(Tag::StripOffsets)?.first().ok_or(DAMAGED)? as usize;
    let (length, mut copy) = (file.image_buffer_layout()?.complete_len, bytes.to_vec());
    let samples = bytes.get(first..).filter(|rest| length > 0 && rest.len() / length >= count);
    stack(samples.ok_or(DAMAGED)?.chunks_exact(length).take(count).map(|picture| {
        copy[first..first + length].copy_from_slice(picture);
        read_page(&mut open(&copy)?)
    }))
}

fn tag_value(file: &mut File, tag: Tag) -> Option<u32> {
    file.find_tag_unsigned(tag).ok().flatten()
}

/// The layouts that the `tiff` crate would misread without a word, or fail on.
fn unread_layout(file: &mut File, (width, height): (u32, u32)) -> Option<&'static str> {
    let has_planes = tag_value(file, Tag::PlanarConfiguration) == Some(2)
        && tag_value(file, Tag::SamplesPerPixel) > Some(1);
    let overhangs = [(Tag::TileWidth, width), (Tag::TileLength, height)]
        .map(|(tag, side)| tag_value(file, tag).is_some_and(|tile| !side.is_multiple_of(tile)));
    let layouts = [
        (tag_value(file, Tag::FillOrder) == Some(2), "its bits in reverse order (FillOrder 2)"),
        (has_planes && overhangs.contains(&true), "a separate plane of tiles for each colour"),
        (tag_value(file, IMAGE_DEPTH) > Some(1), "a volume in one page"),
        (
            file.image_ifd().find_entry(METAMORPH_PLANES).is_some_and(|planes| planes.count() > 1),
            "a MetaMorph stack in one page",
        ),
    ];
    layouts.into_iter().find_map(|(applies, layout)| applies.then_some(layout))
}

fn read_page(file: &mut File) -> Page {
    let (width, height) = file.dimensions()?;
    Size::target(width, height)?;
    if let Some(layout) = unread_layout(file, (width, height)) {
        return Err(Fault::UnreadTiff(layout));
    }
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
