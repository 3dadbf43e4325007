//! Gestures.

use sprezza::Ink;
use sprezza::event::State;
use sprezza::prelude::*;

use super::Page;
use crate::parts::{columns, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "gestures",
    title: "Gestures",
    group: "Motion",
    icon: icons::GESTURE_SWIPE,
    summary: "For the mouse, fingers and trackpads. What you let go of keeps its speed, and Escape calls a drag off.",
    view: |_| {
        let cards = columns(420, [drag(), swipe(), reorder(), dismiss(), map(), sorting()]);
        Column::new((cards, presses())).gap(Space::Md).into_element()
    },
};

/// The ground that something moves on.
fn stage(content: impl Children) -> Column {
    Column::new(content)
        .center()
        .min_height(200)
        .grow(1)
        .corner(Corner::Large)
        .background(Role::SurfaceContainer)
        .clip(true)
}

fn caption(text: impl Fn() -> String + 'static) -> Text {
    Text::new(text).font(Font::LabelLarge).color(Role::OnSurfaceVariant)
}

fn lifted() -> Style {
    Style::new().elevation(Level::Three).scale(1.03)
}

/// Makes `view` a Tab stop, where each arrow calls `go` with its way and its steps across and down.
fn with_arrows<V: View>(view: V, go: impl Fn(SwipeDirection, f64, f64) + Copy + 'static) -> V {
    let arrows = [
        (Key::Left, SwipeDirection::Left, -1.0, 0.0),
        (Key::Right, SwipeDirection::Right, 1.0, 0.0),
        (Key::Up, SwipeDirection::Up, 0.0, -1.0),
        (Key::Down, SwipeDirection::Down, 0.0, 1.0),
    ];
    arrows
        .into_iter()
        .fold(view.focusable(true), |view, (key, way, x, y)| view.on_key(key, move || go(way, x, y)))
}

fn drag() -> Column {
    let speed = signal(0.0);
    let drag = Drag::new().bounds(-100.0..=100.0, -44.0..=44.0).elastic(0.3);
    let puck = Column::new(Icon::new(icons::CURSOR_MOVE))
        .center()
        .size(64)
        .corner(Corner::Large)
        .background(Role::Primary)
        .color(Role::OnPrimary)
        .dragged(lifted().corner(Corner::Full))
        .label("Puck")
        .hint("Arrows move it")
        .draggable(drag.on_end(move |end| speed.set(end.velocity.hypot())));
    let puck = with_arrows(puck, move |_, across, down| {
        let x = (drag.x().get() + 50.0 * across).clamp(-100.0, 100.0);
        let y = (drag.y().get() + 44.0 * down).clamp(-44.0, 44.0);
        drag.x().animate(x, Transition::default());
        drag.y().animate(y, Transition::default());
        announce(format!("At {x:.0}, {y:.0}"));
    });
    let pen = Column::new(puck)
        .center()
        .width(264)
        .height(152)
        .corner(Corner::Large)
        .border(2, Role::OutlineVariant);
    section(
        "Drag",
        "Pull it past its bounds, and it springs back inside. Arrows move it too.",
        (stage(pen), caption(move || format!("Let go at {:.0} px/s", speed.get()))),
    )
}

fn swipe() -> Column {
    let last = signal(None);
    let swipe = Swipe::new().on_swipe(move |end| last.set(Some(end.direction)));
    let card = Column::new(Icon::new(icons::GESTURE_SWIPE).size(40))
        .center()
        .width(112)
        .height(144)
        .corner(Corner::Large)
        .background(Role::TertiaryContainer)
        .color(Role::OnTertiaryContainer)
        .rotate(move || swipe.x().get() / 12.0)
        .dragged(lifted())
        .label("Card")
        .hint("Arrows swipe it")
        .swipeable(swipe);
    let told = move || {
        last.get()
            .map_or("No swipe yet".into(), |way| format!("Swiped {}", format!("{way:?}").to_lowercase()))
    };
    let card = with_arrows(card, move |way, across, down| {
        for (offset, step) in [(swipe.x(), across), (swipe.y(), down)] {
            offset.set(80.0 * step);
            offset.animate(0.0, Transition::default());
        }
        last.set(Some(way));
        announce(told());
    });
    section(
        "Swipe",
        "It counts after 80 px, or at 800 px/s. Arrows swipe it too.",
        (stage(card), caption(told)),
    )
}

fn row(name: &'static str, icon: &'static str, trailing: impl Children) -> Row {
    let name_text = Text::new(name).font(Font::BodyLarge).grow(1).decorative();
    Ink::on(Row::new((Icon::new(icon).color(Role::Primary), name_text, trailing)))
        .gap(Space::Md)
        .min_height(52)
        .padding_x(Space::Md)
        .corner(Corner::Medium)
        .background(Role::SurfaceContainer)
        .label(name)
}

fn reorder() -> Column {
    let stops = signal(vec![
        ("Coffee", icons::COFFEE_OUTLINE),
        ("Market", icons::BASKET_OUTLINE),
        ("Museum", icons::BANK_OUTLINE),
        ("Lunch", icons::NOODLES),
        ("Park", icons::PINE_TREE),
        ("Ferry", icons::FERRY),
        ("Concert", icons::MUSIC),
        ("Hotel", icons::BED_OUTLINE),
    ]);
    let stop = |(name, icon)| {
        let handle = Icon::new(icons::DRAG_HORIZONTAL_VARIANT).size(48).padding(12).margin_end(-12);
        row(name, icon, handle.color(Role::OnSurfaceVariant).reorder_handle())
            .dragged(Style::new().elevation(Level::Three).background(Role::SecondaryContainer))
    };
    let list = ReorderList::new(stops, |stop| stop.0, stop).gap(Space::Xs).label("Day plan");
    section(
        "Reorder",
        "Drag a row, or press Alt with Up or Down. A finger holds first, or takes the handle.",
        Scroll::new(list.padding(6).padding_end(Space::Md)).height(252).margin(-6),
    )
}

fn dismiss() -> Column {
    const ALERTS: [(&str, &str); 4] = [
        ("Parcel delivered", icons::PACKAGE_VARIANT_CLOSED),
        ("Rain at four", icons::WEATHER_RAINY),
        ("Train on time", icons::TRAIN),
        ("Backup finished", icons::CLOUD_CHECK_OUTLINE),
    ];
    let alerts = signal(ALERTS.to_vec());
    let alert = move |(name, icon)| {
        let dismiss = Dismiss::new(move || alerts.update(|all| all.retain(|it| it.0 != name)));
        row(name, icon, ()).dismissible(dismiss).enter(Enter::FADE).animate_layout()
    };
    let list = Column::new(For::keyed(alerts, |alert| alert.0, alert).mode(ExitMode::Pop));
    let restore = Button::text("Bring them back")
        .disabled(move || alerts.with(Vec::len) == ALERTS.len())
        .on_press(move || alerts.set(ALERTS.to_vec()));
    section(
        "Dismiss",
        "Swipe a row to either side, or press Delete.",
        (list.gap(Space::Xs).min_height(220).label("Alerts"), restore),
    )
    .clip(true)
}

fn map() -> Column {
    const PLACES: [&str; 5] =
        [icons::PINE_TREE, icons::HOME_OUTLINE, icons::WAVES, icons::TERRAIN, icons::TENT];
    const GROUNDS: [(Role, Role); 3] = [
        (Role::PrimaryContainer, Role::OnPrimaryContainer),
        (Role::SurfaceContainerHighest, Role::OnSurfaceVariant),
        (Role::TertiaryContainer, Role::OnTertiaryContainer),
    ];
    let tile = |place: usize| {
        let (ground, ink) = GROUNDS[(place * place / 7 + place / 12) % 3];
        Icon::new(PLACES[place * 7 / 3 % 5])
            .size(72)
            .padding(22)
            .corner(Corner::Large)
            .background(ground)
            .color(ink)
    };
    let pan = Pan::new().within_parent();
    let pinch = Pinch::new().range(0.75..=3.0).pan(pan);
    let land = Grid::new(12, Vec::from_iter((0..96).map(tile))).gap(8).padding(8).width(968).absolute(true);
    // The map's own focus ring would be out of sight, so its window shows one.
    let focus = Interaction::new();
    let ring = Style::new().outline_width(move || 3.0 * focus.progress(State::FocusVisible));
    let land = land
        .focusable(true)
        .track(focus)
        .label("Map")
        .hint("Arrows pan, and plus and minus zoom")
        .pannable(pan)
        .pinchable(pinch);
    section(
        "Pan and pinch",
        "Drag or scroll to pan. Pinch, or scroll with Control, to zoom. Arrows, + and − work too.",
        (
            stage(land).style(ring).outline_color(Role::Secondary).outline_offset(2),
            caption(move || format!("Zoom {:.0}%", pinch.scale().get() * 100.0)),
        ),
    )
}

fn sorting() -> Column {
    #[derive(Clone)]
    struct Fruit;
    #[derive(Clone)]
    struct Tool;

    /// A box's name, and how much is in it.
    type Bin = (&'static str, Signal<usize>);

    fn token<T: Clone + 'static>(
        name: &str,
        icon: &'static str,
        kind: T,
        (bin, count): Bin,
    ) -> impl View + use<T> {
        let drag = Drag::new().carry(kind).snap_back();
        let disc = Ink::on(Icon::new(icon)).size(56).padding(14).corner(Corner::Full).label(name);
        let disc = disc.hint(format!("Goes in {bin}")).on_press(move || count.update(|count| *count += 1));
        disc.background(Role::Secondary).color(Role::OnSecondary).dragged(lifted()).draggable(drag)
    }

    fn bin<T: Clone + 'static>((name, count): Bin) -> impl View + use<T> {
        let zone = DropZone::new(move |_: T| count.update(|count| *count += 1));
        let look = move || match (zone.is_over(), zone.is_ready()) {
            (true, _) => {
                Style::new().background(Role::PrimaryContainer).border_color(Role::Primary).scale(1.04)
            }
            (false, true) => Style::new().border_color(Role::Primary),
            (false, false) => Style::new(),
        };
        let bin = stage(Text::new(move || format!("{name}: {}", count.get())).font(Font::TitleMedium).live());
        bin.min_height(164).border_width(2).style(look).drop_zone(zone)
    }

    let (fruit, tools): (Bin, Bin) = (("Fruit", signal(0)), ("Tools", signal(0)));
    let tokens = shelf((
        token("Apple", icons::FOOD_APPLE, Fruit, fruit),
        token("Hammer", icons::HAMMER, Tool, tools),
        token("Cherries", icons::FRUIT_CHERRIES, Fruit, fruit),
        token("Wrench", icons::WRENCH, Tool, tools),
    ));
    section(
        "Drag and drop",
        "Each box takes one type of value, and shows when it is on its way. A press sends one there too.",
        (tokens, Grid::new(2, (bin::<Fruit>(fruit), bin::<Tool>(tools))).gap(12).grow(1)),
    )
}

fn presses() -> impl View {
    let last = signal("Try me");
    let pad = Ink::on(stage(Text::new(last).font(Font::TitleLarge)).min_height(96))
        .on_press(move || last.set("Press"))
        .on_long_press(move || last.set("Long press"))
        .on_double_click(move || last.set("Double click"));
    section("Press, hold, double click", "One view tells all three apart.", pad)
}
