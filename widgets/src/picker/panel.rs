//! What date and time pickers share: being inline or in a dialog, and picked or typed.

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, Memo, Model, Owner, Signal, memo, signal};
use sprezza_toolkit::style::{Justify, Length, Style, StyleName, Value, shared};
use sprezza_toolkit::theme::{Corner, Font, Role};
use sprezza_toolkit::views::{Enter, Row, Scroll, provide, provided};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Children, Element, Styled, View, ViewExt};

use super::assigned::assignments;
use crate::{Button, Dialog, IconButton};

/// The builder methods that go straight to a picker's panel.
macro_rules! panel_options {
    () => {
        /// The words at the top, which are also the name that screen readers speak.
        pub fn title<M>(mut self, title: impl IntoBind<String, M>) -> Self {
            self.panel.title = title.into_bind();
            self
        }

        /// Whether it shows fields to type in. A button lets the user switch, so this is a state: a
        /// value to start with, or a signal.
        pub fn typed<M>(mut self, typed: impl IntoModel<bool, M>) -> Self {
            self.panel.typed = typed.into_model();
            self
        }

        /// Calls `callback` when the user closes a modal picker in any way, after any change.
        pub fn on_close(mut self, callback: impl Fn() + 'static) -> Self {
            if let Some(open) = &mut self.panel.open {
                open.on_change(move |_| callback());
            }
            self
        }
    };
}
pub(super) use panel_options;

pub(super) struct Panel {
    pub title: Bind<String>,
    pub typed: Model<bool>,
    /// An inline picker has none.
    pub open: Option<Model<bool>>,
    /// Counts the app's changes to what the picker edits. A dialog edits a draft, which has none.
    pub assigned: Bind<u64>,
    /// What the picker was given of a font's family.
    pub family: Style,
    style: StyleName,
    has_switched: Signal<bool>,
}

#[derive(Clone)]
struct Family(Style);

/// The font family that the picker around here was given. Its parts keep their own sizes.
pub(super) fn family() -> Style {
    provided().map_or_else(Style::new, |Family(style)| style)
}

impl Panel {
    pub(super) fn new(title: Word, style: StyleName) -> Self {
        Self {
            title: Bind::new(title),
            typed: Model::new(false),
            open: None,
            assigned: Bind::default(),
            family: Style::new(),
            style,
            has_switched: signal(false),
        }
    }

    /// Follows the app's changes to the state of an inline picker.
    pub(super) fn following<T: Clone + PartialEq + 'static>(self, state: &mut Model<T>) -> Self {
        if self.open.is_some() { self } else { Self { assigned: assignments(state), ..self } }
    }

    /// Inline, `view` edits the state itself. In a dialog it edits a draft, and gets a way to end.
    pub(super) fn show<T: Clone + PartialEq + 'static>(
        self,
        state: Model<T>,
        view: impl Fn(&Self, Model<T>, Option<Ending>) -> Element + 'static,
    ) -> Element {
        provide(Family(self.family.clone()), move || self.frame(state, view))
    }

    fn frame<T: Clone + PartialEq + 'static>(
        self,
        state: Model<T>,
        view: impl Fn(&Self, Model<T>, Option<Ending>) -> Element + 'static,
    ) -> Element {
        let (title, style) = (self.title.clone(), self.style);
        let Some(open) = self.open.clone() else {
            let look = shared(|| {
                Style::new()
                    .height(Length::Fit)
                    .background(Role::SurfaceContainerHigh)
                    .corner(Corner::ExtraLarge)
            });
            return view(&self, state, None).compound().style(look).style(style).label(title);
        };
        let (owner, closed) = (Owner::current(), open.clone());
        let content = move || {
            self.has_switched.set(false);
            let (closed, draft) = (closed.clone(), Model::new(signal(state.get())));
            let ending = Ending::new(owner, state.clone(), draft.clone(), move || closed.set(false));
            view(&self, draft, Some(ending))
        };
        Dialog::bare(title, open, content).style(style).into_element()
    }

    /// Goes between typing and the other way, which `icon` and `word` stand for.
    pub(super) fn switch(&self, typing_icon: &'static str, icon: &'static str, word: Word) -> IconButton {
        let (typed, is_typed, has_switched) = (self.typed.clone(), self.is_typed(), self.has_switched);
        IconButton::standard(move || if is_typed.get() { icon } else { typing_icon })
            .label(move || if is_typed.get() { word } else { Word::SwitchToTyping }.get())
            .on_press(move || {
                has_switched.set(true);
                typed.set(!typed.get());
            })
    }

    /// For what the switch brings. What shows first is simply there.
    pub(super) fn entrance(&self) -> Enter {
        let has_switched = self.has_switched;
        Enter::from_fn(move || {
            if has_switched.get() { Style::new().opacity(0).translate_y(-12) } else { Style::new() }
        })
    }

    pub(super) fn is_typed(&self) -> Memo<bool> {
        let typed = self.typed.clone();
        memo(move || typed.get())
    }
}

/// Closes a picker that edits a draft, and keeps the draft or drops it.
#[derive(Clone)]
pub(super) struct Ending(Rc<dyn Fn(bool)>);

impl Ending {
    /// The app hears of it in `owner`, so that the work it starts outlives the popup.
    pub(super) fn new<T: Clone + PartialEq + 'static>(
        owner: Owner,
        state: Model<T>,
        draft: Model<T>,
        close: impl Fn() + 'static,
    ) -> Self {
        Self(Rc::new(move |keeps| {
            owner.run(|| {
                if keeps {
                    state.set(draft.get());
                }
                close();
            });
        }))
    }

    pub(super) fn confirm(&self) {
        (self.0)(true);
    }

    /// Cancel and OK, after whatever `leading` holds.
    pub(super) fn buttons(&self, leading: impl Children, is_ready: Memo<bool>) -> Row {
        let (cancelled, confirmed) = (self.clone(), self.clone());
        let cancel = Button::text(Word::Cancel).style(family()).on_press(move || (cancelled.0)(false));
        let ok = Button::text(Word::Ok)
            .style(family())
            .on_press(move || confirmed.confirm())
            .disabled(move || !is_ready.get());
        Row::new((leading, cancel, ok))
            .wrap(true)
            .justify(Justify::End)
            .gap(8)
            .padding_x(12)
            .padding_y(8)
            .shrink(0)
    }
}

/// Keeps `buttons` in sight in a low window.
pub(super) fn scrolling_over(buttons: Row, body: impl View) -> Element {
    Element::new().children((Scroll::new(body), buttons))
}

/// A font that follows the theme's text scale only up to `most`, for text that is large to begin with
/// or that a shape must hold.
pub(super) fn capped(font: Font, most: f64) -> Style {
    Style::new().font(font).font_size(Value::themed(move |theme| {
        // Both the token and the setter apply the scale.
        let scale = theme.options().text_scale();
        theme.get(font).size * scale.min(most) / (scale * scale)
    }))
}
