//! Loads an image, keeps its pixels at the size that it is shown at, and draws them.

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use kurbo::{Affine, Rect, Size};
use peniko::Color;

use super::original::Original;
use super::source::{File, Kind};
use super::{ImageFit, ImageSource};
use crate::error::{Error, ErrorKind};
use crate::paint::{Bitmap, Canvas, parse_path};
use crate::reactive::{Bind, Signal, effect, signal, untrack};
use crate::style::{Length, Prop, props};
use crate::task::{self, Pool, Task};
use crate::tree::{AccessCx, Available, Cx, MeasureCx, PaintCx, Widget};

pub(super) const PLACEHOLDER: Prop<Color> = Prop::effect("image-placeholder", Color::TRANSPARENT);
pub(super) const BROKEN: Prop<Color> = Prop::effect("image-broken", Color::TRANSPARENT);
/// How much of the placeholder shows.
pub(super) const VEIL: Prop<f64> = Prop::effect("image-veil", 0.0);

static DECODERS: Pool = Pool::computing("sprezza-image");
/// The size of an image whose own is not known.
const UNKNOWN: Size = Size::new(96.0, 72.0);
/// While an image changes size its old pixels are stretched, until it has been still for this long.
const STILL: Duration = Duration::from_millis(100);
/// The back ends draw pixels well down to this share of their size.
const LEAST_ZOOM: f64 = 0.75;

#[derive(Clone, PartialEq)]
enum Shown {
    Nothing,
    Pixels(Bitmap),
    Broken,
}

#[derive(Clone)]
pub(super) struct Loader {
    source: Bind<ImageSource>,
    original: Signal<Option<Arc<Original>>>,
    /// Apart from `original`, so that a new source of the same size needs no layout.
    size: Signal<Size>,
    shown: Signal<Shown>,
    /// The size of the pixels that are shown or on their way, and the task that brings them.
    asked: Signal<(Size, Option<Task>)>,
    on_error: Option<Rc<dyn Fn(Error)>>,
}

impl Loader {
    pub(super) fn follow(source: Bind<ImageSource>, on_error: Option<Rc<dyn Fn(Error)>>) -> Self {
        let (original, size, shown) = (signal(None), signal(UNKNOWN), signal(Shown::Nothing));
        let loader = Self { source, original, size, shown, asked: signal((Size::ZERO, None)), on_error };
        let own = loader.clone();
        effect(move || match own.source.get().0 {
            Kind::Bitmap(bitmap) => {
                own.ask(bitmap.size(), None);
                own.opened(Original::from(&bitmap));
                own.shown.set(Shown::Pixels(bitmap));
            }
            Kind::File(file) => own.clone().open(file),
        });
        loader
    }

    pub(super) fn veil(&self) -> impl Fn() -> f64 + use<> {
        let shown = self.shown;
        move || shown.with(|shown| if matches!(shown, Shown::Pixels(_)) { 0.0 } else { 1.0 })
    }

    fn open(self, file: File) {
        self.ask(Size::ZERO, None);
        self.original.set(None);
        self.shown.set_if_changed(Shown::Nothing);
        let job = decode(move || Original::open(&file));
        task::spawn(async move {
            match job.await {
                Ok(original) => self.opened(original),
                Err(cause) => self.fail(&cause),
            }
        });
    }

    fn opened(&self, original: Original) {
        self.size.set_if_changed(original.size);
        self.original.set(Some(Arc::new(original)));
    }

    fn ask(&self, size: Size, task: Option<Task>) {
        untrack(|| self.asked.get().1).into_iter().for_each(Task::cancel);
        self.asked.set((size, task));
    }

    /// Makes new pixels if those that there are would look bad at `shown` device pixels.
    fn show_at(&self, shown: Size) {
        let Some(original) = self.original.get().filter(|_| shown.min_side() > 0.0) else { return };
        let (wanted, asked) = (original.worth(shown), untrack(|| self.asked.get().0));
        let suits = |wanted: f64, asked: f64| (asked * LEAST_ZOOM..=asked + 1.0).contains(&wanted);
        if suits(wanted.width, asked.width) && suits(wanted.height, asked.height) {
            return;
        }
        let own = self.clone();
        let task = task::spawn(async move {
            if asked != Size::ZERO {
                task::sleep(STILL).await;
            }
            match render(original, wanted).await {
                Ok(bitmap) => own.shown.set(Shown::Pixels(bitmap)),
                Err(cause) => own.fail(&cause),
            }
        });
        self.ask(wanted, Some(task));
    }

    fn fail(&self, cause: &str) {
        self.original.set(None);
        self.shown.set(Shown::Broken);
        let error = match self.source.get().0 {
            Kind::File(file) => Error::new(ErrorKind::File, format!("{file}: {cause}")),
            Kind::Bitmap(_) => Error::new(ErrorKind::Setting, cause),
        };
        log::warn!("cannot show {error}");
        if let Some(on_error) = &self.on_error {
            on_error(error);
        }
    }
}

/// A decoder that panics has met a broken file like any other.
fn decode<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, String> + Send + 'static,
) -> impl Future<Output = Result<T, String>> {
    let job = task::blocking_on(&DECODERS, work);
    async { job.caught().await.map_err(|failure| format!("decoding {failure}"))? }
}

async fn render(original: Arc<Original>, size: Size) -> Result<Bitmap, String> {
    let (width, height) = (size.width as u32, size.height as u32);
    let pixels = decode(move || original.render((width, height))).await?;
    Bitmap::from_rgba(width, height, pixels).map_err(|error| error.to_string())
}

impl ImageSource {
    /// All of it, no larger than a square of `side` pixels.
    pub(crate) async fn within(self, side: f64) -> Result<Bitmap, String> {
        let original = match self.0 {
            Kind::Bitmap(bitmap) => Original::from(&bitmap),
            Kind::File(file) => {
                decode(move || Original::open(&file).map_err(|cause| format!("{file}: {cause}"))).await?
            }
        };
        let size = original.worth(original.size * (side / original.size.max_side()));
        render(Arc::new(original), size).await
    }
}

pub(super) struct Picture {
    loader: Loader,
    fit: Bind<ImageFit>,
}

impl Picture {
    pub(super) fn new(loader: Loader, fit: Bind<ImageFit>) -> Self {
        Self { loader, fit }
    }

    fn place(&self, cx: &Cx<'_>, area: Rect) -> Rect {
        cx.grid().rect(self.fit.get().place(self.loader.size.get(), area))
    }
}

impl Widget for Picture {
    fn measure(&mut self, cx: &MeasureCx<'_>, width: Available) -> Size {
        let mut natural = self.loader.size.get();
        if let Length::Px(height) = cx.get(props::HEIGHT) {
            natural *= (height - cx.padding().y_value()).max(1.0) / natural.height;
        }
        match width {
            // A column asks for the height at its own width, even of a child that it will not stretch.
            Available::Exactly(width) if cx.get(props::WIDTH) != Length::Fit => {
                natural * (width / natural.width)
            }
            Available::Exactly(width) | Available::UpTo(width) => natural * (width / natural.width).min(1.0),
            Available::Least => Size::ZERO,
        }
    }

    fn paint(&mut self, cx: &PaintCx<'_>, canvas: &mut Canvas<'_>) {
        // Asked for here, so that an image that is out of sight is not decoded.
        self.loader.show_at(self.place(cx, cx.content_rect()).size() * cx.grid().scale());
        let (area, radii, shown) = (cx.rect() - cx.padding(), cx.shape().radii(), self.loader.shown.get());
        if let Shown::Pixels(bitmap) = &shown {
            let place = self.place(cx, area);
            canvas.clipped(area.intersect(place).to_rounded_rect(radii), |canvas| {
                canvas.bitmap(bitmap, place, cx.get(props::TINT))
            });
        }
        let veil = cx.get(VEIL).clamp(0.0, 1.0) as f32;
        canvas.fill(area.to_rounded_rect(radii), cx.get(PLACEHOLDER).multiply_alpha(veil));
        if shown == Shown::Broken
            && let Ok(mark) = parse_path(material_design_icons::IMAGE_BROKEN_VARIANT)
        {
            let side = (area.size().min_side() * 0.6).clamp(0.0, 36.0);
            let corner = cx.grid().point(Rect::from_center_size(area.center(), (side, side)).origin());
            canvas.fill(Affine::translate(corner.to_vec2()).pre_scale(side / 24.0) * mark, cx.get(BROKEN));
        }
    }

    fn access(&mut self, _: &AccessCx<'_>, node: &mut accesskit::Node) {
        node.set_role(accesskit::Role::Image);
    }

    fn takes_pointer(&self) -> bool {
        false
    }
}
