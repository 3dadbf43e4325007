//! Builds a component's styles once, however many instances it has.

use std::any::{Any, TypeId};
use std::cell::RefCell;

use rustc_hash::FxHashMap;

thread_local! {
    static MADE: RefCell<FxHashMap<TypeId, Box<dyn Any>>> = RefCell::default();
}

/// Calls `make` the first time, and clones its result after that. Use it for the
/// [`Style`](super::Style) or [`Variants`](super::Variants) of a component, so that all instances
/// share one. The closure can capture nothing.
///
/// ```
/// use sprezza_toolkit::style::{Style, Styled, shared};
///
/// fn card() -> Style {
///     shared(|| Style::new().padding(16).corner(12))
/// }
/// ```
pub fn shared<T: Clone + 'static, F: FnOnce() -> T + 'static>(make: F) -> T {
    const { assert!(size_of::<F>() == 0, "the closure given to `shared` must capture nothing") };
    let known = MADE.with_borrow(|made| made.get(&TypeId::of::<F>())?.downcast_ref::<T>().cloned());
    known.unwrap_or_else(|| {
        let value = make();
        MADE.with_borrow_mut(|made| made.insert(TypeId::of::<F>(), Box::new(value.clone())));
        value
    })
}

pub(super) fn count() -> usize {
    MADE.with_borrow(FxHashMap::len)
}
