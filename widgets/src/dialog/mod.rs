//! Dialogs.

mod layout;

use std::rc::Rc;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, Owner, Signal, signal};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::views::{IconSource, Overlay};
use sprezza_toolkit::{Children, Element, Styled, View};

use crate::common::{Content, answers, content, plain, scrim};

enum Actions {
    Closing(Bind<String>, Rc<dyn Fn()>),
    Own(Content),
}

/// A question or a task over the window, which waits until it is dealt with. It keeps the focus
/// inside, hides the rest from screen readers, and gives the focus back when it closes. Escape and a
/// press outside close it.
///
/// Put it among any view's children, where it takes no space. Styles set on it go to its surface.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (asking, deleted) = (signal(false), signal(false));
/// let mut ui = Harness::new(|| {
///     Column::new((
///         Button::tonal("Delete…").on_press(move || asking.set(true)),
///         Dialog::basic("Delete the draft?", asking)
///             .text("It cannot be brought back.")
///             .action("Cancel", || {})
///             .action("Delete", move || deleted.set(true)),
///     ))
/// });
/// ui.get(AccessRole::Button, "Delete…").click();
/// ui.get(AccessRole::Button, "Delete").click();
/// assert!(deleted.get() && !asking.get());
/// ```
#[must_use]
pub struct Dialog {
    title: Bind<String>,
    open: Model<bool>,
    full_screen: Bind<bool>,
    icon: Option<Bind<IconSource>>,
    text: Option<Bind<String>>,
    content: Option<Content>,
    actions: Vec<Actions>,
    is_bare: bool,
    is_alert: bool,
    is_persistent: bool,
    on_dismiss: Vec<Box<dyn Fn()>>,
    /// An action may open it again at once, before anything else has seen it closed.
    closings: Signal<u64>,
    owner: Owner,
    surface: Style,
    element: Element,
}

impl Dialog {
    /// The name by which a theme restyles the surface of every dialog.
    pub const STYLE: StyleName = StyleName::new("dialog");

    /// In the middle of the window, over a scrim. `open` is a signal, or a closure with
    /// [`on_change`](Self::on_change).
    #[track_caller]
    pub fn basic<M, N>(title: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self {
            title: title.into_bind(),
            open: open.into_model(),
            full_screen: Bind::default(),
            icon: None,
            text: None,
            content: None,
            actions: Vec::new(),
            is_bare: false,
            is_alert: false,
            is_persistent: false,
            on_dismiss: Vec::new(),
            closings: signal(0),
            owner: Owner::current(),
            surface: Style::new(),
            element: Element::new(),
        }
    }

    /// Fills the window, with a close button, the title and the actions along the top.
    #[track_caller]
    pub fn full_screen<M, N>(title: impl IntoBind<String, M>, open: impl IntoModel<bool, N>) -> Self {
        Self { full_screen: Bind::new(true), ..Self::basic(title, open) }
    }

    /// Shows nothing but `view`, which becomes its surface. Only screen readers get the title.
    #[cfg(feature = "pickers")]
    #[track_caller]
    pub(crate) fn bare(title: Bind<String>, open: Model<bool>, view: impl Fn() -> Element + 'static) -> Self {
        Self { open, content: Some(Rc::new(view)), is_bare: true, ..Self::basic(title, false) }
    }

    /// Makes it full-screen only if this holds as it opens, as in a narrow window.
    pub fn full_screen_when<M>(self, condition: impl IntoBind<bool, M>) -> Self {
        Self { full_screen: condition.into_bind(), ..self }
    }

    /// An icon over the title of a basic dialog. Both are then centred.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// The message, which screen readers speak after the title.
    pub fn text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { text: Some(text.into_bind()), ..self }
    }

    /// Views under the message, built each time that it opens. They scroll if they must. The first
    /// control gets the focus, unless another has [`autofocus`](crate::ViewExt::autofocus).
    pub fn content<C: Children>(self, views: impl Fn() -> C + 'static) -> Self {
        Self { content: Some(content(views)), ..self }
    }

    /// Adds a text button that closes the dialog and calls `callback`. Work that this starts carries on.
    pub fn action<M>(mut self, text: impl IntoBind<String, M>, callback: impl Fn() + 'static) -> Self {
        self.actions.push(Actions::Closing(text.into_bind(), Rc::new(callback)));
        self
    }

    /// Adds buttons of your own, such as one that is disabled until a form is valid. They close nothing
    /// by themselves. Work that they start carries on after the dialog has closed.
    pub fn actions<C: Children>(mut self, buttons: impl Fn() -> C + 'static) -> Self {
        self.actions.push(Actions::Own(answers(buttons)));
        self
    }

    /// Tells screen readers that it is urgent.
    pub fn alert(self) -> Self {
        Self { is_alert: true, ..self }
    }

    /// Only an action closes it: not Escape, a press outside or a close button.
    pub fn persistent(self) -> Self {
        Self { is_persistent: true, ..self }
    }

    /// Calls `callback` with false when the user closes it in any way.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.open.on_change(callback);
        self
    }

    /// Calls `callback` when the user closes it without choosing an action.
    pub fn on_dismiss(mut self, callback: impl Fn() + 'static) -> Self {
        self.on_dismiss.push(Box::new(callback));
        self
    }

    fn close(&self, then: impl FnOnce()) {
        self.owner.run(|| {
            self.open.set(false);
            if !self.open.get() {
                self.closings.update(|count| *count += 1);
            }
            then();
        });
    }

    fn dismiss(&self) {
        if !self.is_persistent {
            self.close(|| self.on_dismiss.iter().for_each(|callback| callback()));
        }
    }
}

impl View for Dialog {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let dialog = Rc::new(self);
        let (shown, dismissed) = (dialog.clone(), dialog.clone());
        let view = move || match shown.full_screen.get() {
            true => layout::full_screen(&shown),
            false if shown.is_bare => layout::bare(&shown),
            false => layout::basic(&shown),
        };
        Overlay::when(dialog.open.clone(), view)
            .revision(dialog.closings)
            .modal()
            .backdrop(scrim)
            .on_dismiss(move || dismissed.dismiss())
            .into()
    }

    fn into_element(mut self) -> Element {
        self.surface = std::mem::take(self.style_mut());
        plain(self)
    }
}
