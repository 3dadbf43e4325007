//! What a view adds to the speech of the control that it is in.

use super::{AccessCx, EventCx, Flags, NodeId, Notice, Pass, Tree, Widget};
use crate::reactive::{Bind, on_cleanup};

impl EventCx<'_> {
    /// Has screen readers speak `text` after the description of the nearest control, this node or one
    /// around it, for as long as this node is in the tree. With no such control, it follows this node's
    /// name. Call it on [`Mounted`](crate::event::Event::Mounted). Empty text says nothing.
    #[doc(hidden)]
    pub fn add_remark(&mut self, text: Bind<String>) {
        let id = self.id;
        self.with_tree(move |tree| tree.add_remark(id, text));
    }
}

impl Tree {
    fn add_remark(&mut self, id: NodeId, text: Bind<String>) {
        let speaker = self.ancestry(id).find(|id| self.nodes[*id].flags.has(Flags::CONTROL)).unwrap_or(id);
        let mut remarks = std::mem::take(&mut self.nodes[speaker].extras.get_or_insert_default().remarks);
        if remarks.is_empty() {
            self.nodes[speaker].widgets.push(Box::new(Speaker));
        }
        remarks.retain(|(from, _)| self.nodes.contains_key(*from));
        remarks.push((id, text));
        self.nodes[speaker].extras.get_or_insert_default().remarks = remarks;
        self.invalidate(speaker, Pass::Access);
        let notifier = self.notifier(speaker);
        self.nodes[id].scope.run(|| on_cleanup(move || notifier.post(|id| Notice::Stale(id, Pass::Access))));
    }
}

/// It comes after its node's own widgets, so it can add to what they say.
struct Speaker;

impl Widget for Speaker {
    fn access(&mut self, cx: &AccessCx<'_>, node: &mut accesskit::Node) {
        let own = &cx.tree.nodes[cx.id];
        let is_control = own.flags.has(Flags::CONTROL);
        let remarks = own.extras.iter().flat_map(|extras| &extras.remarks);
        let remarks =
            remarks.filter(|(from, _)| cx.tree.nodes.contains_key(*from)).map(|(_, text)| text.get());
        let before = if is_control { node.description() } else { node.label() }.map(str::to_owned);
        let all = Vec::from_iter(before.into_iter().chain(remarks).filter(|text| !text.is_empty()));
        match (all.is_empty(), is_control) {
            (true, _) => {}
            (false, true) => node.set_description(all.join(", ")),
            (false, false) => node.set_label(all.join(", ")),
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
