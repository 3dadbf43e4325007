//! Films a gallery page, as a strip of frames or an animated PNG.

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::{Arg, ValueExt};
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_gallery::{Look, gallery};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "\
cargo xtask film PAGE --out FILE.png [--press NAME]... [--frames 12] [--step MS] [--columns 4]
                 [--animated] [--dark] [--width 1280] [--height 800] [--scale 0.5]

Each --press clicks the control with that name. The film starts at the last, or as the page opens.";

struct Options {
    page: String,
    out: PathBuf,
    presses: Vec<String>,
    frames: u16,
    step: Option<u16>,
    columns: usize,
    animated: bool,
    dark: bool,
    size: (u16, u16),
    scale: f64,
}

fn main() -> ExitCode {
    match parse().and_then(film) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("film: {error}\n\n{USAGE}");
            ExitCode::FAILURE
        }
    }
}

fn parse() -> Result<Options> {
    let (page, out, presses) = Default::default();
    let mut it = Options {
        page,
        out,
        presses,
        frames: 12,
        step: None,
        columns: 4,
        animated: false,
        dark: false,
        size: (1280, 800),
        scale: 0.5,
    };
    let mut parser = lexopt::Parser::from_env();
    while let Some(arg) = parser.next()? {
        match arg {
            Arg::Value(page) if it.page.is_empty() => it.page = page.string()?,
            Arg::Long("out") => it.out = parser.value()?.into(),
            Arg::Long("press") => it.presses.push(parser.value()?.string()?),
            Arg::Long("frames") => it.frames = parser.value()?.parse()?,
            Arg::Long("step") => it.step = Some(parser.value()?.parse()?),
            Arg::Long("columns") => it.columns = parser.value()?.parse()?,
            Arg::Long("animated") => it.animated = true,
            Arg::Long("dark") => it.dark = true,
            Arg::Long("width") => it.size.0 = parser.value()?.parse()?,
            Arg::Long("height") => it.size.1 = parser.value()?.parse()?,
            Arg::Long("scale") => it.scale = parser.value()?.parse()?,
            _ => return Err(arg.unexpected().into()),
        }
    }
    if it.out.as_os_str().is_empty() || it.frames == 0 {
        Err("give --out, and at least one frame".into())
    } else {
        Ok(it)
    }
}

fn film(options: Options) -> Result<()> {
    let page =
        sprezza_gallery::page(&options.page).ok_or_else(|| format!("there is no page {:?}", options.page))?;
    let look = Look::new(Theme::from_seed(Look::SEED), Some(options.dark));
    let mut ui = Harness::setup()
        .size(options.size.0, options.size.1)
        .scale(options.scale)
        .start(|| gallery(page, look));
    for name in &options.presses {
        ui.settle();
        let roles = [AccessRole::Button, AccessRole::Switch, AccessRole::RadioButton, AccessRole::Link];
        let role = roles.into_iter().find(|role| ui.find(*role, name).is_some());
        role.and_then(|role| ui.find(role, name))
            .ok_or_else(|| format!("the page has no control {name:?}"))?
            .click();
    }
    let step = options.step.unwrap_or(if options.animated { 20 } else { 50 });
    let frames = sprezza_tests::film(&mut ui, options.frames.into(), ms(step.into()));
    if options.animated {
        Ok(sprezza_tests::save_animation(&frames, step, &options.out)?)
    } else {
        Ok(Picture::sheet(&frames, options.columns).save(&options.out)?)
    }
}
