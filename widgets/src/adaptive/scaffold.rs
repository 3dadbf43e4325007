//! The frame of a window.

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel, Memo, Model, memo};
use sprezza_toolkit::style::{Align, Flow, Justify, Style, StyleName, WindowClass, responsive};
use sprezza_toolkit::theme::{Motion, Role};
use sprezza_toolkit::views::{Column, For, Stack};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use super::revisions;
use crate::navigation::{Drawer, MainAction, Offer, Rail, bar, beside, fab_option};
use crate::{Destination, Snackbars};

/// Around the FAB and the snackbars.
const MARGIN: f64 = 16.0;

/// The ways in which a [`Scaffold`] shows its destinations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NavigationKind {
    /// A [`NavigationBar`](crate::NavigationBar) along the bottom.
    Bar,
    /// A [`NavigationRail`](crate::NavigationRail) that its menu button expands.
    Rail,
    /// A standard [`NavigationDrawer`](crate::NavigationDrawer).
    Drawer,
}

/// The frame of a window: a top bar, the content, a FAB, snackbars, and navigation that is a bar in
/// a compact window, a rail from 600 px, and a drawer from 1200. The content is built once, and keeps
/// its state and the focus throughout.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (page, snackbars) = (signal("inbox"), Snackbars::new());
/// let destinations =
///     [Destination::new("inbox", icons::INBOX, "Inbox"), Destination::new("sent", icons::SEND, "Sent")];
/// let mut ui = Harness::new(|| {
///     Scaffold::new(Text::new(page))
///         .navigation(page, destinations)
///         .fab(icons::PENCIL, "Compose", move || snackbars.show("Draft saved"))
///         .snackbars(snackbars)
/// });
/// ui.resize(400, 700);
/// ui.settle();
/// assert_eq!(ui.get(AccessRole::Tab, "Sent").bounds().y1, 700.0);
/// ```
#[must_use]
pub struct Scaffold<T = ()> {
    offer: Option<Offer<T>>,
    parts: Parts,
    element: Element,
}

struct Parts {
    content: Element,
    top_bar: Option<Element>,
    bottom_bar: Option<Element>,
    floating: Option<Element>,
    fab: Option<MainAction>,
    snackbars: Option<Snackbars>,
    kind: Bind<NavigationKind>,
}

impl Scaffold {
    /// The name by which a theme restyles every scaffold.
    pub const STYLE: StyleName = StyleName::new("scaffold");

    /// `content` fills what the other parts leave.
    #[track_caller]
    pub fn new(content: impl View) -> Self {
        let kind = responsive(NavigationKind::Bar)
            .at(WindowClass::Medium, NavigationKind::Rail)
            .at(WindowClass::Large, NavigationKind::Drawer);
        let content = content.into_element();
        let parts = Parts {
            content,
            top_bar: None,
            bottom_bar: None,
            floating: None,
            fab: None,
            snackbars: None,
            kind: Bind::new(kind),
        };
        Self { offer: None, parts, element: Element::new() }
    }

    /// The destinations, and which is `selected`: a value, a signal or a closure.
    pub fn navigation<T: Clone + PartialEq + 'static, M>(
        self,
        selected: impl IntoModel<T, M>,
        destinations: impl IntoIterator<Item = Destination<T>>,
    ) -> Scaffold<T> {
        let offer = Some(Offer::new(selected.into_model(), destinations));
        Scaffold { offer, parts: self.parts, element: self.element }
    }
}

impl<T: Clone + PartialEq + 'static> Scaffold<T> {
    /// How the destinations show, in place of the choice by window class. It takes a
    /// [`responsive`] value too.
    pub fn navigation_kind<M>(mut self, kind: impl IntoBind<NavigationKind, M>) -> Self {
        self.parts.kind = kind.into_bind();
        self
    }

    /// Calls `callback` with each new destination that the user chooses. It comes after
    /// [`navigation`](Scaffold::navigation).
    pub fn on_change(mut self, callback: impl Fn(T) + 'static) -> Self {
        if let Some(offer) = &mut self.offer {
            offer.selected.on_change(callback);
        }
        self
    }

    /// A view above the content, such as an app bar. It is beside a rail or a drawer.
    pub fn top_bar(mut self, view: impl View) -> Self {
        self.parts.top_bar = Some(view.into_element());
        self
    }

    /// A view under the content and over a navigation bar, such as a toolbar or a media player.
    pub fn bottom_bar(mut self, view: impl View) -> Self {
        self.parts.bottom_bar = Some(view.into_element());
        self
    }

    fab_option! {
        /// The main action. It floats over the content, or moves to the top of a rail or a drawer.
        parts
    }

    /// A view that stays in the content's bottom end corner, such as a FAB with a menu.
    pub fn floating(mut self, view: impl View) -> Self {
        self.parts.floating = Some(view.into_element());
        self
    }

    /// Shows this queue over the content, clear of the bar and the FAB, in place of its own
    /// [`view`](Snackbars::view).
    pub fn snackbars(mut self, snackbars: Snackbars) -> Self {
        self.parts.snackbars = Some(snackbars);
        self
    }
}

impl<T: Clone + PartialEq + 'static> View for Scaffold<T> {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(self) -> Element {
        let Parts { content, top_bar, bottom_bar, floating, fab, snackbars, kind } = self.parts;
        let destinations = self.offer.map(Offer::erase);
        // With no destinations, the FAB floats as it does over a bar.
        let has_navigation = destinations.is_some();
        let forms = Forms::new(memo(move || if has_navigation { kind.get() } else { NavigationKind::Bar }));

        let side = destinations.clone().map(|destinations| {
            let (rail, drawer) = (Rail::new(Model::new(false), fab.clone()), Drawer::with_fab(fab.clone()));
            let listed = destinations.clone();
            let folded = || Style::new().width(0);
            (
                forms.show(NavigationKind::Rail, folded(), move || beside(rail.view(&destinations))),
                forms.show(NavigationKind::Drawer, folded(), move || beside(drawer.standard(&listed))),
            )
        });
        let bar = destinations.map(|destinations| {
            let below =
                move || Element::new().clip(true).shrink(0).children(bar(&destinations, None, &Style::new()));
            forms.show(NavigationKind::Bar, Style::new().height(0), below)
        });
        let cornered =
            |view: Element| Element::new().align_self(Align::End).margin_top(MARGIN).children(view);
        let fab = fab.map(|fab| {
            let away = Style::new().scale(0.4).opacity(0);
            forms.show(NavigationKind::Bar, away, move || cornered(fab.floating(Bind::new(false))))
        });
        let over = Column::new((snackbars.map(Snackbars::baseline), floating.map(cornered), fab))
            .absolute(true)
            .inset(MARGIN)
            .justify(Justify::End);
        let body = Stack::new((content, over)).style(super::framing());
        let main = Column::new((top_bar, body, bottom_bar, bar)).width(0).grow(1);
        Element::new()
            .flow(Flow::Row)
            .align(Align::Stretch)
            .style(super::framing())
            .background(Role::Surface)
            .style(Scaffold::STYLE)
            .children((side, main))
    }
}

/// Shows the parts that belong to the present kind of navigation.
struct Forms {
    kind: Memo<NavigationKind>,
    revision: Memo<u64>,
}

impl Forms {
    fn new(kind: Memo<NavigationKind>) -> Self {
        Self { kind, revision: revisions(kind) }
    }

    /// A part is always built anew, even while its last self is leaving, so that it takes over the focus.
    fn show(&self, wanted: NavigationKind, away: Style, view: impl Fn() -> Element + 'static) -> For {
        let Self { kind, revision } = *self;
        // An edge that overshot would shake all of the content.
        let away = away.transition(Motion::SlowEffects);
        let shown = move || Vec::from_iter(Some(revision.get()).filter(|_| kind.get() == wanted));
        For::keyed(shown, u64::clone, move |revision| {
            let view = view().exit(away.clone());
            if revision > 0 { view.enter(away.clone()) } else { view }
        })
    }
}
