//! Repeatable choices for property tests.

/// A seeded source of choices.
pub struct Chance(fastrand::Rng);

impl Chance {
    /// The same seed gives the same choices.
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    /// A whole number under `limit`.
    pub fn below(&mut self, limit: usize) -> usize {
        self.0.usize(..limit)
    }

    /// A number from `low` to `high`.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    /// One of `options`.
    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// Up to `most` bytes of any value.
    pub fn bytes(&mut self, most: usize) -> Vec<u8> {
        (0..self.below(most + 1)).map(|_| self.0.u8(..)).collect()
    }

    /// `original` with a few bytes replaced: by any, by a part of itself, or by one of `pieces`.
    pub fn mutate(&mut self, original: &[u8], pieces: &[&str]) -> Vec<u8> {
        let mut bytes = original.to_vec();
        for _ in 0..=self.below(2) {
            let start = self.below(bytes.len() + 1);
            let end = bytes.len().min(start + self.below(3));
            let new = match self.below(4) {
                0 => self.bytes(2),
                1 => original.iter().skip(self.below(original.len())).take(self.below(30)).copied().collect(),
                _ => self.pick(pieces).into(),
            };
            bytes.splice(start..end, new);
        }
        bytes
    }

    /// Puts `items` in a new order.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.0.shuffle(items);
    }
}
