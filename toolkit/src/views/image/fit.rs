//! Where a picture goes in its box.

use kurbo::{Rect, Size};

/// How an [`Image`](super::Image) sits in a box of another shape. It is always centred.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ImageFit {
    /// It covers the box, and what sticks out is cut off.
    #[default]
    Cover,
    /// All of it shows, as large as it can be.
    Contain,
    /// It is stretched to the box.
    Fill,
    /// As `Contain`, but it is never enlarged.
    ScaleDown,
    /// It keeps its own size, and what sticks out is cut off.
    None,
}

impl ImageFit {
    pub(super) fn place(self, natural: Size, area: Rect) -> Rect {
        let (across, down) = (area.width() / natural.width, area.height() / natural.height);
        let zoom = match self {
            Self::Fill => return area,
            Self::Cover => across.max(down),
            Self::Contain => across.min(down),
            Self::ScaleDown => across.min(down).min(1.0),
            Self::None => 1.0,
        };
        Rect::from_center_size(area.center(), natural * zoom)
    }
}
