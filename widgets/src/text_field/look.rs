//! The text field's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::style::{Align, Flow, Length, Prop, Style, Value, Variants, props, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Motion, Opacity, Role, Theme};
use sprezza_toolkit::views::TextInput;

use crate::common::{disabled_content, tinted};

/// 0 with the label in the text's place, and 1 with it above.
pub(super) const FLOAT: Prop<f64> = Prop::spatial("field-float", 0.0);
/// The line under a filled field, or around an outlined one.
pub(super) const LINE_WIDTH: Prop<f64> = Prop::effect("field-line-width", 1.0);
pub(super) const LINE_COLOR: Prop<Color> = Prop::effect("field-line-color", Color::TRANSPARENT);
pub(super) const WASH: Prop<Color> = Prop::effect("field-wash", Color::TRANSPARENT);

/// The space between an edge or an icon and the text.
pub(super) const PADDING: f64 = 16.0;
/// The space that an icon takes, with what lies between it and the edge.
pub(super) const ICON_SLOT: f64 = 48.0;
/// What is left of the padding beside an icon's slot.
pub(super) const ICON_GAP: f64 = 4.0;
/// The small body font over the large one.
pub(super) const FLOATED_SCALE: f64 = 0.75;

/// Material's two looks for a field.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FieldKind {
    Filled,
    Outlined,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Active(pub bool);

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Invalid(pub bool);

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Floating(pub bool);

/// Heights that follow the theme's density and text scale.
pub(super) struct Metrics {
    /// Above the label of a filled field, and below its text.
    pub edge: f64,
    pub label: f64,
    pub line: f64,
}

impl Metrics {
    pub(super) fn of(theme: &Theme) -> Self {
        let [label, line] = [Font::BodySmall, Font::BodyLarge].map(|font| theme.get(font).line_height);
        Self { edge: (8.0 + 2.0 * theme.options().density()).max(0.0), label, line }
    }

    /// With one line of text.
    pub(super) fn height(&self) -> f64 {
        2.0 * self.edge + self.label + self.line
    }
}

/// The space above and below the text, which a floating label may take a share of.
pub(super) fn insets(under_label: bool) -> Style {
    let inset = |share: f64| {
        Value::themed(move |theme| {
            let metrics = Metrics::of(theme);
            metrics.edge + share * metrics.label
        })
    };
    let above = if under_label { 1.0 } else { 0.5 };
    Style::new().padding_top(inset(above)).padding_bottom(inset(1.0 - above))
}

pub(super) fn container() -> Variants {
    shared(|| {
        let line = |role: Role| Style::new().set(LINE_COLOR, role);
        let hovered = |resting: Role, hovered: Role| line(resting).hovered(line(hovered));
        let faded = |alpha| Style::new().set(LINE_COLOR, Role::OnSurface.with_alpha(alpha));
        let wash = Value::themed(|it| it.get(Role::OnSurface).with_alpha(it.get(Opacity::Hover) as f32));
        let base = Style::new()
            .flow(Flow::Row)
            .align(Align::Stretch)
            .grow(1)
            .font(Font::BodyLarge)
            .color(Role::OnSurface)
            .transition_for(FLOAT, Motion::SlowEffects)
            .when_disabled(Style::new().color(disabled_content()));
        let filled = hovered(Role::OnSurfaceVariant, Role::OnSurface)
            .background(Role::SurfaceContainerHighest)
            .corner_top(Corner::ExtraSmall)
            .set(WASH, Role::OnSurface.with_alpha(0.0))
            .hovered(Style::new().set(WASH, wash))
            .when_disabled(faded(0.38).background(Role::OnSurface.with_alpha(0.04)));
        let outlined =
            hovered(Role::Outline, Role::OnSurface).corner(Corner::ExtraSmall).when_disabled(faded(0.12));
        Variants::new(base)
            .when(FieldKind::Filled, filled)
            .when(FieldKind::Outlined, outlined)
            .when(Floating(true), Style::new().set(FLOAT, 1))
            .when(Active(true), hovered(Role::Primary, Role::Primary))
            .when(Invalid(true), hovered(Role::Error, Role::OnErrorContainer))
            .when_all((Invalid(true), Active(true)), hovered(Role::Error, Role::Error))
            .when_all((FieldKind::Filled, Active(true)), Style::new().set(LINE_WIDTH, 2))
            .when_all((FieldKind::Outlined, Active(true)), Style::new().set(LINE_WIDTH, 3))
    })
}

fn label_color(resting: Role, hovered: Role) -> Style {
    quiet().color(resting).hovered(Style::new().color(hovered))
}

/// The colour of all that is not the user's text.
pub(super) fn quiet() -> Style {
    tinted(Role::OnSurfaceVariant)
}

pub(super) fn label() -> Variants {
    shared(|| {
        let base = quiet()
            .origin(sprezza_toolkit::kurbo::Point::ZERO)
            .transition_for(props::SCALE, Motion::SlowEffects);
        Variants::new(base)
            .when(FieldKind::Outlined, label_color(Role::OnSurfaceVariant, Role::OnSurface))
            .when(Floating(true), Style::new().scale(FLOATED_SCALE))
            .when(Active(true), label_color(Role::Primary, Role::Primary))
            .when(Invalid(true), label_color(Role::Error, Role::OnErrorContainer))
            .when_all((Invalid(true), Active(true)), label_color(Role::Error, Role::Error))
    })
}

/// What holds an icon, level with the first line.
pub(super) fn slot(invalid: bool) -> Style {
    let height = Value::themed(|theme| Metrics::of(theme).height());
    let slot = quiet().width(ICON_SLOT).height(height).align_self(Align::Start).center();
    if invalid { slot.color(Role::Error) } else { slot }
}

pub(super) fn supporting(invalid: bool) -> Style {
    let row =
        quiet().font(Font::BodySmall).padding_x(PADDING).padding_top(4).gap(PADDING).align(Align::Start);
    if invalid { row.color(Role::Error) } else { row }
}

/// A placeholder would lie under a label that is at rest, so it waits for that to leave.
pub(super) fn input(invalid: bool, floating: bool) -> Style {
    let placeholder = Role::OnSurfaceVariant.with_alpha(if floating { 1.0 } else { 0.0 });
    let input = Style::new()
        .set(TextInput::PLACEHOLDER_COLOR, placeholder)
        .set(TextInput::CARET_COLOR, if invalid { Role::Error } else { Role::Primary });
    if floating {
        input.when_disabled(Style::new().set(TextInput::PLACEHOLDER_COLOR, disabled_content()))
    } else {
        input
    }
}

/// Keeps an error's icon out of the field's natural width, so that a dialog does not widen around it. The
/// margin takes the icon off that width, and the limit takes the margin back once the width is settled.
pub(super) fn warned(shows_icon: bool) -> Style {
    let [plain, warned] = shared(|| {
        let plain =
            Style::new().max_width(Length::FILL).transition_for(props::MARGIN_END, Transition::INSTANT);
        [plain.clone(), plain.margin_end(PADDING - ICON_GAP - ICON_SLOT)]
    });
    if shows_icon { warned } else { plain }
}
