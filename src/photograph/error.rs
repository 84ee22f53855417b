use super::{MAX_BYTES, MAX_PHOTOGRAPHS, MAX_PIXELS, MIN_SIDE};

/// A file that cannot be used. Its message names the file, the cause and the cure.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", fault.to_string().replace("{name}", name))]
pub struct PhotographError {
    pub name: String,
    pub fault: Fault,
}

impl PhotographError {
    pub(super) fn new(name: &str, fault: Fault) -> Self {
        Self { name: name.to_owned(), fault }
    }
}

/// What is wrong with a file. `{name}` in a sentence stands for the file's name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("{{name}} is empty. Copy or download it again.")]
    Empty,
    #[error("{{name}} is not a JPEG, PNG, TIFF or other picture, but text.")]
    Text,
    #[error(
        "{{name}} is not a JPEG, PNG, TIFF or other picture that can be read. Export it as one of \
         those."
    )]
    NotAPicture,
    #[error(
        "{{name}} is a HEIC picture, which cannot be read. Export it as JPEG; on an iPhone, \
         Settings > Camera > Formats > Most Compatible makes new photographs JPEG."
    )]
    Heic,
    #[error(
        "{{name}} is a camera's RAW file, which cannot be read. Develop it, and export it as a \
         16-bit TIFF or a JPEG."
    )]
    CameraRaw,
    #[error(
        "{{name}} is a MATLAB file, which cannot be read. In Python, this saves its largest array \
         as a file that can:\n\
         import numpy as np, scipy.io\n\
         np.save(\"pictures.npy\", np.atleast_3d(max(scipy.io.loadmat(\"{{name}}\").values(), \
         key=np.size)).transpose(2, 0, 1))"
    )]
    Matlab,
    #[error(
        "{{name}} is an HDF5 file, which cannot be read. In Python, this saves each of its arrays \
         as a file that can:\n\
         import h5py, numpy as np\n\
         h5py.File(\"{{name}}\").visititems(lambda key, data: np.save(key.replace(\"/\", \"-\"), \
         data) if hasattr(data, \"shape\") else None)"
    )]
    Hdf5,
    #[error(
        "{{name}} is a table of numbers, which cannot be read. In Python, this saves it as a file \
         that can:\n\
         import numpy as np\n\
         np.save(\"picture.npy\", np.loadtxt(row.replace(\",\", \" \") for row in open(\"{{name}}\")))"
    )]
    TableOfNumbers,
    #[error(
        "{{name}} is a {0} archive, which cannot be read.\n\
         Unpack it, and use the folder or the pictures that come out."
    )]
    Archive(&'static str),
    #[error("{{name}} is in the {0} format, which cannot be read. Export it as JPEG or PNG.")]
    UnreadFormat(&'static str),
    #[error("{{name}} uses a variant of {0} that cannot be read. Export it as an ordinary JPEG.")]
    UnreadVariant(&'static str),
    #[error(
        "{{name}} is a TIFF with {0}, which cannot be read. Export it as PNG, or as a plain TIFF \
         with a page for each picture."
    )]
    UnreadTiff(&'static str),
    #[error(
        "{{name}} holds an array of shape {0:?}, which is no picture. Save rows × columns, or \
         pictures × rows × columns, with any colours last."
    )]
    UnreadShape(Vec<usize>),
    #[error(
        "{{name}} is a truncated or damaged {0} file. Copy or export it again from the original."
    )]
    Damaged(&'static str),
    #[error(
        "{{name}} is {} MB, and the limit is {} MB. Export it smaller: 800 × 600 pixels is enough.",
        bytes.div_ceil(1 << 20),
        MAX_BYTES >> 20
    )]
    FileTooLarge { bytes: u64 },
    #[error("{{name}} holds more than {MAX_PHOTOGRAPHS} pictures, which is the limit. Save fewer.")]
    TooManyPages,
    #[error(
        "{{name}} is {width} × {height} pixels, and the limit is {} megapixels. Export it smaller: \
         800 × 600 pixels is enough.",
        MAX_PIXELS / 1_000_000
    )]
    TooManyPixels { width: u32, height: u32 },
    #[error(
        "{{name}} is too small, at {width} × {height} pixels: each side needs at least {MIN_SIDE}. \
         Use a larger picture; 800 × 600 is ideal."
    )]
    TooSmall { width: u32, height: u32 },
    #[error(
        "{{name}} is too long and narrow, at {width} × {height} pixels. Crop it to a squarer shape."
    )]
    TooNarrow { width: u32, height: u32 },
    #[error(
        "{{name}} is blank, so there is nothing to learn from it. Use a picture with some detail."
    )]
    Blank,
}
