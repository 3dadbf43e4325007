//! A field obeys the size, font and empty label that it is given.

use sprezza_tests::contact_sheet;

use super::*;

#[test]
fn it_takes_the_height_that_it_is_given() {
    for (name, role, field) in FRAMED.into_iter().chain(UNFRAMED) {
        // A date field's hint is part of it.
        let hint = if name == "date" { 20.0 } else { 0.0 };
        for height in [28.0, 40.0, 90.0] {
            let mut ui = page(field(Given::new()).height(height + hint));
            assert_eq!(below(&mut ui), 20.0 + height + hint, "{name}");
            assert_eq!(control(&mut ui, role).bounds().height(), height, "{name}");
        }
    }
}

#[test]
fn it_takes_the_width_that_it_is_given() {
    for (name, role, field) in FRAMED.into_iter().chain(UNFRAMED) {
        for width in [120.0, 760.0] {
            let row = Row::new((field(Given::new()).width(width), Text::new("Next"))).align(Align::Start);
            let mut ui = Harness::setup().size(900, 200).start(|| row);
            assert_eq!(ui.get(AccessRole::Label, "Next").bounds().x0, width, "{name}");
            let end = control(&mut ui, role).bounds().x1;
            assert!(end <= width && end > width - 64.0, "{name}: {end} of {width}");
        }
    }
}

#[test]
fn many_lines_keep_to_the_height_and_scroll_to_the_caret() {
    let limits: [fn(TextField) -> TextField; 2] = [|it| it.height(200), |it| it.max_height(200)];
    for limit in limits {
        let field = TextField::outlined("line\n".repeat(200)).label("Note").lines(3, 1000).counter();
        let mut ui = page(limit(field).into_element());
        let input = control(&mut ui, AccessRole::MultilineTextInput).press_key(Key::command('a')).bounds();
        ui.press_key(Key::Right);
        assert_eq!((input.height(), below(&mut ui)), (180.0, 220.0));
        assert!(ui.ime_area().is_some_and(|caret| input.contains(caret.center()) && caret.y0 > 140.0));
        ui.take_work();
        ui.type_text("\nend");
        assert!(ui.take_work().shaped < 40);
        ui.resize(300, 400);
        assert!(ui.ime_area().is_some_and(|caret| input.contains(caret.center())));
    }
}

#[test]
fn a_field_that_grows_to_its_greatest_height_keeps_the_caret_in_sight() {
    let mut ui = page(TextField::filled("").lines(1, 50).max_height(100).into_element());
    control(&mut ui, AccessRole::MultilineTextInput).focus();
    for (key, heights) in
        [(Key::Enter, [80.0, 100.0, 100.0, 100.0]), (Key::Backspace, [100.0, 100.0, 80.0, 56.0])]
    {
        for height in heights {
            ui.press_key(key);
            assert_eq!(below(&mut ui), 20.0 + height);
            assert!(ui.ime_area().is_some_and(|caret| caret.y0 >= 36.0 && caret.y1 <= height + 4.0));
        }
    }
}

#[test]
fn a_font_makes_its_text_and_itself_larger() {
    for (name, role, field) in FRAMED.into_iter().chain(UNFRAMED) {
        let size = signal(16);
        let mut ui = page(field(Given::new()).font_size(size));
        let usual = below(&mut ui);
        size.set(48);
        ui.settle();
        let input = control(&mut ui, role);
        assert!(input.get(props::FONT_SIZE) == 48.0 && input.bounds().height() >= 66.0, "{name}");
        let large = below(&mut ui);
        assert!(large > usual, "{name}");
        let mut fresh = page(field(Given::new()).font_size(48));
        assert!(below(&mut fresh) == large && fresh.is_at_rest(), "{name}");
    }
}

#[test]
fn an_empty_label_is_as_none() {
    for (name, role, field) in &FRAMED[..4] {
        let given = Given::new();
        let mut ui = page(field(given));
        let is_whole = |ui: &mut Harness| {
            ui.settle();
            let picture = ui.picture();
            (28..150).all(|x| picture.pixel(x, 20) == picture.pixel(200, 20))
        };
        assert!(!is_whole(&mut ui), "{name}");
        given.label.set("");
        assert!(is_whole(&mut ui), "{name}");
        control(&mut ui, *role).focus();
        assert!(is_whole(&mut ui), "{name}");
    }
    let [mut none, mut empty] = [TextField::filled(""), TextField::filled("").label("")]
        .map(|field| page(field.placeholder("Search").into_element()));
    assert!(none.picture().bytes() == empty.picture().bytes());
    assert_eq!(empty.names(AccessRole::TextInput), ["Search"]);
    assert_eq!(page(DateField::filled(None).label("").into_element()).names(AccessRole::TextInput), ["Date"]);
}

#[test]
fn with_large_text_a_label_clears_the_field_above() {
    for (name, _, field) in FRAMED {
        for (scale, gap) in [(1.5, 4), (2.0, 0), (3.0, 0)] {
            let above = Block::new().height(40).background(rgb(0x00FF00));
            let theme = Theme::default().text_scale(scale);
            let mut ui =
                Harness::setup().theme(theme).start(|| Column::new((above, field(Given::new()))).gap(gap));
            let picture = ui.picture();
            assert!((0..200).all(|x| picture.pixel(x, 39) == rgb(0x00FF00)), "{name} at {scale}");
        }
    }
}

#[test]
fn sizes_and_fonts_look_as_approved() {
    let view = || {
        let pair = |dress: fn(TextField) -> TextField, text: &str| {
            [TextField::filled(text), TextField::outlined(text)]
                .map(|it| dress(it.label("Label")).into_element())
        };
        let rows = [
            pair(|it| it.icon(icons::MAGNIFY).height(40), ""),
            pair(|it| it.prefix("€").trailing_button(icons::CLOSE, "Clear", || {}).height(40), "Low"),
            pair(|it| it.icon(icons::MAGNIFY).height(84), ""),
            pair(|it| it.font_size(28).supporting_text("Supporting text"), "Large"),
            pair(|it| it.font(Font::BodySmall), "Small"),
            pair(|it| it.lines(1, 9).icon(icons::MAGNIFY).height(90), "One\nTwo\nThree\nFour"),
            [FRAMED[1].2(Given::new()).height(32), FRAMED[3].2(Given { label: signal(""), ..Given::new() })],
        ];
        Grid::new(2, Vec::from_iter(rows.into_iter().flatten())).gap(16).padding(16).align(Align::Start)
    };
    contact_sheet("field_sizes", (480, 640), view, |_| {});
}
