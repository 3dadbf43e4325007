//! A key as AT-SPI describes it, which is as X11 does.

use winit::keyboard::{Key, KeyLocation, NamedKey, NativeKey};
use xkeysym::{Keysym, key as x11};

use crate::event::Modifiers;

/// How far X11's key codes are from the kernel's.
const CODE_OFFSET: u32 = 8;
/// AT-SPI's own bit, beyond X11's.
const NUM_LOCK: u32 = 1 << 14;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Stroke {
    pub is_release: bool,
    pub symbol: u32,
    pub code: u32,
    /// The modifiers.
    pub mask: u32,
    /// Empty for a key that types nothing.
    pub text: String,
}

impl Stroke {
    /// `None` for a key that X11 has no name for.
    pub(super) fn new(
        key: &Key,
        location: KeyLocation,
        scancode: Option<u32>,
        held: Modifiers,
    ) -> Option<Self> {
        let symbol = match key {
            Key::Character(text) => match text.chars().next()? {
                sign @ ('*'..='9' | '=') if location == KeyLocation::Numpad => {
                    x11::KP_Space + u32::from(sign)
                }
                letter => Keysym::from_char(letter).raw(),
            },
            Key::Named(named) => named_symbol(*named, location)?,
            Key::Unidentified(NativeKey::Xkb(symbol)) => *symbol,
            _ => return None,
        };
        let text =
            key.to_text().filter(|text| !text.contains(char::is_control)).unwrap_or_default().to_owned();
        let code = scancode.map_or(0, |code| code + CODE_OFFSET);
        (symbol != 0).then(|| Self { is_release: false, symbol, code, mask: mask(symbol, held), text })
    }

    /// The same for every key that types.
    pub(super) fn hidden(self) -> Self {
        if self.text.is_empty() {
            self
        } else {
            Self { symbol: x11::asterisk, text: "*".into(), ..Self::default() }
        }
    }
}

fn mask(symbol: u32, held: Modifiers) -> u32 {
    let bits = [(Modifiers::SHIFT, 1), (Modifiers::CONTROL, 4), (Modifiers::ALT, 8), (Modifiers::SUPER, 64)];
    let is_digit = (x11::KP_0..=x11::KP_9).contains(&symbol) || symbol == x11::KP_Decimal;
    let lock = if is_digit { NUM_LOCK } else { 0 };
    bits.into_iter().filter(|(key, _)| held.contains(*key)).fold(lock, |mask, (_, bit)| mask | bit)
}

fn named_symbol(key: NamedKey, location: KeyLocation) -> Option<u32> {
    use NamedKey::*;
    let side = |left, right| if location == KeyLocation::Right { right } else { left };
    let pad = |plain, padded| if location == KeyLocation::Numpad { padded } else { plain };
    Some(match key {
        Shift => side(x11::Shift_L, x11::Shift_R),
        Control => side(x11::Control_L, x11::Control_R),
        Alt => side(x11::Alt_L, x11::Alt_R),
        Super => side(x11::Super_L, x11::Super_R),
        AltGraph => x11::ISO_Level3_Shift,
        CapsLock => x11::Caps_Lock,
        NumLock => x11::Num_Lock,
        Enter => pad(x11::Return, x11::KP_Enter),
        Insert => pad(x11::Insert, x11::KP_Insert),
        Delete => pad(x11::Delete, x11::KP_Delete),
        Home => pad(x11::Home, x11::KP_Home),
        End => pad(x11::End, x11::KP_End),
        PageUp => pad(x11::Page_Up, x11::KP_Page_Up),
        PageDown => pad(x11::Page_Down, x11::KP_Page_Down),
        ArrowLeft => pad(x11::Left, x11::KP_Left),
        ArrowRight => pad(x11::Right, x11::KP_Right),
        ArrowUp => pad(x11::Up, x11::KP_Up),
        ArrowDown => pad(x11::Down, x11::KP_Down),
        Space => x11::space,
        Tab => x11::Tab,
        Backspace => x11::BackSpace,
        Escape => x11::Escape,
        ContextMenu => x11::Menu,
        _ => {
            x11::F1
                + [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12].iter().position(|it| *it == key)? as u32
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stroke(key: Key, location: KeyLocation) -> Stroke {
        Stroke::new(&key, location, Some(30), Modifiers::SHIFT).unwrap()
    }

    #[test]
    fn the_keypad_is_told_apart_since_orca_reviews_the_screen_with_it() {
        let (plus, seven) = (Key::Character("+".into()), Key::Character("7".into()));
        assert_eq!(stroke(plus.clone(), KeyLocation::Standard).symbol, x11::plus);
        assert_eq!(stroke(plus, KeyLocation::Numpad).symbol, x11::KP_Add);
        assert_eq!(stroke(seven, KeyLocation::Numpad).mask, NUM_LOCK | 1);
        let home = stroke(Key::Named(NamedKey::Home), KeyLocation::Numpad);
        assert_eq!((home.symbol, home.mask), (x11::KP_Home, 1));
    }

    #[test]
    fn hiding_leaves_nothing_of_a_letter_and_all_of_other_keys() {
        let hidden = |key| stroke(key, KeyLocation::Standard).hidden();
        let star = Stroke { symbol: x11::asterisk, text: "*".into(), ..Stroke::default() };
        assert_eq!(hidden(Key::Character("ж".into())), star);
        assert_eq!(hidden(Key::Named(NamedKey::Space)), star);
        assert_eq!(
            hidden(Key::Named(NamedKey::Tab)),
            Stroke { symbol: x11::Tab, code: 38, mask: 1, ..Stroke::default() }
        );
    }
}
