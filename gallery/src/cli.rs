//! The command line.

use std::error::Error;
use std::path::PathBuf;
use std::str::FromStr;

use lexopt::{Arg, Parser, ValueExt};
use sprezza::Renderer;
use sprezza::prelude::*;
use sprezza::theme::{Contrast, Variant, parse_color, seed_from_image};
use sprezza_gallery::{Look, PAGES, Page};

pub(crate) type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub(crate) const USAGE: &str = "\
sprezza-gallery [LOOK] [--page NAME]                 open the window
sprezza-gallery pages                                print the page names, one a line
sprezza-gallery shot [LOOK] --page NAME --out F.png  render a page with no display
sprezza-gallery theme [--seed C | --image F | --theme F] [--variant V]
                                                     print Material Theme Builder JSON

LOOK: --seed C  --variant V  --contrast standard|medium|high  --theme F  --light  --dark
      --rtl  --scale N  --size WxH  --reduced-motion  --renderer auto|gpu|cpu";

/// The longest side of a window or a picture, in device pixels.
const MAX_SIDE: f64 = 16_384.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Command {
    Window,
    Pages,
    Shot,
    Theme,
    Help,
    Version,
}

pub(crate) struct Options {
    pub command: Command,
    pub page: &'static Page,
    pub out: Option<PathBuf>,
    source: Theme,
    pub tweaks: Tweaks,
    /// The file that the theme came from.
    pub theme_file: Option<PathBuf>,
    /// `None` follows the desktop.
    pub dark: Option<bool>,
    pub direction: Direction,
    pub reduced_motion: ReducedMotion,
    pub scale: Option<f64>,
    pub size: (f64, f64),
    pub renderer: Renderer,
}

impl Options {
    pub(crate) fn theme(&self) -> Theme {
        self.tweaks.apply(self.source.clone())
    }
}

/// What the command line changes in a theme, wherever that came from.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tweaks {
    variant: Option<Variant>,
    contrast: Option<f64>,
}

impl Tweaks {
    pub(crate) fn apply(self, theme: Theme) -> Theme {
        let theme = self.variant.into_iter().fold(theme, Theme::variant);
        self.contrast.into_iter().fold(theme, Theme::contrast)
    }
}

pub(crate) fn parse(mut parser: Parser) -> Result<Options> {
    let mut options = Options {
        command: Command::Window,
        page: &PAGES[0],
        out: None,
        source: Theme::from_seed(Look::SEED),
        tweaks: Tweaks::default(),
        theme_file: None,
        dark: None,
        direction: Direction::LeftToRight,
        reduced_motion: ReducedMotion::User,
        scale: None,
        size: (1280.0, 800.0),
        renderer: Renderer::Auto,
    };
    let mut sources = Vec::new();
    while let Some(arg) = parser.next()? {
        match arg {
            Arg::Value(word) if options.command == Command::Window => {
                options.command = command(&word.string()?)?
            }
            Arg::Short('h') | Arg::Long("help") => return Ok(Options { command: Command::Help, ..options }),
            Arg::Short('V') | Arg::Long("version") => {
                return Ok(Options { command: Command::Version, ..options });
            }
            Arg::Long("page") => options.page = value(&mut parser, "--page", page)?,
            Arg::Long("out") => options.out = Some(parser.value()?.into()),
            Arg::Long("seed") => sources.push(Theme::from_seed(value(&mut parser, "--seed", parse_color)?)),
            Arg::Long("image") => sources.push(Theme::from_seed(seed_from_image(parser.value()?)?)),
            Arg::Long("theme") => {
                sources.push(Theme::load(options.theme_file.insert(parser.value()?.into()))?)
            }
            Arg::Long("variant") => {
                options.tweaks.variant = Some(value(&mut parser, "--variant", FromStr::from_str)?)
            }
            Arg::Long("contrast") => {
                options.tweaks.contrast = Some(value(&mut parser, "--contrast", contrast_level)?)
            }
            Arg::Long("light") => options.dark = Some(false),
            Arg::Long("dark") => options.dark = Some(true),
            Arg::Long("rtl") => options.direction = Direction::RightToLeft,
            Arg::Long("reduced-motion") => options.reduced_motion = ReducedMotion::Always,
            Arg::Long("scale") => options.scale = Some(value(&mut parser, "--scale", scale)?),
            Arg::Long("size") => options.size = value(&mut parser, "--size", size)?,
            Arg::Long("renderer") => options.renderer = value(&mut parser, "--renderer", FromStr::from_str)?,
            _ => return Err(format!("{}; see --help", arg.unexpected()).into()),
        }
    }
    if sources.len() > 1 {
        return Err("give only one of --seed, --image and --theme".into());
    }
    if options.out.is_some() != (options.command == Command::Shot) {
        return Err("`shot` needs --out FILE.png, and nothing else takes it".into());
    }
    if options.size.0.max(options.size.1) * options.scale.unwrap_or(1.0) > MAX_SIDE {
        return Err(format!("--size times --scale must stay within {MAX_SIDE} pixels a side").into());
    }
    Ok(Options { source: sources.pop().unwrap_or(options.source), ..options })
}

fn value<T, E: ToString>(
    parser: &mut Parser,
    flag: &str,
    read: fn(&str) -> std::result::Result<T, E>,
) -> Result<T> {
    Ok(read(parser.value()?.string()?.trim()).map_err(|cause| format!("{flag}: {}", cause.to_string()))?)
}

fn command(word: &str) -> Result<Command> {
    match word {
        "pages" => Ok(Command::Pages),
        "shot" => Ok(Command::Shot),
        "theme" => Ok(Command::Theme),
        _ => {
            Err(format!("there is no command {word:?}; use pages, shot or theme, or none to open the window")
                .into())
        }
    }
}

fn page(name: &str) -> Result<&'static Page> {
    let names = || Vec::from_iter(PAGES.iter().map(|page| page.name)).join(", ");
    Ok(sprezza_gallery::page(name)
        .ok_or_else(|| format!("there is no page {name:?}; the pages are {}", names()))?)
}

fn contrast_level(name: &str) -> Result<f64> {
    match name.to_ascii_lowercase().as_str() {
        "standard" => Ok(Contrast::STANDARD),
        "medium" => Ok(Contrast::MEDIUM),
        "high" => Ok(Contrast::HIGH),
        _ => Err(format!("{name:?} is not standard, medium or high").into()),
    }
}

fn scale(text: &str) -> Result<f64> {
    let scale = text.parse().ok().filter(|scale| (0.25..=8.0).contains(scale));
    Ok(scale.ok_or_else(|| format!("{text:?} is not a number from 0.25 to 8"))?)
}

fn size(text: &str) -> Result<(f64, f64)> {
    let side = |text: &str| text.trim().parse::<u32>().ok().filter(|side| *side >= 4).map(f64::from);
    let size = text.split_once(['x', 'X', '×']).and_then(|(width, height)| side(width).zip(side(height)));
    Ok(size.ok_or_else(|| format!("{text:?} is not a width and a height of at least 4, such as 1280x800"))?)
}
