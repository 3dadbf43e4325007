//! Every component obeys the size, the font and the empty label that it is given.

use sprezza::kurbo::{Rect, Size};
use sprezza::prelude::*;
use sprezza::testing::Harness;

/// Makes a component with a label and a style.
type Make = fn(&'static str, Style) -> Element;

const STAR: &str = icons::STAR;

fn destinations(label: &'static str) -> [Destination<usize>; 2] {
    [0, 1].map(|place| Destination::new(place, STAR, label))
}

fn tabs(label: &'static str) -> [TabItem<usize>; 2] {
    [0, 1].map(|place| TabItem::new(place, label))
}

macro_rules! components {
    ($label:ident; $($name:literal => $view:expr,)*) => {
        &[$(($name, |$label, style| {
            _ = $label;
            $view.style(style).into_element()
        })),*]
    };
}

/// One line of text, on which all their parts stand.
const CONTROLS: &[(&str, Make)] = components! { label;
    "button" => Button::filled(label),
    "button with icon" => Button::tonal(label).icon(STAR),
    "button group" => ButtonGroup::single(0, [0, 1].map(|it| (it, Button::tonal(label)))).connected(),
    "split button" => SplitButton::new(Button::filled(label), || MenuItem::new("More")),
    "segmented button" => SegmentedButton::single(0, [(0, label), (1, label)]),
    "extended fab" => Fab::extended(STAR, label),
    "chip" => Chip::assist(label).icon(STAR),
    "filter chip" => Chip::filter(label, true),
    "checkbox" => Checkbox::new(true).text(label),
    "radio button" => RadioButton::new(0).text(label),
    "switch" => Switch::new(true).text(label),
    "tabs" => Tabs::primary(0, tabs(label)),
    "menu bar" => MenuBar::new().menu(label, || MenuItem::new("Open")),
    "menu item" => MenuItem::new(label),
    "list item" => ListItem::new(label).on_press(|| ()),
    "app bar" => AppBar::small(label),
};

/// Those with text that are taller.
const PANELS: &[(&str, Make)] = components! { label;
    "radio group" => RadioGroup::new(0, [(0, label), (1, label)]),
    "list item with lines" => ListItem::new(label).overline(label).supporting_text(label),
    "tabs with panels" => Tabs::secondary(0, tabs(label).map(|tab| tab.panel(Block::new))),
    "medium app bar" => AppBar::medium(label).subtitle(label),
    "navigation bar" => NavigationBar::new(0, destinations(label)),
    "navigation rail" => NavigationRail::new(0, destinations(label)),
    "navigation drawer" => NavigationDrawer::standard(0, destinations(label)),
    "banner" => Banner::rich(label, label),
    "card" => Card::filled(Text::new(label)),
    "surface" => Surface::new(Text::new(label)),
    "scaffold" => Scaffold::new(Text::new(label)),
    "panes" => Panes::horizontal(Text::new(label), Text::new(label)),
    "navigation stack" => NavigationStack::new(Navigator::new(0), move |_: i32| Text::new(label)),
    "list and detail" => ListDetail::new(signal(None::<i32>), Text::new(label), |_| Block::new()),
    "pull to refresh" => PullToRefresh::new(Text::new(label), false),
    "table" => DataTable::new(signal(vec![0]), |it| *it).column(TableColumn::text(label, |_: &i32| "")),
};

const WORDLESS: &[(&str, Make)] = components! { label;
    "icon button" => IconButton::filled(STAR),
    "fab" => Fab::new(STAR),
    "fab menu" => FabMenu::new(Fab::new(STAR)),
    "bare checkbox" => Checkbox::new(true),
    "bare switch" => Switch::new(true),
    "slider" => Slider::new(0.5),
    "linear progress" => LinearProgress::new(0.5),
    "circular progress" => CircularProgress::new(0.5),
    "loading indicator" => LoadingIndicator::new(),
    "skeleton" => Skeleton::text(2),
    "divider" => Divider::horizontal(),
    "list" => List::new(()),
    "list box" => ListBox::single(signal(0), ()),
    "carousel" => Carousel::hero(2, |_| CarouselItem::new(Block::new())),
    "bottom app bar" => BottomAppBar::new(),
    "toolbar" => Toolbar::docked(()),
    "date picker" => DatePicker::inline(signal(None)),
    "time picker" => TimePicker::inline(sprezza::jiff::civil::Time::midnight()),
};

/// Shows a view at the top start of a window, and gives its box.
fn show(view: impl FnOnce() -> Element) -> (Harness, Rect) {
    let own = ViewRef::new();
    let mut ui = Harness::new(|| Column::new(view().reference(own).grow(0)).align(Align::Start));
    ui.settle();
    let bounds = own.bounds();
    (ui, bounds)
}

/// The box around all that can be pressed or is a heading.
fn parts(ui: &mut Harness) -> Option<Rect> {
    use AccessRole::{Button, CheckBox, Heading, MenuItem, RadioButton, Switch, Tab};
    let mut all = Vec::new();
    for role in [Button, CheckBox, Heading, MenuItem, RadioButton, Switch, Tab] {
        let count = ui.names(role).len();
        all.extend((0..count).map(|place| ui.nth(role, place).bounds()));
    }
    all.into_iter().reduce(|all, part| all.union(part))
}

#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults = Vec::from_iter(faults);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_has_the_width_and_height_that_it_is_given() {
    let mut faults = Vec::new();
    for (name, make) in [CONTROLS, PANELS, WORDLESS].concat() {
        for size in [Size::new(500.0, 300.0), Size::new(36.0, 30.0)] {
            let style = Style::new().width(size.width).height(size.height);
            let (mut ui, mut bounds) = show(|| make("Go", style));
            if name == "navigation drawer" {
                // Its holder runs the height of the window, and slides shut.
                bounds.y1 = ui.nth(AccessRole::ScrollView, 0).bounds().y1;
            }
            faults.extend((bounds.size() != size).then(|| format!("{name} is {bounds:?}")));
        }
    }
    assert_none(faults);
}

#[test]
fn the_parts_of_a_control_take_its_height() {
    let mut faults = Vec::new();
    for (name, make) in CONTROLS {
        for height in [32.0, 72.0] {
            let (mut ui, bounds) = show(|| make("Go", Style::new().width(300).height(height)));
            let parts = parts(&mut ui).unwrap_or(bounds);
            let is_right = match *name {
                "app bar" => parts.center().y == bounds.center().y,
                "menu bar" => parts.height() == height,
                _ => parts == bounds,
            };
            faults.extend((!is_right).then(|| format!("{name} has its parts at {parts:?} in {bounds:?}")));
        }
    }
    assert_none(faults);
}

#[test]
fn a_least_size_that_the_app_gives_still_holds() {
    let (_, bounds) = show(|| Button::filled("Go").min_width(90).width(60).into_element());
    assert_eq!(bounds.width(), 90.0);
    let (_, bounds) = show(|| Button::filled("Go").height(Length::Fit).into_element());
    assert_eq!(bounds.height(), 40.0);
}

#[test]
fn each_sets_its_text_in_the_size_that_it_is_given() {
    let picture =
        |make: Make, size| show(|| make("Go", Style::new().height(200).font_size(size))).0.picture();
    let deaf =
        [CONTROLS, PANELS].concat().into_iter().filter(|(_, make)| picture(*make, 10) == picture(*make, 18));
    assert_none(deaf.map(|(name, _)| name.to_owned()));
}

/// A missing family looks like the bundled one, but text that it reaches is shaped again.
#[test]
fn each_sets_all_its_text_in_the_family_that_it_is_given() {
    let mut faults = Vec::new();
    let lines = |name| match name {
        "list item with lines" => 3,
        "medium app bar" | "banner" => 2,
        _ => 1,
    };
    for (name, make) in [CONTROLS, PANELS].concat() {
        let family = signal("Roboto".to_owned());
        let (mut ui, _) = show(|| make("Go", Style::new().height(200).font_family(family)));
        ui.picture();
        ui.take_work();
        family.set(format!("Face of the {name}"));
        ui.picture();
        let shaped = ui.take_work().shaped;
        faults.extend((shaped < lines(name)).then(|| format!("{name} shaped {shaped}")));
    }
    assert_none(faults);
}

#[test]
fn a_picker_sets_its_days_and_digits_in_the_family_that_it_is_given() {
    let midnight = sprezza::jiff::civil::Time::midnight();
    let family = signal("Roboto".to_owned());
    let days = DatePicker::inline(Some(sprezza::jiff::civil::date(2026, 3, 4))).font_family(family);
    let dial = TimePicker::inline(midnight).font_family(family);
    for (picker, texts) in [(days.into_element(), 31 + 5), (dial.into_element(), 12 + 3)] {
        let (mut ui, _) = show(|| picker);
        ui.picture();
        ui.take_work();
        family.set(format!("Face of {texts}"));
        ui.picture();
        let shaped = ui.take_work().shaped;
        assert!(shaped >= texts, "{shaped} of {texts}");
    }
}

#[test]
fn an_empty_label_takes_no_room() {
    let pairs: [(&str, Make, Size); 8] = [
        ("button", |label, _| Button::filled(label).icon(STAR).into_element(), Size::new(52.0, 40.0)),
        ("chip", |label, _| Chip::assist(label).icon(STAR).into_element(), Size::new(34.0, 32.0)),
        ("fab", |label, _| Fab::extended(STAR, label).into_element(), Size::new(56.0, 56.0)),
        ("checkbox", |label, _| Checkbox::new(true).text(label).into_element(), Size::new(40.0, 48.0)),
        ("radio", |label, _| RadioButton::new(0).text(label).into_element(), Size::new(40.0, 48.0)),
        ("switch", |label, _| Switch::new(true).text(label).into_element(), Size::new(52.0, 32.0)),
        (
            "tabs",
            |label, _| Tabs::primary(0, tabs(label).map(|it| it.icon(STAR))).into_element(),
            Size::new(800.0, 48.0),
        ),
        ("banner", |label, _| Banner::rich(label, "Hi").width(300).into_element(), Size::new(300.0, 72.0)),
    ];
    assert_none(pairs.into_iter().filter_map(|(name, make, size)| {
        let (_, bounds) = show(|| make("", Style::new()));
        (bounds.size() != size).then(|| format!("{name} is {bounds:?}"))
    }));
    for (name, make) in [CONTROLS, PANELS].concat() {
        let [empty, full] = ["", "Go"].map(|label| show(|| make(label, Style::new())).1.size());
        assert!(empty.width <= full.width && empty.height <= full.height, "{name}");
    }
}

#[test]
fn dialogs_and_sheets_take_their_width_and_keep_within_the_window() {
    let makes: [Make; 3] = [
        |label, style| Dialog::basic(label, true).style(style).into_element(),
        |label, style| BottomSheet::modal(label, true).style(style).into_element(),
        |label, style| SideSheet::modal(label, true).style(style).into_element(),
    ];
    for (place, make) in makes.into_iter().enumerate() {
        let width = |given: i32| {
            let mut ui = Harness::new(|| Column::new(make("Go", Style::new().width(given))));
            ui.settle();
            ui.get(AccessRole::Dialog, "Go").bounds().width()
        };
        assert_eq!([width(240), width(700)], [240.0, 700.0], "{place}");
        assert!(width(2000) <= 800.0, "{place}");
    }
}

#[test]
fn a_dialog_with_no_title_starts_with_its_text() {
    let mut ui = Harness::new(|| Column::new(Dialog::basic("", true).text("Saved")));
    ui.settle();
    let top = ui.nth(AccessRole::Dialog, 0).bounds().y0;
    assert_eq!(ui.get(AccessRole::Label, "Saved").bounds().y0 - top, 24.0);
}
