//! How long the signals that handlers make live, and which views are asked before a window closes.

use sprezza::prelude::*;
use sprezza::testing::Harness;

type Made = Signal<Option<Signal<i32>>>;

fn make(made: Made) {
    made.set(Some(signal(7)));
}

/// Ways to make a signal later.
const LATER: [fn(Made); 6] = [
    |made| _ = task::blocking(|| ()).then(move |()| make(made)),
    |made| _ = task::after(ms(10), move || make(made)),
    |made| _ = task::every(ms(90), move || make(made)),
    |made| _ = task::spawn(async move { make(made) }),
    |made| _ = task::after(ms(10), move || _ = task::after(ms(10), move || make(made))),
    |made| {
        load(move || async move {
            make(made);
            Ok::<_, String>(())
        });
    },
];

/// What is left of the signal once the view that `view` builds has gone.
fn outcome(view: impl Fn(Made) -> Button + 'static) -> Option<i32> {
    let (shown, made) = (signal(true), signal(None));
    let mut ui = Harness::new(|| Column::new(Show::when(shown, move || view(made))));
    ui.get(AccessRole::Button, "Import").click();
    ui.wait_for_jobs();
    ui.advance(ms(100));
    shown.set(false);
    ui.settle();
    made.get().expect("it was made").try_get()
}

#[test]
fn a_signal_that_a_handlers_task_makes_outlives_the_view() {
    for later in LATER {
        assert_eq!(outcome(move |made| Button::text("Import").on_press(move || later(made))), Some(7));
    }
}

#[test]
fn a_signal_that_a_views_task_makes_ends_with_the_view() {
    for later in LATER {
        let view = move |made| {
            later(made);
            Button::text("Import")
        };
        assert_eq!(outcome(view), None);
    }
}

#[test]
fn disposing_of_the_signals_that_a_handler_made_leaves_nothing_behind() {
    let rows = signal(Vec::<Signal<String>>::new());
    let add = move || _ = task::after(ms(10), move || rows.update(|rows| rows.push(signal("Ada".into()))));
    let row = |name: Signal<String>| TextField::outlined(name).label("Name").exit(Exit::FADE);
    let mut ui =
        Harness::new(|| Column::new((Button::text("Add").on_press(add), For::keyed(rows, |row| *row, row))));
    let mut censuses = Vec::new();
    for _ in 0..3 {
        ui.get(AccessRole::Button, "Add").click();
        ui.advance(ms(500));
        ui.get(AccessRole::TextInput, "Name").type_text("!");
        ui.picture();
        rows.update(|rows| rows.drain(..).for_each(Signal::dispose));
        ui.settle();
        censuses.push(ui.census());
    }
    assert_eq!(censuses, [censuses[0]; 3]);
}

/// An editor that refuses to close while `text` is not empty, as the first screen.
fn editor(screens: Navigator<&'static str>, text: Signal<&'static str>) -> Harness {
    Harness::new(move || {
        NavigationStack::new(screens, move |screen| {
            let is_saved = memo(move || text.get().is_empty());
            if screen == "editor" {
                Window::current().on_close_request(move || is_saved.get());
            }
            Text::new(move || format!("{screen} is saved: {}", is_saved.get()))
        })
    })
}

#[test]
fn a_covered_screen_keeps_its_close_guard_and_answers_from_the_present_state() {
    let (screens, text) = (Navigator::new("editor"), signal(""));
    let mut ui = editor(screens, text);
    screens.push("files");
    ui.settle();
    text.set("unsaved");
    ui.frame();
    ui.window().request_close();
    assert!(ui.window().is_open());
    screens.back();
    ui.settle();
    assert_eq!(ui.names(AccessRole::Label), ["editor is saved: false"]);
}

#[test]
fn a_covered_screen_that_is_removed_refuses_nothing() {
    let screens = Navigator::new("editor");
    let mut ui = editor(screens, signal("unsaved"));
    screens.push("files");
    ui.settle();
    screens.back();
    screens.replace("home");
    ui.frame();
    ui.window().request_close();
    assert!(!ui.window().is_open());
}
