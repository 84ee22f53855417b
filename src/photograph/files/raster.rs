//! One picture's samples, however they are laid out, and the way from them to grey.

use super::exposure::Exposure;
use super::number::Number;
use crate::photograph::Page;
use crate::photograph::reduce::{Size, reduce};

/// What shows through transparency. Mid-grey adds the weakest edges that were never in the scene.
const BACKDROP: f32 = 127.5;
/// The exposure is judged from about this many pixels.
const PIXELS_METERED: usize = 500_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Channels {
    Grey,
    GreyAlpha,
    Rgb,
    Rgba,
    Cmyk,
    YCbCr,
}

impl Channels {
    /// What so many channels usually mean.
    pub(super) fn counted(count: usize) -> Option<Self> {
        [Self::Grey, Self::GreyAlpha, Self::Rgb, Self::Rgba].get(count.checked_sub(1)?).copied()
    }
}

/// The bytes from one row, column or channel to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strides {
    pub row: usize,
    pub column: usize,
    pub channel: usize,
}

impl Strides {
    /// Row by row, with each pixel's channels together.
    pub(super) fn packed(width: u32, channels: usize, number: Number) -> Self {
        let column = channels * number.bytes;
        Self { row: width as usize * column, column, channel: number.bytes }
    }
}

/// `bytes` must reach to the last sample.
pub(super) struct Raster<'a> {
    pub bytes: &'a [u8],
    pub width: u32,
    pub height: u32,
    pub number: Number,
    pub channels: Channels,
    pub strides: Strides,
}

impl Raster<'_> {
    pub(super) fn to_grey(&self) -> Page {
        let target = Size::target(self.width, self.height)?;
        let size = Size { width: self.width as usize, height: self.height as usize };
        let (exposure, opacity) = (self.exposure(size), self.opacity(size));
        let colours = self.pixels(size, 1).map(|pixel| self.colour(pixel, exposure, opacity));
        Ok(reduce(colours, size, target))
    }

    /// Where every `step`th pixel of every `step`th row begins.
    fn pixels(&self, size: Size, step: usize) -> impl Iterator<Item = usize> {
        let Strides { row, column, .. } = self.strides;
        let along = move |length, stride| (0..length).step_by(step).map(move |at| at * stride);
        along(size.height, row).flat_map(move |y| along(size.width, column).map(move |x| y + x))
    }

    fn sample(&self, pixel: usize, channel: usize) -> f32 {
        self.number.read(&self.bytes[pixel + channel * self.strides.channel..])
    }

    fn exposure(&self, size: Size) -> Exposure {
        let full_scale = self.number.full_scale();
        let colours = match self.channels {
            _ if self.number.is_byte() => return Exposure::between(0.0, full_scale),
            Channels::Cmyk | Channels::YCbCr => return Exposure::between(0.0, full_scale),
            Channels::Grey | Channels::GreyAlpha => 1,
            Channels::Rgb | Channels::Rgba => 3,
        };
        let step = (size.width * size.height / PIXELS_METERED).isqrt() + 1;
        let samples = |pixel| (0..colours).map(move |channel| self.sample(pixel, channel));
        Exposure::spanning(self.pixels(size, step).flat_map(samples), full_scale)
    }

    /// Like the colours, a deep picture's alpha may be in 8 or 12 bits, or in any unit.
    fn opacity(&self, size: Size) -> Exposure {
        let full_scale = self.number.full_scale();
        let channel = match self.channels {
            Channels::GreyAlpha if !self.number.is_byte() => 1,
            Channels::Rgba if !self.number.is_byte() => 3,
            _ => return Exposure::between(0.0, full_scale),
        };
        let most =
            self.pixels(size, 1).map(|pixel| self.sample(pixel, channel)).fold(0.0, f32::max);
        let is_conventional = most == 0.0 || (full_scale / 2.0..=full_scale).contains(&most);
        Exposure::between(0.0, if is_conventional { full_scale } else { most })
    }

    /// Red, green and blue, from 0 to 255.
    fn colour(&self, pixel: usize, exposure: Exposure, opacity: Exposure) -> [f32; 3] {
        let level = |channel| exposure.level(self.sample(pixel, channel));
        let (colour, alpha) = match self.channels {
            Channels::Grey => return [level(0); 3],
            Channels::YCbCr => {
                let (luma, blue, red) = (level(0), level(1) - 128.0, level(2) - 128.0);
                let offsets = [1.402 * red, -0.344 * blue - 0.714 * red, 1.772 * blue];
                return offsets.map(|offset| (luma + offset).clamp(0.0, 255.0));
            }
            Channels::Rgb => return [0, 1, 2].map(level),
            Channels::Cmyk => {
                return [0, 1, 2].map(|ink| (255.0 - level(ink)) * (1.0 - level(3) / 255.0));
            }
            Channels::GreyAlpha => ([level(0); 3], self.sample(pixel, 1)),
            Channels::Rgba => ([0, 1, 2].map(level), self.sample(pixel, 3)),
        };
        let opacity = opacity.level(alpha);
        colour.map(|level| BACKDROP + (level - BACKDROP) * opacity / 255.0)
    }
}
