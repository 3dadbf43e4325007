//! Works out where to scroll so that something comes into sight.

/// Room that is left around what is brought into view, so that its focus ring shows.
const MARGIN: f64 = 16.0;
/// Boxes lie on device pixels, and offsets need not.
const ROUNDING: f64 = 0.5;

/// How far to scroll so that the span `target` shows within the span `sight`. It is 0 if it already
/// does: wholly, or in half of the sight if it is too long for that.
pub(super) fn distance(target: (f64, f64), sight: (f64, f64)) -> f64 {
    let (length, room) = (target.1 - target.0, sight.1 - sight.0);
    let shown = target.1.min(sight.1) - target.0.max(sight.0);
    if shown >= if length > room { room / 2.0 } else { length } - ROUNDING {
        return 0.0;
    }
    let (to_start, to_end) = (target.0 - MARGIN - sight.0, target.1 + MARGIN - sight.1);
    if length <= room {
        // The margins yield to the target itself.
        let yielded = (MARGIN - (room - length) / 2.0).max(0.0);
        (to_end - yielded).max(0.0).min(to_start + yielded)
    } else if shown > 0.0 && target.0 < sight.0 {
        // The reader is at its end, and stays there.
        to_end
    } else {
        to_start
    }
}
