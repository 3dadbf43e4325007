//! A pressed button grows, and its neighbours give up just as much, so nothing else moves.

use std::rc::Rc;

use sprezza_toolkit::event::Event;
use sprezza_toolkit::motion::{MotionValue, motion_value};
use sprezza_toolkit::reactive::Bind;
use sprezza_toolkit::theme::Motion;
use sprezza_toolkit::{EventCx, Widget};

/// The share of its width that a pressed button asks for.
const GROWTH: f64 = 0.15;

struct Member {
    /// The pixels that it is asking for.
    push: MotionValue<f64>,
    /// The most that it gives to each side.
    space: Bind<f64>,
}

/// One button's place among all those of its group.
#[derive(Clone)]
pub(super) struct Seat {
    members: Rc<[Member]>,
    place: usize,
}

impl Seat {
    /// One for each button, given the space beside its content.
    pub(super) fn all(spaces: impl Iterator<Item = Bind<f64>>) -> Vec<Self> {
        let members: Rc<[Member]> = spaces.map(|space| Member { push: motion_value(0.0), space }).collect();
        (0..members.len()).map(|place| Self { members: members.clone(), place }).collect()
    }

    /// How much wider than at rest the button is now.
    pub(super) fn extra(&self) -> f64 {
        self.neighbours(self.place)
            .map(|other| self.taken(self.place, other) - self.taken(other, self.place))
            .sum()
    }

    fn neighbours(&self, place: usize) -> impl Iterator<Item = usize> {
        place.checked_sub(1).into_iter().chain(Some(place + 1).filter(|next| *next < self.members.len()))
    }

    fn taken(&self, by: usize, from: usize) -> f64 {
        let wanted = self.members[by].push.get() / self.neighbours(by).count() as f64;
        // Eighths add up exactly, so the group's width never wavers.
        (wanted.min(self.members[from].space.get()) * 8.0).round() / 8.0
    }
}

impl Widget for Seat {
    fn event(&mut self, cx: &mut EventCx<'_>, event: &Event) {
        let target = match event {
            Event::Pressed(_) => GROWTH * (cx.size().width - self.extra()),
            Event::Released => 0.0,
            _ => return,
        };
        let push = self.members[self.place].push;
        cx.defer(move || push.animate(target, Motion::FastSpatial));
    }
}
