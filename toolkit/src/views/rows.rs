//! Keeps a run of nodes in step with a keyed list.

use std::cell::RefCell;
use std::hash::Hash;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::reactive::{Bind, Origin, Scope, effect_at, guard_at, is_in_app, untrack};
use crate::tree::{Element, Flags, NodeId, Notice, Region, Tree};

/// What the rest do while a child of `Show`, `Swap` or `For` exits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ExitMode {
    /// The child keeps its space, and newcomers enter at the same time.
    #[default]
    Together,
    /// Newcomers wait until it has gone.
    Wait,
    /// The child leaves the layout at once and exits where it stood, so neighbours close the gap.
    Pop,
    /// As `Together`, but the child is then hidden instead of removed, and enters again with its state
    /// when it is wanted. Meanwhile its effects and tasks wait. The rows inside it play no exits.
    Keep,
}

/// Where the rows go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Host {
    /// Beside the anchor.
    Parent,
    /// Over all else, as overlays.
    Window,
}

pub(super) struct Rows<K, T> {
    host: Host,
    rows: RefCell<Vec<Row<K, T>>>,
    view: Box<dyn Fn(T) -> Element>,
    mode: ExitMode,
    scope: Scope,
    origin: Origin,
}

struct Row<K, T> {
    /// The number tells apart items with the same key.
    key: (K, usize),
    wanted: bool,
    content: Content<T>,
}

enum Content<T> {
    Waiting(T),
    Mounted { node: NodeId, scope: Scope, exiting: bool },
}

impl<K: Clone + Eq + Hash + 'static, T: Clone + 'static> Rows<K, T> {
    /// Makes `anchor` mark the place of the rows.
    pub(super) fn anchor(
        mut anchor: Element,
        items: Bind<Vec<T>>,
        key: impl Fn(&T) -> K + 'static,
        view: Box<dyn Fn(T) -> Element>,
        mode: ExitMode,
        host: Host,
    ) -> Element {
        let origin = anchor.origin;
        anchor.flags.set(Flags::ANCHOR, true);
        anchor.extras().start_region = Some(Box::new(move |notifier| {
            let rows =
                Rc::new(Self { rows: RefCell::default(), view, mode, host, scope: Scope::current(), origin });
            let shared = rows.clone();
            effect_at(origin, move || {
                let (items, mut seen) = (items.get(), FxHashMap::default());
                let keyed: Vec<_> = untrack(|| items.into_iter().map(|item| (key(&item), item)).collect());
                let numbered = keyed.into_iter().enumerate().map(|(place, (key, item))| {
                    let repeats = *seen.entry(key.clone()).and_modify(|repeats| *repeats += 1).or_insert(0);
                    if repeats == 1 {
                        log::warn!("item {place} of the list at {origin} has the same key as an earlier one");
                    }
                    ((key, repeats), item)
                });
                shared.want(numbered.collect());
                notifier.post(Notice::Region);
            });
            rows
        }));
        anchor
    }

    /// Notes which rows there should be. Those that are leaving are paused here and now, before any
    /// of their own bindings can run on state that is gone.
    fn want(&self, items: Vec<((K, usize), T)>) {
        let places: FxHashMap<_, _> =
            items.iter().enumerate().map(|(place, (key, _))| (key.clone(), place)).collect();
        let fresh = |(key, item)| Row { key, wanted: true, content: Content::Waiting(item) };
        let mut wanted: Vec<_> = items.into_iter().map(fresh).collect();
        // A leaving row stays just after the row that it followed.
        let (mut leaving, mut after) = (Vec::new(), 0);
        for mut row in self.rows.take() {
            let Content::Mounted { scope, .. } = row.content else { continue };
            let place = places.get(&row.key);
            if std::mem::replace(&mut row.wanted, place.is_some()) != row.wanted {
                if self.mode == ExitMode::Keep {
                    scope.set_covered(!row.wanted)
                } else {
                    scope.set_paused(!row.wanted)
                }
            }
            match place {
                Some(place) => (wanted[*place], after) = (row, place + 1),
                None => leaving.push((after, row)),
            }
        }
        leaving.extend(wanted.into_iter().enumerate());
        leaving.sort_by_key(|(place, _)| *place);
        self.rows.replace(leaving.into_iter().map(|(_, row)| row).collect());
    }

    fn nodes(&self) -> Vec<NodeId> {
        self.rows.borrow().iter().filter_map(|row| Some(row.mounted()?.0)).collect()
    }

    /// `None` if the app's code panics. The row is then left out, until the list next changes.
    fn mount(&self, tree: &mut Tree, anchor: NodeId, item: T) -> Option<Content<T>> {
        let scope = self.scope.child();
        let origin = || Some(self.origin).filter(|own| is_in_app(own)).or_else(|| tree.app_line(anchor));
        let Some(view) = guard_at("a view built", origin, || scope.run(|| (self.view)(item))) else {
            scope.dispose();
            return None;
        };
        let owner = tree.nodes[anchor].parent;
        let parent = if self.host == Host::Window { Some(tree.root) } else { owner };
        let node = tree.mount(parent, view, scope);
        tree.layer(node).into_iter().for_each(|layer| layer.owner.set(owner));
        Some(Content::Mounted { node, scope, exiting: false })
    }
}

impl<K, T> Row<K, T> {
    fn mounted(&self) -> Option<(NodeId, Scope)> {
        match self.content {
            Content::Mounted { node, scope, .. } => Some((node, scope)),
            Content::Waiting(_) => None,
        }
    }
}

impl<K: Clone + Eq + Hash + 'static, T: Clone + 'static> Region for Rows<K, T> {
    fn start_exits(&self, tree: &mut Tree, anchor: NodeId) {
        let mut leaving = Vec::new();
        for row in self.rows.borrow_mut().iter_mut() {
            if let Content::Mounted { node, exiting, .. } = &mut row.content
                && std::mem::replace(exiting, !row.wanted) != *exiting
            {
                if row.wanted { tree.cancel_exit(*node) } else { leaving.push(*node) }
            }
        }
        if self.mode == ExitMode::Keep {
            return tree.begin_covering(anchor, &leaving);
        }
        tree.begin_exits(anchor, &leaving);
        if self.mode == ExitMode::Pop {
            leaving.into_iter().for_each(|node| tree.pin(node, true));
        }
    }

    fn take_gone(&self, tree: &mut Tree) -> Vec<(NodeId, Scope)> {
        let mut rows = self.rows.borrow_mut();
        if self.mode == ExitMode::Keep {
            let leaving = rows.iter().filter(|row| !row.wanted).filter_map(Row::mounted);
            leaving.for_each(|(node, _)| tree.stow_if_gone(node));
            return Vec::new();
        }
        let is_over = |row: &mut Row<K, T>| matches!(row.content, Content::Mounted { node, exiting: true, .. } if tree.is_exit_over(node));
        rows.extract_if(.., is_over).filter_map(|row| row.mounted()).collect()
    }

    fn sync(&self, tree: &mut Tree, anchor: NodeId) {
        let mut rows = self.rows.borrow_mut();
        let must_wait = self.mode == ExitMode::Wait && rows.iter().any(|row| !row.wanted);
        if must_wait || rows.iter().all(|row| row.mounted().is_some()) || tree.is_region_frozen(anchor) {
            return;
        }
        let mount = |row: Row<K, T>| match row.content {
            Content::Waiting(item) => Some(Row { content: self.mount(tree, anchor, item)?, ..row }),
            Content::Mounted { .. } => Some(row),
        };
        *rows = std::mem::take(&mut *rows).into_iter().filter_map(mount).collect();
    }

    fn beside(&self) -> Vec<NodeId> {
        if self.host == Host::Parent { self.nodes() } else { Vec::new() }
    }

    fn elsewhere(&self) -> Vec<NodeId> {
        if self.host == Host::Window { self.nodes() } else { Vec::new() }
    }
}
