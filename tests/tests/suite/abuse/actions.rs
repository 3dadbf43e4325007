//! Buttons, their groups and toolbars. They take text and lists, but no numbers.

use sprezza::prelude::*;
use sprezza_tests::hostile;

#[test]
fn floating_buttons_live_through_any_text() {
    hostile::text(|text| {
        let menu = FabMenu::new(Fab::extended(icons::PLUS, text)).item(icons::PLUS, text, || {});
        Column::new((menu, Toolbar::floating(IconButton::standard(icons::PLUS).label(text)).label(text)))
    });
}

#[test]
fn groups_live_through_any_text() {
    hostile::text(|text| {
        Column::new((
            SegmentedButton::single(1, [(1, Segment::new(text)), (2, Segment::new("Two").icon(icons::PLUS))]),
            ButtonGroup::multiple(vec![1], [(1, Button::tonal(text)), (2, Button::tonal("Two"))]).connected(),
            SplitButton::new(Button::filled(text), || ()),
        ))
    });
}

#[test]
fn any_text_can_stand_for_an_icon() {
    hostile::text(|text| {
        let icon = || text.to_owned();
        Row::new((
            IconButton::tonal(icon()).selected_icon(icon()).selected(false),
            Fab::new(icon()),
            SegmentedButton::single(1, [(1, Segment::from_icon(icon()))]),
        ))
    });
}

#[test]
fn groups_live_with_no_options_one_or_many_alike() {
    for count in [0, 1, 60] {
        hostile::survives(count, || {
            let buttons = || (0..count).map(|_| (1, Button::tonal("Same")));
            let tools = || Vec::from_iter((0..count).map(|_| IconButton::standard(icons::PLUS)));
            Column::new((
                ButtonGroup::single(1, buttons()).connected(),
                ButtonGroup::multiple(vec![1, 1], buttons()),
                SegmentedButton::single(2, (0..count).map(|_| (1, "Same"))),
                Toolbar::docked(tools()),
                Toolbar::floating(tools()).vertical(true).expanded(false),
            ))
        });
    }
}

#[test]
fn a_menu_lives_with_no_items_or_too_many() {
    for count in [0, 60] {
        let menu = FabMenu::new(Fab::new(icons::PLUS));
        hostile::survives(count, || (0..count).fold(menu, |menu, _| menu.item(icons::PLUS, "Same", || {})));
    }
}
