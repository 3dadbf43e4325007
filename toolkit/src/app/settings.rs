//! Follows the desktop's dark mode, accent colour, contrast and reduced motion.

use mundy::{Interest, Subscription};
use peniko::Color;
use sprezza_theme::Contrast;

use crate::ambient::{Preferences, set_preferences};
use crate::reactive::{effect, signal};

/// Asks on another thread, and never waits for the answer. Call it first thing: a desktop that is
/// prompt then answers while the window opens, in time for its first frame.
pub(super) fn follow() -> Subscription {
    let heard = signal(Preferences::default());
    effect(move || set_preferences(heard.get()));
    let remote = heard.remote();
    let interest =
        Interest::ColorScheme | Interest::AccentColor | Interest::Contrast | Interest::ReducedMotion;
    mundy::Preferences::subscribe(interest, move |answer| remote.set(convert(answer)))
}

fn convert(answer: mundy::Preferences) -> Preferences {
    // The settings portal says "no accent" with a colour that is out of range.
    let is_colour =
        |accent: &mundy::Srgba| accent.to_f64_array().iter().all(|part| (0.0..=1.0).contains(part));
    let accent = answer.accent_color.0.filter(is_colour);
    Preferences {
        dark: answer.color_scheme.is_dark(),
        accent: accent.map(|it| Color::new([it.red as f32, it.green as f32, it.blue as f32, 1.0])),
        contrast: match answer.contrast {
            mundy::Contrast::More => Contrast::HIGH,
            mundy::Contrast::Less => -1.0,
            mundy::Contrast::NoPreference | mundy::Contrast::Custom => Contrast::STANDARD,
        },
        reduced_motion: answer.reduced_motion.is_reduce(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_accent_is_taken_only_if_it_is_a_colour() {
        let accent = |red| {
            let mut answer = mundy::Preferences::default();
            answer.accent_color.0 = Some(mundy::Srgba { red, green: 0.0, blue: 1.0, alpha: 1.0 });
            convert(answer).accent
        };
        assert_eq!(accent(1.0), Some(Color::from_rgb8(255, 0, 255)));
        assert_eq!([-1.0, 1.5, f64::NAN].map(accent), [None; 3]);
    }
}
