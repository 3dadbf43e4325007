//! Gets frames into a window, through whichever back end it has.

use std::collections::VecDeque;
use std::num::NonZeroU32;
use std::sync::Arc;

use kurbo::Rect;

use crate::error::{Error, ErrorKind, Result};
use crate::render::{CpuRenderer, fault};
#[cfg(feature = "gpu")]
use crate::render::{GpuRenderer, GpuSurface};
use crate::window::Window;

pub(super) type Host = Arc<winit::window::Window>;

/// Buffers older than this many frames are redrawn whole.
const MAX_AGE: usize = 3;

pub(super) enum Screen {
    Cpu(Box<CpuScreen>),
    #[cfg(feature = "gpu")]
    Gpu(Box<GpuSurface>),
    /// Between back ends: a window can have only one surface at a time.
    Off,
}

pub(super) struct CpuScreen {
    surface: softbuffer::Surface<Host, Host>,
    renderer: CpuRenderer,
    /// The damage of the last few frames, newest first, which an older buffer has missed.
    history: VecDeque<Vec<Rect>>,
    shown: Vec<softbuffer::Rect>,
}

fn lost(cause: softbuffer::SoftBufferError) -> Error {
    Error::new(ErrorKind::Window, format!("cannot draw in the window: {cause}"))
}

impl Screen {
    #[cfg(feature = "gpu")]
    pub(super) fn switch_to(&mut self, gpu: GpuRenderer, host: &Host, window: &mut Window) -> Result<()> {
        let name = gpu.name();
        *self = Self::Off;
        window.tree.damage.add_all();
        *self = Self::Gpu(Box::new(GpuSurface::new(gpu, host.clone())?));
        log::info!("drawing on the GPU: {name}");
        Ok(())
    }

    /// Shows the window's damage, if it has any. If that fails, the CPU tries with a new surface.
    pub(super) fn present(&mut self, host: &Host, window: &mut Window) -> Result<()> {
        if window.tree.damage.rects().is_empty() {
            return Ok(());
        }
        match self {
            Self::Cpu(cpu) => match cpu.present(host, window) {
                Ok(()) => return Ok(()),
                Err(cause) => log::warn!("{}", lost(cause)),
            },
            #[cfg(feature = "gpu")]
            Self::Gpu(gpu) => {
                window.tree.damage.add_all();
                match gpu.present(window.scene(), || host.pre_present_notify()) {
                    Ok(true) => return Ok(()),
                    Ok(false) => {
                        window.tree.damage.add_all();
                        return Ok(());
                    }
                    Err(error) => log::warn!("{error}"),
                }
            }
            Self::Off => {}
        }
        *self = Self::Off;
        let context = softbuffer::Context::new(host.clone()).map_err(lost)?;
        let surface = softbuffer::Surface::new(&context, host.clone()).map_err(lost)?;
        let mut cpu = Box::new(CpuScreen {
            surface,
            renderer: CpuRenderer::default(),
            history: VecDeque::new(),
            shown: Vec::new(),
        });
        log::info!("drawing on the CPU");
        window.tree.damage.add_all();
        cpu.present(host, window).map_err(lost)?;
        *self = Self::Cpu(cpu);
        Ok(())
    }
}

impl CpuScreen {
    fn present(&mut self, host: &Host, window: &mut Window) -> Result<(), softbuffer::SoftBufferError> {
        let side = |length: f64| NonZeroU32::new(length.round() as u32).unwrap_or(NonZeroU32::MIN);
        let pixels = window.tree.viewport * window.tree.grid.scale();
        self.surface.resize(side(pixels.width), side(pixels.height))?;
        let mut buffer = self.surface.buffer_mut()?;

        let damage = &mut window.tree.damage;
        let mut now =
            if self.history.len() == MAX_AGE { self.history.pop_back() } else { None }.unwrap_or_default();
        now.clear();
        now.extend(damage.rects());
        match usize::from(buffer.age()).checked_sub(1).filter(|missed| *missed <= self.history.len()) {
            Some(missed) => self.history.iter().take(missed).flatten().for_each(|rect| damage.add(*rect)),
            None => damage.add_all(),
        }
        self.history.push_front(now);

        let scene = window.scene();
        self.renderer.render(scene, &mut buffer);
        self.shown.clear();
        self.shown.extend(scene.regions.iter().map(|(rect, _)| softbuffer::Rect {
            x: rect.x0 as u32,
            y: rect.y0 as u32,
            width: side(rect.width()),
            height: side(rect.height()),
        }));
        if fault::strikes("surface") {
            return Err(softbuffer::SoftBufferError::PlatformError(
                Some("the surface was lost".into()),
                None,
            ));
        }
        host.pre_present_notify();
        buffer.present_with_damage(&self.shown)
    }
}
