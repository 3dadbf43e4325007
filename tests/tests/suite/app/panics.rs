//! A panic in the app's code is logged with the app's line, and the app goes on.

use std::cell::Cell;
use std::rc::Rc;

use sprezza::event::Event;
use sprezza::kurbo::{Rect, Size};
use sprezza::paint::Canvas;
use sprezza::prelude::*;
use sprezza::reactive::on_cleanup;
use sprezza::testing::Harness;
use sprezza::{AccessCx, ArrangeCx, Available, Cx, EventCx, MeasureCx, PaintCx, Widget, accesskit};
use sprezza_tests::{Log, Named, assert_partial_equals_full, block, logged};

const LABEL: AccessRole = AccessRole::Label;
const BUTTON: AccessRole = AccessRole::Button;

/// A window that goes on as an app's does, and the panics that it has heard of.
fn going_on<V: View>(view: impl FnOnce() -> V) -> (Harness, Log<String>) {
    let heard = Log::new();
    (Harness::setup().on_panic(move |panic| heard.push(panic.to_string())).start(view), heard)
}

#[track_caller]
fn assert_from_this_file(heard: &[String]) {
    assert!(!heard.is_empty() && heard.iter().all(|line| line.contains("panics.rs")), "{heard:#?}");
}

/// While it is set, `check` panics.
#[derive(Clone, Copy)]
struct Trap(Signal<bool>);

impl Trap {
    fn check<T>(self, value: T) -> T {
        assert!(!self.0.get(), "on purpose");
        value
    }
}

/// Panics in the one of its methods that it names.
struct Faulty(&'static str, Trap);

impl Faulty {
    fn check(&self, method: &str) {
        if self.0 == method {
            self.1.check(());
        }
    }
}

impl Widget for Faulty {
    fn event(&mut self, _: &mut EventCx<'_>, _: &Event) {
        self.check("event");
    }

    fn measure(&mut self, _: &MeasureCx<'_>, _: Available) -> Size {
        self.check("measure");
        Size::new(40.0, 40.0)
    }

    fn arrange(&mut self, _: &mut ArrangeCx<'_>) {
        self.check("arrange");
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.clipped(cx.rect(), |canvas| {
            canvas.fill(cx.rect(), Role::Primary);
            self.check("paint");
        });
    }

    fn caret(&self, _: &Cx<'_>) -> Option<Rect> {
        self.check("caret");
        None
    }

    fn access(&mut self, _: &AccessCx<'_>, _: &mut accesskit::Node) {
        self.check("access");
    }
}

type Sample = (&'static str, fn(Trap) -> Element);

/// Views that follow the trap, and so panic as it is set.
fn followers() -> Vec<Sample> {
    vec![
        ("text", |trap| Text::new(move || trap.check("Text")).into_element()),
        ("rich text", |trap| Text::rich([Span::new(move || trap.check("Span"))]).into_element()),
        ("button", |trap| Button::filled(move || trap.check("Button")).into_element()),
        ("property", |trap| block("a").width(move || trap.check(50)).into_element()),
        ("font", |trap| Text::new("Font").font(move || trap.check(Font::TitleLarge)).into_element()),
        ("style", |trap| block("a").style(move || trap.check(Style::new().width(50))).into_element()),
        ("label", |trap| block("a").label(move || trap.check("b")).into_element()),
        ("theme", |trap| {
            Button::filled("Themed").theme(move || trap.check(Theme::default().dark(true))).into_element()
        }),
        ("icon", |trap| Icon::new(move || trap.check(icons::CHECK)).into_element()),
        ("model", |trap| Checkbox::new(move || trap.check(true)).text("Check").into_element()),
        ("slider", |trap| Slider::new(move || trap.check(0.5)).label("Slider").into_element()),
        ("field", |trap| {
            TextField::outlined(move || trap.check(String::from("Ada"))).label("Name").into_element()
        }),
        ("memos", |trap| {
            let inner = memo(move || trap.check(1));
            let outer = memo(move || inner.get() + 1);
            Text::new(move || outer.get().to_string()).into_element()
        }),
        ("effect", |trap| {
            let text = signal("");
            effect(move || text.set(trap.check("Effect")));
            Text::new(text).into_element()
        }),
        ("condition", |trap| {
            Column::new(Show::when(move || trap.check(true), || Text::new("Shown"))).into_element()
        }),
        ("items", |trap| {
            Column::new(For::keyed(move || trap.check(vec!["a"]), |it| *it, Text::new)).into_element()
        }),
        ("virtual items", |trap| {
            VirtualList::keyed(memo(move || trap.check(vec!["a"])), |it| *it, Text::new)
                .height(100)
                .into_element()
        }),
        ("virtual count", |trap| {
            VirtualList::new(move || trap.check(2), |_| Text::new("Row")).height(100).into_element()
        }),
        ("drawing", |trap| {
            Drawing::new(move |cx, canvas| canvas.fill(trap.check(cx.rect()), Role::Primary))
                .size(40)
                .into_element()
        }),
        ("measure", |trap| Element::new().attach(Faulty("measure", trap))),
        ("arrange", |trap| Element::new().attach(Faulty("arrange", trap)).children(block("a"))),
        ("paint", |trap| Element::new().attach(Faulty("paint", trap))),
        ("access", |trap| Element::new().attach(Faulty("access", trap))),
    ]
}

/// The sample, over a button that counts its presses.
fn page(sample: Element) -> impl View {
    let presses = signal(0);
    let count = Button::text(move || format!("Pressed {}", presses.get()))
        .on_press(move || presses.update(|n| *n += 1));
    Column::new((sample, count))
}

#[test]
fn a_view_whose_closure_panics_is_whole_again_once_the_closure_works() {
    for ((name, view), from_the_start) in followers().into_iter().flat_map(|it| [(it, false), (it, true)]) {
        println!("{name}, from the start: {from_the_start}");
        let trap = Trap(signal(false));
        let mut sound = Harness::new(|| page(view(trap)));
        sound.get(BUTTON, "Pressed 0").perform(accesskit::Action::Click);
        sound.settle();
        let (outline, picture) = (sound.outline(), sound.picture());
        drop(sound);

        trap.0.set(from_the_start);
        let (mut ui, heard) = going_on(|| page(view(trap)));
        ui.picture();
        trap.0.set(true);
        ui.get(BUTTON, "Pressed 0").perform(accesskit::Action::Click);
        ui.settle();
        ui.get(BUTTON, "Pressed 1");
        assert_from_this_file(&heard.take());
        assert!(ui.is_at_rest());
        assert_partial_equals_full(&mut ui);

        trap.0.set(false);
        ui.settle();
        assert_eq!((ui.outline(), heard.take()), (outline, Vec::new()));
        assert!(ui.picture() == picture);
    }
}

#[test]
fn without_on_panic_each_of_those_fails_the_test() {
    for (name, view) in followers() {
        let outcome = std::thread::spawn(move || {
            let trap = Trap(signal(false));
            let mut ui = Harness::new(|| page(view(trap)));
            trap.0.set(true);
            ui.settle();
        });
        assert!(outcome.join().is_err(), "{name}");
    }
}

#[test]
#[should_panic(expected = "on purpose")]
fn without_on_panic_a_handlers_panic_fails_the_test() {
    Harness::new(|| Button::text("Go").on_press(|| panic!("on purpose"))).get(BUTTON, "Go").click();
}

#[test]
fn what_is_called_and_not_followed_is_contained_too() {
    let samples: Vec<Sample> = vec![
        ("handler", |trap| block("a").on_press(move || trap.check(())).into_element()),
        ("event", |trap| block("a").attach(Faulty("event", trap)).into_element()),
        ("caret", |trap| block("a").focusable(true).attach(Faulty("caret", trap)).into_element()),
        ("cursor", |trap| block("a").cursor(move || trap.check(Cursor::Text)).into_element()),
        ("tab stop", |trap| block("a").focusable(true).tab_stop(move || trap.check(true)).into_element()),
        ("entrance", |trap| {
            block("a").enter(Enter::from_fn(move || trap.check(Style::new()))).into_element()
        }),
        ("exit", |trap| block("a").exit(Exit::from_fn(move || trap.check(Style::new()))).into_element()),
        ("easing", |trap| {
            let fade = Transition::timing(ms(100), Easing::from_fn(move |t| trap.check(t)));
            block("a").enter(Style::new().opacity(0).transition(fade)).into_element()
        }),
        ("provided", |trap| provide(0, move || trap.check(block("a")))),
        ("dialog", |trap| Dialog::basic("Ask", true).content(move || trap.check(block("a"))).into_element()),
        ("key", |trap| {
            Column::new(For::keyed(|| vec![1], move |it| trap.check(*it), |_| block("a"))).into_element()
        }),
        ("virtual key", |trap| {
            VirtualList::keyed(signal(vec![1]), move |it| trap.check(*it), |_| block("a"))
                .height(100)
                .into_element()
        }),
        ("virtual row", |trap| {
            VirtualList::new(3, move |_| trap.check(block("a"))).height(100).into_element()
        }),
        ("header", |trap| {
            VirtualList::new(3, |_| block("a"))
                .sticky_headers(move |_| trap.check(0))
                .height(100)
                .into_element()
        }),
        ("clean-up", |trap| {
            on_cleanup(move || trap.check(()));
            block("a").into_element()
        }),
        ("end of a motion value", |trap| {
            motion_value(0.0).on_animation_end(move |_| trap.check(())).animate(1.0, ms(50));
            block("a").into_element()
        }),
        ("timer", |trap| {
            task::after(ms(50), move || trap.check(()));
            block("a").into_element()
        }),
    ];
    for (name, view) in samples {
        println!("{name}");
        let (trap, shown) = (Trap(signal(true)), signal(false));
        let (mut ui, heard) =
            going_on(|| page(Column::new(Show::when(shown, move || view(trap))).height(100).into_element()));
        let before = ui.census();
        shown.set(true);
        ui.advance(ms(500));
        ui.press_key(Key::Tab);
        ui.press_key(Key::Char('a'));
        ui.move_mouse((20.0, 20.0));
        ui.cursor();
        ui.mouse_down();
        ui.mouse_up();
        shown.set(false);
        ui.settle();
        assert_from_this_file(&heard.take());
        assert_eq!(ui.census().nodes, before.nodes);
        ui.get(BUTTON, "Pressed 0").click();
        ui.get(BUTTON, "Pressed 1");
    }
}

#[test]
fn the_log_names_the_line_that_panicked_and_each_press_is_reported() {
    let (mut ui, heard) = going_on(|| Button::text("Go").on_press(|| panic!("on purpose")));
    let line = line!() - 1;
    let log = logged(|| (0..2).for_each(|_| _ = ui.get(BUTTON, "Go").perform(accesskit::Action::Click)));
    assert_eq!(Vec::from_iter(log.lines()), heard.take());
    let is_exact =
        |it: &&str| it.contains(&format!("panicked at {}:{line}:", file!())) && it.ends_with("on purpose");
    assert_eq!(log.lines().filter(is_exact).count(), 2, "{log}");
}

#[test]
fn a_text_keeps_its_last_words_and_a_thousand_rows_report_their_panic_once() {
    let trap = Trap(signal(false));
    let (mut ui, heard) =
        going_on(|| Column::new(Vec::from_iter((0..1000).map(|_| Text::new(move || trap.check("Row"))))));
    trap.0.set(true);
    assert_eq!(ui.names(LABEL), ["Row"; 1000]);
    assert_eq!(heard.take().len(), 1);
}

#[test]
fn a_row_whose_view_panics_is_left_out_until_the_list_changes() {
    let (trap, names) = (Trap(signal(true)), signal(vec!["a", "b", "c"]));
    let row = move |name| Text::new(if name == "b" { trap.check(name) } else { name });
    let (mut ui, heard) = going_on(|| Column::new(For::keyed(names, |name| *name, row)));
    assert_eq!(ui.names(LABEL), ["a", "c"]);
    assert_from_this_file(&heard.take());
    trap.0.set(false);
    names.update(|names| names.push("d"));
    assert_eq!(ui.names(LABEL), ["a", "b", "c", "d"]);
}

#[test]
fn the_other_effects_and_clean_ups_still_run() {
    let (trap, shown, ran) = (Trap(signal(false)), signal(true), Log::new());
    let view = move || {
        effect(move || trap.check(()));
        effect(move || ran.push(if trap.0.get() { "effect" } else { "first" }));
        on_cleanup(move || ran.push("clean-up"));
        on_cleanup(move || trap.check(()));
        Block::new()
    };
    let (mut ui, heard) = going_on(|| Column::new(Show::when(shown, view)));
    trap.0.set(true);
    ui.frame();
    shown.set(false);
    ui.frame();
    assert_eq!((ran.take(), heard.take().len()), (vec!["first", "effect", "clean-up"], 2));
}

#[test]
fn a_closure_that_panics_before_it_reads_anything_still_follows_what_it_read_before() {
    let (fails, number, seen) = (Rc::new(Cell::new(false)), signal(1), Log::new());
    let fail = fails.clone();
    let read = move || {
        assert!(!fail.get());
        number.get()
    };
    let (mut ui, _) = going_on(|| {
        let (for_effect, for_text) = (read.clone(), read.clone());
        effect(move || seen.push(for_effect()));
        Column::new((Text::new(move || for_text().to_string()), block("a").width(move || read() * 10)))
    });
    for (next, is_failing) in [(2, true), (3, false)] {
        fails.set(is_failing);
        number.set(next);
        ui.settle();
    }
    assert_eq!(
        (seen.take(), ui.names(LABEL), ui.rect("a").width()),
        (vec![1, 3], vec!["3".to_owned()], 30.0)
    );
}

#[test]
fn a_memo_that_panicked_in_a_task_gives_no_old_value_and_works_again() {
    for was_read in [false, true] {
        let (rows, at, seen) = (signal(vec![1, 2, 3]), signal(2), Log::new());
        let current = memo(move || rows.with(|rows| rows[at.get()]));
        if was_read {
            current.get();
        }
        let mut ui = super::empty();
        rows.set(vec![7]);
        for place in [None, None, Some(0)] {
            place.into_iter().for_each(|place| at.set(place));
            task::after(ms(10), move || seen.push(current.get()));
            ui.advance(ms(50));
        }
        assert_eq!(seen.take(), [7]);
    }
}

#[test]
fn what_an_update_changed_before_it_panicked_shows() {
    let count = signal(0);
    let add = move || {
        count.update(|count| {
            *count += 1;
            panic!("on purpose");
        });
    };
    let (mut ui, _) = going_on(|| Button::text(move || count.get().to_string()).on_press(add));
    ui.get(BUTTON, "0").click();
    assert_eq!(ui.names(BUTTON), ["1"]);
}

#[test]
fn on_panic_can_read_the_signal_that_was_being_written_and_quit() {
    let (draft, saved) = (signal("unsaved"), Log::new());
    let save_and_quit = move |panic: &sprezza::reactive::Panic| {
        saved.push((draft.get(), panic.message().to_owned()));
        App::quit();
    };
    let edit = move || draft.update(|_| effect(|| panic!("on purpose")));
    let mut ui = Harness::setup().on_panic(save_and_quit).start(|| Button::text("Edit").on_press(edit));
    ui.get(BUTTON, "Edit").click();
    assert_eq!((saved.take(), ui.window().is_open()), (vec![("unsaved", "on purpose".to_owned())], false));
}

#[test]
fn a_panic_in_on_panic_is_only_logged() {
    let setup = Harness::setup().on_panic(|_| panic!("again"));
    let mut ui = setup.start(|| Button::text("Go").on_press(|| panic!("on purpose")));
    let log = logged(|| _ = ui.get(BUTTON, "Go").click());
    assert_eq!(log.lines().count(), 2, "{log}");
    ui.settle();
}

#[test]
fn a_load_whose_closure_panics_has_failed_and_can_start_over() {
    let trap = Trap(signal(true));
    let (mut ui, _) = going_on(Block::new);
    let answer = load(move || std::future::ready(Ok::<_, String>(trap.check(42))));
    assert_eq!(answer.error().as_deref(), Some("on purpose"));
    trap.0.set(false);
    ui.wait_for_jobs();
    assert_eq!(answer.get(), Some(42));
}

#[test]
fn a_window_whose_view_panics_closes_alone() {
    let (mut ui, heard) = going_on(Block::new);
    let second = Window::new("Second").open(|| -> Block { panic!("on purpose") });
    let _shown = ui.opened_window();
    assert!(!second.is_open() && ui.window().is_open());
    assert_from_this_file(&heard.take());
}

#[test]
fn a_close_guard_that_panics_refuses_once() {
    let (ui, _) = going_on(|| {
        Window::current().on_close_request(|| panic!("on purpose"));
        Block::new()
    });
    for stays in [true, false] {
        ui.window().request_close();
        assert_eq!(ui.window().is_open(), stays);
    }
}

#[test]
fn reading_an_ended_signal_names_a_line_of_the_app_even_when_the_library_reads_it() {
    let makers: [fn() -> Signal<String>; 2] = [|| signal(String::new()), || [String::new()].map(signal)[0]];
    for make in makers {
        let (ended, heard) = (make(), Log::new());
        ended.dispose();
        let setup = Harness::setup().on_panic(move |panic| heard.push(panic.message().to_owned()));
        setup.start(|| Column::new(Button::text(ended))).settle();
        assert_from_this_file(&heard.take());
    }
}
