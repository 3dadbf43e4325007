//! The line under a field opens and shuts on a spring.

use sprezza::jiff::civil::time;
use sprezza::testing::Picture;
use sprezza_tests::{assert_partial_equals_full, film};

use super::*;

const LONG: &str = "This is wrong in a way that takes more than one line to explain to anybody at all";

/// Checks that the button goes one way from `from`, over many frames, and returns where it ends.
#[track_caller]
fn glide(ui: &mut Harness, from: f64) -> f64 {
    assert_eq!(below(ui), from);
    let path = Vec::from_iter((0..40).map(|_| {
        ui.advance(ms(16));
        below(ui)
    }));
    ui.settle();
    let way = below(ui) - from;
    let steps = std::iter::once(&from).chain(&path).zip(&path).map(|(before, now)| (now - before) / way);
    assert!(
        way.abs() >= 12.0 && steps.into_iter().all(|step| (0.0..0.4).contains(&step)),
        "{from}, {path:?}"
    );
    assert_eq!(path[39], from + way);
    from + way
}

#[test]
fn an_error_opens_grows_and_shuts_without_a_jump() {
    for (name, _, field) in FRAMED {
        let given = Given::new();
        let mut ui = page(field(given));
        let start = below(&mut ui);
        // A date field has a line already.
        let errors = ["Wrong", LONG, ""].into_iter().skip(usize::from(name == "date"));
        let end = errors.fold(start, |from, error| {
            given.error.set(error);
            glide(&mut ui, from)
        });
        assert!(end == start && ui.is_at_rest(), "{name}");
    }
}

#[test]
fn one_that_goes_while_it_opens_turns_around() {
    let given = Given::new();
    let mut ui = page(FRAMED[0].2(given));
    let start = below(&mut ui);
    ui.picture();
    for error in ["Wrong", "", LONG, ""] {
        let before = below(&mut ui);
        given.error.set(error);
        assert_eq!(below(&mut ui), before);
        ui.advance(ms(50));
        assert_partial_equals_full(&mut ui);
    }
    ui.settle();
    assert_eq!(below(&mut ui), start);
}

#[test]
fn a_first_error_and_a_new_width_take_their_room_at_once() {
    let given = Given { error: signal(LONG), ..Given::new() };
    let mut ui = page(FRAMED[0].2(given));
    let narrow = below(&mut ui);
    assert!(narrow > 100.0 && ui.is_at_rest());
    ui.resize(900, 400);
    assert!(below(&mut ui) == 96.0 && ui.is_at_rest());
}

#[test]
fn an_error_is_heard_at_once_and_keeps_no_removed_field_waiting() {
    let (given, is_shown) = (Given::new(), signal(true));
    let mut ui = page(Column::new(Show::when(is_shown, move || FRAMED[0].2(given))).into_element());
    given.error.set("Wrong");
    assert_eq!(ui.names(AccessRole::Label), ["Wrong"]);
    ui.settle();
    is_shown.set(false);
    assert_eq!(below(&mut ui), 20.0);
}

#[test]
fn a_time_pickers_message_opens_too() {
    let mut ui = page(TimePicker::inline(time(7, 0, 0, 0)).typed(true).into_element());
    let start = below(&mut ui);
    ui.get(AccessRole::TextInput, "Minute").type_text("99");
    glide(&mut ui, start);
}

#[test]
fn opening_and_shutting_look_as_approved() {
    let given = Given::new();
    let mut ui = Harness::setup()
        .size(200, 140)
        .start(|| Column::new((FRAMED[0].2(given), Button::tonal("Below"))).padding(12));
    let frames = ["Something is wrong", ""].into_iter().flat_map(|error| {
        ui.settle();
        given.error.set(error);
        film(&mut ui, 5, ms(40))
    });
    Picture::sheet(&Vec::from_iter(frames), 5).assert_snapshot("field_error");
}
