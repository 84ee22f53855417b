//! What happens to the scene before it reaches the photoreceptors.

use super::{Edge, blur, blur_along, draw_mask, mean_level};
use crate::experiment::{Eye, Mask, Viewing};
use crate::photograph::Photograph;
use crate::random::{Stream, stream};
use ndarray::Array2;

/// Everything that decides the image on one retina. Equal optics give equal images.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Optics {
    blur: f64,
    /// With its axis.
    pub(super) astigmatism: Option<(f64, f64)>,
    mask: Option<EyeMask>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct EyeMask {
    mask: Mask,
    seed: u64,
    /// The right eye sees through the complement of the left eye's mask.
    complement: bool,
}

impl Optics {
    /// The optics of the left and the right eye.
    pub fn of(viewing: &Viewing, seed: u64) -> [Self; 2] {
        [0, 1].map(|eye| {
            let Eye { blur, astigmatism, axis, .. } = viewing.eyes[eye];
            Self {
                blur,
                astigmatism: (astigmatism > 0.0).then_some((astigmatism, axis % 180.0)),
                mask: viewing.mask.map(|mask| EyeMask { mask, seed, complement: eye == 1 }),
            }
        })
    }
}

/// The photograph through the optics of one or both eyes of a viewing, which share one mask.
/// Each photograph has its own mask, decided by its `position` in the album.
pub fn images_on_retinas(
    photograph: &Photograph,
    position: usize,
    eyes: &[Optics],
) -> Vec<Array2<f32>> {
    let mask = eyes.iter().find_map(|optics| optics.mask).map(|EyeMask { mask, seed, .. }| {
        let mut random = stream(seed, Stream::Mask(position));
        draw_mask(photograph.width(), photograph.height(), &mask, &mut random)
    });
    let through = |optics: &Optics| {
        let mut image = photograph.pixels.mapv(|grey| f32::from(i16::from(grey)));
        if let (Some(mask), Some(EyeMask { complement, .. })) = (&mask, optics.mask) {
            let mean = mean_level(&image);
            image.zip_mut_with(mask, |pixel, &white| {
                let shown = if complement { 1.0 - white } else { white };
                *pixel = mean + (*pixel - mean) * shown;
            });
        }
        if let Some((sigma, axis)) = optics.astigmatism {
            image = blur_along(image, sigma, axis);
        }
        blur(image, optics.blur, Edge::Reflect)
    };
    eyes.iter().map(through).collect()
}
