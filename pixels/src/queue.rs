//! Drawing that waits, so that it can be done one band of rows at a time.

use crate::{Area, Masks, Stamp, Surface};

/// The pixels in a band: a quarter of a megabyte, which stays in a core's own cache.
const BAND: usize = 1 << 16;

/// Fills and stamps, in order. A window is far larger than the cache, so drawn as they come, most of
/// them would wait for memory. By bands, each pixel is fetched once, however often it is drawn on.
#[derive(Default)]
pub struct Queue {
    /// What each may touch. Every band looks through these, so they are apart from the rest.
    areas: Vec<Area>,
    paints: Vec<(u32, Option<Stamp>)>,
}

impl Queue {
    /// Has a colour laid over an area, or over what a stamp covers of it.
    #[inline]
    pub fn push(&mut self, area: Area, color: u32, stamp: Option<Stamp>) {
        let area = stamp.map_or(area, |stamp| stamp.area().within(area));
        if !area.is_empty() {
            self.areas.push(area);
            self.paints.push((color, stamp));
        }
    }

    /// Draws all that waits. The masks must not have been cleared meanwhile.
    pub fn draw(&mut self, surface: &mut Surface<'_>, masks: &Masks) {
        let Some(all) = self.areas.iter().copied().reduce(Area::union) else { return };
        let rows = BAND.div_ceil(all.width());
        for y0 in (all.y0..all.y1).step_by(rows) {
            let band = Area { y0, y1: y0 + rows as i32, ..all };
            for (area, (color, stamp)) in self.areas.iter().zip(&self.paints) {
                if area.y0.max(band.y0) < area.y1.min(band.y1) {
                    match stamp {
                        Some(stamp) => surface.stamp(masks, stamp, area.within(band), *color),
                        None => surface.fill(area.within(band), *color),
                    }
                }
            }
        }
        self.areas.clear();
        self.paints.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Stretch;

    #[test]
    fn drawing_by_bands_gives_what_drawing_in_order_does() {
        const SIDE: usize = 600;
        let window = Area { x0: 0, y0: 0, x1: SIDE as i32, y1: SIDE as i32 };
        const { assert!(SIDE * SIDE > 4 * BAND) };
        let mut masks = Masks::default();
        let mask =
            masks.add(&[40, 255, 90, 255, 200, 255, 10, 255, 70].map(|it| [it; 4]), 3, Some(1)).unwrap();
        let [mut direct, mut banded] = [0; 2].map(|_| vec![0xff10_2030; SIDE * SIDE]);
        let (mut surface, mut queue) = (Surface::new(&mut direct, SIDE), Queue::default());
        for step in 0..300 {
            let (x0, y0, by) = (step * 37 % 640 - 20, step * 53 % 640 - 20, step % 5 * 60);
            let stamp =
                Stamp { mask, origin: (x0, y0), stretch: (Stretch { at: 1, by }, Stretch { at: 1, by }) };
            let color = 0x8000_0000 | (step as u32 * 0x0003_0507) & 0x007f_7f7f;
            if step % 3 == 0 {
                surface.fill(stamp.area().within(window), color);
                queue.push(stamp.area().within(window), color, None);
            } else {
                surface.stamp(&masks, &stamp, window, color);
                queue.push(window, color, Some(stamp));
            }
        }
        // The second time, nothing is left to draw.
        for _ in 0..2 {
            queue.draw(&mut Surface::new(&mut banded, SIDE), &masks);
            assert!(direct == banded);
        }
    }
}
