//! A snapshot as text, to paste elsewhere.

use std::fmt::Write;
use std::time::Duration;

use serde_json::{Map, Value, json};

use super::reading::round;
use super::{Animation, Reading, Snapshot};

impl Snapshot {
    /// A section for each animation. Labels, names and paths are in code spans, so that nothing in
    /// them is taken for Markdown or HTML.
    pub fn to_markdown(&self) -> String {
        let state =
            if self.is_paused { "paused".into() } else { format!("playing at {}×", round(self.speed)) };
        let mut text = format!("## {}, {state}\n", self.count());
        for it in &self.animations {
            let parked = if it.is_parked { ", parked out of sight" } else { "" };
            let [from, to, value] = [&it.from, &it.to, &it.value].map(|value| code(&value.to_string()));
            _ = writeln!(text, "\n### {}: {}\n", code(&it.view()), code(&it.what()));
            _ = writeln!(text, "- Kind: {}{parked}", it.kind_name());
            _ = writeln!(text, "- Value: {value}, from {from} to {to}");
            _ = writeln!(text, "- Velocity: {}", it.rate());
            _ = writeln!(text, "- Time: {}", it.timing());
            _ = writeln!(text, "- Settings: {}", it.settings_line());
            _ = writeln!(
                text,
                "- Source: {}",
                code(&format!("{}:{}", it.location.file(), it.location.line()))
            );
        }
        text
    }

    /// One object with the fields of the snapshot. Times are in milliseconds, and a value is a
    /// number if it is a plain one, and otherwise the string that it prints as.
    pub fn to_json(&self) -> String {
        let snapshot = json!({
            "time_ms": millis(self.time),
            "paused": self.is_paused,
            "speed": self.speed,
            "total": self.total,
            "animations": self.animations.iter().map(to_json).collect::<Value>(),
        });
        format!("{snapshot:#}")
    }
}

fn millis(time: Duration) -> f64 {
    time.as_micros() as f64 / 1000.0
}

fn to_json(it: &Animation) -> Value {
    let value = |value: &Reading| value.number().map_or_else(|| json!(value.to_string()), Value::from);
    let setting = |text: &str| text.parse::<f64>().map_or_else(|_| json!(text), Value::from);
    json!({
        "component": it.component,
        "label": it.label,
        "part": it.part,
        "property": it.property,
        "layer": it.layer_name(),
        "kind": it.kind_name(),
        "from": value(&it.from),
        "to": value(&it.to),
        "value": value(&it.value),
        "velocity": it.velocity,
        "started_ms": millis(it.started),
        "elapsed_ms": millis(it.elapsed),
        "duration_ms": it.duration.map(millis),
        "progress": it.progress,
        "settings": it.settings.iter().map(|(name, text)| (name.replace(' ', "_"), setting(text))).collect::<Map<_, _>>(),
        "file": it.location.file(),
        "line": it.location.line(),
        "parked": it.is_parked,
    })
}

/// Spells out line breaks and other control characters, as `\n`.
pub(super) fn one_line(text: &str) -> String {
    let mut line = String::new();
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}') {
            line.extend(c.escape_default())
        } else {
            line.push(c)
        }
    }
    line
}

/// A code span that nothing in `text` can close.
fn code(text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let (fence, gap) = ("`".repeat(longest + 1), if longest > 0 || text.is_empty() { " " } else { "" });
    format!("{fence}{gap}{}{gap}{fence}", one_line(text))
}
