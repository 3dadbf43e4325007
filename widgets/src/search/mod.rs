//! Search bars, and the views that open from them.

mod bar;
mod state;
mod view;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Model};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::words::Word;
use sprezza_toolkit::{Children, Element, View};

use self::state::Search;
use crate::common::{Content, content};
use crate::select::{ComboOptions, Suggestions, combo_options};

/// A field to search from. A press, a letter or Down opens its view, docked under it or over the whole
/// window, with suggestions or the app's results. Screen readers hear how many there are.
///
/// Down and Up move through the suggestions, Enter searches, and Escape closes the view.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let sought = signal(String::new());
/// let mut ui = Harness::new(|| {
///     let search = SearchBar::new("").suggestions(["Pancakes", "Pasta", "Soup"]);
///     Column::new(search.on_search(move |text| sought.set(text)))
/// });
/// ui.get(AccessRole::EditableComboBox, "Search").type_text("pa");
/// assert_eq!(ui.names(AccessRole::ListBoxOption), ["Pancakes", "Pasta"]);
/// ui.press_key(Key::Down);
/// ui.press_key(Key::Enter);
/// assert_eq!(sought.get(), "Pancakes");
/// ```
#[must_use]
pub struct SearchBar {
    combo: ComboOptions,
    results: Option<(Model<usize>, Content)>,
    full_screen: Bind<bool>,
    leading: Option<Element>,
    trailing: Vec<Element>,
    on_search: Vec<Box<dyn Fn(String)>>,
    on_submit: Option<Box<dyn Fn()>>,
    element: Element,
}

impl SearchBar {
    /// The name by which a theme restyles every search bar.
    pub const STYLE: StyleName = StyleName::new("search-bar");
    /// The name by which a theme restyles the surface of every search view.
    pub const VIEW_STYLE: StyleName = StyleName::new("search-view");

    /// `text` is a value, a signal or a closure. With no suggestions and no results, it opens nothing.
    #[track_caller]
    pub fn new<M>(text: impl IntoModel<String, M>) -> Self {
        let combo = ComboOptions::new(text.into_model());
        Self {
            combo: ComboOptions { placeholder: Bind::new(Word::Search), ..combo },
            results: None,
            full_screen: Bind::default(),
            leading: None,
            trailing: Vec::new(),
            on_search: Vec::new(),
            on_submit: None,
            element: Element::new(),
        }
    }

    /// What the view offers while the user types: those that match, at most 50.
    pub fn suggestions<M>(mut self, suggestions: impl IntoBind<Suggestions, M>) -> Self {
        self.combo.suggestions = Some(suggestions.into_bind());
        self
    }

    /// What the view shows for the text after a search, and while there is nothing to suggest. `count`
    /// is announced, and while it is 0 the view says that there are no results.
    pub fn results<C: Children, M>(
        self,
        count: impl IntoModel<usize, M>,
        views: impl Fn() -> C + 'static,
    ) -> Self {
        Self { results: Some((count.into_model(), content(views))), ..self }
    }

    combo_options!();

    /// Calls `callback` with the text when the user presses Enter or chooses a suggestion.
    pub fn on_search(mut self, callback: impl Fn(String) + 'static) -> Self {
        self.on_search.push(Box::new(callback));
        self
    }

    /// Calls `callback` for Enter, unless that chooses a suggestion.
    pub fn on_submit(self, callback: impl Fn() + 'static) -> Self {
        Self { on_submit: Some(Box::new(callback)), ..self }
    }

    /// Has the view fill the window, with a back button, while this holds, as in a narrow window.
    pub fn full_screen_when<M>(self, condition: impl IntoBind<bool, M>) -> Self {
        Self { full_screen: condition.into_bind(), ..self }
    }

    /// A view in place of the magnifier, such as a button that opens a drawer.
    pub fn leading(self, view: impl View) -> Self {
        Self { leading: Some(view.into_element()), ..self }
    }

    /// Adds a view at the end, such as an icon button or an avatar.
    pub fn trailing(mut self, view: impl View) -> Self {
        self.trailing.push(view.into_element());
        self
    }
}

impl View for SearchBar {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let search = Search::new(self.combo, self.results, self.full_screen, self.on_search, self.on_submit);
        search.resting_bar(self.leading, self.trailing).compound()
    }
}
