//! What nearly every app uses: `use sprezza::prelude::*;`

pub use sprezza_toolkit::ambient::{self, Direction, ReducedMotion};
pub use sprezza_toolkit::event::{Cursor, Key};
pub use sprezza_toolkit::motion::{
    Decay, Easing, Keyframes, MotionValue, Spring, Transition, interpolate, motion_value, ms,
};
pub use sprezza_toolkit::reactive::{Memo, Signal, effect, memo, signal};
pub use sprezza_toolkit::style::{
    Align, Choices, Columns, Flow, Gradient, Justify, Length, States, Style, StyleName, Styled, TextAlign,
    ThemeStyles, Variants, WindowClass, props, responsive, window_class,
};
pub use sprezza_toolkit::task::{self, Load, load};
pub use sprezza_toolkit::theme::{Color, Corner, Ease, Font, Level, Motion, Role, Space, Theme, rgb};
pub use sprezza_toolkit::views::{
    AccessExt, Anchor, Axis, Block, Column, Dismiss, Drag, DragEnd, Drawing, DropZone, Editing, Enter, Exit,
    ExitMode, Figure, For, GestureExt, Grid, Icon, IconSet, IconSource, Image, ImageFit, ImageSource,
    Interaction, Landmark, LayoutMotion, MaterialShape, Overlay, Pan, Pinch, Press, ReorderList, Roving, Row,
    ScreenMotion, Scroll, ScrollHandle, Show, Side, Spacer, Span, Stack, StickyExt, Swap, Swipe,
    SwipeDirection, SwipeEnd, Text, TextInput, ThemeIcons, VectorPath, ViewExt, VirtualList, announce,
    announce_urgently, icon_set, own_window_class, provide, provided,
};
pub use sprezza_toolkit::words::{Word, Words};
pub use sprezza_toolkit::{AccessRole, App, Children, Element, View, ViewRef, Window};

pub use crate::adaptive::*;
pub use crate::any_button::*;
pub use crate::app_bar::*;
pub use crate::badge::*;
pub use crate::banner::*;
pub use crate::button::*;
pub use crate::button_group::*;
pub use crate::card::*;
pub use crate::carousel::*;
pub use crate::checkbox::*;
pub use crate::chip::*;
pub use crate::common::ControlSize;
pub use crate::data_table::*;
pub use crate::dialog::*;
pub use crate::divider::*;
pub use crate::fab::*;
pub use crate::icon_button::*;
pub use crate::icons;
pub use crate::list::*;
pub use crate::loading::*;
pub use crate::menu::*;
pub use crate::navigation::*;
#[cfg(feature = "pickers")]
pub use crate::picker::*;
pub use crate::progress::*;
pub use crate::radio::*;
pub use crate::search::*;
pub use crate::segmented_button::*;
pub use crate::select::*;
pub use crate::sheet::*;
pub use crate::slider::*;
pub use crate::snackbar::*;
pub use crate::split_button::*;
pub use crate::switch::*;
pub use crate::tabs::*;
pub use crate::text_field::*;
pub use crate::toolbar::*;
pub use crate::tooltip::*;
