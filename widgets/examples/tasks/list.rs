//! The list of tasks, under its heading and search bar.

use sprezza::jiff::civil::Date;
use sprezza::prelude::*;

use crate::board::{Board, Entry};
use crate::document::Task;
use crate::editor::Editor;
use crate::look;

pub(crate) fn view(board: Board, editor: Editor) -> impl View {
    let (shown, search) = (memo(move || board.shown()), ViewRef::new());
    let tools = Row::new((
        SearchBar::new(board.query)
            .placeholder("Search tasks")
            .background(Role::SurfaceContainerHighest)
            .reference(search)
            .on_key(Key::Escape, move || board.query.set(String::new())),
        IconButton::standard(icons::BROOM)
            .label("Delete done tasks")
            .disabled(move || board.shown_done().is_empty())
            .on_press(move || board.delete(&board.shown_done()))
            .tooltip("Delete done tasks"),
    ));
    let rows = ReorderList::each(shown, |entry: &Entry| entry.id, move |entry| row(entry, board, editor))
        .on_move(move |from, to| shown.with(|shown| board.move_to(shown[from].id, shown[to].id)));
    let list = Column::new((
        List::new(rows).segmented(true).label("Tasks").animate_layout(),
        Show::when(move || shown.with(Vec::is_empty), move || nothing(board)),
    ));
    let top = Column::new((heading(board), tools.gap(Space::Sm))).gap(Space::Md).padding_y(Space::Md);
    Column::new((top.style(look::centred()).shrink(0), look::scrolling(list)))
        .shortcut(Key::command('f'), move || search.focus())
}

fn heading(board: Board) -> impl View {
    let left = move || board.left_on(board.page.get());
    let summary = move || format!("{} · {} left", board.today.get().strftime("%A, %B %-d"), left());
    let progress = move || match board.on(board.page.get()).len() {
        0 => 0.0,
        all => 1.0 - left() as f64 / all as f64,
    };
    let words = Column::new((
        Text::new(move || board.page.get().title()).font(Font::HeadlineLarge).heading(1),
        Text::new(summary).color(Role::OnSurfaceVariant),
    ));
    let ring = CircularProgress::new(progress).label("Done");
    Row::new((words.grow(1), ring)).padding_top(Space::Sm)
}

fn row(entry: Memo<Entry>, board: Board, editor: Editor) -> impl View {
    let (id, task) = (entry.get().id, memo(move || entry.get().task));
    let (title, done) = (move || task.get().title, memo(move || task.get().done));
    let mark = move |done| board.change(id, |task| task.done = done);
    ListItem::new(title)
        .supporting_text(move || task.get().notes)
        .max_lines(1)
        .leading(Checkbox::new(done).on_change(mark).label(title))
        .trailing(due_badge(task, board.today).inline())
        .on_press(move || editor.edit(entry.get()))
        .color(move || if done.get() { Role::OnSurfaceVariant } else { Role::OnSurface })
        .enter(Enter::FADE.only_when_added())
        .dismissible(Dismiss::new(move || board.delete(&[id])).label("Delete").announcement("Deleted"))
}

#[derive(PartialEq)]
enum Urgency {
    Late,
    Today,
    None,
}

/// It is away while the task has no date.
fn due_badge(task: Memo<Task>, today: Signal<Date>) -> Badge {
    let tone = |background, color| Style::new().background(background).color(color);
    let looks = Variants::new(Style::new().font(Font::LabelMedium).padding_x(10).padding_y(Space::Xs))
        .when(Urgency::Late, tone(Role::ErrorContainer, Role::OnErrorContainer))
        .when(Urgency::Today, tone(Role::PrimaryContainer, Role::OnPrimaryContainer))
        .when(Urgency::None, tone(Role::SurfaceContainerHigh, Role::OnSurfaceVariant));
    let urgency = move || match task.get() {
        Task { done: false, due: Some(due), .. } if due < today.get() => Urgency::Late,
        Task { done: false, due: Some(due), .. } if due == today.get() => Urgency::Today,
        _ => Urgency::None,
    };
    let day = move || task.get().due.map(|due| name_of(due, today.get())).unwrap_or_default();
    let spoken = move || match urgency() {
        Urgency::Late => format!("Late, due {}", day()),
        Urgency::Today | Urgency::None => format!("Due {}", day()),
    };
    Badge::text(day).label(spoken).style(move || looks.pick((urgency(),)))
}

fn name_of(day: Date, today: Date) -> String {
    match day.duration_since(today).as_hours() / 24 {
        -1 => "Yesterday".into(),
        0 => "Today".into(),
        1 => "Tomorrow".into(),
        _ if day.year() == today.year() => day.strftime("%b %-d").to_string(),
        _ => day.strftime("%b %-d, %Y").to_string(),
    }
}

fn nothing(board: Board) -> impl View {
    let is_searching = move || !board.query.get().trim().is_empty();
    let icon = move || if is_searching() { icons::MAGNIFY } else { icons::CHECK_ALL };
    let text = move || if is_searching() { "No task matches" } else { "Nothing to do" };
    Column::new((
        Icon::new(icon).size(64).color(Role::Primary),
        Text::new(text).font(Font::TitleLarge).live(),
    ))
    .center()
    .gap(Space::Md)
    .padding(Space::Xxl)
    .enter(Enter::FADE_DOWN.only_when_added())
}
