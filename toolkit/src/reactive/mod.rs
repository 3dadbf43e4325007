//! State that the interface follows.
//!
//! A [`Signal`] holds a value. A [`Memo`], an [`effect`] or a bound property that reads one runs
//! again after it changes. Writes only mark what is stale; the work happens once, in the next frame.
//!
//! ```
//! use sprezza_toolkit::reactive::{memo, signal};
//!
//! let count = signal(2);
//! let double = memo(move || count.get() * 2);
//! count.set(5);
//! assert_eq!(double.get(), 10);
//! ```

mod bind;
mod field;
mod graph;
mod origin;
mod panic;
mod remote;
mod run;
mod scope;
mod signal;
mod watcher;

pub use bind::{Bind, IntoBind, IntoModel, IntoSource, Model, marker};
pub use graph::untrack;
pub(crate) use graph::{live_count, mark_moving, reading_paused, reads_motion};
pub(crate) use origin::{Origin, is_in_app};
pub use panic::Panic;
pub(crate) use panic::{Caught, OnPanic, catch, guard, guard_at, listen, tell_listener};
pub use remote::Remote;
pub(crate) use remote::{Bell, deliver, has_mail, lock, set_waker};
pub(crate) use run::{flush, flushes, has_work};
pub(crate) use scope::Scope;
pub use scope::{Owner, on_cleanup};
pub use signal::{Memo, Signal, effect, memo, signal};
pub(crate) use signal::{effect_at, keeping_memo};
pub(crate) use watcher::{Sources, Watcher, capture, set_motion_apart};
