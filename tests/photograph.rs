//! Picture files as people have them, against a clean copy of the same picture.
#![cfg(feature = "decoders")]

use std::io::Cursor;

use bcm_lab::photograph::{self, Fault, Photograph, PhotographError, check_file_size};
use image::{DynamicImage, GrayAlphaImage, GrayImage, ImageBuffer, ImageFormat, Luma, LumaA};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const LOSSLESS: [&str; 9] = [
    "16-bit.png",
    "16-bit.tif",
    "alpha.png",
    "grey-alpha.tif",
    "grey-as-colour.png",
    "lzw.tif",
    "palette.png",
    "rotated.tif",
    "rotated.webp",
];
/// The clean copy's grey levels, in other units.
const DEEP: [&str; 5] =
    ["12-bit-in-16.png", "float-grey.tif", "float-planes.tif", "fortran.npy", "signed-tiles.tif"];
const STACKS: [&str; 3] = ["stack.gif", "stack.npy", "stack.tif"];
const LOSSY: [&str; 8] = [
    "cmyk.jpg",
    "cmyk.tif",
    "colour.jpg",
    "grey.jpg",
    "lossy.webp",
    "progressive.jpg",
    "rotated.jpg",
    "ycbcr-jpeg.tif",
];

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/photographs/{name}")).unwrap()
}

/// The one picture in a file.
fn decode(name: &str, bytes: &[u8]) -> Result<Photograph, PhotographError> {
    let [page] = photograph::decode(name, bytes).try_into().unwrap();
    page
}

fn read(name: &str) -> Photograph {
    decode(name, &file(name)).unwrap()
}

fn encode(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn png(picture: impl Into<DynamicImage>) -> Vec<u8> {
    encode(picture, ImageFormat::Png)
}

fn numpy(descr: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': '{descr}', 'fortran_order': False, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\0", &[header.len() as u8, 0][..], header.as_bytes(), data].concat()
}

/// The retina sees the same in two pictures that differ only by a gain and an offset.
fn expect_same_scene(picture: &Photograph, clean: &Photograph) {
    let standard = |photograph: &Photograph| {
        let levels = photograph.pixels.mapv(f64::from);
        (&levels - levels.mean().unwrap()) / levels.std(0.0)
    };
    let error = (standard(picture) - standard(clean)).std(0.0);
    assert!(error < 0.01, "{} is off by {error} of its contrast", picture.name);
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
        // The TIFF is compressed harder: as Pillow reads it, it differs by 3.46.
        let loss = if name == "ycbcr-jpeg.tif" { 3.5 } else { 3.0 };
        assert!(difference < loss, "{name} differs by {difference}");
    }
}

#[test]
fn deep_pictures_keep_their_grey_levels_in_any_unit() {
    let clean = read("clean.png");
    DEEP.iter().for_each(|name| expect_same_scene(&read(name), &clean));
}

#[test]
fn a_tiff_of_packed_twelve_bit_samples_is_refused_as_such() {
    assert_eq!(fault(&file("12-bit-packed.tif")), Fault::UnreadVariant("TIFF"));
}

#[test]
fn a_hot_pixel_or_a_missing_one_does_not_set_the_exposure() {
    let ramp = |x: u32| x as f32 * 1e-3;
    for stray in [1e6, -1e6, f32::NAN, f32::INFINITY] {
        let value = |index: u32| if index == 0 { stray } else { ramp(index % 200) };
        let data: Vec<u8> = (0..200 * 100).flat_map(|index| value(index).to_le_bytes()).collect();
        let pixels = decode("", &numpy("<f4", "(100, 200)", &data)).unwrap().pixels;
        assert_eq!([0, 100, 199].map(|x| pixels[(50, x)]), [0, 128, 255], "{stray}");
    }
}

#[test]
fn a_faint_scene_on_a_bright_pedestal_is_stretched() {
    let picture = ImageBuffer::from_fn(256, 64, |x, _| Luma([40_000 + x as u16]));
    assert!(decode("", &png(picture)).unwrap().pixels.row(0).iter().copied().eq(0..=255));
}

#[test]
fn bmp_gif_and_netpbm_are_read() {
    let original = stripes(90, 70);
    for format in [ImageFormat::Bmp, ImageFormat::Gif, ImageFormat::Pnm] {
        let bytes = encode(DynamicImage::from(original.clone()).into_rgb8(), format);
        let photograph = decode("no extension", &bytes).unwrap();
        assert!(photograph.pixels.iter().eq(original.as_raw()), "{format:?}");
    }
}

#[test]
fn van_hateren_pictures_are_read_by_their_name_or_their_size() {
    let ramp: Vec<u8> = (0..1536 * 1024).flat_map(|at| (at as u16 % 512).to_be_bytes()).collect();
    for name in ["imk00001.iml", "IMK00001.IMC", "renamed"] {
        let photograph = decode(name, &ramp).unwrap();
        assert_eq!((photograph.width(), photograph.height()), (849, 566));
        assert_eq!([0, 141, 282].map(|x| photograph.pixels[(9, x)]), [0, 128, 255]);
    }
    let cut = decode("imk00001.iml", &ramp[..1 << 20]).unwrap_err();
    assert_eq!(cut.fault, Fault::Damaged("van Hateren"));
}

#[test]
fn a_stack_gives_each_of_its_pages_and_no_thumbnail() {
    let clean = read("clean.png").pixels;
    for name in STACKS {
        let (good, bad): (Vec<_>, Vec<_>) =
            photograph::decode(name, &file(name)).into_iter().partition(Result::is_ok);
        let pages: Vec<Photograph> = good.into_iter().flatten().collect();
        assert_eq!(pages[0].name, format!("{name} (page 1)"));
        assert!(pages.iter().map(|page| &page.pixels).eq([&clean, &(255 - &clean)]), "{name}");
        let problems: Vec<String> = bad.into_iter().map(|e| e.unwrap_err().to_string()).collect();
        match name {
            "stack.tif" => assert!(problems[0].starts_with("stack.tif (page 2) is blank")),
            _ => assert!(problems.is_empty()),
        }
    }
}

#[test]
fn an_array_is_read_by_its_shape() {
    let data: Vec<u8> = (0..65 * 64 * 64).map(|index| (index % 251) as u8).collect();
    let pages = |shape| photograph::decode("", &numpy("|u1", shape, &data)).len();
    let shapes = ["(64, 70, 3)", "(3, 64, 70)", "(64, 70, 10)", "(5, 64, 70, 4)", "(1, 64, 70, 1)"];
    assert_eq!(shapes.map(pages), [1, 3, 10, 5, 1]);
    assert_eq!(fault(&numpy("|u1", "(65, 64, 64)", &data)), Fault::TooManyPages);
    assert_eq!(fault(&numpy("|u1", "(4096,)", &data)), Fault::UnreadShape(vec![4096]));
    assert_eq!(fault(&numpy("<c8", "(64, 64)", &data)), Fault::UnreadVariant("NumPy"));
}

#[test]
fn raw_files_are_refused_whatever_they_are_called() {
    assert_eq!(fault(&file("thumbnail-of-raw.tif")), Fault::CameraRaw);
    assert_eq!(fault(b"FUJIFILMCCD-RAW 0201"), Fault::CameraRaw);
    assert_eq!(decode("DSC_1.NEF", &file("lzw.tif")).unwrap_err().fault, Fault::CameraRaw);
}

#[test]
fn containers_are_named_with_a_way_to_convert_them() {
    let matlab = decode("IMAGES.mat", b"MATLAB 5.0 MAT-file\0").unwrap_err().to_string();
    assert!(matlab.starts_with("IMAGES.mat is a MATLAB") && matlab.contains("(\"IMAGES.mat\")"));
    assert_eq!(fault(&[b"MATLAB 7.3", &[0; 502][..], b"\x89HDF"].concat()), Fault::Hdf5);
    assert_eq!(fault(b"PK\x03\x04"), Fault::Archive("ZIP"));
    assert_eq!(fault(("0.5,".repeat(64) + "1\r\n").repeat(64).as_bytes()), Fault::TableOfNumbers);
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
    assert_eq!(fault(b"Notes on the trip"), Fault::Text);
    assert_eq!(fault(b"\x01\x02\x03"), Fault::NotAPicture);
    assert_eq!(fault(b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"), Fault::Heic);
    assert_eq!(fault(&file("palette.tif")), Fault::UnreadVariant("TIFF"));
    assert_eq!(fault(b"%PDF-1.7"), Fault::UnreadFormat("PDF"));
    assert_eq!(fault(&png(GrayImage::new(90, 90))), Fault::Blank);
    assert!(matches!(fault(&png(stripes(400, 40))), Fault::TooSmall { height: 40, .. }));
    assert!(matches!(fault(&png(stripes(9000, 64))), Fault::TooNarrow { .. }));
}

#[test]
fn a_truncated_file_is_refused_in_every_format() {
    for name in LOSSLESS.iter().chain(&LOSSY).chain(&DEEP) {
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
        name in prop::sample::select([LOSSLESS.as_slice(), &LOSSY, &DEEP, &STACKS].concat()),
        // Headers, at either end of the file, are where a wrong byte does most harm.
        changes in prop::collection::vec((prop_oneof![-200..400_isize, 0..30_000_isize], any::<u8>()), 1..6),
    ) {
        let mut bytes = file(name);
        for (position, value) in changes {
            let index = position.rem_euclid(bytes.len() as isize) as usize;
            bytes[index] = value;
        }
        for photograph in photograph::decode(name, &bytes).into_iter().flatten() {
            prop_assert!(photograph.width().min(photograph.height()) >= bcm_lab::photograph::MIN_SIDE);
        }
    }
}

#[test]
fn a_stack_behind_one_header_gives_all_its_pictures() {
    let clean = read("clean.png");
    let pgm = |header: &str| [header.as_bytes(), clean.pixels.as_slice().unwrap()].concat();
    let array = numpy("|u1", "(72, 96)", clean.pixels.as_slice().unwrap());
    for (name, bytes, count) in [
        ("comment.pgm", pgm("P5#a\n96 72\n255\n"), 1),
        ("two.pgm", [pgm("P5\n96 72\n255\n"), pgm("\nP5 96 72 255 ")].concat(), 2),
        ("saved-twice.npy", array.repeat(2), 2),
    ] {
        let pages = photograph::decode(name, &bytes).into_iter().map(|page| page.unwrap().pixels);
        assert_eq!(pages.collect::<Vec<_>>(), vec![clean.pixels.clone(); count], "{name}");
    }
    for name in ["one-page-imagej.tif", "one-page-tifffile.tif"] {
        let pages =
            photograph::decode(name, &file(name)).into_iter().map(|page| page.unwrap().pixels);
        assert_eq!(
            pages.collect::<Vec<_>>(),
            [clean.pixels.clone(), clean.pixels.mapv(|level| 255 - level)],
            "{name}"
        );
    }
}

#[test]
fn a_tiff_that_would_be_misread_is_refused_by_its_layout() {
    for (name, layout) in [
        ("fill-order-2.tif", "FillOrder 2"),
        ("planar-tiles.tif", "plane of tiles"),
        ("volume.tif", "volume"),
    ] {
        let message = decode(name, &file(name)).unwrap_err().to_string();
        assert!(message.starts_with(name) && message.contains(layout), "{message}");
    }
}

#[test]
fn an_array_with_its_colours_last_is_read_as_colour_and_says_so() {
    let clean = read("clean.png");
    let array = |descr: &str, count: usize, pixel: &dyn Fn(u8) -> Vec<u8>| {
        let samples: Vec<u8> = clean.pixels.iter().flat_map(|&level| pixel(level)).collect();
        numpy(descr, &format!("(72, 96, {count})"), &samples)
    };
    let shallow_alpha = array("<u2", 4, &|level| vec![level, 0, level, 0, level, 0, 255, 0]);
    expect_same_scene(&decode("rgba.npy", &shallow_alpha).unwrap(), &clean);
    assert_eq!(photograph::note_on("rgba.npy", &shallow_alpha), None);
    let three = array("|u1", 3, &|level| vec![level, 255 - level, level / 2]);
    assert!(
        photograph::note_on("three.npy", &three)
            .unwrap()
            .contains("one colour picture. If it is 3 grey")
    );
}
