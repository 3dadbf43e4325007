//! Bottom sheets, in a window of 800 × 600.

use sprezza::accesskit::Action;

use super::*;

const HANDLE: (AccessRole, &str) = (AccessRole::Slider, "Sheet height");
/// Where a tall modal sheet's top is at each of its heights.
const HALF: f64 = 300.0;
const FULL: f64 = 56.0;

fn tall(open: Signal<bool>) -> BottomSheet {
    BottomSheet::modal("Sheet", open).content(|| (block("content").height(2000), Button::text("Last")))
}

fn start(make: impl FnOnce(Signal<bool>) -> BottomSheet) -> (Harness, Signal<bool>) {
    opened(Harness::setup(), make)
}

fn top(ui: &mut Harness) -> f64 {
    ui.get(DIALOG, "Sheet").bounds().y0
}

fn scrolled(ui: &mut Harness) -> f64 {
    top(ui) + 48.0 - ui.rect("content").y0
}

#[test]
fn it_has_materials_sizes_and_colours() {
    let (mut ui, _) = start(|open| BottomSheet::modal("Sheet", open).content(|| Block::new().height(100)));
    let (theme, name) = (Theme::default(), |part: &str| format!("md.comp.sheet.bottom.docked.{part}"));
    let (sheet, handle) = (ui.get(DIALOG, "Sheet").bounds(), ui.get(BUTTON, "Close").bounds());
    assert_eq!(sheet, Rect::new(80.0, 452.0, 720.0, 600.0));
    assert_eq!(handle.size(), (token(&name("drag-handle.width")), token(&name("drag-handle.height"))).into());
    assert_color(pixel(&mut ui, sheet.center()), token_color(&name("container.color"), &theme));
    assert_color(pixel(&mut ui, handle.center()), token_color(&name("drag-handle.color"), &theme));
    let surface = ui.get(DIALOG, "Sheet");
    assert_eq!(surface.get(props::ELEVATION), token(&name("modal.container.elevation")));
    let radii = surface.shape().radii();
    assert_eq!((radii.top_left, radii.bottom_left), (token("md.sys.shape.corner.extra-large"), 0.0));
    let left = 1.0 - token("md.comp.scrim.container.opacity") as f32;
    let [red, green, blue, _] = theme.get(Role::Surface).components.map(|channel| channel * left);
    assert_color(pixel(&mut ui, (400.0, 200.0)), Color::new([red, green, blue, 1.0]));
}

#[test]
fn it_slides_in_and_out_and_leaves_nothing_behind() {
    let (mut ui, open) = start(tall);
    assert_eq!((top(&mut ui), focused(&mut ui)), (HALF, HANDLE.1.into()));
    ui.press_key(Key::End);
    ui.press_key(Key::Escape);
    ui.settle();
    assert_eq!((open.get(), focused(&mut ui)), (false, "Open".into()));
    let closed = ui.census();
    open.set(true);
    assert_eq!(top(&mut ui), 600.0);
    ui.advance(ms(80));
    assert!((HALF + 1.0..599.0).contains(&top(&mut ui)));
    ui.settle();
    assert_eq!(top(&mut ui), HALF);
    ui.click_at((400.0, 100.0));
    ui.advance(ms(30));
    assert_color(pixel(&mut ui, (400.0, 595.0)), Theme::default().get(Role::SurfaceContainerLow));
    ui.settle();
    assert_eq!(ui.census(), closed);
}

#[test]
fn a_slow_drag_ends_at_the_nearest_height_and_a_fling_at_the_next() {
    let (mut ui, open) = start(tall);
    slide(&mut ui, (200.0, 320.0), (0.0, -100.0));
    assert_eq!(top(&mut ui), HALF);
    fling(&mut ui, (200.0, 320.0), (0.0, -30.0));
    assert_eq!(top(&mut ui), FULL);
    ui.drag((200.0, 80.0), (200.0, 260.0));
    ui.settle();
    assert_eq!(top(&mut ui), HALF);
    fling(&mut ui, (200.0, 320.0), (0.0, 30.0));
    assert!(!open.get());
}

#[test]
fn one_stroke_raises_it_and_then_scrolls_and_the_way_back_undoes_both_with_no_layout() {
    let (mut ui, _) = start(tall);
    ui.picture();
    let at = stroke(&mut ui, (400.0, 580.0), (0.0, -100.0), 200);
    let first = top(&mut ui);
    assert!(first < HALF - 80.0 && scrolled(&mut ui) == 0.0);
    ui.take_work();
    let at = move_finger(&mut ui, at, (0.0, -400.0), 400);
    assert_eq!((top(&mut ui), scrolled(&mut ui)), (FULL, 400.0 - (first - FULL)));
    move_finger(&mut ui, at, (0.0, 400.0), 400);
    assert_eq!((top(&mut ui), scrolled(&mut ui), ui.take_work().laid_out), (first, 0.0, 0));
    assert_partial_equals_full(&mut ui);
}

#[test]
fn a_fling_goes_only_to_what_was_moving() {
    let (mut ui, open) = start(tall);
    fling(&mut ui, (400.0, 500.0), (0.0, -100.0));
    assert_eq!((top(&mut ui), scrolled(&mut ui)), (FULL, 0.0));
    fling(&mut ui, (400.0, 500.0), (0.0, -100.0));
    assert!(scrolled(&mut ui) > 500.0);
    fling(&mut ui, (400.0, 200.0), (0.0, 300.0));
    assert_eq!((open.get(), top(&mut ui), scrolled(&mut ui)), (true, FULL, 0.0));
}

#[test]
fn the_wheel_raises_it_before_it_scrolls_and_a_trackpad_drags_it() {
    let (mut ui, _) = start(tall);
    ui.move_mouse((400.0, 500.0));
    for expected in [0.0, 60.0] {
        ui.wheel((0.0, 60.0));
        ui.settle();
        assert_eq!((top(&mut ui), scrolled(&mut ui)), (FULL, expected));
    }
    ui.advance(ms(500));
    [-60.0, -200.0].into_iter().for_each(|step| ui.hold_trackpad((0.0, step)));
    assert_eq!(top(&mut ui), FULL + 200.0);
    ui.lift_trackpad();
    ui.settle();
    assert_eq!(top(&mut ui), HALF);
}

#[test]
fn keys_and_screen_readers_move_it_by_its_handle() {
    let levels = Log::new();
    let sheet =
        |open| tall(open).rest_at(100).rest_at(Length::Share(0.5)).on_level(move |level| levels.push(level));
    let (mut ui, open) = start(sheet);
    for (key, expected, spoken) in [
        (Key::Down, 500.0, "Collapsed"),
        (Key::Up, HALF, "Partly expanded"),
        (Key::Space, FULL, "Expanded"),
        (Key::Enter, 500.0, "Collapsed"),
        (Key::End, FULL, "Expanded"),
    ] {
        assert_eq!(ui.get(HANDLE.0, HANDLE.1).press_key(key).value_text().as_deref(), Some(spoken));
        ui.settle();
        assert_eq!(top(&mut ui), expected);
    }
    ui.get(HANDLE.0, HANDLE.1).perform(Action::Decrement).set_value(-3.0).set_value(9.0);
    assert_eq!(levels.take(), [1, 2, 0, 2, 1, 0, 2]);
    ui.get(BUTTON, "Close").perform(Action::Click);
    assert!(!open.get());
}

#[test]
fn what_is_below_the_window_can_be_scrolled_to() {
    let (mut ui, _) = start(tall);
    ui.assert_accessible();
    let (mut ui, _) = start(|open| BottomSheet::modal("Sheet", open).content(|| Block::new().height(352)));
    ui.get(AccessRole::ScrollView, "Sheet").perform(Action::ScrollDown);
    ui.settle();
    assert_eq!(top(&mut ui), 200.0);
}

#[test]
fn it_rises_to_show_what_gets_the_focus() {
    let (mut ui, _) = start(tall);
    ui.press_key(Key::Tab);
    ui.settle();
    assert!(top(&mut ui) == FULL && ui.get(BUTTON, "Last").bounds().y1 <= 600.0);
}

#[test]
fn it_comes_back_if_the_app_declines_or_the_drag_is_called_off() {
    let asked = Log::new();
    let sheet = BottomSheet::modal("Sheet", || true).content(|| block("content").height(152));
    let mut ui = Harness::new(|| Column::new(sheet.on_change(move |open| asked.push(open))));
    ui.settle();
    slide(&mut ui, (200.0, 420.0), (0.0, 170.0));
    assert_eq!((asked.take(), top(&mut ui)), (vec![false], 400.0));
    let dimmed = pixel(&mut ui, (400.0, 100.0));
    let at = stroke(&mut ui, (200.0, 420.0), (0.0, 170.0), 100);
    assert!(pixel(&mut ui, (400.0, 100.0)).components[0] > dimmed.components[0] + 0.2);
    ui.press_key(Key::Escape);
    ui.touch_up(0, at);
    ui.settle();
    assert_eq!((asked.take(), top(&mut ui)), (vec![], 400.0));
}

#[test]
fn one_that_is_opened_again_on_its_way_out_turns_around() {
    let (mut ui, open) = start(tall);
    let at = stroke(&mut ui, (200.0, 320.0), (0.0, 60.0), 50);
    ui.touch_up(0, at);
    ui.advance(ms(30));
    assert!(!open.get());
    open.set(true);
    ui.settle();
    assert_eq!(top(&mut ui), HALF);
}

#[test]
fn it_keeps_its_height_through_a_resize_and_jumps_with_reduced_motion() {
    let (mut ui, _) = opened(Harness::setup().reduced_motion(ReducedMotion::Always), tall);
    ui.resize(400, 400);
    assert_eq!(ui.get(DIALOG, "Sheet").bounds(), Rect::new(0.0, 200.0, 400.0, 544.0));
    ui.press_key(Key::Up);
    assert_eq!(top(&mut ui), FULL);
}

#[test]
fn a_standard_one_leaves_the_page_in_use_and_cannot_be_dragged_away() {
    let (level, presses) = (signal(0_usize), Log::new());
    let mut ui = Harness::new(|| {
        let sheet =
            BottomSheet::standard("Sheet", true).level(level).content(|| block("content").height(252));
        Column::new((Button::text("Page").on_press(move || presses.push(())), sheet))
    });
    let top = |ui: &mut Harness| {
        ui.settle();
        ui.get(AccessRole::Region, "Sheet").bounds().y0
    };
    assert_eq!(top(&mut ui), 544.0);
    fling(&mut ui, (200.0, 550.0), (0.0, 45.0));
    assert_eq!(top(&mut ui), 544.0);
    level.set(7);
    assert_eq!(top(&mut ui), 300.0);
    ui.get(BUTTON, "Page").click();
    slide(&mut ui, (200.0, 320.0), (0.0, 200.0));
    assert_eq!((top(&mut ui), level.get(), presses.take().len()), (544.0, 0, 1));
}

#[test]
fn bottom_sheets_look_as_approved() {
    let sheet = || {
        let header = || Text::new("Send a copy").font(Font::TitleLarge).padding_x(24);
        let ways = || Row::new(["Mail", "Print", "Link"].map(Button::tonal)).gap(8).padding(24);
        Column::new(
            BottomSheet::modal("Sheet", true).rest_at(100).level(1_usize).header(header).content(ways),
        )
    };
    contact_sheet("sheet_bottom", (360, 240), sheet, |ui| _ = ui.get(HANDLE.0, HANDLE.1).focus());
}
