//! Seeded random input, with a check of the whole window after each event.

use sprezza::accesskit::{Action, ActionData};
use sprezza::event::{KeyPress, Modifiers, PointerButton, PointerId};
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};
use sprezza_gallery::{Look, PAGES, gallery};

use crate::{Chance, assert_partial_equals_full, hostile};

#[rustfmt::skip]
const KEYS: &[Key] = &[
    Key::Tab, Key::Tab, Key::Tab, Key::Enter, Key::Enter, Key::Space, Key::Space, Key::Escape, Key::Left, Key::Right,
    Key::Up, Key::Down, Key::Home, Key::End, Key::PageUp, Key::PageDown, Key::Delete, Key::Backspace, Key::Menu,
    Key::Char('a'), Key::Char('v'), Key::Char('x'), Key::Char('z'), Key::Char('1'),
];
#[rustfmt::skip]
const ACTIONS: &[Action] = &[
    Action::Click, Action::Click, Action::Click, Action::Focus, Action::Blur, Action::Increment, Action::Decrement,
    Action::Expand, Action::Collapse, Action::ShowContextMenu, Action::ScrollIntoView, Action::ScrollDown,
    Action::ScrollUp, Action::ScrollLeft, Action::ScrollRight,
];
#[rustfmt::skip]
const ROLES: &[AccessRole] = {
    use AccessRole::*;
    &[
        Button, Button, Button, Link, Switch, CheckBox, RadioButton, Slider, SpinButton, Splitter, TextInput, SearchInput,
        MultilineTextInput, PasswordInput, ComboBox, EditableComboBox, MenuItem, MenuItemCheckBox, MenuItemRadio, Tab,
        ListItem, ListBoxOption, ColumnHeader, Row, Cell, GridCell, ScrollView, Group, Image, Label, Dialog, Window,
    ]
};
const TEXTS: &[&str] = &["a", "é", "12", "3/4/25", "שלום", "👩‍🚀", "にほ", "\n", "\0\u{202e}", ""];

/// The name of each page, and then "gallery" for the frame around them.
pub fn subjects() -> impl Iterator<Item = &'static str> {
    PAGES.iter().map(|page| page.name).chain(["gallery"])
}

/// Sends `events` events to one of the [`subjects`], and then checks that it comes to rest. `tell` hears of
/// each before its checks. The same arguments give the same events, on a thread that has run no other window.
pub fn run(subject: &str, seed: u64, events: usize, mut tell: impl FnMut(String)) {
    let (mut chance, look, direction) = (Chance::new(seed), Look::default(), signal(Direction::LeftToRight));
    direction.set(chance.pick(&[Direction::LeftToRight, Direction::RightToLeft]));
    let setup = Harness::setup().size(440, 400).direction(direction).screen_reader(true);
    let mut ui = match sprezza_gallery::page(subject) {
        Some(page) => setup.start(|| page.alone(look)),
        None => setup.start(|| gallery(&PAGES[0], look)),
    };
    ui.picture();
    let mut monkey = Monkey { ui, chance, look, direction };
    for _ in 0..events {
        tell(monkey.poke());
        let Monkey { ui, chance, .. } = &mut monkey;
        ui.skip(ms(chance.pick(&[0, 1, 16, 16, 16, 50, 120, 700])));
        // Or another thread could change the page between the two pictures.
        ui.wait_for_jobs();
        ui.assert_sound();
        assert_partial_equals_full(ui);
    }
    monkey.ui.focus_window(false);
    monkey.ui.settle();
    monkey.ui.wait_for_jobs();
    assert_partial_equals_full(&mut monkey.ui);
}

struct Monkey {
    ui: Harness,
    chance: Chance,
    look: Look,
    direction: Signal<Direction>,
}

/// Calls a method of the harness with named values, and spells the call out.
macro_rules! send {
    ($monkey:ident.$method:ident($($value:ident),*)) => {{
        $monkey.ui.$method($($value),*);
        format!("{}{:?}", stringify!($method), ($($value,)*))
    }};
}

impl Monkey {
    /// Sends one event, and says what it was.
    fn poke(&mut self) -> String {
        match self.chance.below(100) {
            0..30 => self.mouse(),
            30..42 => self.touch(),
            42..66 => self.key(),
            66..72 => self.text(),
            72..92 => self.screen_reader(),
            92..97 => self.window(),
            _ => self.theme(),
        }
    }

    fn view(&mut self) -> Handle<'_> {
        let outline = format!(" {}", self.ui.outline());
        let count = |role: &AccessRole| outline.matches(&format!(" {role:?} \"")).count();
        let role = self.chance.pick(&Vec::from_iter(ROLES.iter().copied().filter(|role| count(role) > 0)));
        let place = self.chance.below(self.ui.names(role).len());
        self.ui.nth(role, place)
    }

    /// Half of the time it is on a view.
    fn point(&mut self) -> Point {
        let window = self.ui.size().to_rect().inflate(10.0, 10.0);
        let aimed = (self.chance.below(2) == 0).then(|| self.view().bounds().intersect(window));
        let area = aimed.filter(|area| area.area() > 0.0).unwrap_or(window);
        Point::new(self.chance.between(area.x0, area.x1), self.chance.between(area.y0, area.y1))
    }

    fn mouse(&mut self) -> String {
        let (at, factor) = (self.point(), self.chance.between(0.5, 2.0));
        let by = Vec2::new(self.chance.pick(&[0.0, 0.0, 90.0, -90.0]), self.chance.between(-300.0, 400.0));
        let button =
            self.chance.pick(&[PointerButton::Secondary, PointerButton::Secondary, PointerButton::Middle]);
        match self.chance.below(30) {
            0..7 => send!(self.move_mouse(at)),
            7..10 => send!(self.mouse_down()),
            10..13 => send!(self.mouse_up()),
            13..20 => send!(self.click_at(at)),
            20 => send!(self.button_down(button)),
            21 => send!(self.button_up(button)),
            22..25 => send!(self.wheel(by)),
            25 => send!(self.swipe_trackpad(by)),
            26 => send!(self.hold_trackpad(by)),
            27 => send!(self.lift_trackpad()),
            28 => send!(self.pinch_trackpad(factor)),
            _ => send!(self.remove_mouse()),
        }
    }

    fn touch(&mut self) -> String {
        let (finger, at) = (self.chance.pick(&[0, 0, 1]), self.point());
        let pointer = PointerId::Touch(finger);
        match self.chance.below(12) {
            0..3 => send!(self.touch_down(finger, at)),
            3..8 => send!(self.touch_move(finger, at)),
            8..11 => send!(self.touch_up(finger, at)),
            _ => send!(self.cancel_pointer(pointer)),
        }
    }

    fn key(&mut self) -> String {
        let modifiers =
            [Modifiers::SHIFT, Modifiers::ALT, Modifiers::COMMAND].get(self.chance.below(9)).copied();
        let key: KeyPress = self.chance.pick(KEYS).with(modifiers.unwrap_or(Modifiers::NONE));
        match self.chance.below(10) {
            0 => send!(self.key_down(key)),
            1 => send!(self.key_up(key)),
            _ => send!(self.press_key(key)),
        }
    }

    fn text(&mut self) -> String {
        let text = self.chance.pick(TEXTS);
        match self.chance.below(4) {
            0 => send!(self.ime_preedit(text)),
            1 => send!(self.ime_commit(text)),
            _ => send!(self.type_text(text)),
        }
    }

    fn screen_reader(&mut self) -> String {
        let (mut actions, kind) = (ACTIONS.to_vec(), self.chance.below(3));
        actions.extend([Action::SetValue, Action::ReplaceSelectedText]);
        self.chance.shuffle(&mut actions);
        let data = match kind {
            0 => ActionData::NumericValue(self.chance.pick(&hostile::NUMBERS)),
            1 => ActionData::NumericValue(self.chance.between(-5.0, 105.0)),
            _ => ActionData::Value(self.chance.pick(TEXTS).into()),
        };
        let view = self.view();
        let node = view.node();
        let Some(action) = actions.into_iter().find(|action| node.supports_action(*action)) else {
            return self.mouse();
        };
        let told = format!("{action:?} with {data:?} on {:?} {:.40?}", node.role(), view.name());
        view.perform_with(action, data);
        told
    }

    fn window(&mut self) -> String {
        let (width, height) = (self.chance.between(300.0, 500.0), self.chance.between(280.0, 440.0));
        let (wide, low, none) = (self.chance.between(600.0, 1300.0), self.chance.between(1.0, 260.0), 0.0);
        let (scale, is_focused) = (self.chance.pick(&[1.0, 1.0, 1.0, 1.25, 1.5]), self.chance.below(4) > 0);
        match self.chance.below(12) {
            0..5 => send!(self.resize(width, height)),
            5 | 6 => send!(self.resize(wide, low)),
            7 => send!(self.resize(none, none)) + &send!(self.resize(width, height)),
            8 => send!(self.rescale(scale)),
            _ => send!(self.focus_window(is_focused)),
        }
    }

    fn theme(&mut self) -> String {
        let (chance, base) = (&mut self.chance, self.look.base);
        let (kind, is_on) = (chance.below(7), chance.below(3) == 0);
        match kind {
            0 => self.look.dark.set(Some(is_on)),
            1 => base.set(base.get().seed(chance.below(1 << 24) as u32)),
            2 => base.set(base.get().text_scale(if is_on { 2.0 } else { 1.0 })),
            3 => base.set(base.get().density(if is_on { -3.0 } else { 0.0 })),
            4 => self.direction.set(if is_on { Direction::RightToLeft } else { Direction::LeftToRight }),
            5 => self.ui.change_preferences(|desktop| desktop.contrast = f64::from(is_on)),
            _ => self.ui.change_preferences(|desktop| desktop.reduced_motion = is_on),
        }
        let settings = ["dark", "seed", "large text", "dense", "right to left", "contrast", "reduced motion"];
        format!("{}: {is_on}", settings[kind])
    }
}
