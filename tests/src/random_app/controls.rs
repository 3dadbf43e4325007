//! Views that hold no others.

use sprezza::prelude::*;

use super::data::{TODAY, WORDS};
use super::{Kind, Maker, overlays};

const PHOTO: &[u8] = include_bytes!("../../fixtures/images/quarters.png");

fn options() -> [(usize, &'static str); 4] {
    [0, 1, 2, 3].map(|place| (place, WORDS[place + 1]))
}

pub(super) fn destinations() -> [Destination<usize>; 4] {
    options().map(|(place, name)| Destination::new(place, icons::INBOX, name))
}

pub(super) fn action(maker: &mut Maker) -> BarAction {
    BarAction::new(icons::HEART, maker.word()).on_press(maker.handler())
}

/// A button that turns itself off, as one that pays does.
fn once(maker: &mut Maker) -> Element {
    let (is_done, act) = (maker.flag(), maker.handler());
    let press = move || {
        is_done.set(true);
        act();
    };
    Button::filled(maker.word()).disabled(is_done).on_press(press).into_element()
}

/// A field whose app refuses some edits, and rewrites the others.
fn choosy(maker: &mut Maker) -> Element {
    let text = maker.text();
    let edit = move |new: String| {
        if !new.contains('1') {
            text.set(new.to_uppercase());
        }
    };
    TextField::filled(move || text.get()).label(maker.word()).on_change(edit).into_element()
}

pub(super) const KINDS: &[Kind] = &[
    once,
    once,
    choosy,
    |m| Button::tonal(m.word()).icon(icons::PLUS).on_press(m.handler()).into_element(),
    |m| Button::text(m.word()).selected(m.flag()).into_element(),
    |m| IconButton::standard(icons::HEART).label(m.word()).on_press(m.handler()).into_element(),
    |m| Fab::extended(icons::PLUS, m.word()).expanded(m.flag()).on_press(m.handler()).into_element(),
    |m| SplitButton::new(Button::filled(m.word()).on_press(m.handler()), overlays::menu(m)).into_element(),
    |m| Checkbox::new(m.flag()).text(m.word()).into_element(),
    |m| Switch::new(m.flag()).label(m.word()).into_element(),
    |m| Chip::filter(m.word(), m.flag()).into_element(),
    |m| Chip::input(m.word()).on_remove(m.handler()).into_element(),
    |m| Slider::new(m.data.number).label(m.word()).into_element(),
    |m| Slider::between(m.data.range).step(0.1).label(m.word()).into_element(),
    |m| RadioGroup::new(m.choice(), options()).label(m.word()).into_element(),
    |m| SegmentedButton::single(m.choice(), options()).label(m.word()).into_element(),
    |m| SegmentedButton::multiple(m.data.picked, options()).label(m.word()).into_element(),
    |m| {
        let buttons = options().map(|(place, name)| (place, Button::tonal(name)));
        ButtonGroup::single(m.choice(), buttons).connected().into_element()
    },
    |m| TextField::outlined(m.text()).label(m.word()).on_submit(m.handler()).into_element(),
    |m| {
        let flag = m.flag();
        let field = TextField::filled(m.text()).label(m.word()).lines(1, 4).counter();
        field.error(move || if flag.get() { "Wrong" } else { "" }).into_element()
    },
    |m| TextInput::new(m.text()).password(m.flag()).label(m.word()).into_element(),
    |m| Select::outlined(m.choice(), options()).label(m.word()).into_element(),
    |m| {
        let list = m.data.lists[0];
        let options = move || Vec::from_iter(list.get().into_iter().map(|item| (item.id, item.name)));
        Select::filled(m.choice(), options).label(m.word()).into_element()
    },
    |m| Autocomplete::outlined(m.text(), WORDS.to_vec()).label(m.word()).into_element(),
    |m| SearchBar::new(m.text()).suggestions(WORDS.to_vec()).full_screen_when(m.flag()).into_element(),
    |m| DateField::outlined(m.data.day).today(TODAY).into_element(),
    |m| DatePicker::inline(m.data.day).today(TODAY).into_element(),
    |m| TimePicker::inline(m.data.time).typed(m.flag()).into_element(),
    |m| MenuBar::new().menu("File", overlays::menu(m)).menu("Edit", overlays::menu(m)).into_element(),
    |m| NavigationBar::new(m.choice(), destinations()).into_element(),
    |m| NavigationRail::new(m.choice(), destinations()).menu_button().height(280).into_element(),
    |m| AppBar::small(m.word()).on_back(m.handler()).action(action(m)).action(action(m)).into_element(),
    |m| BottomAppBar::new().action(action(m)).action(action(m)).into_element(),
    |m| Toolbar::floating(()).action(action(m)).action(action(m)).expanded(m.flag()).into_element(),
    |m| Banner::basic(m.word()).action("Retry", m.handler()).closable().open(m.flag()).into_element(),
    |m| ListItem::new(m.word()).trailing(Switch::new(m.flag())).on_press(m.handler()).into_element(),
    |m| Text::new(m.text()).into_element(),
    |m| Text::new(WORDS.join(" ").repeat(1 + m.chance.below(6))).selectable().into_element(),
    |m| Text::rich([Span::new(m.word()).bold(), Span::link(m.word(), m.handler())]).into_element(),
    |m| {
        let flag = m.flag();
        Icon::new(move || if flag.get() { icons::PAUSE } else { icons::PLAY }).into_element()
    },
    |_| Image::new(PHOTO).width(96).height(64).corner(Corner::Large).into_element(),
    |m| Figure::circle().stroke(6, Role::Tertiary).trim(m.data.number).size(48).into_element(),
    |m| {
        let number = m.data.number;
        let bar = Drawing::new(move |cx, canvas| {
            canvas.fill(cx.rect().scale_from_origin(number.get()), Role::Primary);
        });
        bar.size(48).into_element()
    },
    |m| LinearProgress::new(m.data.number).into_element(),
    |_| CircularProgress::indeterminate().into_element(),
    |_| LoadingIndicator::new().into_element(),
    |_| Skeleton::text(2).into_element(),
    |_| Divider::horizontal().into_element(),
];
