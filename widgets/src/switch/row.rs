//! A switch with text, which is one control but responds on its track.

use sprezza_toolkit::event::{Event, State};
use sprezza_toolkit::kurbo::RoundedRect;
use sprezza_toolkit::{EventCx, PaintCx, Widget};

/// The track's place among the row's children.
pub(super) const TRACK: usize = 1;

/// Gives the track the row's ripple and focus ring.
pub(super) struct ToTrack;

impl Widget for ToTrack {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        match event {
            Event::Pressed(_) => cx.set_child_state(TRACK, State::Pressed, true),
            Event::Released => cx.set_child_state(TRACK, State::Pressed, false),
            _ => {}
        }
    }

    fn outline(&self, cx: &PaintCx<'_>) -> Option<RoundedRect> {
        cx.child(TRACK).map(|track| track.shape() + track.layout_rect().origin().to_vec2())
    }
}
