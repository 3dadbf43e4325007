//! The benchmark scenes in Sprezza. `tests/bench` has the same in other toolkits.

use peer_common::{self as common, ARGS, Scene};
use sprezza::prelude::*;

fn main() -> sprezza::Result<()> {
    let list = ScrollHandle::new();
    let app = App::new(common::TITLE).size(common::WIDTH, common::HEIGHT).on_frame(move || {
        common::count_frame();
        if ARGS.scene == Scene::List {
            list.jump_to((0.0, common::next_offset(list.y().get() as f32).into()));
        }
    });
    match ARGS.scene {
        Scene::Idle => app.run(controls),
        Scene::Spinner => app.run(|| Column::new((spinner(), controls()))),
        Scene::Swarm => app.run(swarm),
        Scene::List => app.run(move || checklist().handle(list)),
    }
}

fn row(index: usize, controls: impl Children) -> Row {
    Row::new((Text::new(format!("Row {index}")).width(common::LABEL_WIDTH), controls))
        .height(common::ROW_HEIGHT)
        .padding_start(common::GAP)
        .gap(common::GAP)
}

fn controls() -> impl View {
    let rows = common::rows().into_iter().enumerate().map(|(index, state)| {
        let button = Button::filled("Button").width(common::BUTTON_WIDTH).on_press(|| {});
        let slider = Slider::new(f64::from(state.value)).range(0.0..=100.0).width(common::SLIDER_WIDTH);
        row(index, (button, Switch::new(state.checked), slider))
    });
    Scroll::new(Column::new(Vec::from_iter(rows)))
}

fn spinner() -> impl View {
    let spinner = CircularProgress::new(None).width(common::SPINNER_SIZE).height(common::SPINNER_SIZE);
    Row::new(spinner).height(common::HEADER_HEIGHT).padding_start(common::GAP).shrink(0)
}

fn checklist() -> VirtualList {
    let rows = signal(common::rows());
    VirtualList::new(ARGS.count, move |index| {
        let checkbox = Checkbox::new(move || rows.with(|rows| rows[index].checked));
        row(index, checkbox.on_change(move |checked| rows.update(|rows| rows[index].checked = checked)))
    })
    .row_height(common::ROW_HEIGHT)
}

fn swarm() -> impl View {
    const DAY: u64 = 24 * 60 * 60;
    let seconds = motion_value(0.0);
    seconds.animate(DAY as f64, Transition::timing(ms(1000 * DAY), Easing::LINEAR).forever());
    let squares = common::squares().into_iter().map(|square| {
        let [red, green, blue] = square.rgb;
        Block::new()
            .absolute(true)
            .size(common::SQUARE_SIZE)
            .corner(f64::from(common::SQUARE_RADIUS))
            .background(Color::from_rgb8(red, green, blue))
            .translate_x(move || square.along(0, seconds.get() as f32))
            .translate_y(move || square.along(1, seconds.get() as f32))
    });
    Column::new(Vec::from_iter(squares))
}
