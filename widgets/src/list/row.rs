//! What a list item shows and says.

use sprezza_toolkit::kurbo::Vec2;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::Style;
use sprezza_toolkit::theme::Font;
use sprezza_toolkit::views::{Column, Icon, IconSource, Text};
use sprezza_toolkit::{ArrangeCx, Element, Styled, View, ViewExt, Widget};

use super::is_segmented;
use super::look::{self, MoreLines, Pressable, Segment};
use crate::common::{Chosen, Selected, extra_line};
use crate::{Checkbox, RadioButton};

/// Something before or after the text.
pub(super) enum Side {
    Icon(Bind<IconSource>),
    Text(Bind<String>),
    Mark,
    View(Element),
}

#[derive(Default)]
pub(super) struct Parts {
    pub headline: Bind<String>,
    pub overline: Option<Bind<String>>,
    pub supporting: Option<Bind<String>>,
    pub max_lines: Option<Bind<i32>>,
    pub leading: Vec<Side>,
    pub trailing: Vec<Side>,
    /// Its mark is not a checkbox.
    pub has_radio: bool,
    /// What the item was given, for the lines that have a font of their own.
    pub family: Style,
}

impl Parts {
    pub(super) fn row(self, selected: Bind<bool>, is_pressable: bool) -> Element {
        let trailing_texts = self
            .trailing
            .iter()
            .filter_map(|side| if let Side::Text(text) = side { Some(text) } else { None });
        let notes =
            Vec::from_iter(self.overline.iter().chain(&self.supporting).chain(trailing_texts).cloned());
        let extra = Vec::from_iter(self.overline.iter().chain(&self.supporting).cloned());

        let quiet = selected.clone().map(look::quiet);
        let limited = |text: Text, most: i32| match self.max_lines.clone() {
            Some(lines) => text.max_lines(lines.map(move |lines| lines.min(most))),
            None => text,
        };
        let lesser = |text: Text| text.style(self.family.clone()).style(quiet.clone());
        let headline = limited(Text::new(self.headline.clone()), 1);
        let overline = self.overline.map(|text| lesser(limited(extra_line(text), 1).font(Font::LabelSmall)));
        let supporting =
            self.supporting.map(|text| lesser(limited(extra_line(text), i32::MAX).font(Font::BodyMedium)));
        let lines = if extra.is_empty() {
            headline.into_element()
        } else {
            Column::new((overline, headline, supporting)).into_element()
        };

        let side = |side: Side| match side {
            Side::Icon(source) => Icon::new(source).style(quiet.clone()).into_element(),
            Side::Text(text) => {
                lesser(Text::new(text).style(look::trailing_text())).decorative().into_element()
            }
            Side::Mark if self.has_radio => RadioButton::mark(selected.clone()),
            Side::Mark => Checkbox::mark(selected.clone()),
            Side::View(view) => view.shrink(0),
        };
        let align = AlignSides { lines: self.leading.len() };
        let [leading, trailing] =
            [self.leading, self.trailing].map(|sides| Vec::from_iter(sides.into_iter().map(side)));

        let more = extra.into_iter().fold(Bind::new(0_usize), |count, line| match line.as_fixed() {
            Some(line) if line.is_empty() => count,
            Some(_) => count.map(|count| count + 1),
            None => Bind::new(move || count.get() + usize::from(!line.get().is_empty())),
        });
        let chosen = Chosen::new((Pressable(is_pressable),))
            .with(more.map(MoreLines))
            .with(is_segmented().map(Segment))
            .with(selected.map(Selected));
        Element::new()
            .children((leading, lines.style(look::lines()).decorative(), trailing))
            .style(chosen.pick(look::item()))
            .attach(align)
            .label(self.headline)
            .describe(move |node| {
                let notes = Vec::from_iter(notes.iter().map(Bind::get).filter(|note| !note.is_empty()));
                if !notes.is_empty() {
                    node.set_description(notes.join(", "));
                }
            })
    }
}

/// Beside text of three lines or more, things are level with its top. Only layout knows how it wrapped.
struct AlignSides {
    /// The text's place among the children.
    lines: usize,
}

impl Widget for AlignSides {
    fn arrange(&mut self, cx: &mut ArrangeCx<'_>) {
        let Some(lines) = cx.child(self.lines) else { return };
        let is_tall = lines.content_rect().height() > look::TWO_LINES * cx.theme().options().text_scale();
        let top = lines.layout_rect().y0 + lines.padding().y0;
        let mut place = 0;
        while let Some(side) = cx.child(place) {
            let rise =
                if is_tall && place != self.lines { (top - side.layout_rect().y0).min(0.0) } else { 0.0 };
            cx.shift_child(place, Vec2::new(0.0, rise));
            place += 1;
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
