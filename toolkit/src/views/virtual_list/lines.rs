//! Where each line of items is. A list has one item to a line, and a grid several.

use std::ops::Range;

/// The height of a line until any has been measured.
const FIRST_GUESS: f64 = 48.0;
/// How many measured heights are kept besides those of the built lines.
const MEMORY: usize = 512;
/// With no least height, there would be no end to the lines in sight.
pub(super) const LEAST_HEIGHT: f64 = 1.0;

/// Every line has the usual height, but for a bounded number that have been measured.
#[derive(Default)]
pub(super) struct Lines {
    pub items: usize,
    pub columns: usize,
    pub gap: f64,
    /// The fixed height, or else the mean of the first that were measured.
    pub usual: Option<f64>,
    /// In order.
    known: Vec<Known>,
}

struct Known {
    line: usize,
    height: f64,
    /// How much taller than usual this line and those before it are, together.
    excess: f64,
}

impl Lines {
    pub(super) fn new() -> Self {
        Self { columns: 1, ..Self::default() }
    }

    fn usual(&self) -> f64 {
        self.usual.unwrap_or(FIRST_GUESS)
    }

    fn count(&self) -> usize {
        self.items.div_ceil(self.columns)
    }

    fn find(&self, line: usize) -> Result<usize, usize> {
        self.known.binary_search_by_key(&line, |known| known.line)
    }

    fn line_top(&self, line: usize) -> f64 {
        let (Ok(place) | Err(place)) = self.find(line);
        line as f64 * (self.usual() + self.gap) + self.known[..place].last().map_or(0.0, |known| known.excess)
    }

    pub(super) fn top(&self, item: usize) -> f64 {
        self.line_top(item / self.columns)
    }

    pub(super) fn measured(&self, item: usize) -> Option<f64> {
        self.find(item / self.columns).ok().map(|place| self.known[place].height)
    }

    pub(super) fn height(&self, item: usize) -> f64 {
        self.measured(item).unwrap_or(self.usual())
    }

    /// The height of them all.
    pub(super) fn extent(&self) -> f64 {
        (self.line_top(self.count()) - self.gap).max(0.0)
    }

    /// The items on the lines that reach between two heights.
    pub(super) fn between(&self, top: f64, bottom: f64) -> Range<usize> {
        let first = self.count_while(|line| self.line_top(line + 1) - self.gap <= top);
        let end = self.count_while(|line| self.line_top(line) < bottom).max(first);
        let item = |line: usize| line.saturating_mul(self.columns).min(self.items);
        item(first)..item(end)
    }

    fn count_while(&self, holds: impl Fn(usize) -> bool) -> usize {
        let (mut low, mut high) = (0, self.count());
        while low < high {
            let middle = low.midpoint(high);
            if holds(middle) { low = middle + 1 } else { high = middle }
        }
        low
    }

    pub(super) fn forget(&mut self) {
        self.known.clear();
    }

    /// Takes the heights of the built lines, each given by one of its items, and forgets those
    /// furthest from the item `near`.
    pub(super) fn learn(&mut self, heights: &[(usize, f64)], near: usize) {
        if heights.is_empty() {
            return;
        }
        let mean = heights.iter().map(|(_, height)| height).sum::<f64>() / heights.len() as f64;
        let usual = *self.usual.get_or_insert(mean.round().max(LEAST_HEIGHT));
        let (near, mut spare) =
            (near / self.columns, self.known.len().saturating_sub(MEMORY + heights.len()));
        while let (Some(first), Some(last), 1..) = (self.known.first(), self.known.last(), spare) {
            let is_first = first.line.abs_diff(near) > last.line.abs_diff(near);
            self.known.remove(if is_first { 0 } else { self.known.len() - 1 });
            spare -= 1;
        }
        for (line, height) in heights.iter().map(|(item, height)| (item / self.columns, *height)) {
            match self.known.binary_search_by_key(&line, |known| known.line) {
                Ok(place) => self.known[place].height = height,
                Err(place) => self.known.insert(place, Known { line, height, excess: 0.0 }),
            }
        }
        let mut excess = 0.0;
        for known in &mut self.known {
            excess += known.height - usual;
            known.excess = excess;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_so_many_heights_are_kept() {
        let mut lines = Lines { items: 1_000_000, ..Lines::new() };
        (0..5000).for_each(|item| lines.learn(&[(item, 20.0 + (item % 7) as f64)], item));
        assert!(lines.known.len() <= MEMORY + 2);
        assert_eq!(lines.top(4999) - lines.top(4998), 20.0);
        assert_eq!(lines.top(4998) - lines.top(4997), 26.0);
    }
}
