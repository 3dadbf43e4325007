//! An app that refuses an edit, or rewrites it.

use sprezza::views::EditCommand;

use super::*;

/// What the app makes of a text, or `None` to refuse it.
type Rule = fn(&str) -> Option<String>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Closure,
    Listener,
    Effect,
    /// The listener writes one signal, and an effect works the text out from that.
    ClosureAndEffect,
}

const WAYS: [Way; 4] = [Way::Closure, Way::Listener, Way::Effect, Way::ClosureAndEffect];

fn ruled(way: Way, start: &str, rule: Rule) -> Desk {
    let (text, editing) = (signal(start.to_owned()), Editing::new());
    let (accepted, asked) = (signal(start.to_owned()), signal(start.to_owned()));
    let judge = move |new: &str| {
        rule(new).into_iter().for_each(|new| accepted.set(new));
        text.set_if_changed(sprezza::reactive::untrack(|| accepted.get()));
    };
    let mut ui = Harness::new(|| {
        let input = match way {
            Way::Closure => TextInput::new(move || text.get())
                .on_change(move |new| rule(&new).into_iter().for_each(|new| text.set(new))),
            Way::Listener => TextInput::new(text).on_change(move |new| judge(&new)),
            Way::Effect => {
                effect(move || judge(&text.get()));
                TextInput::new(text)
            }
            Way::ClosureAndEffect => {
                effect(move || judge(&asked.get()));
                TextInput::new(move || text.get()).on_change(move |new| asked.set(new))
            }
        };
        Column::new(input.editing(editing).label("Input"))
    });
    ui.press_key(Key::Tab);
    Desk { ui, text, editing }
}

/// The text, with a bar at the caret or at each end of the selection.
fn marked(desk: &mut Desk) -> String {
    desk.ui.frame();
    let (mut text, range) = (desk.text.get(), desk.editing.selection());
    assert_eq!(desk.input().text().unwrap(), text);
    text.insert(range.end, '|');
    if !range.is_empty() {
        text.insert(range.start, '|');
    }
    text
}

fn digits(text: &str) -> Option<String> {
    (!text.is_empty() && text.chars().all(|it| it.is_ascii_digit())).then(|| text.into())
}

fn grouped(text: &str, is_edge: impl Fn(usize, usize) -> bool, separator: char) -> Option<String> {
    let digits = Vec::from_iter(text.chars().filter(char::is_ascii_digit));
    let before = |place| (place > 0 && is_edge(place, digits.len())).then_some(separator);
    Some(digits.iter().enumerate().flat_map(|(place, it)| before(place).into_iter().chain([*it])).collect())
}

fn card(text: &str) -> Option<String> {
    grouped(text, |place, _| place % 4 == 0, ' ')
}

fn thousands(text: &str) -> Option<String> {
    grouped(text, |place, count| (count - place) % 3 == 0, ',')
}

#[test]
fn a_refused_edit_leaves_the_selection_and_the_history_alone() {
    for way in WAYS {
        let mut desk = ruled(way, "12", digits);
        desk.select(2..2);
        desk.ui.type_text("3x4");
        assert_eq!(marked(&mut desk), "1234|", "{way:?}");
        desk.press(command('z'));
        assert_eq!(marked(&mut desk), "12|", "{way:?}");
        desk.select(0..2);
        desk.ui.type_text("$");
        desk.press(Key::Backspace);
        assert_eq!(marked(&mut desk), "|12|", "{way:?}");
        assert!(!desk.editing.can(EditCommand::Undo), "{way:?}");
        desk.editing.run(EditCommand::Redo);
        assert_eq!(marked(&mut desk), "1234|", "{way:?}");
    }
}

#[test]
fn a_refused_undo_stays_to_be_undone() {
    for way in WAYS {
        let mut desk = ruled(way, "", digits);
        desk.ui.type_text("12");
        desk.press(command('z'));
        assert_eq!(marked(&mut desk), "12|", "{way:?}");
        assert!(desk.editing.can(EditCommand::Undo) && !desk.editing.can(EditCommand::Redo), "{way:?}");
    }
}

#[test]
fn the_caret_stays_after_what_was_typed_wherever_the_format_puts_it() {
    let capitals: Rule = |text| Some(text.to_uppercase());
    let eight: Rule = |text| card(&String::from_iter(text.chars().filter(char::is_ascii_digit).take(8)));
    let price: Rule = |text| Some(format!("${}.00", text.trim_start_matches('$').trim_end_matches(".00")));
    let date: Rule = |text| Some(if text.len() == 2 { format!("{text}/") } else { text.into() });
    let smile: Rule = |text| Some(text.replace(":)", "🙂"));
    let cases: [(Rule, &str, &str, &str); 10] = [
        (card, "12|34 5678", "99", "1299| 3456 78"),
        (card, "1234| 5678", "9", "1234 9|567 8"),
        (card, "11|11 1111", "111", "1111 1|111 111"),
        (card, "1234 |5678", "x", "1234 |5678"),
        (eight, "12|34 5678", "9", "129|3 4567"),
        (thousands, "1,2|34,567", "99", "129,9|34,567"),
        (capitals, "A|B", "ßc", "ASSC|B"),
        (price, "$|.00", "56", "$56|.00"),
        (date, "|", "123", "12/3|"),
        (smile, "a | b", ":)", "a 🙂| b"),
    ];
    for way in WAYS {
        for (rule, start, typed, wanted) in cases {
            let mut desk = ruled(way, &start.replace('|', ""), rule);
            let bars = Vec::from_iter(start.match_indices('|').zip(0..).map(|((at, _), passed)| at - passed));
            desk.select(bars[0]..bars[bars.len() - 1]);
            desk.ui.type_text(typed);
            assert_eq!(marked(&mut desk), wanted, "{way:?}");
            while desk.editing.can(EditCommand::Undo) {
                desk.press(command('z'));
            }
            assert_eq!(marked(&mut desk), start, "{way:?}");
        }
    }
}

#[test]
fn a_letter_that_comes_back_as_the_one_that_it_replaced_was_not_refused() {
    for way in WAYS {
        let mut desk = ruled(way, "A", |text| Some(text.to_uppercase()));
        desk.select(0..1);
        desk.ui.type_text("ab");
        assert_eq!(marked(&mut desk), "AB|", "{way:?}");
    }
}

#[test]
fn a_word_is_one_step_to_undo_and_redo_though_the_format_adds_spaces() {
    for way in WAYS {
        let mut desk = ruled(way, "", card);
        desk.ui.type_text("123456789");
        desk.press(command('z'));
        assert_eq!(marked(&mut desk), "|", "{way:?}");
        desk.editing.run(EditCommand::Redo);
        assert_eq!(marked(&mut desk), "1234 5678 9|", "{way:?}");
    }
}

#[test]
fn erasing_passes_a_separator_that_the_format_puts_back() {
    for way in [Way::Closure, Way::Listener, Way::Effect] {
        let mut desk = ruled(way, "1234 5678", card);
        desk.select(5..5);
        desk.press(Key::Backspace);
        assert_eq!(marked(&mut desk), "1234| 5678", "{way:?}");
        desk.press(Key::Delete);
        desk.press(Key::Delete);
        assert_eq!(marked(&mut desk), "1234 |678", "{way:?}");
    }
    let mut desk = ruled(Way::Closure, "#1", |text| text.starts_with('#').then(|| text.into()));
    desk.select(1..1);
    desk.press(Key::Backspace);
    assert_eq!(marked(&mut desk), "#|1", "a refusal is no format");
}
