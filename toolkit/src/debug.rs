//! `Debug` for the public types that hold closures or trees, which have nothing worth printing.

use crate::paint::*;
use crate::reactive::*;
use crate::style::*;
use crate::task::*;
use crate::testing::*;
use crate::text::{Alphabet, Paragraph, Search};
use crate::theme::Themes;
use crate::views::*;
use crate::*;

/// Has each type print as `Name { .. }`, so that a struct that holds one can derive `Debug`.
#[doc(hidden)]
#[macro_export]
macro_rules! __debug_by_name {
    ($($name:ident $(<$($parameter:tt),+>)?,)+) => {$(
        impl $(<$($parameter),+>)? std::fmt::Debug for $name $(<$($parameter),+>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )+};
}

__debug_by_name! {
    AccessCx<'a>, Alphabet, Anchor, App, ArrangeCx<'a>, Bind<T>, Block, Canvas<'a>, Choices, Column, Cx<'a>,
    Drawing, Element, Enter, EventCx<'a>, Exit, ExitHold, Figure, FontValue, For, Gradient, Grid,
    Handle<'a>, Harness, Icon, Image, Job<T>, LayoutMotion, MeasureCx<'a>, Model<T>, Overlay, PaintCx<'a>,
    Paragraph, Press, Pull, ReorderList, Roving, Row, ScreenFocus, ScreenMotion, Scroll, Search, Setup, Show,
    Spacer, Span, Stack, Swap, Text, TextInput, Themes<K>, Value<T>, Variants, VirtualList, Window,
}
