//! The panel's frame, its playback controls and its tools.

use material_design_icons as icons;
use sprezza_theme::{Corner, Font, Level, Role, Theme};

use super::controls::{button, caption, icon, note, shelf, toggle};
use super::meter::{Readings, Repaints, frame_times};
use super::{Model, details, list};
use crate::ambient::{self, Direction};
use crate::clipboard;
use crate::event::{Event, Key};
use crate::inspector::{self, Snapshot};
use crate::motion::Transition;
use crate::reactive::{Bind, Signal, memo, signal};
use crate::style::{Align, Flow, Justify, Length, Style, Styled, props};
use crate::tree::{Element, EventCx, View, Widget};
use crate::views::{Column, Row, Scroll, Show, Spacer, Text, ViewExt};

const WIDTH: f64 = 372.0;
const SPEEDS: [f64; 4] = [0.1, 0.25, 0.5, 1.0];

/// Covers the window, and lets the pointer through everywhere but on the panel.
pub(super) fn layer(model: Model, readings: Readings) -> Element {
    let is_moved = signal(false);
    // The app's theme may be the very thing that is wrong, so only its mode and text size carry over.
    let taken = memo(|| (ambient::theme().is_dark(), ambient::theme().options().text_scale()));
    let own = Theme::default();
    let theme = move || taken.with(|(dark, scale)| own.clone().dark(*dark).text_scale(*scale));

    // At the app's end in a wide window, and at the bottom of a narrow one.
    let width = move || WIDTH * taken.get().1.max(1.0).sqrt();
    let is_wide = memo(move || ambient::window_size().width >= 1.6 * width());
    let is_rtl = memo(|| ambient::direction().is_rtl());
    let size = move || match is_wide.get() {
        true => Style::new().width(width()),
        false => Style::new().height(Length::Share(0.6)),
    };
    Element::new()
        .attach(Repaints(readings))
        .children(
            panel(model, readings, is_moved).style(size).transition_for(props::SIZE, Transition::INSTANT),
        )
        .flow(move || if is_wide.get() { Flow::Row } else { Flow::Column })
        .justify(move || {
            if is_moved.get() != (is_rtl.get() && is_wide.get()) { Justify::Start } else { Justify::End }
        })
        .align(Align::Stretch)
        .absolute(true)
        .inset(0)
        .padding(8)
        .z_index(1e9)
        .theme(theme)
        .direction(Direction::LeftToRight)
}

fn panel(model: Model, readings: Readings, is_moved: Signal<bool>) -> impl View {
    let body = Column::new((
        tools(model, readings),
        Show::when(readings.shows_times, move || frame_times(readings)),
        details::details(model),
        list::list(model),
    ));
    Column::new((
        Column::new((bar(is_moved), speeds())).gap(8).padding(12).padding_bottom(4).shrink(0),
        Scroll::new(body.gap(12).padding(12).padding_top(4)),
    ))
    .background(Role::SurfaceContainer)
    .border(1, Role::OutlineVariant)
    .corner(Corner::Large)
    .elevation(Level::Two)
    .clip(true)
    .role(accesskit::Role::Dialog)
    .label("Motion inspector")
    .attach(ClosesOnEscape)
}

/// Pause comes first, so that it has the focus when the panel opens.
fn bar(is_moved: Signal<bool>) -> impl View {
    let plain = |label: &str, path: &'static str| button(label, icon(path), Bind::default());
    let by_pause = |paused: &'static str, playing: &'static str| {
        move || if inspector::is_paused() { paused } else { playing }
    };
    let pause =
        button(by_pause("Resume", "Pause"), icon(by_pause(icons::PLAY, icons::PAUSE)), Bind::new(true));
    Row::new((
        pause
            .min_width(48)
            .on_press(|| if inspector::is_paused() { inspector::resume() } else { inspector::pause() }),
        plain("Step one frame", icons::STEP_FORWARD).on_press(inspector::step),
        Text::new("Motion").font(Font::TitleMedium).heading(1).margin_start(6),
        Spacer::new(),
        plain("Move to the other side", icons::SWAP_HORIZONTAL).on_press(move || is_moved.toggle()),
        plain("Close", icons::CLOSE).on_press(inspector::toggle_overlay),
    ))
    .gap(6)
}

fn speeds() -> impl View {
    let speed = |speed: f64| {
        let view = toggle(format!("{speed}×"), move || inspector::speed() == speed);
        view.on_press(move || inspector::set_speed(speed)).grow(1)
    };
    shelf(SPEEDS.map(speed)).label("Speed")
}

fn tools(model: Model, readings: Readings) -> impl View {
    let status = signal(String::new());
    let copy = |format: &'static str, export: fn(&Snapshot) -> String| {
        let content = (icon(icons::CONTENT_COPY), caption(format));
        button(format!("Copy as {format}"), content, Bind::default()).grow(1).on_press(move || {
            let snapshot = model.snapshot.get();
            status.set(match clipboard::set_text(export(&snapshot)) {
                Ok(()) => format!("Copied as {format}: {}", snapshot.count().to_lowercase()),
                Err(error) => format!("Not copied: {error}"),
            });
        })
    };
    let switch = |text: &str, is_on: Signal<bool>| {
        toggle(text, move || is_on.get()).grow(1).on_press(move || is_on.toggle())
    };
    Column::new((
        shelf((
            switch("Repaints", readings.shows_repaints),
            switch("Frame times", readings.shows_times),
            copy("Markdown", Snapshot::to_markdown),
            copy("JSON", Snapshot::to_json),
        )),
        note(status)
            .hidden(move || status.with(String::is_empty))
            .describe(|node| node.set_live(accesskit::Live::Polite)),
    ))
    .gap(6)
}

struct ClosesOnEscape;

impl Widget for ClosesOnEscape {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if matches!(event, Event::KeyDown(press) if press.key == Key::Escape) && !cx.is_handled() {
            inspector::toggle_overlay();
            cx.handle();
        }
    }
}
