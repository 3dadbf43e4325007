//! Passes news on to an Orca that speaks neither announcements nor live regions.
//!
//! It does speak the description of the focus whenever that changes, so news goes at the start of it.

use accesskit::{Live, Node};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{add_description, ask_widgets, inward, is_announced};
use crate::tree::{NodeId, Pass, Tree};

#[derive(Default)]
pub(super) struct Relay {
    news: Vec<String>,
    /// The text of the field that the focus has come to. It goes before the news.
    pub excerpt: Option<String>,
    /// What the caret has come to. The field's own description is not said again after it.
    pub caret: Option<String>,
    /// The description that the focus was last given.
    heard: String,
    /// The node that the focus has just left, and the description that it had then.
    held: Option<(NodeId, String)>,
    /// The node that is about to take the news.
    bearer: Option<NodeId>,
    /// Taking news away is a change too, so it stays until the focus has left or there is more to say.
    told: FxHashMap<NodeId, Told>,
    /// Whether each node that says so is live. Those inside it follow it.
    regions: FxHashMap<NodeId, bool>,
    /// What each live node last said.
    texts: FxHashMap<NodeId, String>,
}

struct Told {
    news: String,
    /// The description that the node had of its own.
    own: String,
    is_alone: bool,
}

impl Relay {
    pub(super) fn add(&mut self, text: &str) {
        if !text.is_empty() {
            self.news.push(text.to_owned());
        }
    }

    /// Notes the text of a live node, if it is new.
    pub(super) fn listen(&mut self, tree: &Tree, id: NodeId, node: &Node) {
        match node.live() {
            Some(live) => _ = self.regions.insert(id, live != Live::Off),
            None if self.regions.is_empty() => return,
            None => _ = self.regions.remove(&id),
        }
        let is_live = tree.ancestry(id).find_map(|outer| self.regions.get(&outer)) == Some(&true);
        let Some(text) = node.label().filter(|_| is_live) else {
            self.texts.remove(&id);
            return;
        };
        if self.texts.insert(id, text.to_owned()).is_none_or(|before| before != text) {
            self.add(text);
        }
    }

    /// Ends an update. The node that this returns must be described again, to take the news.
    pub(super) fn find_bearer(&mut self, tree: &mut Tree, is_first: bool) -> Option<NodeId> {
        self.regions.retain(|id, _| is_announced(tree, *id));
        self.told.retain(|id, _| is_announced(tree, *id));
        // What a modal layer has only covered is not new when it comes back.
        self.texts.retain(|id, _| {
            is_announced(tree, *id) || (tree.nodes.contains_key(*id) && tree.is_under_modal(*id))
        });
        if is_first {
            self.news.clear();
        }
        let has_news = !self.news.is_empty() || self.excerpt.is_some() || self.caret.is_some();
        self.bearer = has_news.then(|| spoken_focus(tree));
        self.bearer
    }

    pub(super) fn tell(&mut self, id: NodeId, node: &mut Node) {
        let own = node.description().unwrap_or_default().to_owned();
        if self.bearer.take_if(|bearer| *bearer == id).is_some() {
            let mut news = std::mem::take(&mut self.news);
            let name = node.label().unwrap_or_default();
            let mut said = FxHashSet::default();
            news.retain(|text| said.insert(text.clone()));
            news.retain(|text| !own.contains(text.as_str()) && !name.contains(text.as_str()));
            let is_alone = self.caret.is_some() && self.told.get(&id).is_none_or(|told| told.own == own);
            news.splice(..0, self.excerpt.take().into_iter().chain(self.caret.take()));
            if !news.is_empty() {
                let mut news = news.join(", ");
                // The same words twice must still be a change.
                if self.told.get(&id).is_some_and(|told| told.news == news) {
                    news.push(' ');
                }
                self.told.insert(id, Told { news, own: own.clone(), is_alone });
            }
        }
        match self.told.get(&id) {
            Some(told) if told.own == own => {
                node.set_description(told.news.as_str());
                add_description(node, if told.is_alone { "" } else { &own });
            }
            Some(_) => _ = self.told.remove(&id),
            None => {}
        }
    }

    /// Keeps the description of `left` as it is, until the next call. Orca hears of a change before it
    /// hears that the focus has moved, so an error that shows on leaving a field would be spoken twice.
    pub(super) fn hold(&mut self, tree: &mut Tree, left: Option<NodeId>) {
        let held = left.map(|id| (id, std::mem::take(&mut self.heard)));
        if let Some((id, _)) = std::mem::replace(&mut self.held, held)
            && is_announced(tree, id)
        {
            tree.invalidate(id, Pass::Access);
        }
    }

    pub(super) fn keep_held(&mut self, tree: &Tree, id: NodeId, node: &mut Node) {
        if tree.input.focus == Some(id) {
            node.description().unwrap_or_default().clone_into(&mut self.heard);
        } else if let Some((_, description)) = self.held.as_ref().filter(|(held, _)| *held == id) {
            node.clear_description();
            add_description(node, description);
        }
    }

    /// Takes old news from the node that the focus has come back to.
    pub(super) fn forget(&mut self, id: NodeId) {
        self.told.remove(&id);
    }

    /// Takes it from those that the focus has left.
    pub(super) fn tidy(&mut self, tree: &mut Tree) {
        let focus = spoken_focus(tree);
        for (id, _) in self.told.extract_if(|id, _| *id != focus) {
            if is_announced(tree, id) {
                tree.invalidate(id, Pass::Access);
            }
        }
    }
}

/// Where screen readers take the focus to be.
fn spoken_focus(tree: &mut Tree) -> NodeId {
    let Some(focus) = tree.input.focus.filter(|id| is_announced(tree, *id)) else { return tree.root };
    let active = ask_widgets(tree, focus).0.active_descendant().map(inward);
    active.filter(|id| is_announced(tree, *id)).unwrap_or(focus)
}
