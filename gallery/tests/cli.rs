//! The command line, through the real binary.

use std::path::PathBuf;
use std::process::Command;

use sprezza::prelude::*;
use sprezza::testing::Picture;
use sprezza::theme::Variant;

/// Runs with no display, and returns what it printed, to standard error if it failed.
fn run(args: &[&str]) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sprezza-gallery"));
    for name in ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "SPREZZA_RENDERER"] {
        command.env_remove(name);
    }
    let output = command.args(args).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn scratch(name: &str) -> String {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name).display().to_string()
}

#[test]
fn pages_prints_one_name_a_line() {
    let pages = run(&["pages"]).unwrap();
    assert!(
        pages.lines().eq(sprezza_gallery::PAGES.iter().map(|page| page.name))
            && pages.starts_with("overview\n")
    );
}

#[test]
fn shot_renders_the_look_that_was_asked_for() {
    let out = scratch("shot.png");
    let look = [
        "--seed",
        "teal",
        "--variant",
        "fruit-salad",
        "--contrast",
        "high",
        "--dark",
        "--rtl",
        "--reduced-motion",
    ];
    run(&[
        &[
            "shot",
            "--page",
            "button",
            "--size",
            "500x300",
            "--scale",
            "1.5",
            "--renderer",
            "cpu",
            "--out",
            &out,
        ],
        &look[..],
    ]
    .concat())
    .unwrap();
    let (picture, theme) = (
        Picture::load(&out).unwrap(),
        Theme::from_seed(0x008080).variant(Variant::FruitSalad).contrast(1.0).dark(true),
    );
    assert_eq!(
        (picture.width(), picture.height(), picture.pixel(1, 1)),
        (750, 450, theme.get(Role::SurfaceContainer))
    );
    assert_eq!(picture.pixel(720, 54), theme.get(Role::Primary), "the mark is on the right");
}

#[test]
fn theme_prints_six_schemes_that_load_again_in_either_form() {
    let json = run(&["theme", "--seed", "#006A6A"]).unwrap();
    for scheme in [
        "light",
        "light-medium-contrast",
        "light-high-contrast",
        "dark",
        "dark-medium-contrast",
        "dark-high-contrast",
    ] {
        assert!(json.contains(&format!("\"{scheme}\":")), "{scheme}");
    }
    let schemes = |json: &str| json[json.find("\"schemes\"").unwrap()..].to_owned();
    for (name, text) in [("theme.json", &*json), ("theme.toml", "seed = \"#006A6A\"")] {
        std::fs::write(scratch(name), text).unwrap();
        assert_eq!(schemes(&run(&["theme", "--theme", &scratch(name)]).unwrap()), schemes(&json));
    }
}

#[test]
fn each_mistake_gets_one_message_that_names_it() {
    let cases: [(&[&str], &str); 12] = [
        (&["--page", "buton"], "button"),
        (&["shoot"], "shot"),
        (&["shot"], "--out"),
        (&["--colour"], "--colour"),
        (&["--seed"], "--seed"),
        (&["--seed", "#12"], "#12"),
        (&["--variant", "tonal"], "tonal-spot"),
        (&["--scale", "NaN"], "--scale"),
        (&["--size", "99999x10"], "16384"),
        (&["--renderer", "opengl"], "auto, gpu or cpu"),
        (&["theme", "--theme", "absent.toml"], "absent.toml"),
        (&["shot", "--size", "8x8", "--out", "absent/shot.png"], "absent/shot.png"),
    ];
    for (args, named) in cases {
        let message = run(args).unwrap_err();
        assert!(message.contains(named) && message.lines().count() == 1, "{args:?}: {message}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn with_no_display_it_says_so_and_offers_shot() {
    let message = run(&[]).unwrap_err();
    assert!(message.contains("no display") && message.contains("sprezza-gallery shot"), "{message}");
}
