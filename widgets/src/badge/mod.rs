//! Badges.

mod perch;

use sprezza_toolkit::event::Event;
use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::{Length, Style, StyleName, TextAlign, Value, shared};
use sprezza_toolkit::theme::{Corner, Font, Role};
use sprezza_toolkit::views::Text;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Children, Element, EventCx, Styled, View, ViewExt, Widget};

pub(crate) use self::perch::badge_rise;
use crate::common::{arriving, given};

const SMALL: f64 = 6.0;
const LARGE: f64 = 16.0;
/// Text is cut off after this many characters.
const LONGEST: usize = 16;

#[derive(Clone)]
enum Kind {
    Dot,
    Count(Model<usize>),
    Text(Bind<String>),
}

/// A dot, a number or a short word that tells of something new. Any view can carry one, by
/// [`badge`](BadgeExt::badge). It has the setters of [`Styled`], such as `background`.
///
/// Screen readers hear it as part of the control that it is on, or in.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let unread = signal(3);
/// let mut ui = Harness::new(|| Row::new(Button::tonal("Inbox").badge(Badge::count(unread))));
/// assert_eq!(ui.get(AccessRole::Button, "Inbox").node().description(), Some("3 new"));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Badge {
    kind: Kind,
    max: Bind<usize>,
    shown: Bind<bool>,
    label: Option<Bind<String>>,
    style: Style,
}

impl Badge {
    /// The name by which a theme restyles every badge.
    pub const STYLE: StyleName = StyleName::new("badge");

    fn of(kind: Kind) -> Self {
        Self { kind, max: Bind::new(999_usize), shown: Bind::new(true), label: None, style: Style::new() }
    }

    /// The small badge, with no text.
    pub fn dot() -> Self {
        Self::of(Kind::Dot)
    }

    /// The large badge, with a number: a value, a signal or a closure. It is away while that is 0.
    pub fn count<M>(count: impl IntoModel<usize, M>) -> Self {
        Self::of(Kind::Count(count.into_model()))
    }

    /// The large badge, with a word. It is away while that is empty, and shows 16 characters at most.
    pub fn text<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Text(text.into_bind()))
    }

    /// The greatest count that shows in full; 999 by default, after which it shows "999+". Screen
    /// readers hear the whole count.
    pub fn max<M>(self, max: impl IntoModel<usize, M>) -> Self {
        Self { max: Bind::new(max.into_model()), ..self }
    }

    /// While false, it shrinks away and is not spoken.
    pub fn shown<M>(self, shown: impl IntoBind<bool, M>) -> Self {
        Self { shown: shown.into_bind(), ..self }
    }

    /// What screen readers say of it, in place of "New", "3 new" or its text.
    pub fn label<M>(self, label: impl IntoBind<String, M>) -> Self {
        Self { label: Some(label.into_bind()), ..self }
    }

    /// The badge as a view of its own, such as for the end of a list item.
    #[track_caller]
    pub fn inline(self) -> Element {
        let remark = Remark(self.spoken());
        Element::new().size(Length::Fit).shrink(0).children(self.mark()).attach(remark)
    }

    fn is_shown(&self) -> bool {
        self.shown.get()
            && match &self.kind {
                Kind::Dot => true,
                Kind::Count(count) => count.get() > 0,
                Kind::Text(text) => !text.get().is_empty(),
            }
    }

    fn spoken(&self) -> Bind<String> {
        let badge = self.clone();
        Bind::new(move || match (&badge.label, &badge.kind) {
            _ if !badge.is_shown() => String::new(),
            (Some(text), _) | (None, Kind::Text(text)) => text.get(),
            (None, Kind::Count(count)) => Word::BadgeCount.with(&[&count.get()]),
            (None, Kind::Dot) => Word::BadgeNew.get(),
        })
    }

    /// For a badge that takes turns between two places.
    pub(crate) fn only_while(self, condition: impl Fn() -> bool + 'static) -> Self {
        let shown = self.shown.clone();
        self.shown(move || shown.get() && condition())
    }

    pub(crate) fn is_dot(&self) -> bool {
        matches!(self.kind, Kind::Dot)
    }

    /// Empty for a dot, and while it is away.
    fn shown_text(&self) -> Bind<String> {
        let badge = self.clone();
        Bind::new(move || match &badge.kind {
            _ if !badge.is_shown() => String::new(),
            Kind::Dot => String::new(),
            Kind::Count(count) if count.get() > badge.max.get() => format!("{}+", badge.max.get()),
            Kind::Count(count) => count.get().to_string(),
            Kind::Text(text) => {
                let text = text.get();
                match text.char_indices().nth(LONGEST) {
                    Some((end, _)) => format!("{}…", &text[..end]),
                    None => text,
                }
            }
        })
    }

    /// What is seen of it.
    fn mark(self) -> impl Children {
        let badge = self.clone();
        let away = shared(|| Style::new().scale(0).opacity(0));
        arriving(Bind::new(move || badge.is_shown()), away, move || {
            let mark = match self.kind {
                Kind::Dot => Element::new().size(SMALL),
                _ => Text::new(self.shown_text()).style(large()).into_element(),
            };
            let look = shared(|| Style::new().background(Role::Error).corner(Corner::Full).shrink(0));
            mark.style(look).style(Self::STYLE).style(given::whole(&self.style)).decorative()
        })
    }
}

fn large() -> Style {
    shared(|| {
        // One digit is in a circle at any size of text.
        let side: Value<Length> = Value::themed(|theme| Length::Px(LARGE * theme.options().text_scale()));
        let text = Style::new().font(Font::LabelSmall).color(Role::OnError).text_align(TextAlign::Center);
        text.min_width(side.clone()).min_height(side).padding_x(4)
    })
}

impl Styled for Badge {
    fn style_mut(&mut self) -> &mut Style {
        &mut self.style
    }
}

/// Lets any view carry a [`Badge`].
pub trait BadgeExt: View {
    /// Puts `badge` on the view's top end corner, where it takes no space. The result is a box around
    /// the view, so set `grow` and the like after this.
    #[track_caller]
    fn badge(self, badge: Badge) -> Element {
        let (carrier, is_small) = (self.attach(Remark(badge.spoken())), badge.is_dot());
        perch::on(carrier, badge.mark(), is_small)
    }
}

impl<V: View> BadgeExt for V {}

struct Remark(Bind<String>);

impl Widget for Remark {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if *event == Event::Mounted {
            cx.add_remark(std::mem::take(&mut self.0).cached());
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
