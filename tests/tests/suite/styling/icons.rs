//! Icons: their forms, names, direction and sharpness, and the readers of path data and SVG.

use sprezza::kurbo::{BezPath, Rect, Shape};
use sprezza::paint::{Canvas, parse_path};
use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::{Chance, assert_color, assert_partial_equals_full, contact_sheet, logged, path};

const INK: Color = Color::from_rgb8(200, 0, 0);
const LEFT_HALF: &str = "M0 0H12V24H0Z";
const RIGHT_HALF: &str = "M12 0H24V24H12Z";
const MUG: &str = include_str!("../../../fixtures/icons/mug.svg");

fn window<V: View>(theme: Theme, direction: Direction, view: impl FnOnce() -> V) -> Harness {
    let paper = || Row::new(view()).color(INK).background(Color::WHITE);
    Harness::setup().size(24, 24).theme(theme).direction(direction).start(paper)
}

fn themed(theme: &Theme, icon: impl Into<IconSource>) -> Picture {
    window(theme.clone(), Direction::LeftToRight, || Icon::new(icon.into())).picture()
}

fn picture(icon: impl Into<IconSource>) -> Picture {
    themed(&Theme::default(), icon)
}

fn same(one: &Picture, other: &Picture) -> bool {
    one.compare(other, 3).count == 0
}

fn svg(content: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>\n{content}</svg>")
}

fn left_half(canvas: &mut Canvas<'_>, size: f64, color: Color) {
    canvas.fill(Rect::new(0.0, 0.0, size / 2.0, size), color);
}

#[test]
fn a_component_takes_every_form_of_icon() {
    let theme = Theme::default().icons(IconSet::new().with("half", LEFT_HALF).with("mug", MUG));
    let shown = |button: &dyn Fn(Button) -> Button| {
        Harness::setup()
            .size(120, 56)
            .theme(theme.clone())
            .start(|| Row::new(button(Button::filled("Go"))))
            .picture()
    };
    let half = shown(&|it| it.icon(LEFT_HALF));
    assert!(!same(&half, &shown(&|it| it.icon(""))));
    assert!(same(&half, &shown(&|it| it.icon("half"))));
    assert!(same(&half, &shown(&|it| it.icon(LEFT_HALF.to_owned()))));
    assert!(same(&half, &shown(&|it| it.icon(svg("<rect width='12' height='24'/>")))));
    assert!(same(&half, &shown(&|it| it.icon(left_half))));
    assert!(same(
        &half,
        &shown(&|it| it.icon(|canvas: &mut Canvas, size, color| left_half(canvas, size, color)))
    ));
    assert!(same(&half, &shown(&|it| it.icon(signal("half")))));
    assert!(same(&half, &shown(&|it| it.icon(|| IconSource::draw(left_half)))));
    assert!(same(&shown(&|it| it.icon(icons::CHECK)), &shown(&|it| it.icon("check"))));

    let (mug, file) = (shown(&|it| it.icon("mug")), path("fixtures/icons/mug.svg"));
    assert!(!same(&mug, &shown(&|it| it.icon("missing"))));
    assert!(same(&mug, &shown(&|it| it.icon(include_bytes!("../../../fixtures/icons/mug.svg")))));
    assert!(same(&mug, &shown(&|it| it.icon(file.as_path()))));
    assert!(same(&mug, &shown(&|it| it.icon(IconSource::load(&file).unwrap()))));
}

#[test]
fn changing_an_icon_repaints_one_node_and_runs_no_layout() {
    let icon = signal(LEFT_HALF);
    let mut ui = window(Theme::default(), Direction::LeftToRight, || Icon::new(icon));
    ui.picture();
    ui.take_work();
    icon.set(RIGHT_HALF);
    let work = ui.take_work();
    assert_eq!((work.painted, work.laid_out), (1, 0));
    assert_color(ui.picture().pixel(18, 12), INK);
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_closure_follows_the_signals_that_it_reads() {
    let level = signal(0.25);
    let bar = IconSource::draw(move |canvas, size, color| {
        canvas.fill(Rect::new(0.0, 0.0, size * level.get(), size), color)
    });
    let mut ui = window(Theme::default(), Direction::LeftToRight, || Icon::new(bar));
    assert_color(ui.picture().pixel(18, 12), Color::WHITE);
    level.set(1.0);
    assert_color(ui.picture().pixel(18, 12), INK);
}

#[test]
fn names_go_through_aliases_and_down_the_chain() {
    let base = icon_set![icons::MAGNIFY, icons::HEART_OUTLINE].with("m3-logo", LEFT_HALF);
    let numbers = IconSet::from_fn(|name| name.parse::<u8>().ok().map(|width| format!("M0 0H{width}V24H0Z")));
    let own = IconSet::new().with("close", RIGHT_HALF).alias("search", "magnify").alias("find", "search");
    let theme = Theme::default().icons(base).icons(own.fallback(numbers));
    for (name, expected) in [
        ("find", icons::MAGNIFY),
        ("heart-outline", icons::HEART_OUTLINE),
        ("Heart_Outline", icons::HEART_OUTLINE),
        ("m3-logo", LEFT_HALF),
        ("12", LEFT_HALF),
        ("close", RIGHT_HALF),
        ("check", icons::CHECK),
    ] {
        assert!(same(&themed(&theme, name), &picture(expected)), "{name}");
    }
}

#[test]
fn an_alias_that_leads_nowhere_falls_back_or_is_missing() {
    let loops = IconSet::new().alias("a", "b").alias("b", "a").alias("check", "tick");
    let endless = || IconSet::from_fn(|name| Some(format!("{name}x")));
    let theme = Theme::default().icons(loops.fallback(endless()).fallback(endless()));
    assert_eq!((theme.icon("a"), theme.icon("check")), (None, Some(icons::CHECK.into())));
}

#[test]
fn a_missing_or_broken_icon_draws_a_placeholder_and_empty_text_draws_nothing() {
    let placeholder = picture("magnify");
    assert_color(placeholder.pixel(4, 12), INK);
    for broken in [IconSource::new("M1 1L?"), "M0 0H960V960Z".into(), "<svg".into(), path("none.svg").into()]
    {
        assert!(same(&picture(broken), &placeholder));
    }
    assert_color(picture("").pixel(4, 12), Color::WHITE);
}

#[test]
fn a_subtree_has_its_own_names_and_a_change_shows_at_once() {
    let set = signal(IconSet::new().with("side", LEFT_HALF));
    let outer = Theme::default().icons(IconSet::new().with("side", RIGHT_HALF));
    let mut ui = Harness::setup().size(48, 24).theme(outer).start(|| {
        let inner = Row::new(Icon::new("side")).theme(move || ambient::theme().icons(set.get()));
        Row::new((Icon::new("side"), inner.color(INK))).color(INK).background(Color::WHITE)
    });
    let mut inked = || [6, 18, 30, 42].map(|x| ui.picture().pixel(x, 12).to_rgba8() == INK.to_rgba8());
    assert_eq!(inked(), [false, true, true, false]);
    set.set(IconSet::new());
    assert_eq!(inked(), [false, true, false, true]);
}

#[test]
fn directional_icons_mirror_right_to_left_unless_the_app_says_otherwise() {
    let set = icon_set![icons::SEND, icons::PLAY]
        .with("arrow-back", LEFT_HALF)
        .with("submit", icons::SEND)
        .with("flag", IconSource::new(LEFT_HALF).directional(true))
        .with("undo", IconSource::new(LEFT_HALF).directional(false))
        .alias("leave", "arrow-back");
    let theme = Theme::default().icons(set);
    let is_mirrored = |icon: &dyn Fn() -> Icon| {
        let [plain, turned] = [Direction::LeftToRight, Direction::RightToLeft]
            .map(|it| window(theme.clone(), it, icon).picture());
        let green = |picture: &Picture, x, y| picture.pixel(x, y).to_rgba8().g;
        let flips =
            (0..24).all(|x| (0..24).all(|y| green(&plain, x, y).abs_diff(green(&turned, 23 - x, y)) < 12));
        assert_ne!(flips, same(&plain, &turned), "it is either flipped or as it was");
        flips
    };
    for icon in [
        icons::ARROW_LEFT,
        icons::CHEVRON_RIGHT,
        icons::UNDO,
        "send",
        "submit",
        "arrow-back",
        "leave",
        "flag",
    ] {
        assert!(is_mirrored(&|| Icon::new(icon)), "{icon}");
        assert!(!is_mirrored(&|| Icon::new(icon).directional(false)), "{icon}");
    }
    for icon in [icons::CHECK, icons::MAGNIFY, "play", "undo", MUG] {
        assert!(!is_mirrored(&|| Icon::new(icon)), "{icon}");
        assert!(is_mirrored(&|| Icon::new(icon).directional(true)), "{icon}");
    }
    assert!(!is_mirrored(&|| Icon::new(left_half)));
    assert!(is_mirrored(&|| Icon::new(IconSource::draw(left_half).directional(true))));
}

#[test]
fn only_the_icons_that_are_used_are_in_the_binary() {
    /// The compiler inverts the text, so that looking for an icon does not put it in the binary.
    const fn inverted<const N: usize>(data: &str) -> [u8; N] {
        let (mut bytes, mut place) = ([0; N], 0);
        while place < N {
            bytes[place] = !data.as_bytes()[place];
            place += 1;
        }
        bytes
    }
    let binary = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let text = String::from_utf8_lossy(&binary);
    macro_rules! is_in_binary {
        ($icon:expr) => {{
            let hidden = std::hint::black_box(const { inverted::<{ $icon.len() }>($icon) });
            text.contains(str::from_utf8(&hidden.map(|byte| !byte)).unwrap())
        }};
    }
    picture(icons::ABACUS);
    assert!(is_in_binary!(icons::ABACUS));
    assert!(!is_in_binary!(icons::ZODIAC_VIRGO));
    assert!(!is_in_binary!(icons::CHEVRON_TRIPLE_LEFT), "a directional icon that is not used");
}

#[test]
fn straight_edges_are_sharp_and_symmetrical_at_fractional_scales() {
    for (scale, size, offset) in
        [(1.25, 24, 0), (1.25, 24, 3), (1.25, 20, 1), (1.5, 24, 0), (1.5, 24, 1), (1.5, 18, 3)]
    {
        for icon in [icons::PLUS, icons::MENU, icons::PAUSE] {
            let view =
                || Row::new(Icon::new(icon).size(size)).padding(offset).color(INK).background(Color::WHITE);
            let picture = Harness::setup().size(32, 32).scale(scale).start(view).picture();
            let pixels = (0..picture.width()).flat_map(|x| (0..picture.height()).map(move |y| (x, y)));
            let green = |(x, y): (u32, u32)| picture.pixel(x, y).to_rgba8().g;
            assert!(
                pixels.clone().all(|at| !(3..=252).contains(&green(at))),
                "{icon} blurs at {size} × {scale}"
            );
            let inked = Vec::from_iter(pixels.filter(|at| green(*at) < 128));
            let across = inked[0].0 + inked[inked.len() - 1].0;
            assert!(
                inked.iter().all(|(x, y)| green((across - x, *y)) < 128),
                "{icon} leans at {size} × {scale}"
            );
        }
    }
}

#[test]
fn path_data_has_all_its_commands() {
    for (data, plain) in [
        ("", ""),
        ("m1 1 2 0v2h-2zzl-1-1", "M1 1L3 1L3 3L1 3ZM1 1L0 0"),
        ("M0,0c1,0 2,1 2,2s1,2 2,2", "M0 0C1 0 2 1 2 2C2 3 3 4 4 4"),
        ("M0 0Q1 1 2 0T4 0t2 0S7 1 8 0", "M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0C6 0 7 1 8 0"),
        ("M.5.5-1e1+2A0 0 0 0 0 3 3", "M0.5 0.5L-10 2L3 3"),
    ] {
        assert_eq!(parse_path(data).unwrap(), BezPath::from_svg(plain).unwrap(), "{data}");
    }
    let disc = parse_path("M2 12a10 10 0 1120 0a1 1 0 11-20 0z").unwrap();
    sprezza_tests::assert_near(disc.area(), 100.0 * std::f64::consts::PI, 0.2);
}

#[test]
fn broken_path_data_gives_its_position() {
    for (data, position) in [
        ("L1 1", 1),
        ("M1 1 L2 x", 9),
        ("M1 1 L2", 8),
        ("M1 1 é", 6),
        ("M1 1 A1 1 0 2 0 5 5", 13),
        ("M1 1 L1e999 0", 7),
        ("M1 1 L2 2 L1e30 0 L3 3", 11),
        ("M0 0A1e300 1e300 0 1 1 5 5", 5),
    ] {
        assert_eq!(parse_path(data).unwrap_err().position(), position, "{data}");
    }
}

#[test]
fn arbitrary_path_data_neither_panics_nor_grows() {
    let numbers = ["0", "1", "1", "-7", "12.5", "1e-200", "2e-5", "9e8", "-1e300", ".", "é"];
    let (mut chance, icon, mut read) = (Chance::new(3), signal(String::new()), 0);
    let mut ui = Harness::setup().size(24, 24).scale(1.25).start(|| Icon::new(icon));
    ui.picture();
    for round in 0..6000 {
        let mut data = String::from("M1 1");
        for _ in 0..chance.below(6) {
            let (command, count) = chance.pick(&[
                ('a', 7),
                ('A', 7),
                ('c', 6),
                ('S', 4),
                ('t', 2),
                ('h', 1),
                ('V', 1),
                ('m', 2),
                ('z', 0),
            ]);
            data.push(command);
            for place in 0..count {
                let choices =
                    if count == 7 && matches!(place, 3 | 4) { 2 } else { chance.pick(&[5, 8, 8, 11]) };
                data += &format!("{} ", numbers[chance.below(choices)]);
            }
        }
        if round % 3 == 0 {
            data += &String::from_utf8_lossy(&Vec::from_iter((0..8).map(|_| chance.below(256) as u8)));
        }
        match parse_path(&data) {
            Ok(path) => {
                assert!(path.is_finite() && path.elements().len() <= data.len(), "{data}");
                read += 1;
            }
            Err(error) => assert!((1..=data.chars().count() + 1).contains(&error.position()), "{data}"),
        }
        icon.set(data);
        ui.frame();
    }
    assert!((1000..5000).contains(&read), "{read} were read");
    assert_eq!(parse_path(&format!("M0 0{}", "z".repeat(500_000))).unwrap().elements().len(), 2);
}

#[test]
fn a_file_of_one_colour_takes_the_icons_whatever_its_own_is() {
    for color in ["#e8eaed", "white", "black", "currentColor", "rgb(31, 31, 31)"] {
        let halves = format!(
            "<g fill='{color}'><rect width='6' height='24'/><rect x='12' width='6' height='24' opacity='.5'/></g>\
             <path d='M9 0V24' style='stroke: {color}' stroke-width='6'/><rect width='24' height='24' fill='none'/>"
        );
        let shown = picture(svg(&halves));
        [3, 9].into_iter().for_each(|x| assert_color(shown.pixel(x, 12), INK));
        assert_color(shown.pixel(15, 12), rgb(0xE38080));
    }
    let mixed = svg("<rect width='6' height='24'/><rect x='6' width='6' height='24' fill='currentColor'/>");
    assert!(same(&picture(mixed), &picture(LEFT_HALF)));
}

#[test]
fn a_file_of_many_colours_keeps_its_black_and_only_current_color_takes_the_icons() {
    let file = svg("<rect width='6' height='24'/><rect x='6' width='6' height='24' fill='currentColor'/>\
         <path d='M15 0V24' stroke='#000' stroke-width='6'/><rect x='18' width='6' height='24' fill='#00f'/>");
    let shown = picture(file.clone());
    [3, 15].into_iter().for_each(|x| assert_color(shown.pixel(x, 12), Color::BLACK));
    assert_color(shown.pixel(9, 12), INK);
    assert_color(shown.pixel(21, 12), rgb(0x0000FF));
    let mut faded =
        window(Theme::default(), Direction::LeftToRight, || Icon::new(file).color(INK.with_alpha(0.5)));
    assert_color(faded.picture().pixel(21, 12), rgb(0x8080FF));
}

#[test]
fn strokes_that_cross_stay_even_in_a_translucent_colour() {
    // Open and closed, and in both directions.
    let paths = ["M12 0V24", "M24 12H0", "M0 12H24", "M12 12H22V22H12Z", "M12 12V2H2V12Z", "M12 12H2V22H12Z"];
    let file = svg(&paths
        .map(|data| format!("<path d='{data}' fill='none' stroke='#000' stroke-width='2'/>"))
        .concat());
    let view = || Icon::new(file).color(Color::BLACK.with_alpha(0.5));
    let shown = window(Theme::default(), Direction::LeftToRight, view).picture();
    for along in 0..24 {
        assert_color(shown.pixel(along, 12), rgb(0x808080));
        assert_color(shown.pixel(12, along), rgb(0x808080));
    }
}

#[test]
fn a_file_keeps_its_holes_clips_and_proportions() {
    let frame = picture(path("fixtures/icons/frame.svg"));
    assert!(same(&frame, &picture("M3 3H21V21H3ZM8 8V16H16V8Z")));
    let wide = "<svg viewBox='0 0 8 4'><rect x='-9' y='-9' width='99' height='99'/></svg>";
    assert!(same(&picture(wide), &picture("M0 6H24V18H0Z")));
    let clipped = "<clipPath id='c'><rect width='6' height='24'/></clipPath>\
                   <g transform='scale(2 1)' clip-path='url(#c)'><rect width='24' height='24'/></g>";
    assert!(same(&picture(svg(clipped)), &picture(LEFT_HALF)));
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    let entity = "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'>]><svg xmlns=\"&ns;\"";
    for content in [
        format!("\u{FEFF}{}", MUG.replace('\n', "\r\n")).into_bytes(),
        format!("\n  {MUG}\u{1A}").into_bytes(),
        MUG.replace("<svg xmlns=\"http://www.w3.org/2000/svg\"", entity).into_bytes(),
        utf16(&format!("\u{FEFF}{MUG}"), u16::to_le_bytes),
        utf16(MUG, u16::to_be_bytes),
        MUG.replace("UTF-8", "ISO-8859-1").chars().map(|it| it as u8).collect(),
    ] {
        assert!(same(&picture(IconSource::svg(content).unwrap()), &picture(MUG)));
    }
}

#[test]
fn a_file_that_cannot_be_an_icon_is_refused_with_the_cause() {
    let square = "<rect id='a0' width='9' height='9'/>";
    let doubling = (0..30).map(|n| format!("<g id='a{}'><use href='#a{n}'/><use href='#a{n}'/></g>", n + 1));
    let gradient_with_hole = "<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>\
                              <path fill='url(#g)' fill-rule='evenodd' d='M2 2H22V22H2ZM8 8H16V16H8Z'/>";
    let other = path("fixtures/icons/mug.svg");
    for (content, cause) in [
        (String::new(), "empty"),
        ("GIF89a".into(), "not SVG"),
        ("<html/>".into(), "root is <html>"),
        (svg("<g>"), "XML is broken"),
        (svg(""), "draws nothing"),
        (format!("<svg width='0' height='0'>{square}</svg>"), "size above zero"),
        (svg("<path d='M1 1L?'/>"), "line 2: the path data is broken: expected a number at character 6"),
        (svg("<path d='M0 0A1e300 1e300 0 1 1 5 5'/>"), "over 1e9"),
        (svg(&format!("<image href='{}'/>", other.display())), "<image>"),
        (svg("<use href='mug.svg#a'/>"), "not in the file"),
        (
            svg(&format!("<filter id='f'><feGaussianBlur/></filter><g filter='url(#f)'>{square}</g>")),
            "a filter",
        ),
        (svg(gradient_with_hole), "even-odd hole"),
        (svg("<g id='g'><use href='#g'/></g>"), "refers to itself"),
        (svg(&("<g>".repeat(9000) + &"</g>".repeat(9000))), "nested"),
        (svg(&(square.to_owned() + &String::from_iter(doubling))), "too many elements"),
        (svg("<path d='M0 9H24' stroke='red' stroke-dasharray='0.0002'/>"), "too intricate"),
        (format!("<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>{}", svg(square)), "entity"),
        (svg(&" ".repeat(1 << 20)), "over 1 MiB"),
    ] {
        let message = IconSource::svg(content).unwrap_err().to_string();
        assert!(message.contains(cause), "\"{message}\" does not say \"{cause}\"");
    }
    let absent = path("fixtures/icons/absent.svg");
    assert!(IconSource::load(&absent).unwrap_err().to_string().starts_with(&*absent.to_string_lossy()));
}

#[test]
fn a_damaged_file_never_panics() {
    let (mut chance, icon, mut read) = (Chance::new(5), signal(IconSource::new("")), 0);
    let mut ui = Harness::setup().size(24, 24).scale(1.5).start(|| Icon::new(icon));
    ui.picture();
    for name in ["mug", "frame", "sunset"] {
        let whole = std::fs::read(path(&format!("fixtures/icons/{name}.svg"))).unwrap();
        let digits = Vec::from_iter((0..whole.len()).filter(|at| whole[*at].is_ascii_digit()));
        for _ in 0..400 {
            let (mut content, at) = (whole.clone(), chance.pick(&digits));
            content.splice(
                at..=at,
                chance.pick(&["0", "-1", "9999", "1e9", "1e38", "1e-30", "NaN", "9%", ""]).bytes(),
            );
            if chance.below(4) == 0 {
                content[chance.below(whole.len() - 1)] = chance.below(256) as u8;
            }
            if let Ok(source) = IconSource::svg(content) {
                icon.set(source);
                ui.frame();
                read += 1;
            }
        }
    }
    assert!((300..1100).contains(&read), "{read} were read");
}

#[test]
fn icons_look_right() {
    let row = || {
        let files = ["mug", "frame", "sunset"]
            .map(|name| Icon::new(path(&format!("fixtures/icons/{name}.svg"))).size(48));
        let others =
            [icons::SEND, icons::ARROW_LEFT, "check", "missing"].map(|icon| Icon::new(icon).size(48));
        Row::new((Vec::from(files), Vec::from(others))).gap(8)
    };
    let view = || {
        let faded = row().color(Role::OnSurface.with_alpha(0.38));
        Column::new((row(), row().color(Role::Primary).direction(Direction::RightToLeft), faded))
            .gap(8)
            .padding(8)
    };
    contact_sheet("icons", (400, 176), view, |_| {});
}

#[test]
fn each_missing_or_broken_icon_warns_once_with_its_cause() {
    let show = |scale: f64, sources: &[String]| {
        let icons = Vec::from_iter(sources.iter().map(|source| Icon::new(source.clone())));
        Harness::setup().scale(scale).start(|| Row::new(icons).wrap(true)).picture()
    };
    let cached = || Harness::new(Block::new).cached();
    let sources = ["chekc", "logo.svg", "M1 1L?", "M0 0H960V960Z", "check", ""].repeat(10);
    let sources = Vec::from_iter(sources.into_iter().map(String::from));
    let bulky = [1, 2, 3, 4].map(|x| format!("M{x} 1h9v9z{}", " ".repeat(1 << 20)));
    let warnings = logged(|| {
        for scale in [1.0, 1.5] {
            show(scale, &sources);
            let before = cached();
            show(1.0, &bulky);
            assert!(cached() + 4 <= before, "the cache has forgotten them, and still they stay quiet");
        }
    });
    assert_eq!(warnings.lines().count(), 4, "{warnings}");
    for cause in ["no icon is named \"chekc\"", "give a `Path`", "a number at character 6", "24 × 24 grid"] {
        assert!(warnings.contains(cause), "{cause} is not in {warnings}");
    }
}
