//! Pauses, slows and scrubs an app's animations, and says what each is doing.
//!
//! F12 opens an overlay with all of this in any window. The module exists in debug builds, and in
//! release builds with the cargo feature `inspector`.
//!
//! ```
//! use sprezza_toolkit::inspector::{self, Filter};
//! use sprezza_toolkit::motion::{Easing, Transition, ms};
//! use sprezza_toolkit::{Styled, reactive::signal, testing::Harness, views::Block};
//!
//! let x = signal(0.0);
//! let slide = Transition::timing(ms(400), Easing::LINEAR);
//! let mut ui = Harness::new(|| Block::new().size(40).translate_x(x).transition(slide));
//! x.set(200.0);
//! ui.advance(ms(100));
//!
//! inspector::pause();
//! let snapshot = ui.inspect(Filter::new().component("block"));
//! assert_eq!(snapshot.animations[0].value.to_string(), "50");
//!
//! inspector::scrub_to(snapshot.animations[0].started + ms(300));
//! assert_eq!(ui.inspect(Filter::new()).animations[0].value.to_string(), "150");
//! ```
//!
//! The controls act on all the app's animations on this thread. Input, the velocity of a drag and
//! the overlay keep real time.

mod collect;
mod control;
mod export;
mod filter;
mod host;
mod overlay;
mod owner;
mod reading;
mod snapshot;

pub use control::{is_paused, pause, resume, scrub_to, set_speed, speed, step, time};
pub use filter::Filter;
pub(crate) use host::Host;
pub use host::{capture, toggle_overlay};
pub use reading::Reading;
pub use snapshot::{Animation, Snapshot};

pub use crate::motion::outline::Kind;
