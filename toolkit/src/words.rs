//! The words that views show or speak by themselves.

use std::fmt::{self, Display, Write as _};
use std::rc::Rc;

macro_rules! words {
    ($($name:ident $english:literal $($note:literal)?,)*) => {
        /// Something that a view shows or speaks by itself. [`Words`] says it in another language.
        ///
        /// A word goes wherever text does. `{0}`, `{1}` and so on stand for what [`with`](Self::with) is given.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Word {
            $(#[doc = concat!("“", $english, "”", $(". ", $note)?)] $name,)*
        }

        impl Word {
            /// Every word.
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// Its name in code, as a key for a translation file.
            pub fn name(self) -> &'static str {
                [$(stringify!($name)),*][self as usize]
            }

            /// What it is unless an app replaces it.
            pub fn english(self) -> &'static str {
                [$($english),*][self as usize]
            }
        }
    };
}

words! {
    Back "Back",
    BadgeCount "{0} new" "What a badge with that number says.",
    BadgeNew "New" "What a badge with no number says.",
    Blank "Blank" "Said on Linux as the caret comes to the end of a line, or to an empty one.",
    Cancel "Cancel",
    Carousel "carousel" "What kind of control it is.",
    CellPlace "{0}, row {1} of {2}" "Said of a table cell: its column, its row, and the number of rows.",
    ChooseDate "Choose date",
    ChooseMonth "Choose month",
    ChooseYear "Choose year",
    ClearText "Clear text",
    Close "Close",
    Collapse "Collapse",
    Collapsed "Collapsed" "The same while it is closed.",
    ColumnWidth "{0}, {1} pixels wide",
    Copy "Copy",
    ClipboardFailed "The clipboard could not be used" "Shown under a field after a cut, copy or paste that failed.",
    CopyFailed "Could not copy" "Said when the clipboard does not take what is copied or cut.",
    CurrentItem "Current" "Said on Linux of the link to the page that is open, or of today in a calendar.",
    Cut "Cut",
    Date "Date",
    DateBeforeStart "The end is before the start, {0}",
    DateInWrongOrder "The order here is {0}" "A date was typed in the order of another locale.",
    DateMonthTooShort "{0} has only {1} days",
    DateNoSuchDay "There is no day {0}",
    DateNoSuchMonth "There is no month “{0}”",
    DateNone "No date" "The headline of a date picker with nothing chosen.",
    DateRange "{0} – {1}" "The first and last days.",
    DateTooEarly "The earliest date is {0}",
    DateTooLate "The latest date is {0}",
    DateUnavailable "{0} is not available",
    DateUnreadable "Enter a date as {0}",
    DateYearTooShort "Write the year in four digits",
    DayBlank "DD" "The day, in a hint of how to type a date.",
    DayPeriod "Morning or afternoon" "The choice between AM and PM.",
    Details "Details" "The name of the second pane of a list-detail layout that has no title.",
    Dismiss "Dismiss",
    Dismissed "Dismissed",
    EndDate "End date",
    EndDateIs "End date, {0}",
    Expand "Expand",
    Expanded "Expanded" "Said on Linux of a control whose menu or section is open.",
    Hour "Hour",
    HourOutOfRange "Enter an hour from {0} to {1}",
    Invalid "Invalid" "Said of a control in error.",
    ItemOf "{0} of {1}" "The name of a carousel item that has no other.",
    Items "{0} items" "On Linux, the length of a virtual list.",
    Loading "Loading",
    Maximum "Maximum",
    MaximumOf "{0} maximum" "The upper thumb of the slider with that name.",
    Minimum "Minimum",
    MinimumOf "{0} minimum" "The lower thumb of the slider with that name.",
    Minute "Minute",
    MinuteOutOfRange "Enter a minute from {0} to {1}",
    MonthBlank "MM" "The month, in a hint of how to type a date.",
    More "More" "The last item of a navigation bar, which opens the other destinations.",
    MoreOptions "More options",
    MoveDown "Move down",
    MoveHint "Press Alt with Up or Down to move",
    MoveUp "Move up",
    MovedTo "Moved to position {0} of {1}",
    NarrowColumn "Narrow column",
    Navigation "Navigation",
    NextMonth "Next month",
    NextYear "Next year",
    NoResults "No results",
    NoRows "No rows" "Shown in an empty table.",
    NotSelected "Not selected" "The same as it stops being chosen.",
    Ok "OK",
    OneResult "1 result",
    Paste "Paste",
    PasteFailed "Could not paste" "Said when the clipboard cannot be read.",
    Percent "{0}%" "The share of the first of two panes.",
    PreviousMonth "Previous month",
    PreviousYear "Previous year",
    Refresh "Refresh",
    Refreshing "Refreshing",
    Remove "Remove {0}" "The button of the chip with that text.",
    ResizePanes "Resize panes",
    Results "{0} results" "For two or more.",
    RowsSelected "{0} of {1} selected",
    ScrollArea "Scroll area" "On Linux, the name of a scroll view that takes the focus and has no other.",
    Search "Search",
    SelectAll "Select all",
    SelectDate "Select date",
    SelectDates "Select dates",
    SelectRow "Select row",
    SelectTime "Select time",
    Selected "Selected" "Said on Linux as a radio button, a tab or an option that has the focus is chosen.",
    SelectedCellPlace "{0}, row {1} of {2}, selected" "The same in a selected row.",
    SheetBetween "Partly expanded",
    SheetFull "Expanded" "A bottom sheet at its full height.",
    SheetHeight "Sheet height" "The drag handle of a bottom sheet.",
    SheetLowest "Collapsed" "A bottom sheet at its lowest.",
    SortHint "Press Enter to sort",
    SortedAscending "Sorted by {0}, ascending",
    SortedDescending "Sorted by {0}, descending",
    Space "Space" "Said on Linux as the caret comes to one.",
    StartDate "Start date",
    StartDateIs "Start date, {0}",
    SwitchToCalendar "Switch to calendar",
    SwitchToClock "Switch to clock",
    SwitchToTyping "Switch to text input",
    TodayIs "Today, {0}",
    WidenColumn "Widen column",
    YearBlank "YYYY" "The year, in a hint of how to type a date.",
}

type Translate = dyn Fn(Word, &[String]) -> Option<String>;

/// Replaces [`Word`]s. Give it to the app, or to any view with [`words`](crate::ViewExt::words). What it
/// lacks stays English.
///
/// ```
/// use sprezza_toolkit::words::{Word, Words};
/// use sprezza_toolkit::{AccessRole, ViewExt, testing::Harness, views::Text};
///
/// let french = Words::new().with(Word::Close, "Fermer").with(Word::Remove, "Retirer {0}");
/// let mut ui = Harness::new(|| Text::new(|| Word::Remove.with(&[&"Paris"])).words(french));
/// assert_eq!(ui.names(AccessRole::Label), ["Retirer Paris"]);
/// ```
#[derive(Clone, Default)]
pub struct Words {
    table: Rc<Vec<(Word, String)>>,
    translate: Option<Rc<Translate>>,
}

impl Words {
    /// English.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks `translate` for each word, with what goes in its blanks. This suits a translation library,
    /// and languages whose words change with a number.
    pub fn from_fn(translate: impl Fn(Word, &[String]) -> Option<String> + 'static) -> Self {
        Self { translate: Some(Rc::new(translate)), ..Self::default() }
    }

    /// Says `word` as `text`, whose blanks may come in any order. One that the word lacks shows as written.
    #[must_use]
    pub fn with(mut self, word: Word, text: impl Into<String>) -> Self {
        let table = Rc::make_mut(&mut self.table);
        table.retain(|(known, _)| *known != word);
        table.push((word, text.into()));
        self
    }

    pub(crate) fn say(&self, word: Word, blanks: &[&dyn Display]) -> String {
        if let Some((_, text)) = self.table.iter().find(|(known, _)| *known == word) {
            return fill(text, blanks);
        }
        let ask = |translate: &Rc<Translate>| {
            translate(word, &Vec::from_iter(blanks.iter().map(ToString::to_string)))
        };
        self.translate.as_ref().and_then(ask).unwrap_or_else(|| fill(word.english(), blanks))
    }
}

impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        let address = |words: &Self| words.translate.as_ref().map(|it| Rc::as_ptr(it).addr());
        self.table == other.table && address(self) == address(other)
    }
}

impl fmt::Debug for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Words").field("table", &self.table).finish_non_exhaustive()
    }
}

/// One pass, so that braces in a user's text stay text.
fn fill(template: &str, blanks: &[&dyn Display]) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let blank = piece
            .split_once('}')
            .and_then(|(place, rest)| Some((blanks.get(place.parse::<usize>().ok()?)?, rest)));
        // Writing to a string cannot fail.
        let _ = match blank {
            Some((blank, rest)) => write!(text, "{blank}{rest}"),
            None => write!(text, "{{{piece}"),
        };
    }
    text
}
