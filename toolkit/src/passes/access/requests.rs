//! Does what a screen reader asks.

use accesskit::{ActionData, ActionRequest};
use kurbo::Vec2;

use super::describe::{STAND_IN_SHIFT, STAND_INS, ask_widgets, inward};
use crate::event::{Action, Event};
use crate::passes::input::bubble;
use crate::tree::Tree;

pub(crate) fn perform(tree: &mut Tree, request: &ActionRequest) {
    use accesskit::Action as Asked;
    let part = tree.find_part(request.target_node);
    let id = part.map_or_else(|| inward(request.target_node), |(id, _)| id);
    if !tree.is_reachable(id) {
        return;
    }
    if let Some(place) =
        (request.target_node.0 >> STAND_IN_SHIFT & STAND_INS).checked_sub(1).filter(|_| part.is_none())
    {
        let action = ask_widgets(tree, id).0.custom_actions().get(place as usize).map(|action| action.id);
        if let Some(action) = action.filter(|_| request.action == Asked::Click) {
            tree.send(id, &Event::Action(Action::Custom(action)));
        }
        return;
    }
    let scroll = |x, y| Action::Scroll(Vec2::new(x, y));
    let takes_number = request.action == Asked::SetValue && ask_widgets(tree, id).0.numeric_value().is_some();
    let number = |data: &ActionData| match data {
        ActionData::NumericValue(number) => Some(*number),
        ActionData::Value(text) => text.trim().parse().ok(),
        _ => None,
    };
    let action = match (request.action, &request.data) {
        (Asked::Focus, _) if tree.can_focus(id) => {
            tree.input.keyboard = true;
            return tree.focus_and_reveal(id);
        }
        (Asked::Blur, _) if tree.input.focus == Some(id) => return tree.set_focus(None),
        (Asked::ScrollIntoView, _) => return tree.reveal(id),
        (Asked::Click, _) => Action::Press,
        (Asked::Increment, _) => Action::Increment,
        (Asked::Decrement, _) => Action::Decrement,
        (Asked::SetValue, Some(ActionData::Value(text))) if !takes_number => {
            Action::SetText(text.to_string())
        }
        (Asked::SetValue, Some(data)) => match number(data) {
            Some(number) if f64::is_finite(number) => Action::SetValue(number),
            _ => return,
        },
        (Asked::ReplaceSelectedText, Some(ActionData::Value(text))) => {
            Action::ReplaceSelection(text.to_string())
        }
        (Asked::SetTextSelection, Some(ActionData::SetTextSelection(selection))) => {
            Action::Select(*selection)
        }
        (Asked::Expand, _) => Action::Expand,
        (Asked::Collapse, _) => Action::Collapse,
        (Asked::ShowContextMenu, _) => Action::ShowMenu,
        (Asked::ScrollUp, _) => scroll(0.0, -1.0),
        (Asked::ScrollDown, _) => scroll(0.0, 1.0),
        (Asked::ScrollLeft, _) => scroll(-1.0, 0.0),
        (Asked::ScrollRight, _) => scroll(1.0, 0.0),
        _ => return,
    };
    tree.input.part = part.map(|(_, key)| key);
    bubble(tree, id, &Event::Action(action));
    tree.input.part = None;
}
