//! Puts a slider's nodes together. A single slider with no icons is one node.

use std::cell::Cell;
use std::rc::Rc;

use sprezza_toolkit::motion::Transition;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::{Choices, Style, Value, Variants, props, shared};
use sprezza_toolkit::theme::Color;
use sprezza_toolkit::views::Icon;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::Slider;
use super::drag::Drag;
use super::handle::Handle;
use super::inset::Inset;
use super::look::{self, Vertical};
use super::rail::{ICONS, Places, SHARES, Strut};
use super::selection::{Selection, Values};
use super::thumb::Thumb;
use super::track::Track;

impl<T: Values> View for Slider<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let selection = Rc::new(Selection {
            model: self.model,
            range: self.range.cached(),
            step: self.step.cached(),
            format: self.format,
            on_commit: self.on_commit,
            is_dragged: Cell::new(false),
        });
        let (size, vertical, value_label) = (self.size.cached(), self.vertical.cached(), self.value_label);
        let icons = self.icons.iter().flatten().count();
        let strut = Strut { size: size.clone(), vertical: vertical.clone(), icons };
        let is_fixed = size.as_fixed().and(vertical.as_fixed()).and(value_label.as_fixed()).is_some();
        let choose = move || Choices::from((size.get(), Vertical(vertical.get()), value_label.get()));
        let choices: Bind<Choices> = if is_fixed { Bind::new(choose()) } else { Bind::new(choose) };
        let pick = |look: fn() -> Variants| choices.clone().map(move |choices| look().pick(choices));
        let thumb = |element: Element, index: usize| {
            let element = element.style(pick(look::handle)).focusable(true);
            Handle::on(
                element.attach(Thumb { selection: selection.clone(), index }),
                selection.clone(),
                index,
            )
        };

        let (centered, ticks) = (self.centered.cached(), self.ticks.cached());
        let mut slider = Element::new()
            .control()
            .style(pick(look::track))
            .style(position(selection.clone()))
            .attach(Drag::new(selection.clone()))
            .attach(Track { selection: selection.clone(), centered: centered.clone(), ticks });
        let mut thumbs = 0;
        if T::THUMBS == 1 {
            slider = thumb(slider, 0);
        } else {
            for name in self.thumb_labels.unwrap_or_else(|| thumb_names(self.label.as_ref())) {
                slider = slider.children(thumb(Element::new().style(pick(look::thumb)), thumbs).label(name));
                thumbs += 1;
            }
            slider = slider.compound();
        }
        for (source, has_icon) in self.icons.into_iter().zip(ICONS) {
            if let Some(source) = source {
                slider =
                    slider.set(has_icon, true).children(Icon::new(source).style(look::icon()).decorative());
            }
        }
        let mut children = thumbs + icons;
        if let Some(source) = self.inset_icon {
            let colors = [0, 1].map(|part| match &self.colors[part] {
                Some(track) => on_track(track),
                None => Bind::new(look::ON_TRACK[part]),
            });
            let icon = Icon::new(source).style(pick(look::inset_icon)).visible(centered.map(|it| !it));
            slider = Inset::add(slider, children, icon, colors);
            children += 1;
        }
        // Only a node with no children is measured.
        slider = match children {
            0 => slider.attach(strut),
            _ => slider.attach(Places { thumbs }).children(Element::new().attach(strut).decorative()),
        };
        self.label.into_iter().fold(slider, ViewExt::label).style(Slider::STYLE).style(overrides(self.colors))
    }
}

fn overrides([active, inactive]: [Option<Bind<Value<Color>>>; 2]) -> Style {
    let mut style = Style::new();
    if let Some(color) = active {
        style = style
            .set(look::ACTIVE_STOP_COLOR, on_track(&color))
            .set([look::ACTIVE_COLOR, props::COLOR], color);
    }
    if let Some(color) = inactive {
        style = style.set(look::INACTIVE_STOP_COLOR, on_track(&color)).set(look::INACTIVE_COLOR, color);
    }
    style
}

fn on_track(color: &Bind<Value<Color>>) -> Bind<Value<Color>> {
    color.clone().map(|color| color.map(look::stop_color))
}

/// Sends the handles to the values: at once during a drag, and otherwise by the view's transition.
fn position<T: Values>(selection: Rc<Selection<T>>) -> impl Fn() -> Style {
    move || {
        let at_once = || shared(|| Style::new().transition_for(SHARES, Transition::INSTANT));
        selection.is_dragged.get().then(at_once).unwrap_or_default().set(SHARES, selection.shares())
    }
}

fn thumb_names(label: Option<&Bind<String>>) -> [Bind<String>; 2] {
    [(Word::Minimum, Word::MinimumOf), (Word::Maximum, Word::MaximumOf)].map(|(alone, of)| {
        match label.cloned() {
            Some(label) => Bind::new(move || of.with(&[&label.get()])),
            None => Bind::new(alone),
        }
    })
}
