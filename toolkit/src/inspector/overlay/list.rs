//! The running animations, and the filters over them.

use kurbo::Size;
use sprezza_theme::{Corner, Font};

use super::Model;
use super::controls::{brief, button, caption, file_name, pressable, shelf, toggle};
use crate::inspector::collect::Subject;
use crate::inspector::{Animation, Filter, Snapshot};
use crate::paint::Canvas;
use crate::reactive::{Bind, memo};
use crate::style::{Styled, props};
use crate::tree::{Element, PaintCx, View, Widget};
use crate::views::{Column, For, Row, Text, ViewExt};

pub(super) fn list(model: Model) -> impl View {
    let rows = move || model.snapshot.with(|it| it.animations.iter().map(Entry::of).collect::<Vec<_>>());
    let more = button("Show more", caption("Show more"), Bind::default())
        .hidden(move || model.snapshot.with(|it| it.animations.len() == it.total))
        .on_press(move || model.filter.update(|filter| filter.limit += Filter::new().limit));
    Column::new((
        Text::new(move || model.snapshot.with(Snapshot::count)).font(Font::TitleSmall).heading(2),
        filters(model),
        Column::new(For::keyed(memo(rows), Entry::clone, move |entry| row(model, entry)))
            .gap(4)
            .label("Animations"),
        more,
    ))
    .gap(8)
}

/// Each narrows the list to what is like the chosen animation, so that nothing has to be typed.
fn filters(model: Model) -> impl View {
    let filter = |name: &'static str,
                  value: fn(&Filter) -> Option<String>,
                  set: fn(&mut Filter, Option<&Animation>)| {
        let value = memo(move || model.filter.with(value));
        let is_on = move || value.with(Option::is_some);
        toggle(move || value.get().unwrap_or(name.into()), is_on)
            .grow(1)
            .disabled(move || !is_on() && !model.read(|_| true))
            .on_press(move || {
                let like = model.chosen.get().filter(|_| !is_on());
                model.filter.update(|filter| set(filter, like.as_ref()));
            })
    };
    shelf((
        filter(
            "Same component",
            |filter| filter.component.as_ref().map(|name| format!("Only {name}")),
            |filter, like| filter.component = like.map(|it| it.component.into()),
        ),
        filter(
            "Same file",
            |filter| filter.file.as_ref().map(|path| format!("In {}", file_name(path))),
            |filter, like| *filter = Filter { line: None, ..in_file(filter, like) },
        ),
        filter(
            "Nearby lines",
            |filter| filter.line.map(|line| format!("Near line {line}")),
            |filter, like| match like {
                Some(it) => *filter = in_file(filter, like).near_line(it.location.line()),
                None => filter.line = None,
            },
        ),
    ))
    .label("Filters")
}

fn in_file(filter: &Filter, like: Option<&Animation>) -> Filter {
    let any = Filter { file: None, ..filter.clone() };
    like.into_iter().fold(any, |filter, it| filter.file(it.location.file()))
}

/// What a row says. The rest changes too often to be worth reading there.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Entry {
    subject: Subject,
    view: String,
    what: String,
}

impl Entry {
    fn of(it: &Animation) -> Self {
        let parked = if it.is_parked { ", parked" } else { "" };
        Self { subject: it.subject, view: brief(&it.view()), what: it.what() + parked }
    }
}

fn row(model: Model, Entry { subject, view, what }: Entry) -> impl View {
    let is_chosen = memo(move || model.read(|it| it.subject == subject));
    let progress = memo(move || {
        model
            .snapshot
            .with(|all| all.animations.iter().find(|it| it.subject == subject).map_or(1.0, |it| it.progress))
    });
    let label = format!("{view}, {what}");
    let names = Column::new((Text::new(view).font(Font::LabelMedium), Text::new(what).font(Font::BodySmall)));
    let bar = Element::new().attach(Progress(Bind::new(progress))).width(48).height(4);
    Row::new((names.grow(1).decorative(), bar))
        .gap(8)
        .padding_x(10)
        .padding_y(4)
        .corner(Corner::Small)
        .outline_offset(0)
        .style(move || pressable(is_chosen.get()))
        .label(label)
        .describe(move |node| node.set_toggled(is_chosen.get().into()))
        .on_press(move || model.picked.set(Some(subject)))
}

struct Progress(Bind<f64>);

impl Widget for Progress {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (Size { width, height }, color) = (cx.size(), cx.get(props::COLOR));
        let bar = |share: f64| Size::new(width * share, height).to_rounded_rect(height / 2.0);
        canvas.fill(bar(1.0), color.multiply_alpha(0.24));
        canvas.fill(bar(self.0.get()), color);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
