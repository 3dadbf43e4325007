//! The navigation bar, rail and drawer: three ways to show one list of destinations.

mod bar;
mod destination;
mod drawer;
mod fab;
mod item;
mod list;
mod look;
mod rail;

pub use bar::NavigationBar;
pub(crate) use bar::bar;
pub use destination::Destination;
pub(crate) use destination::{Destinations, Offer};
pub use drawer::NavigationDrawer;
pub(crate) use drawer::{Drawer, beside};
pub(crate) use fab::{MainAction, fab_option};
pub use rail::NavigationRail;
pub(crate) use rail::Rail;
