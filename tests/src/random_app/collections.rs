//! Views of the data's lists.

use std::collections::HashSet;

use sprezza::prelude::*;

use super::data::Item;
use super::{Kind, Maker};

/// Makes rows that can remove themselves, each with the same sort of control.
fn rows(maker: &mut Maker, list: Signal<Vec<Item>>) -> impl Fn(Item) -> Element + use<> {
    let (plan, style) = (maker.plan().leaf(), maker.chance.below(4));
    move |Item { id, name }| {
        let remove = move || list.update(|all| all.retain(|item| item.id != id));
        let row = match style {
            0 => ListItem::new(name).on_press(remove).into_element(),
            1 => ListItem::new(name).dismissible(Dismiss::new(remove)).into_element(),
            2 => Row::new((Chip::input(name).on_remove(remove), plan.view())).into_element(),
            _ => Text::new(name).height(24 + 20 * (id % 3) as i32).on_press(remove).into_element(),
        };
        row.enter(Enter::FADE.only_when_added()).exit(Exit::SLIDE_LEFT)
    }
}

fn id(item: &Item) -> usize {
    item.id
}

fn option(item: Item) -> impl View {
    ListItem::new(item.name).value(item.id).leading_mark()
}

fn table(maker: &mut Maker) -> Element {
    let (list, plan, act) = (maker.chance.pick(&maker.data.lists), maker.plan().leaf(), maker.handler());
    let table = DataTable::new(list, id)
        .column(TableColumn::text("Name", |item: &Item| item.name))
        .column(TableColumn::number("Id", id))
        .row_height(maker.chance.pick(&[24.0, 52.0]));
    let table = match maker.chance.below(3) {
        0 => table.selection(signal(HashSet::new())),
        1 => table.on_row_press(move |_| act()),
        _ => table.column(TableColumn::number("More", id).view(move |_| plan.view())),
    };
    table.height(220).into_element()
}

fn carousel(maker: &mut Maker) -> Element {
    let (list, act) = (maker.chance.pick(&maker.data.lists), maker.handler());
    let item = move |place: usize| {
        CarouselItem::new(Block::new().background(Role::Tertiary)).title(place.to_string()).on_press(act)
    };
    let reel = Carousel::multi_browse(move || list.with(Vec::len), item);
    reel.current(maker.choice()).height(120).into_element()
}

pub(super) const KINDS: &[Kind] = &[
    table,
    carousel,
    |m| {
        let list = m.data.lists[0];
        let row = rows(m, list);
        List::new(For::keyed(list, id, move |item| row(item).animate_layout())).into_element()
    },
    |m| {
        let list = m.data.lists[0];
        ReorderList::new(list, id, rows(m, list)).into_element()
    },
    |m| {
        let list = m.chance.pick(&m.data.lists);
        VirtualList::keyed(list, id, rows(m, list)).height(200).into_element()
    },
    |m| {
        let list = m.data.lists[1];
        let grid =
            VirtualList::keyed(list, id, rows(m, list)).row_height(56).columns(Columns::AtLeast(150.0));
        grid.height(200).into_element()
    },
    |m| {
        let (list, act) = (m.data.lists[1], m.handler());
        let row = move |place: usize| ListItem::new(place.to_string()).on_press(act);
        let rows = VirtualList::new(move || list.with(Vec::len), row).sticky_headers(|place| place / 5 * 5);
        rows.height(200).into_element()
    },
    |m| ListBox::single(m.choice(), For::keyed(m.data.lists[0], id, option)).into_element(),
    |m| {
        ListBox::multiple(m.data.picked, VirtualList::keyed(m.data.lists[1], id, option))
            .height(200)
            .into_element()
    },
];
