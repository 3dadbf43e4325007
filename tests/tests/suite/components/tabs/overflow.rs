//! More tabs than fit.

use sprezza::kurbo::Rect;

use super::*;

fn many(chosen: usize) -> Tabs<usize> {
    Tabs::secondary(chosen, (0..12).map(|place| TabItem::new(place, format!("Week {place}")))).scrollable()
}

fn tab(ui: &mut Harness, place: usize) -> Rect {
    ui.settle();
    ui.get(TAB, &format!("Week {place}")).bounds()
}

#[test]
fn the_arrows_lead_to_either_end_and_choose_nothing() {
    for (direction, start, end) in
        [(Direction::LeftToRight, 20.0, 340.0), (Direction::RightToLeft, 340.0, 20.0)]
    {
        let log = Log::new();
        let mut ui = page(narrow().direction(direction), many(0).on_change(move |tab| log.push(tab)));
        for (x, goal) in [(end, 11), (start, 0)] {
            let mut presses = 0;
            while !(0.0..=270.0).contains(&tab(&mut ui, goal).x0) {
                ui.click_at((x, 24.0));
                presses += 1;
                assert!(presses <= 4, "{direction:?}");
            }
        }
        assert!(log.take().is_empty());
        // With nothing beyond it, the arrow has gone.
        ui.get(TAB, "Week 1").click();
        ui.settle();
        ui.click_at((start, 24.0));
        assert_eq!(log.take(), [1, 0]);
        assert_partial_equals_full(&mut ui);
        ui.assert_accessible();
    }
}

#[test]
fn a_vertical_wheel_moves_the_row_and_then_the_page() {
    for direction in [Direction::LeftToRight, Direction::RightToLeft] {
        let page = || Scroll::new(Column::new((many(0), Block::new().height(900))));
        let mut ui = narrow().direction(direction).start(page);
        let before = tab(&mut ui, 2);
        ui.move_mouse((180.0, 24.0));
        ui.wheel((0.0, 100.0));
        assert_eq!(tab(&mut ui, 2).origin() - before.origin(), (-100.0 * direction.sign(), 0.0).into());
        ui.wheel((0.0, 5000.0));
        ui.settle();
        ui.wheel((0.0, 10.0));
        assert_eq!(tab(&mut ui, 11).y0, -10.0);
    }
}

#[test]
fn overflowing_tabs_look_as_approved() {
    let view = || {
        let mirrored = many(0).direction(Direction::RightToLeft);
        let tinted = Surface::new(many(5)).tone(Role::SurfaceContainerHigh);
        Column::new((many(0), tinted, many(11), mirrored)).gap(12).padding(12)
    };
    contact_sheet("tabs_overflow", (400, 252), view, |_| ());
}
