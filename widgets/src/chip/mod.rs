//! Chips.

mod look;
mod remove;

use sprezza_toolkit::reactive::{Bind, IntoBind, IntoModel};
use sprezza_toolkit::style::{StyleName, Variants};
use sprezza_toolkit::views::{Icon, IconSource, Stack};
use sprezza_toolkit::{Element, Styled, View, ViewExt};

use self::look::{Elevated, Kind, Leading, Trailing};
use self::remove::Removal;
use crate::common::{Chosen, Ink, Pressing, Selected, flanked, showing};

/// A compact action, choice or piece of input. Space and Enter press it.
///
/// Screen readers call it a button, or a toggle button if it can be selected.
///
/// ```
/// use sprezza::{prelude::*, testing::Harness};
///
/// let (vegan, guests) = (signal(false), signal(vec!["Ada", "Grace"]));
/// let guest = move |name| {
///     Chip::input(name).on_remove(move || guests.update(|all| all.retain(|it| *it != name)))
/// };
/// let mut ui = Harness::new(|| {
///     Row::new((
///         Chip::assist("Add to calendar").icon(icons::CALENDAR).on_press(|| println!("added")),
///         Chip::filter("Vegan", vegan),
///         For::keyed(guests, |name| *name, guest),
///     ))
/// });
/// ui.get(AccessRole::Button, "Vegan").click();
/// ui.get(AccessRole::Button, "Remove Ada").click();
/// assert!(vegan.get());
/// assert_eq!(guests.get(), ["Grace"]);
/// ```
#[must_use]
pub struct Chip {
    kind: Kind,
    text: Bind<String>,
    elevated: Bind<bool>,
    icon: Option<Bind<IconSource>>,
    avatar: Option<Element>,
    trailing_icon: Option<Bind<IconSource>>,
    pressing: Pressing,
    removal: Removal,
    element: Element,
}

impl Chip {
    /// The name by which a theme restyles every chip.
    pub const STYLE: StyleName = StyleName::new("chip");
    /// The name by which a theme restyles the icons of every chip.
    pub const ICON_STYLE: StyleName = StyleName::new("chip-icon");

    #[track_caller]
    fn of(kind: Kind, text: Bind<String>) -> Self {
        Self {
            kind,
            text,
            elevated: Bind::default(),
            icon: None,
            avatar: None,
            trailing_icon: None,
            pressing: Pressing::default(),
            removal: Removal::default(),
            element: Element::new(),
        }
    }

    /// For an action on the content nearby, such as "Add to calendar".
    #[track_caller]
    pub fn assist<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Assist, text.into_bind())
    }

    /// For a choice that narrows a list, with its state: a value, a signal or a closure. While it is
    /// selected it shows a check mark, in place of its icon if it has one.
    #[track_caller]
    pub fn filter<M, N>(text: impl IntoBind<String, M>, selected: impl IntoModel<bool, N>) -> Self {
        Self::of(Kind::Filter, text.into_bind()).selected(selected)
    }

    /// For something that the user entered, such as a recipient. See [`on_remove`](Self::on_remove).
    #[track_caller]
    pub fn input<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Input, text.into_bind())
    }

    /// For something that the app proposes, such as a reply.
    #[track_caller]
    pub fn suggestion<M>(text: impl IntoBind<String, M>) -> Self {
        Self::of(Kind::Suggestion, text.into_bind())
    }

    /// Gives it a fill and a shadow in place of its outline, to stand out from a busy background.
    pub fn elevated<M>(self, elevated: impl IntoBind<bool, M>) -> Self {
        Self { elevated: elevated.into_bind(), ..self }
    }

    /// An icon before the text.
    pub fn icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { icon: Some(icon.into_bind()), ..self }
    }

    /// A picture or an initial before the text, in place of any icon. The view is stretched over a
    /// circle of 24 px, which grows with the theme's text scale. Screen readers skip it.
    pub fn avatar(self, avatar: impl View) -> Self {
        Self { avatar: Some(avatar.into_element()), ..self }
    }

    /// An icon after the text. On a chip that can be removed, it replaces the cross.
    pub fn trailing_icon<M>(self, icon: impl IntoBind<IconSource, M>) -> Self {
        Self { trailing_icon: Some(icon.into_bind()), ..self }
    }

    /// Lets a press select it, with this state: a value, a signal or a closure.
    pub fn selected<M>(mut self, selected: impl IntoModel<bool, M>) -> Self {
        self.pressing.selected = Some(selected.into_model());
        self
    }

    /// Calls `callback` with the state that the user asks of a chip that can be selected.
    pub fn on_change(mut self, callback: impl Fn(bool) + 'static) -> Self {
        self.pressing.on_change.push(Box::new(callback));
        self
    }

    /// Calls `callback` for each press.
    pub fn on_press(mut self, callback: impl Fn() + 'static) -> Self {
        self.pressing.on_press.push(Box::new(callback));
        self
    }

    /// Adds a button that calls `callback`, which should take the chip away. Delete and Backspace
    /// call it too, so Tab skips the button.
    pub fn on_remove(mut self, callback: impl Fn() + 'static) -> Self {
        self.removal.callbacks.push(Box::new(callback));
        self
    }

    fn choices(&self) -> Chosen {
        let leading = match (&self.avatar, &self.icon) {
            (Some(_), _) => Leading::Avatar,
            (None, None) if self.kind != Kind::Filter => Leading::Nothing,
            _ => Leading::Icon,
        };
        let trailing = match self.trailing_icon {
            _ if self.removal.is_offered() => Trailing::Button,
            Some(_) => Trailing::Icon,
            None => Trailing::Nothing,
        };
        Chosen::new((self.kind, leading, trailing))
            .with(self.elevated.clone().map(Elevated))
            .with(self.pressing.is_selected().map(Selected))
    }

    fn take_leading(&mut self, choices: &Chosen) -> Option<Element> {
        let icon = |source| styled_icon(source, look::leading_icon(), choices).part();
        let avatar = self.avatar.take().map(|avatar| Stack::new(avatar).decorative().style(look::avatar()));
        let own = avatar.map(View::into_element).or_else(|| self.icon.take().map(icon));
        if self.kind != Kind::Filter {
            return own;
        }
        let (check, selected) = (icon(Bind::new("check")), self.pressing.is_selected());
        let Some(own) = own else { return Some(check.style(selected.map(look::opening))) };
        let own = own.style(selected.clone().map(|selected| showing(!selected)));
        Some(Stack::new((own, check.style(selected.map(showing)))).center().shrink(0).into_element())
    }
}

impl View for Chip {
    fn element(&mut self) -> &mut Element {
        &mut self.element
    }

    fn build(mut self) -> Element {
        let choices = self.choices();
        let leading = self.take_leading(&choices);
        let is_one_icon = leading.is_some() && self.trailing_icon.is_none() && !self.removal.is_offered();
        let evened = is_one_icon.then(|| self.text.clone().map(|text| look::around_icon(text.is_empty())));
        let icon = |source| styled_icon(source, look::trailing_icon(), &choices);
        let content = if self.removal.is_offered() {
            let cross = icon(self.trailing_icon.unwrap_or_else(|| Bind::new("close")));
            let (button, keys) = self.removal.controls(cross, self.text.clone());
            flanked(leading, self.text, Some(button)).attach(keys)
        } else {
            flanked(leading, self.text, self.trailing_icon.map(icon))
        };
        let chip = Ink::on(content).style(choices.pick(look::container()));
        let chip = chip.style(evened.unwrap_or_default()).style(Self::STYLE);
        self.pressing.attach_to(chip)
    }
}

fn styled_icon(source: Bind<IconSource>, look: Variants, choices: &Chosen) -> Element {
    Icon::new(source).style(choices.pick(look)).style(Chip::ICON_STYLE).into_element()
}
