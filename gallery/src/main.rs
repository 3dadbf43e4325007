//! Opens the gallery, or renders it with no display.

mod cli;

use std::io::{self, Write};
use std::process::ExitCode;

use sprezza::ErrorKind;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::theme::ThemeFile;
use sprezza_gallery::{Look, PAGES, gallery};

use crate::cli::{Command, Options, Result, USAGE};

fn main() -> ExitCode {
    match cli::parse(lexopt::Parser::from_env()).and_then(run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("sprezza-gallery: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: Options) -> Result<()> {
    match options.command {
        Command::Window => open(options),
        Command::Shot => shot(options),
        Command::Pages => print(&Vec::from_iter(PAGES.iter().map(|page| page.name)).join("\n")),
        Command::Theme => print(options.theme().to_json().trim_end()),
        Command::Help => print(USAGE),
        Command::Version => print(concat!("sprezza-gallery ", env!("CARGO_PKG_VERSION"))),
    }
}

/// A reader that stops early, such as `head`, is no error.
fn print(text: &str) -> Result<()> {
    match writeln!(io::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn open(options: Options) -> Result<()> {
    let look = Look::new(options.theme(), options.dark);
    if let Some(path) = options.theme_file.as_ref().filter(|path| path.is_file()) {
        let (file, tweaks) = (ThemeFile::watch(path)?, options.tweaks);
        effect(move || look.base.set(tweaks.apply(file.theme())));
    }
    let app = App::new("Sprezza gallery")
        .size(options.size.0, options.size.1)
        .direction(options.direction)
        .reduced_motion(options.reduced_motion)
        .renderer(options.renderer);
    let app = options.scale.into_iter().fold(app, App::scale);
    app.run(move || gallery(options.page, look)).map_err(|error| match error.kind() {
        ErrorKind::NoDisplay | ErrorKind::MissingLibrary => {
            format!("{error}\nTo render a page without a window: sprezza-gallery shot --page overview --out overview.png").into()
        }
        _ => error.into(),
    })
}

fn shot(options: Options) -> Result<()> {
    let mut ui = Harness::setup()
        .size(options.size.0, options.size.1)
        .scale(options.scale.unwrap_or(1.0))
        .direction(options.direction)
        .reduced_motion(options.reduced_motion)
        .screen_reader(false)
        .system_fonts(true)
        .start(|| gallery(options.page, Look::new(options.theme(), options.dark)));
    // Images load once the page has come into sight, and then fade in.
    ui.settle();
    ui.wait_for_jobs();
    ui.settle();
    // Far enough into their loops for spinners to look like themselves.
    ui.skip(ms(700));
    Ok(ui.picture_with(options.renderer)?.save(options.out.unwrap_or_default())?)
}
