//! Whether a search view is open, and what it shows.

use std::rc::Rc;

use sprezza_toolkit::event::{Event, Key};
use sprezza_toolkit::reactive::{Bind, Memo, Model, Signal, effect, memo, signal};
use sprezza_toolkit::{EventCx, ViewRef, Widget};

use crate::common::Content;
use crate::select::{Combo, ComboOptions, announce_count};
use crate::text_field::Submit;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Showing {
    Nothing,
    Suggestions,
    Results,
    NoResults,
}

#[derive(Clone)]
pub(super) struct Search {
    pub combo: Combo,
    pub results: Option<Content>,
    pub full_screen: Memo<bool>,
    pub is_open: Memo<bool>,
    pub showing: Memo<Showing>,
    /// The bar in the page, its input, and the docked view.
    pub bar: ViewRef,
    pub input: ViewRef,
    pub docked: ViewRef,
    /// A search has put the suggestions away, and its results keep the view open.
    pub answered: Signal<bool>,
}

impl Search {
    pub(super) fn new(
        mut options: ComboOptions,
        results: Option<(Model<usize>, Content)>,
        full_screen: Bind<bool>,
        on_search: Vec<Box<dyn Fn(String)>>,
        on_submit: Option<Box<dyn Fn()>>,
    ) -> Self {
        let (found, results) = results.unzip();
        let (answered, has_results) = (signal(false), results.is_some());
        let has_view = has_results || options.suggestions.is_some();
        options.has_view = has_view;
        options.text.on_change(move |_| answered.set(false));
        let (text, has_use) =
            (options.text.clone(), has_results || !on_search.is_empty() || on_submit.is_some());
        let look_up = Rc::new(move || {
            answered.set(has_results);
            on_search.iter().for_each(|callback| callback(text.get()));
        });
        if has_use {
            let look_up = look_up.clone();
            options.submit = Submit::new(move || {
                look_up();
                on_submit.iter().for_each(|callback| callback());
            });
        }
        options.on_select.push(Box::new(move |_| look_up()));

        let combo = options.start();
        let (counted, wanted, suggesting) = (combo.clone(), combo.list.wanted, combo.list.shown);
        let is_open = memo(move || has_view && (wanted.get() || answered.get()));
        let count = memo(move || match &found {
            Some(found) if is_open.get() && !suggesting.get() => {
                (!counted.text.get().is_empty()).then(|| found.get())
            }
            _ => counted.count(),
        });
        announce_count(count);
        let showing = memo(move || match count.get() {
            None => Showing::Nothing,
            Some(0) => Showing::NoResults,
            Some(_) if suggesting.get() => Showing::Suggestions,
            Some(_) => Showing::Results,
        });
        let [bar, input, docked] = [(); 3].map(|()| ViewRef::new());
        let full_screen = memo(move || full_screen.get());
        let search = Self { combo, results, full_screen, is_open, showing, bar, input, docked, answered };
        // A press elsewhere moves the focus too.
        let left = search.clone();
        effect(move || {
            if !full_screen.get() && !bar.has_focus_inside() && !docked.has_focus_inside() {
                left.close();
            }
        });
        search
    }

    pub(super) fn open(&self) {
        if !self.is_open.get() {
            self.combo.list.open(None, false);
        }
    }

    pub(super) fn close(&self) {
        self.combo.list.close();
        self.answered.set(false);
    }
}

/// On the bar and on the docked view, this closes the view for Escape.
impl Widget for Search {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        if matches!(event, Event::KeyDown(press) if press.key == Key::Escape)
            && self.showing.get() != Showing::Nothing
        {
            let search = self.clone();
            cx.handle();
            cx.defer(move || {
                search.close();
                search.input.focus();
            });
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
