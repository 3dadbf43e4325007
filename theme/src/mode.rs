//! Light and dark.

use crate::name::named_enum;

named_enum! {
    pub(crate) enum Mode {
        Light = "light",
        Dark = "dark",
    }
}
