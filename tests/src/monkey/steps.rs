//! The events that the monkey picks from.

use sprezza::accesskit::{Action, ActionData};
use sprezza::event::{KeyPress, Modifiers, PointerButton, PointerId};
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;

use super::Monkey;
use crate::hostile;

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

/// An event that has been aimed, and not yet sent.
pub(super) struct Step {
    pub told: String,
    pub send: Box<dyn FnOnce(&mut Harness)>,
}

impl Step {
    fn new(told: String, send: impl FnOnce(&mut Harness) + 'static) -> Self {
        Self { told, send: Box::new(send) }
    }

    /// Whether it is one step of a stream, which the window may merge with the next.
    fn is_stream(&self) -> bool {
        ["move", "wheel", "trackpad"].iter().any(|word| self.told.contains(word))
    }

    fn begins_with_stream(&self) -> bool {
        self.is_stream() || self.told.contains("click")
    }
}

/// A call of a method of the harness with named values.
macro_rules! step {
    ($method:ident($($value:ident),*)) => {
        Step::new(format!("{}{:?}", stringify!($method), ($($value,)*)), move |ui| ui.$method($($value),*))
    };
}

impl Monkey {
    pub(super) fn any(&mut self) -> Step {
        match (self.chance.below(100), self.data) {
            (0..8, Some(data)) => {
                let seed = self.chance.below(1 << 24) as u64;
                Step::new(format!("change {seed} of the data"), move |_| data.change(seed))
            }
            (0..66, _) => self.input(),
            (66..90, _) => self.screen_reader(),
            (90..96, _) => self.window(),
            _ => self.theme(),
        }
    }

    /// Several inputs, of which no two steps of a stream are side by side.
    pub(super) fn burst(&mut self) -> Vec<Step> {
        let mut steps = vec![if self.chance.below(4) == 0 { self.screen_reader() } else { self.input() }];
        let count = 2 + self.chance.below(6);
        while steps.len() < count {
            let next = self.input();
            if !next.begins_with_stream() || !steps.last().is_some_and(Step::is_stream) {
                steps.push(next);
            }
        }
        steps
    }

    fn input(&mut self) -> Step {
        match self.chance.below(72) {
            0..30 => self.mouse(),
            30..40 => self.touch(),
            40..66 => self.key(),
            _ => self.text(),
        }
    }

    /// The role of a view, and its place among those with that role.
    fn view(&mut self) -> (AccessRole, usize) {
        let outline = format!(" {}", self.ui.outline());
        let count = |role: &AccessRole| outline.matches(&format!(" {role:?} \"")).count();
        let role = self.chance.pick(&Vec::from_iter(ROLES.iter().copied().filter(|role| count(role) > 0)));
        (role, self.chance.below(self.ui.names(role).len()))
    }

    /// Half of the time it is on a view.
    fn point(&mut self) -> Point {
        let window = self.ui.size().to_rect().inflate(10.0, 10.0);
        let aimed = (self.chance.below(2) == 0).then(|| self.view());
        let aimed = aimed.map(|(role, place)| self.ui.nth(role, place).bounds().intersect(window));
        let area = aimed.filter(|area| area.area() > 0.0).unwrap_or(window);
        Point::new(self.chance.between(area.x0, area.x1), self.chance.between(area.y0, area.y1))
    }

    fn mouse(&mut self) -> Step {
        let (at, factor) = (self.point(), self.chance.between(0.5, 2.0));
        let by = Vec2::new(self.chance.pick(&[0.0, 0.0, 90.0, -90.0]), self.chance.between(-300.0, 400.0));
        let button =
            self.chance.pick(&[PointerButton::Secondary, PointerButton::Secondary, PointerButton::Middle]);
        match self.chance.below(30) {
            0..7 => step!(move_mouse(at)),
            7..10 => step!(mouse_down()),
            10..13 => step!(mouse_up()),
            13..18 => step!(click_at(at)),
            18..20 => {
                Step::new(format!("a double click at {at:?}"), move |ui| (0..2).for_each(|_| ui.click_at(at)))
            }
            20 => step!(button_down(button)),
            21 => step!(button_up(button)),
            22..25 => step!(wheel(by)),
            25 => step!(swipe_trackpad(by)),
            26 => step!(hold_trackpad(by)),
            27 => step!(lift_trackpad()),
            28 => step!(pinch_trackpad(factor)),
            _ => step!(remove_mouse()),
        }
    }

    fn touch(&mut self) -> Step {
        let (finger, at) = (self.chance.pick(&[0, 0, 1]), self.point());
        let pointer = PointerId::Touch(finger);
        match self.chance.below(12) {
            0..3 => step!(touch_down(finger, at)),
            3..8 => step!(touch_move(finger, at)),
            8..11 => step!(touch_up(finger, at)),
            _ => step!(cancel_pointer(pointer)),
        }
    }

    fn key(&mut self) -> Step {
        let modifiers =
            [Modifiers::SHIFT, Modifiers::ALT, Modifiers::COMMAND].get(self.chance.below(9)).copied();
        let key: KeyPress = self.chance.pick(KEYS).with(modifiers.unwrap_or(Modifiers::NONE));
        match self.chance.below(10) {
            0 => step!(key_down(key)),
            1 => step!(key_up(key)),
            _ => step!(press_key(key)),
        }
    }

    fn text(&mut self) -> Step {
        let text = self.chance.pick(TEXTS);
        match self.chance.below(4) {
            0 => step!(ime_preedit(text)),
            1 => step!(ime_commit(text)),
            _ => step!(type_text(text)),
        }
    }

    fn screen_reader(&mut self) -> Step {
        let (mut actions, kind) = (ACTIONS.to_vec(), self.chance.below(3));
        actions.extend([Action::SetValue, Action::ReplaceSelectedText]);
        self.chance.shuffle(&mut actions);
        let data = match kind {
            0 => ActionData::NumericValue(self.chance.pick(&hostile::NUMBERS)),
            1 => ActionData::NumericValue(self.chance.between(-5.0, 105.0)),
            _ => ActionData::Value(self.chance.pick(TEXTS).into()),
        };
        let (role, place) = self.view();
        let view = self.ui.nth(role, place);
        let node = view.node();
        let Some(action) = actions.into_iter().find(|action| node.supports_action(*action)) else {
            return self.mouse();
        };
        let told = format!("{action:?} with {data:?} on {:?} {:.40?}", node.role(), view.name());
        Step::new(told, move |ui| _ = ui.nth(role, place).perform_with(action, data))
    }

    fn window(&mut self) -> Step {
        let (width, height) = (self.chance.between(300.0, 500.0), self.chance.between(280.0, 440.0));
        let (wide, low) = (self.chance.between(600.0, 1300.0), self.chance.between(1.0, 260.0));
        let (scale, is_focused) = (self.chance.pick(&[1.0, 1.0, 1.0, 1.25, 1.5]), self.chance.below(4) > 0);
        match self.chance.below(12) {
            0..5 => step!(resize(width, height)),
            5 | 6 => step!(resize(wide, low)),
            7 => Step::new(format!("minimised, and back at {width} by {height}"), move |ui| {
                ui.resize(0, 0);
                ui.resize(width, height);
            }),
            8 => step!(rescale(scale)),
            _ => step!(focus_window(is_focused)),
        }
    }

    fn theme(&mut self) -> Step {
        let Self { look, direction, .. } = *self;
        let (kind, is_on, seed) =
            (self.chance.below(7), self.chance.below(3) == 0, self.chance.below(1 << 24));
        let settings = ["dark", "seed", "large text", "dense", "right to left", "contrast", "reduced motion"];
        let base = look.base;
        Step::new(format!("{}: {is_on}", settings[kind]), move |ui| match kind {
            0 => look.dark.set(Some(is_on)),
            1 => base.set(base.get().seed(seed as u32)),
            2 => base.set(base.get().text_scale(if is_on { 2.0 } else { 1.0 })),
            3 => base.set(base.get().density(if is_on { -3.0 } else { 0.0 })),
            4 => direction.set(if is_on { Direction::RightToLeft } else { Direction::LeftToRight }),
            5 => ui.change_preferences(|desktop| desktop.contrast = f64::from(is_on)),
            _ => ui.change_preferences(|desktop| desktop.reduced_motion = is_on),
        })
    }
}
