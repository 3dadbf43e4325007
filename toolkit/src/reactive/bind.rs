//! Arguments that take a value, a signal or a closure alike.

use std::rc::Rc;

use super::{Memo, Signal, guard, keeping_memo, memo, signal, untrack};

/// Tells apart the ways to make a [`Bind`] or a [`Model`]. The compiler picks one; apps never name them.
pub mod marker {
    /// A plain value.
    #[derive(Debug)]
    #[non_exhaustive]
    pub enum Plain {}
    /// A signal, a memo or a motion value.
    #[derive(Debug)]
    #[non_exhaustive]
    pub enum Handle {}
    /// A closure.
    #[derive(Debug)]
    #[non_exhaustive]
    pub enum Closure {}
}

/// A value that may change: fixed, or read from signals.
#[derive(Clone)]
#[must_use]
pub struct Bind<T>(Source<T>);

#[derive(Clone)]
enum Source<T> {
    Fixed(T),
    Computed(Rc<dyn Fn() -> T>),
    Cached(Memo<T>),
}

impl<T: Clone + 'static> Bind<T> {
    /// Binds a value, a signal or a closure.
    pub fn new<M>(source: impl IntoBind<T, M>) -> Self {
        source.into_bind()
    }

    pub(crate) fn computed(f: impl Fn() -> T + 'static) -> Self {
        Self(Source::Computed(Rc::new(f)))
    }

    /// The present value. Whatever calls this follows it.
    pub fn get(&self) -> T {
        match &self.0 {
            Source::Fixed(value) => value.clone(),
            Source::Computed(f) => f(),
            Source::Cached(memo) => memo.get(),
        }
    }

    /// The same, but never calls the closure of a removed view, even for a first value.
    pub(crate) fn get_or_default(&self) -> T
    where
        T: Default,
    {
        match self.0 {
            Source::Cached(memo) if memo.waits_for_first_run() => T::default(),
            _ => self.get(),
        }
    }

    /// Derives another value. A fixed one stays fixed, and costs nothing later.
    pub fn map<U: Clone + 'static>(self, f: impl Fn(T) -> U + 'static) -> Bind<U> {
        match self.0 {
            Source::Fixed(value) => Bind(Source::Fixed(f(value))),
            _ => Bind::computed(move || f(self.get())),
        }
    }

    /// Works the value out once for each change. A [`Widget`](crate::Widget) should hold its binds
    /// in this form: they then also keep their last value while the view exits, and if the closure
    /// panics.
    pub fn cached(self) -> Self
    where
        T: PartialEq,
    {
        match self.0 {
            Source::Computed(f) => {
                Self(Source::Cached(keeping_memo(
                    None,
                    move |has_last| if has_last { guard(&*f) } else { Some(f()) },
                )))
            }
            _ => self,
        }
    }

    /// The same, with the value of `other` if it panics before it has had one.
    pub(crate) fn cached_or(self, other: Self) -> Self
    where
        T: PartialEq,
    {
        let Source::Computed(f) = self.0 else { return self };
        Self(Source::Cached(keeping_memo(None, move |has_last| {
            guard(&*f).or_else(|| (!has_last).then(|| other.get()))
        })))
    }

    pub(crate) fn into_fixed(self) -> Result<T, Self> {
        match self.0 {
            Source::Fixed(value) => Ok(value),
            _ => Err(self),
        }
    }

    /// The value, if it can never change.
    pub fn as_fixed(&self) -> Option<&T> {
        match &self.0 {
            Source::Fixed(value) => Some(value),
            _ => None,
        }
    }
}

impl<T: Default> Default for Bind<T> {
    fn default() -> Self {
        Self(Source::Fixed(T::default()))
    }
}

/// A value, a signal or a closure that gives a `T`. `M` is a [`marker`], which the compiler infers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be used where a `{T}` is wanted",
    label = "wrong type for this property",
    note = "give a value or a token, a signal that holds one, or a `move ||` closure that returns one",
    note = "write a colour as `rgb(0xRRGGBB)` or a `Role`, and show a number as text with `.to_string()`"
)]
pub trait IntoBind<T, M> {
    /// Makes the bind.
    fn into_bind(self) -> Bind<T>;

    /// The same as mapping the bind, but a closure stays one closure.
    #[doc(hidden)]
    fn into_mapped<U: Clone + 'static>(self, f: impl Fn(T) -> U + 'static) -> Bind<U>
    where
        Self: Sized,
        T: Clone + 'static,
    {
        self.into_bind().map(f)
    }
}

impl<T, U: Into<T>> IntoBind<T, marker::Plain> for U {
    fn into_bind(self) -> Bind<T> {
        Bind(Source::Fixed(self.into()))
    }
}

impl<T: Clone + 'static, U: Into<T>, F: Fn() -> U + 'static> IntoBind<T, marker::Closure> for F {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self().into())
    }

    fn into_mapped<V: Clone + 'static>(self, f: impl Fn(T) -> V + 'static) -> Bind<V> {
        Bind::computed(move || f(self().into()))
    }
}

impl<T: Clone + 'static, U: Into<T> + Clone + 'static> IntoBind<T, marker::Handle> for Signal<U> {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self.get().into())
    }
}

impl<T: Clone + 'static, U: Into<T> + Clone + 'static> IntoBind<T, marker::Handle> for Memo<U> {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self.get().into())
    }
}

impl<T: Clone + 'static, U: Into<T> + Clone + 'static> IntoBind<T, marker::Handle> for Bind<U> {
    fn into_bind(self) -> Bind<T> {
        self.map(Into::into)
    }
}

/// A signal, a memo or a closure that gives exactly a `T`, so that `T` can be inferred from it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a signal or a closure that gives a `{T}`",
    note = "for a list that never changes, collect its views into a `Vec` instead"
)]
pub trait IntoSource<T, M> {
    /// Makes the bind.
    fn into_source(self) -> Bind<T>;
}

impl<T: Clone + 'static> IntoSource<T, marker::Handle> for Signal<T> {
    fn into_source(self) -> Bind<T> {
        Bind::computed(move || self.get())
    }
}

impl<T: Clone + 'static> IntoSource<T, marker::Handle> for Memo<T> {
    fn into_source(self) -> Bind<T> {
        Bind::computed(move || self.get())
    }
}

impl<T: Clone + 'static, F: Fn() -> T + 'static> IntoSource<T, marker::Closure> for F {
    fn into_source(self) -> Bind<T> {
        Bind::computed(self)
    }
}

/// The state of a control.
///
/// Given a signal, the control reads and writes it. Given a plain value, it keeps its own state.
/// Given a closure or a memo, the app owns the state and only hears of the changes asked for.
#[derive(Clone)]
pub struct Model<T> {
    state: State<T>,
    on_change: Option<Rc<dyn Fn(T)>>,
}

#[derive(Clone)]
enum State<T> {
    Shared(Signal<T>),
    Owned(Memo<T>),
}

impl<T: Clone + PartialEq + 'static> Model<T> {
    /// Takes a value, a signal or a closure.
    pub fn new<M>(source: impl IntoModel<T, M>) -> Self {
        source.into_model()
    }

    /// Calls `f` with each value that the user chooses, after any listener added before.
    pub fn on_change(&mut self, f: impl Fn(T) + 'static) {
        let earlier = self.on_change.take();
        self.on_change = Some(Rc::new(move |value: T| {
            if let Some(earlier) = &earlier {
                earlier(value.clone());
            }
            f(value);
        }));
    }

    /// The present value. Whatever calls this follows it.
    pub fn get(&self) -> T {
        self.with(T::clone)
    }

    /// How many times its signal has been [`set`](Signal::set), even to an equal value. For a
    /// [field](Signal::field), a `set` of the whole counts too, and for a closure nothing does. A control
    /// follows this to drop input that it could not make a value of.
    pub fn times_set(&self) -> u32 {
        self.signal().map_or(0, Signal::times_set)
    }

    /// Reads the value in place.
    pub(crate) fn with<R>(&self, f: impl FnOnce(&T) -> R) -> R {
        match self.state {
            State::Shared(signal) => signal.with(f),
            State::Owned(memo) => memo.with(f),
        }
    }

    /// Whether the app owns the state, and has written to what that is worked out from since it was last read.
    pub(crate) fn is_stale(&self) -> bool {
        matches!(self.state, State::Owned(memo) if memo.is_stale())
    }

    /// The signal to write, unless the app owns the state.
    pub(crate) fn signal(&self) -> Option<Signal<T>> {
        match self.state {
            State::Shared(signal) => Some(signal),
            State::Owned(_) => None,
        }
    }

    /// Takes the user's choice, if it differs. This calls the app, so a widget should
    /// [`defer`](crate::EventCx::defer) it.
    pub fn set(&self, value: T) {
        if untrack(|| self.get()) == value {
            return;
        }
        if let State::Shared(signal) = self.state {
            signal.set(value.clone());
        }
        if let Some(on_change) = &self.on_change {
            on_change(value);
        }
    }
}

impl<T: Clone + 'static, U: Into<T> + Clone + PartialEq + 'static> IntoBind<T, marker::Handle> for Model<U> {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self.get().into())
    }
}

/// A value, a signal or a closure that can be a control's state. See [`Model`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the state of a control that holds a `{T}`",
    note = "give a `{T}`, a `Signal<{T}>`, or a `move ||` closure that returns a `{T}`"
)]
pub trait IntoModel<T, M> {
    /// Makes the model.
    fn into_model(self) -> Model<T>;
}

impl<T: 'static> IntoModel<T, marker::Plain> for T {
    fn into_model(self) -> Model<T> {
        Model { state: State::Shared(signal(self)), on_change: None }
    }
}

impl IntoModel<String, marker::Plain> for &str {
    fn into_model(self) -> Model<String> {
        IntoModel::<String, marker::Plain>::into_model(self.to_owned())
    }
}

impl<T> IntoModel<T, marker::Handle> for Signal<T> {
    fn into_model(self) -> Model<T> {
        Model { state: State::Shared(self), on_change: None }
    }
}

impl<T> IntoModel<T, marker::Handle> for Memo<T> {
    fn into_model(self) -> Model<T> {
        Model { state: State::Owned(self), on_change: None }
    }
}

impl<T: PartialEq + 'static, F: Fn() -> T + 'static> IntoModel<T, marker::Closure> for F {
    fn into_model(self) -> Model<T> {
        Model { state: State::Owned(memo(self)), on_change: None }
    }
}
