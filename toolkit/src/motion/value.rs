//! Values that move by themselves, for what is not a property of one view.

use std::cell::RefCell;
use std::fmt;
use std::panic::Location;
use std::rc::Rc;
use std::time::Duration;

use slotmap::{SlotMap, new_key_type};

use super::{
    Animatable, AnimationEnd, Animator, Clock, Decay, Keyframes, LeadIn, Numbers, Plan, Timeline, Track,
    Transition, clock,
};
use crate::ambient;
use crate::reactive::{
    self, Bind, IntoBind, IntoSource, Scope, Signal, effect, marker, on_cleanup, signal, untrack,
};

new_key_type! { pub(crate) struct ValueId; }

type Writer = Rc<dyn Fn(&[f64])>;
type Listener = Rc<dyn Fn(AnimationEnd)>;

struct Entry {
    write: Writer,
    listeners: Vec<Listener>,
    scope: Scope,
    /// When it was last thrown, and how fast.
    thrown: Option<(Duration, Numbers)>,
    /// The name of its type, and where it was made.
    #[cfg(inspector)]
    source: (&'static str, &'static Location<'static>),
}

#[derive(Default)]
struct Values {
    entries: SlotMap<ValueId, Entry>,
    tracks: Animator<ValueId>,
    /// Listeners hear of these in the next frame, so that one that restarts its value cannot recurse.
    ends: Vec<(ValueId, AnimationEnd)>,
}

thread_local! {
    static VALUES: RefCell<Values> = RefCell::default();
}

/// A signal that can move by itself.
///
/// A property bound to one, or to a closure or memo that reads one, follows it exactly, without a
/// transition of its own. Values that are not finite are ignored.
///
/// ```
/// use sprezza_toolkit::motion::{Spring, motion_value};
/// use sprezza_toolkit::{Styled, views::Block};
///
/// let x = motion_value(0.0);
/// let dot = Block::new().translate_x(x).opacity(move || 1.0 - x.get() / 400.0);
/// x.animate(200.0, Spring::new(300.0, 20.0));
/// ```
pub struct MotionValue<T> {
    id: ValueId,
    signal: Signal<T>,
}

/// Makes a [`MotionValue`] at rest.
#[track_caller]
pub fn motion_value<T: Animatable>(value: T) -> MotionValue<T> {
    let numbers: Numbers = value.to_numbers().iter().map(|number| super::finite_or(*number, 0.0)).collect();
    let signal = signal(if numbers == value.to_numbers() { value } else { T::from_numbers(&numbers) });
    reactive::mark_moving(signal);
    let write = Rc::new(move |numbers: &[f64]| signal.set(T::from_numbers(numbers)));
    let entry = Entry {
        write,
        listeners: Vec::new(),
        scope: Scope::current(),
        thrown: None,
        #[cfg(inspector)]
        source: (std::any::type_name::<T>(), Location::caller()),
    };
    let id = VALUES.with_borrow_mut(|values| values.entries.insert(entry));
    on_cleanup(move || {
        let _removed = VALUES.try_with(|values| {
            let mut values = values.borrow_mut();
            (values.tracks.remove(id), values.entries.remove(id))
        });
    });
    MotionValue { id, signal }
}

impl<T: Animatable> MotionValue<T> {
    /// A value that chases `target`, which is a signal, a motion value or a closure. It keeps its velocity
    /// whenever that changes.
    #[track_caller]
    pub fn following<M>(target: impl IntoSource<T, M>, transition: impl Into<Transition>) -> Self {
        let (target, transition, origin) = (target.into_source(), transition.into(), Location::caller());
        let mut last = untrack(|| target.get());
        let value = motion_value(last.clone());
        effect(move || {
            let next = target.get();
            if next.to_numbers() != last.to_numbers() {
                value.start(origin, |plan| plan.to(next.to_numbers(), &transition));
                last = next;
            }
        });
        value
    }

    /// The present value.
    ///
    /// # Panics
    /// If the view that made it has been removed.
    #[track_caller]
    pub fn get(self) -> T {
        self.signal.get()
    }

    /// Jumps to `value`, and stops any animation.
    pub fn set(self, value: T) {
        if value.to_numbers().is_finite() {
            self.interrupt();
            self.signal.set(value);
        }
    }

    /// Moves to `target`. A spring starts with the present velocity.
    #[track_caller]
    pub fn animate(self, target: T, transition: impl Into<Transition>) {
        let target = target.to_numbers();
        if target.is_finite() {
            self.start(Location::caller(), |plan| plan.to(target, &transition.into()));
        }
    }

    /// Moves through keyframes.
    #[track_caller]
    pub fn play(self, keyframes: Keyframes<T>) {
        self.start(Location::caller(), |plan| {
            plan.through(&keyframes.map(T::to_numbers), &Transition::default())
        });
    }

    /// Coasts to a stop, from the decay's velocity or else the present one.
    #[track_caller]
    pub fn coast(self, decay: Decay) {
        self.start(Location::caller(), |plan| plan.coast(decay));
    }

    /// Stops where it is.
    pub fn stop(self) {
        if let Some((value, ..)) = self.interrupt() {
            self.signal.set(T::from_numbers(&value));
        }
    }

    /// The change in a second; zero at rest.
    pub fn velocity(self) -> T {
        let still = Numbers::zeros(self.get().to_numbers().len());
        let moving = VALUES.with_borrow(|values| values.tracks.get(self.id).map(Track::velocity));
        T::from_numbers(&moving.unwrap_or(still))
    }

    /// Whether an animation is running or waiting out its delay.
    pub fn is_moving(self) -> bool {
        // Every start and end writes the signal, so reading it makes this answer reactive.
        self.signal.try_get().is_some() && VALUES.with_borrow(|values| values.tracks.get(self.id).is_some())
    }

    /// Calls `f` when a step, a repeat or a whole animation of this value ends.
    pub fn on_animation_end(self, f: impl Fn(AnimationEnd) + 'static) -> Self {
        let f: Listener = Rc::new(f);
        VALUES.with_borrow_mut(|values| {
            values.entries.get_mut(self.id).map(|entry| entry.listeners.push(f.clone()))
        });
        self
    }

    /// Gives this velocity to an animation that starts from rest at this very moment.
    pub(crate) fn throw(self, velocity: T) {
        self.replace_throw(Some((clock::now(), velocity.to_numbers())));
    }

    fn replace_throw(self, new: Option<(Duration, Numbers)>) -> Option<(Duration, Numbers)> {
        VALUES.with_borrow_mut(|values| std::mem::replace(&mut values.entries.get_mut(self.id)?.thrown, new))
    }

    /// Ends the running animation, and returns its value, its velocity and the rest of its way.
    fn interrupt(self) -> Option<(Numbers, Numbers, Option<LeadIn>)> {
        self.replace_throw(None);
        let mut track = VALUES.with_borrow_mut(|values| values.tracks.remove(self.id))?;
        VALUES.with_borrow_mut(|values| values.finish(self.id, &mut track));
        Some(track.hand_over())
    }

    fn start(self, origin: &'static Location<'static>, plan: impl FnOnce(Plan<'_>) -> Timeline) {
        let scope = VALUES.with_borrow(|values| values.entries.get(self.id).map(|entry| entry.scope));
        let (Some(scope), Some(resting)) = (scope, untrack(|| self.signal.try_get())) else { return };
        let thrown = self.replace_throw(None).filter(|(at, _)| *at == clock::now()).unwrap_or_default().1;
        let (from, velocity, lead_in) =
            self.interrupt().unwrap_or_else(|| (resting.to_numbers(), thrown, None));
        let (theme, reduced) = scope.run(|| (ambient::theme(), ambient::reduced_motion()));
        let mut track = Track::new(
            plan(Plan { from, velocity, lead_in, theme: &theme, reduced, align: T::align }),
            Clock::APP,
            "value",
            origin,
        );
        self.signal.set(T::from_numbers(&track.value()));
        VALUES.with_borrow_mut(|values| {
            if track.is_over() {
                values.finish(self.id, &mut track)
            } else {
                values.tracks.insert(self.id, track)
            }
        });
    }
}

impl Values {
    fn is_heard(&self, id: ValueId) -> bool {
        self.entries.get(id).is_some_and(|entry| !entry.listeners.is_empty())
    }

    fn finish(&mut self, id: ValueId, track: &mut Track) {
        if self.is_heard(id) {
            self.ends.extend(track.last_ends().into_iter().map(|end| (id, end)));
        }
    }

    /// Samples the track at `place`, and moves `place` on unless that track ended.
    fn step(&mut self, place: &mut usize) -> Option<(ValueId, Numbers)> {
        let (id, track) = self.tracks.at(*place)?;
        let value = track.value();
        if track.is_over() {
            let mut track = self.tracks.remove(id)?;
            self.finish(id, &mut track);
        } else {
            if !self.entries[id].listeners.is_empty() {
                self.ends.extend(track.take_ends().map(|end| (id, end)));
            }
            *place += 1;
        }
        Some((id, value))
    }
}

/// Moves every motion value to the present time, and tells listeners what has ended.
pub(crate) fn animate_values() {
    let mut place = 0;
    while let Some((write, value)) = VALUES.with_borrow_mut(|values| {
        let (id, value) = values.step(&mut place)?;
        Some((values.entries[id].write.clone(), value))
    }) {
        write(&value);
    }
    report_ends();
}

/// Tells listeners what has ended, and says whether anything had.
pub(crate) fn report_ends() -> bool {
    let ends = VALUES.with_borrow_mut(|values| std::mem::take(&mut values.ends));
    let has_any = !ends.is_empty();
    for (id, end) in ends {
        let heard =
            VALUES.with_borrow(|values| values.entries.get(id).map(|it| (it.listeners.clone(), it.scope)));
        if let Some((listeners, scope)) = heard {
            listeners.iter().for_each(|listener| _ = scope.handle(|| listener(end)));
        }
    }
    has_any
}

/// For each thing that motion values still have to do: when it needs a frame, and whether it is a loop.
pub(crate) fn values_running(mut each: impl FnMut(Option<Duration>, bool)) {
    VALUES.with_borrow(|values| {
        values.tracks.iter().for_each(|(_, track)| each(track.begins(), track.is_endless()));
        values.ends.iter().for_each(|_| each(Some(Duration::ZERO), false));
    });
}

/// Shows each moving value's track, with the name of its type and the place where it was made.
#[cfg(inspector)]
pub(crate) fn each_moving_value(
    mut each: impl FnMut(ValueId, &Track, &'static str, &'static Location<'static>),
) {
    VALUES.with_borrow(|values| {
        for (id, track) in values.tracks.iter() {
            let (type_name, made_at) = values.entries[id].source;
            each(id, track, type_name, made_at);
        }
    });
}

#[cfg(inspector)]
pub(crate) fn with_value_track<R>(id: ValueId, f: impl FnOnce(&Track) -> R) -> Option<R> {
    VALUES.with_borrow(|values| values.tracks.get(id).map(f))
}

impl<T: Clone + 'static, U: Into<T> + Animatable> IntoBind<T, marker::Handle> for MotionValue<U> {
    fn into_bind(self) -> Bind<T> {
        Bind::computed(move || self.get().into())
    }
}

impl<T: Animatable> IntoSource<T, marker::Handle> for MotionValue<T> {
    fn into_source(self) -> Bind<T> {
        Bind::computed(move || self.get())
    }
}

impl<T> Copy for MotionValue<T> {}

impl<T> Clone for MotionValue<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for MotionValue<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MotionValue").field(&self.id).finish()
    }
}
