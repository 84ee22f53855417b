use super::{MAX_BYTES, MAX_PIXELS, MIN_SIDE};

/// A file that cannot be used. Its message names the file, the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{name} {fault}")]
pub struct PhotographError {
    pub name: String,
    pub fault: Fault,
}

impl PhotographError {
    pub(super) fn new(name: &str, fault: Fault) -> Self {
        Self { name: name.to_owned(), fault }
    }
}

/// What is wrong with a file. Each message continues a sentence that begins with its name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("is empty. Copy or download it again.")]
    Empty,
    #[error("is not a JPEG, PNG, WebP or TIFF picture. Export it as one of those.")]
    NotAPicture,
    #[error(
        "is a HEIC picture, which cannot be read. Export it as JPEG; on an iPhone, Settings > \
         Camera > Formats > Most Compatible makes new photographs JPEG."
    )]
    Heic,
    #[error("is in the {0} format, which cannot be read. Export it as JPEG.")]
    UnreadFormat(&'static str),
    #[error("uses a variant of {0} that cannot be read. Export it as an ordinary JPEG.")]
    UnreadVariant(&'static str),
    #[error("is a truncated or damaged {0} file. Copy or export it again from the original.")]
    Damaged(&'static str),
    #[error(
        "is {} MB, and the limit is {} MB. Export it smaller: 800 × 600 pixels is enough.",
        bytes.div_ceil(1 << 20),
        MAX_BYTES >> 20
    )]
    FileTooLarge { bytes: u64 },
    #[error(
        "is {width} × {height} pixels, and the limit is {} megapixels. Export it smaller: \
         800 × 600 pixels is enough.",
        MAX_PIXELS / 1_000_000
    )]
    TooManyPixels { width: u32, height: u32 },
    #[error(
        "is too small, at {width} × {height} pixels: each side needs at least {MIN_SIDE}. Use a \
         larger picture; 800 × 600 is ideal."
    )]
    TooSmall { width: u32, height: u32 },
    #[error("is too long and narrow, at {width} × {height} pixels. Crop it to a squarer shape.")]
    TooNarrow { width: u32, height: u32 },
    #[error("is blank, so there is nothing to learn from it. Use a picture with some detail.")]
    Blank,
}
