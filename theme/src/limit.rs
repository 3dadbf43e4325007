//! The range of every number in a theme. Builders clamp to these, and files must keep to them.

/// A closed range, and the value that stands in for NaN.
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub(crate) min: f64,
    pub(crate) max: f64,
    nan: f64,
}

impl Limit {
    pub(crate) const CONTRAST: Self = Self { min: -1.0, max: 1.0, nan: 0.0 };
    pub(crate) const ROUNDNESS: Self = Self { min: 0.0, max: 100.0, nan: 1.0 };
    pub(crate) const DENSITY: Self = Self { min: -3.0, max: 1.0, nan: 0.0 };
    pub(crate) const TEXT_SCALE: Self = Self { min: 0.5, max: 4.0, nan: 1.0 };
    pub(crate) const CHROMA: Self = Self { min: 0.0, max: 200.0, nan: 0.0 };

    pub(crate) const NUMBER: Self = Self { min: -1e9, max: 1e9, nan: 0.0 };
    pub(crate) const LENGTH: Self = Self { min: 0.0, max: 1e6, nan: 0.0 };
    pub(crate) const FRACTION: Self = Self { min: 0.0, max: 1.0, nan: 0.0 };
    pub(crate) const MILLISECONDS: Self = Self { min: 0.0, max: 3_600_000.0, nan: 0.0 };

    pub(crate) const FONT_SIZE: Self = Self { min: 1.0, max: 1000.0, nan: 14.0 };
    pub(crate) const LINE_HEIGHT: Self = Self { min: 1.0, max: 2000.0, nan: 20.0 };
    pub(crate) const TRACKING: Self = Self { min: -1000.0, max: 1000.0, nan: 0.0 };
    pub(crate) const WEIGHT: Self = Self { min: 1.0, max: 1000.0, nan: 400.0 };

    // Both stay above zero, where a spring would never come to rest.
    pub(crate) const DAMPING_RATIO: Self = Self { min: 0.01, max: 100.0, nan: 1.0 };
    pub(crate) const STIFFNESS: Self = Self { min: 1.0, max: 1e6, nan: 700.0 };

    const OVERSHOOT: Self = Self { min: -10.0, max: 10.0, nan: 0.0 };
    /// A Bézier easing is a function of time only while both x values stay within 0 and 1.
    pub(crate) const BEZIER: [Self; 4] = [Self::FRACTION, Self::OVERSHOOT, Self::FRACTION, Self::OVERSHOOT];

    pub(crate) fn clamp(self, number: f64) -> f64 {
        if number.is_nan() { self.nan } else { number.clamp(self.min, self.max) }
    }
}
