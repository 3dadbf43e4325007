//! What pages are made of.

use sprezza::prelude::*;

/// A titled card that holds one demonstration.
pub(crate) fn section(title: &str, note: &str, content: impl Children) -> Column {
    let heading = Column::new((
        Text::new(title).font(Font::TitleMediumEmphasized).heading(2),
        (!note.is_empty()).then(|| Text::new(note).color(Role::OnSurfaceVariant)),
    ));
    Column::new((heading.gap(Space::Xxs), content))
        .gap(Space::Md)
        .padding(responsive(Space::Md).at(WindowClass::Medium, Space::Lg))
        .corner(Corner::ExtraLarge)
        .background(Role::SurfaceContainerLowest)
}

/// Examples side by side, on as many lines as they need.
pub(crate) fn shelf(examples: impl Children) -> Row {
    Row::new(examples).wrap(true).gap(12)
}

/// An example with a word under it.
pub(crate) fn captioned(caption: &str, example: impl View) -> Column {
    Column::new((example, Text::new(caption).font(Font::LabelMedium).color(Role::OnSurfaceVariant)))
        .gap(Space::Sm)
}
