//! Sprezza's own benchmark scenes, which have no twin in other toolkits.

use std::error::Error;
use std::time::{Duration, Instant};

use lexopt::{Arg, ValueExt};
use peer_common as common;
use sprezza::event::Event;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza::{EventCx, Renderer, Widget};
use sprezza_gallery::{Look, gallery};
use sprezza_tests::Chance;

const USAGE: &str = "sprezza-stress <theme|dialog|resize|shuffle|table|press|growth> [--page NAME] [--scale N] [--gpu] [--seconds S]";
/// Each change comes before the last has come to rest, so that frames never stop.
const BEAT: Duration = ms(250);
const TRIES: usize = 15;

fn main() -> Result<(), Box<dyn Error>> {
    let (mut scene, mut page, mut scale, mut renderer) =
        (String::new(), "carousel".to_owned(), 1.0, Renderer::Cpu);
    let mut parser = lexopt::Parser::from_env();
    while let Some(arg) = parser.next()? {
        match arg {
            Arg::Value(name) => scene = name.string()?,
            Arg::Long("page") => page = parser.value()?.string()?,
            Arg::Long("scale") => scale = parser.value()?.parse()?,
            Arg::Long("gpu") => renderer = Renderer::Gpu,
            Arg::Long("seconds") => _ = parser.value()?,
            _ => return Err(USAGE.into()),
        }
    }
    let page = sprezza_gallery::page(&page).ok_or("there is no such page")?;
    let app = App::new(common::TITLE).size(common::WIDTH, common::HEIGHT).scale(scale).renderer(renderer);
    let (app, look) = (app.on_frame(common::count_frame), Look::default());
    match scene.as_str() {
        "theme" => app.run(move || {
            task::every(BEAT, move || look.dark.set(Some(look.dark.get() != Some(true))));
            gallery(page, look)
        })?,
        "dialog" => app.run(move || Stack::new((gallery(page, look), dialog())))?,
        // The driver resizes the window.
        "resize" => app.run(move || gallery(page, look))?,
        "shuffle" => app.run(shuffle)?,
        "table" => app.run(table)?,
        "press" => press(),
        "growth" => growth(),
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

fn dialog() -> Dialog {
    let open = signal(false);
    task::every(BEAT / 2, move || open.toggle());
    Dialog::basic("Reset settings?", open)
        .icon(icons::RESTORE)
        .text("This puts the theme, the layout and every shortcut back as they were when the app was new.")
        .action("Cancel", || {})
        .action("Reset", || {})
}

fn shuffle() -> impl View {
    let (order, chance) = (signal(Vec::from_iter(0..200)), signal(Chance::new(1)));
    task::every(BEAT, move || chance.update(|chance| order.update(|order| chance.shuffle(order))));
    let row =
        |number: usize| ListItem::new(format!("Track {number}")).icon(icons::MUSIC_NOTE).animate_layout();
    Scroll::new(List::new(For::keyed(order, |number| *number, row)))
}

fn table() -> impl View {
    let (rows, scrolling) = (signal(Vec::from_iter(0..100_000_u32)), ScrollHandle::new());
    task::every(BEAT, move || scrolling.y().coast(Decay::new().velocity(8000.0)));
    let text = |title: &'static str| {
        TableColumn::text(title, move |row: &u32| format!("{title} {}", row * 7919 % 100_003))
    };
    let number = |title| TableColumn::number(title, |row: &u32| f64::from(row * 31 % 9973) / 4.0);
    DataTable::new(rows, |row| *row)
        .column(text("Order"))
        .column(text("Customer"))
        .column(text("Warehouse"))
        .column(number("Weight"))
        .column(number("Total"))
        .selection(signal(std::collections::HashSet::new()))
        .handle(scrolling)
}

/// The least time that each window takes to build, and then to press, in milliseconds.
///
/// The windows take turns, so that a busy spell slows them alike. None closes before the end, so each
/// is built in new memory: reusing freed pages can halve the time, at the allocator's whim.
fn compare(windows: [&dyn Fn() -> Harness; 2]) -> [[f64; 2]; 2] {
    let (mut least, mut kept) = ([[Duration::MAX; 2]; 2], Vec::new());
    for _ in 0..TRIES {
        for (window, [build, presses]) in windows.iter().zip(&mut least) {
            let (mut ui, time) = timed(window);
            (*build, *presses) = (time.min(*build), tap(&mut ui).min(*presses));
            kept.push(ui);
        }
    }
    least.map(|times| times.map(|time| time.as_secs_f64() * 1000.0))
}

fn timed<R>(work: impl FnOnce() -> R) -> (R, Duration) {
    let start = Instant::now();
    (work(), start.elapsed())
}

fn open<V: View>(count: usize, row: impl Fn(usize) -> V) -> Harness {
    let rows = || Scroll::new(Column::new(Vec::from_iter((0..count).map(row))));
    let mut ui = Harness::setup().size(common::WIDTH, common::HEIGHT).screen_reader(false).start(rows);
    ui.picture();
    ui
}

/// Presses the first rows, one after another.
fn tap(ui: &mut Harness) -> Duration {
    let tap = |row: u8| {
        ui.move_mouse((60.0, 24.0 + f64::from(row) * 48.0));
        ui.mouse_down();
        ui.advance(ms(150));
        ui.mouse_up();
        ui.advance(ms(150));
    };
    timed(|| (0..16).for_each(tap)).1
}

fn spring() -> Spring {
    Spring::new(400.0, 30.0)
}

/// What a declared press layer replaces.
struct Sinking(MotionValue<f64>);

impl Widget for Sinking {
    fn event(&mut self, _: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Pressed(_) => self.0.animate(0.97, spring()),
            Event::Released => self.0.animate(1.0, spring()),
            _ => {}
        }
    }
}

/// 1,000 rows with a declared press spring, and the same by hand.
fn press() {
    fn plain(index: usize) -> Text {
        Text::new(format!("Row {index}"))
            .height(48)
            .padding_x(16)
            .background(Role::SurfaceContainer)
            .on_press(|| {})
    }
    let declared = |index| plain(index).pressed(Style::new().scale(0.97).transition(spring()));
    let by_hand = |index| {
        let scale = motion_value(1.0);
        plain(index).scale(scale).attach(Sinking(scale))
    };
    let times = compare([&|| open(1000, declared), &|| open(1000, by_hand)]);
    for (name, [build, presses]) in ["declared", "by hand"].into_iter().zip(times) {
        println!("| {name} | {build:.1} | {presses:.1} |");
    }
}

/// The cost of ten times the rows.
fn growth() {
    let row = |index: usize| {
        let controls = (Button::filled("Button").on_press(|| {}), Switch::new(true), Slider::new(0.5));
        Row::new((controls, Text::new(format!("Row {index}")))).height(48).gap(16)
    };
    // Memory comes first, while none has been freed for later windows to reuse.
    let windows = [1, 1000, 10_000].map(|count| {
        let (before, ui) = (resident_mib(), open(count, row));
        (count, resident_mib() - before, ui)
    });
    // The first takes what all share, such as the fonts. Each has four bytes for each pixel.
    let pixels = f64::from(common::WIDTH * common::HEIGHT) * 4.0 / f64::from(1 << 20);
    let times = compare([&|| open(1000, row), &|| open(10_000, row)]);
    for ((count, memory, _), [build, presses]) in windows.into_iter().skip(1).zip(times) {
        println!("| {count} | {build:.1} | {:.1} | {presses:.1} |", memory - pixels);
    }
}

fn resident_mib() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let line = status.lines().find_map(|line| line.strip_prefix("RssAnon:")).unwrap_or_default();
    line.split_whitespace().next().and_then(|kib| kib.parse::<f64>().ok()).unwrap_or(f64::NAN) / 1024.0
}
