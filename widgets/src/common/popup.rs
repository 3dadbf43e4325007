//! What menus, tooltips and dialogs share.

use std::rc::Rc;

use sprezza_toolkit::kurbo::Point;
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Owner, Signal};
use sprezza_toolkit::style::{Align, Style, props, shared};
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::views::{Side, provide};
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
