//! The panel that F12 opens.

use sprezza::accesskit::Action;
use sprezza::event::Modifiers;
use sprezza::{clipboard, inspector};
use sprezza_tests::assert_partial_equals_full;

use super::*;

const F12: Key = Key::F(12);

fn opened<V: View>(view: impl FnOnce() -> V) -> Harness {
    let mut ui = Harness::setup().size(800, 900).start(view);
    ui.press_key(F12);
    ui
}

fn click(ui: &mut Harness, name: &str) {
    ui.get(AccessRole::Button, name).click();
}

fn is_open(ui: &mut Harness) -> bool {
    ui.find(AccessRole::Dialog, "Motion inspector").is_some()
}

fn has_text(ui: &mut Harness, start: &str) -> bool {
    [AccessRole::Label, AccessRole::Heading]
        .into_iter()
        .flat_map(|role| ui.names(role))
        .any(|it| it.starts_with(start))
}

#[test]
fn f12_opens_it_with_the_focus_on_pause_and_escape_gives_the_focus_and_the_motion_back() {
    let mut ui = Harness::new(|| Column::new((Button::filled("Go"), looper())));
    ui.get(AccessRole::Button, "Go").focus();
    ui.press_key(F12.with(Modifiers::CONTROL));
    assert!(!is_open(&mut ui));
    ui.press_key(F12);
    ui.press_key(Key::Space);
    assert!(inspector::is_paused());
    assert_eq!(ui.focused().unwrap().name(), "Resume");
    ui.press_key(Key::Escape);
    assert!(!is_open(&mut ui) && !inspector::is_paused());
    assert_eq!(ui.focused().unwrap().name(), "Go");
}

#[test]
fn closed_it_adds_no_nodes_frames_or_visits_even_after_it_was_open() {
    let mut ui = Harness::new(looper);
    let measure = |ui: &mut Harness| {
        ui.take_work();
        ui.advance(ms(2000));
        let work = ui.take_work();
        (ui.census(), work.frames, work.visited, work.effects)
    };
    assert!(!inspector::is_paused());
    let before = measure(&mut ui);
    assert_eq!(before.0.nodes, 2, "the window and the block");
    ui.press_key(F12);
    assert!(measure(&mut ui).2 > before.2);
    ui.press_key(F12);
    assert_eq!(measure(&mut ui), before);
}

#[test]
fn its_own_motion_keeps_real_time_and_stays_out_of_the_list() {
    let mut ui = opened(looper);
    click(&mut ui, "Pause");
    let resting = ui.get(AccessRole::Button, "Repaints").get(props::BACKGROUND);
    click(&mut ui, "Repaints");
    assert!(ui.census().animations > 1);
    assert_eq!(only(&mut ui).component, "Block");
    ui.settle();
    assert_ne!(ui.get(AccessRole::Button, "Repaints").get(props::BACKGROUND), resting);
    assert_eq!(ui.census().animations, 1);
    assert_at(&mut ui, 0.0);
}

#[test]
fn its_buttons_step_and_slow_the_app() {
    let mut ui = opened(slider);
    click(&mut ui, "Step one frame");
    assert_at(&mut ui, 100.0 / 60.0);
    click(&mut ui, "0.25×");
    assert!(ui.get(AccessRole::Button, "0.25×").is_on() && !ui.get(AccessRole::Button, "1×").is_on());
    click(&mut ui, "Resume");
    ui.advance(ms(400));
    assert_at(&mut ui, 10.0 + 100.0 / 60.0);
}

#[test]
fn the_plot_scrubs_by_pointer_keys_and_screen_reader_and_stays_in_one_run_of_a_loop() {
    let mut ui = opened(looper);
    ui.advance(ms(2300));
    let plot = ui.get(AccessRole::Slider, "Playhead").bounds();
    ui.drag((plot.x1 - 10.0, plot.center().y), plot.center());
    assert_at(&mut ui, 50.0);
    for (key, x) in
        [(Key::Left, 48.0), (Key::End, 100.0), (Key::Right, 100.0), (Key::Home, 0.0), (Key::Left, 0.0)]
    {
        ui.press_key(key);
        assert_at(&mut ui, x);
    }
    let playhead = ui.get(AccessRole::Slider, "Playhead").set_value(30.0).perform(Action::Increment);
    assert_eq!(playhead.value_text().as_deref(), Some("32 at 2320 ms (32% of this run)"));
}

#[test]
fn a_row_chooses_the_animation_that_the_filters_and_the_copy_go_by() {
    let busy = || Text::new("Busy").opacity(Keyframes::new([0.5]).transition(linear(500)));
    let mut ui = opened(|| Column::new((looper(), busy())));
    click(&mut ui, "Copy as Markdown");
    assert_eq!(clipboard::text().unwrap(), ui.inspect(Filter::new()).to_markdown());
    assert!(has_text(&mut ui, "Copied as Markdown: 2 animations"));

    ui.get(AccessRole::Button, "Block \"box\", translate-x").perform(Action::Click);
    click(&mut ui, "Same component");
    click(&mut ui, "Copy as JSON");
    assert_eq!(clipboard::text().unwrap(), ui.inspect(Filter::new().component("Block")).to_json());
    click(&mut ui, "Only Block");
    click(&mut ui, "Nearby lines");
    assert!(has_text(&mut ui, "2 animations") && ui.get(AccessRole::Button, "In overlay.rs").is_on());
}

#[test]
fn it_lists_twenty_animations_and_more_when_asked() {
    let mut ui = opened(|| Stack::new((0..25).map(|_| looper()).collect::<Vec<_>>()));
    assert!(has_text(&mut ui, "20 of 25 animations"));
    ui.get(AccessRole::Button, "Show more").perform(Action::Click);
    assert!(has_text(&mut ui, "25 animations") && ui.find(AccessRole::Button, "Show more").is_none());
}

#[test]
fn repaints_and_frame_times_show_the_apps_frames_and_cause_none() {
    let (x, value) = (signal(0.0), motion_value(0.0));
    let follower = || Block::new().size(20).background(rgb(0)).translate_y(value);
    let mut ui = opened(|| Column::new((block("box").translate_x(x).transition(linear(100)), follower())));
    click(&mut ui, "Repaints");
    click(&mut ui, "Frame times");
    ui.settle();
    assert!(has_text(&mut ui, "No frames yet"));
    let ground = ui.picture().pixel(5, 20);

    x.set(20.0);
    ui.settle();
    assert!(ui.is_at_rest() && has_text(&mut ui, "Mean "));
    assert_ne!(ui.picture().pixel(50, 20), ground, "the block is tinted");
    assert_partial_equals_full(&mut ui);

    value.animate(50.0, linear(1000));
    click(&mut ui, "Step one frame");
    click(&mut ui, "Repaints");
    ui.settle();
    assert!(ui.is_at_rest());
    assert_eq!(ui.picture().pixel(50, 20), ground);
}

#[test]
fn the_app_takes_input_beside_the_panel_and_the_panel_moves_out_of_the_way() {
    let on = signal(false);
    let mut ui = opened(|| Column::new(Switch::new(on).label("Wi-Fi")));
    ui.get(AccessRole::Switch, "Wi-Fi").click();
    assert!(on.get());
    click(&mut ui, "Move to the other side");
    assert_eq!(ui.get(AccessRole::Dialog, "Motion inspector").bounds().x0, 8.0);
}

#[test]
fn the_panel_starts_at_the_apps_end_and_takes_the_bottom_of_a_narrow_window() {
    let mut ui = opened(|| Block::new().direction(Direction::RightToLeft));
    assert_eq!(ui.get(AccessRole::Dialog, "Motion inspector").bounds().x0, 8.0);
    ui.resize(400, 700);
    let panel = ui.get(AccessRole::Dialog, "Motion inspector").bounds();
    assert_eq!((panel.x0, panel.x1, panel.y1), (8.0, 392.0, 692.0));
    assert!(panel.y0 > 250.0);
}

#[test]
fn it_opens_in_the_window_that_asked_even_if_another_runs_a_frame_first() {
    let wanted = signal(false);
    let mut asking = Harness::new(|| {
        effect(move || {
            if wanted.get() {
                inspector::toggle_overlay();
            }
        });
        Block::new()
    });
    let mut other = Harness::new(Block::new);
    wanted.set(true);
    assert!(!is_open(&mut other) && is_open(&mut asking));
}

#[test]
fn it_works_over_a_modal_layer_that_opens_later_and_does_not_dismiss_it() {
    let open = signal(false);
    let dialog = Overlay::when(open, slider).modal().on_dismiss(move || open.set(false));
    let mut ui = opened(|| Column::new(dialog));
    open.set(true);
    click(&mut ui, "Step one frame");
    assert_at(&mut ui, 100.0 / 60.0);
    ui.press_key(Key::Escape);
    assert!(open.get() && !is_open(&mut ui));
}
