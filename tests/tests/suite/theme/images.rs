//! Seeds from pictures.

use sprezza_theme::{hct, rgb, seed_from_image, seed_from_pixels, to_hex};

use super::{cases, color, fixture, number, text};

const TEAL: [u8; 4] = [0, 106, 106, 255];

#[test]
fn seeds_from_pixels_match_the_reference() {
    for case in cases(&crate::data("color-extras")["imageSeeds"]) {
        let run =
            |run: &serde_json::Value| vec![color(&run[0]).to_rgba8().to_u8_array(); number(&run[1]) as usize];
        let pixels: Vec<_> = cases(&case["pixels"]).iter().flat_map(run).collect();
        assert_eq!(to_hex(seed_from_pixels(&pixels)), text(&case["seed"]), "{case}");
    }
}

#[test]
fn see_through_pixels_do_not_count() {
    let pixels = [vec![[255, 0, 0, 200]; 900], vec![TEAL; 10]].concat();
    assert_eq!(seed_from_pixels(&pixels), rgb(0x006A6A));
}

#[test]
fn a_picture_with_no_colour_gives_blue() {
    for pixels in [&[][..], &[[90, 90, 90, 255]], &[[255, 0, 0, 0]]] {
        assert_eq!(seed_from_pixels(pixels), rgb(0x4285F4));
    }
}

#[test]
fn sampling_a_large_picture_is_not_fooled_by_stripes() {
    let pixels: Vec<_> =
        (0..1024 * 1024).map(|i| if i % 64 == 0 { [90, 90, 90, 255] } else { TEAL }).collect();
    assert_eq!(seed_from_pixels(&pixels), rgb(0x006A6A));
}

#[test]
fn a_file_of_any_format_gives_its_colour() {
    for name in ["teal.png", "teal.jpg", "teal.webp", "teal.gif", "teal.bmp", "teal.ico", "teal-png.ico"] {
        let [hue, ..] = hct(seed_from_image(fixture(name)).unwrap());
        assert!((hue - hct(rgb(0x006A6A))[0]).abs() < 3.0, "{name}");
    }
}

#[test]
fn a_seed_follows_the_files_colour_profile() {
    let seed = seed_from_image(crate::path("fixtures/images/display-p3.png")).unwrap();
    sprezza_tests::assert_color(seed, rgb(0xD75D1F));
}

#[test]
fn an_image_over_100_megapixels_is_refused_from_its_header() {
    let error = seed_from_image(fixture("huge-header.png")).unwrap_err();
    assert_eq!(error.cause(), "10001 × 10000 pixels is over the limit of 100 megapixels");
}

#[test]
fn a_file_that_is_not_an_image_is_named_in_the_error() {
    let error = seed_from_image(fixture("builder.json")).unwrap_err().to_string();
    assert!(error.ends_with("builder.json: not a PNG, JPEG, WebP, GIF, BMP or ICO image"), "{error}");
}
