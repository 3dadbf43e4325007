//! Styles chosen by an app's own enums.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::Style;

/// How many merged styles one set of variants remembers.
const REMEMBERED: usize = 64;

/// A base style, and what each choice adds to it.
///
/// A choice is a value of any type with `PartialEq`, and each type is a group of which one can be
/// chosen. Styles merge in this order: the base; the groups, with defaults standing in for those not
/// chosen; flags; compound variants. Whatever is then set on the view itself comes last.
///
/// ```
/// use sprezza_toolkit::style::{Style, Styled, Variants};
/// use sprezza_toolkit::theme::{Level, Role, Space};
/// use sprezza_toolkit::{reactive::signal, views::Text};
///
/// #[derive(Clone, PartialEq)]
/// enum Tone { Calm, Danger }
/// #[derive(PartialEq)]
/// enum Size { Small, Large }
///
/// let badge = Variants::new(Style::new().padding(Space::Sm))
///     .when(Tone::Danger, Style::new().background(Role::ErrorContainer))
///     .when(Size::Large, Style::new().padding(Space::Md))
///     .when_all((Tone::Danger, Size::Large), Style::new().elevation(Level::Two));
///
/// // A change of choice animates.
/// let tone = signal(Tone::Calm);
/// let text = Text::new("3 errors").style(move || badge.pick((tone.get(), Size::Large)));
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Variants(Rc<Table>);

#[derive(Clone, Default)]
struct Table {
    base: Style,
    /// In the order in which they merge.
    rules: Vec<Rule>,
    defaults: Choices,
    /// Views that match the same rules share one style.
    merged: RefCell<Vec<(Matches, Style)>>,
}

type Matches = SmallVec<[usize; 8]>;

#[derive(Clone)]
struct Rule {
    stage: Stage,
    needs: Choices,
    style: Style,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    /// Groups merge in the order in which each first appears.
    Group(usize),
    Flag,
    Compound,
}

impl Variants {
    /// Starts from the style that every variant has.
    pub fn new(base: Style) -> Self {
        Self(Rc::new(Table { base, ..Table::default() }))
    }

    /// What one choice of a group adds.
    pub fn when<T: PartialEq + 'static>(self, choice: T, style: Style) -> Self {
        let mut groups = self.0.rules.iter().filter(|rule| matches!(rule.stage, Stage::Group(_)));
        let known = groups.find(|rule| rule.needs.of(TypeId::of::<T>()).is_some());
        let stage = known.map_or(Stage::Group(self.0.rules.len()), |rule| rule.stage);
        self.rule(stage, Choices::new().with(choice), style)
    }

    /// What a flag adds while it is [on](Choices::flag). A unit struct makes a good flag.
    pub fn flag<T: PartialEq + 'static>(self, flag: T, style: Style) -> Self {
        self.rule(Stage::Flag, Choices::new().with(flag), style)
    }

    /// What several choices and flags add when they come together.
    pub fn when_all(self, choices: impl Into<Choices>, style: Style) -> Self {
        self.rule(Stage::Compound, choices.into(), style)
    }

    /// The choice for a group, or a flag that is on, when [`pick`](Self::pick) does not mention it.
    pub fn default_to<T: PartialEq + 'static>(mut self, choice: T) -> Self {
        let table = Rc::make_mut(&mut self.0);
        table.defaults = std::mem::take(&mut table.defaults).with(choice);
        self
    }

    /// The style for a tuple of choices, or for [`Choices`].
    pub fn pick(&self, choices: impl Into<Choices>) -> Style {
        let (table, choices) = (&*self.0, choices.into());
        let holds = |need: &Choice| {
            let chosen = choices.of(need.group).or_else(|| table.defaults.of(need.group));
            chosen.is_some_and(|chosen| chosen.is(need))
        };
        let matches: Matches =
            (0..table.rules.len()).filter(|at| table.rules[*at].needs.0.iter().all(holds)).collect();
        let mut merged = table.merged.borrow_mut();
        if let Some((_, style)) = merged.iter().find(|(known, _)| *known == matches) {
            return style.clone();
        }
        let mut style = table.base.clone();
        matches.iter().for_each(|at| style.append(table.rules[*at].style.clone()));
        if merged.len() == REMEMBERED {
            _ = merged.remove(0);
        }
        merged.push((matches, style.clone()));
        style
    }

    fn rule(mut self, stage: Stage, needs: Choices, style: Style) -> Self {
        let table = Rc::make_mut(&mut self.0);
        table.merged.get_mut().clear();
        table
            .rules
            .insert(table.rules.partition_point(|rule| rule.stage <= stage), Rule { stage, needs, style });
        self
    }
}

/// At most one choice from each group. A tuple converts into it.
///
/// One set can pick from several [`Variants`], one for each part of a component. Each ignores the
/// groups that it does not know.
#[derive(Clone, Default)]
#[must_use]
pub struct Choices(SmallVec<[Choice; 4]>);

#[derive(Clone)]
struct Choice {
    group: TypeId,
    /// `None` is a flag that is off.
    value: Option<Rc<dyn Any>>,
    equal: fn(&dyn Any, &dyn Any) -> bool,
}

impl Choice {
    fn is(&self, other: &Self) -> bool {
        match (&self.value, &other.value) {
            (Some(a), Some(b)) => (self.equal)(&**a, &**b),
            (a, b) => a.is_none() && b.is_none(),
        }
    }
}

impl Choices {
    /// No choices, which leaves the defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses, in place of any earlier choice of that type.
    pub fn with<T: PartialEq + 'static>(self, choice: T) -> Self {
        self.flag(choice, true)
    }

    /// Turns a flag on or off.
    pub fn flag<T: PartialEq + 'static>(mut self, flag: T, on: bool) -> Self {
        let group = TypeId::of::<T>();
        self.0.retain(|choice| choice.group != group);
        let value = on.then(|| Rc::new(flag) as Rc<dyn Any>);
        self.0.push(Choice { group, value, equal: |a, b| a.downcast_ref::<T>() == b.downcast_ref::<T>() });
        self
    }

    fn of(&self, group: TypeId) -> Option<&Choice> {
        self.0.iter().find(|choice| choice.group == group)
    }
}

impl From<&Choices> for Choices {
    fn from(choices: &Self) -> Self {
        choices.clone()
    }
}

macro_rules! tuples {
    ($(($($name:ident $index:tt),*))*) => {$(
        impl<$($name: PartialEq + 'static),*> From<($($name,)*)> for Choices {
            fn from(choices: ($($name,)*)) -> Self {
                Self::new()$(.with(choices.$index))*
            }
        }
    )*};
}

tuples! {
    (A 0)
    (A 0, B 1)
    (A 0, B 1, C 2)
    (A 0, B 1, C 2, D 3)
    (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5)
}
