//! A list, and the item that is chosen in it.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::kurbo::Axis;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Memo, Model, memo};
use sprezza_toolkit::style::{Align, Flow, Style, StyleName, WindowClass, props, window_class};
use sprezza_toolkit::views::{Column, ExitMode, ScreenMotion, Show, Stack, Swap};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessRole, Element, Styled, View, ViewExt, ViewRef};

use super::back::{going_back, screen};
use super::divide::{Divide, Sharing};
use super::handle::handle;
use super::revisions;
use crate::{IconButton, icons};

const SPLIT: f64 = 0.4;
const LEAST_WIDTH: f64 = 240.0;

/// A list beside the detail of its chosen item, with a drag handle between them. In a window under
/// 840 px the detail covers the list, until its back button, Escape, Alt+Left or the mouse's back
/// button clears the choice. Both keep their state as the window changes.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let chosen = signal(None);
/// let list = ["Ada", "Grace"].map(|name| Button::text(name).on_press(move || chosen.set(Some(name))));
/// let mut ui = Harness::setup().size(400, 600).start(|| {
///     ListDetail::new(chosen, Column::new(list), |name: &'static str| Text::new(format!("About {name}")))
/// });
/// ui.get(AccessRole::Button, "Grace").click();
/// ui.get(AccessRole::Button, "Back").click();
/// assert_eq!(chosen.get(), None);
/// ```
#[must_use]
pub struct ListDetail<T> {
    selected: Model<Option<T>>,
    list: Element,
    detail: Rc<dyn Fn(T) -> Element>,
    placeholder: Rc<dyn Fn() -> Element>,
    title: Rc<dyn Fn(&T) -> String>,
    two_panes: Bind<bool>,
    has_back_button: bool,
    sharing: Sharing,
    element: Element,
}

impl ListDetail<()> {
    /// The name by which a theme restyles every list-detail layout.
    pub const STYLE: StyleName = StyleName::new("list-detail");
}

impl<T: Clone + PartialEq + 'static> ListDetail<T> {
    /// Builds `detail(item)` for each new value of `selected`, which `list` sets. It takes the spare
    /// space of its row or column.
    #[track_caller]
    pub fn new<V: View, M>(
        selected: impl IntoModel<Option<T>, M>,
        list: impl View,
        detail: impl Fn(T) -> V + 'static,
    ) -> Self {
        Self {
            selected: selected.into_model(),
            list: list.into_element(),
            detail: Rc::new(move |item| detail(item).into_element()),
            placeholder: Rc::new(Element::new),
            title: Rc::new(|_| Word::Details.get()),
            two_panes: Bind::new(|| window_class() >= WindowClass::Expanded),
            has_back_button: true,
            sharing: Sharing::new(Axis::Horizontal, SPLIT, LEAST_WIDTH),
            element: Element::new(),
        }
    }

    /// What the second pane shows while nothing is chosen.
    pub fn empty<V: View>(self, view: impl Fn() -> V + 'static) -> Self {
        Self { placeholder: Rc::new(move || view().into_element()), ..self }
    }

    /// Names the detail, which screen readers speak as the focus enters it. By default it is "Details".
    pub fn title<S: Into<String>>(self, title: impl Fn(&T) -> S + 'static) -> Self {
        Self { title: Rc::new(move |item| title(item).into()), ..self }
    }

    /// When it has two panes; by default, from the expanded window class on.
    pub fn two_panes_when<M>(self, condition: impl IntoBind<bool, M>) -> Self {
        Self { two_panes: condition.into_bind(), ..self }
    }

    /// Leaves out the back button, for a detail that has one in its own top bar.
    pub fn without_back_button(self) -> Self {
        Self { has_back_button: false, ..self }
    }

    /// The list's share of the width, as for [`Panes`](crate::Panes::split); 0.4 by default.
    pub fn split<M>(mut self, split: impl IntoModel<f64, M>) -> Self {
        self.sharing.split = split.into_model();
        self
    }

    /// The least width of each pane, as for [`Panes`](crate::Panes::min_sizes); 240 by default.
    pub fn min_sizes(mut self, list: impl Into<f64>, detail: impl Into<f64>) -> Self {
        self.sharing.least = [list.into(), detail.into()];
        self
    }

    /// Calls `callback` with `None` when the user goes back to the list.
    pub fn on_change(mut self, callback: impl Fn(Option<T>) + 'static) -> Self {
        self.selected.on_change(callback);
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for ListDetail<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { selected, list, detail, placeholder, title, two_panes, has_back_button, sharing, .. } =
            self;
        let (model, divide) = (selected.clone(), sharing.start());
        let (chosen, is_wide) = (memo(move || model.get()), memo(move || two_panes.get()));
        let is_open = memo(move || chosen.with(Option::is_some));
        let covers = memo(move || is_open.get() && !is_wide.get());
        let revision = revisions(chosen);
        let go_back = move || selected.set(None);

        let layout = Layout { divide: divide.clone(), is_wide, is_open, revision };

        // A kept view is built only once.
        let (list, first, resized) = (Cell::new(Some(list)), layout.clone(), ViewRef::new());
        let list = move || {
            first.pane(list.take().unwrap_or_default(), true).role(AccessRole::Pane).reference(resized)
        };
        let content = move |_| {
            let view = chosen.get().map_or_else(|| placeholder(), |item| detail(item));
            view.screen_motion(
                ScreenMotion::fade_through().only_when(move || is_wide.get() && revision.get() > 0),
            )
        };
        let back = go_back.clone();
        let detail = move || {
            let button = has_back_button.then(|| {
                let button = IconButton::standard(icons::ARROW_LEFT).label(Word::Back).on_press(back.clone());
                button.margin(4).hidden(is_wide)
            });
            let content = Stack::new(Swap::keyed(revision, content.clone())).style(super::framing());
            let title = title.clone();
            let name = move || chosen.get().map_or_else(|| Word::Details.get(), |item| title(&item));
            layout.pane(Column::new((button, content)), false).role(AccessRole::Region).label(name)
        };
        going_back(covers, go_back)
            .flow(move || if is_wide.get() { Flow::Row } else { Flow::Stack })
            .align(Align::Stretch)
            .clip(true)
            .style(super::framing())
            .style(ListDetail::STYLE)
            .attach(divide.clone())
            .children((
                Show::when(move || !covers.get(), list).mode(ExitMode::Keep),
                handle(divide, resized).hidden(move || !is_wide.get()),
                Show::when(move || is_wide.get() || is_open.get(), detail),
            ))
    }
}

#[derive(Clone)]
struct Layout {
    divide: Divide,
    is_wide: Memo<bool>,
    is_open: Memo<bool>,
    revision: Memo<u64>,
}

impl Layout {
    /// Beside the other, a pane neither slides nor takes the focus, and nor does the first that shows.
    fn pane(&self, view: impl View, is_first: bool) -> Element {
        let Self { is_wide, is_open, revision, .. } = *self;
        let share = self.divide.pane(is_first);
        screen(view, ScreenMotion::shared_axis_x(is_open), move || revision.get() > 0 && !is_wide.get())
            .clip(true)
            .style(move || if is_wide.get() { share() } else { Style::new() })
            .transition_for(props::WIDTH, Transition::INSTANT)
    }
}
