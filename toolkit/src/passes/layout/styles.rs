//! Translates a node's present style for taffy.

use std::rc::Rc;

use taffy::style_helpers::{fr, length, line, minmax, repeat, span};
use taffy::{
    AlignContent, AlignItems, Dimension, Display, FlexDirection, FlexWrap, LengthPercentage,
    LengthPercentageAuto, Overflow, Position, RepetitionCount,
};

use crate::interner::Interner;
use crate::motion::{Animatable, Numbers};
use crate::style::{Affects, Align, Columns, Flow, Justify, Length, Prop, props};
use crate::tree::{Flags, NodeId, Tree};

/// Taffy's styles are large, and most nodes share theirs with many others.
#[derive(Default)]
pub(super) struct LayoutStyles {
    shared: Interner<Vec<u64>, taffy::Style>,
    key: Vec<u64>,
}

impl LayoutStyles {
    pub(super) fn len(&self) -> usize {
        self.shared.len()
    }

    pub(super) fn of(&mut self, tree: &Tree, id: NodeId) -> Rc<taffy::Style> {
        let node = &tree.nodes[id];
        if node.extras.as_ref().is_some_and(|extras| extras.pinned.is_some()) {
            return Rc::new(translate(tree, id));
        }
        let facts = [node.env.direction.is_rtl(), node.flags.has(Flags::ANCHOR)];
        self.key.clear();
        self.key.extend(facts.map(u64::from));
        self.key.push(outer_flow(tree, id) as u64);
        for slot in node.present.slots() {
            let key = slot.key.key;
            if key.affects == Affects::Layout && !key.inherited {
                // Without layers, the base is the value.
                let blended = slot.key.layer.and_then(|_| tree.numbers(id, key));
                let numbers = blended.as_deref().unwrap_or_else(|| slot.numbers());
                self.key.push(slot.key.rank());
                self.key.extend(numbers.iter().map(|number| number.to_bits()));
            }
        }
        self.shared
            .get(&self.key)
            .unwrap_or_else(|| self.shared.insert(self.key.clone(), translate(tree, id)))
    }
}

fn outer_flow(tree: &Tree, id: NodeId) -> Flow {
    tree.nodes[id].parent.map_or(Flow::Column, |parent| tree.get(parent, props::FLOW))
}

/// The numbers of a width or height that is between two kinds of length, such as 0 and `Auto`.
pub(super) fn blended(tree: &Tree, id: NodeId, prop: Prop<Length>) -> Option<Numbers> {
    tree.numbers(id, prop.key).filter(|numbers| Length::from_numbers(numbers).to_numbers() != *numbers)
}

fn translate(tree: &Tree, id: NodeId) -> taffy::Style {
    let node = &tree.nodes[id];
    let number = |prop: Prop<f64>| tree.get(id, prop).max(0.0) as f32;
    let flow = tree.get(id, props::FLOW);
    let [width, height] = props::SIZE.map(|prop| tree.get(id, prop));
    let outer = outer_flow(tree, id);
    let (along, across) = if outer == Flow::Column { (height, width) } else { (width, height) };
    let limits =
        |size: Length, min: Prop<Length>, max: Prop<Length>| match (tree.get(id, min), tree.get(id, max)) {
            // A size in pixels is meant, so it does not shrink.
            (Length::Auto, Length::Auto) if matches!(size, Length::Px(_)) => {
                (limit(size), limit(Length::Auto))
            }
            (min, max) => (limit(min), limit(max)),
        };
    let (min_width, max_width) = limits(width, props::MIN_WIDTH, props::MAX_WIDTH);
    let (min_height, max_height) = limits(height, props::MIN_HEIGHT, props::MAX_HEIGHT);
    let overflow = |scrolls: Prop<bool>| match (tree.get(id, scrolls), tree.get(id, props::CLIP)) {
        (true, _) => Overflow::Scroll,
        (_, true) => Overflow::Clip,
        _ => Overflow::Visible,
    };
    let padding = tree.padding(id);
    let mut style = taffy::Style {
        display: match flow {
            _ if node.flags.has(Flags::ANCHOR) || tree.get(id, props::HIDDEN) => Display::None,
            Flow::Column | Flow::Row => Display::Flex,
            Flow::Stack | Flow::Grid => Display::Grid,
        },
        direction: if node.env.direction.is_rtl() { taffy::Direction::Rtl } else { taffy::Direction::Ltr },
        overflow: taffy::Point { x: overflow(props::SCROLLS), y: overflow(props::SCROLLS_Y) },
        position: if tree.get(id, props::ABSOLUTE) { Position::Absolute } else { Position::Relative },
        inset: edges(tree.edges(id, [props::START, props::END, props::TOP, props::BOTTOM]), offset),
        size: taffy::Size { width: dimension(width), height: dimension(height) },
        min_size: taffy::Size { width: min_width, height: min_height },
        max_size: taffy::Size { width: max_width, height: max_height },
        aspect_ratio: Some(number(props::ASPECT_RATIO)).filter(|ratio| *ratio > 1e-3),
        margin: edges(tree.edges(id, props::MARGIN), |margin| length(margin as f32)),
        padding: edges([padding.x0, padding.y0, padding.x1, padding.y1], |padding| length(padding as f32)),
        gap: taffy::Size::<LengthPercentage> {
            width: length(number(props::GAP_X)),
            height: length(number(props::GAP_Y)),
        },
        align_items: align(tree.get(id, props::ALIGN)).unwrap_or(if flow == Flow::Row {
            AlignItems::CENTER
        } else {
            AlignItems::STRETCH
        }),
        align_self: align(tree.get(id, props::ALIGN_SELF))
            .or((across == Length::Stretch).then_some(AlignItems::STRETCH)),
        justify_self: (width == Length::Stretch).then_some(AlignItems::STRETCH),
        flex_direction: if flow == Flow::Row { FlexDirection::Row } else { FlexDirection::Column },
        flex_grow: tree
            .numbers(id, props::GROW.key)
            .map_or(f32::from(along == Length::Stretch), |_| number(props::GROW)),
        flex_shrink: number(props::SHRINK),
        ..taffy::Style::DEFAULT
    };
    arrange_children(tree, id, flow, &mut style);
    let cells = |prop: Prop<f64>| span(number(prop).clamp(1.0, 1000.0) as u16);
    (style.grid_column, style.grid_row) = if outer == Flow::Stack {
        (line(1), line(1))
    } else {
        (cells(props::COLUMN_SPAN), cells(props::ROW_SPAN))
    };
    if let Some(rect) = node.extras.as_ref().and_then(|extras| extras.pinned) {
        style.position = Position::Absolute;
        style.inset = edges([Length::Px(rect.x0), Length::Px(rect.y0), Length::Auto, Length::Auto], offset);
        style.margin = taffy::Rect::zero();
        style.size = taffy::Size::from_lengths(node.exact_size.width as f32, node.exact_size.height as f32);
        (style.grid_column, style.grid_row) = Default::default();
    }
    style
}

fn arrange_children(tree: &Tree, id: NodeId, flow: Flow, style: &mut taffy::Style) {
    let justify = tree.get(id, props::JUSTIFY);
    if matches!(flow, Flow::Row | Flow::Column) {
        if tree.get(id, props::WRAP) {
            (style.flex_wrap, style.align_content) = (FlexWrap::Wrap, AlignContent::START);
        }
        // The safe forms overflow towards the end, where scrolling can reach.
        style.justify_content = match justify {
            Justify::Auto | Justify::Start => AlignContent::START,
            Justify::Center => AlignContent::SAFE_CENTER,
            Justify::End => AlignContent::END,
            Justify::SpaceBetween => AlignContent::SPACE_BETWEEN,
            Justify::SpaceEvenly => AlignContent::SPACE_EVENLY,
        };
        return;
    }
    style.justify_items = match justify {
        Justify::Auto => AlignItems::STRETCH,
        Justify::Start => AlignItems::START,
        Justify::End => AlignItems::END,
        _ => AlignItems::CENTER,
    };
    let share = |least: f64| vec![minmax(length(least as f32), fr(1.0))];
    style.grid_template_columns = vec![match tree.get(id, props::COLUMNS) {
        _ if flow == Flow::Stack => repeat(1, share(0.0)),
        Columns::Count(count) => repeat(count, share(0.0)),
        Columns::AtLeast(width) => repeat(RepetitionCount::AutoFit, share(width)),
    }];
    if flow == Flow::Stack {
        style.grid_template_rows = vec![repeat(1, share(0.0))];
    } else {
        style.align_content = AlignContent::START;
    }
}

fn edges<T, U>([left, top, right, bottom]: [T; 4], convert: impl Fn(T) -> U) -> taffy::Rect<U> {
    taffy::Rect { left: convert(left), top: convert(top), right: convert(right), bottom: convert(bottom) }
}

fn dimension(size: Length) -> Dimension {
    match size {
        Length::Fit => Dimension::fit_content(),
        size => limit(size).into(),
    }
}

/// Overshoot must not make a size negative.
fn limit(size: Length) -> LengthPercentageAuto {
    offset(match size {
        Length::Px(px) => Length::Px(px.max(0.0)),
        Length::Share(share) => Length::Share(share.max(0.0)),
        natural => natural,
    })
}

fn offset(offset: Length) -> LengthPercentageAuto {
    match offset {
        Length::Px(px) => LengthPercentageAuto::length(px as f32),
        Length::Share(share) => LengthPercentageAuto::percent(share as f32),
        Length::Auto | Length::Fit | Length::Stretch => LengthPercentageAuto::auto(),
    }
}

fn align(align: Align) -> Option<AlignItems> {
    match align {
        Align::Auto => None,
        Align::Start => Some(AlignItems::START),
        Align::Center => Some(AlignItems::CENTER),
        Align::End => Some(AlignItems::END),
        Align::Stretch => Some(AlignItems::STRETCH),
    }
}
