//! All of a field but its content: the container, floating label, icons and supporting text.

use sprezza_toolkit::accesskit::{self, Live};
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, Memo, memo, signal};
use sprezza_toolkit::style::{Length, Value, props};
use sprezza_toolkit::views::{AccessExt, Icon, IconSource, Row, Text};
use sprezza_toolkit::{Element, Styled, View, ViewExt, ViewRef};

use super::container::Container;
use super::look::{self, Active, FieldKind, Floating, Heights, ICON_GAP, Invalid, PADDING};
use super::note::fading;
use super::{TextField, note_line};
use crate::icons;

/// The builder methods that go straight to a field's frame.
macro_rules! frame_options {
    () => {
        /// The floating label, which is also the name that screen readers speak. An empty one is none.
        pub fn label<M>(mut self, label: impl IntoBind<String, M>) -> Self {
            self.frame.label = Some(label.into_bind());
            self
        }

        /// An icon at the start.
        pub fn icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
            self.frame.icon = Some(icon.into_bind());
            self
        }

        /// A hint under the field.
        pub fn supporting_text<M>(mut self, text: impl IntoBind<String, M>) -> Self {
            self.frame.supporting = text.into_bind();
            self
        }

        /// What is wrong, or `None` or an empty string if nothing is. It takes the place of the supporting
        /// text, and screen readers announce it.
        pub fn error<M>(mut self, error: impl IntoBind<$crate::FieldError, M>) -> Self {
            self.frame.error = error.into_bind().map(|error| error.0);
            self
        }
    };
}
pub(crate) use frame_options;

/// Set its fields, and call [`around`](Self::around).
pub(crate) struct Frame {
    pub kind: FieldKind,
    pub label: Option<Bind<String>>,
    pub icon: Option<Bind<IconSource>>,
    /// An icon or a button. With none, an error shows its own icon.
    pub trailing: Option<Element>,
    pub prefix: Option<Bind<String>>,
    pub suffix: Option<Bind<String>>,
    pub supporting: Bind<String>,
    /// Takes the place of the supporting text, unless it is empty.
    pub error: Bind<String>,
    pub counter: Option<Bind<String>>,
    /// The content may have several lines.
    pub has_lines: bool,
    /// There is content, so the label stays above it.
    pub populated: Bind<bool>,
    /// Keeps the focused look while the focus is elsewhere, as in an open menu.
    pub active: Bind<bool>,
    /// The frame gives this to its content.
    pub control: ViewRef,
}

/// What a frame's content may want to look different for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct FieldState {
    pub active: bool,
    pub invalid: bool,
    /// No label lies in the content's place.
    pub floating: bool,
}

impl Frame {
    pub(crate) fn new(kind: FieldKind) -> Self {
        Self {
            kind,
            label: None,
            icon: None,
            trailing: None,
            prefix: None,
            suffix: None,
            supporting: Bind::default(),
            error: Bind::default(),
            counter: None,
            has_lines: false,
            populated: Bind::default(),
            active: Bind::default(),
            control: ViewRef::new(),
        }
    }

    /// `content` makes a focusable view. The frame pads it to fill the container, names and describes
    /// it for screen readers, and gives it the focus when any part of the container is pressed.
    /// `dress` adds to the container, which is what a menu is anchored to.
    pub(crate) fn around(
        mut self,
        content: impl FnOnce(Memo<FieldState>) -> Element,
        dress: impl FnOnce(Element) -> Element,
    ) -> Element {
        let (kind, has_label, has_lines, zoom) = (self.kind, self.has_label(), self.has_lines, signal(1.0));
        let heights = memo(move || Heights { kind, has_label: has_label.get(), has_lines, zoom: zoom.get() });
        let state = self.state(has_label);
        let (error, supporting) = (self.error.clone(), self.supporting.clone());
        let note =
            memo(move || Some(error.get()).filter(|it| !it.is_empty()).unwrap_or_else(|| supporting.get()));
        let has_trailing = self.trailing.is_some();
        let choices = move || {
            let state = state.get();
            (kind, Active(state.active), Invalid(state.invalid), Floating(state.floating))
        };
        let start = if self.icon.is_some() { ICON_GAP } else { PADDING };
        let end = move || if has_trailing || state.get().invalid { ICON_GAP } else { PADDING };

        let label = self.label.clone().map(|label| {
            let text = Text::new(label).max_lines(1).part().style(move || look::label().pick(choices()));
            // It keeps clear of an icon's slot, where there is one.
            let inset = |space: f64| -> Value<Length> {
                Value::themed(move |theme| {
                    Length::Px(space + if space == ICON_GAP { look::icon_slot(theme) } else { 0.0 })
                })
            };
            Row::new(text).absolute(true).top(0).start(inset(start)).end(move || inset(end())).decorative()
        });
        let slot = |icon: Element| Element::new().children(icon);
        let leading = self
            .icon
            .take()
            .map(|icon| slot(Icon::new(icon).into_element()).style(move || heights.get().slot(false)));
        let trailing =
            self.trailing.take().map(|it| slot(it).style(move || heights.get().slot(state.get().invalid)));
        let warning = move || {
            slot(Icon::new(icons::ALERT_CIRCLE).into_element()).style(move || heights.get().slot(true))
        };
        let warning = (!has_trailing).then(|| fading(memo(move || state.get().invalid), warning));
        let line =
            self.line(self.describe(content(state), state, note), state, heights, start, Bind::new(end));
        let container = Element::new()
            .control()
            .attach(Container { heights, zoom, control: self.control })
            .style(move || look::container().pick(choices()))
            .style(move || look::warned(!has_trailing && state.get().invalid))
            .style(move || heights.get().container())
            .style(TextField::STYLE)
            .children((label, leading, line, trailing, warning));
        let parts = (dress(container), footer(note, self.counter, state));
        let column = Element::new().grow(1).min_width(0).style(move || heights.get().clearance());
        Element::new()
            .compound()
            .style(look::field())
            .speaks_through(self.control)
            .children(column.children(parts))
    }

    /// An empty label counts as none.
    fn has_label(&self) -> Memo<bool> {
        let label = self.label.clone().unwrap_or_default();
        memo(move || !label.get().is_empty())
    }

    fn state(&self, has_label: Memo<bool>) -> Memo<FieldState> {
        let control = self.control;
        let (active, populated, error) = (self.active.clone(), self.populated.clone(), self.error.clone());
        memo(move || {
            let active = control.is_focused() || active.get();
            FieldState {
                active,
                invalid: !error.get().is_empty(),
                floating: active || !has_label.get() || populated.get(),
            }
        })
    }

    /// The content between its prefix and suffix.
    fn line(
        &self,
        content: Element,
        state: Memo<FieldState>,
        heights: Memo<Heights>,
        start: f64,
        end: Bind<f64>,
    ) -> Vec<Element> {
        let affix = |text: Bind<String>| {
            let shown = move || if state.get().floating { 1.0 } else { 0.0 };
            Element::new().children(Text::new(text)).style(look::quiet()).shrink(0).opacity(shown)
        };
        let prefix = self.prefix.clone().map(|text| affix(text).padding_end(2));
        let suffix = self.suffix.clone().map(|text| affix(text).padding_start(2));
        let views =
            Vec::from_iter([prefix, Some(content.grow(1).min_width(0)), suffix].into_iter().flatten());
        let last = views.len() - 1;
        let pad = |(place, view): (usize, Element)| {
            let view = if place == 0 { view.padding_start(start) } else { view };
            let view = if place == last { view.padding_end(end.clone()) } else { view };
            let edges = [props::PADDING_START, props::PADDING_END];
            view.style(move || heights.get().insets()).transition_for(edges, Transition::INSTANT)
        };
        views.into_iter().enumerate().map(pad).collect()
    }

    fn describe(&self, content: Element, state: Memo<FieldState>, note: Memo<String>) -> Element {
        let label = self.label.clone();
        content.reference(self.control).describe(move |node| {
            label.iter().map(Bind::get).filter(|it| !it.is_empty()).for_each(|label| node.set_label(label));
            Some(note.get())
                .filter(|note| !note.is_empty())
                .into_iter()
                .for_each(|it| node.set_description(it));
            if state.get().invalid {
                node.set_invalid(accesskit::Invalid::True);
            }
        })
    }
}

/// The supporting text and the counter.
fn footer(note: Memo<String>, counter: Option<Bind<String>>, state: Memo<FieldState>) -> Element {
    let has_note = move || note.with(|note| !note.is_empty());
    note_line(note, counter.is_some(), move || {
        let live = move || if state.get().invalid { Live::Polite } else { Live::Off };
        let note = Text::new(note)
            .grow(1)
            .min_width(0)
            .visible(has_note)
            .describe(move |node| node.set_live(live()));
        Row::new((note, counter.clone().map(|counter| Text::new(counter).shrink(0))))
            .style(move || look::supporting(state.get().invalid))
    })
}
