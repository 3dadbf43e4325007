//! Keys and their modifiers.

/// A key, with the modifiers that are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct KeyPress {
    /// The key.
    pub key: Key,
    /// The modifiers.
    pub modifiers: Modifiers,
    /// The key is being held down.
    pub repeat: bool,
}

impl KeyPress {
    /// Whether this is `wanted`, held down or not. Letters match in either case, and Shift does not
    /// matter for a sign such as `+`, which some layouts need it for.
    pub fn matches(self, wanted: impl Into<Self>) -> bool {
        let wanted = wanted.into();
        match (self.key, wanted.key) {
            (Key::Char(a), Key::Char(b)) => {
                let shift = if a.is_alphabetic() { Modifiers::NONE } else { Modifiers::SHIFT };
                a.to_lowercase().eq(b.to_lowercase()) && self.modifiers | shift == wanted.modifiers | shift
            }
            (a, b) => a == b && self.modifiers == wanted.modifiers,
        }
    }
}

/// As a menu shows it on this platform: `Ctrl+Shift+S`, or `Shift+Cmd+S`.
impl std::fmt::Display for KeyPress {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (alt, logo) = if cfg!(target_os = "macos") { ("Option", "Cmd") } else { ("Alt", "Super") };
        let names = [
            (Modifiers::CONTROL, "Ctrl"),
            (Modifiers::ALT, alt),
            (Modifiers::SHIFT, "Shift"),
            (Modifiers::SUPER, logo),
        ];
        for (_, name) in names.iter().filter(|(key, _)| self.modifiers.contains(*key)) {
            write!(f, "{name}+")?;
        }
        match self.key {
            Key::Char(letter) => write!(f, "{}", letter.to_uppercase()),
            Key::F(number) => write!(f, "F{number}"),
            named => write!(f, "{named:?}"),
        }
    }
}

impl From<Key> for KeyPress {
    fn from(key: Key) -> Self {
        key.with(Modifiers::NONE)
    }
}

/// A key, by its meaning in the user's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names are those on the keys")]
pub enum Key {
    Tab,
    Enter,
    Space,
    Escape,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    Insert,
    /// The key that opens a context menu.
    Menu,
    /// The back key of a keyboard, or the back button of a mouse.
    Back,
    /// F1 and so on.
    F(u8),
    /// A key that types a character.
    Char(char),
}

impl Key {
    /// A letter with the platform's [command](Modifiers::COMMAND) key: Ctrl+S, or Cmd+S on macOS.
    pub fn command(letter: char) -> KeyPress {
        Self::Char(letter).with(Modifiers::COMMAND)
    }

    /// This key with modifiers held.
    pub fn with(self, modifiers: Modifiers) -> KeyPress {
        KeyPress { key: self, modifiers, repeat: false }
    }
}

/// A set of modifier keys. Combine them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(u8);

impl Modifiers {
    /// No key.
    pub const NONE: Self = Self(0);
    /// Shift.
    pub const SHIFT: Self = Self(1);
    /// Control.
    pub const CONTROL: Self = Self(2);
    /// Alt, or Option.
    pub const ALT: Self = Self(4);
    /// The Windows key, or Command.
    pub const SUPER: Self = Self(8);
    /// The key of shortcuts: Command on macOS, and Control elsewhere.
    pub const COMMAND: Self = if cfg!(target_os = "macos") { Self::SUPER } else { Self::CONTROL };

    /// Whether all of `keys` are held.
    pub fn contains(self, keys: Self) -> bool {
        self.0 & keys.0 == keys.0
    }

    /// Whether Control, Alt or Super is held, which makes a key a shortcut rather than input.
    pub fn is_shortcut(self) -> bool {
        self.0 & !Self::SHIFT.0 != 0
    }
}

impl std::ops::BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
