//! What is saved, and its form as text.

use serde::{Deserialize, Serialize};
use sprezza::jiff::civil::Date;

/// Raise this with any change that an older app could not read, or would lose.
const VERSION: u64 = 1;

/// Unknown fields are refused at every level, since the next save would drop them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Document {
    version: u64,
    #[serde(default)]
    pub settings: Settings,
    pub tasks: Vec<Task>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Task {
    pub title: String,
    #[serde(default)]
    pub notes: String,
    #[serde(default, with = "iso_date")]
    pub due: Option<Date>,
    #[serde(default)]
    pub done: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    pub seed: Seed,
    pub appearance: Appearance,
    pub hide_done: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Seed {
    #[default]
    Teal,
    Blue,
    Violet,
    Rose,
    Amber,
    Green,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Appearance {
    #[default]
    System,
    Light,
    Dark,
}

impl Document {
    pub(crate) fn new(settings: Settings, tasks: Vec<Task>) -> Self {
        Self { version: VERSION, settings, tasks }
    }

    /// What a new user starts with.
    pub(crate) fn welcome() -> Self {
        let tips = [
            ("Press a task to edit it", "It can have notes and a date"),
            ("Drag a task to move it", "Or press Alt with Up or Down"),
            ("Swipe a task away to delete it", "Or press Delete. You can undo it"),
        ];
        let tasks =
            tips.map(|(title, notes)| Task { title: title.into(), notes: notes.into(), ..Task::default() });
        Self::new(Settings::default(), tasks.into())
    }

    /// The error ends a sentence that starts with the file's name.
    pub(crate) fn parse(bytes: &[u8]) -> Result<Self, String> {
        #[derive(Deserialize)]
        #[serde(expecting = "a version and a list of tasks")]
        struct Header {
            version: u64,
        }

        let text = str::from_utf8(bytes).map_err(|_| "is not UTF-8 text. Save it as that")?;
        // Editors on Windows may start a file with a byte-order mark.
        let text = text.trim_start_matches('\u{FEFF}');
        let mistake = |error| format!("has a mistake: {error}");
        // The version is read alone, since the rest of a newer file may have any shape.
        match serde_json::from_str::<Header>(text).map_err(mistake)?.version {
            VERSION => serde_json::from_str(text).map_err(mistake),
            newer if newer > VERSION => Err(format!("has version {newer}, and needs a newer Tasks")),
            unknown => Err(format!("has version {unknown}, which Tasks has never written")),
        }
    }

    pub(crate) fn to_text(&self) -> String {
        serde_json::to_string_pretty(self).expect("any document can be JSON") + "\n"
    }
}

/// A date as `2026-03-05`.
mod iso_date {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};
    use sprezza::jiff::civil::Date;

    pub(super) fn serialize<S: Serializer>(date: &Option<Date>, to: S) -> Result<S::Ok, S::Error> {
        date.map(|date| date.to_string()).serialize(to)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Date>, D::Error> {
        let parse = |text: String| {
            text.parse().map_err(|_| Error::custom(format!("“{text}” is not a date such as 2026-03-05")))
        };
        Option::deserialize(from)?.map(parse).transpose()
    }
}
