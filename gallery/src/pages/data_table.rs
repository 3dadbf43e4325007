//! Data tables.

use std::collections::HashSet;

use sprezza::prelude::*;

use super::Page;
use crate::parts::{filled, section, shelf};

pub(super) const PAGE: Page = Page {
    name: "data-table",
    title: "Data tables",
    group: "Containers",
    icon: icons::TABLE,
    summary: "Rows and columns to sort, select and resize. Only the rows in sight are built.",
    view: |_| Column::new((orders(), planets())).gap(Space::Md).into_element(),
};

const ORDERS: u32 = 100_000;
const GIVEN: [&str; 13] = [
    "Amara", "Bruno", "Chiara", "Dmitri", "Elif", "Farid", "Greta", "Hana", "Imani", "Jonas", "Keiko",
    "Luis", "Mei",
];
const FAMILY: [&str; 11] =
    ["Abara", "Berg", "Costa", "Dubois", "Eze", "Fischer", "Gupta", "Haddad", "Ito", "Jensen", "Kowalski"];
const CITIES: [&str; 9] =
    ["Accra", "Bergen", "Cusco", "Dublin", "Kyoto", "Lisbon", "Oaxaca", "Tartu", "Zagreb"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Packing,
    Shipped,
    Delivered,
    Returned,
}

impl Status {
    fn look(self) -> (&'static str, Role) {
        match self {
            Self::Packing => ("Packing", Role::TertiaryContainer),
            Self::Shipped => ("Shipped", Role::PrimaryContainer),
            Self::Delivered => ("Delivered", Role::SurfaceContainerHigh),
            Self::Returned => ("Returned", Role::ErrorContainer),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Order {
    number: u32,
    customer: [&'static str; 2],
    city: &'static str,
    status: Status,
    cents: u32,
}

impl Order {
    /// Made up, but the same each time.
    fn new(number: u32) -> Self {
        use Status::{Delivered, Packing, Returned, Shipped};
        let mixed = number.wrapping_mul(0x9E37_79B9);
        let chance = (mixed ^ (mixed >> 15)).wrapping_mul(0x85EB_CA6B) as usize >> 4;
        Self {
            number,
            customer: [GIVEN[chance % GIVEN.len()], FAMILY[chance % FAMILY.len()]],
            city: CITIES[chance % CITIES.len()],
            status: [Packing, Shipped, Shipped, Delivered, Delivered, Delivered, Returned][chance % 7],
            cents: 450 + (chance % 48_001) as u32,
        }
    }
}

fn status(order: Memo<Order>) -> impl View {
    Text::new(move || order.get().status.look().0)
        .font(Font::LabelMedium)
        .padding_x(Space::Sm)
        .padding_y(Space::Xs)
        .corner(Corner::Small)
        .style(move || filled(order.get().status.look().1))
        .decorative()
}

fn orders() -> impl View {
    let (orders, chosen) = (signal(Vec::from_iter((1..=ORDERS).map(Order::new))), signal(HashSet::new()));
    let table = DataTable::new(orders, |order| order.number)
        .column(TableColumn::number("Order", |it: &Order| it.number).align(TextAlign::Start).width(104))
        .column(TableColumn::text("Customer", |it: &Order| it.customer.join(" ")).flexible(160, 2))
        .column(TableColumn::text("City", |it: &Order| it.city).flexible(104, 1))
        .column(
            TableColumn::text("Status", |it: &Order| it.status.look().0)
                .sort_by_key(|it| it.status)
                .view(status)
                .width(120),
        )
        .column(
            TableColumn::number("Total", |it: &Order| it.cents)
                .format(|it| format!("€{}.{:02}", it.cents / 100, it.cents % 100))
                .width(104),
        )
        .sort(Some(TableSort::ascending(0)))
        .selection(chosen)
        .empty(move || {
            let restore = move || orders.set((1..=ORDERS).map(Order::new).collect());
            (Text::new("No orders are left."), Button::tonal("Bring them back").on_press(restore))
        });
    let ship = move || {
        let ship = |order: &mut Order| order.status = Status::Shipped;
        chosen.with(|keys| {
            orders.update(|all| all.iter_mut().filter(|it| keys.contains(&it.number)).for_each(ship))
        });
    };
    let delete = move || {
        chosen.with(|keys| orders.update(|all| all.retain(|order| !keys.contains(&order.number))));
        chosen.set(HashSet::new());
    };
    let count =
        Text::new(move || format!("{} of {} selected", chosen.with(HashSet::len), orders.with(Vec::len)));
    let actions = shelf((
        Button::tonal("Ship").icon(icons::TRUCK_OUTLINE).on_press(ship),
        Button::outlined("Delete").icon(icons::DELETE_OUTLINE).on_press(delete),
    ));
    section(
        "A hundred thousand orders",
        "Press a title to sort, drag its edge to resize, and hold Shift to select a range.",
        (
            shelf((
                count.font(Font::LabelLarge).grow(1),
                actions.disabled(move || chosen.with(HashSet::is_empty)),
            )),
            table.label("Orders").height(510),
        ),
    )
}

fn planets() -> impl View {
    type Planet = (&'static str, f64, f64);
    let planets: Signal<Vec<Planet>> = signal(vec![
        ("Mercury", 0.39, 88.0),
        ("Venus", 0.72, 224.7),
        ("Earth", 1.0, 365.3),
        ("Mars", 1.52, 687.0),
    ]);
    let table = DataTable::new(planets, |planet| planet.0)
        .column(TableColumn::text("Planet", |it: &Planet| it.0).flexible(112, 1))
        .column(TableColumn::number("Orbit", |it: &Planet| it.1).format(|it| format!("{:.2} au", it.1)))
        .column(TableColumn::number("Year", |it: &Planet| it.2).format(|it| format!("{:.1} days", it.2)))
        .single_selection(Some("Earth"));
    section(
        "One row at a time",
        "Rows glide to their new places as they are sorted.",
        table.label("Planets").height(266),
    )
}
