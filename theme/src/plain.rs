//! The colours of [`Theme::plain`](crate::Theme::plain): ink on paper.

use peniko::Color;

use crate::color::rgb;
use crate::mode::Mode;
use crate::tokens::Role;

/// The colours, in the order of [`Role::ALL`].
pub(crate) fn colors(mode: Mode) -> Vec<Color> {
    use Role::*;
    let [ink, grey, wash, paper] = match mode {
        Mode::Light => [0x000000, 0x767676, 0xE6E6E6, 0xFFFFFF].map(rgb),
        Mode::Dark => [0xFFFFFF, 0x949494, 0x333333, 0x000000].map(rgb),
    };
    let color = |&role: &Role| match role {
        Shadow | Scrim => Color::BLACK,
        Outline | OutlineVariant => grey,
        Primary | Secondary | Tertiary | Error | InverseSurface => ink,
        OnPrimary | OnSecondary | OnTertiary | OnError | InverseOnSurface | InversePrimary => paper,
        Background | Surface | SurfaceBright | SurfaceContainerLowest => paper,
        _ if role.on().is_some() => wash,
        _ => ink,
    };
    Role::ALL.iter().map(color).collect()
}
