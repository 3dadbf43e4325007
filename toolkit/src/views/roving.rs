//! Moving among a group of views by arrow keys, and by typing their names.

use std::time::Duration;

use kurbo::Axis;

use crate::ambient;
use crate::event::{Action, Event, Key};
use crate::motion::{clock, ms};
use crate::passes::access::ask_widgets;
use crate::text::Alphabet;
use crate::tree::{Cx, EventCx, FocusStep, Naming, NodeId, Tree, Widget};

/// A longer pause between letters starts a new word.
const PAUSE: Duration = ms(1000);

type FocusNamed = fn(&mut Tree, NodeId, &TypeAhead) -> bool;

/// Makes the focusable views inside a view one stop for Tab, as in a toolbar, a menu or a group of
/// radio buttons. Arrow keys move among them and wrap around, and Home and End go to the ends.
///
/// Tab comes back to the one that last had the focus. To have it come to the selected one, give each
/// [`tab_stop(is_selected)`](super::ViewExt::tab_stop); with none selected, it comes to the first. In a
/// scroll view, attach this to the content, so that it hears the keys first.
///
/// ```
/// use sprezza_toolkit::views::{Roving, Row, Text};
/// use sprezza_toolkit::{AccessRole, ViewExt, event::Key, testing::Harness};
///
/// let tools = ["Bold", "Italic"].map(|name| Text::new(name).on_press(|| {}));
/// let mut ui = Harness::new(|| Row::new(tools).role(AccessRole::Toolbar).attach(Roving::horizontal()));
/// ui.get(AccessRole::Button, "Bold").press_key(Key::Right);
/// assert_eq!(ui.focused().unwrap().name(), "Italic");
/// ```
#[must_use]
pub struct Roving {
    axes: &'static [Axis],
    /// Only the app that asks for it links the function, and the tables that it needs.
    type_ahead: Option<(TypeAhead, FocusNamed)>,
    follows_mouse: bool,
    presses: bool,
}

impl Roving {
    /// By all four arrows.
    pub fn both() -> Self {
        Self {
            axes: &[Axis::Horizontal, Axis::Vertical],
            type_ahead: None,
            follows_mouse: false,
            presses: false,
        }
    }

    /// By Left and Right, which swap when text runs right to left.
    pub fn horizontal() -> Self {
        Self { axes: &[Axis::Horizontal], ..Self::both() }
    }

    /// By Up and Down.
    pub fn vertical() -> Self {
        Self { axes: &[Axis::Vertical], ..Self::both() }
    }

    /// By no key, for a view such as a grid that moves the focus by rules of its own.
    #[doc(hidden)]
    pub fn keyless() -> Self {
        Self { axes: &[], ..Self::both() }
    }

    /// Typing moves to the view whose name starts with those letters. A space between words is part of
    /// the name, and presses nothing.
    pub fn type_ahead(self) -> Self {
        Self { type_ahead: Some((TypeAhead::new(), focus_named)), ..self }
    }

    /// The view that the mouse moves over takes the focus, as in a menu.
    pub fn follow_mouse(self) -> Self {
        Self { follows_mouse: true, ..self }
    }

    /// The view that a key moves to is also pressed, as among radio buttons.
    pub fn press_on_arrival(self) -> Self {
        Self { presses: true, ..self }
    }

    fn step(&self, cx: &Cx<'_>, key: Key) -> Option<FocusStep> {
        let (axis, forwards) = match key {
            _ if self.axes.is_empty() => return None,
            Key::Home => return Some(FocusStep::First),
            Key::End => return Some(FocusStep::Last),
            Key::Up | Key::Down => (Axis::Vertical, key == Key::Down),
            Key::Left | Key::Right => (Axis::Horizontal, (key == Key::Right) != cx.direction().is_rtl()),
            _ => return None,
        };
        let step = if forwards { FocusStep::Next } else { FocusStep::Previous };
        self.axes.contains(&axis).then_some(step)
    }

    fn go(&self, cx: &mut EventCx<'_>, go: impl FnOnce(&mut Tree) -> bool + 'static) {
        let presses = self.presses;
        cx.attempt(move |tree| {
            let before = tree.input.focus;
            let is_used = go(tree);
            if let Some(reached) = tree.input.focus.filter(|now| presses && Some(*now) != before) {
                tree.send(reached, &Event::Action(Action::Press));
            }
            is_used
        });
    }
}

impl Widget for Roving {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let id = cx.id;
        match event {
            Event::Mounted => cx.with_tree(move |tree| tree.add_focus_group(id)),
            Event::Hover(Some(_)) if self.follows_mouse => cx.with_tree(move |tree| focus_hovered(tree, id)),
            // Keys also come here from a popup that a member has opened.
            Event::KeyDown(press)
                if !press.modifiers.is_shortcut() && !cx.is_handled() && cx.has_focus_inside() =>
            {
                if let Some(step) = self.step(cx, press.key) {
                    self.go(cx, move |tree| {
                        tree.step_focus(id, step);
                        true
                    });
                } else if let (Key::Char(letter), Some((typed, focus_named))) =
                    (press.key, &mut self.type_ahead)
                {
                    if cx.tree.naming().is_none() {
                        *typed = TypeAhead::new();
                    }
                    typed.push(letter);
                    let (typed, focus_named) = (typed.clone(), *focus_named);
                    self.go(cx, move |tree| focus_named(tree, id, &typed));
                }
            }
            _ => {}
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

fn focus_hovered(tree: &mut Tree, group: NodeId) {
    let mut inside = tree.input.hovered.iter().copied().take_while(|id| *id != group);
    if let Some(member) = inside.find(|id| tree.can_focus(*id)) {
        tree.input.keyboard = false;
        tree.set_focus(Some(member));
    }
}

/// Says whether the letter was used. One that begins no name is left to the app's shortcuts.
fn focus_named(tree: &mut Tree, group: NodeId, typed: &TypeAhead) -> bool {
    let mut members = tree.subtree(group, |_| true);
    members.retain(|id| *id != group && tree.can_focus(*id));
    let name = |id: &NodeId| ask_widgets(tree, *id).0.label().unwrap_or_default().to_owned();
    let names = Vec::from_iter(members.iter().map(name));
    if let Some(place) = typed.find(&names, members.iter().position(|id| Some(*id) == tree.input.focus)) {
        tree.focus_and_reveal(members[place]);
    } else if tree.naming().is_none() {
        return false;
    }
    tree.input.naming = Some(Naming { until: clock::now() + PAUSE, takes_space: typed.takes_space(&names) });
    true
}

/// Finds an item by the first letters of its name, as a [`Search`](crate::text::Search) does. Letters
/// count as one word until a pause of a second, and the same letter again goes on to the next item that
/// starts with it.
///
/// ```
/// use sprezza_toolkit::views::TypeAhead;
///
/// let mut typed = TypeAhead::new();
/// "pl".chars().for_each(|letter| typed.push(letter));
/// assert_eq!(typed.find(&["Apple", "Pear", "Plum"], None), Some(2));
/// ```
#[derive(Clone, Debug, Default)]
#[doc(hidden)]
pub struct TypeAhead {
    word: String,
    /// Where the word was typed.
    locale: String,
    last: Duration,
}

impl TypeAhead {
    /// With nothing typed.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a letter.
    pub fn push(&mut self, letter: char) {
        if !self.is_in_word() {
            self.word.clear();
        }
        self.word.push(letter);
        self.locale = ambient::locale();
        self.last = clock::now();
    }

    /// Whether a letter now would add to a word.
    pub fn is_in_word(&self) -> bool {
        !self.word.is_empty() && clock::now().saturating_sub(self.last) < PAUSE
    }

    /// Whether a space now would be part of a name. It would not in the middle of a word that has been
    /// found, where it can only be meant to choose.
    pub fn takes_space(&self, names: &[impl AsRef<str>]) -> bool {
        let spaced = Self { word: format!("{} ", self.word), ..self.clone() };
        let ended = Vec::from_iter(names.iter().map(|name| format!("{} ", name.as_ref())));
        self.is_in_word() && (self.find(names, None).is_none() || spaced.find(&ended, None).is_some())
    }

    /// The place of the name to go to from the one at `current`, if any matches.
    pub fn find(&self, names: &[impl AsRef<str>], current: Option<usize>) -> Option<usize> {
        let first = self.word.chars().next()?;
        let current = current.filter(|current| *current < names.len());
        let alphabet = Alphabet::of(&self.locale);
        let initial = alphabet.search(&self.word[..first.len_utf8()]);
        let (search, from) =
            if self.word.chars().all(|letter| initial.equals(letter.encode_utf8(&mut [0; 4]))) {
                (initial, current.map_or(0, |current| current + 1))
            } else {
                (alphabet.search(&self.word), current.unwrap_or(0))
            };
        // What counts as no letter, such as an accent alone, would start every name.
        let is_blank = search.equals("");
        let starts = |name: &str| if is_blank { name.starts_with(&self.word) } else { search.starts(name) };
        let name = |place: usize| names[place].as_ref().trim_start();
        let mut found = (from..names.len()).chain(0..from).filter(|place| starts(name(*place)));
        // Someone who takes the trouble to type an accent means it, if any name has it.
        found.clone().find(|place| search.has_accents_of(name(*place))).or_else(|| found.next())
    }
}
