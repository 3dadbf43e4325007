//! Every component that takes a collection, and what a user does with it.

use std::collections::HashSet;

use sprezza::event::Modifiers;
use sprezza::prelude::*;

use super::case;
use super::data::{Data, Id};

const DOWNWARDS: &[Key] = &[Key::Down, Key::End, Key::Up, Key::Space, Key::Char('i'), Key::Home, Key::Tab];
const ACROSS: &[Key] = &[Key::Right, Key::End, Key::Left, Key::Space, Key::Home, Key::Tab];
/// The last leaves it open, for the changes that follow.
const POPUP: &[Key] = &[Key::Enter, Key::Down, Key::End, Key::Char('i'), Key::Escape, Key::Enter];
const TYPING: &[Key] = &[Key::Char('i'), Key::Down, Key::Down, Key::Backspace, Key::Char('1')];

fn page(content: impl Children) -> Scroll {
    Scroll::new(Column::new(content))
}

/// For what shares its width among its members, so that as many are in sight at every size.
fn strip(data: Data, view: impl View) -> Scroll {
    Scroll::horizontal(view.width(150.0 * data.count as f64).max_width(Length::Auto))
}

fn button(id: Id) -> Button {
    Button::text(id.name())
}

fn option(id: Id) -> ListItem {
    ListItem::new(id.name()).value(id)
}

fn destinations(data: Data) -> Vec<Destination<Id>> {
    data.each(|id| Destination::new(id, icons::INBOX, id.name()))
}

fn tabs(data: Data) -> Tabs<Id> {
    Tabs::primary(
        data.chosen,
        data.each(|id| TabItem::new(id, id.name()).panel(move || Text::new(id.name()))),
    )
}

fn menu_items(data: Data) -> Vec<MenuItem> {
    data.each(|id| MenuItem::radio(id.name(), data.chosen, id))
}

fn names(data: Data) -> impl Fn() -> Vec<String> {
    move || data.items.get().into_iter().map(Id::name).collect()
}

#[test]
fn list() {
    case(DOWNWARDS, |data| {
        let item = |id: Id| ListItem::new(id.name()).on_press(|| {});
        page(List::new(data.rows(item)).segmented(true))
    })
    .assert_linear();
}

#[test]
fn list_that_expands() {
    case(DOWNWARDS, |data| {
        let item = |id: Id| ListItem::new(id.name()).expands(|| ListItem::new("Inner"));
        page(List::new(data.each(|id| item(id).expanded(data.is_among(id)))))
    })
    .assert_linear();
}

#[test]
fn list_box() {
    case(DOWNWARDS, |data| page(ListBox::single(data.chosen, data.rows(option)))).assert_linear();
}

#[test]
fn list_box_of_several() {
    case(DOWNWARDS, |data| page(ListBox::multiple(data.several, data.rows(option)))).assert_linear();
}

#[test]
fn table_rows() {
    case(DOWNWARDS, |data| {
        let table = DataTable::new(data.items, |id| id.0).selection(HashSet::<usize>::new());
        table.column(TableColumn::text("Name", |id: &Id| id.name()))
    })
    .then(Key::command('a'))
    .assert_linear();
}

#[test]
fn table_columns() {
    case(ACROSS, |data| {
        let column = |id: Id| TableColumn::text(id.name(), move |_: &u8| data.chosen.get().name());
        data.each(column).into_iter().fold(DataTable::new(signal(vec![0_u8]), |row| *row), DataTable::column)
    })
    .then(Key::Right.with(Modifiers::SHIFT))
    .assert_linear();
}

#[test]
fn select() {
    case(POPUP, |data| {
        let options = move || Vec::from_iter(data.items.get().into_iter().map(|id| (id, id.name())));
        Column::new(Select::outlined(data.chosen, options))
    })
    .assert_linear();
}

#[test]
fn autocomplete() {
    case(TYPING, |data| Column::new(Autocomplete::filled("", names(data)))).assert_linear();
}

#[test]
fn search_suggestions() {
    case(TYPING, |data| Column::new(SearchBar::new("").suggestions(names(data)))).assert_linear();
}

#[test]
fn search_results() {
    case(&[Key::Char('i'), Key::Enter, Key::Tab, Key::Tab], |data| {
        let results = move || List::new(data.rows(|id| ListItem::new(id.name()).on_press(|| {})));
        Column::new(SearchBar::new("").results(move || data.items.with(Vec::len), results))
    })
    .assert_linear();
}

#[test]
fn menu() {
    case(POPUP, |data| Column::new(Button::text("Open").menu(move || menu_items(data)))).assert_linear();
}

#[test]
fn menu_of_submenus() {
    case(&[Key::Enter, Key::End, Key::Right], |data| {
        let item = move |id: Id| MenuItem::submenu(id.name(), || MenuItem::new("Inner"));
        Column::new(Button::text("Open").menu(move || data.rows(item)))
    })
    .assert_linear();
}

#[test]
fn menu_bar() {
    case(&[Key::Right, Key::End, Key::Down, Key::Left], |data| {
        let add = |bar: MenuBar, id: Id| bar.menu(data.label(id), || MenuItem::new("Inner"));
        page(data.each(|id| id).into_iter().fold(MenuBar::new(), add))
    })
    .assert_linear();
}

#[test]
fn fab_menu() {
    case(POPUP, |data| {
        let add = |menu: FabMenu, id: Id| menu.item(icons::PLUS, data.label(id), || {});
        Column::new(data.each(|id| id).into_iter().fold(FabMenu::new(Fab::new(icons::PLUS)), add))
    })
    .assert_linear();
}

#[test]
fn app_bar() {
    case(&[Key::Tab, Key::Enter], |data| {
        let action = |id: Id| BarAction::new(icons::PLUS, data.label(id));
        Column::new(data.each(action).into_iter().fold(AppBar::small("Title"), AppBar::action))
    })
    .then(Key::Tab.with(Modifiers::SHIFT))
    .assert_linear();
}

#[test]
fn fixed_tabs() {
    case(ACROSS, |data| strip(data, tabs(data))).assert_linear();
}

#[test]
fn scrolling_tabs() {
    case(ACROSS, |data| tabs(data).scrollable()).assert_linear();
}

#[test]
fn navigation_bar() {
    case(ACROSS, |data| strip(data, NavigationBar::new(data.chosen, destinations(data)))).assert_linear();
}

#[test]
fn navigation_rail() {
    case(DOWNWARDS, |data| Row::new(NavigationRail::new(data.chosen, destinations(data)))).assert_linear();
}

#[test]
fn navigation_drawer() {
    case(DOWNWARDS, |data| Row::new(NavigationDrawer::standard(data.chosen, destinations(data))))
        .assert_linear();
}

#[test]
fn radio_group() {
    case(DOWNWARDS, |data| page(RadioGroup::new(data.chosen, data.each(|id| (id, id.name())))))
        .assert_linear();
}

#[test]
fn button_group() {
    case(ACROSS, |data| page(ButtonGroup::single(data.chosen, data.each(|id| (id, button(id))))))
        .assert_linear();
}

#[test]
fn button_group_of_several() {
    case(ACROSS, |data| {
        page(ButtonGroup::multiple(data.several, data.each(|id| (id, button(id)))).connected())
    })
    .assert_linear();
}

#[test]
fn segments() {
    case(ACROSS, |data| {
        strip(data, SegmentedButton::single(data.chosen, data.each(|id| (id, Segment::new(id.name())))))
    })
    .assert_linear();
}

#[test]
fn segments_of_several() {
    case(ACROSS, |data| {
        strip(data, SegmentedButton::multiple(data.several, data.each(|id| (id, Segment::new(id.name())))))
    })
    .assert_linear();
}

#[test]
fn chips() {
    case(&[Key::Tab, Key::Delete], |data| {
        let remove = move |id: Id| data.items.update(|all| all.retain(|it| *it != id));
        page(Row::new(data.rows(move |id| Chip::input(id.name()).on_remove(move || remove(id)))).wrap(true))
    })
    .assert_linear();
}

#[test]
fn carousel() {
    case(ACROSS, |data| {
        let item = |index| CarouselItem::new(Block::new()).title(Id(index).name());
        Column::new(Carousel::multi_browse(move || data.items.with(Vec::len), item))
    })
    .assert_linear();
}

#[test]
fn toolbar() {
    case(ACROSS, |data| {
        let tool = |id: Id| IconButton::standard(icons::PLUS).label(id.name()).tooltip("Adds");
        Column::new(Toolbar::docked(data.rows(tool)))
    })
    .assert_linear();
}

#[test]
fn reorder_list() {
    case(DOWNWARDS, |data| page(ReorderList::new(data.items, |id| id.0, |id| Text::new(id.name()))))
        .then(Key::End.with(Modifiers::ALT))
        .assert_linear();
}

#[test]
fn keyed_rows() {
    case(&[Key::Tab], |data| page(data.rows(button))).assert_linear();
}

#[test]
fn rows_that_follow_their_items() {
    case(&[Key::Tab], |data| {
        page(For::each(data.items, |id| id.0, |id| Button::text(move || id.get().name())))
    })
    .assert_linear();
}

#[test]
fn rows_that_animate() {
    case(&[Key::Tab], |data| {
        let motion = || LayoutMotion::default().on_end(|_| {});
        page(
            data.rows(move |id| button(id).enter(Enter::FADE).exit(Exit::FADE).animate_layout_with(motion())),
        )
    })
    .assert_linear();
}

#[test]
fn rows_that_come_and_go() {
    case(&[Key::Tab], |data| page(data.each(|id| Show::when(data.is_among(id), move || button(id)))))
        .assert_linear();
}

#[test]
fn rows_with_shortcuts_and_badges() {
    case(&[Key::F(5), Key::Tab], |data| {
        page(data.rows(|id| button(id).shortcut(Key::F(5), || {}).live().badge(Badge::count(1))))
    })
    .assert_linear();
}

#[test]
fn rows_of_groups() {
    case(&[Key::Right, Key::Tab], |data| {
        page(data.rows(|id| Row::new(button(id)).attach(Roving::horizontal())))
    })
    .assert_linear();
}

#[test]
fn rows_of_lists() {
    case(&[Key::Tab], |data| {
        page(data.rows(|id| VirtualList::new(1, move |_| button(id)).height(40).shrink(0)))
    })
    .assert_linear();
}

#[test]
fn sticky_headers() {
    case(&[Key::Tab], |data| page(data.rows(|id| button(id).sticky()))).assert_linear();
}

#[test]
fn cards_that_are_zones() {
    case(&[Key::Tab], |data| {
        let zone = || DropZone::new(|_: Id| {});
        page(data.rows(move |id| button(id).draggable(Drag::new().carry(id).snap_back()).drop_zone(zone())))
    })
    .assert_linear();
}

#[test]
fn grid() {
    case(&[Key::Tab], |data| page(Grid::new(3, data.rows(button)))).assert_linear();
}

#[test]
fn virtual_list() {
    case(DOWNWARDS, |data| VirtualList::keyed(data.items, |id| id.0, button)).assert_linear();
}

#[test]
fn virtual_grid() {
    case(DOWNWARDS, |data| VirtualList::keyed(data.items, |id| id.0, button).columns(3)).assert_linear();
}

#[test]
fn rich_text() {
    case(&[Key::Right], |data| {
        let span = |id: Id| Span::new(data.label(id)).color([Role::Primary, Role::Error][id.0 % 2]);
        page(Text::rich(data.each(span)).selectable())
    })
    .then(Key::command('a'))
    .assert_linear();
}

#[test]
fn links() {
    // The page scrolls at both sizes, since the room for its bar has the text wrapped once more.
    let text = |data: Data| Text::rich(data.each(|id| Span::link(data.label(id), || {})));
    case(&[Key::Tab, Key::Enter], move |data| page((text(data), Block::new().height(500)))).assert_linear();
}
