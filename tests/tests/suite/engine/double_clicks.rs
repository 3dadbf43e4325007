//! A double click counts once where its first half changes what is under the pointer.

use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

/// Clicks twice, as quickly as people do.
fn double_click(ui: &mut Harness, at: impl Into<sprezza::kurbo::Point> + Copy) {
    ui.click_at(at);
    ui.advance(ms(150));
    ui.click_at(at);
    ui.settle();
}

fn page(log: Log<&'static str>) -> Block {
    Block::new().size(Length::FILL).on_press(move || log.push("page"))
}

fn layers(open: Signal<bool>) -> [Element; 5] {
    let done = move || Button::text("Done").on_press(move || open.set(false));
    let destinations = [Destination::new(0, icons::INBOX, "Inbox")];
    [
        Dialog::basic("Layer", open).content(done).into_element(),
        BottomSheet::modal("Layer", open).content(done).into_element(),
        SideSheet::modal("Layer", open).content(done).into_element(),
        NavigationDrawer::modal(0, destinations, open).header(done).into_element(),
        Overlay::when(open, done)
            .anchored(Anchor::point((300.0, 300.0)))
            .on_dismiss(move || open.set(false))
            .into(),
    ]
}

#[test]
fn the_second_half_does_not_reach_what_lies_behind_a_closing_layer() {
    for (kind, motion) in
        (0..5).flat_map(|kind| [(kind, ReducedMotion::Never), (kind, ReducedMotion::Always)])
    {
        let (log, open) = (Log::new(), signal(true));
        let view = || Stack::new((page(log), layers(open).into_iter().nth(kind)));
        let mut ui = Harness::setup().reduced_motion(motion).start(view);
        ui.settle();
        let done = ui.get(AccessRole::Button, "Done").bounds().center();
        for at in [done, (400.0, 5.0).into()] {
            open.set(true);
            ui.advance(ms(1000));
            double_click(&mut ui, at);
            assert_eq!((open.get(), log.take()), (false, vec![]), "layer {kind} at {at}");
        }
        ui.advance(ms(400));
        ui.click_at((400.0, 5.0));
        assert_eq!(log.take(), ["page"]);
    }
}

#[test]
fn the_second_half_leaves_alone_a_layer_that_the_first_opened() {
    for kind in 0..5 {
        let open = signal(false);
        let opener = Block::new().size(Length::FILL).on_press(move || open.set(true));
        let mut ui = Harness::new(|| Stack::new((opener, layers(open).into_iter().nth(kind))));
        double_click(&mut ui, (400.0, 5.0));
        assert!(open.get(), "layer {kind} was dismissed");

        let done = ui.get(AccessRole::Button, "Done").bounds().center();
        open.set(false);
        ui.advance(ms(1000));
        double_click(&mut ui, done);
        assert!(open.get(), "layer {kind} was answered");
    }
}

#[test]
fn a_menu_and_a_select_open_and_close_once() {
    let log = Log::new();
    let mut ui = Harness::new(|| {
        let menu = Button::text("Edit").menu(move || MenuItem::new("Cut").on_press(move || log.push("cut")));
        let select = Select::outlined(0, [(0, "One"), (1, "Two")]).label("Count");
        Stack::new((page(log), Column::new((menu, select))))
    });
    for ((role, name), (item_role, item)) in [
        ((AccessRole::Button, "Edit"), (AccessRole::MenuItem, "Cut")),
        ((AccessRole::ComboBox, "Count"), (AccessRole::ListBoxOption, "Two")),
    ] {
        let opener = ui.get(role, name).bounds().center();
        double_click(&mut ui, opener);
        let item = ui.get(item_role, item).bounds().center();
        double_click(&mut ui, item);
        assert!(ui.names(item_role).is_empty());
    }
    assert_eq!(log.take(), ["cut"]);
}

#[test]
fn the_second_half_does_nothing_on_the_screen_that_the_first_led_to() {
    let screens = Navigator::new(0);
    let screen = move |place| Block::new().size(Length::FILL).on_press(move || screens.push(place + 1));
    let mut ui = Harness::new(|| NavigationStack::new(screens, screen));
    double_click(&mut ui, (400.0, 300.0));
    assert_eq!(screens.screens(), [0, 1]);
}

#[test]
fn a_button_that_stays_counts_each_click_and_a_user_who_keeps_clicking_gets_through() {
    let (log, open) = (Log::new(), signal(false));
    let mut ui = Harness::new(|| Stack::new((page(log).tooltip("Add"), Dialog::basic("Layer", open))));
    ui.move_mouse((5.0, 5.0));
    ui.advance(ms(2000));
    double_click(&mut ui, (5.0, 5.0));
    assert_eq!(log.take().len(), 2);

    open.set(true);
    ui.advance(ms(1000));
    for _ in 0..4 {
        ui.click_at((5.0, 5.0));
        ui.advance(ms(150));
    }
    assert_eq!(log.take().len(), 1);
}
