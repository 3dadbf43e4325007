//! The built-in tokens other than colours. The figures in their docs are the defaults.

use crate::name::named_enum;

named_enum! {
    /// A style of the type scale. Resolves to a [`TextStyle`](crate::TextStyle).
    ///
    /// An emphasized style is its plain form in a heavier weight.
    pub enum Font {
        DisplayLarge = "display-large",
        DisplayMedium = "display-medium",
        DisplaySmall = "display-small",
        HeadlineLarge = "headline-large",
        HeadlineMedium = "headline-medium",
        HeadlineSmall = "headline-small",
        TitleLarge = "title-large",
        TitleMedium = "title-medium",
        TitleSmall = "title-small",
        BodyLarge = "body-large",
        BodyMedium = "body-medium",
        BodySmall = "body-small",
        LabelLarge = "label-large",
        LabelMedium = "label-medium",
        LabelSmall = "label-small",
        DisplayLargeEmphasized = "display-large-emphasized",
        DisplayMediumEmphasized = "display-medium-emphasized",
        DisplaySmallEmphasized = "display-small-emphasized",
        HeadlineLargeEmphasized = "headline-large-emphasized",
        HeadlineMediumEmphasized = "headline-medium-emphasized",
        HeadlineSmallEmphasized = "headline-small-emphasized",
        TitleLargeEmphasized = "title-large-emphasized",
        TitleMediumEmphasized = "title-medium-emphasized",
        TitleSmallEmphasized = "title-small-emphasized",
        BodyLargeEmphasized = "body-large-emphasized",
        BodyMediumEmphasized = "body-medium-emphasized",
        BodySmallEmphasized = "body-small-emphasized",
        LabelLargeEmphasized = "label-large-emphasized",
        LabelMediumEmphasized = "label-medium-emphasized",
        LabelSmallEmphasized = "label-small-emphasized",
    }
}

named_enum! {
    /// A step of the shape scale. Resolves to a [`Radius`](crate::Radius).
    pub enum Corner {
        /// 0 px.
        None = "none",
        /// 4 px.
        ExtraSmall = "extra-small",
        /// 8 px.
        Small = "small",
        /// 12 px.
        Medium = "medium",
        /// 16 px.
        Large = "large",
        /// 20 px.
        LargeIncreased = "large-increased",
        /// 28 px.
        ExtraLarge = "extra-large",
        /// 32 px.
        ExtraLargeIncreased = "extra-large-increased",
        /// 48 px.
        ExtraExtraLarge = "extra-extra-large",
        /// A pill or a circle.
        Full = "full",
    }
}

named_enum! {
    /// A step of the spacing scale. Resolves to logical pixels.
    pub enum Space {
        /// 0 px.
        None = "none",
        /// 2 px.
        Xxs = "xxs",
        /// 4 px.
        Xs = "xs",
        /// 8 px.
        Sm = "sm",
        /// 16 px.
        Md = "md",
        /// 24 px.
        Lg = "lg",
        /// 32 px.
        Xl = "xl",
        /// 48 px.
        Xxl = "xxl",
    }
}

named_enum! {
    /// A level of elevation. Resolves to a height above the surface, in dp.
    pub enum Level {
        /// 0 dp.
        Zero = "zero",
        /// 1 dp.
        One = "one",
        /// 3 dp.
        Two = "two",
        /// 6 dp.
        Three = "three",
        /// 8 dp.
        Four = "four",
        /// 12 dp.
        Five = "five",
    }
}

named_enum! {
    /// The opacity that shows a state. Resolves to a number from 0 to 1.
    pub enum Opacity {
        /// The layer over a hovered control, 0.08.
        Hover = "hover",
        /// The layer over a focused control, 0.1.
        Focus = "focus",
        /// The layer over a pressed control, 0.1.
        Pressed = "pressed",
        /// The layer over a dragged control, 0.16.
        Dragged = "dragged",
        /// The content of a disabled control, 0.38.
        Disabled = "disabled",
    }
}

named_enum! {
    /// How long a transition takes. Resolves to a [`Duration`](std::time::Duration).
    pub enum Time {
        /// 50 ms.
        Short1 = "short1",
        /// 100 ms.
        Short2 = "short2",
        /// 150 ms.
        Short3 = "short3",
        /// 200 ms.
        Short4 = "short4",
        /// 250 ms.
        Medium1 = "medium1",
        /// 300 ms.
        Medium2 = "medium2",
        /// 350 ms.
        Medium3 = "medium3",
        /// 400 ms.
        Medium4 = "medium4",
        /// 450 ms.
        Long1 = "long1",
        /// 500 ms.
        Long2 = "long2",
        /// 550 ms.
        Long3 = "long3",
        /// 600 ms.
        Long4 = "long4",
        /// 700 ms.
        ExtraLong1 = "extra-long1",
        /// 800 ms.
        ExtraLong2 = "extra-long2",
        /// 900 ms.
        ExtraLong3 = "extra-long3",
        /// 1000 ms.
        ExtraLong4 = "extra-long4",
        /// The fade from one theme to another, 350 ms.
        ThemeChange = "theme-change",
    }
}

named_enum! {
    /// An easing curve. Resolves to the `[x1, y1, x2, y2]` of a cubic Bézier.
    ///
    /// The accelerating forms suit what leaves the screen, and the decelerating ones what enters.
    pub enum Ease {
        Standard = "standard",
        StandardAccelerate = "standard-accelerate",
        StandardDecelerate = "standard-decelerate",
        Emphasized = "emphasized",
        EmphasizedAccelerate = "emphasized-accelerate",
        EmphasizedDecelerate = "emphasized-decelerate",
        Legacy = "legacy",
        LegacyAccelerate = "legacy-accelerate",
        LegacyDecelerate = "legacy-decelerate",
        Linear = "linear",
    }
}

named_enum! {
    /// A spring. Resolves to a [`SpringToken`](crate::SpringToken).
    ///
    /// Spatial springs move and resize things, and may overshoot. Effects springs change colour and
    /// opacity, and do not.
    pub enum Motion {
        FastSpatial = "fast-spatial",
        DefaultSpatial = "default-spatial",
        SlowSpatial = "slow-spatial",
        FastEffects = "fast-effects",
        DefaultEffects = "default-effects",
        SlowEffects = "slow-effects",
    }
}
