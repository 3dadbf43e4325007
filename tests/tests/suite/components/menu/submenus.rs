//! Submenus.

use sprezza::kurbo::Point;

use super::*;

#[test]
fn arrows_go_in_and_out_by_the_direction_of_text() {
    for (direction, inwards, out) in
        [(Direction::LeftToRight, Key::Right, Key::Left), (Direction::RightToLeft, Key::Left, Key::Right)]
    {
        let log = Log::new();
        let mut ui = opened(direction, move || items(log));
        assert_eq!(
            visit(
                &mut ui,
                [Key::Down, Key::Down, inwards, Key::Down, Key::Enter, out, Key::Escape, out, inwards]
            ),
            ["Cut", "Share", "Mail", "Other", "Fax", "Other", "Share", "Share", "Mail"]
        );
        ui.settle();
        let (share, mail) = (ui.get(ITEM, "Share").bounds(), ui.get(ITEM, "Mail").bounds());
        assert!(share.y0 == mail.y0 && (mail.x0 - share.x0) * direction.sign() > 100.0, "{share:?} {mail:?}");
        ui.press_key(Key::Enter);
        assert_eq!((log.take(), menus(&mut ui).len(), focused(&mut ui)), (vec!["Mail"], 0, "Edit".into()));
    }
}

#[test]
fn a_resting_mouse_opens_one_and_a_passing_mouse_does_not() {
    let (mut ui, _) = edit();
    ui.get(ITEM, "Share").hover();
    ui.advance(ms(50));
    ui.get(ITEM, "Copy").hover();
    ui.settle();
    assert_eq!(menus(&mut ui), ["Edit"]);
    ui.get(ITEM, "Share").hover();
    ui.settle();
    assert_eq!((menus(&mut ui).len(), focused(&mut ui)), (2, "Share".into()));
    ui.get(ITEM, "Share").click();
    assert_eq!(menus(&mut ui), ["Edit", "Share"]);
    ui.get(ITEM, "Copy").hover();
    ui.settle();
    assert_eq!(menus(&mut ui), ["Edit"]);
}

/// From "Share" over the items under it, slowly, to a share of the way to `goal`.
fn travel(direction: Direction, goal: &str, share: f64) -> Harness {
    let log = Log::new();
    let mut ui = opened(direction, move || items(log));
    let from = ui.get(ITEM, "Share").hover().bounds().center();
    ui.settle();
    let to: Point = ui.get(ITEM, goal).bounds().center();
    for step in 1..=20 {
        ui.move_mouse(from.lerp(to, share * f64::from(step) / 20.0));
        ui.advance(ms(100));
    }
    ui
}

#[test]
fn a_diagonal_move_keeps_it_open_until_the_mouse_stops_short() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let mut ui = travel(direction, "Link", 1.0);
        ui.settle();
        assert_eq!((menus(&mut ui).len(), focused(&mut ui)), (2, "Link".into()));

        let mut ui = travel(direction, "Link", 0.4);
        assert_eq!((menus(&mut ui).len(), focused(&mut ui)), (2, "Copy".into()));
        ui.settle();
        assert_eq!(menus(&mut ui).len(), 1);

        assert_eq!(menus(&mut travel(direction, "Copy", 1.0)).len(), 1);
    }
}

#[test]
fn a_tap_opens_one_and_a_press_outside_closes_all_for_good() {
    let (mut ui, _) = edit();
    ui.get(ITEM, "Share").tap();
    assert_eq!(ui.get(ITEM, "Share").node().is_expanded(), Some(true));
    ui.click_at((700.0, 500.0));
    assert_eq!((menus(&mut ui).len(), focused(&mut ui)), (0, "Edit".into()));
    ui.get(BUTTON, "Edit").click();
    assert_eq!(menus(&mut ui), ["Edit"]);
}

#[test]
fn a_disabled_one_stays_shut() {
    let mut ui = opened(Direction::LeftToRight, || {
        MenuItem::submenu("Share", || MenuItem::new("Mail")).disabled(true)
    });
    ui.get(ITEM, "Share").hover();
    ui.settle();
    assert_eq!(menus(&mut ui), ["Edit"]);
}
