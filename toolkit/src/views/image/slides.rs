//! What an image has shown, so that each new picture can fade in over the one before.

use kurbo::Size;

use crate::views::assets::Pixels;

/// Sources that change faster than they fade leave no more than this many behind.
const MAX_SLIDES: usize = 4;

#[derive(Clone)]
pub(super) enum Slide {
    Placeholder,
    /// With the image's own size.
    Picture(Pixels, Size),
    Broken,
}

/// Each slide has a number, and is wholly in once a moving count has reached that. One property thus
/// fades them all, and a slide that comes in mid-fade starts from what is seen.
pub(super) struct Slides(Vec<(Slide, f64)>);

impl Slides {
    pub(super) fn new() -> Self {
        Self(vec![(Slide::Placeholder, 0.0)])
    }

    /// Where the count must go.
    pub(super) fn count(&self) -> f64 {
        self.0.last().map_or(0.0, |(_, number)| *number)
    }

    pub(super) fn top(&self) -> Option<&Slide> {
        self.0.last().map(|(slide, _)| slide)
    }

    pub(super) fn fade_to(&mut self, slide: Slide) {
        let number = self.count() + 1.0;
        if self.0.len() == MAX_SLIDES {
            self.0.remove(0);
        }
        self.0.push((slide, number));
    }

    pub(super) fn cut_to(&mut self, slide: Slide) {
        self.0 = vec![(slide, self.count())];
    }

    /// Leaves any fade as it is.
    pub(super) fn replace_top(&mut self, slide: Slide) {
        if let Some((top, _)) = self.0.last_mut() {
            *top = slide;
        }
    }

    /// Drops the slides that `count` has left behind, and gives the rest from the back, each with how far
    /// it has come in.
    pub(super) fn at(&mut self, count: f64) -> Vec<(Slide, f64)> {
        let behind = self.0.iter().rposition(|(_, number)| *number <= count).unwrap_or(0);
        self.0.drain(..behind);
        let share =
            |place, number: f64| if place == 0 { 1.0 } else { (count - number + 1.0).clamp(0.0, 1.0) };
        self.0
            .iter()
            .enumerate()
            .map(|(place, (slide, number))| (slide.clone(), share(place, *number)))
            .collect()
    }
}
