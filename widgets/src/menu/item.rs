//! The rows of a menu.

use sprezza_toolkit::accesskit::{Node, Toggled};
use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::event::{Action, Event, KeyPress, State};
use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model, Owner};
use sprezza_toolkit::style::{Style, StyleName, props};
use sprezza_toolkit::theme::Font;
use sprezza_toolkit::views::{Column, Icon, IconSource, Text, provided};
use sprezza_toolkit::{
    AccessCx, AccessRole, Children, Element, EventCx, FocusStep, Styled, View, ViewExt, Widget,
};

use super::look::{self, Tone};
use super::panel::{self, Door, Family, Level, inwards};
use super::trigger::describe_opener;
use crate::common::{Content, Ink, content, extra_line, icon_size, showing};
use crate::icons;

enum Kind {
    Command,
    Check(Model<bool>),
    Radio(Model<bool>),
    Submenu(Content),
    Heading,
    Divider,
}

/// A row of a [`Menu`](super::Menu). Choosing it closes the menu. Work that its callbacks start
/// belongs to the view that has the menu, and so carries on.
///
/// ```
/// use sprezza::prelude::*;
///
/// let zoom = signal(100);
/// let view = Button::text("View").menu(move || {
///     (
///         MenuItem::new("Reload").icon(icons::REFRESH).shortcut_hint(Key::command('r')),
///         MenuItem::new("Inspect").disabled(true),
///         MenuItem::heading("Zoom"),
///         [100, 200].map(|percent| MenuItem::radio(format!("{percent}%"), zoom, percent)),
///     )
/// });
/// ```
#[must_use]
pub struct MenuItem {
    kind: Kind,
    text: Bind<String>,
    icon: Option<Bind<IconSource>>,
    supporting: Option<Bind<String>>,
    trailing: Option<Bind<String>>,
    keys: Option<KeyPress>,
    keeps_open: bool,
    on_press: Vec<Box<dyn Fn()>>,
    element: Element,
}

impl MenuItem {
    /// The name by which a theme restyles every item.
    pub const STYLE: StyleName = StyleName::new("menu-item");

    #[track_caller]
    fn of(kind: Kind, text: Bind<String>) -> Self {
        Self {
            kind,
            text,
            icon: None,
            supporting: None,
            trailing: None,
            keys: None,
            keeps_open: false,
            on_press: Vec::new(),
            element: Element::new(),
        }
    }

    /// A command.
    #[track_caller]
    pub fn new<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Command, text.into_bind())
    }

    /// Switches something on and off. Its state is a value, a signal or a closure.
    #[track_caller]
    pub fn check<M, N>(text: impl IntoBind<String, M>, checked: impl IntoModel<bool, N>) -> Self {
        Self::of(Kind::Check(checked.into_model()), text.into_bind())
    }

    /// One of several that share `chosen`, a signal or a closure. It sets that to `value`.
    #[track_caller]
    pub fn radio<T: Clone + PartialEq + 'static, M, N>(
        text: impl IntoBind<String, M>,
        chosen: impl IntoModel<T, N>,
        value: T,
    ) -> Self {
        let chosen = chosen.into_model();
        let (shared, own) = (chosen.clone(), value.clone());
        let mut is_chosen = Model::<bool>::new(move || shared.get() == own);
        is_chosen.on_change(move |_| chosen.set(value.clone()));
        Self::of(Kind::Radio(is_chosen), text.into_bind())
    }

    /// Opens more `items` beside it: for a press, the arrow that points there, or a mouse that rests.
    #[track_caller]
    pub fn submenu<C: Children, M>(text: impl IntoBind<String, M>, items: impl Fn() -> C + 'static) -> Self {
        Self::of(Kind::Submenu(content(items)), text.into_bind())
    }

    /// A caption over the items that follow.
    #[track_caller]
    pub fn heading<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Heading, text.into_bind())
    }

    /// A line between groups of items.
    #[track_caller]
    pub fn divider() -> Self {
        Self::of(Kind::Divider, Bind::default())
    }

    /// An icon before the text. A tick takes its place while the item is checked.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// A second line. Empty, it takes no room.
    pub fn supporting_text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { supporting: Some(text.into_bind()), ..self }
    }

    /// Text at the end of the row. It also replaces the words of a shortcut hint.
    pub fn trailing_text<M>(self, text: impl IntoBind<String, M>) -> Self {
        Self { trailing: Some(text.into_bind()), ..self }
    }

    /// Shows and speaks the keys that do the same. Items exist only while their menu is open, so give
    /// the keys themselves to [`shortcut`](ViewExt::shortcut) on a view that stays.
    pub fn shortcut_hint(self, keys: impl Into<KeyPress>) -> Self {
        Self { keys: Some(keys.into()), ..self }
    }

    /// Leaves the menu open when it is chosen.
    pub fn keep_open(self) -> Self {
        Self { keeps_open: true, ..self }
    }

    /// Calls `callback` each time that it is chosen.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.on_press.push(Box::new(callback));
        self
    }

    /// Calls `callback` with the state that the user asks of a check or radio item.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        if let Kind::Check(state) | Kind::Radio(state) = &mut self.kind {
            state.on_change(callback);
        }
        self
    }

    fn state(&self) -> Option<Model<bool>> {
        match &self.kind {
            Kind::Check(state) | Kind::Radio(state) => Some(state.clone()),
            _ => None,
        }
    }

    fn trailing(&self) -> Option<Bind<String>> {
        self.trailing.clone().or(self.keys.map(|keys| Bind::new(keys.to_string())))
    }

    fn row(&self, level: &Level) -> Element {
        let (tone, has_icons) = (level.family.tone, level.has_icons);
        let checked: Bind<bool> = self.state().map(Bind::new).unwrap_or_default();
        let quiet = checked.clone().map(move |checked| look::quiet(tone, checked));
        let small = |icon: Icon| icon.size(icon_size(look::ICON_SIZE)).style(quiet.clone()).into_element();
        let tick = || Bind::<IconSource>::new("check");
        let leading = match (self.state(), self.icon.clone()) {
            (Some(state), Some(icon)) => {
                Some(Icon::new(move || if state.get() { tick().get() } else { icon.get() }))
            }
            (Some(_), None) => Some(Icon::new(tick()).style(checked.clone().map(showing))),
            (None, icon) => icon.map(Icon::new),
        };
        let is_plain = leading.is_none();
        let indent = || look::ICON_SIZE * theme().options().icon_scale() + look::GAP;
        if leading.is_some() && !has_icons.get() {
            has_icons.set(true);
        }
        let text = Text::new(self.text.clone());
        let lines = match self.supporting.clone() {
            Some(second) => {
                let second = extra_line(second).font(Font::BodySmall).style(quiet.clone());
                Column::new((text, second)).padding_y(4).into_element()
            }
            None => text.into_element(),
        };
        let lines = lines
            .grow(1)
            .min_width(0)
            .margin_start(move || if is_plain && has_icons.get() { indent() } else { 0.0 })
            .transition_for(props::MARGIN_START, Transition::INSTANT);
        let trailing =
            self.trailing().map(|text| Text::new(text).margin_start(look::GAP).style(quiet.clone()));
        let arrow =
            matches!(self.kind, Kind::Submenu(_)).then(|| Icon::new(icons::MENU_RIGHT).directional(true));
        let parts =
            (leading.map(small), lines.decorative(), trailing.map(Text::decorative), arrow.map(small));
        Ink::on(Element::new().children(parts)).style(checked.map(move |checked| look::item(tone, checked)))
    }

    fn spoken(&self, row: Element) -> Element {
        let role = match self.kind {
            Kind::Check(_) => AccessRole::MenuItemCheckBox,
            Kind::Radio(_) => AccessRole::MenuItemRadio,
            _ => AccessRole::MenuItem,
        };
        let (state, second, trailing) = (self.state(), self.supporting.clone(), self.trailing());
        let has_keys = self.keys.is_some();
        row.label(self.text.clone()).describe(move |node| {
            node.set_role(role);
            state.iter().for_each(|state| node.set_toggled(Toggled::from(state.get())));
            let (keys, note) = if has_keys { (&trailing, &None) } else { (&None, &trailing) };
            keys.iter().for_each(|keys| node.set_keyboard_shortcut(keys.get()));
            let notes = Vec::from_iter(second.iter().chain(note).map(Bind::get));
            if !notes.is_empty() {
                node.set_description(notes.join(", "));
            }
        })
    }
}

impl View for MenuItem {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        // Outside a menu it is a row that closes nothing.
        let level = provided::<Level>().unwrap_or_else(|| {
            Level::new(Family {
                tone: Tone::Standard,
                owner: Owner::current(),
                open: Model::new(false),
                step: None,
            })
        });
        let Family { tone, owner, open, .. } = level.family.clone();
        match self.kind {
            Kind::Divider => return Element::new().style(look::divider(tone)).role(AccessRole::Splitter),
            Kind::Heading => return Text::new(self.text).style(look::heading(tone)).into_element(),
            _ => {}
        }
        let row = self.spoken(self.row(&level)).tab_stop(false);
        if let Kind::Submenu(items) = self.kind {
            let (door, submenu) = (Door::new(), level.submenu);
            let wash = move || if submenu.get() == Some(door) { look::active(tone) } else { Style::new() };
            let overlay = panel::submenu(items, self.text, level.clone(), door);
            let enter = move || {
                submenu.set(Some(door));
                door.enter(Some(FocusStep::First));
                owner.run(|| self.on_press.iter().for_each(|callback| callback()));
            };
            return row.style(wash).on_press(enter).attach(Opener { level, door }).overlay(overlay);
        }
        row.on_press(move || {
            owner.run(|| {
                if !self.keeps_open {
                    open.set(false);
                }
                match &self.kind {
                    Kind::Check(state) => state.set(!state.get()),
                    Kind::Radio(state) => state.set(true),
                    _ => {}
                }
                self.on_press.iter().for_each(|callback| callback());
            });
        })
    }
}

/// An item that has a submenu.
struct Opener {
    level: Level,
    door: Door,
}

impl Widget for Opener {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (submenu, door) = (self.level.submenu, self.door);
        let opens = match event {
            Event::Hover(at) => {
                return self.level.pointed.set((at.is_some() && !cx.is(State::Disabled)).then_some(door));
            }
            Event::KeyDown(press) if press.matches(inwards(cx)) && cx.is(State::Focused) => true,
            Event::Action(Action::Expand) => true,
            Event::Action(Action::Collapse) => false,
            _ => return,
        };
        cx.handle();
        cx.defer(move || {
            submenu.set(opens.then_some(door));
            if opens {
                door.enter(Some(FocusStep::First));
            }
        });
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut Node) {
        describe_opener(node, self.level.submenu.get() == Some(self.door));
    }
}
