//! Views that only hold and arrange others.

use crate::reactive::IntoBind;
use crate::style::{Columns, Flow, Style, Styled, Value, shared};
use crate::tree::{Children, Element, View};

macro_rules! container {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[must_use]
        pub struct $name(Element);

        impl View for $name {
            fn element(&mut self) -> &mut Element {
                &mut self.0
            }

            fn build(self) -> Element {
                self.0
            }

            fn into_element(self) -> Element {
                self.0.named::<Self>()
            }
        }
    };
}

container! {
    /// Children from top to bottom, stretched to its width unless they have a size of their own.
    ///
    /// ```
    /// use sprezza_toolkit::{Styled, theme::Space, views::{Column, Text}};
    ///
    /// let page = Column::new((Text::new("Title"), Text::new("Body"))).gap(Space::Sm);
    /// ```
    Column
}

impl Column {
    /// Holds `children`.
    #[track_caller]
    pub fn new(children: impl Children) -> Self {
        Self(Element::new().children(children))
    }
}

container! {
    /// Children from start to end, centred in its height. With `.wrap(true)` they flow onto more lines.
    Row
}

impl Row {
    /// Holds `children`.
    #[track_caller]
    pub fn new(children: impl Children) -> Self {
        Self(Element::new().style(shared(|| Style::new().flow(Flow::Row))).children(children))
    }
}

container! {
    /// Children over one another, the last on top. It is as large as the largest.
    Stack
}

impl Stack {
    /// Holds `children`.
    #[track_caller]
    pub fn new(children: impl Children) -> Self {
        Self(Element::new().style(shared(|| Style::new().flow(Flow::Stack))).children(children))
    }
}

container! {
    /// Children in columns of equal width, row by row.
    ///
    /// ```
    /// use sprezza_toolkit::{Styled, style::Columns, views::{Grid, Text}};
    ///
    /// let three = Grid::new(3, ["a", "b", "c", "d"].map(Text::new)).gap(8);
    /// let fluid = Grid::new(Columns::AtLeast(160.0), ["a", "b", "c", "d"].map(Text::new));
    /// ```
    Grid
}

impl Grid {
    /// Holds `children` in `columns`: a count, or [`Columns::AtLeast`] a width.
    #[track_caller]
    pub fn new<M>(columns: impl IntoBind<Value<Columns>, M>, children: impl Children) -> Self {
        Self(Element::new().flow(Flow::Grid).columns(columns).children(children))
    }
}

container! {
    /// An empty box, to give a size and a background.
    Block
}

impl Block {
    /// Has no size until it is given one.
    #[track_caller]
    pub fn new() -> Self {
        Self(Element::new())
    }
}

impl Default for Block {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}

container! {
    /// Takes the spare space of a row or a column.
    Spacer
}

impl Spacer {
    /// Shares the space equally with other spacers.
    #[track_caller]
    pub fn new() -> Self {
        Self(Element::new().style(shared(|| Style::new().grow(1))))
    }
}

impl Default for Spacer {
    #[track_caller]
    fn default() -> Self {
        Self::new()
    }
}
