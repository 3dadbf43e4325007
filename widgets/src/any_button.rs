//! A button of either sort, for the components that hold buttons.

use sprezza_toolkit::ambient::theme;
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::style::Style;
use sprezza_toolkit::{Element, Styled, View};

use crate::button::{Base, look};
use crate::{Button, IconButton};

/// A [`Button`] or an [`IconButton`], where either will do. Both convert into it.
pub struct AnyButton(Sort);

enum Sort {
    Text(Button),
    Icon(IconButton),
}

impl From<Button> for AnyButton {
    fn from(button: Button) -> Self {
        Self(Sort::Text(button))
    }
}

impl From<IconButton> for AnyButton {
    fn from(button: IconButton) -> Self {
        Self(Sort::Icon(button))
    }
}

impl AnyButton {
    pub(crate) fn base(&mut self) -> &mut Base {
        match &mut self.0 {
            Sort::Text(button) => &mut button.base,
            Sort::Icon(button) => &mut button.base,
        }
    }

    pub(crate) fn has_text(&self) -> bool {
        matches!(self.0, Sort::Text(_))
    }

    /// For a place right next to another button, where a lone icon needs a wider target.
    pub(crate) fn joined(self) -> Self {
        match self.0 {
            Sort::Icon(button) => button.wide().into(),
            Sort::Text(button) => button.into(),
        }
    }

    /// The space on either side of what it shows.
    pub(crate) fn space(&self) -> Bind<f64> {
        match &self.0 {
            Sort::Text(button) => button.base.size.clone().map(look::padding),
            Sort::Icon(button) => button.metrics().map(|(_, space)| space),
        }
    }

    /// Adds to that space, half on each side.
    pub(crate) fn widen(&mut self, by: impl Fn() -> f64 + 'static) {
        let style = match &self.0 {
            Sort::Text(_) => {
                let space = self.space();
                Style::new().padding_x(move || space.get() + by() / 2.0)
            }
            Sort::Icon(button) => {
                let metrics = button.metrics();
                Style::new().width(move || {
                    let ((icon, space), theme) = (metrics.get(), theme());
                    icon * theme.options().icon_scale() + 2.0 * space + 4.0 * theme.options().density() + by()
                })
            }
        };
        self.base().place(Bind::new(style));
    }

    pub(crate) fn into_element(self) -> Element {
        match self.0 {
            Sort::Text(button) => button.into_element(),
            Sort::Icon(button) => button.into_element(),
        }
    }
}
