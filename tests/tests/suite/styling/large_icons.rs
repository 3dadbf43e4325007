//! Icons grow with the text, in every component.

use sprezza::prelude::*;
use sprezza::testing::{Harness, Picture};
use sprezza_tests::contact_sheet;

/// A square of a colour that no component has.
fn square() -> IconSource {
    IconSource::draw(|canvas, size, _| {
        canvas.fill(sprezza::kurbo::Rect::new(0.0, 0.0, size, size), rgb(0xFF00FF))
    })
}

fn area(picture: &Picture) -> f64 {
    picture.bytes().chunks(4).filter(|pixel| pixel[..3] == [255, 0, 255]).count() as f64
}

/// Each component that takes an icon.
fn components(icon: fn() -> IconSource) -> Vec<(&'static str, Element)> {
    macro_rules! named {
        ($($view:expr,)*) => { vec![$((stringify!($view), $view.into_element())),*] };
    }
    let places = || [0, 1].map(|place| Destination::new(place, icon(), "Home"));
    named![
        Icon::new(icon()),
        Button::filled("Go").icon(icon()),
        Button::outlined("Go").icon(icon()).size(ControlSize::ExtraSmall),
        IconButton::tonal(icon()).label("Go"),
        IconButton::outlined(icon()).narrow().label("Go"),
        Fab::new(icon()).label("Go"),
        Fab::extended(icon(), "Go"),
        Chip::assist("Go").icon(icon()),
        ListItem::new("Go").icon(icon()),
        TextField::outlined("").label("Name").icon(icon()),
        TextField::filled("").label("Name").trailing_button(icon(), "Clear", || {}),
        Slider::new(0.5).leading_icon(icon()).label("Go"),
        Banner::basic("Go").icon(icon()),
        Tabs::primary(0, [TabItem::new(0, "Go").icon(icon())]),
        NavigationBar::new(0, places()),
        NavigationRail::new(0, places()).height(320),
        AppBar::small("Go").action(BarAction::new(icon(), "Go")),
        Toolbar::floating(()).action(BarAction::new(icon(), "Go")),
    ]
}

#[test]
fn at_twice_the_size_of_text_all_of_each_icon_is_twice_as_large() {
    let shown = |place: usize, scale: f64| {
        let setup = Harness::setup().size(400, 400).theme(Theme::default().text_scale(scale));
        let mut name = "";
        let mut ui = setup.start(|| {
            let (own, view) = components(square).swap_remove(place);
            name = own;
            Column::new(view).padding(16)
        });
        ui.settle();
        (name, area(&ui.picture()))
    };
    for place in 0..components(square).len() {
        let ((name, usual), (_, large)) = (shown(place, 1.0), shown(place, 2.0));
        assert!(usual > 0.0 && (large / usual - 4.0).abs() < 0.25, "{name}: from {usual} to {large} pixels");
    }
}

#[test]
fn an_icon_follows_the_text_from_its_usual_size_to_twice_that_unless_it_is_given_one() {
    let scale = signal(1.0);
    let mut ui = Harness::new(|| {
        let icons = (Icon::new("check").label("free"), Icon::new("check").size(30).label("fixed"));
        Row::new(icons).theme(move || Theme::default().text_scale(scale.get()))
    });
    for (new, side) in [(0.75, 24.0), (1.5, 36.0), (2.0, 48.0), (4.0, 48.0)] {
        scale.set(new);
        ui.settle();
        assert_eq!(
            ["free", "fixed"].map(|name| ui.get(AccessRole::Image, name).bounds().width()),
            [side, 30.0]
        );
    }
}

#[test]
fn the_actions_of_a_bar_go_to_its_menu_rather_than_past_its_edge() {
    let action = |place| BarAction::new(icons::STAR, format!("Action {place}"));
    let bars: [&dyn Fn() -> Element; 4] = [
        &|| (0..9).map(action).fold(AppBar::small("Go"), AppBar::action).into_element(),
        &|| (0..9).map(action).fold(BottomAppBar::new(), BottomAppBar::action).into_element(),
        &|| (0..9).map(action).fold(Toolbar::docked(()), Toolbar::action).into_element(),
        &|| {
            (0..9)
                .map(action)
                .fold(Toolbar::floating(()).fab(Fab::new(icons::PLUS).label("Add")), Toolbar::action)
                .into_element()
        },
    ];
    for bar in bars {
        let mut ui = Harness::setup()
            .size(400, 200)
            .theme(Theme::default().text_scale(2.0))
            .start(|| Column::new(bar()));
        ui.settle();
        for name in ui.names(AccessRole::Button) {
            let bounds = ui.get(AccessRole::Button, &name).bounds();
            assert!(
                bounds.x0 >= 0.0 && bounds.x1 <= 400.0 && bounds.width() >= 64.0,
                "{name} is at {bounds}"
            );
        }
    }
}

#[test]
fn components_look_right_with_large_icons() {
    let view = || {
        let mut small = Vec::from_iter(components(|| icons::HEART.into()).into_iter().map(|(_, view)| view));
        let wide = small.split_off(8);
        Column::new((Row::new(small).wrap(true).gap(8), wide))
            .gap(12)
            .padding(12)
            .theme(|| ambient::theme().text_scale(2.0))
    };
    contact_sheet("large_icons", (400, 1480), view, |_| {});
}
