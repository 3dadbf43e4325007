//! How the overlay looks. The picture shows a line number of this file.

use sprezza::accesskit::Action;
use sprezza::inspector;
use sprezza::prelude::*;
use sprezza_tests::contact_sheet;

#[test]
fn the_overlay_looks_right_in_light_and_dark() {
    let x = signal(0.0);
    let view = move || {
        inspector::resume();
        x.set(0.0);
        let ball = Block::new().size(48).corner(Corner::Full).label("Ball").translate_x(x);
        let tone = move || if x.get() > 0.0 { Role::Tertiary } else { Role::Primary };
        let ball = ball.background(tone).transition(Spring::new(180.0, 9.0));
        Column::new((ball, Switch::new(move || x.get() > 0.0).label("Bounce"))).padding(24).gap(24)
    };
    contact_sheet("inspector", (640, 700), view, |ui| {
        ui.press_key(Key::F(12));
        ui.get(AccessRole::Button, "Repaints").click();
        x.set(120.0);
        ui.advance(ms(150));
        inspector::pause();
        ui.get(AccessRole::Button, "Block \"Ball\", translate-x").perform(Action::Click);
    });
}
