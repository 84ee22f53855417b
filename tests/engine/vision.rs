//! Blur, masks, patches and jitter, against their definitions.

use crate::support::{PHOTOGRAPHS, album, assert_close, mean, read, seeded};
use bcm_lab::experiment::{Experiment, Eye, Jitter, Mask, Photoreceptors, Retina, Viewing};
use bcm_lab::inputs::{Inputs, PADDING};
use bcm_lab::photograph::Photograph;
use bcm_lab::random::{Stream, stream};
use bcm_lab::run::{Run, Setup};
use bcm_lab::vision::*;
use ndarray::{Array2, s};
use proptest::prelude::*;
use serde_json::json;
use wide::f32x4;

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
    fn every_lattice_cuts_the_samples_that_are_there(
        size in prop_oneof![Just(19), 3..=49_usize], across in 0.0..=1.0, down in 0.0..=1.0,
    ) {
        let output = ganglion_output(crop(131, 90), Photoreceptors::Contrast);
        let (stored, unit) = i16::store(output.clone());
        let at = |share: f64, length: usize| (share * (length - size) as f64).round() as usize;
        for lattice in Lattice::COARSEST_FIRST {
            for [column, row] in [[at(across, 101), at(down, 60)], [101 - size, 60 - size]] {
                let pixel = |[down, across]: [usize; 2]| output[[(row + down).min(59), (column + across).min(100)]];
                let mut expected: Vec<f32> = lattice.points(size).into_iter().map(pixel).collect();
                expected.extend([0.0; PADDING]);
                let (mut exact, mut fast) = (vec![1.0; expected.len()], vec![1; expected.len()]);
                View::<f32>::new(&output, 1.0, size, lattice).cut([column, row], &mut exact);
                prop_assert_eq!(&exact, &expected);
                View::<i16>::new(&stored, unit, size, lattice).cut([column, row], &mut fast);
                for (&stored, expected) in fast.iter().zip(expected) {
                    let half_level = (expected.abs() * unit).sqrt() + unit;
                    prop_assert!((f32::from(stored) * unit - expected).abs() <= half_level);
                }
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

fn blurred(blur: f64) -> Eye {
    Eye { blur, ..Eye::default() }
}

/// The pixels of many patches as an engine knows them, and how many samples it has of each.
fn known_pixels<P: Pixel>(album: &Album, eye: Eye, retina: &Retina) -> (Vec<f64>, usize) {
    let viewing = Viewing { eyes: [eye; 2], ..Viewing::default() };
    let mut random = stream(1, Stream::Inputs(0));
    let mut patches = Patches::<P>::new(album, &viewing, retina, 1, &mut random);
    patches.draw(2000, |_| true);
    let basis = patches.basis(0);
    let patch = |pair| {
        let (mut samples, mut pixels) =
            (vec![P::default(); basis.samples + PADDING], vec![f32x4::ZERO; basis.inputs()]);
        let unit = patches.read(pair, 0, &mut samples);
        let samples: Vec<_> =
            samples.into_iter().map(|sample| f32x4::splat(sample.into() * unit)).collect();
        basis.to_inputs(&samples, &mut pixels);
        pixels.into_iter().map(|pixel| f64::from(pixel.as_array()[0]))
    };
    ((0..2000).flat_map(patch).collect(), basis.samples)
}

/// How many samples the fast engine takes of a patch, which must lose no more than it allows.
fn samples_taken(album: &Album, eye: Eye, retina: Retina) -> usize {
    let ((exact, _), (fast, samples)) =
        (known_pixels::<f32>(album, eye, &retina), known_pixels::<i16>(album, eye, &retina));
    let loss = rms_difference(&exact, &fast).powi(2);
    println!("{eye:?}: {samples} samples lose {loss:.4}");
    // The engine judges from fewer patches than these.
    assert!(loss < 1.5 * f64::from(LARGEST_LOSS));
    assert_close(&[mean(exact.iter().map(|x| x * x))], &[1.0], 0.15);
    samples
}

#[test]
fn a_lattice_of_bytes_loses_less_than_an_eyes_noise_and_is_coarser_with_blur() {
    let samples =
        [0.0, 1.5, 2.5, 6.0].map(|blur| samples_taken(&album(), blurred(blur), Retina::default()));
    assert_eq!(samples, [190, 100, 100, 100]);
    samples_taken(
        &album(),
        blurred(2.5),
        Retina { photoreceptors: Photoreceptors::Log, field_size: 12, rotations: 1 },
    );
}

#[test]
fn the_lattice_loses_as_little_of_an_astigmatic_eye_at_any_axis() {
    for (astigmatism, axis) in [(1.0, 135.0), (3.0, 0.0), (3.0, 22.5), (3.0, 45.0), (10.0, 90.0)] {
        samples_taken(&album(), Eye { astigmatism, axis, ..Eye::default() }, Retina::default());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// In the orientation convention of the test gratings.
    #[test]
    fn astigmatism_fades_a_grating_by_its_angle_from_the_axis(
        sigma in 0.0..=10.0_f64, axis in 0.0..=180.0_f64, orientation in 0.0..180.0_f64, k in 0.1..1.2_f64,
    ) {
        let (down, across) = orientation.to_radians().sin_cos();
        let wave = |(row, column): (usize, usize)| (k * (across * column as f64 + down * row as f64)).cos() as f32;
        let gain = |orientation: f64| (-0.5 * (sigma * k * (orientation - axis).to_radians().sin()).powi(2)).exp();
        let (grating, middle) = (Array2::from_shape_fn((80, 90), wave), s![34..46, 34..56]);
        let expected = grating.slice(middle).mapv(|height| height * gain(orientation) as f32);
        let blurred = blur_along(grating, sigma, axis).slice(middle).to_owned();
        // Below a pixel, whole steps along the line can only approximate a Gaussian.
        assert_close(&doubles(&blurred), &doubles(&expected), if sigma < 1.0 { 0.1 } else { 0.05 });
    }
}

#[test]
fn a_picture_of_fine_grain_keeps_every_pixel() {
    let mut random = stream(1, Stream::Observation);
    let pixels = Array2::from_shape_simple_fn((200, 200), || rand::RngExt::random(&mut random));
    let album = Album::new(vec![Photograph { name: "static".into(), pixels }]).unwrap();
    assert_eq!(samples_taken(&album, Eye::default(), Retina::default()), 361);
}

#[test]
fn turned_copies_turn_stripes_by_equal_steps_and_keep_their_contrast() {
    let stripe = |x: f64| 128.0 + 100.0 * (0.6 * x).sin();
    let pixels = Array2::from_shape_fn((150, 200), |(_, column)| {
        stripe(column as f64 - 100.0).round() as u8
    });
    let scenes = Album::new(vec![Photograph { name: "stripes".into(), pixels }]).unwrap().scenes(4);
    assert_eq!(scenes.len(), 4);
    for (turn, scene) in scenes.iter().enumerate() {
        assert_eq!(scene.pixels.dim(), (103, 103));
        let (sine, cosine) = (45.0 * turn as f64).to_radians().sin_cos();
        for ((row, column), &grey) in scene.pixels.indexed_iter() {
            let expected = stripe((column as f64 - 51.0) * cosine - (row as f64 - 51.0) * sine);
            assert!((f64::from(grey) - expected).abs() < 2.0, "{}", scene.name);
        }
    }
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
    patches.draw(20_000, |_| true);
    for pair in 0..20_000 {
        let [left, right] = patches.corners(pair).map(|corner| corner.map(|at| at as f64));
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

#[test]
fn two_eyes_that_overfill_the_cache_do_not_keep_evicting_each_other() {
    let album = Album::new(PHOTOGRAPHS.clone()).unwrap();
    let mut random = stream(1, Stream::Inputs(0));
    let mut right_basis = |left_blur| {
        let eyes = [Eye { blur: left_blur, ..Eye::default() }, Eye::default()];
        let viewing = Viewing { eyes, ..Viewing::default() };
        Patches::<f32>::new(&album, &viewing, &Retina::default(), 1, &mut random).basis(1).clone()
    };
    let [first, _, last] = [0.0, 2.5, 2.5].map(&mut right_basis);
    assert!(std::rc::Rc::ptr_eq(&first, &last));
}
