//! Changing theme.

use std::time::{Duration, Instant};

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::theme::{Contrast, Custom, Mode, ThemeFile, Themes};
use sprezza_tests::{Log, Named, assert_color, assert_partial_equals_full, block};

fn primary(ui: &mut Harness) -> Color {
    ui.named("a").get(props::BACKGROUND)
}

fn swatch() -> impl View {
    Column::new((
        block("a").background(Role::Primary),
        Text::new("Words"),
        Button::filled("Go"),
        Slider::new(0.5),
    ))
}

fn grey(level: u32) -> Theme {
    Theme::default().with(Role::Primary, rgb(level * 0x010101))
}

fn named(log: Log<(&'static str, &'static str)>) -> Themes<&'static str> {
    let themes =
        Themes::new([("black", grey(0)), ("white", grey(255)), ("night", grey(100).dark(true))]).unwrap();
    themes
        .on_start(move |name| log.push(("start", name)))
        .on_end(move |name| log.push(("end", name)))
        .on_change(move |name| log.push(("change", name)))
}

#[test]
fn a_change_of_colours_takes_350_ms_and_runs_no_layout_and_no_shaping() {
    let theme = signal(Theme::default());
    let mut ui = Harness::setup().theme(theme).start(swatch);
    let (first, next) = (primary(&mut ui), Theme::from_seed(0x006A6A).dark(true));
    ui.picture();
    ui.take_work();
    theme.set(next.clone());
    ui.advance(ms(100));
    assert!(![first, next.get(Role::Primary)].contains(&primary(&mut ui)));
    assert_partial_equals_full(&mut ui);
    ui.advance(ms(249));
    assert!(!ui.is_at_rest());
    ui.advance(ms(1));
    assert!(ui.is_at_rest());
    let work = ui.take_work();
    assert_eq!((work.laid_out, work.shaped), (0, 0));
    assert_eq!(ui.picture().compare(&Harness::setup().theme(next).start(swatch).picture(), 1).count, 0);
}

#[test]
fn a_change_can_be_interrupted_and_tells_its_listeners() {
    let log = Log::new();
    let themes = named(log);
    let mut ui = Harness::setup().theme(themes).start(swatch);
    themes.select("white");
    ui.advance(ms(100));
    let reached = primary(&mut ui);
    themes.select("night");
    assert_eq!(primary(&mut ui), reached);
    ui.settle();
    assert_color(primary(&mut ui), rgb(0x646464));
    assert_eq!(
        log.take(),
        [("start", "white"), ("change", "white"), ("start", "night"), ("change", "night"), ("end", "night")]
    );
}

#[test]
fn a_change_can_be_instant_or_take_another_time() {
    let log = Log::new();
    let themes = named(log).duration(ms(1000));
    let mut ui = Harness::setup().theme(themes).start(swatch);
    themes.select_instantly("white");
    assert!(ui.is_at_rest() && primary(&mut ui) == Color::WHITE);
    assert_eq!(log.take(), [("change", "white")]);
    themes.select("no such theme");
    themes.select("white");
    assert!(ui.is_at_rest() && log.take().is_empty());
    themes.select("black");
    assert!(ui.settle().abs_diff(ms(1000)) < ms(17));
}

#[test]
fn an_instant_change_in_the_middle_of_a_fade_ends_it() {
    let themes = named(Log::new());
    let mut ui = Harness::setup().theme(themes).start(swatch);
    themes.select("white");
    ui.advance(ms(50));
    themes.select_instantly("white");
    assert_eq!(primary(&mut ui), Color::WHITE);
}

#[test]
fn the_system_mode_follows_the_desktop_through_its_mapping_until_one_is_selected() {
    let log = Log::new();
    let themes = named(log).system_mapping("white", "night").unwrap();
    let mut ui = Harness::setup().theme(themes).start(swatch);
    assert_eq!((themes.current(), log.take()), ("white", vec![]));
    ui.change_preferences(|desktop| desktop.dark = true);
    assert_eq!((themes.current(), log.take()), ("night", vec![("start", "night"), ("change", "night")]));
    themes.select("black");
    ui.change_preferences(|desktop| desktop.dark = false);
    assert_eq!((themes.current(), themes.is_following_system()), ("black", false));
    themes.follow_system();
    assert_eq!(themes.current(), "white");
}

#[test]
fn the_desktops_contrast_applies_and_its_accent_is_the_seed_if_the_app_asks() {
    for asks in [false, true] {
        let themes = Themes::system(Theme::from_seed(0x006A6A)).seed_from_accent(asks);
        let mut ui = Harness::setup().theme(themes).start(swatch);
        ui.change_preferences(|it| {
            (it.accent, it.contrast, it.dark) = (Some(rgb(0xE8A317)), Contrast::HIGH, true)
        });
        ui.settle();
        let expected =
            Theme::from_seed(if asks { 0xE8A317 } else { 0x006A6A }).contrast(Contrast::HIGH).dark(true);
        assert_eq!((primary(&mut ui), themes.current()), (expected.get(Role::Primary), Mode::Dark));
    }
}

#[test]
fn themes_that_do_not_agree_are_refused_with_the_reason() {
    let refusal = |themes: Vec<(&'static str, Theme)>| Themes::new(themes).err().unwrap().to_string();
    let branded = Theme::default().with(Custom::new("brand"), Color::BLACK);
    let message = refusal(vec![("plain", Theme::default()), ("branded", branded.clone())]);
    assert!(["\"brand\"", "\"plain\" lacks"].iter().all(|part| message.contains(part)), "{message}");
    let message = refusal(vec![("a", branded), ("b", Theme::default().with(Custom::new("brand"), 4.0))]);
    assert!(message.contains("\"brand\"") && message.contains("has it as"), "{message}");
    assert!(refusal(vec![("a", grey(0)), ("a", grey(1))]).contains("two themes are named \"a\""));
    assert!(refusal(vec![]).contains("at least one"));
    assert!(
        named(Log::new()).system_mapping("white", "nite").err().unwrap().to_string().contains("\"night\"")
    );
}

#[test]
fn a_subtree_has_its_own_theme_which_can_derive_from_the_outer_one() {
    let outer = signal(Theme::default());
    let mut ui = Harness::setup().theme(outer).start(|| {
        let inverse = Column::new(Show::when(true, swatch)).theme(|| ambient::theme().dark(true));
        Column::new((inverse, block("outside").background(Role::Primary)))
    });
    outer.set(Theme::from_seed(0x006A6A));
    ui.settle();
    let dark = outer.get().dark(true);
    assert_eq!(
        (primary(&mut ui), ui.get(AccessRole::Label, "Words").get(props::COLOR)),
        (dark.get(Role::Primary), dark.get(Role::OnSurface))
    );
    assert_eq!(ui.named("outside").get(props::BACKGROUND), outer.get().get(Role::Primary));
}

#[test]
fn a_theme_restyles_every_instance_and_an_instance_has_the_last_word() {
    const CARD: StyleName = StyleName::new("raised-card");
    let theme = signal(
        Theme::default()
            .restyle(Button::STYLE, Style::new().corner(0))
            .restyle(CARD, Style::new().elevation(Level::Two).font(Font::TitleLarge)),
    );
    let mut ui = Harness::setup().theme(theme).start(|| {
        Column::new((
            Button::filled("a"),
            Button::text("b"),
            Button::filled("c").corner(5),
            Text::new("card").style(CARD),
        ))
    });
    let look = |ui: &mut Harness| {
        ui.settle();
        let radii = ["a", "b", "c"].map(|name| ui.get(AccessRole::Button, name).shape().radii().top_left);
        let card = ui.get(AccessRole::Label, "card");
        (radii, card.get(props::ELEVATION), card.bounds().height())
    };
    assert_eq!(look(&mut ui), ([0.0, 0.0, 5.0], 3.0, 28.0));
    theme.set(Theme::default());
    assert_eq!(look(&mut ui), ([20.0, 20.0, 5.0], 0.0, 20.0));
}

#[test]
fn a_style_that_includes_itself_is_cut_short() {
    const LOOP: StyleName = StyleName::new("loop");
    let theme = Theme::default().restyle(LOOP, Style::new().opacity(0.5).style(LOOP).style(LOOP));
    assert_eq!(
        Harness::setup().theme(theme).start(|| block("a").style(LOOP)).named("a").get(props::OPACITY),
        0.5
    );
}

#[test]
fn saving_a_watched_file_restyles_the_app_and_a_broken_save_keeps_the_last_good_theme() {
    let path = std::env::temp_dir().join(format!("sprezza-watched-{}.toml", std::process::id()));
    std::fs::write(&path, "seed = \"#6750A4\"").unwrap();
    let file = ThemeFile::watch(&path).unwrap();
    let mut ui = Harness::setup().theme(file).start(swatch);
    // The watcher is a real thread, so this waits for it. The limit only stops a failure from hanging.
    let mut save = |text: &str, is_done: &dyn Fn() -> bool| {
        std::fs::write(&path, text).unwrap();
        let start = Instant::now();
        while !is_done() {
            assert!(start.elapsed() < Duration::from_secs(60), "the save of {text:?} was not noticed");
            std::thread::sleep(ms(10));
            ui.settle();
        }
        primary(&mut ui)
    };
    let teal = Theme::from_seed(0x008080).get(Role::Primary);
    assert_eq!(save("seed = \"teal\"", &|| file.theme().options().seed() == rgb(0x008080)), teal);
    assert_eq!(save("\nsede = \"red\"\n", &|| file.error().is_some()), teal);
    let error = file.error().unwrap();
    assert!(["sprezza-watched", "2", "seed"].iter().all(|part| error.contains(part)), "{error}");
    assert_ne!(save("seed = \"orange\"", &|| file.error().is_none()), teal);
    std::fs::remove_file(path).unwrap();
}
