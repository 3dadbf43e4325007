//! The text field's tokens, as variants.

use sprezza_toolkit::Styled;
use sprezza_toolkit::motion::{Animatable, Transition};
use sprezza_toolkit::style::{Align, Flow, Length, Prop, Style, Value, Variants, props, shared};
use sprezza_toolkit::theme::{Color, Corner, Font, Motion, Opacity, Role, Theme};
use sprezza_toolkit::views::TextInput;

use crate::common::{ICON, disabled_content, icon_growth, tinted};

/// 0 with the label in the text's place, and 1 with it above.
pub(super) const FLOAT: Prop<f64> = Prop::spatial("field-float", 0.0);
/// The line under a filled field, or around an outlined one.
pub(super) const LINE_WIDTH: Prop<f64> = Prop::effect("field-line-width", 1.0);
pub(super) const LINE_COLOR: Prop<Color> = Prop::effect("field-line-color", Color::TRANSPARENT);
pub(super) const WASH: Prop<Color> = Prop::effect("field-wash", Color::TRANSPARENT);

/// The space between an edge or an icon and the text.
pub(super) const PADDING: f64 = 16.0;
/// The space that an icon takes, with what lies between it and the edge.
pub(super) fn icon_slot(theme: &Theme) -> f64 {
    48.0 + icon_growth(theme, ICON)
}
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

/// How far an outlined field's label rises over its line with text of the usual size.
const USUAL_RISE: f64 = 9.0;

/// Heights that follow the theme's density and text scale, and the field's own font.
pub(super) struct Metrics {
    /// Above the label of a filled field, and below its text.
    pub edge: f64,
    pub label: f64,
    pub line: f64,
}

impl Metrics {
    /// `zoom` is the height of a line in the field's font over that in the theme's.
    pub(super) fn of(theme: &Theme, zoom: f64) -> Self {
        let [label, line] = [Font::BodySmall, Font::BodyLarge].map(|font| zoom * theme.get(font).line_height);
        Self { edge: (8.0 + 2.0 * theme.options().density()).max(0.0), label, line }
    }

    /// With one line of text.
    pub(super) fn height(&self) -> f64 {
        2.0 * self.edge + self.label + self.line
    }
}

/// What decides the heights of a field's parts. One line of text is centred in whatever height the
/// field has, and several start from the top.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Heights {
    pub kind: FieldKind,
    pub has_label: bool,
    pub has_lines: bool,
    pub zoom: f64,
}

impl Heights {
    fn measure<T: From<f64> + Animatable>(self, measure: impl Fn(Metrics) -> f64 + 'static) -> Value<T> {
        Value::themed(move |theme| T::from(measure(Metrics::of(theme, self.zoom))))
    }

    /// They are found by layout, so they must not then be seen to move.
    fn at_once() -> Style {
        Style::new()
            .transition_for([props::HEIGHT, props::MIN_HEIGHT], Transition::INSTANT)
            .transition_for([props::PADDING_TOP, props::PADDING_BOTTOM], Transition::INSTANT)
    }

    /// Room for a large label on an outline. The gap between two fields has room only for a usual one.
    pub(super) fn clearance(self) -> Style {
        let rises = f64::from(self.has_label && self.kind == FieldKind::Outlined);
        Self::at_once().padding_top(self.measure::<f64>(move |it| {
            let rise = rises * FLOATED_SCALE * it.line / 2.0;
            (2.0 * (rise - USUAL_RISE)).max(0.0).min(rise)
        }))
    }

    /// It gives way to a height that the field is given.
    pub(super) fn container(self) -> Style {
        let container = Self::at_once().min_height(self.measure::<Length>(|it| it.line));
        if self.has_lines { container } else { container.height(self.measure::<Length>(|it| it.height())) }
    }

    /// The space above and below the text, which a floating label may take a share of.
    pub(super) fn insets(self) -> Style {
        let is_under_label = self.has_label && self.kind == FieldKind::Filled;
        if !self.has_lines {
            let above = self.measure::<f64>(move |it| f64::from(is_under_label) * it.label);
            return Self::at_once().padding_top(above).flow(Flow::Row);
        }
        let inset = |share: f64| self.measure::<f64>(move |it| it.edge + share * it.label);
        let above = if is_under_label { 1.0 } else { 0.5 };
        Self::at_once().padding_top(inset(above)).padding_bottom(inset(1.0 - above))
    }

    /// What holds an icon, level with the first line.
    pub(super) fn slot(self, invalid: bool) -> Style {
        let slot = quiet()
            .style(Self::at_once())
            .flow(Flow::Row)
            .width(Value::themed(|theme| Length::Px(icon_slot(theme))))
            .center();
        let slot = if self.has_lines { slot.height(self.measure::<Length>(|it| it.height())) } else { slot };
        if invalid { slot.color(Role::Error) } else { slot }
    }
}

/// On the outermost view, so that a font or a colour that the field is given takes their place.
pub(super) fn field() -> Style {
    shared(|| {
        let text = Style::new().font(Font::BodyLarge).color(Role::OnSurface);
        // A row settles the width before the height, so the footer is never measured with no width.
        text.when_disabled(Style::new().color(disabled_content()))
            .flow(Flow::Row)
            .align(Align::Stretch)
            .min_width(0)
    })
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
            .transition_for(FLOAT, Motion::SlowEffects);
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
        let margin: Value<f64> = Value::themed(|theme| PADDING - ICON_GAP - icon_slot(theme));
        [plain.clone(), plain.margin_end(margin)]
    });
    if shows_icon { warned } else { plain }
}
