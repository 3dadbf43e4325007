//! A parsed file, in which every value knows its place, so that any mistake can be pointed at.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Display;
use std::rc::Rc;

use peniko::Color;

use crate::color::parse_color;
use crate::error::LoadError;
use crate::limit::Limit;
use crate::name::{self, Named, excerpt, quoted};

pub(super) type Result<T> = std::result::Result<T, Problem>;

/// A mistake at a byte offset in the text.
pub(super) struct Problem {
    pub(super) offset: usize,
    pub(super) path: Path,
    pub(super) cause: String,
}

impl Problem {
    pub(super) fn locate(self, file: &str, text: &str) -> LoadError {
        LoadError::new(file, self.cause)
            .at(&text.as_bytes()[..self.offset.min(text.len())], self.path.dotted())
    }
}

pub(super) struct Node {
    pub(super) offset: usize,
    pub(super) path: Path,
    pub(super) data: Data,
}

pub(super) enum Data {
    Text(String),
    Number(f64),
    Flag(bool),
    List(Vec<Node>),
    Table(Vec<(String, Node)>),
    /// Something that no theme holds, described for a message.
    Other(&'static str),
}

/// The keys that lead to a value. The items of a list share the list's.
#[derive(Clone, Default)]
pub(super) struct Path(Option<Rc<(Path, String)>>);

impl Path {
    pub(super) fn join(&self, key: &str) -> Self {
        Self(Some(Rc::new((self.clone(), excerpt(key)))))
    }

    fn dotted(&self) -> Option<String> {
        let (parent, key) = self.0.as_deref()?;
        Some(parent.dotted().map_or_else(|| key.clone(), |parent| format!("{parent}.{key}")))
    }
}

/// What to do about a key that is not known.
#[derive(Clone, Copy)]
pub(super) enum Unknown {
    Refuse,
    /// Other tools add keys of their own. Only what looks like a slip for a missing key is refused.
    Skip,
}

impl Node {
    pub(super) fn problem(&self, cause: impl Display) -> Problem {
        Problem { offset: self.offset, path: self.path.clone(), cause: cause.to_string() }
    }

    pub(super) fn expected(&self, wanted: impl Display) -> Problem {
        let found = match &self.data {
            Data::Text(text) => quoted(text),
            Data::Number(number) => excerpt(&number.to_string()),
            Data::Flag(flag) => flag.to_string(),
            Data::List(items) => format!("a list of {}", items.len()),
            Data::Table(_) => "a table".into(),
            Data::Other(what) => (*what).into(),
        };
        self.problem(format!("expected {wanted}, found {found}"))
    }

    pub(super) fn text(&self) -> Result<&str> {
        match &self.data {
            Data::Text(text) => Ok(text),
            _ => Err(self.expected("text in quotes")),
        }
    }

    pub(super) fn number(&self, Limit { min, max, .. }: Limit) -> Result<f64> {
        match self.data {
            Data::Number(number) if (min..=max).contains(&number) => Ok(number),
            Data::Text(_) => Err(self.expected("a number, with no quotes or unit")),
            _ => Err(self.expected(format_args!("a number from {min} to {max}"))),
        }
    }

    pub(super) fn flag(&self) -> Result<bool> {
        match self.data {
            Data::Flag(flag) => Ok(flag),
            _ => Err(self.expected("true or false")),
        }
    }

    pub(super) fn color(&self) -> Result<Color> {
        match &self.data {
            Data::Text(text) => parse_color(text).map_err(|error| self.problem(error)),
            _ => Err(self.expected("a colour in quotes, such as \"#006A6A\"")),
        }
    }

    /// The position of this text among `names`.
    pub(super) fn one_of(&self, names: &[&'static str]) -> Result<usize> {
        name::find(self.text()?, names).map_err(|error| self.problem(error))
    }

    pub(super) fn choice<T: Named>(&self) -> Result<T> {
        self.one_of(T::NAMES).map(|index| T::VALUES[index])
    }

    pub(super) fn list(&self) -> Result<&[Node]> {
        match &self.data {
            Data::List(items) => Ok(items),
            _ => Err(self.expected("a list")),
        }
    }

    /// The entries of a table whose keys are the author's to choose.
    pub(super) fn entries(&self) -> Result<&[(String, Node)]> {
        let Data::Table(entries) = &self.data else { return Err(self.expected("a table")) };
        let mut seen = HashSet::new();
        match entries.iter().find(|(key, _)| !seen.insert(String::from_iter(name::letters(key)))) {
            Some((_, repeat)) => Err(repeat.problem("this key is given twice")),
            None => Ok(entries),
        }
    }

    /// The value under `key`, if this is a table that has it.
    pub(super) fn get(&self, key: &str) -> Option<&Node> {
        let Data::Table(entries) = &self.data else { return None };
        entries.iter().find(|(typed, _)| name::same(typed, key)).map(|(_, node)| node)
    }

    /// The entries of a table, each with the position of its key among `names`.
    pub(super) fn indexed(&self, names: &[&'static str], unknown: Unknown) -> Result<Vec<(usize, &Node)>> {
        let entries = self.entries()?;
        let slots: Vec<_> = entries.iter().map(|(key, _)| name::position(key, names)).collect();
        let missing: Vec<_> =
            (0..names.len()).filter(|&i| !slots.contains(&Some(i))).map(|i| names[i]).collect();
        let mut found = Vec::new();
        for ((key, node), slot) in entries.iter().zip(slots) {
            match (slot, unknown) {
                (Some(index), _) => found.push((index, node)),
                (None, Unknown::Skip) if name::nearest(key, &missing).is_none() => {}
                (None, _) => return Err(node.problem(name::UnknownName::new(key, names))),
            }
        }
        Ok(found)
    }

    /// Reads each value of a table whose keys name values of `K`.
    pub(super) fn map<'a, K: Named + Ord, V>(
        &'a self,
        unknown: Unknown,
        read: impl Fn(&'a Node) -> Result<V>,
    ) -> Result<BTreeMap<K, V>> {
        self.indexed(K::NAMES, unknown)?
            .into_iter()
            .map(|(index, node)| Ok((K::VALUES[index], read(node)?)))
            .collect()
    }

    /// The value under each of `names`, in a table that has a fixed set of keys.
    pub(super) fn fields<const N: usize>(
        &self,
        names: [&'static str; N],
        unknown: Unknown,
    ) -> Result<[Option<&Node>; N]> {
        let mut fields = [None; N];
        for (index, node) in self.indexed(&names, unknown)? {
            fields[index] = Some(node);
        }
        Ok(fields)
    }

    /// A field of this table that has to be there.
    pub(super) fn required<'a>(&self, field: Option<&'a Node>, name: &str) -> Result<&'a Node> {
        field.ok_or_else(|| self.problem(format_args!("\"{name}\" is missing")))
    }
}

/// Reads a field that may be left out.
pub(super) fn optional<'a, T>(
    field: Option<&'a Node>,
    read: impl FnOnce(&'a Node) -> Result<T>,
) -> Result<Option<T>> {
    field.map(read).transpose()
}
