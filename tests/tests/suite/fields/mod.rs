//! What every kind of field does alike.

mod keys;
mod notes;
mod setting;
mod sizes;

use sprezza::jiff::civil::date;
use sprezza::prelude::*;
use sprezza::testing::{Handle, Harness};

/// What a test gives to a field.
#[derive(Clone, Copy)]
struct Given {
    label: Signal<&'static str>,
    error: Signal<&'static str>,
    /// With this, it has an `on_submit` that counts its calls.
    submits: Option<Signal<usize>>,
}

impl Given {
    fn new() -> Self {
        Self { label: signal("Label"), error: signal(""), submits: None }
    }
}

macro_rules! submitting {
    ($field:expr, $given:expr) => {
        match $given.submits {
            Some(count) => $field.on_submit(move || count.update(|count| *count += 1)).into_element(),
            None => $field.into_element(),
        }
    };
}

macro_rules! framed {
    ($field:expr) => {
        |given| submitting!($field.label(given.label).error(given.error), given)
    };
}

type Kind = (&'static str, AccessRole, fn(Given) -> Element);

/// The fields that have a label and an error, each holding a value.
const FRAMED: [Kind; 5] = [
    ("outlined", AccessRole::TextInput, framed!(TextField::outlined("Lima"))),
    ("select", AccessRole::ComboBox, framed!(Select::outlined(1, [(1, "Lima"), (2, "Oslo")]))),
    ("autocomplete", AccessRole::EditableComboBox, framed!(Autocomplete::outlined("Li", ["Lima"]))),
    ("date", AccessRole::TextInput, framed!(DateField::outlined(Some(date(2026, 3, 4))))),
    ("filled", AccessRole::TextInput, framed!(TextField::filled("Lima").prefix("To"))),
];

const UNFRAMED: [Kind; 3] = [
    ("input", AccessRole::TextInput, |given| submitting!(TextInput::new("Lima"), given)),
    ("search", AccessRole::SearchInput, |given| submitting!(SearchBar::new("Li"), given)),
    ("suggesting", AccessRole::EditableComboBox, |given| {
        submitting!(SearchBar::new("Li").suggestions(["Lima"]), given)
    }),
];

/// The field is 20 px from the corner, over a button.
fn page(field: Element) -> Harness {
    Harness::setup().size(340, 400).start(|| Column::new((field, Button::text("Below"))).padding(20))
}

fn below(ui: &mut Harness) -> f64 {
    ui.get(AccessRole::Button, "Below").bounds().y0
}

fn control(ui: &mut Harness, role: AccessRole) -> Handle<'_> {
    ui.nth(role, 0)
}
