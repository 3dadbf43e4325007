//! Two windows that share a count. The first will not close without asking while it is unsaved.
//! Ctrl+S saves and Ctrl+W closes, with Cmd for Ctrl on macOS.

use sprezza::WindowHandle;
use sprezza::prelude::*;

const ICON: &[u8] = br##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
    <rect width="24" height="24" rx="7" fill="#006A6A"/><path d="M12 6v12M6 12h12" stroke="#fff" stroke-width="3"/>
</svg>"##;

fn main() -> sprezza::Result<()> {
    let is_saved = signal(true);
    App::new(move || if is_saved.get() { "Tally" } else { "Tally (unsaved)" })
        .size(480, 360)
        .min_size(400, 300)
        .icon(ICON)
        .theme(Theme::from_seed(0x006A6A))
        .run(move || tally(is_saved))
}

fn tally(is_saved: Signal<bool>) -> impl View {
    let (count, is_asking, remote) = (signal(0), signal(false), signal(WindowHandle::default()));
    let add = move || {
        count.update(|count| *count += 1);
        is_saved.set(false);
    };
    let show_remote = move || match remote.get() {
        open if open.is_open() => open.focus(),
        _ => remote.set(open_remote(count, add)),
    };
    let window = Window::current();
    window.on_close_request(move || {
        is_asking.set(!is_saved.get());
        is_saved.get()
    });
    let question = move || {
        Row::new((
            Text::new("Close without saving?"),
            Button::text("Stay").on_press(move || is_asking.set(false)),
            Button::text("Close anyway").on_press(move || window.close()),
        ))
        .enter(Enter::FADE_UP)
    };
    Column::new((
        Text::new(move || count.get().to_string()).font(Font::DisplayLarge),
        Row::new((
            Button::filled("Open the remote").on_press(show_remote),
            Button::tonal("Save").disabled(is_saved).on_press(move || is_saved.set(true)),
        ))
        .gap(Space::Sm),
        Show::when(is_asking, question),
    ))
    .gap(Space::Md)
    .center()
    .shortcut(Key::command('s'), move || is_saved.set(true))
    .shortcut(Key::command('w'), move || window.request_close())
}

fn open_remote(count: Signal<u32>, add: impl Fn() + 'static) -> WindowHandle {
    let window = Window::new(move || format!("Remote: {}", count.get())).size(280, 200).max_size(320, 240);
    window.icon(ICON).open(|| {
        Column::new((
            Button::filled("Add one").icon(icons::PLUS).cursor(Cursor::Pointer).on_press(add),
            Button::text("Quit").on_press(App::quit),
        ))
        .gap(Space::Sm)
        .center()
    })
}
