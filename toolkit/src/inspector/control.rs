//! The controls of the app's animation time.

use std::time::Duration;

use crate::motion::playback::Playback;
use crate::reactive::{Scope, Signal, signal};

const FRAME: Duration = Duration::from_nanos(1_000_000_000 / 60);
/// Time that was sent to its very end could never move again.
const MAX_SCRUB: Duration = Duration::from_secs(24 * 60 * 60);

thread_local! {
    /// The pause and the speed again, for views to follow.
    static SHOWN: Signal<(bool, f64)> = Scope::ROOT.run(|| signal((false, 1.0)));
}

fn change(change: impl FnOnce(&mut Playback)) {
    Playback::change(change);
    let Playback { is_paused, speed, .. } = Playback::get();
    SHOWN.with(|shown| shown.set_if_changed((is_paused, speed)));
}

/// Holds every animation where it is. Those that start meanwhile wait at their beginning, and the
/// app asks for no frames.
pub fn pause() {
    change(|playback| playback.is_paused = true);
}

/// Goes on from where the animations were paused, stepped or scrubbed to.
pub fn resume() {
    change(|playback| (playback.is_paused, playback.is_scrubbed) = (false, false));
}

/// Whether animations are paused. A closure that calls this follows it.
pub fn is_paused() -> bool {
    SHOWN.with(|shown| shown.get().0)
}

/// Pauses, a sixtieth of a second further on. What ends by then reports its end.
pub fn step() {
    change(|playback| {
        playback.time = playback.time.saturating_add(FRAME);
        (playback.is_paused, playback.is_scrubbed) = (true, false);
    });
}

/// Plays animations at this multiple of real time, within 0.01 to 10. NaN is ignored.
pub fn set_speed(speed: f64) {
    if !speed.is_nan() {
        change(|playback| playback.speed = speed.clamp(0.01, 10.0));
    }
}

/// The multiple of real time at which animations play. A closure that calls this follows it.
pub fn speed() -> f64 {
    SHOWN.with(|shown| shown.get().1)
}

/// The time that the app's animations are at. It counts from no particular moment.
pub fn time() -> Duration {
    Playback::get().now()
}

/// Pauses, and shows the running animations as they are at `time`: earlier, or up to a day later.
/// Count from [`time`] or from [`Animation::started`](super::Animation::started).
///
/// Scrubbing ends nothing: an animation that is taken past its end waits there, and can be taken
/// back. Ends are reported after [`resume`] or [`step`], and never twice. Animations that had
/// already ended do not come back.
pub fn scrub_to(time: Duration) {
    change(|playback| {
        playback.time = time.min(playback.time.saturating_add(MAX_SCRUB));
        (playback.is_paused, playback.is_scrubbed) = (true, true);
    });
}
