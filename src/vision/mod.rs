//! From a photograph to what each eye sends to the cortex: mask → blur → retina → patches.

mod album;
mod gaussian;
mod levels;
mod mask;
mod optics;
mod patches;
mod pixel;
mod retina;
mod sliding;
mod view;

pub use album::Album;
pub use gaussian::{Edge, blur};
pub use levels::{level_range, mean_level};
pub use mask::draw_mask;
pub use optics::{Optics, images_on_retinas};
pub use patches::{Patches, check_fit};
pub use pixel::Pixel;
pub use retina::{BORDER, ganglion_output};
pub use view::View;
