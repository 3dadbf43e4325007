//! Draws on the CPU, one damaged rectangle at a time, straight into the window's pixels.

mod boxes;
mod compositor;
mod stamps;
mod vello;

use kurbo::Rect;
use sprezza_pixels::{Area, Surface};

use self::compositor::{Compositor, Kept};
use super::play::play;
use crate::paint::Scene;

#[derive(Default)]
pub(crate) struct CpuRenderer(Kept);

impl CpuRenderer {
    /// Redraws each region of `pixels`, which are the whole window's as `0xFFRRGGBB`.
    pub(crate) fn render(&mut self, scene: &Scene, pixels: &mut [u32]) {
        let (width, height) = scene.size;
        let rows = (pixels.len() / usize::from(width.max(1))).min(height.into());
        let window = Area { x0: 0, y0: 0, x1: width.into(), y1: rows as i32 };
        for (rect, steps) in &scene.regions {
            let surface = Surface::new(pixels, width.into());
            let mut compositor =
                Compositor::new(&mut self.0, surface, touched(*rect).within(window), scene.background);
            play(&scene.steps[steps.clone()], scene.scale, &mut compositor);
            compositor.flush();
        }
    }

    /// The same, for a window that is only memory.
    pub(crate) fn render_into(&mut self, scene: &Scene, frame: &mut Vec<u32>) {
        let count = usize::from(scene.size.0) * usize::from(scene.size.1);
        if frame.len() != count {
            *frame = vec![0; count];
        }
        self.render(scene, frame);
    }

    /// How many pixels Vello has worked out since the last call.
    pub(crate) fn take_rasterized(&mut self) -> usize {
        std::mem::take(&mut self.0.vello.rasterized)
    }

    /// How many masks it keeps.
    pub(crate) fn cached(&self) -> usize {
        self.0.stamps.len()
    }
}

/// Every pixel that `rect` reaches into.
fn touched(rect: Rect) -> Area {
    // Far beyond any window, and positive, so that a cast rounds down without a call to `floor`.
    const FAR: f64 = (1 << 24) as f64;
    let floor = |edge: f64| (edge.clamp(-FAR, FAR) + FAR) as i32 - FAR as i32;
    Area { x0: floor(rect.x0), y0: floor(rect.y0), x1: -floor(-rect.x1), y1: -floor(-rect.y1) }
}
