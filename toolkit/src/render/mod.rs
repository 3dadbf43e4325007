//! The two back ends, and the one player that drives both.

mod cpu;
pub(crate) mod fault;
#[cfg(feature = "gpu")]
mod gpu;
#[cfg(feature = "gpu")]
mod gpu_scene;
#[cfg(feature = "gpu")]
mod gpu_surface;
mod picture;
mod play;

use std::str::FromStr;

pub(crate) use cpu::CpuRenderer;
#[cfg(feature = "gpu")]
pub(crate) use gpu::{GpuRenderer, may_have_hardware};
#[cfg(feature = "gpu")]
pub(crate) use gpu_surface::GpuSurface;
pub use picture::{Difference, Picture};

use crate::error::{Error, ErrorKind};

/// Which back end draws. The environment variable `SPREZZA_RENDERER` decides in place of `Auto`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Renderer {
    /// A hardware GPU if there is one and it starts, or else the CPU.
    #[default]
    Auto,
    /// The GPU, even a software one. It is an error if there is none.
    Gpu,
    /// The CPU, which redraws only what changed.
    Cpu,
}

impl FromStr for Renderer {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.trim().to_ascii_lowercase().as_str() {
            "auto" => Ok(Self::Auto),
            "gpu" => Ok(Self::Gpu),
            "cpu" => Ok(Self::Cpu),
            _ => Err(Error::new(
                ErrorKind::Setting,
                format!("there is no renderer {name:?}; use auto, gpu or cpu"),
            )),
        }
    }
}

impl Renderer {
    /// The choice once the environment has had its say.
    pub(crate) fn or_from_env(self) -> Result<Self, Error> {
        let chosen = match std::env::var_os("SPREZZA_RENDERER").filter(|name| !name.is_empty()) {
            Some(name) if self == Self::Auto => (name.to_string_lossy().parse())
                .map_err(|error| Error::new(ErrorKind::Setting, format!("SPREZZA_RENDERER: {error}")))?,
            _ => self,
        };
        if chosen == Self::Gpu && !cfg!(feature = "gpu") {
            return Err(Error::new(
                ErrorKind::Gpu,
                "this program was built without the `gpu` feature; use the cpu renderer",
            ));
        }
        Ok(chosen)
    }
}
