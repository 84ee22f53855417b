//! PNG, WebP and TIFF, at any depth and with or without transparency.

use std::io::Cursor;

use image::codecs::{png::PngDecoder, tiff::TiffDecoder, webp::WebPDecoder};
use image::{ImageDecoder, ImageError, ImageResult, Limits};
use ndarray::Array2;

use super::orientation::Orientation;
use super::reduce::{Size, reduce};
use super::{Fault, Format};

/// Enough for the largest picture allowed, with four 16-bit channels.
const MAX_ALLOCATION: u64 = 1 << 30;
/// What shows through transparency. Mid-grey adds the weakest edges that were never in the scene.
const BACKDROP: f32 = 127.5;

pub(super) fn read(bytes: &[u8], format: Format) -> Result<Array2<u8>, Fault> {
    let fault = |error| match error {
        ImageError::Unsupported(_) | ImageError::Limits(_) => Fault::UnreadVariant(format.name()),
        _ => Fault::Damaged(format.name()),
    };
    let mut decoder = open(bytes, format).map_err(fault)?;
    let (width, height) = decoder.dimensions();
    let target = Size::target(width, height)?;
    if decoder.total_bytes() > MAX_ALLOCATION {
        return Err(Fault::UnreadVariant(format.name()));
    }
    let orientation = decoder
        .orientation()
        .map(|orientation| Orientation::from_code(orientation.to_exif().into()));
    let colour_type = decoder.color_type();
    let mut samples = vec![0; decoder.total_bytes() as usize];
    decoder.read_image_boxed(&mut samples).map_err(fault)?;

    let pixel_bytes = usize::from(colour_type.bytes_per_pixel());
    let sample_bytes = pixel_bytes / usize::from(colour_type.channel_count());
    let colours = samples.chunks_exact(pixel_bytes).map(|pixel| colour(pixel, sample_bytes));
    let size = Size { width: width as usize, height: height as usize };
    Ok(orientation.unwrap_or_default().apply(reduce(colours, size, target)))
}

fn open(bytes: &[u8], format: Format) -> ImageResult<Box<dyn ImageDecoder + '_>> {
    let mut limits = Limits::default();
    limits.max_alloc = Some(2 * MAX_ALLOCATION);
    let file = Cursor::new(bytes);
    let mut decoder: Box<dyn ImageDecoder> = match format {
        Format::Png => Box::new(PngDecoder::with_limits(file, limits.clone())?),
        Format::WebP => Box::new(WebPDecoder::new(file)?),
        _ => Box::new(TiffDecoder::new(file)?),
    };
    decoder.set_limits(limits)?;
    Ok(decoder)
}

/// One pixel's red, green and blue, from 0 to 255.
fn colour(pixel: &[u8], sample_bytes: usize) -> [f32; 3] {
    let channel = |index: usize| match pixel[index * sample_bytes..][..sample_bytes] {
        [a, b] => f32::from(u16::from_ne_bytes([a, b])) / 257.0,
        [a, b, c, d] => 255.0 * f32::from_ne_bytes([a, b, c, d]).clamp(0.0, 1.0),
        ref byte => f32::from(byte[0]),
    };
    let (colour, alpha) = match pixel.len() / sample_bytes {
        1 => return [channel(0); 3],
        2 => ([channel(0); 3], channel(1)),
        3 => return [0, 1, 2].map(channel),
        _ => ([0, 1, 2].map(channel), channel(3)),
    };
    colour.map(|level| BACKDROP + (level - BACKDROP) * alpha / 255.0)
}
