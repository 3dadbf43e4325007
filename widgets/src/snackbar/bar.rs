//! The snackbar that is showing: its look, its timer and its announcement.

use std::time::Duration;

use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::event::{Event, Key};
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Memo, effect, memo};
use sprezza_toolkit::style::{Justify, Length, Style, WindowClass, props, window_class};
use sprezza_toolkit::theme::{Corner, Font, Level, Motion, Role};
use sprezza_toolkit::views::{Interaction, Row, Text};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, EventCx, Styled, View, ViewExt, ViewRef, Widget, task};

use super::{Entry, Snackbar, Snackbars};
use crate::{Button, IconButton};

pub(super) const MARGIN: f64 = 16.0;
const MIN_WIDTH: f64 = 344.0;
pub(super) const MAX_WIDTH: f64 = 600.0;
/// The buttons may go on a line of their own if the action is wider than this many ordinary letters.
const LONG_ACTION: f64 = 12.0;

pub(super) fn view(queue: Snackbars, Entry { id, snackbar }: Entry) -> impl View {
    let (bar, interaction, dismiss) = (ViewRef::new(), Interaction::new(), move || queue.close(id, false));
    if let Some(lifetime) = snackbar.lifetime() {
        count_down(lifetime, memo(move || interaction.hovered() > 0.5 || bar.has_focus_inside()), dismiss);
    }
    let action = snackbar.action.as_ref().map(|(text, _)| {
        let button = Button::text(text.clone()).color(Role::InversePrimary).padding_x(12);
        button.outline_color(Role::InversePrimary).on_press(move || queue.close(id, true))
    });
    let close = snackbar.is_closable.then(|| {
        IconButton::standard("close")
            .label(Word::Close)
            .on_press(dismiss)
            .color(Role::InverseOnSurface)
            .outline_color(Role::InversePrimary)
    });
    let spoken = match &snackbar.action {
        Some((action, _)) => format!("{}, {action}", snackbar.text),
        None => snackbar.text.clone(),
    };
    let text = Text::new(snackbar.text.clone()).grow(1).padding_y(14).padding_end(8);
    let buttons =
        (action.is_some() || close.is_some()).then(|| Row::new((action, close)).padding_y(4).shrink(0));
    let letters = snackbar.action.as_ref().map_or(0, |(text, _)| text.chars().count()) as f64;
    let faded = Style::new().opacity(0).transition_for(props::OPACITY, Motion::FastEffects);
    Row::new((text.min_width(0), buttons))
        .wrap(move || letters * theme().options().text_scale() > LONG_ACTION)
        .justify(Justify::End)
        .padding_start(16)
        .padding_end(8)
        .min_width(
            move || if window_class() == WindowClass::Compact { Length::FILL } else { Length::Px(MIN_WIDTH) },
        )
        .max_width(Length::FILL)
        .transition_for(props::MIN_WIDTH, Transition::INSTANT)
        .font(Font::BodyMedium)
        .background(Role::InverseSurface)
        .color(Role::InverseOnSurface)
        .corner(Corner::ExtraSmall)
        .elevation(Level::Three)
        .style(Snackbar::STYLE)
        .enter(faded.clone().translate_y(24).scale(0.9))
        .exit(faded)
        .track(interaction)
        .reference(bar)
        .on_key(Key::Escape, dismiss)
        .role(AccessRole::Group)
        .label(snackbar.text.clone())
        .attach(Announce(spoken))
}

/// Calls `done` once `time` has passed while not `paused`.
fn count_down(mut time: Duration, paused: Memo<bool>, done: impl Fn() + Copy + 'static) {
    let mut running_since = None;
    // Each run cancels the timer of the one before.
    effect(move || {
        if let Some(since) = running_since.take() {
            time = time.saturating_sub(task::now() - since);
        }
        if !paused.get() {
            running_since = Some(task::now());
            task::after(time, done);
        }
    });
}

struct Announce(String);

impl Widget for Announce {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Mounted {
            cx.announce(std::mem::take(&mut self.0));
        }
    }
}
