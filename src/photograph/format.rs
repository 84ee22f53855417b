//! Tells a file's format from its first bytes.

use super::Fault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Jpeg,
    Png,
    WebP,
    Tiff,
}

impl Format {
    /// Common formats that are not read are recognised too, so that the message can name them.
    pub(super) fn of(bytes: &[u8]) -> Result<Self, Fault> {
        let has = |at: usize, signature: &[u8]| {
            bytes.get(at..).is_some_and(|rest| rest.starts_with(signature))
        };
        let has_brand = |brands: &[&[u8; 4]]| {
            has(4, b"ftyp") && brands.iter().any(|brand| has(8, brand.as_slice()))
        };
        match bytes {
            [] => Err(Fault::Empty),
            [0xFF, 0xD8, 0xFF, ..] => Ok(Self::Jpeg),
            [0x89, b'P', b'N', b'G', ..] => Ok(Self::Png),
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Ok(Self::Tiff),
            _ if has(0, b"RIFF") && has(8, b"WEBP") => Ok(Self::WebP),
            _ if has_brand(&[b"avif", b"avis"]) => Err(Fault::UnreadFormat("AVIF")),
            _ if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) => Err(Fault::Heic),
            _ if has(0, b"GIF87a") || has(0, b"GIF89a") => Err(Fault::UnreadFormat("GIF")),
            _ => Err(Fault::NotAPicture),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Jpeg => "JPEG",
            Self::Png => "PNG",
            Self::WebP => "WebP",
            Self::Tiff => "TIFF",
        }
    }
}
