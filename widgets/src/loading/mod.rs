//! What shows while content is on its way.

mod indicator;
mod morphing;
mod refresh;
mod skeleton;

pub use indicator::LoadingIndicator;
pub use refresh::PullToRefresh;
pub use skeleton::Skeleton;
