//! What menus, tooltips and dialogs share.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Model, Owner, Signal};
use sprezza_toolkit::style::{Align, Style, Value, props, shared};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::{For, Side, provide};
use sprezza_toolkit::{Children, Element, Styled, View, ViewExt};

/// Makes a column of the app's views, each time that a popup opens.
pub(crate) type Content = Rc<dyn Fn() -> Element>;

pub(crate) fn content<C: Children>(children: impl Fn() -> C + 'static) -> Content {
    Rc::new(move || Element::new().children(children()))
}

/// The same for the buttons that answer a popup. The tasks that they start belong to the view that is
/// being built now, and so outlive the popup.
pub(crate) fn answers<C: Children>(buttons: impl Fn() -> C + 'static) -> Content {
    let (owner, buttons) = (Owner::current(), content(buttons));
    Rc::new(move || {
        let buttons = buttons.clone();
        provide(owner, move || buttons())
    })
}

/// Shows `view` in the page while `open` holds. As in an overlay, it is built anew each time, even
/// while the last one is leaving.
pub(crate) fn built_anew(open: Model<bool>, view: impl Fn() -> Element + 'static) -> For {
    let closings = Cell::new(0);
    let shown = move || {
        let is_open = open.get();
        closings.set(closings.get() + u64::from(!is_open));
        Vec::from_iter(is_open.then(|| closings.get()))
    };
    For::keyed(shown, u64::clone, move |_| view())
}

/// A shadow does not show in the dark, so there a line sets a popup off from a surface of its own colour.
pub(crate) fn popup_edge() -> Style {
    shared(|| {
        let width = Value::themed(|theme| f64::from(theme.is_dark()));
        Style::new().border(width, Role::OutlineVariant)
    })
}

/// Has a popup grow out of its anchor, from the `side` that it turns out to be on, and fade away.
pub(crate) fn popping<V: View>(popup: V, side: Signal<Side>, align: Align) -> V {
    let across = match align {
        Align::Center => 0.5,
        Align::End => 1.0,
        _ => 0.0,
    };
    let origin = move || match side.get() {
        Side::Above => Point::new(across, 1.0),
        Side::End => Point::new(0.0, across),
        Side::Start => Point::new(1.0, across),
        _ => Point::new(across, 0.0),
    };
    let faded = || Style::new().opacity(0).transition_for(props::OPACITY, Motion::FastEffects);
    popup
        .origin(origin)
        .transition_for(props::ORIGIN, Transition::INSTANT)
        .enter(shared(move || faded().scale(0.8).transition_for(props::SCALE, Motion::FastSpatial)))
        .exit(shared(faded))
}
