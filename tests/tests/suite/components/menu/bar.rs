//! The menu bar.

use super::*;

fn bar(direction: Direction) -> Harness {
    let log = Log::new();
    Harness::setup().direction(direction).start(|| {
        let bar = MenuBar::new()
            .menu("File", || MenuItem::new("New"))
            .menu("Edit", move || items(log))
            .menu("Help", || MenuItem::new("About"));
        Column::new((bar, Button::text("After")))
    })
}

#[test]
fn arrows_move_along_the_titles_and_from_one_open_menu_to_the_next() {
    for (direction, on, back) in
        [(Direction::LeftToRight, Key::Right, Key::Left), (Direction::RightToLeft, Key::Left, Key::Right)]
    {
        let mut ui = bar(direction);
        assert_eq!(visit(&mut ui, [Key::F(10), back, on, Key::Char('e')]), ["File", "Help", "File", "Edit"]);
        assert_eq!(
            visit(&mut ui, [Key::Down, back, on, Key::Down, on, on, on]),
            ["Cut", "New", "Cut", "Share", "Mail", "About", "New"]
        );
        assert_eq!(menus(&mut ui), ["File"]);
        assert_eq!(visit(&mut ui, [back, Key::Escape]), ["About", "Help"]);
        assert_eq!(visit(&mut ui, [Key::Down, on, Key::Tab]), ["About", "New", "After"]);
    }
}

#[test]
fn the_mouse_moves_between_menus_only_once_one_is_open() {
    let mut ui = bar(Direction::LeftToRight);
    ui.get(ITEM, "Edit").hover();
    assert!(menus(&mut ui).is_empty());
    ui.get(ITEM, "File").click();
    ui.get(ITEM, "Help").hover();
    assert_eq!(menus(&mut ui), ["Help"]);
    ui.get(ITEM, "Help").click();
    assert_eq!((menus(&mut ui).len(), focused(&mut ui)), (0, "Help".into()));
}
