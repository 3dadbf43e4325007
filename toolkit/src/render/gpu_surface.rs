//! Shows what the GPU drew in a window.

use vello::wgpu::{self, CurrentSurfaceTexture, TextureFormat};

use super::fault;
use super::gpu::{GpuRenderer, failed};
use crate::error::Result;
use crate::paint::Scene;

pub(crate) struct GpuSurface {
    surface: wgpu::Surface<'static>,
    config: wgpu::SurfaceConfiguration,
    /// False until the surface has the window's size.
    is_configured: bool,
    blitter: wgpu::util::TextureBlitter,
    gpu: GpuRenderer,
}

impl GpuSurface {
    pub(crate) fn new(gpu: GpuRenderer, window: impl Into<wgpu::SurfaceTarget<'static>>) -> Result<Self> {
        let surface = gpu.instance.create_surface(window).map_err(failed)?;
        let formats = surface.get_capabilities(&gpu.adapter).formats;
        let format = formats
            .into_iter()
            .find(|it| matches!(it, TextureFormat::Rgba8Unorm | TextureFormat::Bgra8Unorm));
        let (Some(format), Some(config)) = (format, surface.get_default_config(&gpu.adapter, 1, 1)) else {
            return Err(failed(format!("{} cannot draw in this window", gpu.name())));
        };
        let config =
            wgpu::SurfaceConfiguration { format, present_mode: wgpu::PresentMode::AutoVsync, ..config };
        let blitter = wgpu::util::TextureBlitter::new(&gpu.device, format);
        Ok(Self { surface, config, is_configured: false, blitter, gpu })
    }

    /// Draws a scene that covers the whole window, and says whether it was shown.
    pub(crate) fn present(&mut self, scene: &Scene, before_showing: impl FnOnce()) -> Result<bool> {
        let size = (u32::from(scene.size.0), u32::from(scene.size.1));
        if !self.is_configured || (self.config.width, self.config.height) != size {
            (self.config.width, self.config.height, self.is_configured) = (size.0, size.1, true);
            self.surface.configure(&self.gpu.device, &self.config);
        }
        if fault::strikes("device") {
            self.gpu.device.destroy();
        }
        let drawn = self.gpu.render(scene)?;
        let next = if fault::strikes("surface") {
            CurrentSurfaceTexture::Lost
        } else {
            self.surface.get_current_texture()
        };
        let frame = match next {
            CurrentSurfaceTexture::Success(frame) | CurrentSurfaceTexture::Suboptimal(frame) => frame,
            CurrentSurfaceTexture::Timeout | CurrentSurfaceTexture::Occluded => return Ok(false),
            CurrentSurfaceTexture::Outdated => {
                self.is_configured = false;
                return Ok(false);
            }
            CurrentSurfaceTexture::Lost | CurrentSurfaceTexture::Validation => {
                return Err(failed("the surface was lost"));
            }
        };
        let mut encoder = self.gpu.device.create_command_encoder(&Default::default());
        let [from, to] = [&drawn, &frame.texture].map(|texture| texture.create_view(&Default::default()));
        self.blitter.copy(&self.gpu.device, &mut encoder, &from, &to);
        self.gpu.queue.submit([encoder.finish()]);
        before_showing();
        self.gpu.queue.present(frame);
        self.gpu.check().map(|()| true)
    }
}
