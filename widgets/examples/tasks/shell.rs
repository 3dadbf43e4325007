//! The window: navigation that suits its width, the pages, and the shortcuts that work on all of them.

use sprezza::prelude::*;

use crate::board::{Board, Page};
use crate::editor::Editor;
use crate::store::Store;
use crate::{autosave, list, look, settings};

pub(crate) fn view(board: Board, store: Store) -> impl View {
    let editor = Editor::new(board);
    // The three lists are one view, so that a row that is on two of them glides to its new place.
    let is_settings = move || board.page.get() == Page::Settings;
    let page = Show::when(is_settings, move || fading(settings::view(board.settings)))
        .otherwise(move || fading(list::view(board, editor)));
    let page = Stack::new(page).grow(1);
    let pane = Column::new((autosave::start(board, store), page, editor.view()))
        .background(Role::SurfaceContainer)
        .clip(true)
        .style(responsive(Style::new()).at(WindowClass::Medium, inset()));

    Scaffold::new(pane)
        .navigation(board.page, destinations(board))
        .fab(icons::PLUS, "New task", move || editor.create())
        .snackbars(board.snackbars)
        .theme(move || look::theme(board.settings.get()))
        .shortcut(Key::command('n'), move || editor.create())
        .shortcut(Key::command('z'), move || board.undo())
        .shortcut(Key::command(','), move || board.page.set(Page::Settings))
        .shortcut(Key::command('q'), || Window::current().request_close())
}

fn fading(page: impl View) -> impl View {
    page.screen_motion(ScreenMotion::fade_through())
}

/// Beside a rail or a drawer, the pane stands clear of the window's edges.
fn inset() -> Style {
    Style::new().margin(Space::Md).margin_start(0).corner(Corner::ExtraLarge)
}

fn destinations(board: Board) -> [Destination<Page>; 4] {
    let to = |page: Page, icon, selected| Destination::new(page, icon, page.title()).selected_icon(selected);
    let left = move || board.left_on(Page::Today);
    [
        to(Page::All, icons::INBOX_OUTLINE, icons::INBOX),
        to(Page::Today, icons::CALENDAR_TODAY_OUTLINE, icons::CALENDAR_TODAY)
            .badge(Badge::count(left).label(move || format!("{} left", left()))),
        to(Page::Upcoming, icons::CALENDAR_MONTH_OUTLINE, icons::CALENDAR_MONTH),
        to(Page::Settings, icons::COG_OUTLINE, icons::COG),
    ]
}
