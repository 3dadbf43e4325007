//! Which icons point along the line of text.
//!
//! A constant is only a `&str`, so it is known by its content. The lists here are hashed by the
//! compiler, which keeps the path data of icons that an app does not use out of its binary.

use material_design_icons as icons;

macro_rules! directional {
    ($($icon:ident)*) => {
        static PATHS: &[u64] = &[$(hash(icons::$icon, false)),*];
        static NAMES: &[u64] = &[$(name_key(stringify!($icon))),*];
    };
}

// Media controls, clocks, ticks, and arrows to a corner keep their direction in every script.
directional! {
    ARROW_LEFT ARROW_LEFT_BOLD ARROW_LEFT_BOLD_BOX ARROW_LEFT_BOLD_BOX_OUTLINE ARROW_LEFT_BOLD_CIRCLE
    ARROW_LEFT_BOLD_CIRCLE_OUTLINE ARROW_LEFT_BOLD_HEXAGON_OUTLINE ARROW_LEFT_BOLD_OUTLINE ARROW_LEFT_BOX
    ARROW_LEFT_CIRCLE ARROW_LEFT_CIRCLE_OUTLINE ARROW_LEFT_DROP_CIRCLE ARROW_LEFT_DROP_CIRCLE_OUTLINE
    ARROW_LEFT_THICK ARROW_LEFT_THIN ARROW_LEFT_THIN_CIRCLE_OUTLINE ARROW_COLLAPSE_LEFT ARROW_EXPAND_LEFT
    ARROW_U_LEFT_BOTTOM ARROW_U_LEFT_BOTTOM_BOLD ARROW_U_LEFT_TOP ARROW_U_LEFT_TOP_BOLD

    ARROW_RIGHT ARROW_RIGHT_BOLD ARROW_RIGHT_BOLD_BOX ARROW_RIGHT_BOLD_BOX_OUTLINE ARROW_RIGHT_BOLD_CIRCLE
    ARROW_RIGHT_BOLD_CIRCLE_OUTLINE ARROW_RIGHT_BOLD_HEXAGON_OUTLINE ARROW_RIGHT_BOLD_OUTLINE ARROW_RIGHT_BOX
    ARROW_RIGHT_CIRCLE ARROW_RIGHT_CIRCLE_OUTLINE ARROW_RIGHT_DROP_CIRCLE ARROW_RIGHT_DROP_CIRCLE_OUTLINE
    ARROW_RIGHT_THICK ARROW_RIGHT_THIN ARROW_RIGHT_THIN_CIRCLE_OUTLINE ARROW_COLLAPSE_RIGHT ARROW_EXPAND_RIGHT
    ARROW_U_RIGHT_BOTTOM ARROW_U_RIGHT_BOTTOM_BOLD ARROW_U_RIGHT_TOP ARROW_U_RIGHT_TOP_BOLD

    CHEVRON_LEFT CHEVRON_LEFT_BOX CHEVRON_LEFT_BOX_OUTLINE CHEVRON_LEFT_CIRCLE CHEVRON_LEFT_CIRCLE_OUTLINE
    CHEVRON_RIGHT CHEVRON_RIGHT_BOX CHEVRON_RIGHT_BOX_OUTLINE CHEVRON_RIGHT_CIRCLE CHEVRON_RIGHT_CIRCLE_OUTLINE
    CHEVRON_DOUBLE_LEFT CHEVRON_DOUBLE_RIGHT CHEVRON_TRIPLE_LEFT CHEVRON_TRIPLE_RIGHT

    BACKBURGER FORWARDBURGER MENU_CLOSE MENU_OPEN MENU_LEFT MENU_LEFT_OUTLINE MENU_RIGHT MENU_RIGHT_OUTLINE
    PAGE_FIRST PAGE_LAST PAGE_NEXT PAGE_NEXT_OUTLINE PAGE_PREVIOUS PAGE_PREVIOUS_OUTLINE
    SUBDIRECTORY_ARROW_LEFT SUBDIRECTORY_ARROW_RIGHT EXIT_TO_APP LAUNCH LOGIN LOGIN_VARIANT LOGOUT
    LOGOUT_VARIANT OPEN_IN_NEW

    SEND SEND_OUTLINE SEND_CIRCLE SEND_CIRCLE_OUTLINE SEND_LOCK SEND_LOCK_OUTLINE SEND_VARIANT
    SEND_VARIANT_OUTLINE FORWARD REPLY REPLY_ALL REPLY_ALL_OUTLINE REPLY_CIRCLE REPLY_OUTLINE SHARE SHARE_ALL
    SHARE_ALL_OUTLINE SHARE_CIRCLE SHARE_OUTLINE UNDO UNDO_VARIANT REDO REDO_VARIANT

    BACKSPACE BACKSPACE_OUTLINE BACKSPACE_REVERSE BACKSPACE_REVERSE_OUTLINE KEYBOARD_BACKSPACE KEYBOARD_RETURN
    KEYBOARD_TAB KEYBOARD_TAB_REVERSE FORMAT_INDENT_DECREASE FORMAT_INDENT_INCREASE FORMAT_LIST_BULLETED
    FORMAT_LIST_BULLETED_SQUARE LABEL LABEL_OUTLINE SORT TEXT TEXT_LONG TEXT_SHORT VIEW_LIST VIEW_LIST_OUTLINE
}

/// What other icon sets call some of the same things.
static OTHER_NAMES: &[u64] = &[
    name_key("back"),
    name_key("next"),
    name_key("previous"),
    name_key("arrow-back"),
    name_key("arrow-forward"),
    name_key("caret-left"),
    name_key("caret-right"),
];

pub(super) fn is_path(data: &str) -> bool {
    PATHS.contains(&hash(data, false))
}

pub(super) fn is_name(key: u64) -> bool {
    NAMES.contains(&key) || OTHER_NAMES.contains(&key)
}

/// The same for every spelling of a name.
pub(super) const fn name_key(name: &str) -> u64 {
    hash(name, true)
}

/// FNV-1a, which is short enough to write as a `const fn`.
const fn hash(text: &str, is_name: bool) -> u64 {
    let (mut hash, mut bytes) = (0xCBF2_9CE4_8422_2325_u64, text.as_bytes());
    while let [byte, rest @ ..] = bytes {
        let byte = match *byte {
            b'_' | b' ' if is_name => b'-',
            byte if is_name => byte.to_ascii_lowercase(),
            byte => byte,
        };
        (hash, bytes) = ((hash ^ byte as u64).wrapping_mul(0x0100_0000_01B3), rest);
    }
    hash
}
