//! The panel that F12 opens.
//!
//! It is a subtree of the window like any other, so input, focus and screen readers need nothing
//! special. It never asks for a frame to keep itself fresh: it reads the app in the frames that run
//! anyway.

mod controls;
mod details;
mod list;
mod meter;
mod panel;
mod plot;

use std::ops::Range;
use std::time::Duration;

use self::meter::Meter;
use self::plot::Curve;
use super::collect::Subject;
use super::{Animation, Filter, Reading, Snapshot};
use crate::reactive::{Memo, Scope, Signal, memo, signal};
use crate::tree::{Flags, Layer, NodeId, Tree};

/// What the overlay's views show and change.
#[derive(Clone, Copy)]
struct Model {
    filter: Signal<Filter>,
    snapshot: Signal<Snapshot>,
    picked: Signal<Option<Subject>>,
    /// The animation that the user picked while it is listed, and otherwise the first.
    chosen: Memo<Option<Animation>>,
    curve: Signal<Curve>,
}

impl Model {
    fn new(snapshot: Snapshot) -> Self {
        let (snapshot, picked) = (signal(snapshot), signal(None));
        let chosen = memo(move || {
            let picked = picked.get();
            snapshot.with(|Snapshot { animations, .. }| {
                animations.iter().find(|it| Some(it.subject) == picked).or(animations.first()).cloned()
            })
        });
        Self { filter: signal(Filter::new()), snapshot, picked, chosen, curve: signal(Curve::default()) }
    }

    /// Something about the chosen animation, or the default if there is none.
    fn read<R: Default>(self, f: impl FnOnce(&Animation) -> R) -> R {
        self.chosen.with(|chosen| chosen.as_ref().map(f).unwrap_or_default())
    }
}

pub(super) struct Overlay {
    node: NodeId,
    scope: Scope,
    model: Model,
    pub meter: Meter,
    /// The subject, start, run and target that the curve was sampled from.
    plotted: Option<(Subject, Duration, Range<f64>, Reading)>,
    former_focus: Option<NodeId>,
}

impl Overlay {
    pub(super) fn open(tree: &mut Tree) -> Self {
        let (scope, snapshot) = (tree.nodes[tree.root].scope.child(), Snapshot::take(tree, &Filter::new()));
        let (model, meter) = scope.run(|| (Model::new(snapshot), Meter::new()));
        let mut element = scope.run(|| panel::layer(model, meter.readings));
        element.source.is_overlay = true;
        element.extras().layer = Some(Layer::default());
        let (node, former_focus) = (tree.mount(Some(tree.root), element, scope), tree.input.focus);
        let inside = tree.subtree(node, |_| true);
        tree.set_focus(inside.into_iter().find(|id| tree.nodes[*id].flags.has(Flags::FOCUSABLE)));
        Self { node, scope, model, meter, plotted: None, former_focus }
    }

    pub(super) fn close(self, tree: &mut Tree) {
        if tree.has_focus_inside(self.node) {
            tree.set_focus(self.former_focus.filter(|id| tree.can_focus(*id)));
        }
        tree.remove(&[self.node]);
        tree.queues.hover = true;
        self.scope.dispose();
        // With the panel gone, a paused app would look hung.
        super::resume();
        super::set_speed(1.0);
    }

    /// Notes what the app's passes have just cost. What lies under the panel counts as the panel's.
    pub(super) fn measure(&mut self, tree: &Tree) {
        let panel = tree.nodes[self.node].content.unwrap_or_default().inflate(4.0, 4.0);
        let damage = tree.damage.rects().iter().map(|rect| rect.scale_from_origin(tree.grid.scale().recip()));
        self.meter.passes_done(damage.filter(|rect| !panel.contains_rect(*rect)).collect());
    }

    /// As the topmost layer, a press on the panel does not dismiss the app's menus and dialogs.
    fn stay_on_top(&self, tree: &mut Tree) {
        let tops = tree.nodes[tree.root].children.iter().copied();
        let newer: Vec<_> = tops.skip_while(|id| *id != self.node).skip(1).collect();
        tree.order_runs([(self.node, newer)]);
    }

    pub(super) fn refresh(&mut self, tree: &mut Tree) {
        self.stay_on_top(tree);
        let model = self.model;
        model.snapshot.set_if_changed(Snapshot::take(tree, &model.filter.get()));
        let wanted = model.read(|it| Some((it.subject, it.started, it.run.clone(), it.to.clone())));
        if self.plotted != wanted {
            let curve = model.read(|it| it.subject.with_track(tree, |track| Curve::of(track, &it.run)));
            model.curve.set(curve.unwrap_or_default());
            self.plotted = wanted;
        }
    }
}
