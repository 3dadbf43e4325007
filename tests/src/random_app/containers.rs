//! Views that arrange others, or show them in turn.

use sprezza::prelude::*;

use super::data::WORDS;
use super::{Kind, Maker, controls};

/// The frame of a whole app.
pub(super) fn frame(maker: &mut Maker) -> Element {
    let (page, plan) = (maker.choice(), maker.plan());
    let screen = move |place| {
        let views = Column::new(plan.nth(place).maker().views(2, 4));
        Scroll::new(views).screen_motion(ScreenMotion::fade_through())
    };
    Scaffold::new(Stack::new(Swap::keyed(page, screen)))
        .top_bar(AppBar::small(maker.word()).action(controls::action(maker)))
        .navigation(page, controls::destinations())
        .fab(icons::PLUS, maker.word(), maker.handler())
        .into_element()
}

fn stack_of_screens(maker: &mut Maker) -> Element {
    let (screens, plan) = (Navigator::new(0), maker.plan());
    let screen = move |place: usize| {
        let next = Button::text("Next").on_press(move || screens.push((place + 1) % 3));
        Column::new((
            Row::new((next, Button::text("Back").on_press(move || screens.back()))),
            plan.nth(place).view(),
        ))
    };
    NavigationStack::new(screens, screen).height(240).into_element()
}

fn list_and_detail(maker: &mut Maker) -> Element {
    let (open, plan) = (signal(None), maker.plan());
    let list =
        List::new([0, 1].map(|place| ListItem::new(WORDS[place]).on_press(move || open.set(Some(place)))));
    let panes = ListDetail::new(open, list, move |place| plan.nth(place).view());
    panes.two_panes_when(maker.flag()).height(240).into_element()
}

fn tabs(maker: &mut Maker) -> Element {
    let (plan, count) = (maker.plan(), 2 + maker.chance.below(6));
    let tab = |place: usize| TabItem::new(place, WORDS[place]).panel(move || plan.nth(place).view());
    let tabs = Tabs::primary(maker.choice(), (0..count).map(tab));
    if count > 3 { tabs.scrollable() } else { tabs }.into_element()
}

fn either(maker: &mut Maker) -> Element {
    let (on, off) = (maker.plan(), maker.plan());
    let mode = if maker.is_one_in(3) { ExitMode::Wait } else { ExitMode::Together };
    let show = Show::when(maker.flag(), move || on.view().exit(Exit::FADE)).otherwise(move || off.view());
    Column::new(show.mode(mode)).into_element()
}

pub(super) const KINDS: &[Kind] = &[
    stack_of_screens,
    list_and_detail,
    tabs,
    either,
    either,
    |m| Column::new(m.views(2, 3)).gap(4).into_element(),
    |m| Row::new(m.views(2, 3)).wrap(m.flag()).gap(4).into_element(),
    |m| Stack::new(m.views(2, 2)).into_element(),
    |m| Grid::new(Columns::AtLeast(140.0), m.views(2, 4)).gap(4).into_element(),
    |m| Scroll::new(Column::new(m.views(2, 4))).height(160).corner(Corner::Large).into_element(),
    |m| Scroll::horizontal(Row::new(m.views(2, 4))).into_element(),
    |m| {
        Scroll::both(Column::new((Text::new(m.word()).sticky(), m.views(1, 3))))
            .max_height(200)
            .into_element()
    },
    |m| Card::outlined(m.views(1, 2)).padding(8).on_press(m.handler()).into_element(),
    |m| {
        Surface::new(m.views(1, 2))
            .tone(Role::TertiaryContainer)
            .theme(Theme::from_seed(0xB3261E))
            .into_element()
    },
    |m| Panes::horizontal(m.view(), m.view()).split(m.data.number).height(200).into_element(),
    |m| {
        let (loading, act) = (m.flag(), m.handler());
        PullToRefresh::new(Scroll::new(m.view()), loading).on_refresh(act).height(160).into_element()
    },
    |m| {
        let plan = m.plan();
        let item = ListItem::new(m.word()).expands(move || plan.view()).expanded(m.flag());
        List::new(item).segmented(m.flag()).into_element()
    },
    |m| {
        let (plan, forward) = (m.plan(), m.flag());
        let screen = move |place| {
            Column::new(plan.nth(place).view()).screen_motion(ScreenMotion::shared_axis_x(forward))
        };
        Stack::new(Swap::keyed(m.choice(), screen)).into_element()
    },
    |m| {
        let drawer = NavigationDrawer::standard(m.choice(), controls::destinations()).open(m.flag());
        Row::new((drawer, m.view().grow(1))).height(240).into_element()
    },
    |m| {
        let pan = Pan::new();
        let map = Column::new(m.view()).pannable(pan).pinchable(Pinch::new().pan(pan));
        Stack::new(map).height(160).clip(true).into_element()
    },
];
