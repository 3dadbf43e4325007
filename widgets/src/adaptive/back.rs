//! What the screens of a stack and of a list-detail layout share: the ways back, and the focus.

use std::rc::Rc;

use sprezza_toolkit::event::{Event, Key, KeyPress, Modifiers};
use sprezza_toolkit::reactive::Memo;
use sprezza_toolkit::style::{Flow, Style};
use sprezza_toolkit::views::{ScreenFocus, ScreenMotion};
use sprezza_toolkit::{Element, EventCx, Styled, View, ViewExt, Widget};

fn back_keys() -> [KeyPress; 2] {
    [Key::Back.into(), Key::Left.with(Modifiers::ALT)]
}

/// A container in which Escape calls `go` while that is `possible`. The other keys work from anywhere
/// in the window, and the container with the focus hears them first.
pub(super) fn going_back(possible: Memo<bool>, go: impl Fn() + 'static) -> Element {
    let go: Rc<dyn Fn()> = Rc::new(go);
    // A hidden view's shortcuts are off, which leaves the keys to an outer stack.
    let listener = Element::new().absolute(true).hidden(move || !possible.get());
    let listener = back_keys().into_iter().fold(listener, |listener, key| {
        let go = go.clone();
        listener.shortcut(key, move || go())
    });
    Element::new().attach(BackKeys { possible, go }).children(listener.decorative())
}

struct BackKeys {
    possible: Memo<bool>,
    go: Rc<dyn Fn()>,
}

impl Widget for BackKeys {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if let Event::KeyDown(press) = event
            && (press.matches(Key::Escape) || back_keys().into_iter().any(|key| press.matches(key)))
            && !cx.is_handled()
            && self.possible.get()
        {
            cx.handle();
            if !press.repeat {
                let go = self.go.clone();
                cx.defer(move || go());
            }
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

/// `content` as a screen, which moves and takes the focus if it comes or goes while `is_journey` holds.
/// It has the focus itself after a press on its background, or if it holds no control.
pub(super) fn screen(
    content: impl View,
    motion: ScreenMotion,
    is_journey: impl Fn() -> bool + Clone + 'static,
) -> Element {
    Element::new()
        .flow(Flow::Stack)
        .focusable(true)
        .tab_stop(false)
        .focus_visible(Style::new().outline_width(0))
        .screen_motion(motion.only_when(is_journey.clone()))
        .attach(ScreenFocus::when(is_journey))
        .children(content)
}
