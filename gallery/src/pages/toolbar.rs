//! Toolbars.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{messages, screen, section};

pub(super) const PAGE: Page = Page {
    name: "toolbar",
    title: "Toolbars",
    group: "Navigation",
    icon: icons::TOOLS,
    summary: "The actions of a page, docked to its edge or floating over it.",
    view: |_| Column::new((floating(), with_fab(), vertical(), docked())).gap(Space::Md).into_element(),
};

fn tool(icon: &'static str, name: &'static str) -> IconButton {
    IconButton::standard(icon).label(name).tooltip(name)
}

fn floating() -> impl View {
    let (expanded, bold, italic) = (signal(true), signal(true), signal(false));
    let formats = (
        tool(icons::FORMAT_BOLD, "Bold").selected(bold),
        tool(icons::FORMAT_ITALIC, "Italic").selected(italic),
    );
    let toolbar = Toolbar::floating(formats)
        .leading(tool(icons::UNDO, "Undo"))
        .trailing((tool(icons::LINK_VARIANT, "Link"), tool(icons::IMAGE_OUTLINE, "Picture")))
        .expanded(expanded)
        .label("Format");
    let text = Text::new("The tide went out, and left the sky lying on the sand.")
        .font(Font::TitleLarge)
        .font_weight(move || if bold.get() { 700 } else { 400 })
        .italic(italic)
        .padding(Space::Lg)
        .padding_bottom(112);
    let page = screen((text, toolbar)).height(Length::Auto);
    section(
        "Floating",
        "It is one stop for Tab. The arrows move within it.",
        (page, Switch::new(expanded).text("Expanded")),
    )
}

fn mail_tools() -> impl Children {
    (
        tool(icons::ARCHIVE_OUTLINE, "Archive"),
        tool(icons::DELETE_OUTLINE, "Delete"),
        tool(icons::STAR_OUTLINE, "Star").selected_icon(icons::STAR).selected(true),
    )
}

fn with_fab() -> impl View {
    let scroll = ScrollHandle::new();
    let reply = Fab::new(icons::REPLY).label("Reply");
    let toolbar =
        Toolbar::floating(mail_tools()).vibrant().fab(reply).collapse_on_scroll(scroll).label("Thread");
    section(
        "Vibrant, with a button",
        "Scroll down, and it folds into the button.",
        screen((messages("Replies", scroll), toolbar)),
    )
}

fn vertical() -> impl View {
    let (zoom, turn) = (signal(1.0_f64), signal(0));
    let zoom_by = move |factor: f64| move || zoom.set((zoom.get() * factor).clamp(0.5, 2.0));
    let tools = (
        tool(icons::MAGNIFY_PLUS_OUTLINE, "Zoom in").on_press(zoom_by(1.25)),
        tool(icons::MAGNIFY_MINUS_OUTLINE, "Zoom out").on_press(zoom_by(0.8)),
        IconButton::filled(icons::ROTATE_RIGHT)
            .label("Rotate")
            .on_press(move || turn.update(|turn| *turn += 90)),
    );
    let picture = Icon::new(icons::SAIL_BOAT).size(112).color(Role::Tertiary).scale(zoom).rotate(turn);
    section(
        "Vertical",
        "",
        screen((Column::new(picture).center(), Toolbar::floating(tools).vertical(true).label("Canvas"))),
    )
}

fn docked() -> impl View {
    let scroll = ScrollHandle::new();
    let actions = [
        (icons::ARCHIVE_ARROW_UP_OUTLINE, "Restore"),
        (icons::EMAIL_OUTLINE, "Mark as unread"),
        (icons::CLOCK_OUTLINE, "Snooze"),
        (icons::LABEL_OUTLINE, "Add a label"),
        (icons::FOLDER_MOVE_OUTLINE, "Move"),
        (icons::PRINTER_OUTLINE, "Print"),
    ];
    let toolbar = Toolbar::docked(IconButton::filled(icons::PLUS).label("New message").wide());
    let toolbar =
        actions.into_iter().fold(toolbar, |toolbar, (icon, name)| toolbar.action(BarAction::new(icon, name)));
    let toolbar = toolbar.hide_on_scroll(scroll).label("Mail");
    section(
        "Docked",
        "Scroll down, and it slides away. Narrow the window, and its actions move to a menu.",
        screen((messages("Archived", scroll), toolbar)),
    )
}
