//! Draws with Vello on the GPU, a whole frame at a time.

use std::env;
use std::fmt::Display;
use std::sync::{Arc, OnceLock};

use vello::{AaConfig, AaSupport, RenderParams, RendererOptions, wgpu};

use super::Picture;
use super::gpu_scene::Encoder;
use crate::error::{Error, ErrorKind, Result};
use crate::paint::Scene;

pub(crate) struct GpuRenderer {
    pub(super) instance: wgpu::Instance,
    pub(super) adapter: wgpu::Adapter,
    pub(super) device: wgpu::Device,
    pub(super) queue: wgpu::Queue,
    renderer: vello::Renderer,
    encoder: Encoder,
    target: Option<wgpu::Texture>,
    /// Set from wgpu's callbacks, which would otherwise panic.
    failure: Arc<OnceLock<String>>,
}

pub(super) fn failed(cause: impl Display) -> Error {
    Error::new(ErrorKind::Gpu, format!("the GPU cannot be used: {cause}"))
}

/// A quick look that loads no driver, since a software one takes long to load only to be refused.
pub(crate) fn may_have_hardware() -> bool {
    let has_render_node = || {
        let mut devices = std::fs::read_dir("/dev/dri").into_iter().flatten().flatten();
        devices.any(|device| device.file_name().to_string_lossy().starts_with("renderD"))
    };
    let has_other_node =
        || ["/dev/nvidia0", "/dev/dxg"].iter().any(|path| std::path::Path::new(path).exists());
    let names_a_driver =
        || ["VK_DRIVER_FILES", "VK_ICD_FILENAMES"].iter().any(|name| env::var_os(name).is_some());
    !cfg!(target_os = "linux") || has_render_node() || has_other_node() || names_a_driver()
}

/// wgpu has a helper for this, which panics when no adapter has the name.
fn choose_adapter(instance: &wgpu::Instance) -> Result<wgpu::Adapter> {
    if let Ok(name) = env::var("WGPU_ADAPTER_NAME") {
        let mut all = pollster::block_on(instance.enumerate_adapters(wgpu::Backends::all())).into_iter();
        let found = all.find(|adapter| adapter.get_info().name.to_lowercase().contains(&name.to_lowercase()));
        return found.ok_or_else(|| failed(format!("no adapter matches WGPU_ADAPTER_NAME={name}")));
    }
    let power_preference = wgpu::PowerPreference::from_env().unwrap_or_default();
    let options = wgpu::RequestAdapterOptions { power_preference, ..Default::default() };
    pollster::block_on(instance.request_adapter(&options)).map_err(|_| {
        failed("no Vulkan, Metal or Direct3D 12 driver was found; install one, or use the cpu renderer")
    })
}

impl GpuRenderer {
    /// Compiles the shaders, which can take seconds.
    pub(crate) fn new(allow_software: bool) -> Result<Self> {
        let instance = wgpu::Instance::new(wgpu::InstanceDescriptor {
            backends: wgpu::Backends::from_env().unwrap_or(wgpu::Backends::PRIMARY),
            flags: wgpu::InstanceFlags::empty().with_env(),
            ..wgpu::InstanceDescriptor::new_without_display_handle()
        });
        let adapter = choose_adapter(&instance)?;
        let info = adapter.get_info();
        if info.device_type == wgpu::DeviceType::Cpu && !allow_software {
            return Err(failed(format!("{} is not hardware", info.name)));
        }
        let descriptor = wgpu::DeviceDescriptor {
            required_features: adapter.features() & wgpu::Features::CLEAR_TEXTURE,
            required_limits: wgpu::Limits::default().using_resolution(adapter.limits()),
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor)).map_err(failed)?;
        let failure = Arc::new(OnceLock::new());
        let (on_error, on_loss) = (failure.clone(), failure.clone());
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| _ = on_error.set(error.to_string())));
        device.set_device_lost_callback(move |_, message| {
            _ = on_loss.set(format!("the device was lost: {message}"))
        });

        let options = RendererOptions { antialiasing_support: AaSupport::area_only(), ..Default::default() };
        let renderer = vello::Renderer::new(&device, options).map_err(failed)?;
        let encoder = Encoder::default();
        let gpu = Self { instance, adapter, device, queue, renderer, encoder, target: None, failure };
        gpu.check().map(|()| gpu)
    }

    /// Draws once, because some drivers compile, or fail, only then.
    pub(crate) fn warmed_up(mut self) -> Result<Self> {
        self.picture(&Scene { size: (16, 16), ..Scene::default() }).map(|_| self)
    }

    pub(crate) fn name(&self) -> String {
        self.adapter.get_info().name
    }

    pub(super) fn check(&self) -> Result<()> {
        self.failure.get().map_or(Ok(()), |cause| Err(failed(cause)))
    }

    /// Draws a scene that covers the whole window.
    pub(super) fn render(&mut self, scene: &Scene) -> Result<wgpu::Texture> {
        self.check()?;
        let (width, height) = (u32::from(scene.size.0), u32::from(scene.size.1));
        let size = wgpu::Extent3d { width, height, depth_or_array_layers: 1 };
        let target = self.target.take().filter(|target| target.size() == size).unwrap_or_else(|| {
            use wgpu::TextureUsages as Usage;
            self.device.create_texture(&wgpu::TextureDescriptor {
                label: None,
                size,
                mip_level_count: 1,
                sample_count: 1,
                dimension: wgpu::TextureDimension::D2,
                format: wgpu::TextureFormat::Rgba8Unorm,
                usage: Usage::STORAGE_BINDING | Usage::TEXTURE_BINDING | Usage::COPY_SRC,
                view_formats: &[],
            })
        });
        let encoded = self.encoder.encode(scene);
        let params =
            RenderParams { base_color: scene.background, width, height, antialiasing_method: AaConfig::Area };
        let view = target.create_view(&Default::default());
        self.renderer
            .render_to_texture(&self.device, &self.queue, encoded, &view, &params)
            .map_err(failed)?;
        self.check()?;
        Ok(self.target.insert(target).clone())
    }

    /// Draws a scene and reads it back.
    pub(crate) fn picture(&mut self, scene: &Scene) -> Result<Picture> {
        let texture = self.render(scene)?;
        let (width, height) = (texture.width(), texture.height());
        let stride = (width * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: u64::from(stride) * u64::from(height),
            usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
            mapped_at_creation: false,
        });
        let layout =
            wgpu::TexelCopyBufferLayout { offset: 0, bytes_per_row: Some(stride), rows_per_image: None };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let destination = wgpu::TexelCopyBufferInfo { buffer: &buffer, layout };
        encoder.copy_texture_to_buffer(texture.as_image_copy(), destination, texture.size());
        self.queue.submit([encoder.finish()]);
        buffer.map_async(wgpu::MapMode::Read, .., |_| ());
        self.device.poll(wgpu::PollType::wait_indefinitely()).map_err(failed)?;
        self.check()?;

        let mut picture = Picture::new(width, height);
        for (row, bytes) in buffer.get_mapped_range(..).map_err(failed)?.chunks(stride as usize).enumerate() {
            picture.put(row * width as usize, &bytes.as_chunks().0[..width as usize]);
        }
        Ok(picture)
    }
}
