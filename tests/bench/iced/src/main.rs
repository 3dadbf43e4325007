//! The benchmark scenes in iced, with the tiny-skia renderer.

mod widgets;

use iced::widget::operation::{AbsoluteOffset, scroll_to};
use iced::widget::{
    Row, button, canvas, checkbox, column, container, row, scrollable, slider, space, text, toggler,
};
use iced::{Center, Element, Fill, Font, Settings, Task, Theme, padding};
use peer_common::{self as common, *};
use widgets::{FrameClock, Spinner, Swarm};

const LIST: &str = "list";

#[derive(Clone, Debug)]
enum Message {
    Frame,
    Pressed,
    Toggled(usize, bool),
    Slid(usize, f32),
}

struct Bench {
    rows: Vec<common::Row>,
    squares: Vec<Square>,
    offset: f32,
}

impl Bench {
    fn new() -> Self {
        Self { rows: rows(), squares: squares(), offset: 0.0 }
    }

    fn update(&mut self, message: Message) -> Task<Message> {
        match message {
            Message::Frame => {
                self.offset = next_offset(self.offset);
                return scroll_to(LIST, AbsoluteOffset { x: 0.0, y: self.offset });
            }
            Message::Pressed => {}
            Message::Toggled(i, checked) => self.rows[i].checked = checked,
            Message::Slid(i, value) => self.rows[i].value = value,
        }
        Task::none()
    }

    fn view(&self) -> Element<'_, Message> {
        let clock = Element::new(FrameClock {
            animate: ARGS.scene != Scene::Idle,
            on_frame: (ARGS.scene == Scene::List).then_some(Message::Frame),
        });
        let content = match ARGS.scene {
            Scene::Idle => self.controls(),
            Scene::Spinner => {
                let spinner = canvas(Spinner).width(SPINNER_SIZE).height(SPINNER_SIZE);
                let header = container(spinner).padding(padding::left(GAP));
                column![header.center_y(HEADER_HEIGHT), self.controls()].into()
            }
            Scene::Swarm => Element::new(Swarm(&self.squares)),
            Scene::List => self.list(),
        };
        column![clock, content].into()
    }

    fn controls(&self) -> Element<'_, Message> {
        let rows = self.rows.iter().enumerate().map(|(i, state)| {
            let on_slide = move |value| Message::Slid(i, value);
            labelled(i)
                .push(button(text("Button").center()).width(BUTTON_WIDTH).on_press(Message::Pressed))
                .push(toggler(state.checked).on_toggle(move |on| Message::Toggled(i, on)))
                .push(slider(0.0..=100.0, state.value, on_slide).width(SLIDER_WIDTH))
                .into()
        });
        scrollable(column(rows)).width(Fill).height(Fill).into()
    }

    /// iced has no virtual list, so this builds the visible rows between two spacers.
    fn list(&self) -> Element<'_, Message> {
        let first = (self.offset / ROW_HEIGHT) as usize;
        let end = (((self.offset + HEIGHT) / ROW_HEIGHT) as usize + 1).min(self.rows.len());
        let rows = (first..end).map(|i| {
            let checkbox = checkbox(self.rows[i].checked);
            labelled(i).push(checkbox.on_toggle(move |on| Message::Toggled(i, on))).into()
        });
        let spacer = |rows: usize| space().height(rows as f32 * ROW_HEIGHT);
        let content = column![spacer(first), column(rows), spacer(self.rows.len() - end)];
        scrollable(content).id(LIST).width(Fill).height(Fill).into()
    }
}

fn labelled<'a>(index: usize) -> Row<'a, Message> {
    row![text!("Row {index}").width(LABEL_WIDTH)]
        .height(ROW_HEIGHT)
        .padding(padding::left(GAP))
        .spacing(GAP)
        .align_y(Center)
}

fn main() -> iced::Result {
    iced::application(Bench::new, Bench::update, Bench::view)
        .settings(Settings {
            default_font: Font::with_name(FONT),
            default_text_size: FONT_SIZE.into(),
            ..Settings::default()
        })
        .title(TITLE)
        .theme(Theme::Light)
        .window_size((WIDTH, HEIGHT))
        .run()
}
