//! One tab.

use sprezza_toolkit::reactive::{Bind, IntoBind};
use sprezza_toolkit::style::StyleName;
use sprezza_toolkit::views::IconSource;
use sprezza_toolkit::{Children, ViewRef};

use crate::Badge;
use crate::common::{Content, content};

/// One of a set of [`Tabs`](super::Tabs).
#[must_use]
pub struct TabItem<T> {
    pub(super) value: T,
    pub(super) tab: Tab,
}

/// All but the app's value, so that what shows it is not generic.
pub(super) struct Tab {
    pub text: Bind<String>,
    pub icon: Option<Bind<IconSource>>,
    pub shows_text: bool,
    pub badge: Option<Badge>,
    pub disabled: Bind<bool>,
    pub panel: Option<Content>,
    pub view: ViewRef,
    pub panel_view: ViewRef,
}

impl TabItem<()> {
    /// The name by which a theme restyles every tab.
    pub const STYLE: StyleName = StyleName::new("tab");
}

impl<T> TabItem<T> {
    /// The tab that stands for `value`.
    pub fn new<M>(value: T, text: impl IntoBind<String, M>) -> Self {
        let tab = Tab {
            text: text.into_bind(),
            icon: None,
            shows_text: true,
            badge: None,
            disabled: Bind::default(),
            panel: None,
            view: ViewRef::new(),
            panel_view: ViewRef::new(),
        };
        Self { value, tab }
    }

    /// An icon with the text.
    pub fn icon<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.tab.icon = Some(icon.into_bind());
        self
    }

    /// An icon in place of the text, which screen readers still speak.
    pub fn icon_only<M>(mut self, icon: impl IntoBind<IconSource, M>) -> Self {
        self.tab.shows_text = false;
        self.icon(icon)
    }

    /// A badge, on an icon that stands alone or over the text, and otherwise after the text.
    pub fn badge(mut self, badge: Badge) -> Self {
        self.tab.badge = Some(badge);
        self
    }

    /// Stops the user from choosing it.
    pub fn disabled<M>(mut self, disabled: impl IntoBind<bool, M>) -> Self {
        self.tab.disabled = disabled.into_bind();
        self
    }

    /// What shows under the row, built each time that the tab is chosen.
    pub fn panel<C: Children>(mut self, views: impl Fn() -> C + 'static) -> Self {
        self.tab.panel = Some(content(views));
        self
    }
}
