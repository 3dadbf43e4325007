//! Flies a shared element from its old place to its new one.
//!
//! The flight is an offset from where the new view really is, which springs to nothing, so it lands
//! exactly however its screen moves meanwhile.

use kurbo::{Rect, RoundedRect};

use crate::motion::{Animatable, Easing, Keyframes, Numbers, Transition, ms};
use crate::style::{Goal, Prop, SlotKey, props};
use crate::tree::{Flags, NodeId, Shared, Tree};

/// The four edges and the four radii.
const OFFSET: Prop<[f64; 8]> = Prop::spatial("shared-element", [0.0; 8]);

pub(crate) fn run(tree: &mut Tree) {
    if !std::mem::take(&mut tree.queues.shared) && tree.flying.is_empty() {
        return;
    }
    let mut groups = std::mem::take(&mut tree.shared);
    groups.retain(|_, group| {
        group.members.retain(|id| tree.nodes.contains_key(*id));
        [group.lead, group.ghost] =
            [group.lead, group.ghost].map(|id| id.filter(|id| tree.nodes.contains_key(*id)));
        let lead = group
            .members
            .iter()
            .copied()
            .rfind(|id| tree.ancestry(*id).all(|id| tree.nodes[id].is_exposed()));
        if let Some(lead) = lead.filter(|lead| group.lead != Some(*lead)) {
            take_off(tree, group, lead);
        }
        carry_on(tree, group);
        !group.members.is_empty()
    });
    tree.shared = groups;
}

fn slot<T: Animatable>(id: NodeId, prop: Prop<T>) -> (NodeId, SlotKey) {
    (id, SlotKey::base(prop.register()))
}

/// Where the node would be in the window if it were not flying.
fn home(tree: &Tree, id: NodeId) -> [f64; 8] {
    let node = &tree.nodes[id];
    let to_window = node.parent.map(|parent| tree.to_window(parent)).unwrap_or_default();
    let (rect, radii) =
        (to_window.transform_rect_bbox(node.rect + node.shift), tree.radii(id, node.rect.size()));
    let [a, b, c, d] = [radii.top_left, radii.top_right, radii.bottom_right, radii.bottom_left]
        .map(|radius| radius * to_window.determinant().abs().sqrt());
    [rect.x0, rect.y0, rect.x1, rect.y1, a, b, c, d]
}

fn position(tree: &Tree, id: NodeId) -> [f64; 8] {
    let (home, offset) = (home(tree, id), tree.get(id, OFFSET));
    std::array::from_fn(|lane| home[lane] + offset[lane])
}

fn take_off(tree: &mut Tree, group: &mut Shared, lead: NodeId) {
    let old = group.lead.replace(lead).filter(|old| tree.nodes[*old].flags.has(Flags::LAID_OUT));
    for other in group.members.iter().filter(|id| **id != lead && Some(**id) != old) {
        tree.fly(*other, None);
        tree.jump(slot(*other, props::FADE), &[0.0]);
    }
    let was_ghost = std::mem::replace(&mut group.ghost, old) == Some(lead);
    let Some(old) = old else { return tree.drop_slot(slot(lead, props::FADE)) };

    let (from, to) = (position(tree, old), home(tree, lead));
    let (_, velocity, _) = tree.interrupt(slot(old, OFFSET));
    tree.drop_slot(slot(old, OFFSET));
    let extras = tree.nodes[lead].extras.as_ref();
    let transition = extras.and_then(|it| it.transition.as_deref().cloned()).unwrap_or_default().once();
    tree.launch(slot(lead, OFFSET), |mut plan| {
        (plan.from, plan.velocity) = (from.iter().zip(to).map(|(from, to)| from - to).collect(), velocity);
        plan.to(Numbers::zeros(8), &transition)
    });

    // One is opaque at every moment, so nothing shows through. A flight that turns around is already blended.
    let fade = Transition::timing(ms(110), Easing::LINEAR);
    let start = if was_ghost { tree.get(lead, props::FADE) } else { 0.0 };
    let frames = Keyframes::starting_at(start.to_numbers()).then(1.0.to_numbers());
    tree.animate(slot(lead, props::FADE), &Goal::Through(Box::new(frames)), &fade);
    tree.animate(slot(old, props::FADE), &Goal::To(0.0.to_numbers()), &fade.delay(ms(110)));
}

fn carry_on(tree: &mut Tree, group: &mut Shared) {
    let flying = group.lead.filter(|lead| tree.track(slot(*lead, OFFSET)).is_some());
    let shape = flying.map(|lead| {
        let [x0, y0, x1, y1, a, b, c, d] = position(tree, lead);
        RoundedRect::from_rect(
            Rect::new(x0, y0, x1.max(x0), y1.max(y0)),
            (a.max(0.0), b.max(0.0), c.max(0.0), d.max(0.0)),
        )
    });
    [group.ghost, group.lead].into_iter().flatten().for_each(|id| tree.fly(id, shape));
    if flying.is_none() {
        group.ghost.take().into_iter().for_each(|ghost| tree.jump(slot(ghost, props::FADE), &[0.0]));
        group.holds.clear();
    }
}
