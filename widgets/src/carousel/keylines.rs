//! Where each item is, and how much of it shows, as plain arithmetic from the start edge.

/// Between items, and around them.
pub(super) const GAP: f64 = 8.0;
/// The least and the greatest width of a small item.
const SMALL: [f64; 2] = [40.0, 56.0];
/// What is left of an item as it passes out of a carousel that contains its items.
const SLIVER: f64 = 10.0;
const PREFERRED: f64 = 200.0;
/// An item's title has faded away once this many pixels are masked, or sooner.
const FADE: f64 = 48.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    MultiBrowse,
    Hero,
    CenteredHero,
    Uncontained,
}

/// One arrangement: some large items, and up to two masked ones. Those follow the large ones, and
/// cross over to the other side as the list runs out.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Keylines {
    kind: Kind,
    room: f64,
    count: usize,
    /// The width that every item is laid out at.
    pub large: f64,
    pub larges: usize,
    /// The widths of the masked items, the wider first.
    masks: [f64; 2],
    masked: usize,
}

/// From an item's start edge to its end.
pub(super) type Span = (f64, f64);

impl Keylines {
    /// Fits `count` items into `room`, as near to the `wanted` width as can be.
    pub(super) fn new(kind: Kind, room: f64, count: usize, wanted: f64) -> Self {
        let is_hero = matches!(kind, Kind::Hero | Kind::CenteredHero);
        let room = room.max(1.0);
        let wanted = if wanted > 0.0 {
            wanted
        } else if is_hero {
            room
        } else {
            PREFERRED
        };
        let wanted = wanted.max(SMALL[1]).min(room);
        let small = (wanted / 3.0).clamp(SMALL[0], SMALL[1]).min(room / 6.0);
        // What the masked items take, gaps included, is `fixed` and this `share` of a large one.
        let (masked, fixed, share) = match kind {
            Kind::MultiBrowse => (2, 1.5 * small + 2.0 * GAP, 0.5),
            Kind::CenteredHero if count > 2 => (2, 2.0 * (small + GAP), 0.0),
            Kind::Hero | Kind::CenteredHero => (1, small + GAP, 0.0),
            Kind::Uncontained => (1, 0.0, 0.0),
        };
        let fitting = (room - fixed - share * wanted + GAP) / (wanted + GAP);
        let larges =
            (if kind == Kind::Uncontained { fitting.floor() } else { fitting.round() } as usize).max(1);
        let fill = |larges: usize, fixed: f64, share: f64| {
            ((room - fixed - GAP * (larges as f64 - 1.0)) / (larges as f64 + share)).max(1.0)
        };
        let plain =
            Self { kind, room, count, large: wanted, larges: count.max(1), masks: [small; 2], masked: 0 };
        match (kind, count >= larges + masked) {
            (Kind::Uncontained, false) => plain,
            (_, false) => Self { large: fill(plain.larges, 0.0, 0.0), ..plain },
            (Kind::Uncontained, true) => {
                // A third of the last one is beyond the edge.
                let cut = (1.5 * (room - larges as f64 * (wanted + GAP))).max(SMALL[1]);
                Self { larges, masked, masks: [if cut <= wanted - FADE { cut } else { wanted }; 2], ..plain }
            }
            (_, true) => {
                let large = fill(larges, fixed, share);
                let medium = if kind == Kind::MultiBrowse { (large + small) / 2.0 } else { small };
                Self { large, larges, masked, masks: [medium, small], ..plain }
            }
        }
    }

    /// How far a drag goes from one stop to the next.
    pub(super) fn pitch(&self) -> f64 {
        self.large + GAP
    }

    /// How much shows of the title of an item that is masked `by` this much. At rest it is all or none,
    /// even if rounding adds a pixel to the mask or takes one off.
    pub(super) fn title_opacity(&self, by: f64) -> f64 {
        let least = self.large - self.masks[0];
        let gone = if least > 3.0 { least.min(FADE) } else { FADE };
        ((gone - 1.0 - by) / (gone - 2.0)).clamp(0.0, 1.0)
    }

    /// A stop is the index of the first large item.
    pub(super) fn last_stop(&self) -> usize {
        self.count.saturating_sub(self.larges)
    }

    /// How many masked items come before the large ones at a stop.
    fn before(&self, stop: usize) -> usize {
        let wanted = usize::from(self.kind == Kind::CenteredHero && self.masked == 2).min(stop);
        wanted.max(self.masked.saturating_sub(self.last_stop() - stop))
    }

    /// An item at a stop. One that is out of sight waits just beyond the edge.
    fn at_stop(&self, stop: usize, index: usize) -> Span {
        let before = self.before(stop);
        let (after, leading) = self.masks[..self.masked].split_at(self.masked - before);
        let widths =
            || leading.iter().rev().chain(std::iter::repeat_n(&self.large, self.larges)).chain(after);
        let whole = widths().map(|width| width + GAP).sum::<f64>() - GAP;
        let start = if before == 0 { 0.0 } else { self.room - whole };
        let waiting = if self.kind == Kind::Uncontained { self.large / 2.0 } else { SLIVER };
        let Some(place) = (index + before).checked_sub(stop) else {
            let end = start.min(0.0) - GAP;
            return (end - waiting, end);
        };
        let start = start + widths().take(place).map(|width| width + GAP).sum::<f64>();
        match widths().nth(place) {
            Some(width) => (start, start + width),
            None => (start.max(self.room + GAP), start.max(self.room + GAP) + waiting),
        }
    }

    /// The stops on either side of an offset, and how far it is from the first to the second.
    fn between(&self, offset: f64) -> (usize, usize, f64) {
        let position = (offset / self.pitch()).clamp(0.0, self.last_stop() as f64);
        (position.floor() as usize, position.ceil() as usize, position.fract())
    }

    /// The items that may show at an offset.
    pub(super) fn in_sight(&self, offset: f64) -> std::ops::Range<usize> {
        let (from, to, _) = self.between(offset);
        from - self.before(from)..(to - self.before(to) + self.larges + self.masked).min(self.count)
    }

    pub(super) fn span(&self, offset: f64, index: usize) -> Span {
        let (from, to, share) = self.between(offset);
        let (from, to) = (self.at_stop(from, index), self.at_stop(to, index));
        (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
    }

    /// Where a row of unmasked items would start, for its large ones to be in their places.
    pub(super) fn origin(&self, offset: f64) -> f64 {
        let (from, to, share) = self.between(offset);
        let [from, to] = [from, to].map(|stop| self.at_stop(stop, stop).0 - stop as f64 * self.pitch());
        from + (to - from) * share
    }
}
