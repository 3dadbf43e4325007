//! Bars, rails and drawers.

use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, outlined, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "navigation",
    title: "Bars, rails and drawers",
    group: "Navigation",
    icon: icons::DOCK_LEFT,
    summary: "One list of destinations in three forms. Choose in any of them, and the others follow.",
    view: |_| {
        let mail = Mail { folder: signal(Folder::Inbox), drafts: signal(2) };
        Column::new((bars(mail), rails(mail), drawers(mail))).gap(Space::Md).into_element()
    },
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Folder {
    Inbox,
    Starred,
    Drafts,
    Family,
    Travel,
}

/// The state of a small mail app, which the adaptive page shows too.
#[derive(Clone, Copy)]
pub(super) struct Mail {
    pub folder: Signal<Folder>,
    pub drafts: Signal<usize>,
}

impl Mail {
    pub(super) fn destinations(self) -> [Destination<Folder>; 5] {
        let to = |folder, icon: &'static str, selected: &'static str| {
            Destination::new(folder, icon, format!("{folder:?}")).selected_icon(selected)
        };
        [
            to(Folder::Inbox, icons::INBOX_OUTLINE, icons::INBOX).badge(Badge::dot()),
            to(Folder::Starred, icons::STAR_OUTLINE, icons::STAR),
            to(Folder::Drafts, icons::FILE_OUTLINE, icons::FILE).badge(Badge::count(self.drafts)),
            to(Folder::Family, icons::HEART_OUTLINE, icons::HEART).section("Labels"),
            to(Folder::Travel, icons::MAP_OUTLINE, icons::MAP),
        ]
    }

    pub(super) fn title(self) -> String {
        format!("{:?}", self.folder.get())
    }

    pub(super) fn compose(self) {
        self.drafts.update(|drafts| *drafts += 1);
    }
}

fn bars(mail: Mail) -> impl View {
    let bar = |horizontal: bool| {
        NavigationBar::new(mail.folder, mail.destinations()).horizontal(horizontal).corner(Corner::Large)
    };
    section(
        "Bar",
        "Labels go under the icons in a compact window, and beside them in a wider one. “More” opens the sections.",
        (bar(false).max_width(412), bar(true).label("Horizontal bar").hidden(is_compact)),
    )
}

fn rails(mail: Mail) -> impl View {
    let rail = || {
        NavigationRail::new(mail.folder, mail.destinations()).fab(
            icons::PENCIL_OUTLINE,
            "Compose",
            move || {
                mail.compose();
                announce(format!("Draft saved, {} in all", mail.drafts.get()));
            },
        )
    };
    section(
        "Rail",
        "Press a menu button. The first rail springs open and makes room, and the second opens over the window.",
        columns(
            400,
            [window(rail().label("Rail"), mail), window(rail().narrow().modal().label("Modal rail"), mail)],
        ),
    )
}

fn drawers(mail: Mail) -> impl View {
    let (standard, modal) = (signal(true), signal(false));
    let header = || Text::new("Mail").font(Font::TitleLarge);
    let drawer = NavigationDrawer::standard(mail.folder, mail.destinations())
        .open(standard)
        .header(header)
        .width(responsive(280).at(WindowClass::Medium, 360));
    section(
        "Drawer",
        "A standard drawer shares the window with the content. A modal one can be dragged away.",
        (
            shelf((
                Button::tonal("Standard").icon(icons::DOCK_LEFT).selected(standard),
                Button::tonal("Open modal").icon(icons::MENU).on_press(move || modal.set(true)),
                NavigationDrawer::modal(mail.folder, mail.destinations(), modal).header(header),
            )),
            window(drawer, mail),
        ),
    )
}

fn is_compact() -> bool {
    window_class() == WindowClass::Compact
}

/// A stand-in for an app's window, with `navigation` at its start.
fn window(navigation: impl View, mail: Mail) -> impl View {
    let lines = [0.9, 0.6, 0.75, 0.5].map(|share| {
        let line = Block::new().height(12).width(Length::Share(share)).corner(Corner::Full);
        let portrait = Block::new().size(36).corner(Corner::Full).background(Role::PrimaryContainer);
        Row::new((portrait, Column::new(line.background(Role::SurfaceContainerHighest)).grow(1))).gap(12)
    });
    let title = Text::new(move || mail.title()).font(Font::HeadlineSmall).max_lines(1).hidden(is_compact);
    let content = Column::new(Column::new((title, lines)).gap(Space::Lg).padding(Space::Lg))
        .width(0)
        .grow(1)
        .clip(true)
        .margin(Space::Sm)
        .margin_start(0)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer);
    outlined(Row::new((navigation, content)).align(Align::Stretch)).height(560)
}
