//! Layers, each with a button that opens it.

use sprezza::prelude::*;

use super::data::TODAY;
use super::{Kind, Maker, controls};

pub(super) fn menu(maker: &mut Maker) -> Menu {
    let (act, flag, choice, list) = (maker.handler(), maker.flag(), maker.choice(), maker.data.lists[0]);
    Menu::new(move || {
        (
            MenuItem::new("Run").on_press(act),
            MenuItem::check("Wrap", flag),
            MenuItem::divider(),
            MenuItem::submenu("Pick", move || [0, 1].map(|it| MenuItem::radio(it.to_string(), choice, it))),
            For::keyed(list, |item| item.id, move |item| MenuItem::new(item.name).on_press(act)),
        )
    })
}

/// Most have a state of their own. The others open and close as the data changes.
fn opened<V: View>(maker: &mut Maker, layer: impl FnOnce(&mut Maker, Signal<bool>) -> V) -> Element {
    let open = if maker.is_one_in(4) { maker.flag() } else { signal(false) };
    let button = Button::outlined(maker.word()).on_press(move || open.set(true));
    Column::new((button, layer(maker, open))).into_element()
}

fn content(maker: &mut Maker) -> impl Fn() -> Vec<Element> + use<> {
    let plan = maker.plan();
    move || vec![plan.view(), plan.nth(1).view()]
}

fn dialog(maker: &mut Maker, open: Signal<bool>) -> Dialog {
    let dialog = Dialog::basic(maker.word(), open).content(content(maker)).full_screen_when(maker.flag());
    dialog.action("Cancel", || {}).action("OK", maker.handler())
}

fn popup(maker: &mut Maker) -> Element {
    let (open, content) = (signal(false), content(maker));
    let card = move || Card::elevated(content()).max_width(280).exit(Exit::FADE);
    let popup = Overlay::when(open, card).anchored(Anchor::parent()).takes_focus();
    let popup = popup.on_dismiss(move || open.set(false));
    Button::tonal(maker.word()).on_press(move || open.set(true)).overlay(popup).into_element()
}

pub(super) const KINDS: &[Kind] = &[
    popup,
    |m| opened(m, dialog),
    |m| opened(m, dialog),
    |m| opened(m, |m, open| BottomSheet::modal(m.word(), open).rest_at(160).content(content(m))),
    |m| opened(m, |m, open| BottomSheet::standard(m.word(), open).content(content(m))),
    |m| opened(m, |m, open| SideSheet::modal(m.word(), open).content(content(m))),
    |m| opened(m, |m, open| SideSheet::standard(m.word(), open).content(content(m))),
    |m| opened(m, |m, open| NavigationDrawer::modal(m.choice(), controls::destinations(), open)),
    |m| opened(m, |m, open| DatePicker::modal(m.data.day, open).today(TODAY)),
    |m| opened(m, |_, open| DateRangePicker::modal(signal(None), open).today(TODAY)),
    |m| opened(m, |m, open| TimePicker::modal(m.data.time, open)),
    |m| Button::text(m.word()).menu(menu(m)).into_element(),
    |m| Button::text(m.word()).tooltip(Tooltip::rich(m.word()).action("More", m.handler())).into_element(),
    |m| {
        let fab = FabMenu::new(Fab::new(icons::PLUS).label(m.word()));
        fab.item(icons::IMAGE, m.word(), m.handler()).item(icons::HEART, m.word(), m.handler()).into_element()
    },
];
