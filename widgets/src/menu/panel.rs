//! An open menu: its surface, its keys, and which of its submenus shows.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use sprezza_toolkit::event::{Event, Key, KeyPress};
use sprezza_toolkit::kurbo::{Point, Rect};
use sprezza_toolkit::motion::ms;
use sprezza_toolkit::reactive::{Bind, Model, Owner, Signal, signal};
use sprezza_toolkit::style::Align;
use sprezza_toolkit::views::{Anchor, Overlay, Roving, Scroll, Side, provide};
use sprezza_toolkit::{AccessRole, Cx, Element, EventCx, FocusStep, Styled, View, ViewExt, ViewRef, Widget};

use super::Menu;
use super::look::{self, Tone};
use crate::common::{Content, popping};

/// How long the mouse rests on an item before the submenu changes.
const HOVER_DELAY: Duration = ms(150);
/// The same, while it is on its way to the submenu that is open.
const GRACE: Duration = ms(400);
const MAX_WIDTH: f64 = 320.0;

/// The way into a menu's list.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Door {
    list: ViewRef,
    /// Where the focus goes on to once the list has it. After a click, it stays there.
    entry: Signal<Option<FocusStep>>,
}

impl Door {
    pub(super) fn new() -> Self {
        Self { list: ViewRef::new(), entry: signal(None) }
    }

    pub(super) fn enter(self, entry: Option<FocusStep>) {
        self.entry.set(entry);
        self.list.focus();
    }
}

/// What a menu and all its submenus share.
#[derive(Clone)]
pub(super) struct Family {
    pub tone: Tone,
    pub owner: Owner,
    pub open: Model<bool>,
    /// Moves on to the next menu of a bar, or back.
    pub step: Option<Rc<dyn Fn(bool)>>,
}

/// One list, as its items know it.
#[derive(Clone)]
pub(super) struct Level {
    pub family: Family,
    pub submenu: Signal<Option<Door>>,
    /// The submenu of the item under the mouse.
    pub pointed: Rc<Cell<Option<Door>>>,
    /// Items with no icon then leave room for one.
    pub has_icons: Signal<bool>,
}

impl Level {
    pub(super) fn new(family: Family) -> Self {
        Self { family, submenu: signal(None), pointed: Rc::default(), has_icons: signal(false) }
    }
}

/// An outermost menu, open or not.
#[derive(Clone)]
pub(super) struct Popup {
    pub menu: Menu,
    pub family: Family,
    door: Door,
}

impl Popup {
    pub(super) fn new(mut menu: Menu) -> Self {
        let family = Family { tone: menu.tone, owner: Owner::current(), open: menu.state(), step: None };
        Self { menu, family, door: Door::new() }
    }

    pub(super) fn open(&self, entry: Option<FocusStep>) {
        self.door.entry.set(entry);
        self.family.open.set(true);
    }

    /// `trigger` names it, unless it has a label.
    pub(super) fn overlay(&self, anchor: Anchor, trigger: Option<Trigger>) -> Overlay {
        let (popup, open, side) = (self.clone(), self.family.open.clone(), signal(self.menu.side));
        let view = move || {
            let name = Name { label: popup.menu.label.clone(), trigger: trigger.clone() };
            let surface = surface(popup.menu.items.clone(), name, popup.family.clone(), popup.door, None);
            let surface = if popup.menu.is_bare { surface.style(look::bare()) } else { surface };
            popping(surface, side, popup.menu.align)
        };
        Overlay::when(open.clone(), view)
            .anchored(anchor)
            .side(self.menu.side)
            .align(self.menu.align)
            .report_side(side)
            .takes_focus()
            .on_dismiss(move || open.set(false))
    }
}

/// What screen readers know the view that opens a menu as, once it has joined the tree.
pub(super) type Trigger = Rc<Cell<Option<sprezza_toolkit::accesskit::NodeId>>>;

struct Name {
    label: Option<Bind<String>>,
    trigger: Option<Trigger>,
}

pub(super) fn submenu(items: Content, label: Bind<String>, outer: Level, door: Door) -> Overlay {
    let (side, open) = (signal(Side::End), outer.submenu);
    let view = move || {
        let name = Name { label: Some(label.clone()), trigger: None };
        // Its first item is level with the one that opened it.
        let surface = surface(items.clone(), name, outer.family.clone(), door, Some(open));
        popping(surface.translate_y(-look::LIST_PADDING), side, Align::Start)
    };
    Overlay::when(move || open.get() == Some(door), view)
        .anchored(Anchor::parent())
        .side(Side::End)
        .gap(look::LIST_PADDING)
        .report_side(side)
}

/// `outer` is where the menu around a submenu notes that it is open.
fn surface(
    items: Content,
    name: Name,
    family: Family,
    door: Door,
    outer: Option<Signal<Option<Door>>>,
) -> impl View {
    let (tone, level) = (family.tone, Level::new(family));
    let panel = Panel { level: level.clone(), door, outer, mouse: None, awaited: None };
    let list: Element = provide(level, move || items())
        .style(look::list())
        .focusable(true)
        .tab_stop(false)
        .reference(door.list)
        .attach(Roving::vertical().type_ahead().follow_mouse())
        .attach(panel)
        .describe(move |node| {
            node.set_role(AccessRole::Menu);
            match &name.label {
                Some(label) => node.set_label(label.get()),
                None => {
                    name.trigger.iter().filter_map(|id| id.get()).for_each(|id| node.push_labelled_by(id))
                }
            }
        });
    let widest = || {
        let theme = sprezza_toolkit::ambient::theme();
        MAX_WIDTH * theme.options().text_scale().max(1.0)
    };
    Scroll::new(list).max_width(widest).style(look::surface(tone)).role(AccessRole::GenericContainer)
}

/// The arrow that leads into a submenu.
pub(super) fn inwards(cx: &Cx<'_>) -> Key {
    if cx.direction().is_rtl() { Key::Left } else { Key::Right }
}

struct Panel {
    level: Level,
    door: Door,
    outer: Option<Signal<Option<Door>>>,
    /// Where the mouse last was, in the window.
    mouse: Option<Point>,
    /// What the timer will show when the mouse has rested.
    awaited: Option<Option<Door>>,
}

impl Panel {
    fn stop_waiting(&mut self, cx: &mut EventCx<'_>) {
        self.awaited = None;
        cx.clear_timer();
    }

    fn hover(&mut self, cx: &mut EventCx<'_>, to: Point) {
        let (from, pointed, open) =
            (self.mouse.replace(to), self.level.pointed.get(), self.level.submenu.get());
        if pointed == open {
            self.stop_waiting(cx);
        } else if from.zip(open).is_some_and(|(from, open)| heads_for(from, to, open.list.bounds())) {
            self.awaited = None;
            cx.set_timer(GRACE);
        } else if self.awaited.replace(pointed) != Some(pointed) {
            cx.set_timer(HOVER_DELAY);
        }
    }

    /// Keeps every key from the view that opened the menu, but Tab and shortcuts, which close it.
    fn key(&self, cx: &mut EventCx<'_>, press: KeyPress) {
        let (Level { family, submenu, .. }, outer) = (self.level.clone(), self.outer);
        let has_submenu = submenu.get().is_some();
        if has_submenu {
            cx.defer(move || submenu.set(None));
        }
        let is_back = matches!(press.key, Key::Left | Key::Right) && press.key != inwards(cx);
        let is_shortcut = press.modifiers.is_shortcut() || matches!(press.key, Key::F(n) if n != 10);
        match (press.key, outer) {
            _ if is_shortcut || press.key == Key::Tab => return cx.defer(move || family.open.set(false)),
            (Key::Escape, _) if has_submenu => {}
            (Key::Escape, None) => return,
            (key, Some(outer)) if key == Key::Escape || is_back => cx.defer(move || outer.set(None)),
            (Key::Left | Key::Right, _) => {
                cx.defer(move || family.step.iter().for_each(|step| step(!is_back)))
            }
            (Key::PageUp, _) => cx.focus_inside(FocusStep::First),
            (Key::PageDown, _) => cx.focus_inside(FocusStep::Last),
            _ => {}
        }
        cx.handle();
    }
}

impl Widget for Panel {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let (submenu, entry) = (self.level.submenu, self.door.entry);
        match event {
            Event::FocusGained => {
                entry.get().into_iter().for_each(|step| cx.focus_inside(step));
                cx.defer(move || entry.set(None));
            }
            Event::Hover(Some(at)) => self.hover(cx, cx.window_transform() * *at),
            Event::Hover(None) | Event::Exit => {
                self.mouse = None;
                self.stop_waiting(cx);
            }
            Event::Timer => {
                let pointed = self.level.pointed.get();
                self.awaited = None;
                cx.defer(move || submenu.set(pointed));
            }
            // Those that a submenu has let through have been dealt with there.
            Event::KeyDown(press) if cx.has_focus_inside() => {
                self.stop_waiting(cx);
                self.key(cx, *press);
            }
            _ => {}
        }
    }
}

/// Whether a mouse that keeps its course will cross the near edge of `goal`.
fn heads_for(from: Point, to: Point, goal: Rect) -> bool {
    let edge = if goal.center().x > from.x { goal.x0 } else { goal.x1 };
    let steps = (edge - from.x) / (to.x - from.x);
    steps > 0.0 && (goal.y0..=goal.y1).contains(&(from.y + steps * (to.y - from.y)))
}
