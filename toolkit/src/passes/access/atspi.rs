//! Makes up for what is lost between AccessKit and Orca, as of `accesskit_unix` 0.24 and Orca 43.

use std::time::Duration;

use accesskit::{AriaCurrent, Node, Role, TextSelection};
use rustc_hash::FxHashSet;

use super::choices::Choices;
use super::relay::Relay;
use super::{add_description, ask_widgets};
use crate::motion::{clock, ms};
use crate::tree::{Flags, NodeId, Pass, Tree};
use crate::words::Word;

/// How long Orca gets to present a field, before it is told what is selected there.
const SELECTION_DELAY: Duration = ms(400);

#[derive(Default)]
pub(super) struct Atspi {
    /// When the selection of the view that has just taken the focus is told.
    pub selection_due: Option<Duration>,
    /// The views whose selection has not been told. Orca would speak that of one that the focus has left.
    untold: FxHashSet<NodeId>,
    /// Counts the changes inside the view that has the focus.
    revision: u32,
    /// The region that the focus was last in.
    region: Option<NodeId>,
    /// Set for an Orca that takes its keys from the app, since the same cannot read at the caret.
    pub relays_caret: bool,
    /// The last move of the caret that was told, by its number.
    caret_moves: u32,
    pub choices: Choices,
    pub relay: Relay,
}

impl Atspi {
    /// Starts an update. `before` had the focus in the last one.
    pub(super) fn follow_focus(&mut self, tree: &mut Tree, before: Option<NodeId>) {
        let has_moved = before != tree.input.focus;
        let is_due = self.selection_due.take_if(|due| *due <= clock::now()).is_some();
        if has_moved || is_due {
            let left = before.filter(|_| has_moved && tree.input.focus.is_some());
            self.relay.hold(tree, left);
        }
        let Some(focus) = tree.input.focus else { return };
        if has_moved {
            self.selection_due = Some(clock::now().saturating_add(SELECTION_DELAY));
            self.untold.retain(|id| tree.nodes.contains_key(*id));
            self.untold.insert(focus);
            self.choices.follow_focus();
            self.name_region(tree, before, focus);
            self.name_around_tab(tree, before, focus);
            self.read_field(tree, focus);
            self.relay.forget(focus);
        } else if is_due {
            self.untold.remove(&focus);
            self.relay.tidy(tree);
        }
        if has_moved || is_due {
            tree.invalidate(focus, Pass::Access);
        }
        // A button's name may come from the text inside it, and AccessKit notices a new one only if
        // the button itself has changed too.
        if tree.queues.access.iter().any(|id| tree.ancestry(*id).skip(1).any(|outer| outer == focus)) {
            self.revision = self.revision.wrapping_add(1);
            tree.invalidate(focus, Pass::Access);
        }
    }

    /// Orca names what the focus has entered only if the view that it left is still there, which it is
    /// not when one screen replaces another.
    fn name_region(&mut self, tree: &mut Tree, before: Option<NodeId>, focus: NodeId) {
        let around = Vec::from_iter(tree.ancestry(focus));
        if around.iter().any(|id| tree.layer(*id).is_some()) {
            return;
        }
        let region = around.into_iter().find(|id| ask_widgets(tree, *id).0.role() == Role::Region);
        let is_new = std::mem::replace(&mut self.region, region) != region;
        if let Some(region) = region.filter(|_| is_new && before.is_some_and(|id| !tree.is_reachable(id))) {
            self.relay.add(ask_widgets(tree, region).0.label().unwrap_or_default());
        }
    }

    /// Nor does it ever name what is around a tab, such as a modal drawer.
    fn name_around_tab(&mut self, tree: &mut Tree, before: Option<NodeId>, focus: NodeId) {
        if ask_widgets(tree, focus).0.role() != Role::Tab {
            return;
        }
        let left = before.filter(|id| tree.nodes.contains_key(*id));
        let is_entered = |id: &NodeId| left.is_none_or(|left| tree.ancestry(left).all(|outer| outer != *id));
        for id in Vec::from_iter(tree.ancestry(focus).take_while(is_entered)) {
            let node = ask_widgets(tree, id).0;
            if matches!(node.role(), Role::TabList | Role::Dialog) {
                self.relay.add(node.label().unwrap_or_default());
            }
        }
    }

    /// Orca reads a field's line with `GetTextAtOffset`, which AccessKit lacks.
    fn read_field(&mut self, tree: &mut Tree, focus: NodeId) {
        let (node, parts) = ask_widgets(tree, focus);
        self.relay.excerpt = parts.excerpt.filter(|_| node.numeric_value().is_none());
        self.caret_moves = parts.caret.map_or(0, |(moves, _)| moves);
    }

    /// And the letter, word or line that the caret has come to.
    pub(super) fn follow_caret(&mut self, caret: Option<(u32, String)>) {
        if let Some((moves, text)) = caret
            && std::mem::replace(&mut self.caret_moves, moves) != moves
            && self.relays_caret
        {
            self.relay.caret = Some(text);
        }
    }

    pub(super) fn adapt<'a>(
        &mut self,
        tree: &mut Tree,
        id: NodeId,
        node: &mut Node,
        parts: impl Iterator<Item = &'a mut Node>,
    ) {
        parts.for_each(put_in_words);
        put_in_words(node);
        count_virtual_items(tree, id, node);
        tell_place(node);
        self.mend(tree, id, node);
        self.choices.adapt(tree, id, node, &mut self.relay);
        self.relay.listen(tree, id, node);
        self.relay.tell(id, node);
        self.relay.keep_held(tree, id, node);
    }

    fn mend(&self, tree: &Tree, id: NodeId, node: &mut Node) {
        let is_focused = tree.input.focus == Some(id);
        if is_focused && node.label().is_none() {
            // Nothing on AT-SPI reads this property.
            node.set_inner_html(self.revision.to_string());
        }
        // It arrives as a panel, of which Orca says nothing without a name.
        if node.role() == Role::ScrollView
            && node.label().is_none()
            && tree.nodes[id].flags.has(Flags::FOCUSABLE)
        {
            node.set_label(Word::ScrollArea.get());
        }
        // With a role in words, it arrives as "extended", and Orca passes over its name.
        if let Some(kind) = node.role_description().filter(|_| node.role() == Role::Group) {
            let name = format!("{} {kind}", node.label().unwrap_or_default());
            node.set_label(name.trim_start());
            node.clear_role_description();
        }
        // Orca reads out a dialog as the focus enters it, but passes over an alert.
        if node.role() == Role::AlertDialog {
            node.set_role(Role::Dialog);
        }
        // If the focus comes to a field with a selection, Orca calls `GetTextAtOffset`, which AccessKit
        // lacks, and then says nothing at all. It does speak a selection that comes afterwards.
        let is_early = self.untold.contains(&id);
        if let Some(caret) = node.text_selection().filter(|_| is_early).map(|selection| selection.focus) {
            node.set_text_selection(TextSelection { anchor: caret, focus: caret });
        }
    }
}

/// Orca counts a list's children, which in a virtual list are only the rows that are built. A group
/// between the two stops that, and the true figures go in words.
fn count_virtual_items(tree: &mut Tree, id: NodeId, node: &mut Node) {
    let length = |tree: &mut Tree, sheet: NodeId| {
        let list = tree.nodes[sheet].parent.filter(|_| tree.is_cell_host(sheet))?;
        let list = ask_widgets(tree, list).0;
        list.size_of_set().filter(|_| matches!(list.role(), Role::List | Role::ListBox))
    };
    if length(tree, id).is_some() {
        node.set_role(Role::Group);
    }
    if !tree.nodes[id].flags.has(Flags::FOCUSABLE) {
        return;
    }
    if let Some(count) = node.size_of_set().filter(|_| node.role() == Role::List) {
        add_description(node, &Word::Items.with(&[&count]));
    }
    let around =
        tree.ancestry(id).zip(tree.ancestry(id).skip(1)).find(|(_, outer)| tree.is_cell_host(*outer));
    if let Some((cell, sheet)) = around
        && let Some(count) = length(tree, sheet)
        && let Some(place) = ask_widgets(tree, cell).0.position_in_set()
    {
        add_description(node, &Word::ItemOf.with(&[&(place + 1), &count]));
    }
}

/// Orca does not speak the place of an item that knows the size of its set, as a carousel's does.
fn tell_place(node: &mut Node) {
    if let Some((place, count)) = node.position_in_set().zip(node.size_of_set())
        && matches!(node.role(), Role::ListItem | Role::Button)
    {
        let words = Word::ItemOf.with(&[&place.saturating_add(1), &count]);
        if node.label() != Some(words.as_str()) {
            add_description(node, &words);
        }
    }
}

/// AccessKit sends none of these, but it does send a description. Orca speaks that after the name,
/// and again whenever it changes.
fn put_in_words(node: &mut Node) {
    let is_current = node.aria_current().is_some_and(|current| current != AriaCurrent::False);
    // Orca speaks this state only of list items. The link to the open page is "current" instead.
    let is_selected = node.is_selected() == Some(true)
        && matches!(node.role(), Role::Tab | Role::GridCell)
        && node.aria_current() != Some(AriaCurrent::Page);
    let states = [
        is_selected.then_some(Word::Selected),
        node.is_expanded().map(|is_expanded| if is_expanded { Word::Expanded } else { Word::Collapsed }),
        node.invalid().map(|_| Word::Invalid),
        is_current.then_some(Word::CurrentItem),
    ];
    let mut words = Vec::from_iter(value_text(node));
    words.extend(states.into_iter().flatten().map(Word::get));
    words.extend([node.description(), node.keyboard_shortcut()].into_iter().flatten().map(str::to_owned));
    // Orca speaks a placeholder by itself.
    words.retain(|word| Some(word.as_str()) != node.placeholder());
    node.clear_description();
    words.iter().for_each(|word| add_description(node, word));
}

/// What a value says beyond its number, which does arrive: "dB" for "+6 dB", and all of "Medium".
fn value_text(node: &Node) -> Option<String> {
    let text = node.value()?;
    // Orca does not speak a splitter's number.
    let Some(number) = node.numeric_value().filter(|_| node.role() != Role::Splitter) else {
        return matches!(node.role(), Role::ComboBox | Role::Splitter).then(|| text.to_owned());
    };
    let is_figure = |letter: char| letter.is_ascii_digit() || "+-.".contains(letter);
    let figures = text.trim_matches(|letter| !is_figure(letter));
    let decimals = figures.split_once('.').map_or(0, |(_, decimals)| decimals.len().min(20));
    let is_same = figures.trim_start_matches('+') == format!("{number:.decimals$}");
    Some(if is_same { text.replacen(figures, "", 1).trim().to_owned() } else { text.to_owned() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_put_in_words_only_as_far_as_its_number_falls_short() {
        let cases = [
            (7.0, "7", None),
            (0.7089, "0.709", None),
            (6.0, "+6 dB", Some("dB")),
            (0.6, "60%", Some("60%")),
            (2.0, "Warm", Some("Warm")),
        ];
        for (number, text, words) in cases {
            let mut node = Node::new(Role::Slider);
            node.set_numeric_value(number);
            node.set_value(text);
            put_in_words(&mut node);
            assert_eq!(node.description(), words);
        }
    }
}
