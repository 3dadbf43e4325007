//! Follows an image's source, and keeps its pixels at the size that it is shown at.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use kurbo::Size;

use super::slides::{Slide, Slides};
use crate::error::Error;
use crate::reactive::{Bind, Scope, Signal, effect, signal};
use crate::task::{self, Task};
use crate::views::assets::{Asset, Header, ImageSource, Pixels, suits};

/// The size of an image whose own is not known.
const UNKNOWN: Size = Size::new(96.0, 72.0);
/// While an image changes size its old pixels are stretched, until it has been still for this long.
const STILL: Duration = Duration::from_millis(100);

pub(super) struct Loader {
    /// The view's, which owns the tasks.
    scope: Scope,
    on_error: Option<Rc<dyn Fn(Error)>>,
    /// The image's own size, for layout. A new source keeps the old one until its own is known.
    pub size: Signal<Size>,
    /// Where the count of the slides must go.
    pub count: Signal<f64>,
    /// Set when there is something new to load or to draw.
    news: Signal<()>,
    state: RefCell<State>,
}

struct State {
    /// `None` once the source has failed.
    load: Option<Load>,
    slides: Slides,
    /// Whether the slides have been painted. Until then there is nothing to fade from.
    is_seen: bool,
}

/// How far one source has come.
struct Load {
    asset: Asset,
    header: Option<Header>,
    /// It stays here when it has ended, since a source is opened once.
    opening: Option<Task>,
    rendering: Option<Task>,
    /// The size of the pixels that are shown or on their way.
    asked: Option<Size>,
    /// What the top slide has, if that is of this source.
    shown: Option<Pixels>,
}

impl Load {
    fn forget_pixels(&mut self) {
        self.rendering.take().into_iter().for_each(Task::cancel);
        (self.asked, self.shown) = (None, None);
    }

    fn cancel(self) {
        self.opening.into_iter().chain(self.rendering).for_each(Task::cancel);
        self.shown.iter().for_each(|pixels| self.asset.keep(pixels));
    }
}

impl Loader {
    pub(super) fn follow(source: Bind<ImageSource>, on_error: Option<Rc<dyn Fn(Error)>>) -> Rc<Self> {
        let state = RefCell::new(State { load: None, slides: Slides::new(), is_seen: false });
        let (size, count, news) = (signal(UNKNOWN), signal(0.0), signal(()));
        let loader = Rc::new(Self { scope: Scope::current(), on_error, size, count, news, state });
        let own = loader.clone();
        effect(move || own.start(Asset::new(source.get())));
        loader
    }

    fn start(&self, asset: Asset) {
        let (header, mut state) = (asset.known(), self.state.borrow_mut());
        header.into_iter().for_each(|header| self.size.set_if_changed(header.size));
        let load = Load { asset, header, opening: None, rendering: None, asked: None, shown: None };
        state.load.replace(load).into_iter().for_each(Load::cancel);
        if matches!(state.slides.top(), Some(Slide::Broken)) {
            state.slides.replace_top(Slide::Placeholder);
        }
        self.news.set(());
    }

    /// Has the caller run again when there is something new to load or to draw.
    pub(super) fn track(&self) {
        self.news.try_get();
    }

    /// Learns the image's own size, which reads only the start of a file.
    pub(super) fn open(self: &Rc<Self>) {
        let mut state = self.state.borrow_mut();
        let Some(load) = state.load.as_mut().filter(|it| it.opening.is_none() && !it.asset.is_bitmap())
        else {
            return;
        };
        let (own, asset) = (self.clone(), load.asset.clone());
        load.opening = Some(self.spawn(async move {
            own.give_way().await;
            match asset.open().await {
                Ok(header) => own.learn(header),
                Err(cause) => own.fail(&cause),
            }
        }));
    }

    /// Gets pixels that look right at `shown`, which gives device pixels for the image's own size.
    pub(super) fn load(self: &Rc<Self>, shown: impl FnOnce(Size) -> Size) {
        self.open();
        let mut state = self.state.borrow_mut();
        let Some(load @ &mut Load { header: Some(header), .. }) = state.load.as_mut() else { return };
        let Some(wanted) =
            Some(shown(header.size)).filter(|it| it.min_side() > 0.0).map(|it| header.worth(it))
        else {
            return;
        };
        if load.asked.is_some_and(|asked| suits(asked, wanted)) {
            return;
        }
        load.rendering.take().into_iter().for_each(Task::cancel);
        // Bitmaps may be the frames of a film, which are not worth shrinking.
        let waits = load.asked.is_some() || load.asset.is_bitmap();
        let closest = load.asset.closest(wanted);
        let suitable = closest.as_ref().map(|it| it.bitmap.size()).filter(|size| suits(*size, wanted));
        load.asked = suitable.or(Some(wanted));
        if suitable.is_none() {
            load.rendering = Some(self.spawn(self.clone().render(load.asset.clone(), header, wanted, waits)));
        }
        // Any size of the right picture is better than none, while the right size is made.
        let closest = closest.filter(|_| suitable.is_some() || load.shown.is_none());
        drop(state);
        closest.into_iter().for_each(|pixels| self.show(pixels, header));
    }

    /// Leaves the pixels to the cache.
    pub(super) fn unload(&self) {
        let state = &mut *self.state.borrow_mut();
        state.is_seen = false;
        if let Some(load) = &mut state.load {
            load.shown.iter().for_each(|pixels| load.asset.keep(pixels));
            load.forget_pixels();
        }
        state.slides.cut_to(if state.load.is_some() { Slide::Placeholder } else { Slide::Broken });
    }

    /// What to paint, as [`Slides::at`] gives it.
    pub(super) fn slides(&self, count: f64) -> Vec<(Slide, f64)> {
        let mut state = self.state.borrow_mut();
        state.is_seen = true;
        state.slides.at(count)
    }

    fn spawn(&self, future: impl Future<Output = ()> + 'static) -> Task {
        self.scope.run(|| task::spawn(future))
    }

    /// Lets the images that are in sight queue for the decoders first.
    async fn give_way(&self) {
        let mut is_turn = self.state.borrow().is_seen;
        std::future::poll_fn(|cx| {
            if std::mem::replace(&mut is_turn, true) {
                return Poll::Ready(());
            }
            cx.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }

    async fn render(self: Rc<Self>, asset: Asset, header: Header, size: Size, waits: bool) {
        if waits {
            task::sleep(STILL).await;
        }
        self.give_way().await;
        let result = asset.render(header, size).await;
        let has_picture = self.state.borrow().load.as_ref().is_some_and(|load| load.shown.is_some());
        match result {
            Ok((now, _)) if now != header => self.learn(now),
            Ok((_, pixels)) => self.show(pixels, header),
            // The file may have been deleted since, which is no reason to lose its picture.
            Err(cause) if has_picture => log::debug!("cannot sharpen {}", asset.error(&cause)),
            Err(cause) => self.fail(&cause),
        }
    }

    fn learn(&self, header: Header) {
        let mut state = self.state.borrow_mut();
        if let Some(load) = state.load.as_mut().filter(|load| load.header != Some(header)) {
            load.header = Some(header);
            load.forget_pixels();
            self.size.set_if_changed(header.size);
            self.news.set(());
        }
    }

    fn show(&self, pixels: Pixels, header: Header) {
        let State { load: Some(load), slides, is_seen } = &mut *self.state.borrow_mut() else { return };
        let slide = Slide::Picture(pixels.clone(), header.size);
        match load.shown.replace(pixels) {
            Some(_) => slides.replace_top(slide),
            None if *is_seen && !load.asset.is_bitmap() => slides.fade_to(slide),
            None => slides.cut_to(slide),
        }
        self.count.set_if_changed(slides.count());
        self.news.set(());
    }

    fn fail(&self, cause: &str) {
        let mut state = self.state.borrow_mut();
        let Some(load) = state.load.take() else { return };
        match state.slides.top() {
            Some(Slide::Picture(..)) if state.is_seen => state.slides.fade_to(Slide::Broken),
            _ => state.slides.replace_top(Slide::Broken),
        }
        self.count.set_if_changed(state.slides.count());
        self.news.set(());
        drop(state);

        let error = load.asset.error(cause);
        load.cancel();
        log::warn!("cannot show {error}");
        if let Some(on_error) = &self.on_error {
            on_error(error);
        }
    }
}
