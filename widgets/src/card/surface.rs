//! The plainest container.

use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::{Style, StyleName};
use sprezza_toolkit::theme::Role;
use sprezza_toolkit::{Children, Element, Styled, View};

use super::container;

/// A column on one of the theme's colours, whose text and icons take the colour that goes on it.
/// `corner`, `elevation` and `border` shape it, and it cuts its content to its corners.
///
/// ```
/// use sprezza::prelude::*;
///
/// let note = Surface::new(Text::new("Saved")).tone(Role::TertiaryContainer).corner(Corner::Large).padding(16);
/// ```
#[must_use]
pub struct Surface {
    tone: Bind<Role>,
    content: Element,
    on_press: Vec<Box<dyn Fn()>>,
    element: Element,
}

impl Surface {
    /// The name by which a theme restyles every surface.
    pub const STYLE: StyleName = StyleName::new("surface");

    /// Holds `children`.
    #[track_caller]
    pub fn new(children: impl Children) -> Self {
        let content = Element::new().children(children);
        Self { tone: Bind::new(Role::Surface), content, on_press: Vec::new(), element: Element::new() }
    }

    /// Its colour; `Role::Surface` by default. On a role with no partner, content is `OnSurface`.
    pub fn tone<M>(self, tone: impl IntoBind<Role, M>) -> Self {
        Self { tone: tone.into_bind(), ..self }
    }

    /// Makes it a button with ink, and calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.on_press.push(Box::new(callback));
        self
    }
}

impl View for Surface {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let look =
            |tone: Role| Style::new().background(tone).color(tone.on().unwrap_or(Role::OnSurface)).clip(true);
        container::responding(self.content.style(self.tone.map(look)), self.on_press).style(Self::STYLE)
    }
}
