//! Gives a desktop's window the title, icon and sizes that the app described.

use std::sync::{Arc, Weak};

use kurbo::Size;
use winit::dpi::{self, LogicalSize, PhysicalSize};
use winit::window::{Icon, WindowAttributes};

use super::Window;
use super::screen::Host;
use crate::motion::finite_or;
use crate::reactive::{Scope, effect, guard};
use crate::task;
use crate::window::MAX_SIDE;

/// Enough for a task switcher on a dense display.
const ICON_SIDE: f64 = 128.0;

/// Lets a view find its desktop window, without keeping that open.
pub(super) struct HostOf(pub Weak<winit::window::Window>);

/// X11 cannot take a NUL in a title.
fn title(window: &Window) -> String {
    window.title.get().replace('\0', "")
}

/// The least, first and greatest size, each multiplied by `scale`.
fn sizes(window: &Window, scale: f64) -> [Size; 3] {
    let longest = f64::from(MAX_SIDE);
    let within = |size: Option<Size>, unset: f64, least: Size, most: Size| {
        let size = size.unwrap_or(Size::new(unset, unset)) * scale;
        Size::new(finite_or(size.width, unset), finite_or(size.height, unset)).clamp(least, most)
    };
    let (smallest, largest) = (Size::new(1.0, 1.0), Size::new(longest, longest));
    let least = within(window.min_size, 0.0, smallest, largest);
    let most = within(window.max_size, f64::MAX, least, largest);
    [least, within(Some(window.size), 600.0, least, most), most]
}

/// `scale` is the app's own, in place of the display's.
pub(super) fn attributes(window: &Window, scale: Option<f64>) -> WindowAttributes {
    let [least, first, most] =
        sizes(window, scale.unwrap_or(1.0)).map(|Size { width, height }| -> dpi::Size {
            match scale {
                Some(_) => PhysicalSize::new(width, height).into(),
                None => LogicalSize::new(width, height).into(),
            }
        });
    let mut attributes = WindowAttributes::default()
        .with_title(guard(|| title(window)).unwrap_or_default())
        .with_inner_size(first);
    attributes.min_inner_size = window.min_size.map(|_| least);
    attributes.max_inner_size = window.max_size.map(|_| most);
    attributes
}

/// Keeps the title up and brings the icon. Call it in the window's scope.
pub(super) fn follow(mut window: Window, host: &Host) {
    Scope::current().provide(HostOf(Arc::downgrade(host)));
    if let Some(icon) = window.icon.take() {
        task::spawn(async move {
            let icon = icon.within(ICON_SIDE).await.and_then(|bitmap| {
                let image = bitmap.data();
                Icon::from_rgba(image.data.data().to_vec(), image.width, image.height)
                    .map_err(|it| it.to_string())
            });
            match icon {
                Ok(icon) => {
                    HostOf::current().into_iter().for_each(|host| host.set_window_icon(Some(icon.clone())))
                }
                Err(cause) => log::warn!("the window has no icon: {cause}"),
            }
        });
    }
    effect(move || HostOf::current().into_iter().for_each(|host| host.set_title(&title(&window))));
}

impl HostOf {
    pub(super) fn current() -> Option<Host> {
        Scope::current().context::<Self>()?.0.upgrade()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_that_make_no_sense_give_way() {
        let sides = |window: Window| sizes(&window, 2.0).map(<(f64, f64)>::from);
        let reversed = Window::new("").min_size(500, 100).max_size(300, 200);
        assert_eq!(sides(reversed), [(1000.0, 200.0), (1000.0, 400.0), (1000.0, 400.0)]);
        let wild = Window::new("").size(f64::NAN, 1e9).min_size(f64::INFINITY, -5).max_size(f64::NAN, 1e12);
        assert_eq!(sides(wild), [(1.0, 1.0), (600.0, 16384.0), (16384.0, 16384.0)]);
    }
}
