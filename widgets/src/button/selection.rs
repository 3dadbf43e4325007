//! One state that a row of toggles shares: one of the app's values, or any number of them.

use sprezza_toolkit::reactive::{Bind, Model};
use sprezza_toolkit::views::{Roving, provided};
use sprezza_toolkit::{AccessRole, Element, ViewExt};

use super::look::Backdrop;
use crate::common::{Pressing, Several};

/// Makes the state of each toggle out of the shared one.
type Links<S> = Box<dyn FnOnce(Model<S>) -> Vec<Model<bool>>>;

pub(crate) struct Selection<S> {
    pub state: Model<S>,
    /// They wait for the build, by when the state has all its listeners.
    links: Links<S>,
    is_single: bool,
}

impl Selection<()> {
    /// Leaves each button its own state.
    pub(crate) fn none() -> Self {
        Self { state: Model::new(()), links: Box::new(|_| Vec::new()), is_single: false }
    }
}

impl<T: Clone + PartialEq + 'static> Selection<Vec<T>> {
    pub(crate) fn multiple(state: Model<Vec<T>>, values: Vec<T>) -> Self {
        let links = move |state: Model<Vec<T>>| {
            let all = Several::new(state.clone());
            let link = |value: T| {
                let (state, mut selected) = (state.clone(), Model::<bool>::new(all.has(value.clone())));
                selected.on_change(move |on| {
                    let others = state.get().into_iter().filter(|other| *other != value);
                    state.set(others.chain(on.then(|| value.clone())).collect());
                });
                selected
            };
            values.into_iter().map(link).collect::<Vec<_>>()
        };
        Self { state, links: Box::new(links), is_single: false }
    }
}

impl<S: Clone + PartialEq + 'static> Selection<S> {
    pub(crate) fn single(state: Model<S>, values: Vec<S>) -> Self {
        let links = move |state: Model<S>| {
            let link = |value: S| {
                let (state, shared, own) = (state.clone(), state.clone(), value.clone());
                let mut selected = Model::<bool>::new(move || shared.get() == own);
                selected.on_change(move |_| state.set(value.clone()));
                selected
            };
            values.into_iter().map(link).collect::<Vec<_>>()
        };
        Self { state, links: Box::new(links), is_single: true }
    }

    /// Gives each toggle its state, and returns what screen readers and keys make of them.
    pub(crate) fn share<'a>(self, toggles: impl Iterator<Item = &'a mut Pressing>) -> Grouping {
        for (selected, toggle) in (self.links)(self.state).into_iter().zip(toggles) {
            toggle.selected = Some(selected);
            if self.is_single {
                // A press on the chosen one leaves it chosen, so that is no change.
                let callbacks = std::mem::take(&mut toggle.on_change);
                toggle
                    .on_change
                    .push(Box::new(move |on| callbacks.iter().filter(|_| on).for_each(|it| it(on))));
            }
        }
        Grouping { is_single: self.is_single }
    }
}

pub(crate) struct Grouping {
    is_single: bool,
}

impl Grouping {
    /// Holds the toggles, each given with whether it is selected. A single choice is a radio group.
    pub(crate) fn around(self, toggles: Vec<(Element, Bind<bool>)>) -> Element {
        let (group, count) = (Element::new(), toggles.len());
        if !self.is_single {
            let toggles = Vec::from_iter(toggles.into_iter().map(|(toggle, _)| toggle));
            return group.role(AccessRole::Group).children(toggles);
        }
        // A toolbar's arrows pass through all that it holds, and choose nothing.
        let has_keys = provided::<Backdrop>().is_none_or(|backdrop| backdrop == Backdrop::Plain);
        let radio = |(place, (toggle, selected)): (usize, (Element, Bind<bool>))| {
            let toggle = if has_keys { toggle.tab_stop(selected) } else { toggle };
            toggle.describe(move |node| {
                node.set_role(AccessRole::RadioButton);
                node.set_position_in_set(place);
            })
        };
        let group = if has_keys { group.attach(Roving::both().press_on_arrival()) } else { group };
        group.children(Vec::from_iter(toggles.into_iter().enumerate().map(radio))).describe(move |node| {
            node.set_role(AccessRole::RadioGroup);
            node.set_size_of_set(count);
        })
    }
}
