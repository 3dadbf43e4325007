//! Dividers.

use sprezza::prelude::*;

use super::Page;
use crate::parts::section;

pub(super) const PAGE: Page = Page {
    name: "divider",
    title: "Dividers",
    group: "Containers",
    icon: icons::MINUS,
    summary: "Hairlines that group content, and stay sharp at any scale.",
    view: |_| Column::new((horizontal(), vertical())).gap(Space::Md).into_element(),
};

fn horizontal() -> impl View {
    let folder = |name, icon| ListItem::new(name).icon(icon);
    let folders = Card::outlined((
        folder("Inbox", icons::INBOX),
        Divider::inset(),
        folder("Sent", icons::SEND_OUTLINE),
        Divider::inset().margin_start(52),
        folder("Drafts", icons::FILE_OUTLINE),
        Divider::horizontal(),
        folder("Bin", icons::TRASH_CAN_OUTLINE),
    ));
    section(
        "Horizontal",
        "Inset between related items, and the whole width between groups.",
        folders.max_width(420),
    )
}

fn vertical() -> impl View {
    let fact = |value, name| {
        Column::new((Text::new(value).font(Font::TitleMedium), Text::new(name).color(Role::OnSurfaceVariant)))
            .grow(1)
            .text_align(TextAlign::Center)
    };
    let facts =
        (fact("4.8", "Stars"), Divider::vertical(), fact("12", "MB"), Divider::vertical(), fact("3+", "Age"));
    section("Vertical", "As high as its row.", Row::new(facts).gap(Space::Sm).max_width(420))
}
