//! Input that comes faster than frames.

use sprezza::accesskit::Action;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{Log, assert_color, block};

#[test]
fn a_burst_runs_one_frame_and_its_queries_see_the_frame_before() {
    let count = signal(0);
    let mut ui = Harness::new(|| {
        Column::new((
            Button::text("Add").on_press(move || count.update(|n| *n += 1)),
            Text::new(move || count.get().to_string()),
        ))
    });
    ui.take_work();
    ui.burst(|ui| {
        ui.get(AccessRole::Button, "Add").click().click().click();
        assert_eq!(ui.names(AccessRole::Label), ["0"]);
    });
    assert_eq!((ui.take_work().frames, ui.names(AccessRole::Label)), (1, vec!["3".to_owned()]));
}

#[test]
fn a_button_that_its_press_puts_out_of_reach_is_pressed_once() {
    let guards: [fn(Signal<bool>, Button) -> Element; 6] = [
        |done, button| button.disabled(done).into_element(),
        |done, button| button.hidden(done).into_element(),
        |done, button| button.visible(move || !done.get()).into_element(),
        |done, button| Column::new(button).disabled(done).into_element(),
        |done, button| Column::new((button, Dialog::basic("Paying", done).persistent())).into_element(),
        |done, button| {
            let button = std::cell::Cell::new(Some(button.exit(Exit::FADE)));
            Column::new(Show::when(move || !done.get(), move || button.take().unwrap())).into_element()
        },
    ];
    let presses: [fn(&mut Harness); 4] = [
        |ui| ui.click_at((20.0, 20.0)),
        |ui| ui.press_key(Key::Enter),
        |ui| ui.press_key(Key::Space),
        |ui| _ = ui.get(AccessRole::Button, "Pay").perform(Action::Click),
    ];
    for (guard, press, is_in_task) in guards
        .into_iter()
        .flat_map(|guard| presses.map(|press| [false, true].map(|it| (guard, press, it))))
        .flatten()
    {
        let (paid, done) = (signal(0), signal(false));
        let pay = move || {
            paid.update(|n| *n += 1);
            if is_in_task { _ = task::spawn_detached(async move { done.set(true) }) } else { done.set(true) }
        };
        let mut ui =
            Harness::new(|| Column::new(guard(done, Button::filled("Pay").on_press(pay).autofocus())));
        ui.burst(|ui| (0..2).for_each(|_| press(ui)));
        assert_eq!(paid.get(), 1);
    }
}

#[test]
fn typing_goes_to_the_field_of_a_dialog_that_has_not_been_drawn_yet() {
    let (behind, new, open) = (signal(String::new()), signal(String::new()), signal(false));
    let mut ui = Harness::new(|| {
        let dialog = Dialog::basic("New", open).content(move || TextField::outlined(new).autofocus());
        Column::new((TextField::outlined(behind).autofocus(), dialog))
            .shortcut(Key::command('n'), move || open.set(true))
    });
    ui.burst(|ui| {
        ui.press_key(Key::command('n'));
        ui.type_text("abc");
        ui.press_key(Key::Escape);
        ui.type_text("d");
    });
    assert_eq!((behind.get(), new.get()), ("d".into(), "abc".into()));
}

#[test]
fn keys_walk_a_menu_and_a_table_whose_rows_are_not_built_yet() {
    let log = Log::new();
    let items = move || [0, 1, 2].map(|n| MenuItem::new(n.to_string()).on_press(move || log.push(n)));
    let mut ui = Harness::new(|| Column::new(Button::text("Menu").autofocus().menu(items)));
    ui.burst(|ui| [Key::Enter, Key::Down, Key::Down, Key::Enter].map(|key| ui.press_key(key)));

    let table = DataTable::new(signal(Vec::from_iter(0..1000)), |n| *n)
        .column(TableColumn::number("N", |n: &i32| *n));
    let mut ui = Harness::new(|| Column::new(table.on_row_press(move |n| log.push(n)).autofocus()));
    ui.burst(|ui| [Key::Down; 50].into_iter().chain([Key::Enter]).for_each(|key| ui.press_key(key)));
    assert_eq!(log.take(), [2, 49]);
}

#[test]
fn a_click_meets_what_the_wheel_or_a_key_has_brought_under_the_mouse() {
    let (log, is_shown) = (Log::new(), signal(false));
    let mut ui = Harness::new(|| {
        let rows = VirtualList::new(1000, move |row| block("row").on_press(move || log.push(row)));
        Column::new((Show::when(is_shown, || block("bar").height(80)), rows.row_height(40)))
            .shortcut(Key::F(2), move || is_shown.set(true))
    });
    ui.burst(|ui| {
        ui.move_mouse((10.0, 100.0));
        ui.swipe_trackpad((0.0, 4000.0));
        ui.click_at((10.0, 100.0));
        ui.press_key(Key::F(2));
        ui.click_at((10.0, 100.0));
    });
    assert_eq!(log.take(), [102, 100]);
}

#[test]
fn a_dialog_that_is_closed_as_soon_as_it_opens_never_shows() {
    let open = signal(false);
    let view = || Column::new(Dialog::basic("Hello", open)).shortcut(Key::F(2), move || open.set(true));
    let mut ui = Harness::new(view);
    let empty = ui.picture();
    ui.burst(|ui| [Key::F(2), Key::Escape].map(|key| ui.press_key(key)));
    assert_eq!(ui.picture().compare(&empty, 0).count, 0);
}

#[test]
fn a_drawing_that_comes_and_goes_in_one_burst_has_a_picture_for_its_exit() {
    let (is_shown, red) = (signal(false), rgb(0xFF0000));
    let drawing =
        move || Drawing::new(move |cx, canvas| canvas.fill(cx.rect(), red)).size(40).exit(Exit::FADE);
    let view = || Column::new(Show::when(is_shown, drawing)).shortcut(Key::F(2), move || is_shown.toggle());
    let mut ui = Harness::new(view);
    ui.burst(|ui| (0..2).for_each(|_| ui.press_key(Key::F(2))));
    assert_color(ui.picture().pixel(20, 20), red);
}

#[test]
fn the_end_of_an_animation_that_an_input_stops_is_heard_before_the_next() {
    let (log, x) = (Log::new(), motion_value(0.0));
    x.on_animation_end(move |_| log.push("ended"));
    x.animate(100.0, Spring::default());
    let view = block("a").shortcut(Key::F(2), move || x.stop()).shortcut(Key::F(3), move || log.push("next"));
    let mut ui = Harness::new(|| view);
    ui.burst(|ui| [Key::F(2), Key::F(3)].map(|key| ui.press_key(key)));
    assert_eq!(log.take(), ["ended", "next"]);
}

#[test]
fn a_stream_of_moves_is_laid_out_once() {
    let layouts = |moves: u32| {
        let mut ui = Harness::new(|| Panes::horizontal(block("a"), block("b")));
        let from = ui.nth(AccessRole::Splitter, 0).mouse_down().bounds().center();
        ui.take_work();
        ui.burst(|ui| (1..=moves).for_each(|step| ui.move_mouse(from + (f64::from(50 * step / moves), 0.0))));
        ui.take_work().laid_out
    };
    assert!(layouts(2) > 0);
    assert_eq!(layouts(50), layouts(2));
}
