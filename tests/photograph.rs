//! Picture files as people have them, against a clean copy of the same picture.
#![cfg(feature = "decoders")]

use std::io::Cursor;

use bcm_lab::photograph::{Fault, Photograph, check_file_size, decode};
use image::{DynamicImage, GrayAlphaImage, GrayImage, ImageFormat, Luma, LumaA};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const LOSSLESS: [&str; 8] = [
    "16-bit.png",
    "16-bit.tif",
    "alpha.png",
    "grey-as-colour.png",
    "lzw.tif",
    "palette.png",
    "rotated.tif",
    "rotated.webp",
];
const LOSSY: [&str; 7] = [
    "cmyk.jpg",
    "cmyk.tif",
    "colour.jpg",
    "grey.jpg",
    "lossy.webp",
    "progressive.jpg",
    "rotated.jpg",
];

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/photographs/{name}")).unwrap()
}

fn read(name: &str) -> Photograph {
    decode(name, &file(name)).unwrap()
}

fn png(picture: impl Into<DynamicImage>) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, ImageFormat::Png).unwrap();
    bytes.into_inner()
}

fn stripes(width: u32, height: u32) -> GrayImage {
    GrayImage::from_fn(width, height, |x, y| Luma([(x * 7 + y * 3) as u8]))
}

fn mean_difference(a: &Photograph, b: &Photograph) -> f64 {
    assert_eq!(a.pixels.dim(), b.pixels.dim(), "{}", a.name);
    let pairs = a.pixels.iter().zip(&b.pixels);
    pairs.map(|(a, b)| f64::from(a.abs_diff(*b))).sum::<f64>() / a.pixels.len() as f64
}

fn fault(bytes: &[u8]) -> Fault {
    let error = decode("holiday.jpg", bytes).unwrap_err();
    assert!(error.to_string().starts_with("holiday.jpg "));
    error.fault
}

#[test]
fn lossless_encodings_read_as_the_clean_copy() {
    let clean = read("clean.png");
    for name in LOSSLESS {
        let difference = mean_difference(&read(name), &clean);
        assert!(difference < 0.01, "{name} differs by {difference}");
    }
}

#[test]
fn lossy_encodings_read_within_their_compression_loss() {
    let clean = read("clean.png");
    for name in LOSSY {
        let difference = mean_difference(&read(name), &clean);
        assert!(difference < 3.0, "{name} differs by {difference}");
    }
}

#[test]
fn all_eight_exif_orientations_come_out_upright() {
    let stored = read("grey.jpg");
    let as_image = |photograph: Photograph| {
        let (width, height) = (photograph.width() as u32, photograph.height() as u32);
        DynamicImage::from(
            GrayImage::from_raw(width, height, photograph.pixels.into_iter().collect()).unwrap(),
        )
    };
    for code in 1..=8 {
        let mut bytes = file("grey.jpg");
        let head = b"\xFF\xE1\0\x22Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0";
        bytes.splice(2..2, [head.as_slice(), &[code], &[0; 7]].concat());
        let mut expected = as_image(stored.clone());
        expected.apply_orientation(image::metadata::Orientation::from_exif(code).unwrap());
        assert!(as_image(decode("", &bytes).unwrap()) == expected, "{code}");
    }
}

#[test]
fn a_large_picture_is_averaged_down_to_the_area_of_the_bundled_ones() {
    let original = stripes(800, 600);
    let tripled = GrayImage::from_fn(2400, 1800, |x, y| original[(x / 3, y / 3)]);
    let photograph = decode("", &png(tripled)).unwrap();
    assert_eq!((photograph.width(), photograph.height()), (800, 600));
    assert!(photograph.pixels.into_iter().eq(original.into_raw()));
}

#[test]
fn scaling_by_an_uneven_factor_keeps_a_ramp_straight() {
    let ramp = GrayImage::from_fn(1000, 750, |x, y| Luma([((x + y + 4) / 8) as u8]));
    let photograph = decode("", &png(ramp)).unwrap();
    for (index, &level) in photograph.pixels.iter().enumerate() {
        let expected = (index % 800 + index / 800) as f64 * 1.25 / 8.0;
        assert!((f64::from(level) - expected).abs() < 1.1, "pixel {index}");
    }
}

#[test]
fn what_is_hidden_by_transparency_is_not_seen() {
    let half_clear = GrayAlphaImage::from_fn(80, 80, |x, y| LumaA([x as u8, 255 * (y % 2) as u8]));
    let pixels = decode("", &png(half_clear)).unwrap().pixels;
    assert!(pixels.row(0).iter().all(|&level| level == 128));
    assert!(pixels.row(1).iter().copied().eq(0..80));
}

#[test]
fn each_unusable_file_gets_its_own_explanation() {
    assert_eq!(fault(b""), Fault::Empty);
    assert_eq!(fault(b"Notes on the trip"), Fault::NotAPicture);
    assert_eq!(fault(b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"), Fault::Heic);
    assert_eq!(fault(&file("palette.tif")), Fault::UnreadVariant("TIFF"));
    assert_eq!(fault(b"GIF89a"), Fault::UnreadFormat("GIF"));
    assert_eq!(fault(&png(GrayImage::new(90, 90))), Fault::Blank);
    assert!(matches!(fault(&png(stripes(400, 40))), Fault::TooSmall { height: 40, .. }));
    assert!(matches!(fault(&png(stripes(9000, 64))), Fault::TooNarrow { .. }));
}

#[test]
fn a_truncated_file_is_refused_in_every_format() {
    for name in LOSSLESS.iter().chain(&LOSSY) {
        let bytes = file(name);
        let fault = fault(&bytes[..bytes.len() * 2 / 3]);
        assert!(matches!(fault, Fault::Damaged(_)), "{name}: {fault}");
    }
}

#[test]
fn oversized_files_are_refused_from_their_size_or_header() {
    let message = check_file_size("scan.tif", 100 << 20).unwrap_err().to_string();
    assert!(message.starts_with("scan.tif is 100 MB, and the limit is 64 MB."));

    let mut bytes = file("grey.jpg");
    let frame = bytes.windows(2).position(|marker| marker == [0xFF, 0xC0]).unwrap();
    bytes[frame + 5..frame + 9].fill(0xF0);
    assert!(matches!(fault(&bytes), Fault::TooManyPixels { width: 0xF0F0, .. }));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_corruption_causes_a_panic(
        name in prop::sample::select([LOSSLESS.as_slice(), &LOSSY].concat()),
        // Headers, at either end of the file, are where a wrong byte does most harm.
        changes in prop::collection::vec((prop_oneof![-200..400_isize, 0..30_000_isize], any::<u8>()), 1..6),
    ) {
        let mut bytes = file(name);
        for (position, value) in changes {
            let index = position.rem_euclid(bytes.len() as isize) as usize;
            bytes[index] = value;
        }
        if let Ok(photograph) = decode(name, &bytes) {
            prop_assert!(photograph.width().min(photograph.height()) >= bcm_lab::photograph::MIN_SIDE);
        }
    }
}
