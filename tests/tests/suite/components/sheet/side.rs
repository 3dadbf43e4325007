//! Side sheets, in a window of 800 × 600.

use super::*;

fn name(part: &str) -> String {
    format!("md.comp.sheet.side.docked.{part}")
}

fn filters(open: Signal<bool>) -> SideSheet {
    SideSheet::modal("Filters", open)
        .content(|| block("content").height(2000))
        .actions(|| Button::filled("Apply"))
}

#[test]
fn a_modal_one_has_materials_sizes_and_colours_and_keeps_its_actions_in_sight() {
    let (mut ui, _) = opened(Harness::setup(), filters);
    let (theme, sheet) = (Theme::default(), ui.get(DIALOG, "Filters").bounds());
    assert_eq!(sheet, Rect::new(800.0 - token(&name("container.width")), 0.0, 800.0, 600.0));
    assert_color(pixel(&mut ui, (740.0, 300.0)), token_color(&name("modal.container.color"), &theme));
    ui.assert_accessible();
    let apply = ui.get(BUTTON, "Apply").bounds();
    assert_eq!(apply.y1, 576.0);
    assert_color(pixel(&mut ui, (740.0, apply.y0 - 17.0)), token_color(&name("divider.color"), &theme));
    let title = ui.get(AccessRole::Heading, "Filters");
    assert_color(title.get(props::COLOR), token_color(&name("headline.color"), &theme));
    assert_eq!(title.get(props::FONT_SIZE), token(&name("headline.size")));
    let radii = ui.get(DIALOG, "Filters").shape().radii();
    assert_eq!((radii.top_left, radii.top_right), (token("md.sys.shape.corner.large"), 0.0));
}

#[test]
fn it_is_dragged_away_towards_the_end_in_either_direction() {
    for (direction, x) in [(Direction::LeftToRight, 560.0), (Direction::RightToLeft, 240.0)] {
        let (mut ui, open) = opened(Harness::setup().direction(direction), |open| filters(open).detached());
        let (resting, out) = (ui.get(DIALOG, "Filters").bounds(), direction.sign());
        assert_eq!((resting.center().x - 400.0, resting.y0), (out * (400.0 - 16.0 - 128.0), 16.0));
        for by in [-150.0, 100.0] {
            slide(&mut ui, (x, 300.0), (out * by, 0.0));
            assert_eq!(ui.get(DIALOG, "Filters").bounds(), resting);
        }
        slide(&mut ui, (x, 300.0), (0.0, -200.0));
        assert!(open.get() && ui.rect("content").y0 < 0.0);
        slide(&mut ui, (x, 300.0), (out * 150.0, 0.0));
        assert_eq!((open.get(), focused(&mut ui)), (false, "Open".into()));
    }
}

#[test]
fn a_wide_one_leaves_an_outside_to_press_and_its_buttons_work() {
    let backs = Log::new();
    let sheet = |open| filters(open).on_back(move || backs.push(())).width(400);
    let (mut ui, open) = opened(Harness::setup().size(400, 600), sheet);
    assert_eq!(ui.get(DIALOG, "Filters").bounds().x0, 56.0);
    ui.get(BUTTON, "Back").click();
    assert!(open.get() && backs.take().len() == 1);
    ui.get(BUTTON, "Close").click();
    assert!(!open.get());
}

#[test]
fn the_page_makes_room_for_a_standard_one_and_takes_it_back() {
    let open = signal(false);
    let mut ui = Harness::new(|| Row::new((block("page").grow(1), SideSheet::standard("Filters", open))));
    let (theme, before) = (Theme::default(), ui.census());
    open.set(true);
    ui.advance(ms(60));
    let (page, sheet) = (ui.rect("page"), ui.get(AccessRole::Complementary, "Filters").bounds());
    assert!((545.0..799.0).contains(&page.x1), "{page:?}");
    assert_eq!((sheet.x0, sheet.size()), (page.x1, (256.0, 600.0).into()));
    ui.settle();
    assert_color(pixel(&mut ui, (544.0, 300.0)), token_color(&name("divider.color"), &theme));
    assert_color(pixel(&mut ui, (545.0, 300.0)), token_color(&name("standard.container.color"), &theme));
    fling(&mut ui, (600.0, 300.0), (60.0, 0.0));
    assert_eq!((open.get(), ui.rect("page").x1, ui.census().nodes), (false, 800.0, before.nodes));
}

#[test]
fn side_sheets_look_as_approved() {
    let sheets = || {
        let dress = |sheet: SideSheet| {
            let buttons = || (Button::filled("Apply"), Button::outlined("Cancel"));
            sheet.content(|| Switch::new(true).text("In stock")).actions(buttons)
        };
        let modal = dress(SideSheet::modal("Modal", true)).on_back(|| {});
        Row::new((Block::new().width(16), dress(SideSheet::standard("Standard", true)), modal))
    };
    contact_sheet("sheet_side", (560, 250), sheets, |_| {});
}
