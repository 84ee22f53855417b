//! Blur, masks, patches and jitter, against their definitions.

use crate::support::{PHOTOGRAPHS, album, assert_close, mean, read, seeded};
use bcm_lab::experiment::{Experiment, Eye, Jitter, Mask, Photoreceptors, Retina, Viewing};
use bcm_lab::inputs::Inputs;
use bcm_lab::random::{Stream, stream};
use bcm_lab::run::{Run, Setup};
use bcm_lab::vision::*;
use ndarray::{Array2, s};
use proptest::prelude::*;
use serde_json::json;

fn doubles(image: &Array2<f32>) -> Vec<f64> {
    image.iter().copied().map(f64::from).collect()
}

fn crop(width: usize, height: usize) -> Array2<f32> {
    PHOTOGRAPHS[0].pixels.slice(s![200..200 + height, 300..300 + width]).mapv(f32::from)
}

/// The definition, tap by tap in double precision.
fn literal_blur(image: &Array2<f32>, sigma: f64, edge: Edge) -> Vec<f64> {
    let radius = (3.0 * sigma).round() as isize;
    let tap = |offset: isize| (-0.5 * (offset as f64 / sigma).powi(2)).exp();
    let area: f64 = (-radius..=radius).map(tap).sum();
    let pass = |pixels: Vec<f64>, length: usize, stride: usize| -> Vec<f64> {
        let source = |index: usize, offset: isize| {
            let here = (index / stride % length) as isize;
            let mut there = here + offset;
            while !(0..length as isize).contains(&there) {
                if matches!(edge, Edge::Black) {
                    return 0.0;
                }
                there = if there < 0 { -1 - there } else { 2 * length as isize - 1 - there };
            }
            pixels[index.wrapping_add_signed((there - here) * stride as isize)]
        };
        let smooth =
            |index| (-radius..=radius).map(|o| tap(o) * source(index, o)).sum::<f64>() / area;
        (0..pixels.len()).map(smooth).collect()
    };
    pass(pass(doubles(image), image.ncols(), 1), image.nrows(), image.ncols())
}

fn rms_difference(a: &[f64], b: &[f64]) -> f64 {
    mean(a.iter().zip(b).map(|(a, b)| (a - b).powi(2))).sqrt()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn blur_is_a_gaussian_cut_at_three_sigma(
        sigma in prop_oneof![0.1..6.5, 7.0..60.0], (width, height) in (31..70_usize, 31..50_usize), black: bool,
    ) {
        let (image, edge) = (crop(width, height), if black { Edge::Black } else { Edge::Reflect });
        // Wide kernels are fitted by cosines: right to a tenth of a grey level for each pass.
        let tolerance = if sigma < 7.0 { 1e-3 } else { 0.2 };
        assert_close(&doubles(&blur(image.clone(), sigma, edge)), &literal_blur(&image, sigma, edge), tolerance);
    }

    #[test]
    fn both_engines_cut_the_patch_that_is_there(size in 3..=49_usize, across in 0.0..=1.0, down in 0.0..=1.0) {
        let output = ganglion_output(crop(131, 90), Photoreceptors::Contrast);
        let at = |share: f64, length: usize| (share * (length - size) as f64).round() as usize;
        for [column, row] in [[at(across, 101), at(down, 60)], [101 - size, 60 - size]] {
            let expected: Vec<f32> = output.slice(s![row..row + size, column..column + size]).iter().copied().collect();
            let (mut exact, mut fast) = (vec![0.0; size * size], vec![0; size * size]);
            View::<f32>::new(output.clone(), size).cut([column, row], &mut exact);
            prop_assert_eq!(&exact, &expected);
            let view = View::<i16>::new(output.clone(), size);
            view.cut([column, row], &mut fast);
            for (&stored, expected) in fast.iter().zip(expected) {
                let half_level = (expected.abs() * view.unit).sqrt() + view.unit;
                prop_assert!((f32::from(stored) * view.unit - expected).abs() <= half_level);
            }
        }
    }
}

#[test]
fn wide_blur_gives_the_retina_what_the_definition_does() {
    let image = crop(220, 180);
    for sigma in [7.0, 20.0] {
        let pixels =
            literal_blur(&image, sigma, Edge::Reflect).into_iter().map(|p| p as f32).collect();
        let [ours, literal] = [
            blur(image.clone(), sigma, Edge::Reflect),
            Array2::from_shape_vec(image.dim(), pixels).unwrap(),
        ]
        .map(|light| doubles(&ganglion_output(light, Photoreceptors::Contrast)));
        // Half of the noise that an open eye adds anyway.
        assert!(
            rms_difference(&ours, &literal) < 0.05,
            "{sigma}: {}",
            rms_difference(&ours, &literal)
        );
    }
}

#[test]
fn storing_views_in_bytes_adds_far_less_than_an_eyes_noise() {
    let (album, viewing, retina) = (album(), Viewing::default(), Retina::default());
    fn pixels<P: Pixel + Into<f64>>(album: &Album, viewing: &Viewing, retina: &Retina) -> Vec<f64> {
        let mut random = stream(1, Stream::Inputs(0));
        let mut patches = Patches::<P>::new(album, viewing, retina, 1, &mut random);
        let patch = |_| {
            let mut patch = vec![P::default(); 361];
            patches.draw();
            let unit = f64::from(patches.read(0, &mut patch));
            patch.into_iter().map(move |pixel| pixel.into() * unit)
        };
        (0..2000).flat_map(patch).collect()
    }
    let (exact, fast) =
        (pixels::<f32>(&album, &viewing, &retina), pixels::<i16>(&album, &viewing, &retina));
    println!("rounding error: {}", rms_difference(&exact, &fast));
    assert!(rms_difference(&exact, &fast) < 0.02);
    assert_close(&[mean(exact.iter().map(|x| x * x))], &[1.0], 0.1);
}

#[test]
fn masks_span_black_to_white_at_every_width_and_cover_half() {
    let draw = |width, circles, seed| {
        draw_mask(800, 600, &Mask { width, circles }, &mut stream(seed, Stream::Mask(0)))
    };
    for width in [1.0, 10.0, 90.0, 1000.0] {
        assert_eq!(level_range(&draw(width, None, 1)), (0.0, 1.0));
    }
    let cover = |circles| mean((0..20).map(|seed| mean_level(&draw(1.0, circles, seed)).into()));
    assert!((0.5..0.55).contains(&cover(None)));
    assert_close(&[cover(Some(15))], &[0.59], 0.05);
}

#[test]
fn the_eyes_masks_are_complementary() {
    let viewing = Viewing { mask: Some(Mask::default()), ..Viewing::default() };
    let scene = PHOTOGRAPHS[1].pixels.mapv(f32::from);
    let eyes = images_on_retinas(&PHOTOGRAPHS[1], 1, &Optics::of(&viewing, 1));
    let grey = mean_level(&scene);
    let sums = eyes[0].iter().zip(&eyes[1]).map(|(l, r)| f64::from(l + r - grey));
    assert_close(&sums.collect::<Vec<_>>(), &doubles(&scene), 1e-3);
    assert!(rms_difference(&doubles(&eyes[0]), &doubles(&eyes[1])) > 10.0);
}

#[test]
fn jitter_moves_the_right_patch_by_its_mean_and_sd() {
    let jitter = Jitter { mean_columns: 9.0, sd_columns: 9.0, mean_rows: -4.4, sd_rows: 0.0 };
    let (album, viewing) = (album(), Viewing { jitter, ..Viewing::default() });
    let mut random = stream(1, Stream::Inputs(0));
    let mut patches = Patches::<i16>::new(&album, &viewing, &Retina::default(), 1, &mut random);
    let mut columns = Vec::new();
    for _ in 0..20_000 {
        patches.draw();
        let [left, right] = patches.corners().map(|corner| corner.map(|at| at as f64));
        assert_eq!(right[1] - left[1], -4.0);
        columns.push(right[0] - left[0]);
    }
    let centre = mean(columns.iter().copied());
    let sd = mean(columns.iter().map(|offset| (offset - centre).powi(2))).sqrt();
    assert_close(&[centre, sd], &[9.0, 9.0], 0.3);
}

#[test]
fn jitter_that_leaves_the_image_is_refused() {
    let experiment =
        read(&json!({ "phases": [{ "duration": 1, "jitter": { "mean_rows": 450 } }] }));
    let refusal = Run::start(
        Experiment::Images(experiment),
        Setup { album: Some(album()), ..Setup::default() },
    )
    .err()
    .unwrap();
    assert_eq!(refusal.path, "phases[0].jitter");
    assert!(refusal.message.contains("450") && refusal.message.contains(".jpg"), "{refusal}");
}

#[test]
fn prepared_views_stay_within_their_memory_bound() {
    let album = album();
    for blur in 0..9 {
        let eye = Eye { blur: f64::from(blur) / 4.0, ..Eye::default() };
        let viewing = Viewing { eyes: [eye; 2], ..Viewing::default() };
        Patches::<i16>::new(
            &album,
            &viewing,
            &Retina::default(),
            1,
            &mut stream(1, Stream::Inputs(0)),
        );
        assert!((1 << 20..=80 << 20).contains(&album.cached_bytes()));
    }
}
