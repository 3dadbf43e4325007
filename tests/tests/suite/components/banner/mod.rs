//! Banners.

use sprezza::accesskit::Live;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{
    Log, Named, assert_color, assert_partial_equals_full, block, contact_sheet, token, token_color,
};

const BUTTON: AccessRole = AccessRole::Button;
const STATUS: AccessRole = AccessRole::Status;
const LONG: &str = "There was a problem with a payment from your card, so the order is on hold.";
const PICTURE: &[u8] = include_bytes!("../../../../../gallery/assets/dusk.jpg");

fn above_content(width: u32, banner: Banner) -> Harness {
    Harness::setup().size(width, 300).start(|| Column::new((banner, block("below"))))
}

fn height(ui: &mut Harness) -> f64 {
    ui.rect("below").y0
}

#[test]
fn a_basic_banner_has_materials_heights() {
    let cases = [(800, "Offline", "height"), (460, LONG, "two-lines.height"), (360, LONG, "mobile.height")];
    for (width, text, key) in cases {
        let mut ui = above_content(width, Banner::basic(text).action("Retry", || {}).closable());
        assert_eq!(height(&mut ui), token(&format!("md.comp.banners.basic.{key}")), "{key}");
    }
}

#[test]
fn a_close_button_alone_stays_beside_the_text() {
    assert_eq!(height(&mut above_content(240, Banner::basic("Offline").closable())), 56.0);
}

#[test]
fn text_starts_where_material_puts_it() {
    let start = |banner: Banner| {
        let mut ui = above_content(600, banner);
        let text = ui.nth(STATUS, 0);
        text.bounds().x0 + text.get(props::PADDING_START)
    };
    let sum = |kind: &str, keys: &[&str]| {
        keys.iter().map(|key| token(&format!("md.comp.banners.{kind}.{key}"))).sum::<f64>()
    };
    let (basic, rich) = (|| Banner::basic("Text"), || Banner::rich("Title", "Text"));
    assert_eq!(start(basic()), sum("basic", &["leading-space", "round.no-icon.body-text.leading-space"]));
    assert_eq!(
        start(basic().square()),
        sum("basic", &["leading-space", "square.no-icon.body-text.leading-space"])
    );
    assert_eq!(start(basic().icon(icons::WIFI)), sum("basic", &["leading-space", "icon.container.size"]));
    let before =
        ["with-image-leading-space", "image.size", "leading-element.trailing-space", "image-text-space"];
    assert_eq!(start(rich().image(PICTURE)), sum("rich", &before));
}

#[test]
fn both_tones_have_materials_colours_and_only_a_square_one_fills_its_corners() {
    for (name, banner) in
        [("standard", Banner::basic("Text")), ("vibrant", Banner::basic("Text").vibrant().square())]
    {
        let color = |key: &str| token_color(&format!("md.comp.banners.{name}.{key}"), &Theme::default());
        let mut ui = above_content(400, banner);
        assert_color(ui.picture().pixel(200, 28), color("color"));
        assert_color(ui.nth(STATUS, 0).get(props::COLOR), color("body-text.color"));
        assert_eq!(ui.picture().pixel(4, 4) == color("color"), name == "vibrant");
    }
}

#[test]
fn it_slides_in_and_out_and_moves_what_is_below_margins_and_all() {
    let open = signal(false);
    let mut ui = above_content(400, Banner::basic("Offline").margin_bottom(8).open(open));
    ui.picture();
    assert_eq!(height(&mut ui), 0.0);
    for (is_open, end) in [(true, 64.0), (false, 0.0)] {
        open.set(is_open);
        ui.advance(ms(80));
        assert!((5.0..59.0).contains(&height(&mut ui)), "{}", height(&mut ui));
        if is_open {
            assert!(ui.nth(STATUS, 0).bounds().y0 < 0.0, "its top is still out of sight");
        }
        assert_partial_equals_full(&mut ui);
        ui.settle();
        assert_eq!(height(&mut ui), end);
    }
}

#[test]
fn it_turns_around_on_its_way_out_and_jumps_with_reduced_motion() {
    let open = signal(true);
    let mut ui = above_content(400, Banner::basic("Offline").open(open));
    assert!(ui.is_at_rest());
    open.set(false);
    ui.advance(ms(80));
    let before = height(&mut ui);
    open.set(true);
    assert_eq!(height(&mut ui), before);
    ui.settle();
    assert_eq!(height(&mut ui), 56.0);

    let mut ui =
        above_content(400, Banner::basic("Offline").open(open).reduced_motion(ReducedMotion::Always));
    open.set(false);
    ui.advance(ms(17));
    assert_eq!(height(&mut ui), 0.0);
}

#[test]
fn it_is_a_live_region_that_leaves_the_focus_alone() {
    let (open, text) = (signal(false), signal("Three left"));
    let mut ui = above_content(400, Banner::rich("Storage", text).action("Buy", || {}).open(open));
    assert!(ui.names(STATUS).is_empty());
    open.set(true);
    ui.settle();
    assert_eq!(ui.get(STATUS, "Storage, Three left").node().live(), Some(Live::Polite));
    text.set("None left");
    assert_eq!(ui.names(STATUS), ["Storage, None left"]);
    assert!(ui.focused().is_none());
}

#[test]
fn an_action_the_close_button_and_escape_each_close_it() {
    let (open, log) = (signal(true), Log::new());
    let banner = Banner::basic("Offline").action("Retry", move || log.push("retry")).closable();
    let mut ui = above_content(600, banner.open(open).on_change(move |_| log.push("closed")));
    type Way = fn(&mut Harness);
    let ways: [(Way, &[&str]); 3] = [
        (|ui| _ = ui.get(BUTTON, "Retry").click(), &["closed", "retry"]),
        (|ui| _ = ui.get(BUTTON, "Close").tap(), &["closed"]),
        (|ui| _ = ui.get(BUTTON, "Retry").press_key(Key::Escape), &["closed"]),
    ];
    for (close, calls) in ways {
        close(&mut ui);
        assert_eq!(log.take(), calls);
        assert!(ui.names(BUTTON).is_empty());
        ui.settle();
        open.set(true);
        ui.settle();
    }
}

#[test]
fn work_that_an_action_starts_outlives_the_banner() {
    let done = signal(false);
    let retry = move || _ = task::after(ms(3000), move || done.set(true));
    let mut ui = above_content(600, Banner::basic("Offline").action("Retry", retry));
    ui.get(BUTTON, "Retry").click();
    ui.advance(ms(3100));
    assert!(done.get());
}

#[test]
fn contact_sheet_of_banners() {
    let view = || {
        Column::new((
            Banner::basic("Your trial ends soon.").closable(),
            Banner::basic("You are offline.").icon(icons::WIFI_OFF).action("Retry", || {}).square(),
            Banner::basic(LONG)
                .icon(icons::ALERT_OUTLINE)
                .vibrant()
                .action("Later", || {})
                .action("Fix it", || {}),
            Banner::rich("Backup is off", "Photos are only on this device.")
                .icon(icons::CLOUD_UPLOAD_OUTLINE)
                .vibrant()
                .closable(),
            Banner::rich("Your year", "We have gathered 48 of your best photos.")
                .image(PICTURE)
                .action("View", || {})
                .closable(),
        ))
        .gap(12)
        .padding(12)
    };
    contact_sheet("banner", (420, 576), view, Harness::wait_for_jobs);
}
