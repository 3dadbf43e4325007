//! From TOML or JSON text to [`Node`]s.

use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::de::{DeTable, DeValue};

use super::node::{Data, Node, Path, Problem, Result};
use crate::name::quoted;

/// Deeper than any theme goes. What lies below is not looked at, which bounds time and stack.
const MAX_DEPTH: usize = 8;
const TOO_DEEP: Data = Data::Other("a deeply nested value");

pub(super) fn toml(text: &str) -> Result<Node> {
    let root = DeTable::parse(text).map_err(|error| {
        bad_syntax("TOML", text, error.span().map_or(0, |span| span.start), error.message())
    })?;
    Ok(from_toml(&DeValue::Table(root.into_inner()), 0, Path::default(), 0))
}

fn from_toml(value: &DeValue<'_>, offset: usize, path: Path, depth: usize) -> Node {
    let number = |parsed: Option<f64>| parsed.map_or(Data::Other("a number that is too large"), Data::Number);
    let data = match value {
        _ if depth > MAX_DEPTH => TOO_DEEP,
        DeValue::String(text) => Data::Text(text.to_string()),
        DeValue::Integer(int) => {
            number(i64::from_str_radix(int.as_str(), int.radix()).ok().map(|int| int as f64))
        }
        DeValue::Float(float) => number(float.as_str().parse().ok()),
        DeValue::Boolean(flag) => Data::Flag(*flag),
        DeValue::Datetime(_) => Data::Other("a date"),
        DeValue::Array(items) => Data::List(
            items
                .iter()
                .map(|item| from_toml(item.get_ref(), item.span().start, path.clone(), depth + 1))
                .collect(),
        ),
        DeValue::Table(table) => {
            let entries = table.iter().map(|(key, value)| {
                let node = from_toml(value.get_ref(), key.span().start, path.join(key.get_ref()), depth + 1);
                (key.get_ref().to_string(), node)
            });
            Data::Table(entries.collect())
        }
    };
    Node { offset, path, data }
}

pub(super) fn json(text: &str) -> Result<Node> {
    let root = serde_json::from_str(text).map_err(|error| bad_json(text, 0, &error))?;
    from_json(text, root, Path::default(), 0)
}

/// `serde_json` keeps no positions, but a raw value is a slice of `text`, which tells its offset.
fn from_json(text: &str, raw: &RawValue, path: Path, depth: usize) -> Result<Node> {
    let raw = raw.get();
    let offset = raw.as_ptr().addr() - text.as_ptr().addr();
    let bad = |error| Problem { path: path.clone(), ..bad_json(text, offset, &error) };
    let data = match raw.as_bytes() {
        _ if depth > MAX_DEPTH => TOO_DEEP,
        [b'{', ..] => {
            let entries = serde_json::Deserializer::from_str(raw).deserialize_map(RawEntries).map_err(bad)?;
            let entry = |(key, raw): (String, _)| {
                from_json(text, raw, path.join(&key), depth + 1).map(|node| (key, node))
            };
            Data::Table(entries.into_iter().map(entry).collect::<Result<_>>()?)
        }
        [b'[', ..] => {
            let items: Vec<&RawValue> = serde_json::from_str(raw).map_err(bad)?;
            Data::List(
                items
                    .into_iter()
                    .map(|raw| from_json(text, raw, path.clone(), depth + 1))
                    .collect::<Result<_>>()?,
            )
        }
        [b'"', ..] => Data::Text(serde_json::from_str(raw).map_err(bad)?),
        b"true" => Data::Flag(true),
        b"false" => Data::Flag(false),
        b"null" => Data::Other("null"),
        _ => Data::Number(serde_json::from_str(raw).map_err(bad)?),
    };
    Ok(Node { offset, path, data })
}

/// Collects an object's entries in order. A map would hide a key that is given twice.
struct RawEntries;

impl<'de> Visitor<'de> for RawEntries {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> std::result::Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}

/// An error from parsing the part of `text` that begins at `start`.
fn bad_json(text: &str, start: usize, error: &serde_json::Error) -> Problem {
    let lines_before = text[start..].split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = start + lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(message.as_str(), |(message, _)| message);
    bad_syntax("JSON", text, offset, message)
}

fn bad_syntax(language: &str, text: &str, offset: usize, message: &str) -> Problem {
    let (before, after) = text.split_at(text.floor_char_boundary(offset));
    let line = text[before.rfind('\n').map_or(0, |newline| newline + 1)..].lines().next().unwrap_or_default();
    // There is no tree to take the key from, but most lines start with theirs.
    let (key, value) = line.split_once(['=', ':']).unwrap_or_default();
    let key = key.trim().trim_matches('"');
    let is_key = !key.is_empty() && key.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | '.'));

    let hint = if line.contains(['“', '”', '‘', '’']) {
        "; use straight quotes".into()
    } else if let Some(space) = line.chars().find(|&c| !c.is_ascii() && c.is_whitespace()) {
        format!("; replace the character U+{:04X} with a plain space", u32::from(space))
    } else if value.trim_start().starts_with('#') {
        format!("; put the colour in quotes: {}", quoted(value.trim().trim_end_matches(',')))
    } else if line.trim_start().starts_with("```") {
        "; remove the Markdown fence".into()
    } else if after.starts_with("//") || after.starts_with("/*") || line.trim_start().starts_with('/') {
        "; JSON has no comments, and TOML's start with #".into()
    } else if before.trim_end().ends_with(',') && after.starts_with(['}', ']']) {
        "; remove the comma after the last item".into()
    } else {
        String::new()
    };
    Problem {
        offset: before.len(),
        path: if is_key { Path::default().join(key) } else { Path::default() },
        cause: format!("not valid {language}: {}{hint}", message.replace('\n', "; ")),
    }
}
