//! Which of a view's transitions times what.
//!
//! The most particular one wins, but any that the app wrote wins over any in a component's own look.
//! Only a component's jumps stand, since they keep its parts together.

use std::panic::Location;
use std::rc::Rc;

use super::{Key, SlotKey, props};
use crate::event::State;
use crate::motion::Transition;
use crate::reactive::is_in_app;

/// A transition as it was written.
#[derive(PartialEq)]
pub(crate) struct Written {
    pub transition: Transition,
    pub origin: &'static Location<'static>,
    pub by_app: bool,
}

impl Written {
    #[track_caller]
    pub(super) fn new(transition: Transition) -> Rc<Self> {
        Rc::new(Self { transition, origin: Location::caller(), by_app: is_in_app(Location::caller()) })
    }
}

/// A transition, and what it is for.
#[derive(Clone, PartialEq)]
pub(crate) struct Rule {
    pub layer: Option<State>,
    /// `None` is every property.
    pub key: Option<Key>,
    pub written: Rc<Written>,
    /// How many values the style had set before it.
    pub order: usize,
    /// It was written for something else: the component that this is a part of, or the base style.
    pub is_lent: bool,
}

impl Rule {
    /// What was lent never loops, since the loop was meant for its owner.
    pub(crate) fn transition(&self) -> Transition {
        let transition = self.written.transition.clone();
        if self.is_lent { transition.once() } else { transition }
    }

    /// Whether the app wrote it on this very view.
    pub(crate) fn is_apps_own(&self) -> bool {
        self.written.by_app && !self.is_lent
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Transitions(Vec<Rule>);

impl Transitions {
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    pub(super) fn push(&mut self, rule: Rule) {
        self.0.push(rule);
    }

    pub(crate) fn by_app(&self) -> impl DoubleEndedIterator<Item = &Rule> {
        self.0.iter().filter(|rule| rule.written.by_app)
    }

    /// Takes on those that the app gave a component, for one of its parts.
    pub(crate) fn borrow_from(&mut self, component: &Self) {
        self.0.splice(..0, component.by_app().map(|rule| Rule { is_lent: true, ..rule.clone() }));
    }

    /// The last that is for just this, whoever wrote it.
    pub(crate) fn last_for(&self, key: Option<Key>) -> Option<&Rule> {
        self.0.iter().rfind(|rule| rule.layer.is_none() && rule.key == key)
    }

    /// The one for the whole view.
    pub(crate) fn general(&self) -> Option<&Rule> {
        self.by_app().rfind(|rule| rule.layer.is_none() && rule.key.is_none()).or(self.last_for(None))
    }

    /// The one that moves a slot. `set_at` is the place in the style of the value that it is bound for.
    pub(crate) fn of(&self, slot: SlotKey, set_at: usize) -> Option<&Rule> {
        let (layer, key) = match props::progress_of(slot.key.id) {
            Some(state) => (Some(state), None),
            None => (slot.layer, Some(slot.key)),
        };
        let scopes = [(layer, key), (layer, None), (None, key), (None, None)];
        let apps = scopes
            .into_iter()
            .find_map(|(layer, key)| self.by_app().rfind(|rule| rule.layer == layer && rule.key == key));
        let looks = scopes.into_iter().find_map(|(layer, key)| {
            self.0.iter().rfind(|rule| !rule.written.by_app && rule.layer == layer && rule.key == key)
        });
        let stands = |look: &&Rule| {
            let is_overruled = |app: &Rule| !app.is_lent && (app.key.is_some() || set_at >= look.order);
            look.written.transition.jumps() && !apps.is_some_and(is_overruled)
        };
        looks.filter(stands).or(apps).or(looks)
    }

    /// Whether the app has timed a property in a layer apart from the rest of that layer. If so, the
    /// property's [pace](Key::pace) gets that transition.
    pub(super) fn set_pace(&mut self, key: Key, state: State) -> bool {
        let rule = self.of(SlotKey { key, layer: Some(state) }, 0);
        let Some(rule) = rule.filter(|rule| rule.written.by_app && rule.key.is_some()) else { return false };
        let is_lent = rule.is_lent || rule.layer.is_none();
        self.0.push(Rule { layer: None, key: Some(key.pace(state)), is_lent, ..rule.clone() });
        true
    }
}
