//! A bottom sheet's drag handle, which is also how keys and screen readers move the sheet.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, CustomAction, Orientation};
use sprezza_toolkit::event::{Action, Cursor, Event, Key};
use sprezza_toolkit::style::{Align, Style, shared};
use sprezza_toolkit::theme::{Corner, Role};
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{AccessCx, AccessRole, Element, EventCx, Styled, ViewExt, Widget};

use crate::common::Slide;

const CLOSE: i32 = 0;

pub(super) fn handle(slide: Rc<Slide>) -> Element {
    let look = shared(|| {
        let roused = || Style::new().background(Role::OnSurface);
        let pill = Style::new().width(32).height(4).corner(Corner::Full).background(Role::OnSurfaceVariant);
        pill.margin_y(22).align_self(Align::Center).hovered(roused()).pressed(roused().scale(1.25))
    });
    let pressed = slide.clone();
    let go_round = move || match has_levels(&pressed) {
        true if !pressed.step(true) => pressed.level.set(0),
        false if pressed.can_close => pressed.close(),
        _ => {}
    };
    Element::new().style(look).cursor(Cursor::Grab).on_press(go_round).attach(Handle(slide))
}

/// Whether the content is tall enough for more than one resting height.
fn has_levels(slide: &Slide) -> bool {
    slide.rests().next() != slide.rests().last()
}

struct Handle(Rc<Slide>);

impl Widget for Handle {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (slide, top) = (self.0.clone(), self.0.stops.len());
        let key = match event {
            Event::KeyDown(press) if !press.modifiers.is_shortcut() && has_levels(&slide) => Some(press.key),
            _ => None,
        };
        match (event, key) {
            (Event::Action(Action::Increment), _) | (_, Some(Key::Up | Key::PageUp)) => {
                cx.defer(move || _ = slide.step(true));
            }
            (Event::Action(Action::Decrement), _) | (_, Some(Key::Down | Key::PageDown)) => {
                cx.defer(move || _ = slide.step(false));
            }
            (_, Some(Key::Home)) => cx.defer(move || slide.level.set(0)),
            (_, Some(Key::End)) => cx.defer(move || slide.level.set(top)),
            (&Event::Action(Action::SetValue(level)), _) => {
                cx.defer(move || slide.level.set((level.round() as usize).min(top)));
            }
            (Event::Action(Action::Custom(CLOSE)), _) => cx.defer(move || slide.close()),
            _ => return,
        }
        cx.handle();
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        use accesskit::Action::{Decrement, Increment, SetValue};
        let slide = &self.0;
        if slide.can_close && !has_levels(slide) {
            return node.set_label(Word::Close.get());
        }
        node.set_role(AccessRole::Slider);
        node.set_label(Word::SheetHeight.get());
        node.set_orientation(Orientation::Vertical);
        node.set_min_numeric_value(0.0);
        node.set_max_numeric_value(slide.stops.len() as f64);
        node.set_numeric_value_step(1.0);
        node.set_numeric_value(slide.level.get().min(slide.stops.len()) as f64);
        let height = match Some(slide.rest()) {
            rest if rest == slide.rests().last() => Word::SheetFull,
            rest if rest == slide.rests().next() => Word::SheetLowest,
            _ => Word::SheetBetween,
        };
        node.set_value(height.get());
        [Increment, Decrement, SetValue].into_iter().for_each(|action| node.add_action(action));
        if slide.can_close {
            node.push_custom_action(CustomAction { id: CLOSE, description: Word::Close.get() });
        }
    }
}
