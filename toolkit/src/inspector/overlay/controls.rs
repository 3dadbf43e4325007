//! The few controls that the panel is made of.

use accesskit::Toggled;
use sprezza_theme::{Corner, Font, Opacity, Role};

use crate::inspector::export::one_line;
use crate::reactive::{Bind, IntoBind};
use crate::style::{Style, Styled, Value, shared};
use crate::tree::{Children, View};
use crate::views::{Icon, IconSource, Row, Text, ViewExt};

/// The most characters of the app's own text that the panel shows in one place.
const MAX_CHARS: usize = 36;

/// The colours of something to press, which stands out while it is on.
pub(super) fn pressable(is_on: bool) -> Style {
    let (ground, ink) = match is_on {
        true => (Role::Primary, Role::OnPrimary),
        false => (Role::SurfaceContainerHighest, Role::OnSurface),
    };
    let tinted = |amount: Opacity| {
        Style::new().background(Value::themed(move |theme| {
            theme.get(ground).lerp_rect(theme.get(ink), theme.get(amount) as f32)
        }))
    };
    let rest =
        Style::new().background(ground).color(ink).when_disabled(Style::new().opacity(Opacity::Disabled));
    rest.hovered(tinted(Opacity::Hover)).pressed(tinted(Opacity::Pressed))
}

/// A button around `content`, which `label` speaks for.
pub(super) fn button<M>(label: impl IntoBind<String, M>, content: impl Children, is_on: Bind<bool>) -> Row {
    let shape = shared(|| {
        let size = Style::new().min_height(32).min_width(32).padding_x(8).shrink(0);
        size.gap(4).center().corner(Corner::Small).font(Font::LabelMedium).outline_offset(1)
    });
    Row::new(content).style(shape).style(is_on.map(pressable)).label(label)
}

pub(super) fn icon<M>(path: impl IntoBind<IconSource, M>) -> Icon {
    Icon::new(path).size(16)
}

pub(super) fn caption<M>(text: impl IntoBind<String, M>) -> Text {
    Text::new(text).decorative()
}

/// A button that is on or off.
pub(super) fn toggle<M>(text: impl IntoBind<String, M>, is_on: impl Fn() -> bool + 'static) -> Row {
    let (text, is_on) = (text.into_bind(), Bind::computed(is_on).cached());
    let view = button(text.clone(), caption(text), is_on.clone());
    view.describe(move |node| node.set_toggled(Toggled::from(is_on.get())))
}

/// Controls side by side, on more lines if they need them.
pub(super) fn shelf(children: impl Children) -> Row {
    Row::new(children).wrap(true).gap(6)
}

/// Small text that is second in importance.
pub(super) fn note<M>(text: impl IntoBind<String, M>) -> impl View {
    Text::new(text).font(Font::BodySmall).color(Role::OnSurfaceVariant)
}

/// The app's own text, on one short line.
pub(super) fn brief(text: &str) -> String {
    let line = one_line(text);
    match line.char_indices().nth(MAX_CHARS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

/// The last part of a path.
pub(super) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
