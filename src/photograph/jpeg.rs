//! JPEG, through a decoder that can scale as it reads: a 48-megapixel file never exists in full.

use jpeg_decoder::{CodingProcess, Decoder, Error, PixelFormat};
use ndarray::Array2;

use super::orientation::Orientation;
use super::reduce::{Size, reduce};
use super::{Fault, Format};

pub(super) fn read(bytes: &[u8]) -> Result<Array2<u8>, Fault> {
    let name = Format::Jpeg.name();
    let fault = |error| match error {
        Error::Unsupported(_) => Fault::UnreadVariant(name),
        _ => Fault::Damaged(name),
    };
    let mut decoder = Decoder::new(bytes);
    decoder.read_info().map_err(fault)?;
    let info = decoder.info().ok_or(Fault::Damaged(name))?;
    if info.coding_process == CodingProcess::Lossless || info.pixel_format == PixelFormat::L16 {
        return Err(Fault::UnreadVariant(name));
    }

    let target = Size::target(info.width.into(), info.height.into())?;
    // The decoder's own scaling is crude, so it leaves at least a factor of two to `reduce`.
    let twice = |side: usize| u16::try_from(2 * side).unwrap_or(u16::MAX);
    let (width, height) =
        decoder.scale(twice(target.width), twice(target.height)).map_err(fault)?;
    let size = Size { width: width.into(), height: height.into() };
    let samples = decoder.decode().map_err(fault)?;
    let channels = info.pixel_format.pixel_bytes();
    if samples.len() != size.width * size.height * channels {
        return Err(Fault::Damaged(name));
    }

    let colours = samples.chunks_exact(channels).map(|pixel| match *pixel {
        [red, green, blue] => [red, green, blue].map(f32::from),
        [cyan, magenta, yellow, black] => {
            [cyan, magenta, yellow].map(|ink| f32::from(255 - ink) * f32::from(255 - black) / 255.0)
        }
        _ => [f32::from(pixel[0]); 3],
    });
    let orientation = decoder.exif_data().and_then(Orientation::from_exif);
    Ok(orientation.unwrap_or_default().apply(reduce(colours, size, target)))
}
