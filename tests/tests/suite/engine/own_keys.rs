//! Which keys a control keeps, and who hears them first.

use sprezza::event::{KeyPress, Modifiers};
use sprezza::prelude::*;
use sprezza::testing::Harness;
use sprezza_tests::Log;

const OPTIONS: [(i32, &str); 3] = [(0, "One"), (1, "Two"), (2, "Three")];

fn controls() -> Vec<(&'static str, Element)> {
    let destinations = || OPTIONS.map(|(value, name)| Destination::new(value, icons::INBOX, name));
    let items = || OPTIONS.map(|(value, name)| ListItem::new(name).value(value));
    let tabs = || OPTIONS.map(|(value, name)| TabItem::new(value, name));
    let action = || BarAction::new(icons::HEART, "Like");
    let table = DataTable::new(signal(vec![1, 2]), |n| *n).column(TableColumn::number("N", |n: &i32| *n));
    let slide = |_| CarouselItem::new(Block::new()).on_press(|| {});
    macro_rules! named {
        ($($view:expr,)*) => { vec![$((stringify!($view), $view.into_element())),*] };
    }
    named![
        Button::filled("Go").on_press(|| {}),
        Button::filled("Go").menu(|| MenuItem::new("Cut")),
        SplitButton::new(Button::filled("Go"), || MenuItem::new("Cut")),
        Checkbox::new(false),
        Switch::new(false),
        Chip::filter("Go", false),
        Slider::new(0.5),
        Slider::between((0.2, 0.8)),
        RadioGroup::new(0, OPTIONS),
        SegmentedButton::single(0, OPTIONS),
        ButtonGroup::single(0, OPTIONS.map(|(value, name)| (value, Button::tonal(name)))),
        ListBox::single(signal(0), items()),
        ListItem::new("More").expands(items),
        table,
        Tabs::primary(0, tabs()),
        Tabs::primary(0, tabs().map(|tab| tab.panel(|| Text::new("Panel")))).scrollable(),
        NavigationBar::new(0, destinations()),
        NavigationRail::new(0, destinations()),
        NavigationDrawer::standard(0, destinations()),
        MenuBar::new().menu("Edit", || MenuItem::new("Cut")),
        Toolbar::docked(()).action(action()).action(action()),
        Carousel::multi_browse(5, slide),
        DatePicker::inline(None),
        TimePicker::inline(sprezza::jiff::civil::time(6, 45, 0, 0)),
        TextInput::new("12"),
        TextField::outlined("12"),
        TextField::outlined("1\n2").lines(2, 4),
        Select::outlined(0, OPTIONS),
        Autocomplete::outlined("O", ["One"]),
        DateField::outlined(None),
        SearchBar::new(""),
    ]
}

/// The keys of `keys` that `listen` does not hear, for each control that has any.
fn unheard(keys: &[KeyPress], listen: fn(Element) -> Element) -> Vec<String> {
    let missed = |(name, control): (&str, Element)| {
        let log = Log::new();
        let view = keys.iter().fold(listen(control), |view, &key| view.on_key(key, move || log.push(key)));
        let mut ui = Harness::new(|| Column::new(view.autofocus()));
        assert!(ui.focused().is_some(), "{name}");
        keys.iter().for_each(|key| ui.press_key(*key));
        let heard = log.take();
        let lost = Vec::from_iter(keys.iter().filter(|key| !heard.contains(key)).map(KeyPress::to_string));
        (!lost.is_empty()).then(|| format!("{name}: {lost:?}"))
    };
    controls().into_iter().filter_map(missed).collect()
}

#[test]
fn on_key_on_a_control_comes_before_the_control() {
    use Key::*;
    let plain = [Enter, Space, Left, Right, Up, Down, Home, End, PageDown, Backspace, Char('t'), Escape, Tab];
    let shifted = [Up, Right, Enter].map(|key| key.with(Modifiers::SHIFT));
    let keys =
        Vec::from_iter(plain.map(KeyPress::from).into_iter().chain(shifted).chain([Key::command('a')]));
    assert_eq!(unheard(&keys, |control| control), [""; 0]);
}

#[test]
fn keys_that_a_control_has_no_use_for_reach_the_view_around_it() {
    let keys = [Key::Escape.into(), Key::F(3).into(), Key::command('s'), Key::PageDown.with(Modifiers::ALT)];
    assert_eq!(unheard(&keys, |control| Column::new(control).into_element()), [""; 0]);
}

#[test]
fn a_key_that_on_key_takes_does_nothing_else() {
    let (text, chosen, log) = (signal(String::new()), signal(0), Log::new());
    let mut ui = Harness::new(|| {
        let tags = TextField::outlined(text).label("Tags").on_key(Key::Char(','), move || log.push("tag"));
        Column::new((tags, RadioGroup::new(chosen, OPTIONS).on_key(Key::Down, move || log.push("down"))))
    });
    ui.get(AccessRole::TextInput, "Tags").type_text("a,b");
    ui.get(AccessRole::RadioButton, "One").press_key(Key::Down);
    assert_eq!((text.get(), chosen.get(), log.take()), ("ab".into(), 0, vec!["tag", "down"]));
}

#[test]
fn a_control_inside_a_container_or_another_control_keeps_its_own_keys() {
    let log = Log::new();
    let button = move || Button::text("Inner").on_press(move || log.push("inner"));
    let column = TableColumn::number("N", |n: &i32| *n).view(move |_| button());
    let outers = [
        Column::new(button()).into_element(),
        Card::filled(button()).on_press(|| {}).into_element(),
        Tabs::primary(0, [TabItem::new(0, "Tab").panel(button)]).into_element(),
        ListBox::single(signal(0), ListItem::new("Item").value(0).trailing(button())).into_element(),
        DataTable::new(signal(vec![1]), |n| *n).column(column).into_element(),
        TextField::outlined("")
            .trailing_button(icons::CLOSE, "Inner", move || log.push("inner"))
            .into_element(),
    ];
    for (place, outer) in outers.into_iter().enumerate() {
        let mut ui = Harness::new(|| outer.on_key(Key::Enter, move || log.push("outer")));
        ui.get(AccessRole::Button, "Inner").press_key(Key::Enter);
        assert_eq!(log.take(), ["inner"], "{place}");
    }
}

#[test]
fn a_letter_that_begins_no_name_in_a_list_is_left_to_shortcuts() {
    let log = Log::new();
    let list = ListBox::single(signal(0), OPTIONS.map(|(value, name)| ListItem::new(name).value(value)));
    let letters = ['/', 't'];
    let mut ui = Harness::new(|| {
        letters
            .into_iter()
            .fold(Column::new(list), |view, it| view.shortcut(Key::Char(it), move || log.push(it)))
    });
    ui.press_key(Key::Tab);
    ui.type_text("/t");
    assert_eq!((log.take(), ui.focused().unwrap().name()), (vec!['/'], "Two".into()));
}
