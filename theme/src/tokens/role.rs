//! Colour tokens.

use peniko::Color;

use super::{Key, Sealed, Table, Token};
use crate::limit::Limit;
use crate::name::named_enum;

named_enum! {
    /// A colour role of Material 3. Resolves to a [`Color`].
    ///
    /// An `On…` role is for text and icons on the role that it names. The `…Fixed` roles are the same in
    /// light and dark at standard contrast.
    pub enum Role {
        Primary = "primary",
        OnPrimary = "on-primary",
        PrimaryContainer = "primary-container",
        OnPrimaryContainer = "on-primary-container",
        Secondary = "secondary",
        OnSecondary = "on-secondary",
        SecondaryContainer = "secondary-container",
        OnSecondaryContainer = "on-secondary-container",
        Tertiary = "tertiary",
        OnTertiary = "on-tertiary",
        TertiaryContainer = "tertiary-container",
        OnTertiaryContainer = "on-tertiary-container",
        Error = "error",
        OnError = "on-error",
        ErrorContainer = "error-container",
        OnErrorContainer = "on-error-container",
        PrimaryFixed = "primary-fixed",
        PrimaryFixedDim = "primary-fixed-dim",
        OnPrimaryFixed = "on-primary-fixed",
        OnPrimaryFixedVariant = "on-primary-fixed-variant",
        SecondaryFixed = "secondary-fixed",
        SecondaryFixedDim = "secondary-fixed-dim",
        OnSecondaryFixed = "on-secondary-fixed",
        OnSecondaryFixedVariant = "on-secondary-fixed-variant",
        TertiaryFixed = "tertiary-fixed",
        TertiaryFixedDim = "tertiary-fixed-dim",
        OnTertiaryFixed = "on-tertiary-fixed",
        OnTertiaryFixedVariant = "on-tertiary-fixed-variant",
        Background = "background",
        OnBackground = "on-background",
        Surface = "surface",
        OnSurface = "on-surface",
        SurfaceVariant = "surface-variant",
        OnSurfaceVariant = "on-surface-variant",
        SurfaceDim = "surface-dim",
        SurfaceBright = "surface-bright",
        SurfaceContainerLowest = "surface-container-lowest",
        SurfaceContainerLow = "surface-container-low",
        SurfaceContainer = "surface-container",
        SurfaceContainerHigh = "surface-container-high",
        SurfaceContainerHighest = "surface-container-highest",
        SurfaceTint = "surface-tint",
        InverseSurface = "inverse-surface",
        InverseOnSurface = "inverse-on-surface",
        InversePrimary = "inverse-primary",
        Outline = "outline",
        OutlineVariant = "outline-variant",
        Shadow = "shadow",
        Scrim = "scrim",
    }
}

impl Role {
    /// This role with its alpha multiplied by `alpha`, which is clamped to 0..=1. NaN counts as 0.
    pub fn with_alpha(self, alpha: f32) -> Faded {
        Faded { role: self, alpha: Limit::FRACTION.clamp(alpha.into()) as f32 }
    }

    /// The role for text and icons on this one, or `None` if this one is not a background.
    ///
    /// ```
    /// use sprezza_theme::Role;
    ///
    /// assert_eq!(Role::SurfaceContainerHigh.on(), Some(Role::OnSurface));
    /// assert_eq!(Role::Outline.on(), None);
    /// ```
    pub const fn on(self) -> Option<Self> {
        Some(match self {
            Self::Primary => Self::OnPrimary,
            Self::PrimaryContainer => Self::OnPrimaryContainer,
            Self::Secondary => Self::OnSecondary,
            Self::SecondaryContainer => Self::OnSecondaryContainer,
            Self::Tertiary => Self::OnTertiary,
            Self::TertiaryContainer => Self::OnTertiaryContainer,
            Self::Error => Self::OnError,
            Self::ErrorContainer => Self::OnErrorContainer,
            Self::PrimaryFixed | Self::PrimaryFixedDim => Self::OnPrimaryFixed,
            Self::SecondaryFixed | Self::SecondaryFixedDim => Self::OnSecondaryFixed,
            Self::TertiaryFixed | Self::TertiaryFixedDim => Self::OnTertiaryFixed,
            Self::Background => Self::OnBackground,
            Self::Surface
            | Self::SurfaceDim
            | Self::SurfaceBright
            | Self::SurfaceContainerLowest
            | Self::SurfaceContainerLow
            | Self::SurfaceContainer
            | Self::SurfaceContainerHigh
            | Self::SurfaceContainerHighest => Self::OnSurface,
            Self::SurfaceVariant => Self::OnSurfaceVariant,
            Self::InverseSurface => Self::InverseOnSurface,
            _ => return None,
        })
    }
}

/// A see-through [`Role`], from [`Role::with_alpha`]. Resolves to a [`Color`].
///
/// It has no value of its own: to override it is to override its role.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Faded {
    role: Role,
    alpha: f32,
}

impl Faded {
    /// The role that is faded.
    pub const fn role(self) -> Role {
        self.role
    }

    /// What the role's alpha is multiplied by.
    pub const fn alpha(self) -> f32 {
        self.alpha
    }
}

impl Token for Faded {
    type Value = Color;
}

impl Sealed<Color> for Faded {
    fn key(self) -> Key {
        self.role.key()
    }

    #[inline]
    fn look_up(self, table: &Table) -> Color {
        self.role.look_up(table).multiply_alpha(self.alpha)
    }
}
