//! What the app's frames repaint, and how long they take.
//!
//! Only frames in which the app repaints are measured, and what is shown of one stays until the
//! next. Nothing fades, so the meter cannot keep frames running, nor end up measuring itself.

use std::collections::VecDeque;
use std::time::Instant;

use kurbo::Rect;
use peniko::Color;
use sprezza_theme::{Corner, Role};

use super::controls::note;
use crate::paint::Canvas;
use crate::reactive::{Signal, signal};
use crate::style::{Prop, Styled, props};
use crate::tree::{Element, PaintCx, View, Widget};
use crate::views::{Column, ViewExt};

const KEPT_FRAMES: usize = 60;
/// The milliseconds that a frame has at 60 Hz.
const BUDGET: f64 = 1000.0 / 60.0;
/// It must show over any app, so it comes from no theme.
const REPAINTED: Color = Color::from_rgb8(0xFF, 0x2D, 0x8E);
const LATE: Prop<Color> = Prop::effect("frame-late", Color::TRANSPARENT);

/// The milliseconds of one frame.
#[derive(Clone, Copy, Default)]
struct Frame {
    /// The app's own passes.
    passes: f64,
    /// All until the pixels are shown, the overlay's share included.
    whole: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Readings {
    pub shows_repaints: Signal<bool>,
    pub shows_times: Signal<bool>,
    /// In logical pixels.
    regions: Signal<Vec<Rect>>,
    frames: Signal<VecDeque<Frame>>,
}

pub(in crate::inspector) struct Meter {
    pub(super) readings: Readings,
    started: Instant,
    /// The passes of the frame under way, if the app repaints in it.
    passes: Option<f64>,
    /// A frame's time is known only once it is drawn, too late to show in that frame.
    finished: Option<Frame>,
}

impl Meter {
    pub(super) fn new() -> Self {
        let readings = Readings {
            shows_repaints: signal(false),
            shows_times: signal(false),
            regions: signal(Vec::new()),
            frames: signal(VecDeque::new()),
        };
        Self { readings, started: Instant::now(), passes: None, finished: None }
    }

    fn millis(&self) -> f64 {
        self.started.elapsed().as_secs_f64() * 1000.0
    }

    pub(in crate::inspector) fn start(&mut self) {
        self.started = Instant::now();
    }

    pub(super) fn passes_done(&mut self, regions: Vec<Rect>) {
        let Readings { shows_repaints, regions: shown, frames, .. } = self.readings;
        self.passes = (!regions.is_empty()).then(|| self.millis());
        // The outlines are wiped here too, after the measuring, so that wiping them is not measured.
        match shows_repaints.get() {
            true if regions.is_empty() => {}
            true => shown.set_if_changed(regions),
            false => shown.set_if_changed(Vec::new()),
        }
        if let Some(frame) = self.finished.take() {
            frames.update(|frames| {
                frames.truncate(KEPT_FRAMES - 1);
                frames.push_front(frame);
            });
        }
    }

    pub(in crate::inspector) fn stop(&mut self) {
        if let Some(passes) = self.passes.take() {
            self.finished = Some(Frame { passes, whole: self.millis() });
        }
    }
}

/// Outlines what the app last repainted.
pub(super) struct Repaints(pub Readings);

impl Widget for Repaints {
    fn paint(&mut self, _: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        for region in self.0.regions.get() {
            canvas.fill(region, REPAINTED.with_alpha(0.12));
            canvas.border(region.to_rounded_rect(0.0), 1.0, REPAINTED);
        }
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}

pub(super) fn frame_times(Readings { frames, .. }: Readings) -> impl View {
    let summary = move || {
        frames.with(|frames| {
            if frames.is_empty() {
                return "No frames yet".into();
            }
            let mean = |part: fn(&Frame) -> f64| frames.iter().map(part).sum::<f64>() / frames.len() as f64;
            let (whole, passes) = (mean(|it| it.whole), mean(|it| it.passes));
            let worst = frames.iter().map(|it| it.whole).fold(0.0, f64::max);
            format!("Mean {whole:.1} ms (app {passes:.1} ms), worst {worst:.1} ms")
        })
    };
    let bars = Element::new().attach(Bars(frames)).height(40).color(Role::Primary).set(LATE, Role::Error);
    Column::new((bars.decorative(), note(summary)))
        .gap(6)
        .padding(12)
        .background(Role::SurfaceContainerLowest)
        .corner(Corner::Medium)
}

/// The newest frame is on the right. The solid foot of a bar is the app's passes, and the line is the budget.
struct Bars(Signal<VecDeque<Frame>>);

impl Widget for Bars {
    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        let (area, color) = (cx.rect(), cx.get(props::COLOR));
        let pitch = area.width() / KEPT_FRAMES as f64;
        let top =
            |millis: f64| area.y1 - (area.height() * millis / (2.0 * BUDGET)).min(area.height()).max(1.0);
        self.0.with(|frames| {
            for (age, frame) in frames.iter().enumerate() {
                let right = area.x1 - pitch * age as f64;
                let bar =
                    |millis| cx.grid().rect(Rect::new(right - pitch + 1.0, top(millis), right, area.y1));
                let color = if frame.whole > BUDGET { cx.get(LATE) } else { color };
                canvas.fill(bar(frame.whole), color.multiply_alpha(0.4));
                canvas.fill(bar(frame.passes), color);
            }
        });
        let budget = Rect::new(area.x0, top(BUDGET), area.x1, top(BUDGET) + 1.0);
        canvas.fill(cx.grid().rect(budget), color.multiply_alpha(0.5));
    }
}
