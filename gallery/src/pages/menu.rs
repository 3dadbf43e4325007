//! Menus.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{section, shelf, stage};

pub(super) const PAGE: Page = Page {
    name: "menu",
    title: "Menus",
    group: "Actions",
    icon: icons::MENU_OPEN,
    summary: "From a button, from a right click and in a bar. Try the arrow keys, or type an item's first letters.",
    view: |_| {
        let it = Document::new();
        Column::new((buttons(it), area(it), bar(it))).gap(Space::Md).into_element()
    },
};

/// What the menus change.
#[derive(Clone, Copy)]
struct Document {
    last: Signal<&'static str>,
    bold: Signal<bool>,
    italic: Signal<bool>,
    size: Signal<f64>,
}

impl Document {
    fn new() -> Self {
        Self { last: signal("nothing"), bold: signal(false), italic: signal(false), size: signal(18.0) }
    }

    fn command(self, name: &'static str) -> MenuItem {
        MenuItem::new(name).on_press(move || self.last.set(name))
    }

    fn edit(self) -> impl Children {
        let share = move || {
            (
                self.command("Mail").icon(icons::EMAIL_OUTLINE),
                self.command("Copy a link").icon(icons::LINK),
                MenuItem::submenu("Export", move || {
                    ["PDF", "Markdown", "Plain text"].map(|name| self.command(name))
                }),
            )
        };
        (
            self.command("Cut").icon(icons::CONTENT_CUT).shortcut_hint(Key::command('x')),
            self.command("Copy").icon(icons::CONTENT_COPY).shortcut_hint(Key::command('c')),
            self.command("Paste").icon(icons::CONTENT_PASTE).shortcut_hint(Key::command('v')).disabled(true),
            MenuItem::divider(),
            MenuItem::submenu("Share", share).icon(icons::SHARE_VARIANT_OUTLINE),
            self.command("Archive").icon(icons::ARCHIVE_OUTLINE).supporting_text("Keeps it out of the way"),
        )
    }

    fn format(self) -> impl Children {
        let sizes = [("Small", 14.0), ("Medium", 18.0), ("Large", 24.0)];
        (
            MenuItem::check("Bold", self.bold).icon(icons::FORMAT_BOLD).keep_open(),
            MenuItem::check("Italic", self.italic).icon(icons::FORMAT_ITALIC).keep_open(),
            MenuItem::divider(),
            MenuItem::heading("Size"),
            sizes.map(|(name, size)| MenuItem::radio(name, self.size, size)),
        )
    }

    fn sample(self) -> Text {
        Text::new(move || format!("Last chosen: {}", self.last.get()))
            .live()
            .font_size(self.size)
            .font_weight(move || if self.bold.get() { 700 } else { 400 })
            .italic(self.italic)
    }
}

fn buttons(it: Document) -> impl View {
    let years = || Vec::from_iter((1970..=2030).rev().map(|year: u32| MenuItem::new(year.to_string())));
    let buttons = shelf((
        Button::filled("Edit").trailing_icon(icons::MENU_DOWN).menu(move || it.edit()),
        Button::tonal("Format").trailing_icon(icons::MENU_DOWN).menu(move || it.format()),
        Button::tonal("Vibrant")
            .trailing_icon(icons::MENU_DOWN)
            .menu(Menu::new(move || it.format()).vibrant()),
        Button::outlined("Long").trailing_icon(icons::MENU_DOWN).menu(years),
    ));
    section("Menu buttons", "Icons, shortcut hints, submenus, and check and radio items.", buttons)
}

fn area(it: Document) -> impl View {
    let area = stage(it.sample())
        .center()
        .focusable(true)
        .label("Area with a context menu")
        .context_menu(Menu::new(move || it.edit()).label("Edit"));
    section("Context menu", "Right-click, hold a finger down, or focus it and press Shift+F10.", area)
}

fn bar(it: Document) -> impl View {
    let bar = MenuBar::new()
        .menu("File", move || ["New", "Open", "Save"].map(|name| it.command(name)))
        .menu("Edit", move || it.edit())
        .menu("Format", move || it.format())
        .label("Document")
        .padding(Space::Xs)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer);
    section("Menu bar", "F10 comes here. Once a menu is open, the mouse moves between them.", bar)
}
