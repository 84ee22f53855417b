//! Tells a file's format from its first bytes.

use super::Fault;

/// The length of a picture of van Hateren and van der Schaaf (1998), which has no header.
pub(super) const VAN_HATEREN_BYTES: usize = 1536 * 1024 * 2;
/// Cameras whose RAW files begin like any TIFF.
const RAW_EXTENSIONS: [&str; 14] = [
    "3fr", "arw", "cr2", "dcr", "dng", "erf", "iiq", "kdc", "mos", "nef", "nrw", "pef", "sr2",
    "srw",
];
/// Formats that are recognised only so that the message can name them.
const UNREAD: [(&[u8], &str); 12] = [
    (b"%PDF", "PDF"),
    (b"%!PS", "PostScript"),
    (b"8BPS", "Photoshop"),
    (b"\xFF\x0A", "JPEG XL"),
    (b"\0\0\0\x0CJXL ", "JPEG XL"),
    (b"\0\0\0\x0CjP  ", "JPEG 2000"),
    (b"\xFF\x4F\xFF\x51", "JPEG 2000"),
    (b"v/1\x01", "OpenEXR"),
    (b"SIMPLE  =", "FITS"),
    (b"PF\n", "PFM"),
    (b"Pf\n", "PFM"),
    (b"/* XPM", "XPM"),
];
const RAW_SIGNATURES: [&[u8]; 8] = [
    b"IIRO",
    b"IIRS",
    b"MMOR",
    b"IIU\0",
    b"II\x1A\0\0\0HEAP",
    b"FUJIFILMCCD-RAW",
    b"FOVb",
    b"\0MRM",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Jpeg,
    Png,
    WebP,
    Gif,
    Bmp,
    Netpbm,
    Radiance,
    Tiff,
    NumPy,
    VanHateren,
}

impl Format {
    /// `name` counts only where the contents cannot tell.
    pub(super) fn of(name: &str, bytes: &[u8]) -> Result<Self, Fault> {
        let extension = name.rsplit_once('.').map_or("", |(_, last)| last).to_ascii_lowercase();
        let has = |at: usize, signature: &[u8]| {
            bytes.get(at..).is_some_and(|rest| rest.starts_with(signature))
        };
        let has_brand = |brands: &[&[u8; 4]]| {
            has(4, b"ftyp") && brands.iter().any(|brand| has(8, brand.as_slice()))
        };
        match bytes {
            [] => Err(Fault::Empty),
            _ if matches!(extension.as_str(), "iml" | "imc") => Ok(Self::VanHateren),
            [0xFF, 0xD8, 0xFF, ..] => Ok(Self::Jpeg),
            [0x89, b'P', b'N', b'G', ..] => Ok(Self::Png),
            _ if has(0, b"RIFF") && has(8, b"WEBP") => Ok(Self::WebP),
            _ if has(0, b"GIF87a") || has(0, b"GIF89a") => Ok(Self::Gif),
            [b'B', b'M', _, _, _, _, 0, 0, ..] => Ok(Self::Bmp),
            [b'P', b'1'..=b'7', b' ' | b'\t' | b'\r' | b'\n' | b'#', ..] => Ok(Self::Netpbm),
            _ if has(0, b"#?RADIANCE") || has(0, b"#?RGBE") => Ok(Self::Radiance),
            _ if has(0, b"\x93NUMPY") => Ok(Self::NumPy),
            _ if RAW_EXTENSIONS.contains(&extension.as_str())
                || RAW_SIGNATURES.iter().any(|signature| has(0, signature))
                || (has(0, b"II*\0") && has(8, b"CR\x02"))
                || has_brand(&[b"crx "]) =>
            {
                Err(Fault::CameraRaw)
            }
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Ok(Self::Tiff),
            _ if has_brand(&[b"avif", b"avis"]) => Err(Fault::UnreadFormat("AVIF")),
            _ if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) => Err(Fault::Heic),
            // MATLAB's newest files are HDF5, after a header of their own.
            _ if has(0, b"\x89HDF") || has(512, b"\x89HDF") => Err(Fault::Hdf5),
            _ if has(0, b"MATLAB ") => Err(Fault::Matlab),
            _ if has(0, b"PK\x03\x04") => Err(Fault::Archive("ZIP")),
            _ if has(0, b"\x1F\x8B") => Err(Fault::Archive("gzip")),
            _ if has(257, b"ustar") => Err(Fault::Archive("tar")),
            _ if has(128, b"DICM") => Err(Fault::UnreadFormat("DICOM")),
            _ if extension == "svg" => Err(Fault::UnreadFormat("SVG")),
            _ if bytes.len() == VAN_HATEREN_BYTES && !is_text(bytes) => Ok(Self::VanHateren),
            _ => Err(identify_other(bytes)),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Jpeg => "JPEG",
            Self::Png => "PNG",
            Self::WebP => "WebP",
            Self::Gif => "GIF",
            Self::Bmp => "BMP",
            Self::Netpbm => "Netpbm",
            Self::Radiance => "Radiance",
            Self::Tiff => "TIFF",
            Self::NumPy => "NumPy",
            Self::VanHateren => "van Hateren",
        }
    }
}

fn identify_other(bytes: &[u8]) -> Fault {
    match UNREAD.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        Some((_, name)) => Fault::UnreadFormat(name),
        None if !is_text(bytes) => Fault::NotAPicture,
        None if is_table_of_numbers(bytes) => Fault::TableOfNumbers,
        None => Fault::Text,
    }
}

fn is_text(bytes: &[u8]) -> bool {
    let is_utf16 = bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF");
    is_utf16 || bytes.iter().all(|&byte| byte >= b' ' || b"\t\n\x0C\r\x1A\x1B".contains(&byte))
}

/// Whether the second line, which is past any heading, is as long as a picture's row.
fn is_table_of_numbers(text: &[u8]) -> bool {
    let line = text.split(|&byte| byte == b'\n').nth(1).unwrap_or_default();
    let cells = line.split(|byte| b",; \t\r".contains(byte)).filter(|cell| !cell.is_empty());
    line.iter().all(|byte| b"0123456789.eE+-,; \t\r".contains(byte))
        && cells.count() >= super::MIN_SIDE
}
