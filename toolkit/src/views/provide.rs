//! Values that a subtree can ask for.

use super::ViewExt;
use crate::ambient::Ambient;
use crate::reactive::Scope;
use crate::tree::{Element, View};

/// Builds `view` where [`provided`] finds `value`: in its own code, its handlers, closures and tasks,
/// and whatever `Show` and `For` build inside it later. An inner value of the same type hides this one.
///
/// It takes a closure because a view is made before the view that holds it. For a value that
/// changes, provide a signal.
///
/// ```
/// use sprezza_toolkit::views::{Column, Text, provide, provided};
/// use sprezza_toolkit::{AccessRole, View, testing::Harness};
///
/// #[derive(Clone)]
/// struct User(&'static str);
///
/// fn greeting() -> impl View {
///     Text::new(format!("Hello, {}", provided::<User>().map_or("stranger", |user| user.0)))
/// }
///
/// let mut ui = Harness::new(|| Column::new((provide(User("Ada"), greeting), greeting())));
/// assert_eq!(ui.names(AccessRole::Label), ["Hello, Ada", "Hello, stranger"]);
/// ```
#[track_caller]
pub fn provide<T: Clone + 'static, V: View, F: FnOnce() -> V + 'static>(value: T, view: F) -> Element {
    let inner = Later::new(move || {
        Scope::current().provide(value);
        view()
    });
    // A view with surroundings of its own gets a scope of its own, which its siblings cannot see into.
    Later::new(move || inner.direction(Ambient::current().direction)).into_element()
}

/// The nearest value of this type that [`provide`] was given around here.
pub fn provided<T: Clone + 'static>() -> Option<T> {
    Scope::current().context::<T>().map(|value| T::clone(&value))
}

/// A view that is made when it joins the tree.
struct Later(Box<dyn FnOnce() -> Element>, Element);

impl Later {
    #[track_caller]
    fn new<V: View>(view: impl FnOnce() -> V + 'static) -> Self {
        Self(Box::new(|| view().into_element()), Element::new())
    }
}

impl View for Later {
    fn element(&mut self) -> &mut Element {
        &mut self.1
    }

    fn build(self) -> Element {
        self.0()
    }
}
