//! Dividers.

use sprezza::accesskit::Orientation;
use sprezza::kurbo::Rect;
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::{block, contact_sheet, token, token_color};

const DIVIDER: AccessRole = AccessRole::Splitter;

fn color() -> Color {
    token_color("md.comp.divider.color", &Theme::default())
}

#[test]
fn each_kind_has_materials_thickness_insets_and_colour() {
    let mut ui = Harness::setup().size(200, 100).start(|| {
        let row = Row::new((block("a"), Divider::vertical()));
        Column::new((Divider::horizontal(), row, Divider::inset())).align(Align::Start)
    });
    let thickness = token("md.comp.divider.thickness");
    let [start, end] =
        ["leading", "trailing"].map(|side| token(&format!("md.comp.list.divider.{side}-space")));
    let expected = [
        (Rect::new(0.0, 0.0, 200.0, thickness), Orientation::Horizontal),
        (Rect::new(100.0, 1.0, 100.0 + thickness, 41.0), Orientation::Vertical),
        (Rect::new(start, 41.0, 200.0 - end, 41.0 + thickness), Orientation::Horizontal),
    ];
    for (place, (rect, orientation)) in expected.into_iter().enumerate() {
        let divider = ui.nth(DIVIDER, place);
        assert_eq!((divider.bounds(), divider.node().orientation()), (rect, Some(orientation)));
        assert_eq!(ui.picture().pixel(rect.x0 as u32, rect.y0 as u32), color());
    }
}

#[test]
fn lines_are_sharp_and_alike_wherever_they_fall_at_a_fractional_scale() {
    for scale in [1.25, 1.5] {
        let lines = || Column::new([(); 6].map(|()| Divider::horizontal())).gap(4).padding_y(4);
        let picture = Harness::setup().size(20, 40).scale(scale).start(lines).picture();
        let pixels = (0..picture.height()).map(|y| picture.pixel(5, y));
        assert_eq!(Vec::from_iter(pixels.filter(|pixel| *pixel != picture.pixel(5, 0))), [color(); 6]);
    }
}

#[test]
fn contact_sheet_of_dividers() {
    let view = || {
        let row =
            Row::new((Text::new("4.8 stars"), Divider::vertical(), Text::new("12 MB"))).gap(16).padding(16);
        Column::new((
            ListItem::new("Inbox"),
            Divider::inset(),
            ListItem::new("Sent"),
            Divider::horizontal(),
            row,
        ))
    };
    contact_sheet("divider", (240, 166), view, |_| {});
}
