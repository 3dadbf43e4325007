//! What screen readers cost while none listens, and how much they are sent while one does.

use sprezza::accesskit::Node;
use sprezza::kurbo::{Point, Vec2};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_gallery::{Look, gallery, page};
use sprezza_tests::{Log, Named, block};

/// Five updates a second, and one at each end.
const MOST_IN_A_SECOND: usize = 7;

#[test]
fn a_screen_reader_that_starts_late_gets_what_an_early_one_has() {
    let outline = |is_early: bool| {
        let setup = Harness::setup().size(1280, 800).screen_reader(is_early);
        let mut ui = setup.start(|| gallery(page("text-field").unwrap(), Look::default()));
        (0..7).for_each(|_| ui.press_key(Key::Tab));
        ui.type_text("Ada");
        ui.settle();
        let focus = ui.focused().map(|it| (it.name(), it.value_text(), it.bounds()));
        (ui.outline(), focus.unwrap())
    };
    assert_eq!(outline(false), outline(true));
}

#[test]
fn while_none_listens_no_view_is_asked_whatever_happens() {
    let (asked, name, shown) = (Log::new(), signal("a"), signal(false));
    let mut ui = Harness::setup().screen_reader(false).start(|| {
        let count = move |_: &mut Node| asked.push(());
        let button =
            Button::filled(name).describe(count).translate_x(move || if shown.get() { 80 } else { 0 });
        let more = Show::when(shown, move || block("More").height(2000).describe(count).live());
        Scroll::new(Column::new((button, more))).describe(count)
    });
    name.set("b");
    shown.set(true);
    announce("Unheard");
    ui.press_key(Key::Tab);
    ui.press_key(Key::PageDown);
    ui.settle();
    assert_eq!((asked.take().len(), ui.take_work().described), (0, 0));
    ui.outline();
    assert_eq!(asked.take().len(), 3);
}

/// Lets a second pass, and returns how many nodes were sent in it. By then the screen reader must
/// have all that there is to know, so that looking sends nothing more.
#[track_caller]
fn sent(ui: &mut Harness, start: impl FnOnce(&mut Harness)) -> usize {
    ui.take_work();
    start(ui);
    ui.advance(ms(1000));
    let work = ui.take_work();
    assert!(work.frames > 40, "only {} frames ran", work.frames);
    while !ui.is_at_rest() {
        ui.advance(ms(16));
    }
    ui.take_work();
    ui.advance(ms(200));
    assert_eq!(ui.take_work().frames, 0, "the last update takes no frame");
    ui.outline();
    assert_eq!(ui.take_work().described, 0, "the end was held back");
    work.described
}

#[test]
fn an_animation_is_sent_a_few_times_and_its_end_exactly() {
    let x = signal(0);
    let slowly = Transition::timing(ms(1050), Easing::LINEAR);
    let mut ui = Harness::new(|| Column::new(block("Box").translate_x(x).transition(slowly)));
    assert!((3..=MOST_IN_A_SECOND).contains(&sent(&mut ui, |_| x.set(333))));
    assert_eq!(ui.rect("Box").x0, 333.0);
}

#[test]
fn a_fling_sends_only_the_view_its_bar_and_its_content_a_few_times() {
    let rows = Vec::from_iter((0..300).map(|row| block(&row.to_string())));
    let mut ui = Harness::new(|| Scroll::new(Column::new(rows)));
    let mut finger = Point::new(50.0, 550.0);
    ui.touch_down(0, finger);
    for _ in 0..6 {
        ui.skip(ms(16));
        finger -= Vec2::new(0.0, 80.0);
        ui.touch_move(0, finger);
    }
    assert!(sent(&mut ui, |ui| ui.touch_up(0, finger)) <= 3 * MOST_IN_A_SECOND);
    let offset = ui.nth(AccessRole::ScrollBar, 0).value().unwrap();
    assert!(offset > 1000.0 && ui.rect("0").y0 == -offset.round());
}

#[test]
fn a_progress_bar_that_changes_every_frame_is_sent_a_few_times() {
    let done = motion_value(0.0);
    let mut ui = Harness::new(|| LinearProgress::new(move || done.get()).label("Copying"));
    let start = |_: &mut Harness| done.animate(0.87, Transition::timing(ms(1050), Easing::LINEAR));
    assert!((3..=MOST_IN_A_SECOND).contains(&sent(&mut ui, start)));
    assert_eq!(ui.get(AccessRole::ProgressIndicator, "Copying").value(), Some(87.0));
}

#[test]
fn a_move_of_the_focus_does_not_wait_for_the_pause() {
    let sent_by_timer = |moves_focus: bool| {
        let mut ui = Harness::new(|| {
            let (name, button) = (signal("Next"), ViewRef::new());
            task::after(ms(20), move || {
                name.set("Done");
                if moves_focus {
                    button.focus();
                }
            });
            Button::text(name).reference(button)
        });
        ui.take_work();
        ui.advance(ms(40));
        ui.take_work().described
    };
    assert!(sent_by_timer(false) == 0 && sent_by_timer(true) > 0);
}
