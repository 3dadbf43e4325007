//! The list item's builder.

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::{IconSource, Image, ImageSource, Text};
use sprezza_toolkit::{AccessRole, Children, Element, Styled, View, ViewExt};

use super::expand::Expansion;
use super::list_box::Member;
use super::look;
use super::row::{Parts, Side};
use crate::common::{Content, Ink, Pressing, content, plain};

/// A row of one to three lines of text, with things before and after them. It goes in a
/// [`List`](super::List), a [`ListBox`](super::ListBox) or any column, and grows with its text.
///
/// Its headline is its name, and screen readers hear its other text as its description.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let opened = signal(false);
/// let mut ui = Harness::new(|| {
///     List::new(
///         ListItem::new("Ada Lovelace")
///             .avatar_text("AL")
///             .supporting_text("The notes are ready")
///             .trailing_text("9:41")
///             .on_press(move || opened.set(true)),
///     )
/// });
/// ui.get(AccessRole::Button, "Ada Lovelace").click();
/// assert!(opened.get());
/// ```
#[must_use]
pub struct ListItem {
    parts: Parts,
    pressing: Pressing,
    join: Option<Box<dyn FnOnce() -> Option<Member>>>,
    contents: Option<Content>,
    expanded: Option<Model<bool>>,
    element: Element,
}

impl ListItem {
    /// The name by which a theme restyles every item.
    pub const STYLE: StyleName = StyleName::new("list-item");

    /// An item of one line.
    #[track_caller]
    pub fn new<M>(headline: impl IntoBind<String, M>) -> Self {
        Self {
            parts: Parts { headline: headline.into_bind(), ..Parts::default() },
            pressing: Pressing::default(),
            join: None,
            contents: None,
            expanded: None,
            element: Element::new(),
        }
    }

    /// A small line over the headline. Empty, it takes no room.
    pub fn overline<M>(mut self, text: impl IntoBind<String, M>) -> Self {
        self.parts.overline = Some(text.into_bind());
        self
    }

    /// Text under the headline. Empty, it takes no room.
    pub fn supporting_text<M>(mut self, text: impl IntoBind<String, M>) -> Self {
        self.parts.supporting = Some(text.into_bind());
        self
    }

    /// Ends the supporting text with an ellipsis after this many lines, and the headline after one. 0 or
    /// less means no limit, as by default.
    pub fn max_lines<M>(mut self, lines: impl IntoBind<i32, M>) -> Self {
        self.parts.max_lines = Some(lines.into_bind());
        self
    }

    /// An icon before the text. All that goes before the text shows in the order that it is given in.
    pub fn icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.parts.leading.push(Side::Icon(icon.into_bind()));
        self
    }

    /// One or two letters in a circle, before the text.
    #[track_caller]
    pub fn avatar_text<M>(self, initials: impl IntoBind<String, M>) -> Self {
        let initials = initials.into_bind().map(|text: String| String::from_iter(text.chars().take(8)));
        self.leading(Text::new(initials).style(look::avatar()).decorative())
    }

    /// A picture in a circle, before the text.
    #[track_caller]
    pub fn avatar_image<M>(self, source: impl IntoBind<ImageSource, M>) -> Self {
        self.leading(Image::new(source).style(look::avatar()))
    }

    /// A square picture before the text.
    #[track_caller]
    pub fn image<M>(self, source: impl IntoBind<ImageSource, M>) -> Self {
        self.leading(Image::new(source).style(look::image()))
    }

    /// Any view before the text.
    pub fn leading(mut self, view: impl View) -> Self {
        self.parts.leading.push(Side::View(view.into_element()));
        self
    }

    /// Shows whether it is selected, before the text: as a radio button in a list box of one choice, and
    /// otherwise as a checkbox.
    pub fn leading_mark(mut self) -> Self {
        self.parts.leading.push(Side::Mark);
        self
    }

    /// A few small words after the text. All that goes after it shows in the order that it is given in.
    pub fn trailing_text<M>(mut self, text: impl IntoBind<String, M>) -> Self {
        self.parts.trailing.push(Side::Text(text.into_bind()));
        self
    }

    /// An icon after the text.
    pub fn trailing_icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.parts.trailing.push(Side::Icon(icon.into_bind()));
        self
    }

    /// Any view after the text. A control there needs a label, and its presses are not the item's.
    pub fn trailing(mut self, view: impl View) -> Self {
        self.parts.trailing.push(Side::View(view.into_element()));
        self
    }

    /// The same as [`leading_mark`](Self::leading_mark), after the text.
    pub fn trailing_mark(mut self) -> Self {
        self.parts.trailing.push(Side::Mark);
        self
    }

    /// Makes it a button, and calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.pressing.on_press.push(Box::new(callback));
        self
    }

    /// Makes it a toggle button, with this state: a value, a signal or a closure.
    pub fn selected<M>(mut self, selected: impl IntoModel<bool, M>) -> Self {
        self.pressing.selected = Some(selected.into_model());
        self
    }

    /// Makes it the option for this value in the [`ListBox`](super::ListBox) around it. If that holds
    /// another type, the item cannot be chosen and the log says so.
    pub fn value<T: Clone + PartialEq + 'static>(self, value: T) -> Self {
        Self { join: Some(Box::new(move || Member::join(value))), ..self }
    }

    /// Has a press show `contents` under it, and hide them again. They are built each time. Right and
    /// Left do the same.
    pub fn expands<C: Children>(self, contents: impl Fn() -> C + 'static) -> Self {
        Self { contents: Some(content(contents)), ..self }
    }

    /// Whether an item that [`expands`](Self::expands) is open: a value, a signal or a closure.
    pub fn expanded<M>(self, expanded: impl IntoModel<bool, M>) -> Self {
        Self { expanded: Some(expanded.into_model()), ..self }
    }

    /// Calls `callback` with the state that the user asks for: open or not if it expands, and otherwise
    /// selected or not.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.pressing.on_change.push(Box::new(callback));
        self
    }
}

impl View for ListItem {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Self { mut parts, mut pressing, .. } = self;
        let mut member = self.join.and_then(|join| join());
        let mut expansion = self.contents.map(|contents| Expansion::new(self.expanded, contents));
        let expanded = expansion.as_mut().map(|expansion| &mut expansion.open);
        if let Some(state) = expanded.or(member.as_mut().map(|member| &mut member.state)) {
            pressing.on_change.drain(..).for_each(|callback| state.on_change(callback));
        }
        let mut selected = pressing.is_selected();
        if let Some(member) = member.clone() {
            (selected, pressing.selected) = (Bind::new(member.state.clone()), None);
            parts.has_radio = !member.is_one_of_several();
            pressing.on_press.insert(0, Box::new(move || member.press()));
        }
        if let Some(expansion) = &expansion {
            parts.trailing.push(Side::View(expansion.chevron()));
            pressing.on_press.insert(0, Box::new(expansion.toggle()));
        }

        let (name, is_pressable) =
            (parts.headline.clone(), pressing.selected.is_some() || !pressing.on_press.is_empty());
        let row = parts.row(selected, is_pressable).style(Self::STYLE);
        let mut item =
            if is_pressable { pressing.attach_to(Ink::on(row)) } else { row.role(AccessRole::ListItem) };
        if let Some(member) = member {
            item = member.attach_to(item);
        }
        match expansion {
            Some(expansion) => expansion.under(item).label(name),
            None => item,
        }
    }

    fn into_element(mut self) -> Element {
        self.parts.family = self.style_mut().only_font_family();
        plain(self)
    }
}
