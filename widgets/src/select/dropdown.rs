//! The list under a field. The focus stays in the field, and one option is active in its place.

use std::rc::Rc;

use sprezza_toolkit::accesskit::{self, HasPopup, Node};
use sprezza_toolkit::event::{Action, Event, Key};
use sprezza_toolkit::reactive::{Bind, Memo, Owner, Signal, effect, memo, signal};
use sprezza_toolkit::style::{Align, Style};
use sprezza_toolkit::theme::{Font, Role};
use sprezza_toolkit::views::{Anchor, Column, For, Icon, Overlay, Scroll, Side, Text};
use sprezza_toolkit::{AccessRole, Element, EventCx, Styled, View, ViewExt, ViewRef};

use super::suggestions::{Listed, Suggestion};
use crate::common::{Ink, icon_size, popping, showing};
use crate::menu::look::{self, Tone};

/// Seven and a half rows, so that the cut one shows that there are more.
const MAX_HEIGHT: f64 = 348.0;
const PAGE: usize = 10;

#[derive(Clone)]
pub(crate) struct Dropdown {
    pub items: Memo<Vec<Suggestion>>,
    /// It is wanted, and has something to show.
    pub shown: Memo<bool>,
    /// A select's value. Suggestions have none.
    pub selected: Option<Memo<Option<usize>>>,
    pub wanted: Signal<bool>,
    active: Signal<Option<usize>>,
    /// The keys have been used, so the active option has a ring.
    by_keys: Signal<bool>,
    active_view: Signal<Option<ViewRef>>,
    list: ViewRef,
    on_choose: Rc<dyn Fn(usize)>,
    owner: Owner,
}

impl Dropdown {
    pub(crate) fn new(
        items: Memo<Vec<Suggestion>>,
        selected: Option<Memo<Option<usize>>>,
        on_choose: Rc<dyn Fn(usize)>,
    ) -> Self {
        let (wanted, active) = (signal(false), signal(None));
        // In another list, the same place is another option.
        effect(move || items.with(|_| active.set(None)));
        Self {
            items,
            shown: memo(move || wanted.get() && items.with(|items| !items.is_empty())),
            selected,
            wanted,
            active,
            by_keys: signal(false),
            active_view: signal(None),
            list: ViewRef::new(),
            on_choose,
            owner: Owner::current(),
        }
    }

    pub(crate) fn open(&self, active: Option<usize>, by_keys: bool) {
        self.wanted.set(true);
        self.active.set(active);
        self.by_keys.set(by_keys);
    }

    pub(crate) fn close(&self) {
        self.wanted.set(false);
    }

    pub(crate) fn choose(&self, place: Option<usize>) {
        self.close();
        place.into_iter().for_each(|place| self.owner.run(|| (self.on_choose)(place)));
    }

    pub(crate) fn active(&self) -> Option<usize> {
        self.active.get().filter(|_| self.shown.get())
    }

    /// Where a key goes from the active option. It stops at the ends.
    pub(crate) fn step(&self, key: Key) -> Option<usize> {
        let last = self.items.with(Vec::len).checked_sub(1)?;
        let by = if matches!(key, Key::PageUp | Key::PageDown) { PAGE } else { 1 };
        match key {
            Key::Home => Some(0),
            Key::End => Some(last),
            Key::Up | Key::PageUp => Some(self.active().map_or(last, |at| at.saturating_sub(by))),
            Key::Down | Key::PageDown => Some(self.active().map_or(0, |at| (at + by).min(last))),
            _ => None,
        }
    }

    /// Uses an event up, and makes a change once the tree is free.
    pub(crate) fn answer(&self, cx: &mut EventCx<'_>, change: impl FnOnce(&Self) + 'static) {
        let list = self.clone();
        cx.defer(move || change(&list));
        cx.handle();
    }

    /// What closes the list, whichever field it is under.
    pub(crate) fn hear_closing(&self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::KeyDown(press) if press.key == Key::Escape && self.shown.get() => {
                self.answer(cx, Self::close)
            }
            Event::FocusLost | Event::Action(Action::Collapse) => self.answer(cx, Self::close),
            _ => {}
        }
    }

    pub(crate) fn describe(&self, field: &mut Node) {
        let shown = self.shown.get();
        field.set_has_popup(HasPopup::Listbox);
        field.set_expanded(shown);
        field.add_action(if shown { accesskit::Action::Collapse } else { accesskit::Action::Expand });
        self.list.access_id().into_iter().filter(|_| shown).for_each(|list| field.push_controlled(list));
        if let Some(option) = self.active().and(self.active_view.get()).and_then(ViewRef::access_id) {
            field.set_active_descendant(option);
        }
    }

    pub(crate) fn overlay(&self, label: Option<Bind<String>>) -> Overlay {
        let (list, dismissed, side) = (self.clone(), self.clone(), signal(Side::Below));
        let view = move || {
            let surface =
                Scroll::new(list.options(label.clone().unwrap_or_default(), Style::new(), look::ICON_SIZE))
                    .max_height(MAX_HEIGHT)
                    .style(look::surface(Tone::Standard))
                    .min_width(0)
                    .role(AccessRole::GenericContainer);
            popping(surface, side, Align::Center)
        };
        Overlay::when(self.shown, view)
            .anchored(Anchor::parent())
            .match_width()
            .gap(4)
            .report_side(side)
            .on_dismiss(move || dismissed.close())
    }

    /// The list itself. `row` is added to the look of a menu's item.
    pub(crate) fn options(&self, label: Bind<String>, row: Style, icon_side: f64) -> Column {
        let (list, items) = (self.clone(), self.items);
        let listed = move || Vec::from_iter((0..).zip(items.get()).map(|(place, item)| Listed(place, item)));
        let options =
            For::keyed(listed, Clone::clone, move |item| list.option(item, icon_side).style(row.clone()));
        Column::new(options).style(look::list()).role(AccessRole::ListBox).reference(self.list).label(label)
    }

    fn option(&self, Listed(place, item): Listed, icon_side: f64) -> Element {
        let Suggestion { text, icon, supporting } = item;
        let (Self { active, active_view, by_keys, selected, .. }, list) = (self.clone(), self.clone());
        let (view, is_active) = (ViewRef::new(), memo(move || active.get() == Some(place)));
        effect(move || {
            if is_active.get() {
                active_view.set(Some(view));
                view.reveal();
            }
        });
        let is_selected = memo(move || selected.is_some_and(|selected| selected.get() == Some(place)));
        let tick = selected.map(|_| {
            Icon::new("check").size(icon_size(look::ICON_SIZE)).style(move || showing(is_selected.get()))
        });
        let ring = move || Style::new().outline_width(if is_active.get() && by_keys.get() { 3 } else { 0 });
        let quiet = || look::quiet(Tone::Standard, false);
        let icon = icon.map(|icon| Icon::new(icon).size(icon_size(icon_side)).style(quiet()));
        let lines = match supporting.clone() {
            Some(second) => {
                let second = Text::new(second).font(Font::BodyMedium).style(quiet());
                Element::new().children((Text::new(text.clone()), second)).padding_y(4)
            }
            None => Text::new(text.clone()).into_element(),
        };
        Ink::on(Element::new().children((icon, lines.grow(1).min_width(0).decorative(), tick)))
            .style(move || look::item(Tone::Standard, is_selected.get()))
            .outline_color(Role::Secondary)
            .style(ring)
            .on_press(move || list.choose(Some(place)))
            .focusable(false)
            .reference(view)
            .label(text)
            .describe(move |node| {
                node.set_role(AccessRole::ListBoxOption);
                supporting.iter().for_each(|second| node.set_description(second.as_str()));
                node.set_selected(if selected.is_some() { is_selected.get() } else { is_active.get() });
            })
    }
}
