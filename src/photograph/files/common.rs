//! The formats that the `image` crate reads, still or animated.

use std::io::Cursor;

use image::codecs::{gif::GifDecoder, png::PngDecoder, pnm::PnmDecoder, webp::WebPDecoder};
use image::{AnimationDecoder, ColorType, Frames, ImageDecoder, ImageError, ImageFormat};
use image::{ImageReader, ImageResult, Limits};

use super::number::{Encoding, Number};
use super::raster::{Channels, Raster, Strides};
use super::{MAX_ALLOCATION, stack};
use crate::photograph::orientation::Orientation;
use crate::photograph::reduce::Size;
use crate::photograph::{Fault, Format, Page};

pub(super) fn read(bytes: &[u8], format: Format) -> Result<Vec<Page>, Fault> {
    let decoder = open(bytes, format).map_err(|error| fault_of(error, format))?;
    read_with(decoder, bytes, format)
}

/// A Netpbm file may hold several pictures, one after another.
pub(super) fn read_netpbm(bytes: &[u8]) -> Result<Vec<Page>, Fault> {
    let mut rest = bytes;
    let pages = std::iter::from_fn(|| {
        // A picture that cannot be read hides where the next begins.
        let mut file = std::mem::take(&mut rest).trim_ascii_start();
        if !matches!(file, [b'P', b'1'..=b'7', ..]) {
            return None;
        }
        let decoder = PnmDecoder::new(&mut file).map_err(|error| fault_of(error, Format::Netpbm));
        let page = decoder.and_then(|decoder| read_with(decoder, &[], Format::Netpbm)?.remove(0));
        if page.is_ok() {
            rest = file;
        }
        Some(page)
    });
    stack(pages)
}

fn fault_of(error: ImageError, format: Format) -> Fault {
    match error {
        ImageError::Unsupported(_) | ImageError::Limits(_) => Fault::UnreadVariant(format.name()),
        _ => Fault::Damaged(format.name()),
    }
}

fn read_with(
    mut decoder: impl ImageDecoder,
    bytes: &[u8],
    format: Format,
) -> Result<Vec<Page>, Fault> {
    let fault = |error| fault_of(error, format);
    let (width, height) = decoder.dimensions();
    Size::target(width, height)?;
    if decoder.total_bytes() > MAX_ALLOCATION as u64 {
        return Err(Fault::UnreadVariant(format.name()));
    }
    let orientation =
        decoder.orientation().map(|exif| Orientation::from_code(exif.to_exif().into()));
    let orientation = orientation.unwrap_or_default();
    let page = |samples: &[u8], colour: ColorType| {
        let count = usize::from(colour.channel_count());
        let bytes = usize::from(colour.bytes_per_pixel()) / count;
        let encoding = if bytes == 4 { Encoding::Float } else { Encoding::Unsigned };
        let number = Number::native(encoding, bytes);
        let channels = Channels::counted(count).ok_or(Fault::UnreadVariant(format.name()))?;
        let strides = Strides::packed(width, count, number);
        let raster = Raster { bytes: samples, width, height, number, channels, strides };
        Ok(orientation.apply(raster.to_grey()?))
    };

    if let Some(frames) = frames(bytes, format).map_err(fault)? {
        // A decoder that has failed once may go on failing for ever.
        let mut failed = false;
        let frames = frames.take_while(|frame| !std::mem::replace(&mut failed, frame.is_err()));
        return stack(frames.map(|frame| page(frame.map_err(fault)?.buffer(), ColorType::Rgba8)));
    }
    let (colour, mut samples) = (decoder.color_type(), vec![0; decoder.total_bytes() as usize]);
    decoder.read_image(&mut samples).map_err(fault)?;
    Ok(vec![page(&samples, colour)])
}

fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some(2 * MAX_ALLOCATION as u64);
    limits
}

fn open(bytes: &[u8], format: Format) -> ImageResult<impl ImageDecoder> {
    let format = match format {
        Format::WebP => ImageFormat::WebP,
        Format::Gif => ImageFormat::Gif,
        Format::Bmp => ImageFormat::Bmp,
        Format::Radiance => ImageFormat::Hdr,
        _ => ImageFormat::Png,
    };
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(limits());
    reader.into_decoder()
}

/// The frames of an animation, which is how some programs save a stack.
fn frames(bytes: &[u8], format: Format) -> ImageResult<Option<Frames<'_>>> {
    let file = Cursor::new(bytes);
    Ok(match format {
        Format::Gif => {
            let mut decoder = GifDecoder::new(file)?;
            decoder.set_limits(limits())?;
            Some(decoder.into_frames())
        }
        Format::WebP => {
            let decoder = WebPDecoder::new(file)?;
            decoder.has_animation().then(|| decoder.into_frames())
        }
        Format::Png => {
            let decoder = PngDecoder::with_limits(file, limits())?;
            if decoder.is_apng()? { Some(decoder.apng()?.into_frames()) } else { None }
        }
        _ => None,
    })
}
